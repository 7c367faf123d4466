//! `listv convert` and `listv template`.

use std::path::PathBuf;

use clap::Args;
use listv::{Error, Profile, RecordForm, Settings, say};

use super::options::{Reading, Saving, SourceLayout, record_form, tell_how_read};
use super::output::{Output, require_distinct};
use super::terminal::{Verdict, tell, tell_all};

/// Change the form of records, and repair nothing
#[derive(Args)]
#[command(
    after_help = "Examples:\n  listv convert fleet.xlsx -o march.txt\n  listv convert march.txt --to csv"
)]
pub struct Convert {
    /// A notification file or a table
    file: PathBuf,
    /// Write to OUT [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// notifications, csv, json or xlsx [default: by the extension of -o, else notifications]
    #[arg(long, value_name = "FORM")]
    to: Option<RecordForm>,
    /// Fill field 7 with this where a table has no column for it
    #[arg(long, value_name = "SYMBOL")]
    administration: Option<String>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    source: SourceLayout,
    #[command(flatten)]
    saving: Saving,
}

impl Convert {
    pub fn run(self, settings: &Settings) -> Verdict {
        let settings = self
            .reading
            .settings(self.source.apply_to(settings.clone())?)?;
        let settings = &self
            .administration
            .iter()
            .try_fold(settings, |settings, symbol| {
                settings.with_administration(symbol)
            })?;
        self.saving
            .spare(&[&self.file, self.output.as_ref().unwrap_or(&self.file)])?;
        let input = self.reading.input(&self.file, settings)?;
        let form = record_form(self.to, self.output.as_deref())?;
        require_distinct(self.output.as_deref(), &[&self.file])?;
        let mut output = Output::for_records(self.output.as_deref())?;
        let written = listv::convert(input, settings, form, &mut output)?;
        written.source.iter().for_each(tell_how_read);
        let told = written
            .source
            .as_ref()
            .map_or(0, |source| source.remarks().len());
        tell_all(self.file.display(), &written.remarks[told..]);
        self.saving
            .save(|| Some(Profile::of(written.source.as_ref()?, settings)))?;
        if written.records + written.left_out == 0 {
            tell(say!(file_holds_no_record, file = self.file.display()));
            return Ok(false);
        }
        output.commit().map(|()| written.left_out == 0)
    }
}

/// Write an empty workbook to type notifications in, with code lists and each field explained
#[derive(Args)]
#[command(after_help = "Example:\n  listv template -o ships.xlsx")]
pub struct Template {
    /// The workbook to write
    #[arg(short, long, value_name = "FILE.xlsx")]
    output: PathBuf,
}

impl Template {
    pub fn run(self, settings: &Settings) -> Verdict {
        if self.output.extension().is_some() && super::files::extension(&self.output) != "xlsx" {
            return Err(Error::about(
                self.output.display(),
                say!(template_workbook_name_ends),
            ));
        }
        let mut output = Output::create(Some(&self.output))?;
        listv::template(settings, &mut output)?;
        output.commit().map(|()| true)
    }
}
