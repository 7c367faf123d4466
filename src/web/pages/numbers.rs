//! Numbers: the register's answers on numbers, and reservations.

use maud::{Html, html};

use super::log::OFFICES;
use crate::message::translated;
use crate::pages::failure::Answer;
use crate::pages::numbers::{MOST_NUMBERS, controls, further_controls};
use crate::pages::parts::{alert, report_buttons, said, token};
use crate::pages::visit::{Page, Reply, Visit};
use crate::register::Reservations;
use crate::report::html::lone_table;
use crate::say;
use crate::web::call::Call;

pub(super) fn answer(call: &Call) -> Answer<Reply> {
    call.visitor.with_role(&OFFICES)?;
    match results(call) {
        Err(failure) if failure.status.is_client_error() => {
            let again = html! { (alert(&failure)) (reserving(call.visit)) };
            page(call.visit, again)
                .with_status(if call.visit.is_sent {
                    failure.status
                } else {
                    http::StatusCode::OK
                })
                .into()
        }
        reply => reply,
    }
}

fn results(call: &Call) -> Answer<Reply> {
    let visit = call.visit;
    let asked = call.asked()?;
    let mut done = None;
    if visit.is_sent && visit.form.filled("reserve").is_some() {
        let numbers = call.reserve(&asked)?.reserved;
        done = Some(html! {
            p.verdict.good role="status" data-focus { (say!(numbers_reserved, count = numbers.len())) }
            ul.free.reserved { @for mmsi in numbers { li { (mmsi) } } }
        });
    } else if let Some(mmsi) = visit.form.filled("release").filter(|_| visit.is_sent) {
        call.release(mmsi)?;
        done = Some(
            html! { p.verdict.good role="status" data-focus { (said(&say!(number_released, mmsi))) } },
        );
    }
    if let Some((name @ "reservations", extension)) = visit.form.get("download").split_once('.') {
        return visit.download_report(name, extension, &call.reservations()?);
    }
    let rest = call
        .history(&asked)
        .and_then(|history| Ok((asked.download(&history)?, asked.results(&history)?)));
    let [answers, reports] = match rest {
        Ok((Some(file), _)) => return Ok(file),
        Ok((None, parts)) => parts,
        // What was done must be shown, whatever fails after it.
        Err(failure) if done.is_some() => [alert(&failure), html! {}],
        Err(failure) => return Err(failure),
    };
    page(
        visit,
        html! { (done.unwrap_or_default()) (answers) (reserving(visit)) (reserved(&call.reservations()?)) (reports) },
    )
    .into()
}

fn reserving(visit: &Visit) -> Html {
    html! {
        h2.part { (translated("Reservations")) }
        p.remark { (say!(reserve_intro)) }
        div.grid {
            label { (translated("Reserved for")) input name="for" maxlength="200" value=(visit.form.get("for")) data-enter-presses="reserve"; }
            label { (say!(count_label)) input type="number" name="count" min="1" max=(MOST_NUMBERS) value=(visit.form.filled("count").unwrap_or("1")) data-enter-presses="reserve"; }
        }
        p { button #reserve name="reserve" value="on" { (say!(reserve_button)) } }
    }
}

fn reserved(open: &Reservations) -> Html {
    let count = open.reservations.len();
    let mut section = open.to_section();
    let release = |index: usize| html! { button name="release" value=(open.reservations[index].mmsi) { (say!(release_button)) } };
    section.last_column = Some(("What you can do", Box::new(release)));
    section.headline = Some(say!(count_of_reservations, count).into());
    html! {
        @if count > 0 {
            (lone_table(&section, count <= 20))
            p.actions { (report_buttons("reservations")) }
        }
    }
}

fn page(visit: &Visit, result: Html) -> Page {
    let content = html! {
        form #numbers method="post" action="/numbers" enctype="multipart/form-data" data-in-place data-repeats {
            (token(visit))
            (controls(visit, visit.administration()))
            details { summary { (say!(more_options)) } div.grid { (further_controls(visit.form)) } }
            p { button.primary { (say!(show_button)) } }
            div #result { (result) }
        }
    };
    Page::new(say!(menu_numbers), "/numbers", content)
}
