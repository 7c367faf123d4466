//! Findings as a person reads them in a terminal.

use super::text::{BOLD, MARGIN, PLAIN, Terminal, style};
use crate::check::{CheckReport, Excerpt, Finding};
use crate::error::Result;
use crate::input::Unit;
use crate::message::translated;
use crate::record::Layout;
use crate::say;

pub(super) fn write(report: &CheckReport, terminal: &mut Terminal) -> Result<()> {
    let mut overview = report.overview();
    if report.is_for_sender() && !report.sources.is_empty() {
        terminal.line(style(overview.tone), &overview.verdict)?;
        terminal.blank_line()?;
        // Beside a warning, a short list shows which ship was really changed.
        let is_wanted =
            |count| report.lists_accepted || (report.summary.warnings > 0 && count <= 50);
        overview
            .sections
            .retain(|section| is_wanted(section.len) || section.name != "accepted_records");
    }
    report
        .findings
        .iter()
        .try_for_each(|finding| write_finding(finding, &report.settings.layout, terminal))?;
    // These two notes are for whoever runs the command.
    let operator = crate::Voice::COMMAND.in_language(crate::Voice::current().language);
    let listed: u64 = report.listed_rules().map(|count| count.count).sum();
    let hidden = listed.saturating_sub(report.findings.len() as u64);
    if hidden > 0 {
        overview
            .notes
            .push(say!(only_first_findings, hidden).words(operator));
    }
    if report.summary.notes > 0 && report.settings.level > crate::Severity::Note {
        overview
            .notes
            .push(say!(notes_not_listed, notes = report.summary.notes).words(operator));
    }
    terminal.document(&overview)
}

fn write_finding(finding: &Finding, layout: &Layout, terminal: &mut Terminal) -> Result<()> {
    let tone = style(finding.severity.into());
    terminal
        .put(
            tone,
            &format!(
                "{}[{}]",
                translated(finding.severity.name()),
                finding.rule.name
            ),
        )?
        .line(BOLD, &format!(": {}", finding.message))?;
    let number = finding
        .line
        .map(|line| line.to_string())
        .unwrap_or_default();
    let margin = " ".repeat(number.len().max(1));
    terminal
        .put(MARGIN, &format!("{margin}--> "))?
        .line(PLAIN, &place(finding, layout))?;
    if let Some(excerpt) = &finding.excerpt {
        terminal.line(MARGIN, &format!("{margin} |"))?;
        terminal
            .put(MARGIN, &format!("{number} | "))?
            .line(PLAIN, &excerpt.text)?;
        if let Some(marks) = marks(excerpt) {
            terminal
                .put(MARGIN, &format!("{margin} | "))?
                .line(tone, &marks)?;
        }
    }
    if let Some(advice) = finding.advice() {
        terminal
            .put(MARGIN, &format!("{margin} = "))?
            .put(BOLD, translated("help"))?
            .line(PLAIN, &format!(": {advice}"))?;
    }
    terminal.blank_line()
}

fn place(finding: &Finding, layout: &Layout) -> String {
    let column = finding
        .excerpt
        .as_ref()
        .and_then(|excerpt| excerpt.column)
        .map(|column| format!(":{column}"))
        .unwrap_or_default();
    let position = match finding.line {
        None => finding.file.to_string(),
        Some(line) if finding.unit == Unit::Line => format!("{}:{line}{column}", finding.file),
        Some(_) => format!("{}, {}", finding.file, finding.place()),
    };
    let details = [
        Some(position),
        finding.field.map(|field| layout.label(field).into()),
        finding
            .ship
            .as_ref()
            .map(|ship| format!("{} {ship}", translated("ship"))),
    ];
    details.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// `^` under the fault, and `-` under the field that it disagrees with.
fn marks(excerpt: &Excerpt) -> Option<String> {
    let mut marks: Vec<char> = Vec::new();
    let mut draw = |range: &std::ops::Range<usize>, mark: char| {
        let end = range.end.max(range.start + 1);
        marks.resize(marks.len().max(end), ' ');
        marks[range.start..end].fill(mark);
    };
    excerpt
        .against
        .iter()
        .for_each(|(range, _)| draw(range, '-'));
    draw(excerpt.mark.as_ref()?, '^');
    let label = excerpt
        .against
        .as_ref()
        .map(|(_, field)| match marks.last() {
            Some('-') => format!(" {} {field}", translated("field")),
            _ => format!(" ({})", say!(dashes_mark_field, field)),
        });
    Some(
        marks
            .into_iter()
            .chain(label.unwrap_or_default().chars())
            .collect(),
    )
}
