//! Notification files that a spreadsheet has saved again, or that e-mail has wrapped.

use std::borrow::Cow;
use std::ops::Range;

use super::decode::Chunk;
use crate::input::block::lines;
use crate::input::table::cells::split_row;
use crate::input::table::row::Row;
use crate::input::table::survey::is_action;
use crate::record::Layout;
use crate::text::on_one_line;

pub(super) fn starts_as_record(line: &str) -> bool {
    line.split_once(';')
        .is_some_and(|(action, _)| is_action(action))
}

/// The line that a spreadsheet split at its commas.
pub(crate) fn rejoined(row: &Row) -> String {
    on_one_line(
        row.cells()
            .collect::<Vec<_>>()
            .join(",")
            .trim_end_matches(','),
    )
}

fn mended(line: &str) -> Cow<'_, str> {
    if !line.contains('"') {
        return line.trim_end_matches(',').into();
    }
    let mut row = Row::default();
    split_row(line, b',', &mut row);
    rejoined(&row).into()
}

/// Whether some record is wholly in quotes, or has `,` after it.
pub(super) fn is_resaved(text: &str, layout: &Layout) -> bool {
    lines(text)
        .filter(|(_, line)| line.starts_with('"') || line.ends_with(";,") || line.ends_with(",,"))
        .take(100)
        .any(|(_, line)| {
            let mended = mended(line);
            mended != line && starts_as_record(&mended) && layout.parse(&mended).is_some()
        })
}

pub(super) fn mend(chunk: Chunk) -> Chunk {
    let mut whole = Chunk::default();
    for (start, line) in lines(&chunk.text) {
        if chunk.too_long.contains(&start) {
            whole.too_long.push(whole.text.len());
        }
        whole.text.extend([&mended(line), "\n"]);
    }
    whole
}

/// Where the records stand that take several short lines.
pub(super) fn wrapped_records(text: &str, layout: &Layout) -> Vec<Range<usize>> {
    /// Mail is wrapped well below this width, though only at a space.
    const NEXT_WORD_PAST: usize = 60;
    let delimiters = |line: &str| memchr::memchr_iter(b';', line.as_bytes()).count();
    let mut records = Vec::new();
    let mut lines = lines(text).peekable();
    while let Some((start, first)) = lines.next() {
        let mut count = delimiters(first);
        let mut end = start + first.len();
        let mut last = first;
        let is_open = starts_as_record(first) && count < layout.width() - 1;
        let goes_on = |last: &str, next: &str| {
            !next.is_empty() && last.len() + next.find(' ').unwrap_or(next.len()) >= NEXT_WORD_PAST
        };
        while is_open
            && let Some((at, next)) = lines.next_if(|(_, next)| {
                goes_on(last, next)
                    && !starts_as_record(next)
                    && count + delimiters(next) <= layout.width()
            })
        {
            count += delimiters(next);
            end = at + next.len();
            last = next;
        }
        if end > start + first.len() && count + 1 >= layout.width() {
            records.push(start..end);
        }
    }
    records
}
