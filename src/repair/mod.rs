//! Repairs. Only a field with a finding is touched, and no repair may put an error on a field that had none.

pub(crate) mod block;
pub(crate) mod characters;
mod context;
pub(crate) mod line;
pub(crate) mod mend;
mod value;

pub(crate) use context::without_call_sign;
pub use line::Repaired;
pub(crate) use mend::mark_fixable;
pub(crate) use value::tidy;
