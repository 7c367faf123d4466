//! Identities that parse themselves: MMSIs, call signs, Inmarsat numbers, beacon IDs and IMO numbers.

pub(crate) mod beacon;
pub(crate) mod call_sign;
mod digits;
mod identify;
pub(crate) mod imo;
pub(crate) mod inmarsat;
mod key;
pub(crate) mod mmsi;
mod recommendation;

pub(crate) use identify::identify;
pub use identify::{Identification, IdentityPart};
pub(crate) use key::Key;
pub use recommendation::Recommendation;
