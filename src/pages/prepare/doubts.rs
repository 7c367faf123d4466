//! Signs that a wrong file was chosen in step 1.

use chrono::NaiveDate;
use maud::{Html, html};

use super::choices::Choices;
use super::job::Job;
use super::step::Step;
use crate::input::choice::same_heading;
use crate::pages::parts::said;
use crate::{Edition, Message, Prepared, Topic, say};

/// A month, and some time for the Bureau.
const OLD_AFTER_DAYS: i64 = 45;

/// The day in its name, or else the one on which it was saved.
fn date_of(job: &Job, control: &str) -> Option<NaiveDate> {
    let form = job.visit.form;
    Edition::date_in_name(&form.file_in(control)?.name)
        .filter(|date| *date <= job.visit.today)
        .or(form.date(&format!("{control}-saved")).ok()?)
}

/// Names the list, its date and its count.
pub(super) fn list_in_words(job: &Job) -> Message {
    let Some(list) = &job.list else {
        return if job.has_list() {
            say!(list_is_register)
        } else {
            say!(no_list_all_new)
        };
    };
    let (file, count) = (&list.source.file, list.len());
    match date_of(job, "list") {
        Some(date) => say!(compared_with_dated_list, file, date, count),
        None => say!(compared_with_list, file, count),
    }
}

/// Those of the dates, and those that a preparation shows.
pub(super) fn of_files(job: &Job, prepared: Option<&Prepared>) -> Vec<Message> {
    let is_old = |date: NaiveDate, later: NaiveDate| (later - date).num_days() > OLD_AFTER_DAYS;
    let [export, list] = ["export", "list"].map(|control| date_of(job, control));
    let of_dates = job
        .visit
        .form
        .file_in("list")
        .and_then(|file| match (export, list?) {
            _ if file.bytes == job.export.bytes => Some(say!(list_is_the_export, file = file.name)),
            (Some(date), list) if is_old(date, list) => {
                Some(say!(export_older_than_list, date, list))
            }
            (export, date) => is_old(date, export.unwrap_or(job.visit.today))
                .then(|| say!(list_is_old, file = file.name, date)),
        });
    let of_rows = prepared
        .iter()
        .flat_map(|prepared| prepared.file_doubts.clone());
    of_rows.chain(of_dates).collect()
}

/// The warnings that [`of_files`] does not give.
pub(super) fn other_warnings(prepared: &Prepared) -> impl Iterator<Item = &String> {
    let shown: Vec<String> = prepared
        .file_doubts
        .iter()
        .map(ToString::to_string)
        .collect();
    prepared
        .warnings
        .iter()
        .filter(move |warning| !shown.contains(warning))
}

pub(super) fn show(doubts: &[Message]) -> Html {
    html! {
        @if !doubts.is_empty() {
            div.confirm #doubts {
                p { strong { (say!(check_the_files)) } }
                @for doubt in doubts { p { (said(doubt)) "." } }
                p { button name="step" value=(Step::File.name()) formnovalidate { (say!(choose_other_files)) } }
            }
        }
    }
}

/// Why the profile seems to be another office's.
pub(super) fn of_profile(job: &Job) -> Option<Message> {
    let (profile, file) = (
        job.profile.as_ref()?,
        &job.visit.form.file_in("profile")?.name,
    );
    let survey = job.survey_without_profile().ok()?;
    let options = profile.options();
    let named = options
        .entries()
        .chain([options])
        .flat_map(|table| table.columns());
    let has = |heading: &&str| {
        survey
            .tables()
            .flat_map(|(_, columns)| columns)
            .any(|column| same_heading(&column.heading, heading))
    };
    let (found, lacking): (Vec<&str>, Vec<&str>) = named
        .filter_map(|(_, column)| column.heading())
        .filter(|heading| !heading.is_empty())
        .partition(has);
    // The rows that were held back come back with their profile, in other columns.
    if found.len() < lacking.len() && !crate::prepare::is_held_back_file(&survey.source) {
        return Some(say!(profile_has_other_columns, file));
    }
    let symbol = profile.apply_to(job.visit.settings.clone()).ok()?.sender?;
    let by_rows = survey
        .questions
        .iter()
        .find_map(|question| match &question.topic {
            Topic::Administration { named, likeliest } if named.is_empty() => {
                Some(*likeliest.as_ref()? != symbol)
            }
            Topic::Administration { named, .. } => Some(!named.contains(&symbol)),
            _ => None,
        });
    let is_foreign = job
        .visit
        .administration()
        .map(|own| own != symbol)
        .or(by_rows)
        .or_else(|| {
            let summary = job
                .trial(&job.survey(&Choices::default()).ok()?, &Choices::default())?
                .summary;
            Some(
                summary.other_administration > 0
                    && summary.added + summary.modified + summary.unchanged + summary.held_back
                        == 0,
            )
        })?;
    is_foreign.then(|| say!(profile_of_other_administration, file, symbol))
}
