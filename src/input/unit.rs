//! What a person calls a line of an input.

use std::sync::Arc;

use crate::message::Message;
use crate::say;
use crate::text::quoted;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unit {
    Line,
    Row,
    Record,
}

/// One table among those of an input, whose lines are counted through.
#[derive(Debug, Clone)]
pub(crate) struct Part {
    /// How many lines the tables before it have.
    pub before: u32,
    pub name: Arc<str>,
    pub is_sheet: bool,
}

impl Unit {
    /// `row 14`.
    pub fn numbered(self, number: u32) -> Message {
        match self {
            Self::Line => say!(line_number, number),
            Self::Row => say!(row_number, number),
            Self::Record => say!(record_number, number),
        }
    }
}

impl Part {
    pub fn about(&self, cause: Message) -> Message {
        let name = quoted(&self.name);
        if self.is_sheet {
            say!(in_sheet, sheet = name, cause)
        } else {
            say!(in_table, name, cause)
        }
    }
}

pub(super) fn place_in(parts: &[Part], unit: Unit, line: u32) -> Message {
    let Some(part) = parts
        .iter()
        .rfind(|part| part.before < line)
        .filter(|_| parts.len() > 1)
    else {
        return unit.numbered(line);
    };
    let number = line - part.before;
    let name = quoted(&part.name);
    if part.is_sheet {
        say!(row_of_sheet, number, sheet = name)
    } else {
        say!(row_of_table, number, name)
    }
}
