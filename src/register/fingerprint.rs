//! Hashes the options of a submission, so that a file that is sent again with the same options is recognised.
//!
//! The hash is stored in the log and in receipts. It is the SHA-256 of a JSON object whose names are all explicit.

use serde_json::{Value, json};

use super::legacy_fingerprint::compute_legacy_hashes;
use super::log::sha256;
use crate::input::ReadOptions;
use crate::input::choice::Role;
use crate::input::options::Use;
use crate::record::Slot;
use crate::rules::Settings;
use crate::submission::Terms;

/// The options and settings that decide how a file is read and validated.
pub(super) struct Fingerprint<'a> {
    options: &'a ReadOptions,
    settings: Settings,
    makes_repairs: bool,
}

impl<'a> Fingerprint<'a> {
    /// Covers the reading options, the rule settings and the repairs. If it is equal, so are the accepted records.
    pub fn for_validation(options: &'a ReadOptions, settings: &Settings, terms: Terms) -> Self {
        Self {
            options,
            settings: settings.clone(),
            makes_repairs: terms.repairs,
        }
    }

    /// Covers only the reading options. If it is equal, each record has the same line number.
    pub fn for_reading(options: &'a ReadOptions, settings: &Settings) -> Self {
        let settings = Settings {
            source_layout: settings.source_layout.clone(),
            ..Settings::default()
        };
        Self {
            options,
            settings,
            makes_repairs: false,
        }
    }

    pub fn compute_hash(&self) -> String {
        let settings = &self.settings;
        let rules = settings.overrides.iter();
        let rules = rules.map(|(rule, field, severity)| json!([rule.name, field, severity]));
        let source_layout = settings.source_layout.iter();
        let slots = source_layout.flat_map(|layout| layout.slots());
        let mut description = json!({
            "options": describe_options(self.options),
            "rules": Vec::from_iter(rules),
            "strict": settings.is_strict,
            "recommendation": settings.recommendation.to_string(),
            "source_layout": Vec::from_iter(slots.map(describe_slot)),
            "transliteration": settings.transliteration,
            "repairs": self.makes_repairs,
        });
        remove_unset_members(&mut description);
        // Another crate in the build may have enabled serde_json's `preserve_order`.
        description.sort_all_objects();
        sha256(description.to_string().as_bytes())
    }

    /// Returns whether this release or release 1.2 computed `stored_hash` from the same options.
    pub fn matches(&self, stored_hash: Option<&str>) -> bool {
        stored_hash == Some(&self.compute_hash())
            || compute_legacy_hashes(self.options, &self.settings)
                .any(|hash| hash.as_deref() == stored_hash)
    }
}

/// The date of the run is left out, since a file is usually sent again on another day.
fn describe_options(options: &ReadOptions) -> Value {
    let columns = options.typed.columns.iter();
    let columns = columns.map(|(usage, column)| json!([column, describe_usage(usage)]));
    json!({
        "profile": options,
        "encoding": options.typed.encoding,
        "columns": Vec::from_iter(columns),
        "base": options.typed.base.as_deref().map(describe_options),
    })
}

fn describe_usage(usage: &Use) -> Value {
    match usage {
        Use::Map(field) => json!(["map", field]),
        Use::Join(field) => json!(["join", field]),
        Use::Fallback(field) => json!(["fallback", field]),
        Use::Keep(value) => json!(["keep", value]),
        Use::Where(field, value) => json!(["where", field, value]),
        Use::Role(Role::Key) => json!(["key"]),
        Use::Role(Role::Order) => json!(["order"]),
        Use::Role(Role::ValidFrom) => json!(["valid_from"]),
        Use::Role(Role::ValidUntil) => json!(["valid_until"]),
    }
}

fn describe_slot(slot: &Slot) -> Value {
    json!([
        slot.field,
        slot.name,
        slot.occurrences,
        slot.length,
        slot.is_mandatory,
        slot.is_restricted
    ])
}

/// Removes the members that are null, false or empty collections, so that a new option does not change existing hashes.
fn remove_unset_members(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(remove_unset_members),
        Value::Object(members) => members.retain(|_, member| {
            remove_unset_members(member);
            ![json!(null), json!(false), json!([]), json!({})].contains(member)
        }),
        _ => {}
    }
}
