//! Writes rows that a person is to correct: their fields, their reasons, and then the source's other columns.

use std::borrow::Cow;
use std::io::Write;

use super::csv_rows::write_guarded_row;
use super::sheet::Sheets;
use super::writer::RecordForm;
use crate::error::Result;
use crate::input::choice::same_heading;
use crate::input::observation::Observation;
use crate::input::returned::{UNKNOWN_CELL, needs_guard};
use crate::input::{Column, RECORDS_SHEET, Source};
use crate::message::Message;
use crate::message::translated;
use crate::record::Record;
use crate::record::{Field, Layout};
use crate::say;
use crate::text::shortened;

/// A spreadsheet's cell holds 32,767 units of UTF-16.
const CELL_BYTES: usize = 32_000;

/// `record` with a marker in each cell whose value cannot be known.
pub(crate) fn with_markers(record: &Record, observations: &[Observation]) -> Record<'static> {
    let unknown = observations
        .iter()
        .filter_map(|observation| match observation {
            Observation::OddCell { field, .. } => *field,
            _ => None,
        });
    unknown.fold(record.clone().into_owned(), |record, field| {
        record.with(field, UNKNOWN_CELL)
    })
}

/// A value that is too long for a cell gives way to the marker, and a note says so.
pub(crate) fn in_cell<'a>(value: &'a str, notes: &mut Vec<String>) -> Cow<'a, str> {
    if value.len() <= CELL_BYTES {
        return value.into();
    }
    let note: Message = say!(
        too_long_for_cell,
        length = value.chars().count(),
        mark = UNKNOWN_CELL
    );
    notes.push(note.into());
    UNKNOWN_CELL.into()
}

/// The columns of some inputs that are no fields. Those with one heading are one, unless a table has it twice.
pub(crate) struct OtherColumns<'a>(Vec<(&'a Column, usize)>);

/// Each with how many before it have its heading.
fn numbered<'a, T>(columns: impl Iterator<Item = (&'a Column, T)>) -> Vec<(&'a Column, usize, T)> {
    let mut all: Vec<(&Column, usize, T)> = Vec::new();
    for (column, value) in columns {
        let nth = all
            .iter()
            .filter(|(other, ..)| other.heading == column.heading)
            .count();
        all.push((column, nth, value));
    }
    all
}

impl<'a> OtherColumns<'a> {
    pub fn of(sources: impl IntoIterator<Item = &'a Source>) -> Self {
        let mut all: Vec<(&Column, usize)> = Vec::new();
        for cells in sources
            .into_iter()
            .flat_map(|source| &source.tables)
            .map(|table| &table.other_cells)
        {
            for block in cells.blocks() {
                for (column, nth, ()) in numbered(block.iter().map(|column| (column, ()))) {
                    if all.len() < 1000
                        && !all.iter().any(|(known, own)| {
                            *own == nth && same_heading(&known.heading, &column.heading)
                        })
                    {
                        all.push((column, nth));
                    }
                }
            }
        }
        Self(all)
    }

    pub fn headings(&self) -> impl Iterator<Item = String> {
        self.0
            .iter()
            .map(|(column, _)| shortened(&column.heading, 250).into())
    }

    /// A line's cells, each with its column.
    pub fn cells<'s>(
        &self,
        source: &'s Source,
        line: u32,
    ) -> Vec<Option<(&'s Column, Cow<'s, str>)>> {
        let own = source
            .tables
            .iter()
            .find_map(|table| table.other_cells.of(line))
            .map(numbered)
            .unwrap_or_default();
        let cell = |(wanted, nth): &(&Column, usize)| {
            let is_it = |(column, own, _): &&(&Column, usize, &str)| {
                own == nth
                    && (column.heading == wanted.heading
                        || same_heading(&column.heading, &wanted.heading))
            };
            let exact = own
                .iter()
                .find(|(column, own, _)| own == nth && column.heading == wanted.heading);
            exact
                .or_else(|| own.iter().find(is_it))
                .map(|&(column, _, value)| (column, shortened(value, CELL_BYTES / 4)))
        };
        self.0.iter().map(cell).collect()
    }
}

/// The cells before and after a row's reasons.
pub(crate) struct RowToCorrect {
    pub values: Vec<String>,
    pub reasons: String,
    pub line: u32,
}

/// A workbook is for people, and speaks their language. CSV is for programs too.
impl RecordForm {
    pub(crate) fn heading(self, field: Field, layout: &Layout) -> String {
        match self {
            Self::Xlsx => layout.title(field),
            _ => layout.heading(field),
        }
    }

    pub(crate) fn term(self, english: &str) -> String {
        match self {
            Self::Xlsx => translated(english),
            _ => english,
        }
        .into()
    }
}

/// As a workbook if `form` is that, and else as CSV. `headings` are those of the values, and then that of the reasons.
pub(crate) fn write_to_correct<'s>(
    mut headings: Vec<String>,
    sources: &'s [Source],
    rows: impl Iterator<Item = (&'s Source, RowToCorrect)>,
    form: RecordForm,
    out: &mut dyn Write,
) -> Result<()> {
    let reasons_at = headings.len() - 1;
    let others = OtherColumns::of(sources);
    headings.extend(others.headings());
    let mut rows = rows.map(|(source, row)| {
        let mut notes = vec![row.reasons];
        let mut cells: Vec<String> = row
            .values
            .iter()
            .map(|value| in_cell(value, &mut notes).into())
            .collect();
        cells.resize(reasons_at, String::new());
        cells.push(shortened(&notes.join("; "), CELL_BYTES / 4).into());
        cells.extend(
            others
                .cells(source, row.line)
                .into_iter()
                .map(|cell| cell.map(|(_, value)| value.into()).unwrap_or_default()),
        );
        cells
    });
    if form == RecordForm::Xlsx {
        let mut sheets = Sheets::new()?;
        let width = |(index, heading)| (heading, if index == reasons_at { 120 } else { 24 });
        sheets.start(
            RECORDS_SHEET,
            headings.into_iter().enumerate().map(width).collect(),
        )?;
        rows.try_for_each(|cells| sheets.row(cells))?;
        return sheets.save(out);
    }
    // Without the mark, a spreadsheet takes the text for the system's code page. Without quotes, it splits at a `;` too.
    // The first heading has none, since it would not see them after a mark that it takes for text.
    write!(out, "\u{feff}{},", headings.remove(0))?;
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .quote_style(csv::QuoteStyle::Always)
        .flexible(true)
        .from_writer(out);
    write_guarded_row(&mut writer, headings, crate::text::is_formula)?;
    rows.try_for_each(|cells| write_guarded_row(&mut writer, cells, needs_guard))?;
    Ok(writer.flush()?)
}
