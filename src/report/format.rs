//! The forms in which a report is written.

use std::str::FromStr;

use crate::error::{Result, refuse};

/// A form in which a report is written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a person at a terminal.
    #[default]
    Text,
    /// The same, with ANSI colours.
    ColouredText,
    /// For programs.
    Json,
    /// One table.
    Csv,
    /// One page that needs no other file.
    Html,
    /// A workbook with every value as text.
    Xlsx,
}

impl FromStr for Format {
    type Err = crate::Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(match name.to_ascii_lowercase().as_str() {
            "text" => Self::Text,
            "json" => Self::Json,
            "csv" => Self::Csv,
            "html" => Self::Html,
            "xlsx" => Self::Xlsx,
            _ => refuse!(report_written_text_json),
        })
    }
}
