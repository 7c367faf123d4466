//! Step 5: the files to keep, and for an account the submission itself.

use maud::{Html, html};

use super::choices::Choices;
use super::job::Job;
use super::review::has_records;
use super::step::{Step, heading};
use crate::pages::failure::{Answer, Failure};
use crate::pages::parts::{MOST_FINDINGS, download_button, finish_button, shown};
use crate::pages::visit::Reply;
use crate::{CheckReport, Checker, Input, Message, Prepared, RecordForm, Terms, say};

pub(super) fn download(
    what: &str,
    job: &Job,
    prepared: &Prepared,
    choices: &Choices,
) -> Answer<Reply> {
    let visit = job.visit;
    match what {
        "held-back" => visit.download("held-back.xlsx", |out| {
            prepared.write_held_back(RecordForm::Xlsx, out)
        }),
        "profile" => visit.download("profile.toml", |out| prepared.profile().write(out)),
        "links" => visit.download("links.txt", |out| {
            prepared
                .links()
                .into_iter()
                .try_for_each(|links| links.write(out))
        }),
        "new-list" => visit.download("list.txt", |out| {
            prepared
                .new_list()
                .map(|list| list.write(RecordForm::Notifications, out))
                .transpose()
        }),
        "report" => visit.download_report(
            "report",
            "html",
            &job.prepare(choices, false)?.list_everything(true),
        ),
        _ => visit.download("submission.txt", |out| {
            prepared.write_submission(RecordForm::Notifications, out)
        }),
    }
}

pub(super) fn submit(job: &Job, prepared: &Prepared, choices: &mut Choices) -> Answer<CheckReport> {
    let desk = job.visit.desk.ok_or_else(|| {
        Failure::new(
            http::StatusCode::UNAUTHORIZED,
            say!(submitting_needs_administration_account),
        )
    })?;
    job.visit.form.require_known(|name| {
        ["token", "choices", "from", "step", "act"].contains(&name) || name.ends_with("-saved")
    })?;
    let mut bytes = Vec::new();
    prepared.write_submission(RecordForm::Notifications, &mut bytes)?;
    let settings = job.settings(choices)?;
    let checker = Checker::new(&settings).keep_per_rule(MOST_FINDINGS);
    let report = desk.ingest(
        Input::new(&job.export.name, &bytes[..]),
        Terms::default(),
        checker,
    )?;
    choices.receipt = report.receipt.as_ref().and_then(|receipt| receipt.entry);
    Ok(report)
}

fn offer(what: &str, label: Message, purpose: Message) -> Html {
    html! { li { (download_button(what, label)) span { (purpose) } } }
}

/// With `at_once`, the clerk has just asked for the submission.
pub(super) fn show(
    job: &Job,
    prepared: &Prepared,
    choices: &Choices,
    receipt: Option<&CheckReport>,
    at_once: bool,
) -> Html {
    let submits = job.visit.administration().is_some();
    let is_pending = has_records(prepared) && receipt.is_none();
    let held_back = prepared.summary.held_back;
    // The profile of a held-back workbook would not fit next month's export.
    let layout = &prepared.settings.layout;
    let is_own_workbook = prepared
        .source
        .columns
        .first()
        .is_some_and(|column| layout.heads(crate::Field::ACTION, &column.heading));
    html! {
        @if is_pending {
            (heading(if submits { say!(submit_heading) } else { say!(done_heading) }))
            p.verdict.good { (prepared.verdict()) }
            @if submits { p { button.primary #send name="act" value="submit " { (say!(submit_button)) } } }
        } @else if let Some(entry) = choices.receipt {
            (heading(say!(receipt_heading)))
            @if let Some(report) = receipt { (shown(report)) }
            p { a href={ "/log/" (entry) } { (say!(receipt_kept, entry)) } }
        } @else {
            (heading(say!(nothing_heading)))
            p.verdict.(if held_back > 0 { "doubtful" } else { "good" }) { (prepared.verdict()) }
        }
        ul.offers {
            @if is_pending {
                li {
                    button.primary[!submits] name="download" value="submission" data-at-once[at_once && !submits] { (say!(download_submission)) }
                    span { @if submits { (say!(submission_copy)) } @else { (say!(submission_purpose)) } }
                }
            }
            @if held_back > 0 {
                (offer("held-back", say!(download_held_back), say!(held_back_purpose, count = held_back)))
            }
            @if !is_own_workbook {
                (offer("profile", say!(download_profile), say!(profile_purpose)))
            }
            @if prepared.links().is_some() {
                (offer("links", say!(download_links), say!(links_purpose)))
            }
            @if !submits {
                (offer("new-list", say!(download_new_list), say!(new_list_purpose)))
            }
            (offer("report", say!(download_report), say!(report_purpose)))
        }
        (finish_button(None))
        (Step::Done.bar(None, html! {}))
    }
}
