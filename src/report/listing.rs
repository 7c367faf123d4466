//! An edition to read, as List V prints it. Its CSV and JSON are the records themselves.

use std::io::Write;

use super::column::ReportColumn;
use super::document::{Document, Section, Tone};
use super::render::Render;
use super::tabular::{add_section, add_summary};
use crate::edition::Listing;
use crate::error::Result;
use crate::output::RecordForm;
use crate::output::sheet::Sheets;
use crate::record::Field;
use crate::say;

impl Render for Listing<'_> {
    fn document(&self) -> Document<'_> {
        let layout = &self.edition.layout;
        let fields: Vec<Field> = layout
            .in_numeric_order()
            .skip(1)
            .filter(|field| !(self.is_public && layout.restricted().contains(*field)))
            .collect();
        let headers = fields.iter().map(|&field| layout.title(field));
        let columns: Vec<_> = headers.map(ReportColumn::from_data).collect();
        let stations = Section::new(
            "ship_stations",
            "Ship stations",
            &columns,
            self.len(),
            move |index| {
                let record = self.record(index);
                fields
                    .iter()
                    .map(|&field| {
                        if field == Field::NAME {
                            self.printed_name(index)
                        } else {
                            record.get(field).into()
                        }
                    })
                    .collect()
            },
        );
        let verdict = say!(
            listing_verdict,
            stations = self.len(),
            is_public = self.is_public
        );
        let mut document = Document::new(
            say!(list_ship_stations, file = self.edition.source.file),
            Tone::Plain,
            verdict,
        )
        .with(stations);
        if !self.edition.unreadable.is_empty() {
            document
                .warnings
                .push(say!(not_listed, lines = self.edition.unreadable.len()).into());
        }
        document
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        self.write_records(RecordForm::Json, out).map(drop)
    }

    fn csv(&self, out: &mut dyn Write) -> Result<()> {
        self.write_records(RecordForm::Csv, out).map(drop)
    }

    fn workbook(&self, out: &mut dyn Write) -> Result<()> {
        let mut sheets = Sheets::new()?;
        let document = self.document();
        add_section(&mut sheets, &document.sections[0])?;
        add_summary(&mut sheets, &document)?;
        sheets.save(out)
    }
}
