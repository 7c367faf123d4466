//! Runs a submission against a list of stations, which may be an edition or the register.

use std::collections::BTreeMap;

use hashbrown::{HashMap, HashSet};

use super::draft::{Draft, Edits, Station, Stations};
use super::halves::{Halves, Spot};
use super::rejected::Rejected;
use crate::check::{Checker, Receipt, ReceiptLine};
use crate::edition::ShipLabel;
use crate::edition::keys::{self, keys_on_line};
use crate::error::Result;
use crate::identity::Key;
use crate::identity::mmsi::{Mmsi, nine_digit_runs};
use crate::input::read::HeldInput;
use crate::input::{Input, Line, Origin};
use crate::message::joined;
use crate::numbers::claims::{Claims, Holder};
use crate::record::FieldSet;
use crate::record::{Action, ChangeKind, Field, Record};
use crate::rules::codes::ACTION_UNKNOWN;
use crate::rules::submission::HALF_A_CHANGE;
use crate::rules::{Faults, Settings, found, line};
use crate::sameness::Ship;
use crate::say;
use crate::tables::{SymbolId, Tables};
use crate::text::quoted;

/// How a submission is applied. By default, whole or not at all.
#[derive(Debug, Clone, Copy, Default)]
pub struct Terms {
    pub(crate) is_partial: bool,
    pub(crate) is_dry_run: bool,
    pub(crate) repairs: bool,
}

impl Terms {
    /// Applies the records without errors even if others have some.
    #[must_use]
    pub fn partial(self, is_partial: bool) -> Self {
        Self { is_partial, ..self }
    }

    /// Makes the safe repairs first. The receipt lists them.
    #[must_use]
    pub fn fix(self, repairs: bool) -> Self {
        Self { repairs, ..self }
    }

    /// Gives the verdict and changes nothing.
    #[must_use]
    pub fn dry_run(self, is_dry_run: bool) -> Self {
        Self { is_dry_run, ..self }
    }
}

/// Leaves the receipt with the checker. Returns the rejected records, and the edits if they are to be applied.
pub(crate) fn submit<'i>(
    stations: &mut dyn Stations,
    inputs: impl IntoIterator<Item = Input<'i>>,
    checker: &mut Checker,
    terms: Terms,
) -> Result<(Rejected, Option<Edits>)> {
    let settings = checker.settings;
    checker.keeps_other_cells = true;
    checker.treatment.repairs = terms.repairs;
    let mut submission;
    if terms.is_partial {
        let held = inputs
            .into_iter()
            .map(Input::into_memory)
            .collect::<Result<Vec<_>>>()?;
        let orphans = find_orphans(stations, &held, checker)?;
        submission = Intake {
            orphans,
            ..Intake::new(stations, settings)
        };
        submission.run(held.iter().map(HeldInput::input), checker)?;
    } else {
        submission = Intake::new(stations, settings);
        submission.run(inputs, checker)?;
    }
    let mut faults = Faults::new(settings, true);
    submission.judge_suppressions(&mut faults);
    submission.draft.list.judge_file(&mut faults);
    let is_barred = faults.has_errors();
    checker.report_file(&mut faults)?;
    let summary = checker.summary();
    let mut receipt = submission.receipt;
    let passes = summary.errors == 0 || (terms.is_partial && summary.records > 0 && !is_barred);
    let is_all_rejected = summary.rejected > 0 && summary.accepted == 0;
    let takes_effect = passes && !terms.is_dry_run;
    receipt.applied = takes_effect && !is_all_rejected;
    let counts = say!(
        changes_made,
        added = receipt.added,
        modified = receipt.modified,
        suppressed = receipt.suppressed
    );
    let rest = (summary.rejected > 0).then(|| say!(records_rejected, records = summary.rejected));
    let changes = joined([counts].into_iter().chain(rest), "; ");
    receipt.say(match (passes, terms.is_dry_run) {
        (true, false) if is_all_rejected => {
            say!(nothing_applied_because_submission)
        }
        (true, false) if summary.rejected > 0 => say!(applied_in_part, changes),
        (true, false) => say!(applied, changes),
        (true, true) => say!(would_be_applied, changes),
        (false, false) => say!(nothing_applied_because_submission),
        (false, true) => say!(not_applied_because_errors),
    });
    receipt.repairs = std::mem::take(&mut checker.repairs);
    let edits = takes_effect.then_some(Edits {
        stations: submission.draft.edits,
        lines: submission.replaced_lines,
    });
    checker.receipt = Some(receipt);
    submission.rejected.sources = checker.sources().to_vec();
    Ok((submission.rejected, edits))
}

/// Tries the submission until no further S loses its A. Keeping one station may make another addition fail.
fn find_orphans(
    stations: &mut dyn Stations,
    inputs: &[HeldInput],
    checker: &Checker,
) -> Result<HashMap<Spot, u32>> {
    let settings = checker.settings;
    let mut orphans = HashMap::new();
    loop {
        let mut trial = Intake {
            orphans,
            halves: Some(Halves::default()),
            ..Intake::new(stations, settings)
        };
        let mut quiet = Checker::new(settings).keep_per_rule(0);
        quiet.treatment = checker.treatment.clone();
        trial.run(inputs.iter().map(HeldInput::input), &mut quiet)?;
        let found = trial.halves.unwrap_or_default().orphans();
        orphans = trial.orphans;
        let known = orphans.len();
        for (spot, line) in found {
            orphans.entry(spot).or_insert(line);
        }
        if orphans.len() == known {
            return Ok(orphans);
        }
    }
}

pub(crate) struct Intake<'a> {
    pub(super) draft: Draft<'a>,
    pub tables: &'a Tables,
    /// Each MMSI that an earlier record has freed: that record's line, and the last holder.
    pub(super) released: HashMap<Mmsi, (u32, Holder)>,
    /// The keys on each unreadable line that is left, by the MMSIs on it.
    pub(super) unreadable: HashMap<Mmsi, Vec<(i64, Vec<Key>)>>,
    pub(super) replaced_lines: Vec<i64>,
    /// By MMSI, call sign and IMO number, each station that was suppressed, and the fields that it had.
    pub(super) suppressed: HashMap<Key, (Ship, FieldSet)>,
    /// How many of each administration's stations were suppressed, and not added again.
    pub(super) gone: BTreeMap<SymbolId, u64>,
    /// The identities of additions that a person or a key declares new ships, whatever they share with the last holder.
    pub new_ships: HashSet<Key>,
    /// The suppressions to reject, each with the line of its A.
    orphans: HashMap<Spot, u32>,
    /// Only while those are sought.
    halves: Option<Halves>,
    input: usize,
    receipt: Receipt,
    rejected: Rejected,
}

pub(super) const IDENTITIES: [Field; 2] = [Field::MMSI, Field::CALL_SIGN];

pub(super) fn mmsi_of(ship: &Ship) -> Option<Mmsi> {
    ship.mmsi?.mmsi()
}

impl<'a> Intake<'a> {
    pub fn new(stations: &'a mut dyn Stations, settings: &'a Settings) -> Self {
        let mut unreadable: HashMap<Mmsi, Vec<(i64, Vec<Key>)>> = HashMap::new();
        for (id, line) in stations.unreadable_lines() {
            for mmsi in nine_digit_runs(line) {
                unreadable
                    .entry(mmsi)
                    .or_default()
                    .push((id, keys_on_line(line).collect()));
            }
        }
        Self {
            draft: Draft::new(stations),
            tables: &settings.tables,
            released: HashMap::new(),
            unreadable,
            replaced_lines: Vec::new(),
            suppressed: HashMap::new(),
            gone: BTreeMap::new(),
            new_ships: HashSet::new(),
            orphans: HashMap::new(),
            halves: None,
            input: 0,
            receipt: Receipt::default(),
            rejected: Rejected::in_layout(&settings.layout),
        }
    }

    fn run<'i>(
        &mut self,
        inputs: impl IntoIterator<Item = Input<'i>>,
        checker: &mut Checker,
    ) -> Result<()> {
        for input in inputs {
            checker.check_with(
                input,
                Some(&mut |line, origin, record, faults| self.review(line, origin, record, faults)),
            )?;
            self.input += 1;
        }
        Ok(())
    }

    pub(super) fn is_new_ship(&self, ship: &Ship) -> bool {
        ship.identities()
            .any(|(_, key)| self.new_ships.contains(&key))
    }

    /// Adds the record's faults against the list, and applies it if it has no error.
    pub fn review(
        &mut self,
        line: Line,
        origin: &Origin,
        record: Option<&Record>,
        faults: &mut Faults,
    ) -> Result<()> {
        let spot = (self.input, line.number);
        let Some(record) = record else {
            line::insist_on_shape(line, origin, faults);
            if let Some(halves) = &mut self.halves {
                halves
                    .rejected
                    .extend(Ship::each_on_line(line.text).map(|ship| (line.number, ship)));
            }
            self.rejected.add(self.input, line, false, faults);
            return Ok(());
        };
        let ship = Ship::of(record, self.tables);
        let action = record.action();
        let unreadable_line = self.unreadable_line_of(record, &ship)?;
        let station = match action {
            Some(Action::Suppress) if unreadable_line.is_some() => None,
            Some(action) if action == Action::Add || unreadable_line.is_some() => self
                .judge_addition(record, &ship, unreadable_line.is_some(), faults)
                .map(|()| None)?,
            Some(Action::Suppress) => self.judge_suppression(record, &ship, faults)?,
            Some(_) => self.judge_modification(record, &ship, faults)?,
            None => {
                if !faults.has_errors() {
                    faults.insist(&ACTION_UNKNOWN, Some(Field::ACTION), || {
                        found!(not_action, action = quoted(record.trimmed(Field::ACTION)))
                    });
                }
                None
            }
        };
        if let Some(&addition) = self.orphans.get(&spot) {
            faults.insist(&HALF_A_CHANGE, None, || {
                found!(half_of_a_change, place = origin.place(addition)).help(say!(send_both_again))
            });
        }
        if let Some(halves) = &mut self.halves {
            match (action, faults.has_errors()) {
                (Some(Action::Add) | None, true) if faults.is_broken(Field::ADMINISTRATION) => {
                    halves
                        .rejected
                        .push((line.number, ship.without_administration()))
                }
                (Some(Action::Add) | None, true) => halves.rejected.push((line.number, ship)),
                (Some(Action::Add), false) => halves.added.push(ship),
                (Some(Action::Suppress), false) => halves.suppressed.extend(
                    station
                        .as_ref()
                        .map(|station| (spot, Ship::of(&station.record, self.tables))),
                ),
                _ => {}
            }
        }
        if faults.has_errors() {
            self.rejected
                .add(self.input, line, line.odd_row().is_none(), faults);
            return Ok(());
        }
        self.apply(line.number, record, station, unreadable_line);
        Ok(())
    }

    /// With `station-not-found` relaxed, an M without a station adds one and an S does nothing.
    fn apply(
        &mut self,
        line: u32,
        record: &Record,
        station: Option<Station>,
        unreadable_line: Option<i64>,
    ) {
        let is_suppression = record.action() == Some(Action::Suppress);
        let (change, count) = match (
            station.is_some() || unreadable_line.is_some(),
            is_suppression,
        ) {
            (false, true) => return,
            (false, false) => (ChangeKind::Added, &mut self.receipt.added),
            (true, false) => (ChangeKind::Modified, &mut self.receipt.modified),
            (true, true) => (ChangeKind::Suppressed, &mut self.receipt.suppressed),
        };
        *count += 1;
        let stored = (!is_suppression).then(|| record.with(Field::ACTION, Action::Add.name()));
        if station.is_some() || stored.is_some() {
            self.draft
                .edit(station.as_ref().map(|station| station.id), stored.as_ref());
        }
        self.replaced_lines.extend(unreadable_line);
        let removed = station
            .as_ref()
            .map(|station| &station.record)
            .filter(|_| is_suppression);
        if let Some(removed) = removed {
            let ship = Ship::of(removed, self.tables);
            self.suppressed.extend(
                [ship.mmsi, ship.call_sign, ship.imo_number]
                    .into_iter()
                    .flatten()
                    .map(|key| (key, (ship, with_values(removed)))),
            );
        }
        let label = ShipLabel::of(removed.unwrap_or(record));
        self.receipt.changes.push(ReceiptLine {
            line,
            change: change.name(),
            kind: change,
            name: label.name,
            call_sign: label.call_sign,
            mmsi: label.mmsi,
        });
        if let Some(administration) =
            keys::administration(record.get(Field::ADMINISTRATION), self.tables)
        {
            let is_back = change == ChangeKind::Added
                && !self.suppressed.is_empty()
                && self
                    .suppressed_before(&Ship::of(record, self.tables))
                    .is_some();
            let gone = self.gone.entry(administration).or_default();
            *gone = (*gone + u64::from(is_suppression)).saturating_sub(is_back.into());
        }
        let Some(before) = station
            .as_ref()
            .map(|station| &station.record)
            .or(unreadable_line.map(|_| record))
        else {
            return;
        };
        let kept = stored.map(|record| Claims::of(&record)).unwrap_or_default();
        for (mmsi, _) in Claims::of(before)
            .all()
            .filter(|(mmsi, _)| kept.own != Some(*mmsi))
        {
            self.released
                .insert(mmsi, (line, Holder::of(before, self.tables)));
        }
    }
}

/// The fields that hold more than spaces.
pub(super) fn with_values(record: &Record) -> FieldSet {
    record
        .filled()
        .iter()
        .filter(|&field| !record.trimmed(field).is_empty())
        .collect()
}
