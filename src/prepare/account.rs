//! The last step: says what became of every row.

use std::borrow::Cow;
use std::ops::Range;

use rayon::prelude::*;

use super::decision::HeldCause;
use super::export::Export;
use super::fleet::Fleet;
use super::held_back::{content, needs_word};
use super::judging::judge_anew;
use super::pairing::Paired;
use super::result::{
    HeldRow, Lookalike, Loss, Omission, Prepared, PreparedRow, RowOutcome, Suppression, Unsent,
};
use super::row::{Hold, Row, Status};
use super::suppression::Stay;
use super::suspect_files::doubts_of_files;
use super::trial::Settled;
use super::usable::unusable_telephones;
use super::verdict::judge_hold;
use crate::check::{Checker, Finding};
use crate::diff::changed_fields;
use crate::edition::ShipLabel;
use crate::identity::imo;
use crate::input::Line;
use crate::input::observation::DoubtKind;
use crate::message::Remedy;
use crate::record::{Field, FieldSet, Record, occurrences};
use crate::rules::line::{insist_on_shape, judge_line};
use crate::rules::prepare::HELD_BY_SENDER;
use crate::rules::reading::{ROWS_HIDDEN, ROWS_PASSED_OVER};
use crate::rules::submission::{IDENTITY_IN_USE, NOT_ELIGIBLE, OTHER_SHIP, PASSED_ON};
use crate::rules::{Fault, Faults, Settings, Severity, found};
use crate::sameness::Sameness;
use crate::text::quoted;
use crate::{Result, say};

struct Account<'a> {
    export: &'a Export,
    fleet: &'a Fleet<'a>,
    settings: &'a Settings,
    checker: Checker<'a>,
    /// Each row's findings, and the fields whose values they must not show.
    withheld: Vec<(Range<usize>, FieldSet)>,
    prepared: Prepared,
}

/// Fills in `prepared`.
pub(super) fn account(settled: Settled, mut prepared: Prepared) -> Result<Prepared> {
    let Settled {
        paired,
        suppressions,
        submission,
        ..
    } = settled;
    let Paired {
        mut export,
        fleet,
        rowless,
        mut warnings,
        ..
    } = paired;
    let list = fleet.list;
    prepared
        .file_doubts
        .extend(doubts_of_files(&export, &fleet));
    warnings.extend_from_slice(&prepared.file_doubts);
    warnings.extend(suppressions.warnings(
        &export,
        &fleet,
        &rowless,
        prepared.preparation.is_whole_fleet,
    ));
    warnings.extend(list.unreadable.first().map(|first| {
        say!(
            list_has_unreadable,
            file = list.source.file,
            count = list.unreadable.len(),
            line = first.line
        )
    }));
    prepared.warnings = warnings.into_iter().map(String::from).collect();
    prepared.suppressed = suppressions
        .leaving()
        .map(|leaver| Suppression {
            ship: fleet.label(leaver.station),
            line: leaver.withdrawn,
        })
        .collect();
    prepared.submission = submission;
    prepared.wrong_answers = std::mem::take(&mut export.wrong_answers);
    prepared.repairs = std::mem::take(&mut export.repairs);
    prepared.repairs.retain(|repair| {
        repair
            .line
            .is_some_and(|line| export.rows[export.row_at(line)].is_current())
    });
    let take = |row: &mut Row| {
        (!row.notes().faults.is_empty())
            .then(|| (row.line, std::mem::take(&mut row.notes_mut().faults)))
    };
    let mut found = export
        .rows
        .iter_mut()
        .filter_map(take)
        .collect::<Vec<_>>()
        .into_iter()
        .peekable();
    let settings = &prepared.settings.clone();
    let mut account = Account {
        export: &export,
        fleet: &fleet,
        settings,
        checker: Checker::new(settings),
        withheld: Vec::new(),
        prepared,
    };
    for row in &export.rows {
        account.add(
            row,
            found
                .next_if(|(line, _)| *line == row.line)
                .map(|(_, faults)| faults),
        )?;
    }
    account.add_remains();
    let mut faults = Faults::new(settings, true);
    for leaver in &suppressions.leavers {
        if let Some(Stay::PassedOver(line)) = leaver.stays {
            faults.insist(&ROWS_PASSED_OVER, None, || {
                found!(
                    passed_over_row_is_listed,
                    place = export.source.place(line),
                    ship = fleet.label(leaver.station)
                )
            });
        }
    }
    let prepared = account.finish(faults);
    export.rows.into_par_iter().for_each(drop);
    prepared
}

impl Account<'_> {
    /// `found` are the faults that the list has found in it.
    fn add(&mut self, row: &Row, found: Option<Vec<Fault>>) -> Result<()> {
        let outcome = row.outcome.unwrap_or(RowOutcome::HeldBack);
        self.prepared
            .rows
            .entry(outcome)
            .or_default()
            .push(row.line);
        self.checker.count_record(None, row.is_held_back());
        if !row.is_current() {
            return Ok(());
        }
        let first = self.checker.finding_count();
        if found.is_some() || row.is_held_back() || (row.has_faults && !row.is_notified()) {
            self.report_faults(row, found)?;
            self.withheld.push((
                first..self.checker.finding_count(),
                self.settings.withheld(&row.wanted()),
            ));
        }
        if !row.is_held_back() {
            self.note_lookalikes(row, Sameness::Namesake);
            self.note_change(row);
            return Ok(());
        }
        self.prepared.held_back.push(HeldRow {
            line: row.line,
            ship: ShipLabel::of(&row.record()),
            key: row.key.clone(),
            reasons: Vec::new(),
            causes: Vec::new(),
            repeats: row.notes().repeats.clone(),
            needs_word: needs_word(row),
            listed: self.sound_listed(row),
            findings: first..self.checker.finding_count(),
            content: content(row, &self.export.source, self.fleet.list),
        });
        Ok(())
    }

    /// The listed values that a page can offer in place of a row's faulty ones.
    fn sound_listed(&self, row: &Row) -> Option<Box<Record<'static>>> {
        let station = row
            .station
            .filter(|_| self.prepared.preparation.is_for_page)?;
        let listed = self.fleet.list.record(station);
        let mut faults = Faults::new(self.settings, false);
        judge_anew(
            &listed,
            &[],
            self.export.origins.rewritten(row.line),
            &mut faults,
        );
        Some(Box::new(listed.without(
            faults.error_fields() | unusable_telephones(&listed, &faults),
        )))
    }

    fn report_faults(&mut self, row: &Row, found: Option<Vec<Fault>>) -> Result<()> {
        let notes = row.notes();
        let origin = self.export.origins.of(row);
        let record = &row.wanted();
        let text = &notes
            .unsplit
            .as_deref()
            .map_or_else(|| self.settings.layout.line(record), Cow::from);
        let line = Line {
            number: row.line,
            text,
            start: 0,
            observations: &notes.observations,
        };
        let mut faults = row.faults(self.settings, true);
        if let Some(found) = found {
            faults.list = found;
            // The row's own warning of an unconfirmed pair says more than the list's.
            let mut count = 0;
            faults.list.retain(|fault| {
                count += usize::from(fault.rule == &OTHER_SHIP);
                fault.rule != &OTHER_SHIP || count == 1
            });
        } else if notes.unsplit.is_some() {
            judge_line(line, origin, &mut faults);
            insist_on_shape(line, origin, &mut faults);
        } else {
            // What stands for no ship lacks a name too, and that is no news.
            if !matches!(
                notes.hold,
                Some(Hold::NoShip | Hold::NoKey | Hold::UnreadableRow(_))
            ) || !row.record().get(Field::NAME).is_empty()
            {
                judge_anew(&row.record(), line.observations, origin, &mut faults);
            }
            if row.status == Status::Hidden {
                faults.insist(&ROWS_HIDDEN, None, || {
                    found!(row_is_hidden)
                        .help(say!(show_or_delete_row).with_remedy(Remedy::ChooseRows))
                });
            }
            judge_hold(row, self.export, self.fleet, &mut faults);
        }
        if notes.is_held_by_person {
            faults.insist(&HELD_BY_SENDER, None, || found!(held_back_by_sender));
        }
        let kept = (row.silent - row.record().filled()) & record.filled();
        let mut may_be_listed = matches!(notes.hold, Some(Hold::Contested { .. }));
        for fault in faults
            .list
            .iter_mut()
            .filter(|fault| fault.severity == Severity::Error)
        {
            let Some(wording) = &mut fault.wording else {
                continue;
            };
            if fault.field.is_some_and(|field| kept.contains(field)) {
                wording.help = Some(say!(value_is_the_lists));
            } else if [&IDENTITY_IN_USE, &PASSED_ON, &NOT_ELIGIBLE].contains(&fault.rule)
                && !notes.lookalikes.is_empty()
            {
                may_be_listed = true;
                wording.help =
                    Some(say!(say_same_ship_or_change_identity).with_remedy(Remedy::ChooseShip));
            } else if fault.rule == &IDENTITY_IN_USE && notes.hold.is_none() {
                wording.help = Some(say!(free_identity_first));
            }
        }
        if may_be_listed {
            self.note_lookalikes(row, Sameness::Another);
        }
        self.checker.report_line(
            line,
            origin,
            notes.unsplit.is_none().then_some(record),
            &mut faults,
        )
    }

    fn note_lookalikes(&mut self, row: &Row, least: Sameness) {
        let identity = |ship: &ShipLabel| {
            ship.mmsi
                .as_deref()
                .or(ship.call_sign.as_deref())
                .unwrap_or(&ship.name)
                .to_owned()
        };
        for &station in &row.notes().lookalikes {
            let evidence = self.fleet.evidence(station, row);
            if evidence.grade >= least {
                let ship = ShipLabel::of(&row.record());
                let listed = self.fleet.label(station);
                let mut fields = changed_fields(
                    &self.fleet.list.record(station),
                    &row.record(),
                    self.settings,
                );
                fields.retain(|change| {
                    (row.record().filled() - evidence.differs).contains(change.field)
                });
                self.prepared.lookalikes.push(Lookalike {
                    fields,
                    line: row.line,
                    is_held_back: row.is_held_back(),
                    identity: identity(&ship),
                    listed_identity: identity(&listed),
                    ship,
                    listed,
                    evidence,
                });
            }
        }
    }

    fn note_change(&mut self, row: &Row) {
        let Self {
            settings, prepared, ..
        } = self;
        let notes = row.notes();
        if !row.is_notified() && notes.omitted.is_empty() {
            return;
        }
        let line = row.line;
        let record = &row.wanted();
        let ship = ShipLabel::of(record);
        let listed = row.station.map(|station| self.fleet.list.record(station));
        let shown = |record: &Record, field| {
            (!settings.withheld(record).contains(field)).then(|| record.get(field).into())
        };
        for (field, value) in &notes.omitted {
            let has_listed = listed
                .as_ref()
                .is_some_and(|listed| listed.filled().contains(*field));
            prepared.omitted.push(Omission {
                line,
                ship: ship.clone(),
                field: *field,
                value: shown(&record.with(*field, value), *field),
                keeps_listed: has_listed && !notes.dropped.contains(*field),
            });
        }
        let Some(outcome) = row.outcome.filter(|_| row.is_notified()) else {
            return;
        };
        let mut fields = Vec::new();
        if let Some(listed) = &listed {
            fields = changed_fields(listed, record, settings);
            for field in fields.iter().map(|change| change.field) {
                if (notes.dropped - row.omitted_fields()).contains(field) {
                    prepared.omitted.push(Omission {
                        line,
                        ship: ship.clone(),
                        field,
                        value: shown(listed, field),
                        keeps_listed: false,
                    });
                }
                if field.is_rescue_data()
                    && is_lost(field, listed.trimmed(field), record.trimmed(field))
                {
                    prepared.losses.push(Loss {
                        line,
                        ship: ship.clone(),
                        field,
                        value: shown(listed, field),
                    });
                }
            }
        }
        prepared.changes.push(PreparedRow {
            line,
            outcome,
            ship,
            fields,
        });
    }

    /// The rows of keyed tables that stand for no ship by themselves.
    fn add_remains(&mut self) {
        let Self {
            export,
            settings,
            prepared,
            ..
        } = self;
        for (outcome, lines) in [
            (RowOutcome::Merged, &export.remains.merged),
            (RowOutcome::Withdrawn, &export.remains.withdrawn),
        ] {
            if !lines.is_empty() {
                let all = prepared.rows.entry(outcome).or_default();
                all.extend_from_slice(lines);
                all.par_sort_unstable();
            }
        }
        let mut rows = export.rows.iter().peekable();
        for surplus in &export.remains.surplus {
            while rows.next_if(|row| row.line < surplus.ship_line).is_some() {}
            if let Some(row) = rows.peek().filter(|row| row.is_notified())
                && let Some((field, value)) = surplus.values().find(|(_, value)| !value.is_empty())
            {
                let value =
                    (!settings.withheld(&row.record()).contains(field)).then(|| value.into());
                prepared.unsent.push(Unsent {
                    line: surplus.line,
                    ship: ShipLabel::of(&row.wanted()),
                    field,
                    value,
                });
            }
        }
        let mut ships: Vec<u32> = export
            .remains
            .surplus
            .iter()
            .map(|surplus| surplus.ship_line)
            .collect();
        ships.dedup();
        if !ships.is_empty() {
            prepared
                .source
                .notice(say!(ships_with_surplus, count = ships.len()));
        }
        let tables = export.source.tables.iter().enumerate();
        for (_, table) in tables
            .filter(|(index, table)| table.table.is_keyed && !export.source.chooses_ships(*index))
        {
            let fields = table.ever_covered() - Field::ACTION;
            let count = export
                .rows
                .iter()
                .filter(|row| {
                    row.key.is_some()
                        && row.is_current()
                        && !((row.silent - row.omitted_fields()) & fields).is_empty()
                })
                .count();
            if count > 0 {
                prepared.source.notice(say!(
                    ships_without_row_in_table,
                    count,
                    name = quoted(&table.table.name)
                ));
            }
        }
    }

    /// `faults` are those of the export as a whole.
    fn finish(mut self, mut faults: Faults) -> Result<Prepared> {
        let mut source = self.export.source.clone();
        // Each hidden row has its own finding.
        source
            .doubts
            .retain(|doubt| doubt.kind != DoubtKind::Hidden);
        self.checker.end_of(source.file.as_str().into(), source)?;
        self.checker.report_file(&mut faults)?;
        let mut report = self.checker.finish();
        for (findings, fields) in self.withheld {
            report.findings[findings]
                .iter_mut()
                .filter(|finding| finding.field.is_some_and(|field| fields.contains(field)))
                .for_each(Finding::withhold);
        }
        let reason = |finding: &Finding| match finding.field {
            Some(field) => say!(
                about,
                name = self.settings.layout.label(field),
                cause = finding.to_message()
            )
            .to_string(),
            None => finding.message.clone(),
        };
        let mut prepared = self.prepared;
        for row in &mut prepared.held_back {
            for finding in report.findings[row.findings.clone()]
                .iter()
                .filter(|finding| finding.severity == Severity::Error)
            {
                row.reasons.push(reason(finding));
                row.causes.push(HeldCause {
                    rule: finding.rule,
                    field: finding.field,
                });
            }
        }
        prepared.findings = report.findings;
        let count = prepared
            .findings
            .iter()
            .filter(|finding| finding.remedy() == Some(Remedy::ChooseCountryCode))
            .count();
        prepared
            .warnings
            .extend((count > 0).then(|| say!(numbers_lack_country_code, count).into()));
        if let Some(note) = prepared.note_on_pairs() {
            prepared.source.notice(note);
        }
        prepared.by_rule = report.by_rule;
        prepared.count_rows();
        Ok(prepared)
    }
}

/// Whether a listed value is emptied, or gives way to one that says less.
fn is_lost(field: Field, listed: &str, notified: &str) -> bool {
    match field {
        _ if listed == notified || listed.is_empty() => false,
        _ if notified.is_empty()
            || (field != Field::NAME && Field::FORMER_NAME.is_placeholder(notified)) =>
        {
            true
        }
        Field::SHIP_NUMBER => imo::parse(listed).is_some() && imo::parse(notified).is_none(),
        Field::INMARSAT => {
            occurrences(listed).any(|number| occurrences(notified).all(|other| other != number))
        }
        _ => false,
    }
}
