//! `prepare` with a licence system's key: the join, the links, and months against the truth.

use std::collections::BTreeMap;

use listv::{
    Edition, Field, Input, Links, Preparation, Prepared, ReadOptions, RecordForm, Settings,
};

use crate::support::{Folder, ROOT, apply, day, file, sorted_records};
use crate::world::{World, contacts};

const SHIPS: &str =
    "Ship ID,Name,Call sign,MMSI\n7,TERN,PD2345,244101000\n8,SKUA,PD3345,244102010\n";
const TERN: &str = "A;TERN;PD2345;;244101000;;;HOL;…";
const SKUA: &str = "A;SKUA;PD3345;;244102010;;;HOL;…";
const KEYED: &str = "--administration HOL --key 'Ship ID' -o s.txt";

/// Ships, licences and equipment. Contacts are only in the list, so a ship has its own only by its station.
fn tables(world: &mut World) -> [String; 3] {
    [
        world.table("Ship ID,Name,Call sign,MMSI,Official number", |ship| {
            vec![format!("{},{}", ship.id, ship.values().join(","))]
        }),
        world.table("Valid to,Ship ID", |ship| {
            let year = if ship.is_current { 2030 } else { 2025 };
            [2020, year]
                .map(|year| format!("31/12/{year},{:05}", ship.id))
                .into()
        }),
        world.table("Ship ID,Inmarsat", |ship| {
            terminals(ship.id)
                .into_iter()
                .map(|number| format!("{},{number}", ship.id))
                .collect()
        }),
    ]
}

fn terminals(id: usize) -> Vec<String> {
    (0..id % 3)
        .map(|terminal| format!("773{id:05}{terminal}"))
        .collect()
}

/// Returns the submission too, and leaves the links as a file would bring them back.
fn prepare(tables: &[String; 3], list: &Edition, links: &mut Links) -> (Prepared, String) {
    let [ships, licences, equipment] = tables.each_ref().map(String::as_bytes);
    let options = ReadOptions::default()
        .key("Ship ID")
        .valid_until("Valid to")
        .as_of(day("2026-06-30"));
    let export = Input::new("ships.csv", ships)
        .and(Input::new("licences.csv", licences))
        .and(Input::new("equipment.csv", equipment))
        .with_options(options);
    let settings = Settings::default().with_administration("HOL").unwrap();
    let preparation = Preparation::default()
        .with_links(links.clone())
        .new_list(true);
    let prepared = listv::prepare(export, Some(list), &settings, &preparation).unwrap();
    let (mut submission, mut stored) = (Vec::new(), Vec::new());
    prepared
        .write_submission(RecordForm::Notifications, &mut submission)
        .unwrap();
    prepared.links().unwrap().write(&mut stored).unwrap();
    assert!(!String::from_utf8_lossy(&stored).contains("Desk"));
    *links = Links::read("links", &stored[..]).unwrap();
    (prepared, String::from_utf8(submission).unwrap())
}

#[test]
fn with_a_key_the_list_is_the_truth_though_months_are_skipped_and_submissions_lost() {
    for seed in 1..=5 {
        let mut world = World::new(seed, 250);
        let listed_at_first = world.ships.len();
        let mut list = world.list();
        let mut links = Links::default();
        for month in 0..=8 {
            let when = format!("seed {seed}, month {month}");
            if month > 0 {
                world.pass_month();
                world.pass_month_without_traces(&list);
            }
            let mishap = if month == 0 { 9 } else { world.below(6) };
            if mishap == 0 {
                continue;
            }
            let unsent = prepare(&tables(&mut world), &list, &mut links).1;
            let (prepared, submission) = prepare(&tables(&mut world), &list, &mut links);
            assert_eq!(
                submission, unsent,
                "{when}: another order, after a run that was not sent"
            );
            assert_eq!(
                prepared.summary.held_back, 0,
                "{when}: {:?}",
                prepared.held_back
            );
            if mishap == 1 {
                continue;
            }
            list = apply(&list, &submission);
            assert_eq!(
                sorted_records(prepared.new_list().unwrap()),
                sorted_records(&list),
                "{when}"
            );
            let truth: BTreeMap<_, _> = world
                .current()
                .map(|ship| {
                    (
                        ship.values(),
                        if ship.id < listed_at_first {
                            ship.contact()
                        } else {
                            String::new()
                        },
                    )
                })
                .collect();
            assert_eq!(contacts(&list), truth, "{when}");
            let mut listed: Vec<String> = list
                .records()
                .map(|record| record.get("5".parse::<Field>().unwrap()).into())
                .collect();
            let mut installed: Vec<String> = world
                .current()
                .map(|ship| terminals(ship.id).join(","))
                .collect();
            listed.sort();
            installed.sort();
            assert_eq!(listed, installed, "{when}");
            assert_eq!(
                prepare(&tables(&mut world), &list, &mut links.clone()).1,
                "",
                "{when}: a second run"
            );
        }
    }
}

#[test]
fn a_ship_gets_its_first_contact_whole_and_every_row_is_counted_once() {
    let folder = Folder::new();
    folder.write("ships.csv", SHIPS).write(
        "contacts.csv",
        "Ship ID,Rank,Contact name,Contact phone,Contact fax\n7,10,Bert,+31105550102,+31105550109\n7,9,Zoe,+31105550101,\n",
    );
    let run = |options: &str| {
        folder
            .run(&format!("prepare ships.csv contacts.csv {KEYED} {options}"))
            .expect(0)
    };
    let report = run("--order Rank --format json").hides("Bert").json();
    assert_eq!(
        folder.read("s.txt"),
        file(&[SKUA, &format!("{TERN} 26=Zoe 27=+31105550101")])
    );
    assert_eq!(
        ["rows", "added", "merged"].map(|key| &report["summary"][key]),
        [4, 2, 2]
    );
    assert_eq!(report["unsent"].as_array().unwrap().len(), 1);

    folder.write("list.txt", folder.read("s.txt"));
    run("--against list.txt");
    assert_eq!(
        folder.read("s.txt"),
        "",
        "without an order the listed contact stays"
    );
    run("");
    assert!(
        folder
            .read("s.txt")
            .contains("Bert;+31105550102;+31105550109")
    );

    folder.write(
        "contacts.csv",
        "Ship ID,Contact name,Contact phone\n8,Ann,+31105550103\n",
    );
    run("--against list.txt").says("no row in the table `contacts`");
    assert!(!folder.read("s.txt").contains("TERN"));
    folder.write("contacts.csv", "Ship ID,Contact name,Contact phone\n7,,\n");
    run("--against list.txt");
    assert_eq!(
        folder.read("s.txt"),
        file(&["M;TERN;PD2345;;244101000;;;HOL;…"])
    );
}

#[test]
fn rows_that_do_not_fit_together_hold_their_ship_back_and_leave_its_station() {
    let active = "Ship ID,Status\n7,active\n8,active\n";
    for (more_ships, licences, rule) in [
        ("7,TERN,PD9345,244101000\n", active, "key-values-differ"),
        (",AUK,PD9345,244109000\n", active, "key-missing"),
        ("", "Ship ID,Status\n8,active\n", "key-rows-incomplete"),
        (
            "",
            "Ship ID,Status\n7,active\n8,active\n9,active\n",
            "key-without-ship",
        ),
    ] {
        let folder = Folder::new();
        folder
            .write("ships.csv", format!("{SHIPS}{more_ships}"))
            .write("licences.csv", licences)
            .write("list.txt", file(&[TERN, SKUA]));
        let report = folder
            .run(&format!("prepare ships.csv licences.csv {KEYED} --keep Status=active --against list.txt --whole-fleet --format json"))
            .expect(1)
            .json();
        assert_eq!(report["summary"]["held_back"], 1, "{rule}");
        assert_eq!(report["held_back"][0]["causes"][0]["rule"], rule);
        assert_eq!(folder.read("s.txt"), "", "{rule}");
    }
}

#[test]
fn after_a_change_of_system_the_command_stops_and_writes_nothing() {
    let ships = |shift: usize| {
        let row = |id: usize| format!("{},SHIP {id},PD{}\n", (id + shift) % 6, 2345 + id);
        format!(
            "Ship ID,Name,Call sign\n{}",
            (0..6).map(row).collect::<String>()
        )
    };
    let folder = Folder::new();
    folder.write("ships.csv", ships(0));
    folder
        .run(&format!(
            "prepare ships.csv {KEYED} --links links --new-list list.txt"
        ))
        .expect(0);
    let before = ["links", "s.txt"].map(|name| folder.read(name));
    folder.write("ships.csv", ships(1));
    folder
        .run(&format!(
            "prepare ships.csv {KEYED} --links links --against list.txt"
        ))
        .expect(2)
        .says("6 of");
    assert_eq!(["links", "s.txt"].map(|name| folder.read(name)), before);
    folder
        .run(&format!(
            "prepare ships.csv {KEYED} --links new --against list.txt"
        ))
        .expect(0)
        .says("6 unchanged");
}

fn stored_links() -> String {
    std::fs::read_to_string(format!("{ROOT}/tests/fixtures/links-1.txt")).unwrap()
}

/// The second promise: the fixture is never written again.
#[test]
fn links_of_version_1_follow_a_ship_whose_marks_all_change() {
    let folder = Folder::new();
    folder
        .write("links", stored_links().replace('\n', "\r\n"))
        .write(
            "list.txt",
            file(&["A;BROWN SKUA;PD4345;;244104030;;;HOL;… 26=Dispatcher"]),
        )
        .write(
            "ships.csv",
            "Ship ID,Name,Call sign,MMSI\n103,PETREL,PD6345,244106050\n",
        );
    folder
        .run(&format!(
            "prepare ships.csv {KEYED} --links links --against list.txt"
        ))
        .expect(0);
    assert_eq!(
        folder.read("s.txt"),
        file(&["M;PETREL;PD6345;;244106050;;;HOL;… 21=BROWN SKUA 22=PD4345 26=Dispatcher"])
    );
}

#[test]
fn a_damaged_links_file_is_refused_with_the_cause_and_left_as_it_is() {
    let stored = stored_links();
    for length in 0..stored.trim_end().len() {
        assert!(
            Links::read("links", &stored.as_bytes()[..length]).is_err(),
            "{length}"
        );
    }
    for (damaged, cause) in [
        (stored[..stored.rfind("end").unwrap()].into(), "cut off"),
        (stored.replace("101\t", "109\t"), "has been changed"),
        (stored.replace("102\tlisted", "102"), "line 4"),
        (stored.replace("links 1", "links 2"), "version `2`"),
        (SHIPS.into(), "not a links file"),
    ] {
        let folder = Folder::new();
        folder.write("ships.csv", SHIPS).write("links", &damaged);
        folder
            .run(&format!("prepare ships.csv {KEYED} --links links"))
            .expect(2)
            .says(cause);
        assert!(folder.read("links") == damaged && !folder.path("s.txt").exists());
    }
}

const OWN_IDS: [(&str, &str); 2] = [
    (
        "ships.csv",
        "ID,Name,Call sign\n1,TERN,PD2345\n2,SKUA,PD3345\n",
    ),
    (
        "contacts.csv",
        "ID,Ship ID,Contact name\n1,2,Skua desk\n2,1,Tern desk\n",
    ),
];

#[test]
fn a_contacts_own_id_is_never_taken_for_its_ships() {
    let right = file(&[
        "A;SKUA;PD3345;;;;;HOL;… 26=Skua desk",
        "A;TERN;PD2345;;;;;HOL;… 26=Tern desk",
    ]);
    let folder = Folder::new();
    OWN_IDS
        .iter()
        .for_each(|(name, text)| _ = folder.write(name, text));
    let run = |keys: &str| {
        folder.run(&format!(
            "prepare ships.csv contacts.csv --administration HOL {keys} -o s.txt"
        ))
    };
    for keys in ["--key ID", "--key ID --key 'Ship ID'"] {
        run(keys).expect(2).says("--key \"contacts:Ship ID\"");
    }
    run("--key ID --key 'contacts:Ship ID'").expect(0);
    assert_eq!(folder.read("s.txt"), right);

    let [ships, contacts] = OWN_IDS;
    let export = || {
        Input::new(ships.0, ships.1.as_bytes()).and(Input::new(contacts.0, contacts.1.as_bytes()))
    };
    let settings = Settings::default().with_administration("HOL").unwrap();
    let proposed = listv::survey(export(), &settings).unwrap().options();
    let mut submission = Vec::new();
    let prepared = listv::prepare(
        export().with_options(proposed),
        None,
        &settings,
        &Preparation::default(),
    );
    prepared
        .unwrap()
        .write_submission(RecordForm::Notifications, &mut submission)
        .unwrap();
    assert_eq!(submission, right.as_bytes());
}

#[test]
fn an_ended_contact_leaves_its_ship_listed_and_an_ended_licence_names_its_row() {
    let folder = Folder::new();
    folder
        .write("ships.csv", SHIPS)
        .write("licences.csv", "Ship ID,Status\n7,active\n8,cancelled\n")
        .write(
            "people.csv",
            "Ship ID,Status,Contact name\n7,cancelled,Ann\n",
        )
        .write(
            "list.txt",
            file(&[&format!("{TERN} 26=Ann"), SKUA, "A;AUK;PD4345;;;;;HOL;…"]),
        );
    folder
        .run(&format!("prepare ships.csv licences.csv people.csv {KEYED} --keep Status=active --against list.txt"))
        .expect(0)
        .says("row 3 of `licences` is withdrawn")
        .says("no row in the export, and stay: 1 (AUK");
    assert_eq!(
        folder.read("s.txt"),
        file(&[&SKUA.replacen('A', "S", 1), &TERN.replacen('A', "M", 1)])
    );
}

#[test]
fn a_ship_without_a_licence_does_not_pass_through_the_held_back_file_by_itself() {
    let folder = Folder::new();
    folder
        .write("ships.csv", SHIPS)
        .write("licences.csv", "Ship ID,Status\n7,active\n");
    folder.run(&format!("prepare ships.csv licences.csv {KEYED} --keep Status=active --held-back held.csv --save-profile p.toml")).expect(1);
    let again = "prepare held.csv --profile p.toml -o s.txt";
    folder.run(again).expect(1);
    assert_eq!(folder.read("s.txt"), "");
    folder.write(
        "held.csv",
        folder.read("held.csv").replace("\n\"?\",", "\nA,"),
    );
    folder.run(again).expect(0);
    assert_eq!(folder.read("s.txt"), file(&[SKUA]));
}
