//! Recognises a record whose last six fields follow the paper form instead of the file.

use Content::{Count, Telephone, Unclear, Words};

use super::field::Field;
use super::field_set::FieldSet;
use super::values::Record;

pub(crate) const LAST_SIX: FieldSet = FieldSet::run(Field::EMERGENCY_TELEPHONE, Field::CONTACT_FAX);

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Unclear,
    Words,
    Telephone,
    Count,
}

const FILE_ORDER: [Content; 6] = [Telephone, Count, Words, Words, Telephone, Telephone];
const NUMERIC_ORDER: [Content; 6] = [Words, Telephone, Telephone, Telephone, Count, Words];

fn content(value: &str) -> Content {
    let digits = value.bytes().filter(u8::is_ascii_digit).count();
    let letters = value
        .chars()
        .filter(|character| character.is_alphabetic())
        .count();
    match (digits, letters) {
        (1..=4, 0) if digits == value.len() => Count,
        (6.., ..3) => Telephone,
        (_, 3..) if !Field::FORMER_NAME.is_placeholder(value) => Words,
        _ => Unclear,
    }
}

impl Record<'_> {
    /// True on two signs of the numeric order, one of them a number, and no sign of the right one.
    #[inline]
    pub(crate) fn is_in_numeric_order(&self) -> bool {
        // In most records, persons on board settles the matter.
        let is_count = matches!(
            self.bytes(Field::PERSONS),
            [b'0'..=b'9'] | [b'0'..=b'9', b'0'..=b'9']
        );
        !is_count && self.weigh_order()
    }

    /// Whether any of the last six fields may hold another's value, so that a contact could stand in a public one.
    pub(crate) fn may_be_shifted(&self) -> bool {
        let persons = self.trimmed(Field::PERSONS);
        (!persons.is_empty() && content(persons) != Count)
            || self.seems_one_field_short()
            || self.is_in_numeric_order()
    }

    /// The fields that the 24-hour telephone has slid into, in a record that is one or two fields short.
    pub(crate) fn telephones_before_last_six(&self) -> FieldSet {
        let is_telephone = |field: &Field| {
            let value = self.trimmed(*field);
            let is_too_long =
                *field == Field::TONNAGE && value.len() > 7 && !value.contains(['.', ',']);
            content(value) == Telephone && (value.starts_with('+') || is_too_long)
        };
        [Field::SHIP_NUMBER, Field::TONNAGE]
            .into_iter()
            .filter(is_telephone)
            .collect()
    }

    /// Positive evidence that the last fields stand one place too early.
    pub(crate) fn seems_one_field_short(&self) -> bool {
        content(self.trimmed(Field::CONTACT)) == Telephone
            || (content(self.trimmed(Field::EMERGENCY_TELEPHONE)) == Count
                && content(self.trimmed(Field::PERSONS)) != Count)
    }

    fn weigh_order(&self) -> bool {
        let mut signs = 0;
        let mut numbers = 0;
        for index in 0..6 {
            match content(self.trimmed(Field::at(26 + index))) {
                found if found == FILE_ORDER[index] => return false,
                found if found == NUMERIC_ORDER[index] => {
                    signs += 1;
                    numbers += usize::from(found != Words);
                }
                _ => {}
            }
        }
        signs >= 2 && numbers >= 1
    }

    /// The record that was meant by one in numeric order.
    pub(crate) fn reordered(&self) -> Record<'static> {
        Record {
            further: self.further.clone(),
            ..Record::from_values(Field::in_numeric_order().map(|field| self.get(field)))
        }
    }
}
