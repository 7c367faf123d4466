//! How an input was read: a small table of its columns, the account of its rows, and the doubts.
use std::io::Write;

use super::column;
use super::document::{Document, Section, Tone, blank, row};
use super::render::Render;
use crate::input::choice::Role;
use crate::input::source::Usage;
use crate::input::{Column, Source};
use crate::json::write_json;
use crate::message::{Message, joined};
use crate::record::Layout;
use crate::text::shortened;
use crate::{Result, say};

fn usage(column: &Column, layout: &Layout) -> Message {
    let field = column
        .field
        .map(|field| layout.title(field))
        .unwrap_or_default();
    match column.usage {
        Usage::Main => say!(verbatim, text = field),
        Usage::Joined => say!(column_joined, field),
        Usage::Fallback => say!(column_fallback, field),
        Usage::Filter => say!(column_filter),
        Usage::Condition => say!(column_condition),
        Usage::Role(role) => role.words(),
        Usage::LeftOut => say!(column_left_out),
    }
}

impl Role {
    pub(crate) fn words(self) -> Message {
        match self {
            Self::Key => say!(column_is_key),
            Self::Order => say!(column_is_order),
            Self::ValidFrom => say!(column_is_valid_from),
            Self::ValidUntil => say!(column_is_valid_until),
        }
    }
}

impl Source {
    pub(super) fn has_several_files(&self) -> bool {
        self.parts.len() > 1 && self.parts.iter().any(|part| !part.is_sheet)
    }

    /// One for each block of a table.
    pub(super) fn column_sections(&self) -> Vec<Section<'_>> {
        const MOST_LEFT_OUT: usize = 100;
        let further = self.further_blocks.iter().map(|block| {
            let starts_table = |table: &Source| {
                table.table.name == block.table && table.table.first_row == block.row
            };
            if self.has_several_files() && self.tables.iter().any(starts_table) {
                return (say!(columns_of, file = block.table), &block.columns);
            }
            let place = [
                block.sheet.as_ref().map(|sheet| say!(sheet_named, sheet)),
                Some(say!(row_number, number = block.row)),
            ];
            (
                say!(
                    columns_from,
                    file = if self.has_several_files() {
                        &block.table
                    } else {
                        &self.file
                    },
                    place = joined(place.into_iter().flatten(), ", ")
                ),
                &block.columns,
            )
        });
        let first = self
            .tables
            .first()
            .filter(|_| self.has_several_files())
            .map_or(&self.file, |table| &table.table.name);
        let blocks = [(say!(columns_of, file = first), &self.columns)]
            .into_iter()
            .chain(further);
        let section = |(title, columns): (Message, &'_ Vec<Column>)| {
            let listed = columns.iter().filter(|column| {
                !column.goes_without_saying()
                    && (column.sample.is_some() || column.usage != Usage::LeftOut)
            });
            let (used, left_out): (Vec<&Column>, Vec<&Column>) =
                listed.partition(|column| column.usage != Usage::LeftOut);
            let more = left_out.len().saturating_sub(MOST_LEFT_OUT);
            let cells = |column: &Column| {
                row![
                    format!("{} {}", column.letter, shortened(&column.heading, 40)),
                    blank(&column.sample),
                    usage(column, &self.layout)
                ]
            };
            let mut rows: Vec<Vec<String>> = used
                .into_iter()
                .chain(left_out.into_iter().take(MOST_LEFT_OUT))
                .map(cells)
                .collect();
            rows.extend(
                (more > 0).then(|| row![say!(count_more, more), "", say!(column_left_out)]),
            );
            Section::of(
                "columns",
                title,
                &[column::COLUMN, column::SAMPLE, column::FIELD],
                rows,
                Vec::clone,
            )
            .totals()
        };
        blocks.map(section).collect()
    }

    /// Adds all this to the report of a job that has no findings to say it in.
    pub(super) fn describe_in<'a>(&'a self, document: &mut Document<'a>) {
        let about = |cause: &Message| {
            if self.has_several_files() {
                cause.to_string()
            } else {
                say!(about, name = self.file, cause).to_string()
            }
        };
        document.sections.splice(0..0, self.column_sections());
        document.notes.extend(self.notes().iter().map(about));
        document
            .warnings
            .extend(self.doubts.iter().map(|doubt| about(&doubt.message)));
    }
}

impl Render for Source {
    fn document(&self) -> Document<'_> {
        let mut document = Document::new(&self.file, Tone::Plain, "");
        self.describe_in(&mut document);
        document
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }
}
