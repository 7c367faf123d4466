//! What the reader notices about a line or a file. It travels beside the values, never inside one.

use chrono::NaiveDate;

use crate::message::Message;
use crate::record::Field;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Observation {
    /// The line cannot be taken for a record. Its text is the row as it came.
    Unsplit(Flaw),
    /// A cell whose value cannot be known, and its row as it came. One without a field decides whether the row is kept.
    OddCell {
        field: Option<Field>,
        oddity: Oddity,
        cell: String,
        row: String,
    },
    /// The row has more or fewer cells than the others, though none that is used is lacking.
    Width {
        cells: usize,
        usual: usize,
        row: String,
    },
    /// It stood whole in one cell, where a line that could not be split is written.
    WholeLine,
    /// The file stops after it, without a line end. With the field of its last cell, or none if cells are lacking.
    Unended(Option<Field>),
    /// A database's word for an empty value.
    Null(Field),
    /// Some value has `_` or `\`, and so may hold an escape.
    Escapes,
    /// The tonnage may have thousands or decimals, and its column does not show which.
    MarkInDoubt,
    /// `prepare` has left out a value that cannot be used.
    Unusable(Field),
    /// Field 24 comes from a column of IMO numbers, and is none.
    NoImoNumber,
    /// A value that a profile has no translation for.
    Untranslated(Field),
    /// Hidden or struck through.
    Hidden,
    /// Not among the rows to keep. Only a reader that asks for such rows gets them.
    LeftOut,
    /// Its validity ended on this day, which is recent enough to keep its ship.
    InGrace(NaiveDate),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// It is past the limit, so the text is only its start.
    TooLong,
    /// A row with fewer cells than the others, and the line that it would make if the rest were empty.
    CutShort {
        padded: String,
    },
    SurplusCells,
    /// See [`Observation::WholeLine`].
    InOneCell,
    /// A ship with no heading above it to say what its cells are.
    AboveHeading,
    /// One of these rows, which two stray quotes make into one.
    StrayQuote {
        first: u32,
        last: u32,
    },
    /// It was read in another layout, and cannot be split there for this cause.
    NotInItsLayout(Message),
    /// It was read in another layout, and fills fields that this one lacks.
    WithoutPlace(Message),
    /// A record on this many lines.
    Wrapped {
        lines: usize,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Oddity {
    Date,
    Truth,
    /// Such as `#N/A`.
    Failure,
    Uncalculated,
    /// A number with more digits than a spreadsheet keeps.
    Rounded,
    /// A number where only text is right.
    Number,
    /// Its format hides or changes it in a way that is not understood.
    Format,
    Ditto,
    /// A list or an object of JSON.
    Nested,
    /// It seems to go on in the next row, after a line break that has no quotes around it.
    Continued,
    /// Something else in a column of dates.
    NoDate,
    /// A status that is not kept, and starts as one that is, or is contact data.
    NearStatus,
    /// What `listv` has written in place of such a cell.
    Marker,
}

/// Something about a whole input that a person should confirm.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Doubt {
    pub kind: DoubtKind,
    pub message: Message,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DoubtKind {
    Heading,
    Column,
    /// A column that is left out, and seems to hold this field.
    Unused(Field),
    Status,
    /// A value to keep that no row has.
    Filter,
    Sheet,
    /// A sheet that is not read, and seems to tell more of the ships.
    Details,
    PassedOver,
    Hidden,
    Resaved,
    /// About rows that a check reports one by one, or that the user has left out.
    Rows,
}
