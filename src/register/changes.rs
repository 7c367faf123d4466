//! What one entry of the log did to which ships.

use super::file::Register;
use super::log::Entry;
use crate::{ChangeKind, Result, ShipLabel};

impl Register {
    /// At most `most` ships that came or changed, and as many that left.
    pub(crate) fn changes_of(
        &self,
        entry: &Entry,
        most: usize,
    ) -> Result<Vec<(ChangeKind, ShipLabel)>> {
        let _view = self.reading()?;
        let id = entry.id;
        let opened = self.versions(
            &format!("version WHERE id >= ? AND since = ? LIMIT {most}"),
            [entry.first_version, id],
        )?;
        let has_successor = "SELECT 1 FROM version later WHERE later.first = coalesce(version.first, version.id) AND later.id > version.id AND later.since = ?1";
        let closed = self.versions(
            &format!("version WHERE until = ?1 AND NOT EXISTS ({has_successor}) LIMIT {most}"),
            [id],
        )?;
        let opened = opened.into_iter().map(|version| {
            (
                if version.ship == version.id {
                    ChangeKind::Added
                } else {
                    ChangeKind::Modified
                },
                version.record,
            )
        });
        let closed = closed
            .into_iter()
            .map(|version| (ChangeKind::Suppressed, version.record));
        let undone = self
            .undone(&format!("WHERE entry = ? LIMIT {most}"), [id])?
            .into_iter()
            .map(|undone| (undone.change, undone.record));
        Ok(closed
            .chain(opened)
            .chain(undone)
            .map(|(kind, record)| (kind, ShipLabel::of(&record)))
            .collect())
    }
}
