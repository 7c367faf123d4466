//! The receipt of a submission, kept as it was given.

use std::io::{BufReader, BufWriter};

use flate2::Compression;
use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use rusqlite::{OptionalExtension, params};
use serde::{Deserialize, Serialize};

use super::connection::damage;
use super::file::Register;
use super::log::{Entry, EntryKind, Outcome};
use crate::check::CheckReport;
use crate::check::kept::KeptReport;
use crate::error::{Result, refuse};
use crate::message::joined;
use crate::record::Layout;
use crate::rules::Settings;
use crate::say;
use crate::submission::Rejected;
use crate::submission::rejected::KeptLine;

/// What [`Register::ingest`] and [`Register::receipt`] give.
#[derive(Debug)]
#[non_exhaustive]
pub struct Ingested {
    /// The findings and the receipt.
    pub report: CheckReport,
    /// The records with errors.
    pub rejected: Rejected,
}

/// Stored as JSON in gzip, whose checksum shows damage.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct KeptReceipt {
    /// The register's layout at the time, unless it was CM/10's.
    #[serde(rename = "layout")]
    layout: Option<String>,
    /// A hash of the reading options. Under the same ones, the lines have the same numbers.
    #[serde(rename = "options")]
    pub options: Option<String>,
    #[serde(rename = "report")]
    pub report: KeptReport,
    #[serde(rename = "rejected")]
    pub rejected: Vec<KeptLine>,
}

impl KeptReceipt {
    pub fn new(
        layout: &Layout,
        options: Option<String>,
        report: KeptReport,
        rejected: &Rejected,
    ) -> Result<Self> {
        let mut text = Vec::new();
        layout.write(&mut text)?;
        let layout = (layout != Layout::cm10()).then(|| String::from_utf8_lossy_owned(text));
        Ok(Self {
            layout,
            options,
            report,
            rejected: rejected.kept(),
        })
    }

    pub fn layout(&self) -> Result<Layout> {
        self.layout.as_ref().map_or(Ok(Layout::default()), |text| {
            Layout::read("layout", text.as_bytes())
        })
    }
}

impl Register {
    /// The receipt that was given for an entry, with all its findings, in the language that is being spoken.
    pub fn receipt(&self, entry: i64, settings: &Settings) -> Result<Ingested> {
        let _view = self.reading()?;
        let entry = self.entry(entry)?;
        let Some(kept) = self.kept_receipt(entry.id)? else {
            if entry.kind() == Some(EntryKind::Ingest) {
                refuse!(receipt_not_kept, entry = entry.id);
            }
            refuse!(entry_holds_no_submission, entry = entry.id)
        };
        let settings = settings.clone().with_layout(kept.layout()?);
        let restored = crate::Voice::current().for_others().speak(|| {
            let mut report = kept.report.restore(&settings)?;
            finish(&mut report, &entry);
            Some(report)
        });
        let report = restored.ok_or_else(|| damage(say!(entry_damaged, id = entry.id)))?;
        Ok(Ingested {
            rejected: Rejected::restore(kept.rejected, &settings.layout),
            report,
        })
    }

    pub(super) fn kept_receipt(&self, entry: i64) -> Result<Option<KeptReceipt>> {
        let mut query = self
            .connection
            .prepare_cached("SELECT bytes FROM receipt WHERE entry = ?")?;
        let bytes: Option<Vec<u8>> = query.query_row([entry], |row| row.get(0)).optional()?;
        let read = |bytes: Vec<u8>| {
            serde_json::from_reader(BufReader::new(GzDecoder::new(&bytes[..])))
                .map_err(|_| damage(say!(entry_damaged, id = entry)))
        };
        Ok(bytes.map(read).transpose()?)
    }

    pub(super) fn keep_receipt(&self, entry: i64, receipt: &KeptReceipt) -> Result<()> {
        let mut out = BufWriter::new(GzEncoder::new(Vec::new(), Compression::fast()));
        serde_json::to_writer(&mut out, receipt).map_err(std::io::Error::from)?;
        let bytes = out
            .into_inner()
            .map_err(std::io::IntoInnerError::into_error)?
            .finish()?;
        Ok(self
            .connection
            .execute(
                "INSERT OR REPLACE INTO receipt VALUES (?, ?)",
                params![entry, bytes],
            )
            .map(drop)?)
    }
}

/// Adds what the log knows.
fn finish(report: &mut CheckReport, entry: &Entry) {
    let receipt = report.receipt.get_or_insert_default();
    receipt.entry = Some(entry.id);
    receipt.sha256.clone_from(&entry.sha256);
    if entry.outcome() == Some(Outcome::Undone) {
        receipt.say(joined([receipt.said(), say!(receipt_undone_since)], " "));
        receipt.advise(say!(advice_undone));
    }
}
