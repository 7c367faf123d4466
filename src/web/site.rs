//! What every request shares.

use std::net::SocketAddr;
use std::sync::Arc;

use axum::http::Uri;

use super::journal::Journal;
use super::sessions::Sessions;
use super::store::Store;
use super::upload::Gate;
use super::visitor::Visitor;
use super::workers::{Workers, blocking};
use crate::Settings;
use crate::input::limits::Quota;
use crate::pages::bounded::LARGEST_ANSWER;
use crate::pages::failure::Answer;

/// With one job at a time and the limits on uploads, these bound the memory that strangers can use.
const STRANGERS_QUOTA: Quota = Quota {
    lines: 250_000,
    bytes: 192 << 20,
    remarks: 250_000,
};
const STRANGERS_ANSWER: usize = 128 << 20;

pub(super) struct Site {
    /// As the server was started.
    pub given: Settings,
    pub address: SocketAddr,
    pub public_url: Option<Uri>,
    /// False on a user's own computer, where there are no strangers.
    pub serves_others: bool,
    pub uploads: Gate,
    pub store: Option<Store>,
    pub sessions: Sessions,
    pub journal: Journal,
    pub for_strangers: Workers,
    /// For reports on the whole register, which would otherwise hold up searches.
    pub for_reports: Workers,
}

pub(super) type Shared = axum::extract::State<Arc<Site>>;

pub(super) fn today() -> chrono::NaiveDate {
    chrono::Local::now().date_naive()
}

impl Visitor {
    pub fn largest_answer(&self) -> usize {
        if self.is_rationed {
            STRANGERS_ANSWER
        } else {
            LARGEST_ANSWER
        }
    }
}

impl Site {
    pub fn is_https(&self) -> bool {
        self.public_url
            .as_ref()
            .is_some_and(|url| url.scheme_str() == Some("https"))
    }

    /// With the layout and the tables that the register has now.
    pub fn settings(&self) -> Settings {
        let adopted = self.store.as_ref().and_then(|store| {
            store
                .with_register(|register| register.adopt(&self.given))
                .ok()
        });
        adopted.unwrap_or_else(|| self.given.clone())
    }

    pub fn settings_of(&self, visitor: &Visitor) -> Settings {
        Settings {
            quota: if visitor.is_rationed {
                STRANGERS_QUOTA
            } else {
                Quota::NONE
            },
            ..self.settings()
        }
    }

    /// Runs a job on what a visitor has sent.
    pub async fn work<T: Send + 'static>(
        &self,
        visitor: &Visitor,
        job: impl FnOnce() -> Answer<T> + Send + 'static,
    ) -> Answer<T> {
        if visitor.is_rationed {
            self.for_strangers.run(visitor.voice, job).await
        } else {
            blocking(visitor.voice, job).await
        }
    }
}
