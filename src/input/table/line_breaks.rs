//! Where the lines of a text file are not its rows: stray quotes join rows, and a line break without quotes cuts one.

use super::cells::split_row;
use super::plan::Plan;
use super::row::{Row, Rows};
use super::titles::{is_total_label, section_title};
use crate::Result;
use crate::input::block::lines;
use crate::input::reading::{Guide, Purpose, Reading};
use crate::input::telephone::TELEPHONES;
use crate::input::words::words;

/// How far a value without quotes is followed over line breaks.
const MOST_LINES_OF_CELL: usize = 8;

/// The lines of a row, if a quoted cell of it holds what are rows by themselves.
pub(super) fn swallowed_rows(row: &Row, separator: u8, plan: &Plan, guide: Guide) -> Vec<String> {
    let raw = row.raw().trim_end_matches(['\r', '\n']);
    if memchr::memchr2(b'\n', b'\r', raw.as_bytes()).is_none() {
        return Vec::new();
    }
    let is_row = |line: &str| {
        let mut row = Row::default();
        split_row(&line.replace('"', ""), separator, &mut row);
        plan.is_own_row(&row, guide)
    };
    let texts = || lines(raw).map(|(_, line)| line);
    // One line of a row that is rightly quoted has the ship's identity, but never two.
    let is_swallowing = texts().filter(|line| is_row(line)).nth(1).is_some();
    texts().filter(|_| is_swallowing).map(Into::into).collect()
}

/// Whether the last cell of the next row seems to go on in the rows after it.
pub(super) fn is_continued(rows: &mut Rows, plan: &Plan, reading: &Reading) -> Result<bool> {
    let Some(usual) = plan.widths.as_ref().map(|widths| widths.usual) else {
        return Ok(false);
    };
    let row = &rows.peek(1)?[0];
    let mut width = row.width();
    // What follows a whole row may as well be a title. Only an export, which overwrites, waits for a person then.
    if width >= usual {
        let may_be_cut = reading.purpose == Purpose::Export
            && ends_in_text(row, plan)
            && rows
                .peek(2)?
                .last()
                .is_some_and(|next| next.width() < usual);
        if !may_be_cut {
            return Ok(false);
        }
    }
    let guide = reading.guide;
    let after = &rows.peek(MOST_LINES_OF_CELL + 1)?[1..];
    let is_fragment = |row: &&Row| {
        row.width() < usual
            && !plan.holds_ship(row, guide)
            && plan.unsplit_line(row).is_none()
            && !row.filled().any(|cell| is_total_label(&words(cell)))
    };
    let (fragments, rest) = after.split_at(after.iter().take_while(is_fragment).count());
    Ok(if width < usual {
        // They have just the cells that it lacks.
        fragments.iter().any(|row| {
            width += row.width() - 1;
            width == usual
        })
    } else {
        // They stand between two ships, and so are no footer and no title of a further heading.
        fragments
            .first()
            .is_some_and(|row| section_title(row).is_none())
            && rest.first().is_some_and(|row| plan.holds_ship(row, guide))
    })
}

/// Whether its last cell is of a kind that people write on several lines.
fn ends_in_text(row: &Row, plan: &Plan) -> bool {
    let last = row.width() - 1;
    plan.columns
        .get(last)
        .and_then(|column| column.field)
        .is_some_and(|field| field.is_free_text() || TELEPHONES.contains(field))
        && !row.cell(last).trim().is_empty()
}
