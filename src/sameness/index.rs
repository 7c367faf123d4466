//! The one index that finds the records which share a mark with a ship.

use rayon::prelude::*;

use super::ship::Ship;
use crate::identity::Key;

/// A mark that more records have says nothing about one of them. Passing it over keeps time linear.
const CROWD: usize = 32;

/// The hash of a mark, and a record that has it.
type Entry = (u64, u32);

#[derive(Debug, Default)]
pub(crate) struct ShipIndex {
    /// Sorted.
    entries: Vec<Entry>,
    /// Where each of equally wide ranges of hashes starts among the entries.
    starts: Vec<u32>,
}

/// The records that have one mark.
#[derive(Clone, Copy)]
pub(super) struct Holders<'a>(&'a [Entry]);

impl<'a> Holders<'a> {
    /// A number for the mark, if too many have it to compare them all.
    pub fn crowd(self) -> Option<u64> {
        self.0.get(CROWD).map(|(mark, _)| *mark)
    }

    pub fn records(self) -> impl Iterator<Item = u32> + use<'a> {
        self.0.iter().map(|(_, record)| *record)
    }
}

/// Names and national numbers count within their administration. A false match costs only a comparison.
fn marks(ship: &Ship) -> impl Iterator<Item = u64> + use<> {
    const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
    let flag = ship.administration.map_or(0, Key::bits).rotate_left(41);
    let former = |former: Option<Key>, present| former.filter(|_| former != present);
    [
        (ship.mmsi, 0),
        (ship.call_sign, 0),
        (former(ship.former_call_sign, ship.call_sign), 0),
        (ship.imo_number, 0),
        (ship.beacon, 0),
        (ship.national_number, flag),
        (ship.name, flag),
        (former(ship.former_name, ship.name), flag),
    ]
    .into_iter()
    .filter_map(|(key, scope)| Some((key?.bits() ^ scope).wrapping_mul(GOLDEN_RATIO)))
}

impl ShipIndex {
    /// Of the records `0..count` for which `ship` gives one.
    pub fn new(count: usize, ship: impl Fn(u32) -> Option<Ship> + Sync) -> Self {
        let entries_of = |record| {
            let marks = ship(record).into_iter().flat_map(|ship| marks(&ship));
            marks.map(move |mark| (mark, record))
        };
        let mut entries: Vec<Entry> = (0..count as u32)
            .into_par_iter()
            .flat_map_iter(entries_of)
            .collect();
        entries.par_sort_unstable();
        let ranges = entries.len() / 2 + 1;
        let mut starts = Vec::with_capacity(ranges + 1);
        for (place, (mark, _)) in (0..).zip(&entries) {
            starts.resize(range_of(*mark, ranges) + 1, place);
        }
        starts.resize(ranges + 1, entries.len() as u32);
        Self { entries, starts }
    }

    pub(super) fn holders(&self, ship: &Ship) -> impl Iterator<Item = Holders<'_>> + use<'_> {
        marks(ship)
            .filter(|_| !self.entries.is_empty())
            .map(|mark| {
                let range = range_of(mark, self.starts.len() - 1);
                let near =
                    &self.entries[self.starts[range] as usize..self.starts[range + 1] as usize];
                let near = &near[near.partition_point(|entry| entry.0 < mark)..];
                Holders(&near[..near.partition_point(|entry| entry.0 == mark)])
            })
    }

    /// The records that share a mark with `ship`, unless a crowd has it. One may come several times.
    pub fn sharing(&self, ship: &Ship) -> impl Iterator<Item = u32> + use<'_> {
        self.holders(ship)
            .filter(|holders| holders.crowd().is_none())
            .flat_map(Holders::records)
    }

    /// [`ShipIndex::sharing`] and the first of each crowd, for a caller to whom any such record is a reason for doubt.
    pub fn near(&self, ship: &Ship) -> impl Iterator<Item = u32> + use<'_> {
        self.holders(ship)
            .flat_map(|holders| holders.records().take(CROWD))
    }
}

fn range_of(mark: u64, ranges: usize) -> usize {
    (((mark >> 32) * ranges as u64) >> 32) as usize
}
