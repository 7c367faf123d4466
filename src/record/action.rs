//! What a record asks for, and what becomes of a station.

use crate::named::named;

named! {
    /// Field AC.
    pub enum Action {
        /// Adds a station.
        Add = "A",
        /// Replaces a station's whole record.
        Modify = "M",
        /// Removes a station.
        Suppress = "S",
    }
}

named! {
    /// What became of a station.
    pub enum ChangeKind {
        /// It entered the list.
        Added = "added",
        /// Some value of it changed.
        Modified = "modified",
        /// It left the list.
        Suppressed = "suppressed",
    }
}

impl Action {
    /// The action that a value stands for, whatever its case and the spaces around it.
    #[inline]
    pub(crate) fn of(value: &str) -> Option<Self> {
        match value.as_bytes().trim_ascii() {
            b"A" | b"a" => Some(Self::Add),
            b"M" | b"m" => Some(Self::Modify),
            b"S" | b"s" => Some(Self::Suppress),
            _ => None,
        }
    }
}
