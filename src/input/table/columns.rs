//! Decides which column becomes which field.

use std::collections::BTreeMap;

use hashbrown::HashSet;

use super::finder::Finder;
use super::heading::{Footing, Heading};
use super::headings::{Claim, ClaimKind, Meaning, REPEATED};
use super::row::Row;
use crate::input::choice::ColumnName;
use crate::input::choice::Supplier;
use crate::input::choice::heading_key;
use crate::input::gather::lacking_columns;
use crate::input::likeness::is_identity;
use crate::input::reading::Guide;
use crate::input::words::{Words, words};
use crate::message::{Message, all_of, any_of};
use crate::record::{Action, Field, FieldSet};
use crate::say;
use crate::text::quoted;

/// Where a field's value comes from.
#[derive(Debug, Clone, Default)]
pub(super) struct Supply {
    pub fixed: Option<String>,
    /// The first, and those that are joined to it.
    pub columns: Vec<usize>,
    /// Each with whether it is taken only where its value is sound.
    pub fallbacks: Vec<(usize, bool)>,
}

impl Supply {
    pub fn all_columns(&self) -> impl Iterator<Item = usize> {
        self.columns
            .iter()
            .copied()
            .chain(self.fallbacks.iter().map(|(index, _)| *index))
    }

    pub fn is_empty(&self) -> bool {
        self.fixed.is_none() && self.all_columns().next().is_none()
    }
}

/// The columns that are for something else than a field.
pub(super) struct Others {
    pub key: Option<usize>,
    /// Of dates, an order or a condition.
    pub columns: Vec<usize>,
    /// The table is called as a table of ships is.
    pub is_of_ships: bool,
}

/// The columns of one block, while they are given out.
pub(super) struct Assignment<'a> {
    heading: &'a Heading,
    sample: &'a [Row],
    guide: Guide<'a>,
    width: usize,
    others: &'a Others,
    pub supplies: BTreeMap<Field, Supply>,
    /// The fields for which the user has named a column, a value or nothing.
    settled: FieldSet,
    /// What must be chosen before the table can be read.
    pub needs: Vec<Message>,
    pub notices: Vec<Message>,
    pub doubts: Vec<Message>,
    /// About the columns that are left out, each with the field that it seems to hold.
    pub proposals: Vec<(Field, Message)>,
}

const BY_VALUE: [Field; 3] = [Field::MMSI, Field::CALL_SIGN, Field::SHIP_NUMBER];

/// More columns than this are not named in one message, nor in messages of one kind.
const MOST_NAMED: usize = 5;

impl<'a> Assignment<'a> {
    /// A further block may lack a column that the user named for the first.
    pub fn new(
        finder: &mut Finder<'a>,
        sample: &'a [Row],
        others: &'a Others,
        is_first: bool,
        guide: Guide<'a>,
    ) -> Self {
        let Finder { heading, width, .. } = *finder;
        let mut assignment = Self {
            heading,
            sample,
            guide,
            width,
            others,
            supplies: BTreeMap::new(),
            settled: FieldSet::EMPTY,
            needs: Vec::new(),
            notices: Vec::new(),
            doubts: Vec::new(),
            proposals: Vec::new(),
        };
        assignment.take_choices(finder, is_first);
        assignment.needs = std::mem::take(&mut finder.needs);
        if heading.footing == Footing::OurOrder {
            assignment.notices.push(say!(no_heading_row_columns));
            for (position, field) in guide
                .layout
                .fields()
                .enumerate()
                .filter(|(_, field)| !assignment.settled.contains(*field))
            {
                assignment
                    .supplies
                    .entry(field)
                    .or_default()
                    .columns
                    .insert(0, position);
            }
        }
        assignment.match_headings();
        assignment.fill_in();
        assignment
    }

    fn take_choices(&mut self, finder: &mut Finder, is_first: bool) {
        let options = self.guide.options;
        for (&field, choice) in &options.fields {
            let mut find = |column: &ColumnName| {
                let is_for_another_table =
                    options.typed.is_further_table && !matches!(column, ColumnName::Typed(_));
                finder.find(column, !is_first || is_for_another_table)
            };
            let mut supply = Supply::default();
            match &choice.supplier {
                Some(Supplier::Column(column)) => supply.columns.extend(find(column)),
                Some(Supplier::Fixed(value)) => {
                    supply.fixed = Some(value.clone());
                    self.notices.push(say!(
                        value_in_every_row,
                        field = field.label(),
                        value = quoted(if self.guide.layout.restricted().contains(field) {
                            "…"
                        } else {
                            value
                        })
                    ));
                }
                Some(Supplier::Nothing) | None => {}
            }
            let is_open = choice.supplier.is_none()
                || (supply.is_empty()
                    && choice.supplier != Some(Supplier::Nothing)
                    && finder.needs.is_empty());
            let mut find = |column: &ColumnName| {
                finder.find(column, !is_first || options.typed.is_further_table)
            };
            if !is_open {
                self.settled |= field;
            }
            supply
                .columns
                .extend(choice.joined.iter().filter_map(&mut find));
            supply.fallbacks.extend(
                choice
                    .fallbacks
                    .iter()
                    .filter_map(|(column, if_sound)| Some((find(column)?, *if_sound))),
            );
            self.supplies.insert(field, supply);
        }
    }

    /// The columns that no field has, and that were not left out on purpose.
    fn free_columns(&self) -> Vec<usize> {
        let taken: HashSet<usize> = self
            .supplies
            .values()
            .flat_map(Supply::all_columns)
            .chain(self.others.columns.iter().copied())
            .chain(self.others.key.filter(|&key| !self.is_identity_column(key)))
            .collect();
        let ignored: HashSet<String> = self
            .guide
            .options
            .ignored
            .iter()
            .map(|heading| heading_key(heading))
            .collect();
        let is_ignored = |index: usize| {
            self.heading
                .cells
                .get(index)
                .is_some_and(|heading| ignored.contains(&heading_key(heading)))
        };
        (0..self.width)
            .filter(|&index| !taken.contains(&index) && !is_ignored(index))
            .collect()
    }

    /// A key is never sent, unless it is one of a ship's identities.
    fn is_identity_column(&self, index: usize) -> bool {
        let claim = self
            .heading
            .claim(index)
            .filter(|claim| BY_VALUE.contains(&claim.field) && !claim.is_generic());
        claim.is_some_and(|claim| {
            claim.field != Field::SHIP_NUMBER
                || !Words::Key.are_in(&words(&self.heading.cells[index]))
        })
    }

    fn option(&self, field: Field, index: usize) -> String {
        format!("--map {field}={}", self.heading.in_option(index))
    }

    /// Gives each field that the user left open to the column with the best claim.
    fn match_headings(&mut self) {
        let mut claims: Vec<(Claim, usize)> = self
            .free_columns()
            .into_iter()
            .filter_map(|index| Some((self.heading.claim(index)?, index)))
            .collect();
        // In a table of contacts or owners, `Name` and `Country` are not the ship's.
        let has_identity = claims.iter().any(|(claim, index)| {
            BY_VALUE.contains(&claim.field)
                && !claim.is_generic()
                && Some(*index) != self.others.key
        }) || BY_VALUE.iter().any(|field| {
            self.supplies
                .get(field)
                .is_some_and(|supply| !supply.is_empty())
        });
        if self.others.key.is_some() && !has_identity && !self.others.is_of_ships {
            let doubtful = claims.extract_if(.., |(claim, _)| {
                claim.is_generic() && !self.guide.layout.restricted().contains(claim.field)
            });
            let columns: Vec<String> = doubtful
                .map(|(_, index)| self.heading.label(index))
                .collect();
            self.doubts.extend(
                (!columns.is_empty())
                    .then(|| say!(columns_may_be_anothers, columns = all_of(columns))),
            );
        }
        claims.sort_by_key(|(claim, index)| (claim.field, claim.rank, *index));
        for rivals in claims.chunk_by(|one, other| one.0.field == other.0.field) {
            if !self.settled.contains(rivals[0].0.field) {
                self.give_field(rivals);
            }
        }
    }

    fn give_field(&mut self, rivals: &[(Claim, usize)]) {
        let (best, winner) = rivals[0];
        let field = best.field;
        let is_list = self.guide.layout.lists().contains(field);
        let is_joined = |claim: Claim| {
            !claim.is_guess()
                && (is_list
                    || (claim.kind == ClaimKind::Address && best.kind != ClaimKind::Address))
        };
        let tied: Vec<usize> = rivals
            .iter()
            .filter(|(claim, _)| claim.rank == best.rank && !is_joined(*claim))
            .map(|rival| rival.1)
            .take(MOST_NAMED)
            .collect();
        if tied.len() > 1 {
            let columns = all_of(tied.iter().map(|&index| self.heading.label(index)));
            let options = any_of(tied.iter().map(|&index| self.option(field, index)));
            self.needs
                .push(say!(columns_tied, columns, field = field.label(), options));
            self.settled |= field;
            return;
        }
        let mut supply = Supply {
            columns: vec![winner],
            ..Supply::default()
        };
        let mut losers = Vec::new();
        for &(claim, index) in &rivals[1..] {
            let stands_in = [Field::SHIP_NUMBER, Field::TONNAGE].contains(&field)
                && !claim.is_guess()
                && claim.rank < REPEATED
                && claim.rank / 10 > best.rank / 10;
            match () {
                () if is_joined(claim) => supply.columns.push(index),
                () if stands_in => supply.fallbacks.push((index, true)),
                () => losers.push((claim, index)),
            }
        }
        if is_list {
            supply.columns.sort_unstable();
        }
        for (claim, loser) in losers.into_iter().take(MOST_NAMED) {
            self.tell_of_loser(claim, loser, winner);
        }
        self.weigh(best, winner);
        let own = self.supplies.entry(field).or_default();
        own.columns.splice(0..0, supply.columns);
        own.fallbacks.extend(supply.fallbacks);
    }

    fn tell_of_loser(&mut self, claim: Claim, loser: usize, winner: usize) {
        let field = claim.field;
        let next = Field::all()
            .nth(field.index() + 1)
            .filter(|&next| claim.rank == REPEATED && !self.heading.fields().contains(next));
        let advice = match next {
            Some(next) => say!(
                may_be_next_field,
                field = next.label(),
                option = self.option(next, loser)
            ),
            None => say!(use_it_instead, option = self.option(field, loser)),
        };
        let [loser, winner] = [loser, winner].map(|index| self.heading.label(index));
        self.notices.push(say!(
            left_out_since,
            loser,
            winner,
            field = field.label(),
            advice
        ));
    }

    /// The identity that nearly all of a column's values are.
    fn field_by_values(&self, index: usize) -> Option<Field> {
        let values: Vec<&str> = self
            .sample
            .iter()
            .map(|row| row.cell(index).trim())
            .filter(|cell| !cell.is_empty())
            .take(200)
            .collect();
        let is_varied = || values.iter().collect::<HashSet<_>>().len() * 4 >= values.len().min(40);
        // A few words of four letters are no call signs.
        let is_telling = values.len() >= 10
            || values
                .iter()
                .any(|value| value.contains(|character: char| character.is_ascii_digit()));
        let holds = |field: &Field| {
            values
                .iter()
                .filter(|value| is_identity(*field, value, self.guide.tables))
                .count()
                * 5
                >= values.len() * 4
        };
        BY_VALUE
            .into_iter()
            .find(holds)
            .filter(|_| is_telling && is_varied())
    }

    /// Doubts a heading that is a guess, or whose column holds another field's values.
    fn weigh(&mut self, claim: Claim, index: usize) {
        let column = self.heading.label(index);
        let field = claim.field;
        let may_hold = |other: Field| match (field, other) {
            (Field::SHIP_NUMBER, Field::CALL_SIGN) => claim.kind != ClaimKind::Imo,
            (Field::FORMER_CALL_SIGN, Field::CALL_SIGN)
            | (Field::EPIRB_ID | Field::INMARSAT, Field::MMSI) => true,
            _ => {
                field == other
                    || ![
                        Field::NAME,
                        Field::CALL_SIGN,
                        Field::MMSI,
                        Field::SHIP_NUMBER,
                        Field::TONNAGE,
                        Field::OWNER,
                    ]
                    .contains(&field)
            }
        };
        if self.heading.is_ours(self.guide.layout) {
            return;
        }
        let has_address = || {
            self.heading
                .cells
                .iter()
                .any(|heading| Words::Address.are_in(&words(heading)))
        };
        let is_open = claim.is_guess()
            || claim.kind == ClaimKind::Address
            || (claim.kind == ClaimKind::Country && has_address());
        if let Some(other) = self
            .field_by_values(index)
            .filter(|&other| !may_hold(other))
        {
            self.doubts.push(say!(
                values_of_other_field,
                column,
                field = field.label(),
                other = other.label(),
                option = self.option(other, index)
            ));
        } else if is_open
            && self
                .sample
                .iter()
                .any(|row| !row.cell(index).trim().is_empty())
        {
            self.doubts.push(say!(
                column_guessed,
                column,
                field = field.label(),
                option = self.option(field, index),
                number = field
            ));
        }
    }

    fn lacks(&self, field: Field) -> bool {
        !self.settled.contains(field) && self.supplies.get(&field).is_none_or(Supply::is_empty)
    }

    /// Supplies what has a default, proposes columns by their values, and asks for what is mandatory.
    fn fill_in(&mut self) {
        for (field, value) in [
            (Field::ACTION, Some(Action::Add.name())),
            // Another table may have a column for it.
            (
                Field::ADMINISTRATION,
                self.guide.sender.filter(|_| self.others.key.is_none()),
            ),
        ] {
            if self.supplies.get(&field).is_none_or(Supply::is_empty) {
                self.supplies.entry(field).or_default().fixed = value.map(Into::into);
            }
        }
        let mut proposed = FieldSet::EMPTY;
        let mut proposals = Vec::new();
        for index in self
            .free_columns()
            .into_iter()
            .filter(|&index| {
                self.heading
                    .meanings
                    .get(index)
                    .is_none_or(|meaning| *meaning == Meaning::Unknown)
            })
            .take(500)
        {
            if let Some(field) = self.field_by_values(index).filter(|&field| {
                self.lacks(field) && self.guide.layout.has(field) && !proposed.contains(field)
            }) {
                proposed |= field;
                proposals.push((
                    field,
                    say!(
                        column_proposed,
                        column = self.heading.label(index),
                        field = field.label(),
                        option = self.option(field, index)
                    ),
                ));
            }
        }
        // A field whose choice is already asked for is not asked for again.
        let is_missing = |field: Field| {
            self.supplies.get(&field).is_none_or(Supply::is_empty)
                && (self.needs.is_empty() || !self.settled.contains(field))
        };
        let missing = self
            .others
            .key
            .is_none()
            .then(|| lacking_columns(is_missing));
        self.needs.extend(missing.into_iter().flatten());
        if self.needs.is_empty() {
            self.proposals = proposals;
        } else {
            self.needs
                .extend(proposals.into_iter().map(|(_, proposal)| proposal));
        }
    }
}
