//! Numbers as people type and paste them.

use crate::error::{Result, refuse};
use crate::identity::mmsi::Mmsi;
use crate::text::quoted;

/// The numbers of a typed or pasted list. Spaces part them unless the pieces together are one number.
pub(crate) fn listed_numbers(list: &str) -> impl Iterator<Item = String> {
    let entries = list
        .split(['\n', '\r', '\t', ',', ';'])
        .map(str::trim)
        .filter(|entry| !entry.is_empty());
    entries.flat_map(|entry| {
        let closed = entry.replace(
            |character: char| character.is_whitespace() || "-.'\"".contains(character),
            "",
        );
        if Mmsi::parse(&closed).is_some() {
            vec![closed]
        } else if entry
            .split_whitespace()
            .any(|piece| Mmsi::parse(piece).is_some())
        {
            entry
                .split_whitespace()
                .filter(|word| !word.eq_ignore_ascii_case("MMSI"))
                .map(Into::into)
                .collect()
        } else {
            vec![entry.into()]
        }
    })
}

/// Reads a typed number that must have the form of an assigned identity.
pub(crate) fn assigned_number(text: &str) -> Result<Mmsi> {
    let mut numbers = listed_numbers(text);
    match (
        numbers.next().and_then(|number| Mmsi::parse(&number)),
        numbers.next(),
    ) {
        (Some(mmsi), None) if mmsi.mid().is_some() => Ok(mmsi),
        _ => refuse!(not_an_assigned_number, value = quoted(text)),
    }
}
