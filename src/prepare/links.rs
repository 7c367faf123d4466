//! The file that remembers which station each key is. It is stored data: every later release reads each version.

use std::io::{Read, Write};

use rayon::prelude::*;
use xxhash_rust::xxh3::{Xxh3, xxh3_64};

use crate::error::{Error, Result, refuse};
use crate::message::Message;
use crate::record::{Field, Record};
use crate::text::{is_formula, on_one_line};

const TITLE: &str = "listv links";
const VERSION: &str = "1";
const HEADING: &str = "key\tstate\tname\tcall sign\tMMSI\tadministration\tnumber\tcheck";
const END: &str = "end";
const MARKS: [Field; 5] = [
    Field::NAME,
    Field::CALL_SIGN,
    Field::MMSI,
    Field::ADMINISTRATION,
    Field::SHIP_NUMBER,
];
const STATES: [&str; 2] = ["listed", "sent"];
/// Of the submissions that the list does not show yet, this many are remembered for a ship.
const MOST_SENT: usize = 3;
const MOST_BYTES: u64 = 2 << 30;

/// Which station each key of a licence system is, from one month to the next. It holds no contact.
///
/// Give it to [`Preparation::with_links`](crate::Preparation::with_links), and keep [`Prepared::links`](crate::Prepared::links) for next month.
#[derive(Debug, Clone, Default)]
pub struct Links {
    /// Those of one key stand together, the oldest first.
    pub(super) forms: Vec<Form>,
}

/// How a key's ship stood in the list, or would stand after a submission. It is a line of the file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Form(Box<str>);

/// Tells apart the records of two ships that exchange all their marks. It is too short to give a contact away.
pub(super) fn check_of(record: &Record) -> u32 {
    let line = record.to_line();
    xxh3_64(line.split_once(';').unwrap_or_default().1.as_bytes()) as u32 & 0xff_ffff
}

/// A value as a cell of the file, which stays text in a spreadsheet.
pub(super) fn as_cell(value: &str) -> std::borrow::Cow<'_, str> {
    if !is_formula(value) && !value.contains(char::is_control) {
        return value.into();
    }
    let value = on_one_line(value).replace(char::is_control, " ");
    if is_formula(&value) {
        format!("'{value}")
    } else {
        value
    }
    .into()
}

impl Form {
    pub fn new(key: &str, record: &Record, is_sent: bool) -> Self {
        let mut line = String::with_capacity(96);
        for cell in [key, STATES[usize::from(is_sent)]]
            .into_iter()
            .chain(MARKS.map(|field| record.trimmed(field)))
        {
            line.extend([&*as_cell(cell), "\t"]);
        }
        Self(format!("{line}{:06x}", check_of(record)).into())
    }

    fn read(line: &str) -> Option<Self> {
        let form = Self(line.into());
        let is_whole =
            form.cells().count() == MARKS.len() + 3 && STATES.contains(&form.cells().nth(1)?);
        (is_whole && !form.key().is_empty() && form.check().is_some()).then_some(form)
    }

    fn cells(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.0.split('\t')
    }

    /// As [`as_cell`] gives it.
    pub fn key(&self) -> &str {
        self.cells().next().unwrap_or_default()
    }

    pub fn is_sent(&self) -> bool {
        self.cells().nth(1) == Some(STATES[1])
    }

    pub fn check(&self) -> Option<u32> {
        u32::from_str_radix(self.cells().next_back()?, 16).ok()
    }

    pub fn marks(&self) -> Record<'static> {
        let mut values = [""; Field::SHIP_NUMBER.index() + 1];
        for (field, cell) in MARKS.into_iter().zip(self.cells().skip(2)) {
            values[field.index()] = cell;
        }
        Record::from_values(values)
    }
}

impl Links {
    /// Of one key's forms, those that were sent must come in their order.
    pub(super) fn of(mut forms: Vec<Form>) -> Self {
        forms.par_sort_by(|one, other| {
            one.key()
                .cmp(other.key())
                .then_with(|| one.is_sent().cmp(&other.is_sent()))
        });
        forms.dedup();
        let is_spare = |place: usize| {
            let later = forms.get(place + if forms[place].is_sent() { MOST_SENT } else { 1 });
            later.is_some_and(|later| {
                later.key() == forms[place].key() && later.is_sent() == forms[place].is_sent()
            })
        };
        let mut are_spare = (0..forms.len())
            .map(is_spare)
            .collect::<Vec<_>>()
            .into_iter();
        forms.retain(|_| are_spare.next() == Some(false));
        Self { forms }
    }

    /// Reads a links file. One that is cut off or changed is refused with the cause.
    pub fn read(name: &str, reader: impl Read) -> Result<Self> {
        let mut bytes = Vec::new();
        reader
            .take(MOST_BYTES)
            .read_to_end(&mut bytes)
            .map_err(|error| Error::about(name, error))?;
        Self::parse(&String::from_utf8_lossy(&bytes)).map_err(|cause| Error::about(name, cause))
    }

    fn parse(text: &str) -> Result<Self, Message> {
        let mut lines = (1..).zip(text.trim_start_matches('\u{feff}').lines());
        match lines
            .next()
            .and_then(|(_, line)| line.strip_prefix(TITLE))
            .map(str::trim)
        {
            None => refuse!(not_a_links_file),
            Some(VERSION) => {}
            Some(version) => refuse!(
                links_version,
                version = crate::text::quoted(version),
                known = VERSION
            ),
        }
        let mut links = Self::default();
        let mut lines = lines
            .skip(1)
            .filter(|(_, line)| !line.is_empty())
            .peekable();
        while let Some((line, text)) = lines.next() {
            match (Form::read(text), lines.peek()) {
                (Some(form), _) => links.forms.push(form),
                (None, None) if text == links.last_line() => return Ok(links),
                (None, None) if text.starts_with(END) => refuse!(links_changed),
                (None, None) => break,
                (None, Some(_)) => refuse!(links_line_damaged, line),
            }
        }
        refuse!(links_cut_off)
    }

    fn last_line(&self) -> String {
        let mut hash = Xxh3::new();
        self.forms
            .iter()
            .for_each(|form| hash.update(form.0.as_bytes()));
        format!("{END}\t{}\t{:016x}", self.forms.len(), hash.digest())
    }

    /// Writes it as text, with tabs between the cells.
    pub fn write(&self, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "{TITLE} {VERSION}\n{HEADING}")?;
        self.forms
            .iter()
            .try_for_each(|form| writeln!(out, "{}", form.0))?;
        Ok(writeln!(out, "{}", self.last_line())?)
    }
}
