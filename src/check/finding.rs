//! A fault with its place and its words.

use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::excerpt::Excerpt;
use super::place::Place;
use crate::input::Unit;
use crate::message::term;
use crate::message::{Message, Remedy, joined, sentences};
use crate::record::{Field, occurrences};
use crate::rules::value::WITHHELD;
use crate::rules::{Fault, Rule, Settings, Severity, found};
use crate::say;
use crate::text::{is_exponent_form, quoted, shortened};

/// One fault in a file.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The name of the input.
    pub file: Arc<str>,
    /// The line, or a table's row, from 1. None for the whole file.
    pub line: Option<u32>,
    /// None for the whole record.
    pub field: Option<Field>,
    /// After the settings.
    pub severity: Severity,
    /// In JSON, its name.
    #[serde(serialize_with = "rule_name")]
    pub rule: &'static Rule,
    /// What is wrong.
    pub message: String,
    /// How to mend it.
    pub help: Option<String>,
    /// The record's field 1.
    pub ship: Option<String>,
    /// The value at fault, shortened past 250 characters.
    pub value: Option<String>,
    /// Whether a safe repair mends it.
    pub fixable: bool,
    /// The value after that repair.
    pub repaired: Option<String>,
    /// The sheet, in a workbook.
    pub sheet: Option<Arc<str>>,
    /// The column's letter, in a table.
    pub column: Option<String>,
    /// The record's call sign and MMSI, for finding it on a page.
    #[serde(skip)]
    pub(crate) identities: String,
    /// What a person calls its line.
    #[serde(skip)]
    pub(crate) unit: Unit,
    #[serde(skip)]
    pub(super) said: Message,
    #[serde(skip)]
    pub(super) advised: Option<Message>,

    #[serde(skip)]
    pub(crate) excerpt: Option<Box<Excerpt>>,
}

pub(crate) fn rule_name<S: Serializer>(
    rule: &&'static Rule,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(rule.name)
}

impl Finding {
    /// Takes a restricted value out of it.
    pub(crate) fn withhold(&mut self) {
        self.said = self.said.clone().with_argument("value", quoted(WITHHELD));
        // A field that a layout restricts has rules that name its value in other ways.
        if let Some(value) = self.value.take() {
            let shows_it = |message: &Message| {
                let text = message.to_string();
                occurrences(&value)
                    .map(str::trim)
                    .any(|part| part.len() > 3 && text.contains(part))
            };
            if shows_it(&self.said) {
                self.said = say!(verbatim, text = term(self.rule.what));
            }
            self.advised.take_if(|help| shows_it(help));
        }
        self.message = self.said.to_string();
        self.help = self.advised.as_ref().map(Message::to_string);
        self.repaired = None;
        self.excerpt = None;
    }

    pub(super) fn new(
        fault: Fault,
        place: &Place,
        with_excerpt: bool,
        settings: &Settings,
    ) -> Self {
        let mut wording = fault.wording.map_or_else(
            || found!(verbatim, text = term(fault.rule.what)),
            |wording| *wording,
        );
        let value = place
            .record
            .zip(fault.field)
            .map(|(record, field)| record.get(field));
        if value.is_some_and(|value| is_exponent_form(value.trim())) {
            let help = say!(spreadsheet_rounded_number_digits);
            wording.help = Some(help);
        }
        let excerpt = with_excerpt
            .then(|| Excerpt::new(place, fault.field, &wording, settings))
            .flatten();
        let ship = place
            .record
            .map(|record| record.trimmed(Field::NAME))
            .filter(|name| !name.is_empty());
        let identities = place.record.filter(|_| with_excerpt).map(|record| {
            let shown = (record.filled() - settings.withheld(record)).iter();
            let values: Vec<_> = shown
                .filter(|field| [Field::CALL_SIGN, Field::MMSI].contains(field))
                .map(|field| shortened(record.trimmed(field), 20))
                .collect();
            values.join(", ")
        });
        Self {
            identities: identities.unwrap_or_default(),
            file: place.origin.file.clone(),
            line: place.line.map(|_| place.row),
            field: fault.field,
            severity: fault.severity,
            rule: fault.rule,
            message: wording.message.to_string(),
            help: wording.help.as_ref().map(|help| help.to_string()),
            said: wording.message,
            advised: wording.help,
            ship: ship.map(|name| shortened(name, 60).into()),
            value: value.map(|value| shortened(value, 250).into()),
            fixable: fault.is_fixable,
            repaired: wording.repaired,
            sheet: place.origin.sheet.clone(),
            column: fault
                .field
                .and_then(|field| place.origin.column(field))
                .map(|column| column.letter.clone()),
            unit: place.origin.unit(),
            excerpt: excerpt.map(Box::new),
        }
    }

    /// What is wrong, as a value.
    pub fn to_message(&self) -> &Message {
        &self.said
    }

    /// How to mend it, as a value.
    pub fn help_message(&self) -> Option<&Message> {
        self.advised.as_ref()
    }

    /// What settles it, where a repair or a choice does.
    pub fn remedy(&self) -> Option<Remedy> {
        self.fixable
            .then_some(Remedy::Repair)
            .or_else(|| self.advised.as_ref()?.remedy())
    }

    /// `line 14`, or `sheet Fleet, row 14, column C`.
    pub(crate) fn place(&self) -> String {
        let sheet = self.sheet.as_ref().map(|sheet| say!(sheet_named, sheet));
        let line = self.line.map(|line| self.unit.numbered(line));
        let column = self
            .column
            .as_ref()
            .map(|letter| say!(column_lettered, letter));
        let parts: Vec<Message> = [sheet, line, column].into_iter().flatten().collect();
        if parts.is_empty() {
            say!(whole_file)
        } else {
            joined(parts, ", ")
        }
        .into()
    }

    /// The help, and the repair if there is one.
    pub(crate) fn advice(&self) -> Option<String> {
        let advice = match (&self.repaired, self.fixable) {
            (Some(value), _) if value.is_empty() => say!(repair_empties),
            (Some(value), _) => say!(repair_writes, value = quoted(value)),
            (None, true) => {
                sentences(self.advised.clone().into_iter().chain([say!(repair_mends)]))?
            }
            (None, false) => return self.help.clone(),
        };
        Some(advice.to_string())
    }
}
