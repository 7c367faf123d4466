//! Reads the binary format of Excel 97 to 2003, with calamine.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{Data, Reader, SheetType, SheetVisible, XlsError, XlsOptions};

use super::cells::{Cells, FIRST_DAY, Kind, Position, Sheet, Style};
use super::zip_guard::{damaged, locked, senseless, too_many_cells};
use crate::input::limits::CELLS_IN_MEMORY;
use crate::input::observation::Oddity;
use crate::message::Message;
use crate::say;

pub(super) struct Xls<'a>(Box<calamine::Xls<Cursor<&'a [u8]>>>);

/// calamine indexes some damaged files out of bounds.
fn contained<T>(call: impl FnOnce() -> Result<T, Message>) -> Result<T, Message> {
    catch_unwind(AssertUnwindSafe(call)).unwrap_or_else(|_| Err(senseless()))
}

impl<'a> Xls<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Message> {
        // A locked xlsx is a compound file, like an xls, with a stream of this name.
        let locked_stream: Vec<u8> = "EncryptedPackage"
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect();
        let mut options = XlsOptions::default();
        options.max_cells = CELLS_IN_MEMORY as usize;
        let open = || {
            calamine::Xls::new_with_options(Cursor::new(bytes), options).map_err(
                |error| match error {
                    XlsError::Password => locked(),
                    XlsError::CellLimitExceeded { .. } => too_many_cells(),
                    _ if memchr::memmem::find(bytes, &locked_stream).is_some() => locked(),
                    error => say!(damaged_workbook_another_kind, error = error.to_string()),
                },
            )
        };
        Ok(Self(Box::new(contained(open)?)))
    }

    pub fn sheets(&self) -> Vec<(String, bool)> {
        let worksheets = self
            .0
            .sheets_metadata()
            .iter()
            .filter(|sheet| sheet.typ == SheetType::WorkSheet);
        worksheets
            .map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible))
            .collect()
    }

    pub fn sheet(&mut self, name: &str) -> Result<Sheet, Message> {
        let range = contained(|| self.0.worksheet_range(name).map_err(damaged))?;
        let formulas =
            contained(|| self.0.worksheet_formula(name).map_err(damaged)).unwrap_or_default();
        let at = |start: Option<Position>, row: usize, column: usize| {
            let (top, left) = start.unwrap_or_default();
            (top + row as u32, left + column as u32)
        };
        let values = range
            .used_cells()
            .map(|(row, column, value)| (at(range.start(), row, column), Some(value)));
        // An empty result is stored alike for a formula that gives none and one that was never calculated.
        let uncalculated = formulas
            .used_cells()
            .filter(|(.., formula)| !formula.contains("\"\""))
            .map(|(row, column, _)| (at(formulas.start(), row, column), None))
            .filter(|(position, _)| {
                range
                    .get_value(*position)
                    .is_none_or(|value| value.to_string().is_empty())
            });
        let mut all: Vec<(Position, Option<&Data>)> = uncalculated.chain(values).collect();
        all.sort_by_key(|cell| cell.0);
        all.dedup_by_key(|cell| cell.0);
        let mut cells = Cells::default();
        for row in all.chunk_by(|one, other| one.0.0 == other.0.0) {
            row.iter()
                .try_for_each(|&((_, column), value)| push(&mut cells, column, value))?;
            cells.end_row(Some(row[0].0.0), 1, false);
        }
        let merges = self.0.merge_cells_by_sheet_name(name).unwrap_or_default();
        Ok(Sheet {
            pieces: vec![cells],
            merges: merges
                .into_iter()
                .map(|merge| (merge.start, merge.end))
                .collect(),
            ..Sheet::default()
        })
    }
}

/// None is a formula without a result.
fn push(cells: &mut Cells, column: u32, value: Option<&Data>) -> Result<(), Message> {
    static PLAIN: std::sync::LazyLock<Style> = std::sync::LazyLock::new(Style::default);
    let (text, oddity) = match value {
        None => (String::new(), Oddity::Uncalculated),
        Some(Data::Empty) => return Ok(()),
        Some(Data::String(text)) => return cells.push_text(column, text, &PLAIN, false),
        Some(number @ (Data::Int(_) | Data::Float(_))) => {
            return cells.push_number(column, &number.to_string(), &PLAIN, FIRST_DAY);
        }
        Some(Data::Bool(truth)) => return cells.push_truth(column, *truth, &PLAIN),
        Some(Data::DateTime(date)) => {
            let (year, month, day, ..) = contained(|| Ok(date.to_ymd_hms_milli()))?;
            (format!("{year:04}-{month:02}-{day:02}"), Oddity::Date)
        }
        Some(Data::DateTimeIso(text) | Data::DurationIso(text)) => (text.clone(), Oddity::Date),
        Some(Data::Error(error)) => (error.to_string(), Oddity::Failure),
    };
    cells.push(column, &text, Kind::Odd(oddity), false)
}
