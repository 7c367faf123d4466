//! What changed between two editions: pairing their records, and the changes as a report or as notifications.

mod batches;

mod comparison;
mod duplicates;

mod identical;
pub(crate) mod matching;
pub(crate) mod notifications;
mod pair;
mod result;

pub use comparison::diff;
pub(crate) use identical::OldLines;
#[cfg(feature = "register")]
pub(crate) use matching::Matching;
pub use pair::EditionPair;
pub(crate) use result::changed_fields;
pub use result::{
    AdministrationChanges, Change, Diff, DiffSummary, Duplicate, FieldChange, KeptIdentity,
    Namesakes, Reassignment, Tag,
};
