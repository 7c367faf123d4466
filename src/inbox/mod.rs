//! Ingests a folder of arrivals, and writes a reply to each. It can run every hour, and after a crash.

mod arrivals;
mod languages;
mod replies;
mod result;
mod run;

pub use result::{InboxFile, InboxOutcome, InboxReport};
pub use run::Inbox;
