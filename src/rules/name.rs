//! The ship's name and its former name.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, OUR_CHOICE, REAL_DATA, rules};
use crate::input::nothing::is_unknown_name;
use crate::record::Field;
use crate::record::numeral::{self, first_word};
use crate::say;
use crate::text::quoted;

rules! {
    HOLDS_CALL_SIGN "name-holds-call-sign" Error repair Safe {
        what: "The name holds the record's own call sign as a word.",
        why: "The Bureau adds the call sign to namesakes itself.",
        wrong: "A;TERN PD2345;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    IS_CALL_SIGN "name-is-call-sign" Warning {
        what: "The name is nothing but the call sign.",
        why: "Some small craft have no name, but more often it was not filled in.",
        wrong: "A;PD2345;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: REAL_DATA,
    }
    UNKNOWN "name-unknown" Warning {
        what: "The name is UNKNOWN, NO NAME or the like, or has no letter or digit.",
        why: "Some small craft have no name, but more often it was not filled in.",
        wrong: "A;UNKNOWN;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: REAL_DATA,
    }
    NUMERAL_ILL_FORMED "numeral-ill-formed" Error {
        what: "A name starts with `$`, but no Roman numeral from I to MMMCMXCIX follows up to the first space.",
        why: "A leading `$` tells List V to sort by the numeral's value.",
        wrong: "A;$IIII WINDS;PD2345;;;;;HOL;…", right: "A;$IV WINDS;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    NUMERAL_ALONE "numeral-alone" Warning {
        what: "A name is `$` and a numeral, with nothing after it.",
        why: "The rest of the name may be missing.",
        wrong: "A;$IV;PD2345;;;;;HOL;…", right: "A;$IV WINDS;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    NUMERAL_UNMARKED "numeral-unmarked" Warning repair Unsafe {
        what: "A name starts with a numeral from II to XXXIX, of two letters or more, without `$`.",
        why: "Without the mark, List V sorts the name by its letters.",
        wrong: "A;XII KINGS;PD2345;;;;;HOL;…", right: "A;$XII KINGS;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    NUMERAL_POSSIBLE "numeral-possible" Note {
        what: "A name starts with a word that could be read as a numeral.",
        why: "Real names start with MI, DI, LI, I and MIX, so only the sender knows whether it needs `$`.",
        wrong: "A;V KINGS;PD2345;;;;;HOL;…", right: "A;$V KINGS;PD2345;;;;;HOL;…", source: REAL_DATA,
    }
    AIS_PADDING "name-ais-padding" Warning repair Safe {
        what: "A name ends in `@`.",
        why: "AIS fills names up with `@`, which is no part of them.",
        wrong: "A;TERN@@@;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    FORMER_NAME_UNCHANGED "former-name-unchanged" Warning {
        what: "The former name equals the name.",
        why: "One of the two is probably wrong.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 21=TERN", right: "A;TERN;PD2345;;;;;HOL;… 21=SKUA", source: OUR_CHOICE,
    }
}

/// Where `word` stands in `name` with no letter or digit touching it.
pub(crate) fn find_word(name: &str, word: &str) -> Option<usize> {
    let name = name.as_bytes();
    let word = word.as_bytes();
    let is_free = |index: Option<usize>| {
        index
            .and_then(|index| name.get(index))
            .is_none_or(|byte| !byte.is_ascii_alphanumeric())
    };
    // Most names lack one of the word's characters, which a loop without branches shows soonest.
    let characters = |text: &[u8]| text.iter().fold(0u64, |set, byte| set | 1 << (byte % 64));
    if word.is_empty() || characters(word) & !characters(name) != 0 {
        return None;
    }
    (0..name.len()).find(|&start| {
        name[start..].starts_with(word)
            && is_free(start.checked_sub(1))
            && is_free(Some(start + word.len()))
    })
}

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    check_for_call_sign(judge);
    if let Some(name) = judge.usable(Field::NAME) {
        check_form(judge, Field::NAME, name);
        if is_unknown_name(name) && !judge.is_broken(Field::NAME) {
            judge.add(&UNKNOWN, Field::NAME, || {
                found!(says_name_is_unknown, name = quoted(name))
            });
        }
    }
    if let Some(former) = judge
        .usable(Field::FORMER_NAME)
        .filter(|name| !Field::FORMER_NAME.is_placeholder(name))
    {
        check_form(judge, Field::FORMER_NAME, former);
        if judge.usable(Field::NAME) == Some(former) {
            judge.add(&FORMER_NAME_UNCHANGED, Field::FORMER_NAME, || {
                found!(former_name_equals_name)
                    .against(Field::NAME)
                    .help(say!(leave_empty_if_name))
            });
        }
    }
}

fn check_for_call_sign(judge: &mut Judge) {
    let Some(name) = judge.usable(Field::NAME) else {
        return;
    };
    let Some((call_sign, start)) = judge
        .call_sign
        .and_then(|sign| Some((sign, find_word(name, sign)?)))
    else {
        return;
    };
    if name == call_sign {
        return judge.add(&IS_CALL_SIGN, Field::NAME, || {
            found!(name_only_call_sign).against(Field::CALL_SIGN)
        });
    }
    judge.add(&HOLDS_CALL_SIGN, Field::NAME, || {
        found!(name_holds_call_sign, call_sign = quoted(call_sign))
            .span(start..start + call_sign.len())
            .against(Field::CALL_SIGN)
            .help(say!(leave_out_bureau_adds))
    })
}

fn check_form(judge: &mut Judge, field: Field, name: &str) {
    let may_start_with_numeral = match *name.as_bytes() {
        [b'$', ..] => true,
        [first, second, ..] => {
            numeral::is_letter(first) && (second == b' ' || numeral::is_letter(second))
        }
        _ => false,
    };
    let (word, rest) = if may_start_with_numeral {
        first_word(name)
    } else {
        ("", "")
    };
    if let Some(marked) = word.strip_prefix('$') {
        if numeral::parse(marked).is_none() {
            let help = say!(write_numeral_from_i);
            judge.add(&NUMERAL_ILL_FORMED, field, || {
                found!(not_roman_numeral, marked = quoted(marked))
                    .part(name, word)
                    .help(help)
            });
        } else if rest.is_empty() {
            judge.add(&NUMERAL_ALONE, field, || found!(nothing_follows_numeral));
        }
    } else if let Some(value) = numeral::parse(word).filter(|_| !rest.is_empty()) {
        let rule = if (2..=39).contains(&value) && word.len() > 1 {
            &NUMERAL_UNMARKED
        } else {
            &NUMERAL_POSSIBLE
        };
        judge.add(rule, field, || {
            found!(name_starts_reads_numeral, word, value = value.to_string())
                .part(name, word)
                .help(say!(if_one_write_list, word))
        });
    }
    if name.ends_with('@') && !judge.is_broken(field) {
        judge.add(&AIS_PADDING, field, || {
            found!(name_ends_ais_padding).span(name.trim_end_matches('@').len()..name.len())
        });
    }
}
