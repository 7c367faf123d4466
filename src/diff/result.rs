//! What changed between two editions.

use std::sync::Arc;

use serde::Serialize;

use crate::edition::{Edition, ShipLabel, Unreadable};
use crate::message::all_of;
use crate::named::named;
use crate::record::{ChangeKind, Field, Record};
use crate::rules::Settings;
use crate::sameness::Evidence;
use crate::say;
use crate::tables::Tables;

/// The differences between two editions, in List V order.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Diff<'a> {
    /// The totals.
    pub summary: DiffSummary,
    /// Every ship that is not unchanged.
    pub changes: Vec<Change>,
    /// MMSIs that passed to another ship.
    pub reassigned: Vec<Reassignment>,
    /// A suppressed and an added ship of one name, which are perhaps one ship.
    pub namesakes: Vec<Namesakes>,
    /// Identities of its old administration that a reflagged ship kept.
    pub kept_identities: Vec<KeptIdentity>,
    /// Identities that one edition holds more than once.
    pub duplicates: Vec<Duplicate>,
    /// By symbol.
    pub by_administration: Vec<AdministrationChanges>,
    /// Lines that were skipped.
    pub unreadable: Vec<Unreadable>,
    /// Sharp falls in size.
    pub warnings: Vec<String>,
    /// The fields that the new edition, a table, has no column for. They keep their old values.
    pub not_compared: Vec<Field>,
    #[serde(skip)]
    pub(crate) editions: [&'a Edition; 2],
    #[serde(skip)]
    pub(super) tables: Arc<Tables>,
}

/// How many ships had each outcome.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct DiffSummary {
    /// Only in the new edition.
    pub added: u64,
    /// Only in the old one.
    pub suppressed: u64,
    /// In both, with some value changed.
    pub modified: u64,
    /// In both, as they were.
    pub unchanged: u64,
}

/// A ship that was added, suppressed or modified.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// `added`, `suppressed` or `modified`.
    pub change: &'static str,
    /// As the later of its records names it.
    #[serde(flatten)]
    pub ship: ShipLabel,
    /// In the old edition.
    pub old_line: Option<u32>,
    /// In the new edition.
    pub new_line: Option<u32>,
    /// What paired the two records, such as `imo-number` or `former-call-sign`.
    pub matched_by: Option<&'static str>,
    /// The MMSI is all that the two records share.
    pub unconfirmed: bool,
    /// What the two records of a modified ship have in common.
    pub evidence: Option<Evidence>,
    /// Of `renamed`, `reflagged`, `new-mmsi` and `new-call-sign`.
    pub tags: Vec<&'static str>,
    /// The fields of a modified ship that differ.
    pub fields: Vec<FieldChange>,
    #[serde(skip)]
    pub(super) rows: [Option<u32>; 2],
    #[serde(skip)]
    pub(super) marks: [Option<Tag>; 4],
}

named! {
    /// What changed in the identity of a modified ship.
    pub enum Tag {
        /// Field 1.
        Renamed = "renamed",
        /// Field 7.
        Reflagged = "reflagged",
        /// Field 4.
        NewMmsi = "new-mmsi",
        /// Field 2.
        NewCallSign = "new-call-sign",
    }
}

impl Change {
    /// Its `change`.
    pub fn kind(&self) -> ChangeKind {
        match self.rows {
            [Some(_), Some(_)] => ChangeKind::Modified,
            [None, _] => ChangeKind::Added,
            [_, None] => ChangeKind::Suppressed,
        }
    }

    /// Whether `tag` is among its `tags`.
    pub fn has(&self, tag: Tag) -> bool {
        self.marks.contains(&Some(tag))
    }
}

/// A field with two values.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FieldChange {
    /// The field.
    pub field: Field,
    /// None where it is restricted and withheld.
    pub old: Option<Box<str>>,
    /// None where it is restricted and withheld.
    pub new: Option<Box<str>>,
}

/// An MMSI that passed to another ship.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Reassignment {
    /// The number.
    pub mmsi: String,
    /// Its holder in the old edition.
    pub from: ShipLabel,
    /// Its holder in the new edition.
    pub to: ShipLabel,
    /// In the old edition.
    pub old_line: u32,
    /// In the new edition.
    pub new_line: u32,
}

/// Two records that are not paired, and are the only ones left with their name in their administration.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Namesakes {
    /// The one that counts as suppressed.
    pub old: ShipLabel,
    /// The one that counts as added.
    pub new: ShipLabel,
    /// In the old edition.
    pub old_line: u32,
    /// In the new edition.
    pub new_line: u32,
    /// Why they are not paired.
    pub evidence: Evidence,
}

/// An MMSI or call sign that a ship kept through a change of flag, though M.585 requires new ones.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct KeptIdentity {
    /// The ship under its new flag.
    pub ship: ShipLabel,
    /// Field 2 or 4.
    pub field: Field,
    /// The identity.
    pub value: String,
    /// Field 7 before the change.
    pub old_administration: String,
}

/// An identity that several records of one edition hold.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Duplicate {
    /// `old` or `new`.
    pub edition: &'static str,
    /// Field 2 or 4.
    pub field: Field,
    /// The identity.
    pub value: String,
    /// Of those records.
    pub lines: Vec<u32>,
}

/// The totals of one administration. A reflagged ship counts for its new one.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct AdministrationChanges {
    /// None for records whose field 7 names no administration.
    pub administration: Option<String>,
    /// Its totals.
    #[serde(flatten)]
    pub summary: DiffSummary,
}

impl Diff<'_> {
    /// Whether any ship was added, suppressed or modified.
    pub fn has_changes(&self) -> bool {
        !self.changes.is_empty()
    }

    /// The warnings, and which fields were not compared.
    pub fn remarks(&self) -> Vec<String> {
        let file = &self.editions[1].source.file;
        let count = self.not_compared.len();
        let lacking = (count > 0).then(|| {
            say!(
                fields_not_compared,
                file,
                count,
                fields = all_of(&self.not_compared)
            )
        });
        self.warnings
            .iter()
            .cloned()
            .chain(lacking.map(String::from))
            .collect()
    }
}

/// The fields that differ, in numeric order.
pub(crate) fn changed_fields(old: &Record, new: &Record, settings: &Settings) -> Vec<FieldChange> {
    let hidden = settings.withheld(old) | settings.withheld(new);
    let shown =
        |record: &Record, field: Field| (!hidden.contains(field)).then(|| record.get(field).into());
    let differing = (old.filled() | new.filled())
        .in_numeric_order()
        .filter(|&field| old.bytes(field) != new.bytes(field));
    differing
        .map(|field| FieldChange {
            field,
            old: shown(old, field),
            new: shown(new, field),
        })
        .collect()
}
