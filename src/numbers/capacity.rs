//! How full each MID is, when it will be too full, and which numbers to assign next.

use std::collections::BTreeSet;

use hashbrown::{HashMap, HashSet};

use chrono::{Days, NaiveDate};
use serde::Serialize;

use super::census::{Block, blocks_of};
use super::free::Caution;
use super::history::History;
use super::selection::{Selection, Status};
use crate::edition::Unreadable;
use crate::error::Result;
use crate::identity::mmsi::{Kind, Mmsi};

/// How full each block of numbers is.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Capacity {
    /// The day for which the counts hold.
    pub as_of: NaiveDate,
    /// The dates of the editions that count.
    pub editions: Vec<NaiveDate>,
    /// By MID and kind. A MID's ships come as a whole, then by trailing zeros.
    pub blocks: Vec<CapacityBlock>,
    /// The same for all the MIDs of each administration together. Empty if one MID is selected.
    pub totals: Vec<CapacityBlock>,
    /// The days on which each block's `by_edition` was counted.
    pub counted_on: Vec<NaiveDate>,
    /// Free numbers, as far as the files given show.
    pub next: Vec<String>,
    /// Editions dated after `as_of`.
    pub ignored: Vec<String>,
    /// Lines that were skipped.
    pub unreadable: Vec<Unreadable>,
    /// Sharp falls in size, and the limits of `next`.
    pub warnings: Vec<String>,
}

/// The numbers of one kind in one MID.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CapacityBlock {
    /// The MID. In a total, all of them with spaces between.
    pub mid: String,
    /// Its holder's symbol.
    pub administration: String,
    /// Such as `ship` or `handheld-vhf`.
    pub kind: &'static str,
    /// For a part of the ships' numbers: 3 (or more), 2, 1 or 0. None for the whole.
    pub trailing_zeros: Option<usize>,
    /// How many numbers there are.
    pub size: u32,
    /// Held by a station.
    pub in_use: u32,
    /// Released, and not yet eligible.
    pub waiting: u32,
    /// Neither of those, but assigned.
    pub taken: u32,
    /// None of those, but on the air.
    pub heard: u32,
    /// None of those, but reserved.
    pub reserved: u32,
    /// The rest.
    pub free: u32,
    /// How many were in use in each edition.
    pub by_edition: Vec<u32>,
    /// More than 80 % are in use or waiting, so the administration may ask for a further MID.
    pub over_80_percent: bool,
    /// When 90 % are taken, if use grows as it has since the first edition, and never before `as_of`. None if not within a century.
    pub reaches_90_percent: Option<NaiveDate>,
}

#[derive(Default, Clone, Copy)]
struct Counts {
    in_use: u32,
    waiting: u32,
    taken: u32,
    heard: u32,
    reserved: u32,
}

/// The whole, and for ships each ending.
fn blocks_of_kind(mid: u16, kind: Kind) -> impl Iterator<Item = Block> {
    let parts = (0..if kind == Kind::Ship { 4 } else { 0 }).map(Some);
    [None]
        .into_iter()
        .chain(parts)
        .map(move |part| (mid, kind, part))
}

impl History {
    /// The fill of each selected MID that has had numbers in use. With a MID or an administration selected, also the `next` free numbers.
    pub fn capacity(&self, selection: &Selection, next: usize) -> Result<Capacity> {
        self.require_editions()?;
        let is_selected = selection.mids(self)?;
        let tables = &self.settings.tables;
        let counts = self.counts();
        let is_named = selection.mid.is_some() || selection.administration.is_some();
        let named = tables
            .mids()
            .filter(|_| is_named)
            .map(|mid| (mid, selection.kind.unwrap_or(Kind::Ship), None));
        let blocks: BTreeSet<Block> = named
            .chain(counts.keys().copied())
            .chain(self.census.blocks())
            .filter(|&(mid, kind, _)| {
                is_selected(mid) && selection.kind.is_none_or(|only| only == kind)
            })
            .flat_map(|(mid, kind, _)| blocks_of_kind(mid, kind))
            .filter(|(.., part)| {
                selection
                    .trailing_zeros
                    .is_none_or(|count| *part == Some(3 - count))
            })
            .collect();
        let totals: BTreeSet<_> = blocks
            .iter()
            .filter(|_| selection.mid.is_none())
            .filter_map(|&(mid, kind, part)| {
                tables
                    .mid_holder(mid)
                    .map(|holder| (&tables[holder].symbol, holder, kind, part))
            })
            .collect();
        let (next, limits) = if next > 0 {
            self.propose(selection, next)?
        } else {
            Default::default()
        };
        Ok(Capacity {
            as_of: self.date,
            editions: self.tracker.editions.clone(),
            blocks: blocks
                .iter()
                .map(|&(mid, kind, part)| self.block(&[mid], kind, part, &counts))
                .collect(),
            totals: totals
                .into_iter()
                .map(|(_, holder, kind, part)| {
                    self.block(&Vec::from_iter(tables.mids_of(holder)), kind, part, &counts)
                })
                .collect(),
            counted_on: self.census.dates.clone(),
            next: next.iter().map(Mmsi::to_string).collect(),
            ignored: self.ignored.clone(),
            unreadable: self.unreadable.clone(),
            warnings: self
                .warnings
                .iter()
                .cloned()
                .chain(limits.into_iter().map(String::from))
                .collect(),
        })
    }

    /// Each number that is not free counts once.
    fn counts(&self) -> HashMap<Block, Counts> {
        let mut counts: HashMap<Block, Counts> = HashMap::new();
        let mut count = |mmsi, tally: fn(&mut Counts) -> &mut u32| {
            blocks_of(mmsi).for_each(|block| *tally(counts.entry(block).or_default()) += 1)
        };
        self.in_use
            .iter()
            .for_each(|&mmsi| count(mmsi, |counts| &mut counts.in_use));
        let unlisted = &self.unlisted;
        let others = self
            .tracks
            .keys()
            .chain(unlisted.taken.iter().flatten())
            .chain(unlisted.heard.keys())
            .chain(unlisted.reserved.keys());
        for mmsi in others.copied().collect::<HashSet<_>>() {
            match (self.status(mmsi), self.cautions(mmsi).next()) {
                (Status::Waiting, _) => count(mmsi, |counts| &mut counts.waiting),
                (_, Some(Caution::Taken)) => count(mmsi, |counts| &mut counts.taken),
                (_, Some(Caution::Heard)) => count(mmsi, |counts| &mut counts.heard),
                (_, Some(Caution::Reserved)) => count(mmsi, |counts| &mut counts.reserved),
                _ => {}
            }
        }
        counts
    }

    /// The sum over `mids`, which are one administration's.
    fn block(
        &self,
        mids: &[u16],
        kind: Kind,
        part: Option<usize>,
        counts: &HashMap<Block, Counts>,
    ) -> CapacityBlock {
        let size = mids.len() as u32
            * match (kind, part) {
                (_, Some(part)) => [1_000, 9_000, 90_000, 900_000][part],
                // 111MID000 is the group of all aircraft.
                (Kind::SarAircraft, None) => 999,
                (_, None) => kind.block_size(),
            };
        let sum = |count: fn(&Counts) -> u32| {
            mids.iter()
                .filter_map(|&mid| counts.get(&(mid, kind, part)))
                .map(count)
                .sum::<u32>()
        };
        let mut by_edition = vec![0; self.census.dates.len()];
        for &mid in mids {
            by_edition
                .iter_mut()
                .zip(self.census.of((mid, kind, part)))
                .for_each(|(sum, count)| *sum += count);
        }
        let held = sum(|counts| counts.in_use + counts.waiting);
        let tables = &self.settings.tables;
        CapacityBlock {
            mid: mids
                .iter()
                .map(u16::to_string)
                .collect::<Vec<_>>()
                .join(" "),
            administration: tables
                .mid_holder(mids[0])
                .map(|holder| tables[holder].symbol.clone())
                .unwrap_or_default(),
            kind: kind.name(),
            trailing_zeros: part.map(|part| 3 - part),
            size,
            in_use: sum(|counts| counts.in_use),
            waiting: sum(|counts| counts.waiting),
            taken: sum(|counts| counts.taken),
            heard: sum(|counts| counts.heard),
            reserved: sum(|counts| counts.reserved),
            free: size
                .saturating_sub(held + sum(|counts| counts.taken + counts.heard + counts.reserved)),
            over_80_percent: held * 5 > size * 4,
            reaches_90_percent: by_edition.first().and_then(|&at_first| {
                self.projection(
                    held.saturating_sub(at_first),
                    (size * 9).div_ceil(10).saturating_sub(held),
                )
            }),
            by_edition,
        }
    }

    /// The day by which `room` more numbers are taken, after a `growth` since the first edition.
    fn projection(&self, growth: u32, room: u32) -> Option<NaiveDate> {
        const CENTURY: u64 = 36_525;
        let first = *self.census.dates.first()?;
        let last = self.in_use_on?;
        let days = match (room, growth, (last - first).num_days()) {
            (0, ..) => 0,
            (_, 1.., span @ 1..) => (u64::from(room) * span as u64).div_ceil(growth.into()),
            _ => return None,
        };
        Some(
            last.checked_add_days(Days::new(days))
                .filter(|_| days <= CENTURY)?
                .max(self.date),
        )
    }
}
