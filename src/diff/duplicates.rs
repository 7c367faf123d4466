//! Identities that one edition holds more than once.

use foldhash::HashSet;
use rayon::prelude::*;

use super::result::Duplicate;
use crate::edition::keys::key_text;
use crate::edition::{Edition, StoredLine};
use crate::identity::Key;
use crate::record::Field;

/// The keys that stand more than once in the old edition, and in the new one, which has `gone` less and `come` more.
/// All three are sorted.
fn repeated(old: &[Key], gone: &[Key], come: &[Key]) -> [HashSet<Key>; 2] {
    let count = |keys: &[Key], key: Key| {
        keys.partition_point(|other| *other <= key) - keys.partition_point(|other| *other < key)
    };
    let in_old: HashSet<Key> = old
        .chunk_by(Key::eq)
        .filter(|run| run.len() > 1)
        .map(|run| run[0])
        .collect();
    let is_in_new = |&key: &Key| count(old, key) + count(come, key) > count(gone, key) + 1;
    let in_new = in_old
        .iter()
        .chain(come)
        .copied()
        .filter(is_in_new)
        .collect();
    [in_old, in_new]
}

/// Those of the old edition and then of the new. `unpaired` are the rows of each that the other lacks.
pub(super) fn duplicates([old, new]: [&Edition; 2], unpaired: &[Vec<u32>; 2]) -> Vec<Duplicate> {
    let of_field = |field: Field, key: fn(&StoredLine) -> Option<Key>| {
        let mut all = Vec::with_capacity(old.len());
        all.extend(old.rows.iter().filter_map(key));
        let [mut gone, mut come] =
            [(old, &unpaired[0]), (new, &unpaired[1])].map(|(edition, rows)| {
                rows.iter()
                    .filter_map(|&row| key(&edition.rows[row as usize]))
                    .collect::<Vec<_>>()
            });
        [&mut all, &mut gone, &mut come]
            .into_iter()
            .for_each(|keys| keys.sort_unstable());
        let [in_old, in_new] = repeated(&all, &gone, &come);
        [("old", old, in_old), ("new", new, in_new)].map(|(side, edition, keys)| {
            if keys.is_empty() {
                return Vec::new();
            }
            let rows = edition.sorted_by(|_, row| key(row).filter(|key| keys.contains(key)));
            let duplicate = |group: &[(Key, u32)]| Duplicate {
                edition: side,
                field,
                value: key_text(&edition.record(group[0].1), field).into(),
                lines: group
                    .iter()
                    .map(|(_, row)| edition.rows[*row as usize].line)
                    .collect(),
            };
            rows.par_chunk_by(|one, other| one.0 == other.0)
                .map(duplicate)
                .collect::<Vec<_>>()
        })
    };
    let ([old_mmsis, new_mmsis], [old_call_signs, new_call_signs]) = rayon::join(
        || of_field(Field::MMSI, |row| row.mmsi),
        || of_field(Field::CALL_SIGN, |row| row.call_sign),
    );
    [old_mmsis, old_call_signs, new_mmsis, new_call_signs].concat()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(585), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn the_repeated_keys_are_those_that_a_count_finds(
            parts in prop::array::uniform3(prop::collection::vec("[A-F]", 0..6)),
        ) {
            let [kept, gone, come] = parts.map(|part| {
                part.iter()
                    .filter_map(|text| Key::of(text))
                    .collect::<Vec<_>>()
            });
            let sorted = |parts: &[&[Key]]| {
                let mut keys = parts.concat();
                keys.sort();
                keys
            };
            let editions = [sorted(&[&kept, &gone]), sorted(&[&kept, &come])];
            let counted = editions.each_ref().map(|keys| {
                keys.windows(2)
                    .filter(|pair| pair[0] == pair[1])
                    .map(|pair| pair[0])
                    .collect::<HashSet<Key>>()
            });
            prop_assert_eq!(
                repeated(&editions[0], &sorted(&[&gone]), &sorted(&[&come])),
                counted
            );
        }
    }
}
