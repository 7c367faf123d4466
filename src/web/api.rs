//! The JSON interface. Its answers are those of the commands.

use std::sync::Arc;

use axum::Extension;
use axum::extract::{RawQuery, Request, State};
use axum::http::StatusCode;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, get, post};

use super::call::{Work, page};
use super::headers::header;
use super::site::{Shared, Site};
use super::upload::discard;
use super::visitor::Visitor;
use crate::input::limits::Quota;
use crate::pages::bounded::{Bounded, LARGEST_ANSWER};
use crate::pages::failure::{Answer, Failure};
use crate::pages::parameters::{Parameters, plain_name};
use crate::{Checker, FindingStream, Format, Input, Report, Settings, say};

const OPENAPI: &str = include_str!("assets/openapi.json");
const PAGE_SIZE: usize = 20;
/// A submission's findings are held until its verdict is known. All are counted.
const KEPT_PER_RULE: u64 = 100_000;
pub(super) const SUBMISSION_PARAMETERS: [&str; 10] = [
    "fix",
    "name",
    "encoding",
    "sheet",
    "flag_codes",
    "map",
    "set",
    "partial",
    "dry_run",
    "language",
];

pub(super) fn routes() -> Vec<(&'static str, MethodRouter<Arc<Site>>)> {
    let mut routes = vec![
        ("/api/check", post(check)),
        ("/api/identify", get(identify)),
        ("/api/stations", get(stations)),
        ("/api/submissions", post(submissions)),
        (
            "/api/submissions/{id}",
            page(Work::Report, |call| {
                call.json(&call.kept_receipt(call.id)?.report)
            }),
        ),
        (
            "/api/stats",
            page(Work::Report, |call| call.json(&call.statistics()?)),
        ),
        (
            "/api/openapi.json",
            get(async || json(StatusCode::OK, OPENAPI)),
        ),
        ("/healthz", get(health)),
    ];
    routes.extend(super::numbers_api::routes());
    routes
}

fn json(status: StatusCode, body: impl Into<axum::body::Body>) -> Response {
    (status, [(CONTENT_TYPE, "application/json")], body.into()).into_response()
}

fn report(status: StatusCode, report: &impl Report) -> Answer<Response> {
    let mut body = Bounded::new(LARGEST_ANSWER);
    report.write(Format::Json, &mut body)?;
    Ok(json(status, body.bytes))
}

pub(super) fn failure(failure: &Failure) -> Response {
    json(
        failure.status,
        serde_json::json!({ "error": failure.message.to_string() }).to_string(),
    )
}

fn input<'a>(bytes: &'a [u8], query: &Parameters, settings: &Settings) -> Answer<Input<'a>> {
    let name = plain_name(query.filled("name").unwrap_or("upload"));
    Ok(Input::new(&name, bytes).with_options(query.read_options(&settings.layout)?))
}

fn required_query(query: &Parameters) -> Answer<&str> {
    query
        .filled("q")
        .ok_or_else(|| Failure::bad_request(say!(add_q_what_look)))
}

async fn health(State(site): Shared, Extension(visitor): Extension<Visitor>) -> Answer<Response> {
    if site.store.is_some() {
        let shared = site.clone();
        let unwell = |_| {
            Failure::new(
                StatusCode::SERVICE_UNAVAILABLE,
                say!(register_cannot_opened),
            )
        };
        site.briefly(visitor.voice, move || {
            shared.store()?.require_health().map_err(unwell)
        })
        .await?;
    }
    Ok(json(StatusCode::OK, r#"{"status":"ok"}"#))
}

async fn check(
    State(site): Shared,
    Extension(visitor): Extension<Visitor>,
    request: Request,
) -> Answer<Response> {
    let query = Parameters::of_query(request.uri().query());
    let upload = site.uploads.receive(request.into_body(), &visitor).await?;
    let mut settings = site.settings_of(&visitor);
    // Nothing is kept of a line but its identities.
    settings.quota = Quota {
        lines: Quota::NONE.lines,
        ..settings.quota
    };
    let mut body = Bounded::new(visitor.largest_answer());
    site.work(&visitor, move || {
        let upload = upload;
        settings.is_strict |= query.is_on("strict")?;
        if let Some(level) = query.parsed("level")? {
            settings = settings.with_level(level);
        }
        if let Some(symbol) = query.filled("administration") {
            settings = settings.with_administration(symbol)?;
        }
        let mut stream = FindingStream::new(Format::Json, &mut body);
        let mut checker = Checker::new(&settings).on_finding(|finding| stream.push(finding));
        checker.check(input(&upload.bytes, &query, &settings)?)?;
        let report = checker.finish();
        stream.finish(&report)?;
        Ok(json(StatusCode::OK, body.bytes))
    })
    .await
}

async fn identify(
    State(site): Shared,
    Extension(visitor): Extension<Visitor>,
    RawQuery(query): RawQuery,
) -> Answer<Response> {
    let query = Parameters::of_query(query.as_deref());
    required_query(&query)?;
    let settings = site.settings();
    let identified = || {
        query
            .all("q")
            .map(|value| settings.identify(value))
            .collect::<Vec<_>>()
    };
    report(StatusCode::OK, &visitor.voice.speak(identified))
}

async fn stations(
    State(site): Shared,
    Extension(visitor): Extension<Visitor>,
    RawQuery(query): RawQuery,
) -> Answer<Response> {
    let query = Parameters::of_query(query.as_deref());
    let page = query.parsed("page")?.unwrap_or(1);
    let size = query.parsed("per_page")?.unwrap_or(PAGE_SIZE);
    let shared = site.clone();
    site.briefly(visitor.voice, move || {
        report(
            StatusCode::OK,
            &shared.search(
                required_query(&query)?,
                page,
                size,
                visitor.account.as_ref(),
            )?,
        )
    })
    .await
}

async fn submissions(
    State(site): Shared,
    Extension(visitor): Extension<Visitor>,
    request: Request,
) -> Answer<Response> {
    let query = Parameters::of_query(request.uri().query());
    let admitted = visitor.submitter().and_then(|account| {
        visitor.require_token(header(request.headers(), "x-csrf-token").unwrap_or_default())?;
        query.require_known(|name| SUBMISSION_PARAMETERS.contains(&name))?;
        Ok(account)
    });
    let account = match admitted {
        Ok(account) => account,
        Err(failure) => {
            discard(request.into_body());
            return Err(failure);
        }
    };
    let upload = site.uploads.receive(request.into_body(), &visitor).await?;
    let shared = site.clone();
    site.work(&visitor, move || {
        let upload = upload;
        let settings = shared
            .settings()
            .with_administration(&account.administration)?;
        let checker = Checker::new(&settings).keep_per_rule(KEPT_PER_RULE);
        let outcome = shared.ingest(
            &account,
            input(&upload.bytes, &query, &settings)?,
            query.terms()?,
            checker,
        )?;
        let is_rejected = outcome.has_errors()
            && !outcome
                .receipt
                .as_ref()
                .is_some_and(|receipt| receipt.applied);
        report(
            if is_rejected {
                StatusCode::UNPROCESSABLE_ENTITY
            } else {
                StatusCode::OK
            },
            &outcome,
        )
    })
    .await
}
