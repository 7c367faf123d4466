//! Tables in every form and spelling, and converting between the forms.

use std::io::Read;
use std::path::Path;

use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};
use listv::{Field, Input, ReadOptions, RecordForm, Settings};

use crate::support::{Folder, ROOT, check, file, findings, fleet, input};

pub fn workbook_xml(path: &Path) -> String {
    let mut archive = zip::ZipArchive::new(std::fs::File::open(path).unwrap()).unwrap();
    let mut xml = String::new();
    (0..archive.len())
        .for_each(|index| drop(archive.by_index(index).unwrap().read_to_string(&mut xml)));
    xml
}

pub fn converted(input: Input, form: RecordForm) -> listv::Result<Vec<u8>> {
    let mut out = Vec::new();
    listv::convert(input, &Settings::default(), form, &mut out).map(|_| out)
}

fn records(bytes: &(impl AsRef<[u8]> + ?Sized)) -> String {
    String::from_utf8(converted(input(bytes), RecordForm::Notifications).unwrap()).unwrap()
}

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let clean =
        "Name,Call sign,MMSI,Flag\nBJØRN,PD2345,244101000,Netherlands\nSKUA,PD3345,,Netherlands\n";
    let expected = file(&[
        "A;BJØRN;PD2345;;244101000;;;HOL;…",
        "A;SKUA;PD3345;;;;;HOL;…",
    ]);
    let utf16 = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<u8>>()
    };
    let texts = [
        clean.into(),
        clean.replace(',', ";").replace('\n', "\r\n"),
        clean.replace(',', "\t").replace('\n', "\r"),
        format!("sep=|\n{}", clean.replace(',', "|")),
        format!(
            "\u{feff}Vessels, by name,,,\n,,,\n\n{}\n,,,\n",
            clean.replace('\n', "\n\n")
        ),
        format!(
            "\"{}",
            clean
                .replace(',', "\",\"")
                .replace('\n', "\"\n\"")
                .trim_end_matches('"')
        ),
        clean
            .replace(
                "Name,Call sign,MMSI,Flag",
                "NOM DU NAVIRE,Indicatif d'appel,N° MMSI,Pavillon",
            )
            .replace("Netherlands", "Pays-Bas"),
        clean
            .replace("Name,Call sign,MMSI,Flag", "1,2,4,7")
            .replace("Netherlands", "HOL"),
        clean.replace("SKUA", "Name,Call sign,MMSI,Flag\nSKUA"),
        expected.replace(';', "\t"),
    ];
    for text in texts {
        assert_eq!(records(&text), expected, "{text}");
        assert_eq!(records(&utf16(&text)), expected, "{text}");
        assert_eq!(
            records(&WINDOWS_1252.encode(text.trim_start_matches('\u{feff}')).0),
            expected,
            "{text}"
        );
    }
}

#[test]
fn another_code_page_is_taken_only_when_the_text_shows_it() {
    for (encoding, name) in [
        (WINDOWS_1251, "СЕВЕРНАЯ ЗВЕЗДА"),
        (WINDOWS_1250, "BAŁTYK ŁABĘDŹ"),
        (WINDOWS_1252, "ÞÓRÐUR ÆGIR"),
        (WINDOWS_1252, "ÅÄÖ"),
    ] {
        let text = file(&[&format!("A;{name};PD2345;;;;;HOL;…")]);
        assert_eq!(records(&encoding.encode(&text).0), text);
    }
    let options = ReadOptions::default().encoding("cp1251").unwrap();
    let report = listv::check(
        input(&WINDOWS_1251.encode(&file(&["A;Я;PD2345;;;;;HOL;…"])).0).with_options(options),
        &Settings::default(),
    )
    .unwrap();
    assert_eq!(report.findings[0].message, "`Я` (U+042F) is not ASCII");
}

#[test]
fn workbooks_name_the_sheet_row_and_column() {
    for name in ["fleet.xlsx", "fleet.xls", "fleet.ods"] {
        let bytes = std::fs::read(format!("{ROOT}/tests/fixtures/{name}")).unwrap();
        assert_eq!(
            records(&bytes),
            file(&[
                "A;NORTHERN TERN;PD2345;;244101000;;;HOL;… 25=4722",
                "A;GREY SKUA;PD4345;;636104030;;;HOL;… 25=19.68"
            ])
        );
        let folder = Folder::new();
        folder
            .write("fleet", bytes)
            .run("check fleet")
            .expect(1)
            .says("fleet, sheet Fleet, row 5, column C, field 4 (MMSI)");
        folder
            .run("check fleet --sheet Ships")
            .expect(2)
            .says("only `Read me` and `Fleet`");
    }
}

#[test]
fn a_flag_column_is_decided_once() {
    let table = |flags: &[&str]| {
        flags
            .iter()
            .fold("Name,IRCS,Flag\n".to_owned(), |table, flag| {
                table + "TERN,X," + flag + "\n"
            })
    };
    let first_flag = |flags: &[&str]| {
        records(&table(flags))
            .split(';')
            .skip(7)
            .take(2)
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(first_flag(&["MRT", "PNR"]), "F MRT");
    assert_eq!(first_flag(&["MRT", "PAN"]), "MTN ");
    assert_eq!(
        first_flag(&[&["MRT"; 40_000][..], &["NLD"]].concat()),
        "MTN "
    );
    assert_eq!(first_flag(&["fo"]), "DNK FRO");
    let error = converted(input(&table(&["MRT", "USA"])), RecordForm::Csv)
        .unwrap_err()
        .to_string();
    assert!(
        error.contains("MRT is Martinique to the ITU and Mauritania to ISO; add --flag-codes"),
        "{error}"
    );
    assert!(records("Name,IRCS,Administration\nTERN,X,PAN\n").contains(";PAN;"));
}

#[test]
fn doubts_about_columns_spell_out_the_option() {
    let folder = Folder::new();
    folder
        .write(
            "a.csv",
            "Vessel,Ship name,IRCS,Flag\nTERN,SKUA,PD2345,HOL\n",
        )
        .run("check a.csv")
        .expect(2)
        .says("--map 1=\"Vessel\" or --map 1=\"Ship name\"");
    folder
        .run("convert a.csv --map 1=B")
        .expect(0)
        .says("A;SKUA;");
    folder
        .run("check a.csv --map 1=Boat")
        .expect(2)
        .says("the headings are `Vessel`, `Ship name`");
    folder
        .write("a.csv", "Schiff,Rufzeichen\nTERN,PD2345\n")
        .run("check a.csv")
        .expect(2)
        .says("--map 1=COLUMN")
        .says("--set 7=SYMBOL");
    folder
        .run("check a.csv --map 1=schiff --map 2=2 --set 7=HOL")
        .expect(0)
        .says("1 record: 1 accepted");
}

#[test]
fn rows_keep_their_numbers_and_a_stray_quote_swallows_none() {
    let table = "Name,IRCS,Flag,Owner\n\"TERN,PD2345,HOL,\nSKUA,PD3345,HOL,\"Two\nlines\"\n\nAUK,PD4345,HOL,Auk, Ltd\nLOON,PD5345,HOL,a;b\nSHAG,PD6";
    assert_eq!(
        findings(&check(table)),
        [
            "3:20 control-character",
            "5: too-many-fields",
            "6:20 delimiter-in-value",
            "7: too-few-fields"
        ]
    );
}

#[test]
fn cells_with_line_breaks_are_whole_across_blocks() {
    let rows: String = (0..30_000)
        .map(|number| format!("SHIP,{},HOL,\"a\n\n\nb\"\n", 245_000_001 + number))
        .collect();
    let report = check(&format!("Name,MMSI,Flag,Remark\n{rows}"));
    assert_eq!((report.summary.records, report.summary.errors), (30_000, 0));
}

#[test]
fn convert_leaves_out_what_a_notification_cannot_hold() {
    let folder = Folder::new();
    folder.write(
        "a.csv",
        "Name,IRCS,Flag\nTERN;II,PD2345,HOL\nSKUA,PD3345,HOL\n",
    );
    assert_eq!(
        folder
            .run("convert a.csv")
            .expect(1)
            .says("row 2 is left out: field 1 (ship name) holds `;`")
            .output,
        file(&["A;SKUA;PD3345;;;;;HOL;…"])
    );
    folder
        .run("convert a.csv --to json")
        .expect(0)
        .says("TERN;II");
}

#[test]
fn awkward_values_and_lines_survive_every_form() {
    let names = [
        "=1+1",
        "'=1",
        "'T HOEKJE",
        "-",
        " TERN ",
        "<r><t>x</t></r>",
        "_x0041_",
        "A\u{1}B\tC",
        "\"\"\"TERN\"\"\"",
        "00123",
        "1E5",
        "A,\"B",
    ];
    let lines: Vec<String> = names
        .iter()
        .map(|name| format!("A;{name};PD2345;;002442000;;;HOL;… 27=+4755000111"))
        .collect();
    let text = file(
        &lines
            .iter()
            .map(String::as_str)
            .chain(["M;CUT;PD3345", "page 2", ";TERN;PD2345;;;;;HOL;…"])
            .collect::<Vec<_>>(),
    );
    for form in [RecordForm::Csv, RecordForm::Json, RecordForm::Xlsx] {
        assert_eq!(
            records(&converted(input(&text), form).unwrap()),
            text,
            "{form:?}"
        );
    }
}

#[test]
fn every_command_reads_tables() {
    let folder = Folder::new();
    folder
        .write("old.txt", fleet(0, 10))
        .write("new.txt", fleet(1, 10))
        .run("convert old.txt -o old-2020.xlsx")
        .expect(0);
    folder.run("convert new.txt -o new-2021.json").expect(0);
    folder
        .write(
            "change.txt",
            folder
                .run("diff old-2020.xlsx new-2021.json --format notifications")
                .output,
        )
        .run("convert change.txt -o change.csv")
        .expect(0);
    folder
        .run("apply old-2020.xlsx change.csv -o applied.txt")
        .expect(0);
    assert_eq!(folder.read("applied.txt"), fleet(1, 10));
    folder
        .run("reuse old-2020.xlsx new-2021.json --as-of 2025-06-30")
        .expect(0)
        .says("245000001  waiting");
}

#[test]
fn the_check_workbook_is_read_back_but_never_with_withheld_values() {
    let folder = Folder::new();
    folder
        .run("check samples/faulty.txt --restricted -o whole.xlsx")
        .expect(1);
    assert_eq!(
        folder.run("convert whole.xlsx").output,
        folder.read("samples/faulty.txt")
    );
    folder
        .run("check samples/clean.txt -o public.xlsx")
        .expect(0);
    folder
        .run("check public.xlsx")
        .expect(1)
        .says("withheld-value")
        .says("--restricted");
}

#[test]
fn the_template_has_every_column_and_its_checks() {
    let folder = Folder::new();
    folder.run("template -o ships.xlsx").expect(0);
    let xml = workbook_xml(&folder.path("ships.xlsx"));
    let report = check(&std::fs::read(folder.path("ships.xlsx")).unwrap());
    assert_eq!(
        (
            xml.matches("type=\"list\"").count(),
            xml.matches("type=\"textLength\"").count()
        ),
        (7, 25)
    );
    assert!(
        report.sources[0]
            .columns
            .iter()
            .map(|column| column.field)
            .eq(Field::all().map(Some))
    );
    assert_eq!(findings(&report), ["0: no-records"]);
}

#[test]
fn a_stray_byte_garbles_nothing_else_in_its_line() {
    let text = file(&["A;SÃO JOÃO;PD2345;;;;;HOL;… 20=Caf?"]);
    let bytes: Vec<u8> = text
        .bytes()
        .map(|byte| if byte == b'?' { 0xe9 } else { byte })
        .collect();
    assert_eq!(records(&bytes), text.replace('?', "é"));
}

#[test]
fn a_record_is_no_heading_row_whatever_stands_between_its_commas() {
    let text = file(&[
        "A;TERN;PD2345;;;;;HOL;… 26=Duty officer,Name,Flag,IRCS,Quay 4",
        "A;SKUA;PD3345;;;;;HOL",
    ]);
    assert_eq!(findings(&check(&text)), ["2: too-few-fields"]);
}
