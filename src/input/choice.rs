//! The parts of a choice about a table's columns, as a profile and the pages store them.

use std::collections::BTreeMap;
use std::num::NonZeroU16;

use serde::{Deserialize, Deserializer, Serialize};

use super::likeness::unless_contact;
use crate::text::folded;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "StoredColumn", into = "StoredColumn")]
pub(crate) enum ColumnName {
    /// A heading, or else a letter or a number.
    Typed(String),
    /// The same, said of several tables, so that one may lack it.
    Shared(String),
    /// A heading, and which of the columns with it, from 1.
    Heading(String, usize),
    At(usize),
}

#[derive(Serialize, Deserialize)]
#[serde(
    untagged,
    deny_unknown_fields,
    expecting = "a heading in quotes, { heading = \"…\", nth = 2 }, or { number = 3 }"
)]
enum StoredColumn {
    Heading(String),
    Repeated {
        #[serde(rename = "heading")]
        heading: String,
        #[serde(rename = "nth")]
        nth: usize,
    },
    Place {
        #[serde(rename = "number")]
        number: NonZeroU16,
    },
}

/// What a column is for, other than a field or a status.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Key,
    Order,
    ValidFrom,
    ValidUntil,
}

/// What is said about one field.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(from = "StoredField", into = "StoredField")]
pub(crate) struct FieldChoice {
    /// None leaves it to the headings.
    pub supplier: Option<Supplier>,
    pub joined: Vec<ColumnName>,
    /// Each with whether it is taken only where its value is sound.
    pub fallbacks: Vec<(ColumnName, bool)>,
    /// The field is empty in a row that one of these does not keep.
    pub conditions: Vec<Filter>,
    /// By [`as_compared`] value.
    pub translations: BTreeMap<String, String>,
    /// A value without a translation is new.
    pub is_wholly_translated: bool,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct StoredField {
    #[serde(rename = "column")]
    column: Option<ColumnName>,
    #[serde(rename = "value")]
    value: Option<String>,
    #[serde(rename = "join", skip_serializing_if = "Vec::is_empty")]
    join: Vec<ColumnName>,
    #[serde(rename = "fallback", skip_serializing_if = "Vec::is_empty")]
    fallback: Vec<ColumnName>,
    #[serde(rename = "fallback_if_sound", skip_serializing_if = "Vec::is_empty")]
    fallback_if_sound: Vec<ColumnName>,
    #[serde(rename = "where", skip_serializing_if = "Vec::is_empty")]
    conditions: Vec<Filter>,
    #[serde(rename = "translate", skip_serializing_if = "BTreeMap::is_empty")]
    translate: BTreeMap<String, String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Supplier {
    Nothing,
    Column(ColumnName),
    Fixed(String),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Filter {
    #[serde(rename = "column")]
    pub column: ColumnName,
    /// Each [`as_compared`].
    #[serde(rename = "values", deserialize_with = "compared")]
    pub kept: Vec<String>,
    /// If these are known, any other value stops the reading.
    #[serde(
        rename = "leave_out",
        default,
        deserialize_with = "some_compared",
        skip_serializing_if = "Option::is_none"
    )]
    pub left_out: Option<Vec<String>>,
}

fn compared<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    Ok(Vec::<String>::deserialize(deserializer)?
        .iter()
        .map(|value| as_compared(value))
        .collect())
}

fn some_compared<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Vec<String>>, D::Error> {
    compared(deserializer).map(Some)
}

/// Without its case and outer spaces.
pub(crate) fn as_compared(value: &str) -> String {
    // Full-width letters are the same word.
    let narrow = |character| match character {
        '\u{ff01}'..='\u{ff5e}' => char::from((character as u32 - 0xfee0) as u8),
        other => other,
    };
    let lower = value.trim().to_lowercase();
    if lower.is_ascii() {
        lower
    } else {
        lower.chars().map(narrow).collect()
    }
}

/// A heading as it is compared: by its words, or as it stands if it has none.
pub(crate) fn heading_key(heading: &str) -> String {
    Some(folded(heading))
        .filter(|words| !words.is_empty())
        .unwrap_or_else(|| heading.trim().into())
}

pub(crate) fn same_heading(one: &str, other: &str) -> bool {
    one == other || heading_key(one) == heading_key(other)
}

/// Whether two rows of headings are one, empty cells at their ends aside.
pub(crate) fn same_headings<'a>(
    one: impl IntoIterator<Item = &'a str>,
    other: impl IntoIterator<Item = &'a str>,
) -> bool {
    let mut other = other.into_iter();
    one.into_iter()
        .all(|heading| same_heading(heading, other.next().unwrap_or_default()))
        && other.all(|heading| same_heading(heading, ""))
}

impl ColumnName {
    pub fn heading(&self) -> Option<&str> {
        match self {
            Self::Typed(heading) | Self::Shared(heading) | Self::Heading(heading, _) => {
                Some(heading)
            }
            Self::At(_) => None,
        }
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self == other
            || self
                .heading()
                .zip(other.heading())
                .is_some_and(|(one, other)| same_heading(one, other))
    }
}

impl Filter {
    /// Whether a value, [`as_compared`], starts with the whole words of one that it keeps, or is contact data out of place.
    pub fn is_unclear(&self, value: &str) -> bool {
        let starts_with = |kept: &String| {
            value
                .strip_prefix(kept)
                .is_some_and(|rest| rest.starts_with(|next: char| !next.is_alphanumeric()))
        };
        let is_contact = |value: &str| unless_contact(value) != value;
        self.kept
            .iter()
            .filter(|kept| !kept.is_empty())
            .any(starts_with)
            || (is_contact(value)
                && !self
                    .kept
                    .iter()
                    .any(|kept| kept.is_empty() || is_contact(kept)))
    }

    /// Adds a value to the filter on `column`. Values for one column are alternatives.
    pub fn add(filters: &mut Vec<Self>, column: ColumnName, value: &str) {
        match filters
            .iter_mut()
            .find(|filter| filter.column.is_like(&column))
        {
            Some(filter) => filter.kept.push(as_compared(value)),
            None => filters.push(Self {
                column,
                kept: vec![as_compared(value)],
                left_out: None,
            }),
        }
    }
}

impl FieldChoice {
    /// Those that give it a value.
    pub fn columns(&self) -> impl Iterator<Item = &ColumnName> {
        let main = match &self.supplier {
            Some(Supplier::Column(column)) => Some(column),
            _ => None,
        };
        main.into_iter()
            .chain(&self.joined)
            .chain(self.fallbacks.iter().map(|(column, _)| column))
    }
}

impl From<StoredColumn> for ColumnName {
    fn from(column: StoredColumn) -> Self {
        match column {
            StoredColumn::Heading(heading) => Self::Heading(heading, 1),
            StoredColumn::Repeated { heading, nth } => Self::Heading(heading, nth),
            StoredColumn::Place { number } => Self::At(usize::from(number.get()) - 1),
        }
    }
}

impl From<ColumnName> for StoredColumn {
    fn from(column: ColumnName) -> Self {
        match column {
            ColumnName::Typed(heading)
            | ColumnName::Shared(heading)
            | ColumnName::Heading(heading, 1) => Self::Heading(heading),
            ColumnName::Heading(heading, nth) => Self::Repeated { heading, nth },
            ColumnName::At(index) => Self::Place {
                number: NonZeroU16::MIN.saturating_add(index as u16),
            },
        }
    }
}

impl From<FieldChoice> for StoredField {
    fn from(choice: FieldChoice) -> Self {
        let fallbacks = |if_sound: bool| {
            let chosen = choice
                .fallbacks
                .iter()
                .filter(|fallback| fallback.1 == if_sound);
            chosen.map(|(column, _)| column.clone()).collect()
        };
        let (column, value) = match choice.supplier {
            Some(Supplier::Column(column)) => (Some(column), None),
            Some(Supplier::Fixed(value)) => (None, Some(value)),
            Some(Supplier::Nothing) => (Some(ColumnName::Heading(String::new(), 1)), None),
            None => (None, None),
        };
        Self {
            column,
            value,
            fallback: fallbacks(false),
            fallback_if_sound: fallbacks(true),
            join: choice.joined,
            conditions: choice.conditions,
            translate: choice.translations,
        }
    }
}

impl From<StoredField> for FieldChoice {
    fn from(stored: StoredField) -> Self {
        let from_column = |column: ColumnName| match column.heading() {
            Some("") => Supplier::Nothing,
            _ => Supplier::Column(column),
        };
        let fallbacks = stored.fallback.into_iter().map(|column| (column, false));
        Self {
            supplier: stored
                .value
                .map(Supplier::Fixed)
                .or(stored.column.map(from_column)),
            joined: stored.join,
            fallbacks: fallbacks
                .chain(
                    stored
                        .fallback_if_sound
                        .into_iter()
                        .map(|column| (column, true)),
                )
                .collect(),
            conditions: stored.conditions,
            is_wholly_translated: !stored.translate.is_empty(),
            translations: stored
                .translate
                .into_iter()
                .map(|(from, to)| (as_compared(&from), to))
                .collect(),
        }
    }
}
