//! Makes one row of all the rows with one key.

use std::num::NonZeroU32;

use chrono::NaiveDate;
use rayon::prelude::*;
use xxhash_rust::xxh3::xxh3_64;

use super::judging::{Judge, Origins};
use super::merge::{Giver, Merged, Surplus};
use super::preparation::Preparation;
use super::row::{Hold, Row, Status};
use crate::edition::keys::administration;
use crate::input::observation::Observation;
use crate::input::{Block, Line, Origin, Source};
use crate::record::write::push_value;
use crate::record::{Action, Field, FieldSet, Record};
use crate::repair::Repaired;
use crate::rules::prepare::KEY_WITHOUT_SHIP;
use crate::rules::{Settings, Severity};
use crate::sameness::Ship;

const IDENTITIES: FieldSet = FieldSet::of(&[Field::CALL_SIGN, Field::MMSI]);
const MARKS: FieldSet = FieldSet::of(&[
    Field::NAME,
    Field::CALL_SIGN,
    Field::MMSI,
    Field::SHIP_NUMBER,
    Field::EPIRB_ID,
]);

/// What is left of the rows beside the one row of each ship.
#[derive(Default)]
pub(super) struct Remains {
    /// The lines of the current rows that joined another.
    pub merged: Vec<u32>,
    /// The lines of the withdrawn rows that say nothing new of their ship.
    pub withdrawn: Vec<u32>,
    pub surplus: Vec<Surplus>,
}

/// A row of a table with a key.
struct Piece<'a> {
    line: Line<'a>,
    origin: &'a Origin,
    order: &'a str,
    record: Record<'a>,
    filled: FieldSet,
    /// None if it is withdrawn. A row that is valid today has the last day there is, and one in its grace has its own.
    until: Option<NaiveDate>,
}

impl<'a> Piece<'a> {
    /// None for a row that cannot be split.
    fn new(block: &'a Block, index: usize) -> Option<Self> {
        let line = block.line(index);
        let record = block
            .origin
            .layout
            .parse(line.text)
            .filter(|_| !line.is_unsplit())?;
        let is_withdrawn = line.observations.contains(&Observation::LeftOut)
            || record.action() == Some(Action::Suppress);
        let null: FieldSet = line
            .observations
            .iter()
            .filter_map(|observation| match observation {
                Observation::Null(field) if *field != Field::NAME => Some(*field),
                _ => None,
            })
            .collect();
        Some(Self {
            until: (!is_withdrawn).then(|| line.grace().unwrap_or(NaiveDate::MAX)),
            order: block.key(index)[1],
            filled: record.filled() - Field::ACTION - null,
            origin: &block.origin,
            line,
            record,
        })
    }
}

/// The hash of a row's key, its block, and its place in that.
type Member = (u64, u32, u32);

pub(super) struct Joiner<'a> {
    pub blocks: &'a [Block],
    pub source: &'a Source,
    pub origins: &'a Origins,
    pub settings: &'a Settings,
    pub preparation: &'a Preparation,
    /// By table: whether it says which ships are current.
    pub choosers: Vec<bool>,
}

struct Harvest<'a> {
    judge: Judge<'a>,
    rows: Vec<Row>,
    remains: Remains,
}

impl<'a> Joiner<'a> {
    fn key(&self, (_, block, index): Member) -> &'a str {
        self.blocks[block as usize].key(index as usize)[0]
    }

    /// Adds a row for each ship, and for each withdrawn row that may lead to a station. They come in no order.
    pub fn join(&self, rows: &mut Vec<Row>, repairs: &mut Vec<Repaired>) -> Remains {
        const SHIPS_AT_ONCE: usize = 1 << 15;
        let members = |(number, block): (usize, &Block)| -> Vec<Member> {
            let member = |index| {
                (
                    xxh3_64(block.key(index)[0].as_bytes()),
                    number as u32,
                    index as u32,
                )
            };
            (0..block.lines().len()).map(member).collect()
        };
        let mut members: Vec<Member> = self
            .blocks
            .par_iter()
            .enumerate()
            .flat_map_iter(members)
            .collect();
        members.par_sort_unstable();
        let no_key = xxh3_64(b"");
        let mut ships: Vec<&[Member]> = members
            .chunk_by(|one, other| one.0 == other.0 && one.0 != no_key)
            .collect();
        // In the order of the first table, so that memory is read and written in its order as far as it can be.
        ships.par_sort_unstable_by_key(|members| (members[0].1, members[0].2));
        rows.reserve(ships.len());
        let mut remains = Remains::default();
        for ships in ships.chunks(SHIPS_AT_ONCE) {
            let harvest = |ships: &[&[Member]]| {
                let judge = Judge::new(self.settings, self.preparation);
                let mut harvest = Harvest {
                    judge,
                    rows: Vec::with_capacity(ships.len()),
                    remains: Remains::default(),
                };
                for members in ships {
                    // Two keys may have one hash.
                    let is_one = |one: &Member, other: &Member| self.key(*one) == self.key(*other);
                    let mut members = members.to_vec();
                    if !members.iter().all(|member| is_one(member, &members[0])) {
                        members.sort_by_key(|member| self.key(*member));
                    }
                    members
                        .chunk_by(is_one)
                        .for_each(|members| self.join_ship(members, &mut harvest));
                }
                (harvest.rows, harvest.judge.repairs, harvest.remains)
            };
            for (mut own_rows, mut own_repairs, mut own) in
                ships.par_chunks(1024).map(harvest).collect::<Vec<_>>()
            {
                rows.append(&mut own_rows);
                repairs.append(&mut own_repairs);
                remains.merged.append(&mut own.merged);
                remains.withdrawn.append(&mut own.withdrawn);
                remains.surplus.append(&mut own.surplus);
            }
        }
        remains.surplus.par_sort_by_key(|surplus| surplus.ship_line);
        remains
    }

    fn join_ship(&self, members: &[Member], harvest: &mut Harvest) {
        let key = self.key(members[0]);
        let mut pieces = Vec::with_capacity(members.len());
        let mut unreadable = None;
        for &(_, block, index) in members {
            let block = &self.blocks[block as usize];
            match Piece::new(block, index as usize) {
                Some(piece) => pieces.push(piece),
                None => {
                    let line = block.line(index as usize);
                    unreadable = Some(line.number);
                    harvest.rows.push(harvest.judge.row(
                        line,
                        &block.origin,
                        self.origins.rewritten(line.number),
                    ));
                }
            }
        }
        if pieces.is_empty() {
            return;
        }
        let (withdrawal, lacking_table) = self.settle_status(&mut pieces);
        let is_withdrawn = withdrawal.is_some() && unreadable.is_none();
        let main = pieces.iter().min_by_key(|piece| {
            (
                !piece.filled.contains(Field::NAME),
                piece.until.is_none(),
                piece.line.number,
            )
        });
        let main = main
            .filter(|main| main.until.is_some() || is_withdrawn)
            .or(pieces.iter().find(|piece| piece.until.is_some()))
            .unwrap_or(&pieces[0]);
        let givers: Vec<&Piece> = pieces
            .iter()
            .filter(|piece| piece.until.is_some() || piece.line.number == main.line.number)
            .collect();
        let mut row = self.joined_row(main, &givers, is_withdrawn, harvest);
        // A contact that has ended leaves its fields empty.
        let has_ended = |piece: &&Piece| {
            piece.until.is_none()
                && self.source.tables[piece.origin.table].table.is_filtered
                && !self.choosers[piece.origin.table]
        };
        let covered = givers
            .iter()
            .copied()
            .chain(pieces.iter().filter(has_ended))
            .fold(FieldSet::EMPTY, |all, giver| all | giver.origin.covered);
        row.withdrawn_by = withdrawal.and_then(NonZeroU32::new);
        row.silent |= self.settings.layout.present()
            - covered
            - row.notes().corrected
            - row.record().filled();
        row.key = (!key.is_empty()).then(|| key.into());
        row.ship_line = row.line;
        let is_no_ship =
            !covered.contains(Field::NAME) && (row.record().filled() & IDENTITIES).is_empty();
        let hold = match (unreadable, lacking_table) {
            _ if is_withdrawn || row.status >= Status::Withdrawn => None,
            _ if key.is_empty() => Some(Hold::NoKey),
            (Some(line), _) => Some(Hold::UnreadableRow(line)),
            _ if is_no_ship => Some(Hold::NoShip),
            (_, table) => table.map(Hold::NotInTable),
        };
        match hold {
            Some(Hold::NoShip)
                if self.settings.severity(&KEY_WITHOUT_SHIP, None) < Some(Severity::Error) =>
            {
                row.status = Status::SetAside
            }
            Some(hold) => row.hold(hold),
            None => {}
        }
        for piece in pieces.iter().filter(|piece| piece.line.number != row.line) {
            match piece.until {
                Some(_) => harvest.remains.merged.push(piece.line.number),
                None => match self.earlier_row(piece, &row) {
                    Some(earlier) => harvest.rows.push(earlier),
                    None => harvest.remains.withdrawn.push(piece.line.number),
                },
            }
        }
        harvest.rows.push(row);
    }

    /// Withdraws the rows in their grace that a later one follows. Returns the line that withdraws the ship, and a
    /// table that chooses the current ships and has no row for it.
    fn settle_status(&self, pieces: &mut [Piece]) -> (Option<u32>, Option<usize>) {
        let mut withdrawal = pieces
            .iter()
            .all(|piece| piece.until.is_none())
            .then_some(pieces[0].line.number);
        let mut lacking = None;
        let tables = self.source.tables.iter().enumerate();
        for (number, _) in
            tables.filter(|(_, table)| table.table.is_keyed && table.table.is_filtered)
        {
            let is_own = |piece: &Piece| piece.origin.table == number;
            let rows = pieces.iter().filter(|piece| is_own(piece));
            match rows.map(|piece| (piece.until, piece.line.number)).max() {
                Some((latest @ Some(_), _)) => pieces
                    .iter_mut()
                    .filter(|piece| is_own(piece) && piece.until < latest)
                    .for_each(|piece| piece.until = None),
                _ if !self.choosers[number] => {}
                Some((None, line)) => withdrawal = Some(line),
                None => lacking = lacking.or(Some(number)),
            }
        }
        (withdrawal, lacking)
    }

    fn joined_row(
        &self,
        main: &Piece,
        pieces: &[&Piece],
        is_withdrawn: bool,
        harvest: &mut Harvest,
    ) -> Row {
        let layout = &self.settings.layout;
        let number = main.line.number;
        let givers: Vec<Giver> = pieces
            .iter()
            .map(|piece| Giver {
                line: piece.line.number,
                record: &piece.record,
                filled: piece.filled,
                covered: piece.origin.covered,
                order: piece.order,
            })
            .collect();
        let Merged {
            mut values,
            mut conflicts,
            mut surplus,
        } = Merged::of(&givers, number, layout);
        let unknown_action = pieces.iter().find(|piece| piece.record.action().is_none());
        let action =
            unknown_action.map_or(Action::Add.name(), |piece| piece.record.get(Field::ACTION));
        values.push((Field::ACTION, action.into()));
        if !givers
            .iter()
            .any(|giver| giver.covered.contains(Field::ADMINISTRATION))
        {
            values.extend(
                self.settings
                    .sender
                    .as_deref()
                    .map(|sender| (Field::ADMINISTRATION, sender.into())),
            );
        }
        let corrections = self.preparation.decided(number).corrections.iter();
        conflicts.retain(|(field, _)| corrections.clone().all(|(corrected, _)| corrected != field));
        let omissible = self.preparation.omitted_on(number) - layout.mandatory();
        let omitted: Vec<_> = conflicts
            .extract_if(.., |(field, _)| omissible.contains(*field))
            .collect();
        values.retain(|(field, _)| omitted.iter().all(|(other, _)| other != field));
        values.sort_by_key(|(field, _)| layout.position(*field));
        let mut text = String::with_capacity(256);
        let mut position = 0;
        for (field, value) in &values {
            let own = layout.position(*field).unwrap_or(position);
            text.extend(std::iter::repeat_n(';', own - position));
            push_value(&mut text, value);
            position = own;
        }
        text.extend(std::iter::repeat_n(';', layout.width() - 1 - position));
        let is_taken =
            |piece: &&&Piece| surplus.iter().all(|other| other.line != piece.line.number);
        let of_row = |observation: &&Observation| {
            !matches!(observation, Observation::InGrace(_) | Observation::LeftOut)
        };
        let observations: Vec<Observation> = pieces
            .iter()
            .filter(is_taken)
            .flat_map(|piece| piece.line.observations)
            .filter(of_row)
            .cloned()
            .collect();
        // The letters of any row may rest on a guess at its encoding.
        let guessed = pieces
            .iter()
            .find(|piece| piece.origin.code_page.get().is_some() && !piece.line.text.is_ascii());
        let origin = self
            .origins
            .rewritten(guessed.map_or(number, |piece| piece.line.number));
        let mut row = harvest.judge.row(
            Line {
                number,
                text: &text,
                start: 0,
                observations: &observations,
            },
            origin,
            origin,
        );
        for (field, values) in omitted {
            let values: Vec<String> = values.into_iter().map(|(_, value)| value).collect();
            row.notes_mut().omitted.push((field, values.join(" / ")));
        }
        row.silent = row.omitted_fields();
        if is_withdrawn {
            row.status = Status::Withdrawn;
        } else {
            harvest.remains.surplus.append(&mut surplus);
            if !conflicts.is_empty() {
                row.notes_mut().conflicts = conflicts;
                row.hold(Hold::Conflict);
            }
        }
        row
    }

    /// A withdrawn row of a ship, if it has other marks than the ship has now.
    fn earlier_row(&self, piece: &Piece, ship: &Row) -> Option<Row> {
        if (piece.filled & MARKS).is_empty() {
            return None;
        }
        let record = piece.record.completed_from(
            &ship.record(),
            (MARKS | Field::ADMINISTRATION) - piece.origin.covered,
        );
        let tables = &self.settings.tables;
        let mut row = Row::default();
        row.ship = Some(Ship::of(&record, tables)).filter(|marks| *marks != ship.ship)?;
        row.administration = administration(record.get(Field::ADMINISTRATION), tables);
        row.status = Status::Withdrawn;
        row.line = piece.line.number;
        row.ship_line = ship.line;
        Some(row)
    }
}
