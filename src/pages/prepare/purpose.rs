//! What a column is for, as a menu offers it, and how that changes a table's options.

use maud::{Html, html};
use serde::{Deserialize, Serialize};

use crate::input::choice::{ColumnName, Filter, Role, Supplier};
use crate::input::source::Usage;
use crate::pages::parts::field_options;
use crate::{Column, Field, Layout, ReadOptions, say};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub(super) enum Purpose {
    Unused,
    Field(Field),
    Status,
    Role(Role),
}

const OTHER_THAN_FIELDS: [(Purpose, &str); 5] = [
    (Purpose::Role(Role::Key), "key"),
    (Purpose::Status, "status"),
    (Purpose::Role(Role::ValidFrom), "valid-from"),
    (Purpose::Role(Role::ValidUntil), "valid-until"),
    (Purpose::Role(Role::Order), "order"),
];

impl From<String> for Purpose {
    fn from(value: String) -> Self {
        let other = OTHER_THAN_FIELDS
            .iter()
            .find(|(_, name)| *name == value)
            .map(|(purpose, _)| *purpose);
        other
            .or(Field::numbered(&value).map(Self::Field))
            .unwrap_or(Self::Unused)
    }
}

impl From<Purpose> for String {
    fn from(purpose: Purpose) -> Self {
        match purpose {
            Purpose::Field(field) => field.number(),
            other => OTHER_THAN_FIELDS
                .iter()
                .find(|(purpose, _)| *purpose == other)
                .map_or("", |(_, name)| name),
        }
        .into()
    }
}

impl Purpose {
    pub fn of(column: &Column) -> Self {
        match (column.field, column.usage) {
            (Some(field), _) => Self::Field(field),
            (None, Usage::Filter) => Self::Status,
            (None, Usage::Role(role)) => Self::Role(role),
            _ => Self::Unused,
        }
    }

    pub fn field(self) -> Option<Field> {
        if let Self::Field(field) = self {
            Some(field)
        } else {
            None
        }
    }

    /// The options of a menu in which it is chosen.
    pub fn options(self, layout: &Layout) -> Html {
        html! {
            (field_options(self.field(), say!(column_unused), layout))
            optgroup label=(say!(not_sent_but_read)) {
                @for (purpose, name) in OTHER_THAN_FIELDS {
                    option value=(name) selected[purpose == self] {
                        @if let Self::Role(role) = purpose { (role.words()) } @else { (say!(column_chooses_rows)) }
                    }
                }
            }
        }
    }

    /// Takes this purpose from a column.
    pub fn remove(self, column: &ColumnName, table: &mut ReadOptions) {
        match self {
            Self::Unused => table
                .ignored
                .retain(|heading| Some(&**heading) != column.heading()),
            Self::Status => table.filters.retain(|filter| filter.column != *column),
            Self::Role(role) => _ = table.role_mut(role).take_if(|own| own == column),
            Self::Field(field) => {
                let choice = table.choice(field);
                choice.joined.retain(|other| other != column);
                choice.fallbacks.retain(|(other, _)| other != column);
                if choice.supplier == Some(Supplier::Column(column.clone())) {
                    let next = (!choice.joined.is_empty()).then(|| choice.joined.remove(0));
                    choice.supplier = Some(next.map_or(Supplier::Nothing, Supplier::Column));
                }
            }
        }
    }

    /// Gives a column this purpose.
    pub fn add(self, column: &ColumnName, table: &mut ReadOptions) {
        match self {
            Self::Unused => table.ignored.extend(column.heading().map(Into::into)),
            // Its values are asked for next.
            Self::Status => table.filters.push(Filter {
                column: column.clone(),
                kept: Vec::new(),
                left_out: None,
            }),
            Self::Role(role) => *table.role_mut(role) = Some(column.clone()),
            Self::Field(field) => match table.choice(field) {
                choice if matches!(choice.supplier, Some(Supplier::Column(_))) => {
                    choice.joined.push(column.clone())
                }
                choice => choice.supplier = Some(Supplier::Column(column.clone())),
            },
        }
    }
}

/// The name of a control that each table has.
pub(super) fn control(name: &str, table: usize) -> String {
    if table == 0 {
        name.into()
    } else {
        format!("table-{table}-{name}")
    }
}
