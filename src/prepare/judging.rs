//! Repairs and judges one row by itself.

use std::sync::Arc;

use super::preparation::Preparation;
use super::result::RowOutcome;
use super::row::{Row, Status};
use super::usable::unusable_telephones;
use crate::edition::keys::administration;
use crate::input::observation::Observation;
use crate::input::telephone::TELEPHONES;
use crate::input::{Line, Origin};
use crate::record::{Action, Field, FieldSet, Record};
use crate::repair::line::repair_line;
use crate::repair::{Repaired, tidy};
use crate::rules::line::judge_line;
use crate::rules::{Faults, Repair, Settings};
use crate::sameness::Ship;

/// From which line on the rows have an origin: as it was read, and once its lines are written anew.
#[derive(Default)]
pub(super) struct Origins(Vec<(u32, Arc<Origin>, Origin)>);

impl Origins {
    fn at(&self, line: u32) -> &(u32, Arc<Origin>, Origin) {
        &self.0[self.0.partition_point(|(first, ..)| *first <= line) - 1]
    }

    pub fn rewritten(&self, line: u32) -> &Origin {
        &self.at(line).2
    }

    pub fn of(&self, row: &Row) -> &Origin {
        if row.notes().unsplit.is_some() {
            &self.at(row.line).1
        } else {
            self.rewritten(row.line)
        }
    }

    pub fn add(&mut self, line: u32, origin: &Arc<Origin>) {
        if self
            .0
            .last()
            .is_none_or(|(_, last, _)| !Arc::ptr_eq(last, origin))
        {
            self.0.push((line, origin.clone(), origin.rewritten()));
        }
    }
}

/// The faults of a record that is written anew.
pub(super) fn judge_anew(
    record: &Record,
    observations: &[Observation],
    origin: &Origin,
    faults: &mut Faults,
) {
    faults.clear();
    let text = &origin.layout.line(record);
    judge_line(
        Line {
            number: 0,
            text,
            start: 0,
            observations,
        },
        origin,
        faults,
    );
}

/// What the reader noticed no longer holds for values that were replaced.
fn forget(observations: &mut Vec<Observation>, fields: FieldSet) {
    observations.retain(|observation| match *observation {
        Observation::OddCell {
            field: Some(field), ..
        }
        | Observation::Untranslated(field)
        | Observation::Unusable(field)
        | Observation::Unended(Some(field)) => !fields.contains(field),
        Observation::NoImoNumber => !fields.contains(Field::SHIP_NUMBER),
        _ => true,
    });
}

pub(super) struct Judge<'a> {
    settings: &'a Settings,
    preparation: &'a Preparation,
    faults: Faults<'a>,
    pub repairs: Vec<Repaired>,
}

impl<'a> Judge<'a> {
    pub fn new(settings: &'a Settings, preparation: &'a Preparation) -> Self {
        Self {
            settings,
            preparation,
            faults: Faults::new(settings, false),
            repairs: Vec::new(),
        }
    }

    /// The row that a line makes, with all that a person has put in place of its values.
    /// `rewritten` is its origin once it is written anew.
    pub fn row(&mut self, line: Line, origin: &Origin, rewritten: &Origin) -> Row {
        let decided = self.preparation.decided(line.number);
        let known = self.repairs.len();
        let corrected = (!decided.corrections.is_empty())
            .then(|| self.take_corrected(line, rewritten, &decided.corrections));
        let mut row = corrected
            .flatten()
            .unwrap_or_else(|| self.take(line, origin, rewritten));
        if decided.is_left_out {
            row.status = Status::SetAside;
        }
        if decided.is_held_back {
            row.outcome = Some(RowOutcome::HeldBack);
            row.notes_mut().is_held_by_person = true;
        }
        if !decided.waived.is_empty() {
            row.notes_mut().waived.clone_from(&decided.waived);
        }
        self.repairs[known..]
            .iter_mut()
            .for_each(|repair| repair.line = Some(line.number));
        row.line = line.number;
        row.grace = line.grace();
        row
    }

    /// Gives a row another record, which differs in `fields`.
    pub fn again(&mut self, row: &mut Row, record: &Record, fields: FieldSet, rewritten: &Origin) {
        let mut observations = row.notes().observations.clone();
        forget(&mut observations, fields);
        let text = &self.settings.layout.line(record);
        let new = self.row(
            Line {
                number: row.line,
                text,
                start: 0,
                observations: &observations,
            },
            rewritten,
            rewritten,
        );
        if !row.notes().omitted.is_empty()
            || !new.notes().omitted.is_empty()
            || !row.notes().observations.is_empty()
        {
            row.silent = (row.silent - (row.omitted_fields() & fields)) | new.omitted_fields();
            let notes = row.notes_mut();
            notes.omitted.retain(|(field, _)| !fields.contains(*field));
            notes.omitted.extend_from_slice(&new.notes().omitted);
            let unusable = new.notes().observations.iter().filter(|observation| matches!(observation, Observation::Unusable(field) if fields.contains(*field)));
            observations.extend(unusable.cloned());
            notes.observations = observations;
        }
        if row.notes().hold.is_none() && row.status == Status::Current {
            row.outcome = new
                .outcome
                .or(new.has_errors.then_some(RowOutcome::HeldBack));
        }
        (row.has_faults, row.has_errors, row.broken) = (new.has_faults, new.has_errors, new.broken);
        row.set_record(&new.record());
    }

    fn take(&mut self, line: Line, origin: &Origin, rewritten: &Origin) -> Row {
        let has = |observation| line.observations.contains(&observation);
        let mut row = Row::default();
        if has(Observation::LeftOut) {
            row.status = Status::Withdrawn;
        } else if has(Observation::Hidden) {
            row.status = Status::Hidden;
        }
        let level = if self.preparation.decided(line.number).takes_guesses {
            Repair::Unsafe
        } else {
            self.preparation.level()
        };
        let known = self.repairs.len();
        let Some(mut record) =
            repair_line(line, origin, level, &mut self.faults, &mut self.repairs)
        else {
            row.has_faults = true;
            row.has_errors = true;
            let flaw = line
                .suspected_flaw()
                .filter(|_| !line.is_unsplit() && origin.layout.parse(line.text).is_some());
            row.notes_mut().observations = line
                .observations
                .iter()
                .cloned()
                .chain(flaw.map(Observation::Unsplit))
                .collect();
            row.notes_mut().unsplit = Some(line.as_it_came().into());
            return row;
        };
        if !self.faults.list.is_empty() {
            let name = self.repairs[known..]
                .iter()
                .find(|repair| repair.field == Some(Field::NAME));
            if level == Repair::Unsafe
                && name
                    .and_then(|repair| repair.old.as_deref())
                    .is_some_and(|old| self.needs_guess(old))
                && record.get(Field::NAME).is_ascii()
            {
                row.notes_mut().has_guessed_name = true;
            }
            self.judge_repaired(&mut row, &mut record, line, rewritten);
        } else if line
            .observations
            .iter()
            .any(|observation| matches!(observation, Observation::Unended(_)))
        {
            row.notes_mut().observations = line.observations.into();
        }
        let action = record.action();
        if action == Some(Action::Suppress) {
            row.status = Status::Withdrawn;
        }
        if action.is_some_and(|action| action != Action::Add) {
            record = record.with(Field::ACTION, Action::Add.name());
        }
        let tables = &self.settings.tables;
        row.ship = Ship::of(&record, tables);
        row.administration = administration(record.get(Field::ADMINISTRATION), tables);
        row.set_record(&record);
        row
    }

    /// Whether no safe repair spells this name in plain letters.
    fn needs_guess(&self, name: &str) -> bool {
        let spelt = self
            .settings
            .transliteration
            .map(|scheme| scheme.apply(name));
        !tidy(Field::NAME, spelt.as_deref().unwrap_or(name)).is_ascii()
    }

    /// Leaves out the faulty values that may be left out, and notes the faults that remain.
    fn judge_repaired(
        &mut self,
        row: &mut Row,
        record: &mut Record,
        line: Line,
        rewritten: &Origin,
    ) {
        let omissible = self.preparation.omitted_on(line.number);
        // Only now, since a repair is kept by the errors that the record has in fact.
        self.faults
            .waived
            .clone_from(&self.preparation.decided(line.number).waived);
        let mut observations = line.observations.to_vec();
        observations.retain(|observation| !matches!(observation, Observation::Unsplit(_)));
        judge_anew(record, &observations, rewritten, &mut self.faults);
        let unusable = unusable_telephones(record, &self.faults);
        let omitted = unusable
            | (self.faults.error_fields() & (omissible - self.settings.layout.mandatory()));
        if !omitted.is_empty() {
            row.notes_mut().omitted = omitted
                .iter()
                .map(|field| (field, record.get(field).into()))
                .collect();
            forget(&mut observations, omitted);
            observations.extend((unusable - omissible).iter().map(Observation::Unusable));
            *record = record.without(omitted);
            judge_anew(record, &observations, rewritten, &mut self.faults);
        }
        self.faults.waived.clear();
        row.has_faults = !self.faults.list.is_empty();
        row.has_errors = self.faults.has_errors();
        row.broken = self.faults.error_fields();
        if !observations.is_empty() {
            row.notes_mut().observations = observations;
        }
    }

    /// [`Judge::take`] for a row with a person's corrections.
    fn take_corrected(
        &mut self,
        line: Line,
        rewritten: &Origin,
        corrections: &[(Field, String)],
    ) -> Option<Row> {
        let layout = &self.settings.layout;
        let record = layout.parse(line.text).filter(|_| !line.is_unsplit())?;
        let record = if layout.is_misordered(&record) {
            record.reordered()
        } else {
            record
        };
        let record = corrections.iter().fold(record, |record, (field, value)| {
            let code = rewritten
                .country_code
                .filter(|_| TELEPHONES.contains(*field));
            record.with(
                *field,
                code.and_then(|code| code.complete(value))
                    .as_deref()
                    .unwrap_or(value),
            )
        });
        let corrected: FieldSet = corrections.iter().map(|(field, _)| *field).collect();
        let mut observations = line.observations.to_vec();
        forget(&mut observations, corrected);
        let text = &layout.line(&record);
        let mut row = self.take(
            Line {
                text,
                observations: &observations,
                ..line
            },
            rewritten,
            rewritten,
        );
        row.notes_mut().corrected = corrected;
        Some(row)
    }
}
