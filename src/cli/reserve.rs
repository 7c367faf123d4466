//! `listv register reserve`, `release` and `reservations`.

use std::path::PathBuf;

use clap::Args;
use listv::register::Register;
use listv::{Format, History, Settings, say};

use super::numbers::{Scope, Start, Unlisted};
use super::target::Target;
use super::terminal::{Verdict, tell, tell_all, today};

/// Set the next free numbers aside, so that nobody else gets them
#[derive(Args)]
#[command(
    after_help = "Example:\n  listv register reserve mars.db --mid 244 --count 2 --for \"File 12\""
)]
pub struct Reserve {
    /// What they are for, such as a file number
    #[arg(long = "for", value_name = "TEXT")]
    purpose: String,
    /// How many
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: usize,
    /// Reserve this very number; may be repeated, or a list with commas
    #[arg(long, conflicts_with_all = ["count", "mid", "administration", "trailing_zeros", "kind", "from"])]
    mmsi: Vec<String>,
    /// Who reserves them [default: your user name]
    #[arg(long, value_name = "NAME")]
    by: Option<String>,
    #[command(flatten)]
    scope: Scope,
    #[command(flatten)]
    start: Start,
    #[command(flatten)]
    unlisted: Unlisted,
    #[command(flatten)]
    target: Target,
}

/// Give reserved numbers back
#[derive(Args)]
#[command(after_help = "Example:\n  listv register release mars.db 244000001")]
pub struct Release {
    /// The register
    reg: PathBuf,
    /// The numbers
    #[arg(required = true)]
    mmsi: Vec<String>,
}

/// List the reserved numbers, with who reserved them, when and for what
#[derive(Args)]
#[command(after_help = "Example:\n  listv register reservations mars.db")]
pub struct Reservations {
    /// Only those in this administration's MIDs
    #[arg(long, value_name = "SYMBOL")]
    administration: Option<String>,
    #[command(flatten)]
    target: Target,
}

impl Reserve {
    pub fn run(self, settings: &Settings) -> Verdict {
        let (register, settings) = self.target.open(settings)?;
        let reporting = &self.target.reporting;
        let selection = self.start.narrow(self.scope.selection())?;
        let mut known = History::until_today(today(), &settings);
        self.unlisted.add_to(&mut known, reporting)?;
        let user = || {
            ["USER", "USERNAME", "LOGNAME"]
                .iter()
                .filter_map(|name| std::env::var(name).ok())
                .find(|name| !name.is_empty())
        };
        let by = self.by.or_else(user).unwrap_or_else(|| "listv".into());
        let numbers = match self.mmsi[..] {
            [] => register.reserve(known, &selection, self.count, &by, &self.purpose)?,
            _ => register.reserve_these(known, &self.mmsi, &by, &self.purpose)?,
        };
        if reporting.format == Some(Format::Csv) || reporting.output.is_some() {
            tell_all("warning", &numbers.warnings);
        }
        reporting.write(&numbers, true).map_err(|error| {
            say!(
                reserved_but,
                numbers = numbers.reserved.join(", "),
                cause = error.message()
            )
            .into()
        })
    }
}

impl Release {
    pub fn run(self) -> Verdict {
        for released in Register::open(&self.reg)?.release(&self.mmsi)?.reservations {
            tell(say!(number_released, mmsi = released.mmsi));
        }
        Ok(true)
    }
}

impl Reservations {
    pub fn run(self, settings: &Settings) -> Verdict {
        let (register, settings) = self.target.open(settings)?;
        let open = self
            .administration
            .iter()
            .try_fold(register.reservations()?, |open, symbol| {
                open.of_administration(symbol, &settings)
            })?;
        self.target.reporting.write(&open, true)
    }
}
