//! Names the tables of an input, and finds each in a profile.

use std::cmp::Reverse;

use super::charset::Charset;
use super::choice::{heading_key, same_heading};
use super::container::{Body, File};
use super::options::ReadOptions;
use super::reading::Context;
use super::workbook::open::sheet_heads;
use crate::text::folded;

/// A table fits an entry if it has more than this many of a hundred of its headings.
const LEAST_SHARE: usize = 60;

/// A file, or one of its sheets that is not empty.
pub(super) struct Table {
    pub file: usize,
    pub sheet: Option<String>,
    /// Its own name, which no other table has, and then others by which it may be called.
    pub names: Vec<String>,
    /// The name of its entry among the options' tables.
    pub entry: Option<String>,
    /// Its first rows.
    head: Vec<u8>,
}

pub(super) fn catalogue(files: &[File], options: &ReadOptions, context: Context) -> Vec<Table> {
    let mut tables: Vec<Table> = Vec::new();
    for (index, file) in files.iter().enumerate() {
        let parts = match &file.body {
            // Whatever is wrong with a workbook is said when it is read.
            Body::Workbook(bytes) => sheet_heads(bytes, context.quota)
                .into_iter()
                .map(|(sheet, head)| (Some(sheet), head.into_bytes()))
                .collect(),
            _ => vec![(None, file.head.clone())],
        };
        // The only sheets of several workbooks are mostly called alike.
        let goes_by_file = parts.len() == 1 && files.len() > 1;
        for (sheet, head) in parts {
            let mut names: Vec<String> = sheet.iter().chain([&file.stem]).cloned().collect();
            if goes_by_file {
                names.reverse();
            }
            let is_free = |name: &String| {
                tables
                    .iter()
                    .all(|table| !same_heading(&table.names[0], name))
            };
            if !is_free(&names[0]) {
                let numbered = (2..)
                    .map(|number| format!("{} {number}", names[0]))
                    .find(is_free);
                names.splice(0..0, numbered);
            }
            tables.push(Table {
                file: index,
                sheet,
                names,
                entry: None,
                head,
            });
        }
    }
    find_entries(&mut tables, options);
    tables
}

fn undated(name: &str) -> String {
    folded(name).replace(|character: char| !character.is_ascii_alphabetic(), "")
}

/// A table that the profile does not know, and the one that it is a copy of, as last month's file is.
pub(super) fn find_copy<'a>(tables: &'a [Table], options: &ReadOptions) -> Option<[&'a Table; 2]> {
    let mut unknown = tables.iter().filter(|table| table.entry.is_none());
    unknown.find_map(|copy| {
        let is_alike = |known: &&Table| {
            let mut entry = options
                .entries()
                .filter(|entry| known.entry.as_ref() == Some(&entry.name));
            known.file != copy.file
                && undated(&known.names[0]) == undated(&copy.names[0])
                && entry.any(|entry| share_of_headings(copy, entry) > Some(LEAST_SHARE))
        };
        Some([copy, tables.iter().find(is_alike)?])
    })
}

/// By name, or else by headings, since file names carry dates. The best matches are made first.
fn find_entries(tables: &mut [Table], options: &ReadOptions) {
    let mut matches = Vec::new();
    for entry in options.entries() {
        for (index, table) in tables.iter().enumerate() {
            let has_name = same_heading(&table.names[0], &entry.name);
            let has_words = undated(&table.names[0]) == undated(&entry.name);
            let share = share_of_headings(table, entry);
            let likeness = (strsim::jaro_winkler(&table.names[0], &entry.name) * 1000.0) as usize;
            if has_name || share.map_or(has_words, |share| share > LEAST_SHARE) {
                // A name counts for less than headings that another table has whole.
                let is_sure = has_name && share.is_none_or(|share| share > LEAST_SHARE);
                matches.push((
                    Reverse((is_sure, share, has_words, likeness)),
                    index,
                    &entry.name,
                ));
            }
        }
    }
    matches.sort();
    for (_, index, name) in matches {
        if tables[index].entry.is_none()
            && tables
                .iter()
                .all(|table| table.entry.as_ref() != Some(name))
        {
            tables[index].entry = Some(name.clone());
        }
    }
}

/// How many of a hundred headings that `entry` knows stand in the table's first rows. None if it knows none.
fn share_of_headings(table: &Table, entry: &ReadOptions) -> Option<usize> {
    let text = match (
        std::str::from_utf8(&table.head),
        entry.code_page,
        encoding_rs::Encoding::for_bom(&table.head),
    ) {
        (_, _, Some((encoding, _))) => encoding.decode(&table.head).0,
        (Err(error), Some(Charset::Web(encoding)), _) if error.error_len().is_some() => {
            encoding.decode(&table.head).0
        }
        _ => String::from_utf8_lossy(&table.head),
    };
    let text = format!(" {} ", folded(&text));
    let named = entry.columns().filter_map(|(_, column)| column.heading());
    let headings: Vec<&str> = named
        .chain(entry.ignored.iter().map(String::as_str))
        .collect();
    let found = headings
        .iter()
        .filter(|heading| text.contains(&format!(" {} ", heading_key(heading))));
    (found.count() * 100).checked_div(headings.len())
}
