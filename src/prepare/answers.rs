//! Finds the rows and stations that a person's answers name.

use hashbrown::HashMap;

use super::export::Export;
use super::fleet::Fleet;
use super::preparation::{Preparation, ShipAnswer};
use super::row::{Answer, Row};
use crate::edition::keys::{key, value_key};
use crate::error::refuse;
use crate::identity::Key;
use crate::message::{Message, Remedy};
use crate::record::Field;
use crate::sameness::{Decider, Evidence, Pairs, Sameness};
use crate::say;
use crate::text::quoted;

type Holders = HashMap<Key, Vec<u32>>;

/// The current rows, and the fleet's stations, by each MMSI and call sign. A station without either goes by its name.
fn by_identity(rows: &[Row], fleet: &Fleet) -> [Holders; 2] {
    let mut found = [Holders::new(), Holders::new()];
    for (place, row) in (0..).zip(rows).filter(|(_, row)| row.is_current()) {
        for (_, key) in row.ship.identities() {
            found[0].entry(key).or_default().push(place);
        }
    }
    for station in fleet.stations() {
        let line = &fleet.list.rows[station as usize];
        let name = || key(&fleet.list.record(station), Field::NAME);
        for key in [
            line.mmsi,
            line.call_sign.or_else(|| line.mmsi.is_none().then(name)?),
        ]
        .into_iter()
        .flatten()
        {
            found[1].entry(key).or_default().push(station);
        }
    }
    found
}

fn holders<'h>(holders: &'h Holders, identity: &str) -> &'h [u32] {
    value_key(Field::CALL_SIGN, identity.trim())
        .and_then(|key| holders.get(&key))
        .map_or(&[], Vec::as_slice)
}

/// Marks the rows that are answered, and joins those that are listed ships with their stations.
/// Returns a warning for each answer that is not used.
pub(super) fn apply(
    preparation: &Preparation,
    export: &mut Export,
    fleet: &Fleet,
    pairs: &mut Pairs,
) -> Result<Vec<Message>, Message> {
    let answers = &preparation.answers;
    if answers.is_empty() {
        return Ok(Vec::new());
    }
    let [rows, stations] = by_identity(&export.rows, fleet);
    let mut joiner = Joiner {
        export,
        fleet,
        pairs,
        rows,
        stations,
    };
    let mut warnings = Vec::new();
    for answer in answers {
        match joiner.take(answer) {
            Ok(warning) => warnings.extend(warning),
            Err(cause) if preparation.is_for_page => {
                joiner.export.wrong_answers.push(answer.row.clone());
                warnings.push(cause);
            }
            Err(cause) => return Err(cause.with_remedy(Remedy::ChooseShip)),
        }
    }
    Ok(warnings)
}

struct Joiner<'j> {
    export: &'j mut Export,
    fleet: &'j Fleet<'j>,
    pairs: &'j mut Pairs,
    rows: Holders,
    stations: Holders,
}

impl Joiner<'_> {
    /// Whether a station has the name and the identities of a row.
    fn is_listed_as(&self, place: u32, station: u32) -> bool {
        let evidence = Evidence::of(
            &self.fleet.ship(station),
            &self.export.rows[place as usize].ship,
        );
        evidence.grade >= Sameness::Probable
            && evidence.agrees.contains(Field::NAME)
            && evidence.by_former.is_empty()
            && (evidence.differs - Field::SHIP_NUMBER).is_empty()
    }

    fn take(&mut self, answer: &ShipAnswer) -> Result<Option<Message>, Message> {
        let identity = quoted(&answer.row);
        let &[place] = holders(&self.rows, &answer.row) else {
            refuse!(
                answer_finds_no_one_row,
                identity,
                count = holders(&self.rows, &answer.row).len()
            );
        };
        let row = &self.export.rows[place as usize];
        if row.notes().answer.is_some() {
            refuse!(answered_twice, identity);
        }
        // The same answer after the change was made would undo it: two ships would swap their contacts.
        let mut own = row
            .ship
            .identities()
            .filter_map(|(_, key)| self.stations.get(&key))
            .flatten();
        // A boat that replaces another may have its name and identities, but not all its values.
        let has_values = |station: u32| {
            let listed = self.fleet.list.record(station);
            answer.station.is_some()
                || row
                    .record()
                    .filled()
                    .iter()
                    .all(|field| listed.get(field) == row.record().get(field))
        };
        let named = answer
            .station
            .as_deref()
            .map_or(&[][..], |listed| holders(&self.stations, listed));
        if own.any(|&station| {
            self.is_listed_as(place, station) && has_values(station) && named != [station]
        }) {
            return Ok(Some(say!(
                answer_not_needed,
                identity,
                place = self.export.place(place)
            )));
        }
        if let Some(listed) = &answer.station {
            self.pairs.join(self.station(listed, place)?, place);
        }
        self.export.rows[place as usize].decided_by = Some(Decider::Person);
        let answer = if answer.station.is_some() {
            Answer::SameShip
        } else {
            Answer::NewShip
        };
        self.export.rows[place as usize].notes_mut().answer = Some(answer);
        Ok(None)
    }

    /// The station with the identity `listed`, if the row at `place` can be it.
    fn station(&self, listed: &str, place: u32) -> Result<u32, Message> {
        let identity = quoted(listed);
        let &[station] = holders(&self.stations, listed) else {
            refuse!(
                answer_finds_no_one_station,
                identity,
                count = holders(&self.stations, listed).len()
            );
        };
        if self.pairs.old[station as usize].partner().is_some() {
            refuse!(answered_twice, identity);
        }
        let ship = self.fleet.label(station);
        let mut others = self
            .fleet
            .ship(station)
            .identities()
            .filter_map(|(_, key)| self.rows.get(&key))
            .flatten();
        if let Some(&other) =
            others.find(|&&other| other != place && self.is_listed_as(other, station))
        {
            refuse!(
                answer_names_taken_station,
                ship,
                place = self.export.place(other)
            );
        }
        let flag = self.export.rows[place as usize].administration;
        if flag.is_some() && flag != self.fleet.list.rows[station as usize].administration {
            refuse!(answer_crosses_flags, ship, place = self.export.place(place));
        }
        Ok(station)
    }
}
