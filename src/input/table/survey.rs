//! Finds the rows that head a table.

use super::heading::{Footing, Heading, is_qualifier};
use super::headings::claim;
use super::row::Row;
use crate::input::choice::{ColumnName, same_heading};
use crate::input::likeness::call_sign_holder;
use crate::input::reading::Guide;
use crate::input::words::{Words, words};
use crate::record::{Action, Field, FieldSet, Layout};
use crate::text::is_digits;

/// How many filled rows may stand above the heading row.
pub(crate) const TITLE_ROWS: usize = 100;

/// Fewer cells than this do not show that a row has the order of a notification.
const RECORD_CELLS: usize = 8;

const IDENTITIES: FieldSet = FieldSet::of(&[Field::CALL_SIGN, Field::MMSI]);

pub(crate) fn is_action(cell: &str) -> bool {
    Action::of(cell).is_some()
}

/// How well a row would do as a heading.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Merit {
    /// It names the key. Or it names the call sign or the MMSI, and something else.
    pub heads_ships: bool,
    pub fields: usize,
}

/// By the fields that its words name. Bare numbers do not count.
pub(crate) fn merit<'a>(cells: impl Iterator<Item = &'a str>, guide: Guide) -> Merit {
    let mut fields = FieldSet::EMPTY;
    let mut filters = 0;
    let mut has_key = false;
    for cell in cells.take(1000) {
        let is_named = |column: &ColumnName| match column {
            ColumnName::Typed(name) | ColumnName::Shared(name) => {
                cell.len() > 1 && !is_digits(cell) && same_heading(name, cell)
            }
            ColumnName::Heading(name, _) => same_heading(name, cell),
            ColumnName::At(_) => false,
        };
        has_key |= guide.options.keys().any(is_named);
        match guide.options.columns().find(|(_, column)| is_named(column)) {
            Some((Some(field), _)) => fields |= field,
            Some((None, _)) => filters += 1,
            None if is_digits(cell) => {}
            None => {
                fields |=
                    claim(cell, guide.layout).map_or(FieldSet::EMPTY, |claim| claim.field.into())
            }
        }
    }
    Merit {
        heads_ships: has_key || (fields.len() >= 2 && !(fields & IDENTITIES).is_empty()),
        fields: fields.len() + filters,
    }
}

impl Heading {
    pub fn merit(&self, guide: Guide) -> Merit {
        let fields = self.fields();
        let own = Merit {
            heads_ships: self.footing == Footing::OurOrder
                || (fields.contains(Field::NAME) && !(fields & IDENTITIES).is_empty()),
            fields: fields.len(),
        };
        own.max(merit(self.cells.iter().map(String::as_str), guide))
    }
}

pub(super) fn heads_ships(row: &Row, guide: Guide) -> bool {
    row.filled().nth(1).is_some()
        && merit(row.filled(), guide).heads_ships
        && !row.looks_like_record(guide.tables)
}

/// `1,2,4,7`: nothing but fields' numbers, each once.
fn is_numbered(row: &Row, layout: &Layout) -> bool {
    let fields: Option<FieldSet> = row
        .filled()
        .map(|cell| Some(claim(cell, layout).filter(|_| cell.len() <= 2)?.field))
        .collect();
    fields.is_some_and(|fields| {
        fields.len() == row.filled().count()
            && fields.contains(Field::NAME)
            && !(fields & IDENTITIES).is_empty()
    })
}

fn has_our_order(row: &Row) -> bool {
    row.width() >= RECORD_CELLS && is_action(row.cell(0))
}

/// Whether two rows can be one heading: they touch, and no identity stands under another field.
fn go_together(upper: &Row, lower: &Row, layout: &Layout) -> bool {
    let field = |row: &Row, index: usize| {
        Some(
            claim(row.cell(index), layout)
                .filter(|_| !is_digits(row.cell(index)))?
                .field,
        )
    };
    let clashes = |index: usize| {
        field(upper, index)
            .zip(field(lower, index))
            .is_some_and(|(above, below)| {
                above != below && above != Field::NAME && IDENTITIES.contains(below)
            })
    };
    upper.number + 1 == lower.number && !(0..upper.width().min(1000)).any(clashes)
}

/// Whether `upper` groups the headings of `lower`, and is no title.
pub(super) fn is_upper_row(upper: &Row, lower: &Row, guide: Guide) -> bool {
    let is_known = |cell: &str| is_qualifier(cell, guide.layout);
    let is_wordy = upper
        .filled()
        .all(|cell| !cell.contains(|character: char| character.is_ascii_digit()) || is_known(cell));
    let is_spread = upper.filled().nth(1).is_some()
        || (upper.cell(0).trim().is_empty() && upper.filled().all(is_known));
    go_together(upper, lower, guide.layout)
        && is_spread
        && is_wordy
        && !upper.filled().any(|cell| cell.ends_with(':'))
        && !holds_ship_under(
            upper,
            &Heading::of_row(std::slice::from_ref(lower), 0, guide.layout),
            guide,
        )
}

/// Whether a row above `heading` has an identity, anywhere or in the column for one.
pub(super) fn holds_ship_under(row: &Row, heading: &Heading, guide: Guide) -> bool {
    let is_call_sign = |index: usize| {
        let cell = row.cell(index);
        heading
            .claim(index)
            .is_some_and(|claim| claim.field == Field::CALL_SIGN)
            && call_sign_holder(cell, guide.tables).is_some()
            && claim(cell, guide.layout).is_none()
    };
    row.looks_like_record(guide.tables) || (0..row.width()).any(is_call_sign)
}

/// Whether `lower` goes on with the heading `upper`, and is no record.
fn is_lower_row(upper: &Row, lower: &Row, guide: Guide) -> bool {
    let layout = guide.layout;
    let names_ship = |index: usize| {
        claim(upper.cell(index), layout)
            .is_some_and(|claim| (IDENTITIES | Field::NAME).contains(claim.field))
    };
    let is_heading = |index: usize| {
        let cell = lower.cell(index).trim();
        cell.is_empty()
            || cell == upper.cell(index).trim()
            // A ship may be called `VESSEL`.
            || (!is_digits(cell) && claim(cell, layout).is_some() && !Words::Ship.has(&words(cell)))
    };
    let is_grouped =
        |index: usize| upper.cell(index).trim().is_empty() && !lower.cell(index).trim().is_empty();
    go_together(upper, lower, guide.layout)
        && !lower.looks_like_record(guide.tables)
        && (0..upper.width()).any(names_ship)
        && (0..upper.width())
            .filter(|&index| names_ship(index))
            .all(is_heading)
        && !lower.filled().any(is_digits)
        && ((0..lower.width()).any(is_grouped)
            || lower.filled().any(|cell| is_qualifier(cell, layout)))
        && !lower.cells().eq(upper.cells())
}

/// The heading that the row `at` is, with the row above or below if that belongs to it.
pub(super) fn heading_at(rows: &[Row], at: usize, guide: Guide) -> Heading {
    let alone = Heading::of_row(rows, at, guide.layout);
    if alone.is_ours(guide.layout) {
        return alone;
    }
    if rows
        .get(at + 1)
        .is_some_and(|lower| is_lower_row(&rows[at], lower, guide))
    {
        Heading::of_two_rows(rows, at, guide.layout)
    } else if at > 0 && is_upper_row(&rows[at - 1], &rows[at], guide) {
        Heading::of_two_rows(rows, at - 1, guide.layout)
    } else {
        alone
    }
}

/// The first row that heads ships, or else the one that names the most fields above any record.
pub(crate) fn named_heading(rows: &[Row], guide: Guide) -> Option<Heading> {
    let mut best: Option<(usize, usize)> = None;
    let mut numbered = None;
    let mut is_past_record = false;
    for (at, row) in rows
        .iter()
        .enumerate()
        .take_while(|(_, row)| !has_our_order(row))
    {
        if row.looks_like_record(guide.tables) {
            if numbered.is_some() {
                break;
            }
            is_past_record = true;
            continue;
        }
        let own = merit(row.filled(), guide);
        let is_outdone = |next: &Row| heads_ships(next, guide) && merit(next.filled(), guide) > own;
        if own.heads_ships && !rows.get(at + 1).is_some_and(is_outdone) {
            return Some(heading_at(rows, at, guide));
        }
        if is_past_record {
            continue;
        }
        if own.fields > best.map_or(1, |(_, fields)| fields) {
            best = Some((at, own.fields));
        }
        numbered = numbered.or(is_numbered(row, guide.layout).then_some(at));
    }
    numbered
        .map(|at| Heading::of_row(rows, at, guide.layout))
        .or_else(|| Some(heading_at(rows, best?.0, guide)))
}

/// For a table whose headings say nothing: the first row with several cells, unless that is a record.
fn first_row(rows: &[Row], guide: Guide) -> Option<Heading> {
    let at = rows.iter().position(|row| row.filled().nth(1).is_some())?;
    let row = &rows[at];
    let is_call_sign =
        |row: &Row, index: usize| call_sign_holder(row.cell(index), guide.tables).is_some();
    let is_like_next = rows.get(at + 1).is_some_and(|next| {
        (0..row.width()).any(|index| is_call_sign(row, index) && is_call_sign(next, index))
    });
    Some(
        if has_our_order(row) || row.looks_like_record(guide.tables) || is_like_next {
            without_heading(rows, at)
        } else {
            Heading {
                footing: Footing::Guessed,
                ..Heading::of_row(rows, at, guide.layout)
            }
        },
    )
}

fn without_heading(rows: &[Row], first: usize) -> Heading {
    let is_ours = rows[first..]
        .iter()
        .filter(|row| has_our_order(row))
        .count()
        * 2
        >= rows.len() - first;
    Heading::none(
        if is_ours && first < rows.len() {
            Footing::OurOrder
        } else {
            Footing::Absent
        },
        first,
    )
}

/// None if the rows are no table, or lack the row that the user named.
pub(crate) fn find_heading(rows: &[Row], guide: Guide) -> Option<Heading> {
    match guide.options.heading_row {
        None => named_heading(rows, guide).or_else(|| first_row(rows, guide)),
        Some(0) => Some(without_heading(rows, 0)),
        Some(number) => rows
            .iter()
            .position(|row| row.number == number)
            .map(|at| heading_at(rows, at, guide)),
    }
}

/// How many rows to look at for the heading.
pub(crate) fn rows_to_survey(guide: Guide) -> usize {
    TITLE_ROWS.max(guide.options.heading_row.unwrap_or(0) as usize + 1)
}
