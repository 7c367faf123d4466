//! Values that a submission erases from a station that stays.

use super::intake::{Intake, with_values};
use crate::message::{Message, all_of};
use crate::record::{Field, FieldSet, Record};
use crate::rules::submission::EMPTIES_FIELDS;
use crate::rules::{Faults, found};
use crate::sameness::{Evidence, Ship};
use crate::say;

pub(super) fn emptied(filled_before: FieldSet, record: &Record, faults: &Faults) -> FieldSet {
    filled_before - with_values(record) - faults.broken
}

pub(super) fn warn_of_emptied(emptied: FieldSet, help: Message, faults: &mut Faults) {
    let layout = &faults.settings.layout;
    let labels = || emptied.in_numeric_order().map(|field| layout.label(field));
    faults.add(&EMPTIES_FIELDS, None, || {
        found!(record_empties, list = all_of(labels())).help(help)
    });
}

impl Intake<'_> {
    /// The fields that a ship had, if its administration has suppressed it earlier in the submission.
    pub(super) fn suppressed_before(&self, ship: &Ship) -> Option<FieldSet> {
        [
            ship.mmsi,
            ship.call_sign,
            ship.former_call_sign,
            ship.imo_number,
        ]
        .into_iter()
        .filter_map(|key| self.suppressed.get(&key?))
        .find(|(before, _)| {
            before.administration == ship.administration
                && Evidence::of(before, ship).is_confirmed()
        })
        .map(|(_, filled)| *filled)
        .filter(|_| !self.is_new_ship(ship))
    }

    /// An S and an A of one ship are one change, and can erase what a rescue centre needs just as an M can.
    pub(super) fn judge_return(&self, record: &Record, ship: &Ship, faults: &mut Faults) {
        let Some(filled) = self.suppressed_before(ship) else {
            return;
        };
        let emptied = emptied(filled, record, faults);
        let vital = faults.settings.layout.restricted()
            | FieldSet::from_iter([Field::INMARSAT, Field::EPIRB_ID]);
        if !(emptied & vital).is_empty() {
            warn_of_emptied(emptied, say!(addition_inherits_nothing), faults);
        }
    }
}
