//! Reads the reference tables from CSV and refuses a faulty row with its line.

use std::sync::{Arc, LazyLock};

use super::csv_file::CsvFile;
use super::lookup::{Allocation, Code, SLOTS, Series, Tables, slot};
use super::symbol::{Symbol, SymbolId};
use crate::error::{Error, Result};
use crate::message::{Message, all_of, any_of};
use crate::say;
use crate::text::quoted;

const BUILT_IN: [&str; 4] = [
    include_str!("../../grammar/tables/symbols.csv"),
    include_str!("../../grammar/tables/mids.csv"),
    include_str!("../../grammar/tables/call_sign_series.csv"),
    include_str!("../../grammar/tables/codes.csv"),
];

/// In the order of `CodeList`.
const CODE_LISTS: [&str; 8] = [
    "general_classification",
    "individual_classification",
    "nature_of_service",
    "hours_of_service",
    "telegraphy_band",
    "telephony_band",
    "epirb_type",
    "selective_call_prefix",
];

pub(super) type RowResult = Result<(), Message>;

pub(super) fn load(replacements: &[(&str, &[u8])]) -> Result<Tables> {
    if let Some((name, _)) = replacements
        .iter()
        .find(|(name, _)| !Tables::FILES.contains(name))
    {
        return Err(Error::about(
            name,
            say!(reference_tables, list = all_of(Tables::FILES)),
        ));
    }
    let [symbols, mids, series, codes] = std::array::from_fn(|index| {
        let name = Tables::FILES[index];
        match replacements.iter().find(|(given, _)| *given == name) {
            Some((_, bytes)) => CsvFile::new(name, bytes),
            None => CsvFile::new(&format!("built-in {name}"), BUILT_IN[index].as_bytes()),
        }
    });
    let given = |index: usize| {
        replacements
            .iter()
            .find(|(name, _)| *name == Tables::FILES[index])
    };
    let mut tables = Tables {
        files: std::array::from_fn(|index| {
            given(index)
                .map_or(BUILT_IN[index].as_bytes(), |(_, bytes)| bytes)
                .into()
        }),
        symbols: Vec::new(),
        symbol_ids: vec![None; SLOTS],
        mids: vec![Vec::new(); 1000],
        series: vec![Vec::new(); 37 * 37],
        codes: Default::default(),
        code_lists: vec![0; SLOTS],
        countries: Default::default(),
    };
    symbols.each_row(
        [
            "symbol",
            "name",
            "iso_alpha2",
            "iso_alpha3",
            "kind",
            "confidence",
        ],
        |row| tables.add_symbol(row),
    )?;
    symbols.each_row(["symbol", "administration"], |row| tables.link_symbol(row))?;
    mids.each_row(["mid", "area", "administration"], |row| tables.add_mid(row))?;
    series.each_row(["first", "last", "symbol"], |row| tables.add_series(row))?;
    codes.each_row(["table", "code", "meaning", "meaning_confidence"], |row| {
        tables.add_code(row)
    })?;
    Ok(tables)
}

fn code_slot(code: &str) -> Result<usize, Message> {
    slot(code.as_bytes()).ok_or_else(|| say!(not_one_three_capitals, code = quoted(code)))
}

impl Tables {
    fn known(&self, symbol: &str) -> Result<SymbolId, Message> {
        self.find(symbol)
            .ok_or_else(|| say!(not_symbols_csv, symbol = quoted(symbol)))
    }

    fn known_administration(&self, symbol: &str) -> Result<SymbolId, Message> {
        let id = self.known(symbol)?;
        if self[id].is_area {
            Err(say!(area_not_administration, symbol))
        } else {
            Ok(id)
        }
    }

    fn add_symbol(
        &mut self,
        [symbol, name, alpha2, alpha3, kind, confidence]: [&str; 6],
    ) -> RowResult {
        if !matches!(kind, "area" | "administration") {
            return Err(say!(kind_not_administration_area, kind = quoted(kind)));
        }
        let id = SymbolId::at(self.symbols.len());
        if self.symbol_ids[code_slot(symbol)?].replace(id).is_some() {
            return Err(say!(listed_twice, symbol));
        }
        self.symbols.push(Symbol {
            symbol: symbol.into(),
            name: name.into(),
            iso_codes: [alpha2.into(), alpha3.into()],
            is_area: kind == "area",
            administration: (kind != "area").then_some(id),
            cross_checked: confidence == "cross-checked",
            has_series: false,
        });
        Ok(())
    }

    fn link_symbol(&mut self, [symbol, administration]: [&str; 2]) -> RowResult {
        let id = self.known(symbol)?;
        if administration.is_empty() {
            return Ok(());
        }
        let administration = self.known_administration(administration)?;
        if !self[id].is_area && administration != id {
            return Err(say!(administration_cannot_belong_another, symbol));
        }
        self.symbols[id.index()].administration = Some(administration);
        Ok(())
    }

    fn add_mid(&mut self, [mid, area, administration]: [&str; 3]) -> RowResult {
        let number = mid
            .parse::<u16>()
            .ok()
            .filter(|number| (200..800).contains(number) && mid.len() == 3);
        let number = number.ok_or_else(|| say!(not_mid_from_200, mid = quoted(mid)))?;
        let allocation = Allocation {
            area: self.known(area)?,
            administration: self.known_administration(administration)?,
        };
        if self
            .mid_holder(number)
            .is_some_and(|holder| holder != allocation.administration)
        {
            return Err(say!(mid_given_two_administrations, mid));
        }
        self.mids[usize::from(number)].push(allocation);
        Ok(())
    }

    fn add_series(&mut self, [first, last, symbol]: [&str; 3]) -> RowResult {
        let bound = |text: &str| match (text.as_bytes(), slot(text.as_bytes())) {
            (&[one, two, three @ b'A'..=b'Z'], Some(_))
                if !(one.is_ascii_digit() && two.is_ascii_digit()) =>
            {
                Ok(([one, two], three))
            }
            _ => Err(say!(not_start_end_series, text = quoted(text))),
        };
        let start = bound(first)?;
        let end = bound(last)?;
        if start > end || start.0[0] != end.0[0] {
            return Err(say!(does_not_rise_within, first, last));
        }
        let administration = if symbol.is_empty() {
            None
        } else {
            self[self.known(symbol)?].administration
        };
        if let Some(holder) = administration {
            self.symbols[holder.index()].has_series = true;
        }
        for second in start.0[1]..=end.0[1] {
            let prefix = [start.0[0], second];
            let Some(slot) = slot(&prefix) else { continue };
            let from = if prefix == start.0 { start.1 } else { b'A' };
            let to = if prefix == end.0 { end.1 } else { b'Z' };
            self.series[slot].push(Series {
                third_letters: (from, to),
                administration,
            });
        }
        Ok(())
    }

    fn add_code(&mut self, [table, code, meaning, confidence]: [&str; 4]) -> RowResult {
        let list = CODE_LISTS.iter().position(|name| *name == table);
        let list = list.ok_or_else(|| {
            say!(
                unknown_code_table,
                table = quoted(table),
                list = any_of(CODE_LISTS)
            )
        })?;
        self.code_lists[code_slot(code)?] |= 1 << list;
        let doubt = if confidence == "recalled" {
            " (unconfirmed)"
        } else {
            ""
        };
        self.codes[list].push(Code {
            code: code.into(),
            meaning: format!("{meaning}{doubt}"),
        });
        Ok(())
    }
}

impl Tables {
    /// The built-in tables, with some replaced by the given file names and contents.
    /// A faulty table is refused with its line.
    pub fn with_replacements<'a>(
        files: impl IntoIterator<Item = (&'a str, &'a [u8])>,
    ) -> Result<Self> {
        load(&files.into_iter().collect::<Vec<_>>())
    }

    /// Each table's file name and contents, as [`Tables::with_replacements`] takes them.
    pub fn files(&self) -> impl Iterator<Item = (&'static str, &[u8])> {
        Self::FILES
            .iter()
            .copied()
            .zip(self.files.iter().map(Vec::as_slice))
    }

    pub(crate) fn built_in() -> Arc<Self> {
        static TABLES: LazyLock<Arc<Tables>> =
            LazyLock::new(|| Arc::new(load(&[]).expect("the built-in tables are well formed")));
        TABLES.clone()
    }
}
