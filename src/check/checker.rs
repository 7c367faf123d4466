//! The part of a check that runs in file order.

use super::examine::{self, Examined};
use super::excerpt::withheld_tail;
use super::finding::Finding;
use super::place::Place;
use super::result::{CheckReport, KeptRow, Receipt, Summary};
use super::tally::Tally;
use crate::error::Result;
use crate::index::BATCH;
use crate::input::{Block, Context, Input, Line, Origin};
use crate::record::Record;
use crate::repair::Repaired;
use crate::repair::block::{RepairedBlock, in_own_layout, repairs_of_start};
use crate::rules::ledger::Ledger;
use crate::rules::line::Judged;
use crate::rules::{Faults, Repair, Settings, Severity, file, reading};
use crate::tables::SymbolId;
use crate::voice::Voice;

/// Checks one input against every rule and keeps all its findings.
///
/// ```
/// use listv::{Input, Settings};
///
/// let line = "A;NORTHERN TERN;PD2345;;636101000;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;";
/// let report = listv::check(Input::new("march.txt", line.as_bytes()), &Settings::default())?;
/// assert_eq!(report.summary.rejected, 1);
/// assert_eq!(report.findings[0].rule.name, "mmsi-foreign-mid");
/// # Ok::<(), listv::Error>(())
/// ```
pub fn check(input: Input, settings: &Settings) -> Result<CheckReport> {
    let mut checker = Checker::new(settings);
    checker.check(input)?;
    Ok(checker.finish())
}

/// Checks several inputs into one report, or large ones without keeping every finding.
///
/// ```
/// use listv::{Checker, Input, Settings};
///
/// let (settings, mut lines) = (Settings::default(), Vec::new());
/// let mut checker = Checker::new(&settings).on_finding(|finding| Ok(lines.push(finding.line)));
/// checker.check(Input::new("a.txt", &b"A;TERN\nA;SKUA\n"[..]))?;
/// assert_eq!(checker.finish().summary.errors, 2);
/// assert_eq!(lines, [Some(1), Some(2)]);
/// # Ok::<(), listv::Error>(())
/// ```
pub struct Checker<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) receipt: Option<Receipt>,
    /// An input without records is then only a warning.
    pub(crate) expects_quiet_months: bool,
    /// For rejected records, which keep the cells that are no fields.
    pub(crate) keeps_other_cells: bool,
    pub(crate) treatment: Treatment,
    /// What that has repaired so far.
    pub(crate) repairs: Vec<Repaired>,
    /// Sees every finding down to the level, whichever are kept or handed on. Those are then worded for a sender.
    pub(crate) witness: Option<Witness<'a>>,
    report: CheckReport,
    tally: Tally,
    kept_per_rule: u64,
    keeps_rows: bool,
    listener: Option<Listener<'a>>,
    ledger: Ledger,
    records_before_input: u64,
}

type Witness<'a> = Box<dyn FnMut(&Finding) + 'a>;

/// What is done to a submission's lines before they are judged.
#[derive(Debug, Clone, Default)]
pub(crate) struct Treatment {
    pub repairs: bool,
    /// The others are passed over.
    pub only_lines: Option<hashbrown::HashSet<u32>>,
}

type Listener<'a> = Box<dyn FnMut(&Finding) -> Result<()> + 'a>;

/// Sees each line after the rules, in file order, and may add to its faults or soften them.
pub(crate) type Review<'r> =
    &'r mut dyn FnMut(Line, &Origin, Option<&Record>, &mut Faults) -> Result<()>;

impl<'a> Checker<'a> {
    /// A checker that keeps every finding.
    pub fn new(settings: &'a Settings) -> Self {
        Self {
            settings,
            receipt: None,
            expects_quiet_months: false,
            keeps_other_cells: false,
            treatment: Treatment::default(),
            repairs: Vec::new(),
            witness: None,
            report: CheckReport::new(settings),
            tally: Tally::default(),
            kept_per_rule: u64::MAX,
            keeps_rows: false,
            listener: None,
            ledger: Ledger::default(),
            records_before_input: 0,
        }
    }

    /// Keeps only the first findings of each rule. All are counted.
    #[must_use]
    pub fn keep_per_rule(self, count: u64) -> Self {
        Self {
            kept_per_rule: count,
            ..self
        }
    }

    /// Keeps every record too, which the report needs to be written as a workbook.
    #[must_use]
    pub fn keep_rows(self) -> Self {
        Self {
            keeps_rows: true,
            ..self
        }
    }

    /// Hands each finding to `listener`, in line order, instead of keeping it.
    #[must_use]
    pub fn on_finding(self, listener: impl FnMut(&Finding) -> Result<()> + 'a) -> Self {
        Self {
            listener: Some(Box::new(listener)),
            kept_per_rule: 0,
            ..self
        }
    }

    /// Adds an input to the report. Its records are compared with each other, not with earlier inputs.
    pub fn check(&mut self, input: Input) -> Result<()> {
        self.check_with(input, None)
    }

    /// The report on every input so far.
    pub fn finish(mut self) -> CheckReport {
        self.tally.finish(&mut self.report, self.settings);
        CheckReport {
            receipt: self.receipt,
            lists_accepted: self.kept_per_rule == u64::MAX,
            ..self.report
        }
    }

    pub(crate) fn sources(&self) -> &[crate::Source] {
        &self.report.sources
    }

    pub(crate) fn summary(&self) -> &Summary {
        &self.report.summary
    }

    pub(crate) fn check_with(&mut self, input: Input, mut review: Option<Review>) -> Result<()> {
        let settings = self.settings;
        let is_worded = self.words_everything();
        let name = input.name.clone();
        let mut size = input.size;
        let is_treated = settings.source_layout.is_some()
            || self.treatment.repairs
            || self.treatment.only_lines.is_some();
        let source = input.process(
            Context {
                keeps_other_cells: self.keeps_rows || self.keeps_other_cells,
                ..settings.reading_source()
            },
            |block| {
                (!is_treated)
                    .then(|| Examined::new(block.lines(), &block.origin, settings, is_worded))
            },
            |block, examined| {
                self.make_room(&block, size.take());
                self.start_of(&block)?;
                let Some(examined) = examined else {
                    return self.merge_treated(in_own_layout(block, settings), &mut review);
                };
                self.merge(
                    |index| block.line_number(index),
                    |index| block.line(index),
                    &block.origin,
                    examined,
                    &mut review,
                )
            },
        )?;
        self.end_of(name, source)
    }

    /// For an input of `size` bytes that starts with this block.
    pub(crate) fn make_room(&mut self, block: &Block, size: Option<u64>) {
        if let Some(size) = size {
            self.ledger = Ledger::with_capacity(block.estimate_lines(size));
        }
    }

    /// A line that no repair can split is judged as it came, beside the other lines of its file.
    fn merge_treated(&mut self, block: Block, review: &mut Option<Review>) -> Result<()> {
        let settings = self.settings;
        let only = self.treatment.only_lines.as_ref();
        let is_wanted =
            |&index: &usize| only.is_none_or(|lines| lines.contains(&block.line_number(index)));
        let wanted: Vec<usize> = (0..block.lines().len()).filter(is_wanted).collect();
        let repaired = self
            .treatment
            .repairs
            .then(|| RepairedBlock::new(&block, settings, Repair::Safe));
        let changes = repaired
            .iter()
            .flat_map(|repaired| &repaired.changes)
            .filter(|(index, _)| is_wanted(index));
        let before = block.origin.parts.last().map_or(0, |part| part.before);
        self.repairs.extend(changes.map(|(index, change)| Repaired {
            line: Some(block.line_number(*index) - before),
            ..change.clone()
        }));
        let repaired_at =
            |index: usize| repaired.as_ref().filter(|repaired| repaired.lines[index].1);
        for run in
            wanted.chunk_by(|&one, &next| repaired_at(one).is_some() == repaired_at(next).is_some())
        {
            let repaired = repaired_at(run[0]);
            let origin = repaired.map_or(&*block.origin, |repaired| &repaired.origin);
            let line_at = |index: usize| {
                repaired.map_or_else(
                    || block.line(run[index]),
                    |repaired| repaired.line(&block, run[index]),
                )
            };
            let examined = Examined::new((0..run.len()).map(line_at), origin, settings, true);
            self.merge(
                |index| block.line_number(run[index]),
                line_at,
                origin,
                examined,
                review,
            )?;
        }
        Ok(())
    }

    /// Whether workers should word every fault. Otherwise the few that are shown are judged again.
    pub(crate) fn words_everything(&self) -> bool {
        self.listener.is_some() || self.witness.is_some() || self.kept_per_rule == u64::MAX
    }

    fn start_of(&mut self, block: &Block) -> Result<()> {
        let mut faults = Faults::new(self.settings, true);
        if self.treatment.repairs {
            self.repairs.extend(repairs_of_start(block, self.settings));
        } else if block.is_first() {
            file::check_start(&block.origin, &mut faults);
        }
        file::check_width(&block.origin, &mut faults);
        self.report_faults(&mut faults, &Place::file(&block.origin))
    }

    pub(crate) fn end_of(
        &mut self,
        file: std::sync::Arc<str>,
        source: crate::Source,
    ) -> Result<()> {
        let mut faults = Faults::new(self.settings, true);
        if self.report.summary.records == self.records_before_input {
            file::no_records(&mut faults);
            for fault in faults.list.iter_mut().filter(|_| self.expects_quiet_months) {
                fault.severity = fault.severity.min(self.settings.lenient_severity());
            }
        }
        reading::check_source(&source, &mut faults);
        self.records_before_input = self.report.summary.records;
        self.ledger = Ledger::default();
        self.report.sources.push(source);
        self.report_faults(
            &mut faults,
            &Place::file(&Origin {
                file,
                ..Origin::default()
            }),
        )
    }

    /// The part that must run in file order: the ledger, the review, the counts and the findings.
    pub(crate) fn merge<'l>(
        &mut self,
        number_at: impl Fn(usize) -> u32,
        line_at: impl Fn(usize) -> Line<'l>,
        origin: &Origin,
        examined: Examined,
        review: &mut Option<Review>,
    ) -> Result<()> {
        self.tally.add_filled(&examined.filled);

        let mut found = examined.faults.into_iter();
        let mut faults = Faults::new(self.settings, false);
        let sees_every_line = review.is_some() || self.keeps_rows;
        for (index, row) in examined.rows.iter().enumerate() {
            if index % BATCH == 0 {
                self.ledger.prefetch(
                    examined.rows[index..]
                        .iter()
                        .take(BATCH)
                        .map(|row| &row.entry),
                );
            }
            let clashes = self.ledger.enter(row.entry, number_at(index));
            if row.fault_count == 0 && matches!(clashes, [None, None]) && !sees_every_line {
                self.tally
                    .add_record(&mut self.report.summary, row.administration, false);
                continue;
            }
            let line = line_at(index);
            faults
                .list
                .extend(found.by_ref().take(row.fault_count as usize));
            faults.broken = row.broken;
            faults.is_worded = review.is_some()
                || faults
                    .list
                    .iter()
                    .any(|fault| self.is_shown(fault.rule, fault.severity))
                || clashes
                    .iter()
                    .flatten()
                    .any(|clash| self.is_shown(clash.rule, Severity::Error));
            if faults.is_worded && !examined.is_worded && row.fault_count > 0 {
                faults.clear();
                examine::examine(line, origin, &mut { Judged::UNREAD }, &mut faults);
            }
            clashes
                .into_iter()
                .flatten()
                .for_each(|clash| clash.report(line, origin, &mut faults));
            let record = (row.is_split && (faults.is_worded || sees_every_line))
                .then(|| examine::in_file_order(line, origin, &faults))
                .flatten();
            if let Some(review) = review {
                review(line, origin, record.as_ref(), &mut faults)?;
            }
            self.tally.add_record(
                &mut self.report.summary,
                row.administration,
                faults.has_errors(),
            );
            let first_finding = self.report.findings.len();
            self.report_line(line, origin, record.as_ref(), &mut faults)?;
            if self.keeps_rows {
                let text = if row.is_split {
                    Ok(line.text.into())
                } else {
                    let text = line.as_it_came();
                    Err(if self.settings.shows_restricted {
                        text.into()
                    } else {
                        withheld_tail(text, origin).into()
                    })
                };
                self.report.rows.push(KeptRow {
                    text,
                    input: self.report.sources.len(),
                    line: line.number,
                    observations: line.observations.into(),
                    findings: first_finding..self.report.findings.len(),
                });
            }
        }
        Ok(())
    }

    /// Turns the faults of one line into findings.
    pub(crate) fn report_line(
        &mut self,
        line: Line,
        origin: &Origin,
        record: Option<&Record>,
        faults: &mut Faults,
    ) -> Result<()> {
        let row = line.number - origin.parts.last().map_or(0, |part| part.before);
        self.report_faults(
            faults,
            &Place {
                origin,
                line: Some(line),
                row,
                record,
            },
        )
    }

    /// Turns faults of the last input as a whole into findings.
    pub(crate) fn report_file(&mut self, faults: &mut Faults) -> Result<()> {
        let file = self
            .report
            .sources
            .last()
            .map_or("", |source| &source.file)
            .into();
        self.report_faults(
            faults,
            &Place::file(&Origin {
                file,
                ..Origin::default()
            }),
        )
    }

    /// For a caller that judges the lines itself.
    pub(crate) fn count_record(&mut self, administration: Option<SymbolId>, is_rejected: bool) {
        self.tally
            .add_record(&mut self.report.summary, administration, is_rejected);
    }

    pub(crate) fn finding_count(&self) -> usize {
        self.report.findings.len()
    }

    fn is_shown(&self, rule: &'static crate::Rule, severity: Severity) -> bool {
        severity >= self.settings.level
            && (self.listener.is_some() || self.tally.listed(rule) < self.kept_per_rule)
    }

    fn report_faults(&mut self, faults: &mut Faults, place: &Place) -> Result<()> {
        faults.list.sort_by_key(|fault| fault.field);
        for fault in faults.list.drain(..) {
            let is_shown = self.is_shown(fault.rule, fault.severity);
            self.tally.add_fault(
                &mut self.report.summary,
                &fault,
                fault.severity >= self.settings.level,
            );
            let witness = self
                .witness
                .as_mut()
                .filter(|_| fault.severity >= self.settings.level);
            let finding = match witness {
                Some(witness) => {
                    let finding = Voice::current()
                        .for_others()
                        .speak(|| Finding::new(fault, place, true, self.settings));
                    witness(&finding);
                    finding
                }
                None if is_shown => {
                    Finding::new(fault, place, self.listener.is_none(), self.settings)
                }
                None => continue,
            };
            if !is_shown {
                continue;
            }
            match &mut self.listener {
                Some(listener) => listener(&finding)?,
                None => self.report.findings.push(finding),
            }
            self.settings
                .quota
                .allow_remarks(self.report.findings.len())?;
        }
        Ok(())
    }
}
