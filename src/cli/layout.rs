//! `listv layout`.

use std::path::PathBuf;

use clap::Args;
use listv::register::Register;
use listv::{Error, Settings, say};

use super::files::extension;
use super::output::{Output, require_distinct};
use super::terminal::Verdict;

/// Print the layout of a record, to start another from
#[derive(Args)]
#[command(after_help = "Examples:\n  listv layout -o later.csv\n  listv layout --register mars.db")]
pub struct ShowLayout {
    /// Print the layout that this register keeps
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,

    /// Write to FILE, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl ShowLayout {
    pub fn run(self, mut settings: Settings) -> Verdict {
        if let Some(register) = &self.register {
            require_distinct(self.output.as_deref(), &[register])?;
            settings = Register::open(register)?.adopt(&settings)?;
        }
        if let Some(path) = self.output.as_deref().filter(|path| {
            ["xlsx", "xls", "ods", "json", "html"].contains(&extension(path).as_str())
        }) {
            return Err(Error::about(path.display(), say!(layout_is_csv)));
        }
        let mut output = Output::create(self.output.as_deref())?;
        settings.layout().write(&mut output)?;
        output.commit().map(|()| true)
    }
}
