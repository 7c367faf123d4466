//! The log of who saw restricted fields. It is a file of its own beside the register, so that a rescue
//! centre's look-up never waits for an ingest.

use std::path::{Path, PathBuf};

use chrono::{DateTime, Utc};
use rusqlite::Connection;
use serde::Serialize;

#[cfg(feature = "web")]
use super::connection::{connect, create_whole};
use super::connection::{connect_anywhere, require_integrity};
use super::file::Register;
use crate::draft::beside;
use crate::error::Result;

/// Every view of restricted fields, oldest first.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Views {
    /// The views.
    pub views: Vec<View>,
}

/// An account was shown a ship's restricted fields.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct View {
    /// When.
    pub time: DateTime<Utc>,
    /// The account's name.
    pub account: String,
    /// The ship's id in the register, or 0 for a view of many ships at once.
    pub ship_id: i64,
    /// Its name and identity at the time.
    pub ship: String,
}

pub(super) fn views_path(register: &Path) -> PathBuf {
    beside(register, ".views")
}

/// Writes to the log of views.
#[cfg(feature = "web")]
pub(crate) struct ViewLog(Connection);

#[cfg(feature = "web")]
impl ViewLog {
    pub fn record(
        &mut self,
        time: DateTime<Utc>,
        account: &str,
        ships: &[(i64, String)],
    ) -> Result<()> {
        let transaction = self.0.transaction()?;
        for (id, ship) in ships {
            transaction
                .prepare_cached("INSERT INTO view VALUES (?, ?, ?, ?)")?
                .execute(rusqlite::params![time, account, id, ship])?;
        }
        Ok(transaction.commit()?)
    }
}

impl Register {
    pub(super) fn open_views(&self) -> Result<Option<Connection>> {
        let path = views_path(&self.path);
        path.exists().then(|| connect_anywhere(&path)).transpose()
    }

    pub(super) fn verify_views(&self) -> Result<()> {
        self.open_views()?.iter().try_for_each(require_sound_views)
    }

    #[cfg(feature = "web")]
    pub(crate) fn view_log(&self) -> Result<ViewLog> {
        let path = views_path(&self.path);
        if !path.exists() {
            let table = "CREATE TABLE view (time TEXT NOT NULL, account TEXT NOT NULL, ship_id INTEGER NOT NULL, ship TEXT NOT NULL) STRICT";
            // Another server may have made it meanwhile.
            create_whole(&path, |connection| Ok(connection.execute_batch(table)?))
                .or_else(|error| if path.exists() { Ok(()) } else { Err(error) })?;
        }
        let connection = connect(&path)?;
        connection.pragma_update(None, "journal_mode", "WAL")?;
        // Safe against a crash of the program, without a wait for the disk at every look-up.
        connection.pragma_update(None, "synchronous", "NORMAL")?;
        Ok(ViewLog(connection))
    }

    /// Which accounts were shown the restricted fields of which ships.
    pub fn views(&self) -> Result<Views> {
        let mut views = self
            .open_views()?
            .map(|log| read_views(&log))
            .transpose()?
            .unwrap_or_default();
        // Version 1.0 kept the log beside a link to the register.
        if let Ok(earlier) = views_path(&self.name).canonicalize()
            && earlier != views_path(&self.path)
        {
            views.splice(0..0, read_views(&connect_anywhere(&earlier)?)?);
        }
        Ok(Views { views })
    }
}

fn read_views(log: &Connection) -> Result<Vec<View>> {
    let mut statement = log.prepare("SELECT * FROM view ORDER BY rowid")?;
    let views = statement.query_map([], |row| {
        Ok(View {
            time: row.get(0)?,
            account: row.get(1)?,
            ship_id: row.get(2)?,
            ship: row.get(3)?,
        })
    })?;
    Ok(views.collect::<rusqlite::Result<_>>()?)
}

pub(super) fn require_sound_views(log: &Connection) -> Result<()> {
    require_integrity(log)?;
    read_views(log).map(drop)
}
