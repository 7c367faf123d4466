//! The coded fields.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, OUR_CHOICE, REAL_DATA, Rule, rules};
use crate::message::{Message, all_of};
use crate::record::{Field, occurrences};
use crate::say;
use crate::tables::{CodeList, Tables};
use crate::text::{is_digits, quoted};

const CODE_TABLES: &str = "The circular refers to List V's preface, which was not available. The code table rests on ITU pages and real records.";

rules! {
    ACTION_UNKNOWN "action-unknown" Error {
        what: "The action is not A (add), M (modify) or S (suppress).",
        why: "The Bureau cannot tell what to do with the record.",
        wrong: "D;TERN;PD2345;;;;;HOL;…", right: "S;TERN;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    SELECTIVE_CALL_PREFIX "selective-call-prefix" Error {
        what: "A selective call number does not start with S or T.",
        why: "The letter says which system the number is for.",
        wrong: "A;TERN;PD2345;42518;;;;HOL;…", right: "A;TERN;PD2345;S42518;;;;HOL;…", source: CIRCULAR,
    }
    SELECTIVE_CALL_DIGITS "selective-call-digits" Warning {
        what: "The letter of a selective call number is not followed by five digits.",
        why: "A ship's selective call number has five.",
        wrong: "A;TERN;PD2345;S4251;;;;HOL;…", right: "A;TERN;PD2345;S42518;;;;HOL;…", source: OUR_CHOICE,
    }
    EPIRB_TYPES "epirb-types-malformed" Warning {
        what: "The EPIRBs are not given as letters from A to G, each group with an optional count.",
        why: "The letters tell a rescue centre which frequencies to listen on.",
        wrong: "A;TERN;PD2345;;;;;HOL;;;YES;…", right: "A;TERN;PD2345;;;;;HOL;;;BE1;…", source: REAL_DATA,
    }
    GENERAL_CLASS "general-class-unknown" Error {
        what: "The general class is not in the table.",
        why: "Rescue centres use it to know what they are looking for.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 11=ZZ", right: "A;TERN;PD2345;;;;;HOL;… 11=MM", source: CODE_TABLES,
    }
    INDIVIDUAL_CLASS "individual-class-unknown" Warning {
        what: "An individual class is not in the table.",
        why: "It may be mistyped, but the table is known to be incomplete.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 12=QQQ", right: "A;TERN;PD2345;;;;;HOL;… 12=CON", source: CODE_TABLES,
    }
    NATURE_OF_SERVICE "nature-of-service-unknown" Error {
        what: "A nature of service is not in the table.",
        why: "List V has five codes for it.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 13=ZZ", right: "A;TERN;PD2345;;;;;HOL;… 13=CP", source: CODE_TABLES,
    }
    HOURS_OF_SERVICE "hours-of-service-unknown" Warning {
        what: "The hours of service are not in the table.",
        why: "They may be mistyped.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 15=24H", right: "A;TERN;PD2345;;;;;HOL;… 15=H24", source: CODE_TABLES,
    }
    BAND_UNKNOWN "band-unknown" Error {
        what: "A band's letter is not one of SWXYZ for telegraphy, or STUV for telephony.",
        why: "Each letter stands for a band, and telegraphy and telephony have their own.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 16=V", right: "A;TERN;PD2345;;;;;HOL;… 17=V", source: CODE_TABLES,
    }
    BAND_REPEATED "band-repeated" Warning {
        what: "A band's letter stands twice.",
        why: "Another letter was probably meant.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 17=TVV", right: "A;TERN;PD2345;;;;;HOL;… 17=TUV", source: OUR_CHOICE,
    }
    AAIC_MALFORMED "aaic-malformed" Error {
        what: "An accounting authority's code is not two letters and two digits.",
        why: "The ship's calls could not be billed. The authority may be of any country.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 18=NL1", right: "A;TERN;PD2345;;;;;HOL;… 18=NL01", source: REAL_DATA,
    }
    AAIC_REPEATED "aaic-repeated" Warning {
        what: "The two accounting authorities are the same.",
        why: "Field 19 is for an authority that differs.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 18=NL01 19=NL01", right: "A;TERN;PD2345;;;;;HOL;… 18=NL01", source: CIRCULAR,
    }
}

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    if let Some(action) =
        judge.failing(Field::ACTION, |action| matches!(action, b"A" | b"M" | b"S"))
    {
        judge.add(&ACTION_UNKNOWN, Field::ACTION, || {
            found!(not_action, action = quoted(action)).help(Field::ACTION.description())
        });
    }
    selective_call(judge);
    epirb_types(judge);
    listed_codes(
        judge,
        Field::GENERAL_CLASS,
        CodeList::GeneralClass,
        &GENERAL_CLASS,
    );
    listed_codes(
        judge,
        Field::INDIVIDUAL_CLASS,
        CodeList::IndividualClass,
        &INDIVIDUAL_CLASS,
    );
    listed_codes(
        judge,
        Field::NATURE_OF_SERVICE,
        CodeList::NatureOfService,
        &NATURE_OF_SERVICE,
    );
    listed_codes(
        judge,
        Field::HOURS_OF_SERVICE,
        CodeList::HoursOfService,
        &HOURS_OF_SERVICE,
    );
    bands(judge, Field::TELEGRAPHY_BANDS, CodeList::TelegraphyBand);
    bands(judge, Field::TELEPHONY_BANDS, CodeList::TelephonyBand);
    accounting_authorities(judge);
}

fn choices(tables: &Tables, field: Field, list: CodeList) -> Message {
    match tables.codes(list) {
        codes if codes.len() > 12 => say!(see_codes, field),
        codes => say!(
            codes_are,
            list = all_of(codes.iter().map(|code| &code.code))
        ),
    }
}

fn selective_call(judge: &mut Judge) {
    const FIELD: Field = Field::SELECTIVE_CALL;
    let (Some(value), tables) = (judge.usable(FIELD), judge.tables) else {
        return;
    };
    let numbers = || occurrences(value).filter(|number| !number.is_empty());
    if let Some(number) = numbers()
        .find(|number| !tables.has_code(CodeList::SelectiveCallPrefix, &number.as_bytes()[..1]))
    {
        judge.add(&SELECTIVE_CALL_PREFIX, FIELD, || {
            found!(does_not_start_t, number = quoted(number)).part(value, number)
        });
    } else if let Some(number) =
        numbers().find(|number| number.len() != 6 || !is_digits(&number[1..]))
    {
        judge.add(&SELECTIVE_CALL_DIGITS, FIELD, || {
            found!(not_letter_five_digits, number = quoted(number)).part(value, number)
        });
    }
}

fn epirb_types(judge: &mut Judge) {
    let (Some(value), tables) = (judge.usable(Field::EPIRBS), judge.tables) else {
        return;
    };
    let fits = |(index, byte): (usize, u8)| {
        (index > 0 && byte.is_ascii_digit()) || tables.has_code(CodeList::EpirbType, &[byte])
    };
    if !value.bytes().enumerate().all(fits) {
        judge.add(&EPIRB_TYPES, Field::EPIRBS, || {
            found!(not_groups_letters_count, value = quoted(value)).help(say!(epirb_types_example))
        });
    }
}

#[inline(always)]
fn listed_codes(judge: &mut Judge, field: Field, list: CodeList, rule: &'static Rule) {
    let tables = judge.tables;
    let Some(value) = judge.failing(field, |code| tables.has_code(list, code)) else {
        return;
    };
    let is_unknown = |code: &&str| !code.is_empty() && !tables.has_code(list, code.as_bytes());
    let unknown = if field.definition().occurrences > 1 {
        occurrences(value).find(is_unknown)
    } else {
        Some(value)
    };
    if let Some(code) = unknown {
        judge.add(rule, field, || {
            found!(unknown_code, code = quoted(code), field = field.words())
                .part(value, code)
                .help(choices(tables, field, list))
        });
    }
}

#[inline(always)]
fn bands(judge: &mut Judge, field: Field, list: CodeList) {
    let (Some(value), tables) = (judge.usable(field), judge.tables) else {
        return;
    };
    let bytes = value.as_bytes();
    if let Some(index) = bytes
        .iter()
        .position(|&letter| !tables.has_code(list, &[letter]))
    {
        judge.add(&BAND_UNKNOWN, field, || {
            let letter = &value[index..value.ceil_char_boundary(index + 1)];
            found!(unknown_band, letter = quoted(letter), field = field.words())
                .part(value, letter)
                .help(choices(tables, field, list))
        });
    } else if let Some(index) =
        (1..bytes.len()).find(|&index| bytes[..index].contains(&bytes[index]))
    {
        judge.add(&BAND_REPEATED, field, || {
            found!(stands_twice, bytes = char::from(bytes[index])).span(index..index + 1)
        });
    }
}

fn accounting_authorities(judge: &mut Judge) {
    let [general, inmarsat] = [
        Field::ACCOUNTING_AUTHORITY,
        Field::INMARSAT_ACCOUNTING_AUTHORITY,
    ];
    for field in [general, inmarsat] {
        let is_aaic =
            |code: &[u8]| matches!(code, [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9']);
        if let Some(code) = judge.failing(field, is_aaic) {
            judge.add(&AAIC_MALFORMED, field, || {
                found!(not_two_letters_two, code = quoted(code)).help(say!(aaic_example))
            });
        }
    }
    if judge
        .usable(inmarsat)
        .is_some_and(|code| judge.usable(general) == Some(code))
    {
        judge.add(&AAIC_REPEATED, inmarsat, || {
            found!(code_repeats_field_18)
                .against(general)
                .help(say!(leave_empty_unless_differs))
        });
    }
}
