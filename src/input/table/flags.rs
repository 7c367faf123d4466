//! A flag column: ITU symbols, ISO codes or names, decided once for the whole table.

use hashbrown::HashMap;

use super::status::Census;
use crate::input::options::FlagCodes;
use crate::message::Message;
use crate::say;
use crate::tables::{SymbolId, Tables};

/// What a code means to the ITU and to ISO.
type Readings = (Option<SymbolId>, Option<SymbolId>);

/// No more distinct values than this are remembered.
const MOST_KNOWN: usize = 10_000;

#[derive(Default)]
pub(super) struct Flags {
    pub scheme: Option<FlagCodes>,
    /// Each value's readings as a code, and as a name.
    known: HashMap<String, (Readings, Option<SymbolId>)>,
    /// The values that name no country.
    pub unknown: Census,
    only_itu: usize,
    only_iso: usize,
    /// A value that means one place to the ITU and another to ISO, in words.
    pub ambiguity: Option<Message>,
}

impl Flags {
    pub fn new(scheme: Option<FlagCodes>) -> Self {
        Self {
            scheme,
            ..Self::default()
        }
    }

    fn look_up(&mut self, value: &str, tables: &Tables) -> (Readings, Option<SymbolId>) {
        if let Some(known) = self.known.get(value) {
            return *known;
        }
        let code = value.trim().to_ascii_uppercase();
        let readings = if code.len() > 3 {
            (None, None)
        } else {
            (tables.find(&code), tables.find_iso(&code))
        };
        let is_plain = readings.0.is_some() && readings.0 == readings.1;
        let found = (
            readings,
            (!is_plain)
                .then(|| tables.countries().find(value))
                .flatten(),
        );
        if self.known.len() < MOST_KNOWN {
            self.known.insert(value.into(), found);
        }
        found
    }

    /// Whether the value cannot be read before the scheme is known.
    pub fn waits_for_scheme(&mut self, value: &str, tables: &Tables) -> bool {
        let ((itu, iso), _) = self.look_up(value, tables);
        itu != iso
    }

    pub fn add_evidence(&mut self, value: &str, tables: &Tables) {
        match self.look_up(value, tables).0 {
            (Some(_), None) => self.only_itu += 1,
            (None, Some(_)) => self.only_iso += 1,
            (Some(itu), Some(iso)) if itu != iso && self.ambiguity.is_none() => {
                self.ambiguity = Some(say!(
                    itu_and_iso_differ,
                    value = value.trim(),
                    itu = tables.short_name(itu),
                    iso = tables.short_name(iso)
                ));
            }
            _ => {}
        }
    }

    /// With an ambiguous value at stake, a column that mixes both schemes decides nothing.
    pub fn decide(&mut self) {
        let margin = if self.ambiguity.is_some() { 10 } else { 1 };
        self.scheme = match (self.only_itu, self.only_iso) {
            (itu, iso) if itu > iso * margin => Some(FlagCodes::Itu),
            (itu, iso) if iso > 0 && iso >= itu * margin => Some(FlagCodes::Iso),
            _ => None,
        };
    }

    /// Fields 7 and 8 for a value. None leaves the value as it is, for the rules to report.
    pub fn resolve<'t>(&mut self, value: &str, tables: &'t Tables) -> Option<[&'t str; 2]> {
        let ((itu, iso), by_name) = self.look_up(value, tables);
        let id = if self.scheme == Some(FlagCodes::Iso) {
            iso
        } else {
            itu
        }
        .or(by_name);
        let Some(id) = id else {
            if !value.trim().is_empty() {
                self.unknown.add(value);
            }
            return None;
        };
        let area = if tables[id].is_area {
            &tables[id].symbol
        } else {
            ""
        };
        Some([&tables[tables[id].administration?].symbol, area])
    }
}
