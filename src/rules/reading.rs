//! What the reader noticed in a table or a file, as findings.
use super::faults::{Fault, Faults, Wording};
use super::numbers::TONNAGE_AMBIGUOUS;
use super::prepare::{LEFT_OUT, MARK_IN_DOUBT};
use super::rule::{OUR_CHOICE, Severity, rules};
use super::value::{NON_ASCII, PLACEHOLDER};
use crate::input::code_page::CodePage;
use crate::input::nothing::{is_no_name, is_null};
use crate::input::observation::{DoubtKind, Observation, Oddity};
use crate::input::{Line, Source};
use crate::message::{Remedy, any_of};
use crate::record::{Field, FieldSet, Record};
use crate::rules::found;
use crate::say;
use crate::text::{quoted, unescaped};

rules! {
    HEADING_GUESSED "heading-guessed" Warning {
        what: "No row of a table names a field, so its first row is taken for the heading.",
        why: "If that row is a ship, the ship is not read.",
        wrong: "with: --map 1=A --map 2=B --set 7=HOL\nSchiff,Rufzeichen\nTERN,PD2345",
        right: "with: --map 1=A --map 2=B --set 7=HOL --heading-row 1\nSchiff,Rufzeichen\nTERN,PD2345",
        source: OUR_CHOICE,
    }
    COLUMN_DOUBTFUL "column-doubtful" Warning {
        what: "A column's heading may mean something else, or its values look like those of another field.",
        why: "A value in the wrong field can pass every rule.",
        wrong: "Name,Call sign,Flag,Tonnage\nTERN,PD2345,HOL,4722",
        right: "Name,Call sign,Flag,Gross tonnage\nTERN,PD2345,HOL,4722",
        source: OUR_CHOICE,
    }
    STATUS_COLUMN "status-column" Warning {
        what: "A column seems to tell current ships from withdrawn ones, and no choice of rows settles it.",
        why: "A cancelled licence would be notified as an addition.",
        wrong: "Name,Call sign,Flag,Status\nTERN,PD2345,HOL,active\nSKUA,PD3345,HOL,cancelled",
        right: "with: --keep Status=active\nName,Call sign,Flag,Status\nTERN,PD2345,HOL,active\nSKUA,PD3345,HOL,cancelled",
        source: OUR_CHOICE,
    }
    SHEET_NOT_READ "sheet-not-read" Warning {
        what: "Another sheet of the workbook, or a member of the archive, may hold ships and is not read.",
        why: "They are in no result.",
        wrong: "sheet: January\nName,Call sign,Flag\nTERN,PD2345,HOL\nsheet: February\nName,Call sign,Flag\nSKUA,PD3345,HOL",
        right: "with: --sheet January --sheet February\nsheet: January\nName,Call sign,Flag\nTERN,PD2345,HOL\nsheet: February\nName,Call sign,Flag\nSKUA,PD3345,HOL",
        source: OUR_CHOICE,
    }
    ROWS_PASSED_OVER "rows-passed-over" Warning {
        what: "Rows are taken for totals or titles, and are not read.",
        why: "A person should make sure that none is a ship.",
        wrong: "Name,Call sign,Flag,GT\nTERN,PD2345,HOL,4722\nTotal,,,4722",
        right: "Name,Call sign,Flag,GT\nTERN,PD2345,HOL,4722",
        source: OUR_CHOICE,
    }
    ROWS_HIDDEN "rows-hidden" Warning {
        what: "Rows of a sheet are hidden, filtered out or struck through. They are read.",
        why: "That is how an office marks a ship that is gone.",
        wrong: "sheet: Fleet\nName,Call sign,Flag\nTERN,PD2345,HOL\n<HIDDEN>SKUA,PD3345,HOL",
        right: "sheet: Fleet\nName,Call sign,Flag\nTERN,PD2345,HOL",
        source: OUR_CHOICE,
    }
    RESAVED "saved-by-spreadsheet" Warning {
        what: "A spreadsheet has quoted, padded, split or shortened the lines of a notification file. They are mended.",
        why: "It may also have dropped a leading zero or a `+`.",
        wrong: "A;TERN;PD2345;;;;;HOL;… 28=,,",
        right: "A;TERN;PD2345;;;;;HOL;…",
        source: OUR_CHOICE,
    }
    CELL_UNREADABLE "cell-unreadable" Error {
        what: "A cell that is used holds a date, a truth value, a ditto mark, a failed or uncalculated formula, a nested value, the start of a value that goes on below, or a number where text was typed.",
        why: "What was meant cannot be known, and what is stored could pass for a value.",
        wrong: "Name,Call sign,Flag,Owner\nTERN,PD2345,HOL,#N/A",
        right: "Name,Call sign,Flag,Owner\nTERN,PD2345,HOL,Tern Shipping",
        source: OUR_CHOICE,
    }
    STATUS_UNCLEAR "status-unclear" Error {
        what: "A row's status is not among those to keep, but starts as one of them does, or is a telephone number or an e-mail address.",
        why: "Left out, a current ship would be suppressed. Kept, a withdrawn one would be notified.",
        wrong: "with: --keep Status=Active\nName,Call sign,Flag,Status\nTERN,PD2345,HOL,Active\nSKUA,PD3345,HOL,Active (renewed)",
        right: "with: --keep Status=Active\nName,Call sign,Flag,Status\nTERN,PD2345,HOL,Active\nSKUA,PD3345,HOL,Active",
        source: OUR_CHOICE,
    }
    NO_NAME "name-is-nothing" Error {
        what: "In a table, the name is a database's word for nothing, or has no letter or digit.",
        why: "It would be published as the ship's name.",
        wrong: "Name,Call sign,Flag\nNULL,PD2345,HOL",
        right: "Name,Call sign,Flag\nTERN,PD2345,HOL",
        source: OUR_CHOICE,
    }
    ESCAPED "text-escaped" Warning repair Safe {
        what: "A table's cell holds `_x000D_`, or a backslash before a quote.",
        why: "A program has written it so, and it is no part of the value.",
        wrong: "Name,Call sign,Flag\nL\\'AVENIR,PD2345,HOL",
        right: "Name,Call sign,Flag\nL'AVENIR,PD2345,HOL",
        source: OUR_CHOICE,
    }
    ROW_WIDTH "row-width-differs" Warning {
        what: "A row has more or fewer cells than the others, though only empty or unused ones are concerned.",
        why: "After a separator too many or too few, every value stands in the wrong column.",
        wrong: "Name,Call sign,Flag,GT,Owner\nTERN,PD2345,HOL,19,68,\nSKUA,PD3345,HOL,44,",
        right: "Name,Call sign,Flag,GT,Owner\nTERN,PD2345,HOL,19.68,\nSKUA,PD3345,HOL,44,",
        source: OUR_CHOICE,
    }
    ABOVE_HEADING "row-above-heading" Error {
        what: "A row that holds a ship stands above the first heading.",
        why: "Nothing says which of its cells is which field.",
        wrong: "SKUA,PD3345,HOL\nName,Call sign,Flag\nTERN,PD2345,HOL",
        right: "Name,Call sign,Flag\nSKUA,PD3345,HOL\nTERN,PD2345,HOL",
        source: OUR_CHOICE,
    }
    STRAY_QUOTE "stray-quote" Error {
        what: "Two stray quotes, such as ditto marks, make several rows into one cell.",
        why: "The ships on the later rows would vanish.",
        wrong: "Name,Call sign,Flag,Port\nTERN,PD2345,HOL,\"\nSKUA,PD3345,HOL,\"",
        right: "Name,Call sign,Flag,Port\nTERN,PD2345,HOL,Urk\nSKUA,PD3345,HOL,Urk",
        source: OUR_CHOICE,
    }
    LINE_WRAPPED "line-wrapped" Error {
        what: "A record is wrapped over several lines, as e-mail does it.",
        why: "Nobody can tell whether a space was lost or added at each break.",
        wrong: "A;TERN;PD2345;;244101000;;;HOL;;;;MM;CON;CP;;;;;;;Tern\nShipping;;;;;;;;;;;",
        right: "A;TERN;PD2345;;244101000;;;HOL;… 20=Tern Shipping",
        source: OUR_CHOICE,
    }
    NO_IMO_NUMBER "imo-number-malformed" Warning {
        what: "A column that is headed IMO holds something else than an IMO number.",
        why: "It would pass for a national number.",
        wrong: "Name,Call sign,Flag,IMO\nTERN,PD2345,HOL,907472",
        right: "Name,Call sign,Flag,IMO\nTERN,PD2345,HOL,9074729",
        source: OUR_CHOICE,
    }
    UNTRANSLATED "value-not-translated" Warning {
        what: "A column that a profile translates holds a value that the profile does not know.",
        why: "A national code may happen to be one of List V's, with another meaning.",
        wrong: "profile: version = 1\nprofile: fields.12 = { column = \"Type\", translate = { zeil = \"VLR\" } }\nName,Call sign,Flag,Type\nTERN,PD2345,HOL,CA",
        right: "profile: version = 1\nprofile: fields.12 = { column = \"Type\", translate = { zeil = \"VLR\" } }\nName,Call sign,Flag,Type\nTERN,PD2345,HOL,zeil",
        source: OUR_CHOICE,
    }
}

pub(crate) fn check_source(source: &Source, faults: &mut Faults) {
    for doubt in &source.doubts {
        let rule = match doubt.kind {
            DoubtKind::Heading => &HEADING_GUESSED,
            DoubtKind::Column | DoubtKind::Unused(_) => &COLUMN_DOUBTFUL,
            DoubtKind::Status | DoubtKind::Filter => &STATUS_COLUMN,
            DoubtKind::Sheet | DoubtKind::Details => &SHEET_NOT_READ,
            DoubtKind::PassedOver => &ROWS_PASSED_OVER,
            DoubtKind::Hidden => &ROWS_HIDDEN,
            DoubtKind::Resaved => &RESAVED,
            DoubtKind::Rows => continue,
        };
        faults.add(rule, None, || Wording::new(doubt.message.clone()));
    }
}

fn odd_cell(oddity: Oddity, cell: &str) -> Wording {
    let retype = || say!(retype_as_text);
    match oddity {
        Oddity::Date => found!(cell_is_date, cell).help(retype()),
        Oddity::Truth => found!(cell_is_truth, cell).help(retype()),
        Oddity::Number => found!(cell_is_number, cell).help(retype()),
        Oddity::Rounded => found!(cell_is_rounded, cell).help(retype()),
        Oddity::Format => found!(cell_has_unknown_format, cell).help(retype()),
        Oddity::Failure => found!(cell_is_failure, cell).help(say!(mend_formula)),
        Oddity::Uncalculated => found!(cell_is_uncalculated, cell).help(say!(calculate_and_save)),
        Oddity::NoDate => found!(cell_is_no_date, cell).help(say!(write_date_out)),
        Oddity::NearStatus => found!(status_nearly_kept, cell)
            .help(say!(keep_or_leave_out).with_remedy(Remedy::ChooseRows)),
        Oddity::Marker => found!(cell_is_marker, cell).help(say!(write_value_out)),
        Oddity::Nested => found!(cell_is_nested, cell).help(say!(write_value_out)),
        Oddity::Continued => found!(cell_is_continued, cell).help(say!(quote_or_join_lines)),
        Oddity::Ditto => found!(cell_is_ditto, cell).help(say!(write_value_out)),
    }
}

/// Before the rules, since a cell that cannot be known takes no part in them.
#[cold]
pub(super) fn check_cells(line: Line, record: &Record, faults: &mut Faults) {
    for observation in line.observations {
        match observation {
            Observation::OddCell {
                field: Some(field), ..
            } if faults.is_broken(*field) => {}
            Observation::OddCell {
                field,
                oddity,
                cell,
                ..
            } => {
                let word = || odd_cell(*oddity, cell);
                match oddity {
                    Oddity::NearStatus => faults.add(&STATUS_UNCLEAR, None, word),
                    Oddity::Marker => {
                        faults.insist(&CELL_UNREADABLE, *field, word);
                        faults.broken |= field.iter().copied().collect::<FieldSet>();
                    }
                    _ => faults.add(&CELL_UNREADABLE, *field, word),
                }
            }
            Observation::Null(Field::NAME) => {
                let name = record.trimmed(Field::NAME);
                if !name.is_empty() && is_no_name(name) && !faults.is_broken(Field::NAME) {
                    faults.add(&NO_NAME, Field::NAME, || {
                        found!(is_no_name, name = quoted(name))
                    });
                }
            }
            _ => {}
        }
    }
    faults.unknowable = faults.broken;
}

/// Whether the row of a fault is copied as it came. Written as a record, it would pass the next check.
pub(crate) fn is_lost_in_record(fault: &Fault) -> bool {
    [&CELL_UNREADABLE, &STATUS_UNCLEAR].contains(&fault.rule)
}

/// After the rules, since a field with an error needs no warning.
#[cold]
pub(super) fn check_row(line: Line, record: &Record, faults: &mut Faults) {
    for observation in line.observations {
        match *observation {
            Observation::Null(field) if field != Field::NAME && is_null(record.trimmed(field)) => {
                if !faults.error_fields().contains(field) {
                    faults.list.retain(|fault| fault.field != Some(field));
                    faults.add(&PLACEHOLDER, field, || {
                        found!(is_placeholder, value = quoted(record.trimmed(field)))
                            .help(say!(leave_field_empty))
                    });
                }
                if faults.list.iter().any(|fault| fault.field == Some(field)) {
                    faults.null |= field;
                }
            }
            Observation::Escapes => {
                for field in (record.filled() - faults.broken)
                    .iter()
                    .filter(|&field| unescaped(record.get(field)).is_some())
                {
                    faults.add(&ESCAPED, field, || found!(holds_escape));
                    if faults
                        .list
                        .last()
                        .is_some_and(|fault| fault.rule == &ESCAPED)
                    {
                        faults.escaped |= field;
                    }
                }
            }
            Observation::MarkInDoubt => {
                let value = record.trimmed(Field::TONNAGE);
                if let (Some(place), Some((whole, fraction))) = (
                    faults
                        .list
                        .iter()
                        .position(|fault| fault.rule == &TONNAGE_AMBIGUOUS),
                    value.split_once(['.', ',']),
                ) {
                    faults.list.remove(place);
                    faults.add(&MARK_IN_DOUBT, Field::TONNAGE, || {
                        found!(comma_read_decimal_mark, value).help(say!(
                            if_means_thousands_write,
                            whole,
                            fraction
                        ))
                    });
                }
            }
            Observation::Unusable(field) => faults.add(&LEFT_OUT, field, || {
                found!(unusable_is_left_out).help(say!(give_one_number_digits))
            }),
            Observation::Width { cells, usual, .. } => faults.add(&ROW_WIDTH, None, || {
                let fact = if cells == usual {
                    found!(cell_past_heading)
                } else {
                    found!(row_width, cells, usual)
                };
                fact.help(say!(look_for_separator))
            }),
            Observation::NoImoNumber
                if !faults.list.iter().any(|fault| {
                    fault.field == Some(Field::SHIP_NUMBER) && fault.severity == Severity::Error
                }) =>
            {
                faults.list.retain(|fault| {
                    fault.field != Some(Field::SHIP_NUMBER) || fault.severity > Severity::Note
                });
                faults.add(&NO_IMO_NUMBER, Field::SHIP_NUMBER, || {
                    found!(
                        not_imo_number,
                        value = quoted(record.trimmed(Field::SHIP_NUMBER))
                    )
                });
            }
            Observation::Untranslated(field) if !faults.is_broken(field) => {
                faults.add(&UNTRANSLATED, field, || {
                    found!(value_not_translated, value = quoted(record.trimmed(field)))
                        .help(say!(add_translation, field))
                })
            }
            _ => {}
        }
    }
}

/// Letters that another code page would read differently have no safe repair.
#[cold]
pub(super) fn check_code_page(code_page: &CodePage, record: &Record, faults: &mut Faults) {
    for fault in faults
        .list
        .iter_mut()
        .filter(|fault| fault.rule == &NON_ASCII)
    {
        let Some(field) = fault.field else { continue };
        let readings = code_page.readings(record.trimmed(field));
        if readings.is_empty() {
            continue;
        }
        faults.doubted |= field;
        if let Some(wording) = &mut fault.wording {
            let reading = |(encoding, value): &(String, String)| {
                say!(reading_in_encoding, value = quoted(value), encoding)
            };
            wording.help = Some(
                say!(
                    encoding_in_doubt,
                    readings = any_of(readings.iter().map(reading))
                )
                .with_remedy(Remedy::ChooseEncoding),
            );
        }
    }
}
