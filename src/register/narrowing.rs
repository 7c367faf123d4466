//! The words after a name that narrow it: a country, its symbol, a MID, or a call sign or MMSI.

use crate::edition::keys::{administration, key_text};
use crate::identity::call_sign::has_ship_form;
use crate::identity::mmsi::Mmsi;
use crate::message::{Message, all_of};
use crate::record::{Field, Record};
use crate::say;
use crate::tables::{SymbolId, Tables};
use crate::text::{is_digits, quoted};

const LONGEST_COUNTRY: usize = 6;
const MOST_CONDITIONS: usize = 3;

#[derive(Debug, Clone)]
enum Condition {
    Country(SymbolId),
    Mid(u16),
    /// With `?` and `*`.
    Identity(String),
}

/// One way to read a query as a name and further words.
#[derive(Debug, Clone)]
pub(super) struct Narrowing {
    pub name: String,
    conditions: Vec<Condition>,
}

/// Whether `text` is `pattern`, in which `?` stands for one character and `*` for several.
fn fits(pattern: &[u8], text: &[u8]) -> bool {
    let mut ends = vec![false; text.len() + 1];
    ends[0] = true;
    for &wanted in pattern {
        if wanted == b'*' {
            (1..ends.len()).for_each(|at| ends[at] |= ends[at - 1]);
        } else {
            (1..ends.len()).rev().for_each(|at| {
                ends[at] = ends[at - 1] && (wanted == b'?' || wanted == text[at - 1])
            });
            ends[0] = false;
        }
    }
    ends[text.len()]
}

impl Condition {
    fn of(words: &[&str], tables: &Tables) -> Option<Self> {
        let text = words.join(" ").trim_matches(['(', ')', ',']).to_uppercase();
        let is_identity = || {
            let is_pattern = text.contains(['?', '*']) && text.contains(char::is_alphanumeric);
            words.len() == 1
                && (is_pattern
                    || Mmsi::parse(&text).is_some()
                    || (has_ship_form(&text) && text.contains(char::is_numeric)))
        };
        let mid = || {
            text.parse().ok().filter(|&mid| {
                text.len() == 3 && is_digits(&text) && tables.mid_holder(mid).is_some()
            })
        };
        let country = || {
            tables
                .find(&text)
                .or_else(|| tables.countries().find(&text).filter(|_| text.len() > 1))
        };
        is_identity()
            .then(|| Self::Identity(text.clone()))
            .or_else(|| {
                ((4..9).contains(&text.len()) && is_digits(&text))
                    .then(|| Self::Identity(format!("*{text}*")))
            })
            .or_else(|| mid().map(Self::Mid))
            .or_else(|| country().map(Self::Country))
    }

    fn admits(&self, record: &Record, tables: &Tables) -> bool {
        match self {
            Self::Country(id) => {
                administration(record.get(Field::ADMINISTRATION), tables) == Some(*id)
                    || tables.find(record.trimmed(Field::AREA)) == Some(*id)
            }
            Self::Mid(mid) => {
                Mmsi::parse(&key_text(record, Field::MMSI)).and_then(Mmsi::mid) == Some(*mid)
            }
            Self::Identity(pattern) => [Field::CALL_SIGN, Field::MMSI]
                .iter()
                .any(|&field| fits(pattern.as_bytes(), key_text(record, field).as_bytes())),
        }
    }
}

impl Narrowing {
    /// Each reading of `query`, the one with the longest name first.
    pub fn all(query: &str, tables: &Tables) -> Vec<Self> {
        let mut words: Vec<&str> = query.split_whitespace().collect();
        let mut all: Vec<Self> = Vec::new();
        while all.len() < MOST_CONDITIONS {
            let mut starts = words.len().saturating_sub(LONGEST_COUNTRY).max(1)..words.len();
            let Some((start, condition)) =
                starts.find_map(|start| Some((start, Condition::of(&words[start..], tables)?)))
            else {
                break;
            };
            words.truncate(start);
            let later = all
                .last()
                .into_iter()
                .flat_map(|earlier| earlier.conditions.clone());
            all.push(Self {
                name: words.join(" ").trim_end_matches(',').into(),
                conditions: [condition].into_iter().chain(later).collect(),
            });
        }
        all
    }

    pub fn admits(&self, record: &Record, tables: &Tables) -> bool {
        self.conditions
            .iter()
            .all(|condition| condition.admits(record, tables))
    }

    /// `Netherlands and MID 244`.
    pub fn words(&self, tables: &Tables) -> Message {
        all_of(self.conditions.iter().map(|condition| match condition {
            Condition::Country(id) => tables.describe(*id),
            Condition::Mid(mid) => say!(verbatim, text = format!("MID {mid}")),
            Condition::Identity(pattern) => say!(verbatim, text = quoted(pattern)),
        }))
    }
}
