//! The MMSIs of a series of editions, from which reuse and capacity are worked out.

use std::collections::BTreeSet;

use chrono::NaiveDate;
use hashbrown::HashMap;

use super::census::Census;
use super::claims::{Ground, Holder, OtherClaims};
use super::stations::Stations;
use super::tracker::{State, Step, Track, Tracker};
use super::unlisted::Unlisted;
use super::wait::{Moment, Wait};
use crate::edition::{Edition, Unreadable};
use crate::error::{Error, Result, refuse};
use crate::identity::Key;
use crate::identity::mmsi::Mmsi;
use crate::message::Remedy;
use crate::rules::Settings;
use crate::sameness::{Ship, ShipIndex};
use crate::say;

/// Who held each MMSI, and when. It keeps only the latest edition in memory.
///
/// ```
/// use listv::{Edition, History, Input, Selection, Settings};
///
/// let settings = Settings::default();
/// let mut history = History::as_of("2026-06-30".parse()?, &settings);
/// for (date, mmsi) in [("2022-03-31", 244101000), ("2023-03-31", 244202000), ("2024-03-31", 244202000)] {
///     let table = format!("Name,MMSI,Flag\nTERN,{mmsi},HOL\n");
///     history.add(date.parse()?, Edition::read(Input::new(date, table.as_bytes()), &settings)?)?;
/// }
/// let reuse = history.reuse(&Selection::default())?;
/// assert_eq!(reuse.identities[0].eligible_on, Some("2025-03-31".parse()?));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct History {
    pub(crate) settings: Settings,
    pub(crate) date: NaiveDate,
    pub(crate) ignores_later_editions: bool,
    pub(crate) tracker: Tracker,
    /// Sorted.
    pub(crate) in_use: Vec<Mmsi>,
    /// The day that `in_use` was last known to change or be published.
    pub(crate) in_use_on: Option<NaiveDate>,
    pub(crate) census: Census,
    pub(crate) stations: Stations,
    pub(crate) unlisted: Unlisted,
    pub(crate) ignored: Vec<String>,
    pub(crate) warnings: Vec<String>,
    pub(crate) unreadable: Vec<Unreadable>,
    /// The one among the warnings that is about them.
    unknown_mids: Option<String>,
    latest: Edition,
    latest_added: Option<(NaiveDate, String)>,
    /// Every number that was ever in use, but for those in a sound field 4 today.
    pub(crate) tracks: HashMap<Mmsi, Track>,
    /// The files only show when a number left, and the editions are known by their dates.
    pub(crate) has_published_dates: bool,
}

impl History {
    /// A history up to `date`. Later editions are ignored, and reports name them.
    pub fn as_of(date: NaiveDate, settings: &Settings) -> Self {
        Self {
            ignores_later_editions: true,
            ..Self::until_today(date, settings)
        }
    }

    /// A history up to the present day. An edition dated later is refused.
    pub fn until_today(today: NaiveDate, settings: &Settings) -> Self {
        Self {
            settings: settings.clone(),
            date: today,
            ignores_later_editions: false,
            tracker: Tracker {
                recommendation: settings.recommendation,
                ..Tracker::default()
            },
            in_use: Vec::new(),
            in_use_on: None,
            census: Census::default(),
            stations: Stations::default(),
            unlisted: Unlisted::default(),
            ignored: Vec::new(),

            warnings: Vec::new(),
            unreadable: Vec::new(),
            unknown_mids: None,
            latest: Edition::default(),
            latest_added: None,
            tracks: HashMap::new(),
            has_published_dates: false,
        }
    }

    /// Says that List V was published on these days. The files that are added are then no editions, and only show when a number left.
    #[must_use]
    pub fn published(mut self, dates: impl IntoIterator<Item = NaiveDate>) -> Self {
        self.tracker.editions = dates
            .into_iter()
            .filter(|date| *date <= self.date)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect();
        Self {
            has_published_dates: true,
            ..self
        }
    }

    /// Adds the next edition. They must come in date order, and none may be empty.
    pub fn add(&mut self, date: NaiveDate, edition: Edition) -> Result<()> {
        let name = edition.source.file.clone();
        match self.latest_added.replace((date, name.clone())) {
            Some((last, other)) if last == date => refuse!(same_date, other, name, date),
            Some((last, other)) if last > date => {
                refuse!(dated_before_add_editions, name, date, other)
            }
            _ => {}
        }
        let others = OtherClaims::of(&edition, &self.settings.tables);
        if date > self.date {
            self.ignore(&name, date)?;
            self.unlisted.later.extend(
                edition
                    .rows
                    .iter()
                    .filter_map(|row| row.mmsi?.mmsi())
                    .chain(others.numbers.into_keys()),
            );
            return Ok(());
        }
        edition.require_readable()?;
        if edition.len() == 0 {
            return Err(Error::about(name, say!(edition_holds_no_record)));
        }
        self.follow(date, &edition, &others)?;
        if self.in_use.is_empty() {
            self.warnings
                .push(say!(no_record_mmsi_allocated, name).into());
        }
        if !self.has_published_dates {
            self.tracker.editions.push(date);
        }
        let place = self.census.dates.len();
        self.census.dates.push(date);
        for &mmsi in &self.in_use {
            self.census.count(mmsi, place..place + 1);
        }
        self.warn_of_unknown_mids(
            &name,
            edition.rows.iter().filter_map(|row| row.mmsi?.mmsi()),
        );
        self.in_use_on = Some(date);
        self.unreadable.extend_from_slice(&edition.unreadable);
        self.latest = edition;
        Ok(())
    }

    /// For an edition or entry dated after this history.
    pub(crate) fn ignore(&mut self, name: &str, date: NaiveDate) -> Result<()> {
        if !self.ignores_later_editions {
            return Err(Error::about(
                name,
                say!(dated_after_today, date).with_remedy(Remedy::ChooseDate),
            ));
        }
        self.ignored.push(format!("{name} ({date})"));
        Ok(())
    }

    pub(crate) fn is_assignable(&self, mmsi: Mmsi) -> bool {
        mmsi.is_assignable(&self.settings.tables)
    }

    /// Reports leave out ships' numbers whose MID the tables lack. The warning for the latest list replaces that for the one before.
    pub(crate) fn warn_of_unknown_mids(&mut self, name: &str, numbers: impl Iterator<Item = Mmsi>) {
        let unknown = numbers
            .filter(|&mmsi| !self.is_assignable(mmsi))
            .filter_map(Mmsi::mid);
        let mut mids: Vec<u16> = unknown.collect();
        let count = mids.len();
        mids.sort_unstable();
        mids.dedup();
        if let Some(earlier) = self.unknown_mids.take() {
            self.warnings.retain(|warning| *warning != earlier);
        }
        let mids = crate::message::joined(
            mids.iter()
                .take(20)
                .map(|mid| format!("{mid:03}"))
                .chain((mids.len() > 20).then(|| "…".into())),
            ", ",
        );
        self.unknown_mids =
            (count > 0).then(|| say!(unknown_mids_left_out, name, count, mids).into());
        self.warnings.extend(self.unknown_mids.clone());
    }

    fn follow(&mut self, date: NaiveDate, edition: &Edition, others: &OtherClaims) -> Result<()> {
        let numbers = |edition: &Edition| {
            edition.sorted_by(|_, row| row.mmsi?.mmsi().filter(|&mmsi| self.is_assignable(mmsi)))
        };
        let old_rows = numbers(&self.latest);
        let new_rows = numbers(edition);
        let mut all: Vec<Mmsi> = self
            .in_use
            .iter()
            .copied()
            .chain(new_rows.iter().map(|entry| entry.0))
            .collect();
        all.extend(
            others
                .numbers
                .keys()
                .chain(self.tracks.keys())
                .filter(|&&mmsi| self.is_assignable(mmsi)),
        );
        all.sort();
        all.dedup();
        let tables = &self.settings.tables;
        let latest = &self.latest;
        let shrunken = edition.sharp_falls(latest, tables);
        let has_fallen = |administration| shrunken.iter().any(|fall| fall.0 == administration);
        let moment = Moment {
            date,
            editions_before: self
                .tracker
                .editions
                .partition_point(|&edition| edition < date),
        };
        let holders = |edition: &Edition, rows: &[(Mmsi, u32)]| {
            rows.iter()
                .map(|row| Holder::of(&edition.record(row.1), tables))
                .collect::<Vec<_>>()
        };
        let ship = |row: u32| Ship::of(&edition.record(row), tables);
        let mut index = None;
        let mut old_rest = &old_rows[..];
        let mut new_rest = &new_rows[..];
        self.in_use.clear();
        for mmsi in all {
            let old = take_rows(&mut old_rest, mmsi);
            let new = take_rows(&mut new_rest, mmsi);
            let is_as_before =
                matches!((old, new), ([old], [new]) if latest.bytes(old.1) == edition.bytes(new.1));
            for (_, row) in new.iter().filter(|_| !is_as_before) {
                self.stations.push(mmsi, &edition.record(*row), true);
            }
            if is_as_before
                || (old.is_empty() && !new.is_empty() && !self.tracks.contains_key(&mmsi))
            {
                self.in_use.push(mmsi);
                continue;
            }
            let state = if old.is_empty() {
                State::Unused
            } else {
                State::Held(Ground::Own)
            };
            let mut track = self.tracks.remove(&mmsi).unwrap_or_else(|| Track {
                holders: holders(latest, old),
                state,
            });
            let mut claimants = others.claimants(mmsi, edition, tables);
            claimants.extend(
                holders(edition, new)
                    .into_iter()
                    .map(|holder| (Ground::Own, Some(holder))),
            );
            let mut listed = |holder: &Holder| {
                let index = index.get_or_insert_with(|| {
                    ShipIndex::new(edition.len(), |row| {
                        Some(Ship::leads_of(&edition.record(row), tables))
                    })
                });
                let others = index.sharing(&holder.ship).filter(|&row| {
                    edition.rows[row as usize].mmsi.and_then(Key::mmsi) != Some(mmsi)
                });
                Ok(others.map(ship).collect())
            };
            self.tracker.step(
                mmsi,
                &mut track,
                Step {
                    moment,
                    claimants,
                    damaged: (&others.damaged, 0),
                    listed: &mut listed,
                    has_fallen: &has_fallen,
                },
            )?;
            track.file_under(mmsi, &mut self.in_use, &mut self.tracks);
        }
        self.warnings
            .extend(shrunken.into_iter().map(|(_, warning)| warning));
        Ok(())
    }

    /// What a released number waits for, and whether it left in a sharp fall.
    pub(super) fn absence(&self, mmsi: Mmsi) -> Option<(Wait, bool)> {
        let State::Absent { since, is_suspect } = self.tracks.get(&mmsi)?.state else {
            return None;
        };
        Some((self.tracker.wait(since), is_suspect))
    }

    pub(crate) fn require_editions(&self) -> Result<()> {
        if self.in_use_on.is_none() {
            refuse!(nothing_dated_before_nothing, date = self.date);
        }
        Ok(())
    }
}

/// Takes the rows of `mmsi` off the front.
fn take_rows<'a>(rest: &mut &'a [(Mmsi, u32)], mmsi: Mmsi) -> &'a [(Mmsi, u32)] {
    let (rows, later) = rest.split_at(rest.iter().take_while(|entry| entry.0 == mmsi).count());
    *rest = later;
    rows
}

impl Track {
    /// Puts it where a [`History`] keeps it.
    pub(crate) fn file_under(
        self,
        mmsi: Mmsi,
        in_use: &mut Vec<Mmsi>,
        tracks: &mut HashMap<Mmsi, Track>,
    ) {
        if let State::Held(_) = self.state {
            in_use.push(mmsi);
        }
        if !matches!(self.state, State::Unused | State::Held(Ground::Own)) {
            tracks.insert(mmsi, self);
        }
    }
}
