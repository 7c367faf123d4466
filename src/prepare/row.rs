//! One row of an export, with all that the steps of a preparation find out about it.

use std::num::NonZeroU32;

use chrono::NaiveDate;

use super::merge::Conflict;
use super::result::RowOutcome;
use crate::diff::OldLines;
use crate::edition::SharedLine;
use crate::index::BATCH;
use crate::input::observation::Observation;
use crate::record::{Field, FieldSet, Record};
use crate::rules::{Fault, Faults, Rule, Settings};
use crate::sameness::{Decider, Ship};
use crate::tables::SymbolId;

#[derive(Debug, Default)]
pub(super) struct Row {
    pub line: u32,
    /// Of a ship's main row, in a table with a key.
    pub key: Option<Box<str>>,
    /// In such a table, the line of its ship's main row.
    pub ship_line: u32,
    text: Text,
    pub ship: Ship,
    pub administration: Option<SymbolId>,
    pub status: Status,
    /// The line whose status or dates withdraw its ship, which may be in another table.
    pub withdrawn_by: Option<NonZeroU32>,
    /// The day on which its validity ended, if that is recent enough to keep its ship.
    pub grace: Option<NaiveDate>,
    pub has_faults: bool,
    pub has_errors: bool,
    /// The fields with an error.
    pub broken: FieldSet,
    /// The fields that say nothing about the ship: they have no column, or a faulty value that was left out.
    pub silent: FieldSet,
    /// The station that it is, by its row in the list.
    pub station: Option<u32>,
    /// What says that it is that station, or none, if not its marks.
    pub decided_by: Option<Decider>,
    /// None until a step has decided it. A later step may still hold the row back.
    pub outcome: Option<RowOutcome>,
    /// Most rows have none, and so stay small.
    notes: Option<Box<Notes>>,
}

/// A row's record as a line. Most are in the list already.
#[derive(Debug)]
enum Text {
    Own(Box<str>),
    /// With its station.
    Listed(SharedLine, u32),
}

impl Default for Text {
    fn default() -> Self {
        Self::Own(Box::default())
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    #[default]
    Current,
    /// Hidden or struck through, so nobody knows whether it is current.
    Hidden,
    Withdrawn,
    /// A person has left it out. That says nothing of whether its ship is gone.
    SetAside,
}

#[derive(Debug, Default)]
pub(super) struct Notes {
    pub observations: Vec<Observation>,
    /// The text of a row that cannot be split.
    pub unsplit: Option<String>,
    /// The faulty values that were left out.
    pub omitted: Vec<(Field, String)>,
    /// The fields that a person has corrected, which count as having a column.
    pub corrected: FieldSet,
    /// An unsafe repair has spelt its name.
    pub has_guessed_name: bool,
    pub conflicts: Vec<Conflict>,
    /// The lines that repeat it.
    pub repeats: Vec<u32>,
    pub answer: Option<Answer>,
    pub hold: Option<Hold>,
    pub is_held_by_person: bool,
    /// The errors that a person lets it be sent with.
    pub waived: Vec<(&'static Rule, Option<Field>)>,
    /// The stations without a row that it may be, if it has no station.
    pub lookalikes: Vec<u32>,
    /// The record that modifies its station.
    pub modification: Option<Record<'static>>,
    /// The faulty listed values that the modification leaves out.
    pub dropped: FieldSet,
    /// Those that the list finds too. Empty until the row is sent.
    pub faults: Vec<Fault>,
}

/// What a person has said of a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Answer {
    SameShip,
    NewShip,
}

/// Why other rows or the list hold a row back. Rows stand as their places in the export, and stations as theirs in the list.
#[derive(Debug, Clone, Copy)]
pub(super) enum Hold {
    NoKey,
    /// No row with its key has a name or an identity.
    NoShip,
    /// The table at this place says which ships are current, and has no row with its key.
    NotInTable(usize),
    /// This line has its key, and cannot be split.
    UnreadableRow(u32),
    /// Its rows give several values for a field.
    Conflict,
    /// Its value cannot be used, and the listed one can.
    Unusable(Field),
    /// Its file seems to stop in the middle of this value.
    CutOff(Field),
    SharesIdentity {
        field: Field,
        row: u32,
    },
    Contested {
        station: u32,
        contest: Contest,
    },
    /// It takes an identity from a station that has to stay as it is.
    Waits {
        field: Field,
        station: u32,
    },
}

/// Why a row may or may not be a station.
#[derive(Debug, Clone, Copy)]
pub(super) enum Contest {
    /// Another pair is just as good.
    Tie,
    /// This withdrawn row is probably the station.
    Withdrawn(u32),
    /// This row has the station's name, and no better station.
    RowHasName(u32),
    /// This station has the row's name, and no better row.
    StationHasName(u32),
    /// The row has the station's name, and this row its identity.
    RowHasIdentity(u32),
    /// Its key leads to the station, but it has the name and an identity of this one.
    KeyStrayed(u32),
    /// The export is a file of held-back rows, so the rows that could show two ships are missing.
    RowsMissing,
}

impl Row {
    /// The line of its record.
    pub fn text(&self) -> &str {
        match &self.text {
            Text::Own(line) => line,
            Text::Listed(line, _) => line.as_str(),
        }
    }

    /// Repaired, with A as its action. Empty for a row that cannot be split.
    pub fn record(&self) -> Record<'_> {
        Record::from_line(self.text()).unwrap_or_default()
    }

    pub fn set_record(&mut self, record: &Record) {
        self.text = Text::Own(record.to_line().into());
    }

    /// A station that is listed just as its record stands.
    pub fn twin(&self) -> Option<u32> {
        match self.text {
            Text::Own(_) => None,
            Text::Listed(_, station) => Some(station),
        }
    }

    /// Lets the rows that have a twin share its text.
    pub fn find_twins(rows: &mut [Self], listed: &OldLines) {
        for rows in rows.chunks_mut(BATCH) {
            let twins = listed.twins(&Vec::from_iter(
                rows.iter().map(|row| row.text().as_bytes()),
            ));
            for (row, station) in rows
                .iter_mut()
                .zip(twins)
                .filter_map(|(row, twin)| Some((row, twin?)))
            {
                row.text = Text::Listed(listed.edition.shared_line(station), station);
            }
        }
    }

    pub fn notes(&self) -> &Notes {
        static NONE: Notes = Notes {
            observations: Vec::new(),
            unsplit: None,
            omitted: Vec::new(),
            corrected: FieldSet::EMPTY,
            has_guessed_name: false,
            conflicts: Vec::new(),
            repeats: Vec::new(),
            answer: None,
            hold: None,
            is_held_by_person: false,
            waived: Vec::new(),
            lookalikes: Vec::new(),
            modification: None,
            dropped: FieldSet::EMPTY,
            faults: Vec::new(),
        };
        self.notes.as_deref().unwrap_or(&NONE)
    }

    pub fn notes_mut(&mut self) -> &mut Notes {
        self.notes.get_or_insert_default()
    }

    /// None yet, and ready for its own.
    pub fn faults<'s>(&self, settings: &'s Settings, is_worded: bool) -> Faults<'s> {
        Faults {
            waived: self.notes().waived.clone(),
            ..Faults::new(settings, is_worded)
        }
    }

    pub fn omitted_fields(&self) -> FieldSet {
        self.notes()
            .omitted
            .iter()
            .map(|(field, _)| *field)
            .collect()
    }

    /// Whether it stands for a ship of the fleet, held back or not.
    pub fn is_current(&self) -> bool {
        self.outcome
            .is_none_or(|outcome| (RowOutcome::HeldBack..=RowOutcome::Added).contains(&outcome))
    }

    /// Whether it is current, and its marks are to find its station.
    pub fn is_open(&self) -> bool {
        self.is_current() && self.notes().answer.is_none()
    }

    pub fn is_held_back(&self) -> bool {
        self.outcome == Some(RowOutcome::HeldBack)
    }

    pub fn is_notified(&self) -> bool {
        matches!(self.outcome, Some(RowOutcome::Modified | RowOutcome::Added))
    }

    /// The first reason is the one that is shown.
    pub fn hold(&mut self, hold: Hold) {
        self.outcome = Some(RowOutcome::HeldBack);
        self.notes_mut().hold.get_or_insert(hold);
    }

    /// The record that it asks the list to have.
    pub fn wanted(&self) -> Record<'_> {
        self.notes()
            .modification
            .clone()
            .unwrap_or_else(|| self.record())
    }
}
