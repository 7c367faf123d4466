//! Counts, the tonnage and the IMO number.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, OUR_CHOICE, REAL_DATA, rules};
use crate::identity::imo;
use crate::record::Field;
use crate::say;
use crate::text::{is_digits, quoted};

const IMO_SCHEME: &str =
    "The circular is silent. The rule rests on the IMO ship identification number scheme.";

rules! {
    NOT_DIGITS "count-not-digits" Error repair Safe {
        what: "The number of lifeboats or of persons on board is not digits.",
        why: "A rescue centre plans by these counts.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 30=25.0", right: "A;TERN;PD2345;;;;;HOL;… 30=25", source: CIRCULAR,
    }
    IMO_CHECK_DIGIT "imo-check-digit" Warning {
        what: "Seven digits that start with 5 to 9 look like an IMO number, but fail its check digit.",
        why: "It is probably a mistyped IMO number, though it may be a national one.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 24=9074728", right: "A;TERN;PD2345;;;;;HOL;… 24=9074729", source: IMO_SCHEME,
    }
    IMO_OR_NATIONAL "imo-or-national-number" Note {
        what: "Seven digits that start with 1 may be an IMO number, but fail its check digit.",
        why: "New IMO numbers start with 1, but so do many national ones.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 24=1000010",
        right: "A;TERN;PD2345;;;;;HOL;… 24=1000019",
        source: IMO_SCHEME,
    }
    IMO_ZEROS "imo-all-zeros" Warning {
        what: "The ship's number is 0000000.",
        why: "AIS sends that for a ship with no IMO number.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 24=0000000", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    TONNAGE_NOT_A_NUMBER "tonnage-not-a-number" Error repair Safe {
        what: "The gross tonnage is not digits with at most one decimal point or comma.",
        why: "Units and thousands separators cannot be stored.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 25=1,020.8", right: "A;TERN;PD2345;;;;;HOL;… 25=1020.8", source: REAL_DATA,
    }
    TONNAGE_AMBIGUOUS "tonnage-ambiguous" Note {
        what: "The gross tonnage has a comma or a point before exactly three digits.",
        why: "List V reads it as a decimal mark, but it may mean thousands.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 25=12,345", right: "A;TERN;PD2345;;;;;HOL;… 25=12345", source: REAL_DATA,
    }
}

#[inline(always)]
fn are_digits(bytes: &[u8]) -> bool {
    bytes.iter().all(u8::is_ascii_digit)
}

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    for field in [Field::LIFEBOATS, Field::PERSONS] {
        if let Some(count) = judge.failing(field, are_digits) {
            judge.add(&NOT_DIGITS, field, || {
                found!(not_whole_number, count = quoted(count))
            });
        }
    }
    ship_number(judge);
    tonnage(judge);
}

fn ship_number(judge: &mut Judge) {
    let Some(number) = judge.usable(Field::SHIP_NUMBER) else {
        return;
    };
    if number == "0000000" {
        judge.add(&IMO_ZEROS, Field::SHIP_NUMBER, || {
            found!(no_ship_number).help(say!(leave_field_empty))
        });
    } else if matches!(number.as_bytes()[0], b'1' | b'5'..=b'9')
        && imo::check_digit(number).is_some()
        && imo::parse(number).is_none()
    {
        let rule = if number.starts_with('1') {
            &IMO_OR_NATIONAL
        } else {
            &IMO_CHECK_DIGIT
        };
        judge.add(rule, Field::SHIP_NUMBER, || {
            found!(fails_imo_check_digit, number).help(say!(compare_ship_papers_national))
        });
    }
}

fn tonnage(judge: &mut Judge) {
    let Some(value) = judge.failing(Field::TONNAGE, are_digits) else {
        return;
    };
    match value.split_once(['.', ',']) {
        Some((whole, fraction)) if is_digits(&[whole, fraction].concat()) => {
            if fraction.len() == 3 && (1..=3).contains(&whole.len()) && !whole.starts_with('0') {
                judge.add(&TONNAGE_AMBIGUOUS, Field::TONNAGE, || {
                    found!(comma_read_decimal_mark, value).help(say!(
                        if_means_thousands_write,
                        whole,
                        fraction
                    ))
                });
            }
        }
        _ => {
            judge.add(&TONNAGE_NOT_A_NUMBER, Field::TONNAGE, || {
                found!(not_number, value = quoted(value)).help(say!(write_digits_most_one))
            });
        }
    }
}
