//! Reads a text file, which is either notifications or a table.

use std::io::Read;
use std::sync::Arc;

use super::decode::{CHUNK_BYTES, Chunk, Chunks};
use super::resaved;
use super::shape::{Preamble, Shape, other_form, shape};
use crate::error::{Error, Result};
use crate::input::block::{Lines, Origin, RawBlock, is_blank, lines};
use crate::input::code_page::CodePage;
use crate::input::limits::{LINE_BYTES, in_mib};
use crate::input::observation::DoubtKind;
use crate::input::reading::Reading;
use crate::input::sniff::Decoding;
use crate::input::table::cells::{is_unquoted, split_row, split_unquoted_row, whole_rows};
use crate::input::table::read::{Medium, read_table};
use crate::input::table::row::Row;
use crate::input::table::survey::rows_to_survey;
use crate::message::Remedy;
use crate::say;

/// How far to look for the first records of a file that starts with little else than blank lines.
const HEAD_BYTES: usize = 32 * CHUNK_BYTES;

pub(crate) fn read_text(
    reader: impl Read,
    decoding: Decoding,
    reading: &mut Reading,
) -> Result<()> {
    let guide = reading.guide;
    let given = guide.options.typed.encoding.or(guide.options.code_page);
    let sender = guide.sender.and_then(|symbol| guide.tables.find(symbol));
    let guess = |bytes: &[u8]| {
        given.map_or_else(
            || CodePage::guess(bytes, sender, guide.tables),
            CodePage::given,
        )
    };
    let mut chunks = Chunks::new(reader, reading.code_page.clone(), &guess);
    let name = reading.name.clone();
    let mut more = || chunks.next().map_err(|error| Error::about(&name, error));
    let mut head = Chunk::default();
    while head.text.len() < HEAD_BYTES
        && lines(&head.text)
            .filter(|(_, line)| !is_blank(line))
            .nth(rows_to_survey(guide))
            .is_none()
        && let Some(chunk) = more()?
    {
        head.append(chunk);
    }
    let mut found = shape(&head, guide);
    let is_headed = matches!(
        found,
        Shape::Table {
            is_headed: true,
            ..
        }
    );
    if !is_headed
        && !reading.may_be_unread
        && let Some(what) = other_form(&head.text, guide)
    {
        return Err(reading.error(say!(reads_notifications_csv_xlsx, what)));
    }
    let is_resaved = !is_headed && resaved::is_resaved(&head.text, guide.layout);
    if is_resaved {
        head = resaved::mend(head);
        found = shape(&head, guide);
        reading.doubt(DoubtKind::Resaved, say!(lines_resaved));
    }
    let mut more = || {
        Ok(more()?.map(|chunk| {
            if is_resaved {
                resaved::mend(chunk)
            } else {
                chunk
            }
        }))
    };
    match found {
        Shape::Table { separator, .. } => table(separator, head, &mut more, reading)?,
        Shape::Notifications(_)
            if reading.may_be_unread
                && lines(&head.text).all(|(_, line)| {
                    guide.layout.parse(line).is_none() && !starts_as_record(line)
                }) =>
        {
            reading.source.table.is_unread = true
        }
        Shape::Notifications(preamble) => {
            notifications(preamble, head, &mut more, decoding, reading)?
        }
    }
    if let Some(code_page) = reading.code_page.get().cloned().filter(|_| given.is_none()) {
        reading.source.table.decided.code_page = code_page.is_certain().then_some(code_page.taken);
        reading.notice(
            say!(code_page_guessed, encoding = code_page.taken.name())
                .with_remedy(Remedy::ChooseEncoding),
        );
    }
    Ok(())
}

fn table(
    separator: u8,
    head: Chunk,
    more: &mut dyn FnMut() -> Result<Option<Chunk>>,
    reading: &mut Reading,
) -> Result<()> {
    let name = reading.name.clone();
    let is_unquoted = is_unquoted(&name, &head.text, separator);
    let split = if is_unquoted {
        split_unquoted_row
    } else {
        split_row
    };
    let mut first = Some(head);
    let mut text = String::new();
    // The rows of `text` that are whole and still to come.
    let mut ready = 0..0;
    let mut number = 0;
    let mut next = |row: &mut Row| {
        while ready.is_empty() {
            text.drain(..ready.end);
            ready = match first
                .take()
                .map_or_else(&mut *more, |head| Ok(Some(head)))?
            {
                Some(chunk) if !chunk.too_long.is_empty() => {
                    return Err(Error::about(
                        &name,
                        say!(row_longer_than_limit, limit = in_mib(LINE_BYTES as u64)),
                    ));
                }
                Some(chunk) => {
                    text += &chunk.text;
                    0..if is_unquoted {
                        text.len()
                    } else {
                        whole_rows(&text, separator)
                    }
                }
                None if text.is_empty() => return Ok(false),
                None => 0..text.len(),
            };
        }
        ready.start += split(&text[ready.clone()], separator, row);
        number += 1;
        row.number = number;
        Ok(true)
    };
    read_table(&mut next, Medium::Text { separator }, reading)
}

fn notifications(
    preamble: Preamble,
    head: Chunk,
    more: &mut dyn FnMut() -> Result<Option<Chunk>>,
    decoding: Decoding,
    reading: &mut Reading,
) -> Result<()> {
    let layout = reading.guide.layout;
    if !reading.guide.options.fields.is_empty() || reading.guide.options.columns().next().is_some()
    {
        reading.notice(say!(columns_for_tables_only));
    }
    let is_wrapped = !resaved::wrapped_records(&head.text, layout).is_empty();
    let origin = Arc::new(Origin {
        is_notifications: true,
        has_our_quotes: false,
        other_width: preamble.other_width,
        has_final_delimiters: preamble.has_final_delimiters,
        has_one_record: preamble.has_one_record,
        marked_encoding: decoding
            .encoding
            .filter(|_| decoding.is_marked)
            .map(|encoding| encoding.name()),
        skipped_lines: preamble.skipped_lines,
        ..reading.origin()
    });
    let mut text = Some(head.after(preamble.bytes));
    let mut lines_above = Some(preamble.lines);
    while let Some(chunk) = text {
        let wrapped = if is_wrapped {
            resaved::wrapped_records(&chunk.text, layout)
        } else {
            Vec::new()
        };
        (reading.emit)(RawBlock {
            make: Box::new(move || Lines::of_text(chunk.text, &chunk.too_long, &wrapped)),
            origin: origin.clone(),
            lines_above: lines_above.take(),
        })?;
        text = more()?;
    }
    Ok(())
}

/// Whether it is meant as a record, however many fields it has.
fn starts_as_record(line: &str) -> bool {
    line.split_once(';')
        .is_some_and(|(action, _)| crate::input::table::survey::is_action(action))
}
