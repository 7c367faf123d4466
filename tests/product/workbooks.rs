//! The workbook readers, on XML as other programs write it, against calamine, and past their limits.

use calamine::Reader;
use listv::{RecordForm, Settings};
use proptest::prelude::*;
use rust_xlsxwriter::{Format, Workbook};

use crate::fuzz_findings::checks::{ods, xlsx};
use crate::support::{check, file, findings, input, seeded, zipped};

fn records(bytes: &[u8]) -> String {
    let mut out = Vec::new();
    listv::convert(
        input(bytes),
        &Settings::default(),
        RecordForm::Notifications,
        &mut out,
    )
    .unwrap();
    String::from_utf8(out).unwrap()
}

fn text_cells(cells: &str) -> String {
    cells
        .split(',')
        .map(|cell| format!("<c t='inlineStr'><is><t>{cell}</t></is></c>"))
        .collect()
}

/// A sheet of ships called TERN, each with a further cell under `heading`.
fn xlsx_with(heading: &str, cells: &[&str], after: &str, others: &str) -> Vec<u8> {
    let rows: String = (2345..)
        .zip(cells)
        .map(|(number, cell)| {
            format!(
                "<row>{}{cell}</row>",
                text_cells(&format!("TERN,PD{number},HOL"))
            )
        })
        .collect();
    let heading = text_cells(&format!("Name,Call sign,Flag,{heading}"));
    xlsx(format!("<worksheet><sheetData><row>{heading}</row>{rows}</sheetData>{after}</worksheet>{others}").as_bytes())
}

fn ods_with(heading: &str, cells: &[&str], styles: &str) -> Vec<u8> {
    let text = |cells: &str| {
        cells
            .split(',')
            .map(|cell| format!("<table-cell value-type='string'><p>{cell}</p></table-cell>"))
            .collect::<String>()
    };
    let rows: String = (2345..)
        .zip(cells)
        .map(|(number, cell)| {
            format!(
                "<table-row>{}{cell}</table-row>",
                text(&format!("TERN,PD{number},HOL"))
            )
        })
        .collect();
    let heading = text(&format!("Name,Call sign,Flag,{heading}"));
    ods(format!("<automatic-styles>{styles}</automatic-styles><spreadsheet><table name='A'><table-row>{heading}</table-row>{rows}</table></spreadsheet>").as_bytes())
}

fn last_values(bytes: &[u8], position: usize) -> Vec<String> {
    records(bytes)
        .lines()
        .map(|line| line.split(';').nth(position).unwrap().into())
        .collect()
}

#[test]
fn an_xlsx_cell_is_what_it_shows() {
    let cells = [
        "<c t='s'><v>0</v></c>",
        "<c t='inlineStr'><is><t>A &amp; B_x0021_<![CDATA[ <C>]]></t></is></c>",
        "<c t='str'><f>A1</f><v></v></c>",
        "<c s='1'><v>52</v></c>",
        "<c><v>0.30000000000000004</v></c>",
        "<c t='s'><v>0</v></c>",
        "<c><v>99</v></c>",
    ];
    let others = "<si><r><t>Tern </t></r><r><t>BV</t></r><rPh><t>ターン</t></rPh></si>\
        <numFmts><numFmt numFmtId='164' formatCode='\"UK\"000'/></numFmts><cellStyleXfs><xf numFmtId='164'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf xfId='0'/></cellXfs>";
    let bytes = xlsx_with(
        "Owner",
        &cells,
        "<mergeCells><mergeCell ref='D7:D8'/></mergeCells>",
        others,
    );
    assert_eq!(
        last_values(&bytes, 20),
        [
            "Tern BV",
            "A & B! <C>",
            "",
            "UK052",
            "0.3",
            "Tern BV",
            "Tern BV"
        ]
    );
}

#[test]
fn a_format_that_is_not_understood_is_a_finding_unless_the_cell_is_a_quantity() {
    let styles = "<cellXfs><xf numFmtId='0'/><xf numFmtId='9'/></cellXfs>";
    let with = |heading| xlsx_with(heading, &["<c s='1'><v>52</v></c>"], "", styles);
    assert_eq!(
        findings(&check(&with("National number"))),
        ["2:24 cell-unreadable"]
    );
    assert_eq!(last_values(&with("GT"), 25), ["52"]);
}

#[test]
fn a_zero_among_other_results_has_been_calculated() {
    let with = |other: &str| {
        let cells = [
            "<c><f>A1</f><v>0</v></c>",
            &format!("<c><f>A1</f><v>{other}</v></c>"),
        ];
        findings(&check(&xlsx_with(
            "Lifeboats",
            &cells,
            "",
            "<calcPr fullCalcOnLoad='1'/>",
        )))
    };
    assert_eq!(with("2"), [""; 0]);
    assert_eq!(with("0"), ["2:9 cell-unreadable", "3:9 cell-unreadable"]);
}

#[test]
fn an_ods_cell_is_what_it_shows() {
    let styles = "<number-style name='N'><text>UK</text><number min-integer-digits='4' decimal-places='0'><embedded-text position='2'>-</embedded-text></number></number-style>\
        <style name='Named' data-style-name='N'/><style name='ce1' parent-style-name='Named'/><style name='Loop' parent-style-name='Loop'/>";
    let cells = [
        "<table-cell style-name='ce1' value-type='float' value='52'><p>52</p></table-cell>",
        "<table-cell style-name='Loop' value-type='string'><annotation><p>check</p></annotation><p>A<s c='2'/><span>B</span></p></table-cell>",
        "<table-cell formula='of:=A1'><p/></table-cell>",
    ];
    assert_eq!(
        last_values(&ods_with("Owner", &cells, styles), 20),
        ["UK00-52", "A  B", ""]
    );
}

#[test]
fn text_that_is_struck_through_in_part_is_seen() {
    let style = "<style name='T1'><text-properties text-line-through-type='single'/></style>";
    for bytes in [
        ods_with(
            "Owner",
            &["<table-cell><p><span style-name='T1'>Jan</span> Piet</p></table-cell>"],
            style,
        ),
        xlsx_with(
            "Owner",
            &["<c t='s'><v>0</v></c>"],
            "",
            "<si><r><rPr><strike/></rPr><t>Jan</t></r><r><t> Piet</t></r></si>",
        ),
    ] {
        assert_eq!(findings(&check(&bytes)), ["0: rows-hidden"]);
    }
}

#[test]
fn a_sheet_that_breaks_off_is_refused() {
    let row = format!("<row>{}</row>", text_cells("Name,Call sign,Flag"));
    let whole = ods_with("Owner", &[""], "");
    assert_eq!(records(&whole), file(&["A;TERN;PD2345;;;;;HOL;…"]));
    for bytes in [
        xlsx(format!("<worksheet><sheetData>{row}").as_bytes()),
        ods(b"<spreadsheet><table><table-row/>"),
    ] {
        let error = listv::check(input(&bytes), &Settings::default()).unwrap_err();
        assert!(error.to_string().contains("damaged or cut off"), "{error}");
    }
}

#[test]
fn a_sheet_with_a_value_far_to_the_right_of_many_rows_is_refused_with_that_cause() {
    let far_right = |rows: usize| {
        let cells: Vec<String> = (2..rows + 2)
            .map(|row| format!("<c r='XFD{row}'><v>1</v></c>"))
            .collect();
        let cells: Vec<&str> = cells.iter().map(String::as_str).collect();
        xlsx_with("Owner", &cells, "", "")
    };
    assert_eq!(records(&far_right(2)).lines().count(), 2);
    let error = listv::check(input(&far_right(31_000)), &Settings::default()).unwrap_err();
    assert!(
        error.to_string().contains("to the right of the table"),
        "{error}"
    );
}

#[test]
fn a_few_bytes_that_stand_for_endless_cells_are_refused() {
    let merges = "<mergeCell ref='E2:XFD9'/>".repeat(20_000);
    for bytes in [
        ods_with(
            "Owner",
            &["<table-cell value-type='string'><p><s c='4000000000'/></p></table-cell>"],
            "",
        ),
        ods_with(
            "Owner",
            &["<table-cell number-columns-repeated='4000000000' value-type='float' value='1'/>"],
            "",
        ),
        xlsx_with("Owner", &[""], &merges, ""),
        zipped(&[
            ("xl/workbook.xml", b"", 1),
            (
                "xl/styles.xml",
                &[b"<cellXfs>".as_slice(), &b"<xf/>".repeat(300_000)].concat(),
                1,
            ),
        ]),
    ] {
        let error = listv::check(input(&bytes), &Settings::default()).unwrap_err();
        assert!(error.to_string().contains("past the limit"), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    /// The sheet is large enough to be cut into pieces.
    #[test]
    fn every_value_is_the_one_that_calamine_reads(owners in prop::collection::vec("[ -:<-~é€]{0,12}|[0-9]{1,12}(\\.[0-9]{1,3})?", 40), is_inline: bool) {
        let mut workbook = Workbook::new();
        let sheet = if is_inline { workbook.add_worksheet_with_constant_memory().unwrap() } else { workbook.add_worksheet() };
        sheet.write_row(0, 0, ["AC action", "1 ship name", "2 call sign", "7 administration", "20 owner"]).unwrap();
        for (row, owner) in (1..4000).zip(owners.iter().cycle()) {
            sheet.write_row(row, 0, ["A", &format!("TERN {row}"), "PD2345", "HOL"]).unwrap();
            match owner.parse::<f64>() {
                Ok(number) if number.is_finite() => sheet.write_number_with_format(row, 4, number, &Format::new().set_num_format("#,##0.00")),
                _ => sheet.write_string(row, 4, owner),
            }.unwrap();
        }
        let bytes = workbook.save_to_buffer().unwrap();
        let reference = calamine::Xlsx::new(std::io::Cursor::new(&bytes)).unwrap().worksheet_range("Sheet1").unwrap();
        let mut json = Vec::new();
        listv::convert(input(&bytes), &Settings::default(), RecordForm::Json, &mut json).unwrap();
        let json: serde_json::Value = serde_json::from_slice(&json).unwrap();
        let read = json["records"].as_array().unwrap().iter().map(|record| ["1", "20"].map(|field| record[field].as_str().unwrap_or_default().to_owned()));
        let expected = reference.rows().skip(1).map(|row| [1, 4].map(|column| row[column].to_string()));
        prop_assert_eq!(read.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    }
}

#[test]
fn checks_workbook_keeps_the_status_and_the_hidden_rows() {
    let folder = crate::support::Folder::new();
    let rows = vec![
        "Name,Call sign,Flag,Status,Registration number,Next of kin",
        "TERN,PD2345,HOL,active,UK1,Jan",
        "SKUA,PD3345,HOL,cancelled,UK2,Kees",
        "<HIDDEN>AUK,PD4345,HOL,active,UK3,Piet",
    ];
    folder.write("t.xlsx", crate::support::workbook(&[("Fleet", rows)]));
    folder.run("check t.xlsx --map 24= -o w.xlsx").expect(0);
    folder
        .run("prepare w.xlsx -o s.txt")
        .expect(2)
        .says("--keep");
    folder
        .run("prepare w.xlsx --keep Status=active -o s.txt")
        .expect(1)
        .says("rows-hidden");
    assert_eq!(folder.read("s.txt"), file(&["A;TERN;PD2345;;;;;HOL;…"]));
    folder
        .run("convert w.xlsx --map 26='Next of kin'")
        .says("(withheld)")
        .hides("Kees");
}

#[test]
fn no_marker_of_ours_is_sent_whatever_is_relaxed() {
    let folder = crate::support::Folder::new();
    folder.write(
        "t.csv",
        format!(
            "Name,Call sign,Flag,Owner\nTERN,PD2345,HOL,#REF!\nSKUA,PD3345,HOL,{}\n",
            "X".repeat(40_000)
        ),
    );
    folder.run("check t.csv -o checked.xlsx").expect(1);
    for held in ["held.csv", "held.xlsx"] {
        folder
            .run(&format!("prepare t.csv -o s.txt --held-back {held}"))
            .expect(1);
    }
    assert!(
        folder
            .read("held.csv")
            .contains("40,000 characters does not fit a cell")
    );
    for returned in ["held.csv", "held.xlsx", "checked.xlsx"] {
        folder.run(&format!("prepare {returned} -o s.txt --allow cell-unreadable --allow number-sign --allow value-too-long")).expect(1);
        assert_eq!(folder.read("s.txt"), "", "{returned}");
    }
}

#[test]
fn a_formula_after_a_space_is_guarded_and_comes_back() {
    let folder = crate::support::Folder::new();
    let line = file(&["A;TERN;PD2345;;;;;HOL;…"]).replace("HOL;;", "HOL; =1+1;");
    folder.write("a.txt", &line).run("convert a.txt -o a.csv");
    assert!(folder.read("a.csv").contains(",' =1+1,"));
    assert_eq!(folder.run("convert a.csv").output, line);
}
