//! Creates and opens the register's file.

use std::path::Path;

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, TransactionBehavior};

use super::basis::store_layout;
use super::connection::{connect_anywhere, copy, create_whole};
use super::file::{Basis, Register};
use super::migrate::{FORMAT_VERSION, migrate};
use super::sweep::catch_up;
use crate::error::{Error, Result};
use crate::message::Message;
use crate::record::Layout;
use crate::say;

/// "LSTV", in the file's header.
const APPLICATION_ID: i32 = 0x4c53_5456;

impl Register {
    /// Creates an empty register that only its owner can read. It never overwrites a file.
    pub fn create(path: impl AsRef<Path>) -> Result<Self> {
        Self::create_with_layout(path, Layout::cm10())
    }

    /// [`Register::create`] for records of another layout, which the register keeps.
    pub fn create_with_layout(path: impl AsRef<Path>, layout: &Layout) -> Result<Self> {
        create_whole(path.as_ref(), |connection| {
            connection.execute_batch(&format!(
                "BEGIN; PRAGMA application_id = {APPLICATION_ID}; {}",
                include_str!("format_1.sql")
            ))?;
            migrate(connection)?;
            store_layout(connection, layout)?;
            Ok(connection.execute_batch("COMMIT")?)
        })?;
        Self::open(path)
    }

    /// Opens a register, and brings one of an earlier format up to date. A foreign file, or one of a newer format, is refused untouched.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_file(path.as_ref(), true)
    }

    /// Opens a register or a backup only to read it. One of an earlier format is read through a temporary copy.
    pub fn open_read_only(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_file(path.as_ref(), false)
    }

    fn open_file(name: &Path, may_write: bool) -> Result<Self> {
        let refusal = |cause: Message| Error::about(name.display(), cause);
        let Some(path) = name.canonicalize().ok().filter(|path| path.is_file()) else {
            return Err(refusal(say!(no_such_register_creates)));
        };
        let mut connection = connect_anywhere(&path)?;
        let header = |name| connection.pragma_query_value(None, name, |row| row.get::<_, i32>(0));
        let format = match header("application_id").and_then(|id| Ok((id, header("user_version")?)))
        {
            Ok((APPLICATION_ID, format @ 1..=FORMAT_VERSION)) => format,
            Ok((APPLICATION_ID, newer @ 1..)) => {
                return Err(refusal(say!(
                    newer_register_format,
                    newer,
                    format_version = FORMAT_VERSION
                )));
            }
            Err(error) if error.sqlite_error_code() != Some(ErrorCode::NotADatabase) => {
                return Err(match error.into() {
                    Error::Storage(text) => refusal(say!(verbatim, text)),
                    other => other,
                });
            }
            _ => return Err(refusal(say!(not_register))),
        };
        connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, false)?;
        connection.execute_batch("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = 67108864; PRAGMA cell_size_check = ON")?;
        let may_write = may_write && !connection.is_readonly(rusqlite::MAIN_DB)?;
        if format < FORMAT_VERSION {
            if !may_write {
                let mut temporary = Connection::open("")?;
                copy(&connection, &mut temporary)?;
                connection = temporary;
            }
            let transaction =
                connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            migrate(&transaction)?;
            transaction.commit()?;
        }
        catch_up(&connection)?;
        connection.pragma_update(None, "query_only", !may_write)?;
        connection.set_prepared_statement_cache_capacity(128);
        let basis = Basis::read(&connection, &name.display().to_string())?;
        Ok(Self {
            connection,
            path,
            name: name.into(),
            basis,
        })
    }

    /// A temporary copy, on which changes can be tried.
    pub(crate) fn rehearsal(&self) -> Result<Self> {
        let mut connection = Connection::open("")?;
        copy(&self.connection, &mut connection)?;
        Ok(Self {
            connection,
            path: self.path.clone(),
            name: self.name.clone(),
            basis: self.basis.clone(),
        })
    }
}
