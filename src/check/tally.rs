//! Counts records and faults as a check goes on.

use super::result::{AdministrationCount, CheckReport, FieldCount, RuleCount, Summary};
use crate::record::FIELD_COUNT;
use crate::rules::{Fault, Rule, Settings, Severity};
use crate::tables::{BySymbol, SymbolId};

#[derive(Default)]
pub(super) struct Tally {
    /// With how many of each are at or above the level. Few rules are broken in one file, so a list is quickest.
    by_rule: Vec<(RuleCount, u64)>,
    /// Records, and rejected ones.
    by_administration: BySymbol<(u64, u64)>,
    filled: [u64; FIELD_COUNT],
}

impl Tally {
    #[inline]
    pub fn add_record(
        &mut self,
        summary: &mut Summary,
        administration: Option<SymbolId>,
        is_rejected: bool,
    ) {
        let counts = self.by_administration.entry(administration);
        *counts = (counts.0 + 1, counts.1 + u64::from(is_rejected));
        summary.records += 1;
        *(if is_rejected {
            &mut summary.rejected
        } else {
            &mut summary.accepted
        }) += 1;
    }

    pub fn add_filled(&mut self, filled: &[u32; FIELD_COUNT]) {
        self.filled
            .iter_mut()
            .zip(filled)
            .for_each(|(total, count)| *total += u64::from(*count));
    }

    pub fn add_fault(&mut self, summary: &mut Summary, fault: &Fault, is_listed: bool) {
        *match fault.severity {
            Severity::Error => &mut summary.errors,
            Severity::Warning => &mut summary.warnings,
            Severity::Note => &mut summary.notes,
        } += 1;
        summary.fixable += u64::from(fault.is_fixable && fault.severity > Severity::Note);
        let known = self
            .by_rule
            .iter_mut()
            .find(|(count, _)| count.rule == fault.rule && count.severity == fault.severity);
        match known {
            Some((count, listed)) => {
                (count.count, *listed) = (count.count + 1, *listed + u64::from(is_listed))
            }
            None => self.by_rule.push((
                RuleCount {
                    rule: fault.rule,
                    severity: fault.severity,
                    count: 1,
                },
                is_listed.into(),
            )),
        }
    }

    pub fn listed(&self, rule: &Rule) -> u64 {
        self.by_rule
            .iter()
            .filter(|(count, _)| count.rule == rule)
            .map(|(_, listed)| listed)
            .sum()
    }

    pub fn finish(self, report: &mut CheckReport, settings: &Settings) {
        let tables = &settings.tables;
        report.by_rule = self.by_rule.into_iter().map(|(count, _)| count).collect();
        report.by_rule.sort_by_key(|count| {
            (
                std::cmp::Reverse((count.severity, count.count)),
                count.rule.name,
            )
        });
        let count = |(id, (records, rejected)): (Option<SymbolId>, _)| AdministrationCount {
            administration: id.map(|id| tables[id].symbol.clone()),
            records,
            rejected,
        };
        report.by_administration = self.by_administration.iter().map(count).collect();
        report
            .by_administration
            .sort_by_key(|count| (count.administration.is_none(), count.administration.clone()));
        let rescue_fields = settings
            .layout
            .in_numeric_order()
            .filter(|field| field.is_rescue_data());
        report.rescue_fields = rescue_fields
            .map(|field| FieldCount {
                field,
                filled: self.filled[field.index()],
            })
            .collect();
    }
}
