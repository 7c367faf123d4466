//! The differences between two editions.

use std::io::Write;

use super::column;
use super::document::{Document, Section, Tone, blank, row};
use super::render::Render;
use super::text::{BOLD, PLAIN, Terminal, style};
use crate::diff::{Change, Diff, DiffSummary, FieldChange};
use crate::error::Result;
use crate::json::write_json;
use crate::message::translated;
use crate::record::{ChangeKind, Layout};
use crate::rules::value::WITHHELD;
use crate::say;
use crate::text::printable;
use crate::text::{grouped, quoted};
use maud::{Html, html};

impl FieldChange {
    pub(crate) fn values(&self) -> [&str; 2] {
        [&self.old, &self.new].map(|value| value.as_deref().unwrap_or(WITHHELD))
    }

    pub(crate) fn in_words(&self, layout: &Layout) -> String {
        let shown = |value: &str| {
            if value.is_empty() {
                translated("empty").into()
            } else {
                quoted(value)
            }
        };
        match (&self.old, &self.new) {
            (Some(old), Some(new)) if old.len().max(new.len()) > 60 => {
                format!("{}: `{old}` → `{new}`", layout.title(self.field))
            }
            (Some(old), Some(new)) => {
                format!(
                    "{}: {} → {}",
                    layout.title(self.field),
                    shown(old),
                    shown(new)
                )
            }
            _ => format!(
                "{}: {}",
                layout.title(self.field),
                translated(HIDDEN_CHANGE)
            ),
        }
    }
}

fn remarks(change: &Change) -> String {
    change
        .tags
        .iter()
        .copied()
        .chain(change.unconfirmed.then_some("unconfirmed"))
        .collect::<Vec<_>>()
        .join(", ")
}

const HIDDEN_CHANGE: &str = "changed (restricted)";

/// Each old value struck through, beside the new one.
pub(crate) fn marked(changes: &[FieldChange], layout: &Layout) -> Html {
    html! {
        @for change in changes {
            div.change {
                span { (layout.words(change.field)) } " "
                @if let (Some(old), Some(new)) = (&change.old, &change.new) {
                    @if !old.is_empty() { del { (printable(old)) } " → " }
                    @if new.is_empty() { em { (translated("empty")) } } @else { ins { (printable(new)) } }
                } @else {
                    em { (translated(HIDDEN_CHANGE)) }
                }
            }
        }
    }
}

fn write_change(change: &Change, layout: &Layout, terminal: &mut Terminal) -> Result<()> {
    let tone = match change.kind() {
        ChangeKind::Modified => Tone::Doubtful,
        ChangeKind::Suppressed => Tone::Bad,
        ChangeKind::Added => Tone::Good,
    };
    let detail = match (
        change.old_line,
        change.new_line,
        change.matched_by,
        remarks(change),
    ) {
        (Some(old), Some(new), Some(pass), remarks) => {
            format!(
                "  line {old} → {new}, matched by {pass}{}{remarks}",
                if remarks.is_empty() { "" } else { "; " }
            )
        }
        (old, new, ..) => format!("  line {}", old.or(new).unwrap_or_default()),
    };
    terminal
        .put(style(tone), &format!("{:11}", change.change))?
        .put(BOLD, &change.ship.to_string())?
        .line(PLAIN, &detail)?;
    change.fields.iter().try_for_each(|field| {
        terminal
            .put(PLAIN, "             ")?
            .line(PLAIN, &field.in_words(layout))
    })
}

impl Diff<'_> {
    /// Everything but the changes themselves.
    fn overview(&self) -> Document<'_> {
        let [old, new] = self.editions.map(|edition| &edition.source);
        let DiffSummary {
            added,
            suppressed,
            modified,
            unchanged,
        } = self.summary;
        let verdict = say!(diff_verdict, added, suppressed, modified, unchanged);
        let tone = if self.has_changes() {
            Tone::Plain
        } else {
            Tone::Good
        };
        let mut document = Document::new(
            say!(diff_title, file = old.file, other_file = new.file),
            tone,
            verdict,
        );
        document.warnings = self.remarks();
        document.figures = vec![
            ("Added", added),
            ("Modified", modified),
            ("Suppressed", suppressed),
            ("Unchanged", unchanged),
        ];
        let reassigned = Section::of(
            "reassigned_mmsis",
            "Reassigned MMSIs",
            &[
                column::MMSI,
                column::FROM,
                column::TO,
                column::OLD_LINE,
                column::NEW_LINE,
            ],
            &self.reassigned,
            |passed| {
                row![
                    passed.mmsi,
                    passed.from,
                    passed.to,
                    passed.old_line,
                    passed.new_line
                ]
            },
        );
        let namesakes = Section::of(
            "perhaps_one_ship",
            "Perhaps one ship",
            &[
                column::SUPPRESSED,
                column::ADDED,
                column::EVIDENCE,
                column::OLD_LINE,
                column::NEW_LINE,
            ],
            &self.namesakes,
            |pair| {
                row![
                    pair.old,
                    pair.new,
                    pair.evidence.in_words(),
                    pair.old_line,
                    pair.new_line
                ]
            },
        );
        let kept = Section::of(
            "kept_identities",
            "Kept identities",
            &[column::SHIP, column::FIELD, column::VALUE, column::FROM],
            &self.kept_identities,
            |kept| {
                row![
                    kept.ship,
                    kept.field.title(),
                    kept.value,
                    kept.old_administration
                ]
            },
        );
        let duplicates = Section::of(
            "duplicates",
            "Duplicates",
            &[column::EDITION, column::FIELD, column::VALUE, column::LINES],
            &self.duplicates,
            |duplicate| {
                let more = duplicate
                    .lines
                    .len()
                    .checked_sub(21)
                    .map(|more| say!(and_more, more = more + 1));
                let lines: Vec<String> = duplicate
                    .lines
                    .iter()
                    .take(20)
                    .map(u32::to_string)
                    .chain(more.map(String::from))
                    .collect();
                row![
                    duplicate.edition,
                    duplicate.field.title(),
                    duplicate.value,
                    lines.join(" ")
                ]
            },
        );
        let columns = [
            column::ADMINISTRATION,
            column::ADDED,
            column::SUPPRESSED,
            column::MODIFIED,
            column::UNCHANGED,
        ];
        let totals = Section::of(
            "by_administration",
            "By administration",
            &columns,
            &self.by_administration,
            |total| {
                let counts = [
                    total.summary.added,
                    total.summary.suppressed,
                    total.summary.modified,
                    total.summary.unchanged,
                ];
                [total
                    .administration
                    .as_deref()
                    .unwrap_or(translated("(none)"))
                    .into()]
                .into_iter()
                .chain(counts.map(grouped))
                .collect()
            },
        );
        document
            .with(
                reassigned
                    .intro(say!(each_these_passed_another))
                    .tone(Tone::Bad),
            )
            .with(
                kept.intro(say!(these_ships_changed_flag))
                    .tone(Tone::Doubtful),
            )
            .with(
                duplicates
                    .intro(say!(one_edition_holds_each))
                    .tone(Tone::Doubtful),
            )
            .with(Section::unreadable(&self.unreadable))
            .with(namesakes.intro(say!(namesakes_intro)))
            .with(totals.totals())
    }
}

impl Render for Diff<'_> {
    fn document(&self) -> Document<'_> {
        let mut rows: Vec<(&Change, Option<&FieldChange>)> = Vec::new();
        for change in &self.changes {
            rows.extend(
                change
                    .fields
                    .iter()
                    .map(Some)
                    .chain(change.fields.is_empty().then_some(None))
                    .map(|field| (change, field)),
            );
        }
        let columns = [
            column::CHANGE,
            column::SHIP,
            column::CALL_SIGN,
            column::MMSI,
            column::ADMINISTRATION,
            column::FIELD,
            column::OLD,
            column::NEW,
            column::MATCHED_BY,
            column::TAGS,
            column::OLD_LINE,
            column::NEW_LINE,
        ];
        let changes = Section::of("changes", "Changes", &columns, rows, |(change, field)| {
            let ship = &change.ship;
            let [old, new] = field.map(FieldChange::values).unwrap_or_default();
            let field = field.map(|field| self.editions[1].layout.title(field.field));
            let lines = [&change.old_line, &change.new_line].map(blank);
            row![
                change.change,
                ship.name,
                blank(&ship.call_sign),
                blank(&ship.mmsi),
                ship.administration,
                blank(&field),
                old,
                new,
                blank(&change.matched_by),
                remarks(change),
                lines[0],
                lines[1]
            ]
        });
        let mut document = self.overview();
        document.sections.insert(0, changes);
        document
    }

    fn page(&self) -> Document<'_> {
        let kinds = [
            ("Added", ChangeKind::Added),
            ("Modified", ChangeKind::Modified),
            ("Suppressed", ChangeKind::Suppressed),
        ];
        let sections = kinds.map(|(title, kind)| {
            let changes: Vec<&Change> = self
                .changes
                .iter()
                .filter(|change| change.kind() == kind)
                .collect();
            let mut section = Section::of(
                kind.name(),
                title,
                &[
                    column::SHIP,
                    column::CALL_SIGN,
                    column::MMSI,
                    column::ADMINISTRATION,
                    column::TAGS,
                ],
                changes.clone(),
                |change| {
                    let ship = &change.ship;
                    row![
                        ship.name,
                        blank(&ship.call_sign),
                        blank(&ship.mmsi),
                        ship.administration,
                        remarks(change)
                    ]
                },
            );
            if kind == ChangeKind::Modified {
                section.last_column = Some((
                    "Changes",
                    Box::new(move |index| marked(&changes[index].fields, &self.editions[1].layout)),
                ));
            }
            section
        });
        let mut document = self.overview();
        document.sections.splice(0..0, sections);
        document
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        terminal.each(&self.changes, |change, terminal| {
            write_change(change, &self.editions[1].layout, terminal)
        })?;
        if self.has_changes() {
            terminal.blank_line()?;
        }
        terminal.document(&self.overview())
    }
}
