//! Finds the stations that a submission names, and where a number stands.
use std::collections::HashMap;

use chrono::NaiveDate;

use super::file::Register;
use super::indexes::{BY_OTHER_MMSI, by_field};
use super::replay::{Replay, Tenure};
use super::stored::{OPEN, UnreadableLine};
use crate::Result;
use crate::identity::mmsi::Mmsi;
use crate::message::Message;
use crate::numbers::Wait;
use crate::numbers::claims::{Claims, Holder};
use crate::numbers::tracker::{State, Tracker};
use crate::numbers::wait::Moment;
use crate::record::Field;
use crate::rules::submission::APPLIED_BEFORE;
use crate::rules::{Faults, Settings, Wording};

use crate::submission::Stations;
use crate::submission::draft::{MOST_FOUND, Standing, Station};
use crate::tables::{SymbolId, Tables};

/// The register's present state, as a submission sees it. A station's id is its version's.
pub(super) struct LiveStations<'a> {
    register: &'a Register,
    tables: &'a Tables,
    /// The day on which the submission takes effect.
    date: NaiveDate,
    /// No wait is over before this day.
    today: NaiveDate,
    replay: Replay<'a>,
    tracker: Tracker,
    unreadable: Vec<UnreadableLine>,
    on_unreadable_lines: HashMap<Mmsi, Vec<Tenure>>,
    /// If the file was applied before a later one.
    pub applied_before: Option<Message>,
}

impl<'a> LiveStations<'a> {
    pub fn new(
        register: &'a Register,
        date: NaiveDate,
        today: NaiveDate,
        settings: &'a Settings,
    ) -> Result<Self> {
        let entries = register.standing()?;
        let editions = entries
            .iter()
            .filter(|entry| entry.is_edition())
            .map(|edition| edition.date)
            .collect();
        let unreadable = register.unreadable_lines()?;
        let mut on_unreadable_lines: HashMap<Mmsi, Vec<Tenure>> = HashMap::new();
        for tenure in unreadable.iter().flat_map(Tenure::on) {
            on_unreadable_lines
                .entry(tenure.mmsi)
                .or_default()
                .push(tenure);
        }
        let tracker = Tracker {
            recommendation: settings.recommendation,
            editions,
            ..Tracker::default()
        };
        Ok(Self {
            register,
            tables: &settings.tables,
            date,
            today,
            replay: Replay::new(register, &entries, &settings.tables)?,
            tracker,
            unreadable,
            on_unreadable_lines,
            applied_before: None,
        })
    }
}

impl Stations for LiveStations<'_> {
    fn find(&mut self, field: Field, key: &str) -> Result<Vec<Station>> {
        let clause = by_field(field);
        let found = self.register.versions(
            &format!("{clause} AND until IS NULL LIMIT {MOST_FOUND}"),
            [key],
        )?;
        if found.is_empty()
            && let Some(column) = [(Field::MMSI, "mmsi"), (Field::CALL_SIGN, "call_sign")]
                .iter()
                .find(|(own, _)| *own == field)
        {
            self.register.require_sound_around(column.1, field, key)?;
        }
        Ok(found
            .into_iter()
            .map(|version| Station {
                id: version.id,
                record: version.record,
            })
            .collect())
    }

    fn unreadable_lines(&self) -> Vec<(i64, &str)> {
        self.unreadable
            .iter()
            .filter(|line| line.listed.end == OPEN)
            .map(|line| (line.id, line.text.as_str()))
            .collect()
    }

    fn headcount(&self, administration: SymbolId) -> u64 {
        self.replay
            .headcounts
            .get(&Some(administration))
            .map_or(0, |&count| count as u64)
    }

    fn standing(&mut self, mmsi: Mmsi) -> Result<Standing> {
        let digits = mmsi.to_string();
        let mut held = self
            .on_unreadable_lines
            .get(&mmsi)
            .cloned()
            .unwrap_or_default();
        for clause in ["version WHERE mmsi = ?1", BY_OTHER_MMSI] {
            for version in self.register.versions(clause, [&digits])? {
                held.extend(
                    Tenure::of(&version, &Claims::of(&version.record))
                        .filter(|tenure| tenure.mmsi == mmsi),
                );
            }
        }
        let track = self.replay.follow(&held, &mut self.tracker)?;
        let wait = match track.state {
            State::Absent { since, .. } => Some(self.tracker.wait(since))
                .filter(|wait| !wait.is_over(self.date.min(self.today))),
            _ => None,
        };
        let undone = self
            .register
            .undone("WHERE mmsi = ? AND change != 'suppressed'", [&digits])?;
        let undone = undone
            .iter()
            .map(|undone| Holder::of(&undone.record, self.tables))
            .filter(|holder| !track.knows(&holder.ship))
            .collect();
        Ok(Standing {
            track,
            wait,
            undone,
        })
    }

    fn judge_file(&self, faults: &mut Faults) {
        if let Some(warning) = &self.applied_before {
            faults.add(&APPLIED_BEFORE, None, || {
                Wording::new(warning.clone()).help(crate::say!(send_later_file_again))
            });
        }
    }

    fn wait_from_now(&self) -> Option<Wait> {
        Some(self.tracker.wait(Moment {
            date: self.date,
            editions_before: self.tracker.editions.len(),
        }))
    }
}
