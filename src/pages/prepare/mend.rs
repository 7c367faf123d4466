//! Step 3: the rows that need a person, and what the clerk has decided about them.

use std::collections::BTreeSet;

use maud::{Html, html};

use super::choices::Choices;
use super::decision::Settlement;
use super::group::groups;
use super::job::Job;
use super::step::{Step, act, go_on, heading};
use super::{doubts, ships};
use crate::pages::parameters::Parameters;
use crate::pages::parts::{field_name, handle, outcome, said};
use crate::report::document::Tone;
use crate::report::html::lone_table;
use crate::text::{grouped, on_one_line, quoted};
use crate::{Field, Message, Prepared, Severity, say};

/// A form may have only so many controls.
const MOST_GROUPS: usize = 40;
/// Step 4 shows them all.
const MOST_WARNINGS: usize = 5;

/// What the clerk has just done.
#[derive(Clone, Copy)]
pub(super) enum Deed {
    /// With the line.
    Corrected(u32),
    /// With the place among the decisions.
    Decided(usize),
    Undone,
}

/// The answers about single rows, each with the action that takes it back.
fn corrections(prepared: &Prepared, choices: &Choices) -> Vec<(Message, String)> {
    let layout = &prepared.settings.layout;
    let mut all: Vec<_> = ships::decisions(choices).collect();
    for (&line, values) in &choices.corrections {
        for (number, value) in values {
            let field = layout
                .field(number)
                .map(|field| field_name(field, layout))
                .unwrap_or_default();
            let place = prepared.place(line);
            let words = if value.trim().is_empty() {
                say!(decided_emptied, place, field)
            } else {
                say!(decided_correct, place, field, value = quoted(value))
            };
            all.push((words, format!("fix {line} {number}")));
        }
    }
    all
}

fn verdict_on(line: u32, prepared: &Prepared) -> Html {
    let place = prepared.place(line);
    let is_suppressed = prepared
        .suppressed
        .iter()
        .any(|gone| gone.line == Some(line));
    let (tone, words) = match prepared.held_back.iter().find(|row| row.line == line) {
        Some(row) => (
            "bad",
            say!(still_faulty, place, reasons = row.reasons.join("; ")),
        ),
        None if is_suppressed => ("good", say!(now_suppresses, place)),
        None => ("good", say!(now_right, place)),
    };
    html! { p.finding.(tone) { (said(&words)) } }
}

pub(super) fn show(job: &Job, prepared: &Prepared, choices: &Choices, deed: Option<Deed>) -> Html {
    let summary = &prepared.summary;
    let held: BTreeSet<u32> = choices.held_lines().collect();
    let open = prepared
        .held_back
        .iter()
        .filter(|row| !held.contains(&row.line))
        .count();
    let corrections = corrections(prepared, choices);
    let decisions = corrections.len() + choices.decisions.len();
    let [.., omitted] = prepared.decisions();
    let lists = [
        omitted,
        prepared.unsent_list(),
        prepared.warning_list().intro(say!(warnings_intro)),
        prepared.repair_list().intro(say!(repairs_intro)),
    ];
    html! {
        (heading(say!(mend_heading)))
        (doubts::show(&doubts::of_files(job, Some(prepared))))
        p.verdict.(if open == 0 { "good" } else { "doubtful" }) {
            (say!(ships_ready, count = summary.added + summary.modified + summary.unchanged)) " "
            @if open < prepared.held_back.len() { (say!(rows_held_by_you, count = prepared.held_back.len() - open)) " " }
            @if open == 0 { (say!(nothing_to_mend)) } @else { (say!(rows_need_you, count = open)) }
        }
        @match deed {
            Some(Deed::Decided(index)) => (outcome(Tone::Good, choices.decisions[index].show(prepared))),
            Some(Deed::Undone) => (outcome(Tone::Plain, html! { (say!(decision_undone)) })),
            _ => {},
        }
        @if open > 0 { p { (say!(mend_intro)) } }
        @for finding in prepared.findings.iter().filter(|finding| finding.line.is_none() && finding.severity == Severity::Error) { p.finding.bad { (said(&finding.message)) } }
        @for warning in doubts::other_warnings(prepared).take(MOST_WARNINGS) { p.finding.doubtful { (said(warning)) } }
        (ships::held_back(prepared, choices))
        @for group in groups(prepared, choices).iter().take(MOST_GROUPS) { (group.show(job, choices)) }
        @if job.has_list() { (ships::added(prepared, choices)) }
        @if decisions > 0 {
            details.group.good #decisions {
                summary { h3 { (say!(your_decisions)) } " " span.count { (grouped(decisions)) } }
                ul.decisions {
                    @for decision in &choices.decisions { li { (decision.show(prepared)) } }
                    @for (words, undoing) in &corrections { li { span { (said(words)) } (act("undo", undoing, say!(undo_button))) } }
                }
            }
        }
        @for list in lists.iter().filter(|list| list.len > 0) { (lone_table(list, false)) }
        (Step::Mend.bar(go_on(), html! { @if let Some(Deed::Corrected(line)) = deed { (verdict_on(line, prepared)) } }))
    }
}

fn action(form: &Parameters) -> (&str, &str) {
    form.get("act").split_once(' ').unwrap_or_default()
}

/// Takes all that the step has sent, but for a decision about a group.
pub(super) fn take(form: &Parameters, choices: &mut Choices) -> Option<Deed> {
    let (action, subject) = action(form);
    ships::take(action, subject, form, choices);
    let mut deed = None;
    for (name, value) in &form.values {
        let Some(name) = name
            .strip_prefix("fix ")
            .filter(|name| value != form.get(&format!("was {name}")))
        else {
            continue;
        };
        let mut parts = name.split(' ');
        let (Some(Ok(line)), Some(field)) = (parts.next().map(str::parse), parts.next()) else {
            continue;
        };
        deed = Some(Deed::Corrected(line));
        let repeats = form
            .get(&format!("also {name}"))
            .split(' ')
            .flat_map(str::parse);
        for line in repeats.chain([line]) {
            choices
                .corrections
                .entry(line)
                .or_default()
                .insert(field.into(), on_one_line(value));
        }
    }
    let (first, rest) = subject.split_once(' ').unwrap_or((subject, ""));
    match action {
        "page" => _ = choices.first_rows.insert(rest.into(), first.parse().ok()?),
        "last" => {
            let index = choices
                .decisions
                .iter()
                .position(|decision| handle(decision) == subject)?;
            choices.decisions[index].lasts = true;
            return Some(Deed::Decided(index));
        }
        "undo" => return undo(first, rest, choices),
        _ => {}
    }
    deed
}

/// Takes a decision about a group of `prepared`, if one was sent.
pub(super) fn settle(
    form: &Parameters,
    prepared: &Prepared,
    choices: &mut Choices,
) -> Option<Deed> {
    let (action, subject) = action(form);
    let decision = groups(prepared, choices)
        .iter()
        .find_map(|group| group.decide(action, subject, form))?;
    if matches!(
        decision.settlement,
        Settlement::Replace { .. } | Settlement::KeepListed(_)
    ) {
        for line in &decision.lines {
            let number = decision.field().map_or("", Field::number);
            choices
                .corrections
                .get_mut(line)
                .map(|values| values.remove(number));
        }
    }
    choices.decisions.push(decision);
    Some(Deed::Decided(choices.decisions.len() - 1))
}

fn undo(kind: &str, subject: &str, choices: &mut Choices) -> Option<Deed> {
    match kind {
        "decision" => choices
            .decisions
            .retain(|decision| handle(decision) != subject),
        "ship" => _ = choices.ships.remove(subject),
        _ => {
            let (line, field) = subject.split_once(' ')?;
            choices
                .corrections
                .get_mut(&line.parse().ok()?)?
                .remove(field);
        }
    }
    Some(Deed::Undone)
}
