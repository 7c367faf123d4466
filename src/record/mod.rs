//! A record: its layout, its parser and its writer. Nothing here judges a value.

mod action;
mod codes;
mod field;
mod field_set;
mod layout;
mod layout_file;
pub(crate) mod numeral;
mod order;
pub(crate) mod parse;
mod scan;
mod values;
pub(crate) mod write;

pub(crate) use field::FIELD_COUNT;
pub use field::Field;
pub use values::Record;

pub(crate) use values::{occurrences, trim_spaces};

pub use action::{Action, ChangeKind};
pub use field_set::FieldSet;
pub use layout::Layout;
pub(crate) use layout::Slot;
