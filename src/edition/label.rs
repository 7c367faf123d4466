//! How a report names a ship.

use std::fmt;

use serde::Serialize;

use crate::message::{Argument, Given, displayed};
use crate::record::{Field, Record};

/// The fields by which a report names a ship.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct ShipLabel {
    /// Field 1.
    pub name: Box<str>,
    /// Field 2.
    pub call_sign: Option<Box<str>>,
    /// Field 4.
    pub mmsi: Option<Box<str>>,
    /// Field 7.
    pub administration: Box<str>,
}

impl ShipLabel {
    pub(crate) fn of(record: &Record) -> Self {
        let filled = |field| {
            Some(record.trimmed(field))
                .filter(|value| !value.is_empty())
                .map(Into::into)
        };
        Self {
            name: record.trimmed(Field::NAME).into(),
            call_sign: filled(Field::CALL_SIGN),
            mmsi: filled(Field::MMSI),
            administration: record.trimmed(Field::ADMINISTRATION).into(),
        }
    }
}

/// `NORTHERN TERN (PD2345, HOL)`.
impl fmt::Display for ShipLabel {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let identity = self.call_sign.as_deref().or(self.mmsi.as_deref());
        let details = [identity.unwrap_or_default(), &self.administration];
        let details: Vec<&str> = details
            .into_iter()
            .filter(|detail| !detail.is_empty())
            .collect();
        write!(
            formatter,
            "{} ({})",
            crate::text::shortened(&self.name, 60),
            details.join(", ")
        )
    }
}

impl Given<Argument> for ShipLabel {
    fn given(&self) -> Argument {
        displayed(self)
    }
}
