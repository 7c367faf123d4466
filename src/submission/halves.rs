//! An S and an A of one ship are one change, which is applied whole or not at all.

use crate::sameness::{Departures, Evidence, Sameness, Ship};

/// The input, counted from 0, and the line in it.
pub(super) type Spot = (usize, u32);

/// What a run has seen of suppressions and additions.
#[derive(Default)]
pub(super) struct Halves {
    /// The stations that were suppressed.
    pub suppressed: Vec<(Spot, Ship)>,
    pub added: Vec<Ship>,
    /// The additions that were rejected, each with its line.
    pub rejected: Vec<(u32, Ship)>,
}

impl Halves {
    /// Each S that a rejected A belongs to, with the line of that A.
    pub fn orphans(&self) -> Vec<(Spot, u32)> {
        if self.rejected.is_empty() {
            return Vec::new();
        }
        let mut departures =
            Departures::new(self.suppressed.iter().map(|(_, ship)| *ship).collect());
        // A ship that an accepted A brings back has not left. Its name alone cannot show that.
        for ship in &self.added {
            let unnamed = Ship {
                name: None,
                former_name: None,
                ..*ship
            };
            departures.keep(&unnamed, |_, station| {
                Evidence::of(station, ship).grade >= Sameness::Probable
            });
        }
        let mut orphans = Vec::new();
        for (line, ship) in &self.rejected {
            let kept = departures.keep(ship, |_, station| station.may_be(ship));
            orphans.extend(
                kept.into_iter()
                    .map(|index| (self.suppressed[index as usize].0, *line)),
            );
        }
        orphans
    }
}
