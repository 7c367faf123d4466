//! Pairs the changed records of two editions.

use super::batches::map_in_batches;
use crate::edition::Edition;
use crate::record::Field;
use crate::sameness::{Decider, Evidence, Link, Pairs, Sameness, Ship, pair};
use crate::tables::Tables;

/// A record that is not in the other edition as it stands.
#[derive(Clone, Copy)]
pub(crate) struct Changed {
    pub row: u32,
    pub ship: Ship,
    /// Its index on the other side.
    pub partner: Option<usize>,
}

pub(crate) struct Matching {
    pub old: Vec<Changed>,
    pub new: Vec<Changed>,
}

impl Matching {
    #[cfg(feature = "register")]
    pub fn new(old: &Edition, new: &Edition, tables: &Tables) -> Self {
        Self::of_rows(
            [old, new],
            &super::identical::without_identical(old, new),
            tables,
        )
    }

    /// Pairs some rows of each edition.
    pub fn of_rows(
        [old, new]: [&Edition; 2],
        [old_rows, new_rows]: &[Vec<u32>; 2],
        tables: &Tables,
    ) -> Self {
        let changed = |edition: &Edition, rows: &[u32]| {
            let changed = |&row: &u32| Changed {
                row,
                ship: Ship::of(&edition.record(row), tables),
                partner: None,
            };
            map_in_batches(
                rows,
                |batch| edition.prefetch(batch.iter().copied()),
                changed,
            )
        };
        let mut matching = Self {
            old: changed(old, old_rows),
            new: changed(new, new_rows),
        };
        let pairs = matching.pair_the_rest(|evidence| match evidence.grade {
            Sameness::Namesake => evidence.differs.is_empty(),
            grade => grade >= Sameness::Possible,
        });
        for (side, pairs) in [
            (&mut matching.old, pairs.old),
            (&mut matching.new, pairs.new),
        ] {
            for (changed, link) in side.iter_mut().zip(pairs) {
                changed.partner = link.partner().map(|index| index as usize);
            }
        }
        matching
    }

    fn pair_the_rest(&self, accepts: fn(&Evidence) -> bool) -> Pairs {
        let unpaired = |changed: &Changed| changed.partner.is_none().then_some(changed.ship);
        let mut pairs = Pairs::free(self.old.len(), self.new.len());
        pair(
            &mut pairs,
            |index| unpaired(&self.old[index as usize]),
            |index| unpaired(&self.new[index as usize]),
            |_, _, evidence| accepts(evidence),
        );
        pairs
    }

    /// The old and the new record of the namesakes that are left over, one on each side.
    pub fn namesakes(&self) -> impl Iterator<Item = [&Changed; 2]> {
        let pairs = self.pair_the_rest(|evidence| evidence.grade == Sameness::Namesake);
        let pair = |(link, new): (Link, _)| Some([&self.old[link.partner()? as usize], new]);
        pairs.new.into_iter().zip(&self.new).filter_map(pair)
    }
}

/// The strongest of what pairs two records, as `matched_by` names it.
pub(super) fn matched_by(evidence: &Evidence) -> &'static str {
    let has = |field| evidence.unchanged().contains(field);
    match evidence.decided_by {
        Some(Decider::ImoNumber) => "imo-number",
        _ if has(Field::MMSI) && has(Field::CALL_SIGN) => "mmsi-and-call-sign",
        _ if has(Field::MMSI) => "mmsi",
        _ if has(Field::CALL_SIGN) => "call-sign",
        Some(Decider::FormerCallSign) => "former-call-sign",
        _ if has(Field::NAME) && evidence.differs.is_empty() => "name",
        _ if evidence.agrees.contains(Field::NAME) && evidence.differs.is_empty() => "former-name",
        _ if has(Field::SHIP_NUMBER) => "national-number",
        _ => "beacon",
    }
}
