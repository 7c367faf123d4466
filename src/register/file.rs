//! An open register, and its transactions.

use std::path::PathBuf;
use std::sync::Arc;

use rusqlite::{Connection, OptionalExtension, Transaction, TransactionBehavior};

use crate::error::{Error, Result};
use crate::record::Layout;
use crate::rules::Settings;
use crate::say;
use crate::tables::Tables;

/// An open register. Any number of readers may use one file beside one writer.
///
/// ```
/// use listv::register::{Register, Submission};
/// use listv::{Checker, Input, Settings};
///
/// let (folder, settings) = (tempfile::tempdir()?, Settings::default());
/// let register = Register::create(folder.path().join("mars.db"))?;
/// let table = Input::new("march.csv", &b"Name,MMSI,Flag\nNORTHERN TERN,244101000,HOL\n"[..]);
/// register.ingest(Submission::read(table, "2026-03-02".parse()?)?, Checker::new(&settings))?;
/// assert_eq!(register.find("tern", 0..10, &settings)?.stations.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Register {
    pub(super) connection: Connection,
    /// With every link followed.
    pub(super) path: PathBuf,
    /// As it was named.
    pub(super) name: PathBuf,
    pub(super) basis: Basis,
}

/// What its records are read and judged with.
#[derive(Debug, Clone)]
pub(super) struct Basis {
    pub layout: Layout,
    /// None for the built-in ones.
    pub tables: Option<Arc<Tables>>,
    /// The entry that changed either last, as it is stored.
    pub changed_by: Option<Vec<u8>>,
}

impl Register {
    /// The layout of its records.
    pub fn layout(&self) -> &Layout {
        &self.basis.layout
    }

    /// `settings` with this register's layout, and with its tables unless they have their own. Settings with a third layout are refused.
    pub fn adopt(&self, settings: &Settings) -> Result<Settings> {
        if settings.layout != *Layout::cm10() {
            self.require_layout(&settings.layout)?;
        }
        let stored = self
            .basis
            .tables
            .clone()
            .filter(|_| Arc::ptr_eq(&settings.tables, &Tables::built_in()));
        Ok(Settings {
            tables: stored.unwrap_or_else(|| settings.tables.clone()),
            ..self.in_own_layout(settings)
        })
    }

    /// For a job that cannot adopt the settings itself.
    pub(super) fn require_adopted(&self, settings: &Settings) -> Result<()> {
        if self.basis.tables.is_some() && Arc::ptr_eq(&settings.tables, &Tables::built_in()) {
            return Err(Error::about(
                self.name.display(),
                say!(register_has_own_tables),
            ));
        }
        self.require_layout(&settings.layout)
    }

    /// Whether its layout and tables are still those that it was opened with.
    pub(crate) fn is_current(&self) -> Result<bool> {
        let mut query = self
            .connection
            .prepare_cached("SELECT value FROM setting WHERE name = 'changed_by'")?;
        Ok(query.query_row([], |row| row.get(0)).optional()? == self.basis.changed_by)
    }

    fn begin(&self, behaviour: TransactionBehavior) -> Result<Transaction<'_>> {
        let transaction = Transaction::new_unchecked(&self.connection, behaviour)?;
        if !self.is_current()? {
            return Err(Error::Busy(Box::new(say!(register_basis_changed).into())));
        }
        Ok(transaction)
    }

    /// The register's layout says what is restricted in it, whatever the caller's is.
    pub(super) fn in_own_layout(&self, settings: &Settings) -> Settings {
        settings.clone().with_layout(self.basis.layout.clone())
    }

    pub(super) fn require_layout(&self, layout: &Layout) -> Result<()> {
        if *layout != self.basis.layout {
            let cause = say!(register_has_other_layout);
            return Err(Error::about(self.name.display(), cause));
        }
        Ok(())
    }

    /// One consistent view for several queries. It blocks no writer.
    pub(super) fn reading(&self) -> Result<Transaction<'_>> {
        self.begin(TransactionBehavior::Deferred)
    }

    /// For work that comes back to the same pages: 64 MB hold a million stations' names.
    pub(crate) fn keep_more_in_memory(&self) -> Result<()> {
        Ok(self.connection.pragma_update(None, "cache_size", -65_536)?)
    }

    /// Waits for any other writer, so that what is validated is what is then changed.
    pub(super) fn writing(&self) -> Result<Transaction<'_>> {
        self.keep_more_in_memory()?;
        // A backup has no write-ahead log until it is used as a register.
        self.connection.pragma_update(None, "journal_mode", "WAL")?;
        self.begin(TransactionBehavior::Immediate)
    }

    pub(super) fn rows<T>(
        &self,
        sql: &str,
        parameters: impl rusqlite::Params,
        read: impl FnMut(&rusqlite::Row) -> rusqlite::Result<T>,
    ) -> Result<Vec<T>> {
        Ok(self
            .connection
            .prepare_cached(sql)?
            .query_map(parameters, read)?
            .collect::<rusqlite::Result<_>>()?)
    }
}
