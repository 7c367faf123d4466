//! What a check found, and the counts that lead to it.

use std::ops::Range;

use serde::Serialize;

use super::finding::Finding;
use crate::input::Source;
use crate::message::Message;
use crate::record::{ChangeKind, Field};
use crate::repair::Repaired;
use crate::rules::{Rule, Settings, Severity};

/// The result of a check, or of a submission to an edition or a register.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct CheckReport {
    /// The totals.
    pub summary: Summary,
    /// Errors first, then by count.
    pub by_rule: Vec<RuleCount>,
    /// By symbol.
    pub by_administration: Vec<AdministrationCount>,
    /// How many records carry each search-and-rescue field.
    pub rescue_fields: Vec<FieldCount>,
    /// How each input was read.
    pub sources: Vec<Source>,
    /// What a submission did, or would do.
    pub receipt: Option<Receipt>,
    /// Those that were kept, in line order. JSON is written with them by [`Report::write`](crate::Report::write).
    #[serde(skip)]
    pub findings: Vec<Finding>,
    #[serde(skip)]
    pub(crate) rows: Vec<KeptRow>,
    #[serde(skip)]
    pub(crate) settings: Settings,
    /// The text of a register's receipt lists the accepted records.
    #[serde(skip)]
    pub(crate) lists_accepted: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct KeptRow {
    /// An error if the line cannot be split.
    pub text: Result<Box<str>, Box<str>>,
    /// The place of its source among the report's.
    pub input: usize,
    pub line: u32,
    pub observations: Box<[crate::input::observation::Observation]>,
    pub findings: Range<usize>,
}

/// The totals of a check.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// Lines or rows that are not blank.
    pub records: u64,
    /// Records without an error.
    pub accepted: u64,
    /// Records with one.
    pub rejected: u64,
    /// Errors, those of whole files included.
    pub errors: u64,
    /// Warnings, listed or not.
    pub warnings: u64,
    /// Notes, listed or not.
    pub notes: u64,
    /// Errors and warnings that a safe repair mends.
    pub fixable: u64,
}

/// How often a rule was broken.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct RuleCount {
    /// In JSON, its name.
    #[serde(serialize_with = "super::finding::rule_name")]
    pub rule: &'static Rule,
    /// After the settings.
    pub severity: Severity,
    /// The number of findings.
    pub count: u64,
}

/// The records of one administration.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct AdministrationCount {
    /// None for records whose field 7 names no administration.
    pub administration: Option<String>,
    /// All of them.
    pub records: u64,
    /// Those with an error.
    pub rejected: u64,
}

/// How many records fill a field.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FieldCount {
    /// The field.
    pub field: Field,
    /// The number of records.
    pub filled: u64,
}

/// What the accepted records of a submission do to the list.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Receipt {
    /// Whether the changes were stored.
    pub applied: bool,
    /// What happened, in a sentence.
    pub outcome: String,
    /// Accepted A records.
    pub added: u64,
    /// Accepted M records.
    pub modified: u64,
    /// Accepted S records.
    pub suppressed: u64,
    /// The entry in the register's log.
    pub entry: Option<i64>,
    /// Of the submitted bytes, where a register keeps them.
    pub sha256: Option<String>,
    /// The accepted records.
    pub changes: Vec<ReceiptLine>,
    /// From a register: what its sender should do now, in a sentence.
    pub advice: Option<String>,
    /// The safe repairs that were made first.
    pub repairs: Vec<Repaired>,
    #[serde(skip)]
    pub(crate) worded: Option<Message>,
    #[serde(skip)]
    #[cfg_attr(not(feature = "register"), expect(dead_code))]
    pub(crate) advised: Option<Message>,
}

impl Receipt {
    /// Sets the outcome.
    pub(crate) fn say(&mut self, outcome: Message) {
        self.outcome = outcome.to_string();
        self.worded = Some(outcome);
    }

    /// The outcome as a value.
    #[cfg(feature = "register")]
    pub(crate) fn said(&self) -> Message {
        self.worded
            .clone()
            .unwrap_or_else(|| crate::say!(verbatim, text = self.outcome))
    }

    #[cfg(feature = "register")]
    pub(crate) fn advise(&mut self, advice: Message) {
        self.advice = Some(advice.to_string());
        self.advised = Some(advice);
    }
}

/// An accepted record.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ReceiptLine {
    /// In the submission.
    pub line: u32,
    /// `added`, `modified` or `suppressed`.
    pub change: &'static str,
    /// Field 1.
    pub name: Box<str>,
    /// Field 2.
    pub call_sign: Option<Box<str>>,
    /// Field 4.
    pub mmsi: Option<Box<str>>,
    #[serde(skip)]
    pub(crate) kind: ChangeKind,
}

impl ReceiptLine {
    /// Its `change`.
    pub fn kind(&self) -> ChangeKind {
        self.kind
    }
}

impl CheckReport {
    pub(crate) fn new(settings: &Settings) -> Self {
        Self {
            summary: Summary::default(),
            by_rule: Vec::new(),
            by_administration: Vec::new(),
            rescue_fields: Vec::new(),
            sources: Vec::new(),
            receipt: None,
            findings: Vec::new(),
            rows: Vec::new(),
            settings: settings.clone(),
            lists_accepted: true,
        }
    }

    /// Says whether the text of a register's receipt lists the accepted records, or only counts them.
    #[must_use]
    pub fn listing_accepted(self, lists_accepted: bool) -> Self {
        Self {
            lists_accepted,
            ..self
        }
    }

    /// Whether it is the receipt of a register's entry, which goes to the sender.
    pub(crate) fn is_for_sender(&self) -> bool {
        self.receipt
            .as_ref()
            .is_some_and(|receipt| receipt.entry.is_some())
    }

    /// Whether a record or a whole file is rejected.
    pub fn has_errors(&self) -> bool {
        self.summary.errors > 0
    }
}
