//! The short cut for a cell that becomes its field as it is. Nearly every cell is such.

use std::ops::Range;

use super::headings::ClaimKind;
use super::plan::Plan;
use super::row::{Mark, Row};
use crate::input::nothing::is_null;
use crate::input::observation::Oddity;
use crate::record::Field;

impl Plan {
    /// Gives each recipe its column, if it does nothing but copy that.
    pub fn find_copied(&mut self) {
        for recipe in &mut self.recipes {
            let [index] = recipe.supply.columns[..] else {
                continue;
            };
            let is_copied = recipe.supply.fixed.is_none()
                && recipe.supply.fallbacks.is_empty()
                && recipe.conditions.is_empty()
                && recipe.translations.is_empty()
                && recipe.classes.is_empty()
                && recipe.country_code.is_none()
                && self
                    .heading
                    .claim(index)
                    .is_none_or(|claim| claim.kind != ClaimKind::Imo);
            recipe.copied = is_copied.then_some(index);
        }
    }
}

/// Where the value of a cell stands in the row's text, if nothing can be made of it or noticed in it.
#[inline(always)]
pub(super) fn plain_span(
    row: &Row,
    index: usize,
    field: Field,
    is_text: bool,
) -> Option<Range<usize>> {
    /// That of `same as above`.
    const LONGEST_DITTO: usize = 13;
    let is_harmless = |&(at, mark): &(usize, Mark)| {
        at != index
            || (mark == Mark::Odd(Oddity::Number)
                && ![Field::CALL_SIGN, Field::FORMER_CALL_SIGN].contains(&field))
    };
    let span = row.marks.iter().all(is_harmless).then(|| row.span(index))?;
    match row.text.as_bytes()[span.clone()] {
        [] => Some(span),
        [.., last] if !last.is_ascii_graphic() => None,
        _ if span.len() <= LONGEST_DITTO && matches!(field, Field::OWNER | Field::CONTACT) => None,
        [b'N' | b'n' | b'u', ..] if is_null(row.cell(index)) => None,
        [first, ..] if first.is_ascii_alphanumeric() => Some(span),
        [b'+', b'0'..=b'9', ..] => Some(span),
        [b'\'', b'+', b'0'..=b'9', ..] if is_text => Some(span.start + 1..span.end),
        _ => None,
    }
}

/// Gathers short values, each with its `;`. A `String` would check its room and its characters at every one.
pub(super) struct Gathered {
    bytes: [u8; Self::ROOM + Self::SHORT],
    length: usize,
}

impl Gathered {
    const ROOM: usize = 256;
    const SHORT: usize = 16;

    pub fn new() -> Self {
        Self {
            bytes: [0; _],
            length: 0,
        }
    }

    /// Adds the value at `span` of `text`. What has no room goes to `line`.
    #[inline(always)]
    pub fn push(&mut self, text: &str, span: Range<usize>, line: &mut String) {
        let end = self.length + span.len();
        if end >= Self::ROOM {
            self.move_to(line);
            line.push_str(&text[span]);
            return line.push(';');
        }
        // A copy of a fixed length needs no call. What it takes too much is overwritten.
        match text.as_bytes().get(span.start..span.start + Self::SHORT) {
            Some(more) if span.len() <= Self::SHORT => {
                self.bytes[self.length..][..Self::SHORT].copy_from_slice(more)
            }
            _ => self.bytes[self.length..end].copy_from_slice(&text.as_bytes()[span]),
        }
        self.bytes[end] = b';';
        self.length = end + 1;
    }

    #[inline]
    pub fn move_to(&mut self, line: &mut String) {
        if self.length > 0 {
            let bytes = &self.bytes[..std::mem::take(&mut self.length)];
            line.push_str(std::str::from_utf8(bytes).expect("a cell is whole characters"));
        }
    }
}
