//! The words of `grammar/spoken.csv`.

use std::sync::LazyLock;

use hashbrown::HashMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Word {
    Number(u32),
    Ordinal(u32),
    /// Such as `NO`.
    BeforeNumber,
    Saint,
    And,
    /// A type of ship. Some have spaces.
    Type,
    /// Of the spelling alphabet. It stands for its first letter.
    Letter,
}

static WORDS: LazyLock<HashMap<&str, Vec<Word>>> = LazyLock::new(|| {
    let mut all: HashMap<&str, Vec<Word>> = HashMap::new();
    for line in include_str!("../../grammar/spoken.csv").lines().skip(1) {
        let [kind, value, words] = line.split(',').collect::<Vec<_>>()[..] else {
            continue;
        };
        let value = value.parse().unwrap_or_default();
        let meaning = match kind {
            "number" => Word::Number(value),
            "ordinal" => Word::Ordinal(value),
            "before-number" => Word::BeforeNumber,
            "saint" => Word::Saint,
            "and" => Word::And,
            "type" => Word::Type,
            _ => Word::Letter,
        };
        words
            .split('|')
            .for_each(|word| all.entry(word).or_default().push(meaning));
    }
    all
});

pub(super) fn meanings(word: &str) -> &'static [Word] {
    WORDS.get(word).map_or(&[], Vec::as_slice)
}

pub(super) fn is(word: &str, meaning: Word) -> bool {
    meanings(word).contains(&meaning)
}

pub(super) fn number(word: &str) -> Option<u32> {
    meanings(word).iter().find_map(|meaning| {
        if let Word::Number(value) = meaning {
            Some(*value)
        } else {
            None
        }
    })
}
