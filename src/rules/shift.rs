//! Finds where a `;` is missing or extra, by trying each place and counting the faults that are left.

use std::borrow::Cow;

use super::faults::Faults;
use super::record::judge_record;
use super::rule::Severity;
use super::settings::Settings;
use crate::record::parse::Spelling;
use crate::record::{Field, Layout, Record};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shift {
    NoRecord,
    CutOff { last: Field },
    Missing { before: Field, count: usize },
    Extra { field: Field, count: usize },
    Joined,
    Unclear,
}

/// Beyond this many, extra delimiters are not one slip.
const MOST_EXTRA: usize = 8;
const FREE_TEXT: [Field; 4] = [
    Field::NAME,
    Field::OWNER,
    Field::RADIO_INSTALLATIONS,
    Field::CONTACT,
];

impl Shift {
    /// The record that was probably meant.
    pub fn undone(self, values: &[Cow<str>], layout: &Layout) -> Option<Record<'static>> {
        let values: Vec<&str> = values.iter().map(AsRef::as_ref).collect();
        match self {
            Self::CutOff { .. } => Some(layout.record(&values)),
            Self::Missing { before, count } => {
                let (head, tail) = values.split_at(layout.position(before)? - count);
                Some(layout.record(&[head, &vec![""; count], tail].concat()))
            }
            Self::Extra { field, count } => {
                let (head, rest) = values.split_at(layout.position(field)?);
                let (pieces, tail) = rest.split_at(count + 1);
                let pieces: Vec<&str> = pieces
                    .iter()
                    .map(|piece| piece.trim())
                    .filter(|piece| !piece.is_empty())
                    .collect();
                Some(layout.record(&[head, &[&pieces.join(" ")], tail].concat()))
            }
            Self::NoRecord | Self::Joined | Self::Unclear => None,
        }
    }
}

/// Errors, then warnings. Spaces count, since `; ` inside a value leaves one at the start of the next field.
fn weigh(record: &Record, settings: &Settings) -> (usize, usize) {
    let mut faults = Faults::new(settings, false);
    judge_record(record, Spelling::UNKNOWN, &mut faults);
    let count = |severity| {
        faults
            .list
            .iter()
            .filter(|fault| fault.severity == severity)
            .count()
    };
    let oddity = usize::from(settings.layout.seems_one_field_short(record));
    (count(Severity::Error), count(Severity::Warning) + oddity)
}

/// The first of the shifts that leave the fewest faults.
fn lightest(
    shifts: impl Iterator<Item = Shift>,
    values: &[Cow<str>],
    settings: &Settings,
) -> Option<((usize, usize), Shift)> {
    let mut best: Option<(_, Shift)> = None;
    for (weight, shift) in shifts.filter_map(|shift| {
        Some((
            weigh(&shift.undone(values, &settings.layout)?, settings),
            shift,
        ))
    }) {
        best = best
            .filter(|(least, _)| *least <= weight)
            .or(Some((weight, shift)));
        if weight == (0, 0) {
            break;
        }
    }
    best
}

/// The latest place first, since it moves the fewest values. Before an empty value is the same as after it.
fn missing(values: &[Cow<str>], count: usize, layout: &Layout) -> impl Iterator<Item = Shift> {
    let end = values.len().min(layout.width() - count);
    let places = (1..end)
        .rev()
        .filter(move |&place| place + 1 == end || !values[place].is_empty());
    places.map(move |place| Shift::Missing {
        before: layout.at(place + count),
        count,
    })
}

/// Whether there is text on both sides of the `;` after `field`.
fn is_split(field: Field, values: &[Cow<str>], layout: &Layout) -> bool {
    layout.position(field).is_some_and(|position| {
        values[position..][..2]
            .iter()
            .all(|value| !value.is_empty())
    })
}

/// Free text first, since that is where people type a `;`.
fn extra(values: &[Cow<str>], count: usize, layout: &Layout) -> impl Iterator<Item = Shift> {
    let is_split_text = |field: &Field| {
        (FREE_TEXT.contains(field) || field.is_further()) && is_split(*field, values, layout)
    };
    let (text, others): (Vec<Field>, Vec<Field>) = layout.fields().rev().partition(is_split_text);
    text.into_iter()
        .chain(others)
        .map(move |field| Shift::Extra { field, count })
}

/// For a line with too few fields, or too many with content.
pub(crate) fn likeliest(values: &[Cow<str>], settings: &Settings) -> Shift {
    let layout = &settings.layout;
    let width = layout.width();
    let found = match values.len() {
        0 | 1 => return Shift::NoRecord,
        2..8 if values[0].trim().len() != 1 => return Shift::NoRecord,
        count if count <= width => {
            let cut_off = Shift::CutOff {
                last: layout.at(count - 1),
            };
            lightest(
                [cut_off]
                    .into_iter()
                    .chain(missing(values, width - count, layout)),
                values,
                settings,
            )
        }
        count if count <= width + MOST_EXTRA => {
            // A final `;` may stand beside the one that is too many.
            let least = values
                .iter()
                .rposition(|value| !value.is_empty())
                .map_or(0, |last| last + 1)
                .max(width + 1);
            let counts = (least..=count).map(|kept| kept - width);
            lightest(
                counts.flat_map(|count| extra(values, count, layout)),
                values,
                settings,
            )
        }
        _ if values[width - 2..width + 2]
            .iter()
            .any(|value| value.ends_with(['A', 'M', 'S'])) =>
        {
            return Shift::Joined;
        }
        _ => None,
    };
    found.map_or(Shift::Unclear, |(_, shift)| shift)
}

/// For a record with errors whose count of delimiters is unusual in its file: the shift that removes them all.
pub(crate) fn hidden(values: &[Cow<str>], usual_count: usize, faults: &Faults) -> Option<Shift> {
    let layout = &faults.settings.layout;
    let width = layout.width();
    let found = if values.len() < usual_count {
        lightest(missing(values, 1, layout), values, faults.settings)
    } else {
        let most = (values.len() - width).min(MOST_EXTRA);
        lightest(
            (1..=most).flat_map(|count| extra(values, count, layout)),
            values,
            faults.settings,
        )
    };
    // Moving a wrong value into a field that takes any text removes its error too, but explains nothing.
    let explains = |shift| match shift {
        Shift::Extra { field, .. } => {
            faults.errors().count() > 1 || is_split(field, values, layout)
        }
        _ => faults.errors().count() > 1,
    };
    let ((errors, warnings), shift) = found?;
    let faults_now = faults
        .list
        .iter()
        .filter(|fault| fault.severity > Severity::Note)
        .count();
    (errors == 0 && warnings < faults_now && explains(shift)).then_some(shift)
}

/// Where a `;` is probably missing from a line whose last fields stand one place too early.
pub(crate) fn one_short(values: &[Cow<str>], settings: &Settings) -> Shift {
    lightest(missing(values, 1, &settings.layout), values, settings)
        .map_or(Shift::Unclear, |(_, shift)| shift)
}

/// Whether `guess` has words in a public field which another guess, just as good, takes for restricted.
pub(crate) fn may_publish(guess: &Record, values: &[Cow<str>], settings: &Settings) -> bool {
    let layout = &settings.layout;
    let rivals: Vec<Shift> = match values.len().checked_sub(layout.width()) {
        Some(count @ 1..=MOST_EXTRA) => extra(values, count, layout).collect(),
        Some(_) => missing(values, 1, layout).collect(),
        None => missing(values, layout.width() - values.len(), layout).collect(),
    };
    let weight = weigh(guess, settings);
    let rivals = rivals
        .into_iter()
        .filter_map(|shift| shift.undone(values, layout));
    let public = layout.public(guess);
    rivals
        .filter(|rival| weigh(rival, settings) <= weight)
        .any(|rival| {
            let rival = layout.public(&rival);
            let is_hidden = |value: &str| {
                value.contains(char::is_alphabetic)
                    && !layout.values(&rival).any(|other| other.contains(value))
            };
            values.iter().map(|value| value.trim()).any(|value| {
                is_hidden(value) && layout.values(&public).any(|own| own.contains(value))
            })
        })
}
