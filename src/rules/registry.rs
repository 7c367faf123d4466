//! Every rule, by name.

use super::reading;
use super::rule::Rule;
use super::{
    administration, call_sign, codes, epirb, file, inmarsat, ledger, line, mmsi, name, numbers,
    prepare, submission, telephone, value,
};
use crate::error::{Result, refuse};
use crate::text::quoted;

impl Rule {
    /// Every rule, family by family.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        let families = [
            file::RULES,
            line::RULES,
            reading::RULES,
            value::RULES,
            name::RULES,
            call_sign::RULES,
            mmsi::RULES,
            inmarsat::RULES,
            administration::RULES,
            codes::RULES,
            epirb::RULES,
            numbers::RULES,
            telephone::RULES,
            ledger::RULES,
            submission::RULES,
            prepare::RULES,
        ];
        families.into_iter().flatten().copied()
    }

    /// The rule of this name. The error suggests the nearest.
    pub fn named(name: &str) -> Result<&'static Self> {
        let wanted = name.trim().to_ascii_lowercase().replace('_', "-");
        let likeness =
            |rule: &Self| strsim::jaro_winkler(rule.name, &crate::text::shortened(&wanted, 60));
        match Self::all().max_by(|one, other| likeness(one).total_cmp(&likeness(other))) {
            Some(rule) if rule.name == wanted => Ok(rule),
            Some(rule) if likeness(rule) > 0.8 => {
                refuse!(no_rule_nearest, name = quoted(name), rule = rule.name)
            }
            _ => refuse!(no_rule_lists, name = quoted(name)),
        }
    }
}
