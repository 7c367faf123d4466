//! `listv explain` and `listv identify`.

use clap::Args;
use listv::{Explanation, Settings};

use super::options::Reporting;
use super::terminal::Verdict;

/// Explain a rule or a field, or list them all
#[derive(Args)]
#[command(after_help = "Examples:\n  listv explain mmsi-foreign-mid\n  listv explain 11")]
pub struct Explain {
    /// A rule's name, or a field's number or name
    #[arg(value_name = "RULE | FIELD")]
    topic: Option<String>,
    #[command(flatten)]
    reporting: Reporting,
}

impl Explain {
    pub fn run(self, settings: &Settings) -> Verdict {
        self.reporting
            .write(&Explanation::of(self.topic.as_deref(), settings)?, true)
    }
}

/// Say what an MMSI or other M.585 identity, a call sign, a beacon ID, an IMO or Inmarsat number is
#[derive(Args)]
#[command(after_help = "Example:\n  listv identify 002442000 PD2345 9D0D0382B800001")]
pub struct Identify {
    /// The values to identify
    #[arg(required = true)]
    value: Vec<String>,
    #[command(flatten)]
    reporting: Reporting,
}

impl Identify {
    pub fn run(self, settings: &Settings) -> Verdict {
        let found: Vec<_> = self
            .value
            .iter()
            .map(|value| settings.identify(value))
            .collect();
        self.reporting
            .write(&found, found.iter().all(|value| value.valid))
    }
}
