//! The rules: a file for each family, with its explanations beside its checks.

pub(crate) mod administration;
mod call_sign;
pub(crate) mod codes;
mod epirb;
mod faults;
pub(crate) mod file;
mod inmarsat;
mod judge;
pub(crate) mod ledger;
pub(crate) mod line;
pub(crate) mod mmsi;
pub(crate) mod name;
mod numbers;
pub(crate) mod prepare;
pub(crate) mod reading;
pub(crate) mod record;
mod registry;
mod rule;
mod settings;
pub(crate) mod shift;
pub(crate) mod submission;
pub(crate) mod telephone;
pub(crate) mod value;

pub(crate) use faults::{Fault, Faults, Wording, found};
pub use rule::{Repair, Rule, Severity};
pub use settings::Settings;

pub(crate) use record::judge_record;
