//! Validates a submission against the register and applies it in one transaction.

use std::cell::RefCell;
use std::rc::Rc;

use chrono::NaiveDate;
use hashbrown::HashMap;
use rusqlite::params;

use super::file::Register;
use super::fingerprint::Fingerprint;
use super::live::LiveStations;
use super::log::{Entry, EntryKind, Outcome, sha256};
use super::receipt::{Ingested, KeptReceipt};
use super::resent::Resent;
use super::versions::{Keys, VersionWriter};
use crate::check::kept::{KeptFinding, KeptReport};
use crate::check::{CheckReport, Checker, Receipt};
use crate::error::{Error, Result};
use crate::input::read::HeldInput;
use crate::input::{Input, Source};
use crate::message::{Message, joined};
use crate::record::Record;
use crate::rules::Settings;
use crate::say;
use crate::submission::draft::Edits;
use crate::submission::{Rejected, Terms, submit};
use crate::tables::Tables;

const PART_BYTES: usize = 1 << 20;
/// A receipt keeps this many findings of one rule, and counts all.
const KEPT_PER_RULE: u32 = 100_000;

/// A file for the register, held whole because the register keeps its bytes.
#[derive(Debug)]
pub struct Submission {
    file: HeldInput,
    date: NaiveDate,
    today: NaiveDate,
    terms: Terms,
    account: Option<String>,
    pub(crate) sha256: String,
    /// Its modification time in an inbox.
    arrived_at: Option<String>,
}

/// What came of a file in an inbox.
pub(crate) struct Taken {
    pub entry: Entry,
    /// The outcome. None if the log had the file already.
    pub said: Option<Message>,
    /// Of the records that were applied now.
    pub warnings: Vec<crate::check::RuleCount>,
}

impl Submission {
    /// Reads a submission that takes effect on `date`.
    pub fn read(input: Input, date: NaiveDate) -> Result<Self> {
        if !input.further.is_empty() {
            return Err(say!(submission_is_one_file).into());
        }
        let file = input.into_memory()?;
        Ok(Self {
            sha256: sha256(&file.bytes),
            arrived_at: None,
            file,
            date,
            today: date,
            terms: Terms::default(),
            account: None,
        })
    }

    /// Says what day it really is, so that a later date makes no number eligible early.
    #[must_use]
    pub fn with_today(self, today: NaiveDate) -> Self {
        Self { today, ..self }
    }

    /// Makes it partial, or a dry run.
    #[must_use]
    pub fn with_terms(self, terms: Terms) -> Self {
        Self { terms, ..self }
    }

    pub(crate) fn arrived_at(self, time: String) -> Self {
        Self {
            arrived_at: Some(time),
            ..self
        }
    }

    /// Names, for the log, the account that sent it.
    #[must_use]
    pub fn with_account(self, name: &str) -> Self {
        Self {
            account: Some(name.into()),
            ..self
        }
    }
}

impl Register {
    /// Checks a submission and, unless it is a dry run, applies it as its terms allow, and logs it with its receipt.
    ///
    /// A sender's last file changes nothing if it was applied whole and comes again with the same options and rules.
    /// Of a file that was applied in part, only the rejected records are judged anew.
    pub fn ingest(&self, submission: Submission, checker: Checker) -> Result<Ingested> {
        let transaction = if submission.terms.is_dry_run {
            self.reading()?
        } else {
            self.writing()?
        };
        let entry = self.entry_for(&submission, checker.settings)?;
        let ingested = self.judge(&submission, entry, checker)?;
        transaction.commit()?;
        Ok(ingested)
    }

    /// [`Register::ingest`] for an inbox, where every file is logged once, whatever comes of it.
    pub(crate) fn take_arrival(&self, submission: Submission, checker: Checker) -> Result<Taken> {
        let settings = checker.settings;
        let transaction = self.writing()?;
        let mut entry = self.entry_for(&submission, settings)?;
        // Another run may have taken it while this one waited.
        if let Some(entry) = self
            .entries()?
            .into_iter()
            .rfind(|earlier| earlier.sending() == entry.sending())
        {
            return Ok(Taken {
                entry,
                said: None,
                warnings: Vec::new(),
            });
        }
        let mut report = match self.judge(&submission, entry.clone(), checker) {
            Ok(ingested) => ingested.report,
            Err(error @ (Error::Input { .. } | Error::Refused(_))) => {
                let mut report = CheckReport::new(settings);
                report.summary.errors = 1;
                let receipt = report.receipt.get_or_insert_default();
                receipt.say(say!(file_not_read, cause = error.message()));
                receipt.advise(say!(advice_unreadable));
                report
            }
            Err(error) => return Err(error),
        };
        let receipt = report.receipt.take().unwrap_or_default();
        if receipt.entry != Some(entry.id) {
            entry.is_dropped = receipt.entry.is_none();
            entry.outcome = if entry.is_dropped {
                Outcome::Unreadable
            } else {
                Outcome::Repeated
            }
            .to_string();
            entry.store(&transaction)?;
            if !entry.is_dropped {
                self.keep_bytes(entry.id, &submission.file.bytes)?;
            }
            let kept = KeptReport::of(&report, &receipt, Vec::new());
            self.keep_receipt(
                entry.id,
                &KeptReceipt::new(&settings.layout, None, kept, &Rejected::default())?,
            )?;
        }
        let entry = self.entry(entry.id)?;
        transaction.commit()?;
        Ok(Taken {
            entry,
            said: Some(receipt.said()),
            warnings: report
                .by_rule
                .into_iter()
                .filter(|count| {
                    receipt.applied && count.severity == crate::rules::Severity::Warning
                })
                .collect(),
        })
    }

    fn entry_for(&self, submission: &Submission, settings: &Settings) -> Result<Entry> {
        self.require_adopted(settings)?;
        Ok(Entry {
            file: Some(submission.file.name.to_string()),
            sender: settings.sender.clone(),
            account: submission.account.clone(),
            sha256: Some(submission.sha256.clone()),
            arrived_at: submission.arrived_at.clone(),
            relaxed: settings.relaxed(),
            terms: Some(
                Fingerprint::for_validation(&submission.file.options, settings, submission.terms)
                    .compute_hash(),
            ),
            ..self.next_entry(EntryKind::Ingest, Outcome::Rejected, submission.date)?
        })
    }

    /// In the caller's transaction. It writes nothing before the whole file is judged.
    fn judge(
        &self,
        submission: &Submission,
        mut entry: Entry,
        mut checker: Checker,
    ) -> Result<Ingested> {
        let Submission { file, terms, .. } = submission;
        let findings = Rc::new(RefCell::new(Vec::new()));
        let settings = checker.settings;
        let Resent {
            repeat_of,
            rest_of,
            warning,
        } = self.resent(&entry, &file.options, settings, *terms)?;
        if let Some(earlier) = repeat_of {
            let mut receipt = Receipt {
                entry: Some(earlier.id),
                sha256: earlier.sha256,
                ..Receipt::default()
            };
            receipt.say(say!(
                already_applied,
                date = earlier.date,
                entry = earlier.id
            ));
            checker.receipt = Some(receipt);
            return Ok(Ingested {
                report: checker.finish(),
                rejected: Rejected::default(),
            });
        }
        let (rest_of, only_lines) = rest_of.unzip();
        checker.treatment.only_lines = only_lines;
        if !terms.is_dry_run {
            let findings = findings.clone();
            let mut counts: HashMap<&str, u32> = HashMap::new();
            checker.witness = Some(Box::new(move |finding| {
                let count = counts.entry(finding.rule.name).or_default();
                *count += 1;
                findings
                    .borrow_mut()
                    .extend((*count <= KEPT_PER_RULE).then(|| KeptFinding::of(finding)));
            }));
        }
        let mut stations = LiveStations::new(self, submission.date, submission.today, settings)?;
        stations.applied_before = warning;
        let (rejected, edits) = submit(&mut stations, [file.input()], &mut checker, *terms)?;
        let mut report = checker.finish();
        let mut receipt = report.receipt.take().unwrap_or_default();
        receipt.sha256.clone_from(&entry.sha256);
        if let Some(earlier) = rest_of {
            receipt.say(joined(
                [
                    say!(
                        only_rejected_judged,
                        date = earlier.date,
                        entry = earlier.id
                    ),
                    receipt.said(),
                ],
                " ",
            ));
        }
        if !terms.is_dry_run {
            let summary = &report.summary;
            if let Some(edits) = edits.filter(|_| summary.accepted > 0) {
                entry.stations += self.apply(&entry, edits, &settings.tables)?;
                entry.outcome = Outcome::Applied.to_string();
                [entry.added, entry.modified, entry.suppressed] =
                    [receipt.added, receipt.modified, receipt.suppressed].map(|count| count as i64);
            }
            receipt.advise(match entry.outcome() {
                Some(Outcome::Applied) if summary.errors > 0 => say!(advice_partly_applied),
                Some(Outcome::Applied) if summary.warnings > 0 => say!(advice_warnings),
                Some(Outcome::Applied) => say!(advice_nothing),
                _ => say!(advice_rejected),
            });
            receipt.entry = Some(entry.id);
            crate::Voice::current()
                .for_others()
                .speak(|| report.sources.iter_mut().for_each(Source::reword));
            entry.rejected = summary.rejected as i64;
            entry.store(&self.connection)?;
            self.keep_bytes(entry.id, &file.bytes)?;
            self.keep_counts(&entry, &report)?;
            let kept = KeptReport::of(&report, &receipt, findings.take());
            let options = Fingerprint::for_reading(&file.options, settings).compute_hash();
            self.keep_receipt(
                entry.id,
                &KeptReceipt::new(&settings.layout, Some(options), kept, &rejected)?,
            )?;
        }
        report.receipt = Some(receipt);
        Ok(Ingested { report, rejected })
    }

    /// All the records of a submission count for its sender, if it has one.
    fn keep_counts(&self, entry: &Entry, report: &CheckReport) -> Result<()> {
        let sql = "INSERT INTO sent VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET records = records + excluded.records, rejected = rejected + excluded.rejected";
        for count in &report.by_administration {
            let symbol = entry
                .sender
                .as_ref()
                .or(count.administration.as_ref())
                .map_or("", String::as_str);
            self.connection.execute(
                sql,
                params![
                    entry.id,
                    symbol,
                    count.records as i64,
                    count.rejected as i64
                ],
            )?;
        }
        Ok(())
    }

    fn keep_bytes(&self, entry: i64, bytes: &[u8]) -> Result<()> {
        let mut insert = self
            .connection
            .prepare("INSERT INTO submission_part VALUES (?, ?, ?)")?;
        let parts = bytes
            .chunks(PART_BYTES)
            .chain(bytes.is_empty().then_some(bytes));
        Ok((0..).zip(parts).try_for_each(|(number, part)| {
            insert.execute(params![entry, number, part]).map(drop)
        })?)
    }

    /// Returns by how many stations the list has grown.
    fn apply(&self, entry: &Entry, edits: Edits, tables: &Tables) -> Result<i64> {
        for line in edits.lines {
            self.connection.execute(
                "UPDATE unreadable SET until = ?1, checksum = checksum + ?1 WHERE rowid = ?2",
                [entry.id, line],
            )?;
        }
        let mut writer = VersionWriter::new(&self.connection, entry)?;
        // A station keeps its id through the edits, while its version changes with each.
        let mut versions: HashMap<i64, i64> = HashMap::new();
        for (id, line) in edits.stations {
            let current = versions.remove(&id).or((id >= 0).then_some(id));
            let ship = current.map(|version| writer.close(version)).transpose()?;
            if let Some(line) = line {
                versions.insert(
                    id,
                    writer.open(
                        ship,
                        &line,
                        Keys::of(&Record::from_line(&line).unwrap_or_default(), tables),
                    )?,
                );
            }
        }
        writer.finish()
    }
}
