//! Proposes an export's key and dates from its headings and its first rows.

use crate::input::choice::same_heading;
use crate::input::words::{Words, is_bare_key, is_ships_key, words};
use crate::input::{Column, Question, ReadOptions, Source, Topic};
use crate::record::Field;
use crate::say;
use crate::text::{printable, quoted};

/// `options` with the proposed answers, and the questions that they answer.
pub(super) fn propose(glance: &Source, mut options: ReadOptions) -> (ReadOptions, Vec<Question>) {
    let mut questions = Vec::new();
    if let Some(heading) = key_of(&glance.tables) {
        for table in &glance.tables {
            let key = key_in(table, heading, &glance.tables);
            let order = table.columns.iter().find(|column| {
                Words::Order.has(&words(&column.heading)) && gives_contact_or_beacon(table)
            });
            let name = |column: &Column| format!("{}:{}", table.table.name, column.letter);
            if let Some(key) = key {
                options = options.key(&name(key));
                options = order
                    .into_iter()
                    .fold(options, |options, order| options.order(&name(order)));
            }
        }
        questions.push(Question {
            table: String::new(),
            topic: Topic::Key {
                heading: heading.into(),
            },
            message: say!(
                may_be_key,
                column = quoted(heading),
                name = printable(heading)
            ),
            is_open: false,
        });
    }
    for table in &glance.tables {
        let name = |column: usize| format!("{}:{}", table.table.name, table.columns[column].letter);
        let first = |is_wanted: fn(&Topic) -> bool| {
            table
                .questions
                .iter()
                .find(|question| is_wanted(&question.topic))
        };
        // A start without an end is more often the day of a registration.
        let Some(end) = first(|topic| matches!(topic, Topic::ValidUntil { .. })) else {
            continue;
        };
        for question in first(|topic| matches!(topic, Topic::ValidFrom { .. }))
            .into_iter()
            .chain([end])
        {
            options = match question.topic {
                Topic::ValidFrom { column } => options.valid_from(&name(column)),
                Topic::ValidUntil { column } => options.valid_until(&name(column)),
                _ => options,
            };
            questions.push(question.clone());
        }
    }
    (options, questions)
}

fn has(table: &Source, field: Field) -> bool {
    table
        .columns
        .iter()
        .any(|column| column.field == Some(field))
}

fn lists_ships(table: &Source) -> bool {
    has(table, Field::NAME) && (has(table, Field::CALL_SIGN) || has(table, Field::MMSI))
}

fn gives_contact_or_beacon(table: &Source) -> bool {
    [Field::CONTACT, Field::CONTACT_TELEPHONE, Field::EPIRB_ID]
        .into_iter()
        .any(|field| has(table, field))
}

/// The key of one table, where the ships' table has `heading`. A bare `ID` is each table's own, if another says `Ship ID`.
fn key_in<'a>(table: &'a Source, heading: &str, all: &[Source]) -> Option<&'a Column> {
    let own = |table: &'a Source| {
        table
            .columns
            .iter()
            .find(|column| is_ships_key(&column.heading))
    };
    let is_told_apart = all
        .iter()
        .filter(|table| !lists_ships(table))
        .flat_map(|table| &table.columns)
        .any(|column| is_ships_key(&column.heading));
    let is_anothers = is_bare_key(heading) && is_told_apart && !lists_ships(table);
    let same = table
        .columns
        .iter()
        .find(|column| same_heading(&column.heading, heading));
    let may_be_renamed = is_bare_key(heading) || is_ships_key(heading);
    same.filter(|_| !is_anothers)
        .or(own(table).filter(|_| may_be_renamed))
}

/// The heading in the ships' table that leads to most others, where one is no list of ships by itself. Or one that says it is the ship's number.
fn key_of(tables: &[Source]) -> Option<&str> {
    let merit = |column: &Column| {
        let words = words(&column.heading);
        let has_it = |table: &&Source| key_in(table, &column.heading, tables).is_some();
        let is_number =
            Words::Key.are_in(&words) || (column.field.is_none() && Words::Filler.are_in(&words));
        let is_identity = matches!(
            column.field,
            Some(Field::CALL_SIGN | Field::MMSI | Field::SHIP_NUMBER)
        );
        if column.examples.is_empty() || !(is_number || is_identity || Words::Ship.has(&words)) {
            return None;
        }
        let count = tables.iter().filter(has_it).count();
        let is_ships_own = is_ships_key(&column.heading);
        let joins = count > 1
            && tables
                .iter()
                .filter(has_it)
                .any(|table| !lists_ships(table));
        let is_alone = count == 1
            && is_ships_own
            && tables.iter().filter(|table| lists_ships(table)).count() == 1;
        (joins || is_alone).then_some((is_ships_own, count, is_number))
    };
    let has_list = tables.iter().any(lists_ships);
    let named = tables.iter().filter(|table| {
        if has_list {
            lists_ships(table)
        } else {
            has(table, Field::NAME)
        }
    });
    let columns = named
        .flat_map(|table| &table.columns[..table.columns.len().min(300)])
        .rev();
    let (_, best) = columns
        .filter_map(|column| Some((merit(column)?, column)))
        .max_by_key(|(merit, _)| *merit)?;
    Some(&best.heading)
}
