//! Classes in words, where the meaning is plain.

use hashbrown::HashMap;

use crate::record::Field;
use crate::tables::Tables;
use crate::text::folded;

/// A class as it is compared: `Pleasurecraft` is `Pleasure craft`.
pub(super) fn class_key(name: &str) -> String {
    folded(name).replace(' ', "")
}

/// The code of field 11 or 12 for each [`class_key`], from the code table and `grammar/class_names.csv`.
pub(super) fn class_codes(field: Field, tables: &Tables) -> HashMap<String, String> {
    let Some(list) = field
        .definition()
        .codes
        .filter(|_| [Field::GENERAL_CLASS, Field::INDIVIDUAL_CLASS].contains(&field))
    else {
        return HashMap::new();
    };
    let mut codes: HashMap<String, Option<&str>> = HashMap::new();
    for code in tables.codes(list) {
        // Where two codes share a meaning, neither is plain.
        codes
            .entry(class_key(&code.meaning))
            .and_modify(|only| *only = None)
            .or_insert(Some(&code.code));
    }
    for line in include_str!("../../../grammar/class_names.csv").lines() {
        if let [number, code, names] = line.splitn(3, ',').collect::<Vec<_>>()[..]
            && number == field.number()
            && tables.has_code(list, code.as_bytes())
        {
            codes.extend(names.split('|').map(|name| (class_key(name), Some(code))));
        }
    }
    codes
        .into_iter()
        .filter_map(|(name, code)| Some((name, code?.into())))
        .collect()
}
