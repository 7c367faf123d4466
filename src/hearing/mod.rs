//! Names as they come over a radio: the ways in which one is said, and how it sounds.

mod numbers;
mod saying;
#[cfg(feature = "register")]
mod sound;
mod vocabulary;

pub(crate) use saying::Saying;
#[cfg(feature = "register")]
pub(crate) use saying::spelt;
#[cfg(feature = "register")]
pub(crate) use sound::Sound;
