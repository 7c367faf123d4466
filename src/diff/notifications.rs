//! A diff as the S, M and A records that turn the old edition into the new.

use std::io::Write;

use hashbrown::HashSet;

use super::result::{Change, Diff, Tag};
use crate::edition::keys::{key, keys_on_line};
use crate::edition::{Edition, StoredLine};
use crate::error::Result;
use crate::identity::Key;
use crate::output::{RecordForm, RecordWriter, Written};
use crate::record::{Action, Field, FieldSet, Record};
use crate::sameness::{Evidence, Ship};
use crate::say;
use crate::tables::Tables;

impl Diff<'_> {
    /// Writes the submission: first every S, then every M, then every A, so that each identity is free when it is taken.
    /// It suppresses no ship that an unreadable line of the new edition may hold, and says so.
    pub fn write_submission(&self, form: RecordForm, out: &mut dyn Write) -> Result<Written> {
        let [old, new] = self.editions;
        let suppressed: HashSet<u32> = self
            .changes
            .iter()
            .filter(|change| change.rows[1].is_none())
            .filter_map(|change| change.rows[0])
            .collect();
        let wanted = self
            .changes
            .iter()
            .filter_map(|change| Some(&new.rows[change.rows[1]? as usize]));
        let held = HeldIdentities::of(
            old,
            |row| !suppressed.contains(&row),
            wanted.map(|line| [line.mmsi, line.call_sign]),
        );
        let record = |change: &Change, side: usize| match change.rows {
            [Some(before), Some(after)] if side == 1 => {
                Some(new.record_after(after, &old.record(before)))
            }
            rows => Some(self.editions[side].record(rows[side]?)),
        };
        let is_modification = |change: &Change| {
            let records = record(change, 0).zip(record(change, 1));
            !change.has(Tag::Reflagged)
                && records.is_some_and(|(before, after)| {
                    held.allow_modification(&before, &after, &self.tables)
                })
        };
        let (modifications, others): (Vec<&Change>, Vec<&Change>) = self
            .changes
            .iter()
            .partition(|change| is_modification(change));
        let (hidden, others): (Vec<&Change>, Vec<&Change>) = {
            let on_unreadable_lines = new
                .unreadable
                .iter()
                .flat_map(|line| keys_on_line(&line.text))
                .collect::<HashSet<Key>>();
            others.into_iter().partition(|change| match change.rows {
                [Some(row), None] => [
                    old.rows[row as usize].mmsi,
                    old.rows[row as usize].call_sign,
                ]
                .iter()
                .flatten()
                .any(|key| on_unreadable_lines.contains(key)),
                _ => false,
            })
        };
        let mut writer = RecordWriter::new(form, &new.layout, out)?;
        for (action, changes, side) in [
            (Action::Suppress, &others, 0),
            (Action::Modify, &modifications, 1),
            (Action::Add, &others, 1),
        ] {
            for record in changes.iter().filter_map(|change| record(change, side)) {
                writer.record(&record.with(Field::ACTION, action.name()))?;
            }
        }
        let mut written = writer.finish()?;
        written.left_out = hidden.len() as u64;
        written.remarks.extend(
            hidden
                .iter()
                .map(|change| say!(not_suppressed_since_identity, ship = change.ship).to_string()),
        );
        Ok(written)
    }
}

/// Those MMSIs and call signs of some new records which stations hold that stay in a list.
pub(crate) struct HeldIdentities([HashSet<Key>; 2]);

impl HeldIdentities {
    /// `wanted` has the MMSI and the call sign of each new record.
    pub fn of(
        list: &Edition,
        stays: impl Fn(u32) -> bool + Sync,
        wanted: impl Iterator<Item = [Option<Key>; 2]>,
    ) -> Self {
        let wanted: HashSet<Key> = wanted.flatten().flatten().collect();
        let held = |key: fn(&StoredLine) -> Option<Key>| {
            let holders = list
                .sorted_by(|row, line| key(line).filter(|key| wanted.contains(key) && stays(row)));
            holders.into_iter().map(|(key, _)| key).collect()
        };
        Self([held(|line| line.mmsi), held(|line| line.call_sign)])
    }

    /// Whether an M can make the change: it must find its own station, and no other.
    pub fn allow_modification(&self, before: &Record, after: &Record, tables: &Tables) -> bool {
        let identities =
            [Field::MMSI, Field::CALL_SIGN].map(|field| (key(before, field), key(after, field)));
        let former_call_sign = identities[1]
            .0
            .filter(|&listed| Some(listed) == key(after, Field::FORMER_CALL_SIGN));
        let finds_own = identities
            .iter()
            .any(|(before, after)| after.is_some() && before == after)
            || former_call_sign.is_some();
        let finds_other = identities
            .iter()
            .zip(&self.0)
            .any(|((before, after), held)| {
                before != after && after.is_some_and(|after| held.contains(&after))
            });
        finds_own
            && !finds_other
            && unexplained_leads(&Ship::of(before, tables), &Ship::of(after, tables)).is_empty()
    }
}

/// The fields of an M that could lead to a second station, while no name shows that it means `station`: a new IMO
/// number and a new former call sign.
pub(crate) fn unexplained_leads(station: &Ship, new: &Ship) -> FieldSet {
    let has_name = Evidence::of(station, new).agrees.contains(Field::NAME);
    let is_new_imo_number = new.imo_number.is_some() && station.imo_number != new.imo_number;
    let is_new_former = new.former_call_sign.is_some()
        && ![station.call_sign, station.former_call_sign].contains(&new.former_call_sign);
    [
        (Field::SHIP_NUMBER, is_new_imo_number),
        (Field::FORMER_CALL_SIGN, is_new_former),
    ]
    .into_iter()
    .filter(|(_, is_new)| *is_new && !has_name)
    .map(|(field, _)| field)
    .collect()
}
