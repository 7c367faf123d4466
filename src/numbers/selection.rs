//! Which numbers a report is about.

use chrono::NaiveDate;

use super::history::History;
use super::typed::assigned_number;
use crate::error::{Result, refuse};
use crate::identity::mmsi::{Kind, Mmsi};
use crate::message::any_of;
use crate::named::named;
use crate::tables::{SymbolId, Tables};
use crate::text::quoted;

/// Narrows a report on numbers. By default it selects all.
#[derive(Debug, Clone, Default)]
pub struct Selection {
    pub(super) administration: Option<String>,
    pub(super) mid: Option<u16>,
    pub(super) status: Option<Status>,
    pub(super) trailing_zeros: Option<usize>,
    pub(super) kind: Option<Kind>,
    pub(super) from: Option<Mmsi>,
    pub(super) since: Option<NaiveDate>,
}

impl Selection {
    /// Only the numbers in this administration's MIDs.
    #[must_use]
    pub fn administration(self, symbol: &str) -> Self {
        Self {
            administration: Some(symbol.into()),
            ..self
        }
    }

    /// Only the numbers of this MID.
    #[must_use]
    pub fn mid(self, mid: u16) -> Self {
        Self {
            mid: Some(mid),
            ..self
        }
    }

    /// Only the released numbers that are `eligible`, or `waiting`.
    pub fn status(self, status: &str) -> Result<Self> {
        match Status::named(status) {
            status @ Some(Status::Eligible | Status::Waiting) => Ok(Self { status, ..self }),
            _ => refuse!(status_eligible_waiting_not, status = quoted(status)),
        }
    }

    /// Only the numbers that end in exactly this many zeros; three stands for three or more.
    #[must_use]
    pub fn trailing_zeros(self, count: usize) -> Self {
        Self {
            trailing_zeros: Some(count.min(3)),
            ..self
        }
    }

    /// Only one kind of identity: `ship`, `coast`, `aid-to-navigation`, `sar-aircraft`, `associated-craft`, `handheld-vhf` or `ship-group`.
    /// Without one, the numbers that are proposed are for ships.
    pub fn kind(self, name: &str) -> Result<Self> {
        match Kind::ASSIGNED
            .into_iter()
            .find(|kind| kind.name().eq_ignore_ascii_case(name))
        {
            None => refuse!(
                no_such_kind,
                name = quoted(name),
                kinds = any_of(Kind::ASSIGNED.map(Kind::name))
            ),
            kind => Ok(Self { kind, ..self }),
        }
    }

    /// Proposes no number below this one. It also gives the kind, and the MID unless an administration is selected.
    pub fn starting_at(self, mmsi: &str) -> Result<Self> {
        Ok(Self {
            from: Some(assigned_number(mmsi)?),
            ..self
        })
    }

    /// Only the numbers that were released, became eligible, changed hands or were heard after this day.
    #[must_use]
    pub fn since(self, day: NaiveDate) -> Self {
        Self {
            since: Some(day),
            ..self
        }
    }

    /// The kind, and one MID or more.
    pub(super) fn blocks_to_propose_from(&self, history: &History) -> Result<(Kind, Vec<u16>)> {
        let is_selected = self.mids(history)?;
        let start = self.from.and_then(Mmsi::form);
        let kind = self
            .kind
            .or(start.map(|form| form.kind))
            .unwrap_or(Kind::Ship);
        if let Some(from) = self.from
            && (start.is_some_and(|form| form.kind != kind)
                || !from.is_assignable(&history.settings.tables)
                || !from.mid().is_some_and(&is_selected))
        {
            refuse!(start_outside_selection, from);
        }
        let Some(administration) = &self.administration else {
            let Some(mid) = self.mid.or(start.and_then(|form| form.mid)) else {
                refuse!(free_numbers_proposed_one)
            };
            return Ok((kind, vec![mid]));
        };
        let mids: Vec<u16> = history
            .settings
            .tables
            .mids()
            .filter(|&mid| is_selected(mid))
            .collect();
        if mids.is_empty() {
            refuse!(administration_has_no_mid, administration);
        }
        Ok((kind, mids))
    }

    /// A test of MIDs. An unknown administration or MID is refused, since it would select nothing.
    pub(super) fn mids<'a>(&self, history: &'a History) -> Result<impl Fn(u16) -> bool + use<'a>> {
        let (tables, only): (&Tables, _) = (&history.settings.tables, self.mid);
        let holder: Option<SymbolId> = self
            .administration
            .as_ref()
            .map(|symbol| history.settings.administration(symbol))
            .transpose()?;
        if let Some(mid) = only.filter(|&mid| tables.mid_holder(mid).is_none()) {
            refuse!(mid_not_allocated, mid);
        }
        if let Some((mid, holder)) = only
            .zip(holder)
            .filter(|&(mid, holder)| tables.mid_holder(mid) != Some(holder))
        {
            refuse!(
                mid_of_another_administration,
                mid,
                administration = tables[holder].symbol
            );
        }
        Ok(move |mid| {
            only.is_none_or(|only| only == mid)
                && holder.is_none_or(|holder| tables.mid_holder(mid) == Some(holder))
        })
    }
}

named! {
    /// What the list says of an MMSI.
    pub enum Status {
        /// It may go to another ship.
        Eligible = "eligible",
        /// It still waits for a day or for editions.
        Waiting = "waiting",
        /// A listed record holds it.
        InUse = "in-use",
        /// No edition or entry has held it.
        NeverListed = "never-listed",
        /// It is no identity that an administration assigns.
        Invalid = "invalid",
    }
}
