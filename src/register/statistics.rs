//! Which administration is silent, or sends poor data.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use hashbrown::HashMap;
use rayon::prelude::*;
use serde::Serialize;

use super::file::Register;
use super::log::{Entry, EntryKind, Outcome};
use crate::check::FieldCount;
use crate::edition::Edition;
use crate::edition::keys::{administration, key_text};
use crate::error::Result;
use crate::identity::imo;
use crate::record::parse::Spelling;
use crate::record::{Field, FieldSet, Layout};
use crate::rules::ledger::{Ledger, LedgerEntry};
use crate::rules::record::judge_record;
use crate::rules::{Faults, Settings, Severity};
use crate::say;
use crate::tables::SymbolId;

/// Which statistics are wanted.
#[derive(Debug, Clone)]
pub struct StatisticsQuery {
    as_of: NaiveDate,
    edition: Option<NaiveDate>,
    silent_for: Option<u32>,
    administration: Option<String>,
}

impl StatisticsQuery {
    /// Those of every administration on this day. Later entries do not count.
    pub fn as_of(day: NaiveDate) -> Self {
        Self {
            as_of: day,
            edition: None,
            silent_for: None,
            administration: None,
        }
    }

    /// The stations of this edition, and the submissions up to it.
    #[must_use]
    pub fn edition(self, date: NaiveDate) -> Self {
        Self {
            edition: Some(date),
            ..self
        }
    }

    /// Only the administrations that have had no submission applied in this many days.
    #[must_use]
    pub fn silent_for(self, days: u32) -> Self {
        Self {
            silent_for: Some(days),
            ..self
        }
    }

    /// Only this administration.
    #[must_use]
    pub fn administration(self, symbol: &str) -> Self {
        Self {
            administration: Some(symbol.into()),
            ..self
        }
    }
}

/// The state of each administration's stations and submissions.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// The day for which they hold.
    pub as_of: NaiveDate,
    /// By symbol.
    pub administrations: Vec<AdministrationStatistics>,
    #[serde(skip)]
    pub(crate) layout: Layout,
}

/// The state of one administration's stations and submissions.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct AdministrationStatistics {
    /// Its symbol. None for the stations whose field 7 names no administration.
    pub administration: Option<String>,
    /// Its listed stations.
    pub stations: u64,
    /// The same by field 11, which is empty for those without a class.
    pub by_general_class: BTreeMap<String, u64>,
    /// The day of its last submission that was applied.
    pub last_submission: Option<NaiveDate>,
    /// The records of its submissions, other than those that were undone.
    pub records_sent: u64,
    /// Those of them that had errors.
    pub records_rejected: u64,
    /// How many of its stations fill each search-and-rescue field.
    pub rescue_fields: Vec<FieldCount>,
    /// Its listed records that have errors.
    pub with_errors: u64,
    /// Its stations whose IMO number is listed under another flag as well.
    pub imo_under_other_flag: u64,
}

/// What counts of one listed record.
struct Station {
    administration: Option<SymbolId>,
    class: Box<str>,
    filled: FieldSet,
    has_errors: bool,
    imo_number: Option<u32>,
    keys: LedgerEntry,
}

type Rows = HashMap<Option<SymbolId>, AdministrationStatistics>;

impl Register {
    /// Each administration's stations, their quality, and its submissions.
    pub fn statistics(&self, query: &StatisticsQuery, settings: &Settings) -> Result<Statistics> {
        let settings = &self.adopt(settings)?;
        let only = query
            .administration
            .as_ref()
            .map(|symbol| settings.administration(symbol))
            .transpose()?;
        let _view = self.reading()?;
        let mut entries = self.entries()?;
        let mut as_of = query.as_of;
        if let Some(date) = query.edition {
            let edition = self.edition_entry(date)?;
            entries.retain(|entry| entry.id <= edition.id);
            as_of = as_of.min(date);
        }
        entries.retain(|entry| entry.date <= as_of);
        let last = entries
            .iter()
            .rfind(|entry| entry.stands())
            .map_or(0, |entry| entry.id);
        let (list, _) = self.state(
            Some(last),
            say!(register_present_state).into(),
            &settings.tables,
        )?;
        let mut rows = count_stations(&list, settings);
        self.count_submissions(&entries, settings, &mut rows)?;
        if only.is_some() {
            rows.entry(only).or_default();
        }
        let is_silent = |row: &AdministrationStatistics, days: u32| {
            row.administration.is_some()
                && row
                    .last_submission
                    .is_none_or(|day| (as_of - day).num_days() > days.into())
        };
        let mut administrations = Vec::new();
        for (id, mut row) in rows {
            row.administration = id.map(|id| settings.tables[id].symbol.clone());
            if row.rescue_fields.is_empty() {
                row.rescue_fields = rescue_fields(&settings.layout);
            }
            if (only.is_none() || only == id)
                && query.silent_for.is_none_or(|days| is_silent(&row, days))
            {
                administrations.push(row);
            }
        }
        administrations
            .sort_by_key(|row| (row.administration.is_none(), row.administration.clone()));
        Ok(Statistics {
            as_of,
            administrations,
            layout: settings.layout.clone(),
        })
    }

    /// A submission without a sender counts for each administration whose records it had.
    fn count_submissions(
        &self,
        entries: &[Entry],
        settings: &Settings,
        rows: &mut Rows,
    ) -> Result<()> {
        for entry in entries.iter().filter(|entry| {
            entry.kind() == Some(EntryKind::Ingest)
                && matches!(entry.outcome(), Some(Outcome::Applied | Outcome::Rejected))
        }) {
            let mut sent = self.rows(
                "SELECT administration, records, rejected FROM sent WHERE entry = ?",
                [entry.id],
                |row| <(String, i64, i64)>::try_from(row),
            )?;
            // Of an earlier format's entries, the log has only these counts.
            if sent.is_empty() {
                sent.extend(entry.sender.clone().map(|sender| {
                    (
                        sender,
                        entry.added + entry.modified + entry.suppressed + entry.rejected,
                        entry.rejected,
                    )
                }));
            }
            for (symbol, records, rejected) in sent {
                if let Some(id) = settings.tables.find(&symbol) {
                    let row = rows.entry(Some(id)).or_default();
                    row.records_sent += records as u64;
                    row.records_rejected += rejected as u64;
                }
            }
            let changed = self.rows(
                "SELECT administration FROM headcount WHERE entry = ?",
                [entry.id],
                |row| row.get::<_, String>(0),
            )?;
            for id in changed
                .iter()
                .chain(&entry.sender)
                .filter(|_| entry.stands())
                .filter_map(|symbol| settings.tables.find(symbol))
            {
                rows.entry(Some(id)).or_default().last_submission = Some(entry.date);
            }
        }
        Ok(())
    }
}

fn rescue_fields(layout: &Layout) -> Vec<FieldCount> {
    layout
        .in_numeric_order()
        .filter(|field| field.is_rescue_data())
        .map(|field| FieldCount { field, filled: 0 })
        .collect()
}

fn count_stations(list: &Edition, settings: &Settings) -> Rows {
    let station = |faults: &mut Faults, row: u32| {
        let record = list.record(row);
        faults.clear();
        judge_record(&record, Spelling::UNKNOWN, faults);
        let number = key_text(&record, Field::SHIP_NUMBER);
        Station {
            administration: administration(record.get(Field::ADMINISTRATION), &settings.tables),
            class: record.trimmed(Field::GENERAL_CLASS).into(),
            filled: record.filled(),
            has_errors: faults.has_errors(),
            imo_number: imo::parse(&number).and_then(|_| number.parse().ok()),
            keys: LedgerEntry::of(&record, faults),
        }
    };
    let stations: Vec<Station> = (0..list.len() as u32)
        .into_par_iter()
        .map_init(|| Faults::new(settings, false), station)
        .collect();
    // Each number's first flag, and whether it has another.
    let mut flags: HashMap<u32, (Option<SymbolId>, bool)> = HashMap::new();
    for station in &stations {
        if let Some(number) = station.imo_number {
            let (first, has_other) = flags
                .entry(number)
                .or_insert((station.administration, false));
            *has_other |= *first != station.administration;
        }
    }
    let mut ledger = Ledger::with_capacity(stations.len());
    let mut rows = Rows::new();
    for (line, station) in (1..).zip(&stations) {
        let row = rows
            .entry(station.administration)
            .or_insert_with(|| AdministrationStatistics {
                rescue_fields: rescue_fields(&settings.layout),
                ..Default::default()
            });
        let is_duplicate = ledger
            .enter(station.keys, line)
            .iter()
            .flatten()
            .any(|clash| settings.severity(clash.rule, None) == Some(Severity::Error));
        row.stations += 1;
        row.with_errors += u64::from(station.has_errors || is_duplicate);
        row.imo_under_other_flag +=
            u64::from(station.imo_number.is_some_and(|number| flags[&number].1));
        row.rescue_fields
            .iter_mut()
            .for_each(|count| count.filled += u64::from(station.filled.contains(count.field)));
        match row.by_general_class.get_mut(&*station.class) {
            Some(count) => *count += 1,
            None => _ = row.by_general_class.insert(station.class.to_string(), 1),
        }
    }
    rows
}
