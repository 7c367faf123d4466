//! What tells one ship from another.

use crate::edition::keys::{administration, key, key_text, key_texts_on_line};
use crate::identity::{Key, imo};
use crate::record::{Field, Record, occurrences};
use crate::tables::Tables;

/// The marks of a record, as they are compared.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Ship {
    pub name: Option<Key>,
    pub call_sign: Option<Key>,
    pub mmsi: Option<Key>,
    pub administration: Option<Key>,
    pub former_name: Option<Key>,
    pub former_call_sign: Option<Key>,
    /// Field 24, if it is a valid IMO number.
    pub imo_number: Option<Key>,
    /// Field 24, if it is anything else.
    pub national_number: Option<Key>,
    pub beacon: Option<Key>,
}

/// Whether both records have the value, and it is the same.
pub(super) fn equal(one: Option<Key>, other: Option<Key>) -> bool {
    one.is_some() && one == other
}

impl Ship {
    pub fn of(record: &Record, tables: &Tables) -> Self {
        Self {
            name: key(record, Field::NAME),
            mmsi: key(record, Field::MMSI),
            former_name: key(record, Field::FORMER_NAME),
            beacon: beacon(record),
            ..Self::leads_of(record, tables)
        }
    }

    /// Only the call signs and field 24, which lead to a ship that has another MMSI by now.
    pub fn leads_of(record: &Record, tables: &Tables) -> Self {
        let number = key_text(record, Field::SHIP_NUMBER);
        let is_imo_number = imo::parse(&number).is_some();
        let symbol = administration(record.get(Field::ADMINISTRATION), tables)
            .and_then(|id| Key::of(&tables[id].symbol));
        let number = Key::of(&number);
        Self {
            call_sign: key(record, Field::CALL_SIGN),
            administration: symbol.or_else(|| key(record, Field::ADMINISTRATION)),
            former_call_sign: key(record, Field::FORMER_CALL_SIGN),
            imo_number: number.filter(|_| is_imo_number),
            national_number: number.filter(|_| !is_imo_number),
            ..Self::default()
        }
    }

    /// A ship for each value on a line that cannot be split, since any value may be any mark.
    pub fn each_on_line(line: &str) -> impl Iterator<Item = Self> {
        key_texts_on_line(line).map(|text| {
            let key = Key::of(&text);
            Self {
                name: key,
                call_sign: key,
                mmsi: key,
                imo_number: key.filter(|_| imo::parse(&text).is_some()),
                ..Self::default()
            }
        })
    }

    pub fn without_mmsi(self) -> Self {
        Self { mmsi: None, ..self }
    }

    pub fn without_administration(self) -> Self {
        Self {
            administration: None,
            ..self
        }
    }

    /// The MMSI and the call sign, each with its field.
    pub fn identities(&self) -> impl Iterator<Item = (Field, Key)> + use<> {
        [(Field::MMSI, self.mmsi), (Field::CALL_SIGN, self.call_sign)]
            .into_iter()
            .filter_map(|(field, key)| Some((field, key?)))
    }

    /// Whether the MMSI or the call sign is the same.
    pub fn shares_identity(&self, other: &Self) -> bool {
        equal(self.mmsi, other.mmsi) || equal(self.call_sign, other.call_sign)
    }
}

/// The first 15-hex ID in field 23.
fn beacon(record: &Record) -> Option<Key> {
    const DIGITS: usize = 15;
    if record.get(Field::EPIRB_ID).len() < DIGITS {
        return None;
    }
    occurrences(record.trimmed(Field::EPIRB_ID)).find_map(|id| {
        let digits = id.replace([' ', '-'], "").to_ascii_uppercase();
        let is_id = digits.len() == DIGITS
            && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
            && digits.bytes().any(|byte| byte != b'0');
        Key::of(&digits).filter(|_| is_id)
    })
}
