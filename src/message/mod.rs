//! What is said: values with their arguments, and the catalogue in `grammar/messages` that words them.

mod catalogue;
#[cfg(feature = "register")]
mod kept;
pub mod kinds;
mod lists;
mod remedy;
mod value;

pub(crate) use catalogue::{in_every_language, is_term, term, translated};
#[cfg(feature = "register")]
pub(crate) use kept::KeptMessage;
pub(crate) use lists::{all_of, any_of, joined, no_such_language, sentences};
pub use remedy::Remedy;
pub(crate) use value::Given;
pub(crate) use value::displayed;
pub use value::{Argument, Message};
