//! Writes records, in any form that can be read back.

use std::io::Write;
use std::str::FromStr;

use serde::Serialize;

use super::csv_rows::{csv_writer, write_csv_row};
use super::sheet::{self, Sheets};
use crate::error::{Result, refuse};
use crate::input::{RECORDS_SHEET, Source};
use crate::message::{Message, all_of};
use crate::record::write::needs_no_quotes;
use crate::record::{FieldSet, Layout, Record};
use crate::say;
use crate::text::on_one_line;

/// A form in which records are written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum RecordForm {
    /// The layout's fields with `;` between them, and CRLF.
    #[default]
    Notifications,
    /// With a heading row. A `'` guards each value that a spreadsheet would run.
    Csv,
    /// `{"records": [{"AC": "A", "1": …}]}`.
    Json,
    /// Every value as text.
    Xlsx,
}

impl FromStr for RecordForm {
    type Err = crate::Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(match name.to_ascii_lowercase().as_str() {
            "notifications" => Self::Notifications,
            "csv" => Self::Csv,
            "json" => Self::Json,
            "xlsx" => Self::Xlsx,
            _ => refuse!(records_written_notifications_csv),
        })
    }
}

/// What became of the records that were to be written.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Written {
    /// How many were written.
    pub records: u64,
    /// How many were not, because the form cannot hold them.
    pub left_out: u64,
    /// What a person should be told.
    pub remarks: Vec<String>,
    /// How the input was read, where the remarks start with that.
    #[serde(skip)]
    pub source: Option<Source>,
}

/// A count of lines, with the first few of them.
#[derive(Default)]
struct SomeLines(u64, Vec<Message>);

impl SomeLines {
    fn add(&mut self, line: u64) {
        self.0 += 1;
        if self.1.len() < 5 {
            self.1.push(say!(verbatim, text = line.to_string()));
        }
    }

    fn remark(mut self, what: Message) -> Option<String> {
        let more = self.0 - self.1.len() as u64;
        self.1.extend((more > 0).then(|| say!(count_more, more)));
        (self.0 > 0).then(|| {
            say!(
                records_of_output,
                what,
                records = self.0,
                lines = all_of(self.1)
            )
            .into()
        })
    }
}

enum Target<'a> {
    Notifications(&'a mut dyn Write),
    Csv(Box<csv::Writer<&'a mut dyn Write>>),
    Json(&'a mut dyn Write),
    Xlsx(Box<Sheets>, &'a mut dyn Write),
}

pub(crate) struct RecordWriter<'a> {
    target: Target<'a>,
    layout: Layout,
    records: u64,
    respelt: SomeLines,
    not_ascii: SomeLines,
    unsplit: SomeLines,
}

impl<'a> RecordWriter<'a> {
    pub fn new(form: RecordForm, layout: &Layout, out: &'a mut dyn Write) -> Result<Self> {
        let target = match form {
            RecordForm::Notifications => Target::Notifications(out),
            RecordForm::Csv => {
                let mut writer = csv_writer(out);
                write_csv_row(
                    &mut writer,
                    layout.fields().map(|field| layout.heading(field)),
                )?;
                Target::Csv(Box::new(writer))
            }
            RecordForm::Json => {
                out.write_all(b"{\"records\": [")?;
                Target::Json(out)
            }
            RecordForm::Xlsx => {
                let mut sheets = Sheets::new()?;
                sheets.start(RECORDS_SHEET, sheet::record_columns(layout))?;
                Target::Xlsx(Box::new(sheets), out)
            }
        };
        Ok(Self {
            target,
            layout: layout.clone(),
            records: 0,
            respelt: SomeLines::default(),
            not_ascii: SomeLines::default(),
            unsplit: SomeLines::default(),
        })
    }

    pub fn record(&mut self, record: &Record) -> Result<()> {
        self.records += 1;
        match &mut self.target {
            Target::Notifications(_) => match record.unwritable() {
                FieldSet::EMPTY => self.notification(&self.layout.notification(record)),
                fields => {
                    self.respelt.add(self.records);
                    let record = fields.iter().fold(record.clone(), |record, field| {
                        record.with(field, &on_one_line(record.get(field)).replace(';', ","))
                    });
                    self.notification(&self.layout.notification(&record))
                }
            },
            Target::Csv(writer) => write_csv_row(writer, self.layout.values(record)),
            Target::Json(_) => self.json(record),
            Target::Xlsx(sheets, _) => sheets.row(self.layout.values(record)),
        }
    }

    /// Writes a line of the layout. A plain one need not be split to become a notification.
    pub fn line(&mut self, text: &str) -> Result<()> {
        if matches!(self.target, Target::Notifications(_))
            && needs_no_quotes(text, self.layout.width())
            && memchr::memchr2(b'\n', b'\r', text.as_bytes()).is_none()
        {
            self.records += 1;
            return self.notification(text);
        }
        match self.layout.parse(text) {
            Some(record) => self.record(&record),
            None => self.unsplit(text),
        }
    }

    /// Copies a line that cannot be split. In a table it goes whole into the first cell.
    pub fn unsplit(&mut self, text: &str) -> Result<()> {
        text.split(['\r', '\n'])
            .filter(|line| !line.is_empty())
            .try_for_each(|line| self.unsplit_line(line))
    }

    fn unsplit_line(&mut self, line: &str) -> Result<()> {
        self.records += 1;
        self.unsplit.add(self.records);
        let cells = std::iter::once(line).chain(std::iter::repeat_n("", self.layout.width() - 1));
        match &mut self.target {
            Target::Notifications(_) => self.notification(line),
            Target::Csv(writer) => write_csv_row(writer, cells),
            Target::Json(_) => self.json(&serde_json::json!({ "unsplit": line })),
            Target::Xlsx(sheets, _) => sheets.row(cells),
        }
    }

    fn notification(&mut self, line: &str) -> Result<()> {
        if !line.is_ascii() {
            self.not_ascii.add(self.records);
        }
        if let Target::Notifications(out) = &mut self.target {
            out.write_all(line.as_bytes())?;
            out.write_all(b"\r\n")?;
        }
        Ok(())
    }

    fn json(&mut self, value: &impl Serialize) -> Result<()> {
        if let Target::Json(out) = &mut self.target {
            out.write_all(if self.records == 1 { b"\n" } else { b",\n" })?;
            crate::json::write(out, value)?;
        }
        Ok(())
    }

    pub fn finish(self) -> Result<Written> {
        match self.target {
            Target::Notifications(_) => {}
            Target::Csv(mut writer) => writer.flush()?,
            Target::Json(out) => out.write_all(b"\n]}\n")?,
            Target::Xlsx(sheets, out) => sheets.save(out)?,
        }
        let remarks = [
            self.respelt.remark(say!(values_respelt)),
            self.not_ascii.remark(say!(characters_not_ascii_kept)),
            self.unsplit.remark(say!(lines_cannot_split_into)),
        ];
        Ok(Written {
            records: self.records,
            left_out: 0,
            source: None,
            remarks: remarks.into_iter().flatten().collect(),
        })
    }
}
