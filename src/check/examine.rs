//! The part of a check that runs on every core.

use crate::input::{Line, Origin};
use crate::record::{FIELD_COUNT, FieldSet, Record};
use crate::repair::mark_fixable;
use crate::rules::ledger::LedgerEntry;
use crate::rules::line::{Judged, NUMERIC_ORDER};
use crate::rules::{Fault, Faults, Settings, Severity};
use crate::tables::SymbolId;

pub(super) struct LineSummary {
    pub entry: LedgerEntry,
    pub administration: Option<SymbolId>,
    pub is_split: bool,
    pub broken: FieldSet,
    pub fault_count: u32,
}

/// A block of lines, each judged by itself.
pub(crate) struct Examined {
    pub(super) rows: Vec<LineSummary>,
    /// Those of every row, one after another.
    pub(super) faults: Vec<Fault>,
    /// How many records fill each field.
    pub(super) filled: [u32; FIELD_COUNT],
    pub(super) is_worded: bool,
}

#[inline(always)]
pub(super) fn examine<'a, 'j>(
    line: Line<'a>,
    origin: &Origin,
    place: &'j mut Judged<'a>,
    faults: &mut Faults,
) -> Option<&'j Judged<'a>> {
    let judged = place.judge(line, origin, faults)?;
    if !faults.list.is_empty() {
        mark_fixable(&judged.record, faults);
    }
    Some(judged)
}

/// The record as its faults name its fields.
pub(super) fn in_file_order<'a>(
    line: Line<'a>,
    origin: &Origin,
    faults: &Faults,
) -> Option<Record<'a>> {
    let is_reordered = faults
        .list
        .iter()
        .any(|fault| fault.rule == &NUMERIC_ORDER && fault.severity == Severity::Error);
    origin.layout.parse(line.text).map(|record| {
        if is_reordered {
            record.reordered()
        } else {
            record
        }
    })
}

impl Examined {
    pub fn new<'a>(
        lines: impl ExactSizeIterator<Item = Line<'a>>,
        origin: &Origin,
        settings: &Settings,
        is_worded: bool,
    ) -> Self {
        let mut examined = Self {
            rows: Vec::with_capacity(lines.len()),
            faults: Vec::new(),
            filled: [0; FIELD_COUNT],
            is_worded,
        };
        let mut faults = Faults::new(settings, is_worded);
        // How often each eight fields are filled in each pattern: four counts for a record instead of 32.
        let mut patterns = [[0u32; 256]; FIELD_COUNT / 8];
        let mut place = Judged::for_many();
        for line in lines {
            faults.clear();
            let judged = examine(line, origin, &mut place, &mut faults);
            let filled = judged.map_or(FieldSet::EMPTY, |judged| judged.filled);
            patterns
                .iter_mut()
                .zip(filled.to_bytes())
                .for_each(|(counts, byte)| counts[usize::from(byte)] += 1);
            examined.rows.push(LineSummary {
                entry: judged
                    .map(|judged| LedgerEntry::of(&judged.record, &faults))
                    .unwrap_or_default(),
                administration: judged.and_then(|judged| judged.administration),
                is_split: judged.is_some(),
                broken: faults.broken,
                fault_count: faults.list.len() as u32,
            });
            if !faults.list.is_empty() {
                examined.faults.append(&mut faults.list);
            }
        }
        for (position, filled) in examined.filled.iter_mut().enumerate() {
            let counts = patterns[position / 8].iter().enumerate();
            *filled = counts
                .map(|(pattern, count)| count * (pattern as u32 >> (position % 8) & 1))
                .sum();
        }
        examined
    }

    /// The index of each line that has a fault, or cannot be split.
    pub fn faulty_lines(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len())
            .filter(|&index| self.rows[index].fault_count > 0 || !self.rows[index].is_split)
    }
}
