//! Reads a small CSV file of settings by its headings, and refuses a faulty row with its line.

use std::borrow::Cow;

use encoding_rs::{UTF_8, WINDOWS_1252};

use crate::error::{Error, Result};
use crate::message::Message;
use crate::say;

/// A small file of settings: UTF-8 or marked, and else Windows-1252.
pub(crate) fn decode_settings(bytes: &[u8]) -> Cow<'_, str> {
    match UTF_8.decode(bytes) {
        (text, _, false) => text,
        _ => WINDOWS_1252.decode(bytes).0,
    }
}

pub(crate) struct CsvFile<'a> {
    name: String,
    text: Cow<'a, str>,
}

impl<'a> CsvFile<'a> {
    pub fn new(name: &str, bytes: &'a [u8]) -> Self {
        Self {
            name: name.into(),
            text: decode_settings(bytes),
        }
    }
    pub(crate) fn each_row<const N: usize>(
        &self,
        columns: [&str; N],
        mut add: impl FnMut([&str; N]) -> Result<(), Message>,
    ) -> Result<()> {
        let fault = |line: u64, cause: Message| self.fault(line as u32, cause);
        let text = self.text.replace("\r\n", "\n").replace('\r', "\n");
        // A title above the heading row may have commas of its own.
        let heading_line = text.lines().position(|line| {
            columns
                .iter()
                .all(|column| line.to_ascii_lowercase().contains(column))
        });
        let mut from_heading = text
            .lines()
            .skip(heading_line.unwrap_or(0))
            .flat_map(str::bytes);
        let delimiter = from_heading
            .find(|byte| b",;\t|".contains(byte))
            .unwrap_or(b',');
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(delimiter)
            .has_headers(false)
            .flexible(true)
            .trim(csv::Trim::All);
        let mut heading: Option<([usize; N], usize)> = None;
        let mut rows = 0;
        for row in builder.from_reader(text.as_bytes()).records() {
            let row = row.map_err(|error| Error::about(&self.name, std::io::Error::from(error)))?;
            // The reader's position stands before the blank lines that it skips.
            let line = row.position().map_or(0, |at| {
                at.line()
                    + text
                        .bytes()
                        .skip(at.byte() as usize)
                        .take_while(|&byte| byte == b'\n')
                        .count() as u64
            });
            if row.iter().all(str::is_empty) || line <= heading_line.unwrap_or(0) as u64 {
                continue;
            }
            let Some((places, width)) = heading else {
                let mut places = [0; N];
                for (place, column) in places.iter_mut().zip(columns) {
                    let found = row
                        .iter()
                        .position(|cell| cell.eq_ignore_ascii_case(column));
                    *place =
                        found.ok_or_else(|| fault(line, say!(heading_row_no_column, column)))?;
                }
                heading = Some((places, row.len()));
                continue;
            };
            if row.len() != width {
                return Err(fault(
                    line,
                    say!(cells_but_heading_row, count = row.len(), width),
                ));
            }
            add(places.map(|place| &row[place])).map_err(|cause| fault(line, cause))?;
            rows += 1;
        }
        if rows == 0 {
            Err(Error::about(&self.name, say!(table_no_rows)))
        } else {
            Ok(())
        }
    }

    pub(crate) fn fault(&self, line: u32, cause: Message) -> Error {
        Error::about(&self.name, say!(at_line, line, cause).at_line(line))
    }
}
