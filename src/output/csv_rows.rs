//! Writes CSV that a spreadsheet reads as text.

use std::borrow::Cow;
use std::io::Write;

use crate::error::Result;
use crate::text::is_formula;

/// With CRLF, as spreadsheets write it.
pub(crate) fn csv_writer(out: &mut dyn Write) -> csv::Writer<&mut dyn Write> {
    csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer(out)
}

pub(crate) fn write_csv_row<S: AsRef<str>>(
    writer: &mut csv::Writer<&mut dyn Write>,
    cells: impl IntoIterator<Item = S>,
) -> Result<()> {
    write_guarded_row(writer, cells, is_formula)
}

/// Puts a `'` before each cell that `needs_guard`.
pub(super) fn write_guarded_row<S: AsRef<str>>(
    writer: &mut csv::Writer<&mut dyn Write>,
    cells: impl IntoIterator<Item = S>,
    needs_guard: fn(&str) -> bool,
) -> Result<()> {
    let into_io = |error: csv::Error| match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => std::io::Error::other(format!("{other:?}")),
    };
    for cell in cells {
        let cell = cell.as_ref();
        let guarded: Cow<str> = if needs_guard(cell) {
            format!("'{cell}").into()
        } else {
            cell.into()
        };
        writer.write_field(guarded.as_bytes()).map_err(into_io)?;
    }
    Ok(writer.write_record(None::<&[u8]>).map_err(into_io)?)
}
