//! The list of repairs.

use std::io::Write;

use super::column;
use super::document::{Document, Section, Tone, row};
use super::render::Render;
use crate::error::Result;
use crate::json::write_json;
use crate::output::FixReport;
use crate::say;
use crate::text::grouped;

impl Render for FixReport {
    fn document(&self) -> Document<'_> {
        let summary = &self.remaining.summary;
        let source = self.remaining.sources.first();
        let rest = match summary.errors {
            0 => say!(no_error_remains),
            _ => say!(
                still_rejected,
                records = summary.rejected,
                errors = summary.errors
            ),
        };
        let verdict = say!(
            fix_verdict,
            repairs = self.changes.len(),
            records = summary.records,
            rest
        );
        let title = say!(fix_title, file = source.map_or("", |source| &source.file));
        let mut document = Document::new(
            title,
            if summary.errors > 0 {
                Tone::Bad
            } else {
                Tone::Good
            },
            verdict,
        );
        source
            .iter()
            .for_each(|source| source.describe_in(&mut document));
        document.warnings.extend_from_slice(&self.written.remarks);
        let changes = Section::from_repairs(&self.changes);
        let left: Vec<_> = self.remaining.listed_rules().collect();
        let left = Section::of(
            "still_to_mend",
            "Still to mend",
            &[column::FINDINGS, column::SEVERITY, column::RULE],
            left,
            |count| row![grouped(count.count), count.severity, count.rule.name],
        );
        document.with(changes).with(left.totals())
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }
}
