//! Makes the export's reading options from what step 2 has sent.

use super::choices::Choices;
use super::purpose::{Purpose, control};
use crate::input::choice::{ColumnName, Filter, Role, Supplier, as_compared};
use crate::input::date::DateOrder;
use crate::input::source::MOST_STATUS_VALUES;
use crate::pages::failure::Answer;
use crate::pages::parameters::Parameters;
use crate::prepare::survey::CLASSES;
use crate::{Field, ReadOptions};

/// Stands in a menu for "keep the value".
pub(super) const AS_IT_IS: &str = "=";

/// Returns whether the export is now read so differently that the clerk should see the step again.
pub(super) fn take(form: &Parameters, choices: &mut Choices) -> Answer<bool> {
    choices.is_forced = form.is_on("force")?;
    choices.date = form.parsed("date")?;
    if let Some(symbol) = form.all("administration").next() {
        choices.administration = Some(symbol.into());
    }
    if let Some(scheme) = form.all("transliterate").next() {
        choices.transliteration = Some(scheme.into());
    }
    let mut reading = std::mem::take(&mut choices.shown);
    let columns = std::mem::take(&mut choices.columns);
    let mut changes = Vec::new();
    let mut has_news = false;
    for (number, (table, columns)) in reading.tables.iter_mut().zip(&columns).enumerate() {
        let form = TableForm {
            form,
            number,
            columns,
        };
        form.take_statuses(table);
        changes.extend(
            form.take_purposes(table)
                .into_iter()
                .map(|(column, old, new)| (column.clone(), old, new)),
        );
        choices.has_half_condition |= form.take_conditions(table);
        has_news |= form.take_options(table)?;
    }
    for (column, old, new) in &changes {
        let key = Purpose::Role(Role::Key);
        if [old, new].contains(&&key) {
            share_key(column, *new == key, &mut reading, &columns);
            choices.forget_rows();
        }
        // A correction was made to the value of the column that the field had.
        for field in [old, new].into_iter().filter_map(|purpose| purpose.field()) {
            choices
                .corrections
                .values_mut()
                .for_each(|values| _ = values.remove(field.number()));
            choices
                .decisions
                .retain(|decision| decision.field() != Some(field) || !decision.is_about_values());
        }
        has_news |= new.field().is_some_and(|field| CLASSES.contains(&field));
    }
    take_ship_types(form, &mut reading);
    let sheets: Vec<String> = form.all("sheet").map(Into::into).collect();
    if serde_json::from_str::<Vec<String>>(form.get("sheets_shown"))
        .is_ok_and(|shown| shown != sheets)
    {
        reading.sheets = sheets;
        choices.forget_rows();
        has_news = true;
    }
    choices.reading = Some(reading);
    Ok(has_news || form.is_on("unsettled")?)
}

/// A column that becomes the key, or ceases to be, does so in every table that has it.
fn share_key(
    column: &ColumnName,
    is_key: bool,
    reading: &mut ReadOptions,
    columns: &[Vec<(ColumnName, Purpose)>],
) {
    for (table, columns) in reading.tables.iter_mut().zip(columns) {
        match columns.iter().find(|(own, _)| own.is_like(column)) {
            Some((own, Purpose::Unused)) if is_key && table.key.is_none() => {
                Purpose::Unused.remove(own, table);
                table.key = Some(own.clone());
            }
            Some((own, _)) if !is_key && table.key.as_ref() == Some(own) => {
                table.key = None;
                Purpose::Unused.add(own, table);
            }
            _ => {}
        }
    }
}

fn take_ship_types(form: &Parameters, reading: &mut ReadOptions) {
    let types = form.all("type").filter_map(|shown| shown.split_once(' '));
    for ((field, value), code) in types.zip(form.all("code")) {
        for choice in reading
            .tables
            .iter_mut()
            .filter_map(|table| table.fields.get_mut(&Field::numbered(field)?))
        {
            if code == AS_IT_IS {
                choice.translations.remove(&as_compared(value));
            } else {
                choice.translations.insert(as_compared(value), code.into());
            }
        }
    }
}

/// The controls of one table.
struct TableForm<'a> {
    form: &'a Parameters,
    number: usize,
    /// As they were shown.
    columns: &'a [(ColumnName, Purpose)],
}

impl<'a> TableForm<'a> {
    fn all(&self, name: &str) -> Vec<&'a str> {
        let name = control(name, self.number);
        self.form
            .values
            .iter()
            .filter(|(key, _)| *key == name)
            .map(|(_, value)| value.as_str())
            .collect()
    }

    fn column(&self, index: &str) -> Option<&'a ColumnName> {
        Some(&self.columns.get(index.parse::<usize>().ok()?)?.0)
    }

    fn purpose(&self, index: usize) -> Option<Purpose> {
        self.all(&format!("column-{index}"))
            .first()
            .map(|value| value.to_string().into())
    }

    /// Returns each column that has another purpose now, with the old one and the new.
    fn take_purposes(&self, table: &mut ReadOptions) -> Vec<(&'a ColumnName, Purpose, Purpose)> {
        let change = |(index, (column, old)): (usize, &'a (ColumnName, Purpose))| {
            Some((column, *old, self.purpose(index).filter(|new| new != old)?))
        };
        let changes: Vec<_> = self.columns.iter().enumerate().filter_map(change).collect();
        changes
            .iter()
            .for_each(|(column, old, _)| old.remove(column, table));
        for (column, _, new) in &changes {
            // The ticks of a column that was asked about have made it a status already.
            let has_ticks = table.filters.iter().any(|filter| filter.column == **column);
            match new {
                Purpose::Status if has_ticks => continue,
                _ if has_ticks => Purpose::Status.remove(column, table),
                _ => {}
            }
            new.add(column, table);
        }
        changes
    }

    fn take_statuses(&self, table: &mut ReadOptions) {
        for index in self.all("status") {
            let Some(column) = self.column(index) else {
                continue;
            };
            let kept: Vec<String> = self
                .all(&format!("current-{index}"))
                .into_iter()
                .map(as_compared)
                .collect();
            let shown: Vec<String> = self
                .all(&format!("shown-{index}"))
                .into_iter()
                .map(as_compared)
                .collect();
            Purpose::Status.remove(column, table);
            // A column may have more values than were shown, and those must not count as withdrawn.
            if kept.len() >= MOST_STATUS_VALUES && shown.len() == kept.len() {
                table.keeps_all = true;
            } else {
                Purpose::Unused.remove(column, table);
                table.filters.push(Filter {
                    column: column.clone(),
                    left_out: (shown.len() < MOST_STATUS_VALUES && !kept.is_empty()).then(|| {
                        shown
                            .into_iter()
                            .filter(|value| !kept.contains(value))
                            .collect()
                    }),
                    kept,
                });
            }
        }
    }

    /// Returns whether one lacks a part, and so is not taken.
    fn take_conditions(&self, table: &mut ReadOptions) -> bool {
        let [fields, sources, columns, values] =
            ["where-field", "where-source", "where-column", "where-value"]
                .map(|name| self.all(name));
        if fields.is_empty() {
            return false;
        }
        let mut lacks_part = false;
        table
            .fields
            .values_mut()
            .for_each(|choice| choice.conditions.clear());
        for (((field, source), column), value) in
            fields.into_iter().zip(sources).zip(columns).zip(values)
        {
            if let (Some(field), Some(source), Some(column)) = (
                Field::numbered(field),
                self.column(source),
                self.column(column),
            ) {
                [source, column]
                    .into_iter()
                    .for_each(|used| Purpose::Unused.remove(used, table));
                let choice = table.choice(field);
                if !choice.columns().any(|own| own == source) {
                    choice.supplier = Some(Supplier::Column(source.clone()));
                }
                Filter::add(&mut choice.conditions, column.clone(), value);
            } else {
                lacks_part |= [field, source, column, value]
                    .iter()
                    .any(|part| !part.is_empty());
            }
        }
        lacks_part
    }

    /// Returns whether the table has another heading now.
    fn take_options(&self, table: &mut ReadOptions) -> Answer<bool> {
        let form = self.form;
        let own = |name| control(name, self.number);
        let heading_row = form.parsed(&own("heading_row"))?;
        let has_other_heading = heading_row != table.heading_row;
        if has_other_heading {
            *table = ReadOptions {
                name: std::mem::take(&mut table.name),
                heading_row,
                ..ReadOptions::default()
            };
        }
        let encoding = form.filled("reading").or(form.filled(&own("encoding")));
        table.code_page = encoding
            .map(|label| label.to_owned().try_into())
            .transpose()?;
        let flag_codes = form
            .filled("flag_codes")
            .map(|scheme| ReadOptions::default().flag_codes(scheme))
            .transpose()?;
        table.flag_codes = flag_codes.and_then(|options| options.flag_codes);
        table.country_code = form
            .parsed::<u16>(if form.is_on("gives_code")? {
                "proposed_code"
            } else {
                "country_code"
            })?
            .map(TryInto::try_into)
            .transpose()?;
        table
            .current_titles
            .extend(self.all("current_title").into_iter().map(Into::into));
        table.grace = form.parsed("grace")?;
        table.date_order = match form.get(&own("date_order")) {
            "dmy" => Some(DateOrder::Dmy),
            "mdy" => Some(DateOrder::Mdy),
            _ => None,
        };
        Ok(has_other_heading)
    }
}
