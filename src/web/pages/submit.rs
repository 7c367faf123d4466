//! Submit: an administration's file, and its receipt.

use maud::{Html, html};
use xxhash_rust::xxh3::xxh3_64;

use crate::pages::failure::Answer;
use crate::pages::parts::{MOST_FINDINGS, checkbox, drop_zone, said, shown, tick, token};
use crate::pages::visit::{Page, Reply};
use crate::register::Account;
use crate::rules::submission::{APPLIED_BEFORE, EMPTIES_FIELDS, MASS_SUPPRESSION, OTHER_SHIP};
use crate::web::api::SUBMISSION_PARAMETERS;
use crate::web::call::Call;
use crate::{CheckReport, Checker, Finding, Severity, say};

const LISTED_LOSSES: usize = 50;

pub(super) fn answer(call: &Call) -> Answer<Reply> {
    call.site.store()?;
    let account = call.visitor.submitter()?;
    let form = call.visit.form;
    if !call.visit.is_sent {
        return page(call, &account, html! {});
    }
    call.visitor.require_token(form.get("token"))?;
    form.require_known(|name| {
        ["token", "confirmed"].contains(&name) || SUBMISSION_PARAMETERS.contains(&name)
    })?;
    let file = form.file()?;
    let terms = form.terms()?;
    let settings = call
        .visit
        .settings
        .clone()
        .with_administration(&account.administration)?;
    let ingest = |terms| {
        let checker = Checker::new(&settings).keep_per_rule(MOST_FINDINGS);
        call.site.ingest(
            &account,
            file.input(form.read_options(&settings.layout)?),
            terms,
            checker,
        )
    };
    // The tick holds only for the very file that it was given for.
    let hash = xxh3_64(&file.bytes).to_string();
    if !terms.is_dry_run && form.get("confirmed") != hash {
        let trial = ingest(terms.dry_run(true))?;
        if (terms.is_partial || !trial.has_errors()) && losses(&trial).next().is_some() {
            return page(call, &account, confirmation(&trial, &hash));
        }
    }
    let report = ingest(terms)?;
    let entry = report.receipt.as_ref().and_then(|receipt| receipt.entry);
    // A file that was just applied, as by a first click, gets the receipt that it was given.
    let earlier = entry
        .filter(|_| report.sources.is_empty())
        .and_then(|entry| call.kept_receipt(entry).ok());
    page(
        call,
        &account,
        html! {
            h2.part { (say!(receipt_heading)) }
            (shown(&report))
            @if let Some(earlier) = earlier { (shown(&earlier.report)) }
            @if let Some(entry) = entry { p { a href={ "/log/" (entry) } data-shows-result { (say!(receipt_kept, entry)) } } }
        },
    )
}

fn losses(report: &CheckReport) -> impl Iterator<Item = &Finding> {
    report.findings.iter().filter(|finding| {
        [
            &EMPTIES_FIELDS,
            &MASS_SUPPRESSION,
            &OTHER_SHIP,
            &APPLIED_BEFORE,
        ]
        .contains(&finding.rule)
            && finding.severity < Severity::Error
    })
}

fn confirmation(trial: &CheckReport, hash: &str) -> Html {
    html! {
        p.verdict.doubtful { (say!(confirm_before_submit)) }
        @for finding in losses(trial).take(LISTED_LOSSES) {
            p.finding.doubtful { @if let Some(ship) = &finding.ship { strong { (crate::printable(ship)) } ": " } (said(&finding.message)) }
        }
        (tick("confirmed", hash, false, html! { strong { (say!(confirm_removal)) } }))
        p { button.primary #confirm { (say!(submit_button)) } }
        (shown(trial))
    }
}

fn page(call: &Call, account: &Account, result: Html) -> Answer<Reply> {
    let content = html! {
        p { (say!(submit_intro, symbol = account.administration)) }
        form #submit-form method="post" action="/submit" enctype="multipart/form-data" data-in-place {
            (token(call.visit))
            (drop_zone(say!(drop_submission), false))
            (checkbox("partial", say!(partial_label)))
            (checkbox("fix", say!(fix_label)))
            p.actions {
                button name="dry_run" value="true" { (say!(try_button)) }
                button.primary #send { (say!(submit_button)) }
            }
            div #result { (result) }
        }
    };
    Page::new(say!(submit_page_title), "/submit", content).into()
}
