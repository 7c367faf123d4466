//! `listv completions` and `listv man`.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use clap_complete::Shell;

use super::output::Output;
use super::terminal::Verdict;

/// Print the completions for a shell
#[derive(Args)]
#[command(
    after_help = "Example:\n  listv completions bash > ~/.local/share/bash-completion/completions/listv"
)]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn run(self, mut commands: clap::Command) -> Verdict {
        // clap_complete panics on a failed write, so it gets one that cannot fail.
        let mut script = Vec::new();
        let mut output = Output::create(None)?;
        clap_complete::generate(self.shell, &mut commands, "listv", &mut script);
        output.write_all(&script)?;
        output.commit().map(|()| true)
    }
}

/// Print the man page, or write one for every command
#[derive(Args)]
#[command(after_help = "Example:\n  listv man --dir ~/.local/share/man/man1")]
pub struct Man {
    /// Write all the pages into DIR
    #[arg(long)]
    dir: Option<PathBuf>,
}

impl Man {
    pub fn run(self, commands: clap::Command) -> Verdict {
        if let Some(folder) = self.dir {
            std::fs::create_dir_all(&folder)?;
            clap_mangen::generate_to(commands, folder)?;
            return Ok(true);
        }
        let mut output = Output::create(None)?;
        clap_mangen::Man::new(commands).render(&mut output)?;
        output.commit().map(|()| true)
    }
}
