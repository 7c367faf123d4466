//! The MMSI, by itself and against the administration and the area.

use super::faults::found;
use super::judge::Judge;
use super::rule::{CIRCULAR, M585, OUR_CHOICE, rules};
use crate::identity::mmsi::{Kind, Mmsi, MmsiForm, explain_length};
use crate::message::{Message, all_of, any_of, sentences};
use crate::record::Field;
use crate::say;
use crate::tables::{SymbolId, Tables};
use crate::text::quoted;

rules! {
    NOT_NINE_DIGITS "mmsi-not-nine-digits" Error repair Safe {
        what: "The MMSI is not exactly nine digits.",
        why: "A distress alert carries nine digits, and the ship is looked up by them.",
        wrong: "A;TERN;;;244101000.0;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: CIRCULAR,
    }
    INVALID "mmsi-invalid" Error {
        what: "The nine digits have no form that M.585 defines, or their MID is not allocated.",
        why: "No administration can have assigned them.",
        wrong: "A;TERN;;;217101000;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: M585,
    }
    NOT_A_SHIP "mmsi-not-a-ship" Error {
        what: "The identity is that of a coast station, a group, an aircraft, an aid to navigation or a locating device.",
        why: "List V holds ship stations.",
        wrong: "A;TERN;;;002442000;;;HOL;…", right: "A;TERN;;;244200000;;;HOL;…", source: M585,
    }
    FOREIGN_MID "mmsi-foreign-mid" Error {
        what: "Its first three digits, the MID, belong to another country.",
        why: "A distress alert would go to the wrong country, and the number may be another ship's.",
        wrong: "A;TERN;;;636101000;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: CIRCULAR,
    }
    HANDHELD "mmsi-handheld" Warning {
        what: "The identity is that of a handheld VHF transceiver.",
        why: "Handhelds are registered nationally.",
        wrong: "A;TERN;;;824410100;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: M585,
    }
    AREA_DIFFERS "mmsi-area-differs" Warning {
        what: "The MMSI belongs to a geographical area that the record does not name.",
        why: "One of the two is probably wrong.",
        wrong: "A;TERN;;;307101000;;;HOL;…", right: "A;TERN;;;307101000;;;HOL;ABW;…", source: M585,
    }
    MADE_UP "mmsi-looks-made-up" Warning {
        what: "The last six digits are 123456, or one digit six times.",
        why: "Such numbers are factory settings and stand-ins, which many ships send at once.",
        wrong: "A;TERN;;;244123456;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: OUR_CHOICE,
    }
    ASSOCIATED_CRAFT "mmsi-associated-craft" Note {
        what: "The identity is that of a lifeboat, raft or tender.",
        why: "M.585 wants it linked to the parent ship's MMSI, for which the circular has no field.",
        wrong: "A;TERN TENDER;;;982441010;;;HOL;…", right: "A;TERN;;;244101000;;;HOL;…", source: M585,
    }
}

const FIELD: Field = Field::MMSI;

#[inline(always)]
pub(super) fn check(judge: &mut Judge) {
    let Some(value) = judge.usable(FIELD) else {
        return;
    };
    let Some(mmsi) = Mmsi::parse(value) else {
        judge.add(&NOT_NINE_DIGITS, FIELD, || {
            let (cause, suggestion) = explain_length(value);
            found!(not_nine_digits, value = quoted(value), cause).help(suggestion)
        });
        return;
    };
    let form = match mmsi.classify(judge.tables, judge.faults.settings.recommendation) {
        Ok(form) => form,
        Err(invalid) => {
            let tables = judge.tables;
            let own = judge.administration;
            let help = || own.map(|own| own_mids(tables, own));
            judge.add(&INVALID, FIELD, || {
                found!(not_mmsi, mmsi, message = invalid.message()).help(help())
            });
            return;
        }
    };
    check_kind(judge, mmsi, form.kind);
    check_mid(judge, form);
    if judge.is_broken(FIELD) {
        return;
    }
    judge.mmsi = Some((mmsi, form));
    match form.kind {
        Kind::HandheldVhf => judge.add(&HANDHELD, FIELD, || {
            found!(handheld_vhf_transceiver_registered, mmsi)
        }),
        Kind::AssociatedCraft => judge.add(&ASSOCIATED_CRAFT, FIELD, || {
            found!(associated_craft_record_no, mmsi)
        }),
        _ => {}
    }
    check_area(judge, form);
    if mmsi.looks_made_up() {
        judge.add(&MADE_UP, FIELD, || {
            found!(last_six_digits_look_made, mmsi).span(3..9)
        });
    }
}

fn check_kind(judge: &mut Judge, mmsi: Mmsi, kind: Kind) {
    if !matches!(kind, Kind::Ship | Kind::AssociatedCraft | Kind::HandheldVhf) {
        judge.add(&NOT_A_SHIP, FIELD, || {
            found!(identifies_not_ship, mmsi, kind = kind.words())
                .span(0..kind.prefix().len())
                .help(say!(ship_mmsi_starts_mid))
        });
    }
}

fn own_mids(tables: &Tables, own: SymbolId) -> Message {
    let name = tables.short_name(own);
    let mids: Vec<u16> = tables.mids_of(own).collect();
    match mids.len() {
        0 => say!(has_no_mid, name),
        count => say!(mids_of, count, name, mids = all_of(mids)),
    }
}

fn mid_span(kind: Kind) -> std::ops::Range<usize> {
    kind.prefix().len()..kind.prefix().len() + 3
}

fn check_mid(judge: &mut Judge, form: MmsiForm) {
    let tables = judge.tables;
    let (Some(mid), Some(own)) = (form.mid, judge.administration) else {
        return;
    };
    if let Some(holder) = tables
        .mid_holder(mid)
        .filter(|&holder| holder != own && !judge.is_broken(FIELD))
    {
        judge.add(&FOREIGN_MID, FIELD, || {
            found!(
                mid_belongs_but_administration,
                mid,
                holder = tables.describe(holder),
                own = tables[own].symbol
            )
            .span(mid_span(form.kind))
            .against(Field::ADMINISTRATION)
            .help(sentences([own_mids(tables, own), say!(new_flag_new_mmsi)]))
        });
    }
}

fn check_area(judge: &mut Judge, form: MmsiForm) {
    let tables = judge.tables;
    let Some(mid) = form
        .mid
        .filter(|_| judge.administration.is_some() && !judge.faults.is_broken(Field::AREA))
    else {
        return;
    };
    let allocations = tables.allocations(mid);
    let given = judge.usable(Field::AREA);
    let area = given.and_then(|symbol| tables.find(symbol));
    if allocations.iter().all(|allocation| {
        allocation.area != allocation.administration && Some(allocation.area) != area
    }) {
        judge.add(&AREA_DIFFERS, FIELD, || {
            let areas = any_of(
                allocations
                    .iter()
                    .map(|allocation| tables.describe(allocation.area)),
            );
            found!(
                mid_of_other_area,
                mid,
                areas,
                is_empty = given.is_none(),
                area = quoted(given.unwrap_or_default())
            )
            .span(mid_span(form.kind))
            .against(Field::AREA)
            .help(say!(give_area_symbol_field))
        });
    }
}
