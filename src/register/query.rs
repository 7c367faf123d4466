//! What a query may mean, as look-ups in the indexes. Each gives rows in an index's order, so it can stop early.

use std::borrow::Cow;

use super::indexes::{BY_BEACON, BY_INMARSAT_NUMBER, BY_OTHER_MMSI};
use crate::Result;
use crate::edition::keys::comparable;
use crate::error::refuse;
use crate::hearing::spelt;
use crate::identity::beacon::first_fifteen;
use crate::identity::inmarsat::from_dialled;
use crate::identity::mmsi::in_dsc_address;
use crate::record::Field;
use crate::rules::Settings;
use crate::text::{is_digits, quoted};

/// A field, the SQL from `FROM` on, and its parameters.
pub(super) struct LookUp {
    pub field: Field,
    pub clause: String,
    pub values: Vec<String>,
}

/// The columns that hold an identity, and the field that a query is compared as.
pub(super) const IDENTITY_COLUMNS: [(Field, &str, Field); 3] = [
    (Field::MMSI, "mmsi", Field::MMSI),
    (Field::CALL_SIGN, "call_sign", Field::CALL_SIGN),
    (Field::SHIP_NUMBER, "number", Field::SHIP_NUMBER),
];

const NAME_HOLDERS: &str = "version ON version.name = name.id OR former_name = name.id";

fn look_up(field: Field, clause: impl Into<String>, values: &[&str]) -> LookUp {
    LookUp {
        field,
        clause: clause.into(),
        values: values.iter().map(|&value| value.into()).collect(),
    }
}

/// `column` starts with parameter 1.
fn starts(column: &str) -> String {
    format!("{column} >= ?1 AND {column} < ?1 || char(1114111)")
}

/// The names that may hold parameter 1. The index narrows by two or three triples of its letters, which is six times as quick as by all.
pub(super) fn names_with(part: &str) -> &'static str {
    match part.chars().count() {
        ..3 => "name",
        8.. => {
            "name_part(format('\"%s\" \"%s\" \"%s\"', substr(?1, length(?1) / 2, 3), substr(?1, -3), substr(?1, 1, 3))) CROSS JOIN name ON name.id = name_part.rowid"
        }
        _ => {
            "name_part(format('\"%s\" \"%s\"', substr(?1, 1, 3), substr(?1, -3))) CROSS JOIN name ON name.id = name_part.rowid"
        }
    }
}

pub(super) struct Query<'a> {
    pub given: &'a str,
    /// As a name is compared, with `?` and `*` kept.
    pub text: String,
    /// The identity that its words spell.
    pub spelt: Option<String>,
}

impl<'a> Query<'a> {
    pub fn new(given: &'a str) -> Result<Self> {
        let given = given.trim();
        let labelled = given
            .get(..4)
            .filter(|label| label.eq_ignore_ascii_case("MMSI"))
            .map(|_| given[4..].trim_start_matches([' ', ':']));
        let given = labelled
            .filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
            .unwrap_or(given);
        let piece = |piece: &str| {
            let letters = piece.trim_end_matches(['?', '*']);
            comparable(Field::NAME, letters).into_owned() + &piece[letters.len()..]
        };
        let mut text: String = given
            .split_inclusive(['?', '*'])
            .take(200)
            .map(piece)
            .collect();
        while text.contains("**") {
            text = text.replace("**", "*");
        }
        if text.is_empty() || given.len() > 200 {
            refuse!(no_query_give_identity, query = quoted(given));
        }
        Ok(Self {
            given,
            text,
            spelt: spelt(given),
        })
    }

    pub fn is_pattern(&self) -> bool {
        self.text.contains(['?', '*'])
    }

    /// Whether it is written as a call sign is, or a part of one. `MONET 2` is not.
    pub fn may_be_call_sign(&self) -> bool {
        let words: Vec<&str> = self
            .given
            .split([' ', '.', '-', '/'])
            .filter(|word| !word.is_empty())
            .collect();
        let has_serial = matches!(words[..], [series, serial] if series.len() <= 3 && serial.len() >= 3 && is_digits(serial));
        self.spelt.is_some()
            || (self.given.is_ascii()
                && (words.len() == 1 || has_serial || words.iter().all(|word| word.len() <= 2)))
    }

    pub fn as_field(&self, field: Field) -> Cow<'_, str> {
        comparable(field, first_fifteen(&self.text).unwrap_or(self.given))
    }

    /// Identities first, then whole names, then the start of a name, then any part.
    pub fn look_ups(&self, settings: &Settings) -> Vec<LookUp> {
        let spelt = self
            .spelt
            .as_deref()
            .and_then(|identity| Query::new(identity).ok());
        let spelt = spelt
            .into_iter()
            .flat_map(|query| query.as_written(settings));
        let dialled = from_dialled(&self.given.replace(['(', ')'], ""))
            .map(|number| look_up(Field::INMARSAT, BY_INMARSAT_NUMBER, &[&number]));
        let dialled = dialled.filter(|_| self.text.len() > 9);
        spelt
            .filter(|look_up| [Field::CALL_SIGN, Field::MMSI].contains(&look_up.field))
            .chain(dialled)
            .chain(self.as_written(settings))
            .collect()
    }

    fn as_written(&self, settings: &Settings) -> Vec<LookUp> {
        if !self.is_pattern() {
            return self.exact(&self.text, settings);
        }
        // A name may itself end in a question mark.
        let whole_name = look_up(
            Field::NAME,
            format!("name CROSS JOIN {NAME_HOLDERS} WHERE name.text = ?1"),
            &[&self.text.replace(['?', '*'], "")],
        );
        self.patterns().into_iter().chain([whole_name]).collect()
    }

    fn exact(&self, text: &str, settings: &Settings) -> Vec<LookUp> {
        let by = |field, column: &str, value: &str| {
            look_up(field, format!("version WHERE {column} = ?1"), &[value])
        };
        let mut look_ups: Vec<LookUp> = IDENTITY_COLUMNS
            .iter()
            .map(|&(field, column, like)| by(field, column, &self.as_field(like)))
            .collect();
        look_ups.push(look_up(
            Field::EPIRB_ID,
            BY_BEACON,
            &[&self.as_field(Field::EPIRB_ID)],
        ));
        // A beacon ID or a DSC address holds another identity.
        let inner = settings.identify(text);
        let mmsi = inner.mmsi.or_else(|| in_dsc_address(text).map(Into::into));
        look_ups.extend(mmsi.map(|mmsi| by(Field::MMSI, "mmsi", &mmsi)));
        look_ups.extend(
            inner
                .call_sign
                .iter()
                .map(|call_sign| by(Field::CALL_SIGN, "call_sign", call_sign)),
        );
        if is_digits(text) && text.len() < 19 {
            look_ups.push(look_up(Field::EPIRB_ID, BY_OTHER_MMSI, &[text]));
            look_ups.push(look_up(Field::INMARSAT, BY_INMARSAT_NUMBER, &[text]));
        }
        look_ups.push(by(
            Field::FORMER_CALL_SIGN,
            "former_call_sign",
            &self.as_field(Field::CALL_SIGN),
        ));
        for condition in ["text = ?1".into(), starts("text").replace(">=", ">")] {
            for (field, column) in [(Field::NAME, "name"), (Field::FORMER_NAME, "former_name")] {
                look_ups.push(look_up(
                    field,
                    format!(
                        "name CROSS JOIN version ON version.{column} = name.id WHERE {condition}"
                    ),
                    &[text],
                ));
            }
        }
        look_ups.push(look_up(
            Field::NAME,
            format!(
                "{} CROSS JOIN {NAME_HOLDERS} WHERE instr(name.text, ?1) > 1",
                names_with(text)
            ),
            &[text],
        ));
        look_ups
    }

    fn patterns(&self) -> Vec<LookUp> {
        let pattern = &self.text;
        let pieces: Vec<&str> = pattern.split(['?', '*']).collect();
        let (start, end) = (pieces[0], pieces[pieces.len() - 1]);
        let least = pattern.replace('*', "").len();
        let mut look_ups = Vec::new();
        let by_start = |field, column: &str, pattern: &str| {
            look_up(
                field,
                format!("version WHERE {} AND {column} GLOB ?2", starts(column)),
                &[start, pattern],
            )
        };
        if least <= 9
            && (least == 9 || pattern.contains('*'))
            && pieces
                .iter()
                .all(|piece| piece.is_empty() || is_digits(piece))
        {
            look_ups.push(mmsi_pattern(pattern));
            look_ups.extend(inmarsat_pattern(pattern));
        }
        if least <= 7 {
            look_ups.push(match end.len() {
                3.. if start.len() < 4 => look_up(
                    Field::CALL_SIGN,
                    "version WHERE substr(call_sign, -3) = substr(?1, -3) AND call_sign GLOB ?2",
                    &[end, pattern],
                ),
                _ => by_start(Field::CALL_SIGN, "call_sign", pattern),
            });
        }
        if start.len() >= 3 {
            look_ups.extend([
                by_start(Field::SHIP_NUMBER, "number", pattern),
                by_start(Field::EPIRB_ID, "epirb", pattern),
            ]);
        }
        let longest = pieces
            .iter()
            .copied()
            .max_by_key(|piece| piece.len())
            .unwrap_or_default();
        if start.len() >= 3 || longest.len() < 3 {
            look_ups.push(look_up(
                Field::NAME,
                format!(
                    "name CROSS JOIN {NAME_HOLDERS} WHERE {} AND text GLOB ?2",
                    starts("text")
                ),
                &[start, &format!("{pattern}*")],
            ));
        }
        if longest.len() >= 3 {
            // Every piece narrows the names, by its first and last three letters.
            let ends = |piece: &&str| {
                let letters: Vec<char> = piece.chars().collect();
                [letters.first_chunk::<3>(), letters.last_chunk()]
                    .into_iter()
                    .flatten()
                    .map(|three| format!("\"{}\" ", String::from_iter(three)))
                    .collect::<String>()
            };
            let clause = format!(
                "name_part(?1) CROSS JOIN name ON name.id = name_part.rowid CROSS JOIN {NAME_HOLDERS} WHERE name.text GLOB ?2"
            );
            let terms: String = pieces.iter().map(ends).collect();
            look_ups.extend(
                (!terms.is_empty())
                    .then(|| look_up(Field::NAME, clause, &[&terms, &format!("*{pattern}*")])),
            );
        }
        look_ups
    }
}

/// In nine digits, one `*` is so many `?`.
fn of_nine_digits(pattern: &str) -> String {
    if pattern.matches('*').count() == 1 {
        pattern.replace('*', &"?".repeat(10 - pattern.len().min(10)))
    } else {
        pattern.into()
    }
}

/// Inmarsat numbers are kept as ranges, so each number that the pattern allows is tried.
fn inmarsat_pattern(pattern: &str) -> Option<LookUp> {
    const MOST_UNKNOWN: usize = 2;
    let pattern = of_nine_digits(pattern);
    if pattern.contains('*') || pattern.matches('?').count() > MOST_UNKNOWN {
        return None;
    }
    let with_each_digit = |numbers: Vec<String>, _| {
        numbers
            .iter()
            .flat_map(|number| {
                (0..10).map(move |digit| number.replacen('?', &digit.to_string(), 1))
            })
            .collect()
    };
    let numbers = pattern
        .matches('?')
        .fold(vec![pattern.clone()], with_each_digit);
    let clause = format!(
        "json_each(?1) sought CROSS JOIN {}",
        BY_INMARSAT_NUMBER.replace("?1", "sought.value")
    );
    Some(look_up(
        Field::INMARSAT,
        clause,
        &[&serde_json::json!(numbers).to_string()],
    ))
}

/// The first few unknown digits are tried one by one.
fn mmsi_pattern(pattern: &str) -> LookUp {
    const MOST_STARTS: usize = 1000;
    let pattern = of_nine_digits(pattern);
    let mut starts = vec![String::new()];
    for character in pattern
        .trim_end_matches('?')
        .chars()
        .take_while(|&character| character != '*')
    {
        if character != '?' {
            starts.iter_mut().for_each(|start| start.push(character));
        } else if starts.len() < MOST_STARTS {
            starts = starts
                .iter()
                .flat_map(|start| (0..10).map(move |digit| format!("{start}{digit}")))
                .collect();
        } else {
            break;
        }
    }
    let clause = "json_each(?1) start CROSS JOIN version ON mmsi >= start.value AND mmsi < start.value || ':' WHERE mmsi GLOB ?2";
    look_up(
        Field::MMSI,
        clause,
        &[&serde_json::json!(starts).to_string(), &pattern],
    )
}
