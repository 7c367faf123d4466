//! Compare: dated editions, their diff, and what they say of the numbers.

use chrono::NaiveDate;
use maud::{Html, html};

use super::failure::{Answer, Failure};
use super::numbers::{Asked, controls, further_controls};
use super::parameters::File;
use super::parts::{
    alert, checkbox, download_button, drop_zone, finish_button, report_buttons, shown,
};
use super::visit::{Page, Reply, Visit};
use crate::{Edition, RecordForm, say};

pub(super) fn answer(visit: &Visit) -> Answer<Reply> {
    if !visit.is_sent {
        return page(visit, html! {}).into();
    }
    let form = visit.form;
    let dated = |(index, file): (usize, &'_ File)| {
        Ok(form
            .date(&format!("date-{index}"))?
            .or_else(|| Edition::date_in_name(&file.name)))
    };
    let dates = form
        .files_in("file")
        .enumerate()
        .map(dated)
        .collect::<Answer<Vec<_>>>()?;
    let date_fields = html! {
        div.grid {
            @for (index, (file, date)) in form.files_in("file").zip(&dates).enumerate() {
                label {
                    (say!(date_of_file, file = file.name))
                    input type="date" name={ "date-" (index) } value=[date];
                }
            }
        }
    };
    compare(visit, &dates, &date_fields).or_else(|failure| {
        page(visit, html! { (alert(&failure)) (date_fields) })
            .with_status(failure.status)
            .into()
    })
}

fn compare(visit: &Visit, dates: &[Option<NaiveDate>], date_fields: &Html) -> Answer<Reply> {
    let Visit { form, settings, .. } = visit;
    let undated =
        |file: &File| Failure::bad_request(say!(name_gives_no_date_enter, file = file.name));
    let mut files = form
        .files_in("file")
        .zip(dates)
        .map(|(file, date)| Ok((date.ok_or_else(|| undated(file))?, file)))
        .collect::<Answer<Vec<_>>>()?;
    files.sort_by_key(|(date, _)| *date);
    if files.is_empty() {
        return Err(Failure::bad_request(say!(choose_file_first)));
    }
    let asked = Asked::of(visit, None)?;
    let mut history = asked.history(form.date("as_of")?)?;
    let published = form
        .get("published")
        .split([',', ';', ' '])
        .filter(|date| !date.is_empty());
    let published = published
        .map(Edition::iso_date)
        .collect::<crate::Result<Vec<_>>>()?;
    if !published.is_empty() {
        history = history.published(published);
    }
    let mut lines = 0;
    let mut read = |&(date, file): &(NaiveDate, &File)| -> Answer<(NaiveDate, Edition)> {
        let edition = Edition::read(file.input(form.read_options(&settings.layout)?), settings)?
            .skip_unreadable(form.is_on("skip_unreadable")?);
        // The history keeps something of every edition, so the quota is for all together.
        lines += (edition.len() + edition.unreadable.len()) as u32;
        settings
            .quota
            .allow_input(lines, 0)
            .map_err(Failure::bad_request)?;
        Ok((date, edition))
    };
    let (earlier, last_two) = files.split_at(files.len().saturating_sub(2));
    for file in earlier {
        let (date, edition) = read(file)?;
        history.add(date, edition)?;
    }
    let last_two = last_two.iter().map(read).collect::<Answer<Vec<_>>>()?;
    let mut changes = html! { p.remark { (say!(one_edition_no_changes)) } };
    if let [(old_date, old), (new_date, new)] = &last_two[..] {
        let diff = crate::diff(old, new, settings)?;
        changes = match form.get("download").split_once('.') {
            Some(("submission", _)) => {
                return visit.download("submission.txt", |out| {
                    diff.write_submission(RecordForm::Notifications, out)
                });
            }
            Some(("diff", extension)) => return visit.download_report("diff", extension, &diff),
            _ => html! {
                h2.part { (say!(changes_between, old = old_date, new = new_date)) }
                (shown(&diff))
                p.actions { (report_buttons("diff")) (download_button("submission.txt", say!(download_as_submission))) }
            },
        };
    }
    last_two
        .into_iter()
        .try_for_each(|(date, edition)| history.add(date, edition))?;
    if let Some(file) = asked.download(&history)? {
        return Ok(file);
    }
    let [answers, reports] = asked.results(&history)?;
    page(
        visit,
        html! {
            (date_fields) (answers)
            @if visit.has_register { p.finding.doubtful { (say!(register_not_asked)) } }
            (changes) (reports) (finish_button(None))
        },
    )
    .into()
}

fn page(visit: &Visit, result: Html) -> Page {
    let content = html! {
        p { (say!(compare_intro)) }
        form #compare method="post" action="/compare" enctype="multipart/form-data" data-in-place data-repeats {
            (drop_zone(say!(drop_editions), true))
            (controls(visit, None))
            details {
                summary { (say!(more_options)) }
                div.grid {
                    (further_controls(visit.form))
                    label { (say!(published_label)) input name="published" placeholder="2024-03-31, 2025-03-31"; }
                }
                (checkbox("skip_unreadable", say!(skip_unreadable_label)))
            }
            p { button.primary { (say!(compare_button)) } }
            div #result { (result) }
        }
    };
    Page::new(say!(compare_title), "/compare", content)
}
