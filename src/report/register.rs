//! The register's log, its search results and the history of its ships.

use std::io::Write;

use super::column::{self, ReportColumn};
use super::document::{Document, Section, Tone, blank, row};
use super::render::{Render, report};
use crate::error::Result;
use crate::json::write_json;
use crate::message::{Message, joined, sentences};
use crate::record::Field;
use crate::register::{
    Account, Entry, Found, FoundStation, Loaded, Log, Reservations, Reserved, Trace, Verification,
    Views,
};
use crate::say;
use crate::text::quoted;

fn entries(entries: &[Entry]) -> Section<'_> {
    let columns = [
        column::ENTRY,
        column::DATE,
        column::KIND,
        column::OUTCOME,
        column::ADDED,
        column::MODIFIED,
        column::SUPPRESSED,
        column::REJECTED,
        column::STATIONS,
        column::FILE,
        column::SENDER,
        column::ACCOUNT,
        column::UNDOES,
        column::SHA256,
        column::RELAXED,
        column::REASON,
        column::NOTE,
    ];
    Section::of("entries", "Entries", &columns, entries, |entry| {
        let Entry {
            id,
            date,
            kind,
            file,
            sender,
            account,
            sha256,
            added,
            modified,
            suppressed,
            rejected,
            stations,
            undoes,
            ..
        } = entry;
        row![
            id,
            date,
            kind,
            entry.result(),
            added,
            modified,
            suppressed,
            rejected,
            stations,
            blank(file),
            blank(sender),
            blank(account),
            blank(undoes),
            blank(sha256),
            entry.relaxed.join(" "),
            blank(&entry.reason),
            blank(&entry.note)
        ]
    })
}

report!(Log, |log| {
    let stations = log.stations;
    Document::new(
        "Log of the register",
        Tone::Plain,
        say!(register_holds, stations),
    )
    .with(entries(&log.entries))
});

report!(Entry, |entry| {
    let what = entry.undoes.map_or_else(
        || say!(edition_published, date = entry.date),
        |undone| say!(entry_undone, undone),
    );
    let verdict = joined(
        [what, say!(register_holds, stations = entry.stations)],
        ". ",
    );
    Document::new(say!(entry_title, number = entry.id), Tone::Good, verdict)
        .with(entries(std::slice::from_ref(entry)))
});

report!(Loaded, |loaded| {
    let Entry {
        added,
        modified,
        suppressed,
        ..
    } = loaded.entry;
    let counts = say!(
        changes_made,
        added = added as u64,
        modified = modified as u64,
        suppressed = suppressed as u64
    );
    let mut document = loaded.entry.document();
    if loaded.is_dry_run {
        let verdict = say!(load_would_make, counts);
        document = Document::new(document.title, Tone::Plain, verdict);
    }
    let refusal = loaded
        .refusal
        .iter()
        .map(|cause| say!(load_would_be_refused, cause).into());
    document.warnings = loaded.warnings.iter().cloned().chain(refusal).collect();
    document
});

/// With enough to choose by. `last` heads a further column, which comes with each station.
fn stations<'a>(
    name: &'static str,
    title: &str,
    last: ReportColumn,
    rows: Vec<(&'a FoundStation, String)>,
) -> Section<'a> {
    let columns = [
        column::SHIP,
        column::CALL_SIGN,
        column::MMSI,
        column::ADMINISTRATION,
        column::CLASS,
        column::TONNAGE,
        column::IMO_OR_NATIONAL_NUMBER,
        last,
    ];
    Section::of(name, title, &columns, rows, |(station, last)| {
        let (ship, value) = (&station.ship, |field| station.fields.trimmed(field));
        let class = [value(Field::GENERAL_CLASS), value(Field::INDIVIDUAL_CLASS)].join(" ");
        row![
            ship.name,
            blank(&ship.call_sign),
            blank(&ship.mmsi),
            ship.administration,
            class.trim(),
            value(Field::TONNAGE),
            value(Field::SHIP_NUMBER),
            last
        ]
    })
}

report!(Found, |found| {
    let matches = stations(
        "stations",
        "Stations",
        column::MATCHED_BY,
        found
            .stations
            .iter()
            .map(|station| (station, station.matched_by.words().into()))
            .collect(),
    );
    // The beacon of a ship that has left the list may still be heard.
    let gone = found
        .former
        .iter()
        .filter(|former| !former.listed && found.stations.is_empty() && found.near.is_empty())
        .take(5)
        .map(|former| &former.station);
    let shown = found.stations.iter().chain(gone).flat_map(|station| {
        found
            .layout
            .in_numeric_order()
            .skip(1)
            .map(move |field| (station, field))
    });
    let shown: Vec<_> = shown
        .filter(|(station, field)| !station.fields.get(*field).is_empty())
        .collect();
    let particulars = Section::of(
        "particulars",
        "Particulars",
        &[column::SHIP, column::FIELD, column::VALUE],
        shown,
        |(station, field)| {
            row![
                station.ship,
                found.layout.title(*field),
                station.fields.get(*field)
            ]
        },
    );
    let former = stations(
        "no_longer_matching",
        "No longer matching",
        column::WHY,
        found
            .former
            .iter()
            .map(|former| (&former.station, former.reason.clone()))
            .collect(),
    );
    let [near, similar] = [
        ("no_match_but_near", "No match, but near", &found.near),
        (
            "no_match_but_similar",
            "No match, but similar",
            &found.similar,
        ),
    ]
    .map(|(name, title, list)| {
        stations(
            name,
            title,
            column::WHY,
            list.iter()
                .map(|near| (&near.station, near.reason.clone()))
                .collect(),
        )
    });
    let mut document = Document::new("Search", Tone::Plain, found.verdict())
        .with(matches)
        .with(former.tone(Tone::Doubtful))
        .with(near.tone(Tone::Doubtful))
        .with(similar.tone(Tone::Doubtful));
    document.notes.extend(
        found
            .narrowed
            .clone()
            .into_iter()
            .chain(found.whom_to_ask().map(String::from)),
    );
    document
        .warnings
        .extend(found.on_unreadable_lines().map(String::from));
    // A long list is for choosing from.
    if found.stations.len() <= 5 {
        document.with(particulars.totals())
    } else {
        document
    }
});

report!(Trace, |trace| {
    let verdict = say!(
        ships_found,
        ships = trace.ships.len(),
        query = quoted(&trace.query),
        has_more = trace.has_more
    );
    let holders = Section::of(
        "holders",
        "Holders",
        &[column::FROM, column::UNTIL, column::SHIP, column::FIELD],
        &trace.holders,
        |holding| {
            row![
                holding.from,
                holding
                    .until
                    .map_or("now".into(), |until| until.to_string()),
                holding.ship,
                holding.field.title()
            ]
        },
    );
    let mut rows = Vec::new();
    for (ship, event) in trace
        .ships
        .iter()
        .flat_map(|ship| ship.events.iter().map(move |event| (ship, event)))
    {
        let fields = event
            .fields
            .iter()
            .map(Some)
            .chain(event.fields.is_empty().then_some(None));
        rows.extend(fields.map(|field| {
            let [old, new] = field.map(|field| field.values()).unwrap_or_default();
            row![
                ship.ship,
                event.date,
                event.entry,
                event.change,
                blank(&field.map(|field| trace.layout.title(field.field))),
                old,
                new
            ]
        }));
    }
    let changes = Section::of(
        "changes",
        "Changes",
        &[
            column::SHIP,
            column::DATE,
            column::ENTRY,
            column::CHANGE,
            column::FIELD,
            column::OLD,
            column::NEW,
        ],
        rows,
        Vec::clone,
    );
    let undone = Section::of(
        "undone",
        "Undone",
        &[column::SHIP, column::DATE, column::ENTRY, column::CHANGE],
        &trace.undone,
        |undone| row![undone.ship, undone.date, undone.entry, undone.change],
    );
    Document::new("History", Tone::Plain, verdict)
        .with(holders)
        .with(changes)
        .with(undone.tone(Tone::Doubtful))
});

report!(Vec<Account>, |accounts| {
    let section = Section::of(
        "accounts",
        "Accounts",
        &[column::NAME, column::ADMINISTRATION, column::ROLE],
        accounts,
        |account| row![account.name, account.administration, account.role],
    );
    Document::new(
        "Accounts",
        Tone::Plain,
        say!(count_of_accounts, count = accounts.len()),
    )
    .with(section)
});

report!(Views, |log| {
    let section = Section::of(
        "views",
        "Views",
        &[column::TIME, column::ACCOUNT, column::SHIP],
        &log.views,
        |view| {
            row![
                view.time.format("%Y-%m-%d %H:%M:%S UTC"),
                view.account,
                view.ship
            ]
        },
    );
    Document::new(
        "Views of restricted fields",
        Tone::Plain,
        say!(restricted_shown, count = log.views.len()),
    )
    .with(section)
});

report!(Reserved, |numbers| {
    let mut document = Document::new(
        "Reservations",
        Tone::Good,
        say!(numbers_reserved, count = numbers.reserved.len()),
    );
    document.warnings = numbers.warnings.clone();
    document.with(Section::of(
        "reserved",
        "Reserved",
        &[column::MMSI],
        &numbers.reserved,
        |mmsi| row![mmsi],
    ))
});

impl Reservations {
    pub(crate) fn to_section(&self) -> Section<'_> {
        Section::of(
            "reservations",
            "Reservations",
            &[
                column::MMSI,
                column::DATE,
                column::RESERVED_BY,
                column::RESERVED_FOR,
            ],
            &self.reservations,
            |reservation| {
                row![
                    reservation.mmsi,
                    reservation.date,
                    reservation.by,
                    reservation.purpose
                ]
            },
        )
    }
}

report!(Reservations, |open| {
    Document::new(
        "Reservations",
        Tone::Plain,
        say!(count_of_reservations, count = open.reservations.len()),
    )
    .with(open.to_section())
});

report!(Verification, |found| {
    let (tone, verdict) = match found.sound {
        true => (Tone::Good, say!(register_sound)),
        false => (Tone::Bad, say!(register_damaged_restore_backup)),
    };
    Document::new("Verification", tone, verdict).with(Section::of(
        "faults",
        "Faults",
        &[column::FAULT],
        &found.faults,
        |fault| row![fault],
    ))
});

impl Found {
    pub(crate) fn verdict(&self) -> Message {
        let found = say!(
            stations_found,
            stations = self.count,
            query = quoted(&self.query),
            has_more = !self.is_count_whole
        );
        let some = (self.stations.len() < self.count)
            .then(|| say!(some_are_listed, count = self.stations.len()));
        joined([found].into_iter().chain(some), " ")
    }

    /// For an identity that no station has.
    pub(crate) fn whom_to_ask(&self) -> Option<Message> {
        let identity = self.identity.as_ref()?;
        let symbol = identity.administration.as_ref();
        let ask = symbol.map(|symbol| say!(ask_administration, symbol));
        sentences(
            [say!(
                query_is,
                query = quoted(&identity.input),
                description = identity.description
            )]
            .into_iter()
            .chain(ask),
        )
    }

    pub(crate) fn on_unreadable_lines(&self) -> Option<Message> {
        let count = self.unreadable_lines;
        (count > 0).then(|| say!(sought_on_unreadable_line, count))
    }
}
