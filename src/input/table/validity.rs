//! Columns of dates that say when a row is current.

use chrono::NaiveDate;

use super::heading::Heading;
use super::row::Row;
use crate::input::choice::Role;
use crate::input::date::{DateOrder, Written};
use crate::input::words::{Words, bound_of_validity};

/// What its dates say of a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    Current,
    /// It ended on this day, which is recent enough to keep its ship.
    InGrace(NaiveDate),
    NotCurrent,
    /// This column has no date.
    Unreadable(usize),
}

pub(super) struct Validity {
    pub from: Option<usize>,
    pub until: Option<usize>,
    /// None until the user or a date has shown it.
    pub order: Option<DateOrder>,
    /// A survey has found that no date shows it.
    pub is_order_asked: bool,
    pub today: NaiveDate,
    pub grace: u16,
    /// How many dates can only be in that order, and how many only in the other.
    pub shown: [u64; 2],
}

impl Validity {
    fn written(&self, row: &Row) -> [Option<(usize, Written)>; 2] {
        [self.from, self.until]
            .map(|column| Some((column?, Written::of(row.cell(column?), self.today))))
    }

    /// Takes the order from a row that shows it.
    pub fn learn_order(&mut self, row: &Row) {
        if self.order.is_none() {
            self.order = self
                .written(row)
                .into_iter()
                .flatten()
                .find_map(|(_, date)| date.shown_order());
        }
    }

    /// None if it depends on an order that is not yet known.
    pub fn standing(&mut self, row: &Row) -> Option<Standing> {
        let [from, until] = self.written(row);
        for shown in [from, until]
            .into_iter()
            .flatten()
            .filter_map(|(_, date)| date.shown_order())
        {
            self.shown[usize::from(self.order.is_some_and(|order| order != shown))] += 1;
        }
        let in_order = |order| {
            let day = |cell: Option<(usize, Written)>| match cell {
                None | Some((_, Written::Empty)) => Ok(None),
                Some((column, date)) => date.day(order).map(Some).ok_or(column),
            };
            match (day(from), day(until)) {
                (Ok(Some(first)), _) if first > self.today => Standing::NotCurrent,
                (_, Ok(Some(last))) if (self.today - last).num_days() > self.grace.into() => {
                    Standing::NotCurrent
                }
                (Err(column), _) | (_, Err(column)) => Standing::Unreadable(column),
                (_, Ok(Some(last))) if last < self.today => Standing::InGrace(last),
                _ => Standing::Current,
            }
        };
        match self.order {
            Some(order) => Some(in_order(order)),
            None => Some(in_order(DateOrder::Dmy))
                .filter(|standing| *standing == in_order(DateOrder::Mdy)),
        }
    }
}

/// A column that nobody has chosen, and that looks like the start or the end of validity.
pub(super) struct DateHint {
    pub index: usize,
    pub role: Role,
    /// How many current rows may have a day before today in it.
    pub past: u64,
}

impl DateHint {
    pub fn of(index: usize, heading: &Heading, sample: &[Row], today: NaiveDate) -> Option<Self> {
        let role = match bound_of_validity(heading.cells.get(index)?)? {
            Words::End => Role::ValidUntil,
            _ => Role::ValidFrom,
        };
        let filled = sample
            .iter()
            .map(|row| Written::of(row.cell(index), today))
            .filter(|date| *date != Written::Empty);
        let (others, dates): (Vec<Written>, Vec<Written>) =
            filled.partition(|date| *date == Written::Unreadable);
        (others.len() <= dates.len()).then_some(Self {
            index,
            role,
            past: 0,
        })
    }

    pub fn add(&mut self, row: &Row, today: NaiveDate) {
        if self.role == Role::ValidUntil {
            let date = Written::of(row.cell(self.index), today);
            let is_past = [DateOrder::Dmy, DateOrder::Mdy]
                .into_iter()
                .filter_map(|order| date.day(order))
                .any(|day| day < today);
            self.past += u64::from(is_past);
        }
    }
}
