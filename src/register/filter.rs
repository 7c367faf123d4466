//! Narrows the log and the views, over all their rows.

use chrono::NaiveDate;
use hashbrown::HashSet;

use super::file::Register;
use super::log::{Entry, Log, Outcome, PARTLY_APPLIED};
use super::views::Views;
use crate::edition::keys::{comparable, key_text, key_texts_on_line};
use crate::error::{Result, refuse};
use crate::record::Field;
use crate::rules::Settings;
use crate::text::quoted;

/// Which rows of the log or of the views are wanted. By default, all.
#[derive(Debug, Clone, Default)]
pub struct LogFilter {
    sender: Option<String>,
    ship: Option<String>,
    outcome: Option<String>,
    from: Option<NaiveDate>,
    until: Option<NaiveDate>,
}

impl LogFilter {
    /// Only those of this administration, or of the account with this name.
    #[must_use]
    pub fn sender(self, sender: &str) -> Self {
        Self {
            sender: Some(sender.trim().into()),
            ..self
        }
    }

    /// Only those about the ship with this identity or whole name.
    #[must_use]
    pub fn ship(self, ship: &str) -> Self {
        Self {
            ship: Some(ship.into()),
            ..self
        }
    }

    /// Only the entries with this [`Outcome`], or those that are `partly-applied`.
    pub fn outcome(self, outcome: &str) -> Result<Self> {
        if Outcome::named(outcome).is_none() && outcome != PARTLY_APPLIED {
            refuse!(no_such_outcome, outcome = quoted(outcome));
        }
        Ok(Self {
            outcome: Some(outcome.to_ascii_lowercase()),
            ..self
        })
    }

    /// Only those from this day on.
    #[must_use]
    pub fn from(self, day: NaiveDate) -> Self {
        Self {
            from: Some(day),
            ..self
        }
    }

    /// Only those up to and including this day.
    #[must_use]
    pub fn until(self, day: NaiveDate) -> Self {
        Self {
            until: Some(day),
            ..self
        }
    }

    fn admits(&self, day: NaiveDate, senders: [Option<&str>; 2]) -> bool {
        self.from.is_none_or(|from| from <= day)
            && self.until.is_none_or(|until| day <= until)
            && self.sender.as_ref().is_none_or(|wanted| {
                senders
                    .iter()
                    .flatten()
                    .any(|sender| sender.eq_ignore_ascii_case(wanted))
            })
    }
}

impl Register {
    /// The entries that pass `filter`. An entry is about a ship if it changed it or rejected a record of it.
    pub fn log_where(&self, filter: &LogFilter, settings: &Settings) -> Result<Log> {
        let _view = self.reading()?;
        let mut log = self.log()?;
        let has_outcome = |entry: &Entry| {
            filter
                .outcome
                .as_ref()
                .is_none_or(|wanted| *wanted == entry.outcome || wanted == entry.result())
        };
        log.entries.retain(|entry| {
            has_outcome(entry)
                && filter.admits(
                    entry.date,
                    [entry.sender.as_deref(), entry.account.as_deref()],
                )
        });
        let Some(ship) = &filter.ship else {
            return Ok(log);
        };
        let (ships, keys) = self.ships_called(ship, settings)?;
        let mut about = HashSet::new();
        for ship in ships {
            about.extend(
                self.versions_of(ship)?
                    .iter()
                    .flat_map(|version| version.until.into_iter().chain([version.since])),
            );
        }
        for undone in self.undone("", [])? {
            let is_it = [Field::MMSI, Field::CALL_SIGN, Field::NAME]
                .iter()
                .any(|&field| keys.contains(&*key_text(&undone.record, field)));
            about.extend(is_it.then_some(undone.entry));
        }
        for entry in log.entries.iter().filter(|entry| entry.rejected > 0) {
            let lines = self
                .kept_receipt(entry.id)?
                .map(|kept| kept.rejected)
                .unwrap_or_default();
            // A search must not confirm a contact, so it looks only at the first cells.
            let names_ship = |text: &str| {
                key_texts_on_line(&text.split(';').take(9).collect::<Vec<_>>().join(";"))
                    .any(|key| keys.contains(&*key))
            };
            about.extend(
                lines
                    .iter()
                    .any(|line| names_ship(&line.text))
                    .then_some(entry.id),
            );
        }
        log.entries.retain(|entry| {
            about.contains(&entry.id) || entry.undoes.is_some_and(|undone| about.contains(&undone))
        });
        Ok(log)
    }

    /// The views that pass `filter`. The sender is the account, or its administration.
    pub fn views_where(&self, filter: &LogFilter, settings: &Settings) -> Result<Views> {
        let mut log = self.views()?;
        let accounts = self.accounts()?;
        let administration = |name: &str| {
            accounts
                .iter()
                .find(|account| account.name == name)
                .map(|account| account.administration.as_str())
        };
        log.views.retain(|view| {
            filter.admits(
                view.time.date_naive(),
                [Some(&view.account), administration(&view.account)],
            )
        });
        if let Some(ship) = &filter.ship {
            let (ships, _) = self.ships_called(ship, settings)?;
            let wanted = comparable(Field::NAME, ship);
            log.views.retain(|view| {
                ships.contains(&view.ship_id)
                    || view
                        .ship
                        .split(['(', ','])
                        .any(|part| comparable(Field::NAME, part) == wanted)
            });
        }
        Ok(log)
    }
}
