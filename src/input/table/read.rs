//! Walks through a table, from a text file or a sheet, and gives every row exactly one [`Fate`].

use std::ops::Range;
use std::sync::Arc;

use super::cells::split_row;
use super::flags::Flags;
use super::heading::{Footing, Heading};
use super::line_breaks::{is_continued, swallowed_rows};
use super::plan::Plan;
use super::row::{NextRow, Row, Rows};
use super::row_list::RowList;
use super::survey::{
    find_heading, heading_at, heads_ships, holds_ship_under, is_upper_row, rows_to_survey,
};
use super::titles::{is_total_label, section_title};
use super::tonnage::MOST_ROWS_AHEAD;
use super::validity::Standing;
use super::widths::Fit;
use crate::error::Error;
use crate::identity::mmsi::nine_digit_runs;
use crate::input::Topic;
use crate::input::block::{Lines, RawBlock};
use crate::input::choice::{same_heading, same_headings};
use crate::input::likeness::unless_contact;
use crate::input::observation::{DoubtKind, Observation, Oddity};
use crate::input::options::FlagCodes;
use crate::input::other_cells::OtherCells;
use crate::input::reading::{Purpose, Reading};
use crate::input::source::{Form, FurtherBlock, RowAccount};
use crate::input::text::decode::CHUNK_BYTES;
use crate::input::words::words;
use crate::input::{Flaw, Origin};
use crate::message::{Message, Remedy, all_of};
use crate::text::{is_digits, printable, quoted, shortened};
use crate::{Result, say};

/// How many rows under a heading are looked at to understand its columns.
const SAMPLE_ROWS: usize = 2000;

/// How many different headings one input may have.
const MOST_HEADINGS: usize = 1000;

/// How many titles may stand between a block's last record and the next heading.
const MOST_TITLES_BETWEEN: usize = 4;

/// Where a table comes from.
#[derive(Clone, Copy)]
pub(crate) enum Medium<'a> {
    Text {
        separator: u8,
    },
    Sheet {
        name: &'a str,
        hidden_columns: &'a [Range<u32>],
    },
    /// Objects of JSON, whose keys are the heading.
    Objects {
        heading: &'a Row,
    },
}

/// What becomes of a row. None is dropped uncounted, since [`Walk::settle`] alone moves on to the next.
enum Fate {
    Record,
    /// A record that cannot be taken apart.
    Flawed(Flaw),
    Heading,
    Title,
    PassedOver,
}

struct Walk<'a, 'r, 's> {
    rows: Rows<'s>,
    medium: Medium<'a>,
    reading: &'a mut Reading<'r>,
    /// Each with the row at which it first starts.
    plans: Vec<(Plan, u32)>,
    current: usize,
    origin: Arc<Origin>,
    flags: Flags,
    lines: Lines,
    is_started: bool,
    /// The number of the last row that has a line.
    last_number: u32,
    account: RowAccount,
    passed_over: RowList,
    hidden: RowList,
    shifted: RowList,
    /// The columns of the present block whose cells are kept.
    others: Vec<usize>,
    other_cells: OtherCells,
    /// A title that speaks of ships that are gone, with its row, until a record follows it.
    section: Option<(u32, String)>,
}

pub(crate) fn read_table(next: NextRow, medium: Medium, reading: &mut Reading) -> Result<()> {
    let mut walk = Walk {
        rows: Rows::new(next),
        medium,
        plans: Vec::new(),
        current: 0,
        origin: Arc::default(),
        flags: Flags::new(reading.source.table.decided.flag_codes),
        lines: Lines::default(),
        is_started: false,
        last_number: 0,
        account: RowAccount::default(),
        passed_over: RowList::default(),
        hidden: RowList::default(),
        shifted: RowList::default(),
        others: Vec::new(),
        other_cells: OtherCells::default(),
        section: None,
        reading,
    };
    let holds_ships = |row: &Row| row.looks_like_record(walk.reading.guide.tables);
    let is_optional = walk.reading.may_be_unread && walk.reading.purpose != Purpose::Glance;
    let may_be_no_table = is_optional && {
        let rows = walk.rows.sample(SAMPLE_ROWS)?;
        let heads_details = || {
            find_heading(rows, walk.reading.guide).is_some_and(|heading| heading.heads_details())
        };
        !rows.iter().any(holds_ships)
            && (walk.reading.purpose == Purpose::Records || !heads_details())
    };
    match walk.start() {
        Err(_) if may_be_no_table => walk.reading.source.table.is_unread = true,
        outcome => outcome?,
    }
    let gives_nothing = walk
        .plans
        .first()
        .is_some_and(|(plan, _)| plan.gives_nothing());
    walk.reading.source.table.is_unread |=
        gives_nothing && walk.reading.is_among_several && !walk.reading.purpose.is_survey();
    if walk.reading.source.table.is_unread {
        return Ok(());
    }
    while walk.reading.purpose != Purpose::Glance && !walk.rows.peek(1)?.is_empty() {
        walk.step()?;
    }
    walk.finish()
}

impl Walk<'_, '_, '_> {
    fn on_sheet(&self, cause: Message) -> Message {
        match self.medium {
            Medium::Sheet { name, .. } if self.reading.is_among_several => {
                say!(in_sheet, sheet = quoted(name), cause)
            }
            _ => cause,
        }
    }

    fn doubt(&mut self, kind: DoubtKind, message: Message) {
        self.reading.doubt(kind, message);
    }

    fn error_at(&self, number: u32, cause: Message) -> Error {
        self.reading
            .error(self.on_sheet(say!(at_row, number, cause)).at_line(number))
    }

    fn start(&mut self) -> Result<()> {
        let guide = self.reading.guide;
        if let Medium::Objects { heading } = self.medium {
            let heading = Heading::of_row(std::slice::from_ref(heading), 0, guide.layout);
            return self.start_block(
                Heading {
                    rows: 0..0,
                    ..heading
                },
                Vec::new(),
            );
        }
        let rows = self.rows.sample(rows_to_survey(guide))?;
        let Some(heading) = find_heading(rows, guide) else {
            let cause = match (guide.options.heading_row, self.medium) {
                (Some(number), _) => say!(heading_row_empty, number),
                (None, Medium::Sheet { name, .. }) => {
                    say!(sheet_holds_no_table, sheet = quoted(name))
                }
                (None, _) => say!(no_table),
            };
            return Err(self.reading.error(cause));
        };
        let fate_above = |row: &Row| match row
            .filled()
            .filter(|cell| cell.len() > 2 || !is_digits(cell))
            .count()
        {
            _ if holds_ship_under(row, &heading, guide)
                && guide.options.heading_row.is_none()
                && row.filled().nth(1).is_some() =>
            {
                Fate::Flawed(Flaw::AboveHeading)
            }
            _ if row.filled().flat_map(nine_digit_runs).next().is_some()
                || holds_ship_under(row, &heading, guide) =>
            {
                Fate::PassedOver
            }
            ..=2 => Fate::Title,
            _ => Fate::PassedOver,
        };
        let fates = rows[..heading.rows.start].iter().map(fate_above).collect();
        if heading.footing == Footing::Guessed {
            let number = rows[heading.rows.start].number;
            self.doubt(DoubtKind::Heading, say!(heading_guessed, number));
        }
        self.start_block(heading, fates)
    }

    /// `fates` are those of the rows above the heading.
    fn start_block(&mut self, heading: Heading, fates: Vec<Fate>) -> Result<()> {
        let Range { start, end } = heading.rows;
        let number = self
            .rows
            .peek(start + 1)?
            .get(start)
            .map_or(1, |row| row.number);
        let known = self.plans.iter().position(|(plan, _)| {
            same_headings(
                plan.heading.cells.iter().map(String::as_str),
                heading.cells.iter().map(String::as_str),
            )
        });
        let index = match known {
            Some(index) => index,
            None => self.add_plan(heading, number)?,
        };
        if index != self.current || self.reading.source.coverage.is_empty() || self.last_number == 0
        {
            if self.last_number > 0 {
                self.flush()?;
            }
            self.current = index;
            let plan = &self.plans[index].0;
            self.origin = Arc::new(Origin {
                columns: plan.columns.clone(),
                covered: plan.covered(),
                ..self.reading.origin()
            });
            self.reading
                .source
                .coverage
                .push((self.reading.lines + self.last_number + 1, plan.covered()));
            if self.reading.guide.keeps_other_cells {
                self.others = plan.other_columns();
                let columns = self
                    .others
                    .iter()
                    .map(|&index| plan.columns[index].clone())
                    .collect();
                self.other_cells
                    .start_block(self.reading.lines + self.last_number + 1, columns);
            }
        }
        fates
            .into_iter()
            .chain((start..end).map(|_| Fate::Heading))
            .try_for_each(|fate| self.settle(fate))
    }

    fn add_plan(&mut self, heading: Heading, number: u32) -> Result<usize> {
        let guide = self.reading.guide;
        if self.plans.len() == MOST_HEADINGS {
            return Err(self.error_at(number, say!(too_many_headings, most = MOST_HEADINGS)));
        }
        // The sample ends at the next heading, so that many small blocks cost no more than one large one.
        let mut count = heading.rows.end;
        let most = self.rows.sample(count + 20)?.len();
        let most = if most < count + 20 || !self.plans.is_empty() {
            most
        } else {
            self.rows.sample(count + SAMPLE_ROWS)?.len()
        };
        let rows = self.rows.peek(most)?;
        while rows
            .get(count)
            .is_some_and(|row| row.looks_like_record(guide.tables) || !heads_ships(row, guide))
        {
            count += 1;
        }
        let sample = &rows[heading.rows.end.min(count)..count];
        let is_first = self.plans.is_empty();
        let mut plan = match Plan::new(
            heading,
            sample,
            matches!(self.medium, Medium::Text { .. }),
            self.reading,
        ) {
            Ok(plan) => plan,
            Err(cause) if is_first => return Err(self.reading.error(self.on_sheet(cause))),
            Err(cause) => return Err(self.error_at(number, cause)),
        };
        if let Medium::Sheet { hidden_columns, .. } = self.medium {
            for (index, column) in (0..).zip(&plan.columns) {
                if let Some(field) = column
                    .field
                    .filter(|_| hidden_columns.iter().any(|hidden| hidden.contains(&index)))
                {
                    self.doubt(
                        DoubtKind::Column,
                        say!(
                            hidden_column_used,
                            column = plan.heading.label(index as usize),
                            field = field.label()
                        ),
                    );
                }
            }
        }
        plan.find_copied();
        self.reading.source.rows.get_or_insert_default();
        self.plans.push((plan, number));
        Ok(self.plans.len() - 1)
    }

    fn step(&mut self) -> Result<()> {
        let guide = self.reading.guide;
        let plan = &self.plans[self.current].0;
        if plan.holds_ship(&self.rows.peek(1)?[0], guide)
            || matches!(self.medium, Medium::Objects { .. })
        {
            return self.settle(Fate::Record);
        }
        let rows = self.rows.peek(MOST_TITLES_BETWEEN + 3)?;
        let row = &rows[0];
        let cells = (0..row.width()).map(|index| row.cell(index));
        if row.filled().nth(1).is_some()
            && same_headings(cells, plan.heading.cells.iter().map(String::as_str))
        {
            return self.settle(Fate::Heading);
        }
        let titles = rows
            .iter()
            .take(MOST_TITLES_BETWEEN)
            .take_while(|row| {
                row.filled().nth(1).is_none()
                    && !row.looks_like_record(guide.tables)
                    && !plan.holds_ship(row, guide)
                    && plan.unsplit_line(row).is_none()
            })
            .count();
        let is_heading = |at: usize| {
            rows.get(at)
                .is_some_and(|row| !plan.holds_ship(row, guide) && heads_ships(row, guide))
        };
        let at = [titles, titles + 1].into_iter().find(|&at| {
            is_heading(at) && (at == titles || is_upper_row(&rows[titles], &rows[at], guide))
        });
        if let Some(at) = at {
            let heading = heading_at(rows, at, guide);
            let fates = (0..heading.rows.start).map(|_| Fate::PassedOver).collect();
            return self.start_block(heading, fates);
        }
        let is_number = |cell: &str| {
            cell.len() < 13 && cell.bytes().all(|byte| b"0123456789., ".contains(&byte))
        };
        let is_label = |cell: &str| is_total_label(&words(cell));
        let is_section =
            rows.len() > 1 && section_title(row).is_some() && !row.looks_like_record(guide.tables);
        let is_total = !plan.is_ours
            && plan.lacks_identity(row)
            && row.filled().any(|cell| is_number(cell) || is_label(cell))
            && row.filled().all(|cell| is_number(cell) || is_label(cell))
            && (rows.len() == 1 || row.filled().any(is_label))
            && !row.looks_like_record(guide.tables);
        self.settle(if is_total || (is_section && !plan.is_ours) {
            Fate::PassedOver
        } else {
            Fate::Record
        })
    }

    /// Counts the next row, and moves on.
    fn settle(&mut self, fate: Fate) -> Result<()> {
        let number = self.rows.peek(1)?[0].number;
        self.lines.skip(number - self.last_number - 1);
        self.last_number = number;
        let row = &self.rows.peek(1)?[0];
        match fate {
            Fate::Title | Fate::PassedOver => {
                self.section = section_title(row)
                    .map(|title| (number, title.into()))
                    .or(self.section.take())
            }
            Fate::Record | Fate::Flawed(_) => {
                if !self.others.is_empty() {
                    self.other_cells
                        .add(self.reading.lines + number, row, &self.others);
                }
                self.ask_about_section();
            }
            Fate::Heading => {}
        }
        let count = match fate {
            Fate::Record => self.record(number).map(|()| None)?,
            Fate::Flawed(flaw) => {
                let row = &self.rows.peek(1)?[0];
                Self::key_next(&self.plans[self.current].0, row, &mut self.lines);
                let text = row.as_it_came();
                self.flawed(&text, flaw);
                None
            }
            Fate::Heading => Some(&mut self.account.headings),
            Fate::Title => Some(&mut self.account.titles),
            Fate::PassedOver => {
                self.passed_over.add(number);
                let text = self.rows.peek(1)?[0].filled().collect::<Vec<_>>().join(";");
                self.reading
                    .source
                    .passed_over
                    .push((self.reading.lines + number, text));
                Some(&mut self.account.passed_over)
            }
        };
        if let Some(count) = count {
            *count += 1;
            self.lines.skip(1);
        }
        self.rows.advance();
        if self.lines.text.len() >= CHUNK_BYTES {
            self.flush()?;
        }
        Ok(())
    }

    #[inline]
    fn ask_about_section(&mut self) {
        if let Some((number, title)) = self.section.take()
            && let options = self.reading.guide.options
            && !options.keeps_all
            && !options
                .current_titles
                .iter()
                .any(|known| same_heading(known, &title))
        {
            let plan = &self.plans[self.current].0;
            let is_open =
                plan.validity.is_none() && plan.sieves.iter().all(|sieve| !sieve.is_status);
            let message = say!(title_says_withdrawn, number, title = quoted(&title))
                .with_remedy(Remedy::ChooseRows);
            self.doubt(DoubtKind::Status, message.clone());
            self.reading
                .source
                .offer(Topic::Section { title }, message, is_open);
        }
    }

    /// Looks ahead for the thousands mark of the tonnages, once a value needs it.
    fn decide_mark(&mut self) -> Result<()> {
        if let Some(tonnages) = &mut self.plans[self.current].0.tonnages
            && tonnages.mark.is_none()
        {
            let row = &self.rows.peek(1)?[0];
            tonnages.note(row);
            if tonnages.doubt_in(row).is_some() {
                tonnages.decide(self.rows.sample(MOST_ROWS_AHEAD)?);
            }
        }
        Ok(())
    }

    fn key_next(plan: &Plan, row: &Row, lines: &mut Lines) {
        if let Some([key, order]) = plan.key_of(row) {
            lines.key_next(key, order);
        }
    }

    /// What the dates say of the next row. Where that depends on their order, it looks ahead until a date shows it.
    fn standing(&mut self) -> Result<Standing> {
        let plan = &mut self.plans[self.current].0;
        let Some(validity) = plan
            .validity
            .as_mut()
            .filter(|validity| !validity.is_order_asked)
        else {
            return Ok(Standing::Current);
        };
        let mut seen = 0;
        loop {
            let rows = self.rows.peek(2 * seen + 1)?;
            rows[seen..]
                .iter()
                .for_each(|row| validity.learn_order(row));
            if let Some(standing) = validity.standing(&rows[0]) {
                return Ok(standing);
            }
            if std::mem::replace(&mut seen, rows.len()) < rows.len() {
                continue;
            }
            let columns = [validity.from, validity.until].into_iter().flatten();
            let dates = all_of(
                columns
                    .map(|index| rows[0].cell(index).trim())
                    .filter(|date| !date.is_empty())
                    .map(quoted),
            );
            let question = say!(date_order_unclear, dates).with_remedy(Remedy::ChooseDateOrder);
            let number = rows[0].number;
            if !self.reading.purpose.is_survey() {
                return Err(self.error_at(number, question));
            }
            self.reading
                .source
                .ask(Topic::DateOrder, say!(at_row, number, cause = question));
            validity.is_order_asked = true;
            return Ok(Standing::Current);
        }
    }

    fn flawed(&mut self, text: &str, flaw: Flaw) {
        let start = self.lines.text.len();
        self.lines.text += text;
        self.lines.end_line(start, vec![Observation::Unsplit(flaw)]);
        self.account.records += 1;
    }

    /// Looks ahead until the flag column shows which codes it holds.
    fn decide_flags(&mut self) -> Result<()> {
        let tables = self.reading.guide.tables;
        let plan = &self.plans[self.current].0;
        let waits = |flag: &str| self.flags.waits_for_scheme(flag, tables);
        let (Some(index), true) = (
            plan.flags,
            plan.flag(&self.rows.peek(1)?[0]).is_some_and(waits),
        ) else {
            return Ok(());
        };
        let mut seen = 0;
        loop {
            let rows = &self.rows.peek(seen + SAMPLE_ROWS)?[seen..];
            rows.iter()
                .filter_map(|row| plan.flag(row))
                .for_each(|flag| self.flags.add_evidence(flag, tables));
            self.flags.decide();
            seen += rows.len();
            if let Some(scheme) = self.flags.scheme {
                self.reading.source.table.decided.flag_codes = Some(scheme);
                self.reading.notice(say!(
                    flag_codes_read,
                    column = plan.heading.label(index),
                    is_iso = scheme == FlagCodes::Iso
                ));
                return Ok(());
            }
            if rows.is_empty() {
                let ambiguity = self
                    .flags
                    .ambiguity
                    .take()
                    .unwrap_or_else(|| say!(codes_of_both_kinds));
                return Err(self.reading.error(
                    say!(flag_codes_unclear, ambiguity).with_remedy(Remedy::ChooseFlagCodes),
                ));
            }
        }
    }

    fn record(&mut self, number: u32) -> Result<()> {
        let swallowed = match self.medium {
            Medium::Text { separator } => swallowed_rows(
                &self.rows.peek(1)?[0],
                separator,
                &self.plans[self.current].0,
                self.reading.guide,
            ),
            _ => Vec::new(),
        };
        if let Some(more) = (swallowed.len() as u32).checked_sub(1) {
            for line in swallowed {
                if line.trim().is_empty() {
                    self.lines.skip(1);
                } else {
                    if let Medium::Text { separator } = self.medium {
                        let mut row = Row::default();
                        split_row(&line.replace('"', ""), separator, &mut row);
                        Self::key_next(&self.plans[self.current].0, &row, &mut self.lines);
                    }
                    self.flawed(
                        &line,
                        Flaw::StrayQuote {
                            first: number,
                            last: number + more,
                        },
                    );
                }
            }
            self.rows.count_more(more);
            self.last_number += more;
            return Ok(());
        }
        if self.flags.scheme.is_none() {
            self.decide_flags()?;
        }
        self.decide_mark()?;
        let standing = self.standing()?;
        let is_continued = is_continued(&mut self.rows, &self.plans[self.current].0, self.reading)?;
        let guide = self.reading.guide;
        let wants_left_out = self.reading.purpose == Purpose::Export;
        let plan = &mut self.plans[self.current].0;
        let row = &self.rows.peek(1)?[0];
        Self::key_next(plan, row, &mut self.lines);
        let start = self.lines.text.len();
        let mut noticed = Vec::new();
        if let Some(line) = plan.unsplit_line(row) {
            self.lines.text += line;
            self.lines.end_line(start, vec![Observation::WholeLine]);
            self.account.records += 1;
            return Ok(());
        }
        let fit = plan
            .widths
            .as_ref()
            .map_or(Fit::Right, |widths| widths.fit(row, plan.used));
        let usual = plan.columns.len();
        let is_kept = match fit {
            Fit::Right => match plan.keeps(row, standing, self.reading, &mut noticed) {
                Ok(is_kept) => is_kept,
                Err(cause) => return Err(self.error_at(number, cause)),
            },
            // Where the cells may be shifted, so may the status be, and a current ship would vanish.
            Fit::Doubtful => plan
                .keeps(row, standing, self.reading, &mut noticed)
                .unwrap_or(false),
            Fit::Short | Fit::Surplus => false,
        };
        // Its status may stand in the next row.
        let is_kept =
            is_kept || (is_continued && matches!(fit, Fit::Right) && row.width() < plan.used);
        if matches!(fit, Fit::Right) {
            plan.take_samples(row, guide.layout);
        }
        if is_kept || !matches!(fit, Fit::Right) || wants_left_out {
            plan.transcribe(
                row,
                &mut self.flags,
                guide,
                wants_left_out,
                &mut self.lines.text,
                &mut noticed,
            );
        }
        let last_field = || plan.columns.get(row.width() - 1)?.field;
        if is_continued && is_kept && row.width() <= plan.used {
            noticed.push(Observation::OddCell {
                field: last_field().filter(|_| row.width() == plan.used),
                oddity: Oddity::Continued,
                cell: row.address(row.width() - 1),
                row: row.as_it_came(),
            });
        }
        if wants_left_out && !row.raw().is_empty() && !row.raw().ends_with(['\n', '\r']) {
            let field = last_field();
            let is_short = row.width() < usual && !matches!(fit, Fit::Right);
            noticed.extend(
                (is_short || field.is_some())
                    .then_some(Observation::Unended(field.filter(|_| !is_short))),
            );
        }
        match (fit, is_kept) {
            (Fit::Right, false) => {
                self.account.left_out += 1;
                noticed.push(Observation::LeftOut);
                noticed.extend(plan.is_hidden(row).then_some(Observation::Hidden));
                if wants_left_out {
                    self.lines.end_line(start, noticed);
                } else {
                    self.lines.skip(1);
                }
            }
            (_, false) => {
                let padded = self.lines.text.split_off(start);
                let flaw = if row.width() < usual {
                    Flaw::CutShort { padded }
                } else {
                    Flaw::SurplusCells
                };
                self.lines.text += &row.as_it_came();
                noticed.retain(|observation| *observation == Observation::Unended(None));
                noticed.push(Observation::Unsplit(flaw));
                self.lines.end_line(start, noticed);
                self.account.records += 1;
            }
            (fit, true) => {
                if matches!(fit, Fit::Doubtful) {
                    noticed.push(Observation::Width {
                        cells: row.width(),
                        usual,
                        row: row.as_it_came(),
                    });
                    self.shifted.add(number);
                }
                if plan.is_hidden(row) && !guide.options.keeps_all {
                    noticed.push(Observation::Hidden);
                    self.hidden.add(number);
                }
                self.lines.end_line(start, noticed);
                self.account.records += 1;
            }
        }
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        let lines = self.lines.take();
        let lines_above = (!std::mem::replace(&mut self.is_started, true)).then_some(0);
        (self.reading.emit)(RawBlock {
            make: Box::new(|| lines),
            origin: self.origin.clone(),
            lines_above,
        })
    }

    fn finish(mut self) -> Result<()> {
        self.flush()?;
        if let Some(rows) = self.passed_over.words() {
            self.doubt(
                DoubtKind::PassedOver,
                say!(rows_passed_over, rows, count = self.passed_over.count),
            );
        }
        if let Some(rows) = self.hidden.words() {
            self.doubt(
                DoubtKind::Hidden,
                say!(rows_hidden, rows, count = self.hidden.count).with_remedy(Remedy::ChooseRows),
            );
        }
        if let Some(rows) = self.shifted.words() {
            self.doubt(
                DoubtKind::Rows,
                say!(rows_of_other_width, rows, count = self.shifted.count),
            );
        }
        let unknown = self.flags.unknown.column(0, &self.plans[0].0.heading);
        if let Some(first) = unknown.values.first() {
            let option = format!(
                "--translate \"7:{}=SYMBOL\"",
                printable(&shortened(unless_contact(&first.text), 60))
                    .replace(['"', '$', '`', '\\', '!'], "?")
            );
            self.reading
                .notice(say!(flags_unknown, counts = unknown.counts(), option));
        }
        self.reading.source.other_cells = Arc::new(std::mem::take(&mut self.other_cells));
        let Self {
            reading,
            plans,
            account,
            ..
        } = self;
        reading.source.set_form(Form::Table);
        reading.source.rows = Some(account);
        for (plan, row) in plans {
            plan.conclude(reading);
            if reading.source.columns.is_empty() {
                plan.remember(reading);
                reading.source.table.first_row = row;
                reading.source.columns = plan.columns;
                continue;
            }
            let source = &mut reading.source;
            if !same_headings(
                source.columns.iter().map(|column| &*column.heading),
                plan.columns.iter().map(|column| &*column.heading),
            ) {
                source.further_blocks.push(FurtherBlock {
                    sheet: source.sheet.clone(),
                    table: source.table.name.clone(),
                    row,
                    columns: plan.columns,
                });
            }
        }
        Ok(())
    }
}
