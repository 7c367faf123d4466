//! Identify: an MMSI, call sign or beacon ID, part by part.

use maud::html;

use super::failure::Answer;
use super::parts::{in_query, said};
use super::visit::{Page, Reply, Visit};
use crate::message::translated;
use crate::report::html::sentence;
use crate::{Settings, say};

const MOST_VALUES: usize = 200;

/// The values of a pasted list. Spaces part them only where each piece is an identity, and the whole is none.
fn listed<'a>(text: &'a str, settings: &Settings) -> Vec<&'a str> {
    let lines = text
        .split(['\n', '\r', '\t', ',', ';'])
        .map(str::trim)
        .filter(|line| !line.is_empty());
    let values = |line: &'a str| {
        let is_list = !settings.identify(line).valid
            && line
                .split_whitespace()
                .all(|piece| settings.identify(piece).valid);
        line.split(move |character: char| is_list && character.is_whitespace())
            .filter(|piece| !piece.is_empty())
    };
    lines.flat_map(values).take(MOST_VALUES + 1).collect()
}

pub(super) fn answer(visit: &Visit) -> Answer<Reply> {
    let values = listed(visit.form.get("q"), &visit.settings);
    let content = html! {
        form.ask action="/identify" {
            label for="q" { (say!(identify_label)) }
            textarea #q name="q" rows="2" required autofocus[values.is_empty()] spellcheck="false" data-enter-sends { (visit.form.get("q")) }
            button.primary { (say!(menu_identify)) }
        }
        @if values.len() > MOST_VALUES { p.remark { (say!(only_first_identified, most = MOST_VALUES)) } }
        @for (index, found) in values.iter().take(MOST_VALUES).map(|value| visit.settings.identify(value)).enumerate() {
            div id=[(index == 0).then_some("result")] {
                p.verdict.(if found.valid { "good" } else { "bad" }) tabindex="-1" autofocus[index == 0] { (sentence(&found.headline())) }
                @if visit.has_register {
                    p { a.button href={ "/search?q=" (in_query(&found.input)) } { (say!(find_the_ship)) } }
                }
                table.facts {
                    @for part in &found.parts {
                        tr { th scope="row" { (translated(&part.text)) } td { (said(&part.meaning)) } }
                    }
                }
                @for remark in &found.remarks { p.remark { (sentence(remark)) } }
            }
        }
    };
    Page::new(say!(menu_identify), "/identify", content).into()
}
