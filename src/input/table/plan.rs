//! How the rows under one heading are read, and what was seen in its columns.

use std::collections::BTreeMap;

use hashbrown::HashMap;

use super::classes::class_codes;
use super::columns::{Assignment, Others, Supply};
use super::finder::Finder;
use super::heading::{Footing, Heading};
use super::headings::claim;
use super::row::{Row, column_letter};
use super::status::{Census, is_status_column};
use super::survey::is_action;
use super::tonnage::Tonnages;
use super::validity::{DateHint, Validity};
use super::widths::Widths;
use crate::input::Column;
use crate::input::choice::{ColumnName, Filter, Role};
use crate::input::likeness::{is_identity, may_be_contact};
use crate::input::observation::DoubtKind;
use crate::input::reading::{Guide, Purpose, Reading};
use crate::input::returned::KEY_HEADING;
use crate::input::source::Usage;
use crate::input::telephone::{CountryCode, TELEPHONES};
use crate::input::words::{Words, is_bare_key, words};
use crate::message::{Message, Remedy, all_of, any_of, joined};
use crate::record::{Field, FieldSet, Layout};
use crate::say;
use crate::text::{is_digits, on_one_line, printable, shortened};

/// How one field is made.
pub(super) struct Recipe {
    pub field: Field,
    pub supply: Supply,
    /// Its one column, if it does nothing but copy that.
    pub copied: Option<usize>,
    pub translations: BTreeMap<String, String>,
    pub is_wholly_translated: bool,
    /// Codes by the words for them.
    pub classes: HashMap<String, String>,
    /// The values that had no translation, if the field is translated and holds codes.
    pub untranslated: Option<Census>,
    /// How many values of a fallback were not sound, and its column.
    pub unsound: Option<(u64, usize)>,
    pub has_class_words: bool,
    /// It is empty in a row that one of these does not keep.
    pub conditions: Vec<Sieve>,
    /// For a telephone number in national form.
    pub country_code: Option<CountryCode>,
}

pub(super) struct Sieve {
    pub index: usize,
    pub filter: Filter,
    pub census: Census,
    pub is_status: bool,
}

pub(super) struct Plan {
    pub heading: Heading,
    /// In the order of the layout.
    pub recipes: Vec<Recipe>,
    pub columns: Vec<Column>,
    pub sieves: Vec<Sieve>,
    /// Each has the values of the current rows, and in a survey those of every day, since a page may yet change the day.
    pub statuses: Vec<(usize, [Census; 2])>,
    /// Whether the sieves have kept a row.
    pub has_chosen_row: bool,
    pub tonnages: Option<Tonnages>,
    pub key: Option<usize>,
    pub order: Option<usize>,
    pub validity: Option<Validity>,
    pub date_hints: Vec<DateHint>,
    /// Field 7 comes from this column of countries.
    pub flags: Option<usize>,
    /// None for a sheet, whose cells cannot shift.
    pub widths: Option<Widths>,
    /// How many columns it takes to reach the last one that is used.
    pub used: usize,
    /// The values stand as in a notification, so none is interpreted.
    pub is_ours: bool,
    /// The first columns of fields 2 and 4.
    identities: Vec<(Field, usize)>,
    /// The columns in which no value has been seen.
    unsampled: Vec<usize>,
}

/// A column's name in an option, with its table's if there are several.
pub(super) fn in_option(heading: &Heading, index: usize, reading: &Reading) -> String {
    let column = heading.in_option(index);
    let table = &reading.source.table.name;
    if reading.is_among_several
        && table
            .chars()
            .all(|character| character.is_alphanumeric() || " _-.".contains(character))
    {
        format!("\"{table}:{}\"", column.trim_matches('"'))
    } else {
        column
    }
}

fn empty_column(index: usize, heading: &Heading) -> Column {
    // A table may have thousands of columns, and finding a name's twins takes a look at them all.
    let name = if index < 300 {
        heading.lasting_name(index)
    } else {
        ColumnName::At(index)
    };
    let heading = heading
        .cells
        .get(index)
        .map_or(String::new(), |heading| printable(heading).into());
    Column {
        letter: column_letter(index),
        name,
        heading,
        field: None,
        sample: None,
        examples: Vec::new(),
        usage: Usage::LeftOut,
    }
}

impl Plan {
    /// `sample` has the first rows under the heading.
    pub fn new(
        heading: Heading,
        sample: &[Row],
        is_text: bool,
        reading: &mut Reading,
    ) -> Result<Self, Message> {
        let without_profile;
        let mut guide = reading.guide;
        // A profile describes an export. What `listv` wrote from that export needs none.
        if let Some(typed) = guide.options.typed.without_base.as_deref()
            && heading.is_ours(guide.layout)
            && guide
                .options
                .columns()
                .any(|(_, column)| heading.find(column, 0).is_err())
        {
            without_profile =
                typed.with_choice_of_rows(guide.options, |column| heading.find(column, 0).is_ok());
            guide.options = &without_profile;
        }
        let widths = is_text.then(|| Widths::new(&heading, sample, guide.layout));
        let least = if heading.footing == Footing::OurOrder {
            guide.layout.width()
        } else {
            heading.cells.len()
        };
        let width = widths.as_ref().map_or_else(
            || sample.iter().map(Row::width).fold(least, usize::max),
            |widths| widths.usual,
        );
        let options = guide.options;
        let is_ours = heading.footing == Footing::OurOrder || heading.is_ours(guide.layout);
        let mut finder = Finder {
            heading: &heading,
            width,
            needs: Vec::new(),
            found: Vec::new(),
            rival_key: None,
        };
        let own_key = crate::message::in_every_language(KEY_HEADING)
            .find_map(|name| heading.headed(name).pop())
            .filter(|_| is_ours && reading.purpose != Purpose::Records);
        let as_in_others = || {
            let headings = options.typed.keys_of_others.iter();
            let headings = headings
                .filter(|name| !is_bare_key(name) || heading.fields().contains(Field::NAME));
            headings.flat_map(|name| heading.headed(name)).next()
        };
        let key = own_key
            .or_else(|| finder.role(Role::Key, options))
            .or_else(as_in_others);
        if let Some((key, rival)) = key.zip(finder.rival_key) {
            let columns = all_of([key, rival].map(|index| heading.label(index)));
            let options = any_of(
                [rival, key].map(|index| format!("--key {}", in_option(&heading, index, reading))),
            );
            finder.needs.push(say!(two_possible_keys, columns, options));
        }
        let [order, from, until] =
            [Role::Order, Role::ValidFrom, Role::ValidUntil].map(|role| finder.role(role, options));
        let validity = from.or(until).and_then(|_| {
            let today = options.typed.today;
            finder
                .needs
                .extend(today.is_none().then(|| say!(dates_need_a_day)));
            Some(Validity {
                from,
                until,
                order: options.date_order,
                is_order_asked: false,
                today: today?,
                grace: options.grace.unwrap_or(0),
                shown: [0; 2],
            })
        });
        let mut sieves_of = |filters: &[Filter]| -> Vec<Sieve> {
            let sieve = |filter: &Filter| {
                let index = finder.find(&filter.column, false)?;
                Some(Sieve {
                    index,
                    filter: filter.clone(),
                    census: Census::default(),
                    is_status: is_status_column(index, &heading, sample),
                })
            };
            filters.iter().filter_map(sieve).collect()
        };
        let sieves = sieves_of(&options.filters);
        let mut conditions: BTreeMap<Field, Vec<Sieve>> = options
            .fields
            .iter()
            .map(|(&field, choice)| (field, sieves_of(&choice.conditions)))
            .collect();
        let others = Others {
            key,
            columns: [order, from, until]
                .into_iter()
                .flatten()
                .chain(conditions.values().flatten().map(|sieve| sieve.index))
                .collect(),
            is_of_ships: Words::Ship.are_within(&words(&reading.source.table.name))
                || !reading.is_among_several,
        };
        let Assignment {
            mut supplies,
            needs,
            notices,
            doubts,
            proposals,
            ..
        } = Assignment::new(
            &mut finder,
            sample,
            &others,
            reading.source.rows.is_none(),
            guide,
        );
        reading.source.table.found.append(&mut finder.found);
        let recipe = |field| {
            Recipe::new(
                field,
                supplies.remove(&field).unwrap_or_default(),
                conditions.remove(&field).unwrap_or_default(),
                is_ours,
                guide,
            )
        };
        let recipes: Vec<Recipe> = guide.layout.fields().map(recipe).collect();
        let first_column = |field: Field| {
            recipes
                .iter()
                .find(|recipe| recipe.field == field)?
                .supply
                .all_columns()
                .next()
        };
        let is_flag = |&index: &usize| {
            !is_ours
                && heading
                    .claim(index)
                    .is_none_or(|claim| claim.field != Field::ADMINISTRATION || claim.is_flag())
        };
        let mut plan = Self {
            flags: first_column(Field::ADMINISTRATION).filter(is_flag),
            identities: [Field::MMSI, Field::CALL_SIGN]
                .into_iter()
                .filter_map(|field| Some((field, first_column(field)?)))
                .collect(),
            tonnages: first_column(Field::TONNAGE)
                .filter(|_| !is_ours)
                .map(Tonnages::in_column),
            has_chosen_row: false,
            columns: Vec::new(),
            unsampled: Vec::new(),
            statuses: Vec::new(),
            date_hints: Vec::new(),
            key,
            order,
            validity,
            used: 0,
            heading,
            recipes,
            sieves,
            widths,
            is_ours,
        };
        plan.widen(width);
        plan.give_usages();
        plan.take_examples(sample);
        if let Some(today) = options
            .typed
            .today
            .filter(|_| reading.purpose != Purpose::Records && !plan.heading.is_of_held_back_rows())
        {
            let left_out =
                (0..width.min(1000)).filter(|&index| plan.columns[index].usage == Usage::LeftOut);
            plan.date_hints = left_out
                .filter_map(|index| DateHint::of(index, &plan.heading, sample, today))
                .collect();
        }
        if !needs.is_empty() {
            return Err(plan.refusal(needs, sample, reading));
        }
        let is_status = |index: &usize| {
            plan.columns[*index].usage == Usage::LeftOut
                && !guide.options.keeps_all
                && !plan.heading.is_of_held_back_rows()
                && plan.heading.reasons != Some(*index)
                && plan.date_hints.iter().all(|hint| hint.index != *index)
                && is_status_column(*index, &plan.heading, sample)
        };
        plan.statuses = (0..width.min(1000))
            .filter(is_status)
            .map(|index| (index, Default::default()))
            .collect();
        notices
            .into_iter()
            .for_each(|notice| reading.notice(notice));
        let proposals = proposals
            .into_iter()
            .map(|(field, doubt)| (DoubtKind::Unused(field), doubt));
        for (kind, doubt) in doubts
            .into_iter()
            .map(|doubt| (DoubtKind::Column, doubt))
            .chain(proposals)
        {
            reading.doubt(kind, doubt.with_remedy(Remedy::ChooseColumns));
        }
        if let Some((kind, doubt)) = plan
            .widths
            .as_ref()
            .and_then(|widths| widths.doubt(&plan.heading, sample))
        {
            reading.doubt(kind, doubt);
        }
        Ok(plan)
    }

    /// Says at once all that must be chosen, and leaves the columns with the source for a page to ask by.
    fn refusal(
        mut self,
        mut needs: Vec<Message>,
        sample: &[Row],
        reading: &mut Reading,
    ) -> Message {
        sample
            .iter()
            .for_each(|row| self.take_samples(row, reading.guide.layout));
        if reading.source.rows.is_none() {
            self.conclude_dates(reading);
            self.remember(reading);
            reading.source.columns = std::mem::take(&mut self.columns);
        }
        if reading.is_among_several && self.key.is_none() && reading.purpose != Purpose::Records {
            needs.push(say!(tables_need_key));
        }
        let names_columns = needs.iter().any(|need| need.argument("headings").is_some());
        needs.dedup();
        let needs = joined(needs, "; ");
        match self.heading.footing {
            _ if names_columns => needs,
            Footing::Absent => say!(columns_needed_without_heading, needs),
            _ => say!(columns_needed, needs, headings = self.heading.listed()),
        }
        .with_remedy(Remedy::ChooseColumns)
    }

    fn widen(&mut self, width: usize) {
        let known = self.columns.len();
        self.columns
            .extend((known..width).map(|index| empty_column(index, &self.heading)));
        self.unsampled.extend(known..width);
    }

    fn give_usages(&mut self) {
        let mut usages: Vec<(usize, Option<Field>, Usage)> = self
            .sieves
            .iter()
            .map(|sieve| (sieve.index, None, Usage::Filter))
            .collect();
        let conditions = self.recipes.iter().flat_map(|recipe| &recipe.conditions);
        usages.splice(
            0..0,
            conditions.map(|sieve| (sieve.index, None, Usage::Condition)),
        );
        usages.extend(
            self.roles()
                .map(|(role, index)| (index, None, Usage::Role(role))),
        );
        for Recipe { field, supply, .. } in self.recipes.iter().rev() {
            usages.extend(
                supply
                    .fallbacks
                    .iter()
                    .map(|&(index, _)| (index, Some(*field), Usage::Fallback)),
            );
            usages.extend(supply.columns.iter().enumerate().map(|(nth, &index)| {
                (
                    index,
                    Some(*field),
                    if nth == 0 { Usage::Main } else { Usage::Joined },
                )
            }));
        }
        for (index, field, usage) in usages {
            self.widen(index + 1);
            self.used = self.used.max(index + 1);
            self.columns[index].field = field;
            self.columns[index].usage = usage;
        }
    }

    pub fn roles(&self) -> impl Iterator<Item = (Role, usize)> + use<> {
        let [from, until] = self
            .validity
            .as_ref()
            .map_or([None; 2], |validity| [validity.from, validity.until]);
        let roles = [
            (Role::Key, self.key),
            (Role::Order, self.order),
            (Role::ValidFrom, from),
            (Role::ValidUntil, until),
        ];
        roles
            .into_iter()
            .filter_map(|(role, index)| Some((role, index?)))
    }

    /// Whether a status or a date says which rows are current.
    pub fn is_filtered(&self) -> bool {
        !self.sieves.is_empty() || self.validity.is_some()
    }

    /// Whether it has a key, and no field, status or date. A heading may still show one that nobody has chosen.
    pub fn gives_nothing(&self) -> bool {
        let has_columns = self.recipes.iter().any(|recipe| {
            recipe
                .supply
                .all_columns()
                .any(|index| Some(index) != self.key)
        });
        let lacks_hints = self.heading.cells.is_empty()
            || (self.statuses.is_empty() && self.date_hints.is_empty());
        self.key.is_some() && !has_columns && !self.is_filtered() && lacks_hints
    }

    /// Whether the row has a key, an action or an identity in its place, and so is neither a heading nor a title.
    #[inline]
    pub fn holds_ship(&self, row: &Row, guide: Guide) -> bool {
        let is_key = |index: usize| {
            let cell = row.cell(index).trim();
            cell.contains(|character: char| character.is_ascii_digit())
                && !cell.contains(' ')
                && (cell.starts_with(|first: char| first.is_ascii_digit())
                    || self
                        .heading
                        .cells
                        .get(index)
                        .is_none_or(|heading| !cell.eq_ignore_ascii_case(heading)))
        };
        (self.is_ours && is_action(row.cell(0)))
            || self.key.is_some_and(is_key)
            || self.identities.iter().any(|&(field, index)| {
                let cell = row.cell(index);
                is_identity(field, cell, guide.tables)
                    && (cell.bytes().any(|byte| byte.is_ascii_digit())
                        || claim(cell, guide.layout).is_none())
            })
    }

    /// Whether one of the lines of a quoted cell is a row of this table, with a ship in it.
    pub fn is_own_row(&self, row: &Row, guide: Guide) -> bool {
        let cells = || {
            self.identities
                .iter()
                .map(|&(field, index)| (field, row.cell(index).trim()))
        };
        let has_digit = |cell: &str| cell.bytes().any(|byte| byte.is_ascii_digit());
        let is_plain =
            cells().any(|(field, cell)| has_digit(cell) && is_identity(field, cell, guide.tables));
        // Four letters may be a word, and a key a house's number.
        let has_other_words = cells().any(|(field, cell)| {
            !cell.is_empty() && !has_digit(cell) && !is_identity(field, cell, guide.tables)
        });
        let is_likely =
            row.width() == self.columns.len() && !has_other_words && self.holds_ship(row, guide);
        is_likely || (is_plain && row.width() + 1 >= self.columns.len())
    }

    /// The columns that a file to be corrected needs beside the fields.
    pub fn other_columns(&self) -> Vec<usize> {
        let is_other = |&index: &usize| {
            let column = &self.columns[index];
            let is_of_ours = self.heading.reasons.is_some_and(|reasons| index <= reasons);
            (column.field.is_none() || self.sieves.iter().any(|sieve| sieve.index == index))
                && !column.heading.is_empty()
                && !is_of_ours
        };
        (0..self.columns.len().min(1000))
            .filter(|_| self.covered().contains(Field::NAME))
            .filter(is_other)
            .collect()
    }

    /// Whether the row has nothing where an identity should be, but perhaps a count.
    pub fn lacks_identity(&self, row: &Row) -> bool {
        self.identities
            .iter()
            .map(|&(_, index)| row.cell(index).trim())
            .all(|cell| cell.is_empty() || (is_digits(cell) && cell.len() < 7))
    }

    /// Notes the first value of each column, so that none with content goes unlisted.
    #[inline]
    pub fn take_samples(&mut self, row: &Row, layout: &Layout) {
        if self.widths.is_none() {
            self.widen(row.width());
        }
        if self
            .unsampled
            .iter()
            .all(|&index| row.span(index).is_empty())
        {
            return;
        }
        let mut unsampled = std::mem::take(&mut self.unsampled);
        unsampled.retain(|&index| {
            let value = row.cell(index).trim();
            let column = &mut self.columns[index];
            if value.is_empty() || (self.is_ours && column.field.is_some()) {
                return value.is_empty();
            }
            let is_hidden = match column.field {
                Some(field) if layout.restricted().contains(field) => true,
                Some(field) if field < Field::EMERGENCY_TELEPHONE && field != Field::OWNER => false,
                _ => {
                    may_be_contact(value)
                        || Words::Personal.are_within(&words(&column.heading))
                        || self
                            .heading
                            .claim(index)
                            .is_some_and(|claim| layout.restricted().contains(claim.field))
                }
            };
            column.sample = Some(if is_hidden {
                "…".into()
            } else {
                shortened(&on_one_line(value), 30).into()
            });
            false
        });
        self.unsampled = unsampled;
    }

    /// Notes a few different values of each column, for a page on which a person gives it its field.
    fn take_examples(&mut self, sample: &[Row]) {
        const EXAMPLES: usize = 3;
        for (index, column) in self.columns.iter_mut().enumerate().take(1000) {
            for value in sample
                .iter()
                .take(50)
                .map(|row| row.cell(index).trim())
                .filter(|value| !value.is_empty())
            {
                let value = shortened(&on_one_line(value), 30).into_owned();
                if column.examples.len() < EXAMPLES && !column.examples.contains(&value) {
                    column.examples.push(value);
                }
            }
        }
    }

    /// The fields that have a column or a value. An area that a flag implies is no column for field 8.
    pub fn covered(&self) -> FieldSet {
        self.recipes
            .iter()
            .filter(|recipe| !recipe.supply.is_empty())
            .map(|recipe| recipe.field)
            .collect()
    }
}

impl Recipe {
    fn new(
        field: Field,
        supply: Supply,
        mut conditions: Vec<Sieve>,
        is_ours: bool,
        guide: Guide,
    ) -> Self {
        let choice = guide
            .options
            .fields
            .get(&field)
            .cloned()
            .unwrap_or_default();
        let holds_codes = field.definition().codes.is_some()
            || [Field::ACTION, Field::ADMINISTRATION, Field::AREA].contains(&field);
        if supply.is_empty() {
            conditions.clear();
        }
        Self {
            conditions,
            country_code: guide
                .options
                .country_code
                .filter(|_| TELEPHONES.contains(field)),
            classes: if is_ours || supply.columns.is_empty() {
                HashMap::new()
            } else {
                class_codes(field, guide.tables)
            },
            untranslated: (holds_codes && !choice.translations.is_empty()).then(Census::default),
            translations: choice.translations,
            copied: None,
            is_wholly_translated: choice.is_wholly_translated,
            unsound: None,
            has_class_words: false,
            field,
            supply,
        }
    }
}
