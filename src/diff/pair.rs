//! Reads two editions so that a line which both have is split and kept only once.

use super::comparison::compare;
use super::identical::{OldLines, without_identical};
use super::result::Diff;
use crate::edition::Edition;
use crate::error::Result;
use crate::input::{Input, Source};
use crate::rules::Settings;

/// Two editions, read only to be compared. This takes less time than two [`Edition`]s, and little more memory than one.
///
/// ```
/// use listv::{EditionPair, Input, Settings};
///
/// let settings = Settings::default();
/// let table = |text: &'static str| Input::new("list.csv", text.as_bytes());
/// let open_old = || Ok(table("Name,Call sign,Flag\nTERN,PD2345,HOL\n"));
/// let pair = EditionPair::read(open_old, table("Name,Call sign,Flag\nSKUA,PD2345,HOL\n"), &settings)?;
/// assert_eq!(pair.diff(&settings)?.summary.modified, 1);
/// # Ok::<(), listv::Error>(())
/// ```
#[derive(Debug)]
pub struct EditionPair {
    editions: [Edition; 2],
    /// The rows of each that the other does not have as they stand.
    unpaired: [Vec<u32>; 2],
}

impl EditionPair {
    /// Reads each of them once.
    pub fn read<'a>(
        open_old: impl Fn() -> Result<Input<'a>>,
        new: Input,
        settings: &Settings,
    ) -> Result<Self> {
        let old = Edition::read(open_old()?, settings)?;
        let old_lines = OldLines::of(&old);
        let (new, twins) =
            Edition::read_after(&old, |lines| old_lines.twins(lines), new, settings)?;
        Ok(Self {
            unpaired: old_lines.unpaired(&new, twins),
            editions: [old, new],
        })
    }

    /// Lets the comparison go on past lines that cannot be split. Its report lists them.
    #[must_use]
    pub fn skip_unreadable(self, skips_unreadable: bool) -> Self {
        Self {
            editions: self
                .editions
                .map(|edition| edition.skip_unreadable(skips_unreadable)),
            ..self
        }
    }

    /// How the old and the new edition were read.
    pub fn sources(&self) -> [&Source; 2] {
        self.editions.each_ref().map(Edition::source)
    }

    /// The same as [`diff`](crate::diff()) gives for the two editions.
    pub fn diff(&self, settings: &Settings) -> Result<Diff<'_>> {
        compare(self.editions.each_ref(), &self.unpaired, settings)
    }
}

/// For editions that are already in memory.
impl From<[Edition; 2]> for EditionPair {
    fn from(editions: [Edition; 2]) -> Self {
        Self {
            unpaired: without_identical(&editions[0], &editions[1]),
            editions,
        }
    }
}
