//! Values as they are compared: after the safe repairs, by their letters and digits alone.

use std::borrow::Cow;

use crate::identity::Key;
use crate::identity::call_sign::is_capitals_and_digits;
use crate::identity::inmarsat::Inmarsat;
use crate::identity::mmsi::nine_digit_runs;
use crate::record::{Field, Record, occurrences};
use crate::repair::characters::plain;
use crate::repair::{tidy, without_call_sign};
use crate::tables::{SymbolId, Tables};
use crate::text::is_garbled;

/// A value as it is compared. Empty for a placeholder.
pub(crate) fn comparable(field: Field, value: &str) -> Cow<'_, str> {
    let is_plain = is_capitals_and_digits(value) && !value.starts_with("IMO");
    if is_plain && !field.is_placeholder(value) {
        return value.into();
    }
    let is_plain_name = matches!(field, Field::NAME | Field::FORMER_NAME)
        && value
            .bytes()
            .all(|byte| byte == b' ' || crate::text::rank(byte) > 0);
    let letters: String = if is_plain_name {
        let mut closed = value.to_owned();
        closed.retain(|character| character != ' ');
        closed
    } else {
        // Unlike a repair, a comparison may take `Ø` for `O` in an identity.
        tidy(
            field,
            &if is_garbled(value) {
                value.into()
            } else {
                plain(value)
            },
        )
        .chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_uppercase)
        .collect()
    };
    if field.is_placeholder(&letters) {
        "".into()
    } else {
        letters.into()
    }
}

/// A field of a record as it is compared.
pub(crate) fn key_text<'a>(record: &'a Record, field: Field) -> Cow<'a, str> {
    let value = record.get(field);
    if field == Field::NAME {
        let call_sign = key_text(record, Field::CALL_SIGN);
        let has_lower_case = value.bytes().any(|byte| byte.is_ascii_lowercase());
        let name = without_call_sign(
            &if has_lower_case {
                value.to_ascii_uppercase().into()
            } else {
                Cow::from(value)
            },
            &call_sign,
        );
        return name.map_or_else(
            || comparable(field, value),
            |name| comparable(field, &name).into_owned().into(),
        );
    }
    value_key_text(field, value)
}

/// Every key by which a field finds its record: each beacon that is not just the MMSI, and each Inmarsat number of a range.
pub(crate) fn key_texts(record: &Record, field: Field) -> Vec<String> {
    let values = occurrences(record.trimmed(field));
    let mut keys: Vec<String> = match field {
        Field::INMARSAT => values
            .filter_map(Inmarsat::parse)
            .flat_map(Inmarsat::ranges)
            .flatten()
            .map(|number| number.to_string())
            .collect(),
        Field::EPIRB_ID => values
            .filter(|id| *id != record.get(Field::MMSI))
            .map(|id| value_key_text(field, id))
            .filter(|id| *id != key_text(record, Field::MMSI))
            .map(String::from)
            .collect(),
        _ => vec![key_text(record, field).into()],
    };
    keys.retain(|key| !key.is_empty());
    keys
}

/// What may be a name, a call sign or an MMSI on a line that cannot be split.
pub(crate) fn key_texts_on_line(line: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let cells = line
        .split(';')
        .chain(line.split([';', ',', '\t', '|', '\r', '\n']));
    let numbers = nine_digit_runs(line)
        .into_iter()
        .map(|mmsi| mmsi.to_string().into());
    cells
        .map(|cell| comparable(Field::NAME, cell))
        .chain(numbers)
}

pub(crate) fn keys_on_line(line: &str) -> impl Iterator<Item = Key> {
    key_texts_on_line(line).filter_map(|text| Key::of(&text))
}

/// [`key_text`] for any field but the name, which depends on the call sign.
fn value_key_text(field: Field, value: &str) -> Cow<'_, str> {
    // Zeros stand for no number, and would link unrelated ships.
    Some(comparable(field, value))
        .filter(|text| field == Field::FORMER_NAME || text.bytes().any(|byte| byte != b'0'))
        .unwrap_or_default()
}

#[inline(always)]
pub(crate) fn key(record: &Record, field: Field) -> Option<Key> {
    if field == Field::NAME {
        Key::of(&key_text(record, field))
    } else {
        value_key(field, record.get(field))
    }
}

#[inline(always)]
pub(crate) fn value_key(field: Field, value: &str) -> Option<Key> {
    let is_plain_identity = matches!(field, Field::MMSI | Field::CALL_SIGN)
        && !value.starts_with('0')
        && !field.is_placeholder(value);
    let packed = if is_plain_identity {
        Key::packed(value)
    } else {
        None
    };
    packed.or_else(|| {
        if value.is_empty() {
            None
        } else {
            Key::of(&value_key_text(field, value))
        }
    })
}

/// From field 7, where an area counts as its administration.
#[inline]
pub(crate) fn administration(symbol: &str, tables: &Tables) -> Option<SymbolId> {
    tables
        .administration_of(symbol)
        .or_else(|| tables.administration_of(&value_key_text(Field::ADMINISTRATION, symbol)))
}
