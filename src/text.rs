//! Making users' text safe to show, and telling what it holds.

use crate::voice::{Language, Voice};
use std::borrow::Cow;
use std::fmt::Display;

/// `text` with every character that could steer a terminal written as `<U+001B>`.
///
/// ```
/// assert_eq!(listv::printable("A\u{1b}[2J"), "A<U+001B>[2J");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.bytes().fold(true, |is_plain, byte| {
        is_plain & (b' '..=b'~').contains(&byte)
    }) || !text.chars().any(is_invisible)
    {
        return text.into();
    }
    let mut shown = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if is_invisible(character) {
            shown += &format!("<U+{:04X}>", character as u32);
        } else {
            shown.push(character);
        }
    }
    shown.into()
}

/// Controls, and the marks that hide or reorder text.
#[inline]
pub(crate) fn is_invisible(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_control();
    }
    character.is_control()
        || matches!(character, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{fdd0}'..='\u{fdef}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// At most `limit` characters of `text`, with an ellipsis if there were more.
pub(crate) fn shortened(text: &str, limit: usize) -> Cow<'_, str> {
    match (text.len() > limit)
        .then(|| text.char_indices().nth(limit))
        .flatten()
    {
        Some((end, _)) => format!("{}…", &text[..end]).into(),
        None => text.into(),
    }
}

/// `text` with one space for each run of line breaks.
pub(crate) fn on_one_line(text: &str) -> String {
    text.split(['\r', '\n'])
        .filter(|piece| !piece.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// A user's value as it stands in a message.
pub(crate) fn quoted(text: &str) -> String {
    ["`", &printable(&shortened(text, 60)), "`"].concat()
}

/// `1234567` as `1,234,567`, or with spaces in the other languages.
pub(crate) fn grouped(number: impl Display) -> String {
    let separator = if Voice::current().language == Language::English {
        ','
    } else {
        '\u{a0}'
    };
    let digits = number.to_string();
    let mut shown = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            shown.push(separator);
        }
        shown.push(digit);
    }
    shown
}

/// 1 to 10 for the digits, 11 to 36 for the capitals, and 0 for any other byte.
#[inline(always)]
pub(crate) fn rank(byte: u8) -> u8 {
    static RANKS: [u8; 256] = {
        let mut ranks = [0; 256];
        let mut rank = 0;
        while rank < 36 {
            ranks[b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[rank] as usize] = rank as u8 + 1;
            rank += 1;
        }
        ranks
    };
    RANKS[usize::from(byte)]
}

#[inline]
pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether an earlier conversion lost a character, or read UTF-8 as Windows-1252 (`Ã©` for `é`).
pub(crate) fn is_garbled(text: &str) -> bool {
    const CONTINUATIONS: &str = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
    let is_continuation =
        |next: char| ('\u{80}'..='\u{bf}').contains(&next) || CONTINUATIONS.contains(next);
    let is_garbled_pair = |(first, next): (char, char)| match first {
        'Â' | 'Ã' => next == '?' || is_continuation(next),
        'Ä' | 'Å' | 'Ð' | 'Ñ' | 'â' | 'ï' | 'Ï' => {
            is_continuation(next) && !"’”–—\u{a0}´»".contains(next)
        }
        _ => false,
    };
    text.contains('\u{fffd}') || text.chars().zip(text.chars().skip(1)).any(is_garbled_pair)
}

/// `2.44E+08`: a long number that a spreadsheet has rounded.
pub(crate) fn is_exponent_form(text: &str) -> bool {
    let parts = text.split_once("E+").or_else(|| text.split_once("e+"));
    parts.is_some_and(|(digits, exponent)| {
        is_digits(&digits.replacen(['.', ','], "", 1)) && is_digits(exponent)
    })
}

/// `text` with the characters that Office writes as `_x000D_`. None if it has none.
#[inline]
pub(crate) fn without_office_escapes(text: &str) -> Option<String> {
    memchr::memchr(b'_', text.as_bytes())?;
    let mut decoded = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once("_x") {
        let code = after
            .get(..5)
            .and_then(|code| code.strip_suffix('_'))
            .filter(|code| !code.starts_with('+'));
        let character = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
        decoded += before;
        match character {
            Some(character) => decoded.push(character),
            None => decoded += "_x",
        }
        rest = &after[character.map_or(0, |_| 5)..];
    }
    Some(decoded + rest).filter(|decoded| decoded != text)
}

/// `text` without HTML entities, Office's escapes and a `\` before a quote, however often they were applied. None if it has none.
#[inline]
pub(crate) fn unescaped(text: &str) -> Option<String> {
    memchr::memchr3(b'&', b'_', b'\\', text.as_bytes())?;
    let once = |text: &String| {
        let plain = html_escape::decode_html_entities(text)
            .replace("\\'", "'")
            .replace("\\\"", "\"");
        Some(without_office_escapes(&plain).unwrap_or(plain)).filter(|plain| plain != text)
    };
    std::iter::successors(once(&text.into()), once)
        .take(8)
        .last()
}

/// Whether a spreadsheet would run it, once any leading `'` are gone.
pub(crate) fn is_formula(text: &str) -> bool {
    let bare = text.trim_start_matches('\'');
    bare.starts_with(['\t', '\r']) || bare.trim_start().starts_with(['=', '+', '@', '-'])
}

/// Lower-case ASCII words with one space between them, to compare headings and country names.
pub(crate) fn folded(text: &str) -> String {
    let plain = deunicode::deunicode(&text.replace(['°', 'º'], "o ")).to_ascii_lowercase();
    let words: Vec<&str> = plain
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|w| !w.is_empty())
        .collect();
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_and_headings_folded() {
        assert_eq!(grouped(1_234_567), "1,234,567");
        assert_eq!(folded(" N° d’appel (SÉLECTIF)"), "no d appel selectif");
    }
}
