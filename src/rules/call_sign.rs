//! The call sign and the former call sign.

use super::faults::found;
use super::judge::Judge;
use super::rule::{OUR_CHOICE, rules};
use crate::identity::call_sign::{has_ship_form, is_capitals_and_digits};
use crate::record::Field;
use crate::say;
use crate::text::{quoted, shortened};

const APPENDIX_42: &str =
    "ITU Circular Letter CM/10, Annex 2, which refers to Appendix 42 of the Radio Regulations.";
const ARTICLE_19: &str =
    "ITU Circular Letter CM/10, Annex 2, which refers to Article 19 of the Radio Regulations.";

rules! {
    CHARACTERS "call-sign-characters" Error repair Safe {
        what: "A call sign or former call sign holds anything but letters and digits.",
        why: "A search for the call sign as it is spoken would not find it.",
        wrong: "A;TERN;PD-2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: ARTICLE_19,
    }
    NO_SERIES "call-sign-no-series" Error {
        what: "The call sign is in no allocated series.",
        why: "No administration can have assigned it. It is often a national registration number.",
        wrong: "A;TERN;QD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: APPENDIX_42,
    }
    FOREIGN_SERIES "call-sign-foreign-series" Error {
        what: "The call sign is in another administration's series. An area's series counts as its administration's.",
        why: "It may be another ship's. After a change of flag a ship needs a new call sign.",
        wrong: "A;TERN;LAXY5;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;… 22=LAXY5", source: APPENDIX_42,
    }
    ORGANISATION "call-sign-organisation" Warning {
        what: "The call sign is in an international organisation's series.",
        why: "That is right only for a ship which that organisation operates.",
        wrong: "A;TERN;4UAB;;;;;HOL;…", right: "A;TERN;PDAB;;;;;HOL;…", source: APPENDIX_42,
    }
    BORROWED_SERIES "call-sign-borrowed-series" Warning {
        what: "An administration with no series of its own, as Liechtenstein has none, uses another's.",
        why: "That rests on an agreement, which listv cannot check.",
        wrong: "A;TERN;HBY2345;;;;;LIE;…", right: "A;TERN;;;252101000;;;LIE;…", source: APPENDIX_42,
    }
    FORM "call-sign-form" Warning {
        what: "The call sign has none of the four forms for ships, such as PDAB, PDAB2, PD2345 and PDA2345.",
        why: "It may be mistyped. Every record of a real List V extract fits, but many in fishing registers do not.",
        wrong: "A;TERN;PD123;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: ARTICLE_19,
    }
    FORMER_UNCHANGED "former-call-sign-unchanged" Warning {
        what: "The former call sign equals the call sign.",
        why: "One of the two is probably wrong.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 22=PD2345", right: "A;TERN;PD2345;;;;;HOL;… 22=PD3345", source: OUR_CHOICE,
    }
}

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    check_characters(judge, Field::CALL_SIGN);
    check_series(judge);
    if let Some(call_sign) = judge.usable(Field::CALL_SIGN)
        && !Field::CALL_SIGN.is_placeholder(call_sign)
    {
        judge.call_sign = Some(call_sign);
        if !has_ship_form(call_sign) {
            judge.add(&FORM, Field::CALL_SIGN, || {
                found!(none_forms_ship_call, call_sign = quoted(call_sign))
                    .help(say!(forms_those_pdab_pdab2))
            });
        }
    }
    check_characters(judge, Field::FORMER_CALL_SIGN);
    if let Some(former) = judge.usable(Field::FORMER_CALL_SIGN)
        && judge.call_sign == Some(former)
    {
        judge.add(&FORMER_UNCHANGED, Field::FORMER_CALL_SIGN, || {
            found!(former_call_sign_equals)
                .against(Field::CALL_SIGN)
                .help(say!(leave_empty_if_call))
        });
    }
}

#[inline]
fn check_characters(judge: &mut Judge, field: Field) {
    let Some(call_sign) = judge
        .usable(field)
        .filter(|value| !is_capitals_and_digits(value))
    else {
        return;
    };
    judge.add(&CHARACTERS, field, || {
        let help = if field.is_placeholder(call_sign) {
            say!(leave_field_empty)
        } else {
            say!(write_without_spaces_punctuation)
        };
        found!(holds_more_than_letters, call_sign = quoted(call_sign)).help(help)
    });
}

fn check_series(judge: &mut Judge) {
    let Some(call_sign) = judge.usable(Field::CALL_SIGN) else {
        return;
    };
    let tables = judge.tables;
    let mut holders = tables.series(call_sign).map(|series| series.administration);
    let prefix = || 0..shortened(call_sign, 2).trim_end_matches('…').len();
    let Some(holder) = holders.clone().next() else {
        return judge.add(&NO_SERIES, Field::CALL_SIGN, || {
            let help = if Field::CALL_SIGN.is_placeholder(call_sign) {
                say!(leave_field_empty)
            } else {
                say!(national_registration_number_belongs)
            };
            found!(call_sign_in_no_series, call_sign = quoted(call_sign))
                .span(prefix())
                .help(help)
        });
    };
    let Some(holder) = holder else {
        return judge.add(&ORGANISATION, Field::CALL_SIGN, || {
            found!(
                international_organisation_series,
                call_sign = quoted(call_sign)
            )
            .span(prefix())
        });
    };
    let Some(own) = judge
        .administration
        .filter(|&own| !holders.any(|holder| holder == Some(own)))
    else {
        return;
    };
    let rule = if tables.has_series(own) {
        &FOREIGN_SERIES
    } else {
        &BORROWED_SERIES
    };
    judge.add(rule, Field::CALL_SIGN, || {
        if Field::CALL_SIGN.is_placeholder(call_sign) {
            return found!(
                placeholder_call_sign,
                call_sign = quoted(call_sign),
                holder = tables.describe(holder)
            )
            .help(say!(if_ship_no_call));
        }
        let help = say!(after_change_flag_ship);
        found!(
            series_but_administration,
            call_sign = quoted(call_sign),
            holder = tables.describe(holder),
            own = tables[own].symbol
        )
        .span(prefix())
        .against(Field::ADMINISTRATION)
        .help(help)
    })
}
