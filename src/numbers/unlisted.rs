//! What the list does not know: numbers that are assigned, on the air or reserved.

use chrono::NaiveDate;
use hashbrown::{HashMap, HashSet};

use crate::identity::mmsi::Mmsi;
use crate::message::Message;

#[derive(Debug, Default)]
pub(crate) struct Unlisted {
    /// None if no such file was given.
    pub taken: Option<HashSet<Mmsi>>,
    pub heard: HashMap<Mmsi, Hearing>,
    /// Each with a sentence on who reserved it.
    pub reserved: HashMap<Mmsi, Message>,
    /// Held by an entry that was undone, for a ship that the list does not know.
    pub undone: HashSet<Mmsi>,
    /// Held after the history's date.
    pub later: HashSet<Mmsi>,
}

#[derive(Debug)]
pub(crate) struct Hearing {
    pub last: NaiveDate,
    /// Each with the last day on which it was heard.
    pub names: Vec<(Box<str>, NaiveDate)>,
}
