//! A sheet's cells as rows of what the user sees.

use super::cells::{Kind, Position, Sheet, Strings, out_of_place};
use crate::input::limits::{EXPANDED_BYTES, LINE_BYTES, SHEET_COLUMNS, SHEET_ROWS, in_mib};
use crate::input::observation::Oddity;
use crate::input::table::row::{Mark, Row};
use crate::message::Message;
use crate::say;

/// A cell, with its text.
#[derive(Clone, Copy)]
struct Value<'a> {
    column: usize,
    text: &'a str,
    kind: Kind,
    is_struck: bool,
}

pub(super) struct SheetRows<'a> {
    sheet: &'a Sheet,
    strings: &'a Strings,
    /// The next stored row: its piece and its place there, and where its cells and their text start.
    piece: usize,
    place: usize,
    first_cell: usize,
    first_byte: usize,
    /// The cells of the present row, how often it is still to come, and whether it is hidden.
    values: Vec<Value<'a>>,
    repeats: u32,
    is_hidden: bool,
    next_index: u32,
    /// Those that have not begun, the first at the end.
    merges: Vec<(Position, Position)>,
    /// By column, the last merge that has begun.
    covers: Vec<Option<(Position, Position)>>,
    /// The cells that are merged over rows, each with its last row.
    carried: Vec<(Value<'a>, u32)>,
    bytes: u64,
}

impl<'a> SheetRows<'a> {
    pub fn new(sheet: &'a Sheet, strings: &'a Strings) -> Self {
        let mut merges = sheet.merges.clone();
        merges.sort_unstable_by(|one, other| other.cmp(one));
        Self {
            sheet,
            strings,
            merges,
            piece: 0,
            place: 0,
            first_cell: 0,
            first_byte: 0,
            values: Vec::new(),
            repeats: 0,
            is_hidden: false,
            next_index: 0,
            covers: Vec::new(),
            carried: Vec::new(),
            bytes: 0,
        }
    }

    /// Fills in the next row that has a cell of its own. Returns false after the last.
    pub fn next(&mut self, row: &mut Row) -> Result<bool, Message> {
        loop {
            if self.repeats == 0 && !self.load()? {
                return Ok(false);
            }
            if self.values.is_empty() {
                self.next_index = self
                    .next_index
                    .saturating_add(std::mem::take(&mut self.repeats));
                continue;
            }
            if self.next_index >= SHEET_ROWS {
                return Err(out_of_place());
            }
            let index = self.next_index;
            self.next_index += 1;
            self.repeats -= 1;
            self.begin_merges(index)?;
            self.fill(row, index)?;
            self.spend(row.bytes() + row.width() + self.values.len())?;
            if row.width() > 0 {
                return Ok(true);
            }
        }
    }

    /// Takes the next stored row.
    fn load(&mut self) -> Result<bool, Message> {
        let (piece, stored) = loop {
            let Some(piece) = self.sheet.pieces.get(self.piece) else {
                return Ok(false);
            };
            match piece.rows.get(self.place) {
                Some(stored) => break (piece, stored),
                None => {
                    (self.piece, self.place, self.first_cell, self.first_byte) =
                        (self.piece + 1, 0, 0, 0)
                }
            }
        };
        self.place += 1;
        self.values.clear();
        for cell in &piece.cells
            [std::mem::replace(&mut self.first_cell, stored.end as usize)..stored.end as usize]
        {
            let text = match cell.kind {
                Kind::Shared => self.strings.get(cell.at).ok_or_else(out_of_place)?.0,
                _ => {
                    &piece.text[std::mem::replace(&mut self.first_byte, cell.at as usize)
                        ..cell.at as usize]
                }
            };
            let column = usize::from(cell.column);
            if self.values.last().is_some_and(|last| last.column >= column) {
                return Err(out_of_place());
            }
            self.values.push(Value {
                column,
                text,
                kind: cell.kind,
                is_struck: cell.is_struck,
            });
        }
        let index = stored.index.unwrap_or(self.next_index);
        if index < self.next_index && !self.values.is_empty() {
            return Err(out_of_place());
        }
        self.next_index = self.next_index.max(index);
        self.repeats = if index < self.next_index {
            0
        } else {
            stored.count
        };
        self.is_hidden = stored.is_hidden;
        Ok(true)
    }

    fn begin_merges(&mut self, index: u32) -> Result<(), Message> {
        while let Some(merge @ (first, last)) = self.merges.pop_if(|(first, _)| first.0 <= index) {
            let columns = first.1 as usize..=last.1.min(SHEET_COLUMNS - 1) as usize;
            if last.0 >= index && !columns.is_empty() {
                self.spend(16 * (columns.end() - columns.start()))?;
                self.covers
                    .resize(self.covers.len().max(columns.end() + 1), None);
                self.covers[columns].fill(Some(merge));
            }
        }
        Ok(())
    }

    fn fill(&mut self, row: &mut Row, index: u32) -> Result<(), Message> {
        row.number = index + 1;
        row.is_hidden = self.is_hidden;
        self.carried.retain(|(_, last_row)| *last_row >= index);
        let carried = self.carried.len();
        for &value in &self.values {
            match self
                .covers
                .get(value.column)
                .copied()
                .flatten()
                .filter(|(_, last)| last.0 >= index)
            {
                Some((first, _)) if first != (index, value.column as u32) => continue,
                Some((first, last)) => {
                    let covered = value.column + 1..=last.1.min(first.1 + 256) as usize;
                    row.marks
                        .extend(covered.map(|column| (column, Mark::Covered)));
                    self.carried.push((value, last.0));
                }
                None => {}
            }
            self.put(row, value)?;
        }
        if row.width() > 0 {
            self.carried[..carried]
                .iter()
                .try_for_each(|(value, _)| self.put(row, *value))?;
        }
        self.spend(carried)
    }

    #[inline]
    fn put(
        &self,
        row: &mut Row,
        Value {
            column,
            text,
            kind,
            is_struck,
        }: Value,
    ) -> Result<(), Message> {
        if row.bytes() + text.len() > LINE_BYTES {
            return Err(say!(
                numbered_row_too_long,
                row = row.number,
                limit = in_mib(LINE_BYTES as u64)
            ));
        }
        let (text, oddity) = match kind {
            Kind::Text | Kind::Shared => (text, None),
            Kind::Odd(oddity) => (text, Some(oddity)),
            Kind::Zero if self.sheet.is_calculated => (text, Some(Oddity::Number)),
            Kind::Zero => (text, Some(Oddity::Uncalculated)),
            Kind::Formatted => {
                let (number, shown) = text.split_once(' ').unwrap_or_default();
                row.set_number(column, number);
                (
                    shown,
                    (!shown.contains(char::is_alphabetic))
                        .then_some(Oddity::Number)
                        .filter(|_| !shown.is_empty()),
                )
            }
        };
        row.set(column, text);
        row.marks
            .extend(oddity.map(|oddity| (column, Mark::Odd(oddity))));
        row.marks
            .extend(is_struck.then_some((column, Mark::Struck)));
        Ok(())
    }

    /// Merges and repeats can make endless rows of a few bytes.
    fn spend(&mut self, bytes: usize) -> Result<(), Message> {
        self.bytes += bytes as u64;
        if self.bytes > EXPANDED_BYTES {
            return Err(say!(expands_past_limit, limit = in_mib(EXPANDED_BYTES)));
        }
        Ok(())
    }
}
