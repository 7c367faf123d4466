//! An empty workbook for typing notifications in.

use std::io::Write;

use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DataValidationRule, Formula, utility,
};

use super::sheet::{Sheets, Style, record_columns};
use crate::error::Result;
use crate::input::RECORDS_SHEET;
use crate::input::limits::SHEET_ROWS;
use crate::message::translated;
use crate::record::{Field, Layout};
use crate::rules::Settings;
use crate::say;

const CODES_SHEET: &str = "Codes";

/// The fields whose value is, or usually is, a single code.
const LISTED: [Field; 7] = [
    Field::ACTION,
    Field::ADMINISTRATION,
    Field::AREA,
    Field::GENERAL_CLASS,
    Field::INDIVIDUAL_CLASS,
    Field::NATURE_OF_SERVICE,
    Field::HOURS_OF_SERVICE,
];

/// Writes a workbook with the layout's columns as text, lists for the codes, length checks, and each field explained.
pub fn template(settings: &Settings, out: &mut dyn Write) -> Result<()> {
    let layout = &settings.layout;
    let codes: Vec<_> = layout
        .fields()
        .flat_map(|field| {
            field
                .choices(&settings.tables)
                .into_iter()
                .map(move |choice| (field, choice))
        })
        .collect();
    let mut sheets = Sheets::new()?;
    sheets.start(RECORDS_SHEET, record_columns(layout))?;
    for (column, field) in (0..).zip(layout.fields()) {
        let first = codes
            .iter()
            .position(|(listed, _)| *listed == field)
            .filter(|_| LISTED.contains(&field));
        let rows = first.zip(codes.iter().rposition(|(listed, _)| *listed == field));

        sheets.sheet()?.add_data_validation(
            1,
            column,
            SHEET_ROWS - 1,
            column,
            &validation(field, layout, rows)?,
        )?;
    }

    let columns = [
        ("Field", 7),
        ("Content", 30),
        ("Length", 9),
        ("Marks", 34),
        ("How to fill it in", 70),
        ("Example", 30),
    ];
    sheets.start(
        "Fields",
        columns
            .map(|(heading, width)| (translated(heading).into(), width))
            .into(),
    )?;
    for field in layout.in_numeric_order() {
        let slot = layout.slot(field);
        let cells = [
            field.number(),
            translated(&slot.name),
            &slot.length_in_words(),
            &slot
                .marks()
                .into_iter()
                .map(translated)
                .collect::<Vec<_>>()
                .join(", "),
            translated(field.definition().description),
            field.definition().example,
        ];
        sheets.styled_row(cells.map(|cell| (cell, Style::Wrapped)))?;
    }

    sheets.start(
        CODES_SHEET,
        vec![
            (translated("Field").into(), 28),
            (translated("Code").into(), 8),
            (translated("Meaning").into(), 70),
        ],
    )?;
    for (field, (code, meaning)) in &codes {
        sheets.row([&layout.title(*field), code, meaning])?;
    }
    sheets.save(out)
}

/// `code_rows` are the field's first and last entries on the sheet of codes.
fn validation(
    field: Field,
    layout: &Layout,
    code_rows: Option<(usize, usize)>,
) -> Result<DataValidation> {
    let slot = layout.slot(field);
    let hint = DataValidation::new()
        .set_input_title(crate::text::shortened(&layout.title(field), 30))?
        .set_input_message(crate::text::shortened(
            translated(field.definition().description),
            250,
        ))?;
    let Some((first, last)) = code_rows else {
        let length = (slot.length + 1) * slot.occurrences - 1;
        let rule = DataValidationRule::LessThanOrEqualTo(length as u32);
        return Ok(hint
            .allow_text_length(rule)
            .set_error_message(say!(at_most_characters, length))?);
    };
    let range = utility::cell_range_absolute(first as u32 + 1, 1, last as u32 + 1, 1);
    let list = hint.allow_list_formula(Formula::new(format!(
        "={}!{range}",
        utility::quote_sheet_name(translated(CODES_SHEET))
    )));
    Ok(
        if slot.occurrences > 1 || field == Field::HOURS_OF_SERVICE {
            list.set_error_style(DataValidationErrorStyle::Warning)
                .set_error_message(say!(not_one_code_keep))?
        } else {
            list.set_error_message(say!(choose_code_from_list))?
        },
    )
}
