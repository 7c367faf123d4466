//! A layout as the CSV file that a user writes.

use std::io::Write;

use super::field::Field;
use super::field_set::FieldSet;
use super::layout::{Layout, Slot};
use crate::error::{Error, Result, refuse};
use crate::message::{Message, all_of};
use crate::say;
use crate::tables::CsvFile;
use crate::text::{is_invisible, quoted};

const COLUMNS: [&str; 6] = [
    "field",
    "name",
    "occurrences",
    "length",
    "mandatory",
    "restricted",
];
const REQUIRED: [Field; 4] = [
    Field::NAME,
    Field::CALL_SIGN,
    Field::MMSI,
    Field::ADMINISTRATION,
];

/// Stations are found and told apart by these, so each holds one value.
const SINGLE: FieldSet = FieldSet::of(&[
    Field::ACTION,
    Field::NAME,
    Field::CALL_SIGN,
    Field::MMSI,
    Field::ADMINISTRATION,
    Field::AREA,
    Field::FORMER_NAME,
    Field::FORMER_CALL_SIGN,
    Field::SHIP_NUMBER,
]);
const MOST_OCCURRENCES: usize = 99;
const LONGEST_VALUE: usize = 9_999;
const LONGEST_NAME: usize = 80;

fn count(column: &str, text: &str, most: usize) -> Result<usize, Message> {
    let number = text
        .parse()
        .ok()
        .filter(|number| (1..=most).contains(number));
    number.ok_or_else(|| say!(layout_count, column, most, text = quoted(text)))
}

fn switch(column: &str, text: &str) -> Result<bool, Message> {
    match text.to_ascii_lowercase().as_str() {
        "yes" | "true" => Ok(true),
        "no" | "false" => Ok(false),
        _ => Err(say!(layout_switch, column, text = quoted(text))),
    }
}

fn slot(
    [number, name, occurrences, length, mandatory, restricted]: [&str; 6],
    earlier: &[Slot],
) -> Result<Slot, Message> {
    let Some(field) = Field::numbered(number.trim_start_matches('0')) else {
        refuse!(layout_field, number = quoted(number));
    };
    if earlier.is_empty() && field != Field::ACTION {
        refuse!(layout_start, field);
    }
    if earlier.iter().any(|slot| slot.field == field) {
        refuse!(layout_field_twice, field);
    }
    if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(is_invisible) {
        refuse!(layout_name, field, most = LONGEST_NAME);
    }
    if let Some(other) = earlier
        .iter()
        .find(|slot| slot.name.to_lowercase() == name.to_lowercase())
    {
        refuse!(layout_name_twice, other = other.field, name = quoted(name));
    }
    let occurrences = count(COLUMNS[2], occurrences, MOST_OCCURRENCES)?;
    if occurrences > 1 && SINGLE.contains(field) {
        refuse!(layout_single, field = field.label());
    }
    Ok(Slot {
        field,
        name: name.into(),
        occurrences,
        length: count(COLUMNS[3], length, LONGEST_VALUE)?,
        is_mandatory: switch(COLUMNS[4], mandatory)? || field.is_mandatory(),
        is_restricted: switch(COLUMNS[5], restricted)?
            || (field.is_restricted() && !field.is_further()),
    })
    .and_then(findable)
}

/// Reports and searches name a ship by these fields, so they could not be kept secret.
fn findable(slot: Slot) -> Result<Slot, Message> {
    const SEARCHED: FieldSet = FieldSet::of(&[Field::INMARSAT, Field::EPIRB_ID]);
    if slot.is_restricted && (SINGLE | SEARCHED).contains(slot.field) {
        refuse!(layout_restricted, field = slot.field.label());
    }
    Ok(slot)
}

impl Layout {
    /// Reads a layout, as [`Layout::write`] gives it. A faulty one is refused with its line.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self> {
        let mut slots = Vec::new();
        CsvFile::new(name, bytes).each_row(COLUMNS, |row| {
            slots.push(slot(row, &slots)?);
            Ok(())
        })?;
        let lacking: Vec<Field> = REQUIRED
            .into_iter()
            .filter(|&field| slots.iter().all(|slot| slot.field != field))
            .collect();
        if !lacking.is_empty() {
            return Err(Error::about(
                name,
                say!(
                    layout_lacks,
                    fields = all_of(lacking.iter().map(|field| field.label()))
                ),
            ));
        }
        Ok(Self::new(slots))
    }

    /// Writes it as CSV, with a row for each field.
    pub fn write(&self, out: &mut dyn Write) -> Result<()> {
        let word = |is_so| if is_so { "yes" } else { "no" };
        let mut writer = csv::Writer::from_writer(out);
        writer.write_record(COLUMNS).map_err(std::io::Error::from)?;
        for slot in self.slots() {
            let row = [
                slot.field.number(),
                &slot.name,
                &slot.occurrences.to_string(),
                &slot.length.to_string(),
                word(slot.is_mandatory),
                word(slot.is_restricted),
            ];
            writer.write_record(row).map_err(std::io::Error::from)?;
        }
        Ok(writer.flush()?)
    }
}
