//! The one statement of when a released MMSI may be reused.

use chrono::{Datelike, NaiveDate};

use crate::identity::Recommendation;
use crate::message::{Message, all_of};
use crate::say;

/// When a change took place.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Moment {
    pub date: NaiveDate,
    /// How many editions came before it. One published with the change does not count.
    pub editions_before: usize,
}

/// What a released MMSI waits for.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Wait {
    pub absent_since: NaiveDate,
    pub not_before: NaiveDate,
    pub eligible_on: Option<NaiveDate>,
    /// How many editions have been without it.
    pub editions_without: usize,
}

impl Wait {
    /// `editions` are the dates of all editions so far.
    pub fn new(released: Moment, editions: &[NaiveDate], recommendation: Recommendation) -> Self {
        let year = released.date.year()
            + if recommendation == Recommendation::M585_3 {
                5
            } else {
                2
            };
        // From 29 February, the later of the two days that could be meant.
        let not_before = released
            .date
            .with_year(year)
            .or(NaiveDate::from_ymd_opt(year, 3, 1))
            .unwrap_or(NaiveDate::MAX);
        let without_it = editions.get(released.editions_before..).unwrap_or_default();
        let eligible_on = without_it.get(1).map(|&second| second.max(not_before));
        Self {
            absent_since: released.date,
            not_before,
            eligible_on,
            editions_without: without_it.len(),
        }
    }

    pub fn is_over(&self, date: NaiveDate) -> bool {
        self.eligible_on
            .is_some_and(|eligible_on| eligible_on <= date)
    }

    /// What is still lacking on `date`.
    pub fn lacks(&self, date: NaiveDate) -> Option<String> {
        let day = self.eligible_on.unwrap_or(self.not_before);
        let editions = (self.editions_without < 2).then(|| self.lacking_editions());
        let parts: Vec<Message> = editions
            .into_iter()
            .chain((day > date).then(|| say!(verbatim, text = day)))
            .collect();
        (!parts.is_empty()).then(|| all_of(parts).into())
    }

    fn lacking_editions(&self) -> Message {
        say!(lacking_editions, count = 2 - self.editions_without)
    }

    /// Ends the sentence "it may not be reused …".
    pub fn bar(&self) -> Message {
        let day = self.eligible_on.unwrap_or(self.not_before);
        match self.editions_without {
            2.. => say!(before_day, day),
            _ => say!(
                before_day_and_editions,
                day,
                editions = self.lacking_editions()
            ),
        }
    }
}
