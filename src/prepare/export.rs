//! The first step: reads an export, and makes a row of each line, or of all the lines with one key.

use rayon::prelude::*;

use super::join::{Joiner, Remains};
use super::judging::{Judge, Origins};
use super::preparation::Preparation;
use super::row::Row;
use crate::Result;
use crate::diff::OldLines;
use crate::edition::Edition;
use crate::index::BATCH;
use crate::input::{Block, Context, Input, Line, Purpose, Source};
use crate::message::Message;
use crate::repair::Repaired;
use crate::rules::Settings;

pub(super) struct Export {
    /// In the order of their lines.
    pub rows: Vec<Row>,
    pub remains: Remains,
    pub source: Source,
    pub origins: Origins,
    pub repairs: Vec<Repaired>,
    /// The identities in the answers that were passed over.
    pub wrong_answers: Vec<String>,
}

/// A block's rows and repairs. `number` gives a line its number from its place in the block.
fn judge_block(
    block: &Block,
    number: impl Fn(usize) -> u32,
    mut judge: Judge,
    listed: &OldLines,
) -> (Vec<Row>, Vec<Repaired>) {
    let rewritten = block.origin.rewritten();
    let row = |(index, line)| {
        judge.row(
            Line {
                number: number(index),
                ..line
            },
            &block.origin,
            &rewritten,
        )
    };
    let mut rows: Vec<Row> = block.lines().enumerate().map(row).collect();
    Row::find_twins(&mut rows, listed);
    (rows, judge.repairs)
}

impl Export {
    pub fn read(
        input: Input,
        list: &Edition,
        settings: &Settings,
        preparation: &Preparation,
    ) -> Result<Self> {
        let listed = OldLines::of(list);
        let mut rows = Vec::new();
        let mut repairs = Vec::new();
        let mut origins = Origins::default();
        let mut keyed = Vec::new();
        let mut size = input.size;
        // Lines get their numbers only when their block is merged, so a block with decisions is judged then.
        let uncorrected = Preparation {
            decisions: Default::default(),
            ..preparation.clone()
        };
        let judge_unnumbered = |block: &Block| {
            (!block.is_keyed()).then(|| {
                judge_block(
                    block,
                    |index| index as u32,
                    Judge::new(settings, &uncorrected),
                    &listed,
                )
            })
        };
        let context = Context {
            purpose: Purpose::Export,
            keeps_other_cells: true,
            ..settings.reading()
        };
        let source = input.process(context, judge_unnumbered, |mut block, judged| {
            block.require_whole_lines()?;
            block
                .lines()
                .take(1)
                .for_each(|first| origins.add(first.number, &block.origin));
            let Some((mut own_rows, mut own_repairs)) = judged else {
                block.shrink_to_fit();
                keyed.push(block);
                return Ok(());
            };
            let number = |index: u32| block.line_number(index as usize);
            if !preparation.decisions.is_empty()
                && block
                    .lines()
                    .any(|line| preparation.decisions.contains_key(&line.number))
            {
                (own_rows, own_repairs) = judge_block(
                    &block,
                    |index| number(index as u32),
                    Judge::new(settings, preparation),
                    &listed,
                );
            } else {
                own_rows
                    .iter_mut()
                    .for_each(|row| row.line = number(row.line));
                own_repairs
                    .iter_mut()
                    .for_each(|repair| repair.line = repair.line.map(number));
            }
            let lacking = settings.layout.present() - block.origin.covered;
            for row in &mut own_rows {
                row.silent = (lacking - row.notes().corrected) | row.omitted_fields();
            }
            rows.reserve(size.take().map_or(0, |size| block.estimate_lines(size)));
            rows.append(&mut own_rows);
            repairs.append(&mut own_repairs);
            Ok(settings.quota.allow_remarks(repairs.len())?)
        })?;
        let joiner = Joiner {
            blocks: &keyed,
            source: &source,
            origins: &origins,
            settings,
            preparation,
            choosers: (0..source.tables.len())
                .map(|index| source.chooses_ships(index))
                .collect(),
        };
        let unjoined = rows.len();
        let remains = joiner.join(&mut rows, &mut repairs);
        drop(keyed);
        rows[unjoined..]
            .par_chunks_mut(BATCH)
            .for_each(|rows| Row::find_twins(rows, &listed));
        settings.quota.allow_remarks(repairs.len())?;
        if !rows.is_sorted_by_key(|row| row.line) {
            rows.par_sort_unstable_by_key(|row| row.line);
            repairs.sort_by_key(|repair| repair.line);
        }
        Ok(Self {
            rows,
            remains,
            source,
            origins,
            repairs,
            wrong_answers: Vec::new(),
        })
    }

    pub fn is_keyed(&self) -> bool {
        self.source.tables.iter().any(|table| table.table.is_keyed)
    }

    /// The place in the export of the row with this line.
    pub fn row_at(&self, line: u32) -> usize {
        self.rows.partition_point(|row| row.line < line)
    }

    /// The place of the main row of a row's ship, if it has a key.
    pub fn ship_of(&self, place: u32) -> Option<u32> {
        let main = self.row_at(self.rows[place as usize].ship_line);
        (self.rows[place as usize].ship_line > 0 && self.rows[main].key.is_some())
            .then_some(main as u32)
    }

    /// Of the row at this place in the export.
    pub fn place(&self, row: u32) -> Message {
        self.source.place(self.rows[row as usize].line)
    }
}
