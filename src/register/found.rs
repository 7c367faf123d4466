//! What a search gives.

use chrono::NaiveDate;
use serde::Serialize;

use crate::edition::ShipLabel;
use crate::identity::Identification;
use crate::record::{Field, Layout, Record};

/// A page of the stations that match a query.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Found {
    /// As given.
    pub query: String,
    /// Matches of an identity first, then of a whole name, then of its start, then of any part.
    pub stations: Vec<FoundStation>,
    /// How many stations match. They are counted up to 500, or to the end of this page.
    pub count: usize,
    /// Whether `count` is all of them.
    pub is_count_whole: bool,
    /// If the last words of the query were taken to narrow a name: that name and what narrows it, in a sentence.
    pub narrowed: Option<String>,
    /// Whether more follow this page.
    pub has_more: bool,
    /// Stations that matched and are suppressed, or have given up that identity, and then those with a near name. Only on the first page.
    pub former: Vec<FormerStation>,
    /// Only if no station matches: the 20 that come nearest, the best first.
    pub near: Vec<NearStation>,
    /// If stations match: the other ships that may have been heard.
    pub similar: Vec<NearStation>,
    /// If no station matches: what the query is, and so which administration to ask.
    pub identity: Option<Identification>,
    /// How many lines of the list that cannot be read hold what was sought.
    pub unreadable_lines: usize,
    #[serde(skip)]
    pub(crate) layout: Layout,
}

/// A station that is in the register now.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FoundStation {
    /// Stays the same through every change to the ship.
    pub id: i64,
    /// Its name and identities.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The field that matched.
    pub matched_by: Field,
    /// Its record, without the restricted fields unless the settings show them.
    pub fields: Record<'static>,
}

/// A station that matched once. It is no match today.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FormerStation {
    /// As it was last listed.
    #[serde(flatten)]
    pub station: FoundStation,
    /// The day on which it was suppressed, or gave up what was sought.
    pub until: NaiveDate,
    /// Whether it is still listed, under other identities or another name.
    pub listed: bool,
    /// Why it is no match, and how its name differs from the query if it does.
    pub reason: String,
}

/// A station that does not match, but may have been meant.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct NearStation {
    /// The station.
    #[serde(flatten)]
    pub station: FoundStation,
    /// How it differs from the query.
    pub reason: String,
}
