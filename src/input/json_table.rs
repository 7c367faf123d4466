//! Reads another system's JSON as a table: an array of objects, alone or under one key, or one object to a line.

use std::borrow::Cow;
use std::fmt;
use std::io::Read;

use hashbrown::HashMap;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::json::fault;
use super::limits::{self, LINE_BYTES, SHEET_COLUMNS, WORKBOOK_BYTES, in_mib};
use super::observation::Oddity;
use super::reading::Reading;
use super::table::read::{Medium, read_table};
use super::table::row::{FIRST_ROUNDED, Mark, Row, without_binary_noise};
use crate::error::{Cause, Result, refuse};
use crate::message::all_of;
use crate::say;
use crate::text::{is_digits, quoted};

/// An object's keys in their order, each with its value as it is written.
struct Object<'a>(Vec<(Cow<'a, str>, &'a RawValue)>);

impl<'de> Deserialize<'de> for Object<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Entries;
        #[derive(serde::Deserialize)]
        struct Name<'a>(#[serde(borrow)] Cow<'a, str>);
        impl<'de> Visitor<'de> for Entries {
            type Value = Object<'de>;

            fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.write_str(&say!(row_is_an_object).to_string())
            }

            fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Object<'de>, A::Error> {
                let mut entries = Vec::new();
                while let Some((Name(key), value)) = map.next_entry()? {
                    entries.push((key, value));
                }
                Ok(Object(entries))
            }
        }
        deserializer.deserialize_map(Entries)
    }
}

fn parsed<'a, T: Deserialize<'a>>(value: &'a RawValue) -> Result<T, Cause> {
    serde_json::from_str(value.get()).map_err(fault)
}

fn objects(text: &str) -> Result<Vec<&RawValue>, Cause> {
    let values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    let values = values.collect::<Result<Vec<_>, _>>().map_err(fault)?;
    let [whole] = values[..] else {
        return Ok(values);
    };
    if whole.get().starts_with('[') {
        return parsed(whole);
    }
    let holds_objects = |value: &RawValue| {
        value
            .get()
            .strip_prefix('[')
            .is_some_and(|rest| rest.trim_start().starts_with('{'))
    };
    let Object(mut lists) = parsed(whole)?;
    lists.retain(|(_, value)| holds_objects(value));
    match &lists[..] {
        [] => Ok(values),
        [(_, rows)] => parsed(rows),
        _ => refuse!(
            json_has_several_tables,
            keys = all_of(lists.iter().take(10).map(|(key, _)| quoted(key)))
        ),
    }
}

fn is_nested(value: &RawValue) -> bool {
    value.get().starts_with(['[', '{'])
}

/// As some programs write an empty value.
fn is_nothing(value: &RawValue) -> bool {
    let text = value.get();
    text == "null" || (is_nested(value) && text[1..text.len() - 1].trim().is_empty())
}

/// Where a key first comes, the last object that has it, and the kinds of its values.
struct Seen {
    place: usize,
    last: usize,
    has_flat: bool,
    has_nested: bool,
}

/// The keys in the order in which they first come: those that make columns, and those that have only nested values.
fn headings<'a>(objects: &[&'a RawValue]) -> Result<[Vec<Cow<'a, str>>; 2], Cause> {
    let mut keys = HashMap::new();
    for (index, object) in objects.iter().enumerate() {
        let in_row = |cause: Cause| say!(at_row, number = index + 1, cause = cause.to_string());
        if object.get().len() > LINE_BYTES {
            refuse!(
                numbered_row_too_long,
                row = index + 1,
                limit = in_mib(LINE_BYTES as u64)
            );
        }
        let Object(entries) = parsed(object).map_err(in_row)?;
        for (key, value) in entries {
            let place = keys.len();
            let seen = keys.entry(key.clone()).or_insert(Seen {
                place,
                last: usize::MAX,
                has_flat: false,
                has_nested: false,
            });
            seen.has_nested |= is_nested(value);
            seen.has_flat |= !is_nested(value) && !is_nothing(value);
            if std::mem::replace(&mut seen.last, index) == index {
                refuse!(
                    at_row,
                    number = index + 1,
                    cause = say!(json_key_twice, key = quoted(&key))
                );
            }
        }
        if keys.len() > SHEET_COLUMNS as usize {
            refuse!(json_has_too_many_keys, most = SHEET_COLUMNS);
        }
    }
    let mut keys: Vec<_> = keys.into_iter().collect();
    keys.sort_by_key(|(_, seen)| seen.place);
    Ok([false, true].map(|nested| {
        keys.iter()
            .filter(|(_, seen)| (seen.has_nested && !seen.has_flat) == nested)
            .map(|(key, _)| key.clone())
            .collect()
    }))
}

fn set_cell(row: &mut Row, column: usize, value: &RawValue) -> Result<(), Cause> {
    let text = value.get();
    if text.starts_with('"') {
        row.set(column, &parsed::<String>(value)?);
    } else if is_nested(value) {
        row.set(column, "[…]");
        row.marks.push((column, Mark::Odd(Oddity::Nested)));
    } else {
        row.set(column, text);
        // Its point is never a thousands mark.
        if !is_digits(text)
            && let Some(number) = text
                .parse()
                .ok()
                .filter(|number: &f64| number.abs() < FIRST_ROUNDED)
        {
            row.set_number(column, &without_binary_noise(number));
        }
    }
    Ok(())
}

pub(super) fn read(reader: impl Read, reading: &mut Reading) -> Result<()> {
    let name = reading.name.clone();
    let about = |cause: Cause| crate::Error::about(&name, cause);
    let mut bytes = Vec::new();
    reader
        .take(WORKBOOK_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| about(error.into()))?;
    if bytes.len() as u64 > WORKBOOK_BYTES {
        return Err(about(limits::too_large(WORKBOOK_BYTES).into()));
    }
    let text = std::str::from_utf8(&bytes)
        .map_err(|error| about(say!(json_syntax, detail = error.to_string()).into()))?;
    let objects = objects(text).map_err(about)?;
    let [flat, nested] = headings(&objects).map_err(about)?;
    if !nested.is_empty() {
        reading.notice(say!(
            nested_values_left_out,
            keys = all_of(nested.iter().take(20).map(|key| quoted(key)))
        ));
    }
    let mut heading = Row::default();
    flat.iter()
        .enumerate()
        .for_each(|(column, key)| heading.set(column, key));
    let columns: HashMap<&str, usize> = flat.iter().map(|key| &**key).zip(0..).collect();
    let mut objects = objects.into_iter().zip(1..);
    let mut next = |row: &mut Row| {
        let Some((object, number)) = objects.next() else {
            return Ok(false);
        };
        row.number = number;
        for (key, value) in parsed::<Object>(object).map_err(about)?.0 {
            if let Some(&column) = columns.get(&*key).filter(|_| !is_nothing(value)) {
                set_cell(row, column, value).map_err(about)?;
            }
        }
        Ok(true)
    };
    read_table(&mut next, Medium::Objects { heading: &heading }, reading)
}
