//! Pairs the records of two lists, the best pairs first.

use std::cmp::Reverse;

use rayon::prelude::*;

use super::evidence::Evidence;
use super::index::ShipIndex;
use super::ship::Ship;

/// What the pairing made of a record. The numbers are places in the other list.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Link {
    #[default]
    Free,
    Paired(u32),
    /// It and this record are one of several equally good pairs, so none is made.
    Tied(u32),
}

impl Link {
    pub fn partner(self) -> Option<u32> {
        match self {
            Self::Paired(other) => Some(other),
            Self::Free | Self::Tied(_) => None,
        }
    }
}

/// A link for each record of the two lists.
pub(crate) struct Pairs {
    pub old: Vec<Link>,
    pub new: Vec<Link>,
}

impl Pairs {
    pub fn free(old: usize, new: usize) -> Self {
        Self {
            old: vec![Link::Free; old],
            new: vec![Link::Free; new],
        }
    }

    pub fn join(&mut self, old: u32, new: u32) {
        self.old[old as usize] = Link::Paired(new);
        self.new[new as usize] = Link::Paired(old);
    }

    fn are_free(&self, (old, new): (u32, u32)) -> bool {
        self.old[old as usize] == Link::Free && self.new[new as usize] == Link::Free
    }

    /// Makes those of some equally good pairs that have no rival among them.
    fn settle(&mut self, mut pairs: Vec<(u32, u32)>) {
        pairs.retain(|&pair| self.are_free(pair));
        let mut contested = Vec::new();
        for &(old, new) in &pairs {
            if self.are_free((old, new)) {
                self.join(old, new);
            } else {
                contested.push((old, new));
            }
        }
        for (old, new) in contested {
            if let Some(rival) = self.old[old as usize].partner() {
                self.new[rival as usize] = Link::Tied(old);
            }
            if let Some(rival) = self.new[new as usize].partner() {
                self.old[rival as usize] = Link::Tied(new);
            }
            self.old[old as usize] = Link::Tied(new);
            self.new[new as usize] = Link::Tied(old);
        }
    }
}

/// Pairs the free records that `old` and `new` give, where `accepts` allows it for their places.
pub(crate) fn pair(
    links: &mut Pairs,
    old: impl Fn(u32) -> Option<Ship> + Sync,
    new: impl Fn(u32) -> Option<Ship> + Sync,
    accepts: impl Fn(u32, u32, &Evidence) -> bool + Sync,
) {
    // Every good pair shares more than a name. Among the few records that are then left, names are seldom crowded.
    for finds_names in [false, true] {
        let searched = |ship: Ship| Ship {
            name: ship.name.filter(|_| finds_names),
            former_name: ship.former_name.filter(|_| finds_names),
            ..ship
        };
        let index = ShipIndex::new(links.old.len(), |place| {
            (links.old[place as usize] == Link::Free).then(|| old(place).map(searched))?
        });
        let (old, accepts) = (&old, &accepts);
        let candidates = |(place, ship): (u32, Ship)| {
            let mut others: Vec<u32> = index.sharing(&searched(ship)).collect();
            others.sort_unstable();
            others.dedup();
            others.into_iter().filter_map(move |other| {
                let listed = old(other)?;
                let evidence = Evidence::of(&listed, &ship);
                accepts(other, place, &evidence).then(|| (Reverse(evidence.rank()), (other, place)))
            })
        };
        let mut pairs: Vec<_> = (0..links.new.len() as u32)
            .into_par_iter()
            .filter(|&place| links.new[place as usize] == Link::Free)
            .filter_map(|place| Some((place, new(place)?)))
            .flat_map_iter(candidates)
            .collect();
        pairs.par_sort_by_key(|(rank, _)| *rank);
        for equals in pairs.chunk_by(|one, other| one.0 == other.0) {
            links.settle(equals.iter().map(|(_, pair)| *pair).collect());
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::identity::Key;
    use crate::sameness::Sameness;

    fn ships() -> impl Strategy<Value = Vec<Ship>> {
        let ship = prop::array::uniform5("[A-D]?").prop_map(|marks| {
            let [name, call_sign, mmsi, national_number, former_call_sign] =
                marks.map(|text| Key::of(&text));
            Ship {
                name,
                call_sign,
                mmsi,
                national_number,
                former_call_sign,
                ..Ship::default()
            }
        });
        prop::collection::vec(ship, 0..6)
    }

    /// The pairs by comparing every record with every other.
    fn by_trying_all(old: &[Ship], new: &[Ship]) -> Vec<Option<u32>> {
        let mut open: Vec<_> = (0..old.len())
            .flat_map(|one| (0..new.len()).map(move |other| (one, other)))
            .map(|(one, other)| (Evidence::of(&old[one], &new[other]).rank(), one, other))
            .filter(|(rank, ..)| rank.0 >= Sameness::Possible)
            .collect();
        let mut partners = vec![None; new.len()];
        while let Some(best) = open.iter().map(|pair| pair.0).max() {
            let equals: Vec<_> = open.iter().copied().filter(|pair| pair.0 == best).collect();
            let rivals = |one, other| {
                equals
                    .iter()
                    .filter(|pair| pair.1 == one || pair.2 == other)
                    .count()
            };
            for &(_, one, other) in equals.iter().filter(|pair| rivals(pair.1, pair.2) == 1) {
                partners[other] = Some(one as u32);
            }
            open.retain(|pair| rivals(pair.1, pair.2) == 0);
        }
        partners
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(585), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_best_pairs_are_made_and_a_tie_pairs_nothing(old in ships(), new in ships()) {
            let mut links = Pairs::free(old.len(), new.len());
            pair(
                &mut links,
                |place| Some(old[place as usize]),
                |place| Some(new[place as usize]),
                |_, _, evidence| evidence.grade >= Sameness::Possible,
            );
            let partners: Vec<_> = links.new.iter().map(|link| link.partner()).collect();
            prop_assert_eq!(partners, by_trying_all(&old, &new));
        }
    }
}
