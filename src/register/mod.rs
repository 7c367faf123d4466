//! The Bureau's register: one SQLite file that remembers every state of the list.

mod accounts;
pub(crate) mod backup;
pub(crate) mod connection;
mod editions;
mod file;
mod indexes;
mod ingest;
mod line;
mod live;
mod load;
mod log;
pub(crate) mod migrate;
pub(crate) mod near;
mod numbers;
pub(crate) mod open;
pub(crate) mod prepare;
pub(crate) mod query;
#[cfg(feature = "web")]
pub(crate) mod receipt;
pub(crate) mod replay;
mod search;
pub(crate) mod stored;
mod trace;
mod undo;
pub(crate) mod verify;
mod versions;
mod views;

pub use accounts::{Account, Role};
pub use file::Register;
pub use ingest::{Ingested, Submission};
pub use load::Loaded;
pub use log::{Entry, EntryKind, Log, Outcome};
pub use search::{FormerStation, Found, FoundStation, NearStation};
pub use trace::{Event, Holding, ShipHistory, Trace, UndoneChange};
pub use verify::Verification;
#[cfg(feature = "web")]
pub(crate) use views::ViewLog;
pub use views::{View, Views};
