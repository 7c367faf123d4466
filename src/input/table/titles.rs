//! Rows among the records that speak of them: totals, and the titles of sections.

use super::row::Row;
use crate::input::likeness::unless_contact;
use crate::input::words::{Words, words};
use crate::text::is_digits;

/// `Total: 25 ships` or `Page 2`, but not `BAIE DE SOMME`.
pub(super) fn is_total_label(words: &str) -> bool {
    let is_part = |word: &str| {
        is_digits(word)
            || [Words::Total, Words::Counted, Words::Filler]
                .iter()
                .any(|kind| kind.has(word))
    };
    let is_footer = Words::Footer.has(words.split(' ').next().unwrap_or_default())
        && words.contains(|character: char| character.is_ascii_digit());
    is_footer || (Words::Total.are_in(words) && words.split(' ').all(is_part))
}

/// The one cell of a row that says that ships are gone, as `Cancelled licences` does.
pub(super) fn section_title(row: &Row) -> Option<&str> {
    let is_count = |cell: &str| cell.len() < 6 && is_digits(cell);
    let title = row
        .filled()
        .next()
        .filter(|_| row.filled().skip(1).all(is_count))?;
    let words = words(title);
    let is_denied = Words::Current.are_in(&words)
        && (words.contains("no longer")
            || words.split(' ').any(|word| ["not", "non"].contains(&word)));
    (words.split(' ').count() <= 10
        && (Words::Withdrawn.are_in(&words) || is_denied)
        && unless_contact(title) == title)
        .then_some(title)
}
