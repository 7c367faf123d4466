//! What the rules of one record share.

use super::faults::{Faults, Wording};
use super::rule::Rule;
use crate::identity::mmsi::{Mmsi, MmsiForm};
use crate::record::{Field, FieldSet, Layout, Record};
use crate::tables::{SymbolId, Tables};

/// A record under the rules, with what earlier rules have established for later ones.
pub(super) struct Judge<'a, 's> {
    pub record: &'a Record<'a>,
    pub faults: &'a mut Faults<'s>,
    pub tables: &'s Tables,
    pub layout: &'s Layout,
    /// The set of fields that are not empty.
    pub filled: FieldSet,
    pub(super) may_have_outer_spaces: bool,
    pub administration: Option<SymbolId>,
    pub mmsi: Option<(Mmsi, MmsiForm)>,
    /// Free of errors, and no placeholder.
    pub call_sign: Option<&'a str>,
}

impl<'a> Judge<'a, '_> {
    /// The value, if it is neither empty nor already found wrong.
    #[inline(always)]
    pub fn usable(&self, field: Field) -> Option<&'a str> {
        if !(self.filled - self.faults.broken).contains(field) {
            return None;
        }
        Some(if self.may_have_outer_spaces {
            self.record.trimmed(field)
        } else {
            self.record.get(field)
        })
    }

    /// [`Judge::usable`], if it fails `is_right`, which no value with spaces around it passes.
    #[inline(always)]
    pub fn failing(&self, field: Field, is_right: impl Fn(&[u8]) -> bool) -> Option<&'a str> {
        if self.is_empty(field) || is_right(self.record.bytes(field)) {
            return None;
        }
        std::hint::cold_path();
        self.usable(field)
            .filter(|value| !is_right(value.as_bytes()))
    }

    #[inline]
    pub fn is_empty(&self, field: Field) -> bool {
        !self.filled.contains(field)
    }

    /// See [`Faults::add`].
    #[inline]
    pub fn add(&mut self, rule: &'static Rule, field: Field, word: impl FnOnce() -> Wording) {
        self.faults.add(rule, field, word);
    }

    #[inline]
    pub fn is_broken(&self, field: Field) -> bool {
        self.faults.is_broken(field)
    }
}
