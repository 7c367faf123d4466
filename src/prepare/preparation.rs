//! What a person decides about a preparation.

use std::collections::{BTreeMap, BTreeSet};

use std::sync::Arc;

use super::decision::{Decided, RowDecision};
use super::links::Links;
use crate::Result;
use crate::profile::choices::{Profile, omissible};
use crate::record::{Field, FieldSet};
use crate::rules::Repair;

/// How [`prepare`](crate::prepare) goes about its job. By default it makes the safe repairs, and suppresses only withdrawn ships.
#[derive(Debug, Clone, Default)]
pub struct Preparation {
    pub(crate) is_whole_fleet: bool,
    pub(crate) is_forced: bool,
    pub(crate) omitted: FieldSet,
    pub(crate) makes_unsafe_repairs: bool,
    /// By line.
    pub(super) decisions: BTreeMap<u32, Decided>,
    pub(super) links: Option<Arc<Links>>,
    pub(super) makes_new_list: bool,
    pub(super) answers: BTreeSet<ShipAnswer>,
    /// An answer that fits no row or station is then only a warning, and empty links need no key.
    pub(crate) is_for_page: bool,
}

/// Which station a row is, each by an MMSI or a call sign. None for a new ship.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ShipAnswer {
    pub row: String,
    pub station: Option<String>,
}

impl Preparation {
    /// Says that the export holds every ship, so that a station without a row is suppressed.
    #[must_use]
    pub fn whole_fleet(self, is_whole_fleet: bool) -> Self {
        Self {
            is_whole_fleet,
            ..self
        }
    }

    /// Goes on even where very many stations would be suppressed.
    #[must_use]
    pub fn force(self, is_forced: bool) -> Self {
        Self { is_forced, ..self }
    }

    /// Lets a faulty value in this field give way to a sound listed one, or else leaves it out.
    pub fn omit_faulty(self, field: Field) -> Result<Self> {
        Ok(Self {
            omitted: self.omitted | omissible(field)?,
            ..self
        })
    }

    /// Says that the row with the MMSI or call sign `new` is the station that is listed with `listed`.
    #[must_use]
    pub fn same_ship(mut self, new: &str, listed: &str) -> Self {
        self.answers.insert(ShipAnswer {
            row: new.into(),
            station: Some(listed.into()),
        });
        self
    }

    /// Says that the row with this MMSI or call sign is no listed station, and inherits nothing.
    #[must_use]
    pub fn new_ship(mut self, new: &str) -> Self {
        self.answers.insert(ShipAnswer {
            row: new.into(),
            station: None,
        });
        self
    }

    /// Decides something for the row on this line of the export. A profile does not remember it.
    #[must_use]
    pub fn decide(mut self, line: u32, decision: RowDecision) -> Self {
        self.decisions.entry(line).or_default().add(decision);
        self
    }

    pub(super) fn decided(&self, line: u32) -> &Decided {
        self.decisions.get(&line).unwrap_or(Decided::none())
    }

    /// The fields whose faulty values the row on this line leaves out.
    pub(super) fn omitted_on(&self, line: u32) -> FieldSet {
        self.omitted | self.decided(line).omitted
    }

    /// Follows each key to the station that it was last month. In the first month, give [`Links::default`].
    #[must_use]
    pub fn with_links(self, links: Links) -> Self {
        Self {
            links: Some(Arc::new(links)),
            ..self
        }
    }

    /// Makes [`Prepared::new_list`](crate::Prepared::new_list) too.
    #[must_use]
    pub fn new_list(self, makes_new_list: bool) -> Self {
        Self {
            makes_new_list,
            ..self
        }
    }

    /// Makes the repairs up to this level.
    #[must_use]
    pub fn repairs(self, level: Repair) -> Self {
        Self {
            makes_unsafe_repairs: level == Repair::Unsafe,
            ..self
        }
    }

    /// Takes over what a profile says about repairs and faulty values.
    #[must_use]
    pub fn with_profile(self, profile: &Profile) -> Self {
        Self {
            omitted: self.omitted | profile.omitted(),
            makes_unsafe_repairs: self.makes_unsafe_repairs || profile.repairs() == Repair::Unsafe,
            ..self
        }
    }

    pub(super) fn level(&self) -> Repair {
        if self.makes_unsafe_repairs {
            Repair::Unsafe
        } else {
            Repair::Safe
        }
    }
}
