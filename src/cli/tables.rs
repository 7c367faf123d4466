//! `listv tables`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use listv::register::Register;
use listv::{Error, Settings, say};

use super::output::Output;
use super::terminal::{Verdict, tell};

/// Write the reference tables to a folder, to edit
#[derive(Args)]
#[command(
    after_help = "Examples:\n  listv tables -o tables\n  listv tables --register mars.db -o tables"
)]
pub struct WriteTables {
    /// Write those that this register uses
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,
    /// The folder. A table that has been edited there is not replaced
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,
}

impl WriteTables {
    pub fn run(self, settings: Settings) -> Verdict {
        let settings = self.register.iter().try_fold(settings, |settings, path| {
            Register::open(path)?.adopt(&settings)
        })?;
        std::fs::create_dir_all(&self.output)
            .map_err(|error| Error::input(self.output.display(), error))?;
        let mut outputs = Vec::new();
        for (name, bytes) in settings.tables().files() {
            let path = self.output.join(name);
            if std::fs::read(&path).is_ok_and(|there| there != bytes) {
                return Err(Error::about(
                    path.display(),
                    say!(exists_already_never_overwritten),
                ));
            }
            let mut output = Output::create(Some(&path))?;
            output.write_all(bytes)?;
            outputs.push(output);
        }
        Output::commit_all(outputs)?;
        tell(say!(tables_written, folder = self.output.display()));
        Ok(true)
    }
}
