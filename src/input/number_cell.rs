//! The MMSIs in a cell that a person has typed: one or several, in groups of digits, as ranges, among words.

use super::telephone::without_spreadsheet_marks;
use crate::identity::mmsi::{Mmsi, in_dsc_address};
use crate::tables::Tables;
use crate::text::{folded, is_exponent_form};

const WORDS_FOR_TO: [&str; 13] = [
    "to", "until", "through", "thru", "a", "au", "jusqu a", "al", "hasta", "tot", "t m", "bis",
    "til",
];
const MARKS_FOR_TO: [&str; 9] = ["-", "--", "–", "—", "−", "~", "..", "...", "…"];
const WORDS_FOR_AND: [&str; 5] = ["and", "et", "y", "en", "und"];
const WORDS_FOR_BETWEEN: [&str; 4] = ["between", "entre", "tussen", "zwischen"];

#[derive(Debug, Default, PartialEq)]
pub(super) struct CellNumbers {
    /// A single number is a range of one.
    pub ranges: Vec<(Mmsi, Mmsi)>,
    /// One of them lacked the zeros in front.
    pub is_padded: bool,
    /// What follows one of them may mean further numbers.
    pub is_partial: bool,
}

pub(super) fn assignable(text: &str, tables: &Tables) -> Option<Mmsi> {
    Mmsi::parse(text).filter(|mmsi| mmsi.is_assignable(tables))
}

pub(super) fn range(first: Mmsi, last: Mmsi) -> Option<(Mmsi, Mmsi)> {
    (first < last && first.form() == last.form()).then_some((first, last))
}

/// Each run of digits, with the text before it. Three groups of three are one run, and so are digits with `x` for the rest.
fn runs(text: &str) -> Vec<(&str, String)> {
    let mut found: Vec<(&str, String)> = Vec::new();
    let mut rest = text;
    while let Some(start) = rest.find(|character: char| character.is_ascii_digit()) {
        let (before, run) = rest.split_at(start);
        let digits = run.bytes().take_while(u8::is_ascii_digit).count();
        let blanks = run[digits..]
            .bytes()
            .take_while(|byte| b"xX*?".contains(byte))
            .count();
        let end = if digits + blanks == 9 { 9 } else { digits };
        found.push((before, run[..end].into()));
        rest = &run[end..];
        let is_group = |(before, run): &(&str, String)| {
            run.len() == 3
                && before.chars().count() == 1
                && before.starts_with([' ', '\u{a0}', '\u{202f}', '-', '.', ',', '\''])
        };
        if let [.., first, second, third] = &mut found[..]
            && first.1.len() == 3
            && is_group(second)
            && is_group(third)
        {
            first.1.extend([second.1.as_str(), third.1.as_str()]);
            found.truncate(found.len() - 2);
        }
    }
    found
}

fn numbers_as_written(cell: &str, may_pad: bool, tables: &Tables) -> CellNumbers {
    let mut found = CellNumbers::default();
    let mut bare = without_spreadsheet_marks(cell).to_owned();
    if is_exponent_form(&bare) {
        // With fewer digits it has been rounded.
        let digits: String = bare
            .chars()
            .take_while(|character| !matches!(character, 'e' | 'E'))
            .filter(char::is_ascii_digit)
            .collect();
        bare = if bare.ends_with('8') && digits.len() == 9 {
            digits
        } else {
            String::new()
        };
    }
    let (mut follows_number, mut is_between) = (false, false);
    for (before, run) in runs(&bare) {
        let (mark, words) = (before.trim(), folded(before));
        let is_and = ["/", ",", "&", "+"].contains(&mark) || WORDS_FOR_AND.contains(&&*words);
        let is_to = MARKS_FOR_TO.contains(&mark)
            || WORDS_FOR_TO.contains(&&*words)
            || (is_between && is_and);
        is_between = WORDS_FOR_BETWEEN.iter().any(|word| words.ends_with(word));
        // `244100000-999` and `244100105/106` repeat the first digits.
        let onward = found
            .ranges
            .last()
            .filter(|_| follows_number && run.len() <= 9)
            .and_then(|&(_, last)| {
                let start = &last.to_string()[..9 - run.len()];
                range(last, Mmsi::parse(&format!("{start}{run}"))?)
            })
            .map(|(_, next)| next);
        let open = found.ranges.last_mut();
        if let Some((open, last)) = open.filter(|open| is_to && open.0 == open.1).zip(onward) {
            open.1 = last;
            continue;
        }
        let filled = |digit: &str| assignable(&run.replace(['x', 'X', '*', '?'], digit), tables);
        let as_address = || assignable(in_dsc_address(&run).filter(|_| may_pad)?, tables);
        let whole = filled("0")
            .zip(filled("9"))
            .filter(|(first, last)| first.form() == last.form())
            .or_else(|| as_address().map(|mmsi| (mmsi, mmsi)));
        let padded = assignable(&format!("{run:0>9}"), tables)
            .filter(|_| may_pad && run.len() < 9)
            .map(|mmsi| (mmsi, mmsi));
        let shortened = onward.filter(|_| is_and && run.len() <= 3);
        let next = whole.or(padded).or(shortened.map(|mmsi| (mmsi, mmsi)));
        found.is_padded |= padded.is_some() && whole.is_none();
        found.is_partial |=
            follows_number && (is_to || mark.ends_with(['>', '→']) || (is_and && next.is_none()));
        found.ranges.extend(next);
        follows_number = next.is_some();
    }
    found
}

/// The text that was meant, where lines in UTF-16 and plain ones stand in one file, as a shell's `>>` leaves them.
fn unmixed(cell: &str) -> String {
    cell.encode_utf16()
        .flat_map(u16::to_le_bytes)
        .filter(|&byte| byte != 0)
        .map(char::from)
        .collect()
}

/// `may_pad` says that the cell is meant for MMSIs, so that fewer digits have lost their zeros.
pub(super) fn numbers_in(cell: &str, may_pad: bool, tables: &Tables) -> CellNumbers {
    let mut found = numbers_as_written(cell, may_pad, tables);
    // Two plain digits make one of these characters.
    if cell.contains(|unit| matches!(unit, '\0' | '\u{3030}'..='\u{3939}')) {
        let hidden = numbers_as_written(&unmixed(cell), false, tables).ranges;
        if hidden.len() > found.ranges.len() {
            found.ranges = hidden;
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_gives_every_number_that_it_means() {
        for (cell, meant) in [
            ("Navy 244500011-244500033 (old)", "244500011-244500033"),
            (
                "de 244500011 à 244500033; 244600000 tot 244600099",
                "244500011-244500033 244600000-244600099",
            ),
            ("244500011-33", "244500011-244500033"),
            ("244500xxx", "244500000-244500999"),
            ("Meeuw 2 244 500 022 (tender)", "244500022"),
            ("244500011 and 2440001", "244500011 002440001"),
            ("244500033 - 244500011", "244500033 244500011 ?"),
            ("244500011 -> 244500033", "244500011 244500033 ?"),
            ("244500011/2019", "244500011 ?"),
            ("244500011 (tender 12)", "244500011"),
            ("244500003/4/5", "244500003 244500004 244500005"),
            (
                "244500300-310, 320-330",
                "244500300-244500310 244500320-244500330",
            ),
            ("between 244500011 and 244500033", "244500011-244500033"),
            ("244500011 ~ 244500033", "244500011-244500033"),
            ("2.44500022E+08", "244500022"),
            ("2.445E+08", ""),
            ("1073727001", ""),
        ] {
            let shown = |(first, last): &(Mmsi, Mmsi)| {
                if first == last {
                    first.to_string()
                } else {
                    format!("{first}-{last}")
                }
            };
            let found = numbers_in(cell, true, &Tables::built_in());
            let doubt = found.is_partial.then(|| "?".to_owned());
            let read = Vec::from_iter(found.ranges.iter().map(shown).chain(doubt));
            assert_eq!(read.join(" "), meant, "{cell}");
        }
    }
}
