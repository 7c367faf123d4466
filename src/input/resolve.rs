//! Works out the options of one table, from what was typed and from the profile under it.

use super::choice::{ColumnName, Filter, Role, Supplier, same_heading};
use super::options::{ReadOptions, Use};

/// One table among those of an input.
#[derive(Clone, Copy, Default)]
pub(super) struct Scope<'a> {
    /// What `TABLE:` may call it.
    pub names: &'a [String],
    /// What it may call any table.
    pub all_names: &'a [String],
    /// The name of its entry among [`ReadOptions::tables`].
    pub entry: Option<&'a str>,
    pub is_among_several: bool,
    /// Tables were read before it.
    pub is_further: bool,
}

impl Scope<'_> {
    /// The column that `text` names in this table, if any. A `:` may as well be part of a heading.
    fn column(&self, text: &str) -> Option<ColumnName> {
        let is_among =
            |names: &[String], table: &str| names.iter().any(|name| same_heading(name, table));
        match text
            .split_once(':')
            .filter(|(table, _)| is_among(self.all_names, table))
        {
            Some((table, column)) => {
                is_among(self.names, table).then(|| ColumnName::Typed(column.into()))
            }
            None if self.is_among_several => Some(ColumnName::Shared(text.into())),
            None => Some(ColumnName::Typed(text.into())),
        }
    }
}

impl ReadOptions {
    /// These options, and those that they lie over.
    pub(crate) fn layers(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |options| options.typed.base.as_deref())
    }

    /// The entries for single tables.
    pub(crate) fn entries(&self) -> impl Iterator<Item = &Self> {
        self.layers().flat_map(|layer| &layer.tables)
    }

    /// Whether neither a profile nor the user has said anything of a key or of dates.
    pub(crate) fn is_open_to_proposals(&self) -> bool {
        let has_role = self
            .typed
            .columns
            .iter()
            .any(|(usage, _)| matches!(usage, Use::Role(_)));
        !has_role && self.typed.base.is_none() && self.tables.is_empty() && self.fields.is_empty()
    }

    /// Whether anything is said of one table by its name.
    pub(super) fn names_tables(&self) -> bool {
        let mut typed = self.layers().flat_map(|layer| &layer.typed.columns);
        self.entries().next().is_some() || typed.any(|(_, column)| column.contains(':'))
    }

    pub(super) fn for_table(&self, scope: Scope) -> Self {
        let mut own = self.clone();
        own.typed.base = None;
        let entries = std::mem::take(&mut own.tables);
        let mut typed = std::mem::take(&mut own.typed.columns);
        // What is said of this table alone comes last, and so overrides what is said of all.
        typed.sort_by_key(|(usage, text)| {
            matches!(usage, Use::Map(_)) && matches!(scope.column(text), Some(ColumnName::Typed(_)))
        });
        for (usage, text) in typed {
            if let Some(column) = scope.column(&text) {
                own.take(usage, column);
            }
        }
        own.typed.is_further_table = scope.is_further && scope.entry.is_none();
        if let Some(entry) = entries
            .iter()
            .find(|entry| Some(&*entry.name) == scope.entry)
        {
            own = own.laid_over(entry);
        } else if !scope.names.is_empty() {
            own.typed.keys_of_others = entries
                .iter()
                .filter_map(|entry| entry.key.as_ref()?.heading())
                .map(Into::into)
                .collect();
        }
        match &self.typed.base {
            Some(base) => own.laid_over(&base.for_table(scope)),
            None => own,
        }
    }

    fn take(&mut self, usage: Use, column: ColumnName) {
        match usage {
            Use::Map(field) => {
                let supplier = &mut self.choice(field).supplier;
                if !matches!(supplier, Some(Supplier::Fixed(_))) {
                    *supplier = Some(if column.heading() == Some("") {
                        Supplier::Nothing
                    } else {
                        Supplier::Column(column)
                    });
                }
            }
            Use::Join(field) => self.choice(field).joined.push(column),
            Use::Fallback(field) => self.choice(field).fallbacks.push((column, false)),
            Use::Keep(value) => Filter::add(&mut self.filters, column, &value),
            Use::Where(field, value) => {
                Filter::add(&mut self.choice(field).conditions, column, &value)
            }
            Use::Role(role) => self.typed.roles.push((role, column)),
        }
    }

    /// These options, with what `other` says of the key and of which rows are current, where its columns are there.
    pub(super) fn with_choice_of_rows(
        &self,
        other: &Self,
        has: impl Fn(&ColumnName) -> bool,
    ) -> Self {
        let mut own = self.clone();
        let filters: Vec<Filter> = other
            .filters
            .iter()
            .filter(|filter| has(&filter.column))
            .cloned()
            .collect();
        add_missing(&mut own.filters, &filters);
        own.typed.roles.extend(
            other
                .roles()
                .filter(|(_, column)| has(column))
                .map(|(role, column)| (role, column.clone())),
        );
        own.typed.today = other.typed.today;
        Self {
            date_order: other.date_order,
            grace: other.grace,
            keeps_all: other.keeps_all,
            ignored: other
                .ignored
                .iter()
                .filter(|heading| has(&ColumnName::Heading(heading.to_string(), 1)))
                .cloned()
                .collect(),
            country_code: other.country_code,
            ..own
        }
    }

    /// Only `prepare` joins rows.
    pub(super) fn without_key(mut self) -> Self {
        let joins = |role: &Role| matches!(role, Role::Key | Role::Order);
        self.typed.roles.retain(|(role, _)| !joins(role));
        self.typed.keys_of_others.clear();
        Self {
            key: None,
            order: None,
            ..self
        }
    }

    fn laid_over(mut self, base: &Self) -> Self {
        self.typed.without_base = Some(Box::new(self.clone()));
        for (&field, base) in &base.fields {
            let own = self.choice(field);
            if own.supplier.is_none() {
                own.supplier.clone_from(&base.supplier);
                if own.joined.is_empty() {
                    own.joined.clone_from(&base.joined);
                }
                if own.fallbacks.is_empty() {
                    own.fallbacks.clone_from(&base.fallbacks);
                }
                own.is_wholly_translated = base.is_wholly_translated;
            }
            add_missing(&mut own.conditions, &base.conditions);
            for (from, to) in &base.translations {
                own.translations
                    .entry(from.clone())
                    .or_insert_with(|| to.clone());
            }
        }
        self.keeps_all |= base.keeps_all && self.filters.is_empty();
        add_missing(&mut self.filters, &base.filters);
        if self.sheets.is_empty() {
            self.sheets.clone_from(&base.sheets);
            self.typed.sheets_may_differ = base.typed.sheets_may_differ;
        }
        self.ignored.extend_from_slice(&base.ignored);
        self.current_titles.extend_from_slice(&base.current_titles);
        self.typed
            .keys_of_others
            .extend_from_slice(&base.typed.keys_of_others);
        self.typed
            .roles
            .extend(base.roles().map(|(role, column)| (role, column.clone())));
        self.typed.encoding = self.typed.encoding.or(base.typed.encoding);
        self.typed.today = self.typed.today.or(base.typed.today);
        Self {
            code_page: self.code_page.or(base.code_page),
            heading_row: self.heading_row.or(base.heading_row),
            flag_codes: self.flag_codes.or(base.flag_codes),
            date_order: self.date_order.or(base.date_order),
            grace: self.grace.or(base.grace),
            country_code: self.country_code.or(base.country_code),
            ..self
        }
    }
}

fn add_missing(filters: &mut Vec<Filter>, base: &[Filter]) {
    for filter in base {
        if !filters.iter().any(|own| own.column.is_like(&filter.column)) {
            filters.push(filter.clone());
        }
    }
}
