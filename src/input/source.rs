//! How an input was read.

use serde::Serialize;

use super::choice::{ColumnName, Role};
use super::likeness::may_be_contact;
use super::observation::{Doubt, DoubtKind};
use super::options::ReadOptions;
use super::question::{Question, Topic};
use super::unit::{Part, Unit, place_in};
use super::words::{Words, words};
use crate::message::{Message, all_of, joined};
use crate::named::named;
use crate::record::{Field, FieldSet, Layout};
use crate::say;
use crate::text::shortened;

/// The sheet of records in the workbooks we write.
pub(crate) const RECORDS_SHEET: &str = "Records";

/// A status column with more values than this is counted no further.
pub(crate) const MOST_STATUS_VALUES: usize = 50;

/// How an input was read.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Source {
    /// The input's name.
    pub file: String,
    /// `notifications`, `table` or `json`.
    pub form: &'static str,
    /// The sheet, of a workbook.
    pub sheet: Option<String>,
    /// A table's columns.
    pub columns: Vec<Column>,
    /// What the reader decided, for a person to confirm.
    pub notices: Vec<String>,
    /// What may make a record wrong. A check has these among its findings.
    pub warnings: Vec<String>,
    /// What became of a table's rows.
    pub rows: Option<RowAccount>,
    /// The columns under each further heading that differs from the first.
    pub further_blocks: Vec<FurtherBlock>,
    #[serde(skip)]
    pub(crate) doubts: Vec<Doubt>,
    /// The line and the text of each row that was passed over.
    #[serde(skip)]
    pub(crate) passed_over: Vec<(u32, String)>,
    /// Of one table, if they were asked for.
    #[serde(skip)]
    pub(crate) other_cells: std::sync::Arc<super::other_cells::OtherCells>,
    #[serde(skip)]
    pub(crate) questions: Vec<Question>,
    /// From which line on a table has columns for which fields.
    #[serde(skip)]
    pub(super) coverage: Vec<(u32, FieldSet)>,
    /// The tables that were read, and how each was.
    #[serde(skip)]
    pub(crate) parts: Vec<Part>,
    #[serde(skip)]
    pub(crate) tables: Vec<Self>,
    #[serde(skip)]
    pub(crate) table: TableFacts,
    /// The sheets that are not empty, of each workbook that has several.
    #[serde(skip)]
    pub(crate) sheet_names: Vec<String>,
    #[serde(skip)]
    pub(crate) layout: Layout,
    #[serde(skip)]
    pub(super) noticed: Vec<Message>,
    #[serde(skip)]
    kind: Form,
}

/// What is known of one table. Of a whole input, only `decided` and `found` are.
#[derive(Debug, Clone, Default)]
pub(crate) struct TableFacts {
    pub name: String,
    /// Options that spell out every choice that was made.
    pub decided: ReadOptions,
    /// The names that were said of several tables, and that have a column here.
    pub found: Vec<String>,
    pub first_row: u32,
    /// It is no table, or gives nothing.
    pub is_unread: bool,
    /// `listv` wrote it.
    pub is_ours: bool,
    pub is_keyed: bool,
    /// A status or a date says which of its rows are current.
    pub is_filtered: bool,
}

impl TableFacts {
    /// With the choices that hold whatever its columns are.
    pub(super) fn start(&mut self, options: &ReadOptions) {
        // UTF-8 and UTF-16 show themselves.
        let encoding = options
            .typed
            .encoding
            .or(options.code_page)
            .filter(|charset| !charset.name().starts_with("UTF"));
        self.decided = ReadOptions {
            code_page: encoding,
            heading_row: options.heading_row,
            flag_codes: options.flag_codes,
            keeps_all: options.keeps_all,
            current_titles: options.current_titles.clone(),
            country_code: options.country_code,
            ..ReadOptions::default()
        };
    }
}

named! {
    /// What an input turned out to be.
    #[derive(Default)]
    pub enum Form {
        /// Lines of fields with `;` between them.
        #[default]
        Notifications = "notifications",
        /// Delimited text or a workbook.
        Table = "table",
        /// listv's own JSON.
        Json = "json",
    }
}

/// A column of a table.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Column {
    /// As a spreadsheet labels it: `A`, `B`, … `AA`.
    pub letter: String,
    /// The text at its top.
    pub heading: String,
    /// The field that it became; none if it was left out.
    pub field: Option<Field>,
    /// Its first value. None if it has none, and `…` if that may be restricted.
    pub sample: Option<String>,
    /// What finds it again after it has moved.
    #[serde(skip)]
    #[cfg_attr(not(feature = "pages"), expect(dead_code))]
    pub(crate) name: ColumnName,
    #[serde(skip)]
    pub(crate) usage: Usage,
    /// Its first few different values. They are not to be shown where the sample is not.
    #[serde(skip)]
    pub(crate) examples: Vec<String>,
}

/// How a column is used.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Usage {
    #[default]
    LeftOut,
    Main,
    Joined,
    Fallback,
    Filter,
    /// It says from which rows a field is taken.
    Condition,
    Role(Role),
}

/// Every row of a table that is not empty is counted in exactly one of these.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct RowAccount {
    /// Read as records, right or wrong.
    pub records: u64,
    /// Rows of headings.
    pub headings: u64,
    /// Titles above the first heading.
    pub titles: u64,
    /// Totals, and other rows that a warning names.
    pub passed_over: u64,
    /// Not among the rows to keep.
    pub left_out: u64,
}

/// The rows under a further heading, or on a further sheet.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FurtherBlock {
    /// The sheet, of a workbook.
    pub sheet: Option<String>,
    /// The name of its table: that of its sheet, or of its file without the extension.
    pub table: String,
    /// Where it starts.
    pub row: u32,
    /// Its own columns.
    pub columns: Vec<Column>,
}

impl Column {
    /// Whether a value of this column, which is no restricted field, may be contact data all the same.
    pub(crate) fn may_hold_contact(&self, value: &str) -> bool {
        let heading = words(&self.heading);
        let is_needed = matches!(self.usage, Usage::Filter | Usage::Role(_))
            || Words::Status.are_in(&heading)
            || Words::Key.are_in(&heading);
        !value.trim().is_empty()
            && (Words::Personal.are_within(&heading)
                || (may_be_contact(value) && (!is_needed || value.contains(['+', '@']))))
    }

    /// Whether it has no content, or is headed as `listv` heads its field.
    pub(crate) fn goes_without_saying(&self) -> bool {
        match self.field {
            Some(field) => {
                (!field.is_further() && crate::record::Layout::cm10().heads(field, &self.heading))
                    || (field.is_further() && self.heading.starts_with(field.number()))
                    || (self.heading.is_empty() && self.sample.is_none())
            }
            None => self.heading.is_empty() && self.sample.is_none(),
        }
    }
}

impl Source {
    pub(crate) fn new(file: String) -> Self {
        Self {
            file,
            form: Form::default().name(),
            ..Self::default()
        }
    }

    pub(crate) fn notice(&mut self, notice: Message) {
        if !self.noticed.contains(&notice) {
            self.notices.push(notice.to_string());
            self.noticed.push(notice);
        }
    }

    pub(super) fn doubt(&mut self, kind: DoubtKind, message: Message) {
        let doubt = Doubt { kind, message };
        if !self.doubts.contains(&doubt) {
            self.warnings.push(doubt.message.to_string());
            self.doubts.push(doubt);
        }
    }

    /// Adds a question that must be answered.
    pub(crate) fn ask(&mut self, topic: Topic, message: Message) {
        self.offer(topic, message, true);
    }

    pub(crate) fn offer(&mut self, topic: Topic, message: Message, is_open: bool) {
        self.questions.push(Question {
            table: self.table.name.clone(),
            topic,
            message,
            is_open,
        });
    }

    /// Its `form`.
    pub fn form(&self) -> Form {
        self.kind
    }

    pub(super) fn set_form(&mut self, form: Form) {
        self.kind = form;
        self.form = form.name();
    }
    /// Which column became which field, which were left out, the notices and the warnings, as sentences.
    pub fn remarks(&self) -> Vec<String> {
        self.messages().into_iter().map(String::from).collect()
    }

    /// [`Source::remarks`] as values.
    pub fn messages(&self) -> Vec<Message> {
        let label =
            |column: &Column| format!("{} `{}`", column.letter, shortened(&column.heading, 50));
        let named = || {
            self.columns
                .iter()
                .filter(|column| !column.goes_without_saying())
        };
        let used: Vec<Message> = named()
            .filter_map(|column| {
                Some(say!(
                    column_is_field,
                    column = label(column),
                    field = column.field?
                ))
            })
            .collect();
        let unused: Vec<String> = named()
            .filter(|column| column.field.is_none())
            .map(label)
            .collect();
        let used = (!used.is_empty()).then(|| say!(columns_used, list = joined(used, ", ")));
        let unused =
            (!unused.is_empty()).then(|| say!(columns_left_out, list = joined(unused, ", ")));
        used.into_iter()
            .chain(unused)
            .chain(self.notes())
            .chain(self.doubts.iter().map(|doubt| doubt.message.clone()))
            .collect()
    }

    /// The sheets, the account of the rows, and the notices.
    pub(crate) fn notes(&self) -> Vec<Message> {
        let sheets = self
            .parts
            .iter()
            .filter(|part| part.is_sheet)
            .map(|part| say!(sheet_is_read, sheet = part.name));
        let account = self.rows.iter().map(|rows| {
            let others = [
                (rows.headings, say!(rows_of_headings, count = rows.headings)),
                (rows.titles, say!(rows_of_titles, count = rows.titles)),
                (
                    rows.passed_over,
                    say!(rows_passed_over_count, count = rows.passed_over),
                ),
                (
                    rows.left_out,
                    say!(rows_left_out_count, count = rows.left_out),
                ),
            ];
            let total = rows.records + others.iter().map(|(count, _)| count).sum::<u64>();
            let records = say!(rows_of_records, count = rows.records);
            let parts = [records].into_iter().chain(
                others
                    .into_iter()
                    .filter(|(count, _)| *count > 0)
                    .map(|(_, words)| words),
            );
            say!(row_account, total, parts = all_of(parts))
        });
        sheets
            .chain(account)
            .chain(self.noticed.iter().cloned())
            .collect()
    }

    /// The fields that a line has no column for. Only a table lacks any.
    pub(crate) fn lacking(&self, line: u32) -> FieldSet {
        let later = self.coverage.partition_point(|(first, _)| *first <= line);
        later.checked_sub(1).map_or(FieldSet::EMPTY, |block| {
            self.layout.present() - self.coverage[block].1
        })
    }

    /// `line 14`, or `row 3 of the sheet Fleet` where several are read.
    pub(crate) fn place(&self, line: u32) -> Message {
        let unit = match self.kind {
            Form::Notifications => Unit::Line,
            Form::Table => Unit::Row,
            Form::Json => Unit::Record,
        };
        place_in(&self.parts, unit, line)
    }

    /// The fields that some block has a column for.
    pub(crate) fn ever_covered(&self) -> FieldSet {
        self.coverage
            .iter()
            .fold(FieldSet::EMPTY, |fields, (_, covered)| fields | *covered)
    }

    /// The fields that some line could not have a value in.
    pub(crate) fn uncovered(&self) -> FieldSet {
        self.coverage
            .iter()
            .fold(FieldSet::EMPTY, |fields, (_, covered)| {
                fields | (self.layout.present() - *covered)
            })
    }

    pub(crate) fn first_doubt(&self, kind: DoubtKind) -> Option<&Message> {
        self.doubts
            .iter()
            .find(|doubt| doubt.kind == kind)
            .map(|doubt| &doubt.message)
    }
}
