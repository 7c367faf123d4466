//! What the user sees, as snapshots.

use insta::assert_snapshot;

use crate::support::{Folder, file};

const EDITIONS: &str = "samples/editions/list-2021-03-31.txt samples/editions/list-2022-03-31.txt samples/editions/list-2023-03-31.txt \
    samples/editions/list-2024-03-31.txt samples/editions/list-2025-03-31.txt --as-of 2025-06-30";
const LAST_TWO: &str = "samples/editions/list-2024-03-31.txt samples/editions/list-2025-03-31.txt";

/// One object of a list on each line.
fn readable(output: &str) -> String {
    output
        .replace("\r\n", "\n")
        .replace("},{", "},\n{")
        .replace("],\"", "],\n\"")
}

#[test]
fn each_job_in_text_json_and_csv() {
    let folder = Folder::new();
    for (name, arguments, status) in [
        ("check", "check samples/faulty.txt".into(), 1),
        ("diff", format!("diff {LAST_TWO}"), 1),
        (
            "apply",
            "apply samples/editions/list-2025-03-31.txt samples/submission.txt -o new.txt".into(),
            0,
        ),
        ("reuse", format!("reuse {EDITIONS}"), 1),
        (
            "capacity",
            format!("capacity {EDITIONS} --mid 244 --next 2"),
            0,
        ),
    ] {
        for format in ["text", "json", "csv"] {
            assert_snapshot!(
                format!("{name}_{format}"),
                readable(
                    &folder
                        .run(&format!("{arguments} --format {format}"))
                        .expect(status)
                        .output
                )
            );
        }
    }
}

#[test]
fn the_other_texts() {
    let folder = Folder::with_register();
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-06-02")
        .expect(0);
    for (name, arguments, status) in [
        ("fix", "fix samples/fleet.csv --diff".into(), 0),
        (
            "submission",
            format!("diff {LAST_TWO} --format notifications"),
            1,
        ),
        ("explain_rule", "explain mmsi-foreign-mid".into(), 0),
        ("explain_field", "explain 13".into(), 0),
        (
            "identify",
            "identify 306101010 002442000 111244501 97012AB70042 SS2345 BEE8D34D34A34D1 2441010000"
                .into(),
            1,
        ),
        ("history", "register history mars.db 244305010".into(), 0),
    ] {
        assert_snapshot!(
            name,
            readable(&folder.run(&arguments).expect(status).output)
        );
    }
}

#[test]
fn every_report_is_a_page_and_a_workbook_without_restricted_data() {
    let folder = Folder::with_register();
    let jobs = [
        "check samples/faulty.txt",
        &format!("diff {LAST_TWO}"),
        &format!("reuse {EDITIONS}"),
        &format!("capacity {EDITIONS}"),
        "identify PD2345",
        "explain",
        "register log mars.db",
        "register find mars.db tern",
        "register history mars.db tern",
        "register export mars.db --public",
    ];
    for job in jobs {
        for name in ["report.html", "report.xlsx", "report.json", "report.csv"] {
            assert!(folder.run(&format!("{job} -o {name}")).status < 2, "{job}");
            let text = if name.ends_with("xlsx") {
                crate::tables::workbook_xml(&folder.path(name))
            } else {
                folder.read(name)
            };
            assert!(
                job == "explain"
                    || !(text.contains("+3110555")
                        || text.contains("Quay 4")
                        || text.contains("Urk")),
                "{job} shows contact data in {name}"
            );
        }
        let page = folder.read("report.html");
        assert!(
            page.starts_with("<!DOCTYPE html>")
                && page.contains("class=\"verdict")
                && !page.contains("src="),
            "{job}"
        );
    }
    folder
        .run(&format!("diff {LAST_TWO} --restricted"))
        .says("+31105550177");
}

#[test]
fn users_text_stays_text() {
    let folder = Folder::new();
    let names: Vec<String> = (0..150)
        .map(|number| format!("A;</script><script>{number};PD{};;;;;HOL;…", 2000 + number))
        .collect();
    folder.write(
        "a.txt",
        file(
            &names
                .iter()
                .map(String::as_str)
                .chain(["A;=cmd|'x'!A1\u{1b}[2J\u{9b}\u{202e};PD3345;;;;;HOL;…"])
                .collect::<Vec<_>>(),
        ),
    );
    for format in ["text --all", "json", "csv", "html"] {
        folder
            .run(&format!("check a.txt --format {format}"))
            .expect(1)
            .hides("\u{1b}")
            .hides("\u{9b}")
            .hides("\u{202e}");
    }
    folder
        .run("check a.txt --format html")
        .hides("<script>1")
        .hides("</script><script>149");
    folder
        .run("check a.txt --format csv")
        .says(",'=cmd")
        .hides(",=cmd");
    folder.run("check a.txt -o a.xlsx").expect(1);
    assert!(!crate::tables::workbook_xml(&folder.path("a.xlsx")).contains("<f>"));
}

#[test]
fn a_flood_is_shortened_in_text_alone() {
    let folder = Folder::new();
    folder.write(
        "a.txt",
        crate::support::fleet(1, 40).replace("SHIP", "ship"),
    );
    let shown = |options: &str| {
        folder
            .run(&format!("check a.txt {options}"))
            .output
            .matches("has lower-case letters")
            .count()
    };
    assert_eq!(
        [
            "",
            "--all",
            "--format json",
            "--format csv",
            "--format html"
        ]
        .map(shown),
        [5, 40, 40, 40, 40]
    );
    folder.run("check a.txt").says("--all shows the other 35");
}

#[test]
fn contact_data_in_the_wrong_fields_is_withheld_too() {
    let folder = Folder::new();
    let misordered = "A;tern;PD2345;;;;;HOL;… 29=Secret officer 30=+31105550102 31=+31105550103";
    folder
        .write(
            "a.txt",
            file(&[
                misordered,
                "A;SKUA;PD3345;;;;;HOL;;;;;;;;;;;;;;;;;;;;;;Secret",
                "officer;+31105550102;",
            ]),
        )
        .write("list.txt", file(&[misordered]));
    folder
        .write("b.txt", file(&["A;tern;PD2345;;;;;HOL;…"]))
        .run("register init mars.db");
    folder
        .run("register load mars.db list.txt --date 2025-01-01")
        .expect(0);
    for job in [
        "check a.txt",
        "check a.txt --format json",
        "diff list.txt b.txt",
        "register export mars.db --public",
        "register find mars.db tern",
    ] {
        folder.run(job).hides("Secret").hides("+3110555");
    }
}

#[test]
fn the_reason_for_holding_a_row_back_shows_no_contact() {
    let folder = Folder::new();
    let long = "Secret Street ".repeat(20);
    folder.write(
        "e.csv",
        format!(
            "Name,Call sign,26,27,28,29\nTERN,PD2345,{long},,,\nSKUA,PD3345,,+31105550177 or 5550178,,\n\
             AUK,PD4345,,,,+3110555017788990011\nLOON,PD5345,Secret # 4,,,\n"
        ),
    );
    let run = |options: &str| {
        folder
            .run(&format!(
                "prepare e.csv --administration HOL -o s.txt --held-back h.csv {options}"
            ))
            .expect(1)
    };
    for format in ["text", "json", "csv", "html"] {
        run(&format!("--all --format {format}"))
            .says("TERN")
            .hides("Secret")
            .hides("55501");
        run(&format!("--restricted --format {format}")).says("Secret Street");
    }
    assert!(folder.read("h.csv").contains("Secret Street"));
}
