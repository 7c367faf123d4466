//! A block of lines in the settings' layout, and after the repairs.

use super::line::{Repaired, repair_line};
use crate::input::observation::Observation;
use crate::input::{Block, Flaw, Line, Origin};
use crate::message::all_of;
use crate::rules::line::{split_line, why_unsplit};
use crate::rules::reading::is_lost_in_record;
use crate::rules::{Faults, Repair, Settings, file};
use crate::say;

/// A block that was read in another layout, with each value in its place in the settings' own.
pub(crate) fn in_own_layout(block: Block, settings: &Settings) -> Block {
    let (from, to) = (&block.origin.layout, &settings.layout);
    if from == to {
        return block;
    }
    // Nothing but the action is shown of a line that stays in the other layout.
    let origin = Origin {
        layout: to.clone(),
        other_width: Some(from.width()),
        has_one_record: false,
        ..block.origin.rewritten()
    };
    block.rewritten(origin, |line| {
        let stays = |flaw| (line.as_it_came().into(), vec![Observation::Unsplit(flaw)]);
        let Some(record) = split_line(line, &block.origin) else {
            return stays(Flaw::NotInItsLayout(why_unsplit(line, &block.origin)));
        };
        let placeless: Vec<_> = (record.filled() - to.present())
            .iter()
            .filter(|&field| !record.trimmed(field).is_empty())
            .collect();
        if placeless.is_empty() {
            return (to.line(&record).into(), line.observations.into());
        }
        stays(Flaw::WithoutPlace(say!(
            fields_without_place,
            fields = all_of(placeless.iter().map(|&field| from.label(field)))
        )))
    })
}

pub(crate) struct RepairedBlock {
    /// Each line, and whether it could be split.
    pub lines: Vec<(String, bool)>,
    /// With the index of their line.
    pub changes: Vec<(usize, Repaired)>,
    /// As the output will be.
    pub origin: Origin,
}

impl RepairedBlock {
    pub fn new(block: &Block, settings: &Settings, level: Repair) -> Self {
        let mut repaired = Self {
            lines: Vec::new(),
            changes: Vec::new(),
            origin: block.origin.rewritten(),
        };
        let mut faults = Faults::new(settings, false);
        let mut changes = Vec::new();
        for (index, line) in block.lines().enumerate() {
            let record = repair_line(line, &block.origin, level, &mut faults, &mut changes);
            let record = record.filter(|_| !faults.errors().any(is_lost_in_record));
            repaired.changes.extend(
                changes
                    .drain(..)
                    .filter(|_| record.is_some())
                    .map(|change| (index, change)),
            );
            repaired.lines.push(record.map_or_else(
                || (line.text.into(), false),
                |record| (settings.layout.line(&record).into(), true),
            ));
        }
        repaired
    }

    pub fn line<'a>(&'a self, block: &'a Block, index: usize) -> Line<'a> {
        let (text, is_split) = &self.lines[index];
        let line = block.line(index);
        Line {
            text,
            observations: if *is_split && line.is_unsplit() {
                &[]
            } else {
                line.observations
            },
            ..line
        }
    }
}

/// Writing the records anew mends what is wrong with the start of their file.
pub(crate) fn repairs_of_start(block: &Block, settings: &Settings) -> Vec<Repaired> {
    let mut faults = Faults::new(settings, false);
    if block.is_first() {
        file::check_start(&block.origin, &mut faults);
    }
    faults
        .list
        .iter()
        .map(|fault| Repaired::new(None, fault.rule.name, None))
        .collect()
}
