//! The law of values: a sound listed value is never replaced by one that a rescuer cannot use.

use super::row::Row;
use crate::edition::keys::key;
use crate::input::nothing::is_unknown_name;
use crate::input::observation::Observation;
use crate::input::telephone::{TELEPHONES, dialled, has_few_digits, is_unusable, is_valid};
use crate::record::{Field, FieldSet, Record};
use crate::rules::prepare::{NOT_IN_PLAN, UNUSABLE};
use crate::rules::telephone::advice;
use crate::rules::{Faults, Settings, Severity, found};
use crate::text::is_exponent_form;

/// A user who has relaxed the rule gets the values as they are.
fn is_barred(field: Field, settings: &Settings) -> bool {
    settings.severity(&UNUSABLE, Some(field)) == Some(Severity::Error)
}

/// The telephone fields whose values cannot be dialled. One with an error stays for a person, if a number may be in it.
pub(super) fn unusable_telephones(record: &Record, faults: &Faults) -> FieldSet {
    let is_left_out = |&field: &Field| {
        let value = record.trimmed(field);
        let is_hopeless = has_few_digits(value) || is_exponent_form(value);
        let mut errors = faults.errors().filter(|fault| fault.field == Some(field));
        is_unusable(value)
            && is_barred(field, faults.settings)
            && errors.all(|fault| is_hopeless && fault.rule.severity == Severity::Error)
    };
    ((TELEPHONES & record.filled()) - faults.unknowable - faults.settings.layout.mandatory())
        .iter()
        .filter(is_left_out)
        .collect()
}

/// The field whose value would replace a sound one of `listed`.
pub(super) fn harmed_field(row: &Row, listed: &Record, settings: &Settings) -> Option<Field> {
    let name = listed.trimmed(Field::NAME);
    let is_nameless = row.notes().has_guessed_name
        || (row.has_faults && is_unknown_name(row.record().trimmed(Field::NAME)));
    if is_nameless
        && is_barred(Field::NAME, settings)
        && !is_unknown_name(name)
        && name.is_ascii()
        && key(&row.record(), Field::NAME) != key(listed, Field::NAME)
    {
        return Some(Field::NAME);
    }
    row.notes()
        .observations
        .iter()
        .find_map(|observation| match *observation {
            Observation::Unusable(field) if !is_unusable(listed.get(field)) => Some(field),
            _ => None,
        })
}

/// Warns of each new telephone number that only the whole numbering plan shows to be wrong.
pub(super) fn judge_new_telephones(record: &Record, listed: Option<&Record>, faults: &mut Faults) {
    for field in (TELEPHONES & record.filled()).iter() {
        let number = record.get(field);
        let is_new = listed.is_none_or(|listed| listed.get(field) != number);
        if is_new
            && faults.list.iter().all(|fault| fault.field != Some(field))
            && !is_valid(&dialled(number))
        {
            faults.add(&NOT_IN_PLAN, field, || {
                found!(country_has_no_such_number).help(advice(number))
            });
        }
    }
}
