//! What a value looks like, whatever its column is called.

use crate::identity::call_sign::{has_ship_form, is_capitals_and_digits};
use crate::identity::imo;
use crate::identity::mmsi::{Kind, Mmsi};
use crate::record::Field;
use crate::tables::{SymbolId, Tables};

pub(crate) fn mmsi_holder(value: &str, tables: &Tables) -> Option<SymbolId> {
    let form = Mmsi::parse(value.trim())?
        .form()
        .filter(|form| form.kind == Kind::Ship)?;
    tables.mid_holder(form.mid?)
}

pub(crate) fn call_sign_holder(value: &str, tables: &Tables) -> Option<SymbolId> {
    let value = value.trim();
    if !is_capitals_and_digits(value) || !has_ship_form(value) {
        return None;
    }
    tables.series(value).next()?.administration
}

/// Whether `value` would be right in field 2, 4 or 24.
pub(crate) fn is_identity(field: Field, value: &str, tables: &Tables) -> bool {
    match field {
        Field::MMSI => mmsi_holder(value, tables).is_some(),
        Field::CALL_SIGN => call_sign_holder(value, tables).is_some(),
        _ => imo::parse(value.trim()).is_some(),
    }
}

/// Whose ship the value names, if it can hardly be anything but an identity. Four letters may be a word.
pub(crate) fn plain_holder(value: &str, tables: &Tables) -> Option<SymbolId> {
    let has_digit = || value.bytes().any(|byte| byte.is_ascii_digit());
    mmsi_holder(value, tables).or_else(|| call_sign_holder(value, tables).filter(|_| has_digit()))
}

/// A telephone number, an address or an e-mail address.
pub(crate) fn may_be_contact(value: &str) -> bool {
    let digits = value.bytes().filter(u8::is_ascii_digit).count();
    let is_date = matches!(
        value.as_bytes(),
        [_, _, _, _, b'-', _, _, b'-', _, _, ..]
            | [
                _,
                _,
                b'/' | b'.' | b'-',
                _,
                _,
                b'/' | b'.' | b'-',
                b'1' | b'2',
                b'9' | b'0',
                _,
                _
            ]
    );
    let is_address = value.contains(", ") || (digits > 0 && value.split(' ').count() > 2);
    value.contains('@') || is_address || (digits >= 7 && !is_date)
}

/// `value`, or an ellipsis for a telephone number or an e-mail address.
pub(crate) fn unless_contact(value: &str) -> &str {
    let has_number = value.bytes().filter(u8::is_ascii_digit).count() >= 7;
    let is_number = has_number && !value.contains(char::is_alphabetic);
    if (is_number || (has_number && value.contains('+')) || value.contains('@'))
        && may_be_contact(value)
    {
        "…"
    } else {
        value
    }
}
