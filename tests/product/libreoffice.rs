//! Files that go through LibreOffice and come back. `.ci/run` runs these.

use std::process::Command;

use rust_xlsxwriter::{Format, Workbook};

use crate::support::{Folder, file};

/// The folder that each form is saved into, its extension, and LibreOffice's filter.
const FORMS: [(&str, &str, &str); 4] = [
    ("xlsx", "xlsx", "xlsx"),
    ("ods", "ods", "ods"),
    ("commas", "csv", "csv:Text - txt - csv (StarCalc):44,34,76"),
    (
        "semicolons",
        "csv",
        "csv:Text - txt - csv (StarCalc):59,34,76",
    ),
];

/// Opens each file, and saves it in every form. Returns the paths of the copies of each.
fn saved_again<const N: usize>(folder: &Folder, names: [&str; N]) -> [Vec<String>; N] {
    let (texts, workbooks): (Vec<&str>, Vec<&str>) =
        names.iter().partition(|name| name.ends_with(".csv"));
    // As its dialogue proposes: UTF-8, split at commas, semicolons and tabs, and with dates and the like detected.
    let groups = [
        (
            texts,
            Some("--infilter=Text - txt - csv (StarCalc):44/59/9,34,76,1,,0,false,true"),
        ),
        (workbooks, None),
    ];
    for ((form, _, filter), (names, import)) in FORMS.into_iter().flat_map(|form| {
        groups
            .iter()
            .filter(|(names, _)| !names.is_empty())
            .map(move |group| (form, group))
    }) {
        let status = Command::new("soffice")
            .arg(format!(
                "-env:UserInstallation=file://{}",
                folder.path("office").display()
            ))
            .args(import)
            .args(["--headless", "--convert-to", filter, "--outdir", form])
            .args(names)
            .current_dir(folder.path(""))
            .output()
            .expect("LibreOffice is installed")
            .status;
        assert!(status.success());
    }
    names.map(|name| {
        FORMS
            .iter()
            .map(|(form, extension, _)| {
                format!("{form}/{}.{extension}", name.split('.').next().unwrap())
            })
            .collect()
    })
}

/// Each row lacks something, and has values that a spreadsheet likes to change.
const EXPORT: &str =
    "Ship ID;Name;Call sign;MMSI;Flag;Class;National number;GT;Owner;Contact phone;Inmarsat;Status
007;'T ZEEPAARD;PD2345;244101000;HOL;ZZ;0052;19,68;=1+1;+31105550101;773555010,773555011;active
8;MARCH 1;3E2345;;PNR;ZZ;1-2;1.5;Østen & Søn;0031105550102;;active
9;TRUE;PD4345;;HOL;ZZ;1E5;;@home;882393255501010;;active
";

#[test]
#[ignore = "needs LibreOffice"]
fn a_file_to_correct_reads_the_same_in_every_form() {
    let folder = Folder::new();
    folder
        .write("t.csv", EXPORT)
        .write("list.txt", file(&["A;AUK;PD9345;;;;;HOL;…"]));
    let options = "--map 11=Class --keep Status=active";
    for name in ["held-1.csv", "held-2.xlsx"] {
        folder
            .run(&format!(
                "prepare t.csv {options} --key 'Ship ID' -o s.txt --held-back {name}"
            ))
            .expect(1)
            .says("3 held back");
    }
    for name in ["rejected-1.csv", "rejected-2.xlsx"] {
        folder.run(&format!("fix t.csv {options} -o fixed.txt"));
        folder
            .run(&format!(
                "apply list.txt fixed.txt -o new.txt --partial --rejected {name}"
            ))
            .expect(1);
    }
    folder
        .run(&format!(
            "check t.csv {options} --restricted -o checked.xlsx"
        ))
        .expect(1);
    let prepared = |name: &str, options: &str| {
        folder
            .run(&format!(
                "prepare {name} {options} --translate 11:ZZ=PL -o s.txt"
            ))
            .expect(0)
            .says("3 added");
        folder.read("s.txt")
    };
    let right = prepared("t.csv", options);
    let names = [
        "held-1.csv",
        "held-2.xlsx",
        "rejected-1.csv",
        "rejected-2.xlsx",
        "checked.xlsx",
    ];
    for (name, copies) in names.into_iter().zip(saved_again(&folder, names)) {
        let options = if name.starts_with("rejected") {
            ""
        } else {
            "--keep Status=active"
        };
        for copy in copies.iter().map(String::as_str).chain([name]) {
            assert_eq!(prepared(copy, options), right, "{copy}");
        }
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_line_that_could_not_be_split_stays_an_error() {
    let folder = Folder::new();
    let lines = file(&[
        "A;TERN;PD2345;;;;;HOL;… 20=Smith,Sons 26=Jan 27=+31105550177",
        "A;SKUA;PD3345;;;;;HOL;…",
    ]);
    folder.write("a.txt", lines.replace("Smith,Sons", "Smith; Sons"));
    folder
        .run("check a.txt --restricted -o checked.xlsx")
        .expect(1);
    folder
        .run("prepare a.txt -o s.txt --held-back held.csv")
        .expect(1);
    for copy in saved_again(&folder, ["checked.xlsx", "held.csv"]).concat() {
        folder
            .run(&format!("fix {copy} -o fixed.txt"))
            .expect(1)
            .says("too-many-fields");
        folder.run(&format!("prepare {copy} -o s.txt")).expect(1);
        assert!(!folder.read("s.txt").contains("TERN"), "{copy}");
    }
}

/// LibreOffice's CSV has what each cell shows.
#[test]
#[ignore = "needs LibreOffice"]
fn a_formatted_number_is_what_libreoffice_shows() {
    let formats = [
        "0000000000",
        "\"+\"0",
        "\\+00\\ 00\\ 0000000",
        "0#\" \"##\" \"##\" \"##\" \"##",
        "00000;-00000;;@",
        "[$-413]0000000000000",
        "0000000000_ ",
        "[Blue]\"UK\"000",
        "[<=9999999]###\\-####;\\(###\\)\\ ###\\-####",
        "[>100]\"A\"0;[>10]\"B\"0;\"C\"0",
        "\"HA\"\\ 0",
        "000\\-00\\-0000",
        "\"No. \"General",
        "0.00\" t\"",
        "00.0#",
        "\"a;b \"0\" c\"",
        "* 00000",
        "00\\.00\\.00",
        "0\"/\"00",
        "\"x\"@",
    ];
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet
        .write_row(0, 0, ["Name", "Call sign", "Flag", "Owner"])
        .unwrap();
    let cells = formats
        .iter()
        .flat_map(|code| [7.0, 52.0, 5_550_101.0, 105_550_101.0].map(|number| (code, number)));
    for (row, (code, number)) in (1..).zip(cells) {
        let format = Format::new().set_num_format(*code);
        sheet
            .write_row(row, 0, [&format!("TERN {row}"), "PD2345", "HOL"])
            .unwrap();
        if code.ends_with("\"@") {
            sheet
                .write_string_with_format(row, 3, number.to_string(), &format)
                .unwrap();
        } else {
            sheet
                .write_number_with_format(row, 3, number, &format)
                .unwrap();
        }
    }
    let folder = Folder::new();
    folder.write("formats.xlsx", workbook.save_to_buffer().unwrap());
    let owners = |name: &str| {
        let records = folder
            .run(&format!("convert {name} --to json"))
            .expect(0)
            .json();
        records["records"]
            .as_array()
            .unwrap()
            .iter()
            .map(|record| record["20"].as_str().unwrap().trim().to_owned())
            .collect::<Vec<_>>()
    };
    let [copies] = saved_again(&folder, ["formats.xlsx"]);
    let shown = owners(&copies[2]);
    assert_eq!(shown.len(), 4 * formats.len());
    for name in ["formats.xlsx", &copies[0], &copies[1]] {
        let differing: Vec<_> = owners(name)
            .into_iter()
            .zip(&shown)
            .filter(|(read, shown)| read != *shown)
            .collect();
        assert_eq!(differing, [], "{name}");
    }
}
