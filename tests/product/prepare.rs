//! The four laws of `prepare`, and its profiles.

use crate::support::{file, line};
use listv::{
    Checker, Edition, Field, Preparation, Prepared, ReadOptions, RecordForm, RowOutcome, Settings,
    Terms,
};
use proptest::prelude::*;

use crate::support::{Folder, ROOT, edition, findings, fleet, input, seeded};

/// What a month does to a listed ship.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Event {
    Same,
    Renamed,
    NewCallSign,
    NewMmsi,
    NewBoth,
    TakesNextCallSign,
    TakesNextMmsi,
    Withdrawn,
    Renewed,
    Repeated,
    Absent,
    DamagedMmsi,
    DamagedTonnage,
    NoTonnage,
    Unlisted,
    Replaced,
    Foreign,
}

const EVENTS: [Event; 17] = [
    Event::Same,
    Event::Renamed,
    Event::NewCallSign,
    Event::NewMmsi,
    Event::NewBoth,
    Event::TakesNextCallSign,
    Event::TakesNextMmsi,
    Event::Withdrawn,
    Event::Renewed,
    Event::Repeated,
    Event::Absent,
    Event::DamagedMmsi,
    Event::DamagedTonnage,
    Event::NoTonnage,
    Event::Unlisted,
    Event::Replaced,
    Event::Foreign,
];
const HEADINGS: [&str; 7] = ["Name", "Call sign", "MMSI", "IMO", "GT", "Flag", "Status"];
const FIELDS: [Field; 5] = [
    Field::NAME,
    Field::CALL_SIGN,
    Field::MMSI,
    Field::SHIP_NUMBER,
    Field::TONNAGE,
];

fn ship(number: usize) -> [String; 7] {
    let digits = format!("{}", 900_001 + number);
    let check: u32 = digits
        .chars()
        .zip((2..8).rev())
        .map(|(digit, weight)| digit.to_digit(10).unwrap() * weight)
        .sum();
    let imo = if number.is_multiple_of(2) {
        format!("{digits}{}", check % 10)
    } else {
        String::new()
    };
    [
        format!("SHIP {number}"),
        format!("PD{}", 2000 + number),
        (245_000_001 + number).to_string(),
        imo,
        "44".into(),
        "HOL".into(),
        "active".into(),
    ]
}

fn listed(events: &[Event]) -> String {
    let stations = (0..events.len())
        .filter(|&number| events[number] != Event::Unlisted)
        .map(|number| {
            let [name, call_sign, mmsi, imo, ..] = ship(number);
            line(&format!(
                "A;{name};{call_sign};;{mmsi};;;HOL;… 24={imo} 25=44 26=Desk {number} 30=12"
            )) + "\r\n"
        });
    stations
        .chain([file(&["A;ZEEHOND;OR4321;;205301000;;;BEL;…"])])
        .collect()
}

fn export_rows(number: usize, event: Event) -> Vec<[String; 7]> {
    let own = ship(number);
    let with = |columns: &[usize], other: [String; 7]| {
        std::array::from_fn(|column| {
            if columns.contains(&column) {
                other[column].clone()
            } else {
                own[column].clone()
            }
        })
    };
    let set = |column: usize, value: &str| with(&[column], std::array::from_fn(|_| value.into()));
    match event {
        Event::Same | Event::Unlisted => vec![own.clone()],
        Event::Renamed => vec![with(&[0], ship(number + 100))],
        Event::NewCallSign => vec![with(&[1], ship(number + 100))],
        Event::NewMmsi => vec![with(&[2], ship(number + 100))],
        Event::NewBoth => vec![with(&[1, 2], ship(number + 100))],
        Event::TakesNextCallSign => vec![with(&[1], ship(number + 1))],
        Event::TakesNextMmsi => vec![with(&[2], ship(number + 1))],
        Event::Withdrawn => vec![set(6, "cancelled")],
        Event::Renewed => vec![set(6, "cancelled"), own.clone()],
        Event::Repeated => vec![own.clone(), own.clone()],
        Event::Absent => Vec::new(),
        Event::DamagedMmsi => vec![set(2, "2.45E+08")],
        Event::DamagedTonnage => vec![set(4, "4x4")],
        Event::NoTonnage => vec![set(4, "")],
        Event::Replaced => vec![set(6, "cancelled"), with(&[0, 2, 3], ship(number + 100))],
        Event::Foreign => vec![set(5, "BEL")],
    }
}

fn prepared(
    rows: &[[String; 7]],
    lacking: usize,
    list: &Edition,
    preparation: &Preparation,
) -> (Prepared, String) {
    let text = |cells: Vec<&str>| {
        cells
            .into_iter()
            .enumerate()
            .filter(|(column, _)| *column != lacking)
            .map(|(_, cell)| cell)
            .collect::<Vec<_>>()
            .join(",")
            + "\n"
    };
    let table: String = [text(HEADINGS.into())]
        .into_iter()
        .chain(
            rows.iter()
                .map(|row| text(row.iter().map(String::as_str).collect())),
        )
        .collect();
    let export = input(&table).with_options(ReadOptions::default().keep("Status", "active"));
    let prepared = listv::prepare(
        export,
        Some(list),
        &Settings::default().with_administration("HOL").unwrap(),
        preparation,
    )
    .unwrap();
    let mut submission = Vec::new();
    prepared
        .write_submission(RecordForm::Notifications, &mut submission)
        .unwrap();
    (prepared, String::from_utf8(submission).unwrap())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_four_laws_hold(
        events in prop::collection::vec(prop::sample::select(&EVENTS[..]), 1..9),
        lacking in prop::sample::select(&[1, 2, 3, 4, 9][..]),
        is_whole_fleet: bool,
        omits: bool,
    ) {
        let mut rows: Vec<_> = events
            .iter()
            .enumerate()
            .flat_map(|(number, &event)| export_rows(number, event))
            .chain([ship(50)])
            .collect();
        let list = edition(&listed(&events));
        let mut preparation = Preparation::default().whole_fleet(is_whole_fleet);
        if omits {
            preparation = preparation.omit_faulty(Field::TONNAGE).unwrap();
        }
        let (first, submission) = prepared(&rows, lacking, &list, &preparation);
        prop_assert_eq!(first.rows.values().map(Vec::len).sum::<usize>(), rows.len());
        prop_assert!(first.held_back.iter().all(|row| !row.reasons.is_empty()));

        let applied = listv::apply(
            &list,
            [input(&submission)],
            Checker::new(&Settings::default()),
            Terms::default(),
        )
        .unwrap();
        prop_assert!(
            applied.edition.is_some(),
            "{:?}\n{}",
            findings(&applied.report),
            submission
        );
        let next = applied.edition.unwrap();
        // An edition does not remember who gave an MMSI up, so a row that waited for one is notified the next time.
        if !events.contains(&Event::TakesNextMmsi) {
            prop_assert_eq!(prepared(&rows, lacking, &next, &preparation).1, "", "after\n{}", submission);
        }

        for before in list.records() {
            let is_suppressed = first
                .suppressed
                .iter()
                .any(|gone| *gone.ship.name == *before.get(Field::NAME));
            let after = next.records().find(|after| {
                after.get(Field::CONTACT) == before.get(Field::CONTACT)
                    && after.get(Field::ADMINISTRATION) == before.get(Field::ADMINISTRATION)
            });
            prop_assert_eq!(after.is_none(), is_suppressed, "{}", submission);
            for field in [Field::PERSONS].iter().chain(FIELDS.get(lacking)) {
                prop_assert!(
                    after
                        .as_ref()
                        .is_none_or(|after| after.get(*field) == before.get(*field))
                );
            }
        }
        for gone in &first.suppressed {
            let event = events[gone.ship.name["SHIP ".len()..].parse::<usize>().unwrap()];
            prop_assert!(
                ![
                    Event::Same,
                    Event::Renewed,
                    Event::Repeated,
                    Event::DamagedMmsi,
                    Event::DamagedTonnage
                ]
                .contains(&event),
                "{:?}",
                event
            );
            prop_assert!(is_whole_fleet || [Event::Withdrawn, Event::Replaced].contains(&event));
        }

        rows.reverse();
        let (reversed, again) = prepared(&rows, lacking, &list, &preparation);
        prop_assert_eq!((again, reversed.summary), (submission, first.summary));
    }
}

const FEBRUARY: &str = "prepare samples/licences/february.csv --profile hol.toml --against january.txt -o february.txt";

fn after_january() -> Folder {
    let folder = Folder::new();
    folder.run("prepare samples/licences/january.csv --administration HOL --keep Status=Active -o january.txt --save-profile hol.toml").expect(0);
    folder
}

#[test]
fn the_report_leads_with_what_a_person_must_decide() {
    let folder = after_january();
    insta::assert_snapshot!(
        folder.read("hol.toml")
            + &folder.run(FEBRUARY).expect(1).output
            + &folder.read("february.txt").replace('\r', "")
    );
}

#[test]
fn rows_that_were_held_back_are_corrected_and_prepared_again() {
    let folder = after_january();
    folder
        .run(&format!("{FEBRUARY} --held-back held.csv"))
        .expect(1);
    folder.write(
        "held.csv",
        folder.read("held.csv").replace("636109080", "244109080"),
    );
    let again = FEBRUARY.replace("samples/licences/february.csv", "held.csv");
    folder.run(&again).expect(0).says("1 row: 1 added");
    folder
        .run(&format!("{again} --whole-fleet"))
        .expect(2)
        .says("not the whole fleet");
}

#[test]
fn a_profile_of_version_1_is_read() {
    let profile = std::fs::read(format!("{ROOT}/tests/fixtures/profile-version-1.toml")).unwrap();
    let folder = Folder::new();
    folder.write("p.toml", profile).write("a.csv", b"Naam;Roep;Roep;Soort;Staat;Wie;Waar;Nr;Owner\nZEE\xcbEND;x;PD2345;zeil;j;Desk;Urk;A12;Gone\nSKUA;x;PD3345;zeil;n;;;;\n");
    assert_eq!(
        folder.run("fix a.csv --profile p.toml").expect(0).output,
        file(&["A;ZEEEEND;PD2345;;;;;HOL;… 11=PL 12=VLR 24=A12 26=Desk, Urk"])
    );
}

#[test]
fn a_profile_stops_at_what_it_does_not_know() {
    let folder = after_january();
    let export = folder.read("samples/licences/february.csv");
    let run = |export: String| {
        folder
            .write("samples/licences/february.csv", export)
            .run(FEBRUARY)
            .expect(2)
    };
    run(export.replace("L-0105;Active", "L-0105;Renewed"))
        .says("row 6: the column `Status` holds `Renewed`");
    run(export.replace("Contact phone", "Tel.")).says("`Contact phone`");
    for (text, cause) in [
        ("version = 2", "line 1: the profile has version 2"),
        ("version = 1\n\nadministration = \"NLD\"", "line 3"),
        ("version = 1\n[fields.1]\ncolum = \"A\"", "line 3"),
        ("version = 1\nomit_faulty = [4]", "line 2: field 4"),
    ] {
        folder
            .write("hol.toml", text)
            .run(FEBRUARY)
            .expect(2)
            .says(cause);
    }
}

#[test]
fn a_slip_suppresses_no_fleet() {
    let folder = Folder::new();
    folder
        .write("list.txt", fleet(0, 30))
        .write("a.txt", fleet(0, 20))
        .write(
            "b.csv",
            "Name,MMSI,Flag,Status\nSHIP 0,245000001,HOL,active\n",
        );
    folder
        .run("prepare a.txt --against list.txt --whole-fleet -o s.txt")
        .expect(2)
        .says("10 of the 30 stations of HOL");
    folder
        .run("prepare b.csv --against list.txt --keep Status=actif -o s.txt")
        .expect(2)
        .says("no row has `actif`");
    assert!(!folder.path("s.txt").exists());
    folder
        .run("prepare a.txt --against list.txt --whole-fleet --force -o s.txt")
        .expect(0)
        .says("10 stations are suppressed");
}

#[test]
fn an_emptied_contact_is_reported_without_its_value() {
    let list = edition(&fleet(0, 1));
    let prepared = listv::prepare(
        input("Name,MMSI,Flag,Emergency contact\nSHIP 0,245000001,HOL,\n"),
        Some(&list),
        &Settings::default(),
        &Preparation::default(),
    )
    .unwrap();
    assert_eq!(
        (
            prepared.losses[0].field,
            &prepared.losses[0].value,
            &prepared.rows[&RowOutcome::Modified][..]
        ),
        (Field::CONTACT, &None, &[2][..])
    );
}

#[test]
fn a_diff_does_not_compare_what_a_table_has_no_column_for() {
    let folder = Folder::new();
    folder.write("old.txt", fleet(0, 2)).write(
        "new.csv",
        "Name,MMSI,Flag\nSHIP 0,245000001,HOL\nTERN,245000002,HOL\n",
    );
    folder
        .run("diff old.txt new.csv")
        .expect(1)
        .says("1 modified, 1 unchanged")
        .says("not compared");
    assert_eq!(
        folder
            .run("diff old.txt new.csv --format notifications")
            .output,
        file(&["M;TERN;;;245000002;;;HOL;… 26=Duty officer, Quay 1"])
    );
}

#[test]
fn what_may_be_a_slip_is_named() {
    let folder = Folder::new();
    folder.write(
        "list.txt",
        file(&["A;ALFA;PD2001;;244100100;424410110;;HOL;… 24=9074729 26=Jan, Urk"]),
    );
    for (export, options, status, words) in [
        (
            "Name,MMSI,City,Country\nDELTA,244100400,Gent,Belgium",
            "",
            0,
            "row 2 has an identity of HOL but another flag",
        ),
        (
            "Name,MMSI\nZULU,244100100",
            "",
            0,
            "shares only its MMSI with ALFA",
        ),
        (
            "Name,MMSI,Emergency contact\nALFA,244100100,N/A",
            "",
            0,
            "Rescue data that would go",
        ),
        (
            "Name,MMSI,Official number\nALFA,244100100,UK12",
            "",
            0,
            "Rescue data that would go",
        ),
        (
            "Name,MMSI,Inmarsat B\nALFA,244100100,324410110",
            "",
            0,
            "Rescue data that would go",
        ),
        (
            "Name,MMSI,Contact address\nALFA,244100100,Kade 1",
            "",
            0,
            "may mean something else",
        ),
        (
            "Name,MMSI,Status\nALFA,244100100,Actve\nB,244100200,Active",
            "--keep Status=Active",
            0,
            "warning: a.csv: the rows that are left out have, in the column `Status`, `Actve`",
        ),
        (
            "Name,MMSI,IMO,Status\nDELTA,244100400,9074729,Cancelled\nB,244100200,,Active",
            "--keep Status=Active",
            0,
            "ALFA (PD2001, HOL) is suppressed, though row 2 shares only its IMO number",
        ),
        (
            "Name,MMSI,Status\nDELTA,244100100,Cancelled\nB,244100200,Active",
            "--keep Status=Active",
            0,
            "is not certainly that ship",
        ),
        (
            "Name,MMSI,Type,Status\nDELTA,244100400,Tug,Cancelled",
            "--keep Type=Tug",
            2,
            "--keep \"Status\"",
        ),
        (
            "Name,MMSI\nALFA,244100100\nPage 1 of 1,",
            "",
            0,
            "row 3 is taken for a title or a total",
        ),
    ] {
        folder
            .write("a.csv", export)
            .run(&format!(
                "prepare a.csv --administration HOL --against list.txt -o s.txt {options}"
            ))
            .expect(status)
            .says(words);
    }
}

#[test]
fn a_decision_about_a_row_keeps_its_repairs_and_its_country_code() {
    use listv::{Field, Preparation, ReadOptions, RowDecision};
    let export =
        "Name,Call sign,Flag,GT,Contact phone\nTern,PD2345,HOL,big,\nSKUA,PD3345,HOL,big,\n";
    let run = |preparation: &Preparation| {
        let input = input(export).with_options(ReadOptions::default().country_code(31).unwrap());
        listv::prepare(input, None, &Settings::default(), preparation).unwrap()
    };
    let cause = run(&Preparation::default()).held_back[0].causes[0];
    let prepared = run(&Preparation::default()
        .decide(2, RowDecision::SendAsItIs(cause))
        .decide(
            2,
            RowDecision::Correct(Field::CONTACT_TELEPHONE, "010 555 0101".into()),
        ));
    let mut sent = Vec::new();
    prepared
        .write_submission(listv::RecordForm::Notifications, &mut sent)
        .unwrap();
    assert_eq!(
        String::from_utf8(sent).unwrap(),
        file(&["A;TERN;PD2345;;;;;HOL;… 25=big 27=+31105550101"])
    );
    assert_eq!(prepared.held_back[0].line, 3);
}
