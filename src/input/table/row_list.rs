//! Row numbers for a message, in runs.

use crate::message::{Message, all_of};
use crate::say;

/// Later runs are only counted.
const MOST_RUNS: usize = 20;

#[derive(Default)]
pub(crate) struct RowList {
    runs: Vec<(u32, u32)>,
    pub count: u64,
    unnamed: u64,
}

impl RowList {
    pub fn add(&mut self, number: u32) {
        self.count += 1;
        let has_room = self.runs.len() < MOST_RUNS;
        match self.runs.last_mut() {
            Some((_, last)) if *last + 1 == number => *last = number,
            _ if has_room => self.runs.push((number, number)),
            _ => self.unnamed += 1,
        }
    }

    /// `rows 3, 5 to 9 and 12`. None if there are none.
    pub fn words(&self) -> Option<Message> {
        let run = |&(first, last): &(u32, u32)| {
            if first == last {
                say!(verbatim, text = first)
            } else {
                say!(first_to_last, first, last)
            }
        };
        let more = (self.unnamed > 0).then(|| say!(count_more, more = self.unnamed));
        (self.count > 0).then(|| {
            say!(
                rows_numbered,
                count = self.count,
                list = all_of(self.runs.iter().map(run).chain(more))
            )
        })
    }
}
