//! The parser of `grammar/notification.abnf`. It is lenient: a bad value stays data for the rules.

use std::borrow::Cow;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till};
use nom::combinator::{consumed, eof, peek, recognize};
use nom::multi::{many0_count, separated_list1};
use nom::sequence::{delimited, terminated};
use nom::{IResult, Offset, Parser};

use super::field::{FIELD_COUNT, Field};
use super::field_set::FieldSet;
use super::layout::Layout;
use super::scan::{Hints, first_ends, scan, scan_any};
use super::values::Record;

/// How a line wrote its record.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Spelling {
    /// The set of fields that were wrapped in quotes.
    pub quoted: FieldSet,
    /// Empty fields after the last.
    pub final_delimiters: usize,
    pub hints: Hints,
}

impl Spelling {
    /// For a record that came from no line.
    pub const UNKNOWN: Self = Self {
        quoted: FieldSet::EMPTY,
        final_delimiters: 0,
        hints: Hints::NONE,
    };
}

type Parsed<'a, T> = IResult<&'a [u8], T, ()>;

/// A field as written, and whether quotes wrap it.
type RawField<'a> = (&'a [u8], bool);

/// `*non-quote`, found with memchr because the tables' reader runs this on every quoted cell.
fn non_quotes(input: &[u8]) -> Parsed<'_, &[u8]> {
    let (text, rest) = input.split_at(memchr::memchr(b'"', input).unwrap_or(input.len()));
    Ok((rest, text))
}

/// `quoted = DQUOTE *(non-quote / 2DQUOTE) DQUOTE`. Gives what is between the outer quotes.
pub(crate) fn quoted(input: &[u8]) -> Parsed<'_, &[u8]> {
    delimited(
        tag("\""),
        recognize((non_quotes, many0_count((tag("\"\""), non_quotes)))),
        tag("\""),
    )
    .parse(input)
}

/// `plain = *non-delimiter`
fn plain(input: &[u8]) -> Parsed<'_, RawField<'_>> {
    take_till(|byte| byte == b';')
        .map(|text| (text, is_wrapped(text)))
        .parse(input)
}

/// `field = quoted / plain`
fn field(input: &[u8]) -> Parsed<'_, RawField<'_>> {
    let wrapped =
        terminated(consumed(quoted), peek(alt((tag(";"), eof)))).map(|(text, _)| (text, true));
    alt((wrapped, plain)).parse(input)
}

pub(crate) fn is_wrapped(value: &[u8]) -> bool {
    matches!(quoted(value), Ok(([], _)))
}

/// `fields = field *(";" field)`
fn fields<'a>(
    line: &'a str,
    field: fn(&'a [u8]) -> Parsed<'a, RawField<'a>>,
) -> Vec<(&'a str, bool)> {
    let bytes = line.as_bytes();
    let (_, fields) = separated_list1(tag(";"), field)
        .parse(bytes)
        .unwrap_or_default();
    // Every cut is at an ASCII byte, so each piece is whole characters.
    fields
        .into_iter()
        .map(|(text, wrapped)| (&line[bytes.offset(text)..][..text.len()], wrapped))
        .collect()
}

fn value((text, wrapped): (&str, bool)) -> Cow<'_, str> {
    if wrapped {
        text[1..text.len() - 1].replace("\"\"", "\"").into()
    } else {
        text.into()
    }
}

/// The values of a line, however many there are.
pub(crate) fn values(line: &str) -> Vec<Cow<'_, str>> {
    fields(line, field).into_iter().map(value).collect()
}

pub(crate) fn count_fields(line: &str) -> usize {
    if line.contains('"') {
        fields(line, field).len()
    } else {
        memchr::memchr_iter(b';', line.as_bytes()).count() + 1
    }
}

/// `record = the layout's fields *(";" *SP)`
fn record(fields: &[(&str, bool)], layout: &Layout) -> Option<(Record<'static>, Spelling)> {
    let (own, extra) = fields.split_at_checked(layout.width())?;
    extra
        .iter()
        .all(|&field| value(field).trim_matches(' ').is_empty())
        .then(|| {
            let quoted = layout
                .fields()
                .zip(own)
                .filter(|(_, raw)| raw.1)
                .map(|(field, _)| field)
                .collect();
            let spelling = Spelling {
                quoted,
                final_delimiters: extra.len(),
                ..Spelling::UNKNOWN
            };
            (
                layout.record(&own.iter().copied().map(value).collect::<Vec<_>>()),
                spelling,
            )
        })
}

/// The short cut for a line of another layout that has no quotes and no final delimiter.
#[inline(never)]
fn rearranged(line: &str, layout: &Layout) -> Option<(Record<'static>, Spelling)> {
    let mut values = [""; 64];
    let (count, hints) = scan_any(line, &mut values)?;
    let is_plain = count == layout.width() && !(hints.odd_characters && line.contains('"'));
    is_plain.then(|| {
        (
            layout.record(&values),
            Spelling {
                hints,
                ..Spelling::UNKNOWN
            },
        )
    })
}

/// The full grammar. Two stray quotes may enclose real delimiters, so a line that does not fit with quoting
/// is tried without.
#[cold]
fn any_line(line: &str, layout: &Layout) -> Option<(Record<'static>, Spelling)> {
    if memchr::memchr_iter(b';', line.as_bytes()).count() < layout.width() - 1 {
        return None;
    }
    let with_quoting = record(&fields(line, field), layout);
    if !line.contains('"') {
        return with_quoting;
    }
    with_quoting.or_else(|| record(&fields(line, plain), layout))
}

/// None if the line does not have the layout's fields.
#[inline(always)]
pub(crate) fn line<'a>(line: &'a str, layout: &Layout) -> Option<(Record<'a>, Spelling)> {
    let mut record = Record::UNREAD;
    line_into(line, layout, &mut record).map(|spelling| (record, spelling))
}

/// [`line()`] for a loop, where moving each record would take a twentieth of the time. After a failure `record`
/// must not be used.
#[inline(always)]
pub(crate) fn line_into<'a>(
    line: &'a str,
    layout: &Layout,
    record: &mut Record<'a>,
) -> Option<Spelling> {
    if !layout.has_cm10_order() {
        let (whole, spelling) = rearranged(line, layout).or_else(|| any_line(line, layout))?;
        *record = whole;
        return Some(spelling);
    }
    let mut text = line;
    let hints = scan(line.as_bytes(), &mut record.starts).or_else(|| {
        text = line.strip_suffix(';')?;
        scan(text.as_bytes(), &mut record.starts)
    });
    match hints
        .filter(|hints| !hints.odd_characters || memchr::memchr(b'"', text.as_bytes()).is_none())
    {
        Some(hints) => {
            record.text = text.into();
            Some(Spelling {
                quoted: FieldSet::EMPTY,
                final_delimiters: line.len() - text.len(),
                hints,
            })
        }
        None => any_line(line, layout).map(|(whole, spelling)| {
            *record = whole;
            spelling
        }),
    }
}

/// The first values of a line that [`line()`] would borrow whole, without placing the others.
#[inline(always)]
pub(crate) fn first_values<const N: usize>(line: &str) -> Option<[&str; N]> {
    let mut start = 0;
    Some(
        first_ends::<N>(line.as_bytes())?
            .map(|end| &line[std::mem::replace(&mut start, end + 1)..end]),
    )
}

impl Layout {
    /// Splits a line, given without its line end. None if it does not have this layout's fields.
    pub fn parse<'a>(&self, text: &'a str) -> Option<Record<'a>> {
        line(text, self).map(|(record, _)| record)
    }
}

impl<'a> Record<'a> {
    /// Splits a line of CM/10, given without its line end. None if it does not have 32 fields.
    pub fn parse(line: &'a str) -> Option<Self> {
        Layout::cm10().parse(line)
    }

    /// Reads what [`Record::to_line`] wrote.
    pub(crate) fn from_line(line: &'a str) -> Option<Self> {
        Self::parse(line).or_else(|| Record::from_stored_values(&values(line)))
    }

    /// CM/10's values, and then `33=value` for each further one.
    pub(crate) fn from_stored_values(values: &[Cow<str>]) -> Option<Record<'static>> {
        let (own, further) = values.split_at_checked(FIELD_COUNT)?;
        let mut record = Record::from_values(own);
        for assignment in further {
            let (number, value) = assignment.split_once('=')?;
            record.set_further(
                Field::numbered(number).filter(|field| field.is_further())?,
                value,
            );
        }
        Some(record)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(585), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_short_cut_agrees_with_the_grammar(
            values in prop::collection::vec("[A-Z0-9]{0,9}|[A-Z]{3} [A-Z]|[ -~é\t\u{7f}]{0,2}|", 30..35),
        ) {
            let text = values.join(";");
            let quick = line(&text, Layout::cm10());
            let full = any_line(&text, Layout::cm10());
            prop_assert_eq!(
                quick
                    .as_ref()
                    .map(|(record, s)| (record, s.quoted, s.final_delimiters)),
                full.as_ref()
                    .map(|(record, s)| (record, s.quoted, s.final_delimiters))
            );
            let borrowed = quick
                .as_ref()
                .filter(|(record, _)| record.borrowed_line() == Some(&text));
            prop_assert_eq!(
                first_values::<8>(&text).map(Vec::from),
                borrowed.map(|(record, _)| record.values().take(8).collect())
            );
            if let Some((record, spelling)) = quick {
                prop_assert!(
                    spelling.hints.outer_spaces
                        || record
                            .values()
                            .all(|value| value == value.trim_matches(' '))
                );
                prop_assert!(
                    spelling.hints.odd_characters
                        || text.bytes().all(|b| matches!(b, b' '..=b'~') && b != b'#')
                );
                prop_assert!(
                    spelling.hints.lower_case || !text.bytes().any(|b| b.is_ascii_lowercase())
                );
            }
        }

        #[test]
        fn any_values_survive_as_a_line(
            values in prop::collection::vec("[A;\"\r\n é=\u{fdd0}]{0,4}", 34),
        ) {
            let record = Record::from_values(&values)
                .with(Field::at(63), &values[32])
                .with(Field::at(32), &values[33]);
            let text = record.to_line();
            prop_assert_eq!(Record::from_line(&text), Some(record.clone()));
        }
    }
}
