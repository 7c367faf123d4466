//! Takes over a published edition as the register's state.

use chrono::NaiveDate;
use hashbrown::HashSet;
use rayon::prelude::*;
use rusqlite::params;
use serde::Serialize;

use super::file::Register;
use super::indexes::{create_indexes, drop_indexes};
use super::log::{Entry, EntryKind, Outcome};
use super::stored::checksum;
use super::versions::{Keys, VersionWriter};
use crate::diff::Matching;
use crate::edition::keys::key_text;
use crate::edition::{Edition, ShipLabel};
use crate::error::{Error, Result, refuse};
use crate::identity::Key;
use crate::record::{Field, Record};
use crate::rules::Settings;
use crate::sameness::{Evidence, Ship};
use crate::say;
use crate::tables::Tables;

/// What [`Register::load`] gives.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Loaded {
    /// Its entry in the log.
    #[serde(flatten)]
    pub entry: Entry,
    /// Sharp falls in size, and lines that cannot be read.
    pub warnings: Vec<String>,
    /// Nothing was written.
    pub is_dry_run: bool,
    /// In a dry run, why the load would be refused.
    pub refusal: Option<String>,
}

impl Register {
    /// Makes `edition` the register's state, faults and all, and publishes it. Without `force` it refuses to
    /// discard submissions ingested since the last edition, or to empty restricted fields.
    pub fn load(
        &self,
        edition: &Edition,
        date: NaiveDate,
        force: bool,
        settings: &Settings,
    ) -> Result<Loaded> {
        self.take_over(edition, date, force, false, settings)
    }

    /// What [`Register::load`] would do. It writes nothing.
    pub fn try_load(
        &self,
        edition: &Edition,
        date: NaiveDate,
        force: bool,
        settings: &Settings,
    ) -> Result<Loaded> {
        self.take_over(edition, date, force, true, settings)
    }

    fn take_over(
        &self,
        edition: &Edition,
        date: NaiveDate,
        force: bool,
        is_dry_run: bool,
        settings: &Settings,
    ) -> Result<Loaded> {
        let name = &edition.source.file;
        let tables = &settings.tables;
        if edition.len() == 0 {
            return Err(Error::about(name, say!(edition_holds_no_record_suppress)));
        }
        self.require_layout(&edition.layout)?;
        let transaction = if is_dry_run {
            self.reading()?
        } else {
            self.writing()?
        };
        let mut entry = Entry {
            file: Some(name.clone()),
            ..self.next_entry(EntryKind::Load, Outcome::Published, date)?
        };
        let (current, ids) = self.state(None, "the register".into(), tables)?;
        let matching = Matching::new(&current, edition, tables);
        let guarded = || {
            self.require_submissions_kept(&matching, &ids)
                .and_then(|()| self.require_contacts_kept(&matching, &current, edition, tables))
        };
        let refusal = match if force { Ok(()) } else { guarded() } {
            Err(Error::Refused(cause)) if is_dry_run => Some(cause),
            outcome => outcome.map(|()| None)?,
        };
        entry.modified = matching
            .new
            .iter()
            .filter(|new| new.partner.is_some())
            .count() as i64;
        entry.added = matching.new.len() as i64 - entry.modified;
        entry.suppressed = matching.old.len() as i64 - entry.modified;
        entry.stations = edition.len() as i64;
        if !is_dry_run {
            self.write_edition(&entry, edition, &matching, &ids, tables)?;
            entry.store(&transaction)?;
            transaction.commit()?;
        }
        let shrunken = edition
            .sharp_falls(&current, tables)
            .into_iter()
            .map(|(_, warning)| warning);
        let unreadable = edition.unreadable.iter().map(|line| {
            say!(
                line_kept_no_station,
                name,
                line = line.line,
                cause = line.cause
            )
            .into()
        });
        Ok(Loaded {
            entry,
            warnings: shrunken.chain(unreadable).collect(),
            is_dry_run,
            refusal,
        })
    }

    /// `ids` are the versions of the present state's rows.
    fn write_edition(
        &self,
        entry: &Entry,
        edition: &Edition,
        matching: &Matching,
        ids: &[i64],
        tables: &Tables,
    ) -> Result<()> {
        let transaction = &self.connection;
        let is_bulk = matching.new.len() > entry.first_version as usize / 2;
        if is_bulk {
            drop_indexes(transaction)?;
        }
        let mut writer = VersionWriter::new(transaction, entry)?;
        let ships = matching
            .old
            .iter()
            .map(|old| writer.close(ids[old.row as usize]))
            .collect::<Result<Vec<i64>>>()?;
        for batch in matching.new.chunks(8192) {
            let keys: Vec<Keys> = batch
                .par_iter()
                .map(|new| Keys::of(&edition.record(new.row), tables))
                .collect();
            for (new, keys) in batch.iter().zip(keys) {
                writer.open(
                    new.partner.map(|index| ships[index]),
                    edition.text(new.row),
                    keys,
                )?;
            }
        }
        writer.finish()?;
        transaction.pragma_update(None, "threads", rayon::current_num_threads().min(4) as i64)?;
        create_indexes(transaction)?;
        transaction.execute(
            "UPDATE unreadable SET until = ?1, checksum = checksum + ?1 WHERE until IS NULL",
            [entry.id],
        )?;
        for line in &edition.unreadable {
            transaction.execute(
                "INSERT INTO unreadable VALUES (?, NULL, ?, ?, ?)",
                params![
                    entry.id,
                    line.text,
                    line.cause,
                    checksum([0, 0, entry.id], &line.text)
                ],
            )?;
        }
        Ok(())
    }

    /// A public copy of the list has no contact data, and loading it must not erase the register's, not even of a ship that comes back.
    fn require_contacts_kept(
        &self,
        matching: &Matching,
        current: &Edition,
        edition: &Edition,
        tables: &Tables,
    ) -> Result<()> {
        let restricted = edition.layout.restricted();
        let has_past = !self
            .rows(
                "SELECT 1 FROM version WHERE until IS NOT NULL LIMIT 1",
                [],
                |_| Ok(()),
            )?
            .is_empty();
        let mut losers = Vec::new();
        for new in &matching.new {
            let record = edition.record(new.row);
            let earlier = match new.partner {
                Some(index) => Some(current.record(matching.old[index].row)),
                None if has_past && !(restricted - record.filled()).is_empty() => {
                    let keys =
                        [Field::MMSI, Field::CALL_SIGN].map(|field| key_text(&record, field));
                    let past = self.versions(
                        "version WHERE mmsi = ? OR call_sign = ? ORDER BY id DESC LIMIT 20",
                        keys,
                    )?;
                    past.into_iter().map(|version| version.record).find(|past| {
                        Evidence::of(&Ship::of(past, tables), &new.ship).is_confirmed()
                    })
                }
                None => None,
            };
            let is_emptied = |old: &Record| {
                !((old.filled() - record.filled()) & edition.layout.withheld(old)).is_empty()
                    && (!edition.layout.is_misordered(old)
                        || (record.filled() & restricted).is_empty())
            };
            losers.extend(earlier.filter(is_emptied).map(|old| ShipLabel::of(&old)));
        }
        let Some(ship) = losers.first() else {
            return Ok(());
        };
        refuse!(would_empty_contacts, stations = losers.len(), ship)
    }

    fn require_submissions_kept(&self, matching: &Matching, ids: &[i64]) -> Result<()> {
        let last_edition = self.editions()?.pop().map_or(0, |edition| edition.id);
        let Some(first) = self
            .standing()?
            .into_iter()
            .find(|entry| entry.id > last_edition)
        else {
            return Ok(());
        };
        let sql = "SELECT mmsi, call_sign FROM version WHERE until > ?";
        let ended = self.rows(sql, [last_edition], |row| {
            Ok([row.get::<_, Option<String>>(0)?, row.get(1)?])
        })?;
        let ended: HashSet<Key> = ended
            .iter()
            .flatten()
            .flatten()
            .filter_map(|key| Key::of(key))
            .collect();
        let overwritten = matching
            .old
            .iter()
            .filter(|old| ids[old.row as usize] >= first.first_version)
            .count();
        let added = matching.new.iter().filter(|new| new.partner.is_none());
        let brought_back = added
            .filter(|new| {
                [new.ship.mmsi, new.ship.call_sign]
                    .iter()
                    .flatten()
                    .any(|key| ended.contains(key))
            })
            .count();
        if overwritten + brought_back > 0 {
            refuse!(
                would_discard_submissions,
                date = first.date,
                stations = overwritten + brought_back
            );
        }
        Ok(())
    }
}
