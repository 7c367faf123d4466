//! `listv register`.

use std::path::Path;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use listv::register::{Entry, Register, Submission};
use listv::{Format, NaiveDate, RecordForm, Settings, say};

use super::apply::Partial;
use super::check::FindingsOptions;
use super::diff::{Style, style};
use super::files::extension;
use super::options::record_form;
use super::options::{Basis, SourceLayout};
use super::options::{Reading, Reporting, Rules, date};
use super::output::{Output, keep_outputs_private, require_distinct};
use super::target::{Target, after_entry, entry_date};
use super::terminal::{Verdict, tell, tell_all, today};
use super::{account, bureau, reserve};

/// Keep the Bureau's register: ingest submissions, publish editions, look ships up
#[derive(Subcommand)]
#[command(after_help = "Example:\n  listv register init mars.db")]
#[expect(clippy::large_enum_variant, reason = "there is one")]
pub enum Command {
    /// Create an empty register that only you can read
    #[command(after_help = "Example:\n  listv register init mars.db")]
    Init {
        /// The file to create
        reg: PathBuf,
    },
    Load(Load),
    Ingest(Box<Ingest>),
    Receipt(bureau::Receipt),
    Inbox(Box<bureau::Inbox>),
    Stats(bureau::Stats),
    /// Take back the latest ingest, load or publication. Repeat it to go further back
    #[command(
        after_help = "Examples:\n  listv register undo mars.db\n  listv register undo mars.db --edition"
    )]
    Undo {
        /// Take back the latest load or publication, and not the latest ingest
        #[arg(long)]
        edition: bool,
        #[command(flatten)]
        dated: Dated,
    },
    /// Freeze the present state as an edition
    #[command(after_help = "Example:\n  listv register publish mars.db --date 2026-03-31")]
    Publish(Dated),
    Export(Export),
    /// Find stations by MMSI, call sign, name or part of one, former name, Inmarsat number, EPIRB ID or IMO number
    #[command(after_help = "Example:\n  listv register find mars.db \"northern tern\"")]
    Find {
        #[command(flatten)]
        query: Query,
        /// List at most N stations
        #[arg(long, value_name = "N", default_value_t = 100)]
        limit: usize,
    },
    /// Show every holder of an identity, and every change to a ship
    #[command(after_help = "Example:\n  listv register history mars.db 244101000")]
    History(Query),
    /// List everything that was done to the register
    #[command(
        after_help = "Examples:\n  listv register log mars.db\n  listv register log mars.db --submission 4 -o sent.txt"
    )]
    Log {
        #[command(flatten)]
        target: Target,
        /// Write the bytes that were submitted in this entry instead
        #[arg(long, value_name = "ENTRY", conflicts_with = "format")]
        submission: Option<i64>,
        #[command(flatten)]
        filter: bureau::Filter,
        /// Only those that are applied, partly-applied, rejected, unreadable, undone or published
        #[arg(long)]
        outcome: Option<String>,
    },
    /// List which accounts were shown restricted fields, of which ships
    #[command(after_help = "Example:\n  listv register views mars.db")]
    Views {
        #[command(flatten)]
        target: Target,
        #[command(flatten)]
        filter: bureau::Filter,
    },
    Erase(bureau::Erase),
    Migrate(bureau::Migrate),
    Tables(bureau::Tables),
    Reserve(reserve::Reserve),
    Release(reserve::Release),
    Reservations(reserve::Reservations),
    /// Copy the register while it is in use, and verify the copy
    #[command(after_help = "Example:\n  listv register backup mars.db mars-copy.db")]
    Backup {
        /// The register
        reg: PathBuf,
        /// The copy, which must not exist
        #[arg(required_unless_present = "output")]
        copy: Option<PathBuf>,
        /// The same as COPY
        #[arg(short, long, value_name = "COPY", conflicts_with = "copy")]
        output: Option<PathBuf>,
    },
    /// Put a verified backup in the register's place, and keep what it replaces
    #[command(after_help = "Example:\n  listv register restore mars.db mars-copy.db")]
    Restore {
        /// The register, which may be damaged or gone
        reg: PathBuf,
        /// The backup, which stays as it is
        copy: PathBuf,
    },
    /// Check that the register is sound
    #[command(after_help = "Example:\n  listv register verify mars.db")]
    Verify(Target),
    #[command(subcommand)]
    Account(account::Command),
}

#[derive(Args)]
pub struct Dated {
    /// The day on which it takes effect [default: today]
    #[arg(long, value_parser = date)]
    date: Option<NaiveDate>,
    #[command(flatten)]
    target: Target,
}

#[derive(Args)]
pub struct Query {
    #[command(flatten)]
    target: Target,
    /// An identity or a name; ? stands for one character, and * for several
    #[arg(help_heading = None::<&str>)]
    query: String,
    /// Show the restricted fields, such as 26 to 29
    #[arg(long)]
    restricted: bool,
}

/// Take over a published edition as it stands, faults and all, and publish it
#[derive(Args)]
#[command(after_help = "Example:\n  listv register load mars.db list.txt --date 2025-03-31")]
pub struct Load {
    #[command(flatten)]
    target: Target,
    /// A file of A records
    #[arg(help_heading = None::<&str>)]
    edition: PathBuf,
    /// The edition's date [default: the one in its name]
    #[arg(long, value_parser = date, help_heading = None::<&str>)]
    date: Option<NaiveDate>,
    /// Load it even if that discards submissions or empties restricted fields
    #[arg(long, help_heading = None::<&str>)]
    force: bool,
    /// Say what would change, and write nothing
    #[arg(long, help_heading = None::<&str>)]
    dry_run: bool,
    #[command(flatten)]
    reading: Reading,
}

/// Validate a submission and apply it in one transaction, with a receipt
#[derive(Args)]
#[command(after_help = "Example:\n  listv register ingest mars.db march.txt --administration HOL")]
pub struct Ingest {
    /// Give the verdict and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Make the safe repairs first. The receipt lists them, and the log keeps the file as it came
    #[arg(long)]
    fix: bool,
    #[command(flatten)]
    partial: Partial,
    #[command(flatten)]
    dated: Dated,
    /// The A, M and S records
    #[arg(help_heading = None::<&str>)]
    submission: PathBuf,
    #[command(flatten)]
    listing: FindingsOptions,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    source: SourceLayout,
}

/// Write an edition, or the present state, in List V order
#[derive(Args)]
#[command(after_help = "Examples:
  listv register export mars.db -o today.txt
  listv register export mars.db --edition 2026-03-31 --public -o list.html")]
pub struct Export {
    /// The register
    reg: PathBuf,
    /// The edition of this date [default: the present state]
    #[arg(long, value_name = "DATE", value_parser = date)]
    edition: Option<NaiveDate>,
    /// Empty the restricted fields, such as 26 to 29
    #[arg(long)]
    public: bool,
    /// Only the stations of this administration
    #[arg(long, value_name = "SYMBOL")]
    administration: Option<String>,
    /// notifications, csv or json for records; html or xlsx to read [default: by the extension of -o, else notifications]
    #[arg(long, value_parser = style)]
    format: Option<Style>,
    /// The records as notifications, csv, json or xlsx, to be read again
    #[arg(long, value_name = "FORM", conflicts_with = "format")]
    to: Option<RecordForm>,
    /// Write to FILE, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Command {
    pub fn run(self, settings: Settings, basis: &Basis) -> Verdict {
        let shows_restricted = match &self {
            Self::Find { query, .. } | Self::History(query) => query.restricted,
            Self::Export(export) => !export.public,
            Self::Log { submission, .. } => submission.is_some(),
            Self::Ingest(ingest) => ingest.rules.restricted,
            _ => false,
        };
        if shows_restricted {
            keep_outputs_private();
        }
        let report = |target: &Target, entry: Entry| {
            after_entry(Some(entry.id), target.reporting.write(&entry, true))
        };
        match self {
            Self::Init { reg } => Register::create_with_layout(&reg, settings.layout())
                .map(|_| tell(say!(register_created, path = reg.display())))
                .map(|()| true),
            Self::Load(command) => command.run(&settings),
            Self::Ingest(command) => command.run(settings),
            Self::Undo {
                edition,
                dated: Dated { date, target },
            } => {
                let undo = if edition {
                    Register::undo_edition
                } else {
                    Register::undo
                };
                report(
                    &target,
                    undo(&target.open(&settings)?.0, date.unwrap_or_else(today))?,
                )
            }
            Self::Publish(Dated { date, target }) => report(
                &target,
                target.open(&settings)?.0.publish(entry_date(date))?,
            ),
            Self::Restore { reg, copy } => restore(&reg, &copy),
            Self::Reserve(command) => command.run(&settings),
            Self::Release(command) => command.run(),
            Self::Reservations(command) => command.run(&settings),
            Self::Export(command) => command.run(&settings),
            Self::Find {
                query:
                    Query {
                        target,
                        query,
                        restricted,
                    },
                limit,
            } => {
                let (register, settings) = target.open(&settings)?;
                target.reporting.write(
                    &register.find(&query, 0..limit, &settings.with_restricted(restricted))?,
                    true,
                )
            }
            Self::History(Query {
                target,
                query,
                restricted,
            }) => {
                let (register, settings) = target.open(&settings)?;
                target.reporting.write(
                    &register.trace(&query, &settings.with_restricted(restricted))?,
                    true,
                )
            }
            Self::Receipt(command) => command.run(&settings),
            Self::Inbox(command) => command.run(&settings),
            Self::Stats(command) => command.run(&settings),
            Self::Erase(command) => command.run(&settings),
            Self::Migrate(command) => command.run(&settings, basis),
            Self::Tables(command) => command.run(&settings),
            Self::Log {
                target,
                submission: None,
                filter,
                outcome,
            } => {
                let (register, settings) = target.open(&settings)?;
                target.reporting.write(
                    &register.log_where(&filter.with_outcome(outcome.as_deref())?, &settings)?,
                    true,
                )
            }
            Self::Log {
                target,
                submission: Some(entry),
                ..
            } => {
                let (register, _) = target.open(&settings)?;
                let mut output = Output::for_records(target.reporting.output.as_deref())?;
                register.write_submission(entry, &mut output)?;
                output.commit().map(|()| true)
            }
            Self::Views { target, filter } => {
                let (register, settings) = target.open(&settings)?;
                target.reporting.write(
                    &register.views_where(&filter.with_outcome(None)?, &settings)?,
                    true,
                )
            }
            Self::Backup { reg, copy, output } => {
                let copy = copy.or(output).unwrap_or_default();
                Register::open_read_only(&reg)?
                    .backup(&copy)
                    .map(|()| tell(say!(copied_to, copy = copy.display())))
                    .map(|()| true)
            }
            Self::Verify(target) => target
                .open_with(|path| Register::open_read_only(path), &settings)?
                .0
                .verify()
                .and_then(|found| target.reporting.write(&found, found.sound)),
            Self::Account(command) => command.run(&settings),
        }
    }
}

/// Says what the backup lacks.
fn restore(reg: &Path, copy: &Path) -> Verdict {
    let kept = Register::restore(reg, copy)?;
    tell(say!(restored, reg = reg.display(), copy = copy.display()));
    if let Some(kept) = &kept {
        tell(say!(replaced_is_kept, kept = kept.display()));
    }
    let restored = Register::open_read_only(reg)?;
    let replaced = kept.and_then(|kept| Register::open_read_only(kept).ok());
    let last_entry = |register: &Register| {
        Some(
            register
                .log()
                .ok()?
                .entries
                .last()
                .map_or(0, |entry| entry.id),
        )
    };
    if let Some((last, kept)) = replaced
        .as_ref()
        .and_then(last_entry)
        .zip(last_entry(&restored))
        .filter(|(last, kept)| last > kept)
    {
        tell(say!(entries_not_restored, kept, last));
    }
    let retractions = replaced
        .as_ref()
        .and_then(|replaced| replaced.retractions_not_in(&restored).ok());
    for entry in retractions.into_iter().flatten() {
        let (id, date) = (entry.id, entry.date);
        match (entry.reason, entry.file) {
            (Some(reason), _) => tell(say!(erasure_lost, id, date, reason)),
            (None, Some(file)) => tell(say!(undo_lost, id, file)),
            (None, None) => tell(say!(undo_lost, id, file = date)),
        }
    }
    match replaced.and_then(|replaced| replaced.reservations_not_in(&restored).ok()) {
        Some(open) => {
            for lost in open.reservations {
                tell(say!(
                    reservation_lost,
                    mmsi = lost.mmsi,
                    by = lost.by,
                    date = lost.date,
                    purpose = lost.purpose
                ));
            }
        }
        None => tell(say!(reservations_as_in_copy)),
    }
    tell(say!(accounts_as_in_copy));
    Ok(true)
}

impl Load {
    fn run(self, settings: &Settings) -> Verdict {
        let in_name = || listv::Edition::date_in_name(&self.edition.file_name()?.to_string_lossy());
        let undated = || listv::Error::about(self.edition.display(), say!(name_gives_no_date_add));
        let day = self.date.or_else(in_name).ok_or_else(undated)?;
        let (register, settings) = self.target.open(settings)?;
        require_distinct(self.target.reporting.output.as_deref(), &[&self.edition])?;
        let settings = &self.reading.settings(settings)?;
        let load = if self.dry_run {
            Register::try_load
        } else {
            Register::load
        };
        let loaded = load(
            &register,
            &self.reading.edition(&self.edition, settings)?,
            entry_date(Some(day)),
            self.force,
            settings,
        )?;
        let reporting = &self.target.reporting;
        if reporting.output.is_some()
            || reporting
                .format
                .is_some_and(|format| format != Format::Text)
        {
            tell_all("warning", &loaded.warnings);
        }
        after_entry(
            (!self.dry_run).then_some(loaded.entry.id),
            reporting.write(&loaded, loaded.refusal.is_none()),
        )
    }
}

impl Ingest {
    fn run(self, settings: Settings) -> Verdict {
        let target = &self.dated.target;
        require_distinct(target.reporting.output.as_deref(), &[&self.submission])?;
        let (register, settings) = target.open(&settings)?;
        let rejected = self.partial.open(&[&target.reg])?;
        let settings = self
            .rules
            .apply_to(self.reading.settings(self.source.apply_to(settings)?)?)?;
        let submission = Submission::read(
            self.reading.input(&self.submission, &settings)?,
            entry_date(self.dated.date),
        )?
        .with_today(today());
        let mut entry = None;
        let verdict = self
            .listing
            .report(&target.reporting, &settings, |checker| {
                let ingested = register.ingest(
                    submission.with_terms(self.partial.terms().fix(self.fix).dry_run(self.dry_run)),
                    checker,
                )?;
                entry = ingested
                    .report
                    .receipt
                    .as_ref()
                    .and_then(|receipt| receipt.entry);
                // A file that is sent again is not read, so its earlier rejections stay as they are.
                if !ingested.report.sources.is_empty() {
                    rejected.write(&ingested.rejected)?;
                }
                Ok(ingested.report)
            });
        after_entry(entry, verdict)
    }
}

impl Export {
    fn run(self, settings: &Settings) -> Verdict {
        require_distinct(self.output.as_deref(), &[&self.reg])?;
        let register = Register::open(&self.reg)?;
        let settings = &register.adopt(settings)?;
        let edition = register.edition(self.edition, settings)?;
        let edition = self
            .administration
            .iter()
            .try_fold(edition, |edition, symbol| {
                edition.of_administration(symbol, settings)
            })?;
        let listing = edition.listing(self.public);
        let form = match self
            .format
            .or_else(|| style(&extension(self.output.as_deref()?)).ok())
        {
            _ if self.to.is_some() => record_form(self.to, self.output.as_deref())?,
            Some(Style::Report(Format::Csv)) => RecordForm::Csv,
            Some(Style::Report(Format::Json)) => RecordForm::Json,
            Some(Style::Report(format @ (Format::Html | Format::Xlsx))) => {
                return Reporting {
                    format: Some(format),
                    output: self.output,
                }
                .write(&listing, true);
            }
            _ => RecordForm::Notifications,
        };
        let mut output = Output::for_records(self.output.as_deref())?;
        let written = listing.write_records(form, &mut output)?;
        tell_all("warning", &written.remarks);
        output.commit().map(|()| written.left_out == 0)
    }
}
