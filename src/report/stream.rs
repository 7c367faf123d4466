//! Writes findings as they are found, so that a million of them need no memory.

use std::io::Write;

use super::document::blank;
use super::format::Format;
use crate::check::{CheckReport, Finding};
use crate::error::Result;
use crate::json::write_json;
use crate::output::{csv_writer, write_csv_row};

const CSV_COLUMNS: [&str; 13] = [
    "file", "line", "field", "severity", "rule", "message", "help", "ship", "value", "fixable",
    "repaired", "sheet", "column",
];

/// A check's report in JSON or CSV, written one finding at a time. See [`Checker::on_finding`](crate::Checker::on_finding).
pub struct FindingStream<'a> {
    target: Target<'a>,
    is_started: bool,
}

enum Target<'a> {
    Json(&'a mut dyn Write, Vec<u8>),
    Csv(Box<csv::Writer<&'a mut dyn Write>>),
}

impl<'a> FindingStream<'a> {
    /// Whether a format can be streamed. The others group their findings.
    pub fn suits(format: Format) -> bool {
        matches!(format, Format::Json | Format::Csv)
    }

    /// A stream in CSV if `format` is that, and otherwise in JSON. Nothing is written before the first finding.
    pub fn new(format: Format, out: &'a mut dyn Write) -> Self {
        let target = if format == Format::Csv {
            Target::Csv(Box::new(csv_writer(out)))
        } else {
            Target::Json(out, Vec::new())
        };
        Self {
            target,
            is_started: false,
        }
    }

    fn start(&mut self) -> Result<()> {
        self.is_started = true;
        match &mut self.target {
            Target::Json(out, _) => Ok(out.write_all(b"{\"findings\":[")?),
            Target::Csv(writer) => write_csv_row(writer, CSV_COLUMNS),
        }
    }

    /// Writes a finding.
    pub fn push(&mut self, finding: &Finding) -> Result<()> {
        let is_first = !self.is_started;
        if is_first {
            self.start()?;
        }
        match &mut self.target {
            Target::Json(out, buffer) => {
                buffer.clear();
                buffer.extend_from_slice(if is_first { b"\n" } else { b",\n" });
                crate::json::write(&mut *buffer, finding)?;
                Ok(out.write_all(buffer)?)
            }
            Target::Csv(writer) => {
                let Finding {
                    file,
                    line,
                    field,
                    severity,
                    rule,
                    message,
                    help,
                    ship,
                    value,
                    fixable,
                    repaired,
                    sheet,
                    column,
                    ..
                } = finding;
                let [help, ship, value, repaired, column] = [help, ship, value, repaired, column]
                    .map(|text| text.as_deref().unwrap_or_default());
                let line = blank(line);
                let field = field.map_or("", |field| field.number());
                let fixable = if *fixable { "true" } else { "false" };
                let sheet = sheet.as_deref().unwrap_or_default();
                let cells = [
                    file,
                    line.as_str(),
                    field,
                    severity.name(),
                    rule.name,
                    message,
                    help,
                    ship,
                    value,
                    fixable,
                    repaired,
                    sheet,
                    column,
                ];
                write_csv_row(writer, cells.map(crate::text::printable))
            }
        }
    }

    /// Writes the findings that `report` has kept, and in JSON the rest of it.
    pub fn finish(mut self, report: &CheckReport) -> Result<()> {
        report
            .findings
            .iter()
            .try_for_each(|finding| self.push(finding))?;
        if !self.is_started {
            self.start()?;
        }
        match self.target {
            Target::Json(out, _) => {
                let mut rest = Vec::new();
                write_json(report, &mut rest)?;
                out.write_all(b"\n],\n")?;
                // The object is already open.
                Ok(out.write_all(&rest[1..])?)
            }
            Target::Csv(mut writer) => Ok(writer.flush()?),
        }
    }
}
