//! Exports of several tables, in each form that they come in, and their dates.

use std::io::Write;

use crate::support::{Folder, file, workbook, zipped};

const TABLES: [(&str, &str); 2] = [
    (
        "ships",
        "Ship ID,Name,Call sign\n7,TERN,PD2345\n8,SKUA,PD3345\n",
    ),
    ("contacts", "Contact name,Ship ID\nAnn,8\nBert,7\n"),
];
const KEYED: &str = "--administration HOL --key 'Ship ID' -o s.txt";

fn joined() -> String {
    file(&[
        "A;SKUA;PD3345;;;;;HOL;… 26=Ann",
        "A;TERN;PD2345;;;;;HOL;… 26=Bert",
    ])
}

fn gzipped(bytes: &[u8], times: usize) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap().repeat(times)
}

fn with_tables() -> Folder {
    let folder = Folder::new();
    for (name, text) in TABLES {
        folder.write(&format!("{name}.csv"), text);
    }
    folder
}

#[test]
fn files_sheets_archives_and_json_give_one_submission() {
    let folder = with_tables();
    let [ships, contacts] = TABLES.map(|(_, text)| text.as_bytes());
    let members = [
        ("out/ships.csv", ships, 1),
        ("manual.pdf", b"%PDF-1.7", 1),
        ("out/contacts.csv", contacts, 1),
    ];
    folder
        .write("all.xlsx", workbook(&TABLES.map(|(name, text)| (name, text.lines().collect()))))
        .write("all.zip", zipped(&members))
        .write("ships.csv.gz", gzipped(ships, 1))
        .write("array.json", r#"[{"Ship ID": 8, "Contact name": "Ann"}, {"Contact name": "Bert", "Ship ID": "7", "Log": {"a": [1]}}]"#)
        .write("keyed.json", r#"{"count": 2, "data": [{"Ship ID": 8, "Contact name": "Ann"}, {"Ship ID": 7, "Contact name": "Bert"}]}"#)
        .write("lines.json", "{\"Ship ID\": 8, \"Contact name\": \"Ann\"}\n{\"Ship ID\": 7, \"Contact name\": \"Bert\"}\n");
    for (files, words) in [
        ("contacts.csv ships.csv", "2 merged"),
        ("all.xlsx", "2 merged"),
        ("all.zip", "`manual` is not read"),
        ("ships.csv.gz array.json", "nested values"),
        ("ships.csv keyed.json", "2 merged"),
        ("ships.csv lines.json", "2 merged"),
    ] {
        folder
            .run(&format!("prepare {files} {KEYED}"))
            .expect(0)
            .says(words);
        assert_eq!(folder.read("s.txt"), joined(), "{files}");
    }
}

#[test]
fn a_profile_finds_its_tables_by_their_headings_and_misses_one_that_has_gone() {
    let folder = with_tables();
    folder
        .run(&format!(
            "prepare ships.csv contacts.csv {KEYED} --save-profile p.toml"
        ))
        .expect(0);
    folder
        .write("b-2026-02.csv", TABLES[0].1)
        .write("a-2026-02.csv", TABLES[1].1);
    folder
        .run("prepare a-2026-02.csv b-2026-02.csv --profile p.toml -o next.txt")
        .expect(0);
    assert_eq!(folder.read("next.txt"), joined());
    folder
        .run("prepare b-2026-02.csv --profile p.toml -o next.txt")
        .expect(2)
        .says("`contacts`");
    for option in [
        "--order Rank",
        "--map '20=owners:Name'",
        "--map '20=contacts:Name'",
    ] {
        folder
            .run(&format!("prepare ships.csv contacts.csv {KEYED} {option}"))
            .expect(2);
    }
}

#[test]
fn each_sheet_has_its_own_status_column() {
    let folder = Folder::new();
    let sheets = [
        (
            "North",
            vec![
                "Name,Call sign,Status,Owner",
                "TERN,PD2345,active,Ann",
                "AUK,PD4345,cancelled,Bo",
            ],
        ),
        (
            "South",
            vec![
                "Status,Name,Owner,Call sign",
                "active,SKUA,cancelled,PD3345",
            ],
        ),
    ];
    folder.write("all.xlsx", workbook(&sheets));
    folder.run("prepare all.xlsx --sheet North --sheet South --administration HOL --keep Status=active -o s.txt").expect(0);
    assert_eq!(
        folder.read("s.txt"),
        file(&[
            "A;SKUA;PD3345;;;;;HOL;… 20=cancelled",
            "A;TERN;PD2345;;;;;HOL;… 20=Ann"
        ])
    );
}

#[test]
fn an_archive_that_is_damaged_or_past_a_limit_is_refused() {
    let rows = "7,TERN,PD2345\n".repeat(1 << 16);
    let whole = zipped(&[("ships.csv", TABLES[0].1.as_bytes(), 1)]);
    let mut declared_large = whole.clone();
    let directory = whole
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    declared_large[directory + 24..][..4].copy_from_slice(&(3u32 << 30).to_le_bytes());
    let names: Vec<String> = (0..1001).map(|number| format!("{number}.csv")).collect();
    let many: Vec<(&str, &[u8], usize)> =
        names.iter().map(|name| (&**name, &b"a"[..], 1)).collect();
    let mut cut = gzipped(format!("Ship ID,Name,Call sign\n{rows}").as_bytes(), 1);
    cut.truncate(cut.len() - 9);
    for (bytes, cause) in [
        (declared_large, "expands past the limit"),
        (zipped(&many), "1,000"),
        (whole[..whole.len() - 30].to_vec(), "damaged"),
        (cut, "damaged or cut off"),
        (
            zipped(&[("manual.pdf", b"%PDF-1.7", 1)]),
            "no file in it is a table",
        ),
    ] {
        let folder = Folder::new();
        folder
            .write("export", bytes)
            .run(&format!("prepare export {KEYED}"))
            .expect(2)
            .says(cause);
        assert!(!folder.path("s.txt").exists());
    }
}

#[test]
fn a_row_is_current_from_and_through_its_days() {
    for (from, until, options, outcome) in [
        ("2026-03-09", "2026-03-09", "", "added"),
        ("", "", "", "added"),
        ("2026-03-10", "", "", "withdrawn"),
        ("", "2026-03-08T23:59:59", "", "withdrawn"),
        ("", "2026-03-08", "--keep-all", "withdrawn"),
        ("", "2026-02-27", "--grace 10", "added"),
        ("", "2026-02-26", "--grace 10", "withdrawn"),
        ("", "31.12.2026 00:00", "", "added"),
        ("", "02/28/2026", "", "withdrawn"),
        ("", "01/02/2027", "", "added"),
        ("", "01/04/2026", "--date-order dmy", "added"),
        ("", "01/04/2026", "--date-order mdy", "withdrawn"),
        ("", "2026-02-30", "", "held_back"),
        ("", "soon", "", "held_back"),
    ] {
        let folder = Folder::new();
        folder.write(
            "ships.csv",
            format!("Name,Call sign,From,To\nTERN,PD2345,{from},{until}\nSKUA,PD3345,,\n"),
        );
        let run = folder.run(&format!(
            "prepare ships.csv --administration HOL --valid-from From --valid-until To --date 2026-03-09 {options} -o s.txt --format json"
        ));
        assert_eq!(
            run.json()["summary"][outcome],
            1 + u8::from(outcome == "added"),
            "{from} {until} {options}"
        );
    }
}

#[test]
fn dates_that_leave_a_doubt_are_asked_about() {
    let folder = Folder::new();
    let run = |options: &str| {
        folder.run(&format!(
            "prepare ships.csv --administration HOL --date 2026-03-09 {options} -o s.txt"
        ))
    };
    folder.write(
        "ships.csv",
        "Name,Call sign,Expiry date\nTERN,PD2345,01/04/2026\n",
    );
    run("--valid-until 'Expiry date'")
        .expect(2)
        .says("--date-order");
    folder.write(
        "ships.csv",
        "Name,Call sign,Expiry date\nTERN,PD2345,01/04/2026\nSKUA,PD3345,28/02/2026\n",
    );
    run("").expect(2).says("--valid-until");
    run("--keep-all").expect(0).says("2 added");
    run("--valid-until 'Expiry date'").expect(0);
    assert_eq!(folder.read("s.txt"), file(&["A;TERN;PD2345;;;;;HOL;…"]));
}

#[test]
fn the_sample_system_over_two_months() {
    let folder = Folder::new();
    folder.run(crate::support::SYSTEM_IN_JANUARY).expect(0);
    let february = folder.run(crate::support::SYSTEM_IN_FEBRUARY).expect(0);
    let written = ["system.toml", "january.txt", "february.txt", "links.txt"]
        .map(|name| folder.read(name).replace('\r', ""));
    insta::assert_snapshot!(february.output + "\n" + &written.join("\n"));
}

#[test]
fn the_profiles_of_the_two_real_shapes_read_their_archives() {
    let folder = Folder::new();
    let prepare = |shape: &str, names: &[&str]| {
        let bytes: Vec<Vec<u8>> = names
            .iter()
            .map(|name| std::fs::read(folder.path(&format!("samples/{shape}/{name}"))).unwrap())
            .collect();
        let members: Vec<(&str, &[u8], usize)> = names
            .iter()
            .zip(&bytes)
            .map(|(name, bytes)| (*name, &bytes[..], 1))
            .collect();
        folder.write("dump.zip", zipped(&members));
        folder
            .run(&format!(
                "prepare dump.zip --profile samples/{shape}/profile.toml -o s.txt"
            ))
            .expect(0)
            .hides("warning");
        folder.read("s.txt")
    };
    assert_eq!(
        prepare("fcc", &["CO.dat", "EN.dat", "HD.dat", "SH.dat", "SR.dat"]),
        file(&[
            "A;\"BIG\" PELICAN;WDC2345;;367102340;;;USA;… 9=1 11=MM 12=TUG 20=Pelican Towing Co 23=367102340 24=1100302 25=198 30=8",
            "A;SANDPIPER;WDB2345;;367101230;;;USA;… 11=PL 12=YAT 20=Sandpiper Sailing LLC 24=1100201 25=14",
        ])
    );
    assert_eq!(
        prepare("anfr", &["navires.csv"]),
        file(&[
            "A;FOU DE BASSAN;FAC2345;;228102340;;;F;… 11=MM 24=9074729 25=4722",
            "A;FREGATE DES ILES;FAD2345;;329103450;;;F;GLP;… 11=FV 24=762403 25=21",
            "A;STERNE ELEGANTE;FAB2345;;227101230;;;F;… 11=PL 24=A62401 25=9",
        ])
    );
}

#[test]
fn a_table_that_calls_the_key_otherwise_is_asked_about() {
    let tables = [
        TABLES[0],
        ("contacts", "Contact name,Vessel no\nAnn,8\nBert,7\n"),
    ];
    let folder = Folder::new();
    folder
        .write(
            "all.xlsx",
            workbook(&tables.map(|(name, text)| (name, text.lines().collect()))),
        )
        .write(
            "all.zip",
            zipped(&tables.map(|(name, text)| (name, text.as_bytes(), 1))),
        );
    for export in ["all.xlsx", "all.zip"] {
        folder
            .run(&format!("prepare {export} {KEYED}"))
            .expect(2)
            .says("contacts")
            .says("--key");
        folder
            .run(&format!("prepare {export} {KEYED} --key 'Vessel no'"))
            .expect(0);
        assert_eq!(folder.read("s.txt"), joined());
    }
    folder
        .run("prepare all.xlsx --administration HOL -o s.txt")
        .says("warning: all.xlsx: the sheet `contacts`");
}

#[test]
fn under_a_profile_a_new_table_has_the_key_and_a_stale_or_empty_one_stops_the_command() {
    let folder = with_tables();
    folder
        .run(&format!(
            "prepare ships.csv contacts.csv {KEYED} --save-profile p.toml"
        ))
        .expect(0);
    folder
        .write("contacts-2025-12.csv", TABLES[1].1)
        .write("contacts.json", "[]")
        .write("owners.csv", "Ship ID,Owner\n8,Skua BV\n");
    let run = |files: &str| {
        folder.run(&format!(
            "prepare ships.csv {files} --profile p.toml -o s.txt"
        ))
    };
    run("contacts.csv contacts-2025-12.csv")
        .expect(2)
        .says("both fit one table");
    run("contacts.json").expect(2).says("no rows");
    run("contacts.csv owners.csv")
        .expect(0)
        .says("does not know this table");
    assert!(
        folder
            .read("s.txt")
            .starts_with(&file(&["A;SKUA;PD3345;;;;;HOL;… 20=Skua BV 26=Ann"]))
    );
}

#[test]
fn dates_that_have_all_changed_their_order_stop_the_command() {
    let folder = Folder::new();
    folder.write("ships.csv", "Name,Call sign,To\nTERN,PD2345,12/31/2026\nSKUA,PD3345,04/30/2027\nAUK,PD4345,04/01/2026\n");
    let run = |order: &str| {
        folder.run(&format!("prepare ships.csv --administration HOL --valid-until To --date 2026-03-09 --date-order {order} -o s.txt"))
    };
    run("dmy").expect(2).says("the other way round: 2");
    run("mdy").expect(0).says("3 added");
}
