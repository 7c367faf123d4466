//! What is said about a block's columns once all its rows are read.

use super::plan::{Plan, Sieve, in_option};
use super::status::Census;
use super::tonnage::Tonnages;
use crate::input::choice::{Filter, Role, Supplier, as_compared, same_heading};
use crate::input::observation::DoubtKind;
use crate::input::reading::{Guide, Reading};
use crate::input::source::Usage;
use crate::input::{StatusValue, Topic};
use crate::message::{Remedy, all_of};
use crate::record::{Action, Field};
use crate::say;
use crate::text::quoted;

impl Plan {
    fn is_left_out_on_purpose(&self, index: usize, reading: &Reading) -> bool {
        let ignored = &reading.guide.options.ignored;
        self.heading
            .cells
            .get(index)
            .is_some_and(|own| ignored.iter().any(|heading| same_heading(heading, own)))
    }

    /// Asks about the columns that look like the start or the end of validity.
    pub fn conclude_dates(&self, reading: &mut Reading) {
        let options = reading.guide.options;
        let are_rows_chosen =
            self.is_filtered() || options.keeps_all || !options.filters.is_empty();
        if let Some([agreeing, count]) = self.validity.as_ref().map(|validity| validity.shown)
            && count > 0
        {
            let message = say!(dates_in_other_order, count).with_remedy(Remedy::ChooseDateOrder);
            if agreeing == 0 && count > 1 {
                reading.source.ask(Topic::DateOrder, message);
            } else {
                reading.doubt(DoubtKind::Rows, message);
            }
        }
        for hint in &self.date_hints {
            let column = self.heading.label(hint.index);
            let name = in_option(&self.heading, hint.index, reading);
            if hint.role == Role::ValidFrom {
                reading.source.offer(
                    Topic::ValidFrom { column: hint.index },
                    say!(may_start_validity, column, name),
                    false,
                );
                continue;
            }
            let is_left_out = self.is_left_out_on_purpose(hint.index, reading);
            let message = say!(may_end_validity, column, rows = hint.past, name)
                .with_remedy(Remedy::ChooseRows);
            if hint.past > 0 {
                reading.doubt(DoubtKind::Status, message.clone());
            }
            reading.source.offer(
                Topic::ValidUntil { column: hint.index },
                message,
                hint.past > 0 && !are_rows_chosen && !is_left_out,
            );
        }
    }

    pub fn conclude(&self, reading: &mut Reading) {
        for recipe in &self.recipes {
            let field = recipe.field.label();
            if let Some((rows, index)) = recipe.unsound {
                let option = format!(
                    "--fallback {}={}",
                    recipe.field,
                    self.heading.in_option(index)
                );
                reading.doubt(
                    DoubtKind::Column,
                    say!(
                        fallback_unsound,
                        field,
                        rows,
                        column = self.heading.label(index),
                        option
                    ),
                );
            }
            if recipe.has_class_words {
                reading.notice(say!(class_words_coded, field));
            }
            for sieve in &recipe.conditions {
                let found = sieve.census.column(sieve.index, &self.heading);
                if !found.values.is_empty()
                    && !sieve
                        .filter
                        .kept
                        .iter()
                        .any(|value| sieve.census.has(value))
                {
                    let column = self.heading.label(sieve.index);
                    reading.doubt(
                        DoubtKind::Column,
                        say!(
                            condition_meets_no_row,
                            field,
                            column,
                            counts = found.counts()
                        ),
                    );
                }
            }
        }
        for sieve in &self.sieves {
            let found = sieve.census.column(sieve.index, &self.heading);
            let is_typed = sieve.filter.left_out.is_none();
            let is_slip = |value: &str| {
                if value.is_empty() {
                    sieve.is_status
                } else {
                    sieve.filter.kept.iter().any(|kept| {
                        kept.len() > 3 && strsim::osa_distance(kept, &as_compared(value)) == 1
                    })
                }
            };
            let mut left_out = found.clone();
            left_out
                .values
                .retain(|value| !sieve.filter.kept.contains(&as_compared(&value.text)));
            if sieve.is_status && !left_out.values.is_empty() {
                let message = say!(
                    left_out_values,
                    column = self.heading.label(sieve.index),
                    counts = left_out.counts()
                );
                if is_typed && left_out.values.iter().any(|value| is_slip(&value.text)) {
                    reading.doubt(DoubtKind::Rows, message);
                } else {
                    reading.notice(message);
                }
            }
            if reading.purpose.is_survey() && self.columns[sieve.index].field.is_none() {
                let message = found.question(
                    &self.heading,
                    &in_option(&self.heading, sieve.index, reading),
                );
                let mut values = found.values.clone();
                for value in &mut values {
                    let compared = as_compared(&value.text);
                    let is_new = sieve
                        .filter
                        .left_out
                        .as_ref()
                        .map_or(sieve.filter.kept.is_empty(), |known| {
                            !known.contains(&compared)
                        });
                    value.seems_current =
                        sieve.filter.kept.contains(&compared) || (is_new && value.seems_current);
                }
                let is_known = |value: &StatusValue| {
                    let compared = as_compared(&value.text);
                    sieve.filter.kept.contains(&compared)
                        || sieve
                            .filter
                            .left_out
                            .as_ref()
                            .map_or(!sieve.filter.kept.is_empty(), |known| {
                                known.contains(&compared)
                            })
                };
                let is_open = !values.iter().all(is_known);
                reading.source.offer(
                    Topic::Status {
                        column: sieve.index,
                        values,
                    },
                    message,
                    is_open,
                );
            }
            for value in
                sieve.filter.kept.iter().filter(|value| {
                    is_typed && !sieve.census.has(value) && !found.values.is_empty()
                })
            {
                reading.doubt(
                    DoubtKind::Filter,
                    say!(
                        kept_value_absent,
                        value = quoted(value),
                        column = self.heading.label(sieve.index),
                        counts = found.counts()
                    )
                    .with_remedy(Remedy::ChooseRows),
                );
            }
        }
        let is_typed = |sieve: &&Sieve| {
            sieve.filter.left_out.is_none()
                && !sieve
                    .census
                    .column(sieve.index, &self.heading)
                    .values
                    .is_empty()
        };
        if !self.has_chosen_row
            && self.sieves.iter().any(|sieve| is_typed(&sieve))
            && reading.source.first_doubt(DoubtKind::Filter).is_none()
        {
            let columns = all_of(
                self.sieves
                    .iter()
                    .map(|sieve| self.heading.label(sieve.index)),
            );
            reading.doubt(
                DoubtKind::Filter,
                say!(no_row_is_kept, columns).with_remedy(Remedy::ChooseRows),
            );
        }
        if let Some(Tonnages {
            index,
            mark: Some(Some(mark)),
            regrouped: count,
            ..
        }) = self.tonnages
            && count > 0
        {
            reading.notice(say!(
                mark_read_as_thousands,
                column = self.heading.label(index),
                mark,
                count
            ));
        }
        for (index, [current, of_every_day]) in &self.statuses {
            let status = current.column(*index, &self.heading);
            if status.is_telling() {
                let message =
                    status.question(&self.heading, &in_option(&self.heading, *index, reading));
                reading.doubt(DoubtKind::Status, message.clone());
                let values = if reading.purpose.is_survey() {
                    of_every_day.column(*index, &self.heading).values
                } else {
                    status.values
                };
                let topic = Topic::Status {
                    column: *index,
                    values,
                };
                let is_settled = self.sieves.iter().any(|sieve| sieve.is_status)
                    && self.is_left_out_on_purpose(*index, reading);
                reading.source.offer(topic, message, !is_settled);
            }
        }
        self.conclude_dates(reading);
    }

    /// Spells out what was guessed, so that the options read the next export alike.
    pub fn remember(&self, reading: &mut Reading) {
        let Guide {
            options: given,
            sender,
            ..
        } = reading.guide;
        let table = &mut reading.source.table;
        table.is_ours = self.is_ours;
        table.is_keyed = self.key.is_some();
        table.is_filtered = self.is_filtered();
        let options = &mut table.decided;
        for (role, index) in self.roles() {
            *options.role_mut(role) = Some(self.heading.lasting_name(index));
        }
        if let Some(validity) = &self.validity {
            options.date_order = validity.order;
            options.grace = given.grace;
        }
        for (&field, _) in given
            .fields
            .iter()
            .filter(|(_, choice)| choice.supplier == Some(Supplier::Nothing))
        {
            options.choice(field).supplier = Some(Supplier::Nothing);
        }
        let name = |index: usize| self.heading.lasting_name(index);
        if self.heading.cells.is_empty() {
            options.heading_row = Some(0);
        }
        for recipe in self
            .recipes
            .iter()
            .filter(|recipe| !recipe.supply.is_empty())
        {
            let supply = &recipe.supply;
            let is_default = match recipe.field {
                Field::ACTION => Some(Action::Add.name()),
                Field::ADMINISTRATION => sender,
                _ => None,
            };
            if supply.fixed.is_some() && supply.fixed.as_deref() == is_default {
                continue;
            }
            let choice = options.choice(recipe.field);
            let mut columns = supply.columns.iter().map(|&index| name(index));
            choice.supplier = Some(
                supply
                    .fixed
                    .clone()
                    .map(Supplier::Fixed)
                    .or_else(|| columns.next().map(Supplier::Column))
                    .unwrap_or(Supplier::Nothing),
            );
            choice.joined = columns.collect();
            choice.translations.clone_from(&recipe.translations);
            choice.is_wholly_translated = recipe.is_wholly_translated;
            let condition = |sieve: &Sieve| Filter {
                column: name(sieve.index),
                ..sieve.filter.clone()
            };
            choice.conditions = recipe.conditions.iter().map(condition).collect();
            choice.fallbacks = supply
                .fallbacks
                .iter()
                .map(|&(index, if_sound)| (name(index), if_sound))
                .collect();
            if let Some(values) = recipe.untranslated.as_ref().and_then(Census::all) {
                // A value that stood as it is goes on doing so.
                let is_code = |value: &String| !recipe.is_wholly_translated && value.len() <= 3;
                choice.translations.extend(
                    values
                        .into_iter()
                        .filter(is_code)
                        .map(|value| (value.clone(), value.to_uppercase())),
                );
                choice.is_wholly_translated = true;
            }
        }
        let remembered = |sieve: &Sieve| {
            let is_ships_data = self.columns[sieve.index].field.is_some_and(|field| {
                field.definition().codes.is_none() && field != Field::ADMINISTRATION
            });
            let seen = sieve
                .census
                .all()
                .filter(|values| {
                    !is_ships_data && (!values.is_empty() || sieve.filter.left_out.is_some())
                })
                .map(|mut values| {
                    // Only a person can say that such a value means a ship that is gone.
                    values.retain(|value| !sieve.filter.is_unclear(value));
                    values.extend(sieve.filter.left_out.iter().flatten().cloned());
                    values.retain(|value| !sieve.filter.kept.contains(value));
                    values.sort();
                    values.dedup();
                    values
                });
            Filter {
                column: name(sieve.index),
                kept: sieve.filter.kept.clone(),
                left_out: seen,
            }
        };
        options.filters = self.sieves.iter().map(remembered).collect();
        let left_out = self
            .columns
            .iter()
            .zip(&self.heading.cells)
            .filter(|(column, heading)| column.usage == Usage::LeftOut && !heading.is_empty());
        options.ignored = left_out.map(|(_, heading)| heading.clone()).collect();
    }
}
