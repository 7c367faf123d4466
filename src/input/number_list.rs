//! Reads the MMSIs of a file that is no list of stations: an AIS extract, or an office's list of assigned numbers.
//! It keeps nothing of a row, so the file may be of any length.

use std::io::Read;
use std::sync::Arc;

use super::code_page::CodePage;
use super::container::{Body, File};
use super::limits::{LINE_BYTES, in_mib};
use super::number_rows::{Batch, Doubts, NumberColumns, SAMPLE_ROWS};
use super::read::Input;
use super::reading::Context;
use super::sniff::{self, Content};
use super::table::cells::{rows_of, whole_rows};
use super::table::row::{NextRow, Row, Rows};
use super::text::decode::{Chunks, as_utf8};
use super::text::shape::SEPARATORS;
use super::workbook::open::each_sheet;
use super::workbook::zip_guard::is_workbook;
use super::{json, number_json, parallel};
use crate::error::{Error, Result};
use crate::identity::mmsi::Mmsi;
use crate::message::{Message, all_of};
use crate::say;
use crate::text::quoted;

/// Of all the ranges in one input.
const MOST_IN_RANGES: u32 = 10_000_000;

struct NumberReader<'a> {
    context: Context<'a>,
    found: &'a mut dyn FnMut(Mmsi, &str),
    is_thorough: bool,
    has_found: bool,
    /// Of the whole input.
    rows: u32,
    in_ranges: u32,
    warnings: Vec<Message>,
}

impl Input<'_> {
    /// Calls `found` with each identity that an administration assigns, and the name beside it. Returns the warnings.
    /// With `is_thorough`, which is slower, they are sought in every cell, as a list that is kept by hand needs.
    pub(crate) fn read_numbers(
        self,
        context: Context,
        is_thorough: bool,
        found: &mut dyn FnMut(Mmsi, &str),
    ) -> Result<Vec<Message>> {
        let mut reader = NumberReader {
            context,
            found,
            is_thorough,
            has_found: false,
            rows: 0,
            in_ranges: 0,
            warnings: Vec::new(),
        };
        let mut unread = Vec::new();
        let mut has_column = false;
        for mut file in File::open(&self.name, self.reader, self.size, context.quota)? {
            for (name, is_read) in reader.read_file(&mut file)? {
                has_column |= is_read;
                unread.extend((!is_read).then(|| quoted(&name)));
            }
        }
        if !has_column {
            return Err(Error::about(&self.name, say!(no_column_of_mmsis)));
        }
        if !reader.has_found
            && let Some(doubt) = reader.warnings.pop()
        {
            return Err(say!(no_mmsi_readable, doubt).into());
        }
        let about = |cause| say!(about, name = self.name, cause);
        let mut warnings = reader.warnings;
        warnings.extend((!reader.has_found).then(|| about(say!(holds_no_mmsi))));
        warnings.extend((!unread.is_empty()).then(|| {
            about(say!(
                tables_without_mmsis,
                names = all_of(unread.iter().take(30))
            ))
        }));
        for further in self.further {
            warnings.extend(further.read_numbers(context, is_thorough, found)?);
        }
        Ok(warnings)
    }
}

impl NumberReader<'_> {
    /// The name of each table in it, and whether that has a column of MMSIs.
    fn read_file(&mut self, file: &mut File) -> Result<Vec<(String, bool)>> {
        let name = file.name.clone();
        if let Body::Workbook(bytes) = &file.body {
            if file.is_member && !is_workbook(bytes) {
                return Ok(vec![(file.stem.clone(), false)]);
            }
            let mut tables = Vec::new();
            each_sheet(bytes, &name, self.context.quota, |sheet, next| {
                let read =
                    self.read_rows(&format!("{name}, {}", say!(sheet_named, sheet)), next)?;
                tables.extend(read.map(|is_read| (sheet.into(), is_read)));
                Ok(())
            })?;
            return Ok(tables);
        }
        let is_read = match sniff::content(&file.head, None) {
            Err(_) if file.is_member => false,
            Err(cause) => return Err(Error::about(&name, cause)),
            Ok(Content::Text(decoding)) => {
                file.stream(|bytes| self.read_text(&name, as_utf8(bytes, decoding)))?
            }
            Ok(Content::Json(decoding)) => {
                file.stream(|bytes| self.read_json(&name, as_utf8(bytes, decoding)))?
            }
        };
        Ok(vec![(file.stem.clone(), is_read)])
    }

    /// Its values under keys for MMSIs count as rows.
    fn read_json(&mut self, name: &str, bytes: impl Read) -> Result<bool> {
        let Context { layout, tables, .. } = self.context;
        let (mut doubts, mut count, mut taken) = (Doubts::default(), 0u32, Ok(()));
        let parsed = number_json::read(bytes, layout, &mut |cell, ship| {
            let mut batch = Batch {
                rows: 1,
                ..Batch::default()
            };
            count = count.saturating_add(1);
            batch.push_cell(count, cell.trim(), ship, tables);
            taken = self.take(name, batch, 0, &mut doubts);
            taken.is_ok()
        });
        taken.and(parsed.map_err(|error| Error::about(name, json::fault(error))))?;
        self.warnings.extend(doubts.warnings(name));
        Ok(count > 0)
    }

    /// None for a table without rows.
    fn read_rows(&mut self, name: &str, next: NextRow) -> Result<Option<bool>> {
        let mut rows = Rows::new(next);
        let sample = rows.sample(SAMPLE_ROWS)?;
        let Some(columns) = NumberColumns::find(sample, self.is_thorough, self.context) else {
            return Ok((!sample.is_empty()).then_some(false));
        };
        let mut doubts = Doubts::default();
        while let [row] = rows.peek(1)? {
            let mut batch = Batch {
                rows: 1,
                ..Batch::default()
            };
            columns.read_row(row, self.context.tables, &mut batch);
            self.take(name, batch, 0, &mut doubts)?;
            rows.advance();
        }
        self.warnings.extend(doubts.warnings(name));
        Ok(Some(true))
    }

    fn read_text(&mut self, name: &str, bytes: impl Read) -> Result<bool> {
        let context = self.context;
        let guess = |bytes: &[u8]| CodePage::guess(bytes, None, context.tables);
        let mut chunks = Chunks::new(bytes, Arc::default(), &guess);
        let mut more = || match chunks.next().map_err(|error| Error::about(name, error))? {
            Some(chunk) if !chunk.too_long.is_empty() => Err(Error::about(
                name,
                say!(row_longer_than_limit, limit = in_mib(LINE_BYTES as u64)),
            )),
            chunk => Ok(chunk.map(|chunk| chunk.text)),
        };
        let mut text = more()?.unwrap_or_default();
        text += &more()?.unwrap_or_default();
        let candidate = |&separator: &u8| {
            let sample: Vec<Row> = rows_of(&text, separator)
                .take(SAMPLE_ROWS)
                .map(|(row, _)| row)
                .collect();
            Some((
                NumberColumns::find(&sample, self.is_thorough, context)?,
                separator,
            ))
        };
        let Some((mut columns, separator)) = SEPARATORS
            .iter()
            .filter_map(candidate)
            .max_by_key(|(columns, _)| columns.merit)
        else {
            return Ok(false);
        };
        // Later pieces count their rows from 1 again.
        let rows_above = std::mem::take(&mut columns.rows_above);
        let above = rows_of(&text, separator)
            .take_while(|(row, _)| row.number <= rows_above)
            .last();
        text.drain(..above.map_or(0, |(_, end)| end));
        let mut rows_before = rows_above;
        let mut doubts = Doubts::default();
        parallel::in_order(
            |emit: &mut dyn FnMut(String) -> Result<()>| {
                while let Some(next) = more()? {
                    let rest = text.split_off(whole_rows(&text, separator));
                    emit(std::mem::replace(
                        &mut text,
                        if rest.is_empty() { next } else { rest + &next },
                    ))?;
                }
                emit(text)
            },
            |text: String| columns.read_text(&text, separator, context.tables),
            |batch| {
                let rows = batch.rows;
                self.take(name, batch, rows_before, &mut doubts)?;
                rows_before = rows_before.saturating_add(rows);
                Ok(())
            },
        )?;
        self.warnings.extend(doubts.warnings(name));
        Ok(true)
    }

    fn take(
        &mut self,
        name: &str,
        batch: Batch,
        rows_before: u32,
        doubts: &mut Doubts,
    ) -> Result<()> {
        self.rows = self.rows.saturating_add(batch.rows);
        for (first, last) in &batch.ranges {
            self.in_ranges += last.0 - first.0;
            if self.in_ranges > MOST_IN_RANGES {
                return Err(Error::about(
                    name,
                    say!(ranges_too_large, most = u64::from(MOST_IN_RANGES)),
                ));
            }
        }
        self.context
            .quota
            .allow_input(self.rows.saturating_add(self.in_ranges), 0)?;
        for (mmsi, name) in batch.numbers() {
            self.has_found = true;
            (self.found)(mmsi, name);
        }
        doubts.add(batch.doubts, rows_before);
        Ok(())
    }
}
