//! A ship's page. It starts with what a watch officer needs first.

use std::ops::Range;

use axum::http::StatusCode;
use maud::{Html, html};

use super::search::{identities, name, question};
use crate::input::telephone::{TELEPHONES, first_number, is_international, tapped};
use crate::message::translated;
use crate::pages::failure::{Answer, Failure};
use crate::pages::parts::{field_name, said};
use crate::pages::visit::{Page, Reply};
use crate::record::occurrences;
use crate::register::ShipHistory;
use crate::report::diff::marked;
use crate::text::{is_digits, printable};
use crate::web::call::Call;
use crate::{Field, Layout, Record, Settings, say};

pub(super) fn answer(call: &Call) -> Answer<Reply> {
    let viewer = call.visitor.account.as_ref();
    let ship = call
        .site
        .ship(call.id, viewer)?
        .ok_or_else(|| Failure::new(StatusCode::NOT_FOUND, say!(no_such_ship)))?;
    let settings = &call.visit.settings;
    let record = &ship.fields;
    let restricted = settings.layout.restricted() & record.filled();
    let mut contacts: Vec<Field> = restricted.in_numeric_order().collect();
    contacts.sort_by_key(|field| {
        [Field::EMERGENCY_TELEPHONE, Field::CONTACT_TELEPHONE]
            .iter()
            .position(|first| first == field)
            .unwrap_or(2)
    });
    let others = record.filled()
        - restricted
        - Field::ACTION
        - Field::NAME
        - Field::CALL_SIGN
        - Field::MMSI
        - Field::ADMINISTRATION;
    let content = html! {
        (identities(record, &settings.tables))
        @if let Some(last) = ship.events.last().filter(|_| !ship.listed) {
            p.verdict.bad { (say!(ship_suppressed, date = last.date)) }
        }
        div.halves {
            div #contact {
                h2 { (say!(contacts_heading)) }
                @if viewer.is_none() {
                    @if call.visitor.was_signed_in { p.verdict.doubtful role="alert" { (say!(sign_in_ran_out)) } } @else { p { (say!(contacts_need_account)) } }
                    p { a.button href={ "/sign-in?ship=" (ship.id) } { (say!(sign_in_to_see)) } }
                } @else if contacts.is_empty() {
                    p { (say!(no_contacts)) }
                } @else {
                    (facts(record, contacts, settings))
                    p.hint { (say!(view_is_logged)) }
                }
            }
            @if !others.is_empty() { div { h2 { (translated("Particulars")) } (facts(record, others.in_numeric_order().collect(), settings)) } }
        }
        (history(&ship, &settings.layout))
        h2 { (say!(another_ship)) }
        (question("", false))
    };
    Page::new(say!(verbatim, text = name(record)), "/search", content).into()
}

/// The telephone numbers in a text, and what each dials. In free text, only those that start with `+`.
fn numbers(text: &str, is_free_text: bool) -> Vec<(Range<usize>, String)> {
    let mut found = Vec::new();
    let mut end = 0;
    for (start, _) in text.match_indices(|character: char| {
        character == '+' || (!is_free_text && character.is_ascii_digit())
    }) {
        if start < end {
            continue;
        }
        let number = first_number(&text[start..]);
        // Later digits without a country code may be hours, or the rest of the first number.
        let may_be_one = is_international(number) || (end == 0 && !text.contains('+'));
        end = start + number.len().max(1);
        let digits = tapped(number, &text[end..]).filter(|_| may_be_one);
        found.extend(digits.map(|digits| (start..end, digits)));
    }
    found
}

fn tappable(field: Field, value: &str) -> Html {
    let value = printable(value);
    let links = match field {
        Field::CONTACT => numbers(&value, true),
        field if TELEPHONES.contains(field) => numbers(&value, false),
        _ => Vec::new(),
    };
    let starts = [0]
        .into_iter()
        .chain(links.iter().map(|(link, _)| link.end));
    html! {
        @if field == Field::INMARSAT {
            @for number in occurrences(&value) {
                // The others are not telephones, or belong to services that have closed.
                @if let Some(first) = number.get(..9).filter(|first| is_digits(first) && first.starts_with('7')) {
                    a.call href={ "tel:+870" (first) } { (number) }
                } @else { (number) }
                " "
            }
        } @else {
            @for (start, (link, digits)) in starts.zip(&links) {
                (value[start..link.start])
                a.call href={ "tel:" (digits) } { (value[link.clone()]) }
            }
            (value[links.last().map_or(0, |(link, _)| link.end)..])
        }
    }
}

fn facts(record: &Record, fields: Vec<Field>, settings: &Settings) -> Html {
    html! {
        table.facts {
            @for field in fields {
                tr {
                    th scope="row" { (field_name(field, &settings.layout)) }
                    td {
                        (tappable(field, record.get(field)))
                        @for meaning in field.meanings(record.trimmed(field), &settings.tables) { span.hint { (meaning) } }
                    }
                }
            }
        }
    }
}

fn history(ship: &ShipHistory, layout: &Layout) -> Html {
    html! {
        h2 { (translated("History")) }
        table.facts #history {
            @for event in ship.events.iter().rev() {
                tr { th scope="row" { time { (event.date) } } td { (said(&translated(event.change))) (marked(&event.fields, layout)) } }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_number_is_a_link_of_its_own() {
        assert_eq!(
            tappable(
                Field::CONTACT,
                "Quay 1234567, +31 (0)10 555 0101 or +47 2200 0000."
            )
            .into_string(),
            r#"Quay 1234567, <a class="call" href="tel:+31105550101">+31 (0)10 555 0101</a> or <a class="call" href="tel:+4722000000">+47 2200 0000</a>."#
        );
        assert_eq!(
            tappable(Field::INMARSAT, "424410110,773123456").into_string(),
            r#"424410110 <a class="call" href="tel:+870773123456">773123456</a> "#
        );
        assert!(
            tappable(Field::CONTACT, "+31 10 555 0101 (24/7)")
                .into_string()
                .contains(r#""tel:+31105550101">+31 10 555 0101</a> (24/7)"#)
        );
        assert_eq!(
            tappable(Field::CONTACT_FAX, "<none>").into_string(),
            "&lt;none&gt;"
        );
    }

    #[test]
    fn a_link_dials_a_whole_number_or_is_none() {
        for (value, dials) in [
            ("+31\u{a0}20\u{a0}5550199", "+31205550199"),
            ("+31 20 555–0199", "+31205550199"),
            ("+31 20 555 0199 (0900-1700)", "+31205550199"),
            ("+31 20 555 0199/24h", "+31205550199"),
            ("+31 (010) 5550120", "+31105550120"),
            ("+44 020 7946 0123", "+442079460123"),
            ("+39 06 1234 5678", "+390612345678"),
            ("0031105550101 or 004722000000", "+31105550101 +4722000000"),
            ("882393255501010", "+882393255501010"),
            ("010 555 0101", "0105550101"),
            ("+31 20 555 01991234", ""),
            ("+43 1 71162/655", ""),
            ("0612345678 0687654321", ""),
            ("0612345678 24/7", ""),
            ("02/555.01.01", ""),
        ] {
            let links = Vec::from_iter(numbers(value, false).into_iter().map(|link| link.1));
            assert_eq!(links.join(" "), dials, "{value}");
        }
    }
}
