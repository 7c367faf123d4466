//! Which MMSIs may be reused, and which were reused too early.

use chrono::NaiveDate;
use serde::Serialize;

use super::free::Caution;
use super::heard::Heard;
use super::history::History;
use super::selection::{Selection, Status};
use super::tracker::Handover;
use crate::edition::{ShipLabel, Unreadable};
use crate::error::{Result, refuse};
use crate::identity::mmsi::Mmsi;

/// The MMSIs that have been released, and those that changed hands.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Reuse {
    /// The day for which the statuses hold.
    pub as_of: NaiveDate,
    /// The version of M.585.
    pub recommendation: String,
    /// The dates of the editions that count.
    pub editions: Vec<NaiveDate>,
    /// Only what is new after this day is listed.
    pub since: Option<NaiveDate>,
    /// How many are listed.
    pub summary: ReuseSummary,
    /// Given to another ship too early.
    pub premature: Vec<Handover>,
    /// On the air, against what the list says.
    pub heard: Vec<Heard>,
    /// Every MMSI that was in use and no longer is, in their order.
    pub identities: Vec<Released>,
    /// Held by an unconfirmed pair in consecutive editions: probably a new name.
    pub doubtful: Vec<Handover>,
    /// Back with the same ship.
    pub reinstated: Vec<Handover>,
    /// Editions dated after `as_of`.
    pub ignored: Vec<String>,
    /// Lines that were skipped.
    pub unreadable: Vec<Unreadable>,
    /// Sharp falls in size, and values that could not be read.
    pub warnings: Vec<String>,
}

/// The counts of a report on reuse.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ReuseSummary {
    /// Released numbers whose wait is over.
    pub eligible: usize,
    /// Those of them that are free.
    pub free: usize,
    /// Released numbers that still wait.
    pub waiting: usize,
    /// Numbers that were reused too early.
    pub premature: usize,
    /// Numbers that were heard against what the list says.
    pub heard: usize,
}

/// An MMSI that no ship holds any longer.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Released {
    /// The number.
    pub mmsi: String,
    /// `eligible` or `waiting`.
    pub status: &'static str,
    /// None if it stood only on an unreadable line.
    pub last_holder: Option<ShipLabel>,
    /// The first edition without it, or the day on which a register released it.
    pub absent_since: NaiveDate,
    /// When the years have passed.
    pub not_before: NaiveDate,
    /// None until a second edition is without it.
    pub eligible_on: Option<NaiveDate>,
    /// The editions and the day that it still lacks.
    pub waits_for: Option<String>,
    /// It left in a sharp fall in size, so confirm that its ship is gone.
    pub caution: bool,
    /// It is eligible, and has none of the `cautions`.
    pub free: bool,
    /// What keeps it from being free, whatever its status.
    pub cautions: Vec<Caution>,
    #[serde(skip)]
    state: Status,
}

impl Released {
    /// Its `status`.
    pub fn status(&self) -> Status {
        self.state
    }
}

impl History {
    /// Which of the selected MMSIs may be reused, from what day, and which were reused too early.
    pub fn reuse(&self, selection: &Selection) -> Result<Reuse> {
        self.require_editions()?;
        let is_selected_mid = selection.mids(self)?;
        if let Some(since) = selection.since.filter(|since| *since > self.date) {
            refuse!(since_after_as_of, since, as_of = self.date);
        }
        let is_new = |day: NaiveDate| selection.since.is_none_or(|since| day > since);
        let is_selected = |mmsi: Mmsi| {
            mmsi.form().is_some_and(|form| {
                form.mid.is_some_and(&is_selected_mid)
                    && selection.kind.is_none_or(|kind| kind == form.kind)
            }) && selection
                .trailing_zeros
                .is_none_or(|count| mmsi.trailing_zeros() == count)
        };
        let mut tracks: Vec<_> = self
            .tracks
            .iter()
            .filter(|(mmsi, _)| is_selected(**mmsi))
            .collect();
        tracks.sort_unstable_by_key(|(mmsi, _)| **mmsi);
        let mut identities = Vec::new();
        for (&mmsi, track) in tracks {
            let Some((wait, caution)) = self.absence(mmsi) else {
                continue;
            };
            let state = self.status(mmsi);
            let changed_on = wait
                .eligible_on
                .filter(|_| state == Status::Eligible)
                .unwrap_or(wait.absent_since);
            if is_new(changed_on) && selection.status.is_none_or(|status| status == state) {
                identities.push(Released {
                    mmsi: mmsi.to_string(),
                    status: state.name(),
                    state,
                    last_holder: track.holders.first().map(|holder| holder.label.clone()),
                    absent_since: wait.absent_since,
                    not_before: wait.not_before,
                    eligible_on: wait.eligible_on,
                    waits_for: wait.lacks(self.date),
                    caution,
                    free: self.is_free(mmsi),
                    cautions: self.cautions(mmsi).collect(),
                });
            }
        }
        let selected = |handovers: &[Handover]| {
            let mut selected: Vec<Handover> = handovers
                .iter()
                .filter(|handover| {
                    is_new(handover.edition) && Mmsi::parse(&handover.mmsi).is_some_and(is_selected)
                })
                .cloned()
                .collect();
            selected
                .sort_by(|one, other| (&one.mmsi, one.edition).cmp(&(&other.mmsi, other.edition)));
            selected
        };
        let premature = selected(&self.tracker.premature);
        let mut heard = self.heard(is_selected);
        heard.retain(|heard| is_new(heard.heard_on));
        let eligible = identities
            .iter()
            .filter(|released| released.state == Status::Eligible)
            .count();
        Ok(Reuse {
            as_of: self.date,
            recommendation: self.settings.recommendation.to_string(),
            editions: self.tracker.editions.clone(),
            since: selection.since,
            summary: ReuseSummary {
                eligible,
                free: identities.iter().filter(|released| released.free).count(),
                waiting: identities.len() - eligible,
                premature: premature.len(),
                heard: heard.len(),
            },
            premature,
            heard,
            identities,
            doubtful: selected(&self.tracker.doubtful),
            reinstated: selected(&self.tracker.reinstated),
            ignored: self.ignored.clone(),
            unreadable: self.unreadable.clone(),
            warnings: self.warnings.clone(),
        })
    }
}
