//! The administration and the geographical area.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, OUR_CHOICE, rules};
use crate::record::Field;
use crate::say;
use crate::text::quoted;

rules! {
    UNKNOWN "administration-unknown" Error repair Unsafe {
        what: "The administration is not given by its ITU symbol.",
        why: "ITU symbols often differ from ISO codes: the Netherlands is HOL, Panama PNR.",
        wrong: "A;TERN;PD2345;;;;;NLD;…", right: "A;TERN;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    IS_AREA "administration-is-area" Error repair Safe {
        what: "A geographical area stands in place of the administration.",
        why: "The administration responsible goes in field 7, and the area in field 8.",
        wrong: "A;TERN;;;204101000;;;AZR;…", right: "A;TERN;;;204101000;;;POR;AZR;…", source: CIRCULAR,
    }
    NOT_SENDER "administration-not-sender" Error {
        what: "The ship is not of the administration that sends the file.",
        why: "An administration notifies its own stations only.",
        wrong: "with: --administration BEL\nA;TERN;PD2345;;;;;HOL;…", right: "with: --administration HOL\nA;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    AREA_UNKNOWN "area-unknown" Error {
        what: "The geographical area is not given by its ITU symbol.",
        why: "The field takes the ITU's symbols only.",
        wrong: "A;TERN;PD2345;;;;;HOL;XYZ;…", right: "A;TERN;PD2345;;;;;HOL;CUW;…", source: CIRCULAR,
    }
    AREA_FOREIGN "area-foreign" Error {
        what: "The area belongs to another administration.",
        why: "One of the two is wrong, and a rescue centre would ask the wrong country.",
        wrong: "A;TERN;PD2345;;;;;HOL;CYM;…", right: "A;TERN;PD2345;;;;;HOL;CUW;…", source: OUR_CHOICE,
    }
    AREA_PERHAPS_FOREIGN "area-perhaps-foreign" Warning {
        what: "The area belongs to another administration, by a row of the table that is not cross-checked.",
        why: "Either the record or the table is wrong.",
        wrong: "A;TERN;PD2345;;;;;HOL;SWN;…", right: "A;TERN;PD2345;;;;;HOL;CUW;…", source: OUR_CHOICE,
    }
}

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    const FIELD: Field = Field::ADMINISTRATION;
    let tables = judge.tables;
    if let Some(symbol) = judge.usable(FIELD) {
        let help = || {
            tables
                .symbol_advice(symbol)
                .unwrap_or_else(|| say!(see_symbols))
        };
        match tables.find(symbol) {
            None => judge.add(&UNKNOWN, FIELD, || {
                found!(not_itu_symbol, symbol = quoted(symbol)).help(help())
            }),
            Some(id) if tables[id].is_area => judge.add(&IS_AREA, FIELD, || {
                found!(
                    geographical_area_not_administration,
                    id = tables.describe(id)
                )
                .help(help())
            }),
            Some(id) => judge.administration = Some(id),
        }
        if let Some(sender) = judge
            .faults
            .settings
            .sender
            .as_ref()
            .filter(|sender| !judge.is_broken(FIELD) && *sender != symbol)
        {
            judge.add(&NOT_SENDER, FIELD, || {
                found!(record_but_sender, symbol = quoted(symbol), sender)
            });
        }
    }
    check_area(judge);
}

fn check_area(judge: &mut Judge) {
    let (Some(symbol), tables) = (judge.usable(Field::AREA), judge.tables) else {
        return;
    };
    let Some(area) = tables.find(symbol) else {
        judge.add(&AREA_UNKNOWN, Field::AREA, || {
            found!(not_itu_symbol, symbol = quoted(symbol)).help(say!(see_areas))
        });
        return;
    };
    if let (Some(holder), Some(own)) = (tables[area].administration, judge.administration)
        && holder != own
    {
        let rule = if tables[area].cross_checked {
            &AREA_FOREIGN
        } else {
            &AREA_PERHAPS_FOREIGN
        };
        judge.add(rule, Field::AREA, || {
            found!(
                belongs_but_administration,
                area = tables.describe(area),
                holder = tables[holder].symbol,
                own = tables[own].symbol
            )
            .against(Field::ADMINISTRATION)
        });
    }
}
