//! An edition as List V prints it.

use std::io::Write;

use rayon::prelude::*;

use super::list::Edition;
use crate::error::Result;
use crate::output::{RecordForm, RecordWriter, Written};
use crate::record::numeral::{self, sort_key};
use crate::record::{Field, Record};
use crate::say;

/// An edition in List V order: by name, and `$` numerals by their value.
#[derive(Debug)]
pub struct Listing<'a> {
    pub(crate) edition: &'a Edition,
    pub(crate) is_public: bool,
    /// Each row, and whether another ship has its name.
    rows: Vec<(u32, bool)>,
}

impl Edition {
    /// This edition in List V order. A public listing has no restricted values.
    pub fn listing(&self, is_public: bool) -> Listing<'_> {
        let named = |row| {
            let record = self.record(row);
            (
                sort_key(record.get(Field::NAME)),
                self.rows[row as usize]
                    .call_sign
                    .map(|_| Box::<str>::from(record.trimmed(Field::CALL_SIGN))),
                row,
            )
        };
        let mut names: Vec<_> = (0..self.len() as u32).into_par_iter().map(named).collect();
        names.par_sort_unstable_by(|one, other| {
            (&one.0, &one.1)
                .cmp(&(&other.0, &other.1))
                .then_with(|| self.bytes(one.2).cmp(self.bytes(other.2)))
        });
        let namesakes = names.chunk_by(|one, other| one.0 == other.0);
        let rows = namesakes
            .flat_map(|group| group.iter().map(|entry| (entry.2, group.len() > 1)))
            .collect();
        Listing {
            edition: self,
            is_public,
            rows,
        }
    }
}

impl Listing<'_> {
    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn record(&self, index: usize) -> Record<'_> {
        let record = self.edition.record(self.rows[index].0);
        if self.is_public {
            self.edition.layout.public(&record)
        } else {
            record
        }
    }

    /// Without the `$` that only steers the order, and with the call sign if it has a namesake.
    pub(crate) fn printed_name(&self, index: usize) -> String {
        let record = self.record(index);
        let name = record.trimmed(Field::NAME);
        let has_numeral = |rest: &&str| numeral::parse(numeral::first_word(rest).0).is_some();
        let name = name.strip_prefix('$').filter(has_numeral).unwrap_or(name);
        match record.trimmed(Field::CALL_SIGN) {
            call_sign if self.rows[index].1 && !call_sign.is_empty() => {
                format!("{name} {call_sign}")
            }
            _ => name.into(),
        }
    }

    /// Writes the records as they are stored. In a line that cannot be split nobody knows which values are
    /// restricted, so a public listing leaves it out and says so.
    pub fn write_records(&self, form: RecordForm, out: &mut dyn Write) -> Result<Written> {
        let mut writer = RecordWriter::new(form, &self.edition.layout, out)?;
        (0..self.len()).try_for_each(|index| writer.record(&self.record(index)))?;
        let unreadable = &self.edition.unreadable;
        if !self.is_public {
            unreadable
                .iter()
                .try_for_each(|line| writer.unsplit(&line.text))?;
        }
        let mut written = writer.finish()?;
        if self.is_public && !unreadable.is_empty() {
            written.left_out = unreadable.len() as u64;
            written
                .remarks
                .push(say!(left_out_since_restricted, lines = unreadable.len()).into());
        }
        Ok(written)
    }
}
