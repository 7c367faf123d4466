//! Carries a request to a page, and its reply back.

use std::sync::Arc;

use axum::Extension;
use axum::extract::{Request, State};
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::http::{Method, Uri};
use axum::response::{Html, IntoResponse, Redirect, Response};
use axum::routing::{MethodFilter, MethodRouter, on};
use maud::html;

use super::headers::header;
use super::site::{Shared, Site, today};
use super::visitor::Visitor;
use super::workers::blocking;
use crate::pages::bounded::Bounded;
use crate::pages::failure::Answer;
use crate::pages::frame::Frame;
use crate::pages::parameters::Parameters;
use crate::pages::visit::{Desk, Page, Reply, Visit};
use crate::register::{Account, Role};
use crate::{
    CheckReport, Checker, Format, Input, Preparation, Prepared, Report, Settings, Terms, say,
};

/// A visit, with what only a server knows.
pub(super) struct Call<'a> {
    pub site: &'a Site,
    pub visitor: &'a Visitor,
    pub visit: &'a Visit<'a>,
    /// The number at the end of the path, or 0.
    pub id: i64,
}

/// What a page costs, and so where it runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Work {
    Form,
    Query,
    Report,
    /// A quick change, and so only by POST.
    Change,
}

impl Call<'_> {
    pub fn json(&self, report: &impl Report) -> Answer<Reply> {
        let mut out = Bounded::new(self.visit.largest_download);
        report.write(Format::Json, &mut out)?;
        Ok(Reply::Json(out.bytes))
    }
}

struct AccountDesk<'a> {
    site: &'a Site,
    visitor: &'a Visitor,
    account: &'a Account,
    form: &'a Parameters,
}

impl Desk for AccountDesk<'_> {
    fn administration(&self) -> Option<&str> {
        (self.account.role == Role::Administration).then_some(&self.account.administration)
    }

    fn token(&self) -> &str {
        self.visitor
            .session
            .as_ref()
            .map_or("", |session| &session.token)
    }

    fn prepare(
        &self,
        export: Input,
        settings: &Settings,
        preparation: &Preparation,
    ) -> Answer<Prepared> {
        self.site
            .with_register(|register| register.prepare(export, today(), settings, preparation))
    }

    fn ingest(&self, submission: Input, terms: Terms, checker: Checker) -> Answer<CheckReport> {
        if !terms.is_dry_run {
            self.visitor.submitter()?;
            self.visitor.require_token(self.form.get("token"))?;
        }
        self.site.ingest(self.account, submission, terms, checker)
    }

    fn log_own_view(&self) -> Answer<()> {
        let stations = say!(own_stations_viewed, symbol = self.account.administration);
        self.site.log_views(
            Some(self.account),
            &[(0, stations.words(crate::Voice::COMMAND))],
        )
    }
}

/// From a ship's page, it leads back there.
pub(super) fn sign_in_address(uri: &Uri) -> String {
    let ship = uri
        .path()
        .strip_prefix("/ships/")
        .and_then(|id| id.parse::<u64>().ok());
    ship.map_or("/sign-in".into(), |id| format!("/sign-in?ship={id}"))
}

pub(super) fn framed(page: &Page, visitor: &Visitor, uri: &Uri) -> Response {
    let mut further_links =
        Vec::from_iter(visitor.can_sign_in.then(|| ("/search", say!(menu_search))));
    match visitor.account.as_ref().map(|account| account.role) {
        Some(Role::Administration) => further_links.extend([
            ("/submit", say!(submit_button)),
            ("/log", say!(menu_receipts)),
            ("/numbers", say!(menu_numbers)),
            ("/stats", crate::message::term("Statistics")),
        ]),
        Some(Role::Bureau) => further_links.extend([
            ("/log", say!(menu_log)),
            ("/changes", say!(menu_changes)),
            ("/numbers", say!(menu_numbers)),
            ("/stats", crate::message::term("Statistics")),
            ("/views", say!(menu_views)),
        ]),
        _ => {}
    }
    let frame = Frame {
        address: if uri.path() == "/sign-out" {
            "/".into()
        } else {
            uri.path_and_query()
                .map(ToString::to_string)
                .unwrap_or_default()
        },
        further_links,
        head: html! {
            link rel="icon" href="/assets/icon.svg";
            link rel="stylesheet" href="/assets/report.css";
            link rel="stylesheet" href="/assets/site.css";
            script defer src="/assets/report.js" {}
            script defer src="/assets/site.js" {}
        },
        account: html! {
            @if let (Some(account), Some(session)) = (&visitor.account, &visitor.session) {
                form.account method="post" action="/sign-out" data-forgets {
                    input type="hidden" name="token" value=(session.token);
                    (account.name) " " button { (say!(sign_out)) }
                }
            } @else if visitor.can_sign_in {
                a.account href=(sign_in_address(uri)) { (say!(sign_in)) }
            }
        },
        footer: html! { a href="/api/openapi.json" { (say!(json_interface)) } },
    };
    (page.status, Html(frame.around(page))).into_response()
}

pub(super) fn page(
    work: Work,
    handler: impl Fn(&Call) -> Answer<Reply> + Clone + Send + Sync + 'static,
) -> MethodRouter<Arc<Site>> {
    let methods = match work {
        Work::Form | Work::Report => MethodFilter::GET.or(MethodFilter::POST),
        Work::Query => MethodFilter::GET,
        Work::Change => MethodFilter::POST,
    };
    on(
        methods,
        move |State(site): Shared, Extension(visitor): Extension<Visitor>, request: Request| {
            answer(site, visitor, request, work, handler)
        },
    )
}

async fn answer(
    site: Arc<Site>,
    visitor: Visitor,
    request: Request,
    work: Work,
    handler: impl Fn(&Call) -> Answer<Reply> + Send + 'static,
) -> Answer<Response> {
    let uri = request.uri().clone();
    let is_sent = request.method() == Method::POST;
    let mut query = Parameters::of_query(uri.query());
    let (form, turn) = if is_sent {
        let token =
            header(request.headers(), "x-csrf-token").map(|token| ("token".into(), token.into()));
        query.values.extend(token);
        let (mut form, turn) = site.uploads.form(request, &visitor).await?;
        query.values.retain(|(name, _)| name != "language");
        form.values.append(&mut query.values);
        (form, Some(turn))
    } else {
        (query, None)
    };
    // Typing in a form must not wait for another's file.
    let is_light = form.files.is_empty()
        && form
            .values
            .iter()
            .map(|(_, value)| value.len())
            .sum::<usize>()
            < 4096;
    let job = {
        let site = site.clone();
        let visitor = visitor.clone();
        move || {
            let _turn = turn;
            let desk = visitor.account.as_ref().map(|account| AccountDesk {
                site: &site,
                visitor: &visitor,
                account,
                form: &form,
            });
            let visit = Visit {
                settings: site.settings_of(&visitor),
                form: &form,
                is_sent,
                has_register: visitor.can_sign_in,
                today: today(),
                largest_download: visitor.largest_answer(),
                desk: desk.as_ref().map(|desk| desk as &dyn Desk),
            };
            let id = uri
                .path()
                .rsplit('/')
                .next()
                .and_then(|id| id.parse().ok())
                .unwrap_or(0);
            Ok(
                match handler(&Call {
                    site: &site,
                    visitor: &visitor,
                    visit: &visit,
                    id,
                })? {
                    Reply::Page(page) => framed(&page, &visitor, &uri),
                    Reply::Json(bytes) => {
                        ([(CONTENT_TYPE, "application/json")], bytes).into_response()
                    }
                    Reply::Redirect(path) => Redirect::to(&path).into_response(),
                    Reply::File(name, bytes) => {
                        let headers = [
                            (CONTENT_TYPE, "application/octet-stream".to_owned()),
                            (
                                CONTENT_DISPOSITION,
                                format!("attachment; filename=\"{name}\""),
                            ),
                        ];
                        (headers, bytes).into_response()
                    }
                },
            )
        }
    };
    match work {
        Work::Report if visitor.account.is_some() => site.for_reports.run(visitor.voice, job).await,
        Work::Query | Work::Report | Work::Change => site.briefly(visitor.voice, job).await,
        Work::Form if is_light => blocking(visitor.voice, job).await,
        Work::Form => site.work(&visitor, job).await,
    }
}
