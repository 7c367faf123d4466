//! Writes versions of stations, with the keys by which they are found.

use std::ops::RangeInclusive;

use rusqlite::{CachedStatement, Connection, OptionalExtension, params};

use super::line::encode;
use super::log::Entry;
use super::sounds::{index_names, spoken_names};
use super::stored::checksum;
use crate::edition::keys::{administration, key_text, key_texts};
use crate::error::Result;
use crate::identity::inmarsat::Inmarsat;
use crate::numbers::claims::Claims;
use crate::record::{Field, Record, occurrences};
use crate::tables::Tables;

/// What is stored beside a line. Empty values are null.
#[derive(Debug, PartialEq)]
pub(super) struct Keys {
    /// MMSI, call sign, former call sign, field 24, EPIRB identification.
    pub identities: [Option<String>; 5],
    /// The name and the former name.
    pub names: [Option<String>; 2],
    /// The same with their spaces.
    spoken: [String; 2],
    administration: Option<String>,
    inmarsat: Vec<RangeInclusive<u64>>,
    /// Each with its kind.
    pub aliases: Vec<(&'static str, String)>,
}

impl Keys {
    pub fn of(record: &Record, tables: &Tables) -> Self {
        let key = |field| {
            Some(key_text(record, field))
                .filter(|key| !key.is_empty())
                .map(String::from)
        };
        let mut beacons = key_texts(record, Field::EPIRB_ID).into_iter();
        let identities = [
            key(Field::MMSI),
            key(Field::CALL_SIGN),
            key(Field::FORMER_CALL_SIGN),
            key(Field::SHIP_NUMBER),
            beacons.next(),
        ];
        let claims = Claims::of(record);
        let mut aliases: Vec<_> = beacons.map(|beacon| ("epirb", beacon)).collect();
        aliases.extend(
            claims
                .others
                .iter()
                .map(|(mmsi, _)| ("mmsi", mmsi.to_string())),
        );
        aliases.extend(claims.is_damaged.then(|| ("damaged", String::new())));
        let numbers = occurrences(record.trimmed(Field::INMARSAT)).filter_map(Inmarsat::parse);
        Self {
            identities,
            aliases,
            spoken: spoken_names(record),
            names: [Field::NAME, Field::FORMER_NAME].map(key),
            administration: administration(record.get(Field::ADMINISTRATION), tables)
                .map(|id| tables[id].symbol.clone()),
            inmarsat: numbers.flat_map(Inmarsat::ranges).collect(),
        }
    }

    pub fn store_aliases(&self, connection: &Connection, version: i64) -> Result<()> {
        for (kind, key) in &self.aliases {
            connection
                .prepare_cached("INSERT OR IGNORE INTO alias VALUES (?, ?, ?)")?
                .execute(params![kind, key, version])?;
        }
        Ok(())
    }
}

pub(super) struct VersionWriter<'a> {
    connection: &'a Connection,
    insert: CachedStatement<'a>,
    entry: i64,
    next_id: i64,
    names: hashbrown::HashMap<String, i64>,
    first_new_name: i64,
    /// Each with its id.
    spoken: Vec<(i64, String)>,
    inmarsat: Vec<(i64, i64, i64)>,
    /// By administration.
    headcount: hashbrown::HashMap<String, i64>,
}

impl<'a> VersionWriter<'a> {
    pub fn new(connection: &'a Connection, entry: &Entry) -> Result<Self> {
        Ok(Self {
            connection,
            insert: connection.prepare_cached(
                "INSERT INTO version VALUES (?, ?, ?, NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            )?,
            entry: entry.id,
            next_id: entry.first_version,
            names: hashbrown::HashMap::new(),
            first_new_name: connection.query_row(
                "SELECT coalesce(max(id), 0) + 1 FROM name",
                [],
                |row| row.get(0),
            )?,
            inmarsat: Vec::new(),
            spoken: Vec::new(),
            headcount: hashbrown::HashMap::new(),
        })
    }

    /// Ends a version, and returns its ship.
    pub fn close(&mut self, id: i64) -> Result<i64> {
        let mut update = self.connection.prepare_cached(
            "UPDATE version SET until = ?1, checksum = checksum + ?1 WHERE id = ?2 RETURNING coalesce(first, id), coalesce(administration, '')")?;
        let (ship, administration): (i64, String) =
            update.query_row([self.entry, id], |row| row.try_into())?;
        *self.headcount.entry(administration).or_default() -= 1;
        Ok(ship)
    }

    /// Starts a version of `ship`, or of a new one, and returns its id.
    pub fn open(&mut self, ship: Option<i64>, line: &str, keys: Keys) -> Result<i64> {
        keys.store_aliases(self.connection, self.next_id)?;
        *self
            .headcount
            .entry_ref(keys.administration.as_deref().unwrap_or_default())
            .or_default() += 1;
        let line = encode(line);
        let [mmsi, call_sign, former_call_sign, number, epirb] = keys.identities;
        let [name, former_name] = keys.names;
        let id = self.next_id;
        let name = self.name_id(name)?;
        let former_name = self.name_id(former_name)?;
        self.spoken.extend(
            [name, former_name]
                .into_iter()
                .zip(keys.spoken)
                .filter_map(|(id, name)| Some((id?, name))),
        );
        self.insert.execute(params![
            id,
            ship,
            self.entry,
            mmsi,
            call_sign,
            former_call_sign,
            number,
            epirb,
            keys.administration,
            name,
            former_name,
            line,
            checksum([id, ship.unwrap_or(id), self.entry], &line)
        ])?;
        let bounds = |range: RangeInclusive<u64>| {
            Some((
                i64::try_from(*range.start()).ok()?,
                id,
                i64::try_from(*range.end().max(range.start())).ok()?,
            ))
        };
        self.inmarsat
            .extend(keys.inmarsat.into_iter().filter_map(bounds));
        self.next_id += 1;
        Ok(id)
    }

    fn name_id(&mut self, name: Option<String>) -> Result<Option<i64>> {
        let Some(name) = name else { return Ok(None) };
        if let Some(&id) = self.names.get(&name) {
            return Ok(Some(id));
        }
        let known = self
            .connection
            .prepare_cached("SELECT id FROM name WHERE text = ?")?
            .query_row([&name], |row| row.get(0))
            .optional()?;
        let id = match known {
            Some(id) => id,
            None => self
                .connection
                .prepare_cached("INSERT INTO name (text) VALUES (?)")?
                .insert([&name])?,
        };
        self.names.insert(name, id);
        Ok(Some(id))
    }

    /// Returns by how many stations the list has grown.
    pub fn finish(mut self) -> Result<i64> {
        for (administration, change) in &self.headcount {
            self.connection.execute(
                "INSERT INTO headcount VALUES (?, ?, ?)",
                params![self.entry, administration, change],
            )?;
        }
        self.connection.execute(
            "INSERT INTO name_part (rowid, text) SELECT id, text FROM name WHERE id >= ?",
            [self.first_new_name],
        )?;
        self.names = Default::default();
        index_names(self.connection, self.spoken)?;
        self.inmarsat.sort_unstable();
        let mut insert = self
            .connection
            .prepare_cached("INSERT OR IGNORE INTO inmarsat VALUES (?, ?, ?)")?;
        self.inmarsat
            .into_iter()
            .try_for_each(|range| insert.execute(range).map(drop))?;
        Ok(self.headcount.values().sum())
    }
}
