//! Tells a notification file from a table, and finds its first record.

use std::borrow::Cow;

use super::decode::Chunk;
use crate::input::block::{is_blank, lines};
use crate::input::likeness::{mmsi_holder, plain_holder};
use crate::input::reading::Guide;
use crate::input::table::cells::rows_of;
use crate::input::table::heading::{Footing, Heading};
use crate::input::table::headings::claim;
use crate::input::table::row::Row;
use crate::input::table::survey::{find_heading, is_action, merit, named_heading, rows_to_survey};
use crate::message::Message;
use crate::record::{Field, Layout, parse};
use crate::say;
use crate::tables::Tables;

pub(super) enum Shape {
    Notifications(Preamble),
    Table { separator: u8, is_headed: bool },
}

#[derive(Default)]
pub(super) struct Preamble {
    pub skipped_lines: Vec<u32>,
    /// The lines and bytes before the first record.
    pub lines: u32,
    pub bytes: usize,
    pub has_final_delimiters: bool,
    pub has_one_record: bool,
    pub other_width: Option<usize>,
}

/// Whether the lines start as notifications do.
fn holds_notifications(text: &str, layout: &Layout) -> bool {
    let records = lines(text)
        .filter(|(_, line)| !is_blank(line))
        .take(FIRST_LINES)
        .map(|(_, line)| parse::values(line));
    let mut records = records.filter(|values| filled(values) >= 2).peekable();
    let is_lone_record = records
        .peek()
        .is_some_and(|values| layout.width() > 12 && values.len().abs_diff(layout.width()) <= 2);
    records.any(|values| is_action(&values[0])) || is_lone_record
}

/// A header over notifications names no column out of its place. Our own headings mark a table we wrote.
fn is_header_of_notifications(
    Candidate {
        separator,
        heading,
        end,
        ..
    }: &Candidate,
    text: &str,
    layout: &Layout,
) -> bool {
    let is_in_place = |(position, cell): (usize, &String)| {
        claim(cell, layout).is_none_or(|claim| layout.position(claim.field) == Some(position))
    };
    let mut below = lines(&text[*end..])
        .filter(|(_, line)| !is_blank(line))
        .take(FIRST_LINES)
        .peekable();
    let is_full =
        below.peek().is_none() || below.any(|(_, line)| parse::line(line, layout).is_some());
    let is_wide = heading.cells.len() >= layout.width()
        && (is_full || claim(&heading.cells[0], layout).is_some());
    *separator == b';'
        && !heading.is_ours(layout)
        && heading.cells.iter().enumerate().all(is_in_place)
        && (is_wide || (is_full && holds_notifications(&text[*end..], layout)))
}

/// A header in a language that we do not know: words in most cells, also where a record has a code or a number.
fn is_unknown_header(values: &[Cow<str>], layout: &Layout) -> bool {
    let is_word = |field: Field| {
        layout
            .position(field)
            .and_then(|position| values.get(position))
            .is_some_and(|value| value.chars().filter(|c| c.is_alphabetic()).count() > 3)
    };
    filled(values) >= layout.width() * 7 / 8
        && !is_action(&values[0])
        && is_word(Field::MMSI)
        && is_word(Field::ADMINISTRATION)
}

/// The count of fields that nine in ten of these lines have, if it does not fit the layout.
fn other_width(records: &[&str], layout: &Layout) -> Option<usize> {
    let sample = &records[..records.len().min(200)];
    let mut widths: Vec<usize> = sample
        .iter()
        .filter(|line| layout.parse(line).is_none())
        .map(|line| parse::count_fields(line))
        .collect();
    widths.sort_unstable();
    let commonest = widths
        .chunk_by(|one, other| one == other)
        .max_by_key(|run| run.len())?;
    // Where further fields are mostly empty, most lines pass for ours with empty fields after the last.
    let alike = sample
        .iter()
        .filter(|line| parse::count_fields(line) == commonest[0])
        .count();
    (commonest[0] > 4 && alike >= 3 && alike * 10 >= sample.len() * 9).then_some(commonest[0])
}

fn preamble(head: &Chunk, header_end: usize, Guide { layout, tables, .. }: Guide) -> Preamble {
    let text = &head.text;
    let mut preamble = Preamble {
        bytes: text.len(),
        ..Preamble::default()
    };
    for (start, line) in lines(text) {
        if !is_blank(line) {
            let values = parse::values(line);
            let is_title = is_title(line, &values, tables) && !head.too_long.contains(&start);
            if start >= header_end && !is_title && !is_unknown_header(&values, layout) {
                preamble.bytes = start;
                break;
            }
            preamble.skipped_lines.push(preamble.lines + 1);
        }
        preamble.lines += 1;
    }
    let records: Vec<&str> = lines(&text[preamble.bytes..])
        .map(|(_, line)| line)
        .filter(|line| !is_blank(line))
        .collect();
    let endings = records
        .iter()
        .filter_map(|line| parse::line(line, layout))
        .map(|(_, spelling)| spelling.final_delimiters);
    let balance: isize = endings.map(|count| if count > 0 { 1 } else { -1 }).sum();
    Preamble {
        has_final_delimiters: balance > 0,
        has_one_record: records.len() == 1,
        other_width: other_width(&records, layout),
        ..preamble
    }
}

pub(super) fn shape(head: &Chunk, guide: Guide) -> Shape {
    let text = &head.text;
    let layout = guide.layout;
    let table = |found: Candidate| Shape::Table {
        separator: found.separator,
        is_headed: found.heading.footing == Footing::Known,
    };
    // Cut at its commas, a record can look like a heading row, so none is sought past the first record.
    let first_record = lines(text).find(|(_, line)| is_notification(line, layout));
    let above_records = &text[..first_record.map_or(text.len(), |(start, _)| start)];
    if guide.options.heading_row.is_some() && first_record.is_none() {
        return best_candidate(text, guide, find_heading).map_or(
            Shape::Table {
                separator: b',',
                is_headed: true,
            },
            table,
        );
    }
    match best_candidate(above_records, guide, named_heading) {
        Some(found)
            if is_header_of_notifications(&found, text, layout)
                && guide.options.filters.is_empty()
                && guide.options.roles().next().is_none() =>
        {
            Shape::Notifications(preamble(head, found.end, guide))
        }
        // A title such as "Ship name, call sign and MMSI" is no heading row.
        Some(found)
            if found.separator == b';' || !starts_with_notification(&text[found.end..], layout) =>
        {
            table(found)
        }
        _ if holds_notifications(text, layout) => Shape::Notifications(preamble(head, 0, guide)),
        _ => best_candidate(text, guide, find_heading)
            .map_or_else(|| Shape::Notifications(preamble(head, 0, guide)), table),
    }
}

/// What a text is that has ships, and neither separators nor notifications.
pub(super) fn other_form(text: &str, guide: Guide) -> Option<Message> {
    let first: Vec<&str> = lines(text)
        .map(|(_, line)| line)
        .filter(|line| !is_blank(line))
        .take(FIRST_LINES)
        .collect();
    let heads =
        |cells: &mut dyn Iterator<Item = &str>| merit(cells.map(str::trim), guide).heads_ships;
    let is_one_cell = |line: &&str| {
        let inner = line.trim_matches(['"', ';', '\t', ',', ' ']);
        line.starts_with('"') && !inner.contains('"') && heads(&mut inner.split([',', ';']))
    };
    if first.iter().take(3).any(is_one_cell) {
        return Some(say!(table_in_one_column));
    }
    let has_separators = |line: &&&str| line.matches([';', '\t', '|']).nth(1).is_some();
    if first.iter().filter(has_separators).count() * 2 >= first.len() {
        return None;
    }
    let labels = &mut first
        .iter()
        .filter_map(|line| Some(line.split_once(':')?.0.trim_end_matches('.')));
    let is_spaced_ship = |line: &&&str| {
        line.trim().contains("  ")
            && !line.contains(',')
            && line
                .split(' ')
                .any(|word| plain_holder(word, guide.tables).is_some())
    };
    let is_spaced = first.iter().any(|line| heads(&mut line.split("  ")))
        || first.iter().filter(is_spaced_ship).nth(1).is_some();
    (is_spaced || heads(labels)).then(|| say!(text_laid_out_with_spaces))
}

fn is_notification(line: &str, layout: &Layout) -> bool {
    parse::line(line, layout).is_some_and(|(record, _)| is_action(record.get(Field::ACTION)))
}

fn starts_with_notification(text: &str, layout: &Layout) -> bool {
    lines(text)
        .find(|(_, line)| !is_blank(line))
        .is_some_and(|(_, line)| is_notification(line, layout))
}

pub(in crate::input) const SEPARATORS: &[u8] = b";,\t|";

/// How many lines show whether a file holds notifications.
const FIRST_LINES: usize = 40;

fn filled(values: &[Cow<str>]) -> usize {
    values
        .iter()
        .filter(|value| !value.trim().is_empty())
        .count()
}

/// A heading as one separator gives it.
struct Candidate {
    separator: u8,
    heading: Heading,
    end: usize,
    width: usize,
}

/// With the separator that gives the best heading, or else the most cells.
fn best_candidate(
    text: &str,
    guide: Guide,
    find: fn(&[Row], Guide) -> Option<Heading>,
) -> Option<Candidate> {
    let candidate = |&separator: &u8| {
        let (rows, ends): (Vec<Row>, Vec<usize>) =
            rows_of(text, separator).take(rows_to_survey(guide)).unzip();
        let heading = find(&rows, guide)?;
        let end = heading.rows.end.checked_sub(1).map_or(0, |last| ends[last]);
        let width = rows
            .iter()
            .skip(heading.rows.start)
            .take(10)
            .map(Row::width)
            .sum();
        Some(Candidate {
            separator,
            heading,
            end,
            width,
        })
    };
    SEPARATORS
        .iter()
        .rev()
        .filter_map(candidate)
        .max_by_key(|candidate| (candidate.heading.merit(guide), candidate.width))
}

/// A line with one cell, which neither starts as a record does nor holds an MMSI.
fn is_title(line: &str, values: &[Cow<str>], tables: &Tables) -> bool {
    let starts_with_action = line
        .split_once([',', '\t', '|'])
        .is_some_and(|(first, _)| is_action(first.trim_matches('"')));
    filled(values) == 1
        && !starts_with_action
        && !line
            .split([' ', ',', '\t', '|', '"'])
            .any(|word| mmsi_holder(word, tables).is_some())
}
