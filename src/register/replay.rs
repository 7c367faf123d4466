//! Feeds the register's history of a number to the tracker that also follows editions in files.
use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::RangeInclusive;

use super::connection::damage;
use super::file::Register;
use super::indexes::by_field;
use super::log::Entry;
use super::stored::{OPEN, UnreadableLine, Version};
use crate::edition::shrinkage::{is_mass_suppression, sharp_fall};
use crate::identity::Key;
use crate::identity::mmsi::{Mmsi, nine_digit_runs};
use crate::numbers::claims::{Claims, DamagedRecords, Ground, Holder};
use crate::numbers::tracker::{State, Step, Track, Tracker};
use crate::numbers::wait::Moment;
use crate::sameness::Ship;
use crate::submission::draft::MOST_FOUND;
use crate::tables::{SymbolId, Tables};
use crate::{Result, say};

/// A time during which a version, or an unreadable line, held a number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Tenure {
    pub mmsi: Mmsi,
    pub since: i64,
    pub until: i64,
    pub ground: Ground,
    version: Option<i64>,
}

impl Tenure {
    pub fn of(version: &Version, claims: &Claims) -> impl Iterator<Item = Self> {
        claims.all().map(|(mmsi, ground)| Self {
            mmsi,
            since: version.since,
            until: version.until.unwrap_or(OPEN),
            ground,
            version: Some(version.id),
        })
    }

    pub fn on(line: &UnreadableLine) -> impl Iterator<Item = Self> {
        nine_digit_runs(&line.text).into_iter().map(|mmsi| Self {
            mmsi,
            since: line.listed.start,
            until: line.listed.end,
            ground: Ground::Unreadable,
            version: None,
        })
    }

    pub fn stands_after(&self, entry: i64) -> bool {
        self.since <= entry && entry < self.until
    }
}

pub(super) struct Replay<'a> {
    register: &'a Register,
    tables: &'a Tables,
    moments: BTreeMap<i64, Moment>,
    pub last: i64,
    /// Each administration's stations after the last entry.
    pub headcounts: HashMap<Option<SymbolId>, i64>,
    /// The entries over which an administration's count fell sharply.
    falls: Vec<(RangeInclusive<i64>, Option<SymbolId>)>,
    pub warnings: Vec<String>,
    /// With the entries at which they come and go. Read when first needed.
    damaged: OnceCell<(DamagedRecords, Vec<i64>)>,
}

impl<'a> Replay<'a> {
    /// Through these standing entries.
    pub fn new(register: &'a Register, entries: &[Entry], tables: &'a Tables) -> Result<Self> {
        let mut replay = Self {
            register,
            tables,
            moments: BTreeMap::new(),
            last: entries.last().map_or(0, |entry| entry.id),
            headcounts: HashMap::new(),
            falls: Vec::new(),
            warnings: Vec::new(),
            damaged: OnceCell::new(),
        };
        let mut changes: HashMap<i64, Vec<(Option<SymbolId>, i64)>> = HashMap::new();
        register.rows(
            "SELECT entry, administration, change FROM headcount",
            [],
            |row| {
                changes
                    .entry(row.get(0)?)
                    .or_default()
                    .push((tables.find(row.get_ref(1)?.as_str()?), row.get(2)?));
                Ok(())
            },
        )?;
        let mut editions_before = 0;
        let mut edition: Option<(&Entry, HashMap<Option<SymbolId>, i64>)> = None;
        for entry in entries {
            replay.moments.insert(
                entry.id,
                Moment {
                    date: entry.date,
                    editions_before,
                },
            );
            for &(administration, change) in changes.get(&entry.id).into_iter().flatten() {
                let count = replay.headcounts.entry(administration).or_default();
                let published = edition.as_ref().map(|(edition, counts)| {
                    (
                        edition.id + 1,
                        counts.get(&administration).copied().unwrap_or(0),
                    )
                });
                // By itself, or with the other submissions since the last edition.
                for (first, before) in [(entry.id, *count)].into_iter().chain(published) {
                    if is_mass_suppression(
                        (before - (*count + change)).max(0) as u64,
                        before as u64,
                    ) {
                        replay.falls.push((first..=entry.id, administration));
                    }
                }
                *count += change;
            }
            if replay.headcounts.values().sum::<i64>() != entry.stations {
                return Err(damage(say!(entry_damaged, id = entry.id)).into());
            }
            if entry.is_edition() {
                editions_before += 1;
                if let Some((earlier, counts)) = edition.replace((entry, replay.headcounts.clone()))
                {
                    replay.compare_editions([earlier, entry], counts);
                }
            }
        }
        Ok(replay)
    }

    fn compare_editions(
        &mut self,
        editions: [&Entry; 2],
        earlier_counts: HashMap<Option<SymbolId>, i64>,
    ) {
        let names = editions.map(|edition| say!(edition_of_date, date = edition.date).to_string());
        for (administration, before) in earlier_counts.into_iter().collect::<BTreeMap<_, _>>() {
            let counts = [before, self.headcounts[&administration]].map(|count| count as u64);
            if let Some(warning) = sharp_fall(
                administration.map(|id| self.tables[id].symbol.as_str()),
                counts,
                names.each_ref(),
            ) {
                self.warnings.push(warning);
                self.falls
                    .push((editions[0].id + 1..=editions[1].id, administration));
            }
        }
    }

    fn damaged(&self) -> Result<&(DamagedRecords, Vec<i64>)> {
        if let Some(damaged) = self.damaged.get() {
            return Ok(damaged);
        }
        let versions = self.register.versions(
            "alias CROSS JOIN version ON version.id = alias.version WHERE kind = 'damaged'",
            [],
        )?;
        let listed =
            |version: &Version| (Holder::of(&version.record, self.tables), version.listed());
        let damaged = DamagedRecords::new(versions.iter().map(listed).collect());
        let steps = damaged.steps();
        Ok(self.damaged.get_or_init(|| (damaged, steps)))
    }

    /// The records that stand after `entry`, and share a lead with the last holder of `mmsi` but not that number.
    fn listed(&self, holder: &Holder, mmsi: Mmsi, entry: i64) -> Result<Vec<Ship>> {
        let mut ships = Vec::new();
        for (field, value) in holder.leads() {
            let clause = format!(
                "{} AND since <= ?2 AND coalesce(until > ?2, 1) LIMIT {MOST_FOUND}",
                by_field(field)
            );
            let versions = self.register.versions(&clause, (value, entry))?;
            ships.extend(
                versions
                    .iter()
                    .map(|version| Ship::of(&version.record, self.tables)),
            );
        }
        ships.retain(|ship| ship.mmsi.and_then(Key::mmsi) != Some(mmsi));
        Ok(ships)
    }

    /// Follows one number through every entry that touched it.
    pub fn follow(&self, held: &[Tenure], tracker: &mut Tracker) -> Result<Track> {
        let mut track = Track::default();
        let Some(first) = held.first() else {
            return Ok(track);
        };
        if held.len() == 1 && first.ground == Ground::Own && first.stands_after(self.last) {
            return Ok(Track {
                state: State::Held(Ground::Own),
                ..track
            });
        }
        let (damaged, damage_steps) = self.damaged()?;
        let own_steps: BTreeSet<i64> = held
            .iter()
            .flat_map(|tenure| [tenure.since, tenure.until])
            .collect();
        let holder = |tenure: &Tenure| {
            tenure
                .version
                .map(|id| Ok(Holder::of(&self.register.version(id)?.record, self.tables)))
                .transpose()
        };
        let holders = held.iter().map(holder).collect::<Result<Vec<_>>>()?;
        for entry in own_steps
            .iter()
            .chain(damage_steps)
            .copied()
            .collect::<BTreeSet<_>>()
        {
            let Some(&moment) = self.moments.get(&entry) else {
                continue;
            };
            let has_fallen = |administration| {
                self.falls
                    .iter()
                    .any(|(entries, fallen)| *fallen == administration && entries.contains(&entry))
            };
            // A number that one submission gave and took away again was held all the same.
            let is_fleeting = |tenure: &Tenure| tenure.since == entry && tenure.until == entry;
            for counts_fleeting in [true, false]
                .into_iter()
                .filter(|counts| !counts || held.iter().any(is_fleeting))
            {
                let standing = held.iter().zip(&holders).filter(|(tenure, _)| {
                    tenure.stands_after(entry) || (counts_fleeting && is_fleeting(tenure))
                });
                let claimants = standing
                    .map(|(tenure, holder)| (tenure.ground, holder.clone()))
                    .collect();
                tracker.step(
                    first.mmsi,
                    &mut track,
                    Step {
                        moment,
                        claimants,
                        damaged: (damaged, entry),
                        listed: &mut |holder| self.listed(holder, first.mmsi, entry),
                        has_fallen: &has_fallen,
                    },
                )?;
            }
        }
        Ok(track)
    }
}
