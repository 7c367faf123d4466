//! Whether `12.480` in a column of tonnages is twelve tons or twelve thousand.

use super::row::Row;
use crate::text::is_digits;

/// How far a column is read ahead for a value that shows its marks.
pub(super) const MOST_ROWS_AHEAD: usize = 50_000;

const MARKS: [char; 2] = ['.', ','];

#[derive(Default)]
pub(super) struct Tonnages {
    pub index: usize,
    /// None until a value in doubt has had the column looked at. Then its thousands mark, if it shows one.
    pub mark: Option<Option<char>>,
    /// How many values were read as thousands.
    pub regrouped: u64,
    /// What the column has shown of each of [`MARKS`].
    is_grouping: [bool; 2],
    is_decimal: [bool; 2],
}

fn number(cell: &str) -> &str {
    cell.trim_matches(|character: char| character.is_ascii_alphabetic() || character == ' ')
}

/// The mark in a value that may have thousands or three decimals.
#[inline]
fn doubtful_mark(cell: &str) -> Option<char> {
    let number = number(cell);
    let (whole, fraction) = number.split_once(['.', ','])?;
    let is_doubtful = is_digits(whole)
        && whole.len() <= 3
        && !whole.starts_with('0')
        && is_digits(fraction)
        && fraction.len() == 3;
    number[whole.len()..].chars().next().filter(|_| is_doubtful)
}

impl Tonnages {
    pub fn in_column(index: usize) -> Self {
        Self {
            index,
            ..Self::default()
        }
    }

    /// The mark in a row's tonnage, if that is text and may have thousands or three decimals.
    #[inline]
    pub fn doubt_in(&self, row: &Row) -> Option<char> {
        let cell = row.cell(self.index);
        (!is_digits(cell))
            .then(|| doubtful_mark(cell))
            .flatten()
            .filter(|_| !row.is_number(self.index))
    }

    /// Takes what a row shows of the column's marks.
    #[inline]
    pub fn note(&mut self, row: &Row) {
        let cell = row.cell(self.index);
        if cell.is_empty() || is_digits(cell) || row.is_number(self.index) {
            return;
        }
        let value = number(cell);
        let groups: Vec<&str> = value.split(MARKS).collect();
        let places: Vec<usize> = value
            .matches(MARKS)
            .map(|mark| usize::from(mark == ","))
            .collect();
        match places[..] {
            _ if !groups.iter().all(|group| is_digits(group)) => {}
            [only] => self.is_decimal[only] |= doubtful_mark(value).is_none(),
            [first, .., last] if groups[1].len() == 3 => {
                self.is_grouping[first] = true;
                self.is_decimal[last] |= last != first;
            }
            _ => {}
        }
    }

    /// Takes the mark that some value has before its thousands, unless another has it before its decimals.
    pub fn decide(&mut self, ahead: &[Row]) {
        ahead.iter().for_each(|row| self.note(row));
        self.mark = Some(
            (0..2)
                .find(|&place| self.is_grouping[place] && !self.is_decimal[place])
                .map(|place| MARKS[place]),
        );
    }
}
