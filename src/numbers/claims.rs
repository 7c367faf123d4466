//! Which numbers a record holds by what stands in it.
use std::collections::HashMap;
use std::ops::Range;

use rayon::prelude::*;

use crate::edition::keys::{self, comparable, key_text};
use crate::edition::{Edition, ShipLabel};
use crate::identity::Key;
use crate::identity::beacon::Beacon;
use crate::identity::mmsi::{Mmsi, nine_digit_runs};
use crate::record::{Field, Record, occurrences};
use crate::sameness::{Sameness, Ship, ShipIndex};
use crate::tables::{SymbolId, Tables};

/// Why a number is in use, the strongest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Ground {
    /// It is field 4.
    Own,
    /// It stands among other text in field 4.
    Text,
    /// The ship that had it is listed with a damaged field 4.
    Damaged,
    Unreadable,
    /// It is in field 23, as digits or encoded.
    Beacon,
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Claims {
    pub own: Option<Mmsi>,
    pub others: Vec<(Mmsi, Ground)>,
    /// Field 4 is filled, but with nothing that an administration assigns.
    pub is_damaged: bool,
}

impl Claims {
    pub fn of(record: &Record) -> Self {
        let written = record.trimmed(Field::MMSI);
        let own = keys::key(record, Field::MMSI).and_then(Key::mmsi);
        let mut claims = Self {
            own,
            others: Vec::new(),
            is_damaged: !written.is_empty() && own.and_then(|mmsi| mmsi.form()?.mid).is_none(),
        };
        if claims.is_damaged {
            claims.others.extend(
                nine_digit_runs(written)
                    .into_iter()
                    .map(|mmsi| (mmsi, Ground::Text)),
            );
        }
        for id in occurrences(record.trimmed(Field::EPIRB_ID)).filter(|id| *id != written) {
            let numbers = Beacon::parse(&comparable(Field::EPIRB_ID, id)).map_or_else(
                || nine_digit_runs(id),
                |beacon| beacon.mmsi.into_iter().collect(),
            );
            claims
                .others
                .extend(numbers.into_iter().map(|mmsi| (mmsi, Ground::Beacon)));
        }
        claims.others.retain(|(mmsi, _)| Some(*mmsi) != own);
        claims
    }

    pub fn all(&self) -> impl Iterator<Item = (Mmsi, Ground)> {
        self.own
            .map(|mmsi| (mmsi, Ground::Own))
            .into_iter()
            .chain(self.others.iter().copied())
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Holder {
    pub ship: Ship,
    pub label: ShipLabel,
    pub administration: Option<SymbolId>,
    /// As they are compared.
    call_sign: Box<str>,
    number: Box<str>,
}

impl Holder {
    pub fn of(record: &Record, tables: &Tables) -> Self {
        Self {
            ship: Ship::of(record, tables),
            label: ShipLabel::of(record),
            administration: keys::administration(record.get(Field::ADMINISTRATION), tables),
            call_sign: key_text(record, Field::CALL_SIGN).into(),
            number: key_text(record, Field::SHIP_NUMBER).into(),
        }
    }

    /// The fields and values by which a list finds this ship under another MMSI.
    pub fn leads(&self) -> impl Iterator<Item = (Field, &str)> {
        [
            (Field::CALL_SIGN, &*self.call_sign),
            (Field::FORMER_CALL_SIGN, &*self.call_sign),
            (Field::SHIP_NUMBER, &*self.number),
        ]
        .into_iter()
        .filter(|(_, value)| !value.is_empty())
    }
}

/// A reason why a number is in use. An unreadable line names no holder.
pub(crate) type Claimant = (Ground, Option<Holder>);

/// Records whose field 4 is damaged, each with the steps of a history during which it is listed.
#[derive(Debug, Default)]
pub(crate) struct DamagedRecords {
    records: Vec<(Holder, Range<i64>)>,
    index: ShipIndex,
}

impl DamagedRecords {
    pub fn new(records: Vec<(Holder, Range<i64>)>) -> Self {
        Self {
            index: ShipIndex::new(records.len(), |place| Some(records[place as usize].0.ship)),
            records,
        }
    }

    /// Those listed at `step` that are the namesake of `holder` or better.
    pub fn like(&self, holder: &Holder, step: i64) -> impl Iterator<Item = &Holder> {
        self.index
            .near(&holder.ship.without_mmsi())
            .map(|place| &self.records[place as usize])
            .filter(move |(_, listed)| listed.contains(&step))
            .map(|(damaged, _)| damaged)
            .filter(|damaged| holder.evidence(&damaged.ship).grade >= Sameness::Namesake)
    }

    /// The steps at which one of them comes or goes, in order.
    #[cfg(feature = "register")]
    pub fn steps(&self) -> Vec<i64> {
        self.records
            .iter()
            .flat_map(|(_, listed)| [listed.start, listed.end])
            .collect::<std::collections::BTreeSet<_>>()
            .into_iter()
            .collect()
    }
}

/// Bounds the work where thousands of records share a number or a name.
pub(super) const MOST_HOLDERS: usize = 64;

/// What an edition holds other than in a sound field 4.
#[derive(Debug, Default)]
pub(crate) struct OtherClaims {
    /// Each with its row, unless it is on an unreadable line.
    pub numbers: HashMap<Mmsi, Vec<(Ground, Option<u32>)>>,
    /// Listed at step 0.
    pub damaged: DamagedRecords,
}

impl OtherClaims {
    pub fn of(edition: &Edition, tables: &Tables) -> Self {
        let claims = (0..edition.len() as u32)
            .into_par_iter()
            .map(|row| (row, Claims::of(&edition.record(row))));
        let mut found = Self::default();
        let mut damaged = Vec::new();
        for (row, claims) in claims
            .filter(|(_, claims)| claims.is_damaged || !claims.others.is_empty())
            .collect::<Vec<_>>()
        {
            for (mmsi, ground) in claims.others {
                found
                    .numbers
                    .entry(mmsi)
                    .or_default()
                    .push((ground, Some(row)));
            }
            if claims.is_damaged {
                damaged.push((Holder::of(&edition.record(row), tables), 0..1));
            }
        }
        for mmsi in edition
            .unreadable
            .iter()
            .flat_map(|line| nine_digit_runs(&line.text))
        {
            found
                .numbers
                .entry(mmsi)
                .or_default()
                .push((Ground::Unreadable, None));
        }
        Self {
            damaged: DamagedRecords::new(damaged),
            ..found
        }
    }

    pub fn claimants(&self, mmsi: Mmsi, edition: &Edition, tables: &Tables) -> Vec<Claimant> {
        self.numbers
            .get(&mmsi)
            .into_iter()
            .flatten()
            .map(|&(ground, row)| {
                (
                    ground,
                    row.map(|row| Holder::of(&edition.record(row), tables)),
                )
            })
            .collect()
    }
}
