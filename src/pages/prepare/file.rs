//! Step 1: the export, last month's profile, and the list.

use maud::{Html, html};

use super::choices::Choices;
use super::job::WrongFile;
use super::step::{Step, go_on, heading};
use crate::pages::failure::Failure;
use crate::pages::parts::{alert, further_file, tick};
use crate::pages::visit::Visit;
use crate::say;

fn refusal(wrong: &WrongFile, can_be_used: bool) -> Html {
    html! {
        (alert(&Failure::bad_request(wrong.message.clone())))
        @if let Some(control) = wrong.control {
            p.actions {
                button.primary #without name="step" value=(Step::Columns.name()) data-clears=(control) { (say!(go_on_without_file)) }
                @if can_be_used { button name="trusts_profile" value="on" { (say!(use_it_all_the_same)) } }
            }
        }
    }
}

/// A wrong profile `can_be_used` if it is only in doubt.
pub(super) fn show(
    visit: &Visit,
    choices: &Choices,
    wrong: Option<&WrongFile>,
    can_be_used: bool,
) -> Html {
    html! {
        (heading(say!(file_heading)))
        @if let Some(wrong) = wrong { (refusal(wrong, can_be_used)) }
        p { (say!(file_intro)) }
        label.drop {
            span { (say!(drop_export)) }
            input type="file" #export name="export" multiple required;
        }
        fieldset {
            legend { (say!(not_first_time)) }
            div.halves {
                (further_file("profile", say!(profile_label), say!(profile_hint), false))
                (further_file("links", say!(links_label), say!(links_hint), false))
                @if visit.administration().is_none() {
                    (further_file("list", say!(list_label), say!(list_hint), false))
                } @else {
                    p { (say!(list_is_register)) }
                }
            }
            (tick("whole_fleet", "on", choices.is_whole_fleet, html! {
                (say!(whole_fleet_label))
                span.hint { (say!(whole_fleet_hint)) }
            }))
        }
        (Step::File.bar(go_on(), html! {}))
    }
}
