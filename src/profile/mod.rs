//! Every choice about reading an export and about the rules, kept for next month.

pub(crate) mod choices;
mod file;

pub use choices::Profile;
