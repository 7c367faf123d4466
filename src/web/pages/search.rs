//! Search. Nothing but a listed station that matches may look like a match.

use axum::http::StatusCode;
use maud::{Html, html};

use crate::pages::failure::Answer;
use crate::pages::parts::{alert, in_query, said};
use crate::pages::visit::{Page, Reply};
use crate::register::{Found, FoundStation};
use crate::text::printable;
use crate::web::call::Call;
use crate::{Field, Record, Tables, say};

const PAGE_SIZE: usize = 25;

pub(super) fn question(query: &str, has_focus: bool) -> Html {
    html! {
        form.ask action="/search" role="search" {
            label for="q" { (say!(search_label)) }
            input #q name="q" value=(query) required autofocus[has_focus] spellcheck="false" autocomplete="off" aria-describedby="q-hint";
            button.primary { (say!(menu_search)) }
            p.hint #q-hint { (say!(search_hint)) }
        }
    }
}

pub(super) fn answer(call: &Call) -> Answer<Reply> {
    let query = call.visit.form;
    let page = query.parsed("page")?.unwrap_or(1);
    // The list shows no restricted field, so it asks as a stranger and logs no view.
    let found = query
        .filled("q")
        .map(|text| call.site.search(text, page, PAGE_SIZE, None));
    let (status, result) = match found {
        None => (StatusCode::OK, html! {}),
        Some(Err(failure)) if failure.status.is_server_error() => return Err(failure),
        Some(Err(failure)) => (failure.status, alert(&failure)),
        Some(Ok(found)) => match &found.stations[..] {
            [only] if page == 1 && is_certain(only, &found) => {
                return Ok(Reply::Redirect(format!("/ships/{}", only.id)));
            }
            _ => (
                StatusCode::OK,
                lists(&found, page, &call.visit.settings.tables),
            ),
        },
    };
    let content =
        html! { (question(query.get("q"), query.filled("q").is_none())) div #result { (result) } };
    Page::new(say!(find_a_ship), "/search", content)
        .with_status(status)
        .into()
}

/// Whether there is nothing else to tell.
fn is_certain(only: &FoundStation, found: &Found) -> bool {
    [Field::MMSI, Field::CALL_SIGN, Field::EPIRB_ID].contains(&only.matched_by)
        && !found.query.contains(['?', '*'])
        && found.former.is_empty()
        && found.similar.is_empty()
        && found.unreadable_lines == 0
}

pub(super) fn name(record: &Record) -> String {
    match record.trimmed(Field::NAME) {
        "" => say!(no_name).into(),
        name => printable(name).into(),
    }
}

/// The flag and what the ship is called by.
pub(super) fn identities(record: &Record, tables: &Tables) -> Html {
    let flag = record.trimmed(Field::ADMINISTRATION);
    html! {
        p.identities {
            @for field in [Field::CALL_SIGN, Field::MMSI].into_iter().filter(|&field| !record.trimmed(field).is_empty()) {
                span { small { (said(&field.words())) } " " b { (printable(record.trimmed(field))) } } " "
            }
            span { (printable(&tables.find(flag).map_or_else(|| flag.into(), |id| tables.describe(id).to_string()))) }
        }
    }
}

fn kind_and_size(record: &Record, tables: &Tables) -> Html {
    let classes = [Field::GENERAL_CLASS, Field::INDIVIDUAL_CLASS]
        .into_iter()
        .flat_map(|field| {
            let meanings = field.meanings(record.trimmed(field), tables);
            if meanings.is_empty() {
                vec![record.trimmed(field).into()]
            } else {
                meanings
            }
        });
    let tonnage = Some(record.trimmed(Field::TONNAGE))
        .filter(|value| !value.is_empty())
        .map(|value| format!("{} {value}", Field::TONNAGE.words()));
    let facts: Vec<String> = classes
        .chain(tonnage)
        .filter(|fact| !fact.is_empty())
        .collect();
    html! { @if !facts.is_empty() { p { (printable(&facts.join(" · "))) } } }
}

fn card(station: &FoundStation, remark: Html, tables: &Tables) -> Html {
    html! { li { a href={ "/ships/" (station.id) } { (name(&station.fields)) } (identities(&station.fields, tables)) (kind_and_size(&station.fields, tables)) p.hint { (remark) } } }
}

fn lists(found: &Found, page: usize, tables: &Tables) -> Html {
    let link = |page: usize| format!("/search?q={}&page={page}", in_query(&found.query));
    html! {
        @if let Some(warning) = found.on_unreadable_lines() { p.finding.doubtful { (said(&warning)) } }
        @if found.stations.is_empty() {
            p.verdict.doubtful { (say!(no_station_matches)) }
            @if let Some(advice) = found.whom_to_ask() { p #whom { (said(&advice)) } }
        } @else {
            p.verdict.plain role="status" { (said(&found.verdict())) }
            @if let Some(narrowed) = &found.narrowed { p.remark { (said(narrowed)) } }
            ul.ships.good #stations {
                @for station in &found.stations {
                    @let field = station.matched_by;
                    (card(station, html! { (say!(matched_by, field = field.words(), value = printable(station.fields.trimmed(field)))) }, tables))
                }
            }
            p.actions {
                @if page > 1 { a href=(link(page - 1)) { (say!(previous_page)) } }
                @if found.has_more { a href=(link(page + 1)) { (say!(next_page)) } }
            }
        }
        @if !found.former.is_empty() {
            h2 { (say!(former_heading)) }
            ul.ships.unmatched #former {
                @for former in &found.former {
                    (card(&former.station, html! { b { (said(&former.reason)) } }, tables))
                }
            }
        }
        @if !found.near.is_empty() || !found.similar.is_empty() {
            h2 { @if found.stations.is_empty() { (say!(near_heading)) } @else { (crate::message::translated("No match, but similar")) } }
            ul.ships.unmatched #near {
                @for near in found.near.iter().chain(&found.similar) { (card(&near.station, html! { b { (said(&near.reason)) } }, tables)) } }
        }
    }
}
