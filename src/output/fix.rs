//! Repairs a whole input, writes every record, and checks what it wrote.

use std::io::Write;

use serde::Serialize;

use super::writer::{RecordForm, RecordWriter, Written};
use crate::check::{CheckReport, Checker, Examined};
use crate::error::Result;
use crate::input::{Input, Line, Origin};
use crate::repair::Repaired;
use crate::repair::block::{RepairedBlock, repairs_of_start};
use crate::repair::line::repair_line;

use crate::rules::{Faults, Repair, Settings};

/// What [`fix`] changed, and what is still wrong.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct FixReport {
    /// In line order.
    pub changes: Vec<Repaired>,
    /// What was written.
    pub written: Written,
    /// The check of the repaired records, by their lines in the input.
    pub remaining: CheckReport,
}

/// Writes every record of `input`, with the repairs up to `level`. A line that cannot be split is copied as it is.
///
/// ```
/// use listv::{Input, RecordForm, Repair, Settings};
///
/// let line = "A;São João #2;PD2345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;";
/// let mut out = Vec::new();
/// let input = Input::new("a.txt", line.as_bytes());
/// let report = listv::fix(input, &Settings::default(), Repair::Safe, RecordForm::Notifications, &mut out)?;
/// assert!(out.starts_with(b"A;SAO JOAO NO.2;") && !report.remaining.has_errors());
/// # Ok::<(), listv::Error>(())
/// ```
pub fn fix(
    input: Input,
    settings: &Settings,
    level: Repair,
    form: RecordForm,
    out: &mut dyn Write,
) -> Result<FixReport> {
    let mut writer = RecordWriter::new(form, &settings.layout, out)?;
    let mut checker = Checker::new(settings).keep_per_rule(0);
    let name = input.name.clone();
    let mut changes = Vec::new();
    let mut size = input.size;
    let source = input.process(
        settings.reading(),
        |block| {
            let as_given = Examined::new(block.lines(), &block.origin, settings, false);
            if as_given
                .faulty_lines()
                .all(|index| stays_as_it_is(block.line(index), &block.origin, settings, level))
            {
                return (None, as_given);
            }
            let repaired = RepairedBlock::new(block, settings, level);
            let examined = Examined::new(
                (0..repaired.lines.len()).map(|index| repaired.line(block, index)),
                &repaired.origin,
                settings,
                false,
            );
            (Some(repaired), examined)
        },
        |block, (repaired, examined)| {
            block.require_whole_lines()?;
            checker.make_room(&block, size.take());
            changes.extend(repairs_of_start(&block, settings));
            let Some(mut repaired) = repaired else {
                block.lines().try_for_each(|line| writer.line(line.text))?;
                return checker.merge(
                    |index| block.line_number(index),
                    |index| block.line(index),
                    &block.origin,
                    examined,
                    &mut None,
                );
            };
            let numbered = |(index, change)| Repaired {
                line: Some(block.line_number(index)),
                ..change
            };
            changes.extend(repaired.changes.drain(..).map(numbered));
            settings.quota.allow_remarks(changes.len())?;
            for ((text, is_split), line) in repaired.lines.iter().zip(block.lines()) {
                if *is_split {
                    writer.line(text)?;
                } else {
                    writer.unsplit(line.as_it_came())?;
                }
            }
            checker.merge(
                |index| block.line_number(index),
                |index| repaired.line(&block, index),
                &repaired.origin,
                examined,
                &mut None,
            )
        },
    )?;
    checker.end_of(name, source)?;
    Ok(FixReport {
        changes,
        written: writer.finish()?,
        remaining: checker.finish(),
    })
}

/// Whether the line has no error, and no repair changes it.
fn stays_as_it_is(line: Line, origin: &Origin, settings: &Settings, level: Repair) -> bool {
    let mut faults = Faults::new(settings, false);
    let mut changes = Vec::new();
    repair_line(line, origin, level, &mut faults, &mut changes).is_some()
        && changes.is_empty()
        && !faults.has_errors()
}
