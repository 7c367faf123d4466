//! Chooses the repair of one field, including those that depend on the rest of the record.

use super::characters::{by_shape, transliterated};
use super::value::{IDENTITIES, tidy};
use crate::identity::mmsi::Mmsi;
use crate::record::{Field, Record};
use crate::rules::{Faults, Repair, Rule, administration, mmsi, name, value};
use crate::tables::{SymbolId, Tables};
use crate::text::{is_digits, is_garbled, unescaped};

/// The record with `field` one step nearer to right.
pub(super) fn propose(
    record: &Record,
    field: Field,
    faults: &Faults,
    level: Repair,
) -> Option<Record<'static>> {
    let written = record.get(field);
    let settings = faults.settings;
    let breaks = |rule: &Rule| {
        faults
            .list
            .iter()
            .any(|fault| fault.field == Some(field) && fault.rule == rule)
    };
    let with = |value: String| (value != written).then(|| record.with(field, &value));
    if faults.null.contains(field) {
        return with(String::new());
    }
    if let Some(scheme) = settings
        .transliteration
        .filter(|_| field.is_free_text() && unescaped(written).is_none())
        && let Some(spelt) = with(scheme.apply(written))
    {
        return Some(spelt);
    }
    if let Some(tidied) = with(tidy(field, written)) {
        return Some(tidied);
    }
    if breaks(&name::HOLDS_CALL_SIGN) {
        return with(without_call_sign(
            written,
            record.trimmed(Field::CALL_SIGN),
        )?);
    }
    if breaks(&administration::IS_AREA)
        && let Some(area) = settings
            .tables
            .find(written)
            .filter(|&area| identities_agree(record, area, &settings.tables))
    {
        return with_symbol(record, area, &settings.tables);
    }
    if level == Repair::Safe {
        None
    } else if breaks(&name::NUMERAL_UNMARKED) {
        with(format!("${written}"))
    } else if breaks(&value::NON_ASCII) && !is_garbled(written) {
        with(if IDENTITIES.contains(field) {
            by_shape(written)
        } else {
            transliterated(written)
        }?)
    } else if breaks(&mmsi::NOT_NINE_DIGITS) && is_digits(written) {
        let padded = format!("{written:0>9}");
        Mmsi::parse(&padded)?
            .classify(&settings.tables, settings.recommendation)
            .ok()?;
        with(padded)
    } else if breaks(&administration::UNKNOWN) || breaks(&administration::IS_AREA) {
        let iso = settings
            .tables
            .find_iso(written)
            .filter(|&iso| Some(iso) != settings.tables.find(written));
        with_symbol(record, iso?, &settings.tables)
    } else {
        None
    }
}

/// `TERN (PD2345)` and `PD2345 - TERN` become `TERN`. None if no name would be left.
pub(crate) fn without_call_sign(name: &str, call_sign: &str) -> Option<String> {
    const LINKS: [char; 5] = [' ', '-', '/', ',', ':'];
    let start = name::find_word(name, call_sign)?;
    let mut before = &name[..start];
    let mut after = &name[start + call_sign.len()..];
    for (open, close) in [('(', ')'), ('[', ']')] {
        if let (Some(head), Some(tail)) = (
            before.trim_end().strip_suffix(open),
            after.trim_start().strip_prefix(close),
        ) {
            before = head;
            after = tail;
        }
    }
    let rest = [
        before.trim_end_matches(LINKS),
        after.trim_start_matches(LINKS),
    ]
    .join(" ");
    rest.contains(char::is_alphanumeric)
        .then(|| rest.trim().into())
}

/// An area's symbol may be another country's ISO code, so the MID or the call sign must bear it out.
fn identities_agree(record: &Record, area: SymbolId, tables: &Tables) -> bool {
    let Some(own) = tables[area].administration else {
        return false;
    };
    let mid = Mmsi::parse(record.trimmed(Field::MMSI)).and_then(|mmsi| mmsi.form()?.mid);
    mid.is_some_and(|mid| tables.mid_holder(mid) == Some(own))
        || tables
            .series(record.trimmed(Field::CALL_SIGN))
            .any(|series| series.administration == Some(own))
}

/// Never overwrites another area in field 8.
fn with_symbol(record: &Record, id: SymbolId, tables: &Tables) -> Option<Record<'static>> {
    let symbol = &tables[id];
    let record = record.with(
        Field::ADMINISTRATION,
        &tables[symbol.administration?].symbol,
    );
    if !symbol.is_area {
        return Some(record);
    }
    ["", &symbol.symbol]
        .contains(&record.trimmed(Field::AREA))
        .then(|| record.with(Field::AREA, &symbol.symbol))
}
