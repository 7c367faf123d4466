//! The heading of a table: one row, or two that are joined.

use std::ops::Range;

use hashbrown::HashSet;

use super::headings::{Claim, ClaimKind, Meaning, claim, meaning};
use super::row::{Mark, Row, column_letter};
use crate::input::choice::{ColumnName, same_heading};
use crate::input::returned::{FINDINGS_HEADING, HELD_BACK_HEADING, REJECTED_HEADING};
use crate::input::words::{Words, are_all, bound_of_validity, words};
use crate::message::is_term;
use crate::message::{Message, Remedy, any_of};
use crate::record::{Field, FieldSet, Layout};
use crate::say;
use crate::text::{is_digits, quoted};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Footing {
    /// Its cells name fields, or the user named the row.
    Known,
    /// It is only the first row.
    Guessed,
    /// There is none.
    Absent,
    /// There is none, and the rows have the order of a notification.
    OurOrder,
}

#[derive(Debug, Clone)]
pub(crate) struct Heading {
    pub footing: Footing,
    pub cells: Vec<String>,
    /// The lower row alone, by which a user may name a column too.
    pub lower: Vec<String>,
    pub meanings: Vec<Meaning>,
    /// Its place among the rows that it was found in. Empty if there is none.
    pub rows: Range<usize>,
    /// The column with the reasons, in a file that `listv` wrote to be corrected.
    pub reasons: Option<usize>,
}

fn cell_text(row: &Row, index: usize) -> String {
    // A spreadsheet that opens UTF-8 in another code page keeps the byte-order mark as text.
    row.cell(index)
        .trim_start_matches("ï»¿")
        .trim_start_matches('\u{feff}')
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
}

/// Whether a cell above a heading says whose or which values stand below.
pub(super) fn is_qualifier(cell: &str, layout: &Layout) -> bool {
    let words = words(cell);
    let kinds = [
        Words::Former,
        Words::Party,
        Words::OtherMeasure,
        Words::Ship,
        Words::Filler,
        Words::Harmless,
    ];
    !is_digits(cell) && (claim(cell, layout).is_some() || are_all(&words, &kinds))
}

/// The text and meaning of `lower` under `upper`.
fn joined_cell(upper: &str, lower: &str, is_alone: bool, layout: &Layout) -> (String, Meaning) {
    let both = format!("{upper} {lower}");
    let own = meaning(lower, layout);
    if is_digits(upper) {
        return (lower.into(), own);
    }
    if let Some(claim) = claim(&both, layout).filter(|claim| !claim.is_guess()) {
        return (both, Meaning::Field(claim));
    }
    if !is_qualifier(upper, layout) {
        let is_open = |claim: &Claim| claim.kind == ClaimKind::Bare;
        return (
            lower.into(),
            own.claim()
                .filter(is_open)
                .map_or(own, |claim| Meaning::Field(claim.guessed())),
        );
    }
    let above = words(upper);
    let meaning = match own {
        _ if Words::Former.are_in(&above) || Words::OtherMeasure.are_in(&above) => Meaning::Barred,
        Meaning::Field(claim) if claim.is_generic() && Words::Party.are_in(&above) => {
            Meaning::Barred
        }
        Meaning::Field(claim) if claim.field.is_restricted() && Words::Ship.are_in(&above) => {
            Meaning::Barred
        }
        Meaning::Unknown if is_alone => meaning(&format!("{upper} ({lower})"), layout),
        Meaning::Unknown if Words::Party.are_in(&above) => Meaning::Barred,
        own => own,
    };
    (both, meaning)
}

impl Heading {
    pub fn none(footing: Footing, before: usize) -> Self {
        Self {
            footing,
            cells: Vec::new(),
            lower: Vec::new(),
            meanings: Vec::new(),
            rows: before..before,
            reasons: None,
        }
    }

    pub fn of_row(rows: &[Row], at: usize, layout: &Layout) -> Self {
        let cells: Vec<String> = (0..rows[at].width())
            .map(|index| cell_text(&rows[at], index))
            .collect();
        let has_words = cells.iter().any(|cell| cell.len() > 2 && !is_digits(cell));
        // Among words, a bare number is as likely to be a year's quarter or a count.
        let of_cell = |cell: &String| match meaning(cell, layout) {
            Meaning::Field(claim) if has_words && is_digits(cell) => {
                Meaning::Field(claim.guessed())
            }
            meaning => meaning,
        };
        let is_reasons = |cell: &String| {
            is_term(cell, HELD_BACK_HEADING)
                || is_term(cell, REJECTED_HEADING)
                || (is_term(cell, FINDINGS_HEADING)
                    && cells.iter().any(|cell| layout.heads(Field::NAME, cell)))
        };
        let reasons = cells.iter().position(is_reasons);
        let mut meanings: Vec<Meaning> = cells.iter().map(of_cell).collect();
        for (cell, meaning) in cells
            .iter()
            .zip(&mut meanings)
            .skip(reasons.unwrap_or(cells.len()))
        {
            if meaning
                .claim()
                .is_none_or(|claim| !layout.heads(claim.field, cell))
            {
                *meaning = Meaning::Barred;
            }
        }
        Self {
            footing: Footing::Known,
            meanings,
            reasons,
            lower: cells.clone(),
            cells,
            rows: at..at + 1,
        }
    }

    /// The row `at` and the one below it. An upper cell reaches as far as it is merged, or else up to the next.
    pub fn of_two_rows(rows: &[Row], at: usize, layout: &Layout) -> Self {
        let [upper, lower] = [&rows[at], &rows[at + 1]];
        let covered: HashSet<usize> = upper
            .marks
            .iter()
            .filter(|(_, mark)| *mark == Mark::Covered)
            .map(|(index, _)| *index)
            .collect();
        let continues = |index: usize| {
            upper.cell(index).trim().is_empty() && (covered.is_empty() || covered.contains(&index))
        };
        let mut heading = Self {
            rows: at..at + 2,
            ..Self::none(Footing::Known, at)
        };
        let mut above = String::new();
        for index in 0..upper.width().max(lower.width()) {
            let below = cell_text(lower, index);
            if !continues(index) {
                above = cell_text(upper, index);
            }
            let is_alone = !continues(index)
                && (!continues(index + 1) || lower.cell(index + 1).trim().is_empty());
            let (text, meaning) = if below.is_empty() || below == above || above.is_empty() {
                let text = if below.is_empty() {
                    cell_text(upper, index)
                } else {
                    below.clone()
                };
                // A heading with nothing under it is no group's.
                above.clear();
                (text.clone(), meaning(&text, layout))
            } else {
                joined_cell(&above, &below, is_alone, layout)
            };
            heading.cells.push(text);
            heading.lower.push(below);
            heading.meanings.push(meaning);
        }
        heading
    }

    pub fn claim(&self, index: usize) -> Option<Claim> {
        self.meanings.get(index)?.claim()
    }

    pub fn fields(&self) -> FieldSet {
        self.meanings
            .iter()
            .filter_map(|meaning| Some(meaning.claim()?.field))
            .collect()
    }

    /// Whether it heads rows that belong to ships by a key, and that give a value, a status or the end of validity.
    pub fn heads_details(&self) -> bool {
        let gives = |(index, cell): (usize, &String)| {
            self.claim(index)
                .is_some_and(|claim| claim.field.is_restricted() || !claim.is_generic())
                || Words::Status.are_in(&words(cell))
                || bound_of_validity(cell) == Some(Words::End)
        };
        let is_key = |cell: &String| {
            let words = words(cell);
            Words::Key.are_in(&words)
                || (Words::Ship.are_in(&words) && are_all(&words, &[Words::Ship, Words::Filler]))
        };
        self.cells.iter().any(is_key) && self.cells.iter().enumerate().any(gives)
    }

    /// Whether it is one that `listv` writes, for all the fields or for some.
    pub fn is_ours(&self, layout: &Layout) -> bool {
        let mut claimed = (0..self.cells.len())
            .filter_map(|index| Some((&self.cells[index], self.claim(index)?.field)));
        self.cells
            .first()
            .is_some_and(|cell| layout.heads(Field::ACTION, cell))
            && claimed.all(|(cell, field)| layout.heads(field, cell))
    }

    /// Each of its rows was current, or waits for a person's word.
    pub fn is_of_held_back_rows(&self) -> bool {
        self.reasons
            .is_some_and(|index| is_term(&self.cells[index], HELD_BACK_HEADING))
    }

    /// The columns with this heading.
    pub fn headed(&self, name: &str) -> Vec<usize> {
        let matching = |cells: &[String], same: &dyn Fn(&str) -> bool| {
            (0..cells.len())
                .filter(|&index| !cells[index].is_empty() && same(&cells[index]))
                .collect::<Vec<_>>()
        };
        let mut found = matching(&self.cells, &|heading| heading == name.trim());
        for cells in [&self.cells, &self.lower] {
            // `Status!=Cancelled` must not become `Status=Cancelled`.
            if found.is_empty() && !name.trim_end().ends_with(['!', '<', '>', '~', '^']) {
                found = matching(cells, &|heading| same_heading(heading, name));
            }
        }
        found
    }

    pub fn find(&self, column: &ColumnName, width: usize) -> Result<usize, Message> {
        let found = match column {
            ColumnName::At(index) => Some(*index),
            ColumnName::Heading(name, nth) => self.headed(name).get(nth.saturating_sub(1)).copied(),
            ColumnName::Typed(name) | ColumnName::Shared(name) => match self.headed(name)[..] {
                [] => (0..width).find(|&index| {
                    column_letter(index).eq_ignore_ascii_case(name)
                        || (index + 1).to_string() == *name
                }),
                [only] => Some(only),
                ref several => {
                    let letters =
                        any_of(several.iter().take(10).map(|&index| column_letter(index)));
                    return Err(say!(heading_repeated, name = quoted(name), letters)
                        .with_remedy(Remedy::ChooseColumns));
                }
            },
        };
        let name = quoted(column.heading().unwrap_or_default());
        found.ok_or_else(|| {
            match column {
                _ if self.cells.is_empty() => say!(no_heading_for_name, name),
                ColumnName::Heading(..) => {
                    say!(profile_column_gone, name, headings = self.listed())
                }
                _ => say!(no_such_column, name, headings = self.listed()),
            }
            .with_remedy(Remedy::ChooseColumns)
        })
    }

    /// The name that finds a column again after it has moved.
    pub fn lasting_name(&self, index: usize) -> ColumnName {
        match self.cells.get(index).filter(|heading| !heading.is_empty()) {
            Some(heading) => ColumnName::Heading(
                heading.clone(),
                self.headed(heading)
                    .iter()
                    .filter(|&&other| other <= index)
                    .count(),
            ),
            None => ColumnName::At(index),
        }
    }

    /// `"Bands 2"` or `N`, ready to paste into a shell.
    pub fn in_option(&self, index: usize) -> String {
        let is_plain = |heading: &&String| {
            heading.len() <= 60
                && heading
                    .chars()
                    .all(|character| character.is_alphanumeric() || " _-/().".contains(character))
        };
        match self.cells.get(index).filter(is_plain) {
            Some(heading) if self.headed(heading) == [index] => format!("\"{heading}\""),
            _ => column_letter(index),
        }
    }

    /// A column in a message.
    pub fn label(&self, index: usize) -> String {
        self.cells
            .get(index)
            .filter(|heading| !heading.is_empty())
            .map_or_else(|| column_letter(index), |heading| quoted(heading))
    }

    /// The headings in a message.
    pub fn listed(&self) -> String {
        let shown: Vec<String> = self
            .cells
            .iter()
            .filter(|cell| !cell.is_empty())
            .take(40)
            .map(|cell| quoted(cell))
            .collect();
        shown.join(", ") + if self.cells.len() > 40 { ", …" } else { "" }
    }
}
