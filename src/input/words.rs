//! The words that tell what a heading or a cell means, from `grammar/words.csv`.

use std::sync::LazyLock;

use crate::text::folded;

/// In the order of the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Words {
    /// Registers add or leave these out freely.
    Filler,
    Ship,
    Former,
    /// Another quantity than the field's, such as net tonnage.
    OtherMeasure,
    /// Someone or something other than the ship.
    Party,
    /// Units and hints, which change no meaning.
    Harmless,
    Inmarsat,
    Status,
    NotStatus,
    Current,
    Withdrawn,
    Denial,
    /// Parts of words that head personal data.
    Personal,
    Total,
    Address,
    /// With the next two, they head the dates of a licence.
    End,
    Start,
    Validity,
    Key,
    Order,
    /// They name a table of what a ship has several of.
    Belonging,
    Fishing,
    CodeScheme,
    /// They start what stands at the foot of a page.
    Footer,
    /// What a total counts.
    Counted,
}

static LISTS: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| {
    let rows = include_str!("../../grammar/words.csv").lines().skip(1);
    rows.filter_map(|row| Some(row.split_once(',')?.1.split(' ').collect()))
        .collect()
});

impl Words {
    pub fn has(self, word: &str) -> bool {
        LISTS[self as usize].contains(&word)
    }

    /// Whether any of these [`words`] is one.
    pub fn are_in(self, words: &str) -> bool {
        words.split(' ').any(|word| self.has(word))
    }

    /// Whether one stands in `words`, even inside a longer word.
    pub fn are_within(self, words: &str) -> bool {
        LISTS[self as usize].iter().any(|part| words.contains(part))
    }
}

/// Lower-case ASCII words with one space between them. `VesselName` is two.
pub(crate) fn words(text: &str) -> String {
    let mut spaced = String::new();
    for character in text.chars().take(200) {
        if character.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    folded(&spaced).replace("callsign", "call sign")
}

pub(crate) fn are_all(words: &str, kinds: &[Words]) -> bool {
    words
        .split(' ')
        .all(|word| kinds.iter().any(|kind| kind.has(word)))
}

/// Whether a heading says that its column has a system's own number for the ship, as `Ship ID` does.
pub(crate) fn is_ships_key(heading: &str) -> bool {
    let words = words(heading);
    Words::Key.are_in(&words)
        && Words::Ship.are_in(&words)
        && are_all(&words, &[Words::Key, Words::Ship, Words::Filler])
}

/// The end or the start of validity, if a heading says so.
pub(crate) fn bound_of_validity(heading: &str) -> Option<Words> {
    let words = words(heading);
    [Words::End, Words::Start].into_iter().find(|&kind| {
        kind.are_in(&words) && are_all(&words, &[kind, Words::Validity, Words::Filler, Words::Ship])
    })
}

/// Whether a heading says no more than `ID`.
pub(crate) fn is_bare_key(heading: &str) -> bool {
    let words = words(heading);
    Words::Key.are_in(&words) && are_all(&words, &[Words::Key, Words::Filler])
}
