//! The JSON interface to the numbers. A POST takes the parameters as a form, with the files `taken` and `heard`.

use std::sync::Arc;

use axum::routing::MethodRouter;

use super::call::{Call, Work, page};
use super::site::Site;
use crate::pages::failure::{Answer, Failure};
use crate::pages::numbers::Asked;
use crate::pages::visit::Reply;
use crate::say;
use crate::text::quoted;

const SHARED: [&str; 7] = [
    "administration",
    "mid",
    "kind",
    "trailing_zeros",
    "heard_on",
    "language",
    "token",
];

pub(super) fn routes() -> Vec<(&'static str, MethodRouter<Arc<Site>>)> {
    vec![
        ("/api/numbers", page(Work::Report, numbers)),
        ("/api/reuse", page(Work::Report, reuse)),
        ("/api/capacity", page(Work::Report, capacity)),
        ("/api/reservations", page(Work::Report, reservations)),
        ("/api/releases", page(Work::Change, release)),
    ]
}

/// A misspelt `taken` would make its numbers look free.
fn asked<'a>(call: &'a Call, own: &[&str]) -> Answer<Asked<'a>> {
    let asked = call.asked()?;
    let form = call.visit.form;
    form.require_known(|name| SHARED.contains(&name) || own.contains(&name))?;
    match form
        .files
        .iter()
        .find(|file| !["taken", "heard"].contains(&file.control.as_str()))
    {
        Some(file) => Err(Failure::bad_request(say!(
            unknown_parameter,
            name = quoted(&file.control)
        ))),
        None => Ok(asked),
    }
}

fn numbers(call: &Call) -> Answer<Reply> {
    let asked = asked(call, &["mmsi", "as_of"])?;
    call.require_own(&asked.numbers()?)?;
    call.json(&call.history(&asked)?.answers(asked.numbers()?)?)
}

fn reuse(call: &Call) -> Answer<Reply> {
    let asked = asked(call, &["status", "since", "as_of"])?;
    call.json(&call.history(&asked)?.reuse(&asked.selection)?)
}

fn capacity(call: &Call) -> Answer<Reply> {
    let asked = asked(call, &["from", "next", "as_of"])?;
    call.json(
        &call
            .history(&asked)?
            .capacity(&asked.selection, asked.next(0)?)?,
    )
}

fn reservations(call: &Call) -> Answer<Reply> {
    if !call.visit.is_sent {
        return call.json(&call.reservations()?);
    }
    let asked = asked(call, &["mmsi", "from", "count", "for"])?;
    call.json(&call.reserve(&asked)?)
}

fn release(call: &Call) -> Answer<Reply> {
    call.json(&call.release(&call.visit.form.all("mmsi").collect::<Vec<_>>().join(","))?)
}
