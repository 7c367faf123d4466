//! The log and the views, narrowed over all their rows and shown a page at a time.

use maud::{Html, html};

use crate::message::{term, translated};
use crate::pages::failure::Answer;
use crate::pages::parameters::Parameters;
use crate::pages::parts::{date_field, download_button, in_query, said};
use crate::pages::visit::{Page, Reply};
use crate::register::{Account, Entry, LogFilter, Role};
use crate::report::document::blank;
use crate::say;
use crate::text::{grouped, printable};
use crate::web::call::Call;

const PAGE_SIZE: usize = 100;
const FILTERS: [&str; 5] = ["sender", "ship", "outcome", "since", "until"];
pub(in crate::web) const OFFICES: [Role; 2] = [Role::Bureau, Role::Administration];

pub(super) fn may_see(account: &Account, entry: &Entry) -> bool {
    account.role == Role::Bureau || entry.sender.as_ref() == Some(&account.administration)
}

pub(super) fn counts(entry: &Entry) -> [(&'static str, u64); 4] {
    [
        ("Added", entry.added),
        ("Modified", entry.modified),
        ("Suppressed", entry.suppressed),
        ("Rejected", entry.rejected),
    ]
    .map(|(label, count)| (label, count as u64))
}

fn filter(form: &Parameters) -> Answer<LogFilter> {
    let mut filter = form
        .filled("sender")
        .into_iter()
        .fold(LogFilter::default(), LogFilter::sender);
    filter = form
        .filled("ship")
        .into_iter()
        .fold(filter, LogFilter::ship);
    filter = form
        .date("since")?
        .into_iter()
        .fold(filter, LogFilter::from);
    filter = form
        .date("until")?
        .into_iter()
        .fold(filter, LogFilter::until);
    Ok(form
        .filled("outcome")
        .into_iter()
        .try_fold(filter, LogFilter::outcome)?)
}

/// The filters, how many rows pass them, and `table` with a link to the rows after it.
fn narrowed(
    path: &str,
    form: &Parameters,
    count: usize,
    table: Html,
    next: Option<String>,
) -> Html {
    let kept: String = FILTERS
        .iter()
        .filter_map(|name| Some(format!("&{name}={}", in_query(form.filled(name)?))))
        .collect();
    html! {
        form action=(path) {
            div.grid {
                label { (say!(sender_label)) input name="sender" value=(form.get("sender")); }
                label { (say!(ship_filter_label)) input name="ship" value=(form.get("ship")); }
                @if path == "/log" {
                    label {
                        (translated("Outcome"))
                        select name="outcome" {
                            option value="" { (say!(all_choices)) }
                            @for outcome in ["applied", "partly-applied", "rejected", "unreadable", "undone", "published"] {
                                option value=(outcome) selected[form.get("outcome") == outcome] { (translated(outcome)) }
                            }
                        }
                    }
                }
                (date_field(form, "since", term("From")))
                (date_field(form, "until", term("Until")))
            }
            p.actions { button.primary { (say!(show_button)) } (download_button("xlsx", say!(download_workbook))) }
        }
        p.verdict.plain role="status" { (say!(rows_found, count)) }
        @if count > 0 { div.scroll tabindex="0" { (table) } }
        @if let Some(next) = next { p { a href={ (path) "?" (next) (kept) } { (say!(next_page)) } } }
    }
}

pub(super) fn entries(call: &Call) -> Answer<Reply> {
    let account = call.visitor.with_role(&OFFICES)?;
    let form = call.visit.form;
    let before = form.parsed("before")?.unwrap_or(i64::MAX);
    let filter = filter(form)?;
    let mut log = call
        .site
        .with_register(|register| register.log_where(&filter, &call.visit.settings))?;
    log.entries.retain(|entry| may_see(account, entry));
    if form.filled("download").is_some() {
        return call.visit.download_report("log", "xlsx", &log);
    }
    let mut entries = log.entries.iter().rev().filter(|entry| entry.id < before);
    let listed: Vec<&Entry> = entries.by_ref().take(PAGE_SIZE).collect();
    let next = listed
        .last()
        .zip(entries.next())
        .map(|(last, _)| format!("before={}", last.id));
    let table = html! { table {
        thead { tr {
            @for heading in ["Entry", "Date", "Outcome", "Sender", "File", "Added", "Modified", "Suppressed", "Rejected"] { th scope="col" { (translated(heading)) } }
        } }
        tbody { @for entry in &listed { tr {
            td.short { a href={ "/log/" (entry.id) } { (said(&translated(&entry.kind))) " " (entry.id) } }
            td { time { (entry.date) } }
            td { (translated(entry.result())) }
            td { (blank(&entry.sender)) " " small { (blank(&entry.account)) } }
            td { (printable(&blank(&entry.file))) }
            @for (_, count) in counts(entry) { td { (grouped(count)) } }
        } } }
    } };
    let is_bureau = account.role == Role::Bureau;
    let content = html! {
        @if is_bureau {
            p { (say!(register_holds, stations = log.stations)) }
        } @else {
            p.actions {
                a.button href="/stations" { (say!(download_own_stations)) }
                a href="/stations?to=xlsx" { (say!(download_workbook)) }
            }
        }
        (narrowed("/log", form, log.entries.len(), table, next))
    };
    Page::new(
        if is_bureau {
            say!(menu_log)
        } else {
            say!(menu_receipts)
        },
        "/log",
        content,
    )
    .into()
}

pub(super) fn views(call: &Call) -> Answer<Reply> {
    call.visitor.with_role(&[Role::Bureau])?;
    let form = call.visit.form;
    let filter = filter(form)?;
    let mut log = call
        .site
        .with_register(|register| register.views_where(&filter, &call.visit.settings))?;
    let count = log.views.len();
    if form.filled("download").is_some() {
        log.views.reverse();
        return call.visit.download_report("views", "xlsx", &log);
    }
    // Counted from the oldest, so that a new view does not move the pages.
    let end = form.parsed("before")?.unwrap_or(count).min(count);
    let start = end.saturating_sub(PAGE_SIZE);
    let table = html! { table {
        thead { tr { @for heading in ["Time", "Account", "Ship"] { th scope="col" { (translated(heading)) } } } }
        tbody { @for view in log.views[start..end].iter().rev() { tr {
            td { (view.time.format("%Y-%m-%d %H:%M:%S UTC")) } td { (view.account) } td { (printable(&view.ship)) }
        } } }
    } };
    let content = narrowed(
        "/views",
        form,
        count,
        table,
        (start > 0).then(|| format!("before={start}")),
    );
    Page::new(term("Views of restricted fields"), "/views", content).into()
}
