//! The layout and the reference tables that a register keeps, and changing them.

use std::collections::BTreeMap;
use std::sync::Arc;

use chrono::NaiveDate;
use rusqlite::{Connection, Transaction, params};
use serde::Serialize;

use super::file::{Basis, Register};
use super::log::{Entry, EntryKind, Outcome};
use super::stored::{COLUMNS, Version};
use crate::edition::ShipLabel;
use crate::error::{Result, refuse};
use crate::message::all_of;
use crate::record::{Field, FieldSet, Layout, Record, occurrences};
use crate::say;
use crate::tables::Tables;

/// What [`Register::migrate`] and [`Register::store_tables`] give.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Changed {
    /// Its entry in the log.
    #[serde(flatten)]
    pub entry: Entry,
    /// What no longer fits.
    pub warnings: Vec<String>,
}

impl Basis {
    /// `name` stands for the register in errors.
    pub(super) fn read(connection: &Connection, name: &str) -> Result<Self> {
        let mut query = connection.prepare("SELECT name, value FROM setting")?;
        let stored: BTreeMap<String, Vec<u8>> = query
            .query_map([], |row| row.try_into())?
            .collect::<rusqlite::Result<_>>()?;
        let mut layout = stored
            .get("layout")
            .map(|text| Layout::read(name, text))
            .transpose()?
            .unwrap_or_default();
        if stored.contains_key("had_cm10_ending") {
            layout = layout.after(Layout::cm10());
        }
        let files: Vec<_> = Tables::FILES
            .iter()
            .filter_map(|&file| Some((file, stored.get(file)?.as_slice())))
            .collect();
        let tables = (!files.is_empty())
            .then(|| Tables::with_replacements(files))
            .transpose()?
            .map(Arc::new);
        Ok(Self {
            layout,
            tables,
            changed_by: stored.get("changed_by").cloned(),
        })
    }
}

pub(super) fn store_setting(
    connection: &Connection,
    name: &str,
    value: Option<&[u8]>,
) -> Result<()> {
    match value {
        Some(value) => connection.execute(
            "INSERT OR REPLACE INTO setting VALUES (?, ?)",
            params![name, value],
        )?,
        None => connection.execute("DELETE FROM setting WHERE name = ?", [name])?,
    };
    Ok(())
}

pub(super) fn store_layout(connection: &Connection, layout: &Layout) -> Result<()> {
    let mut text = Vec::new();
    layout.write(&mut text)?;
    store_setting(
        connection,
        "layout",
        (layout != Layout::cm10()).then_some(&text),
    )
}

/// The fields that are too long in `layout`, or mandatory there and empty.
fn misfits(record: &Record, layout: &Layout) -> FieldSet {
    let is_too_long = |&field: &Field| {
        let slot = layout.slot(field);
        match layout.lists().contains(field) {
            true => {
                occurrences(record.get(field)).count() > slot.occurrences
                    || occurrences(record.get(field))
                        .any(|value| value.chars().count() > slot.length)
            }
            false => record.get(field).chars().count() > slot.length,
        }
    };
    layout
        .overfilled(record)
        .iter()
        .filter(is_too_long)
        .collect::<FieldSet>()
        | (layout.mandatory() - record.filled())
}

impl Register {
    /// Moves the register to another layout, with its history, log, accounts and numbers. `name` stands for the layout in the log.
    /// It refuses a layout that lacks a field which any version fills, or that lifts a restriction.
    pub fn migrate(&mut self, name: &str, layout: &Layout, date: NaiveDate) -> Result<Changed> {
        let transaction = self.writing()?;
        let old = self.layout();
        if layout == old {
            refuse!(register_has_that_layout);
        }
        let lifted = (old.restricted() & layout.present()) - layout.restricted();
        if !lifted.is_empty() {
            refuse!(
                migration_lifts_restriction,
                fields = all_of(lifted.iter().map(|field| old.label(field)))
            );
        }
        let require_place = |record: &Record| match (record.filled() - layout.present())
            .iter()
            .find(|&field| !record.trimmed(field).is_empty())
        {
            Some(field) => Err(say!(
                migration_drops_field,
                field = old.label(field),
                ship = ShipLabel::of(record)
            )),
            None => Ok(()),
        };
        let mut unfit: BTreeMap<Field, u64> = BTreeMap::new();
        let mut filled = FieldSet::EMPTY;
        {
            let mut query = transaction.prepare(&format!("SELECT {COLUMNS} FROM version"))?;
            let mut rows = query.query([])?;
            while let Some(row) = rows.next()? {
                let Version { record, until, .. } = Version::borrow(row)?;
                require_place(&record)?;
                filled |= record.filled();
                for field in (misfits(&record, layout) - misfits(&record, old))
                    .iter()
                    .filter(|_| until.is_none())
                {
                    *unfit.entry(field).or_default() += 1;
                }
            }
        }
        self.undone("", [])?
            .iter()
            .try_for_each(|undone| require_place(&undone.record))?;
        let renamed = (filled & FieldSet::FURTHER & layout.present())
            .iter()
            .filter(|&field| old.name(field) != layout.name(field));
        let renamed = renamed.map(|field| {
            say!(
                migration_renames_field,
                field = old.label(field),
                name = layout.name(field)
            )
        });
        let unfit = unfit.into_iter().map(|(field, stations)| {
            say!(
                migration_leaves_faults,
                stations,
                field = layout.label(field)
            )
        });
        let warnings = renamed.chain(unfit).map(String::from).collect();
        store_layout(&transaction, layout)?;
        if layout.clone().after(old).withholds_more_than(layout) {
            store_setting(&transaction, "had_cm10_ending", Some(b"yes"))?;
        }
        let entry = self.commit_change(EntryKind::Migrate, name, date, transaction)?;
        self.basis = Basis::read(&self.connection, name)?;
        Ok(Changed { entry, warnings })
    }

    /// Keeps reference tables, by the names of [`Tables::FILES`], for every later job on this register. The others stay as they are.
    /// `name` stands for them in the log.
    pub fn store_tables<'a>(
        &mut self,
        name: &str,
        files: impl IntoIterator<Item = (&'a str, &'a [u8])>,
        date: NaiveDate,
    ) -> Result<Changed> {
        let transaction = self.writing()?;
        let built_in = Tables::built_in();
        let old = self.basis.tables.clone().unwrap_or_else(Tables::built_in);
        let mut all: Vec<(&str, &[u8])> = Vec::new();
        files.into_iter().for_each(|file| all.push(file));
        // The first of a name counts.
        old.files().for_each(|file| all.push(file));
        let new = Tables::with_replacements(all)?;
        if new.files().eq(old.files()) {
            refuse!(register_has_those_tables);
        }
        // One that is built in is not stored, so that a later release can bring it up to date.
        for ((file, bytes), (_, own)) in new.files().zip(built_in.files()) {
            store_setting(&transaction, file, (bytes != own).then_some(bytes))?;
        }
        let lost: Vec<u16> = old
            .mids()
            .filter(|&mid| new.mid_holder(mid).is_none())
            .collect();
        let warnings = (!lost.is_empty()).then(|| {
            say!(
                tables_lose_mids,
                count = lost.len(),
                mids = all_of(lost.iter().take(20))
            )
            .into()
        });
        let entry = self.commit_change(EntryKind::Tables, name, date, transaction)?;
        self.basis = Basis::read(&self.connection, name)?;
        Ok(Changed {
            entry,
            warnings: warnings.into_iter().collect(),
        })
    }

    fn commit_change(
        &self,
        kind: EntryKind,
        name: &str,
        date: NaiveDate,
        transaction: Transaction,
    ) -> Result<Entry> {
        let entry = Entry {
            file: Some(name.into()),
            ..self.next_entry(kind, Outcome::Applied, date)?
        };
        entry.store(&transaction)?;
        store_setting(
            &transaction,
            "changed_by",
            Some(entry.id.to_string().as_bytes()),
        )?;
        transaction.commit()?;
        Ok(entry)
    }
}
