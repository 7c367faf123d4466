//! What was probably meant by a value that is no administration's symbol.

use super::lookup::Tables;
use super::symbol::SymbolId;
use crate::message::{Message, sentences};
use crate::say;

impl Tables {
    pub(crate) fn symbol_advice(&self, value: &str) -> Option<Message> {
        let for_place = |id| {
            Some(say!(
                for_place_write,
                place = self.short_name(id),
                symbols = self.spelt_out(id)?
            ))
        };
        let for_code = |id| {
            Some(say!(
                iso_code_write,
                value,
                place = self.short_name(id),
                symbols = self.spelt_out(id)?
            ))
        };
        let as_area = self.find(value).and_then(for_place);
        let as_iso = self
            .find_iso(value)
            .filter(|&id| Some(id) != self.find(value))
            .and_then(for_code);
        sentences(as_area.into_iter().chain(as_iso))
            .or_else(|| for_place(self.countries().find(value)?))
    }

    /// `POR, with AZR in field 8`.
    fn spelt_out(&self, id: SymbolId) -> Option<Message> {
        let administration = &self[self[id].administration?].symbol;
        Some(say!(
            symbols_of_place,
            is_area = self[id].is_area,
            administration,
            area = self[id].symbol
        ))
    }
}
