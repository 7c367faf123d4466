//! Repairs a record step by step, and judges each step.

use super::context;
use crate::input::{Flaw, Line, Origin};
use crate::record::parse::{self, Spelling};
use crate::record::{FIELD_COUNT, Field, FieldSet, Record};
use crate::rules::shift::{self, Shift};
use crate::rules::value::QUOTED_FIELD;
use crate::rules::{Fault, Faults, Repair, Settings, Severity, judge_record};

/// One repair can uncover another, as capitals do the call sign in a name. No chain is longer than this.
const ROUNDS: usize = 8;

/// A record after its repairs, with the faults that remain.
pub(crate) struct Mended<'s> {
    pub record: Record<'static>,
    pub faults: Faults<'s>,
}

fn judged<'s>(record: Record<'static>, settings: &'s Settings) -> Mended<'s> {
    let mut faults = Faults::new(settings, false);
    let hints = parse::line(&settings.layout.line(&record), &settings.layout)
        .map_or(Spelling::UNKNOWN.hints, |(_, spelling)| spelling.hints);
    let spelling = Spelling {
        hints,
        ..Spelling::UNKNOWN
    };
    judge_record(&record, spelling, &mut faults);
    Mended { record, faults }
}

fn fields_of<'a>(faults: impl Iterator<Item = &'a Fault>) -> FieldSet {
    faults.filter_map(|fault| fault.field).collect()
}

/// The first repair that changes something and adds no error.
fn step<'s>(record: &Record, faults: &Faults<'s>, level: Repair) -> Option<Mended<'s>> {
    let error_fields = fields_of(faults.errors());
    let repairable = faults
        .list
        .iter()
        .filter(|fault| fault.rule.repair.is_some() || fault.severity == Severity::Error);
    let barred = faults.unknowable
        | if level == Repair::Safe {
            faults.doubted
        } else {
            FieldSet::EMPTY
        };
    // Only the first judgement knows what the reader has noticed.
    let repairable = (fields_of(repairable.filter(|fault| fault.severity > Severity::Note))
        | faults.null
        | faults.escaped)
        - barred;
    let layout = &faults.settings.layout;
    repairable.iter().find_map(|field| {
        let mut mended = judged(
            context::propose(record, field, faults, level)?,
            faults.settings,
        );
        mended.faults.unknowable = faults.unknowable;
        mended.faults.doubted = faults.doubted;
        mended.faults.null = faults.null - field;
        mended.faults.escaped = faults.escaped - field;
        let adds_error = !(fields_of(mended.faults.errors()) - error_fields).is_empty();
        let fits_layout = (mended.record.filled() - layout.present()).is_empty();
        // Emptied of values, the last six fields could come to look misordered.
        (!adds_error
            && fits_layout
            && (!layout.is_misordered(&mended.record) || layout.is_misordered(record)))
        .then_some(mended)
    })
}

/// None if no value changes.
pub(crate) fn mend<'s>(record: &Record, faults: &Faults<'s>, level: Repair) -> Option<Mended<'s>> {
    let mut mended = step(record, faults, level)?;
    for _ in 0..ROUNDS * FIELD_COUNT {
        let Some(next) = step(&mended.record, &mended.faults, level) else {
            break;
        };
        mended = next;
    }
    Some(mended)
}

/// Marks the faults that the safe repairs would mend, and words the repaired values.
pub(crate) fn mark_fixable(record: &Record, faults: &mut Faults) {
    let mended = mend(record, faults, Repair::Safe);
    for fault in &mut faults.list {
        let Some(field) = fault.field else {
            fault.is_fixable = fault.rule.repair == Some(Repair::Safe);
            continue;
        };
        let is_only_spelling =
            fault.rule == &QUOTED_FIELD && !parse::is_wrapped(record.trimmed(field).as_bytes());
        let changed = mended
            .as_ref()
            .filter(|mended| mended.record.get(field) != record.get(field));
        let is_gone = |left: &Fault| {
            left.field != fault.field
                || (left.rule != fault.rule && left.severity < Severity::Error)
        };
        fault.is_fixable = is_only_spelling
            || changed.is_some_and(|mended| mended.faults.list.iter().all(is_gone));
        if let (true, Some(wording), Some(mended)) = (fault.is_fixable, &mut fault.wording, changed)
        {
            wording.repaired = Some(mended.record.get(field).into());
        }
    }
}

/// The unsafe repair of a line that cannot be split: pad it, or add or remove a `;`.
pub(crate) fn reshape(line: Line, origin: &Origin, settings: &Settings) -> Option<Record<'static>> {
    let layout = &origin.layout;
    match line.flaw() {
        Some(Flaw::CutShort { padded }) => return layout.parse(padded).map(Record::into_owned),
        Some(_) => return None,
        None if line.suspected_flaw() == Some(Flaw::SurplusCells) => return None,
        None => {}
    }
    let values = parse::values(line.text);
    // Where the whole file has this count, its layout is another, and no guess would be right.
    if origin
        .other_width
        .is_some_and(|width| width == values.len() && width > layout.width())
    {
        return None;
    }
    let shift = match layout.parse(line.text) {
        Some(record) if values.len() == layout.width() && layout.seems_one_field_short(&record) => {
            shift::one_short(&values, settings)
        }
        Some(record) => {
            let usual_count = layout.width() + usize::from(values.len() == layout.width());
            shift::hidden(
                &values,
                usual_count,
                &judged(record.into_owned(), settings).faults,
            )?
        }
        None => shift::likeliest(&values, settings),
    };
    let guess = judged(shift.undone(&values, layout)?, settings);
    let is_sound = match mend(&guess.record, &guess.faults, Repair::Unsafe) {
        Some(mended) => !mended.faults.has_errors(),
        None => !guess.faults.has_errors(),
    };
    // Padding moves no value, so errors that remain say nothing against it.
    let is_padding = matches!(shift, Shift::CutOff { last } if layout.position(last) >= layout.position(Field::ADMINISTRATION));
    let is_safe_to_show = is_padding || !shift::may_publish(&guess.record, &values, settings);
    ((is_sound || is_padding) && is_safe_to_show).then_some(guess.record)
}
