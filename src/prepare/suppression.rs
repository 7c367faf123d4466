//! Which stations leave the list. Every doubt lets a station stay.

use hashbrown::HashSet;

use super::export::Export;
use super::fleet::Fleet;
use super::held_back::is_held_back_file;
use super::keys::Owner;
use super::pairing::Rowless;
use super::result::RowOutcome;
use super::row::{Answer, Row, Status};
use crate::edition::shrinkage::is_mass_suppression;
use crate::message::{Message, Remedy, all_of};
use crate::record::numeral::sort_key;
use crate::sameness::{Decider, Departures, Evidence, Sameness, Ship};
use crate::say;
use crate::tables::BySymbol;

/// How many stations one warning names.
const NAMED: usize = 5;

/// A station that the export means to go.
pub(super) struct Leaver {
    pub station: u32,
    /// The line of its withdrawn row. None if the whole fleet has no row for it.
    pub withdrawn: Option<u32>,
    has_key: bool,
    pub stays: Option<Stay>,
}

/// Why such a station stays.
pub(super) enum Stay {
    /// The row on this line may be it.
    Row(u32),
    /// The row on this line is a new ship, but is held back and has its identity.
    NewShip(u32),
    /// This line was taken for a title or a total, and may be it.
    PassedOver(u32),
    /// The list does not accept its S.
    Refused(Message),
}

pub(super) struct Suppressions {
    /// In List V order.
    pub leavers: Vec<Leaver>,
    departures: Departures,
}

impl Rowless {
    fn withdrawn_row(&self) -> Option<u32> {
        let (place, _) = self
            .withdrawn
            .filter(|(_, evidence)| evidence.is_enough_to_withdraw())?;
        Some(place)
    }
}

impl Suppressions {
    /// Those that stay for a held-back row are not yet known.
    pub fn new(export: &Export, fleet: &Fleet, rowless: &[Rowless], is_whole_fleet: bool) -> Self {
        let mut going: Vec<&Rowless> = rowless
            .iter()
            .filter(|station| is_whole_fleet || station.withdrawn_row().is_some())
            .collect();
        going.sort_by_cached_key(|gone| {
            (
                sort_key(&fleet.list.name(gone.station)),
                fleet.list.bytes(gone.station),
            )
        });
        let leaver = |gone: &&Rowless| Leaver {
            station: gone.station,
            withdrawn: gone
                .withdrawn_row()
                .map(|place| &export.rows[place as usize])
                .map(|row| row.withdrawn_by.map_or(row.line, Into::into)),
            has_key: gone.owner.is_some(),
            stays: match gone.owner {
                Some(Owner::Row(place)) => Some(&export.rows[place as usize])
                    .filter(|row| {
                        row.status == Status::SetAside
                            || (row.is_held_back() && row.station.is_none())
                    })
                    .map(|row| Stay::Row(row.line)),
                _ => None,
            },
        };
        let mut suppressions = Self {
            leavers: going.iter().map(leaver).collect(),
            departures: Departures::new(going.iter().map(|gone| gone.ship).collect()),
        };
        for row in &export.rows {
            if row.status == Status::SetAside {
                suppressions.keep_for(row);
            } else if row.outcome == Some(RowOutcome::OtherAdministration) {
                // A ship that has changed its flag has new identities. With its old ones, the flag may be a slip.
                let is_it = |_: &Leaver, station: &Ship| {
                    station.shares_identity(&row.ship)
                        && Evidence::of(station, &row.ship).grade >= Sameness::Possible
                };
                let identities = Ship {
                    mmsi: row.ship.mmsi,
                    call_sign: row.ship.call_sign,
                    ..Ship::default()
                };
                suppressions.keep(&identities, is_it, || Stay::Row(row.line));
            }
        }
        for (line, text) in &export.source.passed_over {
            for ship in Ship::each_on_line(text) {
                suppressions.keep(
                    &ship,
                    |_, station| station.may_be(&ship),
                    || Stay::PassedOver(*line),
                );
            }
        }
        suppressions
    }

    fn keep(
        &mut self,
        ship: &Ship,
        test: impl Fn(&Leaver, &Ship) -> bool,
        stay: impl Fn() -> Stay,
    ) -> Vec<u32> {
        let kept = self.departures.keep(ship, |place, station| {
            test(&self.leavers[place as usize], station)
        });
        let keep = |place: u32| {
            let leaver = &mut self.leavers[place as usize];
            leaver.stays = Some(stay());
            leaver.station
        };
        kept.into_iter().map(keep).collect()
    }

    /// Keeps the stations that a held-back row may be, and returns those that were still to go.
    pub fn keep_for(&mut self, row: &Row) -> Vec<u32> {
        let ships = match (&row.notes().unsplit, row.administration) {
            (Some(text), _) => Ship::each_on_line(text).collect(),
            (None, None) => vec![row.ship.without_administration()],
            (None, Some(_)) => vec![row.ship],
        };
        let stay = || {
            if row.notes().answer == Some(Answer::NewShip) {
                Stay::NewShip(row.line)
            } else {
                Stay::Row(row.line)
            }
        };
        let keep = |ship: &Ship| {
            self.keep(
                ship,
                |leaver, station| {
                    if leaver.has_key && row.key.is_some() {
                        station.shares_identity(ship)
                    } else {
                        station.may_be(ship)
                    }
                },
                stay,
            )
        };
        ships.iter().flat_map(keep).collect()
    }

    pub fn leaving(&self) -> impl Iterator<Item = &Leaver> {
        self.leavers.iter().filter(|leaver| leaver.stays.is_none())
    }

    /// Refuses so many suppressions that the export may be cut off.
    pub fn require_moderation(&self, fleet: &Fleet) -> Result<(), Message> {
        let mut counts = BySymbol::<u64>::default();
        for leaver in self.leaving() {
            *counts.entry(fleet.list.rows[leaver.station as usize].administration) += 1;
        }
        for (id, count) in counts.iter() {
            let listed = fleet.list.counts.get(id);
            if is_mass_suppression(count, listed) {
                let symbol = id.map_or("", |id| &fleet.tables[id].symbol);
                return Err(
                    say!(too_many_suppressed, count, listed, symbol).with_remedy(Remedy::Confirm)
                );
            }
        }
        Ok(())
    }

    /// Why stations stay that the export may mean to go.
    pub fn warnings(
        &self,
        export: &Export,
        fleet: &Fleet,
        rowless: &[Rowless],
        is_whole_fleet: bool,
    ) -> Vec<Message> {
        let kept = self.leavers.iter().filter_map(|leaver| {
            let stay = leaver.stays.as_ref()?;
            let ship = fleet.label(leaver.station);
            Some(match stay {
                Stay::Row(line) | Stay::PassedOver(line) => say!(
                    stays_since_row_may_be_it,
                    ship,
                    place = export.source.place(*line)
                ),
                Stay::NewShip(line) => say!(
                    stays_while_new_ship_waits,
                    ship,
                    place = export.source.place(*line)
                ),
                Stay::Refused(cause) => say!(cannot_be_suppressed, ship, cause),
            })
        });
        let uncertain = rowless.iter().filter_map(|station| {
            let (place, _) = station
                .withdrawn
                .filter(|_| !is_whole_fleet && station.withdrawn_row().is_none())?;
            Some(say!(
                stays_since_uncertain,
                ship = fleet.label(station.station),
                place = export.place(place)
            ))
        });
        let by_number_alone: HashSet<u32> = rowless
            .iter()
            .filter(|station| {
                station.withdrawn.is_some_and(|(_, evidence)| {
                    evidence.agrees.is_empty() && evidence.decided_by == Some(Decider::ImoNumber)
                })
            })
            .map(|station| station.station)
            .collect();
        let doubtful = self
            .leaving()
            .filter(|leaver| by_number_alone.contains(&leaver.station))
            .filter_map(|leaver| {
                let place = export.source.place(leaver.withdrawn?);
                Some(say!(
                    suppressed_by_imo_number,
                    ship = fleet.label(leaver.station),
                    place
                ))
            });
        let is_unmentioned = |station: &&Rowless| {
            station.withdrawn.is_none() && !matches!(station.owner, Some(Owner::Row(_)))
        };
        let has_all_keys =
            export.is_keyed() && !is_whole_fleet && !is_held_back_file(&export.source);
        let others: Vec<&Rowless> = rowless
            .iter()
            .filter(|_| has_all_keys)
            .filter(is_unmentioned)
            .collect();
        let unmentioned = (!others.is_empty()).then(|| {
            let more = others
                .len()
                .checked_sub(NAMED + 1)
                .map(|more| say!(count_more, more = more + 1));
            let named = others
                .iter()
                .take(NAMED)
                .map(|station| say!(verbatim, text = fleet.label(station.station)));
            say!(
                stations_without_row,
                count = others.len(),
                ships = all_of(named.chain(more))
            )
        });
        doubtful
            .chain(kept)
            .chain(uncertain)
            .chain(unmentioned)
            .collect()
    }
}
