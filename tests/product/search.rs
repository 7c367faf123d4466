//! Finding a ship from what was heard over a radio.

use listv::Settings;
use listv::register::{Found, Register, Submission};
use proptest::prelude::*;

use crate::support::{Folder, day, edition, file, input, seeded};

fn register(list: &str, submission: &str) -> (tempfile::TempDir, Register) {
    let folder = tempfile::tempdir().unwrap();
    let register = Register::create(folder.path().join("r.db")).unwrap();
    let settings = Settings::default();
    register
        .load(&edition(list), day("2025-03-31"), false, &settings)
        .unwrap();
    register
        .ingest(
            Submission::read(input(submission), day("2025-05-02")).unwrap(),
            listv::Checker::new(&settings),
        )
        .unwrap();
    (folder, register)
}

fn names(found: &Found) -> String {
    let former = found
        .former
        .iter()
        .map(|former| format!("former {} {}", former.station.ship.name, former.until));
    let similar = found
        .similar
        .iter()
        .map(|near| format!("similar {}", near.station.ship.name));
    let near = found
        .near
        .iter()
        .map(|near| format!("near {}", near.station.ship.name));
    found
        .stations
        .iter()
        .map(|station| station.ship.name.to_string())
        .chain(former)
        .chain(near)
        .chain(similar)
        .collect::<Vec<_>>()
        .join(", ")
}

#[test]
fn each_kind_of_query_gets_its_list() {
    let list = file(&[
        "A;NORTHERN TERN;PD2345;;244101000;;;HOL;…",
        "A;GREY SKUA;PH3877;;245772010;;;HOL;…",
        "A;OLD FULMAR;PE9911;;246993020;;;HOL;…",
    ]);
    let (_folder, register) = register(
        &list,
        &file(&[
            "S;OLD FULMAR;PE9911;;246993020;;;HOL;…",
            "M;GREY SKUA;PH3877;;245888030;;;HOL;…",
        ]),
    );
    for (queries, expected) in [
        (
            &[
                "1E84315100FFBFF",
                "2441010000",
                "PD23?5",
                "pd2*",
                "*2345",
                "?D2345",
                "2??101000",
                "*101000",
                "NORTH?RN",
                "*TERN",
                "north*tern",
            ][..],
            "NORTHERN TERN",
        ),
        (
            &["246993020", "fulmar", "PE99??"],
            "former OLD FULMAR 2025-05-02",
        ),
        (&["245772010"], "former GREY SKUA 2025-05-02"),
        (
            &[
                "NORTHRN TERN",
                "ORTHRN TERN",
                "NROTHERN TREN",
                "MV Northern Tern",
                "M/V NORTHEN TERN",
                "D2345",
                "PD234",
                "D234",
                "24411000",
                "244110000",
                "244101007",
            ],
            "near NORTHERN TERN",
        ),
        (
            &["*"],
            "NORTHERN TERN, GREY SKUA, former OLD FULMAR 2025-05-02",
        ),
        (&["636012345"], ""),
    ] {
        for query in queries {
            assert_eq!(
                names(&register.find(query, 0..10, &Settings::default()).unwrap()),
                expected,
                "{query}"
            );
        }
    }
    Folder::with_register()
        .run("register find mars.db 636012345")
        .says("Ask the administration LBR");
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_near_names_hold_those_that_a_full_scan_finds(
        listed in prop::collection::btree_set("[LRT]{3,9}", 1..20),
        queries in prop::collection::vec("[LRTN]{3,9}", 30),
    ) {
        let lines: Vec<String> = listed
            .iter()
            .enumerate()
            .map(|(index, name)| format!("A;{name};;;{};;;HOL;…", 245_000_001 + index))
            .collect();
        let (_folder, register) = register(
            &file(&lines.iter().map(String::as_str).collect::<Vec<_>>()),
            "",
        );
        for query in queries
            .iter()
            .filter(|query| listed.iter().all(|name| !name.contains(*query)))
        {
            let found = register.find(query, 0..10, &Settings::default()).unwrap();
            let is_offered = |name: &String| found.near.iter().any(|near| *near.station.ship.name == **name);
            // A list that has five, or a name that sounds the same, needs no worse ones.
            let has_better = found.near.len() >= 5 || found.near.iter().any(|near| near.reason.contains("sounds"));
            for name in &listed {
                let slips = strsim::osa_distance(name, query);
                prop_assert!(is_offered(name) || slips > if query.len() >= 5 && !has_better { 2 } else { 1 }, "{} for {}", query, name);
            }
        }
    }
}

#[test]
fn a_slip_that_is_part_of_another_name_still_offers_the_name_meant() {
    let folder = crate::support::Folder::new();
    folder.write(
        "list.txt",
        crate::support::file(&[
            "A;ROMANY;PD2345;;;;;HOL;…",
            "A;ROMAIN;PD3345;;;;;HOL;… 26=Quay 4",
        ]),
    );
    folder.run("register init a.db").expect(0);
    folder
        .run("register load a.db list.txt --date 2025-01-01")
        .expect(0);
    let found = folder
        .run("register find a.db roman --format json")
        .hides("Quay 4")
        .json();
    assert_eq!(
        [&found["stations"][0]["name"], &found["similar"][0]["name"]],
        ["ROMANY", "ROMAIN"]
    );
    assert!(found["near"][0].is_null() && found["similar"][1].is_null());
}

#[test]
fn a_ship_is_found_by_what_was_heard() {
    let list = file(&[
        "A;MONET II;PD2345;;244101000;773123456;;HOL;…",
        "A;SAINT PHILIPPE NO.21;FAB2345;;227101010;;;F;…",
        "A;ALBATROS;LM5000;;257400010;;;NOR;…",
        "A;ALBATROS;PD3345;;244102000;;;HOL;…",
        "A;ALBATROSS;PD4345;;245103000;;;HOL;…",
        "A;LADY G;PD5345;;;;;HOL;…",
        "A;LADY;MABC2;;;;;G;…",
        "A;M/V KITTIWAKE;PD6345;;;;;HOL;…",
        "A;KITTIWAKE;PD7345;;;;;HOL;…",
        "A;NADEZHDA;PD8345;;;;;HOL;…",
        "A;KNIGHT RIDER;PD9345;;;;;HOL;…",
        "A;ORCA 1;PE2345;;;;;HOL;…",
        "A;ORCA;IABC2;;;;;I;…",
    ]);
    let (_folder, register) = register(&list, &file(&["S;KNIGHT RIDER;PD9345;;;;;HOL;…"]));
    for (query, expected) in [
        ("monet deux", "near MONET II"),
        ("MONET 2", "near MONET II"),
        ("yacht Monay number two", "near MONET II"),
        (
            "MOTOR VESSEL STE FILIP TWENTY-ONE",
            "near SAINT PHILIPPE NO.21",
        ),
        ("st philippe XXI France", "near SAINT PHILIPPE NO.21"),
        ("Надежда", "near NADEZHDA"),
        ("NITE RYDER", "former KNIGHT RIDER 2025-05-02"),
        ("ALBATROSS", "ALBATROSS, similar ALBATROS, similar ALBATROS"),
        ("albatros norway", "ALBATROS"),
        ("ALBATROS HOL 245", "ALBATROSS"),
        ("ALBATROS PD3*", "ALBATROS"),
        ("ALBATROSS SPAIN", "near ALBATROSS"),
        ("LADY G", "LADY G, similar LADY"),
        ("ORCA I", "near ORCA 1, near ORCA"),
        ("M/V KITTIWAKE", "M/V KITTIWAKE, similar KITTIWAKE"),
        ("papa delta two three 45", "MONET II"),
        ("PAPA ECHO 23?5", "ORCA 1"),
        ("MOXET TWO", "near MONET II"),
        ("ORBA ONE", "near ORCA 1"),
        ("nadezhda dutch", "near NADEZHDA"),
        ("dutch ketch lady g sinking", "near LADY G"),
        ("00870 773 123 456", "MONET II"),
        ("+870-773123456", "MONET II"),
    ] {
        let found = register.find(query, 0..10, &Settings::default()).unwrap();
        assert_eq!(names(&found), expected, "{query}");
        assert!(found.identity.is_none(), "{query}");
    }
    let given_up = register.find("PD93", 0..10, &Settings::default());
    assert_eq!(names(&given_up.unwrap()), "former KNIGHT RIDER 2025-05-02");
    let spelt_start = register.find("papa echo two", 0..10, &Settings::default());
    assert_eq!(names(&spelt_start.unwrap()), "near ORCA 1");
    for (query, is_call_sign) in [
        ("OSCAR II", false),
        ("pappa fox 9876", true),
        ("MONET 7", false),
        ("GULL 2", false),
        ("MONET7", false),
        ("LM 9876", true),
        ("LIMA MIKE 9876", true),
        ("MXYZ2", true),
    ] {
        assert_eq!(
            register
                .find(query, 0..10, &Settings::default())
                .unwrap()
                .identity
                .is_some(),
            is_call_sign,
            "{query}"
        );
    }
    let found = register.find("P*", 2..4, &Settings::default()).unwrap();
    assert_eq!(
        (found.count, found.stations.len(), found.has_more),
        (8, 2, true)
    );
}

#[test]
fn the_names_of_an_earlier_format_are_heard_too() {
    let folder = Folder::new();
    folder.write("r.db", include_bytes!("../fixtures/register-format-1.db"));
    folder
        .run("register find r.db 'yacht grate kerloo'")
        .says("GREAT CURLEW");
}

#[test]
fn a_sign_in_that_has_run_out_says_so_and_leads_back() {
    let folder = crate::server::folder_with_accounts();
    let (cookie, _) = crate::server::Server::start(&folder, "--register mars.db").sign_in("rescue");
    let server = crate::server::Server::start(&folder, "--register mars.db");
    let page = server.get("/ships/3", Some(&cookie)).body;
    assert!(page.contains("has run out") && page.matches("/sign-in?ship=3").count() == 2);
    assert!(!server.get("/ships/3", None).body.contains("has run out"));
    let form = format!(
        "ship=3&name=rescue&password={}",
        crate::server::PASSWORD.replace(' ', "+")
    );
    assert!(
        server
            .send("POST", "/sign-in", &[&cookie], &form)
            .head
            .contains("location: /ships/3")
    );
}
