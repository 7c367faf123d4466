//! Finds MMSIs by their keys in JSON of any shape, as a stream.

use std::fmt;
use std::io::{BufReader, Read};

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::number_rows::{heads, heads_numbers};
use crate::record::{Field, Layout};

/// Gets a value under a key for MMSIs, and the name in the same object. False stops the reading.
type Found<'a> = &'a mut dyn FnMut(&str, &str) -> bool;

struct Walk<'a> {
    layout: &'a Layout,
    found: Found<'a>,
    /// For each key so far, whether it is one for MMSIs, and for names.
    keys: hashbrown::HashMap<String, [bool; 2]>,
}

/// One value. It gives the texts and numbers that stand in it outside any object, if they are wanted.
struct Step<'w, 'a> {
    walk: &'w mut Walk<'a>,
    is_wanted: bool,
}

pub(super) fn read(
    bytes: impl Read,
    layout: &Layout,
    found: &mut dyn FnMut(&str, &str) -> bool,
) -> serde_json::Result<()> {
    let mut walk = Walk {
        layout,
        found,
        keys: Default::default(),
    };
    let mut parser = serde_json::Deserializer::from_reader(BufReader::new(bytes));
    while parser.end().is_err() {
        Step {
            walk: &mut walk,
            is_wanted: false,
        }
        .deserialize(&mut parser)?;
    }
    Ok(())
}

impl<'de> DeserializeSeed<'de> for Step<'_, '_> {
    type Value = Vec<String>;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<Self::Value, D::Error> {
        parser.deserialize_any(self)
    }
}

impl Step<'_, '_> {
    fn plain<E>(self, value: impl ToString) -> Result<Vec<String>, E> {
        Ok(self
            .is_wanted
            .then(|| value.to_string())
            .into_iter()
            .collect())
    }
}

impl<'de> Visitor<'de> for Step<'_, '_> {
    type Value = Vec<String>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_str<E>(self, value: &str) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_u64<E>(self, value: u64) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_i64<E>(self, value: i64) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_f64<E>(self, value: f64) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Self::Value, E> {
        self.plain(value)
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Vec::new())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let mut values = Vec::new();
        while let Some(more) = items.next_element_seed(Step {
            walk: self.walk,
            is_wanted: self.is_wanted,
        })? {
            values.extend(more);
        }
        Ok(values)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut parts: A) -> Result<Self::Value, A::Error> {
        const MOST_KEYS: usize = 10_000;
        let (mut numbers, mut names) = (Vec::new(), Vec::new());
        while let Some(key) = parts.next_key::<String>()? {
            let Walk { layout, keys, .. } = self.walk;
            if keys.len() > MOST_KEYS {
                keys.clear();
            }
            let [is_number, is_name] = *keys.entry(key).or_insert_with_key(|key| {
                [
                    heads_numbers(key) || heads(Field::MMSI, key, layout),
                    heads(Field::NAME, key, layout),
                ]
            });
            let values = parts.next_value_seed(Step {
                walk: self.walk,
                is_wanted: is_number || is_name,
            })?;
            if is_number { &mut numbers } else { &mut names }.extend(values);
        }
        match numbers
            .iter()
            .all(|number| (self.walk.found)(number, names.first().map_or("", String::as_str)))
        {
            true => Ok(Vec::new()),
            false => Err(A::Error::custom("stopped")),
        }
    }
}
