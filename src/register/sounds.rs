//! The index of names by how they sound.

use rayon::prelude::*;
use rusqlite::{Connection, params};

use super::file::Register;
use super::stored::{COLUMNS, Version};
use crate::edition::keys::key_text;
use crate::error::Result;
use crate::hearing::{Saying, Sound};
use crate::message::Message;
use crate::record::{Field, Record};
use crate::say;

/// Of each range of the index. A short name has thousands with its consonants.
const MOST_CANDIDATES: usize = 250;
/// A sound that differs costs this much, and a spelling that differs 1.
pub(super) const SOUND_COST: usize = 3;

/// A name that a query may have meant.
pub(super) struct NearName {
    /// In the table of names.
    pub id: i64,
    /// 0 for the same words.
    pub cost: usize,
    pub reason: Message,
}

/// The name and the former name, without a call sign after them.
pub(super) fn spoken_names(record: &Record) -> [String; 2] {
    let name = record.trimmed(Field::NAME);
    let call_sign = key_text(record, Field::CALL_SIGN);
    let bare = name
        .rsplit_once(' ')
        .filter(|(_, last)| !call_sign.is_empty() && last.trim_matches(['(', ')']) == call_sign);
    [
        bare.map_or(name, |(name, _)| name),
        record.trimmed(Field::FORMER_NAME),
    ]
    .map(Into::into)
}

/// Each name with its id.
pub(super) fn index_names(connection: &Connection, mut names: Vec<(i64, String)>) -> Result<()> {
    names.par_sort_unstable();
    names.dedup();
    let rows_of = |(id, name): (i64, String)| {
        let sounds = move |saying: Saying| {
            Sound::all(&saying.words)
                .into_iter()
                .map(move |sound| (sound.key(), id, saying.words.clone(), saying.lacks_type))
        };
        Saying::all(&name).into_iter().flat_map(sounds)
    };
    let mut rows: Vec<_> = names.into_par_iter().flat_map_iter(rows_of).collect();
    rows.par_sort_unstable();
    let mut insert =
        connection.prepare_cached("INSERT OR IGNORE INTO sound VALUES (?, ?, ?, ?)")?;
    Ok(rows
        .into_iter()
        .try_for_each(|row| insert.execute(row).map(drop))?)
}

/// For a register of an earlier format. A damaged version is left to the commands that meet it.
pub(super) fn index_all_names(connection: &Connection) -> Result<()> {
    let mut query =
        connection.prepare(&format!("SELECT {COLUMNS}, name, former_name FROM version"))?;
    let mut rows = query.query([])?;
    let mut names = Vec::new();
    while let Some(row) = rows.next()? {
        if let Ok(version) = Version::borrow(row) {
            let ids: [Option<i64>; 2] = [row.get("name")?, row.get("former_name")?];
            names.extend(
                ids.into_iter()
                    .zip(spoken_names(&version.record))
                    .filter_map(|(id, name)| Some((id?, name))),
            );
        }
    }
    index_names(connection, names)
}

/// How far a listed saying is from one that was heard, if it is near at all.
fn cost(heard: &Saying, sounds: &[Sound], listed: &Saying) -> Option<(usize, Message)> {
    let letters = [heard.letters(), listed.letters()];
    let slips = strsim::osa_distance(&letters[0], &letters[1]);
    let has_other_type = heard.lacks_type || listed.lacks_type;
    if slips == 0 {
        return Some((
            has_other_type.into(),
            if has_other_type {
                say!(near_but_for_type)
            } else {
                say!(near_written_otherwise)
            },
        ));
    }
    let listed_sounds = Sound::all(&listed.words);
    let pairs = || {
        sounds
            .iter()
            .flat_map(|sound| listed_sounds.iter().map(move |other| (sound, other)))
    };
    let distance = pairs()
        .map(|(sound, other)| strsim::osa_distance(&sound.full, &other.full))
        .min()?;
    let has_consonants = pairs().any(|(sound, other)| sound.consonants == other.consonants);
    let length = letters[0].len().max(letters[1].len());
    let is_near =
        distance * 4 <= length || slips * 3 <= length || (has_consonants && distance * 2 <= length);
    let cost = SOUND_COST * distance.min(slips) + slips.min(2) + usize::from(has_other_type)
        - usize::from(has_consonants && distance > 0) * distance.min(slips);
    is_near.then(|| (cost, say!(near_sound)))
}

impl Register {
    /// The names that are said as `name` is, or sound like it.
    pub(super) fn names_heard_as(&self, name: &str) -> Result<Vec<NearName>> {
        let mut found = Vec::new();
        let mut select = self.connection.prepare_cached(
            "SELECT name, words, lacks_type FROM sound WHERE key BETWEEN ? AND ? LIMIT ?",
        )?;
        for heard in Saying::all(name) {
            let sounds = Sound::all(&heard.words);
            let endings = sounds[0].with_other_endings();
            let ranges = sounds
                .iter()
                .flat_map(Sound::ranges)
                .chain(endings.iter().map(|sound| sound.ranges()[0]));
            let mut seen = hashbrown::HashSet::new();
            for [first, last] in ranges {
                let mut rows = select.query(params![first, last, MOST_CANDIDATES as i64])?;
                while let Some(row) = rows.next()? {
                    let (id, words, lacks_type): (i64, String, bool) = row.try_into()?;
                    if seen.insert((id, words.clone())) {
                        found.extend(
                            cost(&heard, &sounds, &Saying { words, lacks_type })
                                .map(|(cost, reason)| NearName { id, cost, reason }),
                        );
                    }
                }
            }
        }
        Ok(found)
    }
}
