//! Holds the MMSI that an A or M gives to a station against those who had it before.

use super::draft::{Standing, Station};
use super::intake::{Intake, mmsi_of};
use crate::error::Result;
use crate::message::Message;
use crate::numbers::Wait;
use crate::numbers::claims::{Ground, Holder};
use crate::numbers::succession::Succession;
use crate::numbers::tracker::State;
use crate::record::Field;
use crate::rules::submission::{
    DOUBTFULLY_FREE, IDENTITY_IN_USE, NOT_ELIGIBLE, PASSED_ON, VALUE_IN_USE,
};
use crate::rules::{Faults, found};
use crate::sameness::Ship;
use crate::say;

const FIELD: Field = Field::MMSI;

impl Intake<'_> {
    /// The likeliest of the last `holders` to be `ship`. `own` is the station that an M changes.
    fn succession<'h>(
        &mut self,
        holders: &'h [Holder],
        ship: &Ship,
        own: Option<&Station>,
    ) -> Result<Option<(Succession, &'h Holder)>> {
        let tables = self.tables;
        let before = own.map(|station| Ship::of(&station.record, tables));
        let is_new_ship = self.is_new_ship(ship);
        let mut listed = |holder: &Holder| {
            let mut others = Vec::new();
            for (field, value) in holder.leads() {
                let found = self.draft.find(field, value)?.into_iter();
                let found = found.filter(|other| own.is_none_or(|own| own.id != other.id));
                others.extend(found.map(|other| Ship::of(&other.record, tables)));
            }
            Ok(others)
        };
        let mut all = Vec::new();
        for holder in holders {
            let succession = if is_new_ship {
                Succession::OtherShip
            } else if Some(holder.ship) == before {
                Succession::SameShip
            } else {
                holder.reinstated_as(ship, &mut listed)?
            };
            all.push((succession, holder));
        }
        Ok(all.into_iter().max_by_key(|(succession, _)| *succession))
    }

    /// `own` is the station that an M changes.
    pub(super) fn judge_new_mmsi(
        &mut self,
        ship: &Ship,
        own: Option<&Station>,
        faults: &mut Faults,
    ) -> Result<()> {
        let Some(mmsi) = mmsi_of(ship).filter(|_| !faults.is_broken(FIELD)) else {
            return Ok(());
        };
        let mut unreadable = self.unreadable.get(&mmsi).into_iter().flatten();
        if unreadable.any(|(id, _)| !self.replaced_lines.contains(id)) {
            faults.add(&IDENTITY_IN_USE, FIELD, || {
                found!(stands_line_list_cannot, mmsi).help(say!(line_must_mended_first))
            });
            return Ok(());
        }
        let not_eligible = |holder: Message, wait: Wait| {
            found!(
                released_and_waiting,
                mmsi,
                holder,
                since = wait.absent_since,
                bar = wait.bar()
            )
            .help(say!(choose_another_number_if))
        };
        let under_new_name = |holder: &Holder| {
            found!(mmsi_under_new_name, mmsi, holder = holder.label)
                .help(say!(choose_another_number_if))
        };
        if let Some((line, holder)) = self.released.get(&mmsi).cloned() {
            let succession = self.succession(std::slice::from_ref(&holder), ship, own)?;
            match (succession, self.draft.list.wait_from_now()) {
                (Some((Succession::SameShip, _)), _) => {}
                (Some((Succession::Doubtful, _)), Some(_)) => {
                    faults.add(&DOUBTFULLY_FREE, FIELD, || under_new_name(&holder))
                }
                (_, Some(wait)) => faults.add(&NOT_ELIGIBLE, FIELD, || {
                    not_eligible(say!(verbatim, text = holder.label), wait)
                }),
                (_, None) => faults.add(&PASSED_ON, FIELD, || {
                    match line {
                        0 => found!(passes_from_suppressed, mmsi, holder = holder.label),
                        _ => found!(passes_another_ship_from, mmsi, holder = holder.label, line),
                    }
                    .help(say!(other_ship_needs_number))
                }),
            }
            return Ok(());
        }
        let Standing {
            track,
            wait,
            undone,
        } = self.draft.list.standing(mmsi)?;
        match self.succession(&track.holders, ship, own)? {
            Some((Succession::SameShip, _)) => return Ok(()),
            Some((Succession::Doubtful, holder)) if wait.is_some() => {
                faults.add(&DOUBTFULLY_FREE, FIELD, || under_new_name(holder));
                return Ok(());
            }
            _ => {}
        }
        let holder = || {
            track.holders.last().map_or_else(
                || say!(unreadable_line),
                |holder| say!(verbatim, text = holder.label),
            )
        };
        let confirm = || say!(confirm_number_is_free);
        match (track.state, wait) {
            (_, Some(wait)) => faults.add(&NOT_ELIGIBLE, FIELD, || not_eligible(holder(), wait)),
            (State::Held(Ground::Own), _) => {}
            (State::Held(Ground::Beacon), _) => faults.add(&VALUE_IN_USE, FIELD, || {
                found!(mmsi_in_beacon, mmsi, holder = holder()).help(confirm())
            }),
            (State::Held(_), _) => faults.add(&IDENTITY_IN_USE, FIELD, || {
                found!(mmsi_of_damaged_record, mmsi, holder = holder())
                    .help(say!(mend_that_station))
            }),
            (
                State::Absent {
                    is_suspect: true, ..
                },
                _,
            ) => faults.add(&DOUBTFULLY_FREE, FIELD, || {
                found!(mmsi_left_in_fall, mmsi, holder = holder()).help(confirm())
            }),
            _ => {
                if let Some((Succession::OtherShip | Succession::Doubtful, holder)) =
                    self.succession(&undone, ship, own)?
                {
                    faults.add(&DOUBTFULLY_FREE, FIELD, || {
                        found!(mmsi_of_undone_entry, mmsi, holder = holder.label).help(confirm())
                    });
                }
            }
        }
        Ok(())
    }
}
