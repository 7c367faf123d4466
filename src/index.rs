//! A hash index of row numbers, for a million look-ups that each miss the processor's cache.
//!
//! hashbrown keeps its tags apart from its entries and cannot be asked to fetch a place ahead, so there each
//! look-up waits for memory twice. Here one cache line holds both, and [`Index::prefetch`] fetches many at once.

use wide::i32x4;

/// How many rows are fetched together. What they touch fits a core's caches, of data and of addresses.
pub(crate) const BATCH: usize = 256;

const SLOTS: usize = 8;
/// The tag of a slot that was never used. No hash has it.
const UNUSED: i32 = 0;
/// The row of a slot whose row was removed.
const REMOVED: u32 = u32::MAX;

/// One cache line. It fills from the front, and overflows into the next.
#[derive(Debug, Clone, Copy, Default)]
#[repr(align(64))]
struct Bucket {
    tags: [i32x4; 2],
    rows: [u32; SLOTS],
}

impl Bucket {
    /// A bit for each slot with this tag.
    #[inline(always)]
    fn tagged(&self, tag: i32) -> u32 {
        let [low, high] = self
            .tags
            .map(|tags| tags.simd_eq(i32x4::splat(tag)).to_bitmask());
        low | high << 4
    }
}

fn tag(hash: u32) -> i32 {
    (hash | 1) as i32
}

/// The rows themselves stay with the caller, who says which of those with a hash is the one wanted.
#[derive(Debug)]
pub(crate) struct Index {
    buckets: Vec<Bucket>,
    used_slots: usize,
}

/// A bucket and one of its slots.
type Slot = (usize, usize);

impl Default for Index {
    fn default() -> Self {
        Self::with_capacity(0)
    }
}

impl Index {
    pub fn with_capacity(rows: usize) -> Self {
        Self {
            buckets: vec![Bucket::default(); rows * 2 / (SLOTS + 1) + 1],
            used_slots: 0,
        }
    }

    #[inline(always)]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash | 1) * self.buckets.len() as u64) >> 32) as usize
    }

    /// Draws the places of these hashes into the cache. In a loop this short the processor fetches many at once.
    pub fn prefetch(&self, hashes: &[u32]) {
        std::hint::black_box(
            hashes
                .iter()
                .fold(0, |all, &hash| all ^ self.buckets[self.home(hash)].rows[0]),
        );
    }

    /// The place of the row, or else where it would go.
    #[inline(always)]
    fn probe(&self, hash: u32, mut is_wanted: impl FnMut(u32) -> bool) -> Result<Slot, Slot> {
        let mut place = self.home(hash);
        let mut vacated = None;
        loop {
            let bucket = &self.buckets[place];
            let mut candidates = bucket.tagged(tag(hash));
            while candidates != 0 {
                let slot = candidates.trailing_zeros() as usize % SLOTS;
                match bucket.rows[slot] {
                    REMOVED => vacated = Some((place, slot)),
                    row if is_wanted(row) => return Ok((place, slot)),
                    _ => {}
                }
                candidates &= candidates - 1;
            }
            if let unused @ 1.. = bucket.tagged(UNUSED) {
                return Err(vacated.unwrap_or((place, unused.trailing_zeros() as usize % SLOTS)));
            }
            place = (place + 1) % self.buckets.len();
        }
    }

    #[inline(always)]
    pub fn find(&self, hash: u32, is_wanted: impl FnMut(u32) -> bool) -> Option<u32> {
        self.probe(hash, is_wanted)
            .ok()
            .map(|(bucket, slot)| self.buckets[bucket].rows[slot])
    }

    /// Adds `row`, unless an earlier one is the same, which is then returned.
    #[inline(always)]
    pub fn insert(&mut self, hash: u32, row: u32, is_same: impl FnMut(u32) -> bool) -> Option<u32> {
        if self.used_slots >= self.buckets.len() * (SLOTS - 2) {
            self.grow();
        }
        match self.probe(hash, is_same) {
            Ok((bucket, slot)) => Some(self.buckets[bucket].rows[slot]),
            Err((bucket, slot)) => {
                let bucket = &mut self.buckets[bucket];
                let old_tag = std::mem::replace(
                    &mut bucket.tags[slot / 4].as_mut_array()[slot % 4],
                    tag(hash),
                );
                bucket.rows[slot] = row;
                self.used_slots += usize::from(old_tag == UNUSED);
                None
            }
        }
    }

    pub fn remove(&mut self, hash: u32, row: u32) {
        if let Ok((bucket, slot)) = self.probe(hash, |other| other == row) {
            self.buckets[bucket].rows[slot] = REMOVED;
        }
    }

    #[cold]
    fn grow(&mut self) {
        let old = std::mem::replace(self, Self::with_capacity(self.used_slots * 3 / 2));
        for bucket in old.buckets {
            let slots = bucket
                .tags
                .into_iter()
                .flat_map(i32x4::to_array)
                .zip(bucket.rows);
            for (tag, row) in slots.filter(|&(tag, row)| tag != UNUSED && row != REMOVED) {
                self.insert(tag as u32, row, |_| false);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(585), failure_persistence: None, ..ProptestConfig::default() })]

        /// Five keys share each hash, and the hashes crowd the table's end, so that runs wrap around.
        #[test]
        fn it_behaves_as_a_map(steps in prop::collection::vec((0..60u32, any::<bool>()), 0..200)) {
            let hash = |key: u32| u32::MAX - (key / 5).pow(3) * 3_000_000;
            let mut index = Index::default();
            let mut model = HashMap::new();
            for (row, &(key, adds)) in (0..).zip(&steps) {
                if adds {
                    let earlier =
                        index.insert(hash(key), row, |other| steps[other as usize].0 == key);
                    prop_assert_eq!(earlier.unwrap_or(row), *model.entry(key).or_insert(row));
                } else {
                    index.remove(hash(key), model.remove(&key).unwrap_or(row));
                }
                for key in 0..60 {
                    prop_assert_eq!(
                        index.find(hash(key), |row| steps[row as usize].0 == key),
                        model.get(&key).copied()
                    );
                }
            }
        }
    }
}
