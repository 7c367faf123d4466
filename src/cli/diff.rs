//! `listv diff`.

use std::path::{Path, PathBuf};

use clap::Args;
use listv::register::Register;
use listv::{EditionPair, Error, Format, RecordForm, Result, Settings, say};

use super::files::is_dash;
use super::options::record_form;
use super::options::{Reading, Reporting, date};
use super::output::{Output, keep_outputs_private, require_distinct};
use super::terminal::{Verdict, tell_all};

/// Show what changed between two editions, or write the submission that makes the change
#[derive(Args)]
#[command(after_help = "Examples:
  listv diff january.txt february.txt
  listv diff january.xlsx february.xlsx --to notifications -o submission.txt
  listv diff --register mars.db 2025-03-31 now")]
pub struct Diff {
    /// The earlier edition; with --register, its date
    old: PathBuf,
    /// The later edition; with --register, its date or `now`
    new: PathBuf,
    /// Compare editions of this register
    #[arg(long, value_name = "REG")]
    register: Option<PathBuf>,
    /// Report as text, json, csv, html or xlsx [default: by the extension of -o, else text]
    #[arg(long, value_parser = style)]
    format: Option<Style>,
    /// Write the submission and no report: notifications, csv, json or xlsx
    #[arg(long, value_name = "FORM", conflicts_with = "format")]
    to: Option<RecordForm>,
    /// Write to FILE, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Show the restricted fields, such as 26 to 29, in the report
    #[arg(long)]
    restricted: bool,
    /// Go on past lines that cannot be split into fields, and list them
    #[arg(long)]
    skip_unreadable: bool,
    #[command(flatten)]
    reading: Reading,
}

/// A report's format, or the records themselves.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Report(Format),
    Notifications,
}

pub fn style(name: &str) -> Result<Style> {
    if name.eq_ignore_ascii_case("notifications") {
        return Ok(Style::Notifications);
    }
    name.parse()
        .map(Style::Report)
        .map_err(|_| Error::Refused(say!(formats_text_json_csv).into()))
}

impl Diff {
    fn editions(&self, settings: &Settings) -> Result<EditionPair> {
        let Some(register) = &self.register else {
            return self.reading.pair(&self.old, &self.new, settings);
        };
        let register = Register::open(register)?;
        let settings = &register.adopt(settings)?;
        let edition = |name: &Path| {
            let day = name.to_string_lossy();
            register.edition((day != "now").then(|| date(&day)).transpose()?, settings)
        };
        Ok([edition(&self.old)?, edition(&self.new)?].into())
    }

    pub fn run(self, settings: Settings) -> Verdict {
        let settings = self
            .reading
            .settings(settings)?
            .with_restricted(self.restricted);
        require_distinct(
            self.output.as_deref(),
            &[self.register.as_ref().unwrap_or(&self.old), &self.new],
        )?;
        if self.old == self.new && is_dash(&self.old) {
            return Err(Error::Refused(say!(only_one_edition_can).into()));
        }
        let form = self
            .to
            .or((self.format == Some(Style::Notifications)).then_some(RecordForm::Notifications));
        let form = form
            .map(|form| record_form(Some(form), self.output.as_deref()))
            .transpose()?;
        if self.register.is_some() && (self.restricted || form.is_some()) {
            keep_outputs_private();
        }
        let pair = self
            .editions(&settings)?
            .skip_unreadable(self.skip_unreadable);
        let diff = pair.diff(&settings)?;
        if let Some(form) = form {
            let mut output = Output::for_records(self.output.as_deref())?;
            let written = diff.write_submission(form, &mut output)?;
            let skipped = diff.unreadable.iter().map(|line| {
                say!(
                    line_skipped,
                    file = line.file,
                    line = line.line,
                    cause = line.cause
                )
                .into()
            });
            tell_all(
                "warning",
                &[diff.remarks(), skipped.collect(), written.remarks].concat(),
            );
            return output.commit().map(|()| !diff.has_changes());
        }
        let format = match self.format {
            Some(Style::Report(format)) => Some(format),
            _ => None,
        };
        if format == Some(Format::Csv) || self.output.is_some() {
            tell_all("warning", &diff.remarks());
        }
        let verdict = Reporting {
            format,
            output: self.output.clone(),
        }
        .write(&diff, !diff.has_changes());
        // The process ends here, and returns its memory faster than a million frees would.
        std::mem::forget(diff);
        std::mem::forget(pair);
        verdict
    }
}
