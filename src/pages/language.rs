//! Which language a visitor reads.

use crate::Language;

/// The first that is known, in a browser's list such as `de-CH, fr;q=0.8`.
pub(crate) fn preferred(list: &str) -> Language {
    let weighed = |entry: &str| {
        let mut parts = entry.split(';').map(str::trim);
        let tag = parts.next()?;
        let weight = parts
            .filter_map(|part| part.split_once('='))
            .find(|(name, _)| name.trim().eq_ignore_ascii_case("q"))
            .map_or("1", |(_, weight)| weight);
        let weight = weight
            .trim()
            .parse::<f32>()
            .ok()
            .filter(|weight| *weight > 0.0)?;
        Some((Language::named(tag.split('-').next()?)?, weight))
    };
    // Of equals the last is taken, so the list is read backwards.
    let best = list
        .rsplit(',')
        .filter_map(weighed)
        .max_by(|one, other| one.1.total_cmp(&other.1));
    best.map_or(Language::English, |(language, _)| language)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_weightiest_known_language_is_preferred() {
        let lists = [
            "de-CH, fr;q=0.8, en;q=0.5",
            "es-MX,fr",
            "fr;q=0",
            "en;q=0.2,ES",
            "",
            "de, fr; q=0.9",
            "en ; Q = 0.5 , es ;q=0.6",
        ];
        assert_eq!(
            lists.map(|list| preferred(list).name()),
            ["fr", "es", "en", "es", "en", "fr", "es"]
        );
    }
}
