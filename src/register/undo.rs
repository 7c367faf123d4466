//! Takes entries back, and remembers what they had done.
use std::collections::HashSet;

use chrono::NaiveDate;
use rusqlite::{Transaction, params};

use super::connection::damage;
use super::file::Register;
use super::line::decode;
use super::log::{Entry, EntryKind, Outcome};
use super::stored::{COLUMNS, Version, checksum};
use crate::edition::keys::key_text;
use crate::error::refuse;
use crate::record::{ChangeKind, Field, Record};
use crate::{Result, say};

/// A change to a ship by an entry that was taken back.
pub(super) struct UndoneRecord {
    pub entry: i64,
    pub change: ChangeKind,
    pub record: Record<'static>,
}

impl Register {
    /// Takes back the latest ingest that stands, unless an edition was published since. The log keeps both, and `date` is the day of the undoing.
    pub fn undo(&self, date: NaiveDate) -> Result<Entry> {
        let transaction = self.writing()?;
        let standing = self.standing()?;
        let Some(last) = standing
            .iter()
            .rfind(|entry| entry.kind() == Some(EntryKind::Ingest))
        else {
            refuse!(no_ingest_undo_since);
        };
        if let Some(edition) = standing.last().filter(|edition| edition.id > last.id) {
            refuse!(
                entry_cannot_undone_because,
                id = last.id,
                date = edition.date
            );
        }
        self.take_back(last, date, transaction)
    }

    /// Takes back the latest load or publication that stands. The ingests after a load must be taken back first.
    pub fn undo_edition(&self, date: NaiveDate) -> Result<Entry> {
        let transaction = self.writing()?;
        let standing = self.standing()?;
        let Some(last) = standing.iter().rfind(|entry| entry.is_edition()) else {
            refuse!(register_no_edition_yet)
        };
        if let Some(ingest) = standing
            .last()
            .filter(|ingest| ingest.id > last.id && last.kind() == Some(EntryKind::Load))
        {
            refuse!(ingest_rests_on_load, id = last.id, ingest = ingest.id);
        }
        self.take_back(last, date, transaction)
    }

    fn take_back(&self, last: &Entry, date: NaiveDate, transaction: Transaction) -> Result<Entry> {
        let mut entry = Entry {
            undoes: Some(last.id),
            file: last.file.clone(),
            added: last.suppressed,
            modified: last.modified,
            suppressed: last.added,
            ..self.next_entry(EntryKind::Undo, Outcome::Applied, date)?
        };
        if last.kind() != Some(EntryKind::Publish) {
            self.remember(last)?;
            entry.stations -= transaction.query_row(
                "SELECT coalesce(sum(change), 0) FROM headcount WHERE entry = ?",
                [last.id],
                |row| row.get::<_, i64>(0),
            )?;
            for table in [
                "inmarsat WHERE version",
                "alias WHERE version",
                "version WHERE id",
            ] {
                transaction.execute(&format!("DELETE FROM {table} >= ?"), [last.first_version])?;
            }
            for table in ["unreadable WHERE since", "headcount WHERE entry"] {
                transaction.execute(&format!("DELETE FROM {table} = ?"), [last.id])?;
            }
            for table in ["version", "unreadable"] {
                transaction.execute(
                    &format!(
                        "UPDATE {table} SET until = NULL, checksum = checksum - ?1 WHERE until = ?1"
                    ),
                    [last.id],
                )?;
            }
        }
        Entry {
            outcome: Outcome::Undone.to_string(),
            ..last.clone()
        }
        .store(&transaction)?;
        entry.store(&transaction)?;
        transaction.commit()?;
        Ok(entry)
    }

    fn remember(&self, entry: &Entry) -> Result<()> {
        let mut insert = self
            .connection
            .prepare("INSERT INTO undone VALUES (?, ?, ?, ?, ?, ?, ?, ?)")?;
        let mut continued = HashSet::new();
        for (condition, value, is_ended) in [
            ("id >=", entry.first_version, false),
            ("until =", entry.id, true),
        ] {
            self.rows(
                &format!("SELECT {COLUMNS} FROM version WHERE {condition} ?"),
                [value],
                |row| {
                    let version = Version::borrow(row)?;
                    let change = match (is_ended, continued.insert(version.ship)) {
                        (true, false) => return Ok(0),
                        (true, true) => ChangeKind::Suppressed,
                        (false, _) if version.ship == version.id => ChangeKind::Added,
                        (false, _) => ChangeKind::Modified,
                    };
                    let [mmsi, call_sign, number, name] = [
                        Field::MMSI,
                        Field::CALL_SIGN,
                        Field::SHIP_NUMBER,
                        Field::NAME,
                    ]
                    .map(|field| key_text(&version.record, field));
                    let line = row.get_ref(4)?.as_str()?;
                    insert.execute(params![
                        entry.id,
                        change.name(),
                        mmsi,
                        call_sign,
                        number,
                        name,
                        line,
                        checksum([0, 0, entry.id], line)
                    ])
                },
            )?;
        }
        Ok(())
    }

    pub(super) fn undone(
        &self,
        condition: &str,
        parameters: impl rusqlite::Params,
    ) -> Result<Vec<UndoneRecord>> {
        self.rows(
            &format!("SELECT entry, change, line, checksum FROM undone {condition}"),
            parameters,
            |row| {
                let (entry, change, line, stored): (i64, String, String, i64) = row.try_into()?;
                let sound = ChangeKind::named(&change)
                    .zip(decode(&line))
                    .filter(|_| stored == checksum([0, 0, entry], &line));
                let (change, record) =
                    sound.ok_or_else(|| damage(say!(entry_damaged, id = entry)))?;
                Ok(UndoneRecord {
                    entry,
                    change,
                    record: record.into_owned(),
                })
            },
        )
    }
}
