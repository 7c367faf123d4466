//! What the rules are run with.

use std::sync::Arc;

use super::rule::{Rule, Severity};
use crate::error::Result;
use crate::identity::{self, Identification, Recommendation};
use crate::input::limits::Quota;
use crate::input::{Context, Purpose};
use crate::message::joined;
use crate::record::{Field, FieldSet, Layout, Record};
use crate::say;
use crate::tables::{SymbolId, Tables};
use crate::text::quoted;
use crate::transliteration::Transliteration;

/// The tables, the version of M.585, and how strict each rule is.
///
/// ```
/// use listv::{Settings, Severity};
///
/// let settings = Settings::default()
///     .with_rule("value-too-long:24", Some(Severity::Warning))?
///     .with_rule("call-sign-form", None)?;
/// assert_eq!(settings.identify("002442000").subtype, Some("port"));
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Settings {
    pub(crate) tables: Arc<Tables>,
    pub(crate) layout: Layout,
    pub(crate) source_layout: Option<Layout>,
    pub(crate) recommendation: Recommendation,
    pub(crate) sender: Option<String>,
    pub(crate) transliteration: Option<Transliteration>,
    pub(crate) level: Severity,
    pub(crate) shows_restricted: bool,
    pub(crate) quota: Quota,
    pub(crate) is_strict: bool,
    pub(crate) overrides: Vec<(&'static Rule, Option<Field>, Option<Severity>)>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            tables: Tables::built_in(),
            layout: Layout::default(),
            source_layout: None,
            recommendation: Recommendation::default(),
            sender: None,
            transliteration: None,
            level: Severity::Warning,
            shows_restricted: false,
            quota: Quota::NONE,
            is_strict: false,
            overrides: Vec::new(),
        }
    }
}

impl Settings {
    /// Replaces the reference tables.
    #[must_use]
    pub fn with_tables(self, tables: Tables) -> Self {
        Self {
            tables: Arc::new(tables),
            ..self
        }
    }

    /// Reads and writes records in another layout.
    #[must_use]
    pub fn with_layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// The layout of records.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Has [`check`](crate::check), [`convert`](crate::convert) and submissions read their input in another layout, and put each value in its place.
    /// A record that fills a field which has no place is an error.
    #[must_use]
    pub fn with_source_layout(self, layout: Layout) -> Self {
        Self {
            source_layout: Some(layout),
            ..self
        }
    }

    /// The reference tables.
    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    /// What the readers need where the source may have another layout.
    pub(crate) fn reading_source(&self) -> Context<'_> {
        Context {
            layout: self.source_layout.as_ref().unwrap_or(&self.layout),
            ..self.reading()
        }
    }

    /// What the readers need.
    pub(crate) fn reading(&self) -> Context<'_> {
        Context {
            tables: &self.tables,
            layout: &self.layout,
            sender: self.sender.as_deref(),
            purpose: Purpose::Records,
            quota: self.quota,
            keeps_other_cells: false,
        }
    }

    /// Judges by this version of M.585.
    #[must_use]
    pub fn with_recommendation(self, recommendation: Recommendation) -> Self {
        Self {
            recommendation,
            ..self
        }
    }

    /// Sets a rule's severity, or silences it with `None`. `RULE:FIELD` does so in one field only.
    pub fn with_rule(mut self, rule: &str, severity: Option<Severity>) -> Result<Self> {
        let (name, field) = rule
            .split_once(':')
            .map_or((rule, None), |(name, field)| (name, Some(field)));
        let field = field.map(|field| self.layout.field(field)).transpose()?;
        self.overrides.push((Rule::named(name)?, field, severity));
        Ok(self)
    }

    /// Spells Greek or Cyrillic names by this scheme, as a safe repair.
    #[must_use]
    pub fn with_transliteration(self, scheme: Transliteration) -> Self {
        Self {
            transliteration: Some(scheme),
            ..self
        }
    }

    /// Makes every warning an error.
    #[must_use]
    pub fn with_strict(self, is_strict: bool) -> Self {
        Self { is_strict, ..self }
    }

    /// Lists findings down to this severity. All are counted.
    #[must_use]
    pub fn with_level(self, level: Severity) -> Self {
        Self { level, ..self }
    }

    /// Shows the restricted fields, such as 26 to 29, in reports.
    #[must_use]
    pub fn with_restricted(self, shows_restricted: bool) -> Self {
        Self {
            shows_restricted,
            ..self
        }
    }

    /// Rejects the records of every administration but this one.
    pub fn with_administration(self, symbol: &str) -> Result<Self> {
        let id = self.administration(symbol)?;
        Ok(Self {
            sender: Some(self.tables[id].symbol.clone()),
            ..self
        })
    }

    /// Says what an M.585 identity, a call sign, a beacon ID, an IMO number or an Inmarsat number is.
    pub fn identify(&self, value: &str) -> Identification {
        identity::identify(value, &self.tables, self.recommendation)
    }

    /// An administration that the user named.
    pub(crate) fn administration(&self, symbol: &str) -> Result<SymbolId> {
        let upper = symbol.trim().to_ascii_uppercase();
        match self
            .tables
            .find(&upper)
            .filter(|&id| !self.tables[id].is_area)
        {
            Some(id) => Ok(id),
            None => {
                let fault = say!(no_administration_symbol, symbol = quoted(symbol));
                Err(joined(
                    [fault].into_iter().chain(self.tables.symbol_advice(&upper)),
                    " ",
                )
                .into())
            }
        }
    }

    pub(crate) fn severity(&self, rule: &Rule, field: Option<Field>) -> Option<Severity> {
        let matching = self
            .overrides
            .iter()
            .filter(|(named, only, _)| *named == rule && (only.is_none() || *only == field));
        let severity = matching
            .max_by_key(|(_, only, _)| only.is_some())
            .map_or(Some(rule.severity), |found| found.2)?;
        Some(if self.is_strict && severity == Severity::Warning {
            Severity::Error
        } else {
            severity
        })
    }

    /// The rules that are silenced or weigh less than they do by themselves, as `RULE` or `RULE:FIELD`.
    #[cfg(feature = "register")]
    pub(crate) fn relaxed(&self) -> Vec<String> {
        let relaxed = self
            .overrides
            .iter()
            .filter(|(rule, field, _)| self.severity(rule, *field) < Some(rule.severity));
        relaxed
            .map(|(rule, field, _)| rule.in_field(*field))
            .collect()
    }

    /// The fields of a record whose values a report must not show.
    pub(crate) fn withheld(&self, record: &Record) -> FieldSet {
        if self.shows_restricted {
            FieldSet::EMPTY
        } else {
            self.layout.withheld(record)
        }
    }

    /// What an error becomes where it need not stop a record.
    pub(crate) fn lenient_severity(&self) -> Severity {
        if self.is_strict {
            Severity::Error
        } else {
            Severity::Warning
        }
    }
}
