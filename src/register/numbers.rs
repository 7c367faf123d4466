//! The history of every MMSI in the register.
use super::connection::damage;
use super::file::Register;
use super::log::Entry;
use super::replay::{Replay, Tenure};
use super::stored::{COLUMNS, Version};
use crate::edition::Edition;
use crate::identity::mmsi::Mmsi;
use crate::numbers::History;
use crate::numbers::claims::{Claims, Ground};
use crate::sameness::Ship;
use crate::{Result, say};

impl Register {
    /// Fills an empty [`History`] from the live state and the whole log. A number counts as absent from the day on which it was released.
    pub fn history(&self, history: History, skips_unreadable: bool) -> Result<History> {
        let _view = self.reading()?;
        self.fill(history, skips_unreadable)
    }

    /// [`Register::history`] in the caller's transaction.
    pub(super) fn fill(&self, mut history: History, skips_unreadable: bool) -> Result<History> {
        history.settings = self.adopt(&history.settings)?;
        let (entries, later): (Vec<Entry>, Vec<Entry>) = self
            .standing()?
            .into_iter()
            .partition(|entry| entry.date <= history.date);
        for entry in &later {
            history.ignore(&format!("entry {}, {}", entry.id, entry.kind), entry.date)?;
        }
        let tables = history.settings.tables.clone();
        let replay = Replay::new(self, &entries, &tables)?;
        history.tracker.editions = entries
            .iter()
            .filter(|entry| entry.is_edition())
            .map(|edition| edition.date)
            .collect();
        history.in_use_on = entries.last().map(|entry| entry.date);
        history.warnings.extend_from_slice(&replay.warnings);

        let mut tenures = Vec::new();
        let mut stations = 0;
        self.rows(&format!("SELECT {COLUMNS} FROM version"), [], |row| {
            let version = Version::borrow(row)?;
            stations += i64::from(version.listed().contains(&replay.last));
            let claims = Claims::of(&version.record);
            if let Some(mmsi) = claims.own.filter(|_| version.since <= replay.last) {
                history.stations.push(
                    mmsi,
                    &version.record,
                    version.listed().contains(&replay.last),
                );
            }
            tenures.extend(Tenure::of(&version, &claims));
            Ok(())
        })?;
        if stations != replay.headcounts.values().sum::<i64>() {
            return Err(damage(say!(entry_damaged, id = replay.last)).into());
        }
        let mut standing = Edition::named(say!(register_present_state).into(), &self.basis.layout)
            .skip_unreadable(skips_unreadable);
        for line in self.unreadable_lines()? {
            tenures.extend(Tenure::on(&line));
            if line.listed.contains(&replay.last) {
                standing.add_unreadable(&line.text, &line.cause);
            }
        }
        standing.require_readable()?;
        history.unreadable = standing.unreadable;
        let listed = tenures
            .iter()
            .filter(|tenure| tenure.ground == Ground::Own && tenure.stands_after(replay.last));
        history.warn_of_unknown_mids(
            &say!(register_present_state).to_string(),
            listed.map(|tenure| tenure.mmsi),
        );
        tenures.retain(|tenure| history.is_assignable(tenure.mmsi));
        tenures.sort_unstable();

        let later = tenures.iter().filter(|tenure| tenure.since > replay.last);
        history
            .unlisted
            .later
            .extend(later.map(|tenure| tenure.mmsi));
        let editions: Vec<&Entry> = entries.iter().filter(|entry| entry.is_edition()).collect();
        history.census.dates = history.tracker.editions.clone();
        for held in tenures.chunk_by(|one, other| one.mmsi == other.mmsi) {
            let mmsi = held[0].mmsi;
            let is_listed = |&place: &usize| {
                held.iter()
                    .any(|tenure| tenure.stands_after(editions[place].id))
            };
            history
                .census
                .count(mmsi, (0..editions.len()).filter(is_listed));
            replay.follow(held, &mut history.tracker)?.file_under(
                mmsi,
                &mut history.in_use,
                &mut history.tracks,
            );
        }
        for undone in self.undone("WHERE change != 'suppressed'", [])? {
            let ship = Ship::of(&undone.record, &tables);
            let claims = Claims::of(&undone.record);
            let is_new = |mmsi: &_| {
                history
                    .tracks
                    .get(mmsi)
                    .is_none_or(|track| !track.knows(&ship))
            };
            history
                .unlisted
                .undone
                .extend(claims.all().map(|(mmsi, _)| mmsi).filter(is_new));
        }
        for reservation in self.open_reservations()? {
            history
                .unlisted
                .reserved
                .extend(Mmsi::parse(&reservation.mmsi).map(|mmsi| (mmsi, reservation.sentence())));
        }
        Ok(history)
    }
}
