//! How many numbers each block had in each edition.

use chrono::NaiveDate;
use hashbrown::HashMap;

use crate::identity::mmsi::{Kind, Mmsi};

/// MID, kind, and 3 minus the trailing zeros, so that the scarcest numbers come first. None for the whole.
pub(super) type Block = (u16, Kind, Option<usize>);

/// The blocks that a number counts in.
pub(super) fn blocks_of(mmsi: Mmsi) -> impl Iterator<Item = Block> {
    let whole = mmsi
        .form()
        .and_then(|form| Some((form.mid?, form.kind, None)));
    let part = whole
        .filter(|block| block.1 == Kind::Ship)
        .map(|(mid, kind, _)| (mid, kind, Some(3 - mmsi.trailing_zeros())));
    whole.into_iter().chain(part)
}

#[derive(Debug, Default)]
pub(crate) struct Census {
    pub dates: Vec<NaiveDate>,
    counts: HashMap<Block, Vec<u32>>,
}

impl Census {
    /// Counts a number in the editions at these places among the dates.
    pub fn count(&mut self, mmsi: Mmsi, editions: impl Iterator<Item = usize> + Clone) {
        for block in blocks_of(mmsi) {
            let counts = self.counts.entry(block).or_default();
            counts.resize(self.dates.len(), 0);
            editions.clone().for_each(|edition| counts[edition] += 1);
        }
    }

    /// One count for each date.
    pub(super) fn of(&self, block: Block) -> Vec<u32> {
        let mut counts = self.counts.get(&block).cloned().unwrap_or_default();
        counts.resize(self.dates.len(), 0);
        counts
    }

    pub(super) fn blocks(&self) -> impl Iterator<Item = Block> {
        self.counts.keys().copied()
    }
}
