//! Numbers that are set aside until they are notified.

use chrono::NaiveDate;
use rusqlite::params;
use serde::Serialize;

use super::connection::damage;
use super::file::Register;
use super::stored::checksum;
use crate::error::{Result, refuse};
use crate::identity::mmsi::Mmsi;
use crate::message::Message;
use crate::numbers::typed::assigned_number;
use crate::numbers::typed::listed_numbers;
use crate::numbers::{History, Selection};
use crate::rules::Settings;
use crate::say;
use crate::text::{on_one_line, quoted};

const MOST_AT_ONCE: usize = 10_000;
const LONGEST_TEXT: usize = 200;

/// A number that is set aside.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Reservation {
    /// The number.
    pub mmsi: String,
    /// When it was reserved.
    pub date: NaiveDate,
    /// Who reserved it.
    pub by: String,
    /// For what.
    #[serde(rename = "for")]
    pub purpose: String,
    #[serde(skip)]
    id: i64,
    /// The log's last entry when it was made.
    #[serde(skip)]
    after_entry: i64,
}

/// The reservations that are open, by number.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Reservations {
    /// The reservations.
    pub reservations: Vec<Reservation>,
}

/// What [`Register::reserve`] gives.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Reserved {
    /// The numbers.
    pub reserved: Vec<String>,
    /// What the register cannot know, and values that could not be read.
    pub warnings: Vec<String>,
}

impl Reservation {
    pub(super) fn sentence(&self) -> Message {
        say!(
            caution_reserved,
            by = self.by,
            date = self.date,
            purpose = quoted(&self.purpose)
        )
    }

    /// Of all that never changes in its row. A release adds 1.
    fn checksum(&self) -> i64 {
        checksum(
            [self.id, self.after_entry, 0],
            &format!("{} {} {} {}", self.mmsi, self.date, self.by, self.purpose),
        )
    }
}

impl Reservations {
    /// Only those in the MIDs of this administration.
    pub fn of_administration(mut self, symbol: &str, settings: &Settings) -> Result<Self> {
        let own = Some(settings.administration(symbol)?);
        let holder = |mmsi: &str| settings.tables.mid_holder(Mmsi::parse(mmsi)?.mid()?);
        self.reservations
            .retain(|reservation| holder(&reservation.mmsi) == own);
        Ok(self)
    }
}

impl Register {
    /// Reserves the next `count` free numbers of the selection, or none at all. Nobody else can get the same ones.
    /// `known` is an empty [`History`] of today, with any numbers that are taken or were heard.
    pub fn reserve(
        &self,
        known: History,
        selection: &Selection,
        count: usize,
        by: &str,
        purpose: &str,
    ) -> Result<Reserved> {
        self.reserve_chosen(known, count, [by, purpose], |history| {
            let (numbers, limits) = history.propose(selection, count)?;
            if numbers.len() < count {
                refuse!(
                    nothing_reserved,
                    cause = say!(only_so_many_free, numbers = numbers.len())
                );
            }
            Ok((numbers, limits))
        })
    }

    /// [`Register::reserve`] for these very numbers, which must all be free. One item may be a list.
    pub fn reserve_these(
        &self,
        known: History,
        numbers: impl IntoIterator<Item = impl AsRef<str>>,
        by: &str,
        purpose: &str,
    ) -> Result<Reserved> {
        let mut wanted = std::collections::BTreeSet::new();
        for list in numbers {
            wanted.extend(
                listed_numbers(list.as_ref())
                    .map(|text| assigned_number(&text))
                    .collect::<Result<Vec<_>>>()?,
            );
        }
        self.reserve_chosen(known, wanted.len(), [by, purpose], |history| match history
            .answers(wanted.iter().map(Mmsi::to_string))?
            .answers
            .into_iter()
            .find(|answer| !answer.free)
        {
            Some(answer) => refuse!(nothing_reserved, cause = answer.text),
            None => Ok((wanted.into_iter().collect(), Vec::new())),
        })
    }

    fn reserve_chosen(
        &self,
        mut known: History,
        count: usize,
        [by, purpose]: [&str; 2],
        choose: impl FnOnce(&History) -> Result<(Vec<Mmsi>, Vec<Message>)>,
    ) -> Result<Reserved> {
        let [by, purpose] = [by, purpose].map(|text| on_one_line(text.trim()));
        if [&by, &purpose]
            .iter()
            .any(|text| !(1..=LONGEST_TEXT).contains(&text.chars().count()))
        {
            refuse!(reservation_needs_purpose, most = LONGEST_TEXT);
        }
        if !(1..=MOST_AT_ONCE).contains(&count) {
            refuse!(reserve_count_out_of_range, most = MOST_AT_ONCE);
        }
        let transaction = self.writing()?;
        // What an entry of a later day holds is not proposed either.
        known.ignores_later_editions = true;
        let history = self.fill(known, true)?;
        history.require_editions()?;
        let (numbers, limits) = choose(&history)?;
        let after_entry = self.entries()?.last().map_or(0, |entry| entry.id);
        let last: i64 =
            transaction.query_row("SELECT coalesce(max(id), 0) FROM reservation", [], |row| {
                row.get(0)
            })?;
        for (id, mmsi) in (last + 1..).zip(&numbers) {
            let new = Reservation {
                mmsi: mmsi.to_string(),
                date: history.date,
                by: by.clone(),
                purpose: purpose.clone(),
                id,
                after_entry,
            };
            transaction
                .prepare_cached("INSERT INTO reservation VALUES (?, ?, ?, ?, ?, ?, 0, ?)")?
                .execute(params![
                    id,
                    new.mmsi,
                    new.date,
                    new.by,
                    new.purpose,
                    after_entry,
                    new.checksum()
                ])?;
        }
        transaction.commit()?;
        Ok(Reserved {
            reserved: numbers.iter().map(Mmsi::to_string).collect(),
            warnings: history
                .warnings
                .into_iter()
                .chain(limits.into_iter().map(String::from))
                .collect(),
        })
    }

    /// Gives reserved numbers back, all or none, and returns their reservations. One item may be a list.
    pub fn release(
        &self,
        numbers: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Reservations> {
        let transaction = self.writing()?;
        let open = self.open_reservations()?;
        let mut reservations = Vec::new();
        for list in numbers {
            for text in listed_numbers(list.as_ref()) {
                let mmsi = assigned_number(&text)?.to_string();
                let Ok(place) = open.binary_search_by(|reservation| reservation.mmsi.cmp(&mmsi))
                else {
                    refuse!(not_reserved, mmsi)
                };
                let sql = "UPDATE reservation SET is_released = 1, checksum = checksum + 1 WHERE id = ? AND NOT is_released";
                if transaction.execute(sql, [open[place].id])? > 0 {
                    reservations.push(open[place].clone());
                }
            }
        }
        if reservations.is_empty() {
            refuse!(give_a_number);
        }
        transaction.commit()?;
        Ok(Reservations { reservations })
    }

    /// The numbers that are reserved, and have not been notified since.
    pub fn reservations(&self) -> Result<Reservations> {
        let _view = self.reading()?;
        Ok(Reservations {
            reservations: self.open_reservations()?,
        })
    }

    /// The reservations that a restored register does not know, also those whose numbers have been notified here since.
    pub fn reservations_not_in(&self, restored: &Self) -> Result<Reservations> {
        let known: hashbrown::HashSet<Reservation> =
            restored.unreleased(true)?.into_iter().collect();
        Ok(Reservations {
            reservations: self
                .unreleased(true)?
                .into_iter()
                .filter(|own| !known.contains(own))
                .collect(),
        })
    }

    pub(super) fn open_reservations(&self) -> Result<Vec<Reservation>> {
        self.unreleased(false)
    }

    /// By number. Every row is held to its checksum, and none may be missing.
    fn unreleased(&self, with_notified: bool) -> Result<Vec<Reservation>> {
        let sql = "SELECT *, EXISTS (SELECT 1 FROM version WHERE version.mmsi = reservation.mmsi AND since > after_entry) FROM reservation ORDER BY id";
        let mut expected = 0;
        let all = self.rows(sql, [], |row| {
            let (id, mmsi, date, by, purpose, after_entry, is_released, stored, is_notified): (
                _,
                _,
                _,
                _,
                _,
                _,
                bool,
                i64,
                bool,
            ) = row.try_into()?;
            let reservation = Reservation {
                mmsi,
                date,
                by,
                purpose,
                id,
                after_entry,
            };
            expected += 1;
            if id != expected || stored != reservation.checksum() + i64::from(is_released) {
                return Err(damage(say!(reservation_damaged, id = expected)));
            }
            Ok((!is_released && (with_notified || !is_notified)).then_some(reservation))
        })?;
        let mut open: Vec<Reservation> = all.into_iter().flatten().collect();
        open.sort_by(|one, other| one.mmsi.cmp(&other.mmsi));
        Ok(open)
    }
}
