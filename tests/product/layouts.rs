//! Records in other layouts than CM/10's.

use listv::{Field, Input, Layout, RecordForm, Settings};
use proptest::prelude::*;

use crate::support::{Folder, findings, input, seeded};

const HEADING: &str = "field,name,occurrences,length,mandatory,restricted\n";
const SHORT: &str = "AC,action,1,1,yes,no\n7,administration,1,3,yes,no\n1,ship name,1,50,yes,no\n4,MMSI,1,9,no,no
2,call sign,1,7,no,no\n23,EPIRB identification,2,15,no,no\n33,home port,1,20,yes,no\n27,telephone,1,15,no,no\n32,e-mail,1,30,no,yes\n";
const TERN: &str = "A;HOL;TERN;244101000;PD2345;244101000;URK;+31105550102;desk@example.org\r\n";

fn settings(rows: &str) -> Settings {
    Settings::default()
        .with_layout(Layout::read("l.csv", [HEADING, rows].concat().as_bytes()).unwrap())
}

fn folder() -> Folder {
    let folder = Folder::new();
    folder
        .write("l.csv", [HEADING, SHORT].concat())
        .write("a.txt", TERN);
    folder
}

#[test]
fn the_printed_layout_reads_back_as_the_built_in_one() {
    let printed = Folder::new().run("layout").expect(0).output;
    assert_eq!(
        Layout::read("l.csv", printed.as_bytes()).unwrap(),
        Layout::default()
    );
}

#[test]
fn a_faulty_layout_is_refused_with_its_line() {
    for (from, to, line, cause) in [
        (
            "AC,action,1,1,yes,no\n",
            "",
            Some(2),
            "the first field must be AC",
        ),
        ("33,", "64,", Some(8), "`64` is not a field"),
        ("33,", "32,", Some(10), "field 32 is listed twice"),
        ("home port", "E-Mail", Some(10), "already has the name"),
        ("1,20,", "1,0,", Some(8), "`length` is a number"),
        (
            "20,yes",
            "20,maybe",
            Some(8),
            "`mandatory` is `yes` or `no`",
        ),
        ("MMSI,1", "MMSI,2", Some(5), "has one occurrence"),
        ("9,no,no", "9,no,yes", Some(5), "cannot be restricted"),
        ("4,MMSI,1,9,no,no\n", "", None, "no line for field 4"),
    ] {
        let error = Layout::read(
            "l.csv",
            [HEADING, &SHORT.replace(from, to)].concat().as_bytes(),
        )
        .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(error.line(), line, "{error}");
    }
}

#[test]
fn fields_keep_their_rules_wherever_they_stand() {
    let found = |from: &str, to: &str| {
        findings(&listv::check(input(&TERN.replace(from, to)), &settings(SHORT)).unwrap())
    };
    assert_eq!(found("URK", "URK"), [""; 0]);
    assert_eq!(found("TERN;244", "TERN;636"), ["1:4 mmsi-foreign-mid"]);
    assert_eq!(found("URK", ""), ["1:33 missing-value"]);
    assert_eq!(found("URK", "MÜNSTER"), ["1:33 non-ascii-character"]);
    assert_eq!(found("000;URK", "000,244101000;URK"), [""; 0]);
    assert_eq!(
        found("000;URK", "000,244102000;URK"),
        ["1:23 epirb-id-other-ship"]
    );
    assert_eq!(found("URK", "U;RK"), ["1: too-many-fields"]);
}

#[test]
fn contact_data_stays_restricted_whatever_the_layout_says() {
    let folder = folder();
    folder
        .write("b.txt", TERN.replace("0102;desk", "0103;duty"))
        .write("c.txt", TERN.replace("URK", "U;RK"));
    for arguments in [
        "diff a.txt b.txt",
        "diff a.txt b.txt --format json",
        "check c.txt",
    ] {
        folder
            .run(&format!("{arguments} --layout l.csv"))
            .expect(1)
            .hides("+311")
            .hides("example.org");
    }
    folder
        .run("diff a.txt b.txt --layout l.csv --restricted")
        .says("32 e-mail: `desk@example.org` → `duty@example.org`");
}

#[test]
fn a_further_field_is_found_by_its_name_in_a_table() {
    let folder = folder();
    folder.write(
        "t.csv",
        "Vessel,Home Port,IRCS,Flag\nTERN,URK,PD2345,Netherlands\n",
    );
    assert_eq!(
        folder.run("convert t.csv --layout l.csv").expect(0).output,
        "A;HOL;TERN;;PD2345;;URK;;\r\n"
    );
}

#[test]
fn a_register_keeps_its_layout_and_refuses_another() {
    let folder = folder();
    folder.write(
        "other.csv",
        [HEADING, &SHORT.replace("1,30", "1,31")].concat(),
    );
    folder.run("register init r.db --layout l.csv").expect(0);
    folder
        .run("register ingest r.db a.txt --layout other.csv")
        .expect(2)
        .says("has another layout");
    folder.run("register ingest r.db a.txt").expect(0);
    assert_eq!(folder.run("register export r.db").expect(0).output, TERN);
    folder
        .run("register export r.db --public")
        .says(";URK;;\r\n");
    folder
        .run("register find r.db tern")
        .says("33 home port")
        .hides("example.org");
    folder.write("m.txt", TERN.replace("A;", "M;").replace("URK", "DELFT"));
    folder
        .run("register ingest r.db m.txt")
        .expect(0)
        .hides("changes-nothing");
    folder.run("register history r.db tern").says("DELFT");
    folder.run("register verify r.db").expect(0);
    folder
        .run("layout --register r.db")
        .says("32,e-mail,1,30,no,yes");
}

#[test]
fn a_file_of_another_layout_is_named_so_once() {
    let report = listv::check(input(&TERN.repeat(5)), &Settings::default()).unwrap();
    assert_eq!(
        findings(&report)
            .iter()
            .filter(|found| found.ends_with("other-layout"))
            .count(),
        1
    );
    assert_eq!(report.summary.rejected, 5);
}

#[test]
fn a_register_of_format_2_opens_whole() {
    let folder = Folder::new();
    folder.write("r.db", include_bytes!("../fixtures/register-format-2.db"));
    folder.run("register verify r.db").expect(0);
    folder.run("register export r.db -o all.txt").expect(0);
    folder
        .run("diff all.txt samples/later-layout.txt --layout samples/layout.csv")
        .expect(0)
        .says("2 unchanged");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_layout_passes_its_values_whole_through_every_form(
        numbers in Just((1..=40).collect::<Vec<u8>>()).prop_shuffle(),
        kept in 0..40usize,
        values in prop::collection::vec("[A-Z=][A-Z0-9,=é]{0,5}|", 40),
    ) {
        let numbers: Vec<u8> = (0..)
            .zip(numbers)
            .filter(|(index, number)| *index < kept || [1, 2, 4, 7].contains(number))
            .map(|(_, number)| number)
            .collect();
        let name = |number: &u8| {
            number
                .to_string()
                .parse::<Field>()
                .map_or(format!("extra {number}"), |field| field.name().into())
        };
        let rows: String = numbers
            .iter()
            .map(|number| format!("{number},{},1,9,no,no\n", name(number)))
            .collect();
        let settings = settings(&format!("AC,action,1,1,yes,no\n{rows}"));
        let line = |first: &str| format!("A;{first};{}\r\n", values[1..numbers.len()].join(";"));
        let text = line("X") + &line("Y");
        for form in [RecordForm::Csv, RecordForm::Json, RecordForm::Xlsx] {
            let mut there = Vec::new();
            let mut back = Vec::new();
            listv::convert(input(&text), &settings, form, &mut there).unwrap();
            listv::convert(
                Input::new("b", &there[..]),
                &settings,
                RecordForm::Notifications,
                &mut back,
            )
            .unwrap();
            prop_assert_eq!(&String::from_utf8(back).unwrap(), &text, "{:?}", form);
        }
    }
}
