//! From an administration's export to the submission that brings the list up to date.

mod account;
mod answers;
mod changes;
mod contests;
mod decision;
mod export;
mod fleet;
mod held_back;
mod join;
mod judging;
mod keys;
mod links;
mod merge;
mod outputs;
mod pairing;
pub(crate) mod preparation;
mod proposals;
pub(crate) mod result;
mod row;
pub(crate) mod run;
mod sorting;
mod suppression;
pub(crate) mod survey;
mod suspect_files;
mod trial;
mod usable;
mod verdict;

pub use decision::{HeldCause, RowDecision};
#[cfg(feature = "pages")]
pub(crate) use held_back::is_held_back_file;
pub use links::Links;
pub use preparation::Preparation;
pub use result::{
    HeldRow, Lookalike, Loss, Omission, PrepareSummary, Prepared, PreparedRow, RowOutcome,
    Suppression, Unsent,
};
pub use run::prepare;
pub use survey::{Survey, survey};
