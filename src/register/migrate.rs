//! Brings a register up to the present format, in the caller's transaction.
use rusqlite::{Connection, params};

use super::connection::{damage, require_integrity};
use super::indexes::{create_indexes, drop_indexes};
use super::log::Entry;
use super::sounds::index_all_names;
use super::stored::{COLUMNS, Version, checksum};
use super::versions::Keys;
use crate::tables::Tables;
use crate::{Result, say};

pub(super) const FORMAT_VERSION: i32 = 3;

pub(super) fn migrate(connection: &Connection) -> Result<()> {
    // Another process may have done it while this one waited.
    let format: i32 = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
    if format == FORMAT_VERSION {
        return Ok(());
    }
    if format < 2 {
        // A checksum must not vouch for what is damaged already.
        require_integrity(connection)?;
        connection.execute_batch(include_str!("format_2.sql"))?;
    }
    connection.execute_batch(include_str!("format_3.sql"))?;
    if format < 2 {
        seal(connection)?;
    }
    index_all_names(connection)?;
    Ok(connection.pragma_update(None, "user_version", FORMAT_VERSION)?)
}

/// Gives the rows of format 1 their checksums, keys and counts.
fn seal(connection: &Connection) -> Result<()> {
    drop_indexes(connection)?;
    seal_versions(connection)?;
    create_indexes(connection)?;
    let lines: Vec<(i64, i64, Option<i64>, String)> = connection
        .prepare("SELECT rowid, since, until, line FROM unreadable")?
        .query_map([], |row| row.try_into())?
        .collect::<rusqlite::Result<_>>()?;
    for (id, since, until, line) in lines {
        connection.execute(
            "UPDATE unreadable SET checksum = ? WHERE rowid = ?",
            [checksum([0, 0, since], &line) + until.unwrap_or(0), id],
        )?;
    }
    let entries: Vec<Entry> = connection
        .prepare("SELECT * FROM entry")?
        .query_map([], Entry::read)?
        .collect::<rusqlite::Result<_>>()?;
    for entry in entries {
        entry.store(connection)?;
    }
    connection.execute_batch("INSERT INTO headcount SELECT entry, coalesce(administration, ''), sum(change) FROM (SELECT since AS entry, administration, 1 AS change FROM version UNION ALL SELECT until, administration, -1 FROM version WHERE until IS NOT NULL) GROUP BY 1, 2")?;
    Ok(())
}

/// Gives each version its checksum, and the keys that it has today.
fn seal_versions(connection: &Connection) -> Result<()> {
    let tables = Tables::built_in();
    let mut read = connection.prepare(&format!(
        "SELECT {COLUMNS}, mmsi, call_sign FROM version WHERE id > ? ORDER BY id LIMIT 10000"
    ))?;
    let mut update = connection.prepare("UPDATE version SET checksum = ?, mmsi = ?, call_sign = ?, former_call_sign = ?, number = ?, epirb = ?, former_name = iif(?, former_name, NULL) WHERE id = ?")?;
    let mut last = 0;
    loop {
        let batch = read
            .query_map([last], |row| {
                Ok((
                    Version::unchecked(row)?,
                    [row.get::<_, Option<String>>("mmsi")?, row.get("call_sign")?],
                ))
            })?
            .collect::<rusqlite::Result<Vec<_>>>()?;
        if batch.is_empty() {
            return Ok(());
        }
        for ((version, checksum), stored) in batch {
            let keys = Keys::of(&version.record, &tables);
            if stored
                .iter()
                .zip(&keys.identities)
                .any(|(stored, key)| key.is_some() && stored != key)
            {
                return Err(damage(say!(version_cannot_found_own, id = version.id)).into());
            }
            let [mmsi, call_sign, former_call_sign, number, epirb] = &keys.identities;
            update.execute(params![
                checksum,
                mmsi,
                call_sign,
                former_call_sign,
                number,
                epirb,
                keys.names[1].is_some(),
                version.id
            ])?;
            keys.store_aliases(connection, version.id)?;
            last = version.id;
        }
    }
}
