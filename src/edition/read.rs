//! Reads an edition into memory.

use super::list::{Edition, StoredLine, Unreadable};
use crate::error::{Error, Result};
use crate::index::BATCH;
use crate::input::{Block, Input, Line, Origin};
use crate::record::{Action, Field, parse};
use crate::rules::Settings;
use crate::rules::line::{split_line, why_unsplit};
use crate::say;
use crate::tables::Tables;

/// Finding the cause is slow, and a file of other content has a million unreadable lines.
const MOST_CAUSES: usize = 1000;
/// Stands for the text of a row's own block, whose number is not known yet.
const OWN_TEXT: u32 = u32::MAX;

/// What a worker makes of a block.
struct IndexedBlock {
    /// `line` holds the index in the block.
    rows: Vec<StoredLine>,
    /// Whether `text` starts with the block's.
    has_block: bool,
    /// The lines that are kept.
    text: String,
    /// The lines that are no A record.
    others: Vec<usize>,
}

impl IndexedBlock {
    fn new(block: &Block, has_block: bool) -> Self {
        // Fresh memory is slow to touch. With a copy that falls to the workers, and the reader uses its buffers again.
        let text = if has_block {
            block.text.as_str().into()
        } else {
            String::new()
        };
        Self {
            rows: Vec::with_capacity(block.lines().len()),
            has_block,
            text,
            others: Vec::new(),
        }
    }

    #[inline(always)]
    fn add(&mut self, block: &Block, index: usize, tables: &Tables) {
        let line = block.line(index);
        let is_addition =
            |action: &str| Action::of(action).is_none_or(|action| action == Action::Add);
        if self.has_block
            && let Some(text) = as_kept(line, &block.origin)
            && let Some(values) = parse::first_values::<{ Field::ADMINISTRATION.index() + 1 }>(text)
            && is_addition(values[0])
        {
            let keys = StoredLine::KEYS.map(|field| values[field.index()]);
            return self.push(
                index,
                StoredLine::with_keys(keys, text, line.start as usize, tables),
            );
        }
        let Some(record) =
            split_line(line, &block.origin).filter(|record| is_addition(record.get(Field::ACTION)))
        else {
            return self.others.push(index);
        };
        let row = match record.borrowed_line().filter(|_| self.has_block) {
            Some(text) => StoredLine::new(&record, text, line.start as usize, tables),
            None => {
                let text = record.to_line();
                let start = self.text.len();
                self.text += &text;
                StoredLine::new(&record, &text, start, tables)
            }
        };
        self.push(index, row);
    }

    #[inline(always)]
    fn push(&mut self, index: usize, row: StoredLine) {
        self.rows.push(StoredLine {
            text: OWN_TEXT,
            line: index as u32,
            ..row
        });
    }
}

/// A line as an edition would keep it, where that is known without splitting it. An unusual end may hide a shift.
fn as_kept<'a>(line: Line<'a>, origin: &Origin) -> Option<&'a str> {
    if line.is_unsplit()
        || line.odd_row().is_some()
        || origin.has_one_record
        || !origin.layout.has_cm10_order()
    {
        None
    } else if origin.has_final_delimiters {
        line.text.strip_suffix(';')
    } else {
        Some(line.text)
    }
}

impl Edition {
    /// Reads an edition. One that holds M or S records is refused.
    pub fn read(input: Input, settings: &Settings) -> Result<Self> {
        let index = |block: &Block| {
            let mut indexed = IndexedBlock::new(block, block.origin.layout.has_cm10_order());
            (0..block.lines().len()).for_each(|index| indexed.add(block, index, &settings.tables));
            indexed
        };
        let mut edition = Self::named(String::new(), &settings.layout);
        let mut size = input.size;
        let source = input.process(settings.reading(), index, |block, indexed| {
            edition
                .rows
                .reserve(size.take().map_or(0, |size| block.estimate_lines(size)));
            edition.take_block(block, indexed)
        })?;
        Ok(Self { source, ..edition })
    }

    /// Reads an edition that shares with `earlier` each line that `find` finds there. Gives that row for each of its own.
    pub(crate) fn read_after(
        earlier: &Self,
        find: impl Fn(&[&[u8]]) -> Vec<Option<u32>> + Sync,
        input: Input,
        settings: &Settings,
    ) -> Result<(Self, Vec<Option<u32>>)> {
        let index = |block: &Block| {
            let mut indexed = IndexedBlock::new(block, false);
            let mut twins = Vec::with_capacity(block.lines().len());
            // No edition has an empty line.
            let lines: Vec<&[u8]> = block
                .lines()
                .map(|line| as_kept(line, &block.origin).unwrap_or_default().as_bytes())
                .collect();
            for (index, twin) in lines.chunks(BATCH).flat_map(&find).enumerate() {
                match twin {
                    Some(row) => indexed.rows.push(StoredLine {
                        line: index as u32,
                        ..earlier.rows[row as usize]
                    }),
                    None => indexed.add(block, index, &settings.tables),
                }
                twins.resize(indexed.rows.len(), twin);
            }
            (indexed, twins)
        };
        let mut edition = Self::named(String::new(), &settings.layout);
        edition.texts.clone_from(&earlier.texts);
        let mut all_twins = Vec::with_capacity(earlier.len());
        let mut size = input.size;
        let source = input.process(settings.reading(), index, |block, (indexed, twins)| {
            edition
                .rows
                .reserve(size.take().map_or(0, |size| block.estimate_lines(size)));
            all_twins.extend(twins);
            edition.take_block(block, indexed)
        })?;
        Ok((Self { source, ..edition }, all_twins))
    }

    fn take_block(&mut self, block: Block, indexed: IndexedBlock) -> Result<()> {
        block.require_whole_lines()?;
        for index in indexed.others {
            self.take_other(block.line(index), &block.origin)?;
        }
        let own_text = self.texts.len() as u32;
        for row in indexed.rows {
            self.push(StoredLine {
                text: row.text.min(own_text),
                line: block.line_number(row.line as usize),
                ..row
            });
        }
        let text = indexed.text;
        let is_roomy = text.capacity() > text.len() + text.len() / 16;
        self.texts.push(
            if is_roomy {
                text.as_str().to_owned()
            } else {
                text
            }
            .into(),
        );
        Ok(())
    }

    /// Notes a line that cannot be split, and refuses an M or an S.
    fn take_other(&mut self, line: Line, origin: &Origin) -> Result<()> {
        if split_line(line, origin).is_some() {
            let cause = say!(
                m_record_submission_edition,
                place = origin.place(line.number)
            );
            return Err(Error::about(&origin.file, cause.at_line(line.number)));
        }
        let cause = match self.unreadable.len() {
            ..MOST_CAUSES => why_unsplit(line, origin),
            _ => say!(cannot_be_split),
        };
        self.unreadable.push(Unreadable {
            file: origin.file.to_string(),
            line: line.number,
            cause: cause.into(),
            text: line.as_it_came().into(),
        });
        Ok(())
    }
}
