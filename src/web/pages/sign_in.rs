//! Signing in and out.

use axum::Extension;
use axum::extract::{Request, State};
use axum::http::header::SET_COOKIE;
use axum::response::{AppendHeaders, IntoResponse, Redirect, Response};
use maud::{Html, html};

use crate::pages::failure::Answer;
use crate::pages::parameters::Parameters;
use crate::pages::parts::alert;
use crate::pages::visit::{Page, Reply};
use crate::register::Role;
use crate::say;
use crate::web::auth::authenticate;
use crate::web::call::{Call, framed};
use crate::web::site::Shared;
use crate::web::visitor::Visitor;

pub(super) fn blank(call: &Call) -> Answer<Reply> {
    page(call.visit.form, html! {}).into()
}

pub(super) async fn answer(
    State(site): Shared,
    Extension(visitor): Extension<Visitor>,
    request: Request,
) -> Answer<Response> {
    let uri = request.uri().clone();
    let (form, _turn) = site.uploads.form(request, &visitor).await?;
    match authenticate(
        &site,
        form.get("name").trim(),
        form.get("password"),
        &visitor,
    )
    .await
    {
        Ok(account) => {
            let home = match account.role {
                Role::Administration => "/prepare",
                Role::Bureau => "/log",
                _ => "/search",
            };
            // Only a ship's number is taken from the form, so it cannot lead to another site.
            let next = form
                .get("ship")
                .parse::<u64>()
                .map_or(home.into(), |id| format!("/ships/{id}"));
            visitor
                .session
                .iter()
                .for_each(|earlier| _ = site.sessions.end(site.is_https(), earlier));
            Ok((
                [(SET_COOKIE, site.sessions.start(site.is_https(), account)?)],
                Redirect::to(&next),
            )
                .into_response())
        }
        Err(failure) => {
            let again = visitor.voice.speak(|| {
                framed(
                    &page(&form, alert(&failure)).with_status(failure.status),
                    &visitor,
                    &uri,
                )
            });
            Ok((Extension(failure), again).into_response())
        }
    }
}

pub(super) async fn sign_out(
    State(site): Shared,
    Extension(visitor): Extension<Visitor>,
    request: Request,
) -> Answer<Response> {
    visitor.require_token(site.uploads.form(request, &visitor).await?.0.get("token"))?;
    let cookie = AppendHeaders(
        visitor
            .session
            .map(|session| (SET_COOKIE, site.sessions.end(site.is_https(), &session))),
    );
    Ok((cookie, Redirect::to("/search")).into_response())
}

fn page(form: &Parameters, result: Html) -> Page {
    let content = html! {
        (result)
        form.narrow method="post" action="/sign-in" {
            input type="hidden" name="ship" value=(form.get("ship"));
            label {
                (say!(user_name_label))
                input name="name" value=(form.get("name")) required autofocus autocomplete="username" autocapitalize="none";
            }
            label { (say!(password_label)) input type="password" name="password" required autocomplete="current-password"; }
            button.primary { (say!(sign_in)) }
        }
        p.hint { (say!(accounts_hint)) }
    };
    Page::new(say!(sign_in), "/sign-in", content)
}
