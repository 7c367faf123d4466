//! Telephone and fax numbers. No message quotes one, since they are restricted.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, OUR_CHOICE, rules};
use crate::input::telephone::{
    TELEPHONES, dialled, has_few_digits, is_international, is_possible, tidied,
};
use crate::message::{Message, Remedy};
use crate::record::Field;
use crate::say;

pub(super) const LIBPHONENUMBER: &str =
    "The circular is silent. The rule rests on libphonenumber's data.";

rules! {
    NO_COUNTRY_CODE "telephone-no-country-code" Warning {
        what: "A telephone or fax number starts with a single 0.",
        why: "A rescue centre abroad cannot dial it.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 27=010 555 0102", right: "A;TERN;PD2345;;;;;HOL;… 27=+31 10 555 0102", source: CIRCULAR,
    }
    CHARACTERS "telephone-characters" Warning {
        what: "A telephone or fax number holds anything but digits, spaces and `+-().`.",
        why: "It may be two numbers, or no number.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 27=see owner", right: "A;TERN;PD2345;;;;;HOL;… 27=+31105550102", source: OUR_CHOICE,
    }
    IMPOSSIBLE "telephone-impossible" Warning {
        what: "No country has a telephone number's code, or a number of its length.",
        why: "The country code or a digit may be missing.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 27=210 555 0102", right: "A;TERN;PD2345;;;;;HOL;… 27=+302105550102", source: LIBPHONENUMBER,
    }
    NOT_AS_DIALLED "telephone-not-as-dialled" Warning repair Safe {
        what: "A telephone number has `(0)` after its country code, or a spreadsheet's `'` or `.0`.",
        why: "Dialled with that zero, it reaches nobody.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 27=+31(0)105550102", right: "A;TERN;PD2345;;;;;HOL;… 27=+31105550102", source: OUR_CHOICE,
    }
}

/// How to mend a number that may be in national form.
pub(crate) fn advice(number: &str) -> Message {
    if is_international(number) || has_few_digits(number) || number.contains(char::is_alphabetic) {
        say!(give_one_number_digits)
    } else {
        say!(start_country_code_leave).with_remedy(Remedy::ChooseCountryCode)
    }
}

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    for field in (TELEPHONES & judge.filled).iter() {
        if let Some(number) = judge.failing(field, |number| {
            is_possible(number.strip_prefix(b"+").unwrap_or(number))
        }) {
            check_spelling(judge, field, number);
        }
    }
}

fn check_spelling(judge: &mut Judge, field: Field, number: &str) {
    let is_plain = |byte: u8| matches!(byte, b'0'..=b'9' | b' ' | b'+' | b'-' | b'(' | b')' | b'.');
    if number.contains(['\'', '.', '('])
        && tidied(number, judge.layout.slot(field).length).is_some()
    {
        judge.add(&NOT_AS_DIALLED, field, || found!(telephone_not_as_dialled));
    } else if !number.bytes().all(is_plain) {
        judge.add(&CHARACTERS, field, || {
            found!(not_telephone_number).help(say!(give_one_number_digits))
        });
    } else if matches!(number.strip_prefix('(').unwrap_or(number).as_bytes(), [b'0'] | [b'0', ..=b'/' | b'1'.., ..])
    {
        judge.add(&NO_COUNTRY_CODE, field, || {
            found!(no_country_code).help(advice(number))
        });
    } else if number.starts_with('-') || !is_possible(dialled(number).as_bytes()) {
        judge.add(&IMPOSSIBLE, field, || {
            found!(telephone_impossible).help(advice(number))
        });
    }
}
