//! The changes so far, and the ships of the list.

use maud::{Html, html};

use super::editor::shown;
use super::work::{Change, Verdict, Work};
use crate::diff::changed_fields;
use crate::message::term;
use crate::pages::parts::handle;
use crate::report::column;
use crate::report::diff::marked;
use crate::report::document::Section;
use crate::report::html::lone_table;
use crate::text::printable;
use crate::{Field, Message, Record, ShipLabel, say};

fn button(name: &str, ship: &str, record: &Record, label: Message) -> Html {
    html! { button name=(name) value=(ship) aria-label={ (label) " " (ShipLabel::of(record)) } { (label) } }
}

fn change(change: &Change, work: &Work) -> Html {
    let record = change.record();
    let settings = work.settings;
    html! {
        div { strong { (printable(&ShipLabel::of(&record).to_string())) } }
        div {
            (Field::ACTION.meanings(record.get(Field::ACTION), &settings.tables).concat())
            @if let Some(listed) = change.listed() { (marked(&changed_fields(&listed, &record.with(Field::ACTION, listed.get(Field::ACTION)), settings), &settings.layout)) }
        }
        div.actions {
            @if !change.suppresses() || change.listed.is_none() { (button("edit", &change.handle(), &record, say!(edit_button))) }
            (button("remove", &change.handle(), &record, if change.listed.is_some() { say!(undo_button) } else { say!(remove_button) }))
        }
    }
}

/// `removed` keeps its place for now, so that no other ship's button moves under the pointer.
pub(super) fn changes(work: &Work, verdict: &Verdict, removed: Option<&(usize, Change)>) -> Html {
    let gap = |place: usize| {
        html! {
            @if let Some((_, gone)) = removed.filter(|(own, _)| *own == place) {
                li { p.finding.plain.whole role="status" tabindex="-1" data-focus { (say!(change_taken_back, ship = printable(&ShipLabel::of(&gone.record()).to_string()))) }
                div.whole { button name="restore" value=(serde_json::json!(gone)) { (say!(put_back_button)) } } }
            }
        }
    };
    html! {
        ul.rows #collected {
            @for (place, own) in work.changes.iter().enumerate() {
                (gap(place))
                li { (change(own, work)) div.whole { @if work.is_stale(own) { p.finding.bad { (say!(change_is_stale)) } } @for finding in verdict.on(place) { (shown(finding)) } } }
            }
            (gap(work.changes.len()))
        }
    }
}

/// Those that have no change yet can be edited and suppressed here.
pub(super) fn ships(work: &Work) -> Html {
    let ships: Vec<Record> = work.listed().collect();
    let fields = [Field::NAME, Field::CALL_SIGN, Field::MMSI];
    let mut section = Section::of(
        "ships_in_the_list",
        "Ships in the list",
        &[column::SHIP, column::CALL_SIGN, column::MMSI],
        &ships,
        |ship| fields.map(|field| ship.get(field).to_owned()).into(),
    );
    let buttons = |index: usize| {
        let (record, line) = (&ships[index], ships[index].to_line());
        let ship = handle(&line);
        match work
            .changes
            .iter()
            .find(|change| change.listed.as_deref() == Some(&line))
        {
            Some(change) if change.suppresses() => html! { (term("To be suppressed")) },
            changed => html! {
                span.actions {
                    (button("edit", &ship, record, say!(edit_button)))
                    (button("suppress", &ship, record, term("Suppress")))
                    @if changed.is_some() { (term("Modified")) }
                }
            },
        }
    };
    section.last_column = Some(("What you can do", Box::new(buttons)));
    html! { @if !ships.is_empty() { div #ships data-keeps-filter { (lone_table(&section, true)) } } }
}
