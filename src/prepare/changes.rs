//! The fourth step: makes the record that each row asks for.

use hashbrown::HashMap;
use rayon::prelude::*;

use super::export::Export;
use super::fleet::Fleet;
use super::judging::{Judge, judge_anew};
use super::pairing::Paired;
use super::preparation::Preparation;
use super::result::RowOutcome;
use super::row::{Hold, Row};
use super::suspect_files::hold_cut_off_rows;
use super::usable::harmed_field;
use crate::edition::keys::{comparable, key};
use crate::index::BATCH;
use crate::input::Origin;
use crate::input::observation::Observation;
use crate::message::Message;
use crate::record::{Field, FieldSet, Record};
use crate::repair::tidy;
use crate::rules::Settings;

/// An export in which every row has an outcome, if the list accepts them all.
pub(super) struct Changes<'a>(pub Paired<'a>);

impl<'a> Changes<'a> {
    pub fn new(
        mut paired: Paired<'a>,
        settings: &Settings,
        preparation: &Preparation,
    ) -> Result<Self, Message> {
        let Paired { export, fleet, .. } = &mut paired;
        prefer_listed(export, fleet, Judge::new(settings, preparation));
        hold_cut_off_rows(export, fleet, settings, preparation.is_whole_fleet)?;
        export.rows.par_chunks_mut(BATCH).for_each(|rows| {
            fleet.list.prefetch(
                rows.iter()
                    .filter(|row| row.twin() != row.station)
                    .filter_map(|row| row.station),
            );
            for row in rows.iter_mut().filter(|row| row.outcome.is_none()) {
                let Some(station) = row.station else {
                    if let Some(area) = area_of(&row.record(), row, settings) {
                        row.set_record(&row.record().with(Field::AREA, area));
                    }
                    row.outcome = Some(RowOutcome::Added);
                    continue;
                };
                if let Some(field) = (row.has_faults
                    || row.notes().has_guessed_name
                    || !row.notes().omitted.is_empty())
                .then(|| harmed_field(row, &fleet.list.record(station), settings))
                .flatten()
                {
                    row.hold(Hold::Unusable(field));
                    row.notes_mut()
                        .observations
                        .retain(|observation| *observation != Observation::Unusable(field));
                    continue;
                }
                let origin = export.origins.of(row);
                row.outcome = Some(RowOutcome::Unchanged);
                if let Some((record, dropped)) = modification(
                    row,
                    station,
                    fleet,
                    origin,
                    settings,
                    preparation.omitted_on(row.line),
                ) {
                    row.outcome = Some(RowOutcome::Modified);
                    row.notes_mut().modification = Some(record);
                    row.notes_mut().dropped = dropped;
                }
            }
        });
        Ok(Self(paired))
    }
}

/// The area for a record without one, where the export has no column for it and the row's MID serves one area alone.
fn area_of<'s>(record: &Record, row: &Row, settings: &'s Settings) -> Option<&'s str> {
    let mid = row
        .ship
        .mmsi
        .filter(|_| row.silent.contains(Field::AREA))?
        .mmsi()?
        .form()?
        .mid?;
    let [only] = settings.tables.allocations(mid) else {
        return None;
    };
    let is_area =
        only.area != only.administration && Some(only.administration) == row.administration;
    (is_area && record.get(Field::AREA).is_empty())
        .then(|| settings.tables[only.area].symbol.as_str())
}

/// Of a ship's contacts or beacons that no order puts apart, takes the one that is most like the listed one.
fn prefer_listed(export: &mut Export, fleet: &Fleet, mut judge: Judge) {
    let mut replaced = HashMap::<u32, FieldSet>::new();
    for index in 0..export.remains.surplus.len() {
        let surplus = &export.remains.surplus[index];
        let place = surplus.is_equal.then(|| export.row_at(surplus.ship_line));
        let Some((row, station)) = place
            .map(|place| &mut export.rows[place])
            .and_then(|row| row.station.map(|station| (row, station)))
        else {
            continue;
        };
        let listed = fleet.list.record(station);
        let is_listed = |(field, value): &(Field, &str)| {
            !value.is_empty() && comparable(*field, value) == comparable(*field, listed.get(*field))
        };
        let record = row.record().into_owned();
        let own = surplus
            .fields
            .iter()
            .map(|field| (field, record.get(field)))
            .filter(is_listed)
            .count();
        if surplus.values().filter(is_listed).count() <= own
            || !(row.notes().corrected & surplus.fields).is_empty()
        {
            continue;
        }
        let record = surplus
            .values()
            .fold(record, |record, (field, value)| record.with(field, value));
        let fields = surplus.fields;
        let surplus = &mut export.remains.surplus[index];
        surplus.set_values(&row.record());
        std::mem::swap(&mut surplus.line, &mut surplus.taken_line);
        *replaced.entry(row.line).or_default() |= fields;
        judge.again(row, &record, fields, export.origins.rewritten(row.line));
    }
    export.repairs.retain(|repair| {
        repair
            .line
            .and_then(|line| replaced.get(&line))
            .zip(repair.field)
            .is_none_or(|(fields, field)| !fields.contains(field))
    });
    if !judge.repairs.is_empty() {
        export.repairs.append(&mut judge.repairs);
        export.repairs.sort_by_key(|repair| repair.line);
    }
}

/// The station's new record, and the faulty listed values that it leaves out. None if the station has all that the row says.
fn modification(
    row: &Row,
    station: u32,
    fleet: &Fleet,
    origin: &Origin,
    settings: &Settings,
    omissible: FieldSet,
) -> Option<(Record<'static>, FieldSet)> {
    let omitted = row.omitted_fields();
    if omitted.is_empty() && row.twin() == Some(station) && !row.silent.contains(Field::AREA) {
        return None;
    }
    let listed = fleet.list.record(station);
    let mut record = row.record().completed_from(&listed, row.silent);
    if let Some(area) = area_of(&record, row, settings) {
        record = record.with(Field::AREA, area);
    }
    let is_same = record.has_particulars_of(&listed);
    if is_same && omitted.is_empty() {
        return None;
    }
    let mut faults = row.faults(settings, false);
    let mut errors = |record: &Record| {
        judge_anew(record, &[], origin, &mut faults);
        faults.error_fields()
    };
    let mut unsaid = row.silent - omitted;
    // A former name would pass a guess to the Bureau as a fact.
    if fleet.evidence(station, row).is_unconfirmed() {
        unsaid = unsaid - Field::FORMER_NAME;
    }
    for (field, former) in [
        (Field::NAME, Field::FORMER_NAME),
        (Field::CALL_SIGN, Field::FORMER_CALL_SIGN),
    ] {
        let old = key(&listed, field);
        if unsaid.contains(former) && old.is_some() && old != key(&record, field) {
            let with_former = record.with(former, &tidy(former, listed.get(field)));
            if !errors(&with_former).contains(former) {
                record = with_former;
            }
        }
    }
    let dropped = errors(&record) & row.silent & (omissible - settings.layout.mandatory());
    (!is_same || !(dropped & omitted).is_empty()).then(|| (record.without(dropped), dropped))
}
