//! Words the faults that a row has through other rows and through the list.

use super::export::Export;
use super::fleet::Fleet;
use super::row::{Contest, Hold, Row};
use crate::diff::changed_fields;
use crate::edition::keys::key;
use crate::message::{Remedy, all_of};
use crate::record::{Field, FieldSet};
use crate::rules::ledger::{CALL_SIGN_DUPLICATE, MMSI_DUPLICATE};
use crate::rules::prepare::{
    CONTESTED, CUT_OFF, FORMER_OWNERS_CONTACTS, KEY_MISSING, KEY_ROWS_INCOMPLETE,
    KEY_VALUES_DIFFER, KEY_WITHOUT_SHIP, NAMESAKE_ADDED, UNUSABLE,
};
use crate::rules::submission::{IDENTITY_IN_USE, OTHER_SHIP};
use crate::rules::value::WITHHELD;
use crate::rules::{Faults, found};
use crate::sameness::Sameness;
use crate::say;
use crate::text::quoted;

/// Warns where a notified row keeps values that may be another's, or lacks those that may be its own.
pub(super) fn judge_inheritance(row: &Row, fleet: &Fleet, faults: &mut Faults) {
    let layout = &faults.settings.layout;
    let labels =
        |fields: FieldSet| all_of(fields.in_numeric_order().map(|field| layout.label(field)));
    let Some(station) = row.station else {
        let is_namesake =
            |station: &&u32| fleet.evidence(**station, row).grade >= Sameness::Namesake;
        if let Some(&station) = row.notes().lookalikes.iter().find(is_namesake) {
            let kept = fleet.list.record(station).filled()
                - row.record().filled()
                - Field::MMSI
                - Field::CALL_SIGN;
            let fields: FieldSet = kept
                .iter()
                .filter(|&field| field.is_rescue_data() || layout.restricted().contains(field))
                .collect();
            faults.add(&NAMESAKE_ADDED, None, || {
                let ship = fleet.label(station);
                let fact = if fields.is_empty() {
                    found!(added_beside_namesake, ship)
                } else {
                    found!(
                        added_without_namesakes_values,
                        ship,
                        fields = labels(fields)
                    )
                };
                fact.help(say!(say_if_same_ship))
            });
        }
        return;
    };
    let listed = fleet.list.record(station);
    // The Bureau sees the listed values that the row keeps, and so cannot tell how little links the two.
    if fleet.evidence(station, row).is_unconfirmed() {
        faults.add(&OTHER_SHIP, None, || {
            found!(taken_for_new_name, ship = fleet.label(station))
                .help(say!(other_ship_needs_number))
        });
    }
    let contacts = row.silent & listed.filled() & layout.restricted();
    let owners = key(&listed, Field::OWNER).zip(key(&row.record(), Field::OWNER));
    if !contacts.is_empty() && owners.is_some_and(|(old, new)| old != new) {
        faults.add(&FORMER_OWNERS_CONTACTS, None, || {
            found!(new_owner_keeps_contacts, fields = labels(contacts)).help(say!(ask_new_owner))
        });
    }
}

pub(super) fn judge_hold(row: &Row, export: &Export, fleet: &Fleet, faults: &mut Faults) {
    let layout = &faults.settings.layout;
    let key = quoted(row.key.as_deref().unwrap_or_default());
    let conflicts = row.notes().conflicts.iter().map(|(field, values)| {
        let is_withheld = faults.settings.withheld(&row.record()).contains(*field);
        let value = |(line, value): &(u32, String)| {
            say!(
                value_in_place,
                value = quoted(if is_withheld { WITHHELD } else { value }),
                place = export.source.place(*line)
            )
        };
        let mut own = Faults::new(faults.settings, true);
        own.insist(&KEY_VALUES_DIFFER, Some(*field), || {
            found!(
                key_has_values,
                key,
                values = all_of(values.iter().take(5).map(value))
            )
            .help(say!(make_rows_agree))
        });
        own.list
    });
    let conflicts: Vec<_> = conflicts.flatten().collect();
    faults.list.extend(conflicts);
    match row.notes().hold {
        None | Some(Hold::Conflict) => {}
        Some(Hold::Unusable(field)) => faults.insist(&UNUSABLE, Some(field), || {
            let listed = row
                .station
                .map(|station| fleet.label(station).name)
                .unwrap_or_default();
            match field {
                Field::NAME if row.notes().has_guessed_name => {
                    found!(guess_would_rename, listed = quoted(&listed))
                        .help(say!(spell_name_yourself))
                }
                Field::NAME => found!(name_would_be_unknown, listed = quoted(&listed)),
                _ => found!(unusable_would_replace).help(say!(mend_or_omit, field)),
            }
        }),
        Some(Hold::CutOff(field)) => faults.insist(&CUT_OFF, Some(field), || {
            found!(file_stops_in_value).help(say!(export_again_or_end_line))
        }),
        Some(Hold::NoKey) => faults.insist(&KEY_MISSING, None, || {
            found!(row_has_no_key).help(say!(give_row_its_key))
        }),
        Some(Hold::NoShip) => faults.insist(&KEY_WITHOUT_SHIP, None, || {
            found!(key_has_no_ship, key).help(say!(add_ship_or_delete_rows))
        }),
        Some(Hold::NotInTable(table)) => faults.insist(&KEY_ROWS_INCOMPLETE, None, || {
            found!(
                key_not_in_table,
                key,
                name = quoted(&export.source.tables[table].table.name)
            )
            .help(say!(give_ship_a_row))
        }),
        Some(Hold::UnreadableRow(line)) => faults.insist(&KEY_ROWS_INCOMPLETE, None, || {
            found!(
                key_on_unreadable_row,
                key,
                place = export.source.place(line)
            )
            .help(say!(mend_that_row))
        }),
        Some(Hold::SharesIdentity { field, row: other }) => {
            let differing = changed_fields(
                &row.record(),
                &export.rows[other as usize].record(),
                faults.settings,
            );
            let fields = all_of(differing.iter().map(|change| layout.label(change.field)));
            let place = export.place(other);
            let value = quoted(row.record().trimmed(field));
            let rule = if field == Field::MMSI {
                &MMSI_DUPLICATE
            } else {
                &CALL_SIGN_DUPLICATE
            };
            faults.insist(rule, Some(field), || {
                let fact = match differing.len() {
                    0 => found!(identity_on_other_row, place, field = field.words(), value),
                    _ => found!(
                        identity_on_differing_row,
                        place,
                        field = field.words(),
                        value,
                        fields
                    ),
                };
                fact.help(say!(keep_right_row))
            });
        }
        Some(Hold::Waits { field, station }) => {
            faults.insist(&IDENTITY_IN_USE, Some(field), || {
                let value = row.record().trimmed(field).to_owned();
                found!(
                    identity_of_staying_station,
                    field = field.words(),
                    value,
                    ship = fleet.label(station)
                )
                .help(say!(settle_other_row_first))
            })
        }
        Some(Hold::Contested { station, contest }) => faults.insist(&CONTESTED, None, || {
            let ship = fleet.label(station);
            let fact = match contest {
                Contest::Tie => found!(contested_by_tie, ship),
                Contest::Withdrawn(other) => found!(
                    contested_by_withdrawn_row,
                    ship,
                    place = export.place(other)
                ),
                Contest::RowHasName(other) => {
                    found!(contested_by_row, ship, place = export.place(other))
                }
                Contest::StationHasName(other) => {
                    found!(contested_by_station, ship, other = fleet.label(other))
                }
                Contest::RowHasIdentity(other) => {
                    found!(contested_namesake, ship, place = export.place(other))
                }
                Contest::KeyStrayed(other) => {
                    found!(contested_by_key, ship, other = fleet.label(other))
                }
                Contest::RowsMissing => found!(contested_without_other_rows, ship),
            };
            fact.help(say!(say_same_or_new_ship).with_remedy(Remedy::ChooseShip))
        }),
    }
}
