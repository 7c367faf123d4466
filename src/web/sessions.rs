//! The sessions of those who have signed in.

use std::collections::HashMap;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use axum::http::{HeaderMap, StatusCode};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::headers::cookie_value;
use super::store::locked;
use super::throttle::Throttle;
use super::workers::Workers;
use crate::pages::failure::{Answer, Failure};
use crate::register::Account;
use crate::say;

pub(super) const COOKIE_NAME: &str = "listv_session";

/// A watch at a rescue centre.
pub(super) const SESSION_TIME: Duration = Duration::from_secs(12 * 3600);

#[derive(Clone)]
pub(super) struct Session {
    id: String,
    pub(super) account: Account,
    /// Stands in each of the session's forms, where another site cannot read it.
    pub token: String,
    start: Instant,
}

pub(super) struct Sessions {
    open: Mutex<HashMap<String, Session>>,
    pub(super) throttle: Mutex<Throttle>,
    /// A hash takes 19 MiB and a core, so only a few run at once.
    pub(super) hashing: Workers,
}

pub(super) fn secret() -> Answer<String> {
    let mut bytes = [0; 32];
    getrandom::fill(&mut bytes).map_err(|_| {
        Failure::new(
            StatusCode::INTERNAL_SERVER_ERROR,
            say!(system_gives_no_random),
        )
    })?;
    Ok(URL_SAFE_NO_PAD.encode(bytes))
}

pub(super) fn cookie(is_https: bool, value: &str, lifetime: Duration) -> String {
    let secure = if is_https { "; Secure" } else { "" };
    format!(
        "{COOKIE_NAME}={value}; Path=/; Max-Age={}; HttpOnly; SameSite=Strict{secure}",
        lifetime.as_secs()
    )
}

impl Sessions {
    pub fn new() -> Self {
        Self {
            open: Mutex::default(),
            throttle: Mutex::default(),
            hashing: Workers::new(2),
        }
    }

    /// Returns the cookie to set.
    pub fn start(&self, is_https: bool, account: Account) -> Answer<String> {
        let session = Session {
            id: secret()?,
            account,
            token: secret()?,
            start: Instant::now(),
        };
        let mut open = locked(&self.open);
        // The cookie outlives its session, so that a page can say that the sign-in has run out.
        let cookie = cookie(is_https, &session.id, 2 * SESSION_TIME);
        open.retain(|_, session| session.start.elapsed() < SESSION_TIME);
        open.insert(session.id.clone(), session);
        Ok(cookie)
    }

    /// Returns the cookie that clears the browser's.
    pub fn end(&self, is_https: bool, session: &Session) -> String {
        locked(&self.open).remove(&session.id);
        cookie(is_https, "", Duration::ZERO)
    }

    pub(super) fn has_cookie(headers: &HeaderMap) -> bool {
        cookie_value(headers, COOKIE_NAME).is_some_and(|id| !id.is_empty())
    }

    pub(super) fn find(&self, headers: &HeaderMap) -> Option<Session> {
        let id = cookie_value(headers, COOKIE_NAME)?;
        locked(&self.open)
            .get(id)
            .filter(|session| session.start.elapsed() < SESSION_TIME)
            .cloned()
    }
}
