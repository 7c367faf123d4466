//! Publishes editions and reads them back. An edition is only a mark in the log.

use chrono::NaiveDate;

use super::connection::damage;
use super::file::Register;
use super::log::{Entry, EntryKind, Outcome};
use super::stored::{COLUMNS, Version};
use crate::edition::Edition;
use crate::error::{Result, refuse};
use crate::message::all_of;
use crate::rules::Settings;
use crate::say;
use crate::tables::Tables;

impl Register {
    /// Freezes the present state as the edition of `date`.
    pub fn publish(&self, date: NaiveDate) -> Result<Entry> {
        let transaction = self.writing()?;
        let entry = self.next_entry(EntryKind::Publish, Outcome::Published, date)?;
        entry.store(&transaction)?;
        transaction.commit()?;
        Ok(entry)
    }

    /// The edition of `date`, or with none the present state.
    pub fn edition(&self, date: Option<NaiveDate>, settings: &Settings) -> Result<Edition> {
        let _view = self.reading()?;
        let entry = date.map(|date| self.edition_entry(date)).transpose()?;
        let name = date.map_or_else(
            || say!(register_present_state),
            |date| say!(edition_of_date, date),
        );
        Ok(self
            .state(entry.map(|entry| entry.id), name.into(), &settings.tables)?
            .0)
    }

    pub(super) fn edition_entry(&self, date: NaiveDate) -> Result<Entry> {
        let editions = self.editions()?;
        match editions.iter().find(|edition| edition.date == date) {
            Some(edition) => Ok(edition.clone()),
            None if editions.is_empty() => refuse!(register_no_edition_yet),
            None => refuse!(
                register_no_edition_only,
                date,
                list = all_of(editions.iter().map(|edition| edition.date))
            ),
        }
    }

    /// The list after an entry, or now, with the version of each record.
    pub(super) fn state(
        &self,
        entry: Option<i64>,
        name: String,
        tables: &Tables,
    ) -> Result<(Edition, Vec<i64>)> {
        let mut edition = Edition::named(name, &self.basis.layout);
        let logged = self
            .entries()?
            .into_iter()
            .rfind(|known| entry.is_none_or(|id| id == known.id))
            .unwrap_or_default();
        let sql = format!(
            "SELECT {COLUMNS} FROM version NOT INDEXED WHERE since <= ?1 AND (until IS NULL OR until > ?1) ORDER BY id"
        );
        let ids = self.rows(&sql, [logged.id], |row| {
            let version = Version::borrow(row)?;
            edition.add(&version.record, tables);
            Ok(version.id)
        })?;
        if ids.len() as i64 != logged.stations {
            return Err(damage(say!(
                stations_miscounted,
                entry = logged.id,
                found = ids.len(),
                logged = logged.stations as u64
            ))
            .into());
        }
        for line in self
            .unreadable_lines()?
            .into_iter()
            .filter(|line| line.listed.contains(&logged.id))
        {
            edition.add_unreadable(&line.text, &line.cause);
        }
        Ok((edition, ids))
    }
}
