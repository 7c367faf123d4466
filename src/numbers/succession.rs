//! Whether the ship that has a number now is the one that had it last.

use super::claims::Holder;
use crate::error::Result;
use crate::record::Field;
use crate::sameness::{Evidence, Sameness, Ship};

/// The least sure first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Succession {
    OtherShip,
    /// It may be that ship under a new name.
    Doubtful,
    SameShip,
}

/// Gives the listed records that share a call sign or a number with a holder, but do not have the MMSI in question.
pub(crate) type Listed<'a> = &'a mut dyn FnMut(&Holder) -> Result<Vec<Ship>>;

impl Holder {
    /// The evidence that a record is this holder, with field 4 left aside.
    pub fn evidence(&self, record: &Ship) -> Evidence {
        Evidence::of(&self.ship.without_mmsi(), record)
    }

    /// For a number that goes from this holder to `next` without having been absent.
    pub fn followed_by(&self, next: &Ship, listed: Listed) -> Result<Succession> {
        let evidence = Evidence::of(&self.ship, next);
        let succession = match evidence.grade {
            _ if evidence.is_unconfirmed() => Succession::Doubtful,
            grade if grade >= Sameness::Possible => Succession::SameShip,
            _ => Succession::OtherShip,
        };
        // A record that keeps its name and call sign needs no look at the others.
        if evidence.agrees.contains(Field::NAME) && evidence.agrees.contains(Field::CALL_SIGN) {
            return Ok(succession);
        }
        self.unless_listed(succession, next, listed)
    }

    /// For a number that this holder has released, and that comes back with `next`.
    pub fn reinstated_as(&self, next: &Ship, listed: Listed) -> Result<Succession> {
        let evidence = Evidence::of(&self.ship, next);
        let succession = match evidence.grade {
            Sameness::Certain => Succession::SameShip,
            Sameness::Probable if evidence.agrees.contains(Field::NAME) => Succession::SameShip,
            Sameness::Probable if evidence.agrees.contains(Field::CALL_SIGN) => {
                Succession::Doubtful
            }
            _ => Succession::OtherShip,
        };
        self.unless_listed(succession, next, listed)
    }

    /// `next` is not this holder while another listed record is, on evidence that is no worse.
    fn unless_listed(
        &self,
        succession: Succession,
        next: &Ship,
        listed: Listed,
    ) -> Result<Succession> {
        let own = self.evidence(next);
        if succession == Succession::OtherShip || own.grade == Sameness::Certain {
            return Ok(succession);
        }
        // A former call sign alone may be older than the holder's use of it.
        let least = if own.agrees.is_empty() {
            1
        } else {
            own.agrees.len().max(2)
        };
        let is_holder = |other: &Ship| {
            let evidence = self.evidence(other);
            evidence.grade == Sameness::Certain
                || (evidence.grade == Sameness::Probable && evidence.agrees.len() >= least)
        };
        Ok(if listed(self)?.iter().any(is_holder) {
            Succession::OtherShip
        } else {
            succession
        })
    }
}
