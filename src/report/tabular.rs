//! A document as CSV or as a workbook.

use std::io::Write;

use super::document::{Document, Section};
use crate::error::Result;
use crate::output::sheet::{Sheets, Style};
use crate::output::{csv_writer, write_csv_row};
use crate::text::{printable, shortened};

/// One table. Where a report has several, their columns are merged and the first says which one a row is from.
pub(super) fn csv(document: &Document, out: &mut dyn Write) -> Result<()> {
    let sections: Vec<&Section> = document
        .sections
        .iter()
        .filter(|section| !section.is_totals)
        .collect();
    let mut names: Vec<&str> = Vec::new();
    for column in sections.iter().flat_map(|section| &section.columns) {
        if !names.contains(&&*column.csv_name) {
            names.push(&column.csv_name);
        }
    }
    let has_section_column = sections.len() > 1;
    let mut writer = csv_writer(out);
    let section_column = has_section_column.then_some("section");
    write_csv_row(&mut writer, section_column.iter().chain(&names))?;
    for section in &sections {
        let indexes: Vec<Option<usize>> = names
            .iter()
            .map(|name| section.columns.iter().position(|own| own.csv_name == *name))
            .collect();
        for row in (0..section.len).map(&section.row) {
            let section_name = has_section_column.then_some(section.name);
            let cells = indexes
                .iter()
                .map(|index| index.map_or("", |index| &row[index]));
            write_csv_row(
                &mut writer,
                section_name.into_iter().chain(cells).map(printable),
            )?;
        }
    }
    Ok(writer.flush()?)
}

pub(super) fn workbook(document: &Document, out: &mut dyn Write) -> Result<()> {
    let mut sheets = Sheets::new()?;
    add_summary(&mut sheets, document)?;
    document
        .filled_sections()
        .try_for_each(|section| add_section(&mut sheets, section))?;
    sheets.save(out)
}

pub(super) fn add_summary(sheets: &mut Sheets, document: &Document) -> Result<()> {
    sheets.start("Summary", vec![(document.title.clone(), 120)])?;
    let lines = [&document.verdict]
        .into_iter()
        .chain(&document.warnings)
        .chain(&document.notes);
    lines.into_iter().try_for_each(|line| {
        sheets
            .styled_row([(fitted(line), Style::Wrapped)])
            .map(drop)
    })
}

pub(super) fn add_section(sheets: &mut Sheets, section: &Section) -> Result<()> {
    let headings = section.headings();
    let sample: Vec<Vec<String>> = section.rows().take(200).collect();
    let width = |index: usize| {
        sample
            .iter()
            .map(|row| row[index].chars().count() * 6 / 5)
            .chain([headings[index].len()])
            .max()
            .unwrap_or(0)
    };
    sheets.start(
        &section.title,
        (0..section.columns.len())
            .map(|index| (headings[index].clone(), width(index).min(70) + 4))
            .collect(),
    )?;
    section
        .rows()
        .try_for_each(|row| sheets.row(row.iter().map(|cell| fitted(cell))))
}

/// A cell holds 32,767 characters. A report marks the cut; records are never cut, but refused.
pub(super) fn fitted(text: &str) -> std::borrow::Cow<'_, str> {
    shortened(text, 32_000)
}
