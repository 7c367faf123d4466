//! Removes the bytes of erased values from the file's free pages and from its write-ahead log.

use std::time::Duration;

use rusqlite::Connection;

use super::connection::PATIENCE;
use super::file::Register;
use crate::error::{Error, Result};
use crate::say;

/// The setting that stands from an erasure until its sweep is done.
pub(super) const UNSWEPT: &str = "unswept";

pub(super) fn is_unswept(connection: &Connection) -> Result<bool> {
    Ok(connection
        .prepare("SELECT 1 FROM setting WHERE name = ?")?
        .exists([UNSWEPT])?)
}

fn empty_log(connection: &Connection) -> Result<()> {
    match connection.query_row("PRAGMA wal_checkpoint(TRUNCATE)", [], |row| row.get(0))? {
        true => Err(Error::Busy(Box::new(say!(register_busy).into()))),
        false => Ok(()),
    }
}

fn sweep(connection: &Connection) -> Result<()> {
    connection.execute_batch("VACUUM")?;
    empty_log(connection)?;
    connection.execute("DELETE FROM setting WHERE name = ?", [UNSWEPT])?;
    Ok(())
}

/// Finishes the sweep of an erasure that was killed. It waits for nobody, and `verify` reports a sweep that is still due.
pub(super) fn catch_up(connection: &Connection) -> Result<()> {
    if is_unswept(connection)? {
        connection.busy_timeout(Duration::ZERO)?;
        _ = sweep(connection);
        connection.busy_timeout(PATIENCE)?;
    }
    Ok(())
}

impl Register {
    pub(super) fn sweep(&self) -> Result<()> {
        sweep(&self.connection)
    }
}
