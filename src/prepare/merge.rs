//! Makes one value for each field from the current rows of a ship.

use std::borrow::Cow;
use std::cmp::Ordering;

use crate::record::{Field, FieldSet, Layout, Record, occurrences};
use crate::repair::tidy;

/// Each of these comes from one row. A record has room for one contact and one beacon.
const CHOSEN: [FieldSet; 3] = [
    FieldSet::of(&[Field::CONTACT, Field::CONTACT_TELEPHONE, Field::CONTACT_FAX]),
    FieldSet::of(&[Field::EMERGENCY_TELEPHONE]),
    FieldSet::of(&[Field::EPIRB_ID]),
];

/// A current row of a ship.
pub(super) struct Giver<'a> {
    pub line: u32,
    pub record: &'a Record<'a>,
    pub filled: FieldSet,
    /// The fields that its table has columns for.
    pub covered: FieldSet,
    /// Its cell in the column that orders rows.
    pub order: &'a str,
}

/// A contact or a beacon that a ship has no room for.
#[derive(Debug)]
pub(super) struct Surplus {
    /// Of the ship's main row.
    pub ship_line: u32,
    pub line: u32,
    /// Of the row that is taken instead.
    pub taken_line: u32,
    /// No order puts it after that row.
    pub is_equal: bool,
    pub fields: FieldSet,
    values: Box<str>,
}

/// Several values for a field that takes one, each with its line.
pub(super) type Conflict = (Field, Vec<(u32, String)>);

impl Surplus {
    const BETWEEN: &str = "\u{1f}";

    pub fn values(&self) -> impl Iterator<Item = (Field, &str)> {
        self.fields.iter().zip(self.values.split(Self::BETWEEN))
    }

    pub fn set_values(&mut self, record: &Record) {
        let values: Vec<&str> = self
            .fields
            .iter()
            .map(|field| record.trimmed(field))
            .collect();
        self.values = values.join(Self::BETWEEN).into();
    }
}

/// Numbers by their value, then text, then empty cells.
fn by_order(one: &str, other: &str) -> Ordering {
    let number = |text: &str| text.replace(',', ".").parse::<f64>().ok();
    if one == other {
        return Ordering::Equal;
    }
    match (number(one), number(other)) {
        (Some(one), Some(other)) => one.total_cmp(&other),
        (one_number, other_number) => (one_number.is_none(), one.is_empty(), one).cmp(&(
            other_number.is_none(),
            other.is_empty(),
            other,
        )),
    }
}

#[derive(Default)]
pub(super) struct Merged<'a> {
    /// Of the fields that have one.
    pub values: Vec<(Field, Cow<'a, str>)>,
    pub conflicts: Vec<Conflict>,
    pub surplus: Vec<Surplus>,
}

impl<'a> Merged<'a> {
    pub fn of(givers: &[Giver<'a>], ship_line: u32, layout: &Layout) -> Self {
        let mut merged = Self {
            values: Vec::with_capacity(16),
            ..Self::default()
        };
        let mut open = givers
            .iter()
            .fold(FieldSet::EMPTY, |all, giver| all | giver.filled);
        for group in CHOSEN
            .into_iter()
            .filter(|group| !(*group & open).is_empty())
            .collect::<Vec<_>>()
        {
            open = open - group;
            // Where one table has the name and another the telephone, they are one contact.
            let mut parts: Vec<FieldSet> = Vec::new();
            for giver in givers
                .iter()
                .filter(|giver| !(giver.filled & group).is_empty())
            {
                let mut part = giver.covered & group;
                parts.retain(|other| {
                    (*other & part).is_empty() || {
                        part |= *other;
                        false
                    }
                });
                parts.push(part);
            }
            parts
                .into_iter()
                .for_each(|fields| merged.choose(fields, givers, ship_line));
        }
        open.iter()
            .for_each(|field| merged.unite(field, givers, layout));
        merged
    }

    fn unite(&mut self, field: Field, givers: &[Giver<'a>], layout: &Layout) {
        let cells = || {
            givers
                .iter()
                .filter(|giver| giver.filled.contains(field))
                .map(|giver| (giver.line, giver.record.get(field)))
        };
        let first = cells().next().map_or("", |(_, value)| value);
        if cells().all(|(_, value)| value == first) {
            return self.values.push((field, first.into()));
        }
        let mut distinct: Vec<(String, &str, u32)> = cells()
            .map(|(line, value)| (tidy(field, value), value, line))
            .collect();
        distinct.retain(|(tidied, ..)| !tidied.is_empty());
        distinct.sort();
        // Case tells no two owners apart.
        distinct.sort_by_key(|(tidied, ..)| tidied.to_uppercase());
        distinct.dedup_by_key(|(tidied, ..)| tidied.to_uppercase());
        if distinct.len() > 1 && layout.lists().contains(field) {
            let mut all: Vec<&str> = distinct
                .iter()
                .flat_map(|(tidied, ..)| occurrences(tidied))
                .collect();
            all.sort_unstable();
            all.dedup();
            return self.values.push((field, all.join(",").into()));
        }
        self.values.extend(
            distinct
                .first()
                .map(|(_, value, _)| (field, (*value).into())),
        );
        if distinct.len() > 1 {
            self.conflicts.push((
                field,
                distinct
                    .into_iter()
                    .map(|(_, value, line)| (line, value.trim().into()))
                    .collect(),
            ));
        }
    }

    fn choose(&mut self, fields: FieldSet, givers: &[Giver<'a>], ship_line: u32) {
        let cells = |giver: &Giver<'a>| {
            let record = giver.record;
            fields.iter().map(move |field| record.trimmed(field))
        };
        let mut rows: Vec<&Giver> = givers
            .iter()
            .filter(|giver| !(giver.filled & fields).is_empty())
            .collect();
        if rows.len() > 1 {
            rows.retain(|giver| {
                cells(giver)
                    .any(|cell| !cell.is_empty() && !Field::FORMER_NAME.is_placeholder(cell))
            });
            rows.sort_by(|one, other| {
                by_order(one.order, other.order).then_with(|| cells(one).cmp(cells(other)))
            });
        }
        let Some((taken, others)) = rows.split_first() else {
            return;
        };
        self.values.extend(
            fields
                .iter()
                .map(|field| (field, taken.record.get(field).into())),
        );
        for (index, other) in others.iter().enumerate() {
            if !cells(other).eq(cells(taken)) && !cells(other).eq(cells(rows[index])) {
                let is_equal = by_order(taken.order, other.order).is_eq();
                let mut surplus = Surplus {
                    ship_line,
                    line: other.line,
                    taken_line: taken.line,
                    is_equal,
                    fields,
                    values: Box::default(),
                };
                surplus.set_values(other.record);
                self.surplus.push(surplus);
            }
        }
    }
}
