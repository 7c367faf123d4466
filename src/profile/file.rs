//! A profile as TOML. It is stored data: every later release reads each version.

use serde::{Deserialize, Serialize};
use toml::Spanned;

use crate::input::ReadOptions;

pub(super) const VERSION: i64 = 1;

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Text, and where it stands in the file.
pub(super) type Text = Spanned<String>;

pub(super) fn text(value: impl ToString) -> Text {
    Spanned::new(0..0, value.to_string())
}

/// What is not about reading.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Terms {
    #[serde(rename = "version")]
    pub version: i64,
    #[serde(rename = "administration")]
    pub administration: Option<Text>,
    #[serde(rename = "recommendation")]
    pub recommendation: Option<Text>,
    #[serde(rename = "transliterate")]
    pub transliterate: Option<Text>,
    #[serde(rename = "omit_faulty", skip_serializing_if = "Vec::is_empty")]
    pub omit_faulty: Vec<Spanned<FieldName>>,
    #[serde(rename = "unsafe", skip_serializing_if = "is_default")]
    pub makes_unsafe_repairs: bool,
    #[serde(rename = "rules", skip_serializing_if = "is_default")]
    pub rules: RulesTable,
}

impl Terms {
    /// Every other key of a profile is a reading option.
    pub const KEYS: [&str; 7] = [
        "version",
        "administration",
        "recommendation",
        "transliterate",
        "omit_faulty",
        "unsafe",
        "rules",
    ];
}

#[derive(Serialize)]
pub(super) struct ProfileFile<'a> {
    #[serde(flatten)]
    pub terms: &'a Terms,
    #[serde(flatten)]
    pub options: &'a ReadOptions,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(untagged, expecting = "a field's number")]
pub(super) enum FieldName {
    Number(u32),
    Text(String),
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(super) struct RulesTable {
    #[serde(rename = "strict", skip_serializing_if = "is_default")]
    pub strict: bool,
    #[serde(rename = "allow", skip_serializing_if = "Vec::is_empty")]
    pub allow: Vec<Text>,
    #[serde(rename = "note", skip_serializing_if = "Vec::is_empty")]
    pub note: Vec<Text>,
    #[serde(rename = "warn", skip_serializing_if = "Vec::is_empty")]
    pub warn: Vec<Text>,
    #[serde(rename = "deny", skip_serializing_if = "Vec::is_empty")]
    pub deny: Vec<Text>,
}
