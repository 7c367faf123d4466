//! Reads an export to learn what must be asked about it.

use std::collections::BTreeMap;

use super::proposals::propose;
use crate::Result;
use crate::input::choice::as_compared;
use crate::input::likeness::plain_holder;
use crate::input::telephone::{
    CountryCode, TELEPHONES, dialled, is_international, is_possible, is_unusable,
};
use crate::input::{Block, Column, Context, Input, Purpose, Question, ReadOptions, Source, Topic};
use crate::record::Field;
use crate::rules::Settings;
use crate::say;
use crate::transliteration::Transliteration;

pub(crate) const CLASSES: [Field; 2] = [Field::GENERAL_CLASS, Field::INDIVIDUAL_CLASS];
const NAMES_PER_READING: usize = 4;
/// A column with more different values holds no ship types.
const MOST_TYPES: usize = 200;

/// What [`survey`] finds.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Survey {
    /// Those that must be answered, and those that a person should confirm.
    pub questions: Vec<Question>,
    /// How the export was read, with the proposed answers.
    pub source: Source,
}

impl Survey {
    /// The name and the columns of each table.
    pub fn tables(&self) -> impl Iterator<Item = (&str, &[Column])> {
        self.source
            .tables
            .iter()
            .map(|table| (&*table.table.name, &table.columns[..]))
    }

    /// Options that read the export as the survey has, with the key and the dates that it proposes.
    /// Lay the answers [`over`](ReadOptions::over) them.
    pub fn options(&self) -> ReadOptions {
        Source::options_by_table(&self.source.tables)
    }
}

/// Values, each with the number of its rows.
#[derive(Default)]
struct Values {
    /// The administrations that the rows name.
    flags: BTreeMap<String, u64>,
    /// The administrations whose identities the rows have.
    holders: BTreeMap<String, u64>,
    /// The ship types that are no codes.
    types: BTreeMap<(Field, String), u64>,
    /// For each encoding that the text may be in, some names as it reads them.
    readings: Vec<(String, Vec<String>)>,
    /// How many telephone numbers may be in national form.
    national_numbers: u64,
    /// For each scheme, the first name that it can spell, and its spelling.
    spellings: BTreeMap<Transliteration, String>,
}

impl Values {
    fn of(block: &Block, settings: &Settings) -> Self {
        let tables = &settings.tables;
        let mut values = Self::default();
        for record in block
            .lines()
            .filter_map(|line| settings.layout.parse(line.text))
        {
            let flag = tables
                .find(record.trimmed(Field::ADMINISTRATION))
                .filter(|&id| !tables[id].is_area);
            let holder = [Field::MMSI, Field::CALL_SIGN]
                .into_iter()
                .find_map(|field| plain_holder(record.trimmed(field), tables));
            for (counts, id) in [(&mut values.flags, flag), (&mut values.holders, holder)] {
                id.into_iter()
                    .for_each(|id| *counts.entry(tables[id].symbol.clone()).or_default() += 1);
            }
            for field in CLASSES
                .into_iter()
                .filter(|&field| !record.trimmed(field).is_empty())
            {
                *values
                    .types
                    .entry((field, record.trimmed(field).into()))
                    .or_default() += 1;
            }
            let is_national = |number: &&str| {
                !is_international(number)
                    && !is_unusable(number)
                    && !is_possible(dialled(number).as_bytes())
            };
            values.national_numbers += TELEPHONES
                .iter()
                .map(|field| record.trimmed(field))
                .filter(is_national)
                .count() as u64;
            for name in [Field::NAME, Field::OWNER]
                .map(|field| record.trimmed(field))
                .into_iter()
                .filter(|name| !name.is_ascii())
            {
                for scheme in Transliteration::fitting(name) {
                    values
                        .spellings
                        .entry(scheme)
                        .or_insert_with(|| format!("{name} → {}", scheme.apply(name)));
                }
            }
            if let Some(code_page) = block.origin.code_page.get() {
                let readings = code_page.readings(record.trimmed(Field::NAME));
                readings
                    .into_iter()
                    .for_each(|(encoding, name)| values.add_reading(encoding, name));
            }
        }
        values
            .types
            .retain(|(field, value), _| field.meanings(&value.to_uppercase(), tables).is_empty());
        values
    }

    fn add_reading(&mut self, encoding: String, name: String) {
        match self
            .readings
            .iter_mut()
            .find(|(known, _)| *known == encoding)
        {
            Some((_, names)) => names.extend((names.len() < NAMES_PER_READING).then_some(name)),
            None => self.readings.push((encoding, vec![name])),
        }
    }

    fn add(&mut self, other: Self) {
        self.national_numbers += other.national_numbers;
        for (scheme, spelling) in other.spellings {
            self.spellings.entry(scheme).or_insert(spelling);
        }
        for (own, counts) in [
            (&mut self.flags, other.flags),
            (&mut self.holders, other.holders),
        ] {
            counts
                .into_iter()
                .for_each(|(symbol, rows)| *own.entry(symbol).or_default() += rows);
        }
        for ((field, value), rows) in other.types {
            let is_same = |(known_field, known): &&(Field, String)| {
                *known_field == field && as_compared(known) == as_compared(&value)
            };
            let known = self.types.keys().find(is_same).cloned();
            if known.is_some() || self.types.len() < MOST_TYPES {
                *self
                    .types
                    .entry(known.unwrap_or((field, value)))
                    .or_default() += rows;
            }
        }
        for (encoding, names) in other.readings {
            names
                .into_iter()
                .for_each(|name| self.add_reading(encoding.clone(), name));
        }
    }
}

/// Finds all that a person must say about an export before it can be prepared. Unless its options hold a profile, a
/// key or dates, it proposes those from the headings and the values.
///
/// ```
/// use listv::{Input, Preparation, ReadOptions, Settings, Topic};
///
/// let settings = Settings::default().with_administration("HOL")?;
/// let ships = "Ship ID,Name,Call sign\n7,TERN,PD2345\n8,SKUA,PD3345\n";
/// let licences = "Ship ID,Status\n7,active\n8,cancelled\n";
/// let export = || Input::new("ships.csv", ships.as_bytes()).and(Input::new("licences.csv", licences.as_bytes()));
/// let survey = listv::survey(export(), &settings)?;
/// assert!(matches!(survey.questions[1].topic, Topic::Status { column: 1, .. }));
/// let answers = ReadOptions::default().keep("licences:Status", "active").over(&survey.options());
/// let prepared = listv::prepare(export().with_options(answers), None, &settings, &Preparation::default())?;
/// assert_eq!(prepared.summary.added, 1);
/// # Ok::<(), listv::Error>(())
/// ```
pub fn survey(export: Input, settings: &Settings) -> Result<Survey> {
    let mut export = export.into_memory()?;
    // Where no column names the administration it is asked for, and meanwhile the other questions are found.
    let context = |purpose| Context {
        purpose,
        sender: settings.sender.as_deref().or(Some("")),
        ..settings.reading()
    };
    let mut questions = Vec::new();
    if export.options.is_open_to_proposals() {
        let glance = export
            .input()
            .process(context(Purpose::Glance), |_| (), |_, ()| Ok(()))?;
        (export.options, questions) = propose(&glance, export.options);
    }
    let mut values = Values::default();
    let source = export.input().process(
        context(Purpose::Survey),
        |block| Values::of(block, settings),
        |_, more| {
            values.add(more);
            Ok(())
        },
    )?;
    let is_read = |question: &Question| {
        question.table.is_empty()
            || source
                .tables
                .iter()
                .any(|table| table.table.name == question.table)
    };
    questions.retain(is_read);
    questions.extend_from_slice(&source.questions);
    questions.extend(values.questions(&source, settings));
    Ok(Survey { questions, source })
}

impl Values {
    fn questions(self, source: &Source, settings: &Settings) -> Vec<Question> {
        let question = |topic, message, is_open| Question {
            table: String::new(),
            topic,
            message,
            is_open,
        };
        let mut questions = Vec::new();
        if !self.readings.is_empty() {
            questions.push(question(
                Topic::Encoding {
                    readings: self.readings,
                },
                say!(which_reading),
                false,
            ));
        }
        if !self.spellings.is_empty() {
            questions.push(question(
                Topic::Transliteration {
                    spellings: self.spellings.into_iter().collect(),
                },
                say!(which_spelling),
                false,
            ));
        }
        if self.national_numbers > 0
            && source.tables.iter().all(|table| {
                table.table.decided.country_code.is_none() && !table.columns.is_empty()
            })
        {
            let commonest = self
                .holders
                .iter()
                .max_by_key(|(_, rows)| **rows)
                .map(|(symbol, _)| symbol);
            let own = settings
                .sender
                .as_ref()
                .or(commonest)
                .and_then(|symbol| settings.tables.find(symbol));
            let proposed = own
                .and_then(|id| CountryCode::of_country(&settings.tables[id].iso_codes[0]))
                .map(|code| code.0);
            questions.push(question(
                Topic::CountryCode {
                    proposed,
                    numbers: self.national_numbers,
                },
                say!(which_country_code),
                false,
            ));
        }
        let columns = || source.tables.iter().flat_map(|table| &table.columns);
        let has_no_flag = columns().next().is_some()
            && columns().all(|column| column.field != Some(Field::ADMINISTRATION));
        if settings.sender.is_none() && (has_no_flag || self.flags.len() > 1) {
            let likeliest = self
                .holders
                .into_iter()
                .max_by_key(|(_, rows)| *rows)
                .map(|(symbol, _)| symbol);
            let named: Vec<String> = self.flags.into_keys().collect();
            let is_open = named.is_empty();
            questions.push(question(
                Topic::Administration { named, likeliest },
                say!(which_administration),
                is_open,
            ));
        }
        for field in CLASSES {
            let own = self.types.iter().filter(|((own, _), _)| *own == field);
            let mut values: Vec<(String, u64)> = own
                .map(|((_, value), rows)| (value.clone(), *rows))
                .collect();
            values.sort_by_key(|(_, rows)| std::cmp::Reverse(*rows));
            if !values.is_empty() && columns().next().is_some() {
                let message = say!(which_codes, field = settings.layout.words(field));
                questions.push(question(Topic::ShipTypes { field, values }, message, false));
            }
        }
        questions
    }
}
