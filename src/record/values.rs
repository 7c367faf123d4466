//! The values of one record.

use std::borrow::Cow;
use std::ops::Range;

use serde::{Serialize, Serializer};

use super::action::Action;
use super::field::{FIELD_COUNT, Field};
use super::field_set::FieldSet;
use super::scan;

/// The values of one notification, right or wrong.
///
/// ```
/// use listv::{Field, Record};
///
/// let record = Record::default().with(Field::ACTION, "A").with(Field::NAME, "NORTHERN TERN");
/// let line = record.to_string();
/// assert_eq!(line.matches(';').count(), 31);
/// assert_eq!(Record::parse(&line).unwrap().get(Field::NAME), "NORTHERN TERN");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Record<'a> {
    /// The values of CM/10's fields with a `;` between them. A value may itself hold one.
    pub(super) text: Cow<'a, str>,
    /// Where each value starts, and where a 33rd would.
    pub(super) starts: [u32; FIELD_COUNT + 1],
    /// The fields from 32 on that are not empty, in their order.
    pub(super) further: Vec<(Field, Box<str>)>,
}

impl<'a> Record<'a> {
    /// A place for the parser to put a record.
    pub(crate) const UNREAD: Self = Self {
        text: Cow::Borrowed(""),
        starts: [0; FIELD_COUNT + 1],
        further: Vec::new(),
    };

    /// A field's value, exactly as written.
    #[inline(always)]
    pub fn get(&self, field: Field) -> &str {
        if field.is_further() {
            self.further_value(field)
        } else {
            &self.text[self.span(field)]
        }
    }

    #[inline(always)]
    fn span(&self, field: Field) -> Range<usize> {
        self.starts[field.index()] as usize..self.starts[field.index() + 1] as usize - 1
    }

    #[cold]
    fn further_value(&self, field: Field) -> &str {
        self.further
            .iter()
            .find(|(known, _)| *known == field)
            .map_or("", |(_, value)| value)
    }

    pub(super) fn set_further(&mut self, field: Field, value: &str) {
        self.further.retain(|(known, _)| *known != field);
        if !value.is_empty() {
            self.further.insert(
                self.further.partition_point(|(known, _)| *known < field),
                (field, value.into()),
            );
        }
    }

    /// What field AC asks for, in any case. None if it is no action.
    #[inline]
    pub fn action(&self) -> Option<Action> {
        Action::of(self.get(Field::ACTION))
    }

    /// [`Record::get`] without its checks for whole characters.
    #[inline(always)]
    pub(crate) fn bytes(&self, field: Field) -> &[u8] {
        if field.is_further() {
            self.further_value(field).as_bytes()
        } else {
            &self.text.as_bytes()[self.span(field)]
        }
    }

    /// This record with one value replaced.
    pub fn with(&self, field: Field, value: &str) -> Record<'static> {
        if field.is_further() {
            let mut record = self.clone().into_owned();
            record.set_further(field, value);
            return record;
        }
        let Range { start, end } = self.span(field);
        let text = [&self.text[..start], value, &self.text[end..]].concat();
        let mut starts = self.starts;
        for later in &mut starts[field.index() + 1..] {
            *later = (*later as usize + value.len() - (end - start)) as u32;
        }
        Record {
            text: text.into(),
            starts,
            further: self.further.clone(),
        }
    }

    /// This record, no longer borrowed from its line.
    pub fn into_owned(self) -> Record<'static> {
        Record {
            text: self.text.into_owned().into(),
            starts: self.starts,
            further: self.further,
        }
    }

    /// This record with `fields` emptied.
    pub(crate) fn without(&self, fields: FieldSet) -> Record<'static> {
        let mut record = Record::from_values(Field::all().map(|field| {
            if fields.contains(field) {
                ""
            } else {
                self.get(field)
            }
        }));
        record.further.extend(
            self.further
                .iter()
                .filter(|(field, _)| !fields.contains(*field))
                .cloned(),
        );
        record
    }

    /// This record with the values of `other` in those of `fields` that it leaves empty.
    pub(crate) fn completed_from(&self, other: &Record, fields: FieldSet) -> Record<'static> {
        let taken = (fields & other.filled()) - self.filled();
        let mut record = Record::from_values(Field::all().map(|field| {
            if taken.contains(field) {
                other.get(field)
            } else {
                self.get(field)
            }
        }));
        record.further.clone_from(&self.further);
        for field in (taken & FieldSet::FURTHER).iter() {
            record.set_further(field, other.get(field));
        }
        record
    }

    /// Whether all but the action is the same.
    pub(crate) fn has_particulars_of(&self, other: &Record) -> bool {
        let rest = |record: &Record| record.starts[1];
        let is_aligned = self.starts[1..]
            .iter()
            .zip(&other.starts[1..])
            .all(|(own, theirs)| own - rest(self) == theirs - rest(other));
        is_aligned
            && self.text[rest(self) as usize..] == other.text[rest(other) as usize..]
            && self.further == other.further
    }

    /// In the order of CM/10. Missing values are empty.
    pub(crate) fn from_values<S: AsRef<str>>(
        values: impl IntoIterator<Item = S>,
    ) -> Record<'static> {
        let mut values = values.into_iter();
        let mut text = String::with_capacity(256);
        let mut starts = [0; FIELD_COUNT + 1];
        for start in &mut starts[1..] {
            text += values.next().as_ref().map_or("", AsRef::as_ref);
            text.push(';');
            *start = text.len() as u32;
        }
        text.pop();
        Record {
            text: text.into(),
            starts,
            further: Vec::new(),
        }
    }

    /// These fields as they stand in the line, if the record is borrowed from one.
    #[inline(always)]
    pub(crate) fn borrowed_span(&self, first: Field, last: Field) -> Option<&'a [u8]> {
        let Cow::Borrowed(line) = self.text else {
            return None;
        };
        line.as_bytes()
            .get(self.starts[first.index()] as usize..self.starts[last.index() + 1] as usize - 1)
    }

    /// A value without the spaces around it, as it is judged.
    #[inline(always)]
    pub(crate) fn trimmed(&self, field: Field) -> &str {
        trim_spaces(self.get(field))
    }

    /// Those of CM/10's fields.
    pub(crate) fn values(&self) -> impl Iterator<Item = &str> {
        Field::all().map(|field| self.get(field))
    }

    /// The set of fields that are not empty.
    #[inline]
    pub fn filled(&self) -> FieldSet {
        self.longer_than(&[0; FIELD_COUNT])
    }

    /// The fields of CM/10 with more bytes than their limit, and every further field that is filled.
    #[inline(always)]
    pub(super) fn longer_than(&self, limits: &[i32; FIELD_COUNT]) -> FieldSet {
        let own = FieldSet(scan::longer_than(&self.starts, limits).into());
        self.further
            .iter()
            .fold(own, |set, (field, _)| set | *field)
    }
}

#[inline(always)]
pub(crate) fn trim_spaces(value: &str) -> &str {
    match value.as_bytes() {
        [b' ', ..] | [.., b' '] => {
            std::hint::cold_path();
            value.trim_matches(' ')
        }
        _ => value,
    }
}

/// The occurrences in field 3, 5, 12 or 13, without the spaces around them.
#[inline]
pub(crate) fn occurrences(value: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(value).filter(|value| !value.is_empty());
    // Values are a few bytes long, where a plain loop beats the searcher behind `split`.
    std::iter::from_fn(move || {
        let text = rest?;
        let comma = text.bytes().position(|byte| byte == b',');
        rest = comma.map(|comma| &text[comma + 1..]);
        Some(trim_spaces(&text[..comma.unwrap_or(text.len())]))
    })
}

impl Default for Record<'_> {
    fn default() -> Self {
        Record::from_values([""])
    }
}

/// An object of the action and the filled fields, keyed by number.
impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(
            (self.filled() | Field::ACTION)
                .iter()
                .map(|field| (field, self.get(field))),
        )
    }
}
