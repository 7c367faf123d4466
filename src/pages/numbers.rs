//! The questions on numbers and their answers, which Compare, Numbers and the JSON interface share.

use maud::{Html, html};

use super::failure::{Answer, Failure};
use super::parameters::Parameters;
use super::parts::{administrations, date_field, report_buttons, said, shown};
use super::visit::{Reply, Visit};
use crate::identity::mmsi::{Kind, Mmsi};
use crate::message::{all_of, translated};
use crate::report::html::{capitalised, warnings};
use crate::text::quoted;
use crate::{
    Edition, History, Message, NaiveDate, NumberAnswers, ReadOptions, Selection, Tables, say,
};

const FREE_NUMBERS: usize = 20;
pub(crate) const MOST_NUMBERS: usize = 10_000;

/// What a visit asks about numbers.
pub(crate) struct Asked<'a> {
    visit: &'a Visit<'a>,
    own: Option<&'a str>,
    pub selection: Selection,
    /// It names a MID, an administration or a start, so free numbers can be proposed.
    pub is_narrow: bool,
}

impl<'a> Asked<'a> {
    /// `own` is the administration that the visitor is confined to.
    pub fn of(visit: &'a Visit<'a>, own: Option<&'a str>) -> Answer<Self> {
        let form = visit.form;
        let symbol = own.or(form.filled("administration"));
        let mut selection = symbol
            .into_iter()
            .fold(Selection::default(), Selection::administration);
        selection = form
            .parsed("mid")?
            .into_iter()
            .fold(selection, Selection::mid);
        selection = form
            .parsed("trailing_zeros")?
            .into_iter()
            .fold(selection, Selection::trailing_zeros);
        selection = form
            .date("since")?
            .into_iter()
            .fold(selection, Selection::since);
        selection = form
            .filled("status")
            .into_iter()
            .try_fold(selection, Selection::status)?;
        selection = form
            .filled("kind")
            .into_iter()
            .try_fold(selection, Selection::kind)?;
        selection = form
            .filled("from")
            .into_iter()
            .try_fold(selection, Selection::starting_at)?;
        let is_narrow = symbol
            .or(form.filled("mid"))
            .or(form.filled("from"))
            .is_some();
        Ok(Self {
            visit,
            own,
            selection,
            is_narrow,
        })
    }

    /// An empty history, with the numbers that are taken or were heard.
    pub fn history(&self, as_of: Option<NaiveDate>) -> Answer<History> {
        let Visit {
            form,
            settings,
            today,
            ..
        } = self.visit;
        if let Some(file) = form.filled("changed") {
            return Err(Failure::bad_request(say!(file_changed_since_chosen, file)));
        }
        let mut history = as_of.map_or_else(
            || History::until_today(*today, settings),
            |day| History::as_of(day, settings),
        );
        for file in form.files_in("taken") {
            history.add_taken(file.input(ReadOptions::default()))?;
        }
        for file in form.files_in("heard") {
            let undated = || Failure::bad_request(say!(heard_file_undated, file = file.name));
            let day = form
                .date("heard_on")?
                .or_else(|| Edition::date_in_name(&file.name))
                .ok_or_else(undated)?;
            history.add_heard(day, file.input(ReadOptions::default()))?;
        }
        Ok(history)
    }

    pub fn numbers(&self) -> Answer<Vec<String>> {
        let numbers: Vec<String> = self
            .visit
            .form
            .all("mmsi")
            .flat_map(crate::numbers::typed::listed_numbers)
            .take(MOST_NUMBERS + 1)
            .collect();
        if numbers.len() > MOST_NUMBERS {
            return Err(Failure::bad_request(say!(
                too_many_numbers,
                most = MOST_NUMBERS
            )));
        }
        Ok(numbers)
    }

    /// And why each of the others gets no answer.
    fn own_numbers(&self) -> Answer<(Vec<String>, Vec<Message>)> {
        let refusal = |number: &String| foreign(number, self.own, &self.visit.settings.tables);
        let (own, others): (Vec<_>, Vec<_>) = self
            .numbers()?
            .into_iter()
            .partition(|number| refusal(number).is_none());
        Ok((own, others.iter().filter_map(refusal).collect()))
    }

    /// How many free numbers to propose.
    pub fn next(&self, otherwise: usize) -> Answer<usize> {
        match self.visit.form.parsed("next")? {
            Some(count) if count > MOST_NUMBERS => Err(Failure::bad_request(say!(
                too_many_numbers,
                most = MOST_NUMBERS
            ))),
            count => Ok(count.unwrap_or(otherwise)),
        }
    }

    /// The file that a download button asks for, if it is one of these reports.
    pub fn download(&self, history: &History) -> Answer<Option<Reply>> {
        let visit = self.visit;
        Ok(Some(match visit.form.get("download").split_once('.') {
            Some((name @ "answers", extension)) => {
                visit.download_report(name, extension, &history.answers(self.own_numbers()?.0)?)?
            }
            Some((name @ "reuse", extension)) => {
                visit.download_report(name, extension, &history.reuse(&self.selection)?)?
            }
            Some((name @ "capacity", extension)) => {
                visit.download_report(name, extension, &self.capacity(history)?)?
            }
            _ => return Ok(None),
        }))
    }

    fn capacity(&self, history: &History) -> Answer<crate::Capacity> {
        Ok(history.capacity(
            &self.selection,
            self.next(if self.is_narrow { FREE_NUMBERS } else { 0 })?,
        )?)
    }

    /// The answers and the free numbers, and then the two reports.
    pub fn results(&self, history: &History) -> Answer<[Html; 2]> {
        let (numbers, refusals) = self.own_numbers()?;
        let answers = (!numbers.is_empty())
            .then(|| history.answers(numbers))
            .transpose()?;
        let reuse = history.reuse(&self.selection)?;
        let mut capacity = self.capacity(history)?;
        let free = std::mem::take(&mut capacity.next);
        // They are shown once, before all that rests on the files.
        let limits = capacity.warnings.split_off(reuse.warnings.len());
        let common = std::mem::take(&mut capacity.warnings);
        let reuse = crate::Reuse {
            warnings: Vec::new(),
            ..reuse
        };
        let form = self.visit.form;
        let files = form.files_in("taken").chain(form.files_in("heard"));
        let files: Vec<_> = files.map(|file| quoted(&file.name)).collect();
        let first = html! {
            (warnings(&common))
            @for refusal in &refusals { p.finding.bad { (said(refusal)) } }
            @if let Some(answers) = &answers { (answered(answers)) }
            @if !files.is_empty() { p.finding.doubtful { (said(&say!(files_as_chosen, names = all_of(&files)))) } }
            @if !limits.is_empty() {
                h2.part data-focus { (translated("Next free numbers")) }
                ul.free { @for mmsi in free { li { (mmsi) } } }
                (warnings(&limits))
            }
        };
        let reports = html! {
            h2.part { (translated("Reuse of MMSIs")) }
            (shown(&reuse))
            p.actions { (report_buttons("reuse")) }
            h2.part { (translated("Capacity of MIDs")) }
            (shown(&capacity))
            p.actions { (report_buttons("capacity")) }
        };
        Ok([first, reports])
    }
}

/// The refusal of a number that is outside the MIDs of the visitor's `own` administration.
pub(crate) fn foreign(mmsi: &str, own: Option<&str>, tables: &Tables) -> Option<Message> {
    let holder = tables.mid_holder(Mmsi::parse(mmsi)?.mid()?)?;
    let administration = own.filter(|&own| tables.find(own) != Some(holder))?;
    Some(say!(number_of_another_administration, mmsi, administration))
}

fn answered(answers: &NumberAnswers) -> Html {
    html! {
        h2.part data-focus { (translated("May these numbers be used?")) }
        @for answer in &answers.answers { p.finding.(if answer.free { "good" } else { "bad" }) { (said(&answer.text)) } }
        p.actions { (report_buttons("answers")) }
    }
}

/// `own` is the administration that the visitor is confined to.
pub(crate) fn controls(visit: &Visit, own: Option<&str>) -> Html {
    let Visit { form, settings, .. } = visit;
    let tables = &settings.tables;
    let holder = own.and_then(|symbol| tables.find(symbol));
    let mids = tables
        .mids()
        .filter(|&mid| holder.is_none() || tables.mid_holder(mid) == holder);
    let choice = |name: &str, value: &str, words: &str| html! { option value=(value) selected[form.get(name) == value] { (words) } };
    let all = || html! { option value="" { (say!(all_choices)) } };
    html! {
        label.stacked { (say!(numbers_box_label)) textarea name="mmsi" rows="2" spellcheck="false" data-enter-sends="and-ends-line" { (form.get("mmsi")) } }
        div.grid {
            @if own.is_none() {
                label {
                    (translated("Administration"))
                    select name="administration" {
                        (all())
                        @for (symbol, name) in administrations(tables) { (choice("administration", &symbol, &format!("{name} ({symbol})"))) }
                    }
                }
            }
            label { (translated("MID")) select name="mid" { (all()) @for mid in mids.map(|mid| mid.to_string()) { (choice("mid", &mid, &mid)) } } }
            label {
                (translated("Kind"))
                select name="kind" { (all()) @for kind in Kind::ASSIGNED { (choice("kind", kind.name(), &capitalised(&kind.words().to_string()))) } }
            }
            label {
                (translated("Ending"))
                select name="trailing_zeros" {
                    (all())
                    @for (count, words) in crate::report::ENDINGS.iter().enumerate() { (choice("trailing_zeros", &count.to_string(), translated(words))) }
                }
            }
        }
        @if own.is_none() { p.remark { (say!(choose_for_free_numbers)) } }
        details {
            summary { (say!(taken_and_heard_title)) }
            p.remark { (say!(taken_and_heard_intro)) }
            div.grid {
                label.further { (say!(taken_label)) input type="file" name="taken" multiple; }
                label.further { (say!(heard_label)) input type="file" name="heard" multiple; }
                (date_field(form, "heard_on", say!(heard_on_label)))
            }
        }
    }
}

/// The controls that few visits need.
pub(crate) fn further_controls(form: &Parameters) -> Html {
    html! {
        (date_field(form, "since", say!(since_label)))
        (date_field(form, "as_of", say!(as_of_label)))
        label {
            (translated("Status"))
            select name="status" {
                option value="" { (say!(all_choices)) }
                @for status in ["eligible", "waiting"] { option value=(status) selected[form.get("status") == status] { (translated(status)) } }
            }
        }
        label { (say!(start_label)) input name="from" inputmode="numeric" value=(form.get("from")); }
        label { (say!(next_label)) input type="number" name="next" min="0" max=(MOST_NUMBERS) placeholder=(FREE_NUMBERS) value=(form.get("next")); }
    }
}
