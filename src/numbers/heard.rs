//! Takes in the numbers that are assigned or were heard, and holds them against the list.

use chrono::NaiveDate;
use serde::Serialize;

use super::history::History;
use super::selection::Status;
use super::unlisted::Hearing;
use crate::edition::ShipLabel;
use crate::edition::keys::comparable;
use crate::error::{Error, Result};
use crate::hearing::Saying;
use crate::identity::mmsi::Mmsi;
use crate::input::Input;
use crate::input::nothing::{is_no_name, is_unknown_name};
use crate::named::named;
use crate::record::Field;
use crate::say;

/// Garbled messages give one number ever more names.
const MOST_NAMES: usize = 8;
/// AIS cuts a name here.
const AIS_NAME_LENGTH: usize = 20;

named! {
    /// Why a number that was heard needs a look.
    pub enum Surprise {
        /// It was heard after the list had released it.
        AfterRelease = "after-release",
        /// No edition or entry has held it.
        NeverListed = "never-listed",
        /// It was heard under a name that its station never had.
        OtherName = "other-name",
    }
}

/// A number that was on the air, against what the list says.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Heard {
    /// The number.
    pub mmsi: String,
    /// What does not fit.
    pub why: Surprise,
    /// The last day on which that was so.
    pub heard_on: NaiveDate,
    /// The names under which it was heard. For `other-name`, only those that its station never had.
    pub names: Vec<String>,
    /// Its holder in the list, or the last one.
    pub holder: Option<ShipLabel>,
}

fn is_heard_as(listed: &str, heard: &str) -> bool {
    let [listed_key, heard_key] = [listed, heard].map(|name| comparable(Field::NAME, name));
    let said = |name| {
        Saying::all(name)
            .iter()
            .map(Saying::letters)
            .collect::<Vec<_>>()
    };
    listed_key == heard_key
        || said(listed)
            .iter()
            .any(|letters| said(heard).contains(letters))
        || (heard.len() >= AIS_NAME_LENGTH - 1 && listed_key.starts_with(&*heard_key))
}

impl History {
    /// Adds numbers that are assigned, whether or not they are listed. None of them is free.
    /// The input is any table with a column of MMSIs, a notification file, or one number to a line.
    pub fn add_taken(&mut self, input: Input) -> Result<()> {
        let taken = self.unlisted.taken.get_or_insert_default();
        let warnings = input.read_numbers(self.settings.reading(), true, &mut |mmsi, _| {
            _ = taken.insert(mmsi)
        })?;
        self.warnings.extend(warnings.into_iter().map(String::from));
        Ok(())
    }

    /// Adds numbers that were on the air on `date`, from an input like that of [`History::add_taken`].
    /// One that was heard after its release, or was never listed, is not free.
    pub fn add_heard(&mut self, date: NaiveDate, input: Input) -> Result<()> {
        if date > self.date && !self.ignores_later_editions {
            return Err(Error::about(&input.name, say!(heard_after_today, date)));
        }
        let heard = &mut self.unlisted.heard;
        let warnings = input.read_numbers(self.settings.reading(), false, &mut |mmsi, name| {
            let hearing = heard.entry(mmsi).or_insert(Hearing {
                last: date,
                names: Vec::new(),
            });
            hearing.last = hearing.last.max(date);
            // AIS fills a name up with `@`.
            let name = name.trim_end_matches(['@', ' ']);
            if let Some((_, last)) = hearing.names.iter_mut().find(|(known, _)| **known == *name) {
                *last = date.max(*last);
            } else if !name.is_empty() && hearing.names.len() < MOST_NAMES {
                hearing.names.reserve_exact(1);
                hearing
                    .names
                    .push((crate::text::shortened(name, 60).into(), date));
            }
        })?;
        self.warnings.extend(warnings.into_iter().map(String::from));
        Ok(())
    }

    /// The day on which a number that the list does not hold was heard, if that keeps it from being free.
    pub(super) fn heard_unlisted(&self, mmsi: Mmsi) -> Option<NaiveDate> {
        let last = self.unlisted.heard.get(&mmsi)?.last;
        let is_unlisted = match self.absence(mmsi) {
            Some((wait, _)) => last >= wait.absent_since,
            None => self.status(mmsi) == Status::NeverListed,
        };
        is_unlisted.then_some(last)
    }

    /// In the order of the numbers.
    pub(super) fn heard(&self, is_selected: impl Fn(Mmsi) -> bool) -> Vec<Heard> {
        let is_wanted = |mmsi| self.unlisted.heard.contains_key(&mmsi) && is_selected(mmsi);
        let stations = self.stations.of(is_wanted);
        let surprise = |(&mmsi, hearing): (&Mmsi, &Hearing)| {
            let holder = self.holder(mmsi, &stations);
            let mut names: Vec<_> = hearing.names.iter().collect();
            let (why, heard_on) = match self.heard_unlisted(mmsi) {
                Some(day) if self.absence(mmsi).is_some() => (Surprise::AfterRelease, day),
                Some(day) => (Surprise::NeverListed, day),
                None => {
                    let own = stations
                        .get(&mmsi)
                        .into_iter()
                        .flatten()
                        .flat_map(|station| station.names());
                    let own: Vec<&str> = own
                        .chain(holder.iter().map(|holder| &*holder.name))
                        .collect();
                    let is_name =
                        |name: &str| !is_no_name(name) && !is_unknown_name(&name.to_uppercase());
                    names.retain(|(name, _)| {
                        is_name(name)
                            && !own.is_empty()
                            && !own.iter().any(|own| is_heard_as(own, name))
                    });
                    (
                        Surprise::OtherName,
                        names.iter().map(|(_, day)| *day).max()?,
                    )
                }
            };
            let names = names
                .into_iter()
                .map(|(name, _)| name.to_string())
                .collect();
            Some(Heard {
                mmsi: mmsi.to_string(),
                why,
                heard_on,
                names,
                holder,
            })
        };
        let mut heard: Vec<Heard> = self
            .unlisted
            .heard
            .iter()
            .filter(|(mmsi, _)| is_selected(**mmsi))
            .filter_map(surprise)
            .collect();
        heard.sort_by(|one, other| one.mmsi.cmp(&other.mmsi));
        heard
    }
}
