//! Plain ASCII for accents and typographic marks, and for other scripts.

use deunicode::deunicode_char;

fn is_latin_letter(character: char) -> bool {
    matches!(character, '\u{c0}'..='\u{17f}' | '\u{1a0}'..='\u{1b0}' | '\u{1cd}'..='\u{21b}' | '\u{1e00}'..='\u{1eff}')
        && character.is_alphabetic()
}

fn typographic(character: char) -> Option<&'static str> {
    Some(match character {
        '‘' | '’' | '‛' | '′' | '´' | 'ʼ' | 'ʻ' => "'",
        '“' | '”' | '„' | '‟' | '″' | '«' | '»' => "\"",
        '\u{2010}'..='\u{2015}' | '−' => "-",
        '…' => "...",
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => " ",
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}' | '\u{202c}' | '\u{2060}'
        | '\u{feff}' => "",
        _ => return None,
    })
}

/// What has no single plain spelling stays as it is.
pub(crate) fn plain(value: &str) -> String {
    plain_with(value, true)
}

/// [`plain`] for an identity, where `Ø` may be a zero.
pub(super) fn plain_but_for_letters(value: &str) -> String {
    plain_with(value, false)
}

/// Cyrillic, Greek and full-width signs as the Latin ones that they look like. None if any has no such twin.
pub(super) fn by_shape(value: &str) -> Option<String> {
    const TWINS: [(&str, &str); 2] = [
        ("АВСЕНІЈКМОРЅТХУ", "ABCEHIJKMOPSTXY"),
        ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", "ABEZHIKMNOPTYX"),
    ];
    let twin = |character: char| match character {
        '\0'..='\u{7f}' => Some(character),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(character as u32 - 0xfee0),
        _ => TWINS
            .iter()
            .flat_map(|(own, latin)| own.chars().zip(latin.chars()))
            .find(|pair| pair.0 == character)
            .map(|pair| pair.1),
    };
    value.to_uppercase().chars().map(twin).collect()
}

fn plain_with(value: &str, spells_letters: bool) -> String {
    let mut plain = String::with_capacity(value.len());
    for character in value.chars() {
        match character {
            '\t' | '\n' | '\r' if plain.ends_with(' ') => {}
            '\t' | '\n' | '\r' => plain.push(' '),
            _ if character.is_ascii() => plain.push(character),
            '\u{300}'..='\u{36f}'
                if spells_letters && plain.ends_with(|last: char| last.is_ascii_alphabetic()) => {}
            _ => match typographic(character).or_else(|| {
                deunicode_char(character).filter(|_| spells_letters && is_latin_letter(character))
            }) {
                Some(letters)
                    if letters.len() > 1 && !value.contains(|c: char| c.is_ascii_lowercase()) =>
                {
                    plain += &letters.to_ascii_uppercase()
                }
                Some(letters) => plain += letters,
                None => plain.push(character),
            },
        }
    }
    plain
}

/// None unless the result is wholly printable ASCII. Symbols have no spelling, so they are not guessed at.
pub(super) fn transliterated(value: &str) -> Option<String> {
    let is_spelt = |character: char| {
        let has_letters = |ascii: &str| {
            ascii.is_empty()
                || ascii.contains(|c: char| c.is_ascii_alphanumeric() || c == '\'' || c == '"')
        };
        character.is_ascii()
            || (character.is_alphanumeric() && deunicode_char(character).is_some_and(has_letters))
    };
    let ascii = value
        .chars()
        .all(is_spelt)
        .then(|| deunicode::deunicode(value))?;
    (!ascii.trim().is_empty() && !ascii.contains(|c: char| c.is_control() || c == ';'))
        .then_some(ascii)
}

/// `#2`, `# 2` and `N°2` become `NO.2`.
pub(super) fn with_number_word(value: &str) -> String {
    let mut written = String::with_capacity(value.len());
    let mut rest = value;
    while let Some((start, sign)) = rest
        .char_indices()
        .find(|(_, character)| matches!(character, '#' | '°' | 'º' | '№'))
    {
        written += &rest[..start];
        rest = &rest[start + sign.len_utf8()..];
        let word_start = written
            .rfind(|c: char| !c.is_alphanumeric() && c != '.')
            .map_or(0, |at| written.ceil_char_boundary(at + 1));
        let is_abbreviated = ["N", "N."]
            .iter()
            .any(|word| written[word_start..].eq_ignore_ascii_case(word));
        let number = rest.trim_start_matches([' ', '.']);
        if !number.starts_with(|c: char| c.is_ascii_digit())
            || (matches!(sign, '°' | 'º') && !is_abbreviated)
        {
            written.push(sign);
            continue;
        }
        let before = written.trim_end_matches([' ', '.']);
        let last_word = before.rsplit(' ').next().unwrap_or_default();
        if matches!(sign, '°' | 'º') {
            written.truncate(word_start);
        } else if last_word.eq_ignore_ascii_case("NO") {
            written.truncate(before.len() - 2);
        } else if written.ends_with(char::is_alphanumeric) {
            written.push(' ');
        }
        written += "NO.";
        rest = number;
    }
    written + rest
}
