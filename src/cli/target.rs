//! The register that a command works on.

use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use clap::Args;
use listv::register::Register;
use listv::{Result, Settings, say};

use super::options::Reporting;
use super::output::require_distinct;
use super::terminal::{Verdict, tell, today};

/// A register, and where the report on it goes.
#[derive(Args)]
pub struct Target {
    /// The register
    pub(super) reg: PathBuf,
    #[command(flatten)]
    pub reporting: Reporting,
}

impl Target {
    /// The register, and the settings with its layout and tables.
    pub fn open(&self, settings: &Settings) -> Result<(Register, Settings)> {
        self.open_with(|path| Register::open(path), settings)
    }

    pub fn open_with(
        &self,
        open: fn(&Path) -> Result<Register>,
        settings: &Settings,
    ) -> Result<(Register, Settings)> {
        require_distinct(self.reporting.output.as_deref(), &[&self.reg])?;
        // A report that cannot be written must stop the command before it changes anything.
        self.reporting.open()?;
        super::progress::start();
        let register = open(&self.reg)?;
        let settings = register.adopt(settings)?;
        Ok((register, settings))
    }
}

/// Says that an entry stands, whatever went wrong after it.
pub fn after_entry(entry: Option<i64>, verdict: Verdict) -> Verdict {
    verdict.map_err(|error| match entry {
        Some(entry) => say!(committed_but, entry, cause = error.message()).into(),
        None => error,
    })
}

/// The day on which an entry takes effect. One that has not come yet is probably a slip.
pub fn entry_date(given: Option<NaiveDate>) -> NaiveDate {
    if let Some(date) = given.filter(|date| *date > today()) {
        tell(say!(date_in_future, date));
    }
    given.unwrap_or_else(today)
}
