//! Who holds a number: files and the register against a plain model of the specification.

use listv::register::{Register, Submission};
use listv::{Checker, History, NaiveDate, Selection, Settings, Terms};
use proptest::prelude::*;

use crate::support::{Folder, day, edition, file, fleet, input, line, seeded};

/// How one ship stands in one edition.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Stands {
    Sound,
    Rounded,
    AmongText,
    BeaconOnly,
    NoMmsi,
    Unreadable,
    Gone,
}

const STANDS: [Stands; 9] = [
    Stands::Sound,
    Stands::Rounded,
    Stands::AmongText,
    Stands::BeaconOnly,
    Stands::NoMmsi,
    Stands::Unreadable,
    Stands::Gone,
    Stands::Gone,
    Stands::Gone,
];
const SHIPS: usize = 3;

fn mmsi(ship: usize) -> String {
    format!("2441{ship}1000")
}

fn edition_text(ships: &[Stands; SHIPS], others: usize) -> String {
    let record = |(ship, stands): (usize, &Stands)| {
        let number = mmsi(ship);
        let with = |field_4: &str, rest: &str| {
            line(&format!(
                "A;TERN {ship};PD234{ship};;{field_4};;;HOL;…{rest}"
            )) + "\r\n"
        };
        match stands {
            Stands::Sound => with(&number, ""),
            Stands::Rounded => with("2.44E+08", ""),
            Stands::AmongText => with(&format!("{number} (old)"), ""),
            Stands::BeaconOnly => with("", &format!(" 23={number}")),
            Stands::NoMmsi => with("", ""),
            Stands::Unreadable => format!("A;TERN {ship};PD234{ship};{number}\r\n"),
            Stands::Gone => String::new(),
        }
    };
    fleet(0, others) + &ships.iter().enumerate().map(record).collect::<String>()
}

fn date(edition: usize) -> NaiveDate {
    day(&format!("{}-03-31", 2010 + edition))
}

/// The first edition without the number after the last with it, by the words of the specification.
fn absent_since(history: &[Stands]) -> Option<usize> {
    let shows_number = |stands: &Stands| {
        matches!(
            stands,
            Stands::Sound | Stands::AmongText | Stands::BeaconOnly | Stands::Unreadable
        )
    };
    let known = history
        .iter()
        .position(|stands| shows_number(stands) && *stands != Stands::Unreadable);
    let holds = |edition: &usize| {
        shows_number(&history[*edition])
            || (history[*edition] == Stands::Rounded && known.is_some_and(|known| known < *edition))
    };
    (0..history.len()).rfind(holds).map(|last| last + 1)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn files_and_the_register_agree_and_free_no_number_early(
        editions in prop::collection::vec(
            (
                prop::array::uniform3(prop::sample::select(&STANDS[..])),
                0..6usize,
            ),
            2..8,
        ),
    ) {
        let settings = Settings::default();
        let folder = tempfile::tempdir().unwrap();
        let register = Register::create(folder.path().join("r.db")).unwrap();
        let today = date(editions.len() - 1);
        let mut files = History::as_of(today, &settings);
        for (index, (ships, slip)) in editions.iter().enumerate() {
            let read = |text: &str| edition(text).skip_unreadable(true);
            // A wrong edition or a mistyped year, taken back, leaves no trace in the answer.
            if *slip == 0 {
                register
                    .load(
                        &read(&edition_text(&[Stands::Gone; SHIPS], 1)),
                        day("2052-01-01"),
                        true,
                        &settings,
                    )
                    .unwrap();
                register.undo_edition(today).unwrap();
            } else if *slip == 1 {
                register
                    .ingest(
                        Submission::read(
                            input(&file(&["A;AUK;PD9345;;;;;HOL;…"])),
                            day("2052-01-01"),
                        )
                        .unwrap(),
                        Checker::new(&settings),
                    )
                    .unwrap();
                register.undo(today).unwrap();
            }
            let text = edition_text(ships, if *slip == 2 { 15 } else { 30 });
            register
                .load(&read(&text), date(index), true, &settings)
                .unwrap();
            files.add(date(index), read(&text)).unwrap();
        }
        prop_assert_eq!(register.verify().unwrap().faults, [""; 0]);
        let histories = [
            files,
            register
                .history(History::as_of(today, &settings), true)
                .unwrap(),
        ];
        let [by_files, by_register] = histories
            .each_ref()
            .map(|history| history.reuse(&Selection::default()).unwrap());
        let answer = |reuse: &listv::Reuse| {
            serde_json::json!([
                reuse.identities,
                reuse.premature,
                reuse.doubtful,
                reuse.reinstated
            ])
        };
        prop_assert_eq!(answer(&by_files), answer(&by_register));
        let proposed = histories.each_ref().map(|history| {
            history
                .capacity(&Selection::default().mid(244).trailing_zeros(3), 1000)
                .unwrap()
                .next
        });
        prop_assert_eq!(&proposed[0], &proposed[1]);

        for ship in 0..SHIPS {
            let history: Vec<Stands> = editions.iter().map(|(ships, _)| ships[ship]).collect();
            let Some(absent) = absent_since(&history) else {
                continue;
            };
            let released = by_files
                .identities
                .iter()
                .find(|released| released.mmsi == mmsi(ship));
            prop_assert_eq!(
                released.map(|released| released.absent_since),
                (absent < history.len()).then(|| date(absent))
            );
            let is_eligible = absent + 2 < history.len();
            let is_free = is_eligible && !released.unwrap().caution;
            prop_assert_eq!(proposed[0].contains(&mmsi(ship)), is_free);

            let taker = file(&[&format!("A;SKUA;PD8345;;{};;;HOL;…", mmsi(ship))]);
            let submission = Submission::read(input(&taker), day("2052-01-01"))
                .unwrap()
                .with_today(today)
                .with_terms(Terms::default().dry_run(true));
            let summary = register
                .ingest(submission, Checker::new(&settings))
                .unwrap()
                .report
                .summary;
            let only_warns = is_eligible || history.last() == Some(&Stands::BeaconOnly);
            prop_assert_eq!(
                (summary.errors == 0, summary.errors + summary.warnings == 0),
                (only_warns, is_free)
            );
        }
    }
}

#[test]
fn monthly_files_are_no_editions() {
    let folder = Folder::new();
    folder
        .write("2021-01-31.txt", fleet(0, 9))
        .write("2021-02-28.txt", fleet(1, 8))
        .write("2021-03-31.txt", fleet(1, 8));
    let reuse = folder.run("reuse 2021-01-31.txt 2021-02-28.txt 2021-03-31.txt --published 2021-06-30,2023-06-30 --as-of 2023-12-31 --format json").json();
    assert_eq!(reuse["identities"][0]["eligible_on"], "2023-06-30");
}

#[test]
fn a_record_replaces_or_removes_the_unreadable_line_of_its_ship() {
    for (record, left) in [
        ("M;TERN;PD2345;;244101000;;;HOL;…", 3),
        ("A;TERN;;;244101000;;;HOL;…", 3),
        ("S;TERN;PD2345;;244101000;;;HOL;…", 2),
    ] {
        let folder = Folder::new();
        folder
            .write("2020.txt", fleet(0, 2) + "A;TERN;PD2345;244101000;HOL\r\n")
            .write("a.txt", file(&[record]))
            .run("register init r.db");
        folder.run("register load r.db 2020.txt").expect(0);
        folder
            .run("register find r.db 244101000")
            .says("cannot be read");
        folder.run("register ingest r.db a.txt").expect(0);
        folder.run("apply 2020.txt a.txt -o new.txt").expect(0);
        assert_eq!(
            [
                folder.run("register export r.db --public").expect(0).output,
                folder.read("new.txt")
            ]
            .map(|list| list.lines().count()),
            [left; 2]
        );
        folder.run("register undo r.db").expect(0);
        folder
            .run("register export r.db")
            .says("PD2345;244101000;HOL");
        folder.run("register verify r.db").expect(0);
    }
}

#[test]
fn a_wrong_edition_is_tried_loaded_and_taken_back() {
    let folder = Folder::with_register();
    let before = folder.run("register export mars.db").output;
    folder
        .write("wrong.txt", fleet(0, 1))
        .run("register load mars.db wrong.txt --date 9999-01-01 --dry-run")
        .expect(0)
        .says("20 suppressed")
        .says("fall from");
    folder
        .run("register load mars.db wrong.txt --date 9999-01-01")
        .expect(0)
        .says("after today");
    folder
        .run("register undo mars.db")
        .expect(2)
        .says("--edition");
    folder.run("register undo mars.db --edition").expect(0);
    assert_eq!(folder.run("register export mars.db").output, before);
    folder
        .run("register history mars.db 245000001")
        .says("Undone")
        .says("SHIP 0");
    folder
        .run("capacity --register mars.db --mid 245 --next 1")
        .hides("245000001");
    folder
        .run("register publish mars.db --date 2025-12-31")
        .expect(0);
}
