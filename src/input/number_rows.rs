//! Finds the MMSIs in the rows of any table. In doubt a number is taken, since that only keeps it from being handed out.

use super::number_cell::{assignable, numbers_in, range};
use super::reading::Context;
use super::table::cells::split_row;
use super::table::headings::claim;
use super::table::row::Row;
use super::table::survey::is_action;
use crate::identity::mmsi::Mmsi;
use crate::message::{Message, joined};
use crate::record::{Field, Layout};
use crate::say;
use crate::tables::Tables;
use crate::text::{folded, is_digits, quoted, shortened};

pub(super) const SAMPLE_ROWS: usize = 2000;
const MOST_EXAMPLES: usize = 5;

pub(super) struct NumberColumns {
    numbers: Vec<usize>,
    name: Option<usize>,
    /// Columns that are headed as the two ends of a range.
    ends: Option<[usize; 2]>,
    /// Two columns that nothing explains may be such ends too.
    may_be_ends: bool,
    /// Where else a row may have numbers. None for every cell.
    others: Option<Vec<usize>>,
    /// How many cells a row should have.
    width: usize,
    /// The number of the last row that is a title or the heading.
    pub rows_above: u32,
    /// The right separator gives the most cells that are an MMSI and nothing else, and then the most cells.
    pub merit: (usize, usize),
}

/// Cells of one sort: how many, and the first few with their rows.
#[derive(Default)]
struct Cells {
    count: u64,
    first: Vec<(u32, String)>,
}

#[derive(Default)]
pub(super) struct Doubts {
    unreadable: Cells,
    padded: Cells,
    elsewhere: Cells,
    pairs: Cells,
    partial: Cells,
}

/// What some rows hold.
#[derive(Default)]
pub(super) struct Batch {
    pub rows: u32,
    /// Each with the end of its name in `names`.
    pub singles: Vec<(Mmsi, u32)>,
    pub names: String,
    pub ranges: Vec<(Mmsi, Mmsi)>,
    pub doubts: Doubts,
}

impl Cells {
    fn push(&mut self, row: u32, cell: &str) {
        self.count += 1;
        if self.first.len() < MOST_EXAMPLES {
            self.first.push((row, shortened(cell, 24).into()));
        }
    }

    fn examples(&self) -> Message {
        joined(
            self.first
                .iter()
                .map(|(number, cell)| say!(value_in_row, value = quoted(cell), number)),
            ", ",
        )
    }
}

impl Doubts {
    pub fn add(&mut self, later: Self, rows_before: u32) {
        for (all, later) in [
            (&mut self.unreadable, later.unreadable),
            (&mut self.padded, later.padded),
            (&mut self.elsewhere, later.elsewhere),
            (&mut self.pairs, later.pairs),
            (&mut self.partial, later.partial),
        ] {
            all.count += later.count;
            all.first.extend(
                later
                    .first
                    .into_iter()
                    .map(|(row, cell)| (row.saturating_add(rows_before), cell)),
            );
            all.first.truncate(MOST_EXAMPLES);
        }
    }

    pub fn warnings(&self, name: &str) -> impl Iterator<Item = Message> {
        let Self {
            unreadable,
            padded,
            elsewhere,
            pairs,
            partial,
        } = self;
        [
            (partial.count > 0).then(|| {
                say!(
                    mmsis_may_go_on,
                    count = partial.count,
                    examples = partial.examples()
                )
            }),
            (pairs.count > 0).then(|| {
                say!(
                    mmsis_may_be_ranges,
                    count = pairs.count,
                    examples = pairs.examples()
                )
            }),
            (elsewhere.count > 0).then(|| {
                say!(
                    mmsis_in_other_cells,
                    count = elsewhere.count,
                    examples = elsewhere.examples()
                )
            }),
            (padded.count > 0).then(|| {
                say!(
                    mmsis_padded,
                    count = padded.count,
                    examples = padded.examples()
                )
            }),
            (unreadable.count > 0).then(|| {
                say!(
                    values_are_no_mmsis,
                    count = unreadable.count,
                    examples = unreadable.examples()
                )
            }),
        ]
        .into_iter()
        .flatten()
        .map(move |cause| say!(about, name, cause))
    }
}

impl Batch {
    pub fn numbers(&self) -> impl Iterator<Item = (Mmsi, &str)> {
        let mut start = 0;
        let singles = self.singles.iter().map(move |&(mmsi, end)| {
            (
                mmsi,
                &self.names[std::mem::replace(&mut start, end as usize)..end as usize],
            )
        });
        singles.chain(
            self.ranges
                .iter()
                .flat_map(|(first, last)| (first.0..=last.0).map(|number| (Mmsi(number), ""))),
        )
    }

    #[inline]
    fn push(&mut self, mmsi: Mmsi, name: &str) {
        self.names += name;
        self.singles.push((mmsi, self.names.len() as u32));
    }

    fn push_ranges(&mut self, ranges: &[(Mmsi, Mmsi)], name: &str) {
        match ranges {
            [(only, last)] if only == last => self.push(*only, name),
            _ => self.ranges.extend(ranges),
        }
    }

    /// For a cell that is meant for MMSIs.
    pub fn push_cell(&mut self, row: u32, cell: &str, name: &str, tables: &Tables) {
        if let Some(mmsi) = assignable(cell, tables) {
            return self.push(mmsi, name);
        }
        let found = numbers_in(cell, true, tables);
        self.push_ranges(&found.ranges, name);
        let is_locator = || {
            Mmsi::parse(cell)
                .and_then(Mmsi::form)
                .is_some_and(|form| form.mid.is_none())
        };
        if found.is_partial {
            self.doubts.partial.push(row, cell);
        } else if found.is_padded {
            self.doubts.padded.push(row, cell);
        } else if found.ranges.is_empty()
            && !cell.is_empty()
            && !is_locator()
            && !heads_numbers(cell)
        {
            self.doubts.unreadable.push(row, cell);
        }
    }
}

pub(super) fn heads_numbers(cell: &str) -> bool {
    let heading = folded(cell).replace(' ', "");
    !heading.contains(|character: char| character.is_ascii_digit())
        && (heading.contains("mmsi") || ["ssvid", "userid"].contains(&heading.as_str()))
}

pub(super) fn heads(field: Field, cell: &str, layout: &Layout) -> bool {
    claim(cell, layout).is_some_and(|claim| claim.field == field)
}

/// The numbers of a line such as `244000401, 402, 403`, which its commas have split into cells.
fn typed_list(row: &Row, tables: &Tables) -> Vec<(Mmsi, Mmsi)> {
    let line = row.raw().trim();
    let is_list = row.width() > 1 && line.bytes().all(|byte| b"0123456789 ,-/".contains(&byte));
    is_list
        .then(|| numbers_in(line, false, tables))
        .filter(|found| !found.is_partial)
        .map_or_else(Vec::new, |found| found.ranges)
}

impl NumberColumns {
    /// With `is_thorough`, numbers are taken from every cell of a table.
    pub fn find(
        rows: &[Row],
        is_thorough: bool,
        Context { tables, layout, .. }: Context,
    ) -> Option<Self> {
        let has_number = |cell: &str| !numbers_in(cell.trim(), false, tables).ranges.is_empty();
        let mut others = (!is_thorough).then(Vec::new);
        let is_notification = |row: &Row| row.width() >= layout.width() && is_action(row.cell(0));
        let first = rows
            .iter()
            .position(|row| row.filled().any(has_number))
            .unwrap_or(rows.len());
        let columns_of = |row: &Row| -> Vec<usize> {
            (0..row.width())
                .filter(|&at| {
                    heads_numbers(row.cell(at)) || heads(Field::MMSI, row.cell(at), layout)
                })
                .collect()
        };
        let heading = rows[..first]
            .iter()
            .take(30)
            .rev()
            .find(|row| !columns_of(row).is_empty());
        let below = &rows[first..];
        let filled = |at: usize| {
            below
                .iter()
                .map(move |row| row.cell(at).trim())
                .filter(|cell| !cell.is_empty())
        };
        let mut numbers = heading.map(columns_of).unwrap_or_default();
        let mut name = heading.and_then(|row| {
            row.cells()
                .position(|cell| heads(Field::NAME, cell, layout))
        });
        let mut width = heading.or(below.first()).map_or(0, Row::width);
        let mut rows_above = heading.map_or(0, |row| row.number);
        if heading.is_none() && rows.iter().any(is_notification) {
            others = Some(
                layout
                    .position(Field::EPIRB_ID)
                    .into_iter()
                    .filter(|_| is_thorough)
                    .collect(),
            );
            (numbers, name, width) = (
                layout.position(Field::MMSI).into_iter().collect(),
                layout.position(Field::NAME),
                layout.width(),
            );
        } else if !below.is_empty() && !numbers.iter().any(|&at| filled(at).any(has_number)) {
            let widest = below.iter().map(Row::width).max().unwrap_or(0);
            let by_content: Vec<usize> = (0..widest)
                .filter(|&at| {
                    filled(at).filter(|cell| has_number(cell)).count() * 3 > filled(at).count()
                })
                .collect();
            if !by_content.is_empty() {
                numbers = by_content;
                name = rows[..first].last().and_then(|row| {
                    row.cells()
                        .position(|cell| heads(Field::NAME, cell, layout))
                });
                width = below[0].width();
                let is_title = |row: &&Row| {
                    row.filled()
                        .all(|cell| cell.bytes().filter(u8::is_ascii_digit).count() < 5)
                };
                let titles = rows[..first].iter().take_while(is_title);
                rows_above = titles.last().map_or(0, |row| row.number);
            }
        }
        let headed = |words: &str, holds: &dyn Fn(usize) -> bool| {
            let is_it = |cell: &str| {
                folded(cell)
                    .split(' ')
                    .any(|word| words.split(' ').any(|known| known == word))
            };
            rows[..first]
                .last()?
                .cells()
                .enumerate()
                .position(|(at, cell)| is_it(cell) && holds(at))
        };
        let has_numbers = |at: usize| filled(at).any(has_number);
        let has_ends = |at: usize| {
            has_numbers(at) || (at > 0 && has_numbers(at - 1) && filled(at).all(is_digits))
        };
        let ends =
            headed("from first start begin min low de du del debut premier desde inicio primero van von fra", &has_numbers).zip(
                headed("to last end until max high a au al fin dernier hasta final ultimo tot bis til", &has_ends),
            );
        let bare = numbers
            .iter()
            .flat_map(|&at| filled(at))
            .filter(|cell| assignable(cell, tables).is_some())
            .count();
        (!numbers.is_empty()).then_some(Self {
            numbers,
            name,
            ends: ends.map(Into::into),
            may_be_ends: ends.is_none() && heading.is_none() && rows.len() > 1,
            others,
            width,
            rows_above,
            merit: (bare, width),
        })
    }

    pub fn read_row(&self, row: &Row, tables: &Tables, batch: &mut Batch) {
        if row.number <= self.rows_above {
            return;
        }
        let name = self.name.map_or("", |at| row.cell(at).trim());
        let cell = |at: usize| row.number(at).unwrap_or(row.cell(at)).trim();
        // The last end may leave out the digits that it shares with the first.
        let span = self.ends.and_then(|[first, last]| {
            let found = numbers_in(&format!("{}-{}", cell(first), cell(last)), true, tables);
            (matches!(found.ranges[..], [(first, last)] if first < last))
                .then(|| (last, found.ranges[0]))
        });
        self.numbers
            .iter()
            .filter(|&&at| cell(at).len() > 6 || span.is_none_or(|(last, _)| at != last))
            .for_each(|&at| batch.push_cell(row.number, cell(at), name, tables));
        let end = |at: usize| {
            numbers_in(cell(at), true, tables)
                .ranges
                .first()
                .map(|range| range.0)
        };
        batch.ranges.extend(
            self.ends
                .and_then(|[first, last]| range(end(first)?, end(last)?))
                .or(span.map(|(_, whole)| whole)),
        );
        if self.others.is_none() && (self.rows_above == 0 || row.width() > self.width) {
            batch.ranges.extend(typed_list(row, tables));
        }
        if let (true, &[first, last]) = (self.may_be_ends, &self.numbers[..])
            && end(first)
                .zip(end(last))
                .is_some_and(|(first, last)| first.0 + 1 < last.0 && first.mid() == last.mid())
        {
            batch.doubts.pairs.push(row.number, cell(first));
        }
        // A separator too many or too few moves the number, and so does a joined extract with other columns.
        // Two stray quotes make one cell of several rows.
        let has_words = || {
            self.numbers
                .iter()
                .any(|&at| cell(at).contains(char::is_alphabetic))
        };
        let is_shifted = (row.width() != self.width || has_words())
            && !row.raw().is_empty()
            && self
                .numbers
                .iter()
                .all(|&at| assignable(cell(at), tables).is_none());
        for at in (0..row.width()).filter(|at| !self.numbers.contains(at)) {
            let is_expected = self
                .others
                .as_ref()
                .is_some_and(|others| others.contains(&at));
            if is_expected || self.others.is_none() || is_shifted || cell(at).contains('\n') {
                let found = numbers_in(cell(at), false, tables).ranges;
                batch.ranges.extend(&found);
                // The cell itself is not shown, since it may be a contact.
                if let Some((first, _)) = found.first().filter(|_| !is_expected) {
                    batch.doubts.elsewhere.push(row.number, &first.to_string());
                }
            }
        }
    }

    /// `text` is whole rows.
    pub fn read_text(&self, mut text: &str, separator: u8, tables: &Tables) -> Batch {
        let mut batch = Batch::default();
        let mut row = Row::default();
        while !text.is_empty() {
            batch.rows += 1;
            let length = self
                .read_plain_line(text, separator, tables, &mut batch)
                .unwrap_or_else(|| {
                    let length = split_row(text, separator, &mut row);
                    row.number = batch.rows;
                    self.read_row(&row, tables, &mut batch);
                    length
                });
            text = &text[length..];
        }
        batch
    }

    /// Takes a sound number from a line without quotes, and returns the line's length. The cells after it are not split.
    #[inline]
    fn read_plain_line(
        &self,
        text: &str,
        separator: u8,
        tables: &Tables,
        batch: &mut Batch,
    ) -> Option<usize> {
        let ([column], Some([])) = (&self.numbers[..], self.others.as_deref()) else {
            return None;
        };
        let column = *column;
        let bytes = text.as_bytes();
        let end = memchr::memchr3(b'\n', b'\r', b'"', bytes).filter(|&end| bytes[end] != b'"')?;
        let (mut number, mut name, mut start) = ("", "", 0);
        for at in 0..=column.max(self.name.unwrap_or(0)) {
            let length = bytes
                .get(start..end)?
                .iter()
                .position(|&byte| byte == separator)
                .unwrap_or(end - start);
            if at == column {
                number = &text[start..start + length];
            } else if Some(at) == self.name {
                name = &text[start..start + length];
            }
            start += length + 1;
        }
        batch.push(assignable(number, tables)?, name.trim_ascii());
        Some(
            end + if bytes[end..].starts_with(b"\r\n") {
                2
            } else {
                1
            },
        )
    }
}
