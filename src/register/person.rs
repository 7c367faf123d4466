//! Finds a person in records, lines and receipts, and takes them out.

use hashbrown::HashSet;

use super::receipt::KeptReceipt;
use crate::check::kept::rule_named;
use crate::edition::keys::{key_text, key_texts_on_line};
use crate::input::likeness::plain_holder;
use crate::message::{KeptMessage, term};
use crate::record::{Field, FieldSet, Layout, Record};
use crate::rules::Settings;
use crate::say;
use crate::text::folded;

/// Shorter values, such as a count in a shifted record, are nobody's.
const SHORTEST_VALUE: usize = 4;

/// Whole words, in any case and with any punctuation or spaces between their letters.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Words(String);

impl Words {
    pub fn new(text: &str) -> Self {
        Self(folded(text).replace(' ', ""))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn are_in(&self, text: &str) -> bool {
        !text.is_empty() && (self.are_in_folded(&folded(text)) || self.are_turned_in(text))
    }

    /// With the family name first, as in `Meer, Jurgen van der`.
    fn are_turned_in(&self, text: &str) -> bool {
        let pieces = || text.split(',');
        pieces().zip(pieces().skip(1)).any(|(before, after)| {
            let (before, after) = (folded(before), folded(after));
            let mut rest = self.0.as_str();
            let mut given_names = before.rsplit(' ').map_while(|word| {
                rest = rest
                    .strip_suffix(word)
                    .filter(|rest| !rest.is_empty() && !word.is_empty())?;
                Some(rest)
            });
            given_names.any(|given| is_spelt_by(given, &after))
        })
    }

    fn are_in_folded(&self, text: &str) -> bool {
        let starts = [0]
            .into_iter()
            .chain(text.match_indices(' ').map(|(at, _)| at + 1));
        starts
            .into_iter()
            .any(|start| is_spelt_by(&self.0, &text[start..]))
    }
}

/// Whether the first words of `text` have just these letters.
fn is_spelt_by(mut letters: &str, text: &str) -> bool {
    text.split(' ')
        .map_while(|word| {
            letters = letters.strip_prefix(word)?;
            Some(letters.is_empty())
        })
        .any(|is_whole| is_whole)
}

pub(super) struct Person<'a> {
    pub words: Words,
    /// The identities and the name by which a record is of the one ship that is meant.
    pub ship: Option<HashSet<String>>,
    pub settings: &'a Settings,
    /// What has been taken out so far.
    pub erased: HashSet<Words>,
    /// What the person is called, word by word.
    pub parts: Vec<Words>,
}

impl Person<'_> {
    /// The fields that a record loses: the owner, and all the restricted ones together.
    pub fn fields_in(&self, record: &Record, layout: &Layout) -> FieldSet {
        let holds = |fields: FieldSet| {
            if fields
                .iter()
                .any(|field| self.words.are_in(record.get(field)))
            {
                fields
            } else {
                FieldSet::EMPTY
            }
        };
        holds(Field::OWNER.into()) | holds(layout.withheld(record) & record.filled())
    }

    /// The fields that hold the text and do not lose it.
    pub fn other_fields_in(&self, record: &Record, layout: &Layout) -> FieldSet {
        (record.filled() - Field::OWNER - layout.withheld(record))
            .iter()
            .filter(|&field| self.words.are_in(record.get(field)))
            .collect()
    }

    pub fn is_of_ship(&self, record: &Record) -> bool {
        let keys = [
            Field::MMSI,
            Field::CALL_SIGN,
            Field::SHIP_NUMBER,
            Field::NAME,
        ];
        self.ship.as_ref().is_none_or(|ship| {
            keys.iter()
                .any(|&field| ship.contains(&*key_text(record, field)))
        })
    }

    pub fn without(&mut self, record: &Record, fields: FieldSet) -> Record<'static> {
        fields
            .iter()
            .for_each(|field| self.remember(record.get(field)));
        record.without(fields)
    }

    fn remember(&mut self, value: &str) {
        self.erased
            .extend(Some(Words::new(value)).filter(|words| words.len() >= SHORTEST_VALUE));
    }

    /// For a line that cannot be split, where any cell may be a contact. It keeps what names the ship. None if it stays as it is.
    pub fn line_without(&mut self, line: &str) -> Option<String> {
        let is_of_ship = self
            .ship
            .as_ref()
            .is_none_or(|ship| key_texts_on_line(line).any(|key| ship.contains(&*key)));
        if !is_of_ship || !self.words.are_in(line) {
            return None;
        }
        let is_record = line
            .split_once(';')
            .is_some_and(|(action, _)| action.trim().len() == 1);
        let mut kept = Vec::new();
        for (place, cell) in line
            .split(|character| character == ';' || (!is_record && ",\t|".contains(character)))
            .enumerate()
        {
            let is_public = is_record
                && place < 9
                && !self.parts.iter().any(|part| part.are_in(cell))
                && !self.words.are_in(cell);
            if is_public || plain_holder(cell.trim_matches('"'), &self.settings.tables).is_some() {
                kept.push(cell);
            } else {
                self.remember(cell);
                kept.extend((is_record && place < 9).then_some(""));
            }
        }
        Some(format!("{};[erased]", kept.join(";")))
    }

    /// Whether a text quotes the person or an erased value, even cut short.
    fn is_quoted_in(&self, text: &str) -> bool {
        let is_cut = text.contains('…');
        let text = folded(text);
        let cut_parts = self.parts.iter().filter(|_| is_cut);
        [&self.words]
            .into_iter()
            .chain(&self.erased)
            .chain(cut_parts)
            .any(|words| words.are_in_folded(&text))
    }

    /// Takes the person out of a receipt's rejected records. Returns whether any had them.
    pub fn erase_in_rejected(&mut self, receipt: &mut KeptReceipt, layout: &Layout) -> bool {
        let mut has_erased = false;
        for line in &mut receipt.rejected {
            let erased = match layout.parse(&line.text).filter(|_| line.is_split) {
                Some(record) => {
                    let fields = self.fields_in(&record, layout);
                    (self.is_of_ship(&record) && !fields.is_empty())
                        .then(|| layout.line(&self.without(&record, fields)).into_owned())
                }
                None => self.line_without(&line.text),
            };
            if let Some(text) = erased {
                line.text = text;
                line.reasons = KeptMessage::of(&say!(reasons_erased));
                has_erased = true;
            }
        }
        has_erased
    }

    /// For the receipt of a file that had the person. Excerpts and samples go, since they may hold any piece of a value.
    pub fn erase_in_findings(&self, receipt: &mut KeptReceipt, layout: &Layout) {
        let is_quoted = |message: &KeptMessage| self.is_quoted_in(&message.text());
        let report = &mut receipt.report;
        let personal = layout.restricted() | Field::OWNER;
        for finding in &mut report.findings {
            finding.excerpt = None;
            // A faulty value may be too garbled, or too far repaired, to be recognised.
            let is_personal = finding
                .field
                .as_deref()
                .and_then(Field::numbered)
                .is_some_and(|field| personal.contains(field))
                && finding.value.as_ref().is_some_and(|value| {
                    self.erased
                        .iter()
                        .any(|erased| strsim::jaro_winkler(&erased.0, &Words::new(value).0) > 0.9)
                });
            let mut values = finding.value.iter().chain(&finding.repaired);
            if is_personal
                || values.any(|value| self.is_quoted_in(value))
                || [&finding.message]
                    .into_iter()
                    .chain(&finding.help)
                    .any(is_quoted)
            {
                finding.message = KeptMessage::of(
                    &rule_named(&finding.rule)
                        .map_or_else(|| say!(reasons_erased), |rule| term(rule.what)),
                );
                (finding.help, finding.value, finding.repaired) = (None, None, None);
            }
        }
        for repair in &mut report.repairs {
            if repair
                .values
                .iter()
                .flatten()
                .any(|value| self.is_quoted_in(value))
            {
                repair.values = [None, None];
            }
        }
        for source in &mut report.sources {
            source.notices.retain(|notice| !is_quoted(notice));
            source.warnings.retain(|warning| !is_quoted(warning));
            for column in source.columns.iter_mut().chain(
                source
                    .further_blocks
                    .iter_mut()
                    .flat_map(|block| &mut block.columns),
            ) {
                column.sample = column.sample.as_ref().map(|_| "…".into());
                if self.is_quoted_in(&column.heading) {
                    column.heading = "…".into();
                }
            }
        }
        let outcome = [&mut report.outcome].into_iter();
        for message in outcome
            .chain(receipt.rejected.iter_mut().map(|line| &mut line.reasons))
            .filter(|message| is_quoted(message))
        {
            *message = KeptMessage::of(&say!(reasons_erased));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_whole_words_match() {
        for (text, is_found) in [
            ("ANN O'BRIEN, Quay 4", true),
            ("c/o Ann  OBrien.", true),
            ("Änn O Brien", true),
            ("Joann O'Brien", false),
            ("Ann O'Briens", false),
            ("Ann", false),
            ("", false),
        ] {
            assert_eq!(Words::new("ann o'brien").are_in(text), is_found, "{text}");
        }
    }
}
