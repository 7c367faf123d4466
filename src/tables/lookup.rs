//! The reference tables in memory, and what can be looked up in them.

use crate::message::{Message, term};
use crate::say;
use std::sync::OnceLock;

use super::countries::Countries;
use super::symbol::{Symbol, SymbolId, iso_holder};

/// The reference tables, built in or replaced.
///
/// ```
/// let mids = "mid,area,administration,confidence\n217,HOL,HOL,single-source\n";
/// let tables = listv::Tables::with_replacements([("mids.csv", mids.as_bytes())])?;
/// let settings = listv::Settings::default().with_tables(tables);
/// assert!(settings.identify("217000120").valid);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug)]
pub struct Tables {
    /// In the order of [`Tables::FILES`].
    pub(super) files: [Vec<u8>; 4],
    pub(super) symbols: Vec<Symbol>,
    /// By [`slot`].
    pub(super) symbol_ids: Vec<Option<SymbolId>>,
    /// By MID.
    pub(super) mids: Vec<Vec<Allocation>>,
    /// By [`slot`] of the first two characters.
    pub(super) series: Vec<Vec<Series>>,
    /// By [`CodeList`].
    pub(super) codes: [Vec<Code>; 8],
    /// By [`slot`]: a bit for each [`CodeList`] that has the code.
    pub(super) code_lists: Vec<u8>,
    pub(super) countries: OnceLock<Countries>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Allocation {
    pub area: SymbolId,
    pub administration: SymbolId,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Series {
    pub(super) third_letters: (u8, u8),
    /// None for an international organisation.
    pub administration: Option<SymbolId>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CodeList {
    GeneralClass,
    IndividualClass,
    NatureOfService,
    HoursOfService,
    TelegraphyBand,
    TelephonyBand,
    EpirbType,
    SelectiveCallPrefix,
}

#[derive(Debug)]
pub(crate) struct Code {
    pub code: String,
    /// Marked "(unconfirmed)" where no source was found, so that it never passes for the ITU's.
    pub meaning: String,
}

pub(super) const SLOTS: usize = 37 * 37 * 37;

/// The array index of one to three capitals or digits.
#[inline(always)]
pub(super) fn slot(code: &[u8]) -> Option<usize> {
    let rank = |byte: u8| Some(usize::from(crate::text::rank(byte))).filter(|&rank| rank > 0);
    match *code {
        [one] => rank(one),
        [one, two] => Some(rank(one)? * 37 + rank(two)?),
        [one, two, three] => Some((rank(one)? * 37 + rank(two)?) * 37 + rank(three)?),
        _ => None,
    }
}

impl Tables {
    /// The names of the files that [`Tables::with_replacements`] knows.
    pub const FILES: &[&str] = &[
        "symbols.csv",
        "mids.csv",
        "call_sign_series.csv",
        "codes.csv",
    ];

    #[inline]
    pub(crate) fn find(&self, symbol: &str) -> Option<SymbolId> {
        self.symbol_ids[slot(symbol.as_bytes())?]
    }

    pub(crate) fn countries(&self) -> &Countries {
        self.countries.get_or_init(|| Countries::new(&self.symbols))
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = (SymbolId, &Symbol)> {
        (0..).map(SymbolId::at).zip(&self.symbols)
    }

    /// The administration that a symbol is, or whose area it is.
    pub(crate) fn administration_of(&self, symbol: &str) -> Option<SymbolId> {
        self[self.find(symbol)?].administration
    }

    /// What an ISO code stands for.
    pub(crate) fn find_iso(&self, code: &str) -> Option<SymbolId> {
        iso_holder(&self.symbols, code)
    }

    /// `Panama (PNR)`.
    pub(crate) fn describe(&self, id: SymbolId) -> Message {
        say!(
            country_with_symbol,
            name = self.short_name(id),
            symbol = self[id].symbol
        )
    }

    pub(crate) fn short_name(&self, id: SymbolId) -> Message {
        term(self[id].short_name())
    }

    /// Empty for a MID that is not allocated.
    #[inline]
    pub(crate) fn allocations(&self, mid: u16) -> &[Allocation] {
        self.mids.get(usize::from(mid)).map_or(&[], Vec::as_slice)
    }

    #[inline]
    pub(crate) fn mid_holder(&self, mid: u16) -> Option<SymbolId> {
        self.allocations(mid)
            .first()
            .map(|allocation| allocation.administration)
    }

    pub(crate) fn mids(&self) -> impl Iterator<Item = u16> {
        (0..1000).filter(|&mid| self.mid_holder(mid).is_some())
    }

    pub(crate) fn mids_of(&self, administration: SymbolId) -> impl Iterator<Item = u16> {
        (0..1000).filter(move |&mid| self.mid_holder(mid) == Some(administration))
    }

    /// The series that a call sign may be in. A digit in third place leaves both halves of a split series open.
    #[inline]
    pub(crate) fn series(&self, call_sign: &str) -> impl Iterator<Item = &Series> + Clone {
        let (prefix, third) = match *call_sign.as_bytes() {
            [
                first @ (b'B' | b'F' | b'G' | b'I' | b'K' | b'M' | b'N' | b'R' | b'W'),
                b'0'..=b'9',
                ..,
            ] => (slot(&[first, b'A']), None),
            [first, second, third @ b'A'..=b'Z', ..] => (slot(&[first, second]), Some(third)),
            [first, second, ..] => (slot(&[first, second]), None),
            _ => (None, None),
        };
        let candidates = prefix.map_or(&[][..], |prefix| &self.series[prefix]);
        candidates.iter().filter(move |series| {
            third.is_none_or(|third| {
                (series.third_letters.0..=series.third_letters.1).contains(&third)
            })
        })
    }

    pub(crate) fn has_series(&self, administration: SymbolId) -> bool {
        self[administration].has_series
    }

    #[inline]
    pub(crate) fn has_code(&self, list: CodeList, code: &[u8]) -> bool {
        slot(code).is_some_and(|slot| self.code_lists[slot] & (1 << list as u8) != 0)
    }

    pub(crate) fn codes(&self, list: CodeList) -> &[Code] {
        &self.codes[list as usize]
    }
}

impl std::ops::Index<SymbolId> for Tables {
    type Output = Symbol;

    fn index(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.index()]
    }
}
