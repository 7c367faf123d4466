//! Splits delimited text into rows of cells.
//!
//! A quote opens a cell only if a matching one ends it. A stray quote therefore stays text, where a
//! strict CSV reader would swallow the rows after it. Spaces may stand outside the quotes.

use std::ops::Range;

use wide::u8x16;

use super::row::Row;
use crate::input::limits::LINE_BYTES;
use crate::record::parse::quoted;

fn ends_cell(byte: u8, separator: u8) -> bool {
    byte == separator || byte == b'\n' || byte == b'\r'
}

enum Quoted {
    /// With where its value stands, and its whole length.
    Cell(Range<usize>, usize),
    Stray,
    Unclosed,
}

fn quoted_cell(bytes: &[u8], separator: u8) -> Quoted {
    let past_spaces = |at: usize| at + bytes[at..].iter().take_while(|&&byte| byte == b' ').count();
    let start = past_spaces(0);
    let Ok((_, inner)) = quoted(&bytes[start..]) else {
        return Quoted::Unclosed;
    };
    let value = start + 1..start + 1 + inner.len();
    let end = past_spaces(value.end + 1);
    match bytes.get(end) {
        Some(&next) if !ends_cell(next, separator) => Quoted::Stray,
        _ => Quoted::Cell(value, end),
    }
}

/// Fills in the row that `text` starts with, and returns its length.
pub(crate) fn split_row(text: &str, separator: u8, row: &mut Row) -> usize {
    split::<true>(text, separator, row)
}

/// [`split_row`] for a file in which `"` is an ordinary character.
pub(crate) fn split_unquoted_row(text: &str, separator: u8, row: &mut Row) -> usize {
    split::<false>(text, separator, row)
}

/// Whether a file is a database's dump, with `|` between its cells and no quoting.
pub(crate) fn is_unquoted(name: &str, head: &str, separator: u8) -> bool {
    let has_bare_quote = |(row, _): (Row, usize)| {
        let is_bare = |span: &Range<usize>| {
            span.end <= row.raw_length && row.text[span.clone()].contains('"')
        };
        row.spans.iter().any(is_bare)
    };
    separator == b'|'
        && (name.to_ascii_lowercase().ends_with(".dat")
            || rows_of(head, separator).take(2000).any(has_bare_quote))
}

/// Finds the separators, line ends, quotes and `;` of a text, 64 bytes at a time.
struct Stops<'a> {
    bytes: &'a [u8],
    separator: u8,
    /// A bit for each of those in the window that starts here.
    found: u64,
    start: usize,
}

impl<'a> Stops<'a> {
    const WINDOW: usize = 64;

    fn new(bytes: &'a [u8], separator: u8) -> Self {
        let mut ends = Self {
            bytes,
            separator,
            found: 0,
            start: 0,
        };
        ends.look_from(0);
        ends
    }

    #[inline]
    fn look_from(&mut self, start: usize) {
        let rest = &self.bytes[start..];
        let mut padded;
        let window = match rest.first_chunk() {
            Some(window) => window,
            None => {
                // The text's end is a line end too.
                padded = [b'\n'; Self::WINDOW];
                padded[..rest.len()].copy_from_slice(rest);
                &padded
            }
        };
        self.start = start;
        self.found =
            (0..)
                .step_by(16)
                .zip(window.as_chunks::<16>().0)
                .fold(0, |found, (shift, chunk)| {
                    let has = |byte| u8x16::from_array(*chunk).simd_eq(u8x16::splat(byte));
                    found
                        | u64::from(
                            (has(self.separator) | has(b'\n') | has(b'\r') | has(b'"') | has(b';'))
                                .to_bitmask(),
                        ) << shift
                });
    }

    #[inline]
    fn first_from(&mut self, mut position: usize) -> usize {
        loop {
            if position - self.start >= Self::WINDOW {
                self.look_from(position);
            }
            match self.found >> (position - self.start) {
                0 => position = self.start + Self::WINDOW,
                rest => return position + rest.trailing_zeros() as usize,
            }
        }
    }
}

impl Stops<'_> {
    fn ends_cell_at(&self, position: usize) -> bool {
        self.bytes
            .get(position)
            .is_none_or(|&byte| ends_cell(byte, self.separator))
    }

    /// The end of the quoted cell that starts here, if it holds no quote and no `;`.
    #[inline]
    fn bare_quoted_end(&mut self, start: usize) -> Option<usize> {
        let mut position = start;
        loop {
            position = self.first_from(position + 1);
            match self.bytes.get(position)? {
                b'"' => return Some(position + 1).filter(|&end| self.ends_cell_at(end)),
                b';' => return None,
                _ => {}
            }
        }
    }
}

fn split<const HAS_QUOTES: bool>(text: &str, separator: u8, row: &mut Row) -> usize {
    let bytes = text.as_bytes();
    let mut position = 0;
    let mut escaped = Vec::new();
    let mut stops = Stops::new(bytes, separator);
    row.clear();
    row.is_bare = true;
    loop {
        let start = position;
        position = stops.first_from(start);
        if stops.ends_cell_at(position) {
            row.spans.push(start..position);
        } else if HAS_QUOTES
            && bytes[start] == b'"'
            && let Some(end) = stops.bare_quoted_end(start)
        {
            row.spans.push(start + 1..end - 1);
            position = end;
        } else {
            row.is_bare = false;
            if HAS_QUOTES
                && let Quoted::Cell(value, length) = quoted_cell(&bytes[start..], separator)
            {
                position = start + length;
                let value = start + value.start..start + value.end;
                if bytes[value.clone()].contains(&b'"') {
                    escaped.push(row.spans.len());
                }
                row.spans.push(value);
            } else {
                position = (position..)
                    .find(|&end| stops.ends_cell_at(end))
                    .unwrap_or(bytes.len());
                row.spans.push(start..position);
            }
            stops.look_from(position);
        }
        if bytes.get(position) != Some(&separator) {
            break;
        }
        position += 1;
    }
    let after = &bytes[position..];
    position += if after.starts_with(b"\r\n") {
        2
    } else {
        after.len().min(1)
    };
    row.text += &text[..position];
    row.raw_length = position;
    for index in escaped {
        row.set(index, &row.cell(index).replace("\"\"", "\""));
    }
    position
}

/// Rows that are not empty, each with where it ends in `text`.
pub(crate) fn rows_of(text: &str, separator: u8) -> impl Iterator<Item = (Row, usize)> {
    let mut position = 0;
    let rows = (1..).map_while(move |number| {
        let mut row = Row::default();
        position += split_row(
            Some(&text[position..]).filter(|rest| !rest.is_empty())?,
            separator,
            &mut row,
        );
        row.number = number;
        Some((row, position))
    });
    rows.filter(|(row, _)| !row.is_empty())
}

/// The length of the rows that are whole. The last may go on in a quoted cell that later text closes.
pub(crate) fn whole_rows(text: &str, separator: u8) -> usize {
    let bytes = text.as_bytes();
    let mut position = 0;
    while let Some(quote) = memchr::memchr(b'"', &bytes[position..]).map(|found| position + found) {
        position = quote + 1;
        let before = bytes[..quote].iter().rfind(|&&byte| byte != b' ');
        if before.is_some_and(|&byte| !ends_cell(byte, separator)) {
            continue;
        }
        match quoted_cell(&bytes[quote..], separator) {
            Quoted::Cell(_, length) => position = quote + length,
            Quoted::Unclosed => {
                let mut row = Row::default();
                let mut row_start = 0;
                position = 0;
                while position <= quote {
                    row_start = position;
                    position += split_row(&text[position..], separator, &mut row);
                }
                if bytes.len() - row_start <= LINE_BYTES {
                    return row_start;
                }
            }
            Quoted::Stray => {}
        }
    }
    bytes.len()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// The cells of the first row and its length, byte by byte.
    fn slowly(text: &str, separator: u8) -> (Vec<String>, usize) {
        let (bytes, mut cells, mut start) = (text.as_bytes(), Vec::new(), 0);
        loop {
            let end = if let Quoted::Cell(value, length) = quoted_cell(&bytes[start..], separator) {
                cells.push(text[start..][value].replace("\"\"", "\""));
                start + length
            } else {
                let end = (start..bytes.len())
                    .find(|&at| ends_cell(bytes[at], separator))
                    .unwrap_or(bytes.len());
                cells.push(text[start..end].into());
                end
            };
            if bytes.get(end) != Some(&separator) {
                return (
                    cells,
                    bytes
                        .len()
                        .min(end + 1 + usize::from(text[end..].starts_with("\r\n"))),
                );
            }
            start = end + 1;
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(585), cases: 2000, failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_windows_find_the_cells_that_a_plain_loop_does(
            text in "([,;\"]|[,;]\"|\"[,;]|é| |A{1,70}|AB|A,|A;|\r?\n){0,30}",
            separator in prop::sample::select(&b",;"[..]),
        ) {
            let mut row = Row::default();
            let length = split_row(&text, separator, &mut row);
            prop_assert_eq!((row.cells().map(String::from).collect(), length), slowly(&text, separator));
            prop_assert!(!row.is_bare() || !row.cells().any(|cell| cell.contains([';', '"'])));
        }
    }
}
