//! Runs every rule that needs only one record.

use super::faults::Faults;
use super::judge::Judge;
use super::{
    administration, call_sign, codes, epirb, inmarsat, mmsi, name, numbers, telephone, value,
};
use crate::record::parse::Spelling;
use crate::record::{FieldSet, Record, occurrences};
use crate::tables::SymbolId;

/// Returns the record's administration, if field 7 names one.
pub(crate) fn judge_record(
    record: &Record,
    spelling: Spelling,
    faults: &mut Faults,
) -> Option<SymbolId> {
    judge_fields(record, record.filled(), spelling, faults)
}

/// [`judge_record`] as if only the set of fields `filled` were.
pub(super) fn judge_fields(
    record: &Record,
    filled: FieldSet,
    spelling: Spelling,
    faults: &mut Faults,
) -> Option<SymbolId> {
    let tables = &faults.settings.tables;
    let mut judge = Judge {
        record,
        tables,
        layout: &faults.settings.layout,
        faults,
        filled,
        may_have_outer_spaces: spelling.hints.outer_spaces,
        administration: None,
        mmsi: None,
        call_sign: None,
    };
    value::check(&mut judge, spelling);
    if !judge.layout.widened().is_empty() {
        return check_each_occurrence(judge);
    }
    check_meanings(&mut judge);
    judge.administration
}

#[inline(always)]
fn check_meanings(judge: &mut Judge) {
    administration::check(judge);
    call_sign::check(judge);
    mmsi::check(judge);
    name::check(judge);
    inmarsat::check(judge);
    codes::check(judge);
    epirb::check(judge);
    numbers::check(judge);
    telephone::check(judge);
    value::check_placeholders(judge);
}

/// Where a layout gives a field more occurrences than CM/10 does, its rules see them one at a time.
#[cold]
fn check_each_occurrence(judge: Judge) -> Option<SymbolId> {
    let widened = judge.layout.widened() & judge.filled;
    let most = (widened - judge.faults.broken)
        .iter()
        .map(|field| occurrences(judge.record.get(field)).count())
        .max();
    let mut administration = None;
    for index in 0..most.unwrap_or(1) {
        let nth = |field| {
            occurrences(judge.record.get(field))
                .nth(index)
                .unwrap_or_default()
        };
        let record = widened.iter().fold(judge.record.clone(), |record, field| {
            record.with(field, nth(field))
        });
        let mut faults = Faults {
            list: Vec::new(),
            waived: judge.faults.waived.clone(),
            ..*judge.faults
        };
        let mut single = Judge {
            record: &record,
            faults: &mut faults,
            filled: judge.filled & record.filled(),
            call_sign: None,
            ..judge
        };
        check_meanings(&mut single);
        administration = single.administration;
        judge.faults.broken |= faults.broken;
        for mut fault in faults.list {
            let is_known = judge
                .faults
                .list
                .iter()
                .any(|known| known.rule == fault.rule && known.field == fault.field);
            if let Some(wording) = fault.wording.as_mut().filter(|_| index > 0) {
                wording.span = None;
            }
            if index == 0 || (!is_known && fault.field.is_some_and(|field| widened.contains(field)))
            {
                judge.faults.list.push(fault);
            }
        }
    }
    administration
}
