//! The report of a preparation. It leads with what a person must decide.
use std::io::Write;

use super::column;
use super::diff::marked;
use super::document::{Document, Section, Tone, blank, row};
use super::render::Render;
use super::text::Terminal;
use crate::check::Finding;
use crate::json::write_json;
use crate::message::{Message, all_of, joined, translated};
use crate::prepare::HeldCause;
use crate::prepare::result::{
    HeldGroup, HeldRow, Lookalike, PrepareSummary, Prepared, PreparedRow, RowOutcome,
};
use crate::rules::Severity;
use crate::rules::value::WITHHELD;
use crate::{Result, say};

/// How many rows the text report shows of a list that asks for no decision.
const SHOWN: usize = 20;

/// How many rows it shows of each cause that holds rows back.
const SHOWN_PER_CAUSE: usize = 5;

const HELD_BACK: &str = "Held back";

fn cut(mut section: Section, most: usize) -> Section {
    if section.len > most {
        section
            .intro
            .push(say!(first_of_many, most, count = section.len).into());
        section.len = most;
    }
    section
}

impl HeldRow {
    fn label(&self) -> String {
        blank(&self.content.as_ref().ok().map(|_| &self.ship))
    }
}

impl Prepared {
    pub(crate) fn verdict(&self) -> Message {
        let PrepareSummary {
            rows,
            added,
            modified,
            unchanged,
            withdrawn,
            repeated,
            other_administration,
            held_back,
            merged,
            suppressed,
        } = self.summary;
        let counts = [
            (added, say!(count_added, count = added)),
            (modified, say!(count_modified, count = modified)),
            (unchanged, say!(count_unchanged, count = unchanged)),
            (withdrawn, say!(count_withdrawn, count = withdrawn)),
            (merged, say!(count_merged, count = merged)),
            (repeated, say!(count_repeated, count = repeated)),
            (
                other_administration,
                say!(count_foreign, count = other_administration),
            ),
            (held_back, say!(count_held_back, count = held_back)),
        ];
        let counts = all_of(
            counts
                .into_iter()
                .filter(|(count, _)| *count > 0)
                .map(|(_, words)| words),
        );
        let rest = match added + modified + suppressed {
            0 => say!(nothing_to_notify),
            _ => say!(stations_suppressed, count = suppressed),
        };
        say!(prepare_verdict, rows, counts, rest)
    }

    pub(crate) fn place(&self, line: u32) -> String {
        self.source.place(line).into()
    }

    pub(crate) fn figures(&self) -> Vec<(&'static str, u64)> {
        let summary = &self.summary;
        vec![
            ("Added", summary.added),
            ("Modified", summary.modified),
            ("Suppressed", summary.suppressed),
            ("Unchanged", summary.unchanged),
            ("Held back", summary.held_back),
        ]
    }

    pub(crate) fn repair_list(&self) -> Section<'_> {
        Section::of(
            "repairs",
            "Repairs",
            &[
                column::PLACE,
                column::FIELD,
                column::RULE,
                column::OLD,
                column::NEW,
            ],
            &self.repairs,
            |repair| {
                row![
                    blank(&repair.line.map(|line| self.place(line))),
                    blank(&repair.field.map(|field| self.settings.layout.title(field))),
                    repair.rule,
                    blank(&repair.old),
                    blank(&repair.new)
                ]
            },
        )
    }

    /// The ships that are added, and those that are modified with their changes marked.
    pub(crate) fn notified(&self) -> [Section<'_>; 2] {
        [
            ("Added", RowOutcome::Added),
            ("Modified", RowOutcome::Modified),
        ]
        .map(|(title, outcome)| {
            let rows: Vec<&PreparedRow> = self
                .changes
                .iter()
                .filter(|change| change.outcome == outcome)
                .collect();
            let mut section = Section::of(
                outcome.name(),
                title,
                &[column::SHIP, column::CALL_SIGN, column::MMSI, column::PLACE],
                rows.clone(),
                |change| {
                    row![
                        change.ship.name,
                        blank(&change.ship.call_sign),
                        blank(&change.ship.mmsi),
                        self.place(change.line)
                    ]
                },
            );
            if outcome == RowOutcome::Modified {
                section.last_column = Some((
                    "Changes",
                    Box::new(move |index| marked(&rows[index].fields, &self.settings.layout)),
                ));
            }
            section
        })
    }

    pub(crate) fn decisions(&self) -> [Section<'_>; 4] {
        let layout = &self.settings.layout;
        let value = |value: &Option<Box<str>>| value.as_deref().unwrap_or(WITHHELD).to_owned();
        let held = Section::of(
            "held_back",
            HELD_BACK,
            &[column::PLACE, column::SHIP, column::WHY, column::WHAT_TO_DO],
            &self.held_back,
            |row| {
                let errors = self.findings[row.findings.clone()]
                    .iter()
                    .filter(|finding| finding.severity == Severity::Error);
                let advice: Vec<String> = errors.filter_map(Finding::advice).collect();
                row![
                    self.place(row.line),
                    row.label(),
                    row.reasons.join("; "),
                    advice.join(" ")
                ]
            },
        );
        let suppressed = Section::of(
            "to_be_suppressed",
            "To be suppressed",
            &[column::SHIP, column::MMSI, column::WHY],
            &self.suppressed,
            |gone| {
                let why = gone.line.map_or_else(
                    || say!(has_no_row),
                    |line| say!(row_is_withdrawn, place = self.place(line)),
                );
                row![gone.ship, blank(&gone.ship.mmsi), why]
            },
        );
        let losses = Section::of(
            "rescue_data_that_would_go",
            "Rescue data that would go",
            &[column::PLACE, column::SHIP, column::FIELD, column::VALUE],
            &self.losses,
            move |loss| {
                row![
                    self.place(loss.line),
                    loss.ship,
                    layout.title(loss.field),
                    value(&loss.value)
                ]
            },
        );
        let omitted = Section::of(
            "faulty_values_left_out",
            "Faulty values left out",
            &[
                column::PLACE,
                column::SHIP,
                column::FIELD,
                column::VALUE,
                column::RESULT,
            ],
            &self.omitted,
            move |omission| {
                row![
                    self.place(omission.line),
                    omission.ship,
                    layout.title(omission.field),
                    value(&omission.value),
                    say!(omission_result, keeps_listed = omission.keeps_listed)
                ]
            },
        );
        [
            held.intro(say!(held_back_intro)).tone(Tone::Bad),
            suppressed
                .intro(say!(suppressed_intro))
                .tone(Tone::Doubtful),
            losses.intro(say!(losses_intro)).tone(Tone::Doubtful),
            omitted.tone(Tone::Doubtful),
        ]
    }

    /// Each cause once, with its count, its remedy and at most `most` rows.
    fn held_back_by_cause<'s>(&'s self, most: usize) -> Vec<Section<'s>> {
        let section = |(HeldCause { rule, field }, rows): HeldGroup<'s>| {
            let count = rows.len();
            let remedy = rows[0].1.advice().filter(|advice| {
                rows.iter()
                    .all(|(_, finding)| finding.advice().as_ref() == Some(advice))
            });
            let has_one_remedy = remedy.is_some();
            let mut section = Section::of(
                "held_back",
                HELD_BACK,
                &[column::PLACE, column::SHIP, column::WHY, column::WHAT_TO_DO],
                rows,
                move |(row, finding)| {
                    row![
                        self.place(row.line),
                        row.label(),
                        finding.message,
                        blank(&finding.advice().filter(|_| !has_one_remedy))
                    ]
                },
            );
            let cause = field.map_or_else(
                || rule.name.into(),
                |field| format!("{}, {}", rule.name, self.settings.layout.label(field)),
            );
            section.title = say!(held_back_for, count, cause).into();
            section.intro = [translated(rule.what).to_owned()]
                .into_iter()
                .chain(remedy)
                .collect();
            if count > most {
                section.len = most;
                section.intro.push(say!(first_of_held_back, most).into());
            }
            section.tone(Tone::Bad)
        };
        self.held_by_cause().into_iter().map(section).collect()
    }

    /// The held-back rows, and then the rows that may be listed ships.
    fn questions(&self, per_cause: usize, most: usize) -> Vec<Section<'_>> {
        let mut sections = self.held_back_by_cause(per_cause);
        sections.push(cut(self.lookalike_list(), most));
        sections
    }

    fn lookalike_list(&self) -> Section<'_> {
        let columns = [
            column::PLACE,
            column::OUTCOME,
            column::SHIP,
            column::LISTED_SHIP,
            column::EVIDENCE,
            column::IF_IT_IS_THAT_SHIP,
        ];
        let mut lookalikes: Vec<&Lookalike> = self.lookalikes.iter().collect();
        lookalikes.sort_by_key(|pair| !pair.is_held_back);
        let section = Section::of(
            "same_ship_or_new",
            "Same ship or new?",
            &columns,
            lookalikes,
            |pair| {
                row![
                    self.place(pair.line),
                    if pair.is_held_back {
                        RowOutcome::HeldBack
                    } else {
                        RowOutcome::Added
                    },
                    pair.ship,
                    pair.listed,
                    pair.evidence.in_words(),
                    say!(
                        same_ship_answer,
                        new = pair.identity,
                        listed = pair.listed_identity
                    )
                ]
            },
        );
        section.intro(say!(lookalikes_intro)).tone(Tone::Doubtful)
    }

    pub(crate) fn unsent_list(&self) -> Section<'_> {
        let section = Section::of(
            "values_that_do_not_fit",
            "Values that do not fit",
            &[column::PLACE, column::SHIP, column::FIELD, column::VALUE],
            &self.unsent,
            |unsent| {
                row![
                    self.place(unsent.line),
                    unsent.ship,
                    self.settings.layout.title(unsent.field),
                    unsent.value.as_deref().unwrap_or(WITHHELD)
                ]
            },
        );
        section.intro(say!(unsent_intro))
    }

    pub(crate) fn warning_list(&self) -> Section<'_> {
        let warnings: Vec<&Finding> = self
            .findings
            .iter()
            .filter(|finding| finding.line.is_some() && finding.severity < Severity::Error)
            .collect();
        Section::of(
            "warnings",
            "Warnings",
            &[column::PLACE, column::SHIP, column::RULE, column::FINDING],
            warnings,
            |finding| {
                row![
                    if self.source.has_several_files() {
                        format!("{}, {}", finding.file, finding.place())
                    } else {
                        finding.place()
                    },
                    blank(&finding.ship),
                    finding.rule.name,
                    finding.message
                ]
            },
        )
        .tone(Tone::Doubtful)
    }

    fn details(&self) -> Vec<Section<'_>> {
        let layout = &self.settings.layout;
        let changes = Section::of(
            "notified",
            "Notified",
            &[
                column::PLACE,
                column::OUTCOME,
                column::SHIP,
                column::CHANGES,
            ],
            &self.changes,
            |change| {
                row![
                    self.place(change.line),
                    change.outcome,
                    change.ship,
                    joined(
                        change.fields.iter().map(|field| field.in_words(layout)),
                        "; "
                    )
                ]
            },
        );
        let is_silent = |outcome: &RowOutcome| {
            self.lists_everything
                && ![
                    RowOutcome::HeldBack,
                    RowOutcome::Modified,
                    RowOutcome::Added,
                ]
                .contains(outcome)
        };
        let others: Vec<_> = self
            .rows
            .iter()
            .filter(|(outcome, _)| is_silent(outcome))
            .flat_map(|(outcome, lines)| lines.iter().map(move |line| (*outcome, *line)))
            .collect();
        vec![
            self.warning_list(),
            changes,
            self.repair_list(),
            Section::of(
                "not_notified",
                "Not notified",
                &[column::PLACE, column::OUTCOME],
                others,
                |(outcome, line)| row![self.place(*line), outcome],
            ),
            self.unsent_list(),
        ]
    }

    /// It starts with the sections `first`. Of a list that asks for no decision, `most` rows are shown.
    fn document_with<'s>(&'s self, first: Vec<Section<'s>>, most: usize) -> Document<'s> {
        let tone = if self.has_errors() {
            Tone::Bad
        } else if self.losses.is_empty() && self.warnings.is_empty() {
            Tone::Good
        } else {
            Tone::Doubtful
        };
        let mut document = Document::new(
            say!(prepare_title, file = self.source.file),
            tone,
            self.verdict(),
        );
        self.source.describe_in(&mut document);
        document
            .warnings
            .extend(self.warnings.iter().take(most).cloned());
        let errors = self
            .findings
            .iter()
            .filter(|finding| finding.line.is_none() && finding.severity == Severity::Error);
        let errors: Vec<String> = errors
            .map(|finding| finding.message.clone())
            .filter(|error| !document.warnings.contains(error))
            .collect();
        document.warnings.extend(errors);
        if self.warnings.len() > most {
            document
                .warnings
                .push(say!(first_of_many, most, count = self.warnings.len()).into());
        }
        document.figures = self.figures();
        let [_, decisions @ ..] = self.decisions();
        let sections = first.into_iter().chain(decisions);
        document.sections.splice(
            0..0,
            sections.chain(self.details().into_iter().map(|section| cut(section, most))),
        );
        document.with(Section::from_rule_counts(&self.by_rule))
    }
}

impl Render for Prepared {
    fn document(&self) -> Document<'_> {
        let [held_back, ..] = self.decisions();
        // In CSV, the columns of a later section follow those that programs know.
        self.document_with(vec![held_back], usize::MAX)
            .with(self.lookalike_list())
    }

    fn json(&self, out: &mut dyn Write) -> Result<()> {
        write_json(self, out)
    }

    fn page(&self) -> Document<'_> {
        let mut document = self.document_with(self.questions(usize::MAX, usize::MAX), usize::MAX);
        if let Some(place) = document
            .sections
            .iter()
            .position(|section| section.name == "notified")
        {
            document.sections.splice(place..=place, self.notified());
        }
        document
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        let (per_cause, most) = if self.lists_everything {
            (usize::MAX, usize::MAX)
        } else {
            (SHOWN_PER_CAUSE, SHOWN)
        };
        terminal.document(&self.document_with(self.questions(per_cause, most), most))
    }
}
