//! The register's statistics, an erasure, and a change of its layout or tables.

use std::collections::BTreeSet;
use std::io::Write;

use super::column::{self, ReportColumn};
use super::document::{Document, Section, Tone, blank, percent, row};
use super::render::{Render, report};
use crate::error::Result;
use crate::json::write_json;
use crate::message::translated;
use crate::register::{AdministrationStatistics, Changed, EntryKind, Erased, Statistics};
use crate::say;

impl AdministrationStatistics {
    fn symbol(&self) -> &str {
        self.administration
            .as_deref()
            .unwrap_or(translated("(none)"))
    }
}

fn share(part: u64, whole: u64) -> String {
    if whole == 0 {
        String::new()
    } else {
        percent(part, whole)
    }
}

impl Statistics {
    /// A row for each administration, and a column for each of `columns`.
    fn table<'a>(
        &'a self,
        name: &'static str,
        title: &str,
        columns: Vec<ReportColumn>,
        cells: impl Fn(&AdministrationStatistics) -> Vec<String> + 'a,
    ) -> Section<'a> {
        let columns = [vec![column::ADMINISTRATION], columns].concat();
        let section = Section::of(name, title, &columns, &self.administrations, move |own| {
            [vec![own.symbol().to_owned()], cells(own)].concat()
        });
        Section {
            is_sortable: true,
            ..section
        }
    }
}

report!(Statistics, |statistics| {
    let rows = &statistics.administrations;
    let stations: u64 = rows.iter().map(|own| own.stations).sum();
    let verdict = say!(
        statistics_verdict,
        as_of = statistics.as_of,
        administrations = rows
            .iter()
            .filter(|own| own.administration.is_some())
            .count(),
        stations
    );
    let columns = [
        column::STATIONS,
        column::LAST_SUBMISSION,
        column::RECORDS_SENT,
        column::SHARE_REJECTED,
        column::LISTED_WITH_ERRORS,
        column::IMO_NUMBER_UNDER_ANOTHER_FLAG,
    ];
    let main = statistics.table(
        "administrations",
        "Administrations",
        columns.into(),
        |own| {
            row![
                own.stations,
                blank(&own.last_submission),
                own.records_sent,
                share(own.records_rejected, own.records_sent),
                own.with_errors,
                own.imo_under_other_flag
            ]
        },
    );
    let fields = rows
        .first()
        .into_iter()
        .flat_map(|own| &own.rescue_fields)
        .map(|count| ReportColumn::from_data(statistics.layout.title(count.field)));
    let rescue = statistics.table(
        "search_and_rescue_data",
        "Search-and-rescue data",
        fields.collect(),
        |own| {
            own.rescue_fields
                .iter()
                .map(|count| share(count.filled, own.stations))
                .collect()
        },
    );
    let classes: BTreeSet<&String> = rows
        .iter()
        .flat_map(|own| own.by_general_class.keys())
        .collect();
    let columns = classes
        .iter()
        .map(|class| {
            if class.is_empty() {
                "(none)".into()
            } else {
                crate::text::shortened(class, 12).into()
            }
        })
        .map(ReportColumn::from_data)
        .collect();
    let by_class = statistics.table(
        "by_general_class",
        "By general class",
        columns,
        move |own| {
            classes
                .iter()
                .map(|class| blank(&own.by_general_class.get(*class)))
                .collect()
        },
    );
    Document::new("Statistics", Tone::Plain, verdict)
        .with(main)
        .with(rescue.totals())
        .with(by_class.totals())
});

report!(Erased, |erased| {
    let verdict = match erased.entry {
        _ if erased.is_empty() => say!(nothing_to_erase),
        Some(entry) => say!(erased_verdict, entry, counts = erased.counts()),
        None => say!(would_erase, counts = erased.counts()),
    };
    let mut document = Document::new(
        "Erasure",
        if erased.entry.is_some() {
            Tone::Good
        } else {
            Tone::Plain
        },
        verdict,
    );
    document.warnings = erased.warnings.clone();
    if !erased.files.is_empty() {
        document.notes.push(
            say!(
                files_dropped,
                entries = crate::message::all_of(&erased.files)
            )
            .into(),
        );
    }
    let versions = Section::of(
        "versions",
        "Versions",
        &[
            column::SHIP,
            column::MMSI,
            column::FROM,
            column::UNTIL,
            column::FIELD,
        ],
        &erased.versions,
        |version| {
            let fields: Vec<&str> = version.fields.iter().map(|field| field.number()).collect();
            row![
                version.ship,
                blank(&version.ship.mmsi),
                version.from,
                blank(&version.until),
                fields.join(" ")
            ]
        },
    );
    let alone = Section::of(
        "left_without_a_contact",
        "Left without a contact",
        &[column::SHIP, column::MMSI],
        &erased.without_contact,
        |ship| row![ship, blank(&ship.mmsi)],
    );
    let elsewhere = Section::of(
        "not_erased",
        "Not erased",
        &[column::PLACE],
        &erased.elsewhere,
        |place| row![place],
    );
    document
        .with(versions)
        .with(alone.tone(Tone::Bad).intro(say!(ask_for_new_contact)))
        .with(elsewhere.tone(Tone::Doubtful))
});

report!(Changed, |changed| {
    let entry = &changed.entry;
    let verdict = say!(
        basis_changed,
        is_layout = entry.kind() == Some(EntryKind::Migrate),
        entry = entry.id
    );
    let mut document = Document::new(say!(entry_title, number = entry.id), Tone::Good, verdict);
    document.warnings = changed.warnings.clone();
    document
});
