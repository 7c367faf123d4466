//! Finds the station that a record of a submission means.

use super::draft::Station;
use super::intake::{IDENTITIES, Intake, mmsi_of};
use crate::edition::ShipLabel;
use crate::edition::keys::key_text;
use crate::error::Result;
use crate::identity::Key;
use crate::message::all_of;
use crate::record::{Field, Record};
use crate::rules::submission::{STATION_AMBIGUOUS, STATION_NOT_FOUND};
use crate::rules::{Faults, found};
use crate::sameness::Ship;
use crate::say;

impl Intake<'_> {
    pub fn holders(&mut self, record: &Record, from: Field, field: Field) -> Result<Vec<Station>> {
        let key = key_text(record, from);
        if key.is_empty() {
            Ok(Vec::new())
        } else {
            self.draft.find(field, &key)
        }
    }

    /// The unreadable line with the record's MMSI and its name or call sign, unless a station has that MMSI.
    pub fn unreadable_line_of(&mut self, record: &Record, ship: &Ship) -> Result<Option<i64>> {
        let is_it = |(id, keys): &&(i64, Vec<Key>)| {
            !self.replaced_lines.contains(id)
                && [ship.name, ship.call_sign]
                    .iter()
                    .flatten()
                    .any(|key| keys.contains(key))
        };
        let found = mmsi_of(ship)
            .and_then(|mmsi| self.unreadable.get(&mmsi)?.iter().find(is_it))
            .map(|(id, _)| *id);
        Ok(
            if found.is_some() && self.holders(record, Field::MMSI, Field::MMSI)?.is_empty() {
                found
            } else {
                None
            },
        )
    }

    /// The one station that an M or S means. Reports it if there is none, or more.
    pub fn target(
        &mut self,
        record: &Record,
        ship: &Ship,
        is_suppression: bool,
        faults: &mut Faults,
    ) -> Result<Option<Station>> {
        // An S may be as faulty as the record that it removes.
        let mut by = |field| {
            if is_suppression || !faults.is_broken(field) {
                self.holders(record, field, field)
            } else {
                Ok(Vec::new())
            }
        };
        let by_mmsi = by(Field::MMSI)?;
        let by_call_sign = by(Field::CALL_SIGN)?;
        let has_both = |station: &Station| {
            [&by_mmsi, &by_call_sign]
                .iter()
                .all(|found| found.iter().any(|other| other.id == station.id))
        };
        let mut found: Vec<Station> = by_mmsi
            .iter()
            .chain(by_call_sign.iter().filter(|station| !has_both(station)))
            .cloned()
            .collect();
        if found.is_empty() && !is_suppression && !faults.is_broken(Field::FORMER_CALL_SIGN) {
            found = self.holders(record, Field::FORMER_CALL_SIGN, Field::CALL_SIGN)?;
        }
        if is_suppression && ship.mmsi.is_none() && ship.call_sign.is_none() {
            let has_no_identity_either = |other: Ship| {
                other.mmsi.is_none()
                    && other.call_sign.is_none()
                    && other.administration == ship.administration
            };
            found = self.holders(record, Field::NAME, Field::NAME)?;
            found.retain(|station| has_no_identity_either(Ship::of(&station.record, self.tables)));
        }
        // Where the list itself holds an identity twice, a record must still be able to reach one holder.
        if found.len() > 1 {
            if let Some(identical) = found
                .iter()
                .find(|station| station.record.has_particulars_of(record))
            {
                found = vec![identical.clone()];
            } else if found.iter().any(has_both) {
                found.retain(has_both);
            }
        }
        let field = if ship.mmsi.is_some() {
            Field::MMSI
        } else {
            Field::CALL_SIGN
        };
        if found.len() > 1 {
            let word = || {
                found!(
                    record_finds_more_than,
                    list = all_of(
                        found
                            .iter()
                            .take(3)
                            .map(|station| ShipLabel::of(&station.record))
                    )
                )
            };
            faults.insist(&STATION_AMBIGUOUS, Some(field), word);
            return Ok(None);
        }
        if found.is_empty() && !IDENTITIES.iter().any(|&field| faults.is_broken(field)) {
            let help = if is_suppression {
                say!(may_been_suppressed_already)
            } else {
                say!(new_station_takes_after)
            };
            faults.add(&STATION_NOT_FOUND, field, || {
                found!(no_station_list_mmsi).help(help)
            });
        }
        Ok(found.pop())
    }
}
