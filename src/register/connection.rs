//! Connections to SQLite files, and files that are built whole.
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::backup::{Backup, StepResult};
use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags};

use crate::draft::{Draft, beside};
use crate::error::{Cause, Error};
use crate::message::Message;
use crate::{Result, say};

/// How long a writer waits for another.
pub(super) const PATIENCE: Duration = Duration::from_secs(120);

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        let detail = error.to_string();
        let is_misshapen = matches!(
            error,
            rusqlite::Error::InvalidColumnType(..)
                | rusqlite::Error::FromSqlConversionFailure(..)
                | rusqlite::Error::Utf8Error(..)
        );
        let (kind, message): (fn(Box<Cause>) -> Self, _) = match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => {
                (Self::Busy, say!(register_busy))
            }
            Some(ErrorCode::DiskFull) => (Self::Full, say!(disk_full)),
            Some(ErrorCode::ReadOnly) => (Self::ReadOnly, say!(register_read_only)),
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => {
                (Self::Damaged, say!(register_damaged, detail))
            }
            None if is_misshapen => (Self::Damaged, say!(register_damaged, detail)),
            Some(ErrorCode::SystemIoFailure) => {
                return Self::Storage(say!(register_io_failed, detail).into());
            }
            _ => return Self::Storage(say!(register_unusable, detail).into()),
        };
        kind(Box::new(message.caused_by(error)))
    }
}

/// Damage that SQLite cannot see, as the error that it would give.
pub(super) fn damage(what: Message) -> rusqlite::Error {
    rusqlite::Error::SqliteFailure(
        rusqlite::ffi::Error::new(rusqlite::ffi::SQLITE_CORRUPT),
        Some(what.into()),
    )
}

fn open_with(path: &Path, address: impl AsRef<Path>, flags: OpenFlags) -> Result<Connection> {
    let connection = Connection::open_with_flags(address, flags | OpenFlags::SQLITE_OPEN_NO_MUTEX)
        .map_err(|_| Error::about(path.display(), say!(cannot_opened)))?;
    connection.busy_timeout(PATIENCE)?;
    Ok(connection)
}

/// An absolute path cannot be mistaken for `:memory:` or a `file:` address.
fn absolute(path: &Path) -> Result<PathBuf> {
    std::path::absolute(path).map_err(|error| Error::about(path.display(), error))
}

pub(super) fn connect(path: &Path) -> Result<Connection> {
    open_with(path, absolute(path)?, OpenFlags::SQLITE_OPEN_READ_WRITE)
}

/// [`connect`] for a file that may lie where SQLite cannot create its write-ahead log.
pub(super) fn connect_anywhere(path: &Path) -> Result<Connection> {
    let has_log = beside(path, "-wal")
        .metadata()
        .is_ok_and(|log| log.len() > 0);
    let is_in_use = beside(path, "-wal").exists();
    let connection = connect(path)?;
    // Closing would otherwise fold another program's log into its file.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, is_in_use)?;
    let first_read = connection.pragma_query_value(None, "user_version", |_| Ok(()));
    if has_log
        || !matches!(
            first_read.err().and_then(|error| error.sqlite_error_code()),
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen)
        )
    {
        return Ok(connection);
    }
    let escaped: String = absolute(path)?
        .as_os_str()
        .as_encoded_bytes()
        .iter()
        .map(|byte| format!("%{byte:02X}"))
        .collect();
    open_with(
        path,
        format!("file:{escaped}?immutable=1"),
        OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI,
    )
}

/// One step copies everything, so a writer cannot make the copy start again.
pub(super) fn copy(from: &Connection, to: &mut Connection) -> Result<()> {
    match Backup::new(from, to)?.step(-1)? {
        StepResult::Done => Ok(()),
        _ => Err(Error::Busy(Box::new(
            say!(register_locked_no_backup).into(),
        ))),
    }
}

/// A private database beside `path`, under a passing name. With `journal` `DELETE` it is one file, which any medium can hold.
pub(super) fn build(
    path: &Path,
    journal: &str,
    fill: impl FnOnce(&mut Connection) -> Result<()>,
) -> Result<Draft> {
    let draft = Draft::beside(path, true).map_err(|error| {
        Error::about(
            path.display(),
            say!(cannot_created, kind = error.kind().to_string()),
        )
    })?;
    let mut connection = connect(draft.path())?;
    // A draft that fails is thrown away, and a journal would be left behind.
    connection.pragma_update(None, "journal_mode", "OFF")?;
    fill(&mut connection)?;
    connection.close().map_err(|(_, error)| error)?;
    let connection = connect(draft.path())?;
    connection.pragma_update(None, "journal_mode", journal)?;
    connection.close().map_err(|(_, error)| error)?;
    Ok(draft)
}

pub(super) fn require_free(path: &Path) -> Result<()> {
    // A log left by an earlier file of this name would be replayed into the new one.
    if path.symlink_metadata().is_ok() || beside(path, "-wal").exists() {
        return Err(Error::about(
            path.display(),
            say!(exists_already_never_overwritten),
        ));
    }
    Ok(())
}

/// Builds a private file and then gives it `path`, so that it is whole or absent.
pub(super) fn create_whole(
    path: &Path,
    fill: impl FnOnce(&mut Connection) -> Result<()>,
) -> Result<()> {
    require_free(path)?;
    build(path, "WAL", fill)?
        .finish(path, false)
        .or_else(|error| require_free(path).and(Err(error.into())))
}

pub(super) fn require_integrity(connection: &Connection) -> Result<()> {
    let verdict: String =
        connection.pragma_query_value(None, "integrity_check", |row| row.get(0))?;
    if verdict != "ok" {
        return Err(damage(say!(verbatim, text = verdict)).into());
    }
    Ok(())
}
