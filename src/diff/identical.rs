//! Sets aside the lines that two editions both have. They are found by hash and confirmed by their bytes.

use rayon::prelude::*;

use crate::edition::{Edition, StoredLine};
use crate::index::{BATCH, Index};

/// The first row of the old edition that has the same line, if any does.
type Twin = Option<u32>;

/// The old edition's lines, to be looked up from every core.
pub(crate) struct OldLines<'a> {
    pub edition: &'a Edition,
    index: Index,
    /// For each row, the first that has its line.
    firsts: Vec<u32>,
}

impl<'a> OldLines<'a> {
    pub fn of(edition: &'a Edition) -> Self {
        let mut index = Index::with_capacity(edition.len());
        let mut firsts = Vec::with_capacity(edition.len());
        for (start, batch) in (0..).step_by(BATCH).zip(edition.rows.chunks(BATCH)) {
            let hashes: Vec<u32> = batch.iter().map(|row| row.hash).collect();
            index.prefetch(&hashes);
            firsts.extend((start..).zip(hashes).map(|(row, hash)| {
                let is_same = |other| edition.bytes(other) == edition.bytes(row);
                index.insert(hash, row, is_same).unwrap_or(row)
            }));
        }
        Self {
            edition,
            index,
            firsts,
        }
    }

    /// For about [`BATCH`] lines, whose places in memory are fetched together.
    pub fn twins(&self, lines: &[&[u8]]) -> Vec<Twin> {
        let hashes: Vec<u32> = lines.iter().map(|line| StoredLine::hash_of(line)).collect();
        self.index.prefetch(&hashes);
        let candidates: Vec<Twin> = hashes
            .iter()
            .map(|&hash| self.index.find(hash, |_| true))
            .collect();
        self.edition.prefetch(candidates.iter().flatten().copied());
        let confirm = |((candidate, hash), line): ((Twin, u32), &&[u8])| {
            let is_same = |row| self.edition.bytes(row) == *line;
            Some(candidate?)
                .filter(|&row| is_same(row))
                .or_else(|| self.index.find(hash, is_same))
        };
        candidates
            .into_iter()
            .zip(hashes)
            .zip(lines)
            .map(confirm)
            .collect()
    }

    pub fn twins_of(&self, new: &Edition, rows: &[u32]) -> Vec<Twin> {
        let look_up =
            |rows: &[u32]| self.twins(&rows.iter().map(|&row| new.bytes(row)).collect::<Vec<_>>());
        rows.par_chunks(BATCH).flat_map_iter(look_up).collect()
    }

    /// The rows of each edition that are left once identical lines have paired off, one for one and in their order.
    /// `twins` has an entry for each row of `new`, and those that are none are looked up here.
    pub fn unpaired(&self, new: &Edition, mut twins: Vec<Twin>) -> [Vec<u32>; 2] {
        let unknown: Vec<u32> = (0..)
            .zip(&twins)
            .filter(|(_, twin)| twin.is_none())
            .map(|(row, _)| row)
            .collect();
        let found = self.twins_of(new, &unknown);
        for (row, twin) in unknown.into_iter().zip(found) {
            twins[row as usize] = twin;
        }

        // By the first row that has a line, how many of the old edition's rows with it are unpaired.
        let mut spare = vec![0u32; self.firsts.len()];
        self.firsts
            .iter()
            .for_each(|&first| spare[first as usize] += 1);
        let mut new_rows = Vec::new();
        for (row, twin) in (0..).zip(twins) {
            match twin.map(|first| &mut spare[first as usize]) {
                Some(count @ 1..) => *count -= 1,
                _ => new_rows.push(row),
            }
        }
        let mut old_rows = Vec::new();
        for (row, &first) in self.firsts.iter().enumerate().rev() {
            if let count @ 1.. = &mut spare[first as usize] {
                *count -= 1;
                old_rows.push(row as u32);
            }
        }
        old_rows.reverse();
        [old_rows, new_rows]
    }
}

pub(super) fn without_identical(old: &Edition, new: &Edition) -> [Vec<u32>; 2] {
    OldLines::of(old).unpaired(new, vec![None; new.len()])
}
