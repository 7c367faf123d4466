//! Turns a row into a line, by its plan.

use std::borrow::Cow;

use super::classes::class_key;
use super::copy::{Gathered, plain_span};
use super::flags::Flags;
use super::headings::ClaimKind;
use super::plan::{Plan, Recipe, Sieve};
use super::row::{Mark, Row};
use super::validity::Standing;
use crate::identity::imo;
use crate::input::choice::as_compared;
use crate::input::likeness::unless_contact;
use crate::input::nothing::{is_no_name, is_null};
use crate::input::observation::{Observation, Oddity};
use crate::input::reading::{Guide, Reading};
use crate::input::returned::{UNKNOWN_CELL, needs_guard};
use crate::message::{Message, Remedy};
use crate::record::FieldSet;
use crate::record::write::push_value;
use crate::record::{Field, Layout};
use crate::say;
use crate::text::{is_digits, is_formula, quoted};

/// What a spreadsheet writes for a formula that failed.
const FAILURES: [&str; 12] = [
    "#N/A",
    "#REF!",
    "#VALUE!",
    "#NAME?",
    "#DIV/0!",
    "#NUM!",
    "#NULL!",
    "#N/D",
    "#VALEUR!",
    "#NOM?",
    "#¡VALOR!",
    "#¡REF!",
];

const QUANTITIES: FieldSet = FieldSet::of(&[Field::LIFEBOATS, Field::TONNAGE, Field::PERSONS]);
const IDENTITIES: FieldSet = FieldSet::of(&[Field::MMSI, Field::INMARSAT, Field::SHIP_NUMBER]);

/// The cells of one row, as a plan reads them.
#[derive(Clone, Copy)]
struct Cells<'a> {
    row: &'a Row,
    is_text: bool,
    is_ours: bool,
    /// It was written to be corrected, and so has guards and markers in whatever form it was saved.
    is_returned: bool,
}

impl<'a> Cells<'a> {
    /// Without the `'` that guards a formula in a text file, and the `="…"` that keeps a number's zeros.
    #[inline]
    fn value(self, index: usize) -> &'a str {
        let cell = self.row.cell(index);
        match cell.as_bytes() {
            [b'\'', ..] if self.is_returned && needs_guard(&cell[1..]) => &cell[1..],
            [b'\'', ..] if self.is_text && is_formula(&cell[1..]) => &cell[1..],
            [b'=', b'"', inner @ .., b'"']
                if (self.is_text || !self.is_ours) && !inner.contains(&b'"') =>
            {
                &cell[2..cell.len() - 1]
            }
            _ => cell,
        }
    }

    #[inline]
    fn oddity(self, index: usize, field: Option<Field>) -> Option<Oddity> {
        let marked = self.row.marks.iter().find_map(|&(at, mark)| match mark {
            Mark::Odd(oddity) if at == index => Some(oddity),
            _ => None,
        });
        let cell = self.row.cell(index);
        match marked {
            _ if self.is_returned && field.is_some() && cell.trim() == UNKNOWN_CELL => {
                Some(Oddity::Marker)
            }
            Some(Oddity::Format) if field.is_some_and(|field| QUANTITIES.contains(field)) => None,
            Some(Oddity::Number) => marked.filter(|_| {
                matches!(field, Some(Field::CALL_SIGN | Field::FORMER_CALL_SIGN)) && cell != "0"
            }),
            Some(Oddity::Date | Oddity::Truth) if field.is_none() => None,
            Some(_) => marked,
            None if !self.is_ours
                && matches!(field, Some(Field::OWNER | Field::CONTACT))
                && ["idem", "ditto", "same as above", "as above"]
                    .iter()
                    .any(|word| cell.trim().eq_ignore_ascii_case(word)) =>
            {
                Some(Oddity::Ditto)
            }
            None if self.is_ours
                || cell
                    .as_bytes()
                    .first()
                    .is_none_or(u8::is_ascii_alphanumeric) =>
            {
                None
            }
            None if FAILURES.contains(&cell)
                || (cell.len() > 3 && cell.bytes().all(|byte| byte == b'#')) =>
            {
                Some(Oddity::Failure)
            }
            None => ["\"", "''", "〃", "-\"-", "”", "„"]
                .contains(&cell.trim())
                .then_some(Oddity::Ditto),
        }
    }

    /// The value of a column that is used. One that cannot be known is noted.
    #[inline]
    fn take(self, index: usize, field: Option<Field>, noticed: &mut Vec<Observation>) -> &'a str {
        if let Some(oddity) = self.oddity(index, field) {
            noticed.push(Observation::OddCell {
                field,
                oddity,
                cell: self.row.address(index),
                row: self.row.as_it_came(),
            });
        }
        field.map_or(self.value(index), |field| self.value_for(index, field))
    }

    /// A quantity is its number, and an identity its digits, whatever a format adds.
    #[inline]
    fn value_for(self, index: usize, field: Field) -> &'a str {
        let shown = self.value(index);
        let is_spaced =
            |number: &&str| IDENTITIES.contains(field) && shown.replace(' ', "") == *number;
        self.row
            .number(index)
            .filter(|number| QUANTITIES.contains(field) || is_spaced(number))
            .unwrap_or(shown)
    }
}

/// Whether a national number or an older tonnage can stand in its field as it is.
fn is_sound(field: Field, value: &str, layout: &Layout) -> bool {
    let is_plain = match field {
        Field::TONNAGE => is_digits(&value.replacen(['.', ','], "", 1)),
        _ => value
            .bytes()
            .all(|byte| (b' '..=b'~').contains(&byte) && !b";#\"".contains(&byte)),
    };
    is_plain && value.len() <= layout.slot(field).length
}

/// Whether it is neither an IMO number, nor something that a rule of its own speaks of.
fn is_no_imo_number(value: &str) -> bool {
    let digits = value
        .trim()
        .trim_start_matches(|character: char| "IMOimo :-.".contains(character))
        .trim_end_matches(".0");
    let has_own_rule = digits == "0000000"
        || (digits.starts_with(['5', '6', '7', '8', '9']) && imo::check_digit(digits).is_some());
    !value.trim().is_empty()
        && !Field::SHIP_NUMBER.is_placeholder(value.trim())
        && imo::parse(digits).is_none()
        && !has_own_rule
}

impl Recipe {
    /// One cell's value, translated.
    #[inline]
    fn part<'a>(&mut self, value: &'a str, noticed: &mut Vec<Observation>) -> Cow<'a, str> {
        if self.translations.is_empty() && self.classes.is_empty() {
            return value.into();
        }
        if let Some(translation) = self.translations.get(&as_compared(value)) {
            return translation.clone().into();
        }
        if value.trim().len() > 3
            && let Some(code) = self.classes.get(&class_key(value))
        {
            self.has_class_words = true;
            return code.clone().into();
        }
        if let Some(census) = self
            .untranslated
            .as_mut()
            .filter(|_| !value.trim().is_empty())
        {
            census.add(value);
            noticed.extend(
                self.is_wholly_translated
                    .then_some(Observation::Untranslated(self.field)),
            );
        }
        value.into()
    }

    #[inline]
    fn value<'a>(
        &mut self,
        cells: Cells<'a>,
        layout: &Layout,
        noticed: &mut Vec<Observation>,
    ) -> Cow<'a, str> {
        let field = self.field;
        let mut value: Cow<str> = self.supply.fixed.clone().map_or("".into(), Cow::from);
        let mut null = None;
        for nth in 0..self.supply.columns.len() {
            let cell = cells.take(self.supply.columns[nth], Some(field), noticed);
            let is_nothing = if field == Field::NAME {
                is_no_name(cell.trim()) && !cell.trim().is_empty()
            } else {
                field != Field::ADMINISTRATION && is_null(cell.trim())
            };
            if is_nothing && !self.translations.contains_key(&as_compared(cell)) {
                null = Some(cell);
                continue;
            }
            let part = self.part(cell, noticed);
            if value.trim().is_empty() {
                value = part;
            } else if !part.trim().is_empty() {
                let link = match field {
                    _ if layout.lists().contains(field) => ",",
                    Field::EPIRBS | Field::TELEGRAPHY_BANDS | Field::TELEPHONY_BANDS => "",
                    Field::NAME
                    | Field::FORMER_NAME
                    | Field::EMERGENCY_TELEPHONE
                    | Field::CONTACT_TELEPHONE
                    | Field::CONTACT_FAX => " ",
                    _ => ", ",
                };
                value = [value.trim(), link, part.trim()].concat().into();
            }
        }
        let mut unsound = None;
        for nth in 0..self.supply.fallbacks.len() {
            let (index, if_sound) = self.supply.fallbacks[nth];
            let offered = cells.value_for(index, field).trim();
            if !value.trim().is_empty()
                || is_null(offered)
                || (if_sound && field.is_placeholder(offered))
            {
                continue;
            }
            if !if_sound {
                value = self.part(cells.take(index, Some(field), noticed), noticed);
            } else if cells.oddity(index, Some(field)).is_none() && is_sound(field, offered, layout)
            {
                value = offered.into();
            } else if !offered.is_empty() || cells.oddity(index, Some(field)).is_some() {
                unsound = Some(index);
            }
        }
        if let Some(index) = unsound.filter(|_| value.trim().is_empty()) {
            self.unsound.get_or_insert((0, index)).0 += 1;
        }
        if let Some(cell) = null.filter(|_| value.trim().is_empty()) {
            noticed.push(Observation::Null(field));
            return cell.into();
        }
        self.country_code
            .and_then(|code| code.complete(&value))
            .map_or(value, Cow::from)
    }

    /// Whether the field is taken from this row.
    fn admits(&mut self, cells: Cells) -> bool {
        self.conditions.iter_mut().all(
            |Sieve {
                 index,
                 filter,
                 census,
                 ..
             }| {
                let value = census.add(cells.value(*index));
                filter.kept.iter().any(|kept| *kept == value)
            },
        )
    }
}

impl Plan {
    fn cells<'a>(&self, row: &'a Row) -> Cells<'a> {
        Cells {
            row,
            is_text: self.widths.is_some(),
            is_ours: self.is_ours,
            // Only such a file has our headings for some fields alone, and its reasons may have been deleted.
            is_returned: self.heading.reasons.is_some()
                || (self.is_ours && (1..self.recipes.len()).contains(&self.heading.cells.len())),
        }
    }

    /// The flag column's value, translated.
    pub fn flag<'a>(&'a self, row: &'a Row) -> Option<&'a str> {
        let value = self.cells(row).value(self.flags?);
        let translations = &self
            .recipes
            .iter()
            .find(|recipe| recipe.field == Field::ADMINISTRATION)?
            .translations;
        Some(if translations.is_empty() {
            value
        } else {
            translations
                .get(&as_compared(value))
                .map_or(value, String::as_str)
        })
    }

    /// Its key and its order, without the zeros that a spreadsheet would drop.
    pub fn key_of<'a>(&self, row: &'a Row) -> Option<[&'a str; 2]> {
        let cells = self.cells(row);
        let index = self.key?;
        let shown = cells.value(index).trim();
        let key = row
            .number(index)
            .filter(|_| is_digits(&shown.replace(' ', "")))
            .unwrap_or(shown);
        let key = match key.strip_suffix(".0").unwrap_or(key) {
            _ if cells
                .oddity(index, None)
                .is_some_and(|oddity| oddity != Oddity::Number) =>
            {
                ""
            }
            digits if is_digits(digits) => Some(digits.trim_start_matches('0'))
                .filter(|rest| !rest.is_empty())
                .unwrap_or("0"),
            _ if is_null(key) => "",
            _ => key,
        };
        Some([
            key,
            self.order.map_or("", |index| cells.value(index).trim()),
        ])
    }

    /// Whether the filters and the dates keep the row. The error is a value that a profile does not know.
    pub fn keeps(
        &mut self,
        row: &Row,
        standing: Standing,
        reading: &Reading,
        noticed: &mut Vec<Observation>,
    ) -> Result<bool, Message> {
        let cells = self.cells(row);
        let mut is_kept = standing != Standing::NotCurrent;
        match standing {
            Standing::InGrace(last) => noticed.push(Observation::InGrace(last)),
            Standing::Unreadable(index) => noticed.push(Observation::OddCell {
                field: None,
                oddity: Oddity::NoDate,
                cell: row.address(index),
                row: row.as_it_came(),
            }),
            Standing::Current | Standing::NotCurrent => {}
        }
        let mut is_chosen = true;
        for Sieve {
            index,
            filter,
            census,
            ..
        } in &mut self.sieves
        {
            let written = cells.take(*index, None, noticed);
            if cells.oddity(*index, None).is_some() {
                continue;
            }
            let value = census.add(written);
            let is_among = |values: &[String]| values.iter().any(|known| *known == value);
            if is_among(&filter.kept) {
                continue;
            }
            let is_known = filter.left_out.as_deref().map(is_among);
            if is_known != Some(true)
                && self.columns[*index].field.is_none()
                && filter.is_unclear(&value)
            {
                noticed.push(Observation::OddCell {
                    field: None,
                    oddity: Oddity::NearStatus,
                    cell: row.address(*index),
                    row: row.as_it_came(),
                });
                continue;
            }
            if is_known == Some(false) && !reading.purpose.is_survey() {
                let message = say!(
                    status_unknown_to_profile,
                    column = self.heading.label(*index),
                    value = quoted(unless_contact(written))
                );
                return Err(message.with_remedy(Remedy::ChooseRows));
            }
            is_chosen = false;
        }
        self.has_chosen_row |= is_chosen;
        is_kept &= is_chosen;
        for (index, [current, of_every_day]) in self.statuses.iter_mut().filter(|_| is_chosen) {
            if is_kept {
                current.add(cells.value(*index));
            }
            if reading.purpose.is_survey() {
                of_every_day.add(cells.value(*index));
            }
        }
        if let Some(today) = reading.guide.options.typed.today.filter(|_| is_kept) {
            self.date_hints
                .iter_mut()
                .for_each(|hint| hint.add(row, today));
        }
        Ok(is_kept)
    }

    /// A line that could not be split is written whole into the action's cell.
    pub fn unsplit_line<'a>(&self, row: &'a Row) -> Option<&'a str> {
        let first = row.cell(0);
        let is_alone = || {
            (1..self.heading.reasons.unwrap_or(self.used).min(self.used))
                .filter(|&index| Some(index) != self.key)
                .all(|index| row.cell(index).trim().is_empty())
        };
        (self.recipes[0].supply.columns == [0]
            && (first.len() > 1 || first == ";")
            && is_alone()
            && !first.contains(['\n', '\r']))
        .then(|| self.cells(row).value(0))
    }

    pub fn transcribe(
        &mut self,
        row: &Row,
        flags: &mut Flags,
        guide: Guide,
        is_export: bool,
        line: &mut String,
        noticed: &mut Vec<Observation>,
    ) {
        let cells = self.cells(row);
        let mut place = None;
        // Field 8 depends on field 7, wherever the layout puts them.
        if let Some(flag) = self.flag(row) {
            place = flags.resolve(flag, guide.tables);
        }
        let start = line.len();
        let is_bare = row.is_bare();
        let mut gathered = Gathered::new();
        for recipe in &mut self.recipes {
            let field = recipe.field;
            let is_weighed = || {
                self.tonnages
                    .as_ref()
                    .is_some_and(|tonnages| tonnages.doubt_in(row).is_some())
            };
            if let Some(index) = recipe.copied
                && let Some(span) = plain_span(row, index, field, cells.is_text)
                && (is_bare || !row.cell(index).contains([';', '"']))
                && !(field == Field::TONNAGE && is_weighed())
            {
                let (text, span) = match (field, place) {
                    (Field::ADMINISTRATION, Some([administration, _])) => {
                        (administration, 0..administration.len())
                    }
                    (Field::AREA, Some([_, area])) if span.is_empty() => (area, 0..area.len()),
                    _ => (&*row.text, span),
                };
                gathered.push(text, span, line);
                continue;
            }
            gathered.move_to(line);
            if !recipe.admits(cells) {
                line.push(';');
                continue;
            }
            if recipe.field == Field::TONNAGE
                && let Some(tonnages) = &mut self.tonnages
                && let Some(mark) = tonnages.doubt_in(row)
            {
                if tonnages.mark == Some(Some(mark)) {
                    tonnages.regrouped += 1;
                    push_value(
                        line,
                        &recipe.value(cells, guide.layout, noticed).replace(mark, ""),
                    );
                    line.push(';');
                    continue;
                }
                noticed.extend(
                    (is_export && tonnages.mark == Some(None)).then_some(Observation::MarkInDoubt),
                );
            }
            if let Some(fixed) =
                recipe.supply.fixed.as_ref().filter(|_| {
                    recipe.supply.columns.is_empty() && recipe.supply.fallbacks.is_empty()
                })
            {
                push_value(line, fixed);
            } else if !recipe.supply.is_empty() || recipe.field == Field::AREA {
                let value = recipe.value(cells, guide.layout, noticed);
                match (recipe.field, place) {
                    (Field::ADMINISTRATION, Some([administration, _])) => {
                        line.push_str(administration)
                    }
                    (Field::AREA, Some([_, area])) if value.is_empty() => line.push_str(area),
                    _ => push_value(line, &value),
                }
                let is_imo_column = |index: &usize| {
                    self.heading
                        .claim(*index)
                        .is_some_and(|claim| claim.kind == ClaimKind::Imo)
                        && cells.value(*index) == value
                };
                if recipe.field == Field::SHIP_NUMBER
                    && recipe.supply.columns.first().is_some_and(is_imo_column)
                    && is_no_imo_number(&value)
                {
                    noticed.push(Observation::NoImoNumber);
                }
            }
            line.push(';');
        }
        gathered.move_to(line);
        line.pop();
        noticed.extend(
            memchr::memchr2(b'_', b'\\', &line.as_bytes()[start..]).map(|_| Observation::Escapes),
        );
    }

    /// Whether the user does not see the row, or sees a value that is used struck through.
    pub fn is_hidden(&self, row: &Row) -> bool {
        let is_used = |index: usize| {
            self.columns
                .get(index)
                .is_some_and(|column| column.field.is_some())
        };
        row.is_hidden
            || row
                .marks
                .iter()
                .any(|&(index, mark)| mark == Mark::Struck && is_used(index))
    }
}
