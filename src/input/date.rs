//! Dates as licence systems write them.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum DateOrder {
    #[serde(rename = "dmy")]
    Dmy,
    #[serde(rename = "mdy")]
    Mdy,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Written {
    Empty,
    Day(NaiveDate),
    /// With the day first, and with the month first. At least one of them is a date.
    Numbers(Option<NaiveDate>, Option<NaiveDate>),
    Unreadable,
}

/// How the months start in English, French and Spanish.
const MONTHS: [&str; 12] = [
    "jan ene",
    "feb fev",
    "mar",
    "apr avr abr",
    "may mai",
    "jun juin",
    "jul juil",
    "aug aou ago",
    "sep set",
    "oct",
    "nov",
    "dec dic",
];

fn month_named(word: &str) -> Option<u32> {
    let word = crate::text::folded(word);
    (1..)
        .zip(MONTHS)
        .find(|(_, starts)| starts.split(' ').any(|start| word.starts_with(start)))
        .map(|(month, _)| month)
}

/// The first run of digits or of letters, and what follows it.
fn next_part(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start_matches([' ', '/', '-', '.', ',']);
    let is_digit = text
        .chars()
        .next()
        .filter(|first| first.is_alphanumeric())?
        .is_ascii_digit();
    let ends = |character: char| {
        if is_digit {
            !character.is_ascii_digit()
        } else {
            !character.is_alphabetic()
        }
    };
    match text.split_at(text.find(ends).unwrap_or(text.len())) {
        ("de", rest) => next_part(rest),
        parts => Some(parts),
    }
}

/// A year of two digits is read only where it is no more than thirty years ahead: `99` may mean 1999, or no end.
fn year(digits: &str, today: NaiveDate) -> Option<i32> {
    match (digits.parse().ok()?, digits.len()) {
        // Systems write 1900 or earlier where they have no date.
        (year @ 1901.., 4) => Some(year),
        (year, 2) => Some(2000 + year).filter(|year| *year <= today.year() + 30),
        _ => None,
    }
}

impl Written {
    pub fn of(cell: &str, today: NaiveDate) -> Self {
        match cell.trim() {
            "" | "-" | "NaT" => Self::Empty,
            text if super::nothing::is_null(text) => Self::Empty,
            text => Self::parse(text, today).unwrap_or(Self::Unreadable),
        }
    }

    fn parse(text: &str, today: NaiveDate) -> Option<Self> {
        let is_time = |rest: &str| {
            rest.is_empty() || (rest.starts_with([' ', 'T', ',', ':']) && rest.contains(':'))
        };
        let date = |year_digits, month: Option<u32>, day: &str| {
            NaiveDate::from_ymd_opt(year(year_digits, today)?, month?, day.parse().ok()?)
        };
        let (first, rest) = next_part(text)?;
        if first.len() == 8 && first.is_ascii() && is_time(rest) {
            return date(&first[..4], first[4..6].parse().ok(), &first[6..]).map(Self::Day);
        }
        let (second, rest) = next_part(rest)?;
        let (third, _) = next_part(rest).filter(|(_, rest)| is_time(rest))?;
        match (first.parse::<u32>().ok(), second.parse::<u32>().ok()) {
            (Some(_), month) if first.len() == 4 => {
                date(first, month.or_else(|| month_named(second)), third).map(Self::Day)
            }
            (Some(_), None) => date(third, month_named(second), first).map(Self::Day),
            (None, _) => date(third, month_named(first), second).map(Self::Day),
            (one, other) => match (date(third, other, first), date(third, one, second)) {
                (None, None) => None,
                (day_first, month_first) => Some(Self::Numbers(day_first, month_first)),
            },
        }
    }

    /// The order that it can only have.
    pub fn shown_order(self) -> Option<DateOrder> {
        match self {
            Self::Numbers(_, None) => Some(DateOrder::Dmy),
            Self::Numbers(None, _) => Some(DateOrder::Mdy),
            _ => None,
        }
    }

    /// None for an empty cell too.
    pub fn day(self, order: DateOrder) -> Option<NaiveDate> {
        match (self, order) {
            (Self::Day(day), _) => Some(day),
            (Self::Numbers(day, _), DateOrder::Dmy) | (Self::Numbers(_, day), DateOrder::Mdy) => {
                day
            }
            (Self::Empty | Self::Unreadable, _) => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_usual_spelling_gives_its_day_and_nothing_else_gives_one() {
        let today = NaiveDate::from_ymd_opt(2025, 7, 1).unwrap();
        let day = |text| Written::of(text, today).day(DateOrder::Dmy);
        for text in [
            "2025-12-03",
            "2025-12-03T23:59:59+01:00",
            "2025/12/03 10:00",
            "20251203",
            "03/12/2025",
            "3.12.2025 0:00",
            "03-12-25",
            "03-DEC-25",
            "3 déc. 2025",
            "3 de diciembre de 2025",
            "Dec 3, 2025",
        ] {
            assert_eq!(day(text), NaiveDate::from_ymd_opt(2025, 12, 3), "{text}");
        }
        for text in [
            "31/02/2025",
            "12/2025",
            "45994",
            "31/12/99",
            "0000-00-00",
            "1900-01-01",
            "soon",
            "03/12/2025 or later",
            "日本日本",
        ] {
            assert_eq!(Written::of(text, today), Written::Unreadable, "{text}");
        }
        assert_eq!(
            Written::of("12/13/2025", today).shown_order(),
            Some(DateOrder::Mdy)
        );
        assert_eq!(Written::of("12/11/2025", today).shown_order(), None);
    }
}
