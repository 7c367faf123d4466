//! The commands.

mod account;
mod apply;
mod bureau;
mod check;
mod convert;
mod diff;
mod explain;
mod files;
mod fix;
mod layout;
mod manual;
mod numbers;
mod options;
mod output;
pub(crate) mod prepare;
mod progress;
mod register;
mod reserve;
mod run;
mod serve;
mod tables;
mod target;
mod terminal;

pub use run::run;
