//! Check: a file, its columns, its findings, and the repaired submission.

use maud::{Html, html};

use super::failure::{Answer, Failure};
use super::parameters::Parameters;
use super::parts::{
    MOST_FINDINGS, administrations, alert, checkbox, download_button, drop_zone, field_options,
    finish_button, flag_codes, shown,
};
use super::visit::{Page, Reply, Visit};
use crate::input::choice::{ColumnName, Supplier};
use crate::{
    CheckReport, Checker, Column, Field, Layout, ReadOptions, RecordForm, Repair, Settings, Terms,
    say,
};

const MOST_COLUMNS: usize = 300;

pub(super) fn answer(visit: &Visit) -> Answer<Reply> {
    if !visit.is_sent {
        return page(visit, html! {}).into();
    }
    let form = visit.form;
    form.file()?;
    let settings = visit
        .settings
        .clone()
        .with_level(crate::Severity::Note)
        .with_restricted(form.is_on("restricted")?);
    let settings = visit
        .administration()
        .into_iter()
        .try_fold(settings, Settings::with_administration)?;
    if let Some(what) = form.filled("download") {
        return send(what, visit, &settings);
    }
    match check(visit, Checker::new(&settings).keep_per_rule(MOST_FINDINGS)) {
        Ok(report) => {
            let columns = report
                .sources
                .iter()
                .flat_map(|source| source.columns.clone())
                .collect();
            page(
                visit,
                html! {
                    (shown(&report))
                    (column_choices(columns, &settings.layout, false))
                    (ways_on(&report))
                },
            )
        }
        Err(failure) => page(
            visit,
            html! {
                (alert(&failure))
                (column_choices(headings(form, &settings), &settings.layout, true))
            },
        )
        .with_status(failure.status),
    }
    .into()
}

/// Signed in, the file is held against the register, as it will be when it is submitted.
fn check(visit: &Visit, mut checker: Checker) -> Answer<CheckReport> {
    let input = visit
        .form
        .file()?
        .input(read_options(visit.form, &visit.settings.layout)?);
    if let Some(desk) = visit.desk {
        return desk.ingest(input, Terms::default().dry_run(true), checker);
    }
    checker.check(input)?;
    Ok(checker.finish())
}

fn ways_on(report: &CheckReport) -> Html {
    html! {
        @if report.has_errors() {
            p.finding.plain { a href="/prepare" { (say!(prepare_instead)) } }
        }
        p.actions {
            (download_button("html", say!(download_report)))
            (download_button("xlsx", say!(download_workbook_to_correct)))
            (download_button("as-it-is", say!(download_as_it_is)))
            @if report.summary.fixable > 0 || !report.has_errors() {
                (download_button("repaired", say!(download_repaired)))
            }
        }
        (finish_button(None))
    }
}

fn send(what: &str, visit: &Visit, settings: &Settings) -> Answer<Reply> {
    let form = visit.form;
    if what == "repaired" {
        let input = form.file()?.input(read_options(form, &settings.layout)?);
        let level = if form.is_on("unsafe")? {
            Repair::Unsafe
        } else {
            Repair::Safe
        };
        return visit.download("submission.txt", |out| {
            crate::fix(input, settings, level, RecordForm::Notifications, out)
        });
    }
    if what == "as-it-is" {
        let input = form.file()?.input(read_options(form, &settings.layout)?);
        return visit.download("submission.txt", |out| {
            // A download has no place to say that a ship is missing from it.
            match crate::convert(input, settings, RecordForm::Notifications, out)? {
                written if written.left_out > 0 => {
                    Err(say!(rows_cannot_be_written, count = written.left_out).into())
                }
                _ => Ok(()),
            }
        });
    }
    if what == "xlsx" {
        // It holds the sender's own rows, and without their contacts it could not be sent again.
        let whole = settings
            .clone()
            .with_level(visit.settings.level)
            .with_restricted(true);
        return visit.download_report(
            "report",
            what,
            &check(visit, Checker::new(&whole).keep_rows())?,
        );
    }
    visit.download_report(
        "report",
        what,
        &check(visit, Checker::new(settings).keep_per_rule(MOST_FINDINGS))?,
    )
}

fn without_columns(mut options: ReadOptions, layout: &Layout) -> ReadOptions {
    for field in layout.fields() {
        options
            .choice(field)
            .supplier
            .get_or_insert(Supplier::Nothing);
    }
    options
}

/// Once the user has seen the columns, their choices alone count.
fn read_options(form: &Parameters, layout: &Layout) -> Answer<ReadOptions> {
    let choices: Vec<&str> = form
        .values
        .iter()
        .filter(|(name, _)| name == "column")
        .map(|(_, field)| field.as_str())
        .collect();
    let mut options = if choices.is_empty() {
        form.read_options(layout)?
    } else {
        without_columns(form.read_options(layout)?, layout)
    };
    for (index, choice) in choices
        .into_iter()
        .enumerate()
        .filter(|(_, choice)| !choice.is_empty())
    {
        let field = layout.field(choice)?;
        if options.choice(field).columns().next().is_some() {
            return Err(Failure::bad_request(say!(
                two_columns_chosen,
                field = layout.label(field)
            )));
        }
        options.choice(field).supplier = Some(Supplier::Column(ColumnName::At(index)));
    }
    Ok(options)
}

/// The columns of a table that cannot be read as it is, each with the user's last choice or the reader's guess.
fn headings(form: &Parameters, settings: &Settings) -> Vec<Column> {
    let layout = &settings.layout;
    let mut chosen = form
        .values
        .iter()
        .filter(|(name, _)| name == "column")
        .map(|(_, field)| layout.field(field).ok());
    let columns = || -> Answer<Vec<Column>> {
        let options = [Field::NAME, Field::CALL_SIGN, Field::ADMINISTRATION]
            .into_iter()
            .fold(
                without_columns(form.read_options(layout)?, layout),
                |options, field| options.set(field, ""),
            );
        Ok(form
            .file()?
            .input(options)
            .process(settings.reading(), |_| (), |_, ()| Ok(()))?
            .columns)
    };
    let with_field = |column: Column| Column {
        field: chosen.next().unwrap_or_else(|| column.likely_field(layout)),
        ..column
    };
    columns()
        .unwrap_or_default()
        .into_iter()
        .map(with_field)
        .collect()
}

fn column_choices(columns: Vec<Column>, layout: &Layout, is_open: bool) -> Html {
    html! {
        @if !columns.is_empty() {
            details #columns open[is_open] {
                summary { (say!(adjust_columns)) }
                div.grid {
                    @for column in columns.iter().take(MOST_COLUMNS) {
                        label {
                            (column.letter) ": " (column.heading)
                            select name="column" { (field_options(column.field, say!(column_unused), layout)) }
                        }
                    }
                }
                p { button.primary { (say!(check_again)) } }
            }
        }
    }
}

fn page(visit: &Visit, result: Html) -> Page {
    let content = html! {
        p {
            (say!(check_intro))
            @if visit.desk.is_some() { " " (say!(check_against_register)) }
        }
        form #check method="post" action="/check" enctype="multipart/form-data" data-in-place data-repeats {
            (drop_zone(say!(drop_file), false))
            details {
                summary { (say!(more_options)) }
                div.grid {
                    label {
                        (say!(administration_of_rows))
                        select name="set" {
                            option value="" { (say!(found_by_itself)) }
                            @for (symbol, name) in administrations(&visit.settings.tables) {
                                option value={ "7=" (symbol) } { (name) " (" (symbol) ")" }
                            }
                        }
                    }
                    label { (say!(sheet_label)) input name="sheet" placeholder=(say!(found_by_itself)); }
                    label { (say!(encoding_label)) input name="encoding" placeholder=(say!(found_by_itself)); }
                    (flag_codes(""))
                }
                (checkbox("unsafe", say!(also_guess)))
            }
            p { button.primary { (say!(check_button)) } }
            div #result { (result) }
        }
    };
    Page::new(say!(check_page_title), "/check", content)
}
