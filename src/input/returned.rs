//! What marks the files that `listv` writes for a person to correct in a spreadsheet, and then reads again.

use crate::text::{is_digits, is_formula};

/// The headings of the column with the reasons. The columns after it are the source's own, and become no field.
pub(crate) const HELD_BACK_HEADING: &str = "Why held back";
pub(crate) const REJECTED_HEADING: &str = "Why rejected";
pub(crate) const FINDINGS_HEADING: &str = "Findings";

/// The heading of the key among held-back rows.
pub(crate) const KEY_HEADING: &str = "Ship key";

/// Stands for a cell whose value cannot be known or written. No setting lets it pass.
pub(crate) const UNKNOWN_CELL: &str = "#N/A";

/// Whether a spreadsheet may run it, or turn it into a number, a date or a truth value, once any leading `'` are gone.
pub(crate) fn needs_guard(value: &str) -> bool {
    const TRUTHS: [&str; 6] = ["TRUE", "FALSE", "VRAI", "FAUX", "VERDADERO", "FALSO"];
    const MONTHS: &str =
        "JAN FEB FEV MAR APR AVR ABR MAY MAI JUN JUI JUL AUG AOU AGO SEP OCT NOV DEC DIC ENE";
    let bare = value.trim_start_matches('\'').trim();
    let is_kept_number = is_digits(bare) && bare.len() <= 11 && !bare.starts_with('0');
    let is_date = || {
        let (word, rest) = bare.split_once([' ', '-', '/', '.']).unwrap_or_default();
        word.get(..3).is_some_and(|start| {
            MONTHS
                .split(' ')
                .any(|month| month.eq_ignore_ascii_case(start))
        }) && rest
            .trim()
            .starts_with(|first: char| first.is_ascii_digit())
    };
    is_formula(value)
        || (bare.starts_with(|first: char| first.is_ascii_digit() || "(.,$".contains(first))
            && !is_kept_number)
        || TRUTHS.iter().any(|truth| truth.eq_ignore_ascii_case(bare))
        || is_date()
}
