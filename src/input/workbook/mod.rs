//! Workbooks: xlsx, xls and ods.

mod cells;
mod number_format;
mod ods;
pub(super) mod open;
pub(super) mod read;
mod sheet_rows;
mod xls;
mod xlsx;
mod xml;
pub(super) mod zip_guard;
