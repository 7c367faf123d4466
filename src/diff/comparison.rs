//! Works out each part of a diff from the records that were paired.

use std::collections::BTreeMap;

use hashbrown::HashMap;
use rayon::prelude::*;

use super::batches::map_in_batches;
use super::duplicates::duplicates;
use super::identical::without_identical;
use super::matching::{Changed, Matching, matched_by};
use super::result::{
    AdministrationChanges, Change, Diff, DiffSummary, KeptIdentity, Namesakes, Reassignment, Tag,
    changed_fields,
};
use crate::edition::keys::{self, key_text};
use crate::edition::{Edition, ShipLabel};
use crate::error::Result;
use crate::identity::Key;
use crate::record::numeral::sort_key;
use crate::record::{ChangeKind, Field};
use crate::rules::Settings;
use crate::sameness::{Evidence, Sameness, Ship};

fn tags(old: &Ship, new: &Ship) -> [Option<Tag>; 4] {
    let tags = [
        (Tag::Renamed, old.name, new.name),
        (Tag::Reflagged, old.administration, new.administration),
        (Tag::NewMmsi, old.mmsi, new.mmsi),
        (Tag::NewCallSign, old.call_sign, new.call_sign),
    ];
    tags.map(|(tag, old, new)| (new.is_some() && old != new).then_some(tag))
}

/// A name's [`sort_key`]: its start as numbers, which compare quickly, and the rest if it is longer.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SortName([u64; 3], Option<Box<[u8]>>);

impl SortName {
    fn of(name: &str) -> Self {
        let key = sort_key(name).into_bytes();
        let mut start = [[0; 8]; 3];
        start
            .as_flattened_mut()
            .iter_mut()
            .zip(&key)
            .for_each(|(place, byte)| *place = *byte);
        Self(start.map(u64::from_be_bytes), key.get(24..).map(Into::into))
    }
}

/// A ship's old and new record.
type Pair<'a> = [Option<&'a Changed>; 2];

pub(super) struct Comparison<'a> {
    pub old: &'a Edition,
    pub new: &'a Edition,
    pub settings: &'a Settings,
    pub matching: Matching,
}

impl Comparison<'_> {
    /// In List V order.
    pub fn changes(&self) -> Vec<Change> {
        let old = &self.matching.old;
        let new = &self.matching.new;
        let suppressed = old
            .iter()
            .filter(|old| old.partner.is_none())
            .map(|old| (self.old, old, [Some(old), None]));
        // A record may differ only in fields that its table has no column for.
        let is_complete = self.new.source.uncovered().is_empty();
        let differs = |new: &&Changed| {
            is_complete
                || new.partner.is_none_or(|index| {
                    let before = self.old.record(old[index].row);
                    !self
                        .new
                        .record_after(new.row, &before)
                        .has_particulars_of(&before)
                })
        };
        let others = new
            .par_iter()
            .filter(differs)
            .collect::<Vec<_>>()
            .into_iter()
            .map(|new| {
                (
                    self.new,
                    new,
                    [new.partner.map(|index| &old[index]), Some(new)],
                )
            });
        let named = |(edition, latest, pair): (&Edition, &Changed, _)| {
            (
                SortName::of(&edition.name(latest.row)),
                latest.ship.call_sign,
                pair,
            )
        };
        let mut named: Vec<(SortName, _, Pair)> = suppressed
            .chain(others)
            .collect::<Vec<_>>()
            .into_par_iter()
            .map(named)
            .collect();
        // The texts break ties, so that the order of the records in their files plays no part.
        let texts = |[old, new]: Pair| {
            [
                new.map(|new| self.new.bytes(new.row)),
                old.map(|old| self.old.bytes(old.row)),
            ]
        };
        let rows = |pair: Pair| pair.map(|side| side.map(|changed| changed.row));
        named.par_sort_unstable_by(|one, other| {
            (&one.0, one.1)
                .cmp(&(&other.0, other.1))
                .then_with(|| (texts(one.2), rows(one.2)).cmp(&(texts(other.2), rows(other.2))))
        });
        let prefetch = |batch: &[(SortName, _, Pair)]| {
            for (side, edition) in [self.old, self.new].into_iter().enumerate() {
                edition.prefetch(batch.iter().filter_map(|entry| Some(entry.2[side]?.row)));
            }
        };
        map_in_batches(&named, prefetch, |(_, _, [old, new])| {
            self.change(*old, *new)
        })
    }

    fn change(&self, old: Option<&Changed>, new: Option<&Changed>) -> Change {
        let before = old.map(|old| self.old.record(old.row));
        let after = new.map(|new| {
            before.as_ref().map_or_else(
                || self.new.record(new.row),
                |before| self.new.record_after(new.row, before),
            )
        });
        let records = (before, after);
        let (change, fields, latest) = match records {
            (Some(old), Some(new)) => (
                ChangeKind::Modified,
                changed_fields(&old, &new, self.settings),
                new,
            ),
            (None, Some(new)) => (ChangeKind::Added, Vec::new(), new),
            (old, None) => (ChangeKind::Suppressed, Vec::new(), old.unwrap_or_default()),
        };
        let ships = old.zip(new).map(|(old, new)| (old.ship, new.ship));
        let evidence = ships.map(|(old, new)| Evidence::of(&old, &new));
        let marks = ships.map(|(old, new)| tags(&old, &new)).unwrap_or_default();
        Change {
            change: change.name(),
            marks,
            ship: ShipLabel::of(&latest),
            old_line: old.map(|old| self.old.rows[old.row as usize].line),
            new_line: new.map(|new| self.new.rows[new.row as usize].line),
            matched_by: evidence.as_ref().map(matched_by),
            unconfirmed: evidence.is_some_and(|evidence| evidence.is_unconfirmed()),
            evidence,
            tags: marks.into_iter().flatten().map(Tag::name).collect(),
            fields,
            rows: [old.map(|old| old.row), new.map(|new| new.row)],
        }
    }

    pub fn totals(&self, changes: &[Change]) -> (DiffSummary, Vec<AdministrationChanges>) {
        let mut totals: HashMap<_, _> = self
            .new
            .counts
            .iter()
            .map(|(id, unchanged)| {
                (
                    id,
                    DiffSummary {
                        unchanged,
                        ..DiffSummary::default()
                    },
                )
            })
            .collect();
        let mut summary = DiffSummary {
            unchanged: self.new.counts.iter().map(|(_, count)| count).sum(),
            ..DiffSummary::default()
        };
        for change in changes {
            let (edition, row) = change.rows[1]
                .map_or((self.old, change.rows[0].unwrap_or_default()), |row| {
                    (self.new, row)
                });
            for total in [
                &mut summary,
                totals
                    .entry(edition.rows[row as usize].administration)
                    .or_default(),
            ] {
                *match change.kind() {
                    ChangeKind::Modified => &mut total.modified,
                    ChangeKind::Added => &mut total.added,
                    ChangeKind::Suppressed => &mut total.suppressed,
                } += 1;
                total.unchanged -= u64::from(change.rows[1].is_some());
            }
        }
        let by_symbol: BTreeMap<_, _> = totals
            .into_iter()
            .map(|(id, total)| {
                (
                    (
                        id.is_none(),
                        id.map(|id| self.settings.tables[id].symbol.clone()),
                    ),
                    total,
                )
            })
            .collect();
        (
            summary,
            by_symbol
                .into_iter()
                .map(|((_, administration), summary)| AdministrationChanges {
                    administration,
                    summary,
                })
                .collect(),
        )
    }

    /// An MMSI that one ship lost and another gained. Where duplicates left records unpaired, one that may be the same ship is enough to rule it out.
    pub fn reassigned(&self) -> Vec<Reassignment> {
        const COMPARED: usize = 64;
        let movers = |side: &[Changed], other: &[Changed]| {
            let has_moved = |changed: &Changed| {
                changed
                    .partner
                    .is_none_or(|index| other[index].ship.mmsi != changed.ship.mmsi)
            };
            let moved = side
                .iter()
                .enumerate()
                .filter(|(_, changed)| has_moved(changed));
            let mut movers: Vec<(Key, usize)> = moved
                .filter_map(|(index, changed)| Some((changed.ship.mmsi?, index)))
                .collect();
            movers.sort_unstable();
            movers
        };
        // Those with an MMSI, in an order that their files play no part in.
        let holders = |movers: &[(Key, usize)], side: &[Changed], edition: &Edition, mmsi: Key| {
            let group = movers[movers.partition_point(|entry| entry.0 < mmsi)..]
                .iter()
                .take_while(|entry| entry.0 == mmsi);
            let mut holders: Vec<Changed> = group.map(|entry| side[entry.1]).collect();
            holders.sort_by_key(|changed| edition.bytes(changed.row));
            Some(holders).filter(|holders| !holders.is_empty())
        };
        let Matching { old, new, .. } = &self.matching;
        let losers = movers(old, new);
        let gainers = movers(new, old);
        let passed = |mmsi: Key| {
            let losers = holders(&losers, old, self.old, mmsi)?;
            let gainers = holders(&gainers, new, self.new, mmsi)?;
            let is_another = |old: &Changed, new: &Changed| {
                old.partner.is_some()
                    || new.partner.is_some()
                    || Evidence::of(&old.ship, &new.ship).grade < Sameness::Possible
            };
            let new = gainers
                .iter()
                .take(COMPARED)
                .find(|new| losers.iter().take(COMPARED).all(|old| is_another(old, new)))?;
            let from = self.old.record(losers[0].row);
            let to = self.new.record(new.row);
            Some(Reassignment {
                mmsi: key_text(&to, Field::MMSI).into(),
                from: ShipLabel::of(&from),
                to: ShipLabel::of(&to),
                old_line: self.old.rows[losers[0].row as usize].line,
                new_line: self.new.rows[new.row as usize].line,
            })
        };
        gainers
            .chunk_by(|one, other| one.0 == other.0)
            .filter_map(|group| passed(group[0].0))
            .collect()
    }

    /// By name.
    pub fn namesakes(&self) -> Vec<Namesakes> {
        let describe = |[old, new]: [&Changed; 2]| Namesakes {
            old: ShipLabel::of(&self.old.record(old.row)),
            new: ShipLabel::of(&self.new.record(new.row)),
            old_line: self.old.rows[old.row as usize].line,
            new_line: self.new.rows[new.row as usize].line,
            evidence: Evidence::of(&old.ship, &new.ship),
        };
        let mut all: Vec<Namesakes> = self.matching.namesakes().map(describe).collect();
        all.sort_by_cached_key(|pair| (sort_key(&pair.new.name), pair.new.clone()));
        all
    }

    pub fn kept_identities(&self, change: &Change) -> Vec<KeptIdentity> {
        let ([Some(old), Some(new)], true) = (change.rows, change.has(Tag::Reflagged)) else {
            return Vec::new();
        };
        let tables = &self.settings.tables;
        let new_holder = self.new.rows[new as usize].administration;
        let old = self.old.record(old);
        let new = self.new.record(new);
        let is_new_flags = |field| match field {
            Field::MMSI => keys::key(&new, field)
                .and_then(|key| tables.mid_holder(key.mmsi()?.form()?.mid?))
                .is_some_and(|holder| Some(holder) == new_holder),
            _ => {
                new_holder.is_some()
                    && tables
                        .series(&key_text(&new, field))
                        .any(|series| series.administration == new_holder)
            }
        };
        let is_kept = |&field: &Field| {
            keys::key(&new, field).is_some_and(|key| Some(key) == keys::key(&old, field))
                && !is_new_flags(field)
        };
        let kept = |field| KeptIdentity {
            ship: change.ship.clone(),
            field,
            value: new.trimmed(field).into(),
            old_administration: old.trimmed(Field::ADMINISTRATION).into(),
        };
        [Field::CALL_SIGN, Field::MMSI]
            .into_iter()
            .filter(is_kept)
            .map(kept)
            .collect()
    }
}

/// Compares two editions, following each ship through a new name, call sign, MMSI or flag.
///
/// ```
/// use listv::{Edition, Input, Settings};
///
/// let settings = Settings::default();
/// let edition = |table: &'static str| Edition::read(Input::new("list.csv", table.as_bytes()), &settings);
/// let old = edition("Name,Call sign,Administration\nTERN,PD2345,HOL\n")?;
/// let new = edition("Name,Call sign,Administration\nSKUA,PD2345,HOL\n")?;
/// assert_eq!(listv::diff(&old, &new, &settings)?.changes[0].tags, ["renamed"]);
/// # Ok::<(), listv::Error>(())
/// ```
pub fn diff<'a>(old: &'a Edition, new: &'a Edition, settings: &Settings) -> Result<Diff<'a>> {
    compare([old, new], &without_identical(old, new), settings)
}

/// `unpaired` are the rows of each edition that the other does not have as they stand.
pub(super) fn compare<'a>(
    [old, new]: [&'a Edition; 2],
    unpaired: &[Vec<u32>; 2],
    settings: &Settings,
) -> Result<Diff<'a>> {
    old.require_readable()?;
    new.require_readable()?;

    let pair_and_describe = || {
        let matching = Matching::of_rows([old, new], unpaired, &settings.tables);
        let comparison = Comparison {
            old,
            new,
            settings,
            matching,
        };
        (
            rayon::join(
                || (comparison.reassigned(), comparison.namesakes()),
                || comparison.changes(),
            ),
            comparison,
        )
    };
    let ((((reassigned, namesakes), changes), comparison), duplicates) =
        rayon::join(pair_and_describe, || duplicates([old, new], unpaired));
    let (summary, by_administration) = comparison.totals(&changes);
    Ok(Diff {
        summary,
        reassigned,
        namesakes,
        kept_identities: changes
            .iter()
            .flat_map(|change| comparison.kept_identities(change))
            .collect(),
        changes,
        duplicates,
        by_administration,
        unreadable: [&old.unreadable[..], &new.unreadable].concat(),
        warnings: new
            .sharp_falls(old, &settings.tables)
            .into_iter()
            .map(|(_, warning)| warning)
            .collect(),
        not_compared: (new.source.uncovered() - old.source.uncovered())
            .in_numeric_order()
            .collect(),
        editions: [old, new],
        tables: settings.tables.clone(),
    })
}
