//! Where a fault was found.

use crate::input::{Line, Origin};
use crate::record::Record;

pub(super) struct Place<'a> {
    pub origin: &'a Origin,
    pub line: Option<Line<'a>>,
    /// The line as its own sheet counts it.
    pub row: u32,
    pub record: Option<&'a Record<'a>>,
}

impl<'a> Place<'a> {
    pub fn file(origin: &'a Origin) -> Self {
        Self {
            origin,
            line: None,
            row: 0,
            record: None,
        }
    }
}
