//! Sharp falls in size: a cut-off file looks like mass suppression.

use super::list::Edition;
use crate::say;
use crate::tables::{SymbolId, Tables};

impl Edition {
    /// Each administration whose count has fallen by more than a fifth since `earlier`, with a warning.
    pub(crate) fn sharp_falls(
        &self,
        earlier: &Self,
        tables: &Tables,
    ) -> Vec<(Option<SymbolId>, String)> {
        let names = [&earlier.source.file, &self.source.file];
        let fall = |(id, before): (Option<SymbolId>, u64)| {
            Some((
                id,
                sharp_fall(
                    id.map(|id| tables[id].symbol.as_str()),
                    [before, self.counts.get(id)],
                    names,
                )?,
            ))
        };
        let mut shrunken: Vec<_> = earlier.counts.iter().filter_map(fall).collect();
        shrunken.sort();
        shrunken
    }
}

pub(crate) fn sharp_fall(
    administration: Option<&str>,
    [before, after]: [u64; 2],
    [earlier, later]: [&String; 2],
) -> Option<String> {
    is_sharp(before.saturating_sub(after), before).then(|| {
        let whose = administration.map_or_else(
            || say!(no_known_administration),
            |text| say!(verbatim, text),
        );
        say!(
            stations_fall_from_more,
            later,
            whose,
            before,
            earlier,
            after
        )
        .into()
    })
}

/// Whether more than a fifth of an administration's stations are gone.
fn is_sharp(gone: u64, listed: u64) -> bool {
    gone * 5 > listed
}

/// A sharp fall by submissions. These name each ship, so a few that leave a small fleet are no sign of a cut-off file.
pub(crate) fn is_mass_suppression(gone: u64, listed: u64) -> bool {
    gone >= 10 && is_sharp(gone, listed)
}
