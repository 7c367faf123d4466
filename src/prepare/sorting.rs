//! The second step: sorts the rows by what they are among themselves, before any list is looked at.

use rayon::prelude::*;

use super::export::Export;
use super::held_back::is_held_back_file;
use super::preparation::Preparation;
use super::result::RowOutcome;
use super::row::{Hold, Row, Status};
use crate::error::refuse;
use crate::identity::Key;
use crate::input::likeness::plain_holder;
use crate::input::observation::{DoubtKind, Observation};
use crate::message::{Message, all_of};
use crate::record::Field;
use crate::rules::Settings;
use crate::say;
use crate::tables::{BySymbol, SymbolId, Tables};

/// An export in which only the rows that can be notified have no outcome yet.
pub(super) struct Sorted {
    pub export: Export,
    /// The administrations whose stations it speaks for.
    pub owners: BySymbol<bool>,
    pub warnings: Vec<Message>,
}

impl Sorted {
    pub fn new(
        mut export: Export,
        settings: &Settings,
        preparation: &Preparation,
    ) -> Result<Self, Message> {
        require_settled(&export, preparation)?;
        let tables = &*settings.tables;
        let sender = settings
            .sender
            .as_deref()
            .and_then(|symbol| tables.find(symbol));
        let rows = &mut export.rows;
        let mut owners = BySymbol::default();
        *owners.entry(sender) = sender.is_some();
        for row in rows.iter_mut() {
            *owners.entry(row.administration) |= sender.is_none() && row.administration.is_some();
            if row.administration.is_some() && !owners.get(row.administration) {
                row.outcome = Some(RowOutcome::OtherAdministration);
            } else if row.status >= Status::Withdrawn {
                row.outcome = Some(RowOutcome::Withdrawn);
            }
        }
        if preparation.is_whole_fleet && owners.iter().count() != 1 {
            refuse!(whole_fleet_of_whom, count = owners.iter().count());
        }
        if rows.par_iter().any(|row| row.grace.is_some()) {
            end_grace(rows, |row| row.ship.mmsi);
            end_grace(rows, |row| row.ship.call_sign);
        }
        let by_mmsi = groups(rows, |row| row.ship.mmsi);
        let by_call_sign = groups(rows, |row| row.ship.call_sign);
        for holders in by_mmsi.iter().chain(&by_call_sign) {
            find_repeats(rows, holders);
        }
        for (field, groups) in [(Field::MMSI, by_mmsi), (Field::CALL_SIGN, by_call_sign)] {
            groups
                .into_iter()
                .for_each(|holders| hold_rivals(rows, field, holders));
        }
        rows.par_iter_mut()
            .filter(|row| row.outcome.is_none() && (row.has_errors || row.status == Status::Hidden))
            .for_each(|row| row.outcome = Some(RowOutcome::HeldBack));
        let warnings = sender.and_then(|sender| misflagged(&export, sender, tables));
        Ok(Self {
            export,
            owners,
            warnings: warnings.into_iter().collect(),
        })
    }
}

/// Refuses an export whose reading leaves open which ships are current.
fn require_settled(export: &Export, preparation: &Preparation) -> Result<(), Message> {
    let source = &export.source;
    if export.rows.is_empty() {
        refuse!(export_has_no_rows);
    }
    if let Some(question) = source.questions.iter().find(|question| question.is_open) {
        return Err(question.message.clone());
    }
    if let Some(cause) = source.first_doubt(DoubtKind::Filter)
        && !preparation.is_forced
        && export
            .rows
            .iter()
            .all(|row| row.status >= Status::Withdrawn)
    {
        refuse!(every_row_withdrawn, cause);
    }
    if let Some(cause) = source
        .first_doubt(DoubtKind::Sheet)
        .filter(|_| preparation.is_whole_fleet)
    {
        refuse!(fleet_on_other_sheet, cause);
    }
    if preparation.is_whole_fleet && is_held_back_file(source) {
        refuse!(held_back_rows_no_fleet);
    }
    Ok(())
}

/// The places of the current rows that share a key, group by group.
fn groups<K: Ord + Send>(rows: &[Row], key: impl Fn(&Row) -> Option<K> + Sync) -> Vec<Vec<usize>> {
    let current = rows
        .par_iter()
        .enumerate()
        .filter(|(_, row)| row.is_current());
    let mut keyed: Vec<(K, usize)> = current
        .filter_map(|(place, row)| Some((key(row)?, place)))
        .collect();
    keyed.par_sort_unstable();
    keyed
        .chunk_by(|one, other| one.0 == other.0)
        .filter(|group| group.len() > 1)
        .map(|group| group.iter().map(|(_, place)| *place).collect())
        .collect()
}

/// A licence that has ended keeps its ship only until a later one follows it.
fn end_grace(rows: &mut [Row], identity: fn(&Row) -> Option<Key>) {
    for holders in groups(rows, identity) {
        let until = |row: &Row| row.grace.unwrap_or(chrono::NaiveDate::MAX);
        let latest = holders.iter().map(|&place| until(&rows[place])).max();
        for place in holders {
            let row = &mut rows[place];
            if Some(until(row)) < latest {
                row.status = Status::Withdrawn;
                row.outcome = Some(RowOutcome::Withdrawn);
            }
        }
    }
}

/// `holders` share an identity. Two rows that have none may be two ships, however alike they are.
fn find_repeats(rows: &mut [Row], holders: &[usize]) {
    // Two keys are two ships. So may be two rows that lack a value.
    let is_comparable = |&place: &usize| {
        let is_odd = |observation: &Observation| matches!(observation, Observation::OddCell { .. });
        let row = &rows[place];
        row.is_current() && row.ship_line == 0 && !row.notes().observations.iter().any(is_odd)
    };
    let mut alike: Vec<usize> = holders.iter().copied().filter(is_comparable).collect();
    // Which one is kept must not depend on their order, where that would show.
    alike.sort_by_cached_key(|&place| {
        let row = &rows[place];
        let silent: Vec<Field> = row.silent.iter().collect();
        (
            row.text().to_owned(),
            !row.notes().is_held_by_person,
            row.status,
            row.has_errors,
            row.notes().omitted.clone(),
            silent,
        )
    });
    let Some((&(mut kept), others)) = alike.split_first() else {
        return;
    };
    for &place in others {
        if rows[kept].status == Status::Hidden || rows[kept].text() != rows[place].text() {
            kept = place;
            continue;
        }
        rows[place].outcome = Some(RowOutcome::Repeated);
        let line = rows[place].line;
        rows[kept].notes_mut().repeats.push(line);
    }
}

fn hold_rivals(rows: &mut [Row], field: Field, mut holders: Vec<usize>) {
    holders.retain(|&place| rows[place].is_current() && !rows[place].broken.contains(field));
    for (index, &place) in holders.iter().enumerate() {
        if let Some(&other) = holders.get(usize::from(index == 0)) {
            rows[place].hold(Hold::SharesIdentity {
                field,
                row: other as u32,
            });
        }
    }
}

/// Names the rows of another administration whose identity is the sender's, as when a column has the owner's country.
fn misflagged(export: &Export, sender: SymbolId, tables: &Tables) -> Option<Message> {
    const NAMED: usize = 10;
    let is_misflagged = |row: &&Row| {
        row.outcome == Some(RowOutcome::OtherAdministration)
            && row.status < Status::Withdrawn
            && [Field::MMSI, Field::CALL_SIGN]
                .iter()
                .any(|&field| plain_holder(row.record().get(field), tables) == Some(sender))
    };
    let rows: Vec<&Row> = export.rows.iter().filter(is_misflagged).collect();
    let more = (rows.len() > NAMED).then(|| say!(count_more, more = rows.len() - NAMED));
    let places = all_of(
        rows.iter()
            .take(NAMED)
            .map(|row| export.source.place(row.line))
            .chain(more),
    );
    let symbol = &tables[sender].symbol;
    (!rows.is_empty()).then(|| {
        say!(
            foreign_rows_with_own_identity,
            places,
            count = rows.len(),
            symbol
        )
    })
}
