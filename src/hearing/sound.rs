//! How a name sounds, at three grades. The register stores the keys, so a change here or in the sayings needs a new format.

use xxhash_rust::xxh3::xxh3_64;

/// Each spelling and its sound. The first that fits is taken. A space stands for the edge of a word.
const SPELLINGS: [(&str, &str); 56] = [
    (" KN", "N"),
    (" GN", "N"),
    (" PS", "S"),
    (" WR", "R"),
    (" WH", "W"),
    ("EIGH", "E"),
    ("IGH", "I"),
    ("GHT", "T"),
    ("UGH ", "U"),
    ("MB ", "M"),
    ("TION", "SON"),
    ("TCH", "S"),
    ("SCH", "S"),
    ("CHR", "KR"),
    ("CHL", "KL"),
    ("CH", "S"),
    ("SH", "S"),
    ("PH", "F"),
    ("DG", "J"),
    ("QU", "K"),
    ("Q", "K"),
    ("CK", "K"),
    ("CE", "SE"),
    ("CI", "SI"),
    ("CY", "SI"),
    ("C", "K"),
    ("X", "KS"),
    ("TZ", "S"),
    ("TS", "S"),
    ("Z", "S"),
    ("V", "F"),
    ("H", ""),
    ("EAU", "O"),
    ("AU", "O"),
    ("AW", "O"),
    ("OA", "O"),
    ("OE", "O"),
    ("OO", "U"),
    ("OU", "U"),
    ("OW", "O"),
    ("EW", "U"),
    ("UE", "U"),
    ("EE", "I"),
    ("EA", "I"),
    ("IE", "I"),
    ("IJ", "I"),
    ("AI", "E"),
    ("AY", "E"),
    ("EI", "E"),
    ("EY", "E"),
    ("AE", "E"),
    ("Y", "I"),
    ("GE", "JE"),
    ("GI", "JI"),
    ("GY", "JI"),
    ("GH", "G"),
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Sound {
    /// With its vowels.
    pub full: String,
    /// Its consonants and digits.
    pub consonants: String,
    /// The same by their classes, in which C may be K or S, and T may be D.
    classes: String,
}

fn collapsed(letters: impl Iterator<Item = char>) -> String {
    let mut text = String::new();
    for letter in letters {
        if letter.is_ascii_digit() || !text.ends_with(letter) {
            text.push(letter);
        }
    }
    text
}

fn respelt(words: &str) -> String {
    let text = format!(" {words} ");
    let mut sounds = String::new();
    let mut rest = text.as_str();
    while let Some(letter) = rest.bytes().next() {
        // A last E is silent after a consonant, where another vowel came before.
        let is_silent = |rest: &str| {
            rest.starts_with(' ')
                && text[..text.len() - rest.len() - 1]
                    .rsplit(' ')
                    .next()
                    .is_some_and(|word| word.contains(['A', 'E', 'I', 'O', 'U', 'Y']))
        };
        let own = &rest[..1];
        let (spelling, sound) = SPELLINGS
            .iter()
            .find(|(spelling, _)| spelling.as_bytes()[0] == letter && rest.starts_with(spelling))
            .copied()
            .unwrap_or((own, own.trim()));
        rest = &rest[spelling.trim_end().len().max(1)..];
        sounds += if spelling.ends_with('E') && is_silent(rest) {
            sound.trim_end_matches('E')
        } else {
            sound
        };
    }
    sounds
}

impl Sound {
    fn new(sounds: &str) -> Self {
        let full = collapsed(sounds.chars());
        let consonants = collapsed(full.chars().filter(|letter| !"AEIOU".contains(*letter)));
        let class = |letter| match letter {
            'B' | 'P' => 'F',
            'G' | 'J' | 'K' => 'S',
            'D' => 'T',
            'M' => 'N',
            other => other,
        };
        Self {
            classes: collapsed(consonants.chars().map(class)),
            full,
            consonants,
        }
    }

    /// Of the words of a [`Saying`](super::Saying). W and J are vowels in some languages, so a name with either has two.
    pub fn all(words: &str) -> Vec<Self> {
        let sounds = respelt(words);
        let mut all = vec![Self::new(&sounds.replace('W', "U"))];
        if words.contains(['W', 'J']) {
            all.push(Self::new(&respelt(
                &words.replace('W', "V").replace('J', "Y"),
            )));
        }
        all.dedup();
        all
    }

    /// The same with a last S or T more or less, which may be silent or lost. A number after it stays.
    pub fn with_other_endings(&self) -> Vec<Self> {
        let stem = self
            .full
            .trim_end_matches(|last: char| last.is_ascii_digit());
        let number = &self.full[stem.len()..];
        let shorter = stem.strip_suffix(['S', 'T', 'D', 'R']).map(String::from);
        let longer = ['S', 'T'].map(|last| format!("{stem}{last}"));
        shorter
            .into_iter()
            .chain(longer)
            .map(|stem| Self::new(&(stem + number)))
            .filter(|other| other.consonants != self.consonants)
            .collect()
    }

    /// Sorted by these, the names with one class, and among them those with the same consonants, stand together.
    pub fn key(&self) -> i64 {
        let hash = |text: &str, bits: u32| (xxh3_64(text.as_bytes()) >> (64 - bits)) as i64;
        hash(&self.classes, 27) << 20 | hash(&self.consonants, 10) << 10 | hash(&self.full, 10)
    }

    /// The first and last keys of the same sound, the same consonants, and the same classes.
    pub fn ranges(&self) -> [[i64; 2]; 3] {
        [0, 10, 20].map(|bits| [self.key() >> bits << bits, self.key() | ((1 << bits) - 1)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hearing::Saying;

    #[test]
    fn the_stored_keys_stay_as_they_are() {
        let names = [
            "PHOENIX",
            "FENIX",
            "KNIGHT RIDER",
            "NITE RYDER",
            "M/V ST. JAN NO.2",
            "ΑΓΙΟΣ ΝΙΚΟΛΑΟΣ",
            "Årøy",
            "AAROEY",
            "WHITE QUEEN",
            "CÉCILE IV",
        ];
        let lines = names
            .iter()
            .flat_map(|name| Saying::all(name))
            .flat_map(|saying| {
                Sound::all(&saying.words).into_iter().map(move |sound| {
                    format!(
                        "{}: {} {} {} {}\n",
                        saying.words,
                        sound.full,
                        sound.consonants,
                        sound.classes,
                        sound.key()
                    )
                })
            });
        insta::assert_snapshot!(lines.collect::<String>());
    }
}
