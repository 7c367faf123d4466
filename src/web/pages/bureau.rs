//! Reports on the whole register. An administration gets its own stations.

use chrono::NaiveDate;
use maud::{Html, html};

use super::log::OFFICES;
use crate::message::term;
use crate::pages::failure::Answer;
use crate::pages::parts::{date_field, report_buttons, shown};
use crate::pages::visit::{Page, Reply};
use crate::register::{Role, Statistics, StatisticsQuery};
use crate::web::call::Call;
use crate::{Message, RecordForm, say};

impl Call<'_> {
    /// An administration gets its own row.
    pub(in crate::web) fn statistics(&self) -> Answer<Statistics> {
        self.visitor.with_role(&OFFICES)?;
        let form = self.visit.form;
        let mut query = StatisticsQuery::as_of(form.date("as_of")?.unwrap_or(self.visit.today));
        query = form
            .date("edition")?
            .into_iter()
            .fold(query, StatisticsQuery::edition);
        query = form
            .parsed("silent_for")?
            .into_iter()
            .fold(query, StatisticsQuery::silent_for);
        query = self
            .visit
            .administration()
            .into_iter()
            .fold(query, StatisticsQuery::administration);
        self.site
            .with_register(|register| register.statistics(&query, &self.visit.settings))
    }

    fn edition_dates(&self) -> Answer<Vec<NaiveDate>> {
        Ok(self
            .site
            .with_register(|register| register.editions())?
            .iter()
            .map(|entry| entry.date)
            .collect())
    }
}

pub(super) fn statistics(call: &Call) -> Answer<Reply> {
    let statistics = call.statistics()?;
    let form = call.visit.form;
    if let Some((_, extension)) = form.get("download").split_once('.') {
        return call
            .visit
            .download_report("statistics", extension, &statistics);
    }
    let content = html! {
        form action="/stats" {
            div.grid {
                (edition_menu("edition", term("Edition"), form.date("edition")?, &call.edition_dates()?))
                (date_field(form, "as_of", say!(as_of_label)))
                label { (say!(silent_for_label)) input type="number" name="silent_for" min="0" value=(form.get("silent_for")); }
            }
            p { button.primary { (say!(show_button)) } }
            (shown(&statistics))
            p.actions { (report_buttons("statistics")) }
        }
    };
    Page::new(term("Statistics"), "/stats", content).into()
}

fn edition_menu(
    name: &str,
    label: Message,
    chosen: Option<NaiveDate>,
    dates: &[NaiveDate],
) -> Html {
    html! {
        label {
            (label)
            select name=(name) {
                option value="" { (say!(present_state)) }
                @for date in dates.iter().rev() { option value=(date) selected[chosen == Some(*date)] { (say!(edition_choice, date)) } }
            }
        }
    }
}

pub(super) fn changes(call: &Call) -> Answer<Reply> {
    call.visitor.with_role(&[Role::Bureau])?;
    let visit = call.visit;
    let dates = call.edition_dates()?;
    let is_asked = visit.form.all("from").next().is_some();
    let from = if is_asked {
        visit.form.parsed("from")?
    } else {
        dates.last().copied()
    };
    let to = visit.form.parsed("to")?;
    let edition = |date| {
        call.site
            .with_register(|register| register.edition(date, &visit.settings))
    };
    let editions = [
        edition(from)?.skip_unreadable(true),
        edition(to)?.skip_unreadable(true),
    ];
    let diff = crate::diff(&editions[0], &editions[1], &visit.settings)?;
    if let Some((_, extension)) = visit.form.get("download").split_once('.') {
        return visit.download_report("diff", extension, &diff);
    }
    let content = html! {
        form action="/changes" {
            div.grid { (edition_menu("from", say!(earlier_edition), from, &dates)) (edition_menu("to", say!(later_edition), to, &dates)) }
            p { button.primary { (say!(compare_button)) } }
            (shown(&diff))
            p.actions { (report_buttons("diff")) }
        }
    };
    Page::new(say!(changes_page_title), "/changes", content).into()
}

/// An administration's own stations, whole.
pub(super) fn stations(call: &Call) -> Answer<Reply> {
    let account = call.visitor.with_role(&[Role::Administration])?;
    let visit = call.visit;
    let own = call.site.with_register(|register| {
        register
            .edition(None, &visit.settings)?
            .of_administration(&account.administration, &visit.settings)
    })?;
    visit.desk.iter().try_for_each(|desk| desk.log_own_view())?;
    let (name, form) = if visit.form.get("to") == "xlsx" {
        ("stations.xlsx", RecordForm::Xlsx)
    } else {
        ("stations.txt", RecordForm::Notifications)
    };
    visit.download(name, |out| own.listing(false).write_records(form, out))
}
