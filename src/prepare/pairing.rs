//! The third step: finds the station that each row is, and holds back the rows where that is contested.

use rayon::prelude::*;

use super::answers;
use super::contests::{Review, Withdrawn};
use super::export::Export;
use super::fleet::Fleet;
use super::keys::{Owner, StationKeys};
use super::preparation::Preparation;
use super::result::RowOutcome;
use super::row::{Hold, Row, Status};
use super::sorting::Sorted;
use crate::edition::Edition;
use crate::message::Message;
use crate::sameness::{Decider, Evidence, Link, Pairs, Sameness, Ship, ShipIndex, pair};
use crate::say;
use crate::tables::Tables;

/// An export whose rows know their stations.
pub(super) struct Paired<'a> {
    pub export: Export,
    pub fleet: Fleet<'a>,
    /// The stations that no current row is.
    pub rowless: Vec<Rowless>,
    pub keys: StationKeys,
    pub warnings: Vec<Message>,
}

pub(super) struct Rowless {
    pub station: u32,
    pub ship: Ship,
    pub owner: Option<Owner>,
    /// The withdrawn row that is most likely this station, and at least possibly.
    pub withdrawn: Option<(u32, Evidence)>,
}

impl<'a> Paired<'a> {
    pub fn new(
        sorted: Sorted,
        list: &'a Edition,
        tables: &'a Tables,
        preparation: &Preparation,
    ) -> Result<Self, Message> {
        let Sorted {
            mut export,
            owners,
            mut warnings,
        } = sorted;
        let fleet = Fleet {
            list,
            tables,
            owners,
        };
        let mut pairs = Pairs::free(list.len(), export.rows.len());
        warnings.extend(answers::apply(
            preparation,
            &mut export,
            &fleet,
            &mut pairs,
        )?);
        let open_ships = |pairs: &Pairs| -> Vec<Option<Ship>> {
            let ship = |station: u32| {
                (fleet.owns(station) && pairs.old[station as usize] == Link::Free)
                    .then(|| fleet.ship(station))
            };
            (0..list.len() as u32).into_par_iter().map(ship).collect()
        };
        let mut keys = StationKeys::new(&fleet, &export);
        let mut contests = Vec::new();
        let mut ships = None;
        if let Some(links) = &preparation.links {
            let is_only_offered = preparation.is_for_page && links.forms.is_empty();
            if !export.is_keyed() && !is_only_offered {
                return Err(say!(links_need_key));
            }
            if !links.forms.is_empty() {
                let ships = ships.insert(open_ships(&pairs));
                contests = keys.follow(links, &export, &fleet, ships)?;
                pair_by_key(&mut export.rows, &keys, ships, &mut pairs);
            }
        }
        pair_identical(&export.rows, &fleet, &keys, &mut pairs);
        let ships = ships.unwrap_or_else(|| open_ships(&pairs));
        let withdrawn = Withdrawn::of(&export);
        keys.infer(&export, &ships, &pairs, &withdrawn);
        // A row that is probably a station by itself does not go to another by an old licence.
        if export.is_keyed() {
            pair_by_marks(Sameness::Probable, &export.rows, &keys, &ships, &mut pairs);
            pair_by_key(&mut export.rows, &keys, &ships, &mut pairs);
        }
        pair_by_marks(Sameness::Possible, &export.rows, &keys, &ships, &mut pairs);
        let has_key = |station| matches!(keys.of(station), Some(Owner::Row(_)));
        let review = Review::new(&export, &ships, &pairs, &withdrawn, &has_key);
        let (contested, doubts) = review.contests(|station| fleet.label(station));
        contests.extend(contested);
        warnings.extend(review.slipped_columns().chain(doubts));
        export
            .rows
            .par_iter_mut()
            .zip(&pairs.new)
            .for_each(|(row, link)| row.station = link.partner());
        for (place, station, contest) in contests {
            let row = &mut export.rows[place as usize];
            row.hold(Hold::Contested { station, contest });
            row.decided_by = None;
            if let Some(station) = row.station.take() {
                pairs.old[station as usize] = Link::Free;
            }
        }
        let rowless = |(station, ship): (usize, &Option<Ship>)| {
            let ship = ship.filter(|_| pairs.old[station].partner().is_none())?;
            let owner = keys.of(station as u32);
            let withdrawn = match owner {
                Some(Owner::Row(place))
                    if export.rows[place as usize].outcome == Some(RowOutcome::Withdrawn)
                        && export.rows[place as usize].status == Status::Withdrawn =>
                {
                    Some((
                        place,
                        Evidence::of(&ship, &export.rows[place as usize].ship)
                            .overruled(Some(Decider::Key)),
                    ))
                }
                _ => withdrawn
                    .like(&ship, &export)
                    .filter(|(place, _)| {
                        owner.is_none()
                            || export
                                .ship_of(*place)
                                .is_none_or(|main| owner == Some(Owner::Row(main)))
                    })
                    .max_by_key(|(_, evidence)| evidence.rank()),
            };
            Some(Rowless {
                station: station as u32,
                ship,
                owner,
                withdrawn,
            })
        };
        let rowless: Vec<Rowless> = ships.par_iter().enumerate().filter_map(rowless).collect();
        find_lookalikes(&mut export.rows, &rowless, list);
        Ok(Self {
            export,
            fleet,
            rowless,
            keys,
            warnings,
        })
    }
}

/// Pairs each row with the station that has its key. Of several, that is the one most like it.
fn pair_by_key(rows: &mut [Row], keys: &StationKeys, ships: &[Option<Ship>], pairs: &mut Pairs) {
    let rank =
        |station: u32, row: &Row| Some(Evidence::of(&ships[station as usize]?, &row.ship).rank());
    let mut best: Vec<Option<u32>> = vec![None; rows.len()];
    for (station, place) in keys.with_rows() {
        let row = &mut rows[place as usize];
        let best = &mut best[place as usize];
        if pairs.new[place as usize] == Link::Paired(station) {
            row.decided_by.get_or_insert(Decider::Key);
        } else if pairs.old[station as usize].partner().is_none()
            && best.is_none_or(|other| rank(other, row) < rank(station, row))
        {
            *best = Some(station);
        }
    }
    for ((place, row), station) in (0..).zip(rows).zip(best) {
        let has_flag = |&station: &u32| {
            row.administration.is_none()
                || ships[station as usize]
                    .is_some_and(|ship| ship.administration == row.ship.administration)
        };
        if let Some(station) = station
            .filter(has_flag)
            .filter(|_| row.is_open() && pairs.new[place as usize].partner().is_none())
        {
            pairs.join(station, place);
            row.decided_by = Some(Decider::Key);
        }
    }
}

fn pair_by_marks(
    least: Sameness,
    rows: &[Row],
    keys: &StationKeys,
    ships: &[Option<Ship>],
    pairs: &mut Pairs,
) {
    let accepts = |station: u32, place: u32, evidence: &Evidence| {
        let row = &rows[place as usize];
        evidence.grade >= least
            && ships[station as usize]
                .is_some_and(|listed| listed.administration == row.ship.administration)
            && (row.key.is_none()
                || keys
                    .of(station)
                    .is_none_or(|owner| owner == Owner::Row(place)))
    };
    let row = |place: u32| {
        Some(&rows[place as usize])
            .filter(|row| row.is_open())
            .map(|row| row.ship)
    };
    pair(pairs, |station| ships[station as usize], row, accepts);
}

/// Most rows of an export with every field are listed just as they stand.
fn pair_identical(rows: &[Row], fleet: &Fleet, keys: &StationKeys, pairs: &mut Pairs) {
    let twin = |row: &Row| {
        row.twin().filter(|&station| {
            fleet.owners.get(row.administration) && row.is_open() && keys.of(station).is_none()
        })
    };
    let identical: Vec<Option<u32>> = rows.par_iter().map(twin).collect();
    for (place, station) in (0..).zip(identical) {
        if let Some(station) = station
            && pairs.new[place as usize] == Link::Free
            && pairs.old[station as usize] == Link::Free
        {
            pairs.join(station, place);
        }
    }
}

/// Gives each row without a station the rowless ones that have its identities, and the likeliest with its name.
fn find_lookalikes(rows: &mut [Row], rowless: &[Rowless], list: &Edition) {
    let index = ShipIndex::new(rowless.len(), |place| Some(rowless[place as usize].ship));
    let open = rows
        .par_iter_mut()
        .filter(|row| row.station.is_none() && row.is_open());
    open.for_each(|row| {
        let near = index.near(&row.ship).map(|place| &rowless[place as usize]);
        let (holders, others): (Vec<&Rowless>, Vec<&Rowless>) = near
            .filter(|other| {
                other.ship.administration == row.ship.administration && other.ship.may_be(&row.ship)
            })
            .partition(|other| other.ship.shares_identity(&row.ship));
        let likeliest = others
            .into_iter()
            .filter(|other| row.key.is_none() || !matches!(other.owner, Some(Owner::Row(_))))
            .max_by_key(|other| {
                (
                    Evidence::of(&other.ship, &row.ship).rank(),
                    other.withdrawn.is_none(),
                    list.bytes(other.station),
                )
            });
        if row.key.is_some() && holders.iter().any(|holder| holder.owner.is_some()) {
            row.decided_by = Some(Decider::Key);
        }
        for other in holders.into_iter().take(2).chain(likeliest) {
            if !row.notes().lookalikes.contains(&other.station) {
                row.notes_mut().lookalikes.push(other.station);
            }
        }
    });
}
