//! Repairs one line, and lists what changed.
use serde::Serialize;

use super::mend::{mend, reshape};
use crate::input::{Line, Origin};
use crate::record::{Field, Record};
use crate::rules::line::judge_line;
use crate::rules::value::{QUOTED_FIELD, WITHHELD};
use crate::rules::{Faults, Repair};

/// One repair.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Repaired {
    /// None for the whole file.
    pub line: Option<u32>,
    /// None for the whole record.
    pub field: Option<Field>,
    /// The name of the rule that called for it.
    pub rule: &'static str,
    /// The value before; none where only the way of writing it changed.
    pub old: Option<String>,
    /// The value after.
    pub new: Option<String>,
}

impl Repaired {
    pub(crate) fn new(field: Option<Field>, rule: &'static str, values: Option<[&str; 2]>) -> Self {
        let [old, new] = values.map_or([None, None], |values| {
            values.map(|value| Some(value.into()))
        });
        Self {
            line: None,
            field,
            rule,
            old,
            new,
        }
    }
}

impl Origin {
    /// For its lines once they are written anew from their records.
    pub(crate) fn rewritten(&self) -> Self {
        Self {
            has_final_delimiters: false,
            has_our_quotes: true,
            ..self.clone()
        }
    }
}

/// The record after the repairs up to `level`, or none if the line cannot be split. `faults` gets those from before.
pub(crate) fn repair_line<'a>(
    line: Line<'a>,
    origin: &Origin,
    level: Repair,
    faults: &mut Faults,
    changes: &mut Vec<Repaired>,
) -> Option<Record<'a>> {
    let settings = faults.settings;
    faults.clear();
    let Some(record) = judge_line(line, origin, faults) else {
        let rule = faults
            .list
            .first()
            .filter(|_| level == Repair::Unsafe)?
            .rule;
        let reshaped = reshape(line, origin, settings)?;
        changes.push(Repaired::new(None, rule.name, None));
        let text = settings.layout.line(&reshaped);
        let origin = Origin {
            is_notifications: false,
            has_one_record: false,
            ..origin.rewritten()
        };
        return repair_line(
            Line {
                text: &text,
                observations: &[],
                ..line
            },
            &origin,
            level,
            faults,
            changes,
        )
        .map(Record::into_owned);
    };
    if faults.list.is_empty() {
        return Some(record);
    }
    let mended = mend(&record, faults, level).map(|mended| mended.record);
    let after = mended.as_ref().unwrap_or(&record);
    let is_unchanged = |field: Field| after.get(field) == record.get(field);
    for fault in faults
        .list
        .iter()
        .filter(|fault| fault.rule.repair.is_some())
    {
        if fault
            .field
            .is_none_or(|field| fault.rule == &QUOTED_FIELD && is_unchanged(field))
        {
            changes.push(Repaired::new(fault.field, fault.rule.name, None));
        }
    }
    for field in settings
        .layout
        .fields()
        .filter(|&field| !is_unchanged(field))
    {
        // Field 8 may change for a fault of field 7.
        let cause = faults.list.iter().max_by_key(|fault| {
            (
                fault.field == Some(field),
                fault.field == Some(Field::ADMINISTRATION),
                fault.severity,
            )
        });
        let is_hidden = settings.withheld(&record).contains(field);
        let values = if is_hidden {
            [WITHHELD; 2]
        } else {
            [record.get(field), after.get(field)]
        };
        changes.push(Repaired::new(
            Some(field),
            cause.map_or("", |fault| fault.rule.name),
            Some(values),
        ));
    }
    Some(mended.unwrap_or(record))
}
