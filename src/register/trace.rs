//! Traces ships and identities through time.

use chrono::NaiveDate;
use hashbrown::HashMap;
use serde::Serialize;

use super::file::Register;
use super::query::Query;
use super::search::Match;
use super::stored::Version;
use super::undo::UndoneRecord;
use crate::diff::{FieldChange, changed_fields};
use crate::edition::ShipLabel;
use crate::error::Result;
use crate::record::{ChangeKind, Field, Layout, Record};
use crate::rules::Settings;

/// How many ships a trace follows.
const MOST_TRACED: usize = 200;

/// The past of an identity or a name.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Trace {
    /// As given.
    pub query: String,
    /// Who held it and when, if it is an identity.
    pub holders: Vec<Holding>,
    /// Every ship that ever matched.
    pub ships: Vec<ShipHistory>,
    /// What entries that were taken back had done to ships that match.
    pub undone: Vec<UndoneChange>,
    /// Whether more ships matched than the 200 that are listed.
    pub has_more: bool,
    #[serde(skip)]
    pub(crate) layout: Layout,
}

/// A change that was taken back.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct UndoneChange {
    /// The ship, as that change named it.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The entry that was undone.
    pub entry: i64,
    /// That entry's date.
    pub date: NaiveDate,
    /// What it had done.
    pub change: ChangeKind,
}

/// A time during which one ship held an identity.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Holding {
    /// The field that held it.
    pub field: Field,
    /// The ship, as it was last called during that time.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The first day.
    pub from: NaiveDate,
    /// The day on which it gave it up.
    pub until: Option<NaiveDate>,
}

/// One ship and every change to it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ShipHistory {
    /// As in [`FoundStation`](super::FoundStation).
    pub id: i64,
    /// Its last name and identities.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// False once it is suppressed.
    pub listed: bool,
    /// Its last record.
    pub fields: Record<'static>,
    /// Oldest first.
    pub events: Vec<Event>,
}

/// A change to a ship.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Event {
    /// The day on which it took effect.
    pub date: NaiveDate,
    /// In the log.
    pub entry: i64,
    /// `added`, `modified` or `suppressed`.
    pub change: &'static str,
    /// For a modification.
    pub fields: Vec<FieldChange>,
    #[serde(skip)]
    kind: ChangeKind,
}

impl Event {
    /// Its `change`.
    pub fn kind(&self) -> ChangeKind {
        self.kind
    }
}

impl Register {
    /// Every holder of an identity, and every change to each ship that ever matched `query`.
    pub fn trace(&self, query: &str, settings: &Settings) -> Result<Trace> {
        let _view = self.reading()?;
        let mut trace = Trace {
            query: query.into(),
            holders: Vec::new(),
            ships: Vec::new(),
            undone: Vec::new(),
            layout: self.basis.layout.clone(),
            has_more: false,
        };
        let query = Query::new(query)?;
        let mut ids = Vec::new();
        let mut fields = HashMap::new();
        self.each_match(&query, settings, |Match { version, field }| {
            if !ids.contains(&version.ship) {
                ids.push(version.ship);
            }
            fields.insert(version.id, field);
            ids.len() <= MOST_TRACED
        })?;
        trace.has_more = ids.len() > MOST_TRACED;
        for &id in ids.iter().take(MOST_TRACED) {
            let versions = self.versions_of(id)?;
            let identity = |version: &Version| {
                fields.get(&version.id).copied().filter(|field| {
                    ![Field::NAME, Field::FORMER_NAME, Field::FORMER_CALL_SIGN].contains(field)
                })
            };
            for run in versions.chunk_by(|one, next| identity(one) == identity(next)) {
                if let (Some(field), [first, .., last] | [first @ last]) = (identity(&run[0]), run)
                {
                    trace.holders.push(Holding {
                        field,
                        ship: ShipLabel::of(&last.record),
                        from: self.date_of(first.since)?,
                        until: last.until.map(|entry| self.date_of(entry)).transpose()?,
                    });
                }
            }
            trace
                .ships
                .extend(self.ship_history(id, &versions, settings)?);
        }
        trace.holders.sort_by_key(|holding| holding.from);
        let condition = format!(
            "WHERE mmsi GLOB ?1 OR call_sign GLOB ?1 OR number GLOB ?1 OR name GLOB '*' || ?1 || '*' LIMIT {MOST_TRACED}"
        );
        for UndoneRecord {
            entry,
            change,
            record,
        } in self.undone(&condition, [&query.text])?
        {
            trace.undone.push(UndoneChange {
                ship: ShipLabel::of(&record),
                entry,
                date: self.date_of(entry)?,
                change,
            });
        }
        Ok(trace)
    }

    /// The ship with this id, listed or not.
    pub fn ship(&self, id: i64, settings: &Settings) -> Result<Option<ShipHistory>> {
        self.ship_history(id, &self.versions_of(id)?, settings)
    }

    fn ship_history(
        &self,
        id: i64,
        versions: &[Version],
        settings: &Settings,
    ) -> Result<Option<ShipHistory>> {
        let settings = &self.in_own_layout(settings);
        let (Some(first), Some(last)) = (versions.first(), versions.last()) else {
            return Ok(None);
        };
        let event = |entry, kind: ChangeKind, fields| {
            Ok(Event {
                date: self.date_of(entry)?,
                entry,
                change: kind.name(),
                fields,
                kind,
            })
        };
        let modified = |pair: &[Version]| {
            event(
                pair[1].since,
                ChangeKind::Modified,
                changed_fields(&pair[0].record, &pair[1].record, settings),
            )
        };
        let events = [event(first.since, ChangeKind::Added, Vec::new())]
            .into_iter()
            .chain(versions.windows(2).map(modified));
        let events = events
            .chain(
                last.until
                    .map(|until| event(until, ChangeKind::Suppressed, Vec::new())),
            )
            .collect::<Result<_>>()?;
        Ok(Some(ShipHistory {
            id,
            ship: ShipLabel::of(&last.record),
            listed: last.until.is_none(),
            fields: last.record.without(settings.withheld(&last.record)),
            events,
        }))
    }
}
