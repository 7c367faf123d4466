//! Stations that are about to leave the list. One stays if a record that cannot be taken at its word may be that station.

use hashbrown::HashSet;

use super::evidence::{Evidence, Sameness};
use super::index::ShipIndex;
use super::ship::Ship;

pub(crate) struct Departures {
    ships: Vec<Ship>,
    /// Without administrations, since a faulty record may have none.
    index: ShipIndex,
    stays: Vec<bool>,
    crowds_that_stay: HashSet<u64>,
}

impl Ship {
    /// Whether a record that was rejected or held back is this station's namesake or better, or bears its MMSI or
    /// call sign. A record without an administration may be of any.
    pub fn may_be(&self, faulty: &Self) -> bool {
        let faulty = Self {
            administration: faulty.administration.or(self.administration),
            ..*faulty
        };
        self.shares_identity(&faulty) || Evidence::of(self, &faulty).grade >= Sameness::Namesake
    }
}

impl Departures {
    pub fn new(ships: Vec<Ship>) -> Self {
        Self {
            index: ShipIndex::new(ships.len(), |place| {
                Some(ships[place as usize].without_administration())
            }),
            stays: vec![false; ships.len()],
            crowds_that_stay: HashSet::new(),
            ships,
        }
    }

    /// Keeps the stations that share a mark with `record` and pass `test`, and returns the places of those that were
    /// not kept before. A crowd that shares a mark is kept whole.
    pub fn keep(&mut self, record: &Ship, test: impl Fn(u32, &Ship) -> bool) -> Vec<u32> {
        let mut kept = Vec::new();
        for holders in self.index.holders(&record.without_administration()) {
            let crowd = holders.crowd();
            if crowd.is_some_and(|crowd| !self.crowds_that_stay.insert(crowd)) {
                continue;
            }
            for place in holders.records() {
                let stays = &mut self.stays[place as usize];
                if !*stays && (crowd.is_some() || test(place, &self.ships[place as usize])) {
                    *stays = true;
                    kept.push(place);
                }
            }
        }
        kept
    }
}
