//! Changes the form of records and nothing else.

use std::io::Write;

use super::writer::{RecordForm, RecordWriter, Written};
use crate::error::Result;
use crate::input::{Flaw, Input};
use crate::repair::block::in_own_layout;
use crate::rules::Settings;
use crate::rules::line::{split_line, why_unsplit};
use crate::say;

/// Writes the records of `input` in another form. A row that a notification cannot hold is left out and reported.
///
/// ```
/// use listv::{Input, RecordForm, Settings};
///
/// let table = "Vessel,MMSI,Flag\nTERN,244101000,Netherlands\n";
/// let mut out = Vec::new();
/// listv::convert(Input::new("fleet.csv", table.as_bytes()), &Settings::default(), RecordForm::Notifications, &mut out)?;
/// assert!(out.starts_with(b"A;TERN;;;244101000;;;HOL;"));
/// # Ok::<(), listv::Error>(())
/// ```
pub fn convert(
    input: Input,
    settings: &Settings,
    form: RecordForm,
    out: &mut dyn Write,
) -> Result<Written> {
    let mut writer = RecordWriter::new(form, &settings.layout, out)?;
    let mut left_out = Vec::new();
    let source = input.process(
        settings.reading_source(),
        |_| (),
        |block, ()| {
            block.require_whole_lines()?;
            let block = in_own_layout(block, settings);
            for line in block.lines() {
                if let Some(Flaw::NotInItsLayout(cause) | Flaw::WithoutPlace(cause)) = line.flaw() {
                    left_out.push(
                        say!(
                            line_left_out,
                            place = block.origin.place(line.number),
                            cause
                        )
                        .into(),
                    );
                    continue;
                }
                if line.odd_row().is_some() {
                    left_out.push(
                        say!(
                            row_with_odd_cell_left_out,
                            place = block.origin.place(line.number),
                            cause = why_unsplit(line, &block.origin)
                        )
                        .into(),
                    );
                    continue;
                }
                let Some(record) = split_line(line, &block.origin) else {
                    writer.unsplit(line.as_it_came())?;
                    continue;
                };
                match record
                    .unwritable()
                    .iter()
                    .next()
                    .filter(|_| form == RecordForm::Notifications)
                {
                    Some(field) => left_out.push(
                        say!(
                            row_left_out,
                            place = block.origin.place(line.number),
                            field = settings.layout.label(field),
                            has_delimiter = record.get(field).contains(';')
                        )
                        .into(),
                    ),
                    None => writer.record(&record)?,
                }
            }
            Ok(())
        },
    )?;
    let written = writer.finish()?;
    let count = left_out.len() as u64;
    Ok(Written {
        left_out: count,
        remarks: [source.remarks(), left_out, written.remarks].concat(),
        source: Some(source),
        ..written
    })
}
