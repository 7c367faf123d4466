//! Guesses the code page of text that is not UTF-8, and knows which letters the guess leaves in doubt.
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

use super::charset::Charset;
use super::likeness::plain_holder;
use crate::tables::{SymbolId, Tables};

#[derive(Debug, Clone)]
pub(crate) struct CodePage {
    pub(super) taken: Charset,
    /// Others that the text may be in.
    rivals: Vec<Charset>,
}

const LATIN: [&Encoding; 4] = [
    encoding_rs::WINDOWS_1250,
    encoding_rs::WINDOWS_1254,
    encoding_rs::WINDOWS_1257,
    encoding_rs::WINDOWS_1258,
];

impl CodePage {
    pub(super) fn given(taken: Charset) -> Self {
        Self {
            taken,
            rivals: Vec::new(),
        }
    }

    /// From the lines that are not UTF-8, and the code page that is usual where their ships are from.
    pub(super) fn guess(bytes: &[u8], sender: Option<SymbolId>, tables: &Tables) -> Self {
        let text = WINDOWS_1252.decode_without_bom_handling(bytes).0;
        let letters: Vec<char> = text.chars().collect();
        let shown = shown_by_text(bytes, &letters);
        let country = sender
            .or_else(|| commonest_administration(&text, tables))
            .map(|id| tables[id].iso_codes[0].to_ascii_lowercase());
        let country = country
            .filter(|code| code.len() == 2 && code.bytes().all(|byte| byte.is_ascii_lowercase()));
        let usual = country
            .as_deref()
            .map_or(shown, |country| detected(b"", Some(country)));
        let fits_usual = country.is_some() && detected(bytes, country.as_deref()) == usual;
        let is_open = shown == WINDOWS_1252 || LATIN.contains(&shown);
        let taken = if fits_usual && is_open && LATIN.contains(&usual) {
            usual
        } else {
            shown
        };
        let is_possible = fits_usual || usual == WINDOWS_1252 || LATIN.contains(&usual);
        let mut rivals = vec![Charset::Web(shown)];
        rivals.extend(is_possible.then_some(Charset::Web(usual)));
        if usual == WINDOWS_1252 && is_open && looks_older(&letters) {
            rivals.extend([Charset::Dos(850), Charset::Web(encoding_rs::MACINTOSH)]);
        }
        rivals.retain(|rival| *rival != Charset::Web(taken));
        rivals.dedup();
        Self {
            taken: Charset::Web(taken),
            rivals,
        }
    }

    pub(super) fn is_certain(&self) -> bool {
        self.rivals.is_empty()
    }

    /// Each encoding with its reading of `value`. Empty unless they would be repaired differently.
    pub fn readings(&self, value: &str) -> Vec<(String, String)> {
        let Charset::Web(taken) = self.taken else {
            return Vec::new();
        };
        if self.rivals.is_empty() || value.is_ascii() {
            return Vec::new();
        }
        let (bytes, _, is_from_utf8) = taken.encode(value);
        let others = self
            .rivals
            .iter()
            .map(|rival| (rival.name(), rival.decode(&bytes).into_owned()));
        let mut readings: Vec<_> = others
            .filter(|(_, other)| {
                !is_from_utf8 && deunicode::deunicode(other) != deunicode::deunicode(value)
            })
            .collect();
        if !readings.is_empty() {
            readings.insert(0, (self.taken.name(), value.into()));
        }
        readings
    }
}

/// With no bytes, the code page that is usual in the country. Offices use Windows's, not ISO's.
fn detected(bytes: &[u8], country: Option<&str>) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    match detector.guess(country.map(str::as_bytes), Utf8Detection::Deny) {
        found if country.is_some() && found == encoding_rs::ISO_8859_2 => encoding_rs::WINDOWS_1250,
        found if country.is_some() && found == encoding_rs::ISO_8859_7 => encoding_rs::WINDOWS_1253,
        found => found,
    }
}

fn commonest_administration(text: &str, tables: &Tables) -> Option<SymbolId> {
    let of_line = |line: &str| {
        let cells = || {
            line.split([';', ',', '\t', '|'])
                .map(|cell| cell.trim_matches([' ', '"']))
        };
        let by_identity = cells().find_map(|cell| plain_holder(cell, tables));
        let by_code = || {
            cells()
                .filter(|cell| cell.len() == 3)
                .find_map(|cell| tables.find(cell).or_else(|| tables.find_iso(cell)))
        };
        by_identity.or_else(by_code).or_else(|| {
            cells()
                .filter(|cell| cell.len() > 3)
                .filter_map(|cell| tables.countries().find(cell))
                .next_back()
        })
    };
    let mut found: Vec<SymbolId> = text
        .split(['\r', '\n'])
        .take(200)
        .filter_map(of_line)
        .collect();
    found.sort_unstable();
    found
        .chunk_by(|one, other| one == other)
        .max_by_key(|run| run.len())
        .map(|run| run[0])
}

/// DOS and the old Macintosh have their letters where Windows has signs, or letters of the other case.
fn looks_older(text: &[char]) -> bool {
    let is_sign = |character: char| {
        matches!(
            character,
            '\u{80}'
                ..='\u{bf}'
                    | 'ƒ'
                    | 'ˆ'
                    | '˜'
                    | '†'
                    | '‡'
                    | '‰'
                    | '‹'
                    | '›'
                    | '‚'
                    | '„'
                    | '™'
                    | '€'
                    | '•'
                    | 'Ž'
                    | 'Ÿ'
        ) && !"\u{a0}\u{ad}´°ºª«»¡¿·".contains(character)
    };
    text.windows(3).any(|run| {
        let is_small_among_capitals = !run[1].is_ascii()
            && run[1].is_lowercase()
            && !"ßºª".contains(run[1])
            && run[0].is_ascii_uppercase()
            && run[2].is_ascii_uppercase();
        is_small_among_capitals
            || (is_sign(run[1]) && (run[0].is_alphabetic() || run[2].is_alphabetic()))
    })
}

/// Windows-1252 unless the text clearly shows another. The detector alone is too easily swayed by a few
/// names in capitals, so Windows-1252 must also make nonsense of the text.
fn shown_by_text(bytes: &[u8], text: &[char]) -> &'static Encoding {
    let is_foreign = |character: &char| !character.is_ascii() && *character != '\u{a0}';
    let has_foreign_word = text.windows(4).any(|run| run.iter().all(is_foreign));
    let is_symbol = |character: char| {
        "£¥¯³¹¡¦¬±¶¼¾¿×÷©®".contains(character) || ('\u{80}'..'\u{a0}').contains(&character)
    };
    let is_in_word =
        |pair: &[char]| is_symbol(pair[0]) && !"¡¿".contains(pair[0]) && pair[1].is_alphabetic();
    let is_turkish = text
        .iter()
        .filter(|character| matches!(character, 'Ý' | 'ý'))
        .count()
        >= 3;
    if !has_foreign_word && !is_turkish && !text.windows(2).any(is_in_word) {
        return WINDOWS_1252;
    }
    // Names come in capitals, which the detector takes for the lower case of a mirrored code page.
    let is_cyrillic_capitals = has_foreign_word
        && text
            .iter()
            .filter(|character| is_foreign(character))
            .all(|c| matches!(c, 'À'..='ß' | '¨'));
    let lowered = bytes.iter().map(|&byte| {
        if is_cyrillic_capitals && byte >= 0xc0 {
            byte | 0x20
        } else {
            byte
        }
    });
    detected(&lowered.collect::<Vec<u8>>(), None)
}
