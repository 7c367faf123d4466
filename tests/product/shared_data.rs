//! Real registers, which may not be committed. `.ci/run` runs these when `../shared` is there.

use crate::support::{Folder, ROOT};

pub fn data(name: &str) -> String {
    format!("{ROOT}/../shared/data/{name}")
}

#[test]
#[ignore = "needs ../shared"]
fn real_registers_are_read_as_they_are() {
    for (name, verdict) in [
        (
            "listv-2015.txt",
            "11,733 records: 11,225 accepted, 508 rejected",
        ),
        ("listv-2015.csv", "11,774 records"),
        ("eu-fleet-sweden.csv", "955 records"),
        ("neafc.csv", "2,236 records"),
        ("iattc.xlsx", "3,785 records"),
    ] {
        Folder::new()
            .run(&format!("check {:?}", data(name)))
            .expect(1)
            .says(verdict);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn safe_repairs_mend_two_fifths_of_the_list_v_extract() {
    let report = Folder::new()
        .run(&format!(
            "fix {:?} --diff --format json",
            data("listv-2015.txt")
        ))
        .json();
    assert_eq!(report["remaining"]["summary"]["rejected"], 301);
}

#[test]
#[ignore = "needs ../shared"]
fn the_wcpfc_editions_pair_their_ships_and_come_back_from_a_register() {
    let folder = Folder::new();
    let dates = ["2018-09-02", "2025-08-26"];
    let paths = dates.map(|date| data(&format!("wcpfc-{date}.txt")));
    let summary = &folder
        .run(&format!("diff {:?} {:?} --format json", paths[0], paths[1]))
        .json()["summary"];
    let pairs = summary["modified"].as_u64().unwrap() + summary["unchanged"].as_u64().unwrap();
    assert_eq!(pairs, 2189 + 19);

    folder.run("register init mars.db").expect(0);
    paths.iter().for_each(|path| {
        drop(
            folder
                .run(&format!("register load mars.db {path:?}"))
                .expect(0),
        )
    });
    let sorted = |text: &str| {
        let mut lines: Vec<String> = text.lines().map(Into::into).collect();
        lines.sort();
        lines
    };
    for (date, path) in dates.iter().zip(paths) {
        let exported = folder
            .run(&format!("register export mars.db --edition {date}"))
            .expect(0)
            .output;
        assert!(
            sorted(&exported) == sorted(&std::fs::read_to_string(path).unwrap()),
            "{date}"
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn each_real_table_gives_a_submission_that_an_empty_register_accepts() {
    for (name, keep) in [
        ("sprfmo.csv", "--keep 'Currently Authorised=Yes'"),
        ("neafc.csv", "--keep AUTHORISED=Yes"),
        ("iattc.xlsx", "--keep 'Register Status='"),
        ("eu-fleet-sweden.csv", ""),
    ] {
        let folder = Folder::new();
        let summary = &folder
            .run(&format!(
                "prepare {:?} {keep} -o s.txt --format json",
                data(name)
            ))
            .json()["summary"];
        folder.run("register init mars.db").expect(0);
        assert_eq!(
            folder
                .run("register ingest mars.db s.txt --format json")
                .expect(0)
                .json()["receipt"]["added"],
            summary["added"]
        );
    }
    Folder::new()
        .run(&format!("check {:?}", data("sprfmo.csv")))
        .says("`No` in 1,356 rows");
    Folder::new()
        .run(&format!("fix {:?} --diff --format json", data("neafc.csv")))
        .hides("\"rule\":\"tonnage-not-a-number\",\"severity\"");
}

#[test]
#[ignore = "needs ../shared"]
fn the_later_wcpfc_edition_is_prepared_against_the_earlier() {
    let [old, new] = ["2018-09-02", "2025-08-26"].map(|date| data(&format!("wcpfc-{date}.txt")));
    for options in [
        "",
        "--administration J --whole-fleet --force",
        "--omit-faulty 20,21,24,25,31",
    ] {
        let folder = Folder::new();
        folder
            .run(&format!(
                "prepare {new:?} --against {old:?} {options} -o s.txt"
            ))
            .expect(1);
        folder
            .run(&format!("apply {old:?} s.txt -o next.txt"))
            .expect(0);
        folder
            .run(&format!(
                "prepare {new:?} --against next.txt {options} -o again.txt"
            ))
            .expect(1);
        assert_eq!(folder.read("again.txt"), "", "{options}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn each_awkward_file_gets_its_result() {
    for (name, status, words) in [
        (
            "sheet-beside-records.xlsx",
            0,
            "`February` may hold ships too",
        ),
        ("columns-without-heading.xlsx", 0, "TERN BV"),
        ("formula-stored-as-zero.xlsx", 1, "cell A2 holds a formula"),
        ("formula-without-result.xls", 1, "cell E2 holds a formula"),
        ("call-sign-as-number.xlsx", 1, "cell B3 into a number"),
        ("resaved-31-cells.csv", 0, "5 accepted"),
        ("split-at-commas.xlsx", 0, "joined again"),
        ("wide.xlsx", 2, "could each be field 1"),
        ("backslash-paths.xlsx", 0, "3 accepted"),
        ("web-page.xls", 2, "a web page"),
        ("hidden-sheet.xlsx", 2, "--sheet \"Fleet\""),
        ("repeated-heading.xlsx", 0, "3 accepted"),
        ("first-action-blank.xlsx", 1, "3 accepted, 1 rejected"),
        ("wrapped-by-mail.txt", 1, "wrapped over 4 lines"),
    ] {
        Folder::new()
            .run(&format!(
                "check {:?}",
                data(&format!("../cases/awkward/{name}"))
            ))
            .expect(status)
            .says(words);
    }
    for (name, values) in [
        ("number-formats.xlsx", ";HA 7;86;;;;;0031105550103;"),
        ("number-formats.xlsx", ";00052;1250.4;"),
        (
            "merge-over-a-value.ods",
            ";244102000;;;HOL;;;;;;;;;;;;;Tern BV;",
        ),
        ("shape-on-a-cell.ods", "A;NORTHERN TERN;"),
    ] {
        Folder::new()
            .run(&format!(
                "convert {:?}",
                data(&format!("../cases/awkward/{name}"))
            ))
            .expect(0)
            .says(values);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn no_proposed_number_is_on_the_air() {
    let [list, ais] = ["listv-2015.txt", "ais-2016-03-02.txt"].map(data);
    let text = std::fs::read_to_string(&ais).unwrap();
    let on_air: std::collections::HashSet<&str> = text
        .lines()
        .filter_map(|line| line.split(';').nth(4))
        .collect();
    let proposed_on_air = |options: &str| {
        let command = format!(
            "capacity {list:?} --skip-unreadable --mid 205 --trailing-zeros 3 --next 400 --as-of 2025-06-30 --format json {options}"
        );
        let found = Folder::new().run(&command).expect(0).json();
        let next = found["next"].as_array().unwrap();
        assert_eq!(next.len(), 400);
        next.iter()
            .filter(|mmsi| on_air.contains(mmsi.as_str().unwrap()))
            .count()
    };
    assert_eq!(
        [
            proposed_on_air(""),
            proposed_on_air(&format!("--heard {ais:?}"))
        ],
        [25, 0]
    );
}
