//! "May I use this number?", answered in sentences for a letter.

use chrono::NaiveDate;
use hashbrown::{HashMap, HashSet};
use serde::Serialize;

use super::claims::Ground;
use super::free::Caution;
use super::history::History;
use super::selection::Status;
use super::stations::Station;
use super::tracker::State;
use super::typed::listed_numbers;
use crate::edition::{ShipLabel, Unreadable};
use crate::error::{Result, refuse};
use crate::identity::Recommendation;
use crate::identity::mmsi::{Kind, Mmsi, explain_length};
use crate::message::{Message, all_of, joined};
use crate::say;
use crate::text::{quoted, shortened};

/// Whether some numbers may be used.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct NumberAnswers {
    /// The day for which the answers hold.
    pub as_of: NaiveDate,
    /// The version of M.585.
    pub recommendation: String,
    /// The dates of the editions that count.
    pub editions: Vec<NaiveDate>,
    /// In the order of the questions.
    pub answers: Vec<NumberAnswer>,
    /// Editions dated after `as_of`.
    pub ignored: Vec<String>,
    /// Lines that were skipped.
    pub unreadable: Vec<Unreadable>,
    /// Sharp falls in size, and values that could not be read.
    pub warnings: Vec<String>,
}

impl NumberAnswers {
    /// Whether every number is free.
    pub fn are_all_free(&self) -> bool {
        self.answers.iter().all(|answer| answer.free)
    }
}

/// Whether one number may be used.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct NumberAnswer {
    /// The number, or what was asked if that is none.
    pub mmsi: String,
    /// By the Recommendation alone.
    pub status: Status,
    /// It is eligible or was never listed, and has no caution.
    pub free: bool,
    /// What else keeps it from being free.
    pub cautions: Vec<Caution>,
    /// Its holder, or the last one.
    pub holder: Option<ShipLabel>,
    /// The first edition without it, or the day on which a register released it.
    pub absent_since: Option<NaiveDate>,
    /// The editions since then.
    pub editions_without: Vec<NaiveDate>,
    /// When the years have passed.
    pub not_before: Option<NaiveDate>,
    /// None until a second edition is without it.
    pub eligible_on: Option<NaiveDate>,
    /// All this in a few sentences.
    pub text: String,
}

type Stations<'a> = HashMap<Mmsi, Vec<Station<'a>>>;

impl History {
    /// Whether each of these numbers may be used. One item may be a list, with commas or line ends.
    pub fn answers(
        &self,
        numbers: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<NumberAnswers> {
        self.require_editions()?;
        let mut asked = Vec::new();
        for list in numbers {
            asked.extend(listed_numbers(list.as_ref()));
        }
        if asked.is_empty() {
            refuse!(give_a_number);
        }
        let wanted: HashSet<Mmsi> = asked.iter().filter_map(|text| Mmsi::parse(text)).collect();
        let stations = self.stations.of(|mmsi| wanted.contains(&mmsi));
        Ok(NumberAnswers {
            as_of: self.date,
            recommendation: self.settings.recommendation.to_string(),
            editions: self.tracker.editions.clone(),
            answers: asked
                .iter()
                .map(|text| self.answer(text, &stations))
                .collect(),
            ignored: self.ignored.clone(),
            unreadable: self.unreadable.clone(),
            warnings: self.warnings.clone(),
        })
    }

    /// Its holder, or the last one.
    pub(super) fn holder(&self, mmsi: Mmsi, stations: &Stations) -> Option<ShipLabel> {
        match self.tracks.get(&mmsi) {
            Some(track) => Some(track.holders.first()?.label.clone()),
            None => Some(
                stations
                    .get(&mmsi)?
                    .iter()
                    .rfind(|station| station.may_be_listed)?
                    .label(mmsi),
            ),
        }
    }

    fn answer(&self, text: &str, stations: &Stations) -> NumberAnswer {
        let mut answer = NumberAnswer {
            mmsi: shortened(text, 40).into(),
            status: Status::Invalid,
            free: false,
            cautions: Vec::new(),
            holder: None,
            absent_since: None,
            editions_without: Vec::new(),
            not_before: None,
            eligible_on: None,
            text: String::new(),
        };
        let Some(mmsi) = Mmsi::parse(text) else {
            let (cause, suggestion) = explain_length(text);
            let invalid = say!(answer_invalid, value = quoted(&answer.mmsi), cause);
            answer.text = joined([invalid].into_iter().chain(suggestion), " ").into();
            return answer;
        };
        answer.status = self.status(mmsi);
        answer.free = self.is_free(mmsi);
        answer.cautions = self.cautions(mmsi).collect();
        answer.holder = self.holder(mmsi, stations);
        if let Some((wait, _)) = self.absence(mmsi) {
            let editions = &self.tracker.editions;
            answer.editions_without = editions[editions.len() - wait.editions_without..].to_vec();
            answer.absent_since = Some(wait.absent_since);
            answer.not_before = Some(wait.not_before);
            answer.eligible_on = wait.eligible_on;
        }
        answer.text = joined(self.sentences(mmsi, &answer), " ").into();
        answer
    }

    fn sentences(&self, mmsi: Mmsi, answer: &NumberAnswer) -> Vec<Message> {
        let holder = answer.holder.as_ref().map_or_else(
            || say!(unreadable_line),
            |holder| say!(verbatim, text = holder),
        );
        let mut said = vec![say!(
            answer_verdict,
            is_free = answer.free,
            mmsi,
            date = self.date
        )];
        match (answer.status, self.absence(mmsi)) {
            (Status::Invalid, _) => {
                let invalid = mmsi.classify(&self.settings.tables, self.settings.recommendation);
                let cause = invalid.map_or_else(
                    |invalid| invalid.message(),
                    |form| say!(kind_not_assigned, kind = form.kind.words()),
                );
                return vec![say!(answer_invalid, value = quoted(&answer.mmsi), cause)];
            }
            (Status::InUse, _) => {
                said.push(match self.tracks.get(&mmsi).map(|track| track.state) {
                    Some(State::Held(Ground::Beacon)) => say!(answer_in_beacon, holder),
                    Some(State::Held(Ground::Unreadable)) => say!(answer_on_unreadable_line),
                    Some(_) => say!(answer_of_damaged_record, holder),
                    None => say!(answer_in_use, holder),
                })
            }
            (_, None) => said.push(say!(answer_never_listed)),
            (status, Some((wait, _))) => {
                let editions = &answer.editions_without;
                said.push(say!(answer_last_holder, holder, since = wait.absent_since));
                said.push(match editions[..] {
                    [] => say!(answer_no_edition_since),
                    [first, second, _, _, ..] => say!(
                        answer_many_editions_without,
                        count = editions.len(),
                        first,
                        second
                    ),
                    _ => say!(
                        answer_editions_without,
                        count = editions.len(),
                        dates = all_of(editions)
                    ),
                });
                said.push(match self.settings.recommendation {
                    Recommendation::M585_3 => say!(answer_clause_of_2003),
                    recommendation => say!(answer_clause, recommendation),
                });
                said.push(match wait.eligible_on {
                    Some(day) if status == Status::Eligible => say!(answer_eligible_since, day),
                    _ => say!(answer_waiting, bar = wait.bar()),
                });
            }
        }
        said.extend(answer.cautions.iter().filter_map(|caution| {
            Some(match caution {
                Caution::Taken => say!(caution_taken),
                Caution::Heard => say!(caution_heard, day = self.heard_unlisted(mmsi)?),
                Caution::Reserved => self.unlisted.reserved.get(&mmsi)?.clone(),
                Caution::Undone => say!(caution_undone),
                Caution::SharpFall => say!(caution_sharp_fall),
                Caution::ListedLater => say!(caution_listed_later),
                Caution::Group => say!(caution_group),
                Caution::UnlistedKind => say!(
                    caution_unlisted_kind,
                    kind = mmsi.form().map_or(Kind::Ship, |form| form.kind).words()
                ),
            })
        }));
        let kind = mmsi.form().map_or(Kind::Ship, |form| form.kind);
        let mut taken = self.unlisted.taken.iter().flatten();
        if answer.free && kind != Kind::Ship && !taken.any(|other| other.form() == mmsi.form()) {
            said.push(say!(answer_none_of_kind_taken, kind = kind.words()));
        }
        said.extend((answer.free && mmsi.looks_made_up()).then(|| say!(answer_looks_made_up)));
        said
    }
}
