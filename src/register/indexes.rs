//! The indexes by which versions are found.

use rusqlite::Connection;

use crate::error::Result;
use crate::record::Field;

/// Each one's name, and what it holds.
const INDEXED: [(&str, &str); 10] = [
    ("first", "first"),
    ("until", "until"),
    ("mmsi", "mmsi"),
    ("call_sign", "call_sign"),
    ("call_sign_end", "substr(call_sign, -3)"),
    ("former_call_sign", "former_call_sign"),
    ("number", "number"),
    ("epirb", "epirb"),
    ("name", "name"),
    ("former_name", "former_name"),
];

pub(super) fn create_indexes(connection: &Connection) -> Result<()> {
    let create = |(name, column)| {
        format!(
            "CREATE INDEX IF NOT EXISTS version_{name} ON version ({column}) WHERE {column} IS NOT NULL;"
        )
    };
    Ok(connection.execute_batch(&INDEXED.map(create).concat())?)
}

/// An index built afterwards takes a fraction of the time of one kept up row by row.
pub(super) fn drop_indexes(connection: &Connection) -> Result<()> {
    Ok(connection.execute_batch(
        &INDEXED
            .map(|(name, _)| format!("DROP INDEX IF EXISTS version_{name};"))
            .concat(),
    )?)
}

pub(super) const BY_BEACON: &str = "version WHERE id IN (SELECT id FROM version WHERE epirb = ?1 UNION SELECT version FROM alias WHERE kind = 'epirb' AND key = ?1)";

/// Among other text in field 4, or in field 23.
pub(super) const BY_OTHER_MMSI: &str =
    "alias CROSS JOIN version ON version.id = alias.version WHERE kind = 'mmsi' AND key = ?1";

/// A range replaces three digits at most.
pub(super) const BY_INMARSAT_NUMBER: &str = "inmarsat CROSS JOIN version ON version.id = inmarsat.version WHERE inmarsat.first BETWEEN ?1 - 999 AND ?1 + 0 AND last >= ?1 + 0";

/// The clause that finds versions by a field, for [`Stations::find`](crate::submission::Stations::find).
pub(super) fn by_field(field: Field) -> &'static str {
    match field {
        Field::MMSI => "version WHERE mmsi = ?1",
        Field::CALL_SIGN => "version WHERE call_sign = ?1",
        Field::FORMER_CALL_SIGN => "version WHERE former_call_sign = ?1",
        Field::NAME => {
            "version WHERE name = (SELECT id FROM name WHERE text = ?1) AND mmsi IS NULL AND call_sign IS NULL"
        }
        Field::EPIRB_ID => BY_BEACON,
        Field::INMARSAT => BY_INMARSAT_NUMBER,
        _ => "version WHERE number = ?1",
    }
}
