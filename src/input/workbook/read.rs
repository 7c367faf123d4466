//! Reads a workbook: chooses its sheets, and says which others hold something.

use super::open::{Extent, Workbook};
use crate::input::choice::as_compared;
use crate::input::limits::{Quota, SHEET_ROWS};
use crate::input::observation::DoubtKind;
use crate::input::reading::{Guide, Reading};
use crate::input::sniff::Decoding;
use crate::input::source::{Form, Source};
use crate::input::table::heading::Heading;
use crate::input::table::read::{Medium, read_table};
use crate::input::table::row::{Mark, NextRow, Row, Rows};
use crate::input::table::row_list::RowList;
use crate::input::table::survey::{Merit, find_heading, rows_to_survey};
use crate::input::text::read::read_text;
use crate::input::text::resaved::rejoined;
use crate::input::{RECORDS_SHEET, Topic};
use crate::message::{Message, Remedy, all_of, is_term, joined};
use crate::text::{printable, quoted};
use crate::{Error, Result, say};

/// What the first rows of a sheet show.
struct Glance {
    name: String,
    is_visible: bool,
    is_empty: bool,
    /// None if it holds no table.
    heading: Option<Heading>,
    merit: Merit,
    has_rows: bool,
    has_ships: bool,
    has_key: bool,
    /// Its cells are whole lines of a notification file, or their pieces.
    has_lines: bool,
}

/// The input that a workbook is part of.
pub(in crate::input) trait Sheets {
    /// Of the whole input.
    fn source(&mut self) -> &mut Source;
    /// Whether the sheet is to be read, though nobody has named it for this run.
    fn is_wanted(&self, sheet: &str) -> bool;
    fn has_other_files(&self) -> bool;
    /// Reads a sheet as a table of the input, and returns how many lines it has.
    fn read(
        &mut self,
        sheet: &str,
        is_among_several: bool,
        read: &mut dyn FnMut(&mut Reading) -> Result<()>,
    ) -> Result<u32>;
}

pub(in crate::input) fn read_workbook(
    bytes: &[u8],
    file: &str,
    guide: Guide,
    quota: Quota,
    input: &mut dyn Sheets,
) -> Result<()> {
    let mut workbook = Workbook::open(bytes, quota).map_err(|cause| Error::about(file, cause))?;
    let sheets = workbook
        .sheets()
        .into_iter()
        .map(|(name, is_visible)| glance(&mut workbook, name, is_visible, file, guide))
        .collect::<Result<Vec<_>>>()?;
    let names: Vec<String> = sheets
        .iter()
        .filter(|sheet| !sheet.is_empty)
        .map(|sheet| sheet.name.clone())
        .collect();
    if names.len() > 1 {
        input.source().sheet_names.extend_from_slice(&names);
    }
    let mut chosen = choose(&sheets, guide, input)
        .map_err(|cause| Error::about(file, cause.with_remedy(Remedy::ChooseSheet)))?;
    let mut done = 0;
    while let Some(&sheet) = chosen.get(done) {
        let lines = input.read(&sheet.name, chosen.len() > 1, &mut |reading| {
            workbook.with_rows(&sheet.name, Extent::Whole, file, |next, hidden_columns| {
                if sheet.has_lines {
                    return read_lines(next, reading);
                }

                read_table(
                    next,
                    Medium::Sheet {
                        name: &sheet.name,
                        hidden_columns,
                    },
                    reading,
                )
            })
        })?;
        done += 1;
        // Only a sheet that `listv` filled to the last row goes on by itself.
        let continuation = format!("{} ({})", chosen[0].name, done + 1);
        if lines == SHEET_ROWS && is_term(&chosen[0].name, RECORDS_SHEET) && done == chosen.len() {
            chosen.extend(sheets.iter().find(|other| other.name == continuation));
        }
    }
    let is_named = !guide.options.sheets.is_empty() && !guide.options.typed.sheets_may_differ;
    tell_of_others(&sheets, &chosen, is_named, guide, input.source());
    if matches!(&names[..], [first, second] if is_term(first, "Ship stations") && is_term(second, "Summary"))
    {
        input
            .source()
            .doubt(DoubtKind::Resaved, say!(listing_is_for_reading));
    }
    Ok(())
}

fn glance(
    workbook: &mut Workbook,
    name: String,
    is_visible: bool,
    file: &str,
    guide: Guide,
) -> Result<Glance> {
    let rows = workbook.with_rows(
        &name,
        Extent::Start(rows_to_survey(guide)),
        file,
        |next, _| Ok(Rows::new(next).sample(rows_to_survey(guide))?.to_vec()),
    )?;
    let heading = find_heading(&rows, guide);
    let merit = heading
        .as_ref()
        .map(|heading| heading.merit(guide))
        .unwrap_or_default();
    let is_line = |row: &Row| {
        row.cell(0).contains(';')
            && guide
                .layout
                .parse(&rejoined(row))
                .is_some_and(|record| record.action().is_some())
    };
    let has_lines = !merit.heads_ships && rows.iter().any(is_line);
    let has_rows = has_lines
        || heading
            .as_ref()
            .is_some_and(|heading| heading.rows.end < rows.len());
    let has_ships = has_lines
        || (has_rows && merit.heads_ships)
        || rows.iter().any(|row| row.looks_like_record(guide.tables));
    let width = rows.iter().map(Row::width).max().unwrap_or(0);
    let has_key = heading.as_ref().is_some_and(|heading| {
        guide
            .options
            .keys()
            .any(|key| heading.find(key, width).is_ok())
    });
    Ok(Glance {
        has_key,
        name,
        is_visible,
        is_empty: rows.is_empty(),
        heading,
        merit,
        has_rows,
        has_ships,
        has_lines,
    })
}

/// Those that the user named, or those with the key or in the profile, or else the visible one that heads ships best.
fn choose<'s>(
    sheets: &'s [Glance],
    guide: Guide,
    input: &dyn Sheets,
) -> Result<Vec<&'s Glance>, Message> {
    let options = guide.options;
    let mut chosen: Vec<&Glance> = Vec::new();
    for wanted in &options.sheets {
        match sheets
            .iter()
            .find(|sheet| as_compared(&sheet.name) == as_compared(wanted))
        {
            Some(sheet) if chosen.iter().any(|earlier| earlier.name == sheet.name) => {}
            Some(sheet) => chosen.push(sheet),
            None if input.has_other_files() => {}
            None if options.typed.sheets_may_differ
                && options.sheets.len() == 1
                && sheets.iter().filter(|sheet| sheet.has_ships).count() <= 1 => {}
            None => {
                return Err(say!(
                    no_sheet_only,
                    wanted = quoted(wanted),
                    names = all_of(sheets.iter().map(|sheet| quoted(&sheet.name)))
                ));
            }
        }
    }
    if chosen.is_empty() {
        let is_wanted = |sheet: &&Glance| {
            sheet.is_visible
                && sheet.heading.is_some()
                && (sheet.has_key || input.is_wanted(&sheet.name))
        };
        chosen.extend(sheets.iter().filter(is_wanted));
    }
    if !chosen.is_empty() {
        return Ok(chosen);
    }
    let tables = sheets
        .iter()
        .rev()
        .filter(|sheet| sheet.is_visible && (sheet.heading.is_some() || sheet.has_lines));
    let best = tables.max_by_key(|sheet| {
        (
            sheet.merit.heads_ships || sheet.has_lines,
            sheet.has_ships,
            sheet.merit.fields >= 2,
            sheet.has_rows,
            sheet.merit.fields,
        )
    });
    match (
        best,
        sheets
            .iter()
            .find(|sheet| !sheet.is_visible && sheet.has_ships),
    ) {
        (best, Some(hidden))
            if best.is_none_or(|best| !best.has_ships && !best.merit.heads_ships) =>
        {
            Err(say!(
                only_hidden_sheet,
                sheet = quoted(&hidden.name),
                name = in_option(&hidden.name)
            ))
        }
        (best, _) => best
            .map(|best| vec![best])
            .ok_or_else(|| say!(no_sheet_holds_table)),
    }
}

fn in_option(sheet: &str) -> String {
    format!("\"{}\"", printable(sheet))
}

fn tell_of_others(
    sheets: &[Glance],
    chosen: &[&Glance],
    is_named: bool,
    guide: Guide,
    source: &mut Source,
) {
    let others = sheets
        .iter()
        .filter(|sheet| !sheet.is_empty && chosen.iter().all(|read| read.name != sheet.name));
    // The findings in a workbook that `listv` wrote quote identities, but are no ships.
    let is_ours = chosen[0]
        .heading
        .as_ref()
        .is_some_and(|heading| heading.is_ours(guide.layout));
    let is_check = sheets.iter().any(|sheet| is_term(&sheet.name, "Findings"));
    let is_report = |sheet: &Glance| {
        is_ours
            && (["Findings", "Summary", "Fields", "Codes", "Accepted records"]
                .iter()
                .any(|name| is_term(&sheet.name, name))
                || (is_check && !sheet.merit.heads_ships))
    };
    let (with_ships, rest): (Vec<&Glance>, Vec<&Glance>) = others
        .filter(|sheet| !is_report(sheet))
        .partition(|sheet| sheet.has_ships && !is_named);
    for sheet in with_ships {
        let options = joined(
            chosen
                .iter()
                .chain([&sheet])
                .map(|sheet| format!("--sheet {}", in_option(&sheet.name))),
            " ",
        );
        let message = say!(
            other_sheet_not_read,
            is_hidden = !sheet.is_visible,
            sheet = quoted(&sheet.name),
            options
        );
        source.doubt(DoubtKind::Sheet, message.with_remedy(Remedy::ChooseSheet));
    }
    let heads_details = |sheet: &&Glance| {
        sheet.is_visible
            && sheet.has_rows
            && !is_named
            && sheet.heading.as_ref().is_some_and(Heading::heads_details)
    };
    let (with_details, rest): (Vec<&Glance>, Vec<&Glance>) =
        rest.into_iter().partition(heads_details);
    for sheet in with_details {
        let message =
            say!(sheet_lacks_key, sheet = quoted(&sheet.name)).with_remedy(Remedy::ChooseSheet);
        if guide.options.keys().next().is_some() {
            source.ask(Topic::Reading, message);
        } else {
            source.doubt(DoubtKind::Details, message);
        }
    }
    if !rest.is_empty() {
        source.notice(say!(
            sheets_not_read,
            count = rest.len(),
            names = all_of(rest.iter().map(|sheet| quoted(&sheet.name)))
        ));
    }
}

fn read_lines(next: NextRow, reading: &mut Reading) -> Result<()> {
    let mut rows = Rows::new(next);
    let mut text = String::new();
    let mut last_number = 1;
    let mut is_split = false;
    let mut hidden = RowList::default();
    while let [row] = rows.peek(1)? {
        text.extend(std::iter::repeat_n(
            '\n',
            (row.number - std::mem::replace(&mut last_number, row.number)) as usize,
        ));
        text += &rejoined(row);
        is_split |= row.width() > 1;
        if row.is_hidden || row.has_mark(0, Mark::Struck) {
            hidden.add(row.number);
        }
        rows.advance();
    }
    read_text(
        text.as_bytes(),
        Decoding {
            encoding: None,
            is_marked: false,
        },
        reading,
    )?;
    reading.source.set_form(Form::Table);
    if is_split {
        reading.doubt(DoubtKind::Resaved, say!(lines_split_at_commas));
    }
    if let Some(rows) = hidden.words() {
        reading.doubt(
            DoubtKind::Hidden,
            say!(rows_hidden, rows, count = hidden.count),
        );
    }
    Ok(())
}
