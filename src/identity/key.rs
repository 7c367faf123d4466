//! A name or identity as one integer, so that matching needs no strings.

use std::hash::BuildHasher;
use std::num::NonZeroU64;

use foldhash::quality::FixedState;

use super::mmsi::Mmsi;

/// Up to ten digits and capitals are packed exactly. Anything else is hashed to 63 bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Key(NonZeroU64);

impl Key {
    /// None for empty text.
    #[inline(always)]
    pub fn of(text: &str) -> Option<Self> {
        Self::packed(text).or_else(|| {
            let hash = || NonZeroU64::new(FixedState::with_seed(585).hash_one(text) | 1 << 63);
            if text.is_empty() {
                None
            } else {
                hash().map(Self)
            }
        })
    }

    /// None unless `text` is one to ten digits and capitals.
    #[inline(always)]
    pub fn packed(text: &str) -> Option<Self> {
        if text.len() > 10 {
            return None;
        }
        let mut packed = 0;
        for rank in text.bytes().map(crate::text::rank) {
            if rank == 0 {
                return None;
            }
            packed = packed << 6 | u64::from(rank);
        }
        NonZeroU64::new(packed).map(Self)
    }

    /// The MMSI, if the key is nine digits.
    pub fn mmsi(self) -> Option<Mmsi> {
        let digit = |place: u32| {
            (self.bits() >> (6 * place) & 63)
                .checked_sub(1)
                .filter(|&digit| digit < 10)
        };
        let number = (0..9)
            .rev()
            .try_fold(0, |number, place| Some(number * 10 + digit(place)?))?;
        (self.bits() >> 54 == 0).then_some(Mmsi(number as u32))
    }

    pub fn bits(self) -> u64 {
        self.0.get()
    }
}
