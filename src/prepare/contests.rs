//! Finds the pairs that the marks have made and that the rest of the export puts in doubt.

use hashbrown::{HashMap, HashSet};
use rayon::prelude::*;

use super::export::Export;
use super::held_back::is_held_back_file;
use super::result::RowOutcome;
use super::row::{Contest, Status};
use crate::edition::ShipLabel;
use crate::identity::Key;
use crate::message::Message;
use crate::record::Field;
use crate::sameness::{Evidence, Link, Pairs, Sameness, Ship, ShipIndex};
use crate::say;

/// The withdrawn rows of an export, by their marks.
pub(super) struct Withdrawn(ShipIndex);

impl Withdrawn {
    pub fn of(export: &Export) -> Self {
        Self(ShipIndex::new(export.rows.len(), |place| {
            let row = &export.rows[place as usize];
            (row.outcome == Some(RowOutcome::Withdrawn) && row.status == Status::Withdrawn)
                .then_some(row.ship)
        }))
    }

    /// Those that are possibly this station.
    pub fn like(&self, station: &Ship, export: &Export) -> impl Iterator<Item = (u32, Evidence)> {
        let ship = |place: u32| &export.rows[place as usize].ship;
        self.0
            .near(station)
            .filter(move |&place| ship(place).administration == station.administration)
            .map(move |place| (place, Evidence::of(station, ship(place))))
            .filter(|(_, evidence)| evidence.grade >= Sameness::Possible)
    }
}

pub(super) struct Review<'r> {
    export: &'r Export,
    /// By station. None for one whose row is beyond doubt.
    ships: &'r [Option<Ship>],
    pairs: &'r Pairs,
    withdrawn: &'r Withdrawn,
    /// Whether a station has the key of a ship in the export, so that no other row can be it.
    has_key: &'r (dyn Fn(u32) -> bool + Sync),
    /// Each row and station of a pair that is loose, or in which a mark differs.
    changed: Vec<(u32, u32, Evidence)>,
}

/// A name within its administration.
type Name = (Option<Key>, Option<Key>);
type Named = HashMap<Name, Vec<u32>>;

fn name_of(ship: &Ship) -> Name {
    (ship.name, ship.administration)
}

/// Whether a pair leaves room for another record to be that ship.
fn is_loose(evidence: &Evidence) -> bool {
    evidence.grade == Sameness::Possible && !evidence.agrees.contains(Field::SHIP_NUMBER)
}

/// Whether a pair gives its station a new name, with no number to vouch for that.
fn is_renaming(evidence: &Evidence) -> bool {
    evidence.differs.contains(Field::NAME)
        && evidence.grade < Sameness::Certain
        && !evidence.agrees.contains(Field::SHIP_NUMBER)
}

impl<'r> Review<'r> {
    pub fn new(
        export: &'r Export,
        ships: &'r [Option<Ship>],
        pairs: &'r Pairs,
        withdrawn: &'r Withdrawn,
        has_key: &'r (dyn Fn(u32) -> bool + Sync),
    ) -> Self {
        let changed = |(place, link): (usize, &Link)| {
            let station = link.partner()?;
            let evidence = Evidence::of(&ships[station as usize]?, &export.rows[place].ship)
                .overruled(export.rows[place].decided_by);
            (!evidence.differs.is_empty() || is_loose(&evidence)).then_some((
                place as u32,
                station,
                evidence,
            ))
        };
        let changed = pairs
            .new
            .par_iter()
            .enumerate()
            .filter_map(changed)
            .collect();
        Self {
            export,
            ships,
            pairs,
            withdrawn,
            has_key,
            changed,
        }
    }

    fn row(&self, place: u32) -> &Ship {
        &self.export.rows[place as usize].ship
    }

    fn station(&self, station: u32) -> Ship {
        self.ships[station as usize].unwrap_or_default()
    }

    fn unpaired_rows(&self) -> impl Iterator<Item = u32> {
        let rows = (0..).zip(&self.pairs.new).zip(&self.export.rows);
        rows.filter(|((_, link), row)| link.partner().is_none() && row.is_open())
            .map(|((place, _), _)| place)
    }

    fn unpaired_stations(&self) -> impl Iterator<Item = u32> {
        let stations = (0..).zip(&self.pairs.old).zip(self.ships);
        stations
            .filter(|((station, link), ship)| {
                link.partner().is_none() && ship.is_some() && !(self.has_key)(*station)
            })
            .map(|((station, _), _)| station)
    }

    /// The rows and the stations of the pairs that pass `test`, and the unpaired ones if they are wanted, by their names.
    fn named(&self, test: fn(&Evidence) -> bool, with_unpaired: bool) -> [Named; 2] {
        let pairs = || self.changed.iter().filter(|(.., evidence)| test(evidence));
        let mut names = [Named::new(), Named::new()];
        let rows = with_unpaired
            .then(|| self.unpaired_rows())
            .into_iter()
            .flatten();
        for place in rows.chain(pairs().map(|pair| pair.0)) {
            names[0]
                .entry(name_of(self.row(place)))
                .or_default()
                .push(place);
        }
        let stations = with_unpaired
            .then(|| self.unpaired_stations())
            .into_iter()
            .flatten();
        for station in stations.chain(pairs().map(|pair| pair.1)) {
            names[1]
                .entry(name_of(&self.station(station)))
                .or_default()
                .push(station);
        }
        names
    }

    /// A withdrawn row that is probably the station, and neither the row's own old licence nor one from before a new name.
    fn withdrawn_witness(&self, place: u32, listed: &Ship, is_loose: bool) -> Option<u32> {
        let is_witness = |(other, evidence): &(u32, Evidence)| {
            let name = self.row(*other).name;
            let is_known_name =
                name.is_some() && [self.row(place).name, listed.former_name].contains(&name);
            let is_own = self.export.ship_of(*other) == Some(place);
            !is_own
                && evidence.grade >= Sameness::Probable
                && (is_loose || name == listed.name || !is_known_name)
        };
        self.withdrawn
            .like(listed, self.export)
            .find(is_witness)
            .map(|(other, _)| other)
    }

    /// Each contested row with the station that it may be, and a warning for each new name that another row makes doubtful.
    pub fn contests(
        &self,
        label: impl Fn(u32) -> ShipLabel,
    ) -> (Vec<(u32, u32, Contest)>, Vec<Message>) {
        let loose = self.named(is_loose, true);
        let renamed = self.named(is_renaming, false);
        let first = |names: &Named, ship: &Ship| names.get(&name_of(ship)).map(|all| all[0]);
        let lacks_rows = is_held_back_file(&self.export.source);
        let mut contests = Vec::new();
        let mut warnings = Vec::new();
        let mut claimants = HashMap::new();
        for &(place, station, evidence) in self.changed.iter().filter(|pair| is_renaming(&pair.2)) {
            let listed = self.station(station);
            let is_loose = is_loose(&evidence);
            let row_with_name = first(&loose[0], &listed);
            if row_with_name.is_some() && is_loose {
                claimants.insert(name_of(&listed), (station, place));
            }
            // Ships that seem to exchange their names have more likely exchanged their identities.
            let exchange = first(&renamed[0], &listed).and(first(&renamed[1], self.row(place)));
            let contest = self
                .withdrawn_witness(place, &listed, is_loose)
                .map(Contest::Withdrawn)
                .or(row_with_name.filter(|_| is_loose).map(Contest::RowHasName))
                .or(first(&loose[1], self.row(place))
                    .filter(|_| is_loose)
                    .or(exchange)
                    .map(Contest::StationHasName))
                .or(lacks_rows.then_some(Contest::RowsMissing));
            match (contest, row_with_name) {
                (Some(contest), _) => contests.push((place, station, contest)),
                (None, Some(other)) => warnings.push(say!(
                    renamed_beside_namesake,
                    ship = label(station),
                    place = self.export.place(place),
                    other = self.export.place(other)
                )),
                (None, None) => {}
            }
        }
        // If a row with the station's name were added, next month nothing would contest the other.
        for (name, (station, claimant)) in claimants {
            contests.extend(
                loose[0][&name]
                    .iter()
                    .map(|&place| (place, station, Contest::RowHasIdentity(claimant))),
            );
        }
        contests.extend(self.halves_of_swaps(&loose[1]));
        for (place, link) in (0..).zip(&self.pairs.new) {
            if let Link::Tied(station) = *link {
                contests.push((place, station, Contest::Tie));
            }
        }
        (contests, warnings)
    }

    /// The unpaired rows whose namesake has lost its call sign to a row that is a listed ship.
    fn halves_of_swaps(&self, stations_named: &Named) -> Vec<(u32, u32, Contest)> {
        let is_open = |station: &u32| self.pairs.old[*station as usize].partner().is_none();
        let namesake = |place: u32| {
            let mut named = stations_named
                .get(&name_of(self.row(place)))?
                .iter()
                .take(2)
                .copied()
                .filter(is_open);
            named
                .find(|&station| {
                    self.withdrawn
                        .like(&self.station(station), self.export)
                        .next()
                        .is_none()
                        && Evidence::of(&self.station(station), self.row(place)).grade
                            == Sameness::Namesake
                })
                .and_then(|station| Some((self.station(station).call_sign?, (place, station))))
        };
        let by_call_sign: Vec<(Key, (u32, u32))> =
            self.unpaired_rows().filter_map(namesake).collect();
        let wanted: HashSet<Key> = by_call_sign
            .iter()
            .map(|(call_sign, _)| *call_sign)
            .collect();
        let paired = (0..)
            .zip(&self.pairs.new)
            .filter(|(_, link)| !wanted.is_empty() && link.partner().is_some());
        let takers: HashMap<Key, u32> = paired
            .filter_map(|(place, _)| {
                Some((
                    self.row(place)
                        .call_sign
                        .filter(|key| wanted.contains(key))?,
                    place,
                ))
            })
            .collect();
        let contest = |(call_sign, (place, station))| {
            Some((
                place,
                station,
                Contest::RowHasIdentity(*takers.get(&call_sign)?),
            ))
        };
        by_call_sign.into_iter().filter_map(contest).collect()
    }

    /// Warns where many ships take each other's values, as when a column is sorted by itself or has slipped by a row.
    pub fn slipped_columns(&self) -> impl Iterator<Item = Message> {
        const MANY: usize = 10;
        type Value = fn(&Ship) -> Option<Key>;
        let marks: [(Field, Value); 3] = [
            (Field::NAME, |ship| ship.name),
            (Field::CALL_SIGN, |ship| ship.call_sign),
            (Field::MMSI, |ship| ship.mmsi),
        ];
        marks.into_iter().filter_map(|(field, value)| {
            let changed = || {
                self.changed
                    .iter()
                    .filter(|(.., evidence)| evidence.differs.contains(field))
            };
            let given_up: HashSet<_> = changed().map(|pair| value(&self.station(pair.1))).collect();
            let count = changed()
                .filter(|pair| given_up.contains(&value(self.row(pair.0))))
                .count();
            (count >= MANY && count * 2 > changed().count())
                .then(|| say!(column_may_have_slipped, count, field = field.label()))
        })
    }
}
