//! What a report says, whatever its format.

use std::fmt::Display;

use super::chart::Chart;
use super::column::{self, Content, ReportColumn};
use crate::check::RuleCount;
use crate::edition::Unreadable;
use crate::message::translated;
use crate::repair::Repaired;
use crate::rules::Severity;
use crate::say;
use crate::text::grouped;
use crate::voice::{Language, Voice};
use maud::Html;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Good,
    Doubtful,
    Bad,
}

impl From<Severity> for Tone {
    fn from(severity: Severity) -> Self {
        match severity {
            Severity::Error => Self::Bad,
            Severity::Warning => Self::Doubtful,
            Severity::Note => Self::Plain,
        }
    }
}

#[derive(Default)]
pub struct Document<'a> {
    pub title: String,
    pub tone: Tone,
    pub verdict: String,
    pub warnings: Vec<String>,
    pub notes: Vec<String>,
    /// The counts that a page leads with, each with its label.
    pub figures: Vec<(&'static str, u64)>,
    pub charts: Vec<Chart>,
    pub sections: Vec<Section<'a>>,
}

impl<'a> Document<'a> {
    pub fn new(title: impl Into<String>, tone: Tone, verdict: impl Into<String>) -> Self {
        Self {
            title: translated(&title.into()).into(),
            tone,
            verdict: verdict.into(),
            ..Self::default()
        }
    }

    #[must_use]
    pub fn with(mut self, section: Section<'a>) -> Self {
        self.sections.push(section);
        self
    }

    pub fn filled_sections(&self) -> impl Iterator<Item = &Section<'a>> {
        self.sections.iter().filter(|section| section.len > 0)
    }
}

type CellOfRow<'a> = Box<dyn Fn(usize) -> Html + 'a>;

/// A table. Its rows are made as they are written, since there may be a million.
pub struct Section<'a> {
    /// The value of the CSV column `section`. Programs read it, so it stays when `title` is reworded.
    pub name: &'static str,
    pub title: String,
    pub tone: Tone,
    pub intro: Vec<String>,
    pub columns: Vec<ReportColumn>,
    pub len: usize,
    pub row: Box<dyn Fn(usize) -> Vec<String> + 'a>,
    /// Totals stay out of CSV, where they would be counted twice.
    pub is_totals: bool,
    /// A page sorts its rows by the heading that is pressed.
    pub is_sortable: bool,
    /// What a page shows in place of the title.
    pub headline: Option<String>,
    /// For a page: a further heading, and each row's changed values or buttons.
    pub last_column: Option<(&'static str, CellOfRow<'a>)>,
}

impl<'a> Section<'a> {
    pub fn new(
        name: &'static str,
        title: impl Into<String>,
        columns: &[ReportColumn],
        len: usize,
        row: impl Fn(usize) -> Vec<String> + 'a,
    ) -> Self {
        Self {
            name,
            title: title.into(),
            tone: Tone::Plain,
            intro: Vec::new(),
            columns: columns.to_vec(),
            len,
            row: Box::new(row),
            is_totals: false,
            is_sortable: false,
            headline: None,
            last_column: None,
        }
    }

    /// A row for each item.
    pub fn of<T: 'a>(
        name: &'static str,
        title: impl Into<String>,
        columns: &[ReportColumn],
        items: impl AsRef<[T]> + 'a,
        row: impl Fn(&T) -> Vec<String> + 'a,
    ) -> Self {
        Self::new(name, title, columns, items.as_ref().len(), move |index| {
            row(&items.as_ref()[index])
        })
    }

    pub fn unreadable(lines: &'a [Unreadable]) -> Self {
        Self::of(
            "unreadable_lines",
            "Unreadable lines",
            &[column::FILE, column::LINE, column::CAUSE],
            lines,
            |line| row![line.file, line.line, line.cause],
        )
        .intro(say!(these_lines_skipped_any))
        .tone(Tone::Doubtful)
    }

    pub fn from_repairs(repairs: &'a [Repaired]) -> Self {
        let columns = [
            column::LINE,
            column::FIELD,
            column::RULE,
            column::OLD,
            column::NEW,
        ];
        Self::of("repairs", "Repairs", &columns, repairs, |repair| {
            row![
                blank(&repair.line),
                blank(&repair.field),
                repair.rule,
                blank(&repair.old),
                blank(&repair.new)
            ]
        })
    }

    pub fn from_rule_counts(counts: &'a [RuleCount]) -> Self {
        let columns = [column::FINDINGS, column::SEVERITY, column::RULE];
        Self::of("by_rule", "By rule", &columns, counts, |count| {
            row![grouped(count.count), count.severity, count.rule.name]
        })
        .totals()
    }

    #[must_use]
    pub fn intro(mut self, text: impl Into<String>) -> Self {
        self.intro.push(text.into());
        self
    }

    #[must_use]
    pub fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    #[must_use]
    pub fn totals(self) -> Self {
        Self {
            is_totals: true,
            ..self
        }
    }

    /// As a person reads them.
    pub fn headings(&self) -> Vec<String> {
        self.columns
            .iter()
            .map(|column| translated(&column.header).into())
            .collect()
    }

    /// As a person reads them.
    pub fn rows(&self) -> impl Iterator<Item = Vec<String>> {
        let has_terms = |index: &usize| {
            Voice::current().language != Language::English
                && self.columns[*index].content == Content::Terms
        };
        let with_terms: Vec<usize> = (0..self.columns.len()).filter(has_terms).collect();
        (0..self.len).map(&self.row).map(move |mut row| {
            for &index in &with_terms {
                row[index] = row[index]
                    .split(", ")
                    .map(translated)
                    .collect::<Vec<_>>()
                    .join(", ");
            }
            row
        })
    }

    /// The columns that have a value in some row, each with its longest one in characters.
    pub fn used_columns(&self) -> Vec<(usize, usize)> {
        let mut widths = vec![0; self.columns.len()];
        for row in self.rows() {
            widths
                .iter_mut()
                .zip(row)
                .for_each(|(width, cell)| *width = cell.chars().count().max(*width));
        }
        widths
            .into_iter()
            .enumerate()
            .filter(|(_, width)| *width > 0)
            .collect()
    }
}

/// A table's row from values of any printable type.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}
pub(super) use row;

/// Empty for none.
pub(crate) fn blank<T: Display>(value: &Option<T>) -> String {
    value.as_ref().map(T::to_string).unwrap_or_default()
}

/// Rounded down, so that 100 % means all.
pub(super) fn percent(part: u64, whole: u64) -> String {
    let tenths = (part * 1000).checked_div(whole).unwrap_or(0);
    if tenths == 0 && part > 0 {
        format!("<{}", percent(1, 1000))
    } else {
        say!(percentage, whole = tenths / 10, tenths = tenths % 10).into()
    }
}

/// Backticks in pairs become quotation marks.
pub(crate) fn with_quotes(text: &str) -> String {
    if !text.matches('`').count().is_multiple_of(2) {
        return text.into();
    }
    text.split('`')
        .enumerate()
        .map(|(index, piece)| {
            if index % 2 == 1 {
                format!("“{piece}”")
            } else {
                piece.into()
            }
        })
        .collect()
}
