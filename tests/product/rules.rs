//! Each rule's examples, the reference that is generated from them, and cases at the rules' edges.

use listv::register::{Register, Submission};
use listv::{Checker, Repair, Rule, Settings, Severity};

use crate::support::{Folder, ROOT, check, day, file, findings, fleet, input, line, workbook};

/// The names of the rules that an example breaks.
fn broken_by(example: &str) -> Vec<String> {
    let example = example
        .replace("<BOM>", "\u{feff}")
        .replace("<TAB>", "\t")
        .replace("<2 MiB>", &"X".repeat(2 << 20));
    let suppressions = |count| fleet(0, count).replace("A;SHIP", "S;SHIP");
    let example = example
        .replace(
            "<10 SHIPS>",
            &fleet(0, 10).trim_end().replace("\r\n", "\nlist: "),
        )
        .replace("<10 SUPPRESSIONS>", &suppressions(10))
        .replace("<9 SUPPRESSIONS>", &suppressions(9));
    let marked = |mark: &str| {
        example
            .lines()
            .filter_map(|line| line.strip_prefix(mark))
            .collect::<Vec<_>>()
    };
    let records: Vec<&str> = example
        .lines()
        .filter(|line| {
            ![
                "list: ",
                "gone: ",
                "undone: ",
                "sent: ",
                "held: ",
                "with: ",
                "profile: ",
            ]
            .iter()
            .any(|mark| line.starts_with(mark))
        })
        .collect();
    let folder = Folder::new();
    let mut options = marked("with: ").join(" ");
    let sheets = records.chunk_by(|_, next| !next.starts_with("sheet: "));
    match sheets
        .map(|rows| Some((rows[0].strip_prefix("sheet: ")?, rows[1..].to_vec())))
        .collect::<Option<Vec<_>>>()
    {
        Some(sheets) if !sheets.is_empty() => folder.write("a.txt", workbook(&sheets)),
        _ => folder.write("a.txt", file(&records).replace("<NO LINE END>\r\n", "")),
    };
    if !marked("profile: ").is_empty() {
        folder.write("profile.toml", marked("profile: ").join("\n"));
        options += " --profile profile.toml";
    }
    if !marked("list: ").is_empty() {
        folder.write("list.txt", file(&marked("list: ")));
        options += " --against list.txt";
    }
    if let [station] = marked("gone: ")[..] {
        let register = Register::create(folder.path("mars.db")).unwrap();
        let settings = Settings::default();
        for record in [line(station), line(station).replacen('A', "S", 1)] {
            register
                .ingest(
                    Submission::read(input(&record), day("2026-01-05")).unwrap(),
                    Checker::new(&settings),
                )
                .unwrap();
        }
        options += " --register mars.db --date 2026-02-02";
    }
    if let [station] = marked("undone: ")[..] {
        folder
            .write("undone.txt", file(&[station]))
            .run("register init mars.db");
        folder.run("register ingest mars.db undone.txt").expect(0);
        folder.run("register undo mars.db").expect(0);
        options += " --register mars.db";
    }
    if !marked("sent: ").is_empty() {
        folder.run("register init mars.db");
        for record in marked("sent: ") {
            folder
                .write("sent.txt", file(&[record]))
                .run("register ingest mars.db sent.txt")
                .expect(0);
        }
        options += " --register mars.db";
    }
    let command = match options.strip_prefix("prepare") {
        Some(options) => format!("prepare -o s.txt {options}"),
        None => format!("check --level note {options}"),
    };
    let report = match marked("held: ")[..] {
        [line] => {
            let held = listv::Preparation::default()
                .decide(line.parse().unwrap(), listv::RowDecision::HoldBack);
            serde_json::json!(
                listv::prepare(input(&file(&records)), None, &Settings::default(), &held).unwrap()
            )
        }
        _ => folder.run(&format!("{command} a.txt --format json")).json(),
    };
    let mut rules: Vec<String> = report["findings"]
        .as_array()
        .unwrap()
        .iter()
        .map(|finding| finding["rule"].as_str().unwrap().into())
        .collect();
    rules.dedup();
    rules
}

#[test]
fn each_wrong_example_breaks_its_rule_alone_and_each_right_one_none() {
    for rule in Rule::all() {
        // Half of a change follows from the other half's error.
        let cause = (rule.name == "half-of-a-change").then_some("general-class-unknown");
        assert_eq!(
            broken_by(rule.wrong),
            [rule.name].into_iter().chain(cause).collect::<Vec<_>>()
        );
        assert_eq!(broken_by(rule.right), [""; 0], "{}", rule.name);
    }
}

#[test]
fn each_repair_mends_its_rules_wrong_example() {
    for (rule, level) in Rule::all().filter_map(|rule| Some((rule, rule.repair?))) {
        let wrong = file(
            &rule
                .wrong
                .replace("<BOM>", "\u{feff}")
                .replace("<TAB>", "\t")
                .lines()
                .collect::<Vec<_>>(),
        );
        let mut repaired = Vec::new();
        listv::fix(
            input(&wrong),
            &Settings::default(),
            level,
            listv::RecordForm::Notifications,
            &mut repaired,
        )
        .unwrap();
        let mut right = Vec::new();
        let example = file(&rule.right.lines().collect::<Vec<_>>());
        listv::convert(
            input(&example),
            &Settings::default(),
            listv::RecordForm::Notifications,
            &mut right,
        )
        .unwrap();
        assert_eq!(
            String::from_utf8(repaired),
            String::from_utf8(right),
            "{}",
            rule.name
        );
        assert_eq!(
            check(&wrong).summary.fixable,
            u64::from(level == Repair::Safe),
            "{}",
            rule.name
        );
    }
}

fn reference() -> String {
    let mut page = String::from(
        "# Rules\n\nThis page is generated from the code, by `UPDATE_DOCS=1 cargo test reference`. `listv explain RULE` shows the same.\n\n\
         An error rejects the record, a warning asks for a look, and a note is listed only with `--level note`.\n\
         Each source says whether the rule is the circular's or rests on something else.\n\n\
         In the examples, `…` stands for the remaining empty fields, and `24=X` for a value among them. `list:` is a\n\
         station already listed, `gone:` one just suppressed in the register, `undone:` one whose addition was undone, `with:` an option or a command other than `check`,\n\
         `held:` a line that is held back on a page, `profile:` a line of a profile, and `sheet:` the start of a workbook's sheet.\n",
    );
    for rule in Rule::all() {
        let repair = rule.repair.map_or("", |repair| {
            if repair == Repair::Safe {
                ", with a safe repair"
            } else {
                ", with an unsafe repair"
            }
        });
        let example = |text: &str| {
            if text.is_empty() {
                "(an empty file)".into()
            } else {
                text.replace('\n', "\n       ")
            }
        };
        let wrong = example(rule.wrong);
        let right = example(rule.right);
        page += &format!(
            "\n## {}\n\n*{}{repair}.* {} {}\n\n```text\nwrong  {wrong}\nright  {right}\n```\n\nSource: {}\n",
            rule.name, rule.severity, rule.what, rule.why, rule.source
        );
    }
    page
}

#[test]
fn the_rule_reference_is_current() {
    let path = format!("{ROOT}/docs/rules.md");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, reference()).unwrap();
    }
    assert!(
        std::fs::read_to_string(path).unwrap() == reference(),
        "run UPDATE_DOCS=1 cargo test reference"
    );
}

#[test]
fn edge_cases_give_exactly_these_findings() {
    for (record, expected) in [
        ("A;TERN;F12345;;;;;F;…", &["1:2 call-sign-form"][..]),
        ("A;TERN;3DAB;;;;;FJI;…", &["1:2 call-sign-foreign-series"]),
        ("A;TERN;SS2345;;;;;SDN;…", &[]),
        ("A;TERN;PJ2345;;306101010;;;HOL;SXM;…", &[]),
        ("A;TERN;NONE;;366101010;;;USA;…", &["1:2 placeholder"]),
        (
            "A;TERN;NONE;;244101010;;;HOL;…",
            &["1:2 call-sign-foreign-series"],
        ),
        (
            "A;TERN;A8XY5;;636101010;;;PAN;…",
            &["1:7 administration-unknown"],
        ),
        ("A;TERN;;;982441010;;;HOL;… 23=9E8D0382B800001", &[]),
        (
            "A;TERN;;;244101010;;;HOL;… 23=974244123",
            &["1:23 epirb-id-other-ship"],
        ),
        (
            "A;TERN;PD2345;;;424410110-10;;HOL;…",
            &["1:5 inmarsat-range-falls"],
        ),
        (
            "A;TERN;PD2345;;;463610110,463610111;;HOL;…",
            &["1:5 inmarsat-foreign-mid"],
        ),
        ("A;TERN;PD2345;;;;;HOL;… 27=0031105550102", &[]),
        (
            "A;TERN;PD2345;;;;;HOL;… 27=(010) 555 0102",
            &["1:27 telephone-no-country-code"],
        ),
        (
            "A;XL LADY;PD2345;;;;;HOL;… 21=$IIII WINDS",
            &["1:21 numeral-ill-formed"],
        ),
        ("A; ;PD2345;;;;;HOL;…", &["1:1 missing-value"]),
        ("A;\"A\" AND \"B\";PD2345;;;;;HOL;…", &[]),
        ("A;\"TERN;PD2345;;;;;HOL;… 20=SIX 6\"", &[]),
        (
            "A;tern;PD2345;;;;;HOL;… 29=Duty officer 30=+31105550102",
            &["1: fields-in-numeric-order", "1:1 lower-case"],
        ),
    ] {
        assert_eq!(findings(&check(&line(record))), expected, "{record}");
    }
}

#[test]
fn a_shifted_line_gives_one_finding_that_says_where() {
    let whole = line(
        "A;TERN;PD2345;;244101000;;;HOL;;;;MM;CON;CP;… 20=Tern Shipping 25=4722 30=25 26=Duty officer 27=+31105550102 28=+31105550103",
    );
    for (shifted, place) in [
        (whole.replace(";;;HOL", ";;HOL"), "missing before field 7"),
        (
            whole.replace("Tern Shipping", "Tern; Shipping"),
            "extra in or after field 20",
        ),
        (
            whole
                .replace("Tern Shipping", "Tern; Shipping")
                .replace("+31105550103", ""),
            "extra in or after field 20",
        ),
        (
            whole[..whole.find("CP").unwrap() + 2].into(),
            "cut off after field 13",
        ),
        (whole.repeat(2), "seem joined"),
    ] {
        let report = check(&shifted);
        assert!(
            matches!(&report.findings[..], [only] if only.message.contains(place)),
            "{place}: {:#?}",
            report.findings
        );
    }
}

#[test]
fn a_final_delimiter_does_not_explain_an_ordinary_error_away() {
    assert_eq!(
        findings(&check(&(line("A;TERN;PD2345;;;;;HOL;… 11=ZZ") + ";"))),
        ["1:11 general-class-unknown"]
    );
}

#[test]
fn records_are_held_against_each_other_in_file_order() {
    let report = check(&file(&[
        "A;tern;PD2345;;244101000;;;HOL;…",
        "A;SKUA;PD2345;;244101000;;;HOL;…",
        "S;TERN;PD2345;;;;;HOL;…",
        "A;AUK;;;244101000;;;HOL;…",
        "A;ONE;NONE;;366101010;;;USA;…",
        "A;TWO;NONE;;366102010;;;USA;…",
    ]));
    assert_eq!(
        findings(&report),
        [
            "1:1 lower-case",
            "2:4 mmsi-duplicate",
            "5:2 placeholder",
            "6:2 placeholder"
        ]
    );
    assert_eq!(
        report.findings[1].message,
        "line 2 repeats the MMSI `244101000` and the call sign of line 1"
    );
}

#[test]
fn a_relaxed_rule_hides_no_other_fault_of_its_field() {
    let record = line("A;Tern PD2345;PD2345;;;;;HOL;… 24=BC724039 6=123456");
    let settings = Settings::default()
        .with_rule("lower-case", None)
        .unwrap()
        .with_rule("value-too-long:24", Some(Severity::Warning))
        .unwrap();
    let report = listv::check(input(&record), &settings).unwrap();
    assert_eq!(
        findings(&report),
        [
            "1:1 name-holds-call-sign",
            "1:6 value-too-long",
            "1:24 value-too-long"
        ]
    );
    assert_eq!((report.summary.errors, report.summary.warnings), (2, 1));
}
