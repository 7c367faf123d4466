//! What the pages share.

use maud::{Html, html};

use super::failure::Failure;
use super::parameters::Parameters;
use super::visit::{Page, Visit};
use crate::report::document::Tone;
use crate::report::html::{body, capitalised, sentence};
use crate::{Field, Layout, Message, Report, Tables, say};

/// How many findings of each rule a page or its report lists.
pub(crate) const MOST_FINDINGS: u64 = 100_000;

pub(crate) fn token(visit: &Visit) -> Html {
    html! { @if let Some(desk) = visit.desk { input type="hidden" name="token" value=(desk.token()); } }
}

/// A message as a sentence of its own.
pub(crate) fn said(message: &impl ToString) -> Html {
    sentence(&capitalised(&message.to_string()))
}

pub(crate) fn alert(failure: &Failure) -> Html {
    html! { p.verdict.bad role="alert" tabindex="-1" { (said(&failure.message)) } }
}

pub(crate) fn failure_page(failure: &Failure, advice: Html) -> Page {
    Page::new(
        say!(failure_title),
        "",
        html! { div #result { (alert(failure)) (advice) } },
    )
    .with_status(failure.status)
}

pub(crate) fn shown(report: &impl Report) -> Html {
    body(&report.page())
}

pub(crate) fn drop_zone(label: Message, takes_several: bool) -> Html {
    html! { label.drop { span { (label) } input type="file" name="file" required multiple[takes_several]; } }
}

/// A file that may be left out. With `is_opened`, choosing it sends the form.
pub(crate) fn further_file(control: &str, label: Message, hint: Message, is_opened: bool) -> Html {
    html! {
        div.further {
            label for=(control) { (label) }
            p.hint id={ (control) "-hint" } { (hint) }
            input type="file" id=(control) name=(control) aria-describedby={ (control) "-hint" } data-sends[is_opened];
            button type="button" data-clears=(control) hidden { (say!(remove_button)) }
        }
    }
}

/// What an action has done. It gets the focus.
pub(crate) fn outcome(tone: Tone, content: Html) -> Html {
    html! { p.finding.outcome.(tone.class()) role="status" tabindex="-1" data-focus { (content) } }
}

/// Removes all that the browser keeps of a form. `question` is asked if some of it is not saved.
pub(crate) fn finish_button(question: Option<Message>) -> Html {
    html! { p { button type="button" data-forgets=(question.map(String::from).unwrap_or_default()) { (say!(start_again)) } } }
}

/// A name for a value that stays the same when others come and go, so that a second click finds nothing.
pub(crate) fn handle(value: &impl serde::Serialize) -> String {
    xxhash_rust::xxh3::xxh3_64(&serde_json::to_vec(value).unwrap_or_default()).to_string()
}

pub(crate) fn checkbox(name: &str, label: Message) -> Html {
    tick(name, "on", false, html! { (label) })
}

pub(crate) fn tick(name: &str, value: &str, is_ticked: bool, label: Html) -> Html {
    html! { label.choice { input type="checkbox" name=(name) value=(value) checked[is_ticked]; span { (label) } } }
}

/// A button that sends its form again, for a file.
pub(crate) fn download_button(what: &str, label: Message) -> Html {
    html! { button name="download" value=(what) { (label) } }
}

pub(crate) fn report_buttons(stem: &str) -> Html {
    html! {
        (download_button(&format!("{stem}.html"), say!(download_report)))
        (download_button(&format!("{stem}.xlsx"), say!(download_workbook)))
    }
}

/// A value as it stands in an address.
pub(crate) fn in_query(value: &str) -> String {
    form_urlencoded::byte_serialize(value.as_bytes()).collect()
}

/// A field's name, to start a line with.
pub(crate) fn field_name(field: Field, layout: &Layout) -> String {
    capitalised(&layout.words(field).to_string())
}

/// Each administration's symbol and name, by name.
pub(crate) fn administrations(tables: &Tables) -> Vec<(String, String)> {
    let mut all = Field::ADMINISTRATION.choices(tables);
    all.sort_by_cached_key(|(_, name)| crate::text::folded(name));
    all
}

/// The fields as a person thinks of them.
pub(crate) fn field_groups(layout: &Layout) -> Vec<(Message, Vec<Field>)> {
    let numbered = |numbers: &str| -> Vec<Field> {
        numbers
            .split(' ')
            .filter_map(Field::numbered)
            .filter(|field| layout.has(*field))
            .collect()
    };
    let mut groups = vec![
        (say!(group_ship), numbered("AC 1 7 8 24 11 12 25 30 20 21")),
        (say!(group_identities), numbered("2 4 23 5 3 6 22")),
        (say!(group_radio), numbered("31 10 9 13 14 15 16 17 18 19")),
        (say!(group_contacts), numbered("26 27 29 28")),
        (
            say!(group_further),
            layout
                .in_numeric_order()
                .filter(|field| field.is_further())
                .collect(),
        ),
    ];
    groups.retain(|(_, fields)| !fields.is_empty());
    groups
}

/// The options of a menu that gives a column its field.
pub(crate) fn field_options(chosen: Option<Field>, unused: Message, layout: &Layout) -> Html {
    html! {
        option value="" { (unused) }
        @for (title, fields) in field_groups(layout) {
            optgroup label=(title) {
                @for field in fields { option value=(field) selected[chosen == Some(field)] { (field_name(field, layout)) } }
            }
        }
    }
}

pub(crate) fn flag_codes(chosen: &str) -> Html {
    html! {
        label {
            (say!(flag_codes_label))
            select name="flag_codes" {
                option value="" { (say!(found_by_itself)) }
                option value="itu" selected[chosen == "itu"] { (say!(itu_symbols)) }
                option value="iso" selected[chosen == "iso"] { (say!(iso_codes)) }
            }
        }
    }
}

pub(crate) fn date_field(form: &Parameters, name: &str, label: Message) -> Html {
    html! { label { (label) input type="date" name=(name) value=(form.get(name)); } }
}
