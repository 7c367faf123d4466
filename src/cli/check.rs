//! `listv check`, and the reporting of findings that `apply` and `ingest` share with it.

use std::path::{Path, PathBuf};

use clap::Args;
use listv::register::{Register, Submission};
use listv::{
    CheckReport, Checker, Error, FindingStream, Format, NaiveDate, Profile, Report, Result,
    Settings, Severity, Terms, say,
};

use super::options::{Reading, Reporting, Rules, Saving, SourceLayout, date, tell_how_read};
use super::output;
use super::terminal::{Verdict, tell, today};

/// How many findings of one rule the text report shows without `--all`.
const SHOWN_PER_RULE: u64 = 5;

/// Find every fault in a submission: where it is, and how to mend it
#[derive(Args)]
#[command(after_help = "Examples:
  listv check march.txt
  listv check fleet.xlsx --set 7=HOL -o report.html
  listv check march.txt --against list-2026-01-31.txt")]
pub struct Check {
    /// Notification files or tables
    #[arg(required = true)]
    file: Vec<PathBuf>,
    /// Also check the records against this edition, as the Bureau would
    #[arg(long, value_name = "EDITION", conflicts_with = "register")]
    against: Option<PathBuf>,
    /// Also check them against this register, changing nothing
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,
    /// With --register, the day of the submission [default: today]
    #[arg(long, value_parser = date, requires = "register")]
    date: Option<NaiveDate>,
    /// With a list, give the verdict for a submission that is applied in part
    #[arg(long)]
    partial: bool,
    #[command(flatten)]
    reporting: Reporting,
    #[command(flatten)]
    listing: FindingsOptions,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    source: SourceLayout,
    #[command(flatten)]
    saving: Saving,
}

#[derive(Args)]
#[command(next_help_heading = "Report")]
pub struct FindingsOptions {
    /// List findings down to this severity: error, warning or note
    #[arg(long, default_value = "warning")]
    level: Severity,
    /// In text, show every finding and not just the first five of each rule
    #[arg(long)]
    all: bool,
}

impl FindingsOptions {
    /// Runs `job` with a checker that suits the format, and writes its report.
    pub fn report(
        &self,
        reporting: &Reporting,
        settings: &Settings,
        job: impl FnOnce(Checker) -> Result<CheckReport>,
    ) -> Verdict {
        let settings = settings.clone().with_level(self.level);
        let (format, mut output) = reporting.open()?;
        let checker = Checker::new(&settings);
        let report = if FindingStream::suits(format) {
            let mut stream = FindingStream::new(format, &mut output);
            let report = job(checker.on_finding(|finding| stream.push(finding)))?;
            stream.finish(&report)?;
            if format == Format::Csv {
                report.sources.iter().for_each(tell_how_read);
                report
                    .receipt
                    .iter()
                    .for_each(|receipt| tell(&receipt.outcome));
                report
                    .receipt
                    .iter()
                    .filter_map(|receipt| receipt.entry.zip(receipt.sha256.as_ref()))
                    .for_each(|(entry, hash)| tell(say!(logged_entry_sha_256, entry, hash)));
            }
            report
        } else {
            let report = job(match format {
                Format::Xlsx => checker.keep_rows(),
                Format::Text | Format::ColouredText if !self.all => {
                    checker.keep_per_rule(SHOWN_PER_RULE)
                }
                _ => checker,
            })?;
            report.write(format, &mut output)?;
            report
        };
        output.commit().map(|()| !report.has_errors())
    }
}

impl Check {
    pub fn run(mut self, settings: Settings) -> Verdict {
        self.file = super::files::expanded(&self.file);
        let register = self.register.as_ref().map(Register::open).transpose()?;
        let settings = register
            .iter()
            .try_fold(settings, |settings, register| register.adopt(&settings))?;
        let settings = self
            .rules
            .apply_to(self.reading.settings(self.source.apply_to(settings)?)?)?;
        let used: Vec<&Path> = self
            .file
            .iter()
            .chain(&self.against)
            .chain(&self.register)
            .map(PathBuf::as_path)
            .collect();
        output::require_distinct(self.reporting.output.as_deref(), &used)?;
        // A file that is missing stops the command before any finding is written.
        self.file
            .iter()
            .filter(|path| path.is_dir() || !path.exists())
            .try_for_each(|path| self.reading.input(path, &settings).map(drop))?;
        self.saving.spare(&used)?;
        let dry_run = Terms::default().dry_run(true).partial(self.partial);
        self.listing
            .report(&self.reporting, &settings, |mut checker| {
                let mut inputs = self
                    .file
                    .iter()
                    .map(|path| self.reading.input(path, &settings));
                let report = match (&self.against, &register, &self.file[..]) {
                    (Some(edition), ..) => {
                        let edition = self.reading.list(edition, &settings)?;
                        Ok(listv::apply(
                            &edition,
                            inputs.collect::<Result<Vec<_>>>()?,
                            checker,
                            dry_run,
                        )?
                        .report)
                    }
                    (_, Some(register), [path]) => {
                        let submission = Submission::read(
                            self.reading.input(path, &settings)?,
                            self.date.unwrap_or_else(today),
                        )?
                        .with_today(today());
                        Ok(register
                            .ingest(submission.with_terms(dry_run), checker)?
                            .report)
                    }
                    (_, Some(_), _) => {
                        Err(Error::Refused(say!(register_takes_one_submission).into()))
                    }
                    (None, None, _) => inputs
                        .try_for_each(|input| checker.check(input?))
                        .map(|()| checker.finish()),
                }?;
                self.saving
                    .save(|| Some(Profile::of(report.sources.first()?, &settings)))?;
                Ok(report)
            })
    }
}
