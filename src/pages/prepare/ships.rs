//! The part of step 3 that asks whether a row is a listed ship or a new one.

use maud::{Html, html};

use super::choices::Choices;
use super::step::{act, page_of};
use crate::pages::parameters::Parameters;
use crate::pages::parts::said;
use crate::report::diff::marked;
use crate::report::html::sentence;
use crate::text::printable;
use crate::{Lookalike, Message, Prepared, ShipLabel, say};

fn identities(ship: &ShipLabel) -> String {
    let all: Vec<&str> = [&ship.call_sign, &ship.mmsi]
        .into_iter()
        .flatten()
        .map(|value| &**value)
        .collect();
    printable(&all.join(", ")).into()
}

/// `pairs` are those of one row.
fn question(pairs: &[Lookalike], prepared: &Prepared) -> Html {
    let row = &pairs[0];
    let held = prepared
        .held_back
        .binary_search_by_key(&row.line, |held| held.line)
        .map(|place| &prepared.held_back[place]);
    html! {
        li {
            div { strong { (printable(&row.ship.name)) } " " small { (identities(&row.ship)) } " " small { (prepared.place(row.line)) } }
            div {
                @for reason in held.iter().flat_map(|held| &held.reasons) { p { (said(reason)) "." } }
                @for pair in pairs {
                    p {
                        (say!(listed_as)) " " strong { (printable(&pair.listed.name)) } " " (identities(&pair.listed))
                        span.hint { (sentence(&pair.evidence.in_words().to_string())) }
                    }
                    (marked(&pair.fields, &prepared.settings.layout))
                }
            }
            div.corrections {
                @for pair in pairs {
                    (act("same", &format!("{}={}", pair.identity, pair.listed_identity), say!(same_ship_button, ship = printable(&pair.listed.to_string()))))
                }
                (act("new", &row.identity, say!(new_ship_button)))
            }
        }
    }
}

fn group(
    key: &str,
    title: Message,
    is_held_back: bool,
    prepared: &Prepared,
    choices: &Choices,
) -> Html {
    let rows = prepared
        .lookalikes
        .chunk_by(|one, other| one.line == other.line);
    let rows: Vec<&[Lookalike]> = rows
        .filter(|pairs| pairs[0].is_held_back == is_held_back)
        .collect();
    let (shown, buttons) = page_of(key, rows.len(), &choices.first_rows);
    html! {
        @if !rows.is_empty() {
            details.group.doubtful id={ "group-" (key) } open[is_held_back] {
                summary { h3 { (title) } " " span.count { (say!(count_of_rows, count = rows.len())) } }
                p.intro { (say!(lookalikes_intro)) }
                ul.rows { @for pairs in &rows[shown] { (question(pairs, prepared)) } }
                (buttons)
            }
        }
    }
}

pub(super) fn held_back(prepared: &Prepared, choices: &Choices) -> Html {
    group("ships", say!(same_or_new_heading), true, prepared, choices)
}

/// The added rows that have a listed namesake, and a way to join any other with a station.
pub(super) fn added(prepared: &Prepared, choices: &Choices) -> Html {
    html! {
        (group("namesakes", say!(namesakes_heading), false, prepared, choices))
        @if prepared.summary.added + prepared.summary.held_back > 0 {
            details.group.plain #group-join {
                summary { h3 { (say!(join_heading)) } }
                p.intro { (say!(join_intro)) }
                div.corrections {
                    label { span.hint { (say!(join_new_label)) } input name="join-new" data-stays autocomplete="off" spellcheck="false"; }
                    label { span.hint { (say!(join_listed_label)) } input name="join-listed" data-stays autocomplete="off" spellcheck="false"; }
                    (act("join", "", say!(join_button)))
                }
            }
        }
    }
}

/// Each answer, with the action that takes it back.
pub(super) fn decisions(choices: &Choices) -> impl Iterator<Item = (Message, String)> {
    choices.ships.iter().map(|(new, listed)| {
        let words = match listed {
            Some(listed) => say!(decided_same_ship, new, listed),
            None => say!(decided_new_ship, new),
        };
        (words, format!("ship {new}"))
    })
}

pub(super) fn take(action: &str, subject: &str, form: &Parameters, choices: &mut Choices) {
    let typed = form.filled("join-new").zip(form.filled("join-listed"));
    let pressed = subject.split_once('=').filter(|_| action == "same");
    for (new, listed) in typed.into_iter().chain(pressed) {
        choices
            .ships
            .insert(new.trim().into(), Some(listed.trim().into()));
    }
    if action == "new" {
        choices.ships.insert(subject.into(), None);
    }
}
