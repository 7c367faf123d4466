//! Recognises a visitor: by a session's cookie for pages, by HTTP Basic for programs.

use std::sync::Arc;
use std::time::Instant;

use axum::http::header::AUTHORIZATION;
use axum::http::{HeaderMap, StatusCode};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use subtle::ConstantTimeEq;

use super::headers::header;
use super::site::Site;
use super::store::locked;
use super::visitor::Visitor;
use crate::pages::failure::{Answer, Failure};
use crate::register::{Account, Role};
use crate::say;

pub(super) async fn authenticate(
    site: &Arc<Site>,
    name: &str,
    password: &str,
    visitor: &Visitor,
) -> Answer<Account> {
    let who = (
        crate::text::shortened(name, 64).to_lowercase(),
        visitor.address,
    );
    let shared = site.clone();
    let [name, password] =
        [name, password].map(|text| crate::text::shortened(text, 1025).into_owned());
    // All of it is inside the job, which runs on even if the client hangs up.
    let job = move || {
        let throttle = &shared.sessions.throttle;
        if let Some(wait) = locked(throttle).wait(&who, Instant::now()) {
            let seconds = wait.as_secs() + 1;
            let failure = Failure::new(
                StatusCode::TOO_MANY_REQUESTS,
                say!(too_many_failed_sign, seconds),
            );
            return Err(Failure {
                retry_after: Some(seconds),
                ..failure
            });
        }
        let account = shared.with_register(|register| register.authenticate(&name, &password))?;
        locked(throttle).note(who, account.is_none(), Instant::now());
        account
            .ok_or_else(|| Failure::new(StatusCode::UNAUTHORIZED, say!(user_name_password_wrong)))
    };
    site.sessions.hashing.run(visitor.voice, job).await
}

fn basic_credentials(value: &str) -> Option<(String, String)> {
    let (_, encoded) = value
        .split_once(' ')
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("basic"))?;
    let decoded = String::from_utf8(STANDARD.decode(encoded.trim()).ok()?).ok()?;
    decoded
        .split_once(':')
        .map(|(name, password)| (name.into(), password.into()))
}

impl Visitor {
    pub async fn recognised(
        self,
        site: &Arc<Site>,
        headers: &HeaderMap,
        is_api: bool,
    ) -> Answer<Self> {
        if let Some(value) = header(headers, AUTHORIZATION).filter(|_| is_api && self.can_sign_in) {
            let (name, password) = basic_credentials(value).ok_or_else(|| {
                Failure::new(StatusCode::UNAUTHORIZED, say!(send_account_http_basic))
            })?;
            return Ok(Self {
                account: Some(authenticate(site, &name, &password, &self).await?),
                is_rationed: false,
                ..self
            });
        }
        let Some(session) = site.sessions.find(headers) else {
            return Ok(self);
        };
        // The operator may have removed the account, or reset its password, from another process.
        let name = session.account.name.clone();
        let shared = site.clone();
        let job = move || shared.with_register(|register| register.account(&name));
        let account = site
            .briefly(self.voice, job)
            .await?
            .filter(|account| *account == session.account);
        Ok(Self {
            session: account.is_some().then_some(session),
            is_rationed: account.is_none(),
            account,
            ..self
        })
    }

    /// A request that rests on a cookie must show the session's token.
    pub fn require_token(&self, token: &str) -> Answer<()> {
        match &self.session {
            Some(session) if !bool::from(session.token.as_bytes().ct_eq(token.as_bytes())) => Err(
                Failure::new(StatusCode::FORBIDDEN, say!(form_out_date_load)),
            ),
            _ => Ok(()),
        }
    }

    /// The account, if it may submit.
    pub fn submitter(&self) -> Answer<Account> {
        match &self.account {
            None => Err(Failure::new(
                StatusCode::UNAUTHORIZED,
                say!(submitting_needs_administration_account),
            )),
            Some(account) if account.role == Role::Administration => Ok(account.clone()),
            Some(_) => Err(Failure::new(
                StatusCode::FORBIDDEN,
                say!(account_is_read_only),
            )),
        }
    }

    /// The account, if it has one of these roles.
    pub fn with_role(&self, roles: &[Role]) -> Answer<&Account> {
        match &self.account {
            None => Err(Failure::new(
                StatusCode::UNAUTHORIZED,
                say!(page_needs_account),
            )),
            Some(account) if roles.contains(&account.role) => Ok(account),
            Some(_) => Err(Failure::new(
                StatusCode::FORBIDDEN,
                say!(page_not_for_account),
            )),
        }
    }
}
