//! The address of each page.

use std::sync::Arc;

use axum::http::header::{CACHE_CONTROL, CONTENT_TYPE};
use axum::routing::{MethodRouter, get, post};

use super::{bureau, log, numbers, receipt, search, ship, sign_in, submit};
use crate::pages::frame;
use crate::pages::routes::PAGES;
use crate::report::html;
use crate::web::call::{Work, page};
use crate::web::site::Site;

pub(crate) fn page_routes() -> Vec<(&'static str, MethodRouter<Arc<Site>>)> {
    let asset = |kind: &'static str, text: &'static str| {
        get(async move || ([(CONTENT_TYPE, kind), (CACHE_CONTROL, "max-age=300")], text))
    };
    let mut routes = vec![
        ("/search", page(Work::Query, search::answer)),
        ("/ships/{id}", page(Work::Query, ship::answer)),
        ("/submit", page(Work::Form, submit::answer)),
        ("/log", page(Work::Query, log::entries)),
        ("/log/{id}", page(Work::Report, receipt::answer)),
        ("/views", page(Work::Report, log::views)),
        ("/stats", page(Work::Report, bureau::statistics)),
        ("/changes", page(Work::Report, bureau::changes)),
        ("/numbers", page(Work::Report, numbers::answer)),
        ("/stations", page(Work::Report, bureau::stations)),
        (
            "/sign-in",
            page(Work::Query, sign_in::blank).post(sign_in::answer),
        ),
        ("/sign-out", post(sign_in::sign_out)),
        (
            "/assets/report.css",
            asset("text/css; charset=utf-8", html::STYLE),
        ),
        (
            "/assets/site.css",
            asset("text/css; charset=utf-8", frame::STYLE),
        ),
        (
            "/assets/report.js",
            asset("text/javascript; charset=utf-8", html::SCRIPT),
        ),
        (
            "/assets/site.js",
            asset("text/javascript; charset=utf-8", frame::SCRIPT),
        ),
        (
            "/assets/icon.svg",
            asset("image/svg+xml", include_str!("../../pages/assets/icon.svg")),
        ),
    ];
    routes.extend(
        PAGES.map(|(path, handler)| (path, page(Work::Form, move |call| handler(call.visit)))),
    );
    routes
}
