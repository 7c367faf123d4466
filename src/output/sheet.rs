//! Writes workbooks row by row, with every user's value as text, and a further sheet when one is full.

use std::io::Write;

use rust_xlsxwriter::{Color, Format, FormatAlign, IgnoreError, Workbook, Worksheet, XlsxError};

use crate::error::{Error, Result};
use crate::input::limits::SHEET_ROWS;
use crate::message::translated;
use crate::record::{Field, Layout};
use crate::say;

impl From<XlsxError> for Error {
    fn from(error: XlsxError) -> Self {
        match error {
            XlsxError::IoError(error) => Self::Output(error),
            other => say!(cannot_write_workbook, other = other.to_string()).into(),
        }
    }
}

/// A heading and a width in characters.
pub(crate) type Columns = Vec<(String, usize)>;

pub(crate) fn record_columns(layout: &Layout) -> Columns {
    layout
        .slots()
        .iter()
        .map(|slot| {
            (
                layout.title(slot.field),
                (slot.length * slot.occurrences + 3).clamp(16, 32),
            )
        })
        .collect()
}

/// In points.
const LINE_HEIGHT: f64 = 15.0;

/// How many lines wrapped text takes, up to a row's greatest height. LibreOffice does not work it out itself.
fn lines_for(text: &str, width: usize) -> usize {
    if text.len() < width {
        1
    } else {
        text.len().div_ceil(width.saturating_sub(3).max(1)).min(27)
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Style {
    Text,
    Wrapped,
    Error,
    Warning,
}

pub(crate) struct Sheets {
    workbook: Workbook,
    /// By [`Style`].
    formats: [Format; 4],
    name: String,
    columns: Columns,
    /// How many sheets the present table has, and the workbook.
    parts: usize,
    sheet_count: usize,
    next_row: u32,
}

impl Sheets {
    pub fn new() -> Result<Self> {
        #[cfg_attr(target_family = "wasm", expect(unused_mut))]
        let mut workbook = Workbook::new();
        #[cfg(not(target_family = "wasm"))]
        workbook.set_tempdir(std::env::temp_dir())?;
        let text = Format::new().set_num_format("@");
        let fill = |colour| text.clone().set_background_color(Color::RGB(colour));
        let formats = [
            text.clone(),
            text.clone().set_text_wrap().set_align(FormatAlign::Top),
            fill(0xffc7ce),
            fill(0xffeb9c),
        ];
        Ok(Self {
            workbook,
            formats,
            name: String::new(),
            columns: Vec::new(),
            parts: 0,
            sheet_count: 0,
            next_row: 0,
        })
    }

    /// Starts a table on a new sheet. `name` is a term, in English.
    pub fn start(&mut self, name: &str, columns: Columns) -> Result<()> {
        self.end_sheet()?;
        // A sheet's name has at most 31 characters, and a continuation adds to it.
        let fitted = |name: &str| {
            let allowed = name
                .chars()
                .filter(|character| !"[]:*?/\\".contains(*character));
            let name: String = allowed.take(26).collect();
            name.trim_matches([' ', '\'']).to_owned()
        };
        self.name = fitted(translated(name));
        let sheets = self.workbook.worksheets();
        if sheets
            .iter()
            .any(|sheet| sheet.name().to_lowercase() == self.name.to_lowercase())
        {
            self.name = fitted(&format!("{} {}", self.sheet_count + 1, self.name));
        }
        self.columns = columns;
        self.parts = 0;
        self.add_sheet()
    }

    /// Gives the headings of a table their filters.
    fn end_sheet(&mut self) -> Result<()> {
        if self.columns.len() > 1 && self.next_row > 1 {
            let (last_row, last_column) = (self.next_row - 1, self.columns.len() as u16 - 1);
            self.sheet()?.autofilter(0, 0, last_row, last_column)?;
        }
        Ok(())
    }

    fn add_sheet(&mut self) -> Result<()> {
        self.parts += 1;
        self.sheet_count += 1;
        #[cfg(not(target_family = "wasm"))]
        let sheet = self.workbook.add_worksheet_with_constant_memory()?;
        // A browser has no temporary files.
        #[cfg(target_family = "wasm")]
        let sheet = self.workbook.add_worksheet();
        sheet.set_name(if self.parts == 1 {
            self.name.clone()
        } else {
            format!("{} ({})", self.name, self.parts)
        })?;
        let bold = self.formats[Style::Wrapped as usize]
            .clone()
            .set_bold()
            .set_background_color(Color::RGB(0xdde5ee));
        let lines = self
            .columns
            .iter()
            .map(|(heading, width)| lines_for(heading, *width))
            .max();
        sheet.set_row_height(0, LINE_HEIGHT * lines.unwrap_or(1) as f64)?;
        for (index, (heading, width)) in (0..).zip(&self.columns) {
            sheet
                .set_column_width(index, *width as f64)?
                .set_column_format(index, &self.formats[0])?;
            sheet.write_string_with_format(0, index, heading, &bold)?;
        }
        sheet.ignore_error_range(
            1,
            0,
            SHEET_ROWS - 1,
            self.columns.len().max(2) as u16 - 1,
            IgnoreError::NumberStoredAsText,
        )?;
        let name = Layout::cm10().title(Field::NAME);
        let name_at = self
            .columns
            .iter()
            .take(2)
            .position(|(heading, _)| *heading == name);
        sheet
            .set_freeze_panes(1, name_at.map_or(0, |place| place as u16 + 1))?
            .set_landscape()
            .set_repeat_rows(0, 0)?;
        self.next_row = 1;
        Ok(())
    }

    pub fn sheet(&mut self) -> Result<&mut Worksheet> {
        Ok(self.workbook.worksheet_from_index(self.sheet_count - 1)?)
    }

    pub fn row<S: AsRef<str>>(&mut self, cells: impl IntoIterator<Item = S>) -> Result<()> {
        self.styled_row(cells.into_iter().map(|cell| (cell, Style::Text)))
            .map(drop)
    }

    /// Returns the row's index on its sheet.
    pub fn styled_row<S: AsRef<str>>(
        &mut self,
        cells: impl IntoIterator<Item = (S, Style)>,
    ) -> Result<u32> {
        if self.next_row == SHEET_ROWS {
            self.end_sheet()?;
            self.add_sheet()?;
        }
        let sheet = self.workbook.worksheet_from_index(self.sheet_count - 1)?;
        let row = self.next_row;
        let mut lines = 1;
        for (column, (cell, style)) in (0..).zip(cells) {
            let text = cell.as_ref();
            let format = &self.formats[style as usize];
            if let (Style::Wrapped, Some((_, width))) =
                (style, self.columns.get(usize::from(column)))
            {
                lines = lines_for(text, *width).max(lines);
            }
            if !text.is_empty() || matches!(style, Style::Error | Style::Warning) {
                sheet.write_string_with_format(row, column, text, format)?;
            }
        }
        if lines > 1 {
            sheet.set_row_height(row, LINE_HEIGHT * lines as f64)?;
        }
        self.next_row += 1;
        Ok(row)
    }

    pub fn save(mut self, out: &mut dyn Write) -> Result<()> {
        self.end_sheet()?;
        Ok(out.write_all(&self.workbook.save_to_buffer()?)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Input, Settings};

    #[test]
    fn rows_past_a_full_sheet_go_on_another_and_are_read_back() {
        let mut sheets = Sheets::new().unwrap();
        sheets
            .start(crate::input::RECORDS_SHEET, record_columns(Layout::cm10()))
            .unwrap();
        sheets.next_row = SHEET_ROWS - 2;
        for number in [2345, 2346, 2347, 2348, 2345] {
            sheets
                .row(["A", "TERN", &format!("PD{number}"), "", "", "", "", "HOL"])
                .unwrap();
        }
        let mut bytes = Vec::new();
        sheets.save(&mut bytes).unwrap();
        let report = crate::check(Input::new("a.xlsx", &bytes[..]), &Settings::default()).unwrap();
        assert_eq!(report.summary.records, 5);
        assert_eq!(
            report.findings[0].place(),
            "sheet Records (2), row 4, column C"
        );
    }
}
