//! Finds the symbol for a country's name, as registers spell it.

use std::collections::HashMap;

use super::symbol::{Symbol, SymbolId, iso_holder};
use crate::text::folded;

/// `ISO code,name|name|…`, generated from the Unicode CLDR.
const CLDR_NAMES: &str = include_str!("../../grammar/country_names.csv");

/// `symbol,name|name|…`: short and older forms that neither the ITU nor the CLDR gives.
const SHORT_NAMES: &str = include_str!("../../grammar/country_short_names.csv");

/// Words that official names add to the everyday one.
const FORMAL_WORDS: &[&str] = &[
    "the",
    "of",
    "and",
    "republic",
    "rep",
    "kingdom",
    "state",
    "states",
    "principality",
    "commonwealth",
    "federal",
    "federative",
    "federated",
    "islamic",
    "socialist",
    "sultanate",
    "union",
    "independent",
    "plurinational",
    "bolivarian",
    "eastern",
    "hashemite",
    "islands",
    "island",
    "is",
    "isl",
];

#[derive(Debug)]
pub(crate) struct Countries {
    /// None where two countries share a name.
    exact: HashMap<String, Option<SymbolId>>,
    /// The ITU symbol and ISO codes of each.
    codes: Vec<[String; 3]>,
    /// Without formal words. None where two countries share the rest.
    informal: HashMap<String, Option<SymbolId>>,
    /// The names in every language, by their words in any order.
    reordered: HashMap<String, Option<SymbolId>>,
    /// Of each area.
    administrations: Vec<Option<SymbolId>>,
}

fn informal(name: &str) -> String {
    let name = folded(name);
    let words = name.split(' ').filter(|word| !FORMAL_WORDS.contains(word));
    let mut words: Vec<&str> = words
        .map(|word| match word {
            "st" => "saint",
            "dem" => "democratic",
            _ => word,
        })
        .collect();
    words.sort_unstable();
    words.join(" ")
}

fn in_any_order(name: &str) -> String {
    // The CLDR shortens the Russian for "islands".
    let name = folded(&name.to_lowercase().replace("о-в", "остров"));
    let mut words: Vec<&str> = name.split(' ').collect();
    words.sort_unstable();
    words.join(" ")
}

/// They stand after a country's name, and say which of its registers is meant.
const QUALIFIERS: &[&str] = &[
    "nis",
    "nor",
    "dis",
    "fis",
    "rif",
    "mar",
    "international",
    "ship",
    "register",
    "registry",
    "mainland",
    "eu",
    "european",
    "sar",
    "province",
    "flag",
];

impl Countries {
    pub fn new(symbols: &[Symbol]) -> Self {
        let codes = |symbol: &Symbol| {
            [&symbol.symbol, &symbol.iso_codes[0], &symbol.iso_codes[1]].map(String::clone)
        };
        let mut countries = Self {
            exact: HashMap::new(),
            informal: HashMap::new(),
            reordered: HashMap::new(),
            administrations: symbols.iter().map(|symbol| symbol.administration).collect(),
            codes: symbols.iter().map(codes).collect(),
        };
        let rows =
            |text: &'static str| text.lines().skip(1).filter_map(|line| line.split_once(','));
        for (code, names) in rows(CLDR_NAMES) {
            let Some(id) = iso_holder(symbols, code) else {
                continue;
            };
            for name in names.split('|') {
                claim(&mut countries.exact, folded(name), id);
                claim(&mut countries.reordered, in_any_order(name), id);
            }
            countries.add_informal(names.split('|').next().unwrap_or_default(), id);
        }
        for (id, symbol) in (0..).map(SymbolId::at).zip(symbols) {
            countries.add(&symbol.name, id);
            countries.add_informal(symbol.short_name(), id);
        }
        for (symbol, names) in rows(SHORT_NAMES) {
            if let Some(id) = symbols
                .iter()
                .position(|known| known.symbol == symbol)
                .map(SymbolId::at)
            {
                names.split('|').for_each(|name| countries.add(name, id));
            }
        }
        countries
    }

    fn add(&mut self, name: &str, id: SymbolId) {
        self.exact.insert(folded(name), Some(id));
        self.add_informal(name, id);
    }

    fn add_informal(&mut self, name: &str, id: SymbolId) {
        claim(&mut self.informal, informal(name), id);
    }

    /// Also reads `EU (Spain)`, where the bracket is the more exact, and `Malta (MLT)` or `MLT - Malta`.
    pub fn find(&self, name: &str) -> Option<SymbolId> {
        if name.len() > 200 {
            return None;
        }
        let whole = |name: &str| {
            let rest = Some(informal(name)).filter(|rest| !rest.is_empty());
            self.exact
                .get(&folded(name))
                .copied()
                .flatten()
                .or_else(|| *self.informal.get(&rest?)?)
                .or_else(|| *self.reordered.get(&in_any_order(name))?)
        };
        let with_code = |name: &str, code: &str| {
            let code = code.trim_matches([' ', ')']);
            whole(name).filter(|id| {
                self.codes[id.index()]
                    .iter()
                    .any(|own| own.eq_ignore_ascii_case(code))
            })
        };
        // `Taiwan, Republic of China`, `China, Macao SAR`, `Norway (NIS)`.
        let qualified = || {
            let (first, rest) = name
                .split_once([',', '('])
                .or_else(|| name.split_once(" - "))?;
            let own = whole(first)?;
            let named = whole(rest);
            let rest = informal(rest)
                .split(' ')
                .filter(|word| !QUALIFIERS.contains(word))
                .collect::<Vec<_>>()
                .join(" ");
            let belongs =
                |area: SymbolId, to| area == to || self.administrations[area.index()] == Some(to);
            match named.or_else(|| whole(&rest)) {
                None if rest.is_empty() => Some(own),
                Some(other) if belongs(own, other) => Some(own),
                other => other.filter(|&other| belongs(other, own)),
            }
        };
        whole(name)
            .or_else(qualified)
            .or_else(|| whole(name.split_once('(')?.1))
            .or_else(|| {
                let (first, second) = name.rsplit_once('(').or_else(|| name.split_once(" - "))?;
                with_code(first, second).or_else(|| with_code(second, first))
            })
    }
}

fn claim(names: &mut HashMap<String, Option<SymbolId>>, name: String, id: SymbolId) {
    let holder = names.entry(name).or_insert(Some(id));
    *holder = holder.filter(|holder| *holder == id);
}
#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::Tables;

    #[test]
    fn everyday_names_find_their_symbol() {
        let tables = Tables::built_in();
        let countries = tables.countries();
        let symbol = |name| countries.find(name).map(|id| tables[id].symbol.as_str());
        for (name, expected) in [
            ("Netherlands", "HOL"),
            ("PAYS-BAS", "HOL"),
            ("Republic of Korea", "KOR"),
            ("Korea, Democratic People's Republic of", "KRE"),
            ("United States", "USA"),
            ("United Kingdom", "G"),
            ("EU (Spain)", "E"),
            ("FRA (French Polynesia)", "OCE"),
            ("St. Kitts & Nevis", "KNA"),
            ("Dominica", "DMA"),
            ("Dominican Republic", "DOM"),
            ("Guinea", "GUI"),
            ("Marshall Is", "MHL"),
            ("Malta (MLT)", "MLT"),
            ("NL - Nederland", "HOL"),
            ("Россия", "RUS"),
            ("Кука острова", "CKH"),
            ("Taiwan, Republic of China", "CHN"),
            ("China, Hong Kong SAR", "HKG"),
            ("Gibraltar (United Kingdom)", "GIB"),
            ("Norway (NIS)", "NOR"),
            ("Guinea, Equatorial", "GNE"),
            ("Congo, Democratic Republic of the", "COD"),
            ("Congo, Republic of the", "COG"),
            ("Congo, Dem. Rep.", "COD"),
            ("巴拿马", "PNR"),
        ] {
            assert_eq!(symbol(name), Some(expected), "{name}");
        }
        assert_eq!(symbol("Atlantis"), None);
        assert_eq!(symbol("Malta (PAN)"), None);
        assert_eq!(symbol("Republic"), None);
        assert_eq!(symbol("Panama, formerly Belize"), None);
    }

    #[test]
    fn every_other_name_has_a_known_symbol() {
        let tables = Tables::built_in();
        for line in SHORT_NAMES.lines().skip(1) {
            assert!(
                tables.find(line.split(',').next().unwrap()).is_some(),
                "{line}"
            );
        }
    }
}
