//! The cells that become no field, kept for the files that a person corrects and reads again.

use super::source::Column;
use super::table::row::Row;

const BETWEEN: char = '\u{1f}';

/// Of one table.
#[derive(Debug, Clone, Default)]
pub(crate) struct OtherCells {
    /// From which line on the rows have which columns.
    blocks: Vec<(u32, Vec<Column>)>,
    /// Each row's line, and where its cells end.
    rows: Vec<(u32, usize)>,
    text: String,
}

impl OtherCells {
    pub(super) fn start_block(&mut self, line: u32, columns: Vec<Column>) {
        self.blocks.push((line, columns));
    }

    /// `indexes` are the places of the present block's columns.
    pub(super) fn add(&mut self, line: u32, row: &Row, indexes: &[usize]) {
        for &index in indexes {
            let cell = row.cell(index);
            self.text.extend(cell.split(BETWEEN));
            self.text.push(BETWEEN);
        }
        self.rows.push((line, self.text.len()));
    }

    pub fn blocks(&self) -> impl Iterator<Item = &[Column]> {
        self.blocks.iter().map(|(_, columns)| &columns[..])
    }

    /// None for a line of another table.
    pub fn of(&self, line: u32) -> Option<impl Iterator<Item = (&Column, &str)>> {
        let place = self
            .rows
            .binary_search_by_key(&line, |(own, _)| *own)
            .ok()?;
        let start = place.checked_sub(1).map_or(0, |before| self.rows[before].1);
        let (_, columns) = &self.blocks[self
            .blocks
            .partition_point(|(first, _)| *first <= line)
            .checked_sub(1)?];
        Some(
            columns
                .iter()
                .zip(self.text[start..self.rows[place].1].split(BETWEEN)),
        )
    }
}
