//! Columns that tell current ships from withdrawn ones, and the rows that are kept by them.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::heading::Heading;
use super::row::Row;
use crate::input::choice::as_compared;
use crate::input::likeness::unless_contact;
use crate::input::question::StatusValue;
use crate::input::source::MOST_STATUS_VALUES;
use crate::input::words::{Words, words};
use crate::message::{Message, Remedy, all_of};
use crate::say;
use crate::text::{printable, quoted};

#[derive(Debug, Clone)]
pub(super) struct StatusColumn {
    pub index: usize,
    /// The commonest first.
    pub values: Vec<StatusValue>,
}

/// How often each value stands in a column.
#[derive(Debug, Clone, Default)]
pub(super) struct Census {
    /// As compared, as first written, and how often.
    values: Vec<(String, String, u64)>,
    has_more: bool,
}

impl Census {
    /// Returns the value as it is compared.
    pub fn add<'a>(&'a mut self, cell: &str) -> Cow<'a, str> {
        let cell = cell.trim();
        let known = self
            .values
            .iter()
            .position(|(_, written, _)| written == cell)
            .or_else(|| {
                let compared = as_compared(cell);
                self.values
                    .iter()
                    .position(|(known, ..)| *known == compared)
            });
        if known.is_none() && self.values.len() >= MOST_STATUS_VALUES && !cell.is_empty() {
            self.has_more = true;
            return as_compared(cell).into();
        }
        let index = known.unwrap_or_else(|| {
            self.values.push((as_compared(cell), cell.into(), 0));
            self.values.len() - 1
        });
        self.values[index].2 += 1;
        self.values[index].0.as_str().into()
    }

    /// Each as it is compared. None if there are too many to know.
    pub fn all(&self) -> Option<Vec<String>> {
        (!self.has_more).then(|| {
            self.values
                .iter()
                .map(|(value, ..)| value.clone())
                .collect()
        })
    }

    pub fn has(&self, compared: &str) -> bool {
        self.has_more || self.values.iter().any(|(value, ..)| value == compared)
    }

    /// The values, the commonest first, with a guess at which are current.
    pub fn column(&self, index: usize, heading: &Heading) -> StatusColumn {
        let title = heading.cells.get(index).cloned().unwrap_or_default();
        // Under `Cancelled`, it is `No` that keeps a ship.
        let is_reversed = Words::Withdrawn.are_in(&words(&title));
        let says_current = |text: &str| {
            let words = words(text);
            let is_denied = Words::Denial.are_in(&words);
            if is_reversed {
                is_denied || words.is_empty()
            } else {
                Words::Current.are_in(&words) && !is_denied && !Words::Withdrawn.are_in(&words)
            }
        };
        let value = |(_, text, rows): &(String, String, u64)| StatusValue {
            text: text.clone(),
            rows: *rows,
            seems_current: says_current(text),
        };
        let mut values: Vec<StatusValue> = self.values.iter().map(value).collect();
        values.sort_by_key(|value| (std::cmp::Reverse(value.rows), value.text.clone()));
        if !values.iter().any(|value| value.seems_current) {
            let is_open = |value: &&mut StatusValue| {
                !Words::Withdrawn.are_in(&words(&value.text))
                    && !Words::Denial.are_in(&words(&value.text))
            };
            values
                .iter_mut()
                .filter(is_open)
                .min_by_key(|value| !value.text.is_empty())
                .into_iter()
                .for_each(|value| value.seems_current = true);
        }
        StatusColumn { index, values }
    }
}

/// By its heading, or by a few values of which one says that a ship is gone.
pub(super) fn is_status_column(index: usize, heading: &Heading, sample: &[Row]) -> bool {
    let title = heading
        .cells
        .get(index)
        .map(|cell| words(cell))
        .unwrap_or_default();
    // `Authorised contact` holds people, and `Contact status` does not.
    let names_state = title
        .split(' ')
        .any(|word| Words::Status.has(word) && !word.starts_with("aut"));
    let cells = || {
        sample
            .iter()
            .take(50)
            .map(|row| row.cell(index).trim())
            .filter(|cell| !cell.is_empty())
    };
    let has_contacts = !names_state
        && cells().filter(|cell| unless_contact(cell) != *cell).count() * 2 > cells().count();
    if has_contacts
        || (!names_state
            && (Words::Personal.are_within(&title)
                || Words::Party.are_in(&title)
                || title.contains("person")))
    {
        return false;
    }
    if Words::Status.are_in(&title) && !Words::NotStatus.are_in(&title) {
        return true;
    }
    let mut values = HashSet::new();
    let is_few = sample.iter().all(|row| {
        values.insert(row.cell(index).trim());
        values.len() <= 12
    });
    is_few
        && values
            .iter()
            .map(|value| words(value))
            .any(|value| value.split(' ').count() <= 2 && Words::Withdrawn.are_in(&value))
}

impl StatusColumn {
    /// Whether some of its rows may not be current.
    pub(super) fn is_telling(&self) -> bool {
        self.values.iter().any(|value| !value.seems_current)
    }

    pub(super) fn counts(&self) -> Message {
        let counted = |value: &StatusValue| match value.text.as_str() {
            "" => say!(empty_in_rows, rows = value.rows),
            text => say!(
                value_in_rows,
                value = quoted(unless_contact(text)),
                rows = value.rows
            ),
        };
        let more = self
            .values
            .len()
            .checked_sub(12)
            .filter(|more| *more > 0)
            .map(|more| say!(count_more, more));
        all_of(self.values.iter().take(12).map(counted).chain(more))
    }

    /// `name` is the column's in an option.
    pub(super) fn question(&self, heading: &Heading, name: &str) -> Message {
        let option = |value: &str| {
            let is_plain = value.chars().all(char::is_alphanumeric);
            format!(
                "--keep {name}={}",
                if is_plain {
                    value.into()
                } else {
                    format!(
                        "\"{}\"",
                        printable(value).replace(['"', '$', '`', '\\', '!'], "?")
                    )
                }
            )
        };
        let kept: Vec<String> = self
            .values
            .iter()
            .filter(|value| value.seems_current && unless_contact(&value.text) == value.text)
            .map(|value| option(&value.text))
            .collect();
        let options = if kept.is_empty() {
            option("VALUE")
        } else {
            kept.join(" ")
        };
        say!(
            status_column,
            column = heading.label(self.index),
            counts = self.counts(),
            options
        )
        .with_remedy(Remedy::ChooseRows)
    }
}
