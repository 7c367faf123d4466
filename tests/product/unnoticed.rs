//! What could leave a ship or a number out while the command says that all is well.

use crate::support::{Folder, file, fleet, zipped};

const LIST: &str = "samples/editions/list-2025-03-31.txt";

#[test]
fn a_member_that_may_hold_ships_is_never_passed_over_in_silence() {
    let folder = Folder::new();
    let (first, second) = (fleet(0, 2), fleet(2, 1));
    let nested = zipped(&[("more.txt", second.as_bytes(), 1)]);
    folder.write("list.txt", fleet(0, 3));
    for (name, bytes, status) in [
        ("more.zip", &nested[..], 2),
        ("more.txt.gz", b"\x1f\x8b\x08\0", 2),
        ("more.xls", b"<html><table><tr><td>TERN", 2),
        (
            "short.txt",
            b"S;TERN;PD2345;;;;;HOL\r\nS;SKUA;PD3345;;;;;HOL\r\n",
            1,
        ),
        ("letter.pdf", b"%PDF-1.7", 0),
    ] {
        folder.write(
            "a.zip",
            zipped(&[("a.txt", first.as_bytes(), 1), (name, bytes, 1)]),
        );
        folder.run("check a.zip --strict").expect(status.min(1));
        folder
            .run("prepare a.zip --against list.txt --whole-fleet -o s.txt")
            .expect(status);
    }
}

#[test]
fn the_inbox_tells_the_bureau_of_emptied_contacts() {
    let folder = Folder::new();
    folder.write("in/HOL/1.txt", file(&["A;TERN;PD2345;;;;;HOL;… 26=Quay 4"]));
    folder.run("register init mars.db").expect(0);
    let inbox = "register inbox mars.db in --replies out --format json";
    assert_eq!(folder.run(inbox).json()["warnings"], serde_json::json!([]));
    folder.write("in/HOL/2.txt", file(&["M;TERN;PD2345;;;;;HOL;… 25=10"]));
    let report = folder.run(inbox).json();
    assert_eq!(report["files"][1]["warnings"], 1);
    assert!(
        report["warnings"][0]
            .as_str()
            .unwrap()
            .starts_with("HOL/2.txt: applied with 1 warning")
    );
}

#[test]
fn a_partial_submission_of_which_nothing_is_accepted_is_not_called_applied() {
    let folder = Folder::new();
    folder.run("register init mars.db").expect(0);
    let (sound, faulty) = ("A;TERN;PD2345;;;;;HOL;…", "A;SKUA;;;;;;HOL;…");
    for (records, is_applied) in [(&[faulty][..], false), (&[faulty, sound], true)] {
        let report = folder
            .write("s.txt", file(records))
            .run("register ingest mars.db s.txt --partial --format json")
            .expect(1)
            .json();
        assert_eq!(report["receipt"]["applied"], is_applied);
    }
}

/// Prepares `export`, and compares the submission with `expected`.
fn assert_sends(name: &str, export: &str, status: i32, expected: &[&str]) {
    let folder = Folder::new();
    folder
        .write(name, export)
        .run(&format!("prepare {name} --administration HOL -o s.txt"))
        .expect(status);
    assert_eq!(folder.read("s.txt"), file(expected), "{export}");
}

#[test]
fn a_nested_value_takes_no_other_rows_value_with_it() {
    let (tern, skua) = ("A;TERN;PD2345;;;;;HOL;… 26=Jan", "A;SKUA;PD3345;;;;;HOL;…");
    for (nested, status, expected) in [
        (r#"["Piet", "Kees"]"#, 1, &[tern][..]),
        (r#"{"name": "Piet"}"#, 1, &[tern]),
        ("[ ]", 0, &[skua, tern]),
    ] {
        let export = format!(
            r#"[{{"Name": "SKUA", "Call sign": "PD3345", "Emergency contact": {nested}}},
                {{"Name": "TERN", "Call sign": "PD2345", "Emergency contact": "Jan"}}]"#
        );
        assert_sends("e.json", &export, status, expected);
    }
}

#[test]
fn the_point_of_a_json_number_is_no_thousands_mark() {
    let export = r#"[{"Name": "AUK", "Call sign": "PD1345", "Gross tonnage": 12.125},
        {"Name": "SKUA", "Call sign": "PD3345", "Gross tonnage": "1.355,90"},
        {"Name": "TERN", "Call sign": "PD2345", "Gross tonnage": 1.2e3}]"#;
    let expected = [
        "A;AUK;PD1345;;;;;HOL;… 25=12.125",
        "A;SKUA;PD3345;;;;;HOL;… 25=1355,90",
        "A;TERN;PD2345;;;;;HOL;… 25=1200",
    ];
    assert_sends("e.json", export, 0, &expected);
}

#[test]
fn spaces_may_stand_outside_a_cells_quotes() {
    let export = "Name, Call sign, Emergency contact\n\"TERN\", \"PD2345\" , \"Jan, Quay 4\"\nSKUA,PD3345,\"Piet\nQuay 5\" \n";
    let expected = [
        "A;SKUA;PD3345;;;;;HOL;… 26=Piet Quay 5",
        "A;TERN;PD2345;;;;;HOL;… 26=Jan, Quay 4",
    ];
    assert_sends("e.csv", export, 0, &expected);
}

#[test]
fn no_part_of_a_row_with_a_bare_line_break_is_sent() {
    let (auk, skua) = ("A;AUK;PD1345;;;;;HOL;…", "A;SKUA;PD3345;;;;;HOL;…");
    for rows in [
        "TERN;PD2345;Tern\nShipping;Jan at the quay\nAUK;PD1345\nSKUA;PD3345\n",
        "AUK;PD1345\nSKUA;PD3345\nTERN;PD2345;Tern\nShipping\nBV;Jan at the quay\n",
    ] {
        let export = format!("Name;Call sign;Owner;Emergency contact\n{rows}");
        assert_sends("e.csv", &export, 1, &[auk, skua]);
    }
}

#[test]
fn the_inbox_takes_the_old_layout_after_a_migration() {
    let folder = Folder::with_register();
    folder
        .write("old.csv", folder.run("layout").output)
        .write("in/HOL/a.txt", folder.read("samples/submission.txt"));
    folder
        .run("register migrate mars.db --layout samples/layout.csv")
        .expect(0);
    folder
        .run("register inbox mars.db in --replies out --from-layout old.csv")
        .expect(0)
        .says("1 applied");
}

#[test]
fn a_number_inside_a_range_or_in_another_column_is_not_free() {
    let folder = Folder::new();
    let ask = |option: &str, text: &str| {
        folder.write("a.csv", text).run(&format!(
            "reuse {LIST} --as-of 2025-06-30 --mmsi 244000003 {option}a.csv"
        ))
    };
    for heading in ["Du,Au", "Del,Al", "Min MMSI,Max MMSI", "Low,High"] {
        ask("--taken ", &format!("{heading}\n244000001,244000005\n")).expect(1);
    }
    ask("--taken ", "Alku,Loppu\n244000001,244000005\n").says("ends of a range");
    ask(
        "--heard 2025-06-01=",
        "MMSI,name\n244000001,a\n244000002,b\nname,MMSI\nc,244000003\n",
    )
    .expect(1);
}

#[test]
fn a_status_in_full_width_letters_is_the_same_word() {
    let folder = Folder::new();
    folder.write(
        "a.csv",
        "Name,Call sign,Flag,Status\nTERN,PD2345,HOL,Ａｃｔｉｖｅ\nSKUA,PD3345,HOL,Active\n",
    );
    folder
        .run("prepare a.csv --keep Status=Active -o s.txt")
        .expect(0)
        .says("2 added");
}

#[test]
fn a_person_is_erased_with_the_family_name_first_and_digits_narrow_a_name() {
    let folder = Folder::new();
    folder.write(
        "a.txt",
        file(&[
            "A;TERN;PD2345;;;;;HOL;… 26=Meer, Jurgen van der",
            "A;TERN;PD3345;;;;;HOL;…",
        ]),
    );
    folder.run("register init mars.db");
    folder.run("register ingest mars.db a.txt").expect(0);
    folder
        .run("register erase mars.db 'jurgen van der meer' --reason request --force")
        .expect(0);
    folder
        .run("register find mars.db 'TERN 2345' --restricted")
        .says("PD2345")
        .hides("PD3345")
        .hides("Meer");
    assert!(
        !String::from_utf8_lossy(&std::fs::read(folder.path("mars.db")).unwrap())
            .contains("Jurgen")
    );
}

#[test]
fn the_status_question_has_the_values_of_rows_that_are_current_on_another_day() {
    let export = "Name,Call sign,Status,Valid to\nTERN,PD2345,Active,2020-12-31\nSKUA,PD3345,Cancelled,2099-12-31\n";
    let settings = listv::Settings::default()
        .with_administration("HOL")
        .unwrap();
    let options = listv::ReadOptions::default().as_of(crate::support::day("2026-01-31"));
    let input = listv::Input::new("e.csv", export.as_bytes()).with_options(options);
    let questions = listv::survey(input, &settings).unwrap().questions;
    let values = questions.iter().find_map(|question| match &question.topic {
        listv::Topic::Status { values, .. } => Some(values),
        _ => None,
    });
    let offered: Vec<_> = values
        .unwrap()
        .iter()
        .map(|value| (&*value.text, value.seems_current))
        .collect();
    assert_eq!(offered, [("Active", true), ("Cancelled", false)]);
}

#[test]
fn a_last_cell_that_may_go_on_in_the_next_line_is_not_sent() {
    let (tern, skua) = (
        "A;TERN;PD2345;;;;;HOL;… 26=Jan de",
        "A;SKUA;PD3345;;;;;HOL;…",
    );
    for (rest, expected) in [
        ("Vries\nSKUA;PD3345;\n", &[skua][..]),
        ("Vries\nQuay 4; Urk\nSKUA;PD3345;\n", &[skua]),
        ("SKUA;PD3345;\nPrinted by the registry\n", &[skua, tern]),
        ("Printed by the registry\n", &[tern]),
    ] {
        let export = format!("Name;Call sign;Emergency contact\nTERN;PD2345;Jan de\n{rest}");
        assert_sends("e.csv", &export, 1, expected);
    }
}
