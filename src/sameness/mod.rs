//! Which records are one ship. Every command asks here, and chooses only the grade that it needs.

mod departures;
mod evidence;
mod index;
mod pairing;
mod ship;

pub(crate) use departures::Departures;
pub use evidence::{Decider, Evidence, Sameness};
pub(crate) use index::ShipIndex;
pub(crate) use pairing::{Link, Pairs, pair};
pub(crate) use ship::Ship;
