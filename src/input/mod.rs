//! From bytes to lines: notification files, delimited text, workbooks and JSON, all through one reader.

#[cfg(feature = "register")]
mod any_text;
mod block;
mod catalogue;
pub(crate) mod charset;
pub(crate) mod choice;
pub(crate) mod code_page;
mod container;
pub(crate) mod date;
mod gather;
mod json;
mod json_record;
mod json_table;
#[cfg(feature = "register")]
pub(crate) mod kept;
pub(crate) mod likeness;
pub(crate) mod limits;
pub(crate) mod nothing;
mod number_cell;
mod number_json;
mod number_list;
mod number_rows;
pub(crate) mod observation;
pub(crate) mod options;
mod other_cells;
mod parallel;
mod question;
pub(crate) mod read;
mod reading;
mod resolve;
pub(crate) mod returned;
mod sniff;
pub(crate) mod source;
mod table;
mod tables;
pub(crate) mod telephone;
mod text;
pub(crate) mod unit;
pub(crate) mod words;
mod workbook;

pub(crate) use block::{Block, Line, Origin};
pub use options::ReadOptions;
pub use read::Input;
pub(crate) use source::RECORDS_SHEET;
pub use source::{Column, Form, FurtherBlock, RowAccount, Source};
pub(crate) use unit::Unit;

pub(crate) use observation::Flaw;
pub use question::{Question, StatusValue, Topic};
pub(crate) use reading::{Context, Purpose};
