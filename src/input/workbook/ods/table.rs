//! Takes the values, formats, merges and hidden rows from one sheet of an ods workbook.

use super::super::cells::{Cells, FIRST_DAY, Kind, Sheet, Style};
use super::super::xml::{Element, Node, Xml, is_true};
use super::super::zip_guard::{expands_past, senseless, too_many_cells};
use super::styles::Styles;
use crate::input::limits::{CELLS_IN_MEMORY, PART_IN_MEMORY_BYTES, SHEET_COLUMNS};
use crate::input::observation::Oddity;
use crate::message::Message;
use crate::text::is_digits;

/// Of all sheets, with their repeats: an ods file can repeat a cell, a row or a space any number of times in a few bytes.
#[derive(Default)]
pub(super) struct Size {
    cells: u64,
    bytes: u64,
}

impl Size {
    fn add(&mut self, cells: u64, bytes: u64) -> Result<(), Message> {
        self.cells = self.cells.saturating_add(cells);
        self.bytes = self.bytes.saturating_add(bytes);
        match () {
            () if self.cells > CELLS_IN_MEMORY => Err(too_many_cells()),
            () if self.bytes > PART_IN_MEMORY_BYTES => Err(expands_past(PART_IN_MEMORY_BYTES)),
            () => Ok(()),
        }
    }
}

struct Reader<'a, 'x> {
    xml: &'a mut Xml<'x>,
    styles: &'a mut Styles,
    size: &'a mut Size,
    sheet: Sheet,
    cells: Cells,
    /// Where each run of columns ends, and its style.
    columns: Vec<(u32, Style)>,
    next_row: u32,
}

/// What a cell's paragraphs show.
#[derive(Default)]
struct Paragraphs {
    text: String,
    count: usize,
    has_struck: bool,
}

fn is_hidden(element: &Element) -> bool {
    element
        .get("visibility")
        .is_some_and(|visibility| visibility != "visible")
}

/// Reads to the end of the table that is open.
pub(super) fn read(xml: &mut Xml, styles: &mut Styles, size: &mut Size) -> Result<Sheet, Message> {
    let mut reader = Reader {
        xml,
        styles,
        size,
        sheet: Sheet::default(),
        cells: Cells::default(),
        columns: Vec::new(),
        next_row: 0,
    };
    reader.size.add(1000, 0)?;
    let mut open_groups = 1;
    while open_groups > 0 {
        let Some(element) = reader.xml.child()? else {
            open_groups -= 1;
            continue;
        };
        match element.name() {
            "table-row" => reader.row(&element)?,
            "table-column" => reader.column(&element)?,
            "table-rows"
            | "table-row-group"
            | "table-header-rows"
            | "table-columns"
            | "table-column-group"
            | "table-header-columns" => open_groups += 1,
            _ => reader.xml.skip()?,
        }
    }
    reader.sheet.pieces.push(reader.cells);
    Ok(reader.sheet)
}

impl Reader<'_, '_> {
    fn column(&mut self, column: &Element) -> Result<(), Message> {
        let start = self.columns.last().map_or(0, |(end, _)| *end);
        let end =
            start.saturating_add(column.number("number-columns-repeated").unwrap_or(1).max(1));
        if start < SHEET_COLUMNS {
            self.sheet
                .hidden_columns
                .extend(is_hidden(column).then_some(start..end));
            self.columns.push((
                end,
                self.styles
                    .get(&column.get("default-cell-style-name").unwrap_or_default()),
            ));
        }
        self.xml.skip()
    }

    fn row(&mut self, row: &Element) -> Result<(), Message> {
        let rows = row.number("number-rows-repeated").unwrap_or(1).max(1);
        let row_style = row.get("default-cell-style-name");
        let known = self.cells.cells.len();
        let mut next_column = 0u32;
        while let Some(cell) = self.xml.child()? {
            let count = |name| cell.number(name).unwrap_or(1).max(1);
            let first = next_column;
            next_column = first.saturating_add(count("number-columns-repeated"));
            let spans = [
                count("number-rows-spanned"),
                count("number-columns-spanned"),
            ];
            if spans != [1, 1] {
                self.size.add(1, 0)?;
                self.sheet.merges.push((
                    (self.next_row, first),
                    (
                        self.next_row.saturating_add(spans[0] - 1),
                        first.saturating_add(spans[1] - 1),
                    ),
                ));
            }
            let shown = self.paragraphs()?;
            let has_content = !shown.text.is_empty()
                || cell
                    .attributes()
                    .any(|(name, _)| matches!(name, "value-type" | "value" | "formula"));
            if !has_content || !cell.name().ends_with("table-cell") {
                continue;
            }
            let cells = u64::from(next_column - first) * u64::from(rows);
            let bytes = shown
                .text
                .len()
                .max(cell.get("string-value").map_or(0, |value| value.len()));
            self.size.add(cells, cells.saturating_mul(bytes as u64))?;
            let own_style = cell
                .get("style-name")
                .or_else(|| row_style.clone())
                .map(|name| self.styles.get(&name));
            for column in first..next_column {
                let of_column = || {
                    self.columns
                        .get(self.columns.partition_point(|(end, _)| *end <= column))
                        .map(|(_, style)| style.clone())
                };
                let style = own_style.clone().or_else(of_column).unwrap_or_default();
                push(&mut self.cells, column, &cell, &shown, &style)?;
            }
        }
        if self.cells.cells.len() > known {
            self.cells
                .end_row(Some(self.next_row), rows, is_hidden(row));
        }
        self.next_row = self.next_row.saturating_add(rows);
        Ok(())
    }

    /// Reads to the end of the cell that is open. A comment or a shape is no part of its text.
    fn paragraphs(&mut self) -> Result<Paragraphs, Message> {
        let mut shown = Paragraphs::default();
        // For each element that is open in the cell, whether it is struck through.
        let mut open: Vec<bool> = Vec::new();
        loop {
            let element = match self.xml.next()?.ok_or_else(senseless)? {
                Node::Open(element) => element,
                Node::Close(_) if open.pop().is_none() => return Ok(shown),
                Node::Text(text) if !open.is_empty() => {
                    shown.has_struck |= open.last() == Some(&true) && !text.trim().is_empty();
                    shown.text += &text;
                    continue;
                }
                _ => continue,
            };
            match element.name() {
                "p" | "h" => {
                    shown.text.extend((shown.count > 0).then_some('\n'));
                    shown.count += 1;
                }
                "s" => {
                    let spaces = element.number("c").unwrap_or(1);
                    self.size.add(0, spaces.into())?;
                    shown.text.extend(std::iter::repeat_n(' ', spaces as usize));
                }
                "tab" => shown.text.push('\t'),
                "line-break" => shown.text.push('\n'),
                "span" | "a" | "date" | "time" | "sheet-name" | "title" | "list" | "list-item" => {}
                _ => {
                    self.xml.skip()?;
                    continue;
                }
            }
            let is_struck = element
                .get("style-name")
                .is_some_and(|name| self.styles.get(&name).is_struck);
            open.push(is_struck || open.last() == Some(&true));
        }
    }
}

fn push(
    cells: &mut Cells,
    column: u32,
    cell: &Element,
    shown: &Paragraphs,
    style: &Style,
) -> Result<(), Message> {
    let mut odd = |text: &str, oddity| cells.push(column, text, Kind::Odd(oddity), style.is_struck);
    if cell
        .attributes()
        .any(|(name, value)| name == "value-type" && value == "error")
    {
        return odd(&shown.text, Oddity::Failure);
    }
    match (cell.get("value-type").as_deref(), cell.get("value")) {
        (Some("date"), _) => odd(&cell.get("date-value").unwrap_or_default(), Oddity::Date),
        (Some("time"), _) => odd(&cell.get("time-value").unwrap_or_default(), Oddity::Date),
        (Some("boolean"), _) => cells.push_truth(
            column,
            cell.get("boolean-value")
                .is_some_and(|value| is_true(&value)),
            style,
        ),
        (None, None)
            if shown.count == 0
                && cell
                    .get("formula")
                    .is_some_and(|formula| !formula.contains("\"\"")) =>
        {
            odd("", Oddity::Uncalculated)
        }
        (Some("string"), _) | (_, None) => {
            let stored = cell.get("string-value").filter(|value| !value.is_empty());
            cells.push_text(
                column,
                stored.as_ref().unwrap_or(&shown.text),
                style,
                shown.has_struck,
            )
        }
        (_, Some(number)) => {
            // Some programs write the zeros that a cell shows, and no format that has them.
            let text = shown.text.trim();
            let digits = text
                .trim_start_matches(['+', '0'])
                .replace([' ', '.', '-'], "");
            if text.starts_with(['0', '+'])
                && is_digits(&digits)
                && digits.trim_start_matches('0') == number.trim()
            {
                return cells.push(
                    column,
                    &format!("{} {text}", number.trim()),
                    Kind::Formatted,
                    style.is_struck,
                );
            }
            cells.push_number(column, &number, style, FIRST_DAY)
        }
    }
}
