//! How an input was read, as a kept receipt stores it.

use serde::{Deserialize, Serialize};

use super::choice::{ColumnName, Role};
use super::observation::DoubtKind;
use super::source::{Column, Form, FurtherBlock, RowAccount, Source, Usage};
use super::unit::Part;
use crate::message::KeptMessage;
use crate::record::{Field, Layout};

const USAGES: [(&str, Usage); 10] = [
    ("left-out", Usage::LeftOut),
    ("main", Usage::Main),
    ("joined", Usage::Joined),
    ("fallback", Usage::Fallback),
    ("filter", Usage::Filter),
    ("condition", Usage::Condition),
    ("key", Usage::Role(Role::Key)),
    ("order", Usage::Role(Role::Order)),
    ("valid-from", Usage::Role(Role::ValidFrom)),
    ("valid-until", Usage::Role(Role::ValidUntil)),
];

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptSource {
    #[serde(rename = "file")]
    file: String,
    #[serde(rename = "form")]
    form: String,
    #[serde(rename = "sheet")]
    sheet: Option<String>,
    #[serde(rename = "columns")]
    pub columns: Vec<KeptColumn>,
    #[serde(rename = "further_blocks")]
    pub further_blocks: Vec<KeptBlock>,
    #[serde(rename = "notices")]
    pub notices: Vec<KeptMessage>,
    #[serde(rename = "warnings")]
    pub warnings: Vec<KeptMessage>,
    /// Records, headings, titles, passed over and left out.
    #[serde(rename = "rows")]
    rows: Option<[u64; 5]>,
    /// Each table's name, the lines before it, whether it is a sheet, and its first row.
    #[serde(rename = "tables")]
    tables: Vec<(String, u32, bool, u32)>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptColumn {
    #[serde(rename = "letter")]
    letter: String,
    #[serde(rename = "heading")]
    pub heading: String,
    #[serde(rename = "field")]
    field: Option<String>,
    #[serde(rename = "sample")]
    pub sample: Option<String>,
    #[serde(rename = "usage")]
    usage: String,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct KeptBlock {
    #[serde(rename = "sheet")]
    sheet: Option<String>,
    #[serde(rename = "table")]
    table: String,
    #[serde(rename = "row")]
    row: u32,
    #[serde(rename = "columns")]
    pub columns: Vec<KeptColumn>,
}

fn kept(columns: &[Column]) -> Vec<KeptColumn> {
    let keep = |column: &Column| KeptColumn {
        letter: column.letter.clone(),
        heading: column.heading.clone(),
        field: column.field.map(|field| field.number().into()),
        sample: column.sample.clone(),
        usage: USAGES
            .iter()
            .find(|known| known.1 == column.usage)
            .map_or("", |known| known.0)
            .into(),
    };
    columns.iter().map(keep).collect()
}

fn restored(columns: Vec<KeptColumn>) -> Vec<Column> {
    let restore = |KeptColumn {
                       letter,
                       heading,
                       field,
                       sample,
                       usage,
                   }| Column {
        letter,
        heading,
        field: field.as_deref().and_then(Field::numbered),
        sample,
        name: ColumnName::Shared(String::new()),
        usage: USAGES
            .iter()
            .find(|known| known.0 == usage)
            .map(|known| known.1)
            .unwrap_or_default(),
        examples: Vec::new(),
    };
    columns.into_iter().map(restore).collect()
}

impl Source {
    /// Words its notices and warnings anew, in the voice that is being spoken.
    pub(crate) fn reword(&mut self) {
        self.notices = self.noticed.iter().map(ToString::to_string).collect();
        self.warnings = self
            .doubts
            .iter()
            .map(|doubt| doubt.message.to_string())
            .collect();
    }
}

impl KeptSource {
    pub fn of(source: &Source) -> Self {
        let block = |block: &FurtherBlock| KeptBlock {
            sheet: block.sheet.clone(),
            table: block.table.clone(),
            row: block.row,
            columns: kept(&block.columns),
        };
        let table = |(part, table): (&Part, &Source)| {
            (
                part.name.to_string(),
                part.before,
                part.is_sheet,
                table.table.first_row,
            )
        };
        Self {
            file: source.file.clone(),
            form: source.form.into(),
            sheet: source.sheet.clone(),
            columns: kept(&source.columns),
            further_blocks: source.further_blocks.iter().map(block).collect(),
            notices: source.noticed.iter().map(KeptMessage::of).collect(),
            warnings: source
                .doubts
                .iter()
                .map(|doubt| KeptMessage::of(&doubt.message))
                .collect(),
            rows: source.rows.as_ref().map(|rows| {
                [
                    rows.records,
                    rows.headings,
                    rows.titles,
                    rows.passed_over,
                    rows.left_out,
                ]
            }),
            tables: source.parts.iter().zip(&source.tables).map(table).collect(),
        }
    }

    pub fn restore(self, layout: &Layout) -> Source {
        let mut source = Source::new(self.file);
        source.set_form(Form::named(&self.form).unwrap_or_default());
        source.layout = layout.clone();
        source.sheet = self.sheet;
        source.columns = restored(self.columns);
        source
            .further_blocks
            .extend(self.further_blocks.into_iter().map(
                |KeptBlock {
                     sheet,
                     table,
                     row,
                     columns,
                 }| FurtherBlock {
                    sheet,
                    table,
                    row,
                    columns: restored(columns),
                },
            ));
        self.notices
            .iter()
            .for_each(|notice| source.notice(notice.message()));
        self.warnings
            .iter()
            .for_each(|warning| source.doubt(DoubtKind::Rows, warning.message()));
        source.rows =
            self.rows.map(
                |[records, headings, titles, passed_over, left_out]| RowAccount {
                    records,
                    headings,
                    titles,
                    passed_over,
                    left_out,
                },
            );
        for (name, before, is_sheet, first_row) in self.tables {
            let mut table = Source::default();
            source.parts.push(Part {
                before,
                name: name.as_str().into(),
                is_sheet,
            });
            (table.table.name, table.table.first_row) = (name, first_row);
            source.tables.push(table);
        }
        source
    }
}
