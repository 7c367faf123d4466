//! What came of each file of an inbox.

use std::io::Write;

use serde::Serialize;

use crate::error::Result;
use crate::json::write_json;
use crate::named::named;
use crate::report::Render;
use crate::report::column;
use crate::report::document::{Document, Section, Tone, blank};
use crate::say;

named! {
    /// What came of a file.
    pub enum InboxOutcome {
        /// All its records were applied.
        Applied = "applied",
        /// Some were, and the others rejected.
        PartlyApplied = "partly-applied",
        /// Nothing was applied, because of errors.
        Rejected = "rejected",
        /// It has been dealt with before.
        Skipped = "skipped",
        /// It is no submission that can be read.
        Unreadable = "unreadable",
    }
}

/// One run over an inbox.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct InboxReport {
    /// In the order in which they were taken.
    pub files: Vec<InboxFile>,
    /// Files that were touched, are unfinished or hidden, or were applied with a grave warning, and replies that could not be written.
    pub warnings: Vec<String>,
    /// Nothing was written.
    pub is_dry_run: bool,
    /// Why the run could not go on. The files after it were not looked at.
    pub stopped_by: Option<String>,
    #[serde(skip)]
    pub(super) lacks_reply: bool,
}

/// One file of an inbox.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct InboxFile {
    /// Its path in the inbox.
    pub file: String,
    /// Its sender. None if its folder names no administration.
    pub administration: Option<String>,
    /// What came of it in this run.
    pub outcome: InboxOutcome,
    /// Its entry in the log.
    pub entry: Option<i64>,
    /// What was applied, or why nothing was. None for a file that an earlier run has logged.
    pub message: Option<String>,
    /// How many warnings it was applied with in this run.
    pub warnings: u64,
}

impl InboxReport {
    /// Whether nothing was rejected or unreadable, and every reply is written.
    pub fn is_in_order(&self) -> bool {
        let is_fine = |file: &InboxFile| {
            matches!(file.outcome, InboxOutcome::Applied | InboxOutcome::Skipped)
        };
        self.files.iter().all(is_fine) && !self.lacks_reply && self.stopped_by.is_none()
    }
}

impl Render for InboxReport {
    fn document(&self) -> Document<'_> {
        let count = |outcome| {
            self.files
                .iter()
                .filter(|file| file.outcome == outcome)
                .count()
        };
        let verdict = say!(
            inbox_verdict,
            is_dry_run = self.is_dry_run,
            applied = count(InboxOutcome::Applied),
            partly = count(InboxOutcome::PartlyApplied),
            rejected = count(InboxOutcome::Rejected),
            unreadable = count(InboxOutcome::Unreadable),
            skipped = count(InboxOutcome::Skipped)
        );
        let mut document = Document::new(
            say!(inbox_title),
            if self.is_in_order() {
                Tone::Good
            } else {
                Tone::Bad
            },
            verdict,
        );
        document.warnings = self
            .warnings
            .iter()
            .chain(&self.stopped_by)
            .cloned()
            .collect();
        document.with(Section::of(
            "inbox",
            say!(inbox_title),
            &[
                column::FILE,
                column::SENDER,
                column::OUTCOME,
                column::ENTRY,
                column::WARNINGS,
                column::FINDING,
            ],
            &self.files,
            |file| {
                vec![
                    file.file.clone(),
                    blank(&file.administration),
                    file.outcome.to_string(),
                    blank(&file.entry),
                    blank(&Some(file.warnings).filter(|count| *count > 0)),
                    blank(&file.message),
                ]
            },
        ))
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }
}
