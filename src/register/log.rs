//! The log of everything that was done to the register.

use std::io::Write;

use chrono::NaiveDate;
use rusqlite::{Connection, params};
use serde::Serialize;
use sha2::{Digest, Sha256};

use super::connection::damage;
use super::file::Register;
use super::stored::checksum;
use crate::error::{Result, refuse};
use crate::named::named;
use crate::say;

/// Every entry, oldest first.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Log {
    /// The entries.
    pub entries: Vec<Entry>,
    /// How many stations the register holds.
    pub stations: i64,
}

/// Above every id that a version has ever had, so that a ship's id never comes to mean another.
pub(super) const FIRST_FREE_VERSION: &str = "SELECT max((SELECT coalesce(max(id), 0) + 1 FROM version), (SELECT coalesce(max(first_version), 0) FROM entry),
            coalesce((SELECT CAST(CAST(value AS TEXT) AS INTEGER) FROM setting WHERE name = 'first_version'), 0))";

pub(super) const PARTLY_APPLIED: &str = "partly-applied";

/// What tells one sending of a file from another: its sender, its name without folders, and its hash.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Sending([String; 3]);

impl Sending {
    pub fn new(sender: &str, file: &str, sha256: &str) -> Self {
        Self(
            [
                sender,
                file.rsplit(['/', '\\']).next().unwrap_or(file),
                sha256,
            ]
            .map(Into::into),
        )
    }
}

/// One thing that was done to the register.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Entry {
    /// From 1.
    pub id: i64,
    /// The day on which it takes effect.
    pub date: NaiveDate,
    /// The name of its [`EntryKind`].
    pub kind: String,
    /// The name of its [`Outcome`].
    pub outcome: String,
    /// The name of the file.
    pub file: Option<String>,
    /// The administration that a submission was restricted to.
    pub sender: Option<String>,
    /// The account that submitted it.
    pub account: Option<String>,
    /// Of the submitted bytes.
    pub sha256: Option<String>,
    /// Stations added.
    pub added: i64,
    /// Stations modified.
    pub modified: i64,
    /// Stations suppressed.
    pub suppressed: i64,
    /// Records rejected.
    pub rejected: i64,
    /// How many stations there are after it.
    pub stations: i64,
    /// For an undo, the entry that it undid.
    pub undoes: Option<i64>,
    /// The rules that were silenced or softened for a submission.
    pub relaxed: Vec<String>,
    /// It applied some records, and rejected others.
    pub partly_applied: bool,
    /// Why a person was erased.
    pub reason: Option<String>,
    /// How much was erased.
    pub note: Option<String>,
    /// The file's modification time in an inbox.
    #[serde(skip)]
    pub(crate) arrived_at: Option<String>,
    /// The submitted bytes are not kept, since they could not be read or held a person who was erased.
    #[serde(skip)]
    pub(super) is_dropped: bool,
    /// A hash of a submission's reading options and rule settings.
    #[serde(skip)]
    pub(super) terms: Option<String>,
    #[serde(skip)]
    pub(super) first_version: i64,
}

named! {
    /// What an entry of the log did.
    pub enum EntryKind {
        /// It took over an edition.
        Load = "load",
        /// It took in a submission.
        Ingest = "ingest",
        /// It froze the state as an edition.
        Publish = "publish",
        /// It took another entry back.
        Undo = "undo",
        /// It erased a person.
        Erase = "erase",
        /// It changed the layout.
        Migrate = "migrate",
        /// It changed the reference tables.
        Tables = "tables",
    }
}

named! {
    /// What came of an entry.
    pub enum Outcome {
        /// The state after it is an edition.
        Published = "published",
        /// Its changes stand.
        Applied = "applied",
        /// It changed nothing, because of errors.
        Rejected = "rejected",
        /// Its changes were taken back.
        Undone = "undone",
        /// A file in an inbox could not be read.
        Unreadable = "unreadable",
        /// A file in an inbox had already been applied under another name.
        Repeated = "repeated",
    }
}

impl EntryKind {
    /// Only these count for the order of dates, and can be undone.
    fn changes_the_list(self) -> bool {
        matches!(self, Self::Load | Self::Ingest | Self::Publish)
    }
}

impl Entry {
    /// Its `kind`. None only in an entry that no register wrote.
    pub fn kind(&self) -> Option<EntryKind> {
        EntryKind::named(&self.kind)
    }

    /// Its `outcome`. None only in an entry that no register wrote.
    pub fn outcome(&self) -> Option<Outcome> {
        Outcome::named(&self.outcome)
    }

    /// Its outcome as people are told it.
    pub(crate) fn result(&self) -> &str {
        if self.partly_applied {
            PARTLY_APPLIED
        } else {
            &self.outcome
        }
    }

    pub(crate) fn sending(&self) -> Option<Sending> {
        Some(Sending::new(
            self.sender.as_ref()?,
            self.file.as_ref()?,
            self.sha256.as_ref()?,
        ))
    }

    pub(crate) fn has_file(&self) -> bool {
        self.sha256.is_some() && !self.is_dropped
    }

    fn is_partly_applied(&self) -> bool {
        self.outcome() == Some(Outcome::Applied) && self.rejected > 0
    }

    pub(super) fn is_edition(&self) -> bool {
        self.outcome() == Some(Outcome::Published)
    }

    /// Whether it changed or published the list, and has not been undone.
    pub(super) fn stands(&self) -> bool {
        self.kind().is_some_and(EntryKind::changes_the_list)
            && matches!(self.outcome(), Some(Outcome::Applied | Outcome::Published))
    }

    fn checksum(&self) -> i64 {
        let Self {
            id,
            date,
            kind,
            outcome,
            added,
            modified,
            suppressed,
            rejected,
            stations,
            first_version,
            ..
        } = self;
        let texts = [&self.file, &self.sender, &self.account, &self.sha256]
            .map(|text| text.as_deref().unwrap_or_default())
            .join(" ");
        // Each is empty in the entries of format 2, whose checksums still hold.
        let later = [&self.reason, &self.note, &self.arrived_at]
            .map(|text| text.as_deref().unwrap_or_default())
            .concat();
        let dropped = if self.is_dropped { "dropped" } else { "" };
        checksum(
            [*id, *stations, *first_version],
            &format!(
                "{date} {kind} {outcome} {added} {modified} {suppressed} {rejected} {} {texts} {}{later}{dropped}",
                self.undoes.unwrap_or(0),
                self.relaxed.join(" ")
            ),
        )
    }

    pub(super) fn read(row: &rusqlite::Row) -> rusqlite::Result<Self> {
        let entry = Self {
            partly_applied: false,
            reason: row.get("reason")?,
            note: row.get("note")?,
            arrived_at: row.get("arrived_at")?,
            is_dropped: row.get("is_dropped")?,
            id: row.get("id")?,
            date: row.get("date")?,
            kind: row.get("kind")?,
            outcome: row.get("outcome")?,
            file: row.get("file")?,
            sender: row.get("sender")?,
            account: row.get("account")?,
            sha256: row.get("sha256")?,
            added: row.get("added")?,
            modified: row.get("modified")?,
            suppressed: row.get("suppressed")?,
            rejected: row.get("rejected")?,
            stations: row.get("stations")?,
            undoes: row.get("undoes")?,
            first_version: row.get("first_version")?,
            terms: row.get("terms")?,
            relaxed: row
                .get::<_, Option<String>>("relaxed")?
                .unwrap_or_default()
                .split_whitespace()
                .map(Into::into)
                .collect(),
        };
        Ok(Self {
            partly_applied: entry.is_partly_applied(),
            ..entry
        })
    }

    /// Adds it to the log, or stores its new outcome and whether its file is dropped.
    pub(super) fn store(&self, connection: &Connection) -> Result<()> {
        let Self {
            id,
            date,
            kind,
            outcome,
            file,
            sender,
            account,
            sha256,
            added,
            modified,
            suppressed,
            rejected,
            stations,
            undoes,
            first_version,
            relaxed,
            terms,
            reason,
            note,
            arrived_at,
            is_dropped,
            partly_applied: _,
        } = self;
        let values = params![
            id,
            date,
            kind,
            outcome,
            file,
            sender,
            account,
            sha256,
            added,
            modified,
            suppressed,
            rejected,
            stations,
            first_version,
            undoes,
            relaxed.join(" "),
            terms,
            self.checksum(),
            reason,
            note,
            arrived_at,
            is_dropped
        ];
        let sql = "INSERT INTO entry VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET outcome = excluded.outcome, is_dropped = excluded.is_dropped, checksum = excluded.checksum";
        Ok(connection.execute(sql, values).map(drop)?)
    }
}

impl Register {
    /// The whole log.
    pub fn log(&self) -> Result<Log> {
        let entries = self.entries()?;
        Ok(Log {
            stations: entries.last().map_or(0, |last| last.stations),
            entries,
        })
    }

    /// The entries that were undone here but not in a restored register, and the erasures that it lacks.
    pub fn retractions_not_in(&self, restored: &Self) -> Result<Vec<Entry>> {
        let known = restored.entries()?;
        let mut entries = self.entries()?;
        entries.retain(|entry| {
            let is_known = || {
                known.iter().any(|other| {
                    (
                        other.id,
                        &other.kind,
                        &other.outcome,
                        &other.sha256,
                        &other.reason,
                    ) == (
                        entry.id,
                        &entry.kind,
                        &entry.outcome,
                        &entry.sha256,
                        &entry.reason,
                    )
                })
            };
            (entry.outcome() == Some(Outcome::Undone) || entry.kind() == Some(EntryKind::Erase))
                && !is_known()
        });
        Ok(entries)
    }

    /// Writes the bytes that were submitted in an entry.
    pub fn write_submission(&self, entry: i64, out: &mut dyn Write) -> Result<()> {
        let found = self.entry(entry)?;
        match self.submitted(&found)? {
            Some(bytes) => Ok(out.write_all(&bytes)?),
            None if found.is_dropped => refuse!(
                file_not_kept,
                entry,
                is_unreadable = found.outcome() == Some(Outcome::Unreadable)
            ),
            None => refuse!(entry_holds_no_submission, entry),
        }
    }

    pub(super) fn entry(&self, id: i64) -> Result<Entry> {
        match self.entries()?.into_iter().find(|entry| entry.id == id) {
            Some(entry) => Ok(entry),
            None => refuse!(entry_holds_no_submission, entry = id),
        }
    }

    /// None if it has no file, or that is not kept.
    pub(super) fn submitted(&self, entry: &Entry) -> Result<Option<Vec<u8>>> {
        let Some(hash) = entry.sha256.as_deref().filter(|_| entry.has_file()) else {
            return Ok(None);
        };
        let entry = entry.id;
        let bytes = self
            .rows(
                "SELECT bytes FROM submission_part WHERE entry = ? ORDER BY part",
                [entry],
                |row| row.get::<_, Vec<u8>>(0),
            )?
            .concat();
        if sha256(&bytes) != hash {
            return Err(damage(say!(submission_entry_does_not, id = entry)).into());
        }
        Ok(Some(bytes))
    }

    /// Oldest first.
    pub(super) fn entries(&self) -> Result<Vec<Entry>> {
        let mut last = 0;
        self.rows("SELECT * FROM entry ORDER BY id", [], |row| {
            let entry = Entry::read(row)?;
            last += 1;
            if entry.id != last || row.get::<_, i64>("checksum")? != entry.checksum() {
                return Err(damage(say!(entry_damaged, id = last)));
            }
            Ok(entry)
        })
    }

    pub(super) fn date_of(&self, id: i64) -> Result<NaiveDate> {
        let found = self
            .rows("SELECT * FROM entry WHERE id = ?", [id], |row| {
                Ok((Entry::read(row)?, row.get::<_, i64>("checksum")?))
            })?
            .pop();
        Ok(found
            .filter(|(entry, stored)| entry.checksum() == *stored)
            .ok_or_else(|| damage(say!(entry_damaged, id)))?
            .0
            .date)
    }

    /// The entries that stand, oldest first.
    pub(super) fn standing(&self) -> Result<Vec<Entry>> {
        Ok(self.entries()?.into_iter().filter(Entry::stands).collect())
    }

    pub(crate) fn editions(&self) -> Result<Vec<Entry>> {
        Ok(self
            .entries()?
            .into_iter()
            .filter(Entry::is_edition)
            .collect())
    }

    pub(super) fn first_free_version(&self) -> Result<i64> {
        Ok(self
            .connection
            .query_row(FIRST_FREE_VERSION, [], |row| row.get(0))?)
    }

    /// The entry that would come next. A date before the latest entry that stands is refused for what changes the list.
    pub(super) fn next_entry(
        &self,
        kind: EntryKind,
        outcome: Outcome,
        date: NaiveDate,
    ) -> Result<Entry> {
        let entries = self.entries()?;
        if let Some(last) = entries
            .iter()
            .rfind(|entry| entry.stands())
            .filter(|last| last.date > date && kind.changes_the_list())
        {
            refuse!(
                before_register_latest_entry,
                date,
                other_date = last.date,
                entry = last.id
            );
        }
        if outcome == Outcome::Published
            && entries
                .iter()
                .any(|entry| entry.is_edition() && entry.date == date)
        {
            refuse!(register_already_edition, date);
        }
        let (id, stations) = entries
            .last()
            .map_or((1, 0), |last| (last.id + 1, last.stations));
        let first_version = self.first_free_version()?;
        Ok(Entry {
            id,
            date,
            kind: kind.to_string(),
            outcome: outcome.to_string(),
            stations,
            first_version,
            ..Entry::default()
        })
    }
}

pub(super) fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes)
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}
