//! Versions and unreadable lines as they are read back, each held to its checksum.
use std::ops::Range;

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::connection::damage;
use super::file::Register;
use super::line::{decode, unsplit};
use crate::edition::keys::key_texts;
use crate::record::{Field, Record};
use crate::{Result, say};

/// Stands for "until further notice".
pub(super) const OPEN: i64 = i64::MAX;

/// What [`Version::read`] needs, first in a query.
pub(super) const COLUMNS: &str =
    "version.id, version.first, version.since, version.until, version.line, version.checksum";

/// Of six bytes, with room to add an entry's number.
pub(super) fn checksum(numbers: [i64; 3], text: &str) -> i64 {
    let seed = xxh3_64(numbers.map(i64::to_le_bytes).as_flattened());
    (xxh3_64_with_seed(text.as_bytes(), seed) >> 18) as i64
}

/// A station's record from one entry up to another.
#[derive(Debug, Clone)]
pub(super) struct Version<'a> {
    pub id: i64,
    /// The id of its ship's first version.
    pub ship: i64,
    pub since: i64,
    pub until: Option<i64>,
    pub record: Record<'a>,
}

impl<'a> Version<'a> {
    fn with_checksum(row: &'a rusqlite::Row) -> rusqlite::Result<(Self, i64)> {
        let id = row.get(0)?;
        let ship = row.get::<_, Option<i64>>(1)?.unwrap_or(id);
        let since = row.get(2)?;
        let until: Option<i64> = row.get(3)?;
        let line = row.get_ref(4)?.as_str()?;
        let record = decode(line).ok_or_else(|| damage(say!(version_damaged, id)))?;
        Ok((
            Self {
                id,
                ship,
                since,
                until,
                record,
            },
            checksum([id, ship, since], line).wrapping_add(until.unwrap_or(0)),
        ))
    }

    /// With the checksum that it should have.
    pub fn unchecked(row: &rusqlite::Row) -> rusqlite::Result<(Version<'static>, i64)> {
        Version::with_checksum(row).map(|(version, checksum)| (version.into_owned(), checksum))
    }

    pub fn borrow(row: &'a rusqlite::Row) -> rusqlite::Result<Self> {
        let (version, checksum) = Self::with_checksum(row)?;
        if row.get::<_, Option<i64>>(5)? != Some(checksum) {
            return Err(damage(say!(version_damaged, id = version.id)));
        }
        Ok(version)
    }

    pub fn read(row: &rusqlite::Row) -> rusqlite::Result<Version<'static>> {
        Version::borrow(row).map(Version::into_owned)
    }

    fn into_owned(self) -> Version<'static> {
        Version {
            id: self.id,
            ship: self.ship,
            since: self.since,
            until: self.until,
            record: self.record.into_owned(),
        }
    }

    /// The entries after which it stands.
    pub fn listed(&self) -> Range<i64> {
        self.since..self.until.unwrap_or(OPEN)
    }
}

/// A line of a loaded edition that cannot be split.
pub(super) struct UnreadableLine {
    pub id: i64,
    pub listed: Range<i64>,
    pub text: String,
    pub cause: String,
}

impl Register {
    /// `clause` goes on from `FROM`.
    pub(super) fn versions(
        &self,
        clause: &str,
        parameters: impl rusqlite::Params,
    ) -> Result<Vec<Version<'static>>> {
        self.rows(
            &format!("SELECT {COLUMNS} FROM {clause}"),
            parameters,
            Version::read,
        )
    }

    pub(super) fn version(&self, id: i64) -> Result<Version<'static>> {
        Ok(self
            .versions("version WHERE id = ?", [id])?
            .pop()
            .ok_or_else(|| damage(say!(version_damaged, id)))?)
    }

    /// Oldest first.
    pub(super) fn versions_of(&self, ship: i64) -> Result<Vec<Version<'static>>> {
        self.versions(
            "version WHERE (id = ?1 AND first IS NULL) OR first = ?1 ORDER BY id",
            [ship],
        )
    }

    /// All that ever stood.
    pub(super) fn unreadable_lines(&self) -> Result<Vec<UnreadableLine>> {
        self.rows(
            "SELECT rowid, since, until, line, cause, checksum FROM unreadable",
            [],
            |row| {
                let (id, since, until, line, cause, stored): (
                    i64,
                    i64,
                    Option<i64>,
                    String,
                    String,
                    i64,
                ) = row.try_into()?;
                if checksum([0, 0, since], &line).wrapping_add(until.unwrap_or(0)) != stored {
                    return Err(damage(say!(unreadable_line_damaged)));
                }
                Ok(UnreadableLine {
                    id,
                    listed: since..until.unwrap_or(OPEN),
                    text: unsplit(&line),
                    cause,
                })
            },
        )
    }

    /// A damaged entry of an index misleads a search to a place beside it, so an answer stands only if both neighbours are sound.
    pub(super) fn require_sound_around(&self, column: &str, field: Field, key: &str) -> Result<()> {
        for (side, order) in [("<", "DESC"), (">", "ASC")] {
            let sql = format!(
                "SELECT id, {column} FROM version WHERE {column} {side} ? ORDER BY {column} {order} LIMIT 1"
            );
            for (id, indexed) in self.rows(&sql, [key], |row| {
                Ok((row.get(0)?, row.get::<_, String>(1)?))
            })? {
                if !key_texts(&self.version(id)?.record, field).contains(&indexed) {
                    return Err(damage(say!(version_cannot_found_own, id)).into());
                }
            }
        }
        Ok(())
    }
}
