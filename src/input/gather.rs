//! Makes one account of how an input was read from those of its tables.

use super::choice::same_headings;
use super::observation::DoubtKind;
use super::options::ReadOptions;
use super::question::Question;
use super::source::{Form, FurtherBlock, Source};
use super::words::{Words, words};
use crate::message::Message;
use crate::record::{Field, FieldSet};
use crate::say;

impl Source {
    pub(super) fn gather(&mut self) {
        let tables = std::mem::take(&mut self.tables);
        let notices = std::mem::take(&mut self.noticed);
        let doubts = std::mem::take(&mut self.doubts);
        self.notices.clear();
        self.warnings.clear();
        let joined = joined_fields(&tables);
        for (index, table) in tables.iter().enumerate() {
            self.add(table, index, tables.len() > 1, joined);
        }
        notices.into_iter().for_each(|notice| self.notice(notice));
        doubts
            .into_iter()
            .for_each(|doubt| self.doubt(doubt.kind, doubt.message));
        self.table.decided = match &tables[..] {
            [only] => ReadOptions {
                name: String::new(),
                sheets: self
                    .parts
                    .iter()
                    .filter(|part| part.is_sheet)
                    .map(|part| part.name.to_string())
                    .collect(),
                ..only.table.decided.clone()
            },
            _ => Self::options_by_table(&tables),
        };
        self.tables = tables;
    }

    /// The choices that were made, in an entry for each table.
    pub(crate) fn options_by_table(tables: &[Self]) -> ReadOptions {
        let entry = |table: &Self| ReadOptions {
            name: table.table.name.clone(),
            ..table.table.decided.clone()
        };
        ReadOptions {
            tables: tables.iter().map(entry).collect(),
            ..ReadOptions::default()
        }
    }

    fn add(&mut self, table: &Self, index: usize, is_among_several: bool, joined: FieldSet) {
        let part = self.parts[index].clone();
        let placed = |message: &Message| {
            if is_among_several {
                part.about(message.clone())
            } else {
                message.clone()
            }
        };
        if index == 0 || table.form() == Form::Table {
            self.set_form(table.form());
        }
        self.sheet = self.sheet.take().or(table.sheet.clone());
        let headings = |columns: &'_ [super::Column]| {
            columns
                .iter()
                .map(|column| column.heading.clone())
                .collect::<Vec<_>>()
        };
        let [own, theirs] = [headings(&self.columns), headings(&table.columns)];
        if index == 0 {
            self.columns.clone_from(&table.columns);
        } else if !part.is_sheet
            || theirs.iter().all(String::is_empty)
            || !same_headings(
                own.iter().map(String::as_str),
                theirs.iter().map(String::as_str),
            )
        {
            self.further_blocks
                .extend((!table.columns.is_empty()).then(|| FurtherBlock {
                    sheet: table.sheet.clone(),
                    table: table.table.name.clone(),
                    row: table.table.first_row,
                    columns: table.columns.clone(),
                }));
        }
        self.further_blocks.extend_from_slice(&table.further_blocks);
        table
            .noticed
            .iter()
            .for_each(|notice| self.notice(placed(notice)));
        table
            .doubts
            .iter()
            .filter(|doubt| !matches!(doubt.kind, DoubtKind::Unused(field) if table.table.is_keyed && joined.contains(field)))
            .for_each(|doubt| self.doubt(doubt.kind, placed(&doubt.message)));
        self.questions
            .extend(table.questions.iter().map(|question| Question {
                message: placed(&question.message),
                ..question.clone()
            }));
        self.passed_over.extend_from_slice(&table.passed_over);
        if table.coverage.is_empty() && is_among_several {
            self.coverage.push((part.before + 1, self.layout.present()));
        }
        self.coverage.extend_from_slice(&table.coverage);
        if let Some(rows) = &table.rows {
            let all = self.rows.get_or_insert_default();
            all.records += rows.records;
            all.headings += rows.headings;
            all.titles += rows.titles;
            all.passed_over += rows.passed_over;
            all.left_out += rows.left_out;
        }
    }

    /// Whether the status or the dates in a table say which ships are current. In a table of contacts or equipment
    /// they say only which of those are, since a ship is not gone when its last contact is.
    pub(crate) fn chooses_ships(&self, index: usize) -> bool {
        let table = &self.tables[index];
        let belongings = self.layout.restricted() | Field::INMARSAT | Field::EPIRB_ID;
        let has_only_belongings = |table: &Self| {
            let fields = table.ever_covered() - Field::ACTION;
            !fields.is_empty() && (fields - belongings).is_empty()
        };
        let is_filtered = |table: &Self| table.table.is_keyed && table.table.is_filtered;
        let name = words(&table.table.name);
        let is_told_elsewhere = self
            .tables
            .iter()
            .any(|other| is_filtered(other) && !has_only_belongings(other));
        let is_of_belongings =
            Words::Belonging.are_in(&name) || (is_told_elsewhere && !Words::Validity.are_in(&name));
        is_filtered(table) && !(has_only_belongings(table) && is_of_belongings)
    }

    /// What a ship needs and no table with a key has a column for.
    pub(super) fn lacking_in_joined_tables(&self, has_sender: bool) -> Vec<Message> {
        if !self.tables.iter().any(|table| table.table.is_keyed) {
            return Vec::new();
        }
        let covered = joined_fields(&self.tables);
        lacking_columns(|field| {
            !(covered.contains(field) || (has_sender && field == Field::ADMINISTRATION))
        })
    }
}

/// The fields that some table with a key has a column for.
fn joined_fields(tables: &[Source]) -> FieldSet {
    let joined = tables.iter().filter(|table| table.table.is_keyed);
    joined.fold(FieldSet::EMPTY, |fields, table| {
        fields | table.ever_covered()
    })
}

/// Asks for the columns without which no row can be a record.
pub(super) fn lacking_columns(is_missing: impl Fn(Field) -> bool) -> Vec<Message> {
    let missing = [
        is_missing(Field::NAME).then(|| say!(no_name_column)),
        (is_missing(Field::CALL_SIGN) && is_missing(Field::MMSI)).then(|| say!(no_identity_column)),
        is_missing(Field::ADMINISTRATION).then(|| say!(no_administration_column)),
    ];
    missing.into_iter().flatten().collect()
}
