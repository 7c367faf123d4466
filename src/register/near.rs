//! Stations that a half-heard name or identity may have meant.

use std::ops::Range;

use hashbrown::HashSet;
use rusqlite::{OptionalExtension, params_from_iter};

use super::file::Register;
use super::query::Query;
use super::sounds::{NearName, SOUND_COST};
use super::stored::{COLUMNS, Version};
use crate::edition::keys::comparable;
use crate::hearing::Saying;
use crate::message::Message;
use crate::record::Field;
use crate::text::{is_digits, quoted};
use crate::{Result, say};

pub(super) const MOST_NEAR: usize = 20;
/// What one slip costs at most. Up to that, a name is offered even beside a match.
pub(super) const ONE_SLIP: usize = SOUND_COST + 1;
/// Each further ship of one name costs this much more, so that a common name does not fill the list.
const NAMESAKE_COST: usize = 1;
const BY_NAME: &str = "version WHERE name = ?1 + 0 OR former_name = ?1 + 0";

/// How far a station is from the query, and why it is offered.
pub(super) struct Near {
    pub version: Version<'static>,
    pub field: Field,
    pub reason: Message,
    pub cost: usize,
}

/// Collects the versions that pass a test, each ship once.
pub(super) struct Offers<'a> {
    pub register: &'a Register,
    pub admits: &'a dyn Fn(&Version) -> bool,
    pub listed: Vec<Near>,
    /// Versions that no longer stand, and whose names or identities are near.
    pub ended: Vec<Near>,
}

/// MMSIs with one digit wrong, missing or too many, or two swapped.
fn mistyped_mmsis(digits: &str) -> Vec<(String, Message)> {
    let with = |range: Range<usize>| {
        (0..10)
            .map(move |digit| format!("{}{digit}{}", &digits[..range.start], &digits[range.end..]))
    };
    let swapped = |(one, other): (usize, usize)| {
        let mut digits: Vec<char> = digits.chars().collect();
        digits.swap(one, other);
        (digits.into_iter().collect(), say!(near_digits_swapped))
    };
    match digits.len() {
        8 => (0..=8)
            .flat_map(|at| with(at..at))
            .map(|mmsi| (mmsi, say!(near_digit_missing)))
            .collect(),
        9 => {
            let pairs = (1..9).flat_map(|gap| (gap..9).map(move |other| (other - gap, other)));
            (0..9)
                .flat_map(|at| with(at..at + 1))
                .map(|mmsi| (mmsi, say!(near_digit_wrong)))
                .chain(pairs.map(swapped))
                .collect()
        }
        10 => (0..10)
            .map(|at| {
                (
                    format!("{}{}", &digits[..at], &digits[at + 1..]),
                    say!(near_digit_extra),
                )
            })
            .collect(),
        _ => Vec::new(),
    }
}

/// With one character another, or two neighbours swapped.
fn misheard_call_signs(text: &str) -> Vec<String> {
    let replaced = (0..text.len()).flat_map(|at| {
        ('0'..='9')
            .chain('A'..='Z')
            .map(move |other| format!("{}{other}{}", &text[..at], &text[at + 1..]))
    });
    let swapped = (1..text.len()).map(|at| {
        [
            &text[..at - 1],
            &text[at..=at],
            &text[at - 1..at],
            &text[at + 1..],
        ]
        .concat()
    });
    replaced.chain(swapped).collect()
}

impl Register {
    fn name_id(&self, text: &str) -> Result<Option<i64>> {
        Ok(self
            .connection
            .prepare_cached("SELECT id FROM name WHERE text = ?")?
            .query_row([text], |row| row.get(0))
            .optional()?)
    }

    /// The best first, each once. Two slips are tried only where `most_cost` allows them and nothing sounds the same.
    fn near_names(&self, query: &Query, most_cost: usize) -> Result<Vec<NearName>> {
        let mut names = self.names_heard_as(query.given)?;
        let needs_two =
            most_cost >= 2 * ONE_SLIP && names.iter().all(|name| name.cost >= SOUND_COST);
        let sayings = Saying::all(query.given);
        let bare = sayings
            .iter()
            .rfind(|saying| saying.lacks_type && query.text.contains(&saying.letters()))
            .map(Saying::letters);
        let mut spellings = vec![(query.text.clone(), false)];
        spellings.extend(bare.map(|text| (text, true)));
        let as_typed = spellings.len();
        // The slip may be beside a number that the list writes another way.
        for saying in sayings
            .iter()
            .filter(|saying| needs_two && saying.words.contains(char::is_numeric))
        {
            for text in [saying.letters(), saying.letters_in_roman()] {
                if spellings.iter().all(|(known, _)| *known != text) {
                    spellings.push((text, saying.lacks_type));
                }
            }
        }
        for (nth, (text, lacks_type)) in spellings.into_iter().enumerate() {
            let most = if needs_two && nth < as_typed && text.chars().count() >= 5 {
                2
            } else {
                1
            };
            for (slips, name) in self
                .names_with_slips(&text, most)?
                .into_iter()
                .filter(|(slips, _)| *slips > 0)
                .take(5 * MOST_NEAR)
            {
                names.extend(self.name_id(&name)?.map(|id| NearName {
                    id,
                    cost: slips * ONE_SLIP + usize::from(lacks_type),
                    reason: say!(near_name, slips),
                }));
            }
        }
        names.sort_by_key(|name| name.cost);
        let mut seen = HashSet::new();
        names.retain(|name| name.cost <= most_cost && seen.insert(name.id));
        Ok(names)
    }
}

impl Offers<'_> {
    /// `clause` goes on from `FROM`.
    fn offer(
        &mut self,
        field: Field,
        clause: &str,
        value: &str,
        cost: usize,
        reason: &Message,
    ) -> Result<()> {
        if self.listed.iter().filter(|near| near.cost <= cost).count() >= MOST_NEAR {
            return Ok(());
        }
        let mut query = self.register.connection.prepare_cached(&format!(
            "SELECT {COLUMNS}, version.name IS ?1 + 0 FROM {clause}"
        ))?;
        let mut rows = query.query(params_from_iter([value]))?;
        let mut count = 0;
        while count < MOST_NEAR
            && let Some(row) = rows.next()?
        {
            let version = Version::read(row)?;
            let (is_listed, is_name) = (version.until.is_none(), field == Field::NAME);
            let list = if is_listed {
                &mut self.listed
            } else {
                &mut self.ended
            };
            if (is_listed || list.len() < if is_name { 50 * MOST_NEAR } else { MOST_NEAR })
                && (self.admits)(&version)
                && list.iter().all(|near| near.version.ship != version.ship)
            {
                // The last column of a search by name says whether it is the present one.
                let field = if is_name && !row.get::<_, bool>(6)? {
                    Field::FORMER_NAME
                } else {
                    field
                };
                let reason = if field == Field::FORMER_NAME {
                    say!(near_former_name, reason)
                } else {
                    reason.clone()
                };
                list.push(Near {
                    version,
                    field,
                    reason,
                    cost: cost + if is_name { count * NAMESAKE_COST } else { 0 },
                });
                count += usize::from(is_listed);
            }
        }
        Ok(())
    }

    pub fn by_name(
        &mut self,
        query: &Query,
        most_cost: usize,
        reason: impl Fn(Message) -> Message,
    ) -> Result<()> {
        if query.is_pattern()
            || query.text.len() < 2
            || (query.text.len() >= 8 && is_digits(query.given))
        {
            return Ok(());
        }
        for name in self
            .register
            .near_names(query, most_cost)?
            .into_iter()
            .take(10 * MOST_NEAR)
        {
            // Beyond the first five, a name must be nearly as good as the best.
            let best = self.listed.iter().map(|near| near.cost).min();
            if self.listed.len() >= 5 && best.is_some_and(|best| name.cost > best + SOUND_COST) {
                break;
            }
            self.offer(
                Field::NAME,
                BY_NAME,
                &name.id.to_string(),
                name.cost,
                &reason(name.reason),
            )?;
        }
        Ok(())
    }

    /// The ships whose whole name is some of the query's words, as in `BELGIAN TRAWLER ALBATROS`. Only the most words count.
    pub fn by_some_words(&mut self, query: &Query) -> Result<()> {
        const MOST_WORDS: usize = 12;
        const FEWEST_LETTERS: usize = 4;
        let words: Vec<&str> = query.given.split_whitespace().take(MOST_WORDS).collect();
        for count in (1..words.len()).rev() {
            for name in words.windows(count).map(|run| run.join(" ")) {
                let text = comparable(Field::NAME, &name);
                if text.len() >= FEWEST_LETTERS
                    && let Some(id) = self.register.name_id(&text)?
                {
                    let reason = say!(near_some_words, name = quoted(&name));
                    self.offer(Field::NAME, BY_NAME, &id.to_string(), 3 * ONE_SLIP, &reason)?;
                }
            }
            if !self.listed.is_empty() {
                break;
            }
        }
        Ok(())
    }

    pub fn by_identity(&mut self, query: &Query) -> Result<()> {
        let text = query.spelt.as_ref().unwrap_or(&query.text);
        if text.contains(['?', '*']) {
            return Ok(());
        }
        if is_digits(text) {
            for (mmsi, reason) in mistyped_mmsis(text) {
                self.offer(
                    Field::MMSI,
                    "version WHERE mmsi = ?1",
                    &mmsi,
                    ONE_SLIP,
                    &reason,
                )?;
            }
            if (6..8).contains(&text.len()) {
                self.offer(
                    Field::MMSI,
                    "version WHERE mmsi > ?1 AND mmsi < ?1 || ':'",
                    text,
                    ONE_SLIP,
                    &say!(near_mmsi_start),
                )?;
            }
        }
        if !text.is_ascii() || !query.may_be_call_sign() {
            return Ok(());
        }
        // Four letters are more likely a name.
        let has_digit = text.contains(|character: char| character.is_ascii_digit());
        let cost = if has_digit { ONE_SLIP } else { 2 * ONE_SLIP };
        if (3..7).contains(&text.len()) {
            let reason = say!(near_call_sign_part);
            let starts: Vec<String> = ('0'..='9')
                .chain('A'..='Z')
                .map(|first| format!("{first}{text}"))
                .collect();
            for (clause, value) in [
                (
                    "version WHERE call_sign > ?1 AND call_sign < ?1 || '['",
                    text,
                ),
                (
                    "version WHERE substr(call_sign, -3) = substr(?1, -3) AND call_sign GLOB '*' || ?1",
                    text,
                ),
                (
                    "json_each(?1) start CROSS JOIN version WHERE call_sign > start.value AND call_sign < start.value || '['",
                    &serde_json::json!(starts).to_string(),
                ),
            ] {
                self.offer(Field::CALL_SIGN, clause, value, cost, &reason)?;
            }
        }
        if (4..8).contains(&text.len()) && !is_digits(text) && (has_digit || text.len() == 4) {
            let clause = "json_each(?1) sought CROSS JOIN version WHERE call_sign = sought.value";
            self.offer(
                Field::CALL_SIGN,
                clause,
                &serde_json::json!(misheard_call_signs(text)).to_string(),
                cost + ONE_SLIP,
                &say!(near_call_sign),
            )?;
        }
        Ok(())
    }
}
