//! `prepare` against the truth of a made-up fleet, and the questions that it asks where it cannot know.

use listv::{Edition, Preparation, Prepared, ReadOptions, RecordForm, Settings, ShipLabel};

use crate::support::{Folder, apply, file, fleet, input, line};
use crate::world::{Ship, World, contacts};

fn prepare(export: &str, list: &Edition, preparation: &Preparation) -> (Prepared, String) {
    let export = input(export).with_options(ReadOptions::default().keep("Status", "active"));
    let settings = Settings::default().with_administration("HOL").unwrap();
    let prepared = listv::prepare(export, Some(list), &settings, preparation).unwrap();
    let mut submission = Vec::new();
    prepared
        .write_submission(RecordForm::Notifications, &mut submission)
        .unwrap();
    (prepared, String::from_utf8(submission).unwrap())
}

fn is_labelled(ship: &Ship, label: &ShipLabel) -> bool {
    ship.call_sign == label.call_sign.as_deref().unwrap_or_default()
        && ship.mmsi == label.mmsi.as_deref().unwrap_or_default()
}

#[test]
fn unattended_no_ship_gets_anothers_contact_and_every_other_is_listed_as_it_is() {
    for seed in 1..=12 {
        let mut world = World::new(seed, 250);
        let mut list = world.list();
        let preparation = Preparation::default().whole_fleet(seed % 2 == 0);
        for month in 1..=5 {
            let when = format!("seed {seed}, month {month}");
            world.pass_month();
            let (prepared, submission) = prepare(&world.export(), &list, &preparation);
            assert_eq!(
                prepare(&world.export(), &list, &preparation).1,
                submission,
                "{when}: the order of the rows"
            );
            list = apply(&list, &submission);
            assert_eq!(
                prepare(&world.export(), &list, &preparation).1,
                "",
                "{when}: a second run"
            );
            let listed = contacts(&list);
            for ship in world.current() {
                let is_held_back = prepared
                    .held_back
                    .iter()
                    .any(|row| is_labelled(ship, &row.ship));
                match listed.get(&ship.values()) {
                    Some(contact) => assert!(
                        is_held_back || contact.is_empty() || *contact == ship.contact(),
                        "{when}: {ship:?} has {contact}"
                    ),
                    None => assert!(is_held_back, "{when}: {ship:?} is not listed"),
                }
            }
            // A month has two ships that swap, a sold one and an heir. Namesakes of theirs may wait too.
            assert!(
                prepared.summary.held_back <= 7 * month,
                "{when}: {:?}",
                prepared.summary
            );
        }
    }
}

#[test]
fn with_true_answers_to_its_questions_the_list_is_the_truth() {
    for seed in 1..=12 {
        let mut world = World::new(seed, 250);
        for month in 1..=5 {
            let list = world.list();
            let before = world.ships.clone();
            world.pass_month();
            let export = world.export();
            let mut preparation = Preparation::default().whole_fleet(true);
            let submission = loop {
                let (prepared, submission) = prepare(&export, &list, &preparation);
                if prepared.lookalikes.is_empty() {
                    assert_eq!(prepared.summary.held_back, 0, "seed {seed}, month {month}");
                    break submission;
                }
                for pair in &prepared.lookalikes {
                    let ship = world
                        .current()
                        .find(|ship| is_labelled(ship, &pair.ship))
                        .unwrap();
                    preparation = match before.get(ship.id) {
                        Some(listed) => preparation.same_ship(
                            &pair.identity,
                            [&listed.mmsi, &listed.call_sign][usize::from(listed.mmsi.is_empty())],
                        ),
                        None => preparation.new_ship(&pair.identity),
                    };
                }
            };
            let next = apply(&list, &submission);
            let contact = |ship: &Ship| {
                if ship.id < before.len() {
                    ship.contact()
                } else {
                    String::new()
                }
            };
            let mut listed = contacts(&next);
            for ship in world.current() {
                assert_eq!(
                    listed.remove(&ship.values()),
                    Some(contact(ship)),
                    "seed {seed}, month {month}: {ship:?}"
                );
            }
            assert!(listed.is_empty(), "seed {seed}, month {month}: {listed:?}");
            assert_eq!(
                prepare(&export, &next, &preparation).1,
                "",
                "seed {seed}, month {month}: the same answers again"
            );
        }
    }
}

fn swapped() -> Folder {
    let folder = Folder::new();
    folder
        .write(
            "list.txt",
            file(&[
                "A;TERN;PD2345;;;;;HOL;… 26=Quay 4",
                "A;SKUA;PD3345;;;;;HOL;… 26=Pier 9",
                "A;AUK;PD4345;;;;;HOL;…",
            ]),
        )
        .write(
            "a.csv",
            "Name,Call sign,Flag\nTERN,PD3345,HOL\nSKUA,PD2345,HOL\nAUK,PD4345,HOL\n",
        );
    folder
}

const SWAPPED: &str = "prepare a.csv --against list.txt -o s.txt";

#[test]
fn a_contested_row_stands_beside_its_stations() {
    insta::assert_snapshot!(swapped().run(SWAPPED).expect(1).output);
}

#[test]
fn an_answer_that_cannot_be_right_is_refused() {
    let folder = swapped();
    for (answers, cause) in [
        ("--same-ship PD3345", "PD3345=PD2345"),
        ("--new-ship PD9999", "`PD9999`, but no current row has"),
        (
            "--same-ship PD3345=PD9999",
            "`PD9999` as listed, but none of your stations has",
        ),
        (
            "--same-ship PD3345=PD2345 --new-ship pd3345",
            "two different answers",
        ),
        (
            "--same-ship PD3345=PD2345,PD2345=PD2345",
            "two different answers",
        ),
        ("--same-ship PD3345=PD4345", "row 4 is that ship"),
    ] {
        folder
            .run(&format!("{SWAPPED} {answers}"))
            .expect(2)
            .says(cause);
    }
    assert!(!folder.path("s.txt").exists());
}

#[test]
fn a_contested_row_stays_contested_in_the_file_of_held_back_rows() {
    let folder = Folder::new();
    folder
        .write("list.txt", file(&["A;TERN;PD2345;;;;;HOL;… 26=Quay 4"]))
        .write(
            "a.csv",
            "Name,Call sign,Flag,Status\nTERN,PD2345,HOL,cancelled\nSKUA,PD2345,HOL,active\n",
        );
    folder
        .run(&format!(
            "{SWAPPED} --keep Status=active --held-back held.csv"
        ))
        .expect(1);
    folder
        .run("prepare held.csv --against list.txt -o s.txt")
        .expect(1)
        .says("ship-contested");
    assert_eq!(folder.read("s.txt"), "");
}

#[test]
fn a_slipped_column_is_one_cause_and_changes_no_mmsi() {
    let folder = Folder::new();
    let station = |number: usize| {
        line(&format!(
            "A;SHIP {number};PD{};;{};;;HOL;…",
            2000 + number,
            245_000_001 + number
        )) + "\r\n"
    };
    let row = |number: usize| {
        format!(
            "SHIP {number},PD{},{},HOL\n",
            2000 + number,
            245_000_001 + (number + 1) % 300
        )
    };
    folder
        .write("list.txt", (0..300).map(station).collect::<String>())
        .write(
            "a.csv",
            format!(
                "Name,Call sign,MMSI,Flag\n{}",
                (0..300).map(row).collect::<String>()
            ),
        );
    let run = folder
        .run(SWAPPED)
        .expect(1)
        .says("300 rows are held back: mmsi-passed-on")
        .says("has not slipped");
    assert!(run.output.lines().count() < 40, "{}", run.output);
    assert_eq!(folder.read("s.txt"), "");
    let report = folder.run(&format!("{SWAPPED} --format json")).json();
    assert_eq!(
        report["held_back"][299]["causes"],
        serde_json::json!([{"rule": "mmsi-passed-on", "field": "4"}])
    );
}

#[test]
fn a_listed_ship_that_looks_like_a_total_stays() {
    let folder = Folder::new();
    folder
        .write(
            "list.txt",
            fleet(0, 1) + &file(&["A;SOMME;PD2345;;;;;HOL;…"]),
        )
        .write(
            "a.csv",
            "Name,MMSI,GT\nSomme,,44\nSHIP 0,245000001,\nTotal,,44\n",
        );
    folder
        .run(&format!("{SWAPPED} --whole-fleet --administration HOL"))
        .expect(1)
        .says("row 2 is taken for a title or a total, but may be SOMME");
    assert_eq!(folder.read("s.txt"), "");
}

#[test]
#[cfg(target_os = "linux")]
fn an_output_that_cannot_be_written_leaves_the_others_as_they_were() {
    let folder = swapped();
    for option in ["--report", "--held-back", "--save-profile"] {
        folder
            .write("s.txt", "last month's")
            .run(&format!("{SWAPPED} {option} /dev/full"))
            .expect(2);
        assert_eq!(folder.read("s.txt"), "last month's", "{option}");
    }
}

#[test]
fn a_diff_says_why_two_records_are_paired_or_not() {
    let folder = Folder::new();
    folder
        .write(
            "old.txt",
            file(&["A;TERN;PD2345;;;;;HOL;… 24=N1", "A;SKUA;PD3345;;;;;HOL;…"]),
        )
        .write(
            "new.txt",
            file(&["A;TERN;PD5345;;;;;HOL;… 24=N1", "A;SKUA;PD6345;;;;;HOL;…"]),
        );
    let diff = folder.run("diff old.txt new.txt --format json").json();
    assert_eq!(diff["changes"][2]["matched_by"], "national-number");
    assert_eq!(
        [
            &diff["changes"][2]["evidence"],
            &diff["namesakes"][0]["evidence"]
        ],
        [
            &serde_json::json!({"grade": "probable", "agrees": ["1", "24"], "differs": ["2"], "decided_by": null}),
            &serde_json::json!({"grade": "namesake", "agrees": ["1"], "differs": ["2"], "decided_by": null})
        ]
    );
}

#[test]
fn a_contact_goes_to_no_row_that_the_export_puts_in_doubt() {
    let folder = Folder::new();
    let listed = [
        "A;TERN;PD2001;;244100010;;;HOL;… 25=10 26=Quay 4",
        "A;SKUA;PD2002;;244100020;;;HOL;… 25=20 26=Pier 9",
    ];
    let prepare = |rows: &str, options: &str| {
        let export = format!(
            "Status,Name,Call sign,MMSI,GT\n{}\n",
            rows.replace(' ', "\n")
        );
        folder.write("a.csv", export).run(&format!(
            "{SWAPPED} --administration HOL --keep Status=active {options}"
        ))
    };
    folder.write("list.txt", file(&listed));
    for rows in [
        "cancelled,TERN(SOLD),PD2001,244100010,10 active,AUK,PD2001,244100010,55",
        "active,TERN,PD2002,244100020,10 active,SKUA,PD2001,244100010,20",
    ] {
        prepare(rows, "").expect(1).says("ship-contested");
        assert_eq!(folder.read("s.txt"), "", "{rows}");
    }
    prepare(
        "active,TERN,PD2009,244100090,10 active,AUK,PD2001,244100010,55",
        "",
    )
    .says("though row 2 has its name");
    let replaced = "cancelled,TERN,PD2001,244100010,10 active,TERN,PD2001,244100010,55";
    prepare(replaced, "--new-ship PD2001")
        .expect(1)
        .says("keep its withdrawn row");
    prepare(replaced, "--new-ship PD2001 --warn mmsi-passed-on")
        .expect(0)
        .hides("empties");
    assert!(
        folder
            .read("s.txt")
            .ends_with(&file(&["A;TERN;PD2001;;244100010;;;HOL;… 25=55"]))
    );
}

#[test]
fn half_an_answer_leaves_a_swap_contested() {
    let folder = swapped();
    folder
        .run(&format!(
            "{SWAPPED} --whole-fleet --same-ship PD3345=PD2345"
        ))
        .expect(1)
        .says("--same-ship PD2345=PD3345");
    assert_eq!(folder.read("s.txt"), "");
}
