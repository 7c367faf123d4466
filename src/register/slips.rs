//! The names that are a slip or two of the hand from a query.

use std::ops::RangeInclusive;

use rusqlite::OptionalExtension;

use super::file::Register;
use super::query::names_with;
use crate::Result;

/// Of a query. What follows is not looked at until the end.
const MOST_LETTERS: usize = 60;

/// The edit distances from a name's first letters to each start of the query, a row for each letter.
struct Distances<'a> {
    query: &'a [char],
    rows: Vec<[u8; MOST_LETTERS + 1]>,
    letters: Vec<char>,
    most: u8,
}

impl<'a> Distances<'a> {
    fn new(query: &'a [char], most: u8) -> Self {
        Self {
            query,
            rows: vec![std::array::from_fn(|index| index as u8)],
            letters: Vec::new(),
            most,
        }
    }

    /// The starts of the query that so many letters can be near to.
    fn band(&self, length: usize) -> RangeInclusive<usize> {
        let most = usize::from(self.most);
        length.saturating_sub(most)..=self.query.len().min(length + most)
    }

    /// Adds a letter, unless no name that starts so can be near. The first half of the query may hold only one slip.
    fn push(&mut self, letter: char) -> bool {
        let depth = self.letters.len();
        let above = &self.rows[depth];
        let mut row = [self.most + 1; MOST_LETTERS + 1];
        let mut is_alive = false;
        for end in self.band(depth + 1) {
            row[end] = above[end] + 1;
            if let Some(last) = end.checked_sub(1) {
                let wanted = self.query[last];
                row[end] = row[end]
                    .min(above[last] + u8::from(letter != wanted))
                    .min(row[last] + 1);
                if last > 0
                    && letter == self.query[last - 1]
                    && self.letters.last() == Some(&wanted)
                {
                    row[end] = row[end].min(self.rows[depth - 1][last - 1] + 1);
                }
            }
            let is_in_first_half = end < self.query.len() / 2;
            is_alive |= row[end] <= if is_in_first_half { 1 } else { self.most };
        }
        if is_alive {
            self.rows.push(row);
            self.letters.push(letter);
        }
        is_alive
    }

    fn truncate(&mut self, length: usize) {
        self.letters.truncate(length);
        self.rows.truncate(length + 1);
    }

    /// Adds the least letter after `letter` that may still lead to a near name.
    fn push_after(&mut self, mut letter: char) -> bool {
        if char::from_u32(letter as u32 + 1).is_some_and(|next| self.push(next)) {
            return true;
        }
        // Where one letter will not do, only those of the query can.
        let (first, last) = self.band(self.letters.len() + 1).into_inner();
        let query = self.query;
        let near = query.get(first.saturating_sub(2)..last).unwrap_or_default();
        while let Some(&next) = near.iter().filter(|&&other| other > letter).min() {
            if self.push(next) {
                return true;
            }
            letter = next;
        }
        false
    }

    /// The least text after `letter` in the last place that may still lead to a near name.
    fn next_start(&mut self, mut letter: char) -> Option<String> {
        while !self.push_after(letter) {
            letter = *self.letters.last()?;
            self.truncate(self.letters.len() - 1);
        }
        Some(self.letters.iter().collect())
    }
}

impl Register {
    /// The names within `most` slips of `text`, which is 1 or 2, the likeliest first. It skips through the index of names.
    pub(super) fn names_with_slips(&self, text: &str, most: usize) -> Result<Vec<(usize, String)>> {
        let query: Vec<char> = text.chars().take(MOST_LETTERS).collect();
        let mut distances = Distances::new(&query, most as u8);
        let mut names = Vec::new();
        let mut seek = self
            .connection
            .prepare_cached("SELECT text FROM name WHERE text >= ? ORDER BY text LIMIT 1")?;
        let mut start = Some(String::new());
        while let Some(name) = start
            .take()
            .map(|start| {
                seek.query_row([start], |row| row.get::<_, String>(0))
                    .optional()
            })
            .transpose()?
            .flatten()
        {
            let shared = distances
                .letters
                .iter()
                .zip(name.chars())
                .take_while(|(known, letter)| *known == letter)
                .count();
            distances.truncate(shared);
            let dead_end = name
                .chars()
                .skip(shared)
                .find(|&letter| !distances.push(letter));
            start = distances.next_start(dead_end.unwrap_or('\0'));
            names.extend(dead_end.is_none().then_some(name));
        }
        // With both slips in the first half, the second is whole.
        let end: String = query[query.len() / 2 + usize::from(query.len() > 6)..]
            .iter()
            .collect();
        if most == 2 {
            let sql = format!(
                "SELECT text FROM (SELECT name.text AS text FROM {} LIMIT 500) WHERE text GLOB '*' || ?1",
                names_with(&end)
            );
            names.extend(self.rows(&sql, [&end], |row| row.get::<_, String>(0))?);
        }
        let mut names: Vec<(usize, String)> = names
            .into_iter()
            .map(|name| (strsim::osa_distance(&name, text), name))
            .filter(|(slips, _)| *slips <= most)
            .collect();
        // On a radio, a letter is sooner lost than invented.
        names.sort_by_key(|(slips, name)| {
            (
                *slips,
                !has_same_letters(name, text),
                std::cmp::Reverse(name.len()),
                name.clone(),
            )
        });
        names.dedup();
        Ok(names)
    }
}

/// Two letters swapped are the likeliest slip.
fn has_same_letters(one: &str, other: &str) -> bool {
    let sorted = |text: &str| {
        let mut letters: Vec<char> = text.chars().collect();
        letters.sort_unstable();
        letters
    };
    sorted(one) == sorted(other)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every text of up to `longest` letters, in order.
    fn texts(longest: usize) -> Vec<String> {
        let mut all = vec![String::new()];
        for at in 0.. {
            let Some(start) = all.get(at).filter(|text| text.len() < longest).cloned() else {
                break;
            };
            all.extend(['A', 'B', 'D'].map(|letter| format!("{start}{letter}")));
        }
        all.sort();
        all.split_off(1)
    }

    #[test]
    fn the_walk_finds_what_comparing_every_name_finds() {
        let folder = tempfile::tempdir().unwrap();
        let register = Register::create(folder.path().join("names.db")).unwrap();
        let names = texts(7);
        let insert = "INSERT INTO name (text) SELECT value FROM json_each(?)";
        let listed = serde_json::json!(names).to_string();
        register.connection.execute(insert, [listed]).unwrap();
        for query in texts(6).iter().step_by(37) {
            let found = |most| -> Vec<String> {
                let found = register.names_with_slips(query, most).unwrap();
                found.into_iter().map(|(_, name)| name).collect()
            };
            let (by_one, by_two) = (found(1), found(2));
            for name in &names {
                let slips = strsim::osa_distance(name, query);
                assert_eq!(by_one.contains(name), slips <= 1, "{query} {name}");
                if slips != 2 || name.starts_with(&query[..query.len() / 2]) {
                    assert_eq!(by_two.contains(name), slips <= 2, "{query} {name}");
                }
            }
        }
    }
}
