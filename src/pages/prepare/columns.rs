//! Step 2: the questions about an export, and each column of each table with its samples and its purpose.

use maud::{Html, html};

use super::choices::Choices;
use super::job::Job;
use super::purpose::{Purpose, control};
use super::questions;
use super::step::{Step, go_on, heading};
use crate::input::choice::{ColumnName, Role};
use crate::input::observation::DoubtKind;
use crate::input::source::Usage;
use crate::message::all_of;
use crate::pages::failure::Failure;
use crate::pages::parts::{alert, field_name, field_options, flag_codes, said, tick};
use crate::prepare::survey::CLASSES;
use crate::report::html::warnings;
use crate::text::{printable, quoted, shortened};
use crate::{Column, Layout, Remedy, Source, Survey, Topic, say};

const MOST_COLUMNS: usize = 300;
const ENCODINGS: [&str; 15] = [
    "windows-1252",
    "windows-1250",
    "windows-1251",
    "windows-1253",
    "windows-1254",
    "windows-1255",
    "windows-1256",
    "windows-1257",
    "windows-1258",
    "cp850",
    "cp852",
    "macintosh",
    "Shift_JIS",
    "GBK",
    "EUC-KR",
];

/// National ship types are never guessed at, so a clerk must be told how to send them.
fn may_hold_types(column: &Column) -> bool {
    let heading = column.heading.to_lowercase();
    column.usage == Usage::LeftOut
        && column.sample.is_some()
        && ["typ", "tipo", "class", "clase"]
            .iter()
            .any(|word| heading.contains(word))
}

fn column_table(
    columns: &[(usize, &Column)],
    table: &Source,
    number: usize,
    layout: &Layout,
) -> Html {
    html! {
        table.columns {
            thead { tr {
                th scope="col" { (say!(your_column)) }
                th scope="col" { (say!(sample_values)) }
                th scope="col" { (say!(is_sent_as)) }
            } }
            tbody {
                @for (index, column) in columns {
                    @let id = control(&format!("column-{index}"), number);
                    tr {
                        th scope="row" { label for=(id) { small { (column.letter) } " " (printable(&shortened(&column.heading, 80))) } }
                        td {
                            @match column.sample.as_deref() {
                                Some("…") => em { (say!(personal_not_shown)) },
                                Some(sample) if column.examples.is_empty() => (printable(sample)),
                                _ => (printable(&column.examples.join(" · "))),
                            }
                        }
                        td {
                            select id=(id) name=(id) { (Purpose::of(column).options(layout)) }
                            @match column.usage {
                                _ if column.field.is_some() && table.table.decided.key.as_ref() == Some(&column.name) => span.hint { (Role::Key.words()) },
                                Usage::Condition => span.hint { (say!(column_condition)) },
                                Usage::Joined => span.hint { (say!(column_is_joined)) },
                                Usage::Fallback => span.hint { (say!(column_is_fallback)) },
                                _ => {},
                            }
                        }
                    }
                }
            }
        }
    }
}

/// The columns that may hold ship types, as a question of their own.
fn type_columns(table: &Source, number: usize, layout: &Layout) -> Html {
    let columns = table.columns.iter().enumerate().take(MOST_COLUMNS);
    let columns: Vec<_> = columns
        .filter(|(_, column)| may_hold_types(column))
        .collect();
    let [general, individual] = CLASSES.map(|field| field_name(field, layout));
    html! {
        @if !columns.is_empty() {
            fieldset.question {
                legend { (say!(are_these_ship_types)) }
                p.hint { (say!(column_may_hold_types, general, individual)) }
                (column_table(&columns, table, number, layout))
            }
        }
    }
}

/// Each field that is taken only from some rows, and room for one more.
fn conditions(table: &Source, number: usize, layout: &Layout) -> Html {
    let menu = |name: &str, chosen: Option<&ColumnName>| {
        html! {
            select name=(control(name, number)) {
                option value="" { (say!(choose_one)) }
                @for (index, column) in table.columns.iter().enumerate().take(MOST_COLUMNS) {
                    option value=(index) selected[Some(&column.name) == chosen] { (column.letter) " " (printable(&shortened(&column.heading, 80))) }
                }
            }
        }
    };
    let mut rows = Vec::new();
    for (&field, choice) in &table.table.decided.fields {
        for filter in &choice.conditions {
            rows.extend(filter.kept.iter().map(|value| {
                (
                    Some(field),
                    choice.columns().next(),
                    Some(&filter.column),
                    &**value,
                )
            }));
        }
    }
    html! {
        details id=(control("conditions", number)) open[!rows.is_empty()] {
            summary { (say!(conditions_heading)) }
            p.hint { (say!(conditions_hint)) }
            @for (field, source, column, value) in rows.into_iter().chain([(None, None, None, ""); 2]) {
                div.grid {
                    label { (say!(condition_field)) select name=(control("where-field", number)) { (field_options(field, say!(choose_one), layout)) } }
                    label { (say!(condition_source)) (menu("where-source", source)) }
                    label { (say!(condition_column)) (menu("where-column", column)) }
                    label { (say!(condition_value)) input name=(control("where-value", number)) value=(value) autocomplete="off"; }
                }
            }
        }
    }
}

/// The controls for a table's heading row and encoding.
fn reading(table: &Source, number: usize) -> Html {
    let options = &table.table.decided;
    let chosen = options.code_page.map(|charset| charset.name());
    let further = chosen
        .as_deref()
        .filter(|chosen| !ENCODINGS.contains(chosen));
    html! {
        label {
            (say!(heading_row_label))
            input type="number" min="0" name=(control("heading_row", number)) value=[options.heading_row] placeholder=(say!(found_by_itself));
        }
        label {
            (say!(encoding_label))
            select name=(control("encoding", number)) {
                option value="" { (say!(found_by_itself)) }
                @for name in ENCODINGS.into_iter().chain(further) { option selected[Some(name) == chosen.as_deref()] { (name) } }
            }
        }
    }
}

fn options(tables: &[Source]) -> Html {
    let all = || tables.iter().map(|table| &table.table.decided);
    let scheme = all()
        .find_map(|options| serde_json::to_value(options.flag_codes?).ok())
        .unwrap_or_default();
    html! {
        details #options {
            summary { (say!(more_options)) }
            div.grid {
                label {
                    (say!(country_code_label))
                    input type="number" min="1" max="999" name="country_code" value=[all().find_map(|options| Some(options.country_code?.0))];
                }
                (flag_codes(scheme.as_str().unwrap_or_default()))
            }
            @for (number, table) in tables.iter().enumerate() {
                @if tables.len() > 1 { h3 { (printable(&table.table.name)) } }
                div.grid { (reading(table, number)) }
            }
        }
    }
}

fn table(table: &Source, number: usize, shows_unused: bool, layout: &Layout) -> Html {
    let has_content = |column: &Column| {
        column.usage != Usage::LeftOut || column.sample.is_some() || !column.examples.is_empty()
    };
    let offered = table
        .columns
        .iter()
        .enumerate()
        .take(MOST_COLUMNS)
        .filter(|(_, column)| has_content(column) && !may_hold_types(column));
    let (used, unused): (Vec<_>, Vec<_>) =
        offered.partition(|(_, column)| column.usage != Usage::LeftOut);
    html! {
        @if !used.is_empty() { (column_table(&used, table, number, layout)) }
        @if !unused.is_empty() {
            details.group.plain id=(control("unused", number)) open[shows_unused || unused.len() <= 5] {
                summary { h3 { (say!(unused_columns, count = unused.len())) } }
                (column_table(&unused, table, number, layout))
            }
        }
        @if !table.columns.is_empty() && (table.table.is_keyed || table.table.decided.fields.values().any(|choice| !choice.conditions.is_empty())) {
            (conditions(table, number, layout))
        }
    }
}

/// `refusal` is why the next step could not be shown.
pub(super) fn show(
    job: &Job,
    survey: &Survey,
    choices: &mut Choices,
    refusal: Option<&Failure>,
) -> Html {
    let source = &survey.source;
    let tables = &source.tables;
    choices.shown = survey.options();
    choices.shown.sheets = choices
        .reading
        .as_ref()
        .map(|reading| reading.sheets.clone())
        .unwrap_or_default();
    let shown = |table: &Source| {
        table
            .columns
            .iter()
            .take(MOST_COLUMNS)
            .map(|column| (column.name.clone(), Purpose::of(column)))
            .collect()
    };
    choices.columns = tables.iter().map(shown).collect();
    let is_asked = |message: &crate::Message| {
        survey.questions.iter().any(|question| {
            (matches!(question.topic, Topic::Status { .. })
                || (question.is_open && matches!(question.topic, Topic::Section { .. })))
                && question.message == *message
        })
    };
    let doubts = source
        .doubts
        .iter()
        .filter(|doubt| doubt.kind != DoubtKind::Status || !is_asked(&doubt.message));
    let mut doubts: Vec<String> = doubts.map(|doubt| doubt.message.to_string()).collect();
    let new_columns = job.new_columns(source, choices);
    if !new_columns.is_empty() {
        doubts.push(
            say!(
                new_columns,
                headings = all_of(new_columns.iter().map(|heading| quoted(heading)))
            )
            .into(),
        );
    }
    let unsettled = survey
        .questions
        .iter()
        .filter(|question| matches!(question.topic, Topic::Reading | Topic::DateOrder));
    let failures: Vec<Failure> = unsettled
        .map(|question| Failure::bad_request(question.message.clone()))
        .collect();
    let refusal = refusal.filter(|_| failures.is_empty());
    let needs_force =
        refusal.is_some_and(|failure| failure.message.remedy() == Some(Remedy::Confirm));
    let layout = &job.visit.settings.layout;
    let trial = job.list.as_ref().and_then(|_| job.trial(survey, choices));
    let of_files = super::doubts::of_files(job, trial.as_ref());
    html! {
        (heading(if tables.len() > 1 { say!(tables_heading) } else { say!(columns_heading, file = source.file) }))
        (super::doubts::show(&of_files))
        @for failure in failures.iter().chain(refusal) { (alert(failure)) }
        @if choices.has_half_condition { (alert(&Failure::bad_request(say!(condition_lacks_part)))) }
        @if !failures.is_empty() { input type="hidden" name="unsettled" value="true"; }
        @if needs_force || choices.is_forced {
            (tick("force", "on", choices.is_forced, html! { (say!(force_label)) }))
        }
        @for question in questions::show(job, survey, choices) { (question) }
        @for (number, own) in tables.iter().enumerate() { (type_columns(own, number, layout)) }
        (warnings(&doubts))
        @for (number, own) in tables.iter().enumerate() {
            @if tables.len() > 1 { h3 { (say!(table_heading, name = printable(&own.table.name))) } }
            (table(own, number, !failures.is_empty() || !new_columns.is_empty(), layout))
        }
        @if tables.iter().all(|table| table.columns.is_empty()) && failures.is_empty() && refusal.is_none() {
            p.verdict.good { (say!(no_columns_to_choose)) }
        }
        @for note in source.notes() { p.remark { (said(&note)) } }
        (options(tables))
        (Step::Columns.bar(go_on(), html! {}))
    }
}
