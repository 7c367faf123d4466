//! Records going out: converted, repaired, or as an empty workbook to fill in.

mod convert;
mod csv_rows;
mod fix;
pub(crate) mod sheet;
mod template;
pub(crate) mod to_correct;
mod writer;

pub use convert::convert;
pub(crate) use csv_rows::{csv_writer, write_csv_row};
pub use fix::{FixReport, fix};
pub use template::template;
pub(crate) use writer::RecordWriter;

pub use writer::{RecordForm, Written};
