//! The ways in which one name is said.

use super::numbers::in_digits;
use super::vocabulary::{Word, is};
use crate::transliteration::Transliteration;

/// No name is longer, and the work on a query must be bounded.
const MOST_LETTERS: usize = 100;

/// A name in Latin capitals and digits, with one space between its words.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Saying {
    pub words: String,
    /// A word such as `YACHT` is left out.
    pub lacks_type: bool,
}

fn words_of(name: &str) -> Vec<String> {
    let mut latin: String = name.chars().take(MOST_LETTERS).collect();
    if !latin.is_ascii() {
        let scheme = Transliteration::fitting(&latin).pop();
        latin = deunicode::deunicode(
            &scheme
                .map_or(latin.clone(), |scheme| scheme.apply(&latin))
                .replace(['°', 'º'], "O "),
        );
    }
    let latin = latin
        .to_ascii_uppercase()
        .replace('&', " AND ")
        .replace('\'', "");
    let words = latin.as_bytes().chunk_by(|one, next| {
        (one.is_ascii_digit() && next.is_ascii_digit())
            || (one.is_ascii_alphabetic() && next.is_ascii_alphabetic())
    });
    words
        .filter(|word| word[0].is_ascii_alphanumeric())
        .map(|word| String::from_utf8_lossy(word).into())
        .collect()
}

/// Without the types of ship before and after it. One word always stays.
fn without_types<'a, 'w>(mut words: &'a [&'w str]) -> &'a [&'w str] {
    let is_type = |words: &[&str]| is(&words.join(" "), Word::Type);
    while let Some(count) = (1..words.len().min(4))
        .rev()
        .find(|&count| is_type(&words[..count]))
    {
        words = &words[count..];
    }
    while let [_, .., last] = words
        && last.len() > 2
        && is(last, Word::Type)
    {
        words = &words[..words.len() - 1];
    }
    words
}

impl Saying {
    /// With and without its type, and each with its numbers as they stand and in digits. The first is the nearest to how it is written.
    pub fn all(name: &str) -> Vec<Self> {
        let words = words_of(name);
        let whole: Vec<&str> = words.iter().map(String::as_str).collect();
        // A ship may be called `SAIL AWAY`, and be reported as `YACHT SAIL AWAY`.
        let bare = without_types(&whole);
        let before = whole
            .windows(bare.len().max(1))
            .position(|run| run == bare)
            .unwrap_or(0);
        let shorter = (0..=before).map(|start| &whole[start..]).chain([bare]);
        let mut all: Vec<Self> = Vec::new();
        for words in shorter {
            for said in [
                words.iter().map(ToString::to_string).collect(),
                in_digits(words),
            ] {
                let said: Vec<&str> = said
                    .iter()
                    .map(|word| if is(word, Word::Saint) { "SAINT" } else { word })
                    .collect();
                let saying = Self {
                    words: said.join(" "),
                    lacks_type: words.len() < whole.len(),
                };
                if !saying.words.is_empty() && all.iter().all(|known| known.words != saying.words) {
                    all.push(saying);
                }
            }
        }
        all
    }

    pub fn letters(&self) -> String {
        self.words.replace(' ', "")
    }

    /// Its letters, with its numbers in Roman numerals.
    #[cfg(feature = "register")]
    pub fn letters_in_roman(&self) -> String {
        let written = |word: &str| super::numbers::in_roman(word).unwrap_or_else(|| word.into());
        self.words.split(' ').map(written).collect()
    }
}

/// The call sign or number that is spelt as `PAPA DELTA TWO 345`, with `?` for what was not heard.
#[cfg(feature = "register")]
pub(crate) fn spelt(text: &str) -> Option<String> {
    let text = text
        .to_ascii_uppercase()
        .replace("X-RAY", "XRAY")
        .replace("X RAY", "XRAY");
    let mut spelt_words = 0;
    let mut identity = String::new();
    for word in text
        .split([' ', '-', ',', '.'])
        .filter(|word| !word.is_empty())
    {
        match super::vocabulary::number(word).filter(|&digit| digit < 10) {
            Some(digit) => identity += &digit.to_string(),
            None if word == "TREE" => identity.push('3'),
            None if is(word, Word::Letter) => identity += &word[..1],
            None if word.is_ascii() && (word.len() <= 2 || !word.contains(char::is_alphabetic)) => {
                identity += word;
                continue;
            }
            None => return None,
        }
        spelt_words += 1;
    }
    // `PAPA DELTA 2` is the start of a call sign, and `OSCAR II` a name.
    (spelt_words > 0 && identity.len() >= if spelt_words > 1 { 3 } else { 4 }).then_some(identity)
}
