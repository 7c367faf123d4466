//! Step 4: what will be added, changed and suppressed.

use maud::{Html, html};

use super::choices::Choices;
use super::doubts;
use super::job::Job;
use super::step::{Step, go_on, heading};
use crate::pages::failure::Failure;
use crate::pages::parts::{alert, handle, tick};
use crate::report::document::{Document, Tone};
use crate::report::html::{body, lone_table};
use crate::{Message, Prepared, say};

/// A tick holds only for the very list that was shown.
fn hash(list: &[impl serde::Serialize]) -> Option<String> {
    (!list.is_empty()).then(|| handle(&list))
}

/// The suppressions, the losses of rescue data and the contacts that are left out, each with the words of its tick.
fn ticks(prepared: &Prepared) -> [Option<(String, Message)>; 3] {
    let restricted = prepared.settings.layout.restricted();
    let omitted = prepared
        .omitted
        .iter()
        .filter(|omission| restricted.contains(omission.field));
    let contacts: Vec<_> = omitted
        .map(|omission| (&omission.ship, omission.field))
        .collect();
    let losses: Vec<_> = prepared
        .losses
        .iter()
        .map(|loss| (&loss.ship, loss.field))
        .collect();
    [
        hash(&prepared.suppressed).zip(Some(say!(
            confirm_suppressions,
            count = prepared.suppressed.len()
        ))),
        hash(&losses).zip(Some(say!(confirm_losses, count = losses.len()))),
        hash(&contacts).map(|hash| {
            (
                format!("omitted-{hash}"),
                say!(confirm_omissions, count = contacts.len()),
            )
        }),
    ]
}

/// It holds for the very files that were in doubt, in any language.
fn tick_of_files(job: &Job, prepared: &Prepared) -> Option<String> {
    let doubts = doubts::of_files(job, Some(prepared));
    hash(&Vec::from_iter(
        doubts.iter().map(|doubt| doubt.words(crate::Voice::PAGE)),
    ))
}

pub(super) fn is_confirmed(job: &Job, prepared: &Prepared, choices: &Choices) -> bool {
    let of_rows = ticks(prepared).into_iter().flatten().map(|(hash, _)| hash);
    of_rows
        .chain(tick_of_files(job, prepared))
        .all(|hash| choices.confirmed.contains(&hash))
}

pub(super) fn has_records(prepared: &Prepared) -> bool {
    prepared.summary.added + prepared.summary.modified + prepared.summary.suppressed > 0
}

pub(super) fn show(job: &Job, prepared: &Prepared, choices: &Choices, lacks_tick: bool) -> Html {
    let [held_back, suppressed, losses, omitted] = prepared.decisions();
    let mut summary = Document::new("", Tone::Plain, prepared.verdict());
    summary.figures = prepared.figures();
    summary.warnings = doubts::other_warnings(prepared)
        .chain(&prepared.source.warnings)
        .cloned()
        .collect();
    summary.notes.extend(
        prepared
            .note_on_pairs()
            .map(|note| crate::report::html::capitalised(&note.to_string())),
    );
    let mut lists = Document::default();
    lists.sections.extend(
        prepared
            .notified()
            .into_iter()
            .chain([held_back.tone(Tone::Doubtful)]),
    );
    let downloads = has_records(prepared) && job.visit.administration().is_none();
    html! {
        (heading(say!(review_heading)))
        @if lacks_tick { (alert(&Failure::bad_request(say!(tick_first)))) }
        (doubts::show(&doubts::of_files(job, Some(prepared))))
        @if let Some(hash) = tick_of_files(job, prepared) {
            div.confirm { (tick("confirmed", &hash, choices.confirmed.contains(&hash), html! { strong { (say!(confirm_files)) } })) }
        }
        p #list-used { (doubts::list_in_words(job)) }
        (body(&summary))
        @for (section, needed) in [suppressed, losses, omitted].iter().zip(ticks(prepared)) {
            @if let Some((hash, words)) = needed {
                div.confirm {
                    (lone_table(section, section.len <= 25))
                    (tick("confirmed", &hash, choices.confirmed.contains(&hash), html! { strong { (words) } }))
                }
            } @else if section.len > 0 {
                (lone_table(section, false))
            }
        }
        (body(&lists))
        (Step::Review.bar(if downloads { Some(say!(download_submission)) } else { go_on() }, html! {}))
    }
}
