//! What holds for every value, as the layout table declares it: characters, case, length and occurrences.

use super::faults::{Wording, found};
use super::judge::Judge;
use super::rule::{CIRCULAR, OUR_CHOICE, REAL_DATA, rules};
use crate::input::telephone::TELEPHONES;
use crate::message::{Message, Remedy, any_of};
use crate::record::parse::{Spelling, is_wrapped};
use crate::record::{Field, occurrences, trim_spaces};
use crate::say;
use crate::text::{is_garbled, is_invisible, quoted};
use crate::transliteration::Transliteration;

/// Stands for a restricted value in a report.
pub(crate) const WITHHELD: &str = "(withheld)";

rules! {
    QUOTED_FIELD "quoted-field" Warning repair Safe {
        what: "A field is wrapped in quotes, as a spreadsheet writes it. It is judged without them.",
        why: "The format has no quoting, so another program would take the quotes for part of the value.",
        wrong: "A;\"TERN\";PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    MISSING_VALUE "missing-value" Error {
        what: "The action, the ship name or the administration is empty, or a field that the layout makes mandatory.",
        why: "Every record needs these three, whatever its action.",
        wrong: "A;;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    MISSING_IDENTITY "missing-identity" Error {
        what: "The call sign and the MMSI are both empty.",
        why: "Without either, nobody can call the ship or find its record.",
        wrong: "A;TERN;;;;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: CIRCULAR,
    }
    VALUE_TOO_LONG "value-too-long" Error repair Safe {
        what: "A value is longer than its field allows.",
        why: "The database would cut it short.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 24=IMO 9074729", right: "A;TERN;PD2345;;;;;HOL;… 24=9074729", source: CIRCULAR,
    }
    TOO_MANY_OCCURRENCES "too-many-occurrences" Error {
        what: "It has more values than fit: two, or eight Inmarsat numbers.",
        why: "The database has no room for more.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 13=CP,CR,CV", right: "A;TERN;PD2345;;;;;HOL;… 13=CP,CR", source: CIRCULAR,
    }
    EMPTY_OCCURRENCE "empty-occurrence" Error {
        what: "In a list of values, a `,` has nothing before or after it.",
        why: "A value may have been lost.",
        wrong: "A;TERN;PD2345;S42518,;;;;HOL;…", right: "A;TERN;PD2345;S42518;;;;HOL;…", source: OUR_CHOICE,
    }
    DELIMITER_IN_VALUE "delimiter-in-value" Error repair Safe {
        what: "A quoted field or a table's cell holds `;`.",
        why: "A notification has no quoting, so the `;` would start a new field.",
        wrong: "A;\"TERN; II\";PD2345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;", right: "A;TERN, II;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    CONTROL_CHARACTER "control-character" Error repair Safe {
        what: "A value holds a tab, a line break or another control character.",
        why: "It cannot be printed or searched for.",
        wrong: "A;ARCTIC<TAB>TERN;PD2345;;;;;HOL;…", right: "A;ARCTIC TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    NON_ASCII "non-ascii-character" Error repair Safe {
        what: "A value holds an accent, a typographic mark or another character outside ASCII.",
        why: "Notifications are ASCII, so that a name is found however it is typed.",
        wrong: "A;BJØRN;PD2345;;;;;HOL;…", right: "A;BJORN;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    NUMBER_SIGN "number-sign" Error repair Safe {
        what: "A value holds `#`.",
        why: "The circular asks for `NO.` in its place.",
        wrong: "A;TERN #2;PD2345;;;;;HOL;…", right: "A;TERN NO.2;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    LOWER_CASE "lower-case" Error repair Safe {
        what: "A name, a call sign or a code holds a lower-case letter.",
        why: "These are stored and searched in capitals. The owner, the contact and the radio installations may have small letters.",
        wrong: "A;Tern;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    OUTER_SPACES "outer-spaces" Warning repair Safe {
        what: "Spaces stand around a value or an occurrence. It is judged without them.",
        why: "Another program would take them for part of the value.",
        wrong: "A; TERN;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    PLACEHOLDER "placeholder" Warning repair Safe {
        what: "A call sign, former name or ship number is NONE, NULL, N/A, NA, NIL, UNKNOWN, PENDING, `-`, `=` or `....`, or a table's cell holds a database's word for nothing.",
        why: "It would be published and searched as if it were the ship's.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 21=NONE", right: "A;TERN;PD2345;;;;;HOL;…", source: REAL_DATA,
    }
    WITHHELD_VALUE "withheld-value" Error {
        what: "A field holds `(withheld)`, which a report puts in place of restricted contact data.",
        why: "Sent on, it would overwrite the ship's emergency contact. A workbook that is asked for with restricted data keeps these values.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 26=(withheld)", right: "A;TERN;PD2345;;;;;HOL;… 26=Duty officer", source: OUR_CHOICE,
    }
}

pub(super) fn check(judge: &mut Judge, spelling: Spelling) {
    let hints = spelling.hints;
    let mut suspects = judge.layout.overfilled(judge.record) & judge.filled;
    for field in ((judge.layout.lists() & judge.filled) - suspects).iter() {
        if judge.record.bytes(field).contains(&b',') {
            suspects |= field;
        }
    }
    if hints.odd_characters || hints.lower_case || hints.outer_spaces {
        suspects = judge.filled;
    }
    for field in suspects.iter() {
        let written = judge.record.get(field);
        let value = trim_spaces(written);
        let is_list = judge.layout.lists().contains(field);
        if value.len() < written.len() || (is_list && has_spaced_comma(value)) {
            outer_spaces(judge, field, value);
        }
        if hints.odd_characters && has_odd_character(value) {
            check_characters(judge, field, value);
        }
        if hints.lower_case && !judge.is_broken(field) {
            check_case(judge, field, value);
        }
        if judge.is_broken(field) {
            continue;
        }
        if is_list {
            check_occurrences(judge, field, value);
        } else if value.len() > judge.layout.slot(field).length {
            check_length(judge, field, value);
        }
    }
    let layout = judge.layout;
    for field in (layout.mandatory() - judge.filled - judge.faults.unknowable).iter() {
        judge.add(&MISSING_VALUE, field, || {
            found!(field_is_empty, field = layout.words(field)).help(field.description())
        });
    }
    if judge.is_empty(Field::CALL_SIGN)
        && judge.is_empty(Field::MMSI)
        && !judge.is_broken(Field::CALL_SIGN)
        && !judge.is_broken(Field::MMSI)
    {
        judge.add(&MISSING_IDENTITY, Field::CALL_SIGN, || {
            found!(call_sign_mmsi_both)
                .help(say!(record_needs_least_one))
                .against(Field::MMSI)
        });
    }
}

#[inline]
fn has_spaced_comma(value: &str) -> bool {
    value.bytes().any(|byte| byte == b' ') && (value.contains(", ") || value.contains(" ,"))
}

#[cold]
fn outer_spaces(judge: &mut Judge, field: Field, value: &str) {
    if value.is_empty() {
        judge.filled = judge.filled - field;
    }
    if !value.is_empty() || !judge.layout.mandatory().contains(field) {
        judge.add(&OUTER_SPACES, field, || {
            if value.is_empty() {
                found!(field_holds_only_spaces)
            } else {
                found!(spaces_stand_around_value)
            }
        });
    }
}

#[inline]
fn has_odd_character(value: &str) -> bool {
    let is_odd = |byte: u8| {
        !(b' '..=b'~').contains(&byte) | (byte == b'#') | (byte == b';') | (byte == b'"')
    };
    value
        .bytes()
        .fold(false, |found, byte| found | is_odd(byte))
}

#[cold]
fn check_characters(judge: &mut Judge, field: Field, value: &str) {
    let mut check = |rule, is_faulty: fn(char) -> bool, word: &dyn Fn(char) -> Wording| {
        if let Some((start, character)) = value
            .char_indices()
            .find(|&(_, character)| is_faulty(character))
            && !judge.is_broken(field)
        {
            judge.add(rule, field, || {
                word(character).span(start..start + character.len_utf8())
            });
        }
    };
    check(&DELIMITER_IN_VALUE, |character| character == ';', &|_| {
        found!(holds_delimiter).help(say!(write_comma))
    });
    check(
        &CONTROL_CHARACTER,
        |character| character.is_ascii_control(),
        &|character| found!(holds_character, character = name_character(character)),
    );
    check(
        &NON_ASCII,
        |character| !character.is_ascii(),
        &|character| {
            let schemes = Transliteration::fitting(value);
            let help = if is_garbled(value) {
                say!(earlier_conversion_garbled_text)
            } else if !schemes.is_empty() && field.is_free_text() {
                let options = any_of(
                    schemes
                        .iter()
                        .map(|scheme| format!("--transliterate {scheme}")),
                );
                say!(spell_by_scheme, options).with_remedy(Remedy::ChooseTransliteration)
            } else {
                say!(use_plain_letters_punctuation)
            };
            found!(not_ascii, character = name_character(character)).help(help)
        },
    );
    check(&NUMBER_SIGN, |character| character == '#', &|_| {
        found!(holds_number_sign).help(say!(write_number_word))
    });
    if !judge.is_broken(field) && is_wrapped(value.as_bytes()) {
        judge.add(&QUOTED_FIELD, field, || found!(value_wrapped_quotes));
    }
}

fn name_character(character: char) -> Message {
    let code = format!("U+{:04X}", character as u32);
    match character {
        '\t' => say!(a_tab),
        '\n' | '\r' => say!(a_line_break),
        '\u{a0}' => say!(a_no_break_space, code),
        _ if character.is_control() => say!(control_character, code),
        _ if is_invisible(character) || character.is_whitespace() => {
            say!(invisible_character, code)
        }
        _ => say!(character_and_code, character, code),
    }
}

fn check_case(judge: &mut Judge, field: Field, value: &str) {
    if value == WITHHELD {
        judge.faults.broken |= field;
        return judge.faults.insist(&WITHHELD_VALUE, Some(field), || {
            found!(report_withheld_restricted_value)
                .help(say!(put_value_back).with_remedy(Remedy::ShowRestricted))
        });
    }
    // A word in place of a symbol has a greater fault than its case.
    let is_word = || has_own_length_rule(field) && value.len() > field.definition().length;
    if field.is_upper_case() && value.bytes().any(|byte| byte.is_ascii_lowercase()) && !is_word() {
        judge.add(&LOWER_CASE, field, || {
            found!(lower_case_letters, value = quoted(value)).help(say!(write_capitals))
        });
    }
}

#[inline]
fn check_occurrences(judge: &mut Judge, field: Field, value: &str) {
    let layout = judge.layout.slot(field);
    let mut count = 0usize;
    let mut has_empty = false;
    let mut too_long = None;
    for occurrence in occurrences(value) {
        count += 1;
        has_empty |= occurrence.is_empty();
        too_long = too_long.or((occurrence.len() > layout.length).then_some(occurrence));
    }
    if has_empty {
        judge.add(&EMPTY_OCCURRENCE, field, || {
            found!(nothing_before_after).help(say!(remove_add_value_missing))
        });
    }
    if count > layout.occurrences && !judge.is_broken(field) {
        judge.add(&TOO_MANY_OCCURRENCES, field, || {
            found!(too_many_occurrences, count, most = layout.occurrences)
        });
    }
    if let Some(occurrence) = too_long.filter(|_| !judge.is_broken(field)) {
        judge.add(&VALUE_TOO_LONG, field, || {
            too_long_for(layout.length, occurrence)
                .part(value, occurrence)
                .help(say!(put_between_occurrences))
        });
    }
}

fn too_long_for(most: usize, value: &str) -> Wording {
    found!(
        too_long,
        value = quoted(value),
        length = value.chars().count(),
        most
    )
}

/// These fields' own rules say more about a value of the wrong length.
fn has_own_length_rule(field: Field) -> bool {
    [
        Field::ACTION,
        Field::MMSI,
        Field::ADMINISTRATION,
        Field::AREA,
    ]
    .contains(&field)
}

#[cold]
fn check_length(judge: &mut Judge, field: Field, value: &str) {
    let most = judge.layout.slot(field).length;
    if value.chars().count() > most && !has_own_length_rule(field) {
        judge.add(&VALUE_TOO_LONG, field, || {
            too_long_for(most, value).help(match field {
                _ if TELEPHONES.contains(field) => super::telephone::advice(value),
                Field::SHIP_NUMBER => say!(give_imo_number),
                _ => field.description(),
            })
        });
    }
}

/// Last, since a placeholder that is already an error needs no warning.
#[inline(always)]
pub(super) fn check_placeholders(judge: &mut Judge) {
    for field in [
        Field::CALL_SIGN,
        Field::FORMER_NAME,
        Field::FORMER_CALL_SIGN,
        Field::SHIP_NUMBER,
    ] {
        if let Some(value) = judge
            .usable(field)
            .filter(|value| field.is_placeholder(value))
        {
            judge.add(&PLACEHOLDER, field, || {
                found!(is_placeholder, value = quoted(value)).help(say!(leave_field_empty))
            });
        }
    }
}
