//! Recomputes the option hashes that release 1.2 stored, to compare them with those in its registers.
//!
//! That release hashed the `Debug` output of its types. The text below is therefore a stored format: it must not
//! follow a rename. The tests compare it with the hashes in `tests/fixtures/release-1.2`.

use super::log::sha256;
use crate::input::ReadOptions;
use crate::input::charset::Charset;
use crate::input::choice::{ColumnName, FieldChoice, Filter, Role, Supplier};
use crate::input::date::DateOrder;
use crate::input::options::{FlagCodes, Use};
use crate::record::{Field, Slot};
use crate::rules::{Settings, Severity};
use crate::voice::{Language, Voice};

/// Returns one hash for each language, because the text names fields in the language of the run that stored it.
/// Default options were stored as `None`.
pub(super) fn compute_legacy_hashes(
    options: &ReadOptions,
    settings: &Settings,
) -> impl Iterator<Item = Option<String>> {
    let languages = [Language::English, Language::French, Language::Spanish];
    languages.into_iter().map(|language| {
        let voice = Voice::COMMAND.in_language(language);
        let text = voice.speak(|| format_all(options, settings));
        let is_default = text == format_all(&ReadOptions::default(), &Settings::default());
        (!is_default).then(|| sha256(text.as_bytes()))
    })
}

fn format_all(options: &ReadOptions, settings: &Settings) -> String {
    let rules = format_list(&settings.overrides, |(rule, field, severity)| {
        let field = format_option(*field, format_field);
        let severity = format_option(*severity, |severity| match severity {
            Severity::Note => "Note",
            Severity::Warning => "Warning",
            Severity::Error => "Error",
        });
        format!("({}, {field}, {severity})", format_string(rule.name))
    });
    let source_layout = format_option(settings.source_layout.as_ref(), |layout| {
        format_list(layout.slots(), format_slot)
    });
    let mut undated = options.clone();
    undated.typed.today = None;
    format!(
        "{} {rules} {} {} {source_layout}",
        format_options(&undated),
        settings.is_strict,
        settings.recommendation
    )
}

fn format_options(options: &ReadOptions) -> String {
    let typed = &options.typed;
    format!(
        "ReadOptions {{ name: {}, code_page: {}, sheets: {}, heading_row: {}, flag_codes: {}, keeps_all: {}, \
         current_titles: {}, key: {}, order: {}, valid_from: {}, valid_until: {}, date_order: {}, grace: {}, \
         country_code: {}, ignored: {}, filters: {}, fields: {}, tables: {}, typed: Typed {{ encoding: {}, today: {}, \
         columns: {}, roles: [], base: {}, without_base: None, sheets_may_differ: {}, is_further_table: false, \
         keys_of_others: [] }} }}",
        format_string(&options.name),
        format_option(options.code_page, format_charset),
        format_list(&options.sheets, format_string),
        format_option(options.heading_row, |row| row),
        format_option(options.flag_codes, |codes| match codes {
            FlagCodes::Itu => "Itu",
            FlagCodes::Iso => "Iso",
        }),
        options.keeps_all,
        format_list(&options.current_titles, format_string),
        format_option(options.key.as_ref(), format_column),
        format_option(options.order.as_ref(), format_column),
        format_option(options.valid_from.as_ref(), format_column),
        format_option(options.valid_until.as_ref(), format_column),
        format_option(options.date_order, |order| match order {
            DateOrder::Dmy => "Dmy",
            DateOrder::Mdy => "Mdy",
        }),
        format_option(options.grace, |days| days),
        format_option(options.country_code, |code| format!(
            "CountryCode({})",
            code.0
        )),
        format_list(&options.ignored, format_string),
        format_list(&options.filters, format_filter),
        format_map(&options.fields, |(field, choice)| {
            [format_field(*field), format_choice(choice)]
        }),
        format_list(&options.tables, format_options),
        format_option(typed.encoding, format_charset),
        format_option(typed.today, |date| date),
        format_list(&typed.columns, |(usage, column)| {
            format!("({}, {})", format_usage(usage), format_string(column))
        }),
        format_option(typed.base.as_deref(), format_options),
        typed.sheets_may_differ,
    )
}

fn format_choice(choice: &FieldChoice) -> String {
    format!(
        "FieldChoice {{ supplier: {}, joined: {}, fallbacks: {}, conditions: {}, translations: {}, is_wholly_translated: {} }}",
        format_option(choice.supplier.as_ref(), |supplier| match supplier {
            Supplier::Nothing => "Nothing".into(),
            Supplier::Column(column) => format!("Column({})", format_column(column)),
            Supplier::Fixed(value) => format!("Fixed({})", format_string(value)),
        }),
        format_list(&choice.joined, format_column),
        format_list(&choice.fallbacks, |(column, is_only_if_valid)| {
            format!("({}, {is_only_if_valid})", format_column(column))
        }),
        format_list(&choice.conditions, format_filter),
        format_map(&choice.translations, |(from, to)| {
            [from, to].map(format_string)
        }),
        choice.is_wholly_translated,
    )
}

fn format_filter(filter: &Filter) -> String {
    format!(
        "Filter {{ column: {}, kept: {}, left_out: {} }}",
        format_column(&filter.column),
        format_list(&filter.kept, format_string),
        format_option(filter.left_out.as_ref(), |values| {
            format_list(values, format_string)
        }),
    )
}

fn format_column(column: &ColumnName) -> String {
    match column {
        ColumnName::Typed(text) => format!("Typed({})", format_string(text)),
        ColumnName::Shared(text) => format!("Shared({})", format_string(text)),
        ColumnName::Heading(header, nth) => format!("Heading({}, {nth})", format_string(header)),
        ColumnName::At(index) => format!("At({index})"),
    }
}

fn format_usage(usage: &Use) -> String {
    match usage {
        Use::Map(field) => format!("Map({})", format_field(*field)),
        Use::Join(field) => format!("Join({})", format_field(*field)),
        Use::Fallback(field) => format!("Fallback({})", format_field(*field)),
        Use::Keep(value) => format!("Keep({})", format_string(value)),
        Use::Where(field, value) => {
            format!("Where({}, {})", format_field(*field), format_string(value))
        }
        Use::Role(Role::Key) => "Role(Key)".into(),
        Use::Role(Role::Order) => "Role(Order)".into(),
        Use::Role(Role::ValidFrom) => "Role(ValidFrom)".into(),
        Use::Role(Role::ValidUntil) => "Role(ValidUntil)".into(),
    }
}

fn format_slot(slot: &Slot) -> String {
    format!(
        "Slot {{ field: {}, name: {}, occurrences: {}, length: {}, is_mandatory: {}, is_restricted: {} }}",
        format_field(slot.field),
        format_string(&slot.name),
        slot.occurrences,
        slot.length,
        slot.is_mandatory,
        slot.is_restricted
    )
}

fn format_charset(charset: Charset) -> String {
    match charset {
        Charset::Web(encoding) => format!("Web(Encoding {{ name: \"{}\", .. }})", encoding.name()),
        Charset::Dos(code_page) => format!("Dos({code_page})"),
    }
}

fn format_field(field: Field) -> String {
    field.label().into()
}

/// Quotes and escapes `text` as the standard library does.
fn format_string(text: impl AsRef<str>) -> String {
    format!("{:?}", text.as_ref())
}

fn format_option<T, Text: std::fmt::Display>(
    value: Option<T>,
    format_value: impl Fn(T) -> Text,
) -> String {
    value.map_or("None".into(), |value| {
        format!("Some({})", format_value(value))
    })
}

fn format_list<'a, T>(items: &'a [T], format_item: impl Fn(&'a T) -> String) -> String {
    let items: Vec<String> = items.iter().map(format_item).collect();
    format!("[{}]", items.join(", "))
}

fn format_map<T>(
    entries: impl IntoIterator<Item = T>,
    format_entry: impl Fn(T) -> [String; 2],
) -> String {
    let entries = entries.into_iter().map(format_entry);
    let entries: Vec<String> = entries.map(|entry| entry.join(": ")).collect();
    format!("{{{}}}", entries.join(", "))
}
