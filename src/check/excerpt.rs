//! The piece of a line that is shown under a finding. It holds no restricted value but the one at fault.

use std::ops::Range;

use super::place::Place;
use crate::input::Origin;
use crate::record::{Field, Layout, Record};
use crate::rules::value::WITHHELD;
use crate::rules::{Settings, Wording};
use crate::text::{printable, shortened};

/// How many characters are shown on each side of the marks.
const CONTEXT: usize = 36;
const LONGEST_VALUE: usize = 70;

#[derive(Debug, Clone, Default)]
pub(crate) struct Excerpt {
    /// Safe for a terminal.
    pub text: String,
    /// In characters of `text`.
    pub mark: Option<Range<usize>>,
    pub against: Option<(Range<usize>, Field)>,
    /// Of the mark in the file's line, from 1.
    pub column: Option<usize>,
}

impl Excerpt {
    pub(super) fn new(
        place: &Place,
        field: Option<Field>,
        wording: &Wording,
        settings: &Settings,
    ) -> Option<Self> {
        let line = place.line?.text;
        let line = if place.record.is_none() {
            line.split(['\r', '\n']).next()?
        } else {
            line
        };
        let (Some(record), Some(field)) = (place.record, field) else {
            return place
                .origin
                .is_notifications
                .then(|| Self::start_of(line, place.origin, settings.shows_restricted))
                .flatten();
        };
        let mut excerpt = Self::default();
        if !place.origin.is_notifications {
            excerpt.mark = Some(excerpt.push_marked(record.get(field), wording.span.clone()));
            return Some(excerpt).filter(|excerpt| !excerpt.text.is_empty());
        }
        let layout = &place.origin.layout;
        let hidden = settings.withheld(record);
        for other in layout.fields() {
            if other == field {
                excerpt.mark = Some(excerpt.push_marked(record.get(other), wording.span.clone()));
            } else if hidden.contains(other) && !record.get(other).is_empty() {
                excerpt.push("…");
            } else {
                let range = excerpt.push(&shortened(record.get(other), LONGEST_VALUE));
                excerpt.against = excerpt
                    .against
                    .or((wording.against == Some(other)).then_some((range, other)));
            }
            excerpt.push(";");
        }
        excerpt.text.pop();
        excerpt.column = column(line, record, layout, field, wording);
        Some(excerpt.narrowed())
    }

    fn start_of(line: &str, origin: &Origin, shows_restricted: bool) -> Option<Self> {
        let start = if shows_restricted {
            line
        } else {
            public_start(line, origin)
        };
        let text = format!("{start}{}", if start.len() < line.len() { "…" } else { "" });
        (!start.is_empty()).then(|| Self {
            text: printable(&shortened(&text, 100)).into(),
            ..Self::default()
        })
    }

    fn push(&mut self, text: &str) -> Range<usize> {
        let start = self.text.chars().count();
        let shown = printable(text);
        self.text += &shown;
        start..start + shown.chars().count()
    }

    fn push_marked(&mut self, value: &str, span: Option<Range<usize>>) -> Range<usize> {
        let span = span_in(value, span);
        let before = &value[..span.start];
        let cut = before
            .char_indices()
            .rev()
            .nth(CONTEXT)
            .map_or(0, |(at, _)| at);
        self.push(if cut > 0 { "…" } else { "" });
        self.push(&before[cut..]);
        let mark = self.push(&shortened(&value[span.clone()], LONGEST_VALUE));
        self.push(&shortened(&value[span.end..], CONTEXT));
        mark
    }

    /// Cuts the line down to the marks and their context. A far mark on the other field is dropped.
    fn narrowed(mut self) -> Self {
        let mark = self.mark.clone().unwrap_or_default();
        self.against
            .take_if(|(range, _)| range.start.abs_diff(mark.start) > 2 * CONTEXT);
        let other = self
            .against
            .as_ref()
            .map_or(mark.clone(), |(range, _)| range.clone());
        let start = Some(mark.start.min(other.start).saturating_sub(CONTEXT))
            .filter(|&start| start > 8)
            .unwrap_or(0);
        let end = (mark.end.max(other.end) + CONTEXT / 2).max(start + 2 * CONTEXT);
        let lead = if start > 0 { "…" } else { "" };
        let kept: String = self.text.chars().skip(start).collect();
        self.text = format!("{lead}{}", shortened(&kept, end - start));
        let moved = |range: Range<usize>| {
            range.start - start + lead.chars().count()..range.end - start + lead.chars().count()
        };
        Self {
            mark: Some(moved(mark)),
            against: self.against.map(|(range, field)| (moved(range), field)),
            ..self
        }
    }
}

/// Of a line whose fields may be out of place, the start that is sure to hold no contact data. If it starts as a
/// record does, that is up to nine fields, well ahead of the first restricted one. Any other line may be the end of a
/// record that a line break has split, or a table's row in an order of its own.
fn public_start<'l>(line: &'l str, origin: &Origin) -> &'l str {
    let layout = &origin.layout;
    let first_restricted = layout
        .fields()
        .position(|field| layout.restricted().contains(field));
    let shown = first_restricted.map_or(9, |position| position.div_ceil(2).min(9));
    // In another layout, any field but the first may be restricted.
    let is_foreign = origin.other_width.is_some()
        || crate::record::parse::count_fields(line) > layout.width() + 2;
    let shown = if is_foreign { 1 } else { shown };
    match line.split_once(';') {
        _ if !origin.is_notifications && !line.starts_with(['A', 'M', 'S']) => "",
        None => line.find([',', '\t', '|']).map_or(line, |at| &line[..=at]),
        Some((action, _)) if action.trim_matches([' ', '"']).len() == 1 => line
            .match_indices(';')
            .nth(shown - 1)
            .map_or(line, |(at, _)| &line[..=at]),
        Some(_) => "",
    }
}

/// The line with a mark in place of all but its [`public_start`].
pub(super) fn withheld_tail(line: &str, origin: &Origin) -> String {
    let end = public_start(line, origin).len();
    if line[end..].bytes().all(|byte| byte == b';') {
        line.into()
    } else {
        format!("{}{WITHHELD}", &line[..end])
    }
}

/// A span of the trimmed value, within the value as written.
fn span_in(value: &str, span: Option<Range<usize>>) -> Range<usize> {
    let spaces = value.len() - value.trim_start_matches(' ').len();
    let moved = span.map(|span| span.start + spaces..span.end + spaces);
    moved
        .filter(|span| value.get(span.clone()).is_some())
        .unwrap_or(0..value.len())
}

/// None where quotes or a changed order put the record out of step with its line.
fn column(
    line: &str,
    record: &Record,
    layout: &Layout,
    field: Field,
    wording: &Wording,
) -> Option<usize> {
    let start: usize = layout
        .values(record)
        .take(layout.position(field)?)
        .map(|value| value.len() + 1)
        .sum();
    let value = record.get(field);
    line.get(start..)?.starts_with(value).then(|| {
        line[..start + span_in(value, wording.span.clone()).start]
            .chars()
            .count()
            + 1
    })
}
