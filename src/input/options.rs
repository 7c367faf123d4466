//! What the user says about an input that its content does not. The command, a profile and the pages all fill this one type.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::charset::Charset;
use super::choice::{ColumnName, FieldChoice, Filter, Role, Supplier, as_compared};
use super::date::DateOrder;
use super::telephone::CountryCode;
use crate::Result;
use crate::error::refuse;
use crate::record::Field;
use crate::text::quoted;

/// Overrides for what the reader would work out itself. All but the encoding apply to tables only.
///
/// Wherever a column is named, `TABLE:COLUMN` names it in one table, and `COLUMN` in every table that has it.
/// With serde it has the form of a [`Profile`](crate::Profile), for the options of a profile or a [`Survey`](crate::Survey).
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct ReadOptions {
    /// Of the table, in an entry of `tables`.
    #[serde(rename = "name", skip_serializing_if = "String::is_empty")]
    pub(crate) name: String,
    /// For text that is not UTF-8, in place of a guess.
    #[serde(rename = "encoding")]
    pub(crate) code_page: Option<Charset>,
    #[serde(rename = "sheets", skip_serializing_if = "Vec::is_empty")]
    pub(crate) sheets: Vec<String>,
    #[serde(rename = "heading_row")]
    pub(crate) heading_row: Option<u32>,
    #[serde(rename = "flag_codes")]
    pub(crate) flag_codes: Option<FlagCodes>,
    #[serde(rename = "keep_all", skip_serializing_if = "std::ops::Not::not")]
    pub(crate) keeps_all: bool,
    /// Titles whose rows are current, though they seem to say otherwise.
    #[serde(rename = "current_titles", skip_serializing_if = "Vec::is_empty")]
    pub(crate) current_titles: Vec<String>,
    #[serde(rename = "key")]
    pub(crate) key: Option<ColumnName>,
    #[serde(rename = "order")]
    pub(crate) order: Option<ColumnName>,
    #[serde(rename = "valid_from")]
    pub(crate) valid_from: Option<ColumnName>,
    #[serde(rename = "valid_until")]
    pub(crate) valid_until: Option<ColumnName>,
    #[serde(rename = "date_order")]
    pub(crate) date_order: Option<DateOrder>,
    /// In days.
    #[serde(rename = "grace")]
    pub(crate) grace: Option<u16>,
    #[serde(rename = "country_code")]
    pub(crate) country_code: Option<CountryCode>,
    /// The headings of columns that were left out on purpose.
    #[serde(rename = "left_out", skip_serializing_if = "Vec::is_empty")]
    pub(crate) ignored: Vec<String>,
    #[serde(rename = "keep", skip_serializing_if = "Vec::is_empty")]
    pub(crate) filters: Vec<Filter>,
    #[serde(
        rename = "fields",
        serialize_with = "in_numeric_order",
        deserialize_with = "by_number",
        skip_serializing_if = "BTreeMap::is_empty"
    )]
    pub(crate) fields: BTreeMap<Field, FieldChoice>,
    /// What holds for one table only.
    #[serde(rename = "tables", skip_serializing_if = "Vec::is_empty")]
    pub(crate) tables: Vec<Self>,
    #[serde(skip)]
    pub(crate) typed: Typed,
}

/// What holds for one run, or is understood only once the tables are known.
#[derive(Debug, Clone, Default)]
pub(crate) struct Typed {
    pub encoding: Option<Charset>,
    pub today: Option<NaiveDate>,
    /// Each use of a column, in the order in which they were given.
    pub columns: Vec<(Use, String)>,
    /// Once those are understood: the columns with a role, of which a table's first counts.
    pub roles: Vec<(Role, ColumnName)>,
    /// What these options lie over.
    pub base: Option<Box<ReadOptions>>,
    /// Once they are laid over it: what they were before.
    pub without_base: Option<Box<ReadOptions>>,
    /// The sheets are a profile's, and this month's may be named differently.
    pub sheets_may_differ: bool,
    /// The base was made for another table, so this one may lack a column for a field.
    pub is_further_table: bool,
    /// For a table that a profile does not know, the headings of the key in those that it knows.
    pub keys_of_others: Vec<String>,
}

#[derive(Debug, Clone)]
pub(crate) enum Use {
    Map(Field),
    Join(Field),
    Fallback(Field),
    Keep(String),
    Where(Field, String),
    Role(Role),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum FlagCodes {
    #[serde(rename = "itu")]
    Itu,
    #[serde(rename = "iso")]
    Iso,
}

fn in_numeric_order<S: Serializer>(
    fields: &BTreeMap<Field, FieldChoice>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut fields: Vec<_> = fields.iter().collect();
    fields.sort_by_key(|(field, _)| field.number().parse::<u8>().ok());
    serializer.collect_map(fields)
}

/// By its number or name, whatever the layout.
pub(crate) fn field_named(name: &str) -> Result<Field> {
    Field::numbered(name.trim()).map_or_else(|| name.parse(), Ok)
}

fn by_number<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<BTreeMap<Field, FieldChoice>, D::Error> {
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Named(Field);
    impl<'de> Deserialize<'de> for Named {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            field_named(&String::deserialize(deserializer)?)
                .map(Self)
                .map_err(D::Error::custom)
        }
    }
    let fields = BTreeMap::<Named, FieldChoice>::deserialize(deserializer)?;
    Ok(fields
        .into_iter()
        .map(|(Named(field), choice)| (field, choice))
        .collect())
}

impl ReadOptions {
    /// Decodes text as `label`, such as `windows-1251` or `cp850`. A byte-order mark still wins.
    pub fn encoding(mut self, label: &str) -> Result<Self> {
        self.typed.encoding = Some(label.to_owned().try_into()?);
        Ok(self)
    }

    /// Reads this sheet of a workbook, and no other.
    #[must_use]
    pub fn sheet(self, name: &str) -> Self {
        Self {
            sheets: vec![name.into()],
            ..self
        }
    }

    /// Reads this sheet too, after those named before.
    #[must_use]
    pub fn and_sheet(mut self, name: &str) -> Self {
        self.sheets.push(name.into());
        self
    }

    /// Takes this row, from 1, for the heading. 0 says that there is none.
    #[must_use]
    pub fn heading_row(self, row: u32) -> Self {
        Self {
            heading_row: Some(row),
            ..self
        }
    }

    pub(crate) fn choice(&mut self, field: Field) -> &mut FieldChoice {
        self.fields.entry(field).or_default()
    }

    pub(crate) fn using(mut self, column: &str, usage: Use) -> Self {
        self.typed.columns.push((usage, column.into()));
        self
    }

    /// Takes `field` from a column, given by its heading, letter or number. An empty `column` leaves the field empty.
    #[must_use]
    pub fn map(self, field: Field, column: &str) -> Self {
        self.using(column, Use::Map(field))
    }

    /// Gives `field` this value in every row, whatever column it has.
    #[must_use]
    pub fn set(mut self, field: Field, value: &str) -> Self {
        self.choice(field).supplier = Some(Supplier::Fixed(value.into()));
        self
    }

    /// Adds a further column to `field`.
    #[must_use]
    pub fn join(self, field: Field, column: &str) -> Self {
        self.using(column, Use::Join(field))
    }

    /// Takes `field` from this column where it is still empty.
    #[must_use]
    pub fn fallback(self, field: Field, column: &str) -> Self {
        self.using(column, Use::Fallback(field))
    }

    /// Takes `field` only from the rows with this value in `column`.
    #[must_use]
    pub fn only_where(self, field: Field, column: &str, value: &str) -> Self {
        self.using(column, Use::Where(field, value.into()))
    }

    /// Replaces a whole value of `field`, whatever its case and the spaces around it.
    #[must_use]
    pub fn translate(mut self, field: Field, from: &str, to: &str) -> Self {
        self.choice(field)
            .translations
            .insert(as_compared(from), to.trim().into());
        self
    }

    /// Reads only the rows with this value in `column`. Values for one column are alternatives, and every column must match.
    #[must_use]
    pub fn keep(self, column: &str, value: &str) -> Self {
        self.using(column, Use::Keep(value.into()))
    }

    /// Says that no further column tells which rows are current, and that hidden rows are current too.
    #[must_use]
    pub fn keep_all(self, keeps_all: bool) -> Self {
        Self { keeps_all, ..self }
    }

    /// Says that the rows under this title are current, though it seems to say otherwise.
    #[must_use]
    pub fn current_title(mut self, title: &str) -> Self {
        self.current_titles.push(title.into());
        self
    }

    /// Names the column with the licence system's own ship number. [`prepare`](crate::prepare) takes rows with one key for one ship.
    /// It may be called again where tables call the key differently.
    #[must_use]
    pub fn key(self, column: &str) -> Self {
        self.using(column, Use::Role(Role::Key))
    }

    /// Names the column that says which of a ship's contacts or beacons comes first.
    #[must_use]
    pub fn order(self, column: &str) -> Self {
        self.using(column, Use::Role(Role::Order))
    }

    /// Makes a row current only from the day in this column. It needs [`ReadOptions::as_of`].
    #[must_use]
    pub fn valid_from(self, column: &str) -> Self {
        self.using(column, Use::Role(Role::ValidFrom))
    }

    /// Makes a row current only through the day in this column. It needs [`ReadOptions::as_of`].
    #[must_use]
    pub fn valid_until(self, column: &str) -> Self {
        self.using(column, Use::Role(Role::ValidUntil))
    }

    /// Gives the day on which rows must be valid.
    #[must_use]
    pub fn as_of(mut self, date: NaiveDate) -> Self {
        self.typed.today = Some(date);
        self
    }

    /// Keeps a ship for this many days after its last licence ends.
    #[must_use]
    pub fn grace(self, days: u16) -> Self {
        Self {
            grace: Some(days),
            ..self
        }
    }

    /// Reads a date such as `03/09/2025` as `dmy` or as `mdy`.
    pub fn date_order(mut self, order: &str) -> Result<Self> {
        self.date_order = Some(match order.to_ascii_lowercase().as_str() {
            "dmy" => DateOrder::Dmy,
            "mdy" => DateOrder::Mdy,
            _ => refuse!(date_order_dmy_mdy, order = quoted(order)),
        });
        Ok(self)
    }

    /// Gives telephone numbers in national form this country code, such as 31.
    pub fn country_code(self, code: u16) -> Result<Self> {
        Ok(Self {
            country_code: Some(code.try_into()?),
            ..self
        })
    }

    /// Reads the codes of a flag column as `itu` symbols or `iso` codes.
    pub fn flag_codes(mut self, scheme: &str) -> Result<Self> {
        self.flag_codes = Some(match scheme.to_ascii_lowercase().as_str() {
            "itu" => FlagCodes::Itu,
            "iso" => FlagCodes::Iso,
            _ => refuse!(flag_codes_itu_iso, scheme = quoted(scheme)),
        });
        Ok(self)
    }

    /// These options, and those of `base` that they do not override.
    #[must_use]
    pub fn over(mut self, base: &Self) -> Self {
        self.typed.base = Some(Box::new(match self.typed.base.take() {
            Some(earlier) => earlier.over(base),
            None => base.clone(),
        }));
        self
    }

    pub(crate) fn role_mut(&mut self, role: Role) -> &mut Option<ColumnName> {
        match role {
            Role::Key => &mut self.key,
            Role::Order => &mut self.order,
            Role::ValidFrom => &mut self.valid_from,
            Role::ValidUntil => &mut self.valid_until,
        }
    }

    /// The columns with a role, the typed ones first.
    pub(crate) fn roles(&self) -> impl Iterator<Item = (Role, &ColumnName)> {
        let stored = [
            (Role::Key, &self.key),
            (Role::Order, &self.order),
            (Role::ValidFrom, &self.valid_from),
            (Role::ValidUntil, &self.valid_until),
        ];
        let stored = stored
            .into_iter()
            .filter_map(|(role, column)| Some((role, column.as_ref()?)));
        self.typed
            .roles
            .iter()
            .map(|(role, column)| (*role, column))
            .chain(stored)
    }

    pub(crate) fn keys(&self) -> impl Iterator<Item = &ColumnName> {
        self.roles()
            .filter(|(role, _)| *role == Role::Key)
            .map(|(_, column)| column)
    }

    /// Every column that they name, with its field if it has one.
    pub(crate) fn columns(&self) -> impl Iterator<Item = (Option<Field>, &ColumnName)> {
        let used = self
            .fields
            .iter()
            .flat_map(|(&field, choice)| choice.columns().map(move |column| (Some(field), column)));
        let conditions = self.fields.values().flat_map(|choice| &choice.conditions);
        let filters = self
            .filters
            .iter()
            .chain(conditions)
            .map(|filter| &filter.column);
        used.chain(
            filters
                .chain(self.roles().map(|(_, column)| column))
                .map(|column| (None, column)),
        )
    }
}
