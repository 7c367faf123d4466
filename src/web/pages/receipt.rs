//! One entry of the log, with its kept receipt and its file.

use axum::http::StatusCode;
use maud::{Html, html};

use super::log::{OFFICES, counts, may_see};
use crate::message::translated;
use crate::pages::failure::{Answer, Failure};
use crate::pages::parts::{MOST_FINDINGS, download_button, report_buttons, said, shown};
use crate::pages::visit::{Page, Reply};
use crate::register::{Entry, EntryKind, Ingested, Outcome};
use crate::report::column;
use crate::report::document::{Document, Section, Tone, blank};
use crate::report::html::{body, capitalised};
use crate::text::printable;
use crate::web::call::Call;
use crate::{RecordForm, Voice, say};

impl Call<'_> {
    /// An entry that is not the visitor's looks like one that does not exist.
    fn own_entry(&self, id: i64) -> Answer<Entry> {
        let account = self.visitor.with_role(&OFFICES)?;
        let log = self.site.with_register(|register| register.log())?;
        let entry = log
            .entries
            .into_iter()
            .find(|entry| entry.id == id && may_see(account, entry));
        entry.ok_or_else(|| Failure::new(StatusCode::NOT_FOUND, say!(no_such_page)))
    }

    /// A receipt may show a faulty contact, and its file has them all.
    fn log_view_of(&self, entry: &Entry) -> Answer<()> {
        self.site.log_views(
            self.visitor.account.as_ref(),
            &[(
                0,
                say!(entry_title, number = entry.id).words(Voice::COMMAND),
            )],
        )
    }

    pub(in crate::web) fn kept_receipt(&self, id: i64) -> Answer<Ingested> {
        let entry = self.own_entry(id)?;
        let kept = self
            .site
            .with_register(|register| register.receipt(id, &self.visit.settings));
        let kept = kept.map_err(|failure| {
            if failure.status == StatusCode::BAD_REQUEST {
                Failure::new(StatusCode::NOT_FOUND, failure.message)
            } else {
                failure
            }
        })?;
        if !kept.report.findings.is_empty() {
            self.log_view_of(&entry)?;
        }
        Ok(kept)
    }
}

fn submitted_file(call: &Call, entry: &Entry) -> Answer<Reply> {
    let mut bytes = Vec::new();
    call.site
        .with_register(|register| register.write_submission(entry.id, &mut bytes))?;
    call.log_view_of(entry)?;
    let extension = entry
        .file
        .as_deref()
        .and_then(|name| name.rsplit_once('.'))
        .map(|(_, extension)| extension.to_ascii_lowercase());
    let known = ["csv", "tsv", "xlsx", "xls", "ods", "json", "zip", "gz"]
        .into_iter()
        .find(|known| extension.as_deref() == Some(known));
    Ok(Reply::File(
        format!("submission-{}.{}", entry.id, known.unwrap_or("txt")),
        bytes,
    ))
}

pub(super) fn answer(call: &Call) -> Answer<Reply> {
    let entry = call.own_entry(call.id)?;
    let visit = call.visit;
    let wanted = visit.form.get("download");
    if wanted == "file" {
        return submitted_file(call, &entry);
    }
    let kept = match call.kept_receipt(entry.id) {
        Err(failure) if failure.status == StatusCode::NOT_FOUND && wanted.is_empty() => None,
        kept => Some(kept?),
    };
    let content = match (&kept, wanted.split_once('.')) {
        (Some(kept), Some(("rejected", _))) => {
            return visit.download(&format!("rejected-{}.xlsx", entry.id), |out| {
                kept.rejected.write(RecordForm::Xlsx, out)
            });
        }
        (Some(kept), Some((_, extension))) => {
            return visit.download_report(
                &format!("receipt-{}", entry.id),
                extension,
                &kept.report,
            );
        }
        (Some(kept), None) => shown(&kept.report),
        (None, _) => from_the_log(call, &entry)?,
    };
    let relaxed = Some(entry.relaxed.join(" ")).filter(|rules| !rules.is_empty());
    let facts = [
        ("Date", &Some(entry.date.to_string())),
        ("File", &entry.file),
        ("Sender", &entry.sender),
        ("Account", &entry.account),
        ("Undoes", &entry.undoes.map(|id| id.to_string())),
        ("Relaxed", &relaxed),
        ("Reason", &entry.reason),
        ("Note", &entry.note),
        ("SHA-256", &entry.sha256),
    ];
    let content = html! {
        (content)
        form action={ "/log/" (entry.id) } { p.actions {
            @if kept.is_some() { (report_buttons("receipt")) }
            @if kept.is_some() && entry.rejected > 0 { (download_button("rejected.xlsx", say!(download_rejected))) }
            @if entry.has_file() { (download_button("file", say!(download_submitted))) }
        } }
        table.facts { @for (label, value) in facts { @if let Some(value) = value { tr { th scope="row" { (translated(label)) } td { (printable(value)) } } } } }
    };
    Page::new(say!(entry_title, number = entry.id), "/log", content).into()
}

/// For an entry without a receipt.
fn from_the_log(call: &Call, entry: &Entry) -> Answer<Html> {
    let changes = call
        .site
        .with_register(|register| register.changes_of(entry, MOST_FINDINGS as usize))?;
    let tone = match entry.outcome() {
        Some(Outcome::Rejected) => Tone::Bad,
        Some(Outcome::Undone) => Tone::Doubtful,
        _ => Tone::Good,
    };
    let verdict = say!(
        entry_verdict,
        kind = capitalised(translated(&entry.kind)),
        date = entry.date,
        outcome = translated(entry.result())
    );
    let mut document = Document::new("", tone, verdict);
    document.figures = counts(entry).into();
    let mut ships = Section::of(
        "changes",
        "Changes",
        &[
            column::CHANGE,
            column::SHIP,
            column::CALL_SIGN,
            column::MMSI,
        ],
        &changes,
        |(kind, ship)| {
            vec![
                kind.to_string(),
                ship.name.to_string(),
                blank(&ship.call_sign),
                blank(&ship.mmsi),
            ]
        },
    );
    if changes.len() as u64 >= MOST_FINDINGS {
        ships = ships.intro(say!(first_are_listed, count = changes.len()));
    }
    Ok(html! {
        (body(&document))
        @if entry.kind() == Some(EntryKind::Ingest) { p.remark { (said(&say!(receipt_not_kept, entry = entry.id))) } }
        (body(&Document::default().with(ships)))
    })
}
