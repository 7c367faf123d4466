//! `listv register receipt`, `inbox`, `stats`, `erase`, `migrate` and `tables`.

use std::path::PathBuf;

use clap::Args;
use listv::inbox;
use listv::register::{Erasure, LogFilter, Register, StatisticsQuery};
use listv::{Error, NaiveDate, Result, Settings, Terms, say};

use super::options::{Basis, Severities, SourceLayout, date, read_tables, record_form};
use super::output::{Output, keep_outputs_private, read_settings, require_distinct};
use super::target::{Target, after_entry};
use super::terminal::{Verdict, today};

/// Print the receipt that a submission was given
#[derive(Args)]
#[command(
    after_help = "Example:\n  listv register receipt mars.db 4 --language fr -o receipt.html"
)]
pub struct Receipt {
    #[command(flatten)]
    target: Target,
    /// The entry's number in the log
    #[arg(help_heading = None::<&str>)]
    entry: i64,
    /// In text, list the accepted records too
    #[arg(long)]
    all: bool,
    /// Write the rejected records to FILE, ready to correct and send again
    #[arg(long, value_name = "FILE")]
    rejected: Option<PathBuf>,
}

/// Ingest what has arrived in a folder, and write a reply to each file
#[derive(Args)]
#[command(
    after_help = "Example:\n  listv register inbox mars.db arrivals --replies replies --partial"
)]
pub struct Inbox {
    /// Write the replies under this folder
    #[arg(long, value_name = "FOLDER")]
    replies: PathBuf,
    /// Apply the records without errors even if others have some
    #[arg(long)]
    partial: bool,
    /// Make the safe repairs first
    #[arg(long)]
    fix: bool,
    /// Say what would come of each file, and write nothing
    #[arg(long)]
    dry_run: bool,
    /// A table of symbols and languages, for the replies
    #[arg(long, value_name = "FILE")]
    languages: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
    /// It has a subfolder for each administration, named by its symbol
    #[arg(help_heading = None::<&str>)]
    folder: PathBuf,
    #[command(flatten)]
    source_layout: SourceLayout,
    #[command(flatten)]
    severities: Severities,
}

/// Show which administration is silent, or sends poor data
#[derive(Args)]
#[command(after_help = "Example:\n  listv register stats mars.db --silent-for 45")]
pub struct Stats {
    /// The stations of this edition, and the submissions up to it
    #[arg(long, value_name = "DATE", value_parser = date)]
    edition: Option<NaiveDate>,
    /// Answer for this day, and ignore later entries [default: today]
    #[arg(long, value_name = "DATE", value_parser = date)]
    as_of: Option<NaiveDate>,
    /// Only the administrations with no submission applied in this many days
    #[arg(long, value_name = "DAYS")]
    silent_for: Option<u32>,
    /// Only this administration
    #[arg(long, value_name = "SYMBOL")]
    administration: Option<String>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    severities: Severities,
}

/// List where a person's data stands, and with --force erase it for good
#[derive(Args)]
#[command(
    after_help = "Example:\n  listv register erase mars.db \"Duty officer\" --reason \"Request 7\""
)]
pub struct Erase {
    /// Why, for the log. It must not hold the text
    #[arg(long, value_name = "TEXT")]
    reason: String,
    /// Only in the ship with this identity or whole name
    #[arg(long)]
    ship: Option<String>,
    /// Erase. It cannot be undone
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    target: Target,
    /// Whole words, in any case and with any punctuation
    #[arg(help_heading = None::<&str>)]
    text: String,
}

/// Move the register to the layout that --layout gives, with all its history
#[derive(Args)]
#[command(after_help = "Example:\n  listv register migrate mars.db --layout later.csv")]
pub struct Migrate {
    #[command(flatten)]
    target: Target,
}

/// Keep the reference tables of a folder, for every command on this register
#[derive(Args)]
#[command(after_help = "Example:\n  listv register tables mars.db tables")]
pub struct Tables {
    #[command(flatten)]
    target: Target,
    /// As `listv tables` writes it. A table that it lacks stays as it is
    #[arg(help_heading = None::<&str>)]
    folder: PathBuf,
}

#[derive(Args)]
#[command(next_help_heading = "Filters")]
pub struct Filter {
    /// Only the rows of this administration or account
    #[arg(long, alias = "administration", alias = "account", value_name = "NAME")]
    sender: Option<String>,
    /// Only those about the ship with this identity or whole name
    #[arg(long)]
    ship: Option<String>,
    /// Only those from this day on
    #[arg(long, alias = "since", value_name = "DATE", value_parser = date)]
    from: Option<NaiveDate>,
    /// Only those up to and including this day
    #[arg(long, value_name = "DATE", value_parser = date)]
    until: Option<NaiveDate>,
}

impl Filter {
    pub fn with_outcome(&self, outcome: Option<&str>) -> Result<LogFilter> {
        let mut filter = self
            .sender
            .iter()
            .fold(LogFilter::default(), |filter, sender| filter.sender(sender));
        filter = self
            .ship
            .iter()
            .fold(filter, |filter, ship| filter.ship(ship));
        filter = self.from.into_iter().fold(filter, LogFilter::from);
        filter = self.until.into_iter().fold(filter, LogFilter::until);
        outcome.into_iter().try_fold(filter, LogFilter::outcome)
    }
}

impl Receipt {
    pub fn run(self, settings: &Settings) -> Verdict {
        keep_outputs_private();
        let (register, settings) = self.target.open(settings)?;
        let kept = register.receipt(self.entry, &settings)?;
        if let Some(path) = self.rejected.as_deref() {
            require_distinct(self.target.reporting.output.as_deref(), &[path])?;
            let mut output = Output::for_records(Some(path))?;
            kept.rejected
                .write(record_form(None, Some(path))?, &mut output)?;
            output.commit()?;
        }
        let report = kept.report.listing_accepted(self.all);
        self.target.reporting.write(&report, !report.has_errors())
    }
}

impl Inbox {
    pub fn run(self, settings: &Settings) -> Verdict {
        let (register, settings) = self.target.open(settings)?;
        let settings = self
            .source_layout
            .apply_to(self.severities.apply_to(settings)?)?;
        let mut inbox = inbox::Inbox::new(&self.folder, &self.replies).with_terms(
            Terms::default()
                .partial(self.partial)
                .fix(self.fix)
                .dry_run(self.dry_run),
        );
        if let Some(path) = &self.languages {
            inbox = inbox.with_languages(
                &path.display().to_string(),
                &read_settings(path)?,
                &settings,
            )?;
        }
        let report = inbox.run(&register, today(), &settings)?;
        let verdict = self.target.reporting.write(&report, report.is_in_order());
        report
            .stopped_by
            .map_or(verdict, |cause| Err(Error::Refused(cause)))
    }
}

impl Stats {
    pub fn run(self, settings: &Settings) -> Verdict {
        let (register, settings) = self.target.open(settings)?;
        let mut query = self.edition.into_iter().fold(
            StatisticsQuery::as_of(self.as_of.unwrap_or_else(today)),
            StatisticsQuery::edition,
        );
        query = self
            .silent_for
            .into_iter()
            .fold(query, StatisticsQuery::silent_for);
        query = self
            .administration
            .iter()
            .fold(query, |query, symbol| query.administration(symbol));
        self.target.reporting.write(
            &register.statistics(&query, &self.severities.apply_to(settings)?)?,
            true,
        )
    }
}

impl Erase {
    pub fn run(self, settings: &Settings) -> Verdict {
        let (register, settings) = self.target.open(settings)?;
        let erasure = self
            .ship
            .iter()
            .fold(Erasure::new(&self.text, &self.reason), |erasure, ship| {
                erasure.only_ship(ship)
            });
        let erased = register.erase(&erasure.force(self.force), today(), &settings)?;
        after_entry(erased.entry, self.target.reporting.write(&erased, true))
    }
}

impl Migrate {
    pub fn run(self, settings: &Settings, basis: &Basis) -> Verdict {
        let Some(path) = &basis.layout else {
            return Err(say!(migrate_needs_layout).into());
        };
        let (mut register, _) = self
            .target
            .open_with(|path| Register::open(path), &Settings::default())?;
        let changed = register.migrate(&path.display().to_string(), settings.layout(), today())?;
        after_entry(
            Some(changed.entry.id),
            self.target.reporting.write(&changed, true),
        )
    }
}

impl Tables {
    pub fn run(self, settings: &Settings) -> Verdict {
        let files = read_tables(&self.folder)?;
        let (mut register, _) = self.target.open(settings)?;
        let changed = register.store_tables(
            &self.folder.display().to_string(),
            files.iter().map(|(name, bytes)| (*name, &bytes[..])),
            today(),
        )?;
        after_entry(
            Some(changed.entry.id),
            self.target.reporting.write(&changed, true),
        )
    }
}
