//! What the server asks of the register. Restricted fields leave it only after the view is logged.

use axum::http::StatusCode;

use super::site::{Site, today};
use super::store::{Store, locked};
use super::workers::blocking;
use crate::pages::failure::{Answer, Failure};
use crate::register::{Account, Found, Register, ShipHistory, Submission};
use crate::{CheckReport, Checker, Input, Result, Settings, Terms, Voice, say};

const LARGEST_PAGE: usize = 100;

/// Deeper pages cost more and serve only to copy the list.
const DEEPEST_MATCH: usize = 10_000;

impl Site {
    pub fn store(&self) -> Answer<&Store> {
        self.store
            .as_ref()
            .ok_or_else(|| Failure::new(StatusCode::NOT_FOUND, say!(server_runs_without_register)))
    }

    /// It blocks, like all that follow but [`Site::briefly`].
    pub fn with_register<T>(&self, job: impl FnOnce(&Register) -> Result<T>) -> Answer<T> {
        Ok(self.store()?.with_register(job)?)
    }

    /// Runs a short query, a few at once.
    pub async fn briefly<T: Send + 'static>(
        &self,
        voice: Voice,
        job: impl FnOnce() -> Answer<T> + Send + 'static,
    ) -> Answer<T> {
        let turn = self.store()?.readers.clone().acquire_owned().await;
        blocking(voice, move || {
            let _turn = turn;
            job()
        })
        .await
    }

    fn settings_for(&self, viewer: Option<&Account>) -> Settings {
        self.settings().with_restricted(viewer.is_some())
    }

    pub fn log_views(&self, viewer: Option<&Account>, ships: &[(i64, String)]) -> Answer<()> {
        match viewer {
            Some(account) if !ships.is_empty() => Ok(locked(&self.store()?.views).record(
                chrono::Utc::now(),
                &account.name,
                ships,
            )?),
            _ => Ok(()),
        }
    }

    /// `page` counts from 1. With a `viewer`, the records are whole.
    pub fn search(
        &self,
        query: &str,
        page: usize,
        size: usize,
        viewer: Option<&Account>,
    ) -> Answer<Found> {
        if !(1..=LARGEST_PAGE).contains(&size) || !(1..=DEEPEST_MATCH / size).contains(&page) {
            return Err(Failure::bad_request(say!(page_out_of_range)));
        }
        let settings = self.settings_for(viewer);
        let found = self.with_register(|register| {
            register.find(query, (page - 1) * size..page * size, &settings)
        })?;
        let former = found.former.iter().map(|former| &former.station);
        let shown = found.stations.iter().chain(former).chain(
            found
                .near
                .iter()
                .chain(&found.similar)
                .map(|near| &near.station),
        );
        self.log_views(
            viewer,
            &shown
                .map(|station| (station.id, station.ship.to_string()))
                .collect::<Vec<_>>(),
        )?;
        Ok(found)
    }

    pub fn ship(&self, id: i64, viewer: Option<&Account>) -> Answer<Option<ShipHistory>> {
        let settings = self.settings_for(viewer);
        let ship = self.with_register(|register| register.ship(id, &settings))?;
        self.log_views(
            viewer,
            ship.as_ref()
                .map(|ship| (ship.id, ship.ship.to_string()))
                .as_slice(),
        )?;
        Ok(ship)
    }

    /// Ingests a file in an account's name, dated today.
    pub fn ingest(
        &self,
        account: &Account,
        input: Input,
        terms: Terms,
        checker: Checker,
    ) -> Answer<CheckReport> {
        let submission = Submission::read(input, today())?
            .with_terms(terms)
            .with_account(&account.name);
        Ok(self
            .with_register(|register| register.ingest(submission, checker))?
            .report)
    }
}
