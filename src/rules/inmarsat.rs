//! Inmarsat numbers, by themselves and against the MMSI.

use super::faults::{Wording, found};
use super::judge::Judge;
use super::rule::{CIRCULAR, Rule, rules};
use crate::identity::Recommendation;
use crate::identity::inmarsat::Inmarsat;
use crate::identity::mmsi::Kind;
use crate::record::{Field, occurrences};
use crate::say;
use crate::text::quoted;

const NUMBERING: &str = "The circular is silent, and M.585 does not give the forms of Inmarsat numbers. The rule rests on how real ones are built.";
const M585_3: &str = "The circular is silent. The rule rests on Recommendation ITU-R M.585-3, and applies under it alone.";

rules! {
    MALFORMED "inmarsat-malformed" Error repair Safe {
        what: "An Inmarsat number holds more than digits, or a `-` or `/` that does not stand between nine digits and two or three more.",
        why: "It cannot be dialled.",
        wrong: "A;TERN;PD2345;;;773 555 010;;HOL;…", right: "A;TERN;PD2345;;;773555010;;HOL;…", source: CIRCULAR,
    }
    RANGE_FALLS "inmarsat-range-falls" Error {
        what: "A range of Inmarsat numbers does not rise.",
        why: "It stands for no number.",
        wrong: "A;TERN;PD2345;;;424410112-10;;HOL;…", right: "A;TERN;PD2345;;;424410110-12;;HOL;…", source: CIRCULAR,
    }
    NEEDS_THREE_ZEROS "inmarsat-needs-three-zeros" Error {
        what: "The ship has an Inmarsat-B or M number, and its MMSI does not end in 000.",
        why: "Those systems reached a ship through the first six digits of its MMSI.",
        wrong: "with: --recommendation m585-3\nA;TERN;;;244101010;624410110;;HOL;…",
        right: "with: --recommendation m585-3\nA;TERN;;;244101000;624410110;;HOL;…", source: M585_3,
    }
    DIGIT_COUNT "inmarsat-digit-count" Warning repair Safe {
        what: "An Inmarsat number is neither nine digits, nor seven that start with 1.",
        why: "A digit may be missing, or it is a number of another network.",
        wrong: "A;TERN;PD2345;;;870773555010;;HOL;…", right: "A;TERN;PD2345;;;773555010;;HOL;…", source: CIRCULAR,
    }
    FOREIGN_MID "inmarsat-foreign-mid" Warning {
        what: "An Inmarsat-B, C or M number holds another administration's MID.",
        why: "It is probably left from before a change of flag.",
        wrong: "A;TERN;PD2345;;;463610110;;HOL;…", right: "A;TERN;PD2345;;;424410110;;HOL;…", source: NUMBERING,
    }
    NOT_EMBEDDED "inmarsat-without-mmsi" Warning {
        what: "An Inmarsat-B or M number does not hold the first six digits of the MMSI, or there is no MMSI.",
        why: "Those systems took their numbers from the MMSI.",
        wrong: "with: --recommendation m585-3\nA;TERN;;;244101000;624420210;;HOL;…",
        right: "with: --recommendation m585-3\nA;TERN;;;244101000;624410110;;HOL;…", source: M585_3,
    }
    OTHER_DIGITS "inmarsat-other-digits" Note {
        what: "An Inmarsat number has the right MID, but not the first six digits of the MMSI.",
        why: "Classically the two agree. Today most do not.",
        wrong: "A;TERN;;;244101000;424420210;;HOL;…", right: "A;TERN;;;244101000;424410110;;HOL;…", source: NUMBERING,
    }
}

const FIELD: Field = Field::INMARSAT;

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    let Some(value) = judge.usable(FIELD) else {
        return;
    };
    let start = judge.faults.list.len();
    for text in occurrences(value).filter(|text| !text.is_empty()) {
        // One finding for each rule, however many numbers break it.
        let add = |judge: &mut Judge, rule: &'static Rule, word: &dyn Fn() -> Wording| {
            if !judge.faults.list[start..]
                .iter()
                .any(|fault| fault.rule == rule)
            {
                judge.add(rule, FIELD, || word().part(value, text));
            }
        };
        check_number(judge, text, add);
        if judge.is_broken(FIELD) {
            return;
        }
    }
}

fn check_number(
    judge: &mut Judge,
    text: &str,
    add: impl Fn(&mut Judge, &'static Rule, &dyn Fn() -> Wording),
) {
    let Some(number) = Inmarsat::parse(text) else {
        return add(judge, &MALFORMED, &|| {
            found!(not_inmarsat_number, text = quoted(text)).help(FIELD.description())
        });
    };
    if number.is_falling_range() {
        return add(judge, &RANGE_FALLS, &|| {
            found!(range_does_not_rise, text).help(say!(digits_after_replace_last))
        });
    }
    if !number.has_usual_length() {
        return add(judge, &DIGIT_COUNT, &|| {
            found!(
                digits_inmarsat_number_nine,
                text = quoted(text),
                count = text.len()
            )
        });
    }
    let Some((system, six_digits)) = number.embedded() else {
        return;
    };
    let is_classic =
        system != 'C' && judge.faults.settings.recommendation == Recommendation::M585_3;
    let mmsi = judge
        .mmsi
        .filter(|(_, form)| form.kind == Kind::Ship)
        .map(|(mmsi, _)| mmsi);
    if let Some(mmsi) = mmsi.filter(|mmsi| is_classic && mmsi.trailing_zeros() < 3) {
        let word = || found!(inmarsat_needs_zeros, system, mmsi).against(Field::MMSI);
        add(judge, &NEEDS_THREE_ZEROS, &word);
        if judge.is_broken(FIELD) {
            return;
        }
    }
    let tables = judge.tables;
    let mid = (six_digits / 1000) as u16;
    let differs = mmsi.is_some_and(|mmsi| mmsi.0 / 1000 != six_digits);
    let other_digits = || found!(does_not_hold_first, text).against(Field::MMSI);
    match (tables.mid_holder(mid), judge.administration) {
        (Some(holder), Some(own)) if holder != own => add(judge, &FOREIGN_MID, &|| {
            found!(
                holds_mid_but_administration,
                text,
                mid,
                holder = tables.describe(holder),
                own = tables[own].symbol
            )
            .against(Field::ADMINISTRATION)
            .help(say!(after_change_flag_terminal))
        }),
        _ if is_classic && judge.is_empty(Field::MMSI) => add(judge, &NOT_EMBEDDED, &|| {
            found!(inmarsat_needs_mmsi, system).against(Field::MMSI)
        }),
        _ if is_classic && differs => add(judge, &NOT_EMBEDDED, &other_digits),
        (Some(_), Some(_)) if differs => add(judge, &OTHER_DIGITS, &other_digits),
        _ => {}
    }
}
