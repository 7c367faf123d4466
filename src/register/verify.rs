//! Checks that a register is sound.

use rusqlite::params;

use super::file::Register;
use super::replay::Replay;
use super::stored::{COLUMNS, Version};
use super::sweep::is_unswept;
use super::versions::Keys;
use super::views::views_path;
use crate::error::Result;
use crate::say;
use crate::tables::Tables;

/// What [`Register::verify`] found.
#[derive(Debug, Clone, serde::Serialize)]
#[non_exhaustive]
pub struct Verification {
    /// Whether it found nothing wrong.
    pub sound: bool,
    /// Each in a sentence.
    pub faults: Vec<String>,
}

/// Each query gives one row for each fault, in words.
const INVARIANTS: [&str; 6] = [
    "SELECT 'entry ' || entry || ' has lost its receipt' FROM sent WHERE entry NOT IN (SELECT entry FROM receipt) LIMIT 20",
    "SELECT integrity_check FROM pragma_integrity_check(20) WHERE integrity_check != 'ok'",
    "SELECT 'version ' || id || ' has a time that the log does not' FROM version
     WHERE until < since OR since NOT IN (SELECT id FROM entry WHERE outcome IN ('applied', 'published'))
        OR until NOT IN (SELECT id FROM entry WHERE outcome IN ('applied', 'published')) LIMIT 20",
    "SELECT 'ship ' || coalesce(first, id) || ' is listed twice' FROM version WHERE until IS NULL
     GROUP BY coalesce(first, id) HAVING count(*) > 1 LIMIT 20",
    "WITH spans AS MATERIALIZED (SELECT since, until, count(*) AS versions FROM version GROUP BY since, until)
     SELECT 'after entry ' || id || ' there are ' || standing || ' stations, and the log says ' || stations FROM (
         SELECT id, stations, (SELECT coalesce(sum(versions), 0) FROM spans WHERE since <= id AND (until IS NULL OR until > id)) AS standing
         FROM entry WHERE outcome = 'published' OR id = (SELECT max(id) FROM entry))
     WHERE standing != stations",
    "SELECT 'a key leads to version ' || version || ', which does not exist'
     FROM (SELECT version FROM alias UNION ALL SELECT version FROM inmarsat) WHERE version NOT IN (SELECT id FROM version) LIMIT 20",
];

impl Register {
    /// Checks the file, every checksum and key, the log against the stations, the hash of each submission, and the log of views.
    pub fn verify(&self) -> Result<Verification> {
        let mut faults = self.own_faults()?;
        faults.extend(self.verify_views().err().map(|error| {
            say!(
                about,
                name = views_path(&self.path).display(),
                cause = error.message()
            )
            .into()
        }));
        Ok(Verification {
            sound: faults.is_empty(),
            faults,
        })
    }

    /// Those of the register's file alone.
    pub(super) fn own_faults(&self) -> Result<Vec<String>> {
        let _view = self.reading()?;
        let mut faults = Vec::new();
        let invariants = INVARIANTS
            .iter()
            .map(|sql| self.rows(sql, [], |row| row.get(0)));
        for found in invariants.chain([self.verify_keys(), self.verify_rest().map(|()| Vec::new())])
        {
            faults.extend(found.unwrap_or_else(|error| vec![error.to_string()]));
        }
        faults.extend(is_unswept(&self.connection)?.then(|| say!(erasure_not_swept).into()));
        faults.dedup();
        Ok(faults)
    }

    fn verify_keys(&self) -> Result<Vec<String>> {
        let tables = Tables::built_in();
        let mut faults = Vec::new();
        let sql = format!(
            "SELECT {COLUMNS}, mmsi, call_sign, former_call_sign, number, epirb, name.text, former.text FROM version LEFT JOIN name ON name.id = version.name LEFT JOIN name former ON former.id = former_name"
        );
        let mut has_alias = self
            .connection
            .prepare("SELECT 1 FROM alias WHERE kind = ? AND key = ? AND version = ?")?;
        self.rows(&sql, [], |row| {
            let fault = match Version::borrow(row) {
                Ok(version) => {
                    let keys = Keys::of(&version.record, &tables);
                    let is_stored = |(column, key): (usize, &Option<String>)| {
                        row.get_ref(column).is_ok_and(|stored| {
                            stored.as_str_or_null().ok() == Some(key.as_deref())
                        })
                    };
                    let is_sound = (6..)
                        .zip(keys.identities.iter().chain(&keys.names))
                        .all(is_stored)
                        && keys.aliases.iter().all(|(kind, key)| {
                            has_alias
                                .exists(params![kind, key, version.id])
                                .unwrap_or(false)
                        });
                    (!is_sound).then(|| say!(version_cannot_found_own, id = version.id).into())
                }
                Err(error) => Some(error.to_string()),
            };
            faults.extend(fault.filter(|_| faults.len() < 20));
            Ok(())
        })?;
        Ok(faults)
    }

    /// Each of these holds what it reads to its checksum.
    fn verify_rest(&self) -> Result<()> {
        for entry in self.entries()? {
            self.submitted(&entry)?;
            self.kept_receipt(entry.id)?;
        }
        self.unreadable_lines()?;
        self.undone("", [])?;
        self.open_reservations()?;
        Replay::new(self, &self.standing()?, &Tables::built_in()).map(drop)
    }
}
