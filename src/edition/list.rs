//! A whole list in memory.

use std::borrow::Cow;
use std::hash::BuildHasher;
use std::io::Write;
use std::sync::Arc;
use std::sync::LazyLock;

use foldhash::fast::RandomState;
use rayon::prelude::*;
use serde::Serialize;

use super::keys;
use crate::error::{Error, Result};
use crate::identity::Key;
use crate::identity::mmsi::Mmsi;
use crate::input::Source;
use crate::message::Remedy;
use crate::output::{RecordForm, RecordWriter, Written};
use crate::record::{Field, FieldSet, Layout, Record};
use crate::rules::Settings;
use crate::say;
use crate::tables::{BySymbol, SymbolId, Tables};

/// A whole list in memory, faulty records included.
///
/// ```
/// use listv::{Edition, Input, Settings};
///
/// let list = "A;TERN;PD2345;;244101000;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;\r\n";
/// let edition = Edition::read(Input::new("list.txt", list.as_bytes()), &Settings::default())?;
/// assert_eq!(edition.records().next().unwrap().get(listv::Field::NAME), "TERN");
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Default)]
pub struct Edition {
    pub(crate) source: Source,
    pub(crate) layout: Layout,
    /// A later edition shares those of an earlier one.
    pub(super) texts: Vec<Arc<String>>,
    pub(crate) rows: Vec<StoredLine>,
    /// How many records each administration has.
    pub(crate) counts: BySymbol<u64>,
    pub(crate) unreadable: Vec<Unreadable>,
    pub(super) skips_unreadable: bool,
}

/// A record: where its line is, and the keys that most jobs need of it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct StoredLine {
    pub(super) text: u32,
    pub(super) start: u32,
    pub(super) length: u32,
    pub(crate) line: u32,
    /// Of its text, taken while that was in the cache.
    pub(crate) hash: u32,
    pub(crate) administration: Option<SymbolId>,
    pub(crate) mmsi: Option<Key>,
    pub(crate) call_sign: Option<Key>,
}

/// A record's line, which may outlive its edition.
#[derive(Debug)]
pub(crate) struct SharedLine {
    text: Arc<String>,
    start: u32,
    length: u32,
}

impl SharedLine {
    pub fn as_str(&self) -> &str {
        &self.text[self.start as usize..][..self.length as usize]
    }
}

/// A line of an edition that cannot be split into its fields.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Unreadable {
    /// The edition's name.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// Why.
    pub cause: String,
    #[serde(skip)]
    pub(crate) text: String,
}

impl StoredLine {
    #[inline]
    pub(super) fn new(record: &Record, line: &str, start: usize, tables: &Tables) -> Self {
        Self::with_keys(
            Self::KEYS.map(|field| record.get(field)),
            line,
            start,
            tables,
        )
    }

    pub(super) const KEYS: [Field; 3] = [Field::CALL_SIGN, Field::MMSI, Field::ADMINISTRATION];

    #[inline(always)]
    pub(super) fn with_keys(
        [call_sign, mmsi, administration]: [&str; 3],
        line: &str,
        start: usize,
        tables: &Tables,
    ) -> Self {
        Self {
            text: 0,
            start: start as u32,
            length: line.len() as u32,
            line: 0,
            hash: Self::hash_of(line.as_bytes()),
            administration: keys::administration(administration, tables),
            mmsi: keys::value_key(Field::MMSI, mmsi),
            call_sign: keys::value_key(Field::CALL_SIGN, call_sign),
        }
    }

    #[inline]
    pub(crate) fn hash_of(line: &[u8]) -> u32 {
        static HASHER: LazyLock<RandomState> = LazyLock::new(RandomState::default);
        HASHER.hash_one(line) as u32
    }
}

impl Edition {
    /// An edition without records, to which [`Edition::add`] adds.
    pub(crate) fn named(name: String, layout: &Layout) -> Self {
        Self {
            source: Source::new(name),
            layout: layout.clone(),
            ..Self::default()
        }
    }

    /// Adds a record after the others.
    pub(crate) fn add(&mut self, record: &Record, tables: &Tables) {
        self.add_at(
            (self.rows.len() + self.unreadable.len() + 1) as u32,
            record,
            &record.to_line(),
            tables,
        );
    }

    pub(crate) fn add_at(&mut self, number: u32, record: &Record, line: &str, tables: &Tables) {
        const TEXT_BYTES: usize = 1 << 18;
        let open = self
            .texts
            .last_mut()
            .and_then(Arc::get_mut)
            .filter(|text| text.len() + line.len() <= text.capacity());
        let start = open.as_ref().map_or(0, |text| text.len());
        match open {
            Some(text) => text.push_str(line),
            None => self.texts.push(Arc::new(
                String::with_capacity(TEXT_BYTES.max(line.len())) + line,
            )),
        }
        self.push(StoredLine {
            text: self.texts.len() as u32 - 1,
            line: number,
            ..StoredLine::new(record, line, start, tables)
        });
    }

    #[inline]
    pub(super) fn push(&mut self, row: StoredLine) {
        *self.counts.entry(row.administration) += 1;
        self.rows.push(row);
    }

    pub(crate) fn add_unreadable(&mut self, text: &str, cause: &str) {
        let line = (self.rows.len() + self.unreadable.len() + 1) as u32;
        self.unreadable.push(Unreadable {
            file: self.source.file.clone(),
            line,
            cause: cause.into(),
            text: text.into(),
        });
    }

    /// Lets a comparison go on past lines that cannot be split. Its report lists them.
    #[must_use]
    pub fn skip_unreadable(self, skips_unreadable: bool) -> Self {
        Self {
            skips_unreadable,
            ..self
        }
    }

    /// Only the stations of one administration, and the unreadable lines with an MMSI of its own.
    pub fn of_administration(mut self, symbol: &str, settings: &Settings) -> Result<Self> {
        let own = Some(settings.administration(symbol)?);
        let is_own = |mmsi: Mmsi| {
            mmsi.form()
                .and_then(|form| settings.tables.mid_holder(form.mid?))
                == own
        };
        self.rows.retain(|row| row.administration == own);
        self.unreadable.retain(|line| {
            line.text
                .split(|character: char| !character.is_ascii_digit())
                .find_map(Mmsi::parse)
                .is_some_and(is_own)
        });
        self.counts = BySymbol::default();
        *self.counts.entry(own) = self.rows.len() as u64;
        Ok(self)
    }

    /// How it was read.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Its records, in their order.
    pub fn records(&self) -> impl ExactSizeIterator<Item = Record<'_>> {
        (0..self.rows.len() as u32).map(|row| self.record(row))
    }

    /// Writes every record, and each unreadable line as it is.
    pub fn write(&self, form: RecordForm, out: &mut dyn Write) -> Result<Written> {
        let mut writer = RecordWriter::new(form, &self.layout, out)?;
        let mut unreadable = self.unreadable.iter().peekable();
        for (record, row) in self.records().zip(&self.rows) {
            while let Some(earlier) = unreadable.next_if(|unreadable| unreadable.line < row.line) {
                writer.unsplit(&earlier.text)?;
            }
            writer.record(&record)?;
        }
        unreadable.try_for_each(|later| writer.unsplit(&later.text))?;
        writer.finish()
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn text(&self, row: u32) -> &str {
        let row = &self.rows[row as usize];
        &self.texts[row.text as usize][row.start as usize..][..row.length as usize]
    }

    pub(crate) fn shared_line(&self, row: u32) -> SharedLine {
        let StoredLine {
            text,
            start,
            length,
            ..
        } = self.rows[row as usize];
        SharedLine {
            text: self.texts[text as usize].clone(),
            start,
            length,
        }
    }

    /// Unlike [`Edition::text`], this does not touch the text.
    pub(crate) fn bytes(&self, row: u32) -> &[u8] {
        self.bytes_of(&self.rows[row as usize])
    }

    fn bytes_of(&self, row: &StoredLine) -> &[u8] {
        &self.texts[row.text as usize].as_bytes()[row.start as usize..][..row.length as usize]
    }

    /// Draws these rows and their lines into the cache. Each step is a short loop of its own, in which the
    /// processor fetches from many places of the memory at once.
    pub(crate) fn prefetch(&self, rows: impl Iterator<Item = u32>) {
        let rows: Vec<StoredLine> =
            std::hint::black_box(rows.map(|row| self.rows[row as usize]).collect());
        let touch = |text: &[u8]| {
            [0, 64, 128, text.len().wrapping_sub(1)].map(|at| *text.get(at).unwrap_or(&0))
        };
        std::hint::black_box(rows.iter().fold(0, |all, row| {
            all ^ u32::from_ne_bytes(touch(self.bytes_of(row)))
        }));
    }

    pub(crate) fn record(&self, row: u32) -> Record<'_> {
        Record::from_line(self.text(row)).unwrap_or_default()
    }

    /// A record, with the values of its earlier one where a table has no column.
    pub(crate) fn record_after(&self, row: u32, earlier: &Record) -> Record<'_> {
        match self.source.lacking(self.rows[row as usize].line) {
            FieldSet::EMPTY => self.record(row),
            lacking => self.record(row).completed_from(earlier, lacking),
        }
    }

    /// Field 1, without splitting the whole line where it needs no quotes.
    pub(crate) fn name(&self, row: u32) -> Cow<'_, str> {
        match self.text(row).split(';').nth(Field::NAME.index()) {
            Some(name) if !self.text(row).starts_with('"') && !name.starts_with('"') => name.into(),
            _ => self.record(row).get(Field::NAME).to_owned().into(),
        }
    }

    /// Such a line may hide a ship.
    pub(crate) fn require_readable(&self) -> Result<()> {
        let Some(first) = self.unreadable.first().filter(|_| !self.skips_unreadable) else {
            return Ok(());
        };
        let others = self.unreadable.len() - 1;
        let fact = match others {
            0 => say!(line_unreadable, line = first.line, cause = first.cause),
            _ => say!(
                lines_unreadable,
                line = first.line,
                cause = first.cause,
                others
            ),
        };
        let cause = say!(may_hide_ship, fact);
        Err(Error::about(
            &first.file,
            cause
                .with_remedy(Remedy::SkipUnreadable)
                .at_line(first.line),
        ))
    }

    /// The rows that have a key, in its order.
    pub(crate) fn sorted_by<K: Ord + Send>(
        &self,
        key: impl Fn(u32, &StoredLine) -> Option<K> + Sync,
    ) -> Vec<(K, u32)> {
        let keyed = self
            .rows
            .par_iter()
            .enumerate()
            .filter_map(|(index, row)| Some((key(index as u32, row)?, index as u32)));
        let mut sorted: Vec<(K, u32)> = keyed.collect();
        sorted.par_sort_unstable();
        sorted
    }
}
