//! The reference tables: symbols, MIDs, call sign series and List V codes.

mod advice;
mod countries;
pub(crate) mod csv_file;
mod load;
mod lookup;
mod symbol;

pub(crate) use csv_file::CsvFile;
pub(crate) use lookup::CodeList;
pub use lookup::Tables;
pub(crate) use symbol::{BySymbol, SymbolId};
