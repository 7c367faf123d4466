//! `listv register account`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use listv::register::{Register, Role};
use listv::{Error, Result, Settings, say};

use super::target::Target;
use super::terminal::{Verdict, tell};

/// Add, reset, remove and list the server's accounts
#[derive(Subcommand)]
#[command(
    after_help = "Example:\n  listv register account add mars.db hol-office --administration HOL"
)]
pub enum Command {
    /// Add an account. The password is asked for, or read from standard input
    #[command(
        after_help = "Example:\n  listv register account add mars.db hol-rescue --administration HOL --rescue-centre"
    )]
    Add {
        #[command(flatten)]
        user: User,
        /// The administration that it belongs to
        #[arg(long, value_name = "SYMBOL", required_unless_present_any = ["bureau", "role"])]
        administration: Option<String>,
        /// Make it the Bureau's: it sees the log, the views and the reports on numbers
        #[arg(long, conflicts_with = "rescue_centre")]
        bureau: bool,
        /// The same by name
        #[arg(long, value_parser = ["administration", "rescue-centre", "bureau"], conflicts_with_all = ["bureau", "rescue_centre"])]
        role: Option<String>,
        /// Make it read-only: it sees restricted fields, but cannot submit
        #[arg(long)]
        rescue_centre: bool,
    },
    /// Give an account a new password, and end its sessions
    #[command(after_help = "Example:\n  listv register account reset mars.db hol-office")]
    Reset(User),
    /// Remove an account, and end its sessions
    #[command(after_help = "Example:\n  listv register account remove mars.db hol-office")]
    Remove(User),
    /// List the accounts
    #[command(after_help = "Example:\n  listv register account list mars.db")]
    List(Target),
}

#[derive(Args)]
pub struct User {
    /// The register
    reg: PathBuf,
    /// The user name
    name: String,
}

/// Never an argument, which other users of the machine could read.
fn password() -> Result<String> {
    let unreadable = |error| Error::about("the password", error);
    if !std::io::stdin().is_terminal() {
        return Ok(std::io::stdin()
            .lines()
            .next()
            .transpose()
            .map_err(unreadable)?
            .unwrap_or_default());
    }
    super::progress::stop();
    let password = rpassword::prompt_password("Password: ").map_err(unreadable)?;
    if rpassword::prompt_password("The same again: ").map_err(unreadable)? != password {
        return Err(Error::Refused(say!(two_passwords_differ).into()));
    }
    Ok(password)
}

impl Command {
    pub fn run(self, settings: &Settings) -> Verdict {
        let done = match self {
            Self::Add {
                user,
                administration,
                bureau,
                role,
                rescue_centre,
            } => {
                let role = match role.as_deref() {
                    role if bureau || role == Some("bureau") => Role::Bureau,
                    role if rescue_centre || role == Some("rescue-centre") => Role::RescueCentre,
                    _ => Role::Administration,
                };
                let administration = administration.unwrap_or_default();
                let register = Register::open(&user.reg)?;
                let settings = &register.adopt(settings)?;
                register.add_account(&user.name, &administration, role, &password()?, settings)?;
                say!(account_added, user = user.name)
            }
            Self::Reset(user) => Register::open(&user.reg)?
                .reset_password(&user.name, &password()?)
                .map(|()| say!(new_password, user = user.name))?,
            Self::Remove(user) => Register::open(&user.reg)?
                .remove_account(&user.name)
                .map(|()| say!(account_removed, user = user.name))?,
            Self::List(target) => {
                return target
                    .reporting
                    .write(&target.open(settings)?.0.accounts()?, true);
            }
        };
        tell(&done);
        Ok(true)
    }
}
