//! A block of whole lines, the unit of parallel work.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::code_page::CodePage;
use super::limits::{LINE_BYTES, in_mib};
use super::observation::{Flaw, Observation};
use super::source::Column;
use super::telephone::CountryCode;
use super::unit::{Part, Unit, place_in};
use crate::error::Error;
use crate::message::Message;
use crate::record::{Field, FieldSet, Layout};
use crate::say;

/// What is known of the file or sheet that a line comes from.
#[derive(Debug, Clone, Default)]
pub(crate) struct Origin {
    pub file: Arc<str>,
    pub sheet: Option<Arc<str>>,
    /// For a table; JSON has none.
    pub columns: Vec<Column>,
    pub layout: Layout,
    /// The lines were made from cells, so the quotes around a value are not the user's.
    pub has_our_quotes: bool,
    /// The count of fields that nearly every line has, if it is not the layout's.
    pub other_width: Option<usize>,
    pub is_notifications: bool,
    /// Most records end with a `;` after the last field.
    pub has_final_delimiters: bool,
    pub has_one_record: bool,
    /// The encoding, if a byte-order mark or UTF-16 gave it away.
    pub marked_encoding: Option<&'static str>,
    /// Title and header lines of a notification file.
    pub skipped_lines: Vec<u32>,
    /// The tables up to its own.
    pub parts: Vec<Part>,
    /// The place of its table among the source's.
    pub table: usize,
    /// The fields that have a column or a value.
    pub covered: FieldSet,
    /// For telephone numbers in national form.
    pub country_code: Option<CountryCode>,
    pub code_page: Arc<OnceLock<CodePage>>,
}

impl Origin {
    pub fn column(&self, field: Field) -> Option<&Column> {
        self.columns
            .iter()
            .find(|column| column.field == Some(field))
    }

    /// What a person calls one of its lines.
    pub fn unit(&self) -> Unit {
        match (self.is_notifications, self.columns.is_empty()) {
            (true, _) => Unit::Line,
            (false, false) => Unit::Row,
            (false, true) => Unit::Record,
        }
    }

    /// `line 14`, or `row 3 of the sheet Fleet` where several are read.
    pub fn place(&self, line: u32) -> Message {
        place_in(&self.parts, self.unit(), line)
    }
}

/// A block as read. The thread that gets it makes its lines.
pub(super) struct RawBlock {
    pub make: Box<dyn FnOnce() -> Lines + Send>,
    pub origin: Arc<Origin>,
    /// In the first block of a file or sheet: how many lines stood above its text.
    pub lines_above: Option<u32>,
}

/// The lines of a block, while they are made.
#[derive(Default)]
pub(super) struct Lines {
    pub text: String,
    spans: Vec<Span>,
    count: u32,
    observations: Vec<Vec<Observation>>,
    keys: Keys,
}

/// For each line of a table with a key: that key, and what orders the line among those of its ship.
#[derive(Default)]
struct Keys {
    text: String,
    /// Where each key ends, and then its order.
    ends: Vec<[u32; 2]>,
}

/// A line that is not blank.
#[derive(Clone, Copy)]
struct Span {
    index: u32,
    start: u32,
    end: u32,
    /// Its place among the block's observations, from 1. Most lines have none.
    observed: u32,
}

impl Lines {
    /// `too_long` has the starts of the lines that were past the limit, and `wrapped` the records on several lines.
    pub fn of_text(text: String, too_long: &[usize], wrapped: &[Range<usize>]) -> Self {
        let mut made = Self {
            spans: Vec::with_capacity(text.len() / 128),
            ..Self::default()
        };
        let mut wrapped = wrapped.iter().peekable();
        let mut taken = 0;
        for (start, line) in lines(&text) {
            if too_long.contains(&start) {
                made.add(
                    start..start + line.len(),
                    vec![Observation::Unsplit(Flaw::TooLong)],
                );
            } else if let Some(record) = wrapped.next_if(|record| record.start == start) {
                let lines = lines(&text[record.clone()]).count();
                made.add(
                    record.clone(),
                    vec![Observation::Unsplit(Flaw::Wrapped { lines })],
                );
                taken = record.end;
            } else if start < taken || is_blank(line) {
                made.skip(1);
            } else {
                made.add(start..start + line.len(), Vec::new());
            }
        }
        Self { text, ..made }
    }

    /// Leaves as much room as these lines have taken.
    pub fn take(&mut self) -> Self {
        let next = Self {
            text: String::with_capacity(self.text.len() + self.text.len() / 32),
            spans: Vec::with_capacity(self.spans.len() + self.spans.len() / 8),
            ..Self::default()
        };
        std::mem::replace(self, next)
    }

    /// Ends a line that was written into the text from `start` on.
    pub fn end_line(&mut self, start: usize, observations: Vec<Observation>) {
        self.add(start..self.text.len(), observations);
    }

    #[inline]
    fn add(&mut self, span: Range<usize>, observations: Vec<Observation>) {
        let mut observed = 0;
        if !observations.is_empty() {
            self.observations.push(observations);
            observed = self.observations.len() as u32;
        }
        self.spans.push(Span {
            index: self.count,
            start: span.start as u32,
            end: span.end as u32,
            observed,
        });
        self.count += 1;
    }

    /// Gives the next line its key and its order.
    pub fn key_next(&mut self, key: &str, order: &str) {
        let Keys { text, ends } = &mut self.keys;
        // A row that was left out has had its key, and no line.
        ends.truncate(self.spans.len());
        text.truncate(ends.last().map_or(0, |ends| ends[1] as usize));
        ends.resize(self.spans.len(), [text.len() as u32; 2]);
        ends.push([key, order].map(|part| {
            text.push_str(part);
            text.len() as u32
        }));
    }

    /// Counts lines that hold no record.
    pub fn skip(&mut self, count: u32) {
        self.count += count;
    }
}

pub(crate) struct Block {
    pub text: String,
    pub origin: Arc<Origin>,
    spans: Vec<Span>,
    line_count: u32,
    observations: Vec<Vec<Observation>>,
    keys: Keys,
    lines_above: Option<u32>,
    /// Known only once the block is merged, so workers see lines counted from the block's start.
    first_line: u32,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Line<'a> {
    pub number: u32,
    pub text: &'a str,
    /// Where `text` starts in its block.
    pub start: u32,
    pub observations: &'a [Observation],
}

impl<'a> Line<'a> {
    /// Why the reader could not make a record of it.
    #[inline]
    pub fn flaw(&self) -> Option<&'a Flaw> {
        self.observations
            .iter()
            .find_map(|observation| match observation {
                Observation::Unsplit(flaw) => Some(flaw),
                _ => None,
            })
    }

    /// Its row, if that has a cell whose value cannot be known.
    #[inline]
    pub fn odd_row(&self) -> Option<&'a str> {
        self.observations
            .iter()
            .find_map(|observation| match observation {
                Observation::OddCell { row, .. } => Some(row.as_str()),
                _ => None,
            })
    }

    /// The day on which its validity ended, if that is recent enough to keep its ship.
    pub fn grace(&self) -> Option<chrono::NaiveDate> {
        self.observations
            .iter()
            .find_map(|observation| match observation {
                Observation::InGrace(last) => Some(*last),
                _ => None,
            })
    }

    /// What to copy where it cannot be written as a record.
    pub fn as_it_came(&self) -> &'a str {
        let row = self
            .observations
            .iter()
            .find_map(|observation| match observation {
                Observation::OddCell { row, .. } | Observation::Width { row, .. } => {
                    Some(row.as_str())
                }
                _ => None,
            });
        row.unwrap_or(self.text)
    }

    /// Why its values may be out of place, though it can be split.
    pub fn suspected_flaw(&self) -> Option<Flaw> {
        self.observations
            .iter()
            .find_map(|observation| match observation {
                Observation::Width { cells, usual, .. } if cells > usual => {
                    Some(Flaw::SurplusCells)
                }
                Observation::WholeLine => Some(Flaw::InOneCell),
                _ => None,
            })
    }

    #[inline]
    pub fn is_unsplit(&self) -> bool {
        self.flaw().is_some()
    }
}

impl Block {
    /// For a job that must not lose a line: refuses a block that has one past the limit.
    pub fn require_whole_lines(&self) -> crate::Result<()> {
        match (!self.observations.is_empty())
            .then(|| {
                self.lines()
                    .find(|line| line.flaw() == Some(&Flaw::TooLong))
            })
            .flatten()
        {
            Some(line) => {
                let cause = say!(
                    line_longer_than_limit,
                    number = line.number,
                    limit = in_mib(LINE_BYTES as u64)
                );
                Err(Error::about(&self.origin.file, cause.at_line(line.number)))
            }
            None => Ok(()),
        }
    }
}

/// Holds nothing but delimiters, empty quotes and white space.
pub(super) fn is_blank(line: &str) -> bool {
    line.bytes()
        .all(|byte| matches!(byte, b';' | b' ' | b'\t' | b'"' | 0x1a))
}

/// Each line with its start. LF, CRLF and CR all end one.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let bytes = text.as_bytes();
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
        let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        let line = (start, &text[start..start + length]);
        start += length
            + if rest[length..].starts_with(b"\r\n") {
                2
            } else {
                1
            };
        Some(line)
    })
}

impl RawBlock {
    pub fn into_block(self) -> Block {
        let Lines {
            text,
            spans,
            count,
            observations,
            keys,
        } = (self.make)();
        Block {
            text,
            origin: self.origin,
            spans,
            line_count: count,
            observations,
            keys,
            lines_above: self.lines_above,
            first_line: 0,
        }
    }
}

impl Block {
    pub fn lines(&self) -> impl ExactSizeIterator<Item = Line<'_>> {
        (0..self.spans.len()).map(|index| self.line(index))
    }

    #[inline]
    pub fn line(&self, index: usize) -> Line<'_> {
        let Span {
            start,
            end,
            observed,
            ..
        } = self.spans[index];
        let observations = observed
            .checked_sub(1)
            .map_or(&[][..], |at| &self.observations[at as usize]);
        Line {
            number: self.line_number(index),
            text: &self.text[start as usize..end as usize],
            start,
            observations,
        }
    }

    /// The same lines, each with another text and other observations.
    pub fn rewritten(
        &self,
        origin: Origin,
        rewrite: impl Fn(Line) -> (String, Vec<Observation>),
    ) -> Self {
        let mut lines = Lines::default();
        for (line, span) in self.lines().zip(&self.spans) {
            let (text, observations) = rewrite(line);
            let start = lines.text.len();
            lines.text += &text;
            lines.count = span.index;
            lines.end_line(start, observations);
        }
        Self {
            text: lines.text,
            origin: Arc::new(origin),
            spans: lines.spans,
            observations: lines.observations,
            keys: Keys::default(),
            ..*self
        }
    }

    /// Whether its table has a key.
    pub fn is_keyed(&self) -> bool {
        !self.keys.ends.is_empty()
    }

    /// The key of a line, and its order. Both may be empty.
    pub fn key(&self, index: usize) -> [&str; 2] {
        let Keys { text, ends } = &self.keys;
        let start = index
            .checked_sub(1)
            .and_then(|before| ends.get(before))
            .map_or(0, |ends| ends[1]);
        ends.get(index).map_or([""; 2], |&[key, order]| {
            [
                &text[start as usize..key as usize],
                &text[key as usize..order as usize],
            ]
        })
    }

    /// For a block that is kept.
    pub fn shrink_to_fit(&mut self) {
        self.text.shrink_to_fit();
        self.spans.shrink_to_fit();
        self.keys.text.shrink_to_fit();
        self.keys.ends.shrink_to_fit();
    }

    #[inline]
    pub fn line_number(&self, index: usize) -> u32 {
        self.first_line + self.spans[index].index
    }

    /// How many lines a file of `size` bytes has, if all are like this block's, with a twentieth to spare.
    pub fn estimate_lines(&self, size: u64) -> usize {
        const SHORTEST_RECORD: usize = 40;
        // A guess must not reserve more memory than a large list needs.
        const MOST_LINES: usize = 12_000_000;
        (size as usize / 20 * 21 / (self.text.len() / self.spans.len().max(1)).max(SHORTEST_RECORD))
            .min(MOST_LINES)
    }

    pub fn is_first(&self) -> bool {
        self.lines_above.is_some()
    }

    /// Returns how many lines there are up to this block's end.
    pub(super) fn number_lines(&mut self, lines_before: u32) -> u32 {
        self.first_line = lines_before + self.lines_above.unwrap_or(0) + 1;
        self.first_line + self.line_count - 1
    }
}
