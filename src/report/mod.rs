//! Every result as text, JSON, CSV, HTML or a workbook.
//!
//! A result describes itself once, as a [`Document`]; each format then has one writer.

mod answers;
mod capacity;
mod chart;
mod check;
mod check_text;
mod check_workbook;
pub(crate) mod column;
pub(crate) mod diff;
pub(crate) mod document;
mod explain;
mod fix;
mod format;
pub(crate) mod html;
mod identify;
mod listing;
pub(crate) mod prepare;
#[cfg(feature = "register")]
mod register;
mod render;
mod reuse;
pub(crate) mod source;
mod stream;
mod tabular;
mod text;
#[cfg(feature = "register")]
mod upkeep;

pub use format::Format;
pub use render::Report;
pub use stream::FindingStream;

#[cfg(feature = "pages")]
pub(crate) use capacity::ENDINGS;
pub use explain::Explanation;
#[cfg(feature = "register")]
pub(crate) use render::Render;
