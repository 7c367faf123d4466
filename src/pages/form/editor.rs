//! The ship that is being typed.

use maud::{Html, html};

use super::work::{Change, Work};
use crate::edition::keys::key;
use crate::input::{Line, Origin};
use crate::message::{all_of, translated};
use crate::pages::failure::Answer;
use crate::pages::parameters::Parameters;
use crate::pages::parts::{field_groups, field_name, handle, said};
use crate::record::FieldSet;
use crate::repair::line::repair_line;
use crate::repair::tidy;
use crate::report::document::Tone;
use crate::report::html::sentence;
use crate::rules::Faults;
use crate::rules::submission::EMPTIES_FIELDS;
use crate::text::{on_one_line, quoted};
use crate::{Action, Field, Finding, Record, Repair, Settings, Severity, ShipLabel, say};

pub(super) struct Editor {
    /// The ship as it was when it was opened. None for a new one.
    pub opened: Option<Change>,
    typed: Record<'static>,
    /// Known once it is judged.
    repaired: Option<Record<'static>>,
    findings: Vec<Finding>,
    /// The rescue data that the clerk is asked about.
    question: FieldSet,
    /// Saving it was just refused.
    is_refused: bool,
}

fn repaired(record: &Record, settings: &Settings) -> Record<'static> {
    let origin = Origin {
        layout: settings.layout.clone(),
        has_our_quotes: true,
        ..Origin::default()
    };
    let text = &settings.layout.line(record);
    let line = Line {
        number: 0,
        text,
        start: 0,
        observations: &[],
    };
    repair_line(
        line,
        &origin,
        Repair::Safe,
        &mut Faults::new(settings, false),
        &mut Vec::new(),
    )
    .unwrap_or_else(|| record.clone())
    .into_owned()
}

impl Editor {
    fn with(opened: Option<Change>, typed: Record<'static>) -> Self {
        Self {
            opened,
            typed,
            repaired: None,
            findings: Vec::new(),
            question: FieldSet::EMPTY,
            is_refused: false,
        }
    }

    pub fn blank(administration: &str) -> Self {
        let record = Record::default().with(Field::ACTION, Action::Add.name());
        Self::with(None, record.with(Field::ADMINISTRATION, administration))
    }

    pub fn of(ship: Change) -> Self {
        let typed = ship.record().into_owned();
        Self::with(Some(ship), typed)
    }

    /// None if the page had no editor.
    pub fn sent(form: &Parameters, settings: &Settings) -> Option<Self> {
        form.all(Field::NAME.number()).next()?;
        let layout = &settings.layout;
        let values: Vec<_> = layout
            .fields()
            .map(|field| on_one_line(form.get(field.number())))
            .collect();
        Some(Self::with(
            serde_json::from_str(form.get("opened")).ok(),
            layout.record(&values),
        ))
    }

    pub fn administration(&self) -> &str {
        self.typed.get(Field::ADMINISTRATION)
    }

    /// Whether it holds something that would be lost.
    pub fn is_changed(&self) -> bool {
        match &self.opened {
            Some(opened) => self.typed.to_line() != opened.record().to_line(),
            None => !(self.typed.filled() - Field::ACTION - Field::ADMINISTRATION).is_empty(),
        }
    }

    /// With the safe repairs, and with the name and the call sign that a listed ship gives up as its former ones.
    fn change(&self, settings: &Settings) -> Change {
        let mut record = repaired(&self.typed, settings);
        if let Some(listed) = self.opened.as_ref().and_then(Change::listed) {
            for (field, former) in [
                (Field::NAME, Field::FORMER_NAME),
                (Field::CALL_SIGN, Field::FORMER_CALL_SIGN),
            ] {
                let (old, new) = (key(&listed, field), key(&record, field));
                if old.is_some()
                    && old != new
                    && record.get(former) == listed.get(former)
                    && settings.layout.has(former)
                {
                    record = record.with(former, &tidy(former, listed.get(field)));
                } else if old == new && new.is_some() && key(&record, former) == new {
                    record = record.with(former, listed.get(former));
                }
            }
        }
        Change {
            listed: self
                .opened
                .as_ref()
                .and_then(|opened| opened.listed.clone()),
            line: record.to_line().into(),
        }
    }

    /// Returns the work as it would be with this ship, whose change is then the last.
    pub fn judge<'w>(&mut self, work: &Work<'w>) -> Answer<Work<'w>> {
        let mut trial = work.clone();
        self.opened
            .as_ref()
            .map(|opened| trial.remove(&opened.handle()));
        let change = self.change(work.settings);
        self.repaired = Some(change.record().into_owned());
        trial.changes.push(change);
        // What is emptied gets a question of its own.
        let is_shown = |finding: &&Finding| {
            finding.rule != &EMPTIES_FIELDS || finding.severity == Severity::Error
        };
        self.findings = trial
            .judge()?
            .on(trial.changes.len() - 1)
            .filter(is_shown)
            .cloned()
            .collect();
        Ok(trial)
    }

    fn errors(&self) -> usize {
        self.findings
            .iter()
            .filter(|finding| finding.severity == Severity::Error)
            .count()
    }

    /// Names the record that a question was about.
    fn handle(&self) -> String {
        handle(&self.typed.to_line())
    }

    /// Puts the ship into the work and returns its label, unless it has an error or leaves a question.
    pub fn save(&mut self, work: &mut Work, confirmed: &str) -> Answer<Option<ShipLabel>> {
        let mut trial = self.judge(work)?;
        let change = self.change(work.settings);
        if self.errors() == 0 && confirmed != self.handle() {
            let known = self
                .opened
                .as_ref()
                .filter(|opened| work.changes.contains(opened));
            self.question = work.emptied(&change)
                - known.map_or(FieldSet::EMPTY, |opened| work.emptied(opened));
        }
        self.is_refused = self.errors() > 0 || !self.question.is_empty();
        if self.is_refused {
            return Ok(None);
        }
        if change
            .listed()
            .is_some_and(|listed| listed.has_particulars_of(&change.record()))
        {
            trial.changes.pop();
        }
        *work = trial;
        Ok(Some(ShipLabel::of(&change.record())))
    }

    fn findings_on(&self, field: Option<Field>) -> Html {
        let written = field
            .zip(self.repaired.as_ref())
            .filter(|(field, record)| record.get(*field) != self.typed.trimmed(*field));
        html! {
            @for finding in self.findings.iter().filter(|finding| finding.field == field) { (shown(finding)) }
            @if let Some((field, record)) = written {
                p.finding.plain {
                    @if record.get(field).is_empty() { (say!(will_be_left_empty)) } @else { (said(&say!(will_be_written, value = quoted(record.get(field))))) }
                }
            }
        }
    }

    fn entry(&self, field: Field, has_focus: bool, settings: &Settings) -> Html {
        let choices = field.choices(&settings.tables);
        let slot = settings.layout.slot(field);
        let id = format!("field-{field}");
        let value = self.typed.get(field);
        html! {
            div.entry {
                label for=(id) {
                    (field_name(field, &settings.layout)) " "
                    small { (say!(field_number, field)) @if slot.is_mandatory { ", " (say!(field_required)) } }
                }
                @if field == Field::ACTION {
                    select id=(id) name=(field) aria-describedby={ "hint-" (field) } {
                        @for (code, meaning) in &choices { option value=(code) selected[code == value] { (meaning) " (" (code) ")" } }
                    }
                } @else {
                    input id=(id) name=(field) value=(value)
                        list=[(!choices.is_empty()).then(|| format!("codes-{field}"))]
                        aria-describedby={ "hint-" (field) " findings-" (field) }
                        autocomplete="off" spellcheck="false"
                        autocapitalize=[field.is_upper_case().then_some("characters")]
                        data-focus[has_focus];
                    @if !choices.is_empty() {
                        datalist id={ "codes-" (field) } { @for (code, meaning) in &choices { option value=(code) { (meaning) } } }
                    }
                }
                p.hint id={ "hint-" (field) } {
                    (sentence(&field.description().to_string()))
                    @if slot.is_restricted { " " (say!(field_restricted)) }
                }
                div id={ "findings-" (field) } data-live { (self.findings_on(Some(field))) }
            }
        }
    }

    /// With `takes_focus`, the clerk goes on typing here.
    pub fn show(&self, work: &Work, takes_focus: bool) -> Html {
        let settings = work.settings;
        let faulty = self
            .findings
            .iter()
            .filter(|finding| finding.severity == Severity::Error)
            .find_map(|finding| finding.field);
        let focus = faulty
            .filter(|_| self.is_refused)
            .or((takes_focus || self.is_refused).then_some(Field::NAME));
        // With a list, its buttons choose the action.
        let hides_action = work.list.is_some()
            || self
                .opened
                .as_ref()
                .is_some_and(|opened| opened.listed.is_some());
        let emptied = self
            .question
            .in_numeric_order()
            .map(|field| settings.layout.words(field));
        html! {
            div #editor data-enter-presses="save" {
                h2.part { @match &self.opened { Some(opened) => (say!(edit_heading, ship = ShipLabel::of(&opened.record()))), None => (say!(new_ship_heading)) } }
                @if let Some(opened) = &self.opened { input type="hidden" name="opened" value=(serde_json::json!(opened)); }
                @if hides_action { input type="hidden" name=(Field::ACTION) value=(self.typed.get(Field::ACTION)); }
                @for (title, fields) in field_groups(&settings.layout) {
                    fieldset {
                        legend { (title) }
                        div.grid {
                            @for field in fields.into_iter().filter(|&field| field != Field::ACTION || !hides_action) { (self.entry(field, focus == Some(field), settings)) }
                        }
                    }
                }
                div.bar {
                    button.primary #save name="add" value="true" { @if self.opened.is_some() { (say!(save_ship_button)) } @else { (say!(add_to_file)) } }
                    button #cancel name="cancel" value="true" { @if work.list.is_some() || self.opened.is_some() { (say!(cancel_button)) } @else { (say!(clear_button)) } }
                    div #status data-live role="status" {
                        @if !self.question.is_empty() {
                            div.confirm role="alert" tabindex="-1" {
                                p { strong { (say!(record_would_empty, fields = all_of(emptied))) } " " (say!(fill_in_or_confirm)) }
                                p { button name="confirmed" value=(self.handle()) { (say!(empty_them_button)) } }
                            }
                        } @else if self.errors() > 0 {
                            p.finding.bad { (say!(record_mend_before_can, errors = self.errors())) }
                        } @else if self.repaired.is_some() {
                            p.finding.good { (say!(record_no_error)) }
                        }
                        (self.findings_on(None))
                        @if hides_action { (self.findings_on(Some(Field::ACTION))) }
                    }
                }
            }
        }
    }
}

pub(super) fn shown(finding: &Finding) -> Html {
    html! {
        p.finding.(Tone::from(finding.severity).class()) {
            (said(&translated(finding.severity.name()))) ": " (sentence(&finding.message)) ". " (sentence(finding.help.as_deref().unwrap_or_default()))
        }
    }
}
