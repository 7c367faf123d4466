//! A document as HTML. A long table shows its first rows and carries the rest as data for the filter.

use maud::{DOCTYPE, Html, html};

use super::column::{self, Content, ReportColumn};
use super::document::{Document, Section, Tone};
use crate::message::translated;
use crate::rules::Rule;
use crate::say;
use crate::text::{grouped, printable};
use crate::voice::Voice;

pub(crate) const STYLE: &str = include_str!("report.css");
pub(crate) const SCRIPT: &str = include_str!("report.js");
const FIRST_ROWS: usize = 100;

const ROWS_WITHOUT_FILTER: usize = 10;
/// More are folded away, so that they do not push the report off the screen.
const OPEN_WARNINGS: usize = 3;

impl Tone {
    pub(crate) fn class(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Good => "good",
            Self::Doubtful => "doubtful",
            Self::Bad => "bad",
        }
    }
}

pub(super) fn page(document: &Document) -> Html {
    html! {
        (DOCTYPE)
        html lang=(Voice::current().language) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
                title { (printable(&document.title)) }
                style { (Html::from_already_escaped_const(STYLE)) }
            }
            body {
                main {
                    h1 { (printable(&document.title)) }
                    (body(document))
                }
                footer { (say!(report_footer)) }
                script { (Html::from_already_escaped_const(SCRIPT)) }
            }
        }
    }
}

/// Everything but the title.
pub(crate) fn body(document: &Document) -> Html {
    let lists = || {
        document
            .filled_sections()
            .filter(|section| !section.is_totals)
    };
    let is_one_list = lists().count() == 1 && document.figures.is_empty();
    html! {
        div.report {
            @if !document.verdict.is_empty() {
                p.verdict.(document.tone.class()) role="status" { (sentence(&document.verdict)) }
            }
            @if !document.figures.is_empty() {
                dl.figures {
                    @for (label, count) in &document.figures {
                        div { dt { (translated(label)) } dd { (grouped(count)) } }
                    }
                }
            }
            (warnings(&document.warnings))
            @for note in &document.notes { p.remark { (sentence(note)) } }
            @for chart in document.charts.iter().filter(|chart| !chart.bars.is_empty()) { (chart.figure()) }
            (filter(lists().map(|section| section.len).sum()).unwrap_or_default())
            @for section in document.filled_sections() {
                (table(section, is_one_list && !section.is_totals))
            }
        }
    }
}

/// Returns the search box for `row_count` rows, or `None` if they are too few to need one.
fn filter(row_count: usize) -> Option<Html> {
    (row_count > ROWS_WITHOUT_FILTER).then(|| {
        html! {
            label.filter {
                (say!(filter_label)) " "
                input type="search" placeholder=(say!(filter_hint));
            }
            p.filtered role="status"
                data-some=(say!(filtered_rows, text = "{text}", rows = "{count}"))
                data-none=(say!(filter_matches_nothing, text = "{text}")) {}
        }
    })
}

/// A section by itself, with a filter of its own.
#[cfg(feature = "pages")]
pub(crate) fn lone_table(section: &Section, is_open: bool) -> Html {
    folded_table(section, is_open, filter(section.len))
}

pub(crate) fn warnings(warnings: &[String]) -> Html {
    let each = html! { @for warning in warnings { p.finding.doubtful { (sentence(&capitalised(warning))) } } };
    html! {
        @if warnings.len() > OPEN_WARNINGS {
            details.doubtful {
                summary.remark.doubtful { (say!(read_the_warnings, count = warnings.len())) }
                (each)
            }
        } @else {
            (each)
        }
    }
}

/// With a capital, unless it starts with the name of a file.
pub(crate) fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    match characters.next() {
        Some(first)
            if !text
                .split(' ')
                .next()
                .is_some_and(|word| word.contains('.')) =>
        {
            first.to_uppercase().chain(characters).collect()
        }
        _ => text.into(),
    }
}

/// Shows what stands between backticks as code.
pub(crate) fn sentence(text: &str) -> Html {
    let text = printable(text);
    let is_balanced = text.matches('`').count().is_multiple_of(2);
    html! {
        @if is_balanced {
            @for (index, piece) in text.split('`').enumerate() {
                @if index % 2 == 1 { code { (piece) } } @else { (piece) }
            }
        } @else { (text) }
    }
}

/// A section, folded under its title unless it `is_open`.
fn table(section: &Section, is_open: bool) -> Html {
    folded_table(section, is_open, None)
}

/// A rule is shown as its sentence, and a sentence with its values set off. Users' text stays as it is.
fn cell(text: &str, column: &ReportColumn, section: &Section) -> Html {
    if *column == column::RULE && !section.columns.contains(&column::WHAT) {
        sentence(Rule::named(text).map_or(text, |rule| translated(rule.what)))
    } else if column.content == Content::Sentence {
        sentence(text)
    } else {
        html! { (printable(text)) }
    }
}

fn folded_table(section: &Section, is_open: bool, filter: Option<Html>) -> Html {
    let columns: Vec<usize> = section
        .used_columns()
        .into_iter()
        .map(|(index, _)| index)
        .collect();
    let headings = section.headings();
    let mut rows = section
        .rows()
        .enumerate()
        .map(|(number, row)| {
            html! {
                tr {
                    @for &index in &columns { td { (cell(&row[index], &section.columns[index], section)) } }
                    @if let Some((_, cell)) = &section.last_column { td { (cell(number)) } }
                }
            }
            .into_string()
        });
    let first: String = rows.by_ref().take(FIRST_ROWS).collect();
    let later: Vec<String> = rows.collect();
    // Users' text is escaped already, and no end tag may stand in a script element.
    let data = serde_json::to_string(&later)
        .unwrap_or_default()
        .replace("</", "<\\/");
    let title = printable(translated(&section.title));
    html! {
           details.group.(section.tone.class()).report[filter.is_some()].totals[section.is_totals] open[is_open] {
               summary {
                   @if let Some(headline) = &section.headline {
                       h2 { (sentence(headline)) }
    @if Rule::named(&section.title).is_ok() { " " small { (title) } }
                   } @else {
                       h2 { (title) }
                       @if !section.is_totals { " " span.count { (grouped(section.len)) } }
                   }
               }
               @for intro in &section.intro { p.intro { (sentence(intro)) } }
               (filter.unwrap_or_default())
               div.scroll tabindex="0" {
                   table {
                       thead { tr {
                           @for &index in &columns { th scope="col" {
                               @if section.is_sortable { button.sort type="button" { (printable(&headings[index])) } } @else { (printable(&headings[index])) }
                           } }
                           @if let Some((heading, _)) = &section.last_column { th scope="col" { (translated(heading)) } }
                       } }
                       tbody { (Html::from_already_escaped(first)) }
                   }
               }
               @if !later.is_empty() {
                   script type="application/json" { (Html::from_already_escaped(data)) }
                   p.more {
                       span data-words=(say!(rows_shown, shown = "{shown}", all = "{all}")) {
                           (say!(rows_shown, shown = FIRST_ROWS, all = FIRST_ROWS + later.len()))
                       }
                       " " button type="button" { (say!(show_more)) }
                   }
               }
           }
       }
}
