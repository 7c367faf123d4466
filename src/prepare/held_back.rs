//! Writes the rows that are held back, to be corrected and prepared again.
use std::io::Write;

use super::result::{HeldRow, Prepared};
use super::row::{Hold, Row, Status};
use crate::edition::Edition;
use crate::input::Source;
use crate::input::choice::same_heading;
use crate::input::observation::Observation;
use crate::input::returned::{HELD_BACK_HEADING, KEY_HEADING, UNKNOWN_CELL};
use crate::message::in_every_language;
use crate::output::RecordForm;
use crate::output::to_correct::{RowToCorrect, with_markers, write_to_correct};
use crate::record::{Field, FieldSet, Record};
use crate::text::on_one_line;
use crate::{Result, say};

pub(crate) fn is_held_back_file(source: &Source) -> bool {
    source.columns.iter().any(|column| {
        in_every_language(HELD_BACK_HEADING).any(|own| same_heading(&column.heading, own))
    })
}

/// Whether its status, its dates or its other rows hold it back.
pub(super) fn needs_word(row: &Row) -> bool {
    let notes = row.notes();
    row.status == Status::Hidden
        || matches!(
            notes.hold,
            Some(Hold::NotInTable(_) | Hold::UnreadableRow(_) | Hold::CutOff(_))
        )
        || notes
            .observations
            .iter()
            .any(|observation| matches!(observation, Observation::OddCell { field: None, .. }))
}

/// A row as a person is to correct it: its record, or else its text.
pub(super) fn content(
    row: &Row,
    source: &Source,
    list: &Edition,
) -> Result<Record<'static>, String> {
    if let Some(text) = &row.notes().unsplit {
        return Err(text.clone());
    }
    let mut record = row.record().into_owned();
    // The file gets a column that other rows have, and an empty cell there would erase this ship's value.
    if let Some(station) = row.station {
        let fields = (row.silent - row.omitted_fields()) & (source.ever_covered() | Field::AREA);
        record = record.completed_from(&list.record(station), fields);
    }
    for (field, value) in &row.notes().omitted {
        record = record.with(*field, value);
    }
    for (field, _) in &row.notes().conflicts {
        record = record.with(*field, UNKNOWN_CELL);
    }
    Ok(with_markers(&record, &row.notes().observations))
}

impl Prepared {
    /// Writes the rows that are held back with their reasons, as a workbook if `form` is that, and else as CSV.
    /// It has only the export's own fields, so that the others still keep their listed values, and then its other columns.
    pub fn write_held_back(&self, form: RecordForm, out: &mut dyn Write) -> Result<()> {
        let layout = &self.settings.layout;
        let records = self
            .held_back
            .iter()
            .filter_map(|row| row.content.as_ref().ok());
        let filled = records.fold(FieldSet::EMPTY, |fields, record| fields | record.filled());
        let lacking = self.source.uncovered() - filled;
        let has_keys = self.held_back.iter().any(|row| row.key.is_some());
        let fields: Vec<Field> = layout
            .fields()
            .filter(|&field| !lacking.contains(field))
            .collect();
        let cells = |row: &HeldRow| {
            let mut cells: Vec<String> = match &row.content {
                Ok(record) => fields
                    .iter()
                    .map(|&field| record.get(field).into())
                    .collect(),
                Err(text) => vec![on_one_line(text)],
            };
            cells.resize(fields.len(), String::new());
            let mut reasons = row.reasons.clone();
            if row.needs_word && row.content.is_ok() {
                cells[0] = "?".into();
                reasons.push(say!(write_a_if_current).into());
            } else if row.ship.name.is_empty() && has_keys {
                reasons.push(say!(correct_in_export).into());
            }
            cells.extend(has_keys.then(|| row.key.as_deref().unwrap_or_default().into()));
            let reasons = say!(
                about,
                name = self.source.place(row.line),
                cause = reasons.join("; ")
            )
            .into();
            (
                &self.source,
                RowToCorrect {
                    values: cells,
                    reasons,
                    line: row.line,
                },
            )
        };
        let headings = fields
            .iter()
            .map(|&field| form.heading(field, layout))
            .chain(has_keys.then(|| form.term(KEY_HEADING)))
            .chain([form.term(HELD_BACK_HEADING)]);
        write_to_correct(
            headings.collect(),
            std::slice::from_ref(&self.source),
            self.held_back.iter().map(cells),
            form,
            out,
        )
    }
}
