//! The rows of step 3 that break one rule in one field, and the ways to settle them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use maud::{Html, html};

use super::choices::Choices;
use super::decision::{Decision, Settlement};
use super::job::Job;
use super::step::{Step, act, page_of};
use crate::message::translated;
use crate::pages::parameters::Parameters;
use crate::pages::parts::{field_name, handle, said};
use crate::prepare::survey::CLASSES;
use crate::profile::choices::omissible;
use crate::report::html::sentence;
use crate::rules::ledger::{CALL_SIGN_DUPLICATE, MMSI_DUPLICATE};
use crate::rules::prepare::{CONTESTED, KEY_VALUES_DIFFER, KEY_WITHOUT_SHIP, UNUSABLE};
use crate::rules::value::MISSING_IDENTITY;
use crate::text::{on_one_line, printable, quoted};
use crate::{Field, Finding, HeldCause, HeldRow, Prepared, Remedy, Repair, Rule, say};

const MOST_SHARED_VALUES: usize = 5;

type Faulty<'a> = (&'a HeldRow, &'a Finding);

pub(super) struct Group<'a> {
    key: String,
    rule: &'static Rule,
    field: Option<Field>,
    rows: Vec<Faulty<'a>>,
    prepared: &'a Prepared,
}

/// The largest first, without the rows that the clerk holds back.
pub(super) fn groups<'a>(prepared: &'a Prepared, choices: &Choices) -> Vec<Group<'a>> {
    let held: BTreeSet<u32> = choices.held_lines().collect();
    let group = |(HeldCause { rule, field }, mut rows): (HeldCause, Vec<Faulty<'a>>)| {
        rows.retain(|(row, _)| !held.contains(&row.line));
        (!rows.is_empty() && rule != &CONTESTED).then(|| Group {
            key: rule.in_field(field),
            rule,
            field,
            rows,
            prepared,
        })
    };
    prepared
        .held_by_cause()
        .into_iter()
        .filter_map(group)
        .collect()
}

fn lines(row: &HeldRow) -> impl Iterator<Item = u32> {
    [row.line].into_iter().chain(row.repeats.iter().copied())
}

fn value_of((row, finding): Faulty, field: Field) -> String {
    let own = row.content.as_ref().map_or("", |record| record.get(field));
    on_one_line(if own.is_empty() {
        finding.value.as_deref().unwrap_or_default()
    } else {
        own
    })
}

impl<'a> Group<'a> {
    fn is_of_rivals(&self) -> bool {
        [&MMSI_DUPLICATE, &CALL_SIGN_DUPLICATE].contains(&self.rule)
    }

    /// Those in which a correction can settle it.
    fn fields(&self) -> Vec<Field> {
        if self.rule == &MISSING_IDENTITY {
            vec![Field::CALL_SIGN, Field::MMSI]
        } else {
            self.field.into_iter().collect()
        }
    }

    fn omissible(&self) -> Option<Field> {
        let mandatory = self.prepared.settings.layout.mandatory();
        self.field
            .filter(|&field| omissible(field).is_ok() && !mandatory.contains(field))
    }

    /// The sound value that the list has in place of a row's.
    fn listed(&self, faulty @ (row, _): Faulty<'a>) -> Option<&'a str> {
        let field = self
            .field
            .filter(|&field| field != Field::ACTION && row.content.is_ok())?;
        Some(row.listed.as_ref()?.get(field))
            .filter(|value| !value.is_empty() && *value != value_of(faulty, field))
    }

    /// The values that several rows have, the commonest first.
    fn shared_values(&self) -> Vec<(String, usize)> {
        let mut counts = BTreeMap::new();
        // No two ships are meant to have one name.
        if let Some(field) = self.field.filter(|&field| field != Field::NAME) {
            for &faulty in self.rows.iter().filter(|(row, _)| row.content.is_ok()) {
                *counts.entry(value_of(faulty, field)).or_default() += 1;
            }
        }
        let least = if self.is_of_rivals() { 3 } else { 2 };
        let mut shared: Vec<_> = counts
            .into_iter()
            .filter(|(_, count)| *count >= least)
            .collect();
        shared.sort_by_key(|(_, count)| Reverse(*count));
        shared.truncate(MOST_SHARED_VALUES);
        shared
    }

    /// What a button of this group decides. Its subject is the group's key, and then perhaps a line or a value's handle.
    pub fn decide(&self, action: &str, subject: &str, form: &Parameters) -> Option<Decision> {
        let (key, which) = subject.split_once(' ').unwrap_or((subject, ""));
        let mut rows = (key == self.key).then(|| self.rows.clone())?;
        if action != "all" && !which.is_empty() {
            rows.retain(|(row, _)| row.line.to_string() == which);
        }
        let settlement = match action {
            "omit" => Settlement::Omit,
            "guess" => Settlement::Guess,
            "relax" => Settlement::Relax,
            "hold" => Settlement::Hold,
            "drop" => Settlement::Drop,
            "keep" => {
                rows.retain(|&faulty| self.listed(faulty).is_some());
                let values = rows.iter().filter(|_| self.omissible().is_none());
                let values = values
                    .flat_map(|&faulty| lines(faulty.0).filter_map(move |_| self.listed(faulty)));
                Settlement::KeepListed(values.map(Into::into).collect())
            }
            "all" => {
                let field = self.field?;
                rows.retain(|&faulty| handle(&value_of(faulty, field)) == which);
                let faulty = value_of(*rows.first()?, field);
                let value = on_one_line(form.get(&format!("all {subject}")));
                (value != faulty).then_some(Settlement::Replace { faulty, value })?
            }
            _ => return None,
        };
        (!rows.is_empty()).then(|| Decision {
            cause: self.key.clone(),
            settlement,
            lines: rows.iter().flat_map(|(row, _)| lines(row)).collect(),
            count: rows.len(),
            lasts: false,
        })
    }

    fn ways_to_settle(&self, job: &Job, choices: &Choices) -> Html {
        let asks_step_two = self.field.is_some_and(|field| CLASSES.contains(&field))
            || self.rows[0].1.remedy().is_some_and(|remedy| {
                [
                    Remedy::ChooseEncoding,
                    Remedy::ChooseFlagCodes,
                    Remedy::ChooseCountryCode,
                    Remedy::ChooseTransliteration,
                    Remedy::ChooseRows,
                ]
                .contains(&remedy)
            });
        let can_relax = self.field.is_some_and(|field| field != Field::ACTION)
            && ![&KEY_VALUES_DIFFER, &UNUSABLE].contains(&self.rule)
            && !self.is_of_rivals()
            && job.visit.administration().is_none();
        // What has been tried on all these rows would do nothing.
        let offer = |action: &str, settlement: Settlement, label| {
            let own = choices
                .decisions
                .iter()
                .filter(|decision| decision.cause == self.key && decision.settlement == settlement);
            let tried: BTreeSet<u32> = own
                .flat_map(|decision| decision.lines.iter().copied())
                .collect();
            html! { @if self.rows.iter().any(|(row, _)| !tried.contains(&row.line)) { (act(action, &self.key, label)) } }
        };
        let listed = self
            .rows
            .iter()
            .filter_map(|&faulty| self.listed(faulty))
            .count();
        html! {
            p.actions {
                @if listed > 0 { (act("keep", &self.key, say!(keep_listed_button, count = listed))) }
                @if self.omissible().is_some() { (offer("omit", Settlement::Omit, say!(omit_button))) }
                @if self.rule.repair == Some(Repair::Unsafe) { (offer("guess", Settlement::Guess, say!(guess_button))) }
                @if asks_step_two { button name="step" value=(Step::Columns.name()) { (say!(settle_in_step_two)) } }
                (act("hold", &self.key, say!(hold_button)))
                @if can_relax { (offer("relax", Settlement::Relax, say!(relax_button))) }
                @if self.rule == &KEY_WITHOUT_SHIP { (offer("relax", Settlement::Relax, say!(pass_over_button))) }
            }
        }
    }

    fn correction_of_all(&self, value: &str, count: usize) -> Html {
        let subject = format!("{} {}", self.key, handle(&value));
        let id = format!("all-{}", handle(&subject));
        let words = if value.is_empty() {
            say!(rows_have_no_value, count)
        } else {
            say!(rows_have_value, count, value = quoted(value))
        };
        let is_identity = self
            .field
            .is_some_and(|field| [Field::CALL_SIGN, Field::MMSI].contains(&field));
        html! {
            div.corrections.shared data-enter-presses=(id) {
                @if is_identity {
                    span { (said(&words)) }
                } @else {
                    label { span.hint { (said(&words)) } input name={ "all " (subject) } value=(value) autocomplete="off" spellcheck="false"; }
                }
                button id=(id) name="act" value={ "all " (subject) } {
                    @if is_identity { (say!(empty_all_alike, count)) } @else { (say!(correct_all_alike, count)) }
                }
            }
        }
    }

    fn correction(&self, faulty @ (row, _): Faulty, field: Field) -> Html {
        let value = value_of(faulty, field);
        let name = format!("{} {field} {}", row.line, self.rule.name);
        let repeats: Vec<String> = row.repeats.iter().map(u32::to_string).collect();
        html! {
            input type="hidden" name={ "was " (name) } value=(value);
            @if !repeats.is_empty() { input type="hidden" name={ "also " (name) } value=(repeats.join(" ")); }
            label {
                span.hint { (field_name(field, &self.prepared.settings.layout)) }
                input name={ "fix " (name) } value=(value) data-judged autocomplete="off" spellcheck="false";
            }
        }
    }

    pub fn show(&self, job: &Job, choices: &Choices) -> Html {
        let count = self.rows.len();
        let (shown, buttons) = page_of(&self.key, count, &choices.first_rows);
        html! {
            details.group.doubtful id={ "group-" (self.key) } {
                summary {
                    h3 {
                        @if let Some(field) = self.field { (field_name(field, &self.prepared.settings.layout)) " – " }
                        (sentence(translated(self.rule.what)))
                    }
                    " " span.count { (say!(count_of_rows, count)) }
                }
                p.intro { (sentence(translated(self.rule.why))) }
                (self.ways_to_settle(job, choices))
                @for (value, count) in self.shared_values() { (self.correction_of_all(&value, count)) }
                ul.rows {
                    @for &faulty in &self.rows[shown] {
                        @let (row, finding) = faulty;
                        @let subject = format!("{} {}", self.key, row.line);
                        li {
                            div { strong { (printable(&row.ship.name)) } " " small { (self.prepared.place(row.line)) } }
                            div { (said(&finding.message)) "." @if let Some(help) = &finding.help { span.hint { (sentence(help)) } } }
                            div.corrections {
                                @for field in self.fields().into_iter().filter(|_| row.content.is_ok()) { (self.correction(faulty, field)) }
                                @if let Some(value) = self.listed(faulty) { (act("keep", &subject, say!(keep_value_button, value = printable(value)))) }
                                @if self.is_of_rivals() { (act("drop", &subject, say!(drop_row_button))) }
                            }
                        }
                    }
                }
                (buttons)
            }
        }
    }
}
