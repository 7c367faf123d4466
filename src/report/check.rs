//! The report of a check, an apply or an ingest.

use std::io::Write;

use super::column;
use super::document::{Document, Section, Tone, blank, percent, row, with_quotes};
use super::format::Format;
use super::render::Render;
use super::stream::FindingStream;
use super::text::Terminal;
use super::{check_text, check_workbook};
use crate::check::{CheckReport, Finding, RuleCount};
use crate::error::Result;
use crate::input::Source;
use crate::message::all_of;
use crate::message::{sentences, term, translated};
use crate::rules::Severity;
use crate::say;
use crate::text::grouped;
use crate::voice::Voice;

impl Render for CheckReport {
    fn document(&self) -> Document<'_> {
        let mut document = self.overview();
        let by_rule = self.listed_rules().map(|count| self.rule_section(count));
        document.sections.splice(0..0, by_rule.collect::<Vec<_>>());
        document
    }

    fn voice(&self) -> Voice {
        if self.is_for_sender() {
            Voice::current().for_others()
        } else {
            Voice::current()
        }
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        FindingStream::new(Format::Json, out).finish(self)
    }

    fn csv(&self, out: &mut dyn Write) -> Result<()> {
        FindingStream::new(Format::Csv, out).finish(self)
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        check_text::write(self, terminal)
    }

    fn workbook(&self, out: &mut dyn Write) -> Result<()> {
        check_workbook::write(self, out)
    }
}

impl CheckReport {
    pub(super) fn listed_rules(&self) -> impl Iterator<Item = &RuleCount> {
        self.by_rule
            .iter()
            .filter(|count| count.severity >= self.settings.level)
    }

    pub(super) fn findings_of(&self, count: &RuleCount) -> Vec<&Finding> {
        self.findings
            .iter()
            .filter(|finding| finding.rule == count.rule && finding.severity == count.severity)
            .collect()
    }

    /// Everything but the findings themselves.
    pub(super) fn overview(&self) -> Document<'_> {
        let files = all_of(self.sources.iter().map(|source| &source.file));
        let title = String::from(if self.receipt.is_some() {
            say!(submission_title, files)
        } else {
            say!(check_title, files)
        });
        let tone = if self.has_errors() {
            Tone::Bad
        } else if self.summary.warnings > 0 {
            Tone::Doubtful
        } else {
            Tone::Good
        };
        let mut document = Document::new(title.trim(), tone, self.verdict());
        document.notes = self.notes();
        let summary = &self.summary;
        document.figures = vec![
            ("Records", summary.records),
            ("Accepted", summary.accepted),
            ("Rejected", summary.rejected),
            ("Warnings", summary.warnings),
        ];
        if let Some(receipt) = self
            .receipt
            .as_ref()
            .filter(|receipt| receipt.applied || !self.has_errors())
        {
            let columns = [
                column::LINE,
                column::CHANGE,
                column::SHIP,
                column::CALL_SIGN,
                column::MMSI,
            ];
            let section = Section::of(
                "accepted_records",
                "Accepted records",
                &columns,
                &receipt.changes,
                |line| {
                    row![
                        line.line,
                        line.change,
                        line.name,
                        blank(&line.call_sign),
                        blank(&line.mmsi)
                    ]
                },
            );
            document.sections.push(section);
        }
        if let Some(receipt) = &self.receipt {
            document
                .sections
                .push(Section::from_repairs(&receipt.repairs));
        }
        document
            .sections
            .extend(self.sources.iter().flat_map(Source::column_sections));
        let by_administration = Section::of(
            "by_administration",
            "By administration",
            &[column::ADMINISTRATION, column::RECORDS, column::REJECTED],
            &self.by_administration,
            |count| {
                row![
                    count
                        .administration
                        .as_deref()
                        .unwrap_or(translated("(none)")),
                    grouped(count.records),
                    grouped(count.rejected)
                ]
            },
        );
        let rescue_fields = if self.summary.records == 0 {
            &[][..]
        } else {
            &self.rescue_fields
        };
        let rescue = Section::of(
            "search_and_rescue_data",
            "Search-and-rescue data",
            &[column::FIELD, column::FILLED, column::SHARE],
            rescue_fields,
            |count| {
                row![
                    self.settings.layout.title(count.field),
                    grouped(count.filled),
                    percent(count.filled, self.summary.records)
                ]
            },
        );
        document
            .with(Section::from_rule_counts(&self.by_rule))
            .with(by_administration.totals())
            .with(rescue.totals())
    }

    pub(super) fn verdict(&self) -> String {
        let summary = &self.summary;
        let counts = say!(
            check_verdict,
            records = summary.records,
            accepted = summary.accepted,
            rejected = summary.rejected,
            errors = summary.errors,
            warnings = summary.warnings
        )
        .to_string();
        let Some(receipt) = &self.receipt else {
            return counts;
        };
        let counts = (!self.sources.is_empty()).then_some(&counts);
        let parts = match &receipt.advice {
            Some(advice) => [Some(&receipt.outcome), Some(advice), counts],
            None => [counts, Some(&receipt.outcome), None],
        };
        parts
            .into_iter()
            .flatten()
            .map(String::as_str)
            .collect::<Vec<_>>()
            .join(" ")
    }

    fn notes(&self) -> Vec<String> {
        let mut notes: Vec<String> = self
            .sources
            .iter()
            .flat_map(|source| {
                source
                    .notes()
                    .into_iter()
                    .map(|cause| say!(about, name = source.file, cause).to_string())
            })
            .collect();
        if self.summary.fixable > 0 {
            let findings = self.summary.errors + self.summary.warnings;
            notes.push(
                say!(repairs_would_mend, fixable = self.summary.fixable, findings).to_string(),
            );
        }
        if let Some((entry, hash)) = self
            .receipt
            .as_ref()
            .and_then(|receipt| receipt.entry.zip(receipt.sha256.as_ref()))
        {
            notes.push(say!(logged_entry_sha_256, entry, hash).into());
        }
        notes
    }

    fn rule_section(&self, count: &RuleCount) -> Section<'_> {
        let findings = self.findings_of(count);
        let shortfall = (findings.len() as u64) < count.count;
        let intro = sentences(
            [term(count.rule.why)]
                .into_iter()
                .chain(shortfall.then(|| say!(first_are_listed, count = findings.len()))),
        );
        let columns = [
            column::FILE,
            column::PLACE,
            column::SHIP,
            column::IDENTITIES,
            column::FIELD,
            column::VALUE,
            column::FINDING,
            column::WHAT_TO_DO,
        ];
        let findings_in_words = match count.severity {
            Severity::Error => say!(count_of_errors, count = count.count),
            Severity::Warning => say!(count_of_warnings, count = count.count),
            Severity::Note => say!(count_of_notes, count = count.count),
        };

        let cells = |finding: &&Finding| {
            let file = if self.sources.len() > 1 {
                &finding.file
            } else {
                ""
            };
            let field = finding.field.map(|field| self.settings.layout.title(field));
            // A page has no use for the marks that set a value off in a terminal.
            let [message, advice] =
                [&finding.message, &blank(&finding.advice())].map(|text| with_quotes(text));
            row![
                file,
                finding.place(),
                blank(&finding.ship),
                finding.identities,
                blank(&field),
                blank(&finding.value),
                message,
                advice
            ]
        };
        Section {
            headline: Some(format!(
                "{findings_in_words}: {}",
                translated(count.rule.what)
            )),
            intro: intro.into_iter().map(String::from).collect(),
            ..Section::of("findings", count.rule.name, &columns, findings, cells)
                .tone(count.severity.into())
        }
    }
}
