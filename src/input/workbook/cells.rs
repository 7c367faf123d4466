//! A sheet's cells as every kind of workbook stores them, once they are read.

use std::fmt::Write;
use std::ops::Range;

use chrono::{Days, NaiveDate};

use super::number_format::{NumberFormat, Shown};
use super::zip_guard::{damaged, expands_past};
use crate::input::limits::{PART_IN_MEMORY_BYTES, SHEET_COLUMNS};
use crate::input::observation::Oddity;
use crate::input::table::row::{FIRST_ROUNDED, without_binary_noise};
use crate::message::Message;
use crate::say;

/// Row and column, from zero.
pub(super) type Position = (u32, u32);

/// How the cells of one style are shown.
#[derive(Debug, Clone, Default)]
pub(super) struct Style {
    pub format: std::sync::Arc<NumberFormat>,
    pub is_struck: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Text,
    /// One of the workbook's shared strings.
    Shared,
    /// Its text is the number, a space, and what its format shows.
    Formatted,
    /// A formula's 0, in a workbook whose writer may not have calculated it.
    Zero,
    Odd(Oddity),
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Cell {
    /// Where its text ends, or which shared string it is.
    pub at: u32,
    pub column: u16,
    pub kind: Kind,
    pub is_struck: bool,
}

#[derive(Debug, Clone)]
pub(super) struct StoredRow {
    /// From zero. None if it follows the one before.
    pub index: Option<u32>,
    /// How often it stands there.
    pub count: u32,
    pub is_hidden: bool,
    /// Where its cells end.
    pub end: u32,
}

/// Some rows that follow each other. An empty cell is not stored.
#[derive(Debug, Default)]
pub(super) struct Cells {
    pub text: String,
    pub cells: Vec<Cell>,
    pub rows: Vec<StoredRow>,
}

/// A whole sheet, or its start.
#[derive(Debug, Default)]
pub(super) struct Sheet {
    pub pieces: Vec<Cells>,
    /// The first and last cell of each.
    pub merges: Vec<(Position, Position)>,
    pub hidden_columns: Vec<Range<u32>>,
    /// Some formula has another result than 0.
    pub is_calculated: bool,
}

/// Strings in one buffer, each with whether a part of it is struck through.
#[derive(Debug, Default)]
pub(super) struct Strings {
    pub text: String,
    pub ends: Vec<(u32, bool)>,
}

impl Strings {
    #[inline]
    pub fn get(&self, index: u32) -> Option<(&str, bool)> {
        let (end, is_struck) = *self.ends.get(index as usize)?;
        let start = index
            .checked_sub(1)
            .map_or(0, |before| self.ends[before as usize].0);
        Some((&self.text[start as usize..end as usize], is_struck))
    }
}

pub(super) fn out_of_place() -> Message {
    damaged(say!(cell_out_place))
}

impl Sheet {
    /// How many cells its rows have, each up to its last value.
    pub fn area(&self) -> u64 {
        let mut area = 0u64;
        for piece in &self.pieces {
            let mut start = 0;
            for row in &piece.rows {
                let last = piece.cells[start..row.end as usize].last();
                let width = last.map_or(0, |cell| u64::from(cell.column) + 1);
                area = area.saturating_add(width * u64::from(row.count));
                start = row.end as usize;
            }
        }
        area
    }
}

impl Cells {
    pub fn bytes(&self) -> u64 {
        (self.text.len() + size_of_val(&self.cells[..]) + size_of_val(&self.rows[..])) as u64
    }

    pub fn end_row(&mut self, index: Option<u32>, count: u32, is_hidden: bool) {
        self.rows.push(StoredRow {
            index,
            count,
            is_hidden,
            end: self.cells.len() as u32,
        });
    }

    #[inline]
    pub fn push_at(
        &mut self,
        column: u32,
        at: u32,
        kind: Kind,
        is_struck: bool,
    ) -> Result<(), Message> {
        if column >= SHEET_COLUMNS {
            return Err(out_of_place());
        }
        self.cells.push(Cell {
            at,
            column: column as u16,
            kind,
            is_struck,
        });
        Ok(())
    }

    #[inline]
    pub fn push(
        &mut self,
        column: u32,
        text: &str,
        kind: Kind,
        is_struck: bool,
    ) -> Result<(), Message> {
        if (self.text.len() + text.len()) as u64 > PART_IN_MEMORY_BYTES {
            return Err(expands_past(PART_IN_MEMORY_BYTES));
        }
        self.text += text;
        self.push_at(column, self.text.len() as u32, kind, is_struck)
    }

    #[inline]
    pub fn push_text(
        &mut self,
        column: u32,
        text: &str,
        style: &Style,
        is_struck: bool,
    ) -> Result<(), Message> {
        let is_struck = is_struck || style.is_struck;
        match style.format.show_text(text) {
            _ if text.is_empty() => Ok(()),
            Shown::Text(shown) => self.push(column, &shown, Kind::Text, is_struck),
            Shown::Plain => self.push(column, text, Kind::Text, is_struck),
            _ => self.push(column, text, Kind::Odd(Oddity::Format), is_struck),
        }
    }

    /// `written` is the number as the workbook stores it. `first_day` is the one that 0 stands for.
    pub fn push_number(
        &mut self,
        column: u32,
        written: &str,
        style: &Style,
        first_day: NaiveDate,
    ) -> Result<(), Message> {
        let mut push = |text: &str, kind| self.push(column, text, kind, style.is_struck);
        let is_plain = (1..=15).contains(&written.len())
            && !written.starts_with('0')
            && written.bytes().all(|byte| byte.is_ascii_digit());
        if is_plain && style.format.leaves_numbers() {
            return push(written, Kind::Odd(Oddity::Number));
        }
        let Some(number) = written
            .trim()
            .parse::<f64>()
            .ok()
            .filter(|number| number.is_finite())
        else {
            return push(written, Kind::Text);
        };
        if number.abs() >= FIRST_ROUNDED {
            return push(
                &format!("{number:E}").replace('E', "E+"),
                Kind::Odd(Oddity::Rounded),
            );
        }
        let mut digits = without_binary_noise(number);
        match style.format.show_number(number, &digits) {
            Shown::Plain => push(&digits, Kind::Odd(Oddity::Number)),
            Shown::Unknown => push(&digits, Kind::Odd(Oddity::Format)),
            Shown::Date => {
                let day = first_day.checked_add_days(Days::new(number as u64));
                push(
                    &day.map_or(digits, |day| day.to_string()),
                    Kind::Odd(Oddity::Date),
                )
            }
            Shown::Text(shown) => {
                _ = write!(digits, " {shown}");
                push(&digits, Kind::Formatted)
            }
        }
    }

    pub fn push_truth(&mut self, column: u32, is_true: bool, style: &Style) -> Result<(), Message> {
        self.push(
            column,
            if is_true { "TRUE" } else { "FALSE" },
            Kind::Odd(Oddity::Truth),
            style.is_struck,
        )
    }
}

/// The day that the number 0 stands for, unless a workbook counts from 1904.
pub(super) const FIRST_DAY: NaiveDate = NaiveDate::from_ymd_opt(1899, 12, 30).unwrap();
