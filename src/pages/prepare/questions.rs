//! What step 2 asks, each only where the export leaves it in doubt.

use maud::{Html, html};

use super::answers::AS_IT_IS;
use super::choices::Choices;
use super::job::Job;
use super::purpose::control;
use crate::input::date::DateOrder;
use crate::pages::parts::{administrations, field_name, handle, said, tick};
use crate::prepare::survey::CLASSES;
use crate::report::html::sentence;
use crate::text::printable;
use crate::{Field, Message, Question, Source, StatusValue, Survey, Topic, Transliteration, say};

fn fieldset(legend: Message, content: Html) -> Html {
    named_fieldset("", legend, content)
}

/// By its id, the page knows a question that is new, and shows it. `name` tells apart those of one legend.
fn named_fieldset(name: &str, legend: Message, content: Html) -> Html {
    html! { fieldset.question id={ "question-" (handle(&(name, legend.to_string()))) } { legend { (legend) } (content) } }
}

fn rows(count: u64) -> Html {
    html! { small { (say!(count_of_rows, count)) } }
}

/// `named` are the symbols in the export's own column.
fn administration(
    named: &[String],
    likeliest: Option<&String>,
    job: &Job,
    choices: &Choices,
) -> Html {
    let is_needed = named.is_empty();
    let chosen = choices
        .administration
        .as_ref()
        .or(likeliest.filter(|_| is_needed));
    let mut offered = administrations(&job.visit.settings.tables);
    offered.retain(|(symbol, _)| is_needed || named.contains(symbol) || Some(symbol) == chosen);
    let label = say!(which_administration);
    fieldset(
        label.clone(),
        html! {
            p.hint { @if is_needed { (say!(no_flag_hint)) } @else { (say!(several_flags_hint)) } }
            select #administration name="administration" aria-label=(label) required[is_needed] {
                option value="" { @if is_needed { (say!(choose_one)) } @else { (say!(every_administration)) } }
                @for (symbol, name) in &offered { option value=(symbol) selected[Some(symbol) == chosen] { (name) " (" (symbol) ")" } }
            }
        },
    )
}

fn status(
    column: usize,
    values: &[StatusValue],
    (number, table): (usize, &Source),
    has_several: bool,
) -> Html {
    let heading = table.columns.get(column).map_or("", |column| {
        if column.heading.is_empty() {
            &column.letter
        } else {
            &column.heading
        }
    });
    let heading = if has_several {
        format!("{}: {heading}", table.table.name)
    } else {
        heading.into()
    };
    named_fieldset(
        &format!("{number} {column}"),
        say!(which_current),
        html! {
            p.hint { (say!(status_hint, heading = printable(&heading))) }
            input type="hidden" name=(control("status", number)) value=(column);
            @for value in values {
                input type="hidden" name=(control(&format!("shown-{column}"), number)) value=(value.text);
                (tick(&control(&format!("current-{column}"), number), &value.text, value.seems_current, html! {
                    @if value.text.is_empty() { em { (say!(empty_cell)) } } @else { (printable(&value.text)) }
                    " " (rows(value.rows))
                }))
            }
        },
    )
}

/// The types that have no code yet, and then those that were given one.
fn ship_types(field: Field, survey: &Survey, job: &Job) -> Option<Html> {
    let settings = &job.visit.settings;
    let open = survey
        .questions
        .iter()
        .flat_map(|question| match &question.topic {
            Topic::ShipTypes { field: own, values } if *own == field => &values[..],
            _ => &[],
        });
    let mut values: Vec<(&String, Option<u64>, Option<&String>)> = open
        .map(|(value, count)| (value, Some(*count), None))
        .collect();
    let choices = survey
        .source
        .tables
        .iter()
        .filter_map(|table| table.table.decided.fields.get(&field));
    for (value, code) in choices.flat_map(|choice| &choice.translations) {
        if value.to_uppercase() != *code && values.iter().all(|(other, ..)| *other != value) {
            values.push((value, None, Some(code)));
        }
    }
    let mut codes = field.choices(&settings.tables);
    codes.sort_by(|one, other| one.1.cmp(&other.1));
    let content = html! {
        p.hint { (say!(codes_hint)) }
        div.grid {
            @for &(value, count, chosen) in &values {
                label {
                    (printable(value)) " " @if let Some(count) = count { (rows(count)) }
                    input type="hidden" name="type" value={ (field) " " (value) };
                    select name="code" {
                        option value=(AS_IT_IS) { (say!(leave_as_it_is)) }
                        option value="" selected[chosen.is_some_and(String::is_empty)] { (say!(send_no_type)) }
                        @for (code, meaning) in &codes { option value=(code) selected[chosen == Some(code)] { (meaning) " (" (code) ")" } }
                        @if let Some(code) = chosen.filter(|chosen| !chosen.is_empty() && codes.iter().all(|(code, _)| code != *chosen)) { option selected { (code) } }
                    }
                }
            }
        }
    };
    (!values.is_empty()).then(|| {
        fieldset(
            say!(which_codes, field = field_name(field, &settings.layout)),
            content,
        )
    })
}

fn encoding(readings: &[(String, Vec<String>)]) -> Html {
    fieldset(
        say!(which_reading),
        html! {
            p.hint { (say!(reading_hint)) }
            @for (encoding, names) in readings {
                label.choice {
                    input type="radio" name="reading" value=(encoding) required;
                    span { (printable(&names.join(" · "))) " " small { (encoding) } }
                }
            }
        },
    )
}

fn country_code(proposed: Option<u16>, count: u64) -> Html {
    fieldset(
        say!(which_country_code),
        html! {
            p.hint { (say!(country_code_hint, count)) }
            (tick("gives_code", "on", false, html! { (say!(give_country_code)) }))
            input type="number" min="1" max="999" name="proposed_code" aria-label=(say!(country_code_label)) value=[proposed];
        },
    )
}

fn transliteration(
    spellings: &[(Transliteration, String)],
    chosen: Option<Transliteration>,
) -> Html {
    let words = |scheme: &Transliteration| match scheme {
        Transliteration::Greek => say!(as_in_greece),
        Transliteration::Bulgarian => say!(as_in_bulgaria),
        Transliteration::Ukrainian => say!(as_in_ukraine),
        Transliteration::Russian => say!(as_in_russia),
    };

    fieldset(
        say!(which_spelling),
        html! {
            @for (scheme, spelling) in spellings {
                label.choice {
                    input type="radio" name="transliterate" value=(scheme) checked[chosen == Some(*scheme)];
                    span { (words(scheme)) " " small { (printable(spelling)) } }
                }
            }
            label.choice {
                input type="radio" name="transliterate" value="" checked[chosen.is_none()];
                span { (say!(spell_by_hand)) }
            }
        },
    )
}

fn sheets(source: &Source) -> Option<Html> {
    let is_read = |name: &&String| {
        source
            .tables
            .iter()
            .any(|table| table.sheet.as_ref() == Some(name))
    };
    let read: Vec<&String> = source.sheet_names.iter().filter(is_read).collect();
    (!source.sheet_names.is_empty()).then(|| fieldset(say!(which_sheets), html! {
        input type="hidden" name="sheets_shown" value=(serde_json::json!(read));
        @for name in &source.sheet_names { (tick("sheet", name, read.contains(&name), html! { (printable(name)) })) }
    }))
}

/// The key and the dates as they are chosen or proposed, to be confirmed.
fn key_and_dates(survey: &Survey, job: &Job, choices: &Choices) -> Option<Html> {
    let tables = &survey.source.tables;
    let has_several = tables.len() > 1;
    let dated: Vec<(usize, &Source)> = tables
        .iter()
        .enumerate()
        .filter(|(_, table)| {
            table.table.decided.valid_until.is_some() || table.table.decided.valid_from.is_some()
        })
        .collect();
    let column = |table: &Source, name: &crate::input::choice::ColumnName| {
        let own = table
            .columns
            .iter()
            .find(|column| column.name == *name)
            .map_or("", |column| {
                if column.heading.is_empty() {
                    &column.letter
                } else {
                    &column.heading
                }
            });
        printable(own).into_owned()
    };
    let key = tables
        .iter()
        .find_map(|table| Some(column(table, table.table.decided.key.as_ref()?)));
    let is_asked = |table: &Source| {
        table
            .questions
            .iter()
            .any(|question| matches!(question.topic, Topic::DateOrder))
    };
    let content = html! {
        @if let Some(column) = &key { p { (said(&say!(key_is, column))) } }
        @for &(number, table) in &dated {
            @let options = &table.table.decided;
            p {
                @if has_several { strong { (printable(&table.table.name)) } ": " }
                @if let Some(name) = &options.valid_from { (said(&say!(valid_from_is, column = column(table, name)))) " " }
                @if let Some(name) = &options.valid_until { (said(&say!(valid_until_is, column = column(table, name)))) }
            }
            @if is_asked(table) || options.date_order.is_some() {
                label {
                    (say!(date_order_label))
                    select name=(control("date_order", number)) required {
                        option value="" { (say!(choose_one)) }
                        option value="dmy" selected[options.date_order == Some(DateOrder::Dmy)] { (say!(day_first)) }
                        option value="mdy" selected[options.date_order == Some(DateOrder::Mdy)] { (say!(month_first)) }
                    }
                }
            }
        }
        @if let Some((_, table)) = dated.first() {
            div.grid {
                label { (say!(valid_on_label)) input type="date" #date name="date" value=(choices.date.unwrap_or(job.visit.today)); }
                label { (say!(grace_label)) input type="number" min="0" max="65535" name="grace" value=[table.table.decided.grace]; }
            }
        }
        p.hint { (say!(change_in_tables)) }
    };
    (key.is_some() || !dated.is_empty()).then(|| fieldset(say!(key_and_dates_heading), content))
}

/// Those that a profile would have answered come first.
pub(super) fn show(job: &Job, survey: &Survey, choices: &Choices) -> Vec<Html> {
    let source = &survey.source;
    let of_export = |question: &Question| match &question.topic {
        Topic::Encoding { readings } => Some(encoding(readings)),
        Topic::Administration { named, likeliest } => {
            Some(administration(named, likeliest.as_ref(), job, choices))
        }
        Topic::CountryCode { proposed, numbers } => Some(country_code(*proposed, *numbers)),
        Topic::Transliteration { spellings } => Some(transliteration(
            spellings,
            job.settings(choices).ok()?.transliteration,
        )),
        _ => None,
    };
    let mut all: Vec<Html> = survey.questions.iter().filter_map(of_export).collect();
    all.extend(key_and_dates(survey, job, choices));
    for table in source.tables.iter().enumerate() {
        for question in &table.1.questions {
            if let Topic::Section { title } = &question.topic
                && question.is_open
            {
                all.push(named_fieldset(&format!("{} {title}", table.0), say!(which_current), html! {
                    p.hint { (sentence(&question.message.to_string())) }
                    (tick(&control("current_title", table.0), title, false, html! { (say!(rows_under_title_current)) }))
                }));
            }
            if let Topic::Status { column, values } = &question.topic {
                all.push(status(*column, values, table, source.tables.len() > 1));
            }
        }
    }
    all.extend(sheets(source));
    all.extend(
        CLASSES
            .into_iter()
            .filter_map(|field| ship_types(field, survey, job)),
    );
    all
}
