//! Whether a line is one record, with its fields in their places.

use hashbrown::HashSet;

use super::faults::{Faults, Wording, found};
use super::reading;
use super::record::judge_fields;
use super::rule::{CIRCULAR, OUR_CHOICE, Rule, Severity, rules};
use super::settings::Settings;
use super::shift::{self, Shift};
use super::value::{LOWER_CASE, NON_ASCII, OUTER_SPACES, PLACEHOLDER, QUOTED_FIELD};
use crate::input::limits::{LINE_BYTES, in_mib};
use crate::input::{Flaw, Line, Origin};
use crate::message::Message;
use crate::record::parse::{self, Spelling};
use crate::record::{Field, FieldSet, Layout, Record};
use crate::say;
use crate::tables::SymbolId;

rules! {
    TOO_FEW_FIELDS "too-few-fields" Error repair Unsafe {
        what: "A line has fewer fields than the layout, which has 32 in CM/10, or a table's row stops short of the others.",
        why: "After a missing `;` every value is read as the wrong field. An M that is cut off would erase the rest of the station's record.",
        wrong: "A;TERN;PD2345;;244101000;;;HOL", right: "A;TERN;PD2345;;244101000;;;HOL;…", source: CIRCULAR,
    }
    TOO_MANY_FIELDS "too-many-fields" Error repair Unsafe {
        what: "A line has more fields than the layout, or a `;` after the last field hides one typed inside a value.",
        why: "After an extra `;` every value is read as the wrong field.",
        wrong: "A;TERN; II;PD2345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;", right: "A;TERN II;PD2345;;;;;HOL;…", source: CIRCULAR,
    }
    WITHOUT_PLACE "field-without-place" Error {
        what: "A record that is read in another layout fills a field that this layout lacks.",
        why: "Its value would be lost.",
        wrong: "with: --from-layout samples/layout.csv\nA;TERN;PD2345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;;;desk@example.org",
        right: "with: --from-layout samples/layout.csv\nA;TERN;PD2345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;;;", source: OUR_CHOICE,
    }
    LINE_TOO_LONG "line-too-long" Error {
        what: "A line is longer than 1 MiB.",
        why: "A full record has under 800 characters, so the line ends are missing or the file holds something else.",
        wrong: "A;<2 MiB>;PD2345;;;;;HOL;…", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
    NUMERIC_ORDER "fields-in-numeric-order" Error repair Safe {
        what: "The last six fields run from 26 to 31, as on the paper form.",
        why: "The file has 29, 30, 31 and then 26, 27, 28. Otherwise contact data lands in public fields, and a rescue centre finds no telephone number.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 29=Duty officer 30=+31105550102",
        right: "A;TERN;PD2345;;;;;HOL;… 26=Duty officer 27=+31105550102", source: CIRCULAR,
    }
    FINAL_DELIMITER "final-delimiter-differs" Warning repair Safe {
        what: "A record has a `;` after its last field and the others have none, or the other way round.",
        why: "That is how a `;` too many or too few inside the record looks.",
        wrong: "A;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD3345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;;",
        right: "A;TERN;PD2345;;;;;HOL;…\nA;SKUA;PD3345;;;;;HOL;…", source: OUR_CHOICE,
    }
    EXTRA_EMPTY_FIELDS "extra-empty-fields" Warning repair Safe {
        what: "Several empty fields follow the last one.",
        why: "A spreadsheet adds them harmlessly, but they can hide a `;` typed inside a value.",
        wrong: "A;TERN;PD2345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;;;;;;", right: "A;TERN;PD2345;;;;;HOL;…", source: OUR_CHOICE,
    }
}

/// A line that could be split.
pub(crate) struct Judged<'a> {
    /// In file order, even if the line was not.
    pub record: Record<'a>,
    pub administration: Option<SymbolId>,
    /// The set of fields that are not empty.
    pub filled: FieldSet,
    /// Spellings of [`CODES`] that have had no fault. None where only one line is judged.
    clean_codes: Option<HashSet<&'a [u8]>>,
}

/// The first and last of the coded fields. No rule holds them against another field, and a fleet has few
/// combinations of them, so each is judged once.
const CODES: [Field; 2] = [Field::LIFEBOATS, Field::INMARSAT_ACCOUNTING_AUTHORITY];
const CODE_SET: FieldSet = FieldSet::run(CODES[0], CODES[1]);

impl<'a> Judged<'a> {
    /// A place for [`Judged::judge`].
    pub const UNREAD: Self = Self {
        record: Record::UNREAD,
        administration: None,
        filled: FieldSet::EMPTY,
        clean_codes: None,
    };

    /// A place to use again and again, with the same settings.
    pub fn for_many() -> Self {
        Self {
            clean_codes: Some(HashSet::new()),
            ..Self::UNREAD
        }
    }

    #[inline(always)]
    fn judge_fields(&mut self, spelling: Spelling, faults: &mut Faults) {
        let may_be_skipped = (faults.settings.layout.mandatory() & CODE_SET).is_empty();
        let codes = self
            .record
            .borrowed_span(CODES[0], CODES[1])
            .filter(|_| may_be_skipped)
            .zip(self.clean_codes.as_mut());
        let is_known = codes
            .as_ref()
            .is_some_and(|(codes, clean)| clean.contains(codes));
        self.filled = self.record.filled();
        let to_judge = if is_known {
            self.filled - CODE_SET
        } else {
            self.filled
        };
        self.administration = judge_fields(&self.record, to_judge, spelling, faults);
        if let Some((codes, clean)) = codes.filter(|_| !is_known)
            && faults
                .list
                .iter()
                .filter_map(|fault| fault.field)
                .all(|field| !CODE_SET.contains(field))
        {
            clean.insert(codes);
        }
    }

    /// `faults` must be empty. None for a line that cannot be split into its fields.
    #[inline(always)]
    pub fn judge(&mut self, line: Line<'a>, origin: &Origin, faults: &mut Faults) -> Option<&Self> {
        let Some(mut spelling) = parse::line_into(line.text, &origin.layout, &mut self.record)
            .filter(|_| !line.is_unsplit())
        else {
            misshapen(line, origin, faults);
            return None;
        };
        if origin.has_our_quotes {
            spelling.quoted = FieldSet::EMPTY;
        }
        if origin.layout.is_misordered(&self.record) {
            faults.add(&NUMERIC_ORDER, None, numeric_order);
            if faults.has_errors() {
                self.record = self.record.reordered();
            }
        }
        if !line.observations.is_empty() {
            reading::check_cells(line, &self.record, faults);
        }
        self.judge_fields(spelling, faults);
        if !line.observations.is_empty() {
            reading::check_row(line, &self.record, faults);
            if is_out_of_place(line, &self.record, spelling, faults) {
                faults.clear();
                misshapen(line, origin, faults);
                return None;
            }
        }
        if !faults.list.is_empty()
            && let Some(code_page) = origin.code_page.get()
        {
            reading::check_code_page(code_page, &self.record, faults);
        }
        ((ends_as_usual(spelling, origin) && spelling.quoted.is_empty())
            || check_spelling(line, spelling, origin, faults))
        .then_some(self)
    }
}

/// Whether the faults of a line bear out the reader's doubt that its values are in their places.
#[cold]
fn is_out_of_place(line: Line, record: &Record, spelling: Spelling, faults: &Faults) -> bool {
    let is_of_spelling =
        |rule: &Rule| [&LOWER_CASE, &OUTER_SPACES, &NON_ASCII, &PLACEHOLDER].contains(&rule);
    match line.suspected_flaw() {
        Some(Flaw::SurplusCells) => faults.list.iter().any(|fault| {
            fault.field.is_some()
                && fault.severity > Severity::Note
                && (!is_of_spelling(fault.rule)
                    || (fault.rule == &LOWER_CASE && fault.field != Some(Field::NAME)))
        }),
        Some(_) => {
            spelling.final_delimiters > 0
                || faults.has_errors()
                || faults.settings.layout.seems_one_field_short(record)
        }
        None => false,
    }
}

/// Whether the other records of its file show that its final delimiters hide no shift.
#[inline(always)]
fn ends_as_usual(spelling: Spelling, origin: &Origin) -> bool {
    spelling.final_delimiters == usize::from(origin.has_final_delimiters) && !origin.has_one_record
}

/// See [`Judged::judge`].
pub(crate) fn judge_line<'a>(
    line: Line<'a>,
    origin: &Origin,
    faults: &mut Faults,
) -> Option<Record<'a>> {
    let mut judged = Judged::UNREAD;
    judged
        .judge(line, origin, faults)
        .is_some()
        .then_some(judged.record)
}

/// Splits a line without judging it, unless its final delimiters are unusual enough to hide a shift.
#[inline(always)]
pub(crate) fn split_line<'a>(line: Line<'a>, origin: &Origin) -> Option<Record<'a>> {
    let (record, spelling) = parse::line(line.text, &origin.layout)
        .filter(|_| !line.is_unsplit() && line.odd_row().is_none())?;
    if !ends_as_usual(spelling, origin) || line.suspected_flaw().is_some() {
        judge_line(
            line,
            origin,
            &mut Faults::new(
                &Settings::default().with_layout(origin.layout.clone()),
                false,
            ),
        )?;
    }
    Some(record)
}

/// Why [`split_line`] gives nothing.
pub(crate) fn why_unsplit(line: Line, origin: &Origin) -> Message {
    let settings = Settings::default().with_layout(origin.layout.clone());
    let mut faults = Faults::new(&settings, true);
    judge_line(line, origin, &mut faults);
    faults
        .list
        .into_iter()
        .find(|fault| fault.severity == Severity::Error)
        .and_then(|fault| fault.wording)
        .map_or_else(|| say!(cannot_be_split), |wording| wording.message)
}

fn numeric_order() -> Wording {
    found!(last_six_fields_numeric).help(say!(order_of_the_file))
}

/// Returns false if the final delimiters turn out to hide a shift.
#[cold]
fn check_spelling(line: Line, spelling: Spelling, origin: &Origin, faults: &mut Faults) -> bool {
    let layout = &origin.layout;
    let extra = spelling.final_delimiters;
    let differs = extra != usize::from(origin.has_final_delimiters);
    if origin.is_notifications
        && (differs || (origin.has_one_record && extra > 0))
        && faults.has_errors()
    {
        let values = parse::values(line.text);
        let usual_count = layout.width() + usize::from(origin.has_final_delimiters && extra == 0);
        if let Some(shift) = shift::hidden(&values, usual_count, faults) {
            faults.clear();
            let rule = if extra > 0 {
                &TOO_MANY_FIELDS
            } else {
                &TOO_FEW_FIELDS
            };
            faults.add(rule, None, || {
                describe(&shift, layout, say!(values_stand_wrong_fields))
            });
            return false;
        }
    }
    if origin.is_notifications
        && differs
        && extra == 0
        && layout
            .parse(line.text)
            .is_some_and(|record| layout.seems_one_field_short(&record))
    {
        let shift = shift::one_short(&parse::values(line.text), faults.settings);
        faults.clear();
        faults.add(&TOO_FEW_FIELDS, None, || {
            describe(&shift, layout, say!(values_stand_wrong_fields))
        });
        return false;
    }
    if extra > 1 {
        faults.add(&EXTRA_EMPTY_FIELDS, None, || {
            found!(empty_fields_follow_last, extra)
                .help(say!(record_ends_with, field = layout.last()))
        });
    } else if differs {
        faults.add(&FINAL_DELIMITER, None, || {
            found!(final_delimiter_differs, has_one = extra == 1).help(say!(make_sure_every_value))
        });
    }
    let quoted = spelling.quoted - faults.broken;
    if spelling.quoted.len() > 3 {
        faults.add(&QUOTED_FIELD, None, || {
            found!(fields_wrapped_quotes, count = spelling.quoted.len())
        });
    } else {
        quoted
            .iter()
            .for_each(|field| faults.add(&QUOTED_FIELD, field, || found!(value_wrapped_quotes)));
    }
    true
}

/// Adds the one fault of a line that cannot be split.
#[cold]
fn misshapen(line: Line, origin: &Origin, faults: &mut Faults) {
    let (rule, word) = shape_fault(line, origin, faults);
    faults.add(rule, None, word);
}

/// The same, whatever the settings: such a line can never be applied.
pub(crate) fn insist_on_shape(line: Line, origin: &Origin, faults: &mut Faults) {
    if !faults.has_errors() {
        let (rule, word) = shape_fault(line, origin, faults);
        faults.insist(rule, None, word);
    }
}

fn shape_fault<'a, 's: 'a>(
    line: Line<'a>,
    origin: &'a Origin,
    faults: &Faults<'s>,
) -> (&'static Rule, impl FnOnce() -> Wording + use<'a, 's>) {
    let layout = &origin.layout;
    let flaw = line.flaw().cloned().or_else(|| {
        line.suspected_flaw()
            .filter(|_| layout.parse(line.text).is_some())
    });
    let rule = match flaw {
        Some(Flaw::TooLong) => &LINE_TOO_LONG,
        Some(Flaw::AboveHeading) => &reading::ABOVE_HEADING,
        Some(Flaw::StrayQuote { .. }) => &reading::STRAY_QUOTE,
        Some(Flaw::Wrapped { .. }) => &reading::LINE_WRAPPED,
        Some(Flaw::CutShort { .. }) => &TOO_FEW_FIELDS,
        Some(Flaw::WithoutPlace(_)) => &WITHOUT_PLACE,
        Some(Flaw::NotInItsLayout(_))
            if Some(parse::count_fields(line.text)) < origin.other_width =>
        {
            &TOO_FEW_FIELDS
        }
        None if parse::count_fields(line.text) < layout.width() => &TOO_FEW_FIELDS,
        _ => &TOO_MANY_FIELDS,
    };
    let settings = faults.settings;
    let word = move || match flaw {
        Some(Flaw::TooLong) => {
            found!(line_too_long, limit = in_mib(LINE_BYTES as u64)).help(say!(line_ends_missing))
        }
        Some(Flaw::CutShort { .. }) => {
            found!(row_fewer_cells_than).help(say!(seems_cut_off_separator))
        }
        Some(Flaw::AboveHeading) => found!(row_above_heading).help(say!(move_below_heading)),
        Some(Flaw::StrayQuote { first, last }) => {
            found!(stray_quote, first, last).help(say!(remove_stray_quotes))
        }
        Some(Flaw::Wrapped { lines }) => found!(line_wrapped, lines).help(say!(send_as_attachment)),
        Some(Flaw::NotInItsLayout(cause) | Flaw::WithoutPlace(cause)) => Wording::new(cause),
        Some(Flaw::InOneCell) => found!(line_in_one_cell).help(say!(spread_over_columns)),
        Some(Flaw::SurplusCells) => {
            found!(row_more_cells_than).help(say!(value_holds_separator_must))
        }
        None => {
            let values = parse::values(line.text);
            let count = say!(
                wrong_field_count,
                fields = values.len(),
                expected = layout.width()
            );
            // Where the whole file has this count, no single `;` is to blame.
            if origin.other_width == Some(values.len()) {
                Wording::new(count)
            } else {
                describe(&shift::likeliest(&values, settings), layout, count)
            }
        }
    };
    (rule, word)
}

fn describe(shift: &Shift, layout: &Layout, fact: Message) -> Wording {
    match *shift {
        Shift::NoRecord => found!(no_record, fact).help(say!(remove_join_line_belongs)),
        Shift::CutOff { last } => found!(seems_cut_off, fact, field = layout.label(last))
            .help(say!(empty_fields_keep_up, field = layout.last())),
        Shift::Missing { before, count } => {
            found!(delimiter_missing, fact, count, field = layout.label(before))
                .help(say!(empty_fields_keep))
        }
        Shift::Extra { field, count } => {
            found!(delimiter_extra, fact, count, field = layout.label(field))
                .help(say!(no_value_can_hold_write))
        }
        Shift::Joined => {
            found!(records_joined, fact).help(say!(start_new_line_after, field = layout.last()))
        }
        Shift::Unclear => Wording::new(fact).help(say!(no_value_can_hold)),
    }
}
