//! What a rule is, and how one is declared.

use std::fmt;
use std::str::FromStr;

use serde::Serialize;

use crate::error::{Result, refuse};
use crate::record::Field;

pub(super) const CIRCULAR: &str = "ITU Circular Letter CM/10, Annex 2.";

pub(super) const REAL_DATA: &str =
    "The circular is silent. The rule rests on a real List V extract.";

pub(super) const OUR_CHOICE: &str = "The circular is silent. The rule is listv's own.";

pub(super) const M585: &str =
    "The circular is silent. The rule rests on Recommendation ITU-R M.585.";

/// How much a finding weighs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Ordinary in real data; listed only on request.
    Note,
    /// The record is accepted, but a person should look.
    Warning,
    /// The record is rejected.
    Error,
}

/// How sure a repair is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Repair {
    /// It has one possible meaning.
    Safe,
    /// It is a good guess.
    Unsafe,
}

/// A rule and its explanation.
///
/// ```
/// let rule = listv::Rule::named("mmsi-foreign-mid")?;
/// assert_eq!(rule.severity, listv::Severity::Error);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Rule {
    /// States the fault, and never changes.
    pub name: &'static str,
    /// Unless the [`Settings`](crate::Settings) say otherwise.
    pub severity: Severity,
    /// The surest repair that some of its findings have.
    pub repair: Option<Repair>,
    /// What it finds.
    pub what: &'static str,
    /// Why that matters.
    pub why: &'static str,
    /// An example that breaks it. `…` stands for empty fields, and `24=X` for a value among them.
    pub wrong: &'static str,
    /// The example, mended.
    pub right: &'static str,
    /// What it rests on.
    pub source: &'static str,
}

impl Rule {
    /// `RULE` or `RULE:FIELD`, as a setting names it.
    pub(crate) fn in_field(&self, field: Option<Field>) -> String {
        field.map_or(self.name.into(), |field| format!("{}:{field}", self.name))
    }
}

impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Severity {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Severity {
    type Err = crate::Error;

    fn from_str(name: &str) -> Result<Self> {
        match [Self::Note, Self::Warning, Self::Error]
            .into_iter()
            .find(|severity| severity.name().eq_ignore_ascii_case(name))
        {
            Some(severity) => Ok(severity),
            None => refuse!(severity_error_warning_note),
        }
    }
}

/// Declares a family's rules, and `RULES` with all of them.
///
/// An example is a file in short: `…` fills a line up with empty fields, and `24=X` after it sets one.
/// A line that starts `list:` is a station already listed, `gone:` one just suppressed, `with:` an option.
macro_rules! rules {
    ($($constant:ident $name:literal $severity:ident $(repair $repair:ident)? {
        what: $what:literal, why: $why:literal, wrong: $wrong:literal, right: $right:literal, source: $source:expr,
    })*) => {
        $(pub(crate) static $constant: $crate::rules::rule::Rule = $crate::rules::rule::Rule {
            name: $name,
            severity: $crate::rules::rule::Severity::$severity,
            repair: rules!(@repair $($repair)?),
            what: $what, why: $why, wrong: $wrong, right: $right, source: $source,
        };)*
        pub(super) static RULES: &[&$crate::rules::rule::Rule] = &[$(&$constant),*];
    };
    (@repair) => { None };
    (@repair $repair:ident) => { Some($crate::rules::rule::Repair::$repair) };
}

pub(super) use rules;
