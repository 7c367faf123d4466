//! What only a person can say about an export. The command words each as an option, and a page as a control.

use crate::message::Message;
use crate::record::Field;

/// Something that the export leaves open. [`ReadOptions`](crate::ReadOptions) holds the answers.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Question {
    /// The name of its table, as `TABLE:COLUMN` takes it. Empty if it is about the whole export.
    pub table: String,
    /// What it is about.
    pub topic: Topic,
    /// It in words, with how to answer.
    pub message: Message,
    /// Whether [`prepare`](crate::prepare) stops until it is answered.
    pub is_open: bool,
}

/// What a [`Question`] is about. A `column` is a place among the table's columns, from 0.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Topic {
    /// The table cannot be read as it is. The message's remedy says what to choose.
    Reading,
    /// Which values of a column stand for current rows?
    #[non_exhaustive]
    Status {
        /// The column.
        column: usize,
        /// The commonest first.
        values: Vec<StatusValue>,
    },
    /// Is this the day from which a row is valid?
    #[non_exhaustive]
    ValidFrom {
        /// The column.
        column: usize,
    },
    /// Is this the day through which a row is valid?
    #[non_exhaustive]
    ValidUntil {
        /// The column.
        column: usize,
    },
    /// Are the rows under a title such as `Cancelled licences` current? [`current_title`](crate::ReadOptions::current_title) says that they are.
    #[non_exhaustive]
    Section {
        /// As it is written.
        title: String,
    },
    /// Are the telephone numbers in national form those of one country?
    #[non_exhaustive]
    CountryCode {
        /// That of the administration.
        proposed: Option<u16>,
        /// How many such numbers there are.
        numbers: u64,
    },
    /// By which scheme are Greek or Cyrillic names spelt?
    #[non_exhaustive]
    Transliteration {
        /// Each that has the letters of some name, with that name as it spells it.
        spellings: Vec<(crate::Transliteration, String)>,
    },
    /// Does the day come first in a date, or the month?
    DateOrder,
    /// Is this the licence system's own ship number?
    #[non_exhaustive]
    Key {
        /// The column's heading, in every table that has it.
        heading: String,
    },
    /// Whose ships are these?
    #[non_exhaustive]
    Administration {
        /// The symbols that the rows name. Empty if no column does.
        named: Vec<String>,
        /// The one whose identities most rows have.
        likeliest: Option<String>,
    },
    /// Which encoding has the text?
    #[non_exhaustive]
    Encoding {
        /// Each that it may have, with some names as it reads them.
        readings: Vec<(String, Vec<String>)>,
    },
    /// Which code stands for each of these national ship types?
    #[non_exhaustive]
    ShipTypes {
        /// Field 11 or 12.
        field: Field,
        /// Each with the number of its rows, the commonest first.
        values: Vec<(String, u64)>,
    },
}

/// A value of a status column.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct StatusValue {
    /// As it is first written.
    pub text: String,
    /// How many rows have it.
    pub rows: u64,
    /// The answer that was given, or else a guess.
    pub seems_current: bool,
}
