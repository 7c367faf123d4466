//! Everything that the clerk has decided so far. It travels in the form.

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::decision::{Decision, Settlement};
use super::purpose::Purpose;
use crate::input::choice::ColumnName;
use crate::pages::failure::Answer;
use crate::{Layout, Preparation, ReadOptions, RowDecision};

/// Fields stand as their numbers.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Choices {
    /// A hash of the export and the profile. Choices for one say nothing of another.
    pub export: String,
    pub is_whole_fleet: bool,
    pub is_forced: bool,
    /// The clerk wants the profile, though it seems to be another office's.
    pub trusts_profile: bool,
    /// Step 2 has just sent a condition with a part missing.
    #[serde(skip)]
    pub has_half_condition: bool,
    /// Empty for every administration in the file.
    pub administration: Option<String>,
    /// The name of a scheme, or empty for none. Until it is chosen, a profile's holds.
    pub transliteration: Option<String>,
    /// With an entry for each table. None until step 2 is answered; a profile may answer it.
    pub reading: Option<ReadOptions>,
    /// The day on which rows must be valid, if not today.
    pub date: Option<NaiveDate>,
    /// What step 2 showed last: the options, and the columns of each table.
    pub shown: ReadOptions,
    pub columns: Vec<Vec<(ColumnName, Purpose)>>,
    /// By line, and then by field.
    pub corrections: BTreeMap<u32, BTreeMap<String, String>>,
    /// In the order in which they were made.
    pub decisions: Vec<Decision>,
    /// By a row's MMSI or call sign, that of the station which it is. None for a new ship.
    pub ships: BTreeMap<String, Option<String>>,
    /// Where the rows of a long group start.
    pub first_rows: BTreeMap<String, usize>,
    /// A hash of each list that the clerk has ticked.
    pub confirmed: BTreeSet<String>,
    /// The entry in the log, once it is submitted.
    pub receipt: Option<i64>,
}

impl Choices {
    pub fn preparation(&self, layout: &Layout) -> Answer<Preparation> {
        let mut preparation = Preparation::default()
            .whole_fleet(self.is_whole_fleet)
            .force(self.is_forced);
        preparation.is_for_page = true;
        for (new, listed) in &self.ships {
            preparation = match listed {
                Some(listed) => preparation.same_ship(new, listed),
                None => preparation.new_ship(new),
            };
        }
        preparation = self
            .decisions
            .iter()
            .try_fold(preparation, |preparation, decision| {
                decision.add_to(preparation)
            })?;
        for (&line, values) in &self.corrections {
            for (field, value) in values {
                preparation = preparation.decide(
                    line,
                    RowDecision::Correct(layout.field(field)?, value.clone()),
                );
            }
        }
        Ok(preparation)
    }

    pub fn held_lines(&self) -> impl Iterator<Item = u32> {
        let holds = self
            .decisions
            .iter()
            .filter(|decision| decision.settlement == Settlement::Hold);
        holds.flat_map(|decision| decision.lines.iter().copied())
    }

    /// For when the rows are other ones, so that a decision would land on another ship.
    pub fn forget_rows(&mut self) {
        self.corrections.clear();
        self.decisions.retain(|decision| decision.lasts);
    }
}
