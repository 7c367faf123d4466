//! An edition: the whole list at a date.

mod date;
pub(crate) mod keys;
mod label;
mod list;
mod listing;
mod read;
pub(crate) mod shrinkage;

pub use label::ShipLabel;
pub use list::{Edition, Unreadable};
pub(crate) use list::{SharedLine, StoredLine};
pub use listing::Listing;
