//! Takes the values, formats, merges and hidden rows from a piece of an xlsx sheet.

use super::super::cells::{Cells, Kind, Position, Sheet, Style, out_of_place};
use super::super::xml::{Element, Node, Xml, is_true};
use super::super::zip_guard::senseless;
use super::strings::read_string;
use super::{Shared, plain};
use crate::input::observation::Oddity;
use crate::message::Message;
use crate::text::without_office_escapes;

/// `B3` as (2, 1).
#[inline]
fn position(reference: &str) -> Option<Position> {
    let (letters, digits) = reference.split_at(
        reference
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .take(3)
            .count(),
    );
    let column = letters
        .bytes()
        .fold(0u32, |column, letter| column * 26 + u32::from(letter & 31));
    Some((
        digits.parse::<u32>().ok()?.checked_sub(1)?,
        column.checked_sub(1)?,
    ))
}

/// A row's `ht` or a column's `width` of 0 hides it too.
fn is_hidden(element: &Element) -> bool {
    element.attributes().any(|(name, value)| match name {
        "hidden" => is_true(&value),
        "ht" | "width" => value.parse() == Ok(0.0),
        _ => false,
    })
}

struct Reader<'a> {
    xml: Xml<'a>,
    shared: &'a Shared,
    cells: Cells,
    /// The stored value of the present cell.
    value: String,
    is_calculated: bool,
}

/// The piece, and whether the sheet's rows end in it.
pub(super) fn read(xml: Xml, shared: &Shared) -> Result<(Sheet, bool), Message> {
    let mut reader = Reader {
        xml,
        shared,

        cells: Cells::default(),
        value: String::new(),
        is_calculated: false,
    };
    let mut sheet = Sheet::default();
    let mut has_end = false;
    while let Some(node) = reader.xml.next()? {
        match node {
            Node::Open(element) => match element.name() {
                "row" => reader.row(&element)?,
                "c" => return Err(out_of_place()),
                "col" if is_hidden(&element) => {
                    let columns = element.number("min").zip(element.number("max"));
                    sheet
                        .hidden_columns
                        .extend(columns.map(|(first, last)| first.saturating_sub(1)..last));
                }
                "mergeCell" => {
                    let range = element.get("ref").unwrap_or_default().replace('$', "");
                    sheet.merges.extend(
                        range
                            .split_once(':')
                            .and_then(|(first, last)| position(first).zip(position(last))),
                    );
                }
                _ => {}
            },
            Node::Close(element) => has_end |= element.local_name().into_inner() == "sheetData",
            Node::Text(_) => {}
        }
    }
    reader.cells.text.shrink_to_fit();
    reader.cells.cells.shrink_to_fit();
    sheet.pieces.push(reader.cells);
    sheet.is_calculated = reader.is_calculated;
    Ok((sheet, has_end))
}

/// Where the next cell of a row stands.
struct Cursor {
    /// None until the row or a cell says so.
    row: Option<u32>,
    column: u32,
}

impl Cursor {
    /// Returns the cell's column.
    #[inline]
    fn enter(&mut self, reference: Option<&str>) -> Result<u32, Message> {
        if let Some(reference) = reference {
            let (row, column) = position(reference).ok_or_else(out_of_place)?;
            if self.row.replace(row).is_some_and(|known| known != row) && self.column > 0 {
                return Err(out_of_place());
            }
            self.column = column;
        }
        self.column = self.column.saturating_add(1);
        Ok(self.column - 1)
    }
}

impl Shared {
    #[inline]
    fn style(&self, index: Option<&str>) -> &Style {
        self.styles
            .get(index.and_then(|index| index.parse().ok()).unwrap_or(0))
            .unwrap_or(&self.plain)
    }

    /// `kind` is the cell's type, and `value` what it stores.
    #[inline]
    fn push(
        &self,
        cells: &mut Cells,
        column: u32,
        kind: Option<&str>,
        value: &str,
        style: &Style,
    ) -> Result<(), Message> {
        match kind {
            _ if value.is_empty() => Ok(()),
            Some("s") => {
                let index = value.trim().parse().map_err(|_| senseless())?;
                let (text, is_struck) = self.strings.get(index).ok_or_else(senseless)?;
                if style.format.leaves_text() && !text.is_empty() {
                    return cells.push_at(
                        column,
                        index,
                        Kind::Shared,
                        is_struck || style.is_struck,
                    );
                }
                cells.push_text(column, text, style, is_struck)
            }
            Some("str" | "inlineStr") => cells.push_text(column, value, style, false),
            Some("b") => cells.push_truth(column, is_true(value), style),
            Some("e") => cells.push(column, value, Kind::Odd(Oddity::Failure), style.is_struck),
            Some("d") => cells.push(column, value, Kind::Odd(Oddity::Date), style.is_struck),
            _ => cells.push_number(column, value, style, self.first_day),
        }
    }
}

impl Reader<'_> {
    fn row(&mut self, row: &Element) -> Result<(), Message> {
        let mut cursor = Cursor {
            row: row.number("r").and_then(|number| number.checked_sub(1)),
            column: 0,
        };
        loop {
            while let Some(cell) = self.xml.take(plain::cell) {
                let column = cursor.enter(Some(cell.reference))?;
                self.shared.push(
                    &mut self.cells,
                    column,
                    cell.kind,
                    cell.value,
                    self.shared.style(cell.style),
                )?;
            }
            match self.xml.child()? {
                Some(cell) if cell.name() == "c" => self.cell(&cell, &mut cursor)?,
                Some(_) => self.xml.skip()?,
                None => break,
            }
        }
        self.cells.end_row(cursor.row, 1, is_hidden(row));
        Ok(())
    }

    fn cell(&mut self, cell: &Element, cursor: &mut Cursor) -> Result<(), Message> {
        let Self {
            xml,
            shared,
            cells,
            value,
            ..
        } = self;
        let [mut reference, mut style, mut kind] = [None, None, None];
        for (name, value) in cell.attributes() {
            match name {
                "r" => reference = Some(value),
                "s" => style = Some(value),
                "t" => kind = Some(value),
                _ => {}
            }
        }
        let column = cursor.enter(reference.as_deref())?;
        let style = shared.style(style.as_deref());
        let mut has_formula = false;
        let mut has_value = false;
        // For a string in the cell itself, whether a part is struck through.
        let mut inline = None;
        value.clear();
        while let Some(child) = xml.child()? {
            has_value |= matches!(child.name(), "v" | "is");
            has_formula |= child.name() == "f";
            match child.name() {
                "v" if inline.is_none() => xml.content(|piece| *value += piece)?,
                "is" => {
                    value.clear();
                    inline = Some(read_string(xml, value)?);
                }
                _ => xml.skip()?,
            }
        }
        let is_text = inline.is_some() || matches!(kind.as_deref(), Some("str" | "inlineStr"));
        if has_formula {
            if !has_value || (value.is_empty() && !is_text) {
                return cells.push(column, "", Kind::Odd(Oddity::Uncalculated), style.is_struck);
            }
            if value == "0" && kind.as_deref() != Some("s") && shared.may_be_uncalculated {
                return cells.push(column, value, Kind::Zero, style.is_struck);
            }
            self.is_calculated |= !value.is_empty();
        }
        match inline {
            Some(is_struck) => cells.push_text(column, value, style, is_struck),
            None => shared.push(
                cells,
                column,
                kind.as_deref(),
                without_office_escapes(value).as_ref().unwrap_or(value),
                style,
            ),
        }
    }
}
