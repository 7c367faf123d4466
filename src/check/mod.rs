//! Runs the rules over whole inputs and turns faults into findings.

mod checker;
mod examine;
mod excerpt;
mod finding;
#[cfg(feature = "register")]
pub(crate) mod kept;
mod place;
mod result;
mod tally;

pub use checker::{Checker, check};
pub(crate) use examine::Examined;
pub(crate) use excerpt::Excerpt;
pub use finding::Finding;
pub(crate) use finding::rule_name;
pub(crate) use result::KeptRow;
pub use result::{
    AdministrationCount, CheckReport, FieldCount, Receipt, ReceiptLine, RuleCount, Summary,
};
