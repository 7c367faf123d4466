//! Tables: their rows, their headings, and which column becomes which field.

pub(super) mod cells;
pub(crate) mod classes;
pub(super) mod columns;
pub(crate) mod conclusion;
mod copy;
mod finder;
mod flags;
pub(crate) mod heading;
pub(super) mod headings;
pub(crate) mod line_breaks;
mod plan;
pub(super) mod read;
pub(crate) mod row;
pub(crate) mod row_list;
pub(crate) mod status;
pub(super) mod survey;
mod titles;
mod tonnage;
mod transcribe;
mod validity;
pub(crate) mod widths;
