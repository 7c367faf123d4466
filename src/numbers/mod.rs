//! Who holds each MMSI, when it may be reused, which are free, and how full each MID is.

mod answer;
mod capacity;
mod census;
pub(crate) mod claims;
mod free;
mod heard;
mod history;
mod reuse;
mod selection;
mod stations;
pub(crate) mod succession;
pub(crate) mod tracker;
pub(crate) mod typed;
mod unlisted;
pub(crate) mod wait;

pub use answer::{NumberAnswer, NumberAnswers};
pub use capacity::{Capacity, CapacityBlock};
pub use free::Caution;
pub use heard::{Heard, Surprise};
pub use history::History;
pub use reuse::{Released, Reuse, ReuseSummary};
pub use selection::{Selection, Status};
pub use tracker::Handover;

pub(crate) use wait::Wait;
