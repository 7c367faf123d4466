//! The law of reading: nothing is lost or changed without a word.

use crate::support::{file, line};
use listv::{Field, ReadOptions, Record, RecordForm, Repair, Settings};
use proptest::prelude::*;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};

use crate::support::{Folder, ROOT, check, findings, input, seeded, workbook};

/// What an office does to a table.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Row {
    Ship,
    Hidden,
    Struck,
    DateForName,
    Uncalculated,
    MergedOwner,
    Blank,
    Title,
    Total,
    Heading(usize),
}

const ORDERS: [[&str; 5]; 3] = [
    ["Vessel name", "Call sign", "MMSI", "Flag", "Owner"],
    ["Owner", "MMSI", "Flag", "Nom du navire", "IRCS"],
    ["Flag", "Ship", "Radio\ncall sign", "Owner", "MMSI"],
];

fn rows() -> impl Strategy<Value = Vec<Row>> {
    let odd = prop::sample::select(vec![
        Row::Hidden,
        Row::Struck,
        Row::DateForName,
        Row::Uncalculated,
        Row::MergedOwner,
        Row::Blank,
        Row::Title,
        Row::Total,
    ]);
    let row = || prop_oneof![4 => Just(Row::Ship), 5 => odd.clone(), 1 => (0..3usize).prop_map(Row::Heading)];
    (
        prop::collection::vec(row(), 0..3),
        prop::collection::vec(row(), 1..14),
    )
        .prop_map(|(above, below)| [above, vec![Row::Heading(0)], below].concat())
}

fn ship(number: usize) -> [String; 5] {
    [
        format!("SHIP {number}"),
        format!("PD{}", 2000 + number),
        (245_000_001 + number).to_string(),
        "HOL".into(),
        format!("Owner {number}"),
    ]
}

/// The table as a workbook and as CSV, which cannot hide a row or hold a formula.
fn build(rows: &[Row]) -> [Vec<u8>; 2] {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    let mut csv = csv::WriterBuilder::new()
        .flexible(true)
        .from_writer(Vec::new());
    let mut order = 0;
    for (number, &kind) in rows.iter().enumerate() {
        if let Row::Heading(next) = kind {
            order = next;
        }
        let place = |heading: &str| match heading {
            "MMSI" => 2,
            "Flag" => 3,
            "Owner" => 4,
            "Vessel name" | "Ship" | "Nom du navire" => 0,
            _ => 1,
        };
        let cells: Vec<String> = match kind {
            Row::Heading(_) => ORDERS[order].map(String::from).into(),
            Row::Blank => vec![String::new(); 5],
            Row::Title => vec!["Fishing fleet".into()],
            Row::Total => ["Total", "", "", "", "12"].map(String::from).into(),
            _ => ORDERS[order]
                .map(|heading| ship(number)[place(heading)].clone())
                .into(),
        };
        csv.write_record(&cells).unwrap();
        let row = number as u32;
        for (column, cell) in (0..).zip(&cells) {
            match (kind, place(ORDERS[order][column as usize])) {
                (Row::DateForName, 0) => sheet.write_datetime_with_format(
                    row,
                    column,
                    ExcelDateTime::from_ymd(2024, 3, 1).unwrap(),
                    &Format::new().set_num_format("d-mmm"),
                ),
                (Row::Uncalculated, 4) => sheet.write_formula(row, column, Formula::new("=A1")),
                (Row::MergedOwner, 4) if rows.get(number + 1) == Some(&Row::Blank) => {
                    sheet.merge_range(row, column, row + 1, column, cell, &Format::new())
                }
                (Row::Struck, _) => sheet.write_string_with_format(
                    row,
                    column,
                    cell,
                    &Format::new().set_font_strikethrough(),
                ),
                (Row::Hidden, _) => sheet
                    .set_row_hidden(row)
                    .unwrap()
                    .write_string(row, column, cell),
                _ => sheet.write_string(row, column, cell),
            }
            .unwrap();
        }
    }
    [
        workbook.save_to_buffer().unwrap(),
        csv.into_inner().unwrap(),
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_ship_is_in_the_output_or_in_a_finding(rows in rows()) {
        for (is_workbook, bytes) in [true, false].into_iter().zip(build(&rows)) {
            let report = check(&bytes);
            let output = fixed(&bytes, ReadOptions::default());
            let account = report.sources[0].rows.clone().unwrap();
            let counted = account.records + account.headings + account.titles + account.passed_over;
            prop_assert_eq!(
                counted as usize,
                rows.iter().filter(|row| **row != Row::Blank).count()
            );
            prop_assert_eq!(account.records, report.summary.records);
            for (number, &kind) in rows.iter().enumerate().filter(|(_, kind)| {
                !matches!(kind, Row::Blank | Row::Title | Row::Total | Row::Heading(_))
            }) {
                let [name, call_sign, mmsi, _, owner] = ship(number);
                let is_whole = output.lines().any(|written| {
                    written == line(&format!("A;{name};{call_sign};;{mmsi};;;HOL;… 20={owner}"))
                });
                let is_error = report.findings.iter().any(|finding| {
                    finding.line == Some(number as u32 + 1)
                        && finding.severity == listv::Severity::Error
                });
                let is_odd = is_workbook && matches!(kind, Row::DateForName | Row::Uncalculated);
                let has_heading = rows[..number]
                    .iter()
                    .any(|row| matches!(row, Row::Heading(_)));
                prop_assert_eq!(
                    (is_whole, is_error),
                    (has_heading && !is_odd, !has_heading || is_odd),
                    "row {}: {}",
                    number + 1,
                    output
                );
                prop_assert!(
                    is_whole
                        || !output
                            .lines()
                            .filter_map(Record::parse)
                            .any(|record| record.get(Field::MMSI) == mmsi)
                );
                if is_workbook && has_heading && matches!(kind, Row::Hidden | Row::Struck) {
                    prop_assert!(
                        report
                            .findings
                            .iter()
                            .any(|finding| finding.rule.name == "rows-hidden")
                    );
                }
            }
        }
    }
}

fn fixed(bytes: &(impl AsRef<[u8]> + ?Sized), options: ReadOptions) -> String {
    let mut out = Vec::new();
    listv::fix(
        input(bytes).with_options(options),
        &Settings::default(),
        Repair::Safe,
        RecordForm::Notifications,
        &mut out,
    )
    .unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn tables_give_these_records() {
    for (table, expected) in [
        (
            "Vessel name,Radio,,,Owner,\n,Call sign,MMSI,Flag,Name,Town\nTERN,PD2345,244101000,HOL,A Ltd,Urk\n",
            "A;TERN;PD2345;;244101000;;;HOL;… 20=A Ltd",
        ),
        (
            "Owner,,Vessel,,,Tonnage,\nName,Flag,Name,IRCS,Flag,Net,Gross\nA Ltd,BEL,TERN,PD2345,HOL,10,20\n",
            "A;TERN;PD2345;;;;;HOL;… 20=A Ltd 25=20",
        ),
        (
            "Name,Phone,Fax\nOffice,1,2\n\nName,IRCS,Flag\nTERN,PD2345,HOL\n",
            "A;TERN;PD2345;;;;;HOL;…",
        ),
        (
            "Name,IRCS,Flag,Owner (previous),Tonnage (DWT),Vessel phone\nTERN,PD2345,HOL,B,5200,+870773000000\n",
            "A;TERN;PD2345;;;;;HOL;…",
        ),
        (
            "Name,IRCS,Flag,IMO,Official number,GT,GRT\nTERN,PD2345,HOL,,A1234,,44\n",
            "A;TERN;PD2345;;;;;HOL;… 24=A1234 25=44",
        ),
        (
            "Name,IRCS,Flag,IMO,Official number\nTERN,PD2345,HOL,,A1234/5678\n",
            "A;TERN;PD2345;;;;;HOL;…",
        ),
        (
            "Name,IRCS,Flag,Inmarsat C,Inmarsat 2,Contact address,Contact name\nTERN,PD2345,HOL,424410110,424410111,Quay 4,Desk\n",
            "A;TERN;PD2345;;;424410110,424410111;;HOL;… 26=Desk, Quay 4",
        ),
        (
            "Name,MMSI,Flag,General class,GT\n=\"TERN\",=\"244101000\",Nederland,Pleasure craft,19.680000305175781\n",
            "A;TERN;;;244101000;;;HOL;… 11=PL 25=19.68",
        ),
        (
            "Name,IRCS,Flag,GT,Owner\nTERN,PD2345,HOL,LC 109,A; B\n",
            "A;TERN;PD2345;;;;;HOL;… 20=A, B 25=109",
        ),
        (
            "Name,IRCS,Flag,GT\nTERN,PD23Ø5,HOL,109 DWT\n",
            "A;TERN;PD23Ø5;;;;;HOL;… 25=109 DWT",
        ),
    ] {
        assert_eq!(
            fixed(table, ReadOptions::default()),
            file(&[expected]),
            "{table}"
        );
    }
}

#[test]
fn a_cell_is_what_its_format_shows() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["Name", "IRCS", "Flag", "Official number", "Owner"])
        .unwrap();
    for (row, name) in [(1, "TERN"), (2, "SKUA")] {
        sheet.write_row(row, 0, [name, "", "HOL"]).unwrap();
        sheet
            .write_number_with_format(
                row,
                1,
                2344 + row,
                &Format::new().set_num_format("\"PD\"0000"),
            )
            .unwrap();
        sheet
            .write_number_with_format(row, 3, 4710 + row, &Format::new().set_num_format("0000000"))
            .unwrap();
    }
    sheet
        .merge_range(1, 4, 2, 4, "A Ltd", &Format::new())
        .unwrap();
    let expected = [
        "A;TERN;PD2345;;;;;HOL;… 20=A Ltd 24=0004711",
        "A;SKUA;PD2346;;;;;HOL;… 20=A Ltd 24=0004712",
    ];
    assert_eq!(
        fixed(&workbook.save_to_buffer().unwrap(), ReadOptions::default()),
        file(&expected)
    );
}

#[test]
fn an_ods_file_shows_its_hidden_rows_merges_and_zeros() {
    let bytes = std::fs::read(format!("{ROOT}/tests/fixtures/marked.ods")).unwrap();
    let expected = [
        "A;TERN;PD2345;;;;;HOL;… 20=A Ltd 24=0004711",
        "A;SKUA;PD3345;;;;;HOL;… 20=A Ltd",
        "A;AUK;PD4345;;;;;HOL;…",
    ];
    assert_eq!(fixed(&bytes, ReadOptions::default()), file(&expected));
    assert!(check(&bytes).sources[0].warnings[0].starts_with("rows 3 to 4 are hidden"));
}

#[test]
fn letters_in_a_doubtful_code_page_are_not_repaired() {
    let folder = Folder::new();
    folder.write(
        "a.csv",
        encoding_rs::WINDOWS_1250
            .encode("Name,Call sign,Flag\nKORČULA,9A2340,HRV\nJOSÉ,9A2341,HRV\n")
            .0,
    );
    folder
        .run("check a.csv")
        .expect(1)
        .says("`KORČULA` with --encoding windows-1250")
        .says("`KORÈULA` with --encoding windows-1252");
    folder
        .run("fix a.csv")
        .expect(1)
        .says("A;JOSE;")
        .hides("KOREULA");
    folder
        .run("fix a.csv --encoding cp1250")
        .expect(0)
        .says("A;KORCULA;");
    folder
        .write("a.csv", b"Name,Call sign,Flag\nM\x9aLLER,DA2340,D\n")
        .run("fix a.csv")
        .expect(1)
        .hides("MSLLER");
    folder
        .run("fix a.csv --encoding cp850")
        .expect(0)
        .says("A;MULLER;");
}

#[test]
fn values_propose_a_column_and_cast_doubt_on_one() {
    let folder = Folder::new();
    folder.write(
        "a.csv",
        "Name,IRCS,Flag,Radio,Old number\nTERN,PD2345,HOL,244101000,9074729\n",
    );
    folder
        .run("check a.csv")
        .expect(0)
        .says("--map 4=\"Radio\"")
        .hides("--map 24");
    folder
        .write("a.csv", "Name,IRCS,Flag,GT\nTERN,PD2345,HOL,9074729\n")
        .run("check a.csv")
        .says("its values look like field 24");
    folder
        .write(
            "a.csv",
            "Name,Ship,Vessel,Flag,Country of registry\nA,B,C,D,E\n",
        )
        .run("check a.csv")
        .expect(2)
        .says("--map 1=\"Ship\"")
        .says("--map 7=\"Flag\"")
        .says("--map 2=COLUMN");
}

#[test]
fn the_table_of_columns_shows_no_contact() {
    let folder = Folder::new();
    folder.write("a.csv", "Name,IRCS,Flag,Contact name,Owner phone,Extra,Port\nTERN,PD2345,HOL,Duty officer,5550102,+31105550103,Urk\n");
    for format in ["text", "json", "html"] {
        folder
            .run(&format!("check a.csv --format {format}"))
            .expect(0)
            .says("Urk")
            .hides("Duty")
            .hides("55501");
    }
}

#[test]
fn a_shifted_row_is_never_filtered_away() {
    let table = "Name,IRCS,Flag,GT,Status,Note\nTERN,PD2345,HOL,19,68,active,\nSKUA,PD3345,HOL,4,active,\nAUK,PD4345,HOL,4,gone,\n";
    let report = listv::check(
        input(table).with_options(ReadOptions::default().keep("status", " ACTIVE")),
        &Settings::default(),
    )
    .unwrap();
    assert_eq!(findings(&report), ["2: too-many-fields"]);
    assert_eq!(report.sources[0].rows.as_ref().unwrap().left_out, 1);
}

#[test]
fn rows_of_several_sheets_are_named_with_their_sheet() {
    let rows = vec!["Name,IRCS,Flag", "TERN,PD2345,HOL"];
    let folder = Folder::new();
    folder.write("a.xlsx", workbook(&[("One", rows.clone()), ("Two", rows)]));
    folder
        .run("check a.xlsx --sheet one --sheet two")
        .expect(1)
        .says(
            "row 2 of the sheet `Two` repeats the call sign `PD2345` of row 2 of the sheet `One`",
        );
}

#[test]
fn a_line_one_field_short_publishes_no_contact() {
    let whole = line("A;TERN;PD2345;;;;;HOL;… 26=Duty officer 27=+31105550102") + ";\r\n";
    let text = [
        whole.replace("2345", "3345"),
        whole.replace("2345", "4345"),
        whole.replace("HOL;;", "HOL;"),
    ]
    .concat();
    assert_eq!(findings(&check(&text)), ["3: too-few-fields"]);
    Folder::new()
        .write("a.txt", text)
        .run("check a.txt")
        .hides("Duty");
}

#[test]
fn json_gives_the_same_records_and_lines_however_it_is_laid_out() {
    let folder = crate::support::Folder::new();
    let records = crate::support::fleet(0, 9000).replace("SHIP 7", "},{ 7");
    folder
        .write("a.txt", &records)
        .run("convert a.txt -o a.json")
        .expect(0);
    let json = folder.read("a.json");
    let pretty =
        serde_json::to_string_pretty(&serde_json::from_str::<serde_json::Value>(&json).unwrap())
            .unwrap();
    for text in [
        json.clone(),
        json.replace('\n', ""),
        json.replace('\n', "\r\n"),
        pretty,
    ] {
        assert!(
            folder
                .write("b.json", text)
                .run("convert b.json --to notifications")
                .output
                == records
        );
    }
    folder
        .write("b.json", json.replace("\"SHIP 8000\"", "SHIP"))
        .run("check b.json")
        .expect(2)
        .says("line 8002 column 15");
    folder
        .write("b.json", json.replace("}\n]}", "},\n]}"))
        .run("check b.json")
        .expect(2)
        .says("trailing comma");
}
