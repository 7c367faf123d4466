//! Finds the key that each listed station has: by the links, or by the earlier rows of that key.

use hashbrown::HashMap;
use rayon::prelude::*;

use super::contests::Withdrawn;
use super::export::Export;
use super::fleet::Fleet;
use super::links::{Form, Links, as_cell, check_of};
use super::row::{Contest, Row};
use crate::error::refuse;
use crate::message::Message;
use crate::sameness::{Evidence, Pairs, Sameness, Ship, ShipIndex};

/// Whose a station is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    /// The ship with its main row at this place.
    Row(u32),
    /// A key that this export does not have, by its first form in the links.
    Absent(u32),
}

/// The key of each station that has one.
#[derive(Default)]
pub(super) struct StationKeys {
    /// By station. Empty for an export without keys.
    owners: Vec<Option<Owner>>,
    /// The forms that next month's links still need.
    pub carried: Vec<Form>,
    /// The forms of the keys whose station is not listed as it was.
    unmatched: Vec<(Owner, Ship)>,
}

fn identities(ship: &Ship) -> Ship {
    Ship {
        mmsi: ship.mmsi,
        call_sign: ship.call_sign,
        ..Ship::default()
    }
}

fn has_marks_of(one: &Ship, other: &Ship) -> bool {
    let marks = |ship: &Ship| Ship {
        former_name: None,
        former_call_sign: None,
        beacon: None,
        ..*ship
    };
    marks(one) == marks(other)
}

/// A form that a station has exactly.
struct Claim {
    station: u32,
    form: u32,
    owner: Owner,
    /// Whether the whole record is as remembered, and then whether the key is current.
    rank: (bool, bool),
}

impl StationKeys {
    pub fn new(fleet: &Fleet, export: &Export) -> Self {
        let count = if export.is_keyed() {
            fleet.list.len()
        } else {
            0
        };
        Self {
            owners: vec![None; count],
            ..Self::default()
        }
    }

    pub fn of(&self, station: u32) -> Option<Owner> {
        *self.owners.get(station as usize)?
    }

    /// Each station that has the key of a row, with that row's place.
    pub fn with_rows(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..)
            .zip(&self.owners)
            .filter_map(|(station, owner)| match owner {
                Some(Owner::Row(place)) => Some((station, *place)),
                _ => None,
            })
    }

    /// Finds the stations that are listed as the links remember them. Returns the rows whose key leads to one
    /// station while their name and identities are another's.
    pub fn follow(
        &mut self,
        links: &Links,
        export: &Export,
        fleet: &Fleet,
        ships: &[Option<Ship>],
    ) -> Result<Vec<(u32, u32, Contest)>, Message> {
        let rows = &export.rows;
        let forms = &links.forms;
        let places: HashMap<_, u32> = (0..)
            .zip(rows)
            .filter_map(|(place, row)| Some((as_cell(row.key.as_deref()?), place)))
            .collect();
        let mut start = 0;
        let groups: Vec<std::ops::Range<u32>> = forms
            .chunk_by(|one, other| one.key() == other.key())
            .map(|group| {
                let first = start;
                start += group.len() as u32;
                first..start
            })
            .collect();
        let owner_of = |first: u32| {
            places
                .get(forms[first as usize].key())
                .map_or(Owner::Absent(first), |&place| Owner::Row(place))
        };
        let is_current =
            |owner| matches!(owner, Owner::Row(place) if rows[place as usize].is_current());
        let ship_of = |form: u32| Ship::of(&forms[form as usize].marks(), fleet.tables);
        let index = ShipIndex::new(ships.len(), |station| {
            ships[station as usize].as_ref().map(identities)
        });
        let claims_of = |group: &std::ops::Range<u32>| {
            let owner = owner_of(group.start);
            let mut claims = Vec::new();
            for form in group.clone() {
                let ship = ship_of(form);
                let sought = Ship {
                    call_sign: ship.call_sign.filter(|_| ship.mmsi.is_none()),
                    ..identities(&ship)
                };
                for station in index.sharing(&sought).filter(|&station| {
                    ships[station as usize].is_some_and(|listed| has_marks_of(&listed, &ship))
                }) {
                    let is_whole =
                        forms[form as usize].check() == Some(check_of(&fleet.list.record(station)));
                    claims.push(Claim {
                        station,
                        form,
                        owner,
                        rank: (is_whole, is_whole && is_current(owner)),
                    });
                }
            }
            claims
        };
        let mut claims: Vec<Claim> = groups.par_iter().flat_map_iter(claims_of).collect();
        claims.par_sort_unstable_by_key(|claim| (claim.station, claim.rank, claim.form));
        let mut is_matched = vec![false; forms.len()];
        for rivals in claims.chunk_by(|one, other| one.station == other.station) {
            let best = &rivals[rivals.len() - 1];
            if rivals
                .iter()
                .all(|claim| claim.rank < best.rank || claim.owner == best.owner)
            {
                self.owners[best.station as usize] = Some(best.owner);
                is_matched[best.form as usize] = true;
            }
        }
        // A list that has few of the ships may be the wrong file, and must not make the links forget them.
        let is_their_list =
            is_matched.iter().filter(|is_matched| **is_matched).count() * 2 > groups.len();
        for group in groups {
            let matched = group.clone().rfind(|&form| is_matched[form as usize]);
            if matched == Some(group.start)
                && group.len() == 1
                && places.contains_key(forms[group.start as usize].key())
            {
                continue;
            }
            let owner = owner_of(group.start);
            let is_needed = |form: &u32| match (matched, owner) {
                (Some(matched), Owner::Absent(_)) => *form >= matched,
                (Some(matched), Owner::Row(_)) => *form > matched,
                (None, Owner::Absent(_)) => !is_their_list || forms[*form as usize].is_sent(),
                (None, Owner::Row(_)) => !is_their_list || is_current(owner),
            };
            self.carried.extend(
                group
                    .clone()
                    .filter(is_needed)
                    .map(|form| forms[form as usize].clone()),
            );
            self.unmatched.extend(
                group
                    .filter(|_| matched.is_none())
                    .map(|form| (owner, ship_of(form))),
            );
        }
        self.strayed_rows(rows, ships, &index)
    }

    /// Refuses an export in which most keys point at other ships.
    fn strayed_rows(
        &self,
        rows: &[Row],
        ships: &[Option<Ship>],
        index: &ShipIndex,
    ) -> Result<Vec<(u32, u32, Contest)>, Message> {
        const LEAST_TO_STOP: usize = 3;
        let mut own = vec![None; rows.len()];
        self.with_rows()
            .for_each(|(station, place)| own[place as usize] = Some(station));
        let evidence = |station: u32, row: &Row| {
            Evidence::of(&ships[station as usize].unwrap_or_default(), &row.ship)
        };
        let strayed = |(place, row): (usize, &Row)| {
            if !row.is_open()
                || own[place]
                    .is_some_and(|station| evidence(station, row).grade > Sameness::Another)
            {
                return None;
            }
            let is_it = |&other: &u32| {
                let evidence = evidence(other, row);
                self.of(other).is_some()
                    && evidence.grade >= Sameness::Probable
                    && evidence.unchanged().contains(crate::Field::NAME)
            };
            Some((place, index.sharing(&identities(&row.ship)).find(is_it)?))
        };
        let strayed: Vec<(usize, u32)> = rows.par_iter().enumerate().filter_map(strayed).collect();
        let known = (0..rows.len())
            .filter(|&place| own[place].is_some() && rows[place].is_current())
            .count();
        let all = known
            + strayed
                .iter()
                .filter(|(place, _)| own[*place].is_none())
                .count();
        if strayed.len() >= LEAST_TO_STOP && strayed.len() * 2 > all {
            refuse!(keys_point_elsewhere, count = strayed.len(), all);
        }
        let contest = |(place, other): (usize, u32)| {
            Some((place as u32, own[place]?, Contest::KeyStrayed(other)))
        };
        Ok(strayed.into_iter().filter_map(contest).collect())
    }

    /// Gives a station the key whose rows alone, withdrawn or remembered, are probably it.
    pub fn infer(
        &mut self,
        export: &Export,
        ships: &[Option<Ship>],
        pairs: &Pairs,
        withdrawn: &Withdrawn,
    ) {
        if self.owners.is_empty() {
            return;
        }
        let is_probable = |listed: &Ship, ship: &Ship| {
            listed.administration == ship.administration
                && Evidence::of(listed, ship).grade >= Sameness::Probable
        };
        let remembered = ShipIndex::new(self.unmatched.len(), |place| {
            Some(self.unmatched[place as usize].1)
        });
        let only_key = |(station, ship): (usize, &Option<Ship>)| {
            let listed = ship.filter(|_| {
                self.owners[station].is_none() && pairs.old[station].partner().is_none()
            })?;
            let rows = withdrawn
                .like(&listed, export)
                .filter(|(_, evidence)| evidence.is_enough_to_withdraw());
            let forms = remembered
                .near(&listed)
                .map(|place| &self.unmatched[place as usize])
                .filter(|(_, ship)| is_probable(ship, &listed));
            let mut keys = rows
                .filter_map(|(place, _)| export.ship_of(place).map(Owner::Row))
                .chain(forms.map(|(owner, _)| *owner));
            let first = keys.next()?;
            keys.all(|other| other == first)
                .then_some((station, listed, first))
        };
        let found: Vec<(usize, Ship, Owner)> =
            ships.par_iter().enumerate().filter_map(only_key).collect();
        let index = ShipIndex::new(found.len(), |place| Some(found[place as usize].1));
        let rivalled = |(place, row): (usize, &Row)| {
            let near = (row.is_current() && row.key.is_some())
                .then(|| index.near(&row.ship))
                .into_iter()
                .flatten();
            let is_rivalled = |&other: &u32| {
                let (_, listed, owner) = &found[other as usize];
                *owner != Owner::Row(place as u32) && is_probable(listed, &row.ship)
            };
            near.filter(is_rivalled).collect::<Vec<_>>()
        };
        let rivalled: Vec<u32> = export
            .rows
            .par_iter()
            .enumerate()
            .flat_map_iter(rivalled)
            .collect();
        for (station, _, owner) in &found {
            self.owners[*station] = Some(*owner);
        }
        for place in rivalled {
            self.owners[found[place as usize].0] = None;
        }
    }
}
