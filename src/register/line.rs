//! A record as the column `version.line` holds it.
//!
//! The values have `;` between them and no quoting. Four noncharacters stand for `;`, the line breaks and `"`.

use std::borrow::Cow;

use crate::record::Record;

const ESCAPES: [(char, char); 4] = [
    (';', '\u{fdd0}'),
    ('\n', '\u{fdd1}'),
    ('\r', '\u{fdd2}'),
    ('"', '\u{fdd3}'),
];

fn escaped(character: char) -> char {
    match ESCAPES
        .iter()
        .find(|pair| pair.0 == character || pair.1 == character)
    {
        Some(&(plain, escape)) if plain == character => escape,
        Some(_) => char::REPLACEMENT_CHARACTER,
        None => character,
    }
}

fn unescaped(character: char) -> char {
    ESCAPES
        .iter()
        .find(|pair| pair.1 == character)
        .map_or(character, |pair| pair.0)
}

/// From a line as an edition has it.
pub(super) fn encode(line: &str) -> Cow<'_, str> {
    if line.is_ascii() && memchr::memchr3(b'"', b'\n', b'\r', line.as_bytes()).is_none() {
        return line.into();
    }
    let record = Record::from_line(line).unwrap_or_default();
    let values: Vec<String> = record
        .stored_values()
        .map(|value| value.chars().map(escaped).collect())
        .collect();
    values.join(";").into()
}

/// None if the line is damaged.
pub(super) fn decode(line: &str) -> Option<Record<'_>> {
    if line.is_ascii() {
        return Record::from_line(line);
    }
    let values: Vec<Cow<str>> = line
        .split(';')
        .map(|value| value.chars().map(unescaped).collect())
        .collect();
    Record::from_stored_values(&values)
}

/// A line that could not be split. If it came from a table, it may have escapes too.
pub(super) fn unsplit(line: &str) -> String {
    line.chars()
        .map(unescaped)
        .map(|character| {
            if matches!(character, '\n' | '\r') {
                ' '
            } else {
                character
            }
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::Field;

    #[test]
    fn any_value_is_stored_in_one_line_and_read_back() {
        let record = Record::default()
            .with(Field::NAME, "\"A;B\"\r\nÉ")
            .with(Field::at(40), "x=y;z");
        let stored = encode(&record.to_line()).into_owned();
        assert!(
            stored.starts_with(";\u{fdd3}A\u{fdd0}B\u{fdd3}\u{fdd2}\u{fdd1}É;")
                && stored.ends_with(";40=x=y\u{fdd0}z")
        );
        assert_eq!(decode(&stored), Some(record));
    }
}
