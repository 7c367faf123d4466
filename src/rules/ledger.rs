//! The records of one file against each other, in file order.

use std::hash::BuildHasher;
use std::num::{NonZeroU32, NonZeroU64};

use hashbrown::{DefaultHashBuilder, HashMap};

use super::faults::{Faults, found};
use super::rule::{OUR_CHOICE, Rule, rules};
use crate::identity::{Key, imo};
use crate::index::Index;
use crate::input::{Line, Origin};
use crate::record::{Action, Field, Record};
use crate::say;
use crate::text::quoted;

rules! {
    MMSI_DUPLICATE "mmsi-duplicate" Error {
        what: "Two ships in the file have one MMSI, and the first is not suppressed in between.",
        why: "A distress alert must lead to one ship.",
        wrong: "A;TERN;;;244101000;;;HOL;…\nA;SKUA;;;244101000;;;HOL;…",
        right: "A;TERN;;;244101000;;;HOL;…\nA;SKUA;;;244102000;;;HOL;…", source: OUR_CHOICE,
    }
    CALL_SIGN_DUPLICATE "call-sign-duplicate" Error {
        what: "Two ships in the file have one call sign, and the first is not suppressed in between.",
        why: "A call sign must lead to one ship.",
        wrong: "A;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD2345;;;;;HOL;…",
        right: "A;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD3345;;;;;HOL;…", source: OUR_CHOICE,
    }
    IMO_DUPLICATE "imo-duplicate" Warning {
        what: "Two ships in the file have one valid IMO number.",
        why: "An IMO number stays with one hull for life, so one of the two is mistyped, or the ship is there twice.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 24=9074729\nA;SKUA;PD3345;;;;;HOL;… 24=9074729",
        right: "A;TERN;PD2345;;;;;HOL;… 24=9074729\nA;SKUA;PD3345;;;;;HOL;…",
        source: OUR_CHOICE,
    }
    BEACON_DUPLICATE "epirb-id-duplicate" Warning {
        what: "Two ships in the file have one beacon ID.",
        why: "The beacon's alert must lead to one ship.",
        wrong: "A;TERN;MABC7;;;;;G;… 23=9D0D0382B800001\nA;SKUA;MABD7;;;;;G;… 23=9D0D0382B800001",
        right: "A;TERN;MABC7;;;;;G;… 23=9D0D0382B800001\nA;SKUA;MABD7;;;;;G;…",
        source: OUR_CHOICE,
    }
    CHANGED_TWICE "station-changed-twice" Warning {
        what: "The file has a second M or S for one station.",
        why: "Records act in file order, so the later one undoes the earlier.",
        wrong: "M;TERN;PD2345;;;;;HOL;…\nM;TERN II;PD2345;;;;;HOL;…", right: "M;TERN II;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
}

const FIELDS: [Field; 2] = [Field::MMSI, Field::CALL_SIGN];
/// In the order of [`FIELDS`].
type Keys = [Option<Key>; 2];

/// What the ledger needs of a record.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct LedgerEntry {
    action: Option<Action>,
    keys: Keys,
    former_call_sign: Option<Key>,
    /// The six digits before the check digit, plus one.
    imo_number: Option<NonZeroU32>,
    beacon_id: Option<NonZeroU64>,
}

/// A faulty value or a placeholder is no key.
#[inline(always)]
fn key(record: &Record, field: Field, faults: &Faults) -> Option<Key> {
    let value = record.trimmed(field);
    if faults.is_broken(field) || field.is_placeholder(value) {
        None
    } else {
        Key::of(value)
    }
}

impl LedgerEntry {
    #[inline(always)]
    pub fn of(record: &Record, faults: &Faults) -> Self {
        let action = record.action();
        let usable = |field| (!faults.is_broken(field)).then(|| record.trimmed(field));
        let imo_number = usable(Field::SHIP_NUMBER)
            .filter(|number| imo::parse(number).is_some())
            .and_then(|number| number[..6].parse::<u32>().ok());
        let beacon_id = usable(Field::EPIRB_ID)
            .filter(|id| id.len() == 15)
            .and_then(|id| u64::from_str_radix(id, 16).ok());
        Self {
            imo_number: imo_number.and_then(|number| NonZeroU32::new(number + 1)),
            beacon_id: beacon_id.and_then(NonZeroU64::new),
            action,
            keys: [
                key(record, FIELDS[0], faults),
                key(record, FIELDS[1], faults),
            ],
            former_call_sign: if action == Some(Action::Modify) {
                key(record, Field::FORMER_CALL_SIGN, faults)
            } else {
                None
            },
        }
    }
}

/// A fault against an earlier line.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clash {
    pub rule: &'static Rule,
    field: Option<Field>,
    earlier: u32,
    has_both_keys: bool,
}

impl Clash {
    pub fn report(self, line: Line, origin: &Origin, faults: &mut Faults) {
        faults.add(self.rule, self.field, || match self.field {
            Some(field) => {
                let value = origin
                    .layout
                    .parse(line.text)
                    .map(|record| quoted(record.trimmed(field)))
                    .unwrap_or_default();
                let line = origin.place(line.number);
                let earlier = origin.place(self.earlier);
                found!(
                    repeats_identity,
                    line,
                    field = field.words(),
                    value,
                    has_both = self.has_both_keys,
                    earlier
                )
                .help(say!(correct_one_two_remove))
            }
            None => found!(changed_twice, earlier = origin.place(self.earlier)),
        });
    }
}

struct Claim {
    line: u32,
    keys: Keys,
}

#[derive(Default)]
pub(crate) struct Ledger {
    claims: Vec<Claim>,
    /// For each of [`FIELDS`], the stations that hold a key.
    holders: [Index; 2],
    hasher: DefaultHashBuilder,
    /// The line of the last M or S with a key.
    changes: [HashMap<Key, u32>; 2],
    /// By [`LedgerEntry::imo_number`], the last station with it, from 1.
    imo_numbers: Vec<u32>,
    beacon_ids: HashMap<NonZeroU64, u32>,
}

impl Ledger {
    /// Makes room, since growing a table costs more than filling it.
    pub fn with_capacity(records: usize) -> Self {
        let holders = [(); 2].map(|()| Index::with_capacity(records));
        Self {
            claims: Vec::with_capacity(records),
            holders,
            ..Self::default()
        }
    }

    #[inline]
    fn hash(&self, key: Key) -> u32 {
        (self.hasher.hash_one(key) >> 32) as u32
    }

    /// Makes it quick to enter these entries next.
    pub fn prefetch<'a>(&self, entries: impl Iterator<Item = &'a LedgerEntry> + Clone) {
        for (kind, holders) in self.holders.iter().enumerate() {
            let hashes = entries
                .clone()
                .map(|entry| entry.keys[kind].map_or(0, |key| self.hash(key)));
            holders.prefetch(&hashes.collect::<Vec<_>>());
        }
    }

    #[inline(always)]
    pub fn enter(&mut self, entry: LedgerEntry, line: u32) -> [Option<Clash>; 2] {
        let clashes = match entry.action {
            Some(Action::Add) => self.add(entry.keys, line),
            Some(Action::Modify) => [self.change(entry, line), None],
            Some(_) => return [self.change(entry, line), None],
            None => return [None, None],
        };
        if entry.imo_number.is_none() && entry.beacon_id.is_none() {
            return clashes;
        }
        let shared = self.share_numbers(entry);
        if clashes[0].is_some() || clashes[1].is_some() {
            clashes
        } else {
            shared
        }
    }

    /// Gives the newest station its IMO number and beacon, and finds another that still has them.
    #[inline]
    fn share_numbers(&mut self, entry: LedgerEntry) -> [Option<Clash>; 2] {
        let own = self.claims.len() as u32;
        let by_imo_number = entry.imo_number.and_then(|number| {
            if self.imo_numbers.is_empty() {
                self.imo_numbers = vec![0; 1_000_001];
            }
            std::mem::replace(&mut self.imo_numbers[number.get() as usize], own).checked_sub(1)
        });
        let by_beacon = entry
            .beacon_id
            .and_then(|id| self.beacon_ids.insert(id, own))
            .map(|other| other - 1);
        let clash = |rule, field, id: u32| {
            let claim = &self.claims[id as usize];
            let is_listed = (0..2).any(|kind| self.holder(kind, claim.keys[kind]) == Some(id));
            is_listed.then_some(Clash {
                rule,
                field: Some(field),
                earlier: claim.line,
                has_both_keys: false,
            })
        };
        [
            by_imo_number.and_then(|id| clash(&IMO_DUPLICATE, Field::SHIP_NUMBER, id)),
            by_beacon.and_then(|id| clash(&BEACON_DUPLICATE, Field::EPIRB_ID, id)),
        ]
    }

    /// Gives a key to station `id`, unless another holds it, which is then returned.
    #[inline(always)]
    fn hold(&mut self, kind: usize, key: Option<Key>, id: u32) -> Option<u32> {
        let hash = self.hash(key?);
        self.holders[kind].insert(hash, id, |holder| {
            self.claims[holder as usize].keys[kind] == key
        })
    }

    /// Returns the station that already holds each key.
    #[inline(always)]
    fn open(&mut self, keys: Keys, line: u32) -> [Option<u32>; 2] {
        let id = self.claims.len() as u32;
        self.claims.push(Claim { line, keys });
        [self.hold(0, keys[0], id), self.hold(1, keys[1], id)]
    }

    #[inline]
    fn add(&mut self, keys: Keys, line: u32) -> [Option<Clash>; 2] {
        for (changes, key) in self
            .changes
            .iter_mut()
            .zip(keys)
            .filter(|(changes, _)| !changes.is_empty())
        {
            key.map(|key| changes.remove(&key));
        }
        let holders = self.open(keys, line);
        if let [None, None] = holders {
            return [None, None];
        }
        let has_both_keys = holders[0] == holders[1];
        let clash = |rule, kind: usize| {
            let earlier = self.claims[holders[kind]? as usize].line;
            Some(Clash {
                rule,
                field: Some(FIELDS[kind]),
                earlier,
                has_both_keys,
            })
        };
        [
            clash(&MMSI_DUPLICATE, 0),
            clash(&CALL_SIGN_DUPLICATE, 1).filter(|_| !has_both_keys),
        ]
    }

    fn holder(&self, kind: usize, key: Option<Key>) -> Option<u32> {
        self.holders[kind].find(self.hash(key?), |holder| {
            self.claims[holder as usize].keys[kind] == key
        })
    }

    fn change(&mut self, entry: LedgerEntry, line: u32) -> Option<Clash> {
        let found = [0, 1].map(|kind| self.holder(kind, entry.keys[kind]));
        let found = if found == [None, None] {
            [self.holder(1, entry.former_call_sign), None]
        } else {
            found
        };
        for id in found.into_iter().flatten() {
            for (kind, key) in self.claims[id as usize].keys.into_iter().enumerate() {
                if let Some(hash) = key.map(|key| self.hash(key)) {
                    self.holders[kind].remove(hash, id);
                }
            }
        }
        if entry.action == Some(Action::Modify) {
            self.open(entry.keys, line);
        }
        let earlier = [0, 1].map(|kind| self.changes[kind].insert(entry.keys[kind]?, line));
        let earlier = earlier.into_iter().flatten().max()?;
        Some(Clash {
            rule: &CHANGED_TWICE,
            field: None,
            earlier,
            has_both_keys: false,
        })
    }
}
