//! The faults of one record. A message is written only when someone will read it.

use std::ops::Range;

use super::rule::{Rule, Severity};
use super::settings::Settings;
use crate::message::Message;
use crate::record::{Field, FieldSet};

#[derive(Debug)]
pub(crate) struct Fault {
    pub rule: &'static Rule,
    pub severity: Severity,
    pub field: Option<Field>,
    /// A safe repair mends it.
    pub is_fixable: bool,
    pub wording: Option<Box<Wording>>,
}

#[derive(Debug)]
pub(crate) struct Wording {
    pub message: Message,
    pub help: Option<Message>,
    /// The bytes at fault within the trimmed value, if not all of it.
    pub span: Option<Range<usize>>,
    /// The field that it disagrees with.
    pub against: Option<Field>,
    /// The value after a safe repair.
    pub repaired: Option<String>,
}

/// A [`Wording`], with the arguments of `say!`.
macro_rules! found {
    ($($argument:tt)*) => {
        $crate::rules::Wording::new($crate::say!($($argument)*))
    };
}
pub(crate) use found;

impl Wording {
    pub fn new(message: Message) -> Self {
        Self {
            message,
            help: None,
            span: None,
            against: None,
            repaired: None,
        }
    }

    pub fn help(self, help: impl Into<Option<Message>>) -> Self {
        Self {
            help: help.into(),
            ..self
        }
    }

    pub fn span(self, span: Range<usize>) -> Self {
        Self {
            span: Some(span),
            ..self
        }
    }

    /// Marks `part`, which is a slice of `value`.
    pub fn part(self, value: &str, part: &str) -> Self {
        let start = nom::Offset::offset(value, part);
        self.span(start..start + part.len())
    }

    pub fn against(self, field: Field) -> Self {
        Self {
            against: Some(field),
            ..self
        }
    }
}

pub(crate) struct Faults<'s> {
    pub settings: &'s Settings,
    pub is_worded: bool,
    pub list: Vec<Fault>,
    /// The errors that count as warnings in this record.
    pub waived: Vec<(&'static Rule, Option<Field>)>,
    /// The set of fields that are certainly wrong, and so take no part in further checks.
    pub broken: FieldSet,
    /// Fields whose value the reader could not know, which no repair may touch.
    pub unknowable: FieldSet,
    /// Fields whose letters rest on a doubtful code page, which only an unsafe repair may touch.
    pub doubted: FieldSet,
    /// Fields of a table that hold a database's word for nothing.
    pub null: FieldSet,
    /// Fields of a table that hold an escape.
    pub escaped: FieldSet,
}

impl<'s> Faults<'s> {
    pub fn new(settings: &'s Settings, is_worded: bool) -> Self {
        Self {
            settings,
            is_worded,
            list: Vec::new(),
            waived: Vec::new(),
            broken: FieldSet::EMPTY,
            unknowable: FieldSet::EMPTY,
            doubted: FieldSet::EMPTY,
            null: FieldSet::EMPTY,
            escaped: FieldSet::EMPTY,
        }
    }

    pub fn clear(&mut self) {
        self.list.clear();
        self.broken = FieldSet::EMPTY;
        self.unknowable = FieldSet::EMPTY;
        self.doubted = FieldSet::EMPTY;
        self.null = FieldSet::EMPTY;
        self.escaped = FieldSet::EMPTY;
    }

    /// The fault breaks its field if it is an error by nature and still one by the settings. A rule that the
    /// user has relaxed lets the later checks of its field go on, so that it hides nothing.
    #[cold]
    pub fn add(
        &mut self,
        rule: &'static Rule,
        field: impl Into<Option<Field>>,
        word: impl FnOnce() -> Wording,
    ) {
        let field = field.into();
        let Some(mut severity) = self.settings.severity(rule, field) else {
            return;
        };
        if self.waived.contains(&(rule, field)) {
            severity = severity.min(Severity::Warning);
        }
        let wording = (self.is_worded && severity.max(rule.severity) >= self.settings.level)
            .then(|| Box::new(word()));
        self.list.push(Fault {
            rule,
            severity,
            field,
            is_fixable: false,
            wording,
        });
        let breaks = severity == Severity::Error && rule.severity == Severity::Error;
        self.broken |= field
            .filter(|_| breaks)
            .map_or(FieldSet::EMPTY, FieldSet::from);
    }

    /// For a fault that no setting can lift, because nothing of the record can be used.
    pub fn insist(
        &mut self,
        rule: &'static Rule,
        field: Option<Field>,
        word: impl FnOnce() -> Wording,
    ) {
        self.list.retain(|fault| {
            fault.rule != rule || (field.is_some() && fault.field.is_some() && fault.field != field)
        });
        let wording = self.is_worded.then(|| Box::new(word()));
        self.list.push(Fault {
            rule,
            severity: Severity::Error,
            field,
            is_fixable: false,
            wording,
        });
    }

    #[inline]
    pub fn is_broken(&self, field: Field) -> bool {
        self.broken.contains(field)
    }

    pub fn errors(&self) -> impl Iterator<Item = &Fault> {
        self.list
            .iter()
            .filter(|fault| fault.severity == Severity::Error)
    }

    pub fn error_fields(&self) -> FieldSet {
        self.errors().filter_map(|fault| fault.field).collect()
    }

    pub fn has_errors(&self) -> bool {
        self.errors().next().is_some()
    }
}
