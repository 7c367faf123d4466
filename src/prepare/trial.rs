//! The fifth step: sends the changes to the list as the Bureau will, and holds back the rows that fail.

use hashbrown::{HashMap, HashSet};
use rayon::prelude::*;

use super::changes::Changes;
use super::judging::judge_anew;
use super::pairing::Paired;
use super::result::RowOutcome;
use super::row::{Hold, Row};
use super::suppression::{Stay, Suppressions};
use super::usable::judge_new_telephones;
use super::verdict::judge_inheritance;
use crate::Result;
use crate::diff::notifications::HeldIdentities;
use crate::edition::Edition;
use crate::identity::Key;
use crate::input::{Line, Origin};
use crate::record::numeral::sort_key;
use crate::record::{Action, Field, Record};
use crate::rules::submission::{IDENTITY_IN_USE, PASSED_ON};
use crate::rules::{Faults, Settings, Severity};
use crate::submission::Stations;
use crate::submission::intake::Intake;

/// An export whose outcomes are final, with the submission that the list accepts whole.
pub(super) struct Settled<'a> {
    pub paired: Paired<'a>,
    pub suppressions: Suppressions,
    pub submission: Edition,
    /// The rows to notify, in List V order.
    pub order: Vec<u32>,
    /// Which of them has each MMSI and call sign.
    takers: HashMap<(Field, Key), u32>,
}

impl<'a> Settled<'a> {
    pub fn new(
        Changes(paired): Changes<'a>,
        stations: &mut dyn Stations,
        settings: &Settings,
        is_whole_fleet: bool,
    ) -> Result<Self> {
        // The sender can still choose another number, so here this is an error unless the user has said otherwise.
        let mut settings = settings.clone();
        settings
            .overrides
            .insert(0, (&PASSED_ON, None, Some(Severity::Error)));
        let rows = &paired.export.rows;
        let places = |test: fn(&Row) -> bool| {
            (0..)
                .zip(rows)
                .filter(|(_, row)| test(row))
                .map(|(place, _)| place)
                .collect::<Vec<u32>>()
        };
        let mut held_back = places(Row::is_held_back);
        let mut order = places(Row::is_notified);
        order.par_sort_by_cached_key(|&place| {
            let row = &rows[place as usize];
            (sort_key(row.record().get(Field::NAME)), row.text())
        });
        let must_be_free = |(field, _): &(Field, Key)| {
            settings.severity(&IDENTITY_IN_USE, Some(*field)) == Some(Severity::Error)
        };
        let identities = |&place: &u32| {
            rows[place as usize]
                .ship
                .identities()
                .filter(must_be_free)
                .map(move |identity| (identity, place))
        };
        let takers = if paired.fleet.list.len() == 0 {
            HashMap::new()
        } else {
            order.iter().flat_map(identities).collect()
        };
        let mut settled = Self {
            suppressions: Suppressions::new(
                &paired.export,
                &paired.fleet,
                &paired.rowless,
                is_whole_fleet,
            ),
            submission: Edition::default(),
            takers,
            order,
            paired,
        };
        settled.spread(held_back);
        loop {
            let is_void;
            (held_back, is_void) = settled.send_all(stations, &settings)?;
            if !(settled.spread(held_back) || is_void) {
                return Ok(settled);
            }
        }
    }

    /// The stations that a held-back row may be stay as they are, so the rows that take their identities wait too.
    /// Following that chain here, and not by one trial for each link, keeps time linear. Returns whether more is held.
    fn spread(&mut self, mut held_back: Vec<u32>) -> bool {
        let Paired { export, fleet, .. } = &mut self.paired;
        let mut has_spread = false;
        while let Some(place) = held_back.pop() {
            let row = &export.rows[place as usize];
            let kept = self.suppressions.keep_for(row);
            has_spread |= !kept.is_empty();
            for station in kept.into_iter().chain(row.station) {
                for identity @ (field, _) in fleet.ship(station).identities() {
                    if let Some(&taker) = self.takers.get(&identity)
                        && let row = &mut export.rows[taker as usize]
                        && row.is_notified()
                        && row.station.is_none_or(|own| {
                            fleet.ship(own).identities().all(|held| held != identity)
                        })
                    {
                        row.hold(Hold::Waits { field, station });
                        row.notes_mut().faults.clear();
                        held_back.push(taker);
                        has_spread = true;
                    }
                }
            }
        }
        has_spread
    }

    /// Sends every S, then every M, then every A. Returns the rows that fail, and whether one of them had its
    /// station suppressed to make way for it, so that the trial says nothing about the others.
    fn send_all(
        &mut self,
        stations: &mut dyn Stations,
        settings: &Settings,
    ) -> Result<(Vec<u32>, bool)> {
        let Paired { export, fleet, .. } = &mut self.paired;
        let list = fleet.list;
        let rows = &mut export.rows;
        self.order
            .retain(|&place| rows[place as usize].is_notified());
        let gone: HashSet<u32> = self
            .suppressions
            .leaving()
            .map(|leaver| leaver.station)
            .collect();
        let wanted = self
            .order
            .iter()
            .map(|&place| &rows[place as usize])
            .filter(|row| row.station.is_some());
        let held = HeldIdentities::of(
            list,
            |station| !gone.contains(&station),
            wanted.map(|row| [row.ship.mmsi, row.ship.call_sign]),
        );
        let (modifications, additions): (Vec<u32>, Vec<u32>) =
            self.order.par_iter().partition(|&&place| {
                let row = &rows[place as usize];
                row.station.is_some_and(|station| {
                    held.allow_modification(&list.record(station), &row.wanted(), fleet.tables)
                })
            });
        let mut trial = Trial::new(stations, settings);
        let new_ships = additions
            .iter()
            .map(|&place| &rows[place as usize])
            .filter(|row| row.station.is_none() && row.decided_by.is_some());
        trial.intake.new_ships.extend(
            new_ships
                .flat_map(|row| row.ship.identities())
                .map(|(_, key)| key),
        );
        for leaver in self
            .suppressions
            .leavers
            .iter_mut()
            .filter(|leaver| leaver.stays.is_none())
        {
            let faults = trial.suppress(&list.record(leaver.station))?;
            leaver.stays = faults
                .errors()
                .find_map(|fault| Some(Stay::Refused(fault.wording.as_ref()?.message.clone())));
        }
        for &place in &additions {
            let row = &mut rows[place as usize];
            if let Some(station) = row.station {
                row.take_verdict(trial.suppress(&list.record(station))?);
            }
        }
        let mut is_void = false;
        for (action, places) in [(Action::Modify, &modifications), (Action::Add, &additions)] {
            for &place in places {
                let row = &mut rows[place as usize];
                if row.is_notified() {
                    let origin = export.origins.of(row);
                    let record = row.wanted().with(Field::ACTION, action.name());
                    let mut faults = row.faults(settings, true);
                    judge_anew(&record, &row.notes().observations, origin, &mut faults);
                    judge_inheritance(row, fleet, &mut faults);
                    judge_new_telephones(
                        &record,
                        row.station.map(|station| list.record(station)).as_ref(),
                        &mut faults,
                    );
                    row.take_verdict(trial.send(&record, row.line, origin, faults)?);
                    is_void |= action == Action::Add && row.is_held_back() && row.station.is_some();
                }
            }
        }
        self.submission = trial.submission;
        let failed = self
            .order
            .iter()
            .copied()
            .filter(|&place| rows[place as usize].is_held_back());
        Ok((failed.collect(), is_void))
    }
}

impl Row {
    fn take_verdict(&mut self, faults: Faults) {
        if faults.has_errors() {
            self.outcome = Some(RowOutcome::HeldBack);
        }
        if !faults.list.is_empty() || !self.notes().faults.is_empty() {
            self.notes_mut().faults = faults.list;
        }
    }
}

/// The list, and the records that it has accepted so far.
struct Trial<'t> {
    intake: Intake<'t>,
    settings: &'t Settings,
    submission: Edition,
    /// For the list's own records.
    plain: Origin,
}

impl<'t> Trial<'t> {
    fn new(stations: &'t mut dyn Stations, settings: &'t Settings) -> Self {
        Self {
            intake: Intake::new(stations, settings),
            settings,
            submission: Edition::named(String::new(), &settings.layout),
            plain: Origin {
                layout: settings.layout.clone(),
                has_our_quotes: true,
                ..Origin::default()
            },
        }
    }

    fn suppress(&mut self, listed: &Record) -> Result<Faults<'t>> {
        let record = listed.with(Field::ACTION, Action::Suppress.name());
        let origin = std::mem::take(&mut self.plain);
        let mut faults = Faults::new(self.settings, true);
        judge_anew(&record, &[], &origin, &mut faults);
        let faults = self.send(&record, 0, &origin, faults);
        self.plain = origin;
        faults
    }

    /// `faults` are those that the record has by itself.
    fn send(
        &mut self,
        record: &Record,
        number: u32,
        origin: &Origin,
        mut faults: Faults<'t>,
    ) -> Result<Faults<'t>> {
        let line = Line {
            number,
            text: "",
            start: 0,
            observations: &[],
        };
        self.intake
            .review(line, origin, Some(record), &mut faults)?;
        if !faults.has_errors() {
            self.submission.add(record, &self.settings.tables);
        }
        Ok(faults)
    }
}
