//! A check as a workbook: the user's rows with faulty cells coloured and explained, to correct and read back.

use std::io::Write;

use rust_xlsxwriter::Note;

use super::column;
use super::document::{Section, blank, row, with_quotes};
use super::tabular::{add_section, add_summary, fitted};
use crate::check::{CheckReport, Finding, KeptRow};
use crate::error::Result;
use crate::input::RECORDS_SHEET;
use crate::input::observation::Observation;
use crate::input::returned::FINDINGS_HEADING;
use crate::message::translated;
use crate::output::sheet::{Sheets, Style, record_columns};
use crate::output::to_correct::{OtherColumns, in_cell, with_markers};
use crate::record::{Field, FieldSet, Record};
use crate::rules::Severity;
use crate::rules::value::WITHHELD;
use crate::say;

/// Spreadsheet programs crawl with more. The last column explains every row all the same.
const MOST_CELL_NOTES: usize = 2000;

pub(super) fn write(report: &CheckReport, out: &mut dyn Write) -> Result<()> {
    let mut sheets = Sheets::new()?;
    let mut overview = report.overview();
    if !report.rows.is_empty() {
        let layout = &report.settings.layout;
        let fields = shown_fields(report);
        let others = OtherColumns::of(&report.sources);
        let columns = layout
            .fields()
            .zip(record_columns(layout))
            .filter(|(field, _)| fields.contains(field));
        sheets.start(
            RECORDS_SHEET,
            columns
                .map(|(_, column)| column)
                .chain([(translated(FINDINGS_HEADING).into(), 120)])
                .chain(others.headings().map(|heading| (heading, 24)))
                .collect(),
        )?;
        let mut notes_left = MOST_CELL_NOTES;
        let mut has_withheld = false;
        for row in &report.rows {
            has_withheld |= add_row(&mut sheets, report, &fields, &others, row, &mut notes_left)?;
        }
        if has_withheld {
            overview
                .warnings
                .push(say!(contact_data_withheld, mark = WITHHELD).to_string());
        }
    }
    add_summary(&mut sheets, &overview)?;
    let columns = [
        column::FILE,
        column::PLACE,
        column::SHIP,
        column::FIELD,
        column::SEVERITY,
        column::RULE,
        column::FINDING,
    ];
    let findings = Section::of(
        "findings",
        "Findings",
        &columns,
        &report.findings,
        |finding| {
            row![
                finding.file,
                finding.place(),
                blank(&finding.ship),
                blank(&finding.field),
                finding.severity,
                finding.rule.name,
                explanation(finding)
            ]
        },
    );
    [&findings]
        .into_iter()
        .chain(overview.filled_sections())
        .try_for_each(|section| add_section(&mut sheets, section))?;
    sheets.save(out)
}

/// Not those that a table has no column for: read back, their empty cells would erase the listed values.
fn shown_fields(report: &CheckReport) -> Vec<Field> {
    let layout = &report.settings.layout;
    let faulty: FieldSet = report
        .findings
        .iter()
        .filter_map(|finding| finding.field)
        .collect();
    let needed = faulty | layout.mandatory() | Field::CALL_SIGN | Field::MMSI;
    let is_lacking = |field: Field| {
        report.sources.iter().all(|source| {
            source.uncovered().contains(field) && !source.ever_covered().contains(field)
        })
    };
    // A column of flags may fill field 8 too.
    let has_area = || {
        report
            .rows
            .iter()
            .flat_map(|row| &row.text)
            .filter_map(|line| layout.parse(line))
            .any(|record| !record.get(Field::AREA).is_empty())
    };
    layout
        .fields()
        .filter(|&field| {
            needed.contains(field) || !is_lacking(field) || (field == Field::AREA && has_area())
        })
        .collect()
}

fn explanation(finding: &Finding) -> String {
    with_quotes(format!("{}. {}", finding.message, blank(&finding.advice())).trim_end())
}

/// Returns whether a value was withheld.
fn add_row(
    sheets: &mut Sheets,
    report: &CheckReport,
    fields: &[Field],
    others: &OtherColumns,
    row: &KeptRow,
    notes_left: &mut usize,
) -> Result<bool> {
    let findings = &report.findings[row.findings.clone()];
    // A fault of the whole record is shown in its first cell.
    let on = |field: Field| {
        findings
            .iter()
            .filter(move |finding| finding.field.unwrap_or(Field::ACTION) == field)
    };
    let layout = &report.settings.layout;
    let record = match &row.text {
        Ok(line) => with_markers(&layout.parse(line).unwrap_or_default(), &row.observations),
        Err(line) => Record::from_values([line]),
    };
    let is_misordered = layout.is_misordered(&record);
    let hidden = report.settings.withheld(&record) & record.filled();
    let is_hidden =
        |field: Field| hidden.contains(field) && (is_misordered || on(field).next().is_none());
    let mut notes = Vec::new();
    let cell = |field: Field| {
        let style = match on(field).map(|finding| finding.severity).max() {
            Some(Severity::Error) => Style::Error,
            Some(_) => Style::Warning,
            None => Style::Text,
        };
        (
            if is_hidden(field) {
                WITHHELD.into()
            } else {
                in_cell(record.get(field), &mut notes)
            },
            style,
        )
    };
    let labelled = |finding: &Finding| {
        format!(
            "{}: {}",
            finding
                .field
                .map_or(translated("Record").into(), |field| format!(
                    "{} {field}",
                    translated("Field")
                )),
            explanation(finding)
        )
    };
    let cells: Vec<_> = fields.iter().copied().map(cell).collect();
    let summary = findings
        .iter()
        .map(labelled)
        .chain(notes)
        .collect::<Vec<_>>()
        .join(" ");
    let other_cells = others
        .cells(&report.sources[row.input], row.line)
        .into_iter()
        .map(|cell| match cell {
            Some((column, value))
                if !report.settings.shows_restricted && column.may_hold_contact(&value) =>
            {
                WITHHELD.into()
            }
            cell => cell.map(|(_, value)| value).unwrap_or_default(),
        });
    let rest = [fitted(&summary)]
        .into_iter()
        .chain(other_cells)
        .map(|cell| (cell, Style::Text));
    let index = sheets.styled_row(cells.into_iter().chain(rest))?;
    if row.observations.contains(&Observation::Hidden) {
        sheets.sheet()?.set_row_hidden(index)?;
    }
    for (column, field) in (0..)
        .zip(fields.iter().copied())
        .filter(|&(_, field)| on(field).next().is_some())
        .take(*notes_left)
    {
        let note = Note::new(on(field).map(explanation).collect::<Vec<_>>().join("\n"))
            .add_author_prefix(false)
            .set_width(340)
            .set_height(110);
        sheets.sheet()?.insert_note(index, column, &note)?;
        *notes_left -= 1;
    }
    Ok(layout.fields().any(is_hidden) || record.get(Field::ACTION).ends_with(WITHHELD))
}
