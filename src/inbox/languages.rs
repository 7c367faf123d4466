//! In which language each administration gets its replies.

use hashbrown::HashMap;

use crate::error::{Error, Result};
use crate::rules::Settings;
use crate::say;
use crate::text::{folded, quoted};
use crate::voice::Language;

fn language(word: &str) -> Option<Language> {
    Language::named(word).or(match word {
        "english" | "anglais" | "ingles" => Some(Language::English),
        "french" | "francais" | "frances" => Some(Language::French),
        "spanish" | "espagnol" | "espanol" => Some(Language::Spanish),
        _ => None,
    })
}

/// Reads rows of a symbol and a language, with any separator, and with or without a heading.
pub(super) fn read(
    name: &str,
    bytes: &[u8],
    settings: &Settings,
) -> Result<HashMap<String, Language>> {
    let text = match std::str::from_utf8(bytes) {
        Ok(text) => text.into(),
        Err(_) => encoding_rs::WINDOWS_1252.decode(bytes).0,
    };
    let mut languages = HashMap::new();
    let lines = text.replace("\r\n", "\n");
    for (number, line) in (1u32..).zip(lines.split(['\n', '\r'])) {
        let words = folded(line.trim_start_matches('\u{feff}'));
        let Some((symbol, rest)) = words
            .split_once(' ')
            .or((!words.is_empty()).then_some((&words, "")))
        else {
            continue;
        };
        let about = |cause| Error::about(name, say!(at_row, number, cause).at_line(number));
        match (
            settings.administration(symbol),
            rest.split(' ').find_map(language),
        ) {
            (Ok(id), Some(language)) => {
                _ = languages.insert(settings.tables[id].symbol.clone(), language)
            }
            (Err(_), None) if languages.is_empty() => {}
            (Err(error), _) => return Err(about(error.message())),
            (Ok(_), None) => {
                return Err(about(say!(
                    about,
                    name = quoted(rest),
                    cause = crate::message::no_such_language()
                )));
            }
        }
    }
    if languages.is_empty() {
        return Err(Error::about(name, say!(no_languages_listed)));
    }
    Ok(languages)
}
