//! `listv fix`.

use std::path::PathBuf;

use clap::Args;
use listv::{Error, FixReport, Form, Format, Profile, RecordForm, Repair, Report, Settings, say};

use super::files::is_dash;
use super::options::{Reading, Reporting, Rules, Saving, record_form};
use super::output::Output;
use super::terminal::Verdict;

/// Repair what has one possible meaning, write every record, and list the changes
#[derive(Args)]
#[command(
    after_help = "Examples:\n  listv fix march.txt --diff\n  listv fix fleet.xlsx -o march.txt"
)]
pub struct Fix {
    /// A notification file or a table
    file: PathBuf,
    /// Write the records to OUT [default: standard output, with the changes on standard error]
    #[arg(short, long, value_name = "OUT", group = "target")]
    output: Option<PathBuf>,
    /// Replace FILE, which must be a notification file
    #[arg(long, group = "target", conflicts_with = "to")]
    in_place: bool,
    /// Only list what would change
    #[arg(long, group = "target")]
    diff: bool,
    /// Also make the repairs that are good guesses
    #[arg(long = "unsafe")]
    guesses: bool,
    /// Write notifications, csv, json or xlsx [default: by the extension of -o, else notifications]
    #[arg(long, value_name = "FORM")]
    to: Option<RecordForm>,
    /// List the changes as text, json, csv, html or xlsx
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    rules: Rules,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    saving: Saving,
}

impl Fix {
    pub fn run(self, settings: Settings) -> Verdict {
        let settings = self.rules.apply_to(self.reading.settings(settings)?)?;
        self.saving
            .spare(&[&self.file, self.output.as_ref().unwrap_or(&self.file)])?;
        let input = self.reading.input(&self.file, &settings)?;
        let level = if self.guesses {
            Repair::Unsafe
        } else {
            self.reading
                .profile()?
                .map_or(Repair::Safe, Profile::repairs)
        };
        let save = |report: &FixReport| {
            self.saving.save(|| {
                Some(Profile::of(report.remaining.sources.first()?, &settings).with_repairs(level))
            })
        };
        let reporting = Reporting {
            format: self.format,
            output: None,
        };
        if self.diff {
            let report = listv::fix(
                input,
                &settings,
                level,
                RecordForm::Notifications,
                &mut std::io::sink(),
            )?;
            save(&report)?;
            return reporting.write(&report, !report.remaining.has_errors());
        }
        if self.in_place && is_dash(&self.file) {
            return Err(Error::Refused(say!(standard_input_cannot_repaired).into()));
        }
        let form = record_form(self.to, self.output.as_deref())?;
        let mut output = Output::for_records(if self.in_place {
            Some(&self.file)
        } else {
            self.output.as_deref()
        })?;
        let report = listv::fix(input, &settings, level, form, &mut output)?;
        let replaces_input = self.in_place
            || super::output::require_distinct(self.output.as_deref(), &[&self.file]).is_err();
        if replaces_input
            && (report.remaining.summary.records == 0
                || report
                    .remaining
                    .sources
                    .iter()
                    .any(|source| source.form() != Form::Notifications))
        {
            return Err(Error::about(
                self.file.display(),
                say!(no_notification_file_replacing),
            ));
        }
        save(&report)?;
        let is_on_stdout = output.is_stdout();
        output.commit()?;
        if is_on_stdout {
            report.write(
                self.format.unwrap_or_default(),
                &mut std::io::BufWriter::new(std::io::stderr().lock()),
            )?;
            return Ok(!report.remaining.has_errors());
        }
        reporting.write(&report, !report.remaining.has_errors())
    }
}
