//! A, M and S records against any list of stations.

pub(crate) mod apply;
pub(crate) mod draft;
pub(crate) mod emptied;
mod halves;
pub(crate) mod intake;
mod new_mmsi;
pub(crate) mod rejected;
mod target;
mod verdict;

pub use apply::{Applied, apply};
pub(crate) use draft::Stations;
pub use intake::Terms;
#[cfg(feature = "register")]
pub(crate) use intake::submit;
pub use rejected::Rejected;
