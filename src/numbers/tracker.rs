//! The one statement of who holds a number. Files, the register, `capacity` and `ingest` all ask here.

use chrono::NaiveDate;
use hashbrown::HashSet;
use serde::Serialize;

use super::claims::{Claimant, DamagedRecords, Ground, Holder, MOST_HOLDERS};
use super::succession::{Listed, Succession};
use super::wait::{Moment, Wait};
use crate::edition::ShipLabel;
use crate::error::Result;
use crate::identity::Recommendation;
use crate::identity::mmsi::Mmsi;
use crate::sameness::Ship;
use crate::tables::SymbolId;

/// What is known of one number.
#[derive(Debug, Clone, Default)]
pub(crate) struct Track {
    /// The last that are known. Several if a list held it twice; none if it stood only on an unreadable line.
    pub holders: Vec<Holder>,
    pub state: State,
}

impl Track {
    /// Whether that ship is one of its last holders.
    #[cfg(feature = "register")]
    pub fn knows(&self, ship: &Ship) -> bool {
        self.holders
            .iter()
            .any(|known| crate::sameness::Evidence::of(&known.ship, ship).is_confirmed())
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub(crate) enum State {
    #[default]
    Unused,
    Held(Ground),
    Absent {
        since: Moment,
        /// It left in a sharp fall, so its ship may still be afloat.
        is_suspect: bool,
    },
}

/// The list after one step of its history, as far as one number is concerned.
pub(crate) struct Step<'a> {
    pub moment: Moment,
    pub claimants: Vec<Claimant>,
    /// And the number of this step among them.
    pub damaged: (&'a DamagedRecords, i64),
    pub listed: Listed<'a>,
    /// Whether an administration's count falls sharply here.
    pub has_fallen: &'a dyn Fn(Option<SymbolId>) -> bool,
}

#[derive(Debug, Default)]
pub(crate) struct Tracker {
    pub recommendation: Recommendation,
    pub editions: Vec<NaiveDate>,

    pub premature: Vec<Handover>,
    pub doubtful: Vec<Handover>,
    pub reinstated: Vec<Handover>,
}

/// The new holder that is least like any earlier one, and the earlier one that it is most like.
fn least_alike<'a>(
    before: &'a [Holder],
    after: &'a [Holder],
    was_absent: bool,
    listed: Listed,
) -> Result<Option<(Succession, &'a Holder, &'a Holder)>> {
    let known: HashSet<Ship> = before.iter().map(|holder| holder.ship).collect();
    let mut likest = Vec::new();
    for new in after {
        let mut pairs = Vec::new();
        for old in before.iter().take(MOST_HOLDERS) {
            let succession = if was_absent {
                old.reinstated_as(&new.ship, listed)?
            } else if known.contains(&new.ship) {
                Succession::SameShip
            } else {
                old.followed_by(&new.ship, listed)?
            };
            pairs.push((succession, old, new));
        }
        likest.extend(
            pairs
                .into_iter()
                .max_by_key(|(succession, old, _)| (*succession, &old.label)),
        );
    }
    Ok(likest
        .into_iter()
        .min_by_key(|(succession, _, new)| (*succession, &new.label)))
}

impl Tracker {
    pub fn wait(&self, since: Moment) -> Wait {
        Wait::new(since, &self.editions, self.recommendation)
    }

    /// Moves a number's track on by one step.
    pub fn step(
        &mut self,
        mmsi: Mmsi,
        track: &mut Track,
        Step {
            moment,
            mut claimants,
            damaged: (damaged, step),
            listed,
            has_fallen,
        }: Step,
    ) -> Result<()> {
        let wait = match track.state {
            State::Absent { since, .. } => Some(Wait::new(
                since,
                &self.editions[..moment.editions_before],
                self.recommendation,
            )),
            _ => None,
        };
        if claimants.iter().any(|(ground, _)| *ground == Ground::Own) {
            let owners: Vec<Holder> = claimants
                .into_iter()
                .filter(|(ground, _)| *ground == Ground::Own)
                .filter_map(|(_, holder)| holder)
                .collect();
            if let Some(pair) = least_alike(&track.holders, &owners, wait.is_some(), listed)? {
                self.hand_over(mmsi, moment, wait, pair);
            }
            *track = Track {
                holders: owners,
                state: State::Held(Ground::Own),
            };
            return Ok(());
        }
        let mut heirs: Vec<Holder> = Vec::new();
        for holder in track.holders.iter().take(MOST_HOLDERS) {
            let mut like = damaged.like(holder, step).peekable();
            if like.peek().is_some() {
                let rank = |ship: &Ship| Some(holder.evidence(ship).rank());
                let best = listed(holder)?.iter().map(rank).max().flatten();
                heirs.extend(like.filter(|heir| rank(&heir.ship) >= best).cloned());
            }
        }
        claimants.extend(
            heirs
                .iter()
                .map(|heir| (Ground::Damaged, Some(heir.clone()))),
        );
        let Some(ground) = claimants.iter().map(|(ground, _)| *ground).min() else {
            if let State::Held(_) = track.state {
                track
                    .holders
                    .sort_by(|one, other| one.label.cmp(&other.label));
                track.state = State::Absent {
                    since: moment,
                    is_suspect: track
                        .holders
                        .iter()
                        .any(|holder| has_fallen(holder.administration)),
                };
            }
            return Ok(());
        };
        // The last holder stays known, so that the next is held against it. Its damaged record joins it, and may be renamed in turn.
        if track.holders.is_empty()
            || (heirs.is_empty() && wait.is_some_and(|wait| wait.is_over(moment.date)))
        {
            track.holders = claimants
                .into_iter()
                .filter_map(|(_, holder)| holder)
                .collect();
        }
        for heir in heirs {
            if track.holders.len() < MOST_HOLDERS
                && track.holders.iter().all(|holder| holder.ship != heir.ship)
            {
                track.holders.push(heir);
            }
        }
        track.state = State::Held(ground);
        Ok(())
    }

    /// `to` holds `mmsi` now. `from` did last, and `wait` is what it has waited for since, if it was absent.
    fn hand_over(
        &mut self,
        mmsi: Mmsi,
        moment: Moment,
        wait: Option<Wait>,
        (succession, from, to): (Succession, &Holder, &Holder),
    ) {
        let list = match (succession, wait) {
            (Succession::SameShip, None) => return,
            (Succession::SameShip, Some(_)) => &mut self.reinstated,
            (_, Some(wait)) if wait.is_over(moment.date) => return,
            (Succession::Doubtful, None) => &mut self.doubtful,
            _ => &mut self.premature,
        };
        list.push(Handover {
            mmsi: mmsi.to_string(),
            edition: moment.date,
            from: from.label.clone(),
            to: to.label.clone(),
            absent_since: wait.map(|wait| wait.absent_since),
            not_before: wait.map(|wait| wait.not_before),
            lacked: wait
                .filter(|_| succession != Succession::SameShip)
                .and_then(|wait| wait.lacks(moment.date)),
        });
    }
}

/// An MMSI that went from one record to another.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Handover {
    /// The number.
    pub mmsi: String,
    /// The date of the edition, or register entry, that has the new holder.
    pub edition: NaiveDate,
    /// The earlier holder.
    pub from: ShipLabel,
    /// The new holder.
    pub to: ShipLabel,
    /// None if it passed straight on.
    pub absent_since: Option<NaiveDate>,
    /// None if it passed straight on.
    pub not_before: Option<NaiveDate>,
    /// What it was still waiting for.
    pub lacked: Option<String>,
}
