//! The replies to one file: its receipt, and a workbook of its rejected records.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use crate::draft::{Draft, beside};
use crate::error::Result;
use crate::output::RecordForm;
use crate::platform::create_private_directory;
use crate::register::{Entry, Register};
use crate::report::{Format, Report};
use crate::rules::Settings;

pub(super) struct Replies {
    receipt: PathBuf,
    workbook: PathBuf,
}

impl Replies {
    /// For the file with this `name` in the inbox.
    pub fn new(folder: &Path, name: &str) -> Self {
        let [receipt, workbook] =
            [".html", ".xlsx"].map(|extension| beside(&folder.join(name), extension));
        Self { receipt, workbook }
    }

    /// Replies to an earlier file of this name go before the new one is ingested, so that none outlives a crash.
    pub fn remove(&self) -> io::Result<()> {
        [&self.receipt, &self.workbook]
            .into_iter()
            .try_for_each(|path| match std::fs::remove_file(path) {
                Err(error)
                    if !matches!(
                        error.kind(),
                        io::ErrorKind::NotFound | io::ErrorKind::NotADirectory
                    ) =>
                {
                    Err(error)
                }
                _ => Ok(()),
            })
    }

    /// Writes those that are missing, from the kept receipt. The receipt comes last, so that it never stands without its workbook.
    pub fn complete(&self, register: &Register, entry: &Entry, settings: &Settings) -> Result<()> {
        let lacks_workbook = entry.rejected > 0 && !self.workbook.is_file();
        if !lacks_workbook && self.receipt.is_file() {
            return Ok(());
        }
        let kept = register.receipt(entry.id, settings)?;
        if lacks_workbook {
            write(&self.workbook, |out| {
                kept.rejected.write(RecordForm::Xlsx, out).map(drop)
            })?;
        }
        write(&self.receipt, |out| kept.report.write(Format::Html, out))
    }
}

fn write(path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
    path.parent()
        .into_iter()
        .try_for_each(create_private_directory)?;
    let draft = Draft::beside(path, true)?;
    let mut out = BufWriter::new(draft.file());
    fill(&mut out)?;
    out.flush()?;
    drop(out);
    Ok(draft.finish(path, true)?)
}
