//! Administrations and areas, by their ITU symbols.

use std::num::NonZeroU16;

use crate::message::translated;
use crate::voice::{Language, Voice};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct SymbolId(NonZeroU16);

impl SymbolId {
    /// Counted from 1, so that an optional id takes no more room.
    pub(super) fn at(index: usize) -> Self {
        Self(NonZeroU16::MIN.saturating_add(index as u16))
    }

    pub(super) fn index(self) -> usize {
        usize::from(self.0.get() - 1)
    }
}

/// A value for each symbol, and one for none.
#[derive(Debug, Default)]
pub(crate) struct BySymbol<T>(Vec<T>);

/// An administration or a geographical area.
#[derive(Debug)]
pub(crate) struct Symbol {
    pub symbol: String,
    pub name: String,
    pub iso_codes: [String; 2],
    pub is_area: bool,
    /// Itself for an administration; none for an area such as Antarctica.
    pub administration: Option<SymbolId>,
    pub cross_checked: bool,
    pub(super) has_series: bool,
}

impl<T: Copy + Default + PartialEq> BySymbol<T> {
    fn place(id: Option<SymbolId>) -> usize {
        id.map_or(0, |id| id.index() + 1)
    }

    pub fn get(&self, id: Option<SymbolId>) -> T {
        self.0.get(Self::place(id)).copied().unwrap_or_default()
    }

    #[inline]
    pub fn entry(&mut self, id: Option<SymbolId>) -> &mut T {
        let place = Self::place(id);
        if place >= self.0.len() {
            self.0.resize(place + 1, T::default());
        }
        &mut self.0[place]
    }

    /// Those that are not the default.
    pub fn iter(&self) -> impl Iterator<Item = (Option<SymbolId>, T)> {
        let ids = [None]
            .into_iter()
            .chain((0..).map(|id| Some(SymbolId::at(id))));
        ids.zip(self.0.iter().copied())
            .filter(|(_, value)| *value != T::default())
    }
}

impl Symbol {
    /// In English the ITU's whole name, and else the short one.
    pub fn spoken_name(&self) -> &str {
        match Voice::current().language {
            Language::English => &self.name,
            _ => translated(self.short_name()),
        }
    }

    /// Without what stands in brackets.
    pub fn short_name(&self) -> &str {
        self.name.split(" (").next().unwrap_or_default()
    }
}

/// What an ISO code stands for. Areas share their country's code, so an administration comes first.
pub(super) fn iso_holder(symbols: &[Symbol], code: &str) -> Option<SymbolId> {
    let holders = symbols
        .iter()
        .enumerate()
        .filter(|(_, symbol)| !code.is_empty() && symbol.iso_codes.iter().any(|iso| iso == code));
    holders
        .min_by_key(|(_, symbol)| (symbol.is_area, symbol.symbol != code))
        .map(|(index, _)| SymbolId::at(index))
}
