//! How many cells the rows of a text file should have. A separator too many or too few shifts the values after it.

use super::heading::{Footing, Heading};
use super::row::Row;
use crate::input::observation::DoubtKind;
use crate::message::Message;
use crate::record::Layout;
use crate::say;

pub(super) struct Widths {
    /// Of the heading, or of nearly all rows if they have more.
    pub usual: usize,
    /// Content past this column has no heading, and few rows have any.
    named: usize,
    /// Whether rows keep their empty cells at the end, so that a short one has lost some.
    are_full: bool,
}

pub(super) enum Fit {
    Right,
    Doubtful,
    Short,
    Surplus,
}

fn content_width(row: &Row) -> usize {
    (0..row.width())
        .rposition(|index| !row.cell(index).trim().is_empty())
        .map_or(0, |last| last + 1)
}

impl Widths {
    pub fn new(heading: &Heading, sample: &[Row], layout: &Layout) -> Self {
        let mut widths: Vec<usize> = sample.iter().map(Row::width).collect();
        widths.sort_unstable();
        let commonest = widths
            .chunk_by(|one, other| one == other)
            .rev()
            .max_by_key(|run| run.len())
            .unwrap_or_default();
        let common = commonest.first().copied().unwrap_or(0);
        let is_general = commonest.len() >= 2 && commonest.len() * 10 >= widths.len() * 9;
        let usual = match heading.footing {
            Footing::OurOrder => layout.width(),
            Footing::Absent => common,
            _ => heading.cells.len(),
        };
        let has_further_content = sample.iter().any(|row| content_width(row) > usual);
        // Under a notification's order, content past the last field is always a shift.
        let usual = if is_general && !(heading.footing == Footing::OurOrder && has_further_content)
        {
            usual.max(common)
        } else {
            usual
        };
        let named = heading
            .cells
            .iter()
            .rposition(|cell| !cell.is_empty())
            .map_or(usual, |last| last + 1);
        let is_rare = sample
            .iter()
            .filter(|row| content_width(row) > named)
            .count()
            * 2
            < sample.len();
        let short = widths.partition_point(|width| *width < usual);
        let is_cut_off = short == 1
            && widths.len() > 1
            && sample
                .last()
                .is_some_and(|row| row.width() < usual && !row.raw().ends_with(['\n', '\r']));
        Self {
            usual,
            named: if is_rare { named } else { usual },
            are_full: widths.len() - short >= short * 10
                || is_cut_off
                || (short == 1 && widths.len() > 2),
        }
    }

    /// `used` is how many columns it takes to reach the last one that is used.
    #[inline]
    pub fn fit(&self, row: &Row, used: usize) -> Fit {
        match row.width() {
            width if width == self.usual && self.named == self.usual => Fit::Right,
            _ if content_width(row) > self.usual => Fit::Surplus,
            width if width > self.usual || content_width(row) > self.named => Fit::Doubtful,
            width if width == self.usual || !self.are_full => Fit::Right,
            width if width < used => Fit::Short,
            _ => Fit::Doubtful,
        }
    }

    /// What is odd about all the rows together.
    pub fn doubt(&self, heading: &Heading, sample: &[Row]) -> Option<(DoubtKind, Message)> {
        if heading.footing == Footing::OurOrder && !self.are_full {
            let cells = sample.iter().map(Row::width).min().unwrap_or(0);
            return Some((
                DoubtKind::Resaved,
                say!(last_columns_dropped, cells, usual = self.usual),
            ));
        }
        let headed = heading.cells.len();
        (headed > 0 && self.usual > headed && sample.iter().any(|row| content_width(row) > headed))
            .then(|| {
                (
                    DoubtKind::Column,
                    say!(rows_wider_than_heading, usual = self.usual, headed),
                )
            })
    }
}
