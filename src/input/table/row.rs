//! One row of a table, from text or from a sheet, and a window on the rows to come.

use std::collections::VecDeque;
use std::ops::Range;

use crate::Result;
use crate::input::likeness::plain_holder;
use crate::input::observation::Oddity;
use crate::tables::Tables;
use crate::text::on_one_line;

/// What a sheet shows of a cell beside its text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mark {
    Odd(Oddity),
    Struck,
    /// Merged into the cell to its left.
    Covered,
    /// A number that its format shows otherwise. It stands at these bytes of the row's text.
    Formatted(u32, u32),
}

/// From here on, a number has more digits than a spreadsheet keeps.
pub(crate) const FIRST_ROUNDED: f64 = 1e15;

/// The 15 digits that a spreadsheet shows.
pub(crate) fn without_binary_noise(number: f64) -> String {
    (format!("{number:.14e}").parse().unwrap_or(number) + 0.0).to_string()
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Row {
    /// From 1, in its file or sheet.
    pub number: u32,
    /// The row as it stands in a text file, and then any cell that does not stand there as it is.
    pub(super) text: String,
    pub(super) raw_length: usize,
    pub(super) spans: Vec<Range<usize>>,
    /// Splitting it has shown that no cell has a `;` or a `"`.
    pub(super) is_bare: bool,
    pub marks: Vec<(usize, Mark)>,
    pub is_hidden: bool,
}

impl Row {
    pub fn clear(&mut self) {
        self.text.clear();
        self.raw_length = 0;
        self.is_bare = false;
        self.spans.clear();
        self.marks.clear();
        self.is_hidden = false;
    }

    pub fn set(&mut self, index: usize, value: &str) {
        if self.spans.len() <= index {
            self.spans.resize(index + 1, 0..0);
        }
        self.is_bare = false;
        self.spans[index] = self.text.len()..self.text.len() + value.len();
        self.text += value;
    }

    /// Notes the number behind what a cell shows.
    pub fn set_number(&mut self, index: usize, number: &str) {
        let start = self.text.len() as u32;
        self.text += number;
        self.marks
            .push((index, Mark::Formatted(start, self.text.len() as u32)));
    }

    /// The number behind what a cell shows, if the two differ.
    pub fn number(&self, index: usize) -> Option<&str> {
        self.marks.iter().find_map(|&(at, mark)| match mark {
            Mark::Formatted(start, end) if at == index => {
                Some(&self.text[start as usize..end as usize])
            }
            _ => None,
        })
    }

    /// Whether a sheet stores the cell as a number.
    pub fn is_number(&self, index: usize) -> bool {
        self.has_mark(index, Mark::Odd(Oddity::Number))
            || self.has_mark(index, Mark::Odd(Oddity::Format))
            || self.number(index).is_some()
    }

    /// Empty past the last.
    #[inline]
    pub fn cell(&self, index: usize) -> &str {
        self.spans
            .get(index)
            .map_or("", |span| &self.text[span.clone()])
    }

    /// Such as `C14`.
    pub fn address(&self, index: usize) -> String {
        format!("{}{}", column_letter(index), self.number)
    }

    /// Where a cell stands in the text.
    #[inline]
    pub(super) fn span(&self, index: usize) -> Range<usize> {
        self.spans.get(index).cloned().unwrap_or_default()
    }

    /// If so, no cell has a `;` or a `"`.
    pub(super) fn is_bare(&self) -> bool {
        self.is_bare
            || (self.raw_length == 0 && memchr::memchr2(b';', b'"', self.text.as_bytes()).is_none())
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.spans.iter().map(|span| &self.text[span.clone()])
    }

    /// The cells with content, trimmed.
    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells().map(str::trim).filter(|cell| !cell.is_empty())
    }

    pub fn width(&self) -> usize {
        self.spans.len()
    }

    pub fn bytes(&self) -> usize {
        self.text.len()
    }

    pub fn has_mark(&self, index: usize, mark: Mark) -> bool {
        self.marks.contains(&(index, mark))
    }

    pub fn is_empty(&self) -> bool {
        self.filled().next().is_none()
            && !self
                .marks
                .iter()
                .any(|(_, mark)| matches!(mark, Mark::Odd(_)))
    }

    /// As it stands in a text file, with its line end. Empty for a sheet's.
    pub fn raw(&self) -> &str {
        &self.text[..self.raw_length]
    }

    /// On one line; a sheet's as CSV.
    pub fn as_it_came(&self) -> String {
        if self.raw_length > 0 {
            return on_one_line(self.raw());
        }
        let written = |cell: &str| {
            if cell.contains([',', '"']) {
                format!("\"{}\"", cell.replace('"', "\"\""))
            } else {
                cell.into()
            }
        };
        on_one_line(&self.cells().map(written).collect::<Vec<_>>().join(","))
    }

    /// Whether some cell can hardly be anything but a ship's identity.
    pub fn looks_like_record(&self, tables: &Tables) -> bool {
        self.filled()
            .any(|cell| plain_holder(cell, tables).is_some())
    }
}

/// Fills in the next row, and returns false after the last.
pub(crate) type NextRow<'a> = &'a mut dyn FnMut(&mut Row) -> Result<bool>;

/// The rows that are not empty.
pub(crate) struct Rows<'a> {
    next: NextRow<'a>,
    ahead: VecDeque<Row>,
    /// Its buffers are used again.
    spare: Row,
    /// How many rows the source has failed to count.
    uncounted: u32,
    is_done: bool,
}

impl<'a> Rows<'a> {
    pub fn new(next: NextRow<'a>) -> Self {
        Self {
            next,
            ahead: VecDeque::new(),
            spare: Row::default(),
            uncounted: 0,
            is_done: false,
        }
    }

    /// The next `count` rows, or as many as there are.
    #[inline]
    pub fn peek(&mut self, count: usize) -> Result<&[Row]> {
        if count == 1 && !self.ahead.is_empty() {
            return Ok(std::slice::from_ref(&self.ahead[0]));
        }
        self.read_ahead(count)
    }

    fn read_ahead(&mut self, count: usize) -> Result<&[Row]> {
        while self.ahead.len() < count && !self.is_done {
            self.spare.clear();
            self.is_done = !(self.next)(&mut self.spare)?;
            if !self.is_done && !self.spare.is_empty() {
                self.spare.number += self.uncounted;
                self.ahead.push_back(std::mem::take(&mut self.spare));
            }
        }
        let rows = self.ahead.make_contiguous();
        Ok(&rows[..count.min(rows.len())])
    }

    /// Up to `most` rows, and fewer if they are very large.
    pub fn sample(&mut self, most: usize) -> Result<&[Row]> {
        const MOST_BYTES: usize = 32 << 20;
        let mut count = 0;
        let mut bytes = 0;
        while count < most
            && bytes < MOST_BYTES
            && let Some(row) = self.peek(count + 1)?.get(count)
        {
            bytes += row.bytes() + row.width() * size_of::<Range<usize>>();
            count += 1;
        }
        self.peek(count)
    }

    /// Numbers the rest on as if the next row were so many more, as it is where stray quotes have joined several.
    pub fn count_more(&mut self, more: u32) {
        self.uncounted += more;
        for row in self.ahead.iter_mut().skip(1) {
            row.number += more;
        }
    }

    pub fn advance(&mut self) {
        if let Some(row) = self.ahead.pop_front() {
            self.spare = row;
        }
    }
}

/// `0` is `A`, `26` is `AA`.
pub(crate) fn column_letter(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 {
        last.into()
    } else {
        format!("{}{last}", column_letter(index / 26 - 1))
    }
}
