//! `listv apply`.

use std::path::{Path, PathBuf};

use clap::Args;
use listv::{Format, RecordForm, Rejected, Result, Settings, Terms};

use super::check::FindingsOptions;
use super::options::{Reading, Reporting, Rules, record_form};
use super::output::{Output, require_distinct};
use super::terminal::{Verdict, tell_all};

/// Apply a submission to an edition, whole or not at all
#[derive(Args)]
#[command(after_help = "Examples:
  listv apply list.txt march.txt -o new.txt
  listv apply list.txt march.txt -o new.txt --partial --rejected again.txt")]
pub struct Apply {
    /// The list as it stands
    edition: PathBuf,
    /// The A, M and S records
    submission: PathBuf,
    /// Write the new edition to NEW, which may be EDITION itself
    #[arg(short, long, value_name = "NEW")]
    output: PathBuf,
    /// notifications, csv, json or xlsx [default: by the extension of -o, else notifications]
    #[arg(long, value_name = "FORM")]
    to: Option<RecordForm>,
    #[command(flatten)]
    partial: Partial,
    /// Report as text, json, csv, html or xlsx
    #[arg(long)]
    format: Option<Format>,
    /// Write the report to FILE [default: standard output]
    #[arg(long, value_name = "FILE", required_if_eq("output", "-"))]
    report: Option<PathBuf>,
    #[command(flatten)]
    listing: FindingsOptions,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Args)]
pub struct Partial {
    /// Apply the records without errors even if others have some
    #[arg(long)]
    partial: bool,
    /// Write the rejected records to FILE, ready to correct and send again
    #[arg(long, value_name = "FILE", requires = "partial")]
    rejected: Option<PathBuf>,
}

/// Opened before anything is applied, so that a file which cannot be written stops the command in time.
pub struct RejectedFile(Option<(RecordForm, Output)>);

impl Partial {
    pub fn terms(&self) -> Terms {
        Terms::default().partial(self.partial)
    }

    pub fn open(&self, other_files: &[&Path]) -> Result<RejectedFile> {
        require_distinct(self.rejected.as_deref(), other_files)?;
        let open = |path| {
            Ok((
                record_form(None, Some(path))?,
                Output::for_records(Some(path))?,
            ))
        };
        self.rejected
            .as_deref()
            .map(open)
            .transpose()
            .map(RejectedFile)
    }
}

impl RejectedFile {
    pub fn write(self, rejected: &Rejected) -> Result<()> {
        let Some((form, mut output)) = self.0 else {
            return Ok(());
        };
        rejected.write(form, &mut output)?;
        output.commit()
    }
}

impl Apply {
    pub fn run(self, settings: Settings) -> Verdict {
        let settings = self.rules.apply_to(self.reading.settings(settings)?)?;
        require_distinct(
            self.report.as_deref(),
            &[&self.edition, &self.submission, &self.output],
        )?;
        let rejected = self.partial.open(&[&self.edition, &self.output])?;
        let form = record_form(self.to, Some(&self.output))?;
        let mut output = Output::for_records(Some(&self.output))?;
        let submission = self.reading.input(&self.submission, &settings)?;
        let edition = self.reading.list(&self.edition, &settings)?;
        if edition
            .source()
            .columns
            .iter()
            .any(|column| column.field.is_none())
        {
            // The columns that are left out would be lost.
            require_distinct(Some(&self.output), &[&self.edition])?;
        }
        self.listing.report(
            &Reporting {
                format: self.format,
                output: self.report.clone(),
            },
            &settings,
            |checker| {
                let applied = listv::apply(&edition, [submission], checker, self.partial.terms())?;
                if let Some(edition) = &applied.edition {
                    tell_all("warning", &edition.write(form, &mut output)?.remarks);
                    rejected.write(&applied.rejected)?;
                    output.commit()?;
                }
                Ok(applied.report)
            },
        )
    }
}
