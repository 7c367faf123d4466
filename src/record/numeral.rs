//! Roman numerals at the start of a name, and the order in which List V sorts names.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while_m_n};
use nom::combinator::{all_consuming, opt, value};

/// `place = one ten / one five / [five] *3one`, for one decimal place.
fn place<'a>(
    [one, five, ten]: [&'static str; 3],
) -> impl Parser<&'a [u8], Output = usize, Error = ()> {
    let ones = take_while_m_n(0, 3, move |byte| byte == one.as_bytes()[0]);
    let additive = (opt(tag(five)), ones)
        .map(|(five, ones): (Option<_>, &[u8])| five.map_or(0, |_| 5) + ones.len());
    alt((
        value(9, (tag(one), tag(ten))),
        value(4, (tag(one), tag(five))),
        additive,
    ))
}

#[inline]
pub(crate) fn is_letter(byte: u8) -> bool {
    matches!(byte, b'I' | b'V' | b'X' | b'L' | b'C' | b'D' | b'M')
}

/// `numeral = *3"M" hundreds tens units`: I to MMMCMXCIX.
pub(crate) fn parse(word: &str) -> Option<usize> {
    if word.is_empty() || !word.bytes().all(is_letter) {
        return None;
    }
    let thousands = take_while_m_n(0, 3, |byte| byte == b'M');
    let mut numeral = all_consuming((
        thousands,
        place(["C", "D", "M"]),
        place(["X", "L", "C"]),
        place(["I", "V", "X"]),
    ));
    let (_, (thousands, hundreds, tens, units)) = numeral.parse(word.as_bytes()).ok()?;
    Some(thousands.len() * 1000 + hundreds * 100 + tens * 10 + units)
}

/// The first word, and what follows its space.
pub(crate) fn first_word(name: &str) -> (&str, &str) {
    name.bytes()
        .position(|byte| byte == b' ')
        .map_or((name, ""), |space| (&name[..space], &name[space + 1..]))
}

/// Sorts as List V does: by name, and `$` numerals by their value.
pub(crate) fn sort_key(name: &str) -> String {
    let name = name.trim();
    let marked = name
        .strip_prefix('$')
        .map(first_word)
        .and_then(|(word, rest)| Some((parse(word)?, rest)));
    let key = marked.map_or_else(
        || name.to_owned(),
        |(value, rest)| format!("${value:04} {rest}"),
    );
    let mut key = if key.is_ascii() {
        key
    } else {
        deunicode::deunicode(&key)
    };
    key.make_ascii_uppercase();
    key
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_well_formed_numerals_have_a_value() {
        assert_eq!(
            ["I", "IX", "XXXIX", "MIX", "MMMCMXCIX"].map(parse),
            [1, 9, 39, 1009, 3999].map(Some)
        );
        assert_eq!(
            ["", "IIII", "VX", "IC", "MMMM", "LIL"].map(parse),
            [None; 6]
        );
    }

    #[test]
    fn marked_numerals_sort_by_value() {
        assert!(sort_key("$V KINGS") < sort_key("$IX KINGS"));
        assert!(sort_key("$IX KINGS") < sort_key("ALPHA"));
    }
}
