//! What became of every row, and what a person must decide.
use std::collections::BTreeMap;
use std::io::Write;
use std::ops::Range;

use serde::Serialize;

use super::decision::HeldCause;
use super::links::Links;
use super::preparation::Preparation;
use crate::Result;
use crate::check::{Finding, RuleCount};
use crate::diff::FieldChange;
use crate::edition::{Edition, ShipLabel};
use crate::input::Source;
use crate::named::named;
use crate::output::{RecordForm, Written};
use crate::profile::choices::Profile;
use crate::record::{Field, Record};
use crate::repair::Repaired;
use crate::rules::{Settings, Severity};
use crate::sameness::Evidence;

/// The submission, and the account of every row.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Prepared {
    /// The totals.
    pub summary: PrepareSummary,
    /// The rows that need a person, in their order.
    pub held_back: Vec<HeldRow>,
    /// Each row that may be a listed station, beside that station.
    pub lookalikes: Vec<Lookalike>,
    /// The stations that leave the list.
    pub suppressed: Vec<Suppression>,
    /// Search-and-rescue values that the submission empties.
    pub losses: Vec<Loss>,
    /// Faulty values that were left out.
    pub omitted: Vec<Omission>,
    /// The further contacts and beacons of notified ships, which a record has no room for.
    pub unsent: Vec<Unsent>,
    /// Stations that stay although the export may mean them to go, and the like.
    pub warnings: Vec<String>,
    /// Every finding down to the settings' level, as a check has them.
    pub findings: Vec<Finding>,
    /// The rows that are notified, in their order.
    pub changes: Vec<PreparedRow>,
    /// The line of every row, by its outcome.
    pub rows: BTreeMap<RowOutcome, Vec<u32>>,
    /// The repairs, in line order.
    pub repairs: Vec<Repaired>,
    /// How the export was read.
    pub source: Source,
    #[serde(skip)]
    pub(crate) by_rule: Vec<RuleCount>,
    #[serde(skip)]
    pub(super) links: Option<Links>,
    #[serde(skip)]
    pub(super) new_list: Option<Edition>,
    /// The S, M and A records.
    #[serde(skip)]
    pub(super) submission: Edition,
    #[serde(skip)]
    pub(crate) settings: Settings,
    #[serde(skip)]
    pub(super) preparation: Preparation,
    #[serde(skip)]
    pub(crate) lists_everything: bool,
    /// The warnings that the list or the export may be the wrong file.
    #[serde(skip)]
    pub(crate) file_doubts: Vec<crate::message::Message>,
    /// The identities in the answers that were passed over.
    #[serde(skip)]
    pub(crate) wrong_answers: Vec<String>,
}

named! {
    /// What became of a row: the first of these that applies.
    pub enum RowOutcome {
        /// It is not of the administration that prepares.
        OtherAdministration = "other_administration",
        /// It is not among the rows to keep, or is an S.
        Withdrawn = "withdrawn",
        /// It gives the same record as another row.
        Repeated = "repeated",
        /// It needs a person.
        HeldBack = "held_back",
        /// The list has it as it is.
        Unchanged = "unchanged",
        /// The list has it otherwise.
        Modified = "modified",
        /// The list does not have it.
        Added = "added",
        /// It is current, and another row with its key stands for its ship.
        Merged = "merged",
    }
}

/// How many rows had each [`RowOutcome`].
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PrepareSummary {
    /// The sum of the next eight.
    pub rows: u64,
    /// Not listed.
    pub added: u64,
    /// Listed otherwise.
    pub modified: u64,
    /// Listed as they are.
    pub unchanged: u64,
    /// Not current.
    pub withdrawn: u64,
    /// The same as another row.
    pub repeated: u64,
    /// Of another administration.
    pub other_administration: u64,
    /// In need of a person.
    pub held_back: u64,
    /// Joined to another row with their key.
    pub merged: u64,
    /// Not rows, but stations that leave the list.
    pub suppressed: u64,
}

/// A row that is not notified until a person has seen to it.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct HeldRow {
    /// In the export.
    pub line: u32,
    /// Empty for a row that cannot be split.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The licence system's own number of its ship.
    pub key: Option<Box<str>>,
    /// Its errors, each in a sentence.
    pub reasons: Vec<String>,
    /// The rule and the field of each reason.
    pub causes: Vec<HeldCause>,
    /// Among [`Prepared::findings`].
    #[serde(skip)]
    pub(crate) findings: Range<usize>,
    /// The lines that repeat it, and that a correction must reach too.
    #[serde(skip)]
    #[cfg_attr(not(feature = "pages"), expect(dead_code))]
    pub(crate) repeats: Vec<u32>,
    /// The file of held-back rows lacks what holds it back, so a person must say there that it is to be sent.
    #[serde(skip)]
    pub(super) needs_word: bool,
    /// Its station without the faulty values, if it has one and is prepared for a page.
    #[serde(skip)]
    #[cfg_attr(not(feature = "pages"), expect(dead_code))]
    pub(crate) listed: Option<Box<Record<'static>>>,
    /// Its record, or else the row as it came.
    #[serde(skip)]
    pub(crate) content: Result<Record<'static>, String>,
}

/// The rows that one cause holds back, each with its finding.
pub(crate) type HeldGroup<'a> = (HeldCause, Vec<(&'a HeldRow, &'a Finding)>);

/// A row that is held back or added, beside a station that it may be. [`Preparation::same_ship`] and
/// [`Preparation::new_ship`] say whether it is.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Lookalike {
    /// In the export.
    pub line: u32,
    /// As the row names it.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// Otherwise it is added as a new ship.
    pub is_held_back: bool,
    /// The station.
    pub listed: ShipLabel,
    /// What the two have in common.
    pub evidence: Evidence,
    /// What the row would change in the station, apart from those marks.
    pub fields: Vec<FieldChange>,
    /// Names the row in an answer.
    pub identity: String,
    /// Names the station in an answer.
    pub listed_identity: String,
}

/// A station that leaves the list.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Suppression {
    /// As it is listed.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// Of its withdrawn row. None if the whole fleet has no row for it.
    pub line: Option<u32>,
}

/// A listed search-and-rescue value that would go.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Loss {
    /// In the export.
    pub line: u32,
    /// As it is notified.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The field.
    pub field: Field,
    /// None where it is restricted and withheld.
    pub value: Option<Box<str>>,
}

/// A faulty value that was left out.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Omission {
    /// In the export.
    pub line: u32,
    /// As it is notified.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// The field.
    pub field: Field,
    /// The export's value, or else the list's. None where it is restricted and withheld.
    pub value: Option<Box<str>>,
    /// Whether a sound listed value stays in its place.
    pub keeps_listed: bool,
}

/// A contact or a beacon that is not sent, since another of its ship comes first.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Unsent {
    /// In the export.
    pub line: u32,
    /// As it is notified.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// Its first field that has a value.
    pub field: Field,
    /// None where it is restricted and withheld.
    pub value: Option<Box<str>>,
}

/// A row that is added or modified.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct PreparedRow {
    /// In the export.
    pub line: u32,
    /// Added or modified.
    pub outcome: RowOutcome,
    /// As it is notified.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// What changes in a listed station.
    pub fields: Vec<FieldChange>,
}

impl Prepared {
    /// With no row yet.
    pub(super) fn new(source: Source, settings: &Settings, preparation: &Preparation) -> Self {
        Self {
            summary: PrepareSummary::default(),
            held_back: Vec::new(),
            lookalikes: Vec::new(),
            suppressed: Vec::new(),
            losses: Vec::new(),
            omitted: Vec::new(),
            unsent: Vec::new(),
            links: None,
            new_list: None,
            warnings: Vec::new(),
            findings: Vec::new(),
            changes: Vec::new(),
            rows: BTreeMap::new(),
            repairs: Vec::new(),
            source,
            by_rule: Vec::new(),
            submission: Edition::default(),
            settings: settings.clone(),
            preparation: preparation.clone(),
            lists_everything: false,
            wrong_answers: Vec::new(),
            file_doubts: Vec::new(),
        }
    }

    pub(super) fn count_rows(&mut self) {
        let count = |outcome| self.rows.get(&outcome).map_or(0, Vec::len) as u64;
        self.summary = PrepareSummary {
            rows: self.rows.values().map(Vec::len).sum::<usize>() as u64,
            added: count(RowOutcome::Added),
            modified: count(RowOutcome::Modified),
            unchanged: count(RowOutcome::Unchanged),
            withdrawn: count(RowOutcome::Withdrawn),
            repeated: count(RowOutcome::Repeated),
            other_administration: count(RowOutcome::OtherAdministration),
            held_back: count(RowOutcome::HeldBack),
            merged: count(RowOutcome::Merged),
            suppressed: self.suppressed.len() as u64,
        };
    }

    /// Says why the submission has more S and A records than the totals, if it has.
    pub(crate) fn note_on_pairs(&self) -> Option<crate::message::Message> {
        let count = self
            .submission
            .len()
            .saturating_sub(self.changes.len() + self.suppressed.len());
        (count > 0).then(|| crate::say!(sent_as_pairs, count))
    }

    /// The held-back rows by cause, the commonest first. A row with two causes stands under both.
    pub(crate) fn held_by_cause(&self) -> Vec<HeldGroup<'_>> {
        let mut groups: BTreeMap<(&str, Option<Field>), HeldGroup> = BTreeMap::new();
        for row in &self.held_back {
            let findings = self.findings[row.findings.clone()].iter();
            for finding in findings.filter(|finding| finding.severity == Severity::Error) {
                let Finding { rule, field, .. } = *finding;
                let (_, rows) = groups
                    .entry((rule.name, field))
                    .or_insert((HeldCause { rule, field }, Vec::new()));
                if rows.last().is_none_or(|(last, _)| last.line != row.line) {
                    rows.push((row, finding));
                }
            }
        }
        let mut groups: Vec<HeldGroup> = groups.into_values().collect();
        groups.sort_by_key(|(_, rows)| std::cmp::Reverse(rows.len()));
        groups
    }

    /// Writes the submission: every S, then every M, then every A. With nothing to notify it has no record.
    pub fn write_submission(&self, form: RecordForm, out: &mut dyn Write) -> Result<Written> {
        self.submission.write(form, out)
    }

    /// The links for next month, if the preparation was given any.
    pub fn links(&self) -> Option<&Links> {
        self.links.as_ref()
    }

    /// The list as it will stand once the submission is accepted, if the preparation asked for it.
    /// Of a register, it has only the stations that the export speaks for.
    pub fn new_list(&self) -> Option<&Edition> {
        self.new_list.as_ref()
    }

    /// Whether a row is held back, or the export as a whole has an error.
    pub fn has_errors(&self) -> bool {
        self.summary.held_back > 0
            || self
                .by_rule
                .iter()
                .any(|count| count.severity == Severity::Error)
    }

    /// The choices that were made, for next month.
    pub fn profile(&self) -> Profile {
        Profile::of(&self.source, &self.settings)
            .with_repairs(self.preparation.level())
            .with_omitted(self.preparation.omitted)
    }

    /// Makes the report list every row, repair and warning, and not only what a person must decide.
    #[must_use]
    pub fn list_everything(self, lists_everything: bool) -> Self {
        Self {
            lists_everything,
            ..self
        }
    }
}
