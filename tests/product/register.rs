//! The register's commands.

use listv::register::Register;
use serde_json::{Value, json};

use crate::support::{Folder, ROOT, file, fleet};

fn column(list: &Value, key: &str) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item[key].clone())
        .collect()
}

fn outcomes(folder: &Folder) -> Value {
    column(
        &folder.run("register log mars.db --format json").json()["entries"],
        "outcome",
    )
}

#[test]
fn a_submission_is_tried_applied_recognised_and_undone() {
    let folder = Folder::with_register();
    let before = folder.run("register export mars.db").output;
    folder
        .run("register ingest mars.db samples/submission.txt --dry-run")
        .expect(0)
        .says("It would be applied: 1 added, 1 modified, 1 suppressed");
    folder
        .run("check samples/faulty.txt --register mars.db")
        .expect(1)
        .says("identity-in-use");
    folder
        .run("register ingest mars.db samples/faulty.txt --date 2025-05-01")
        .expect(1)
        .says("Nothing is applied");
    assert_eq!(folder.run("register export mars.db").output, before);
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-03-30")
        .expect(2)
        .says("before the register's latest entry, of 2025-03-31");
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-05-02")
        .expect(0);
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-05-03")
        .expect(0)
        .says("already applied on 2025-05-02");
    assert_eq!(
        folder.run("register log mars.db --submission 2").output,
        folder.read("samples/faulty.txt")
    );
    folder
        .run("register undo mars.db --date 2025-05-03")
        .expect(0);
    assert_eq!(folder.run("register export mars.db").output, before);
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-05-04")
        .expect(0);
    folder
        .run("register publish mars.db --date 2025-05-05")
        .expect(0);
    folder
        .run("register publish mars.db --date 2025-05-05")
        .expect(2)
        .says("already has an edition");
    folder
        .run("register undo mars.db")
        .expect(2)
        .says("was published since");
    assert_eq!(
        outcomes(&folder),
        json!([
            "published",
            "rejected",
            "undone",
            "applied",
            "applied",
            "published"
        ])
    );
    folder
        .run("diff --register mars.db 2025-03-31 now")
        .expect(1)
        .says("1 added, 1 suppressed, 1 modified");
    folder.run("register verify mars.db").expect(0);
}

#[test]
fn an_mmsi_waits_from_the_day_of_its_release_even_if_no_edition_held_it() {
    let folder = Folder::new();
    folder.run("register init mars.db").expect(0);
    folder
        .run("register load mars.db samples/editions/list-2021-03-31.txt")
        .expect(0);
    folder.write(
        "brief.txt",
        file(&[
            "A;BRIEF;PH2345;;244900010;;;HOL;…",
            "S;BRIEF;PH2345;;244900010;;;HOL;…",
        ]),
    );
    folder
        .write("other.txt", file(&["A;OTHER;PH3345;;244900010;;;HOL;…"]))
        .write("same.txt", file(&["A;BRIEF;PH2345;;244900010;;;HOL;…"]));
    folder
        .run("register ingest mars.db brief.txt --date 2021-05-10")
        .expect(0);
    folder
        .run("check other.txt --register mars.db --date 9999-01-01")
        .expect(1)
        .says("before 2023-05-10, nor before two editions");
    folder
        .run("check same.txt --register mars.db --date 2021-05-11")
        .expect(0);
    for date in ["2021-12-31", "2022-12-31"] {
        folder
            .run(&format!("register publish mars.db --date {date}"))
            .expect(0);
    }
    let released = &folder
        .run("reuse --register mars.db --as-of 2023-05-09 --format json")
        .json()["identities"][0];
    assert_eq!(
        [
            &released["absent_since"],
            &released["eligible_on"],
            &released["status"]
        ],
        ["2021-05-10", "2023-05-10", "waiting"]
    );
    folder
        .run("register ingest mars.db other.txt --date 2023-05-09")
        .expect(1)
        .says("mmsi-not-eligible");
    folder
        .run("register ingest mars.db other.txt --date 2023-05-10")
        .expect(0);
    let holders = &folder
        .run("register history mars.db 244900010 --format json")
        .json()["holders"];
    assert_eq!(
        (column(holders, "name"), column(holders, "until")),
        (json!(["BRIEF", "OTHER"]), json!(["2021-05-10", null]))
    );
}

#[test]
fn one_file_cannot_pass_an_mmsi_to_another_ship() {
    let folder = Folder::with_register();
    folder.write(
        "a.txt",
        file(&[
            "S;DUNLIN;PE2405;;244306010;;;HOL;…",
            "A;OTHER;PH3345;;244306010;;;HOL;…",
        ]),
    );
    folder
        .run("register ingest mars.db a.txt --date 2025-05-10")
        .expect(1)
        .says("mmsi-not-eligible")
        .says("2027-05-10");
}

#[test]
fn a_load_discards_neither_submissions_nor_contacts_unless_forced() {
    let folder = Folder::with_register();
    folder
        .run("register export mars.db --public -o public.txt")
        .expect(0);
    folder
        .run("register load mars.db public.txt --date 2025-04-01")
        .expect(2)
        .says("empty restricted fields of 1 station");
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-05-02")
        .expect(0);
    let reload = "register load mars.db samples/editions/list-2025-03-31.txt --date 2025-06-01";
    folder
        .run(reload)
        .expect(2)
        .says("in 3 stations")
        .says("--force");
    folder.run(&format!("{reload} --force")).expect(0);
    folder
        .run("diff --register mars.db 2025-03-31 2025-06-01")
        .expect(0);
}

#[test]
fn a_loaded_edition_comes_back_with_its_faults_and_unreadable_lines() {
    let folder = Folder::new();
    let list = file(&[
        "a;Bjørn ;PD-1;;12;;;NLD;…",
        "a;Bjørn ;PD-1;;12;;;NLD;…",
        "A;CUT;;;244101000;Secret",
    ]);
    folder.write("list.txt", &list).run("register init mars.db");
    folder
        .run("register load mars.db list.txt --date 2025-01-01")
        .expect(0)
        .says("line 3 is kept as it is");
    assert_eq!(folder.run("register export mars.db").output, list);
    folder
        .run("register export mars.db --public")
        .expect(1)
        .hides("Secret");
    folder
        .run("reuse --register mars.db")
        .expect(2)
        .says("--skip-unreadable");
    folder
        .write("a.txt", file(&["A;SKUA;;;244101000;;;HOL;…"]))
        .run("check a.txt --register mars.db")
        .expect(1)
        .says("identity-in-use");
}

#[test]
fn stations_are_found_by_every_key_but_never_by_contact_data() {
    let folder = Folder::with_register();
    let found = |query: &str| {
        column(
            &folder
                .run(&format!("register find mars.db --format json -- {query:?}"))
                .expect(0)
                .json()["stations"],
            "name",
        )
    };
    for query in [
        "244 101 000",
        "pd-2345",
        "Northern Tern",
        "thern",
        "424410111",
        "IMO 9990105",
    ] {
        assert_eq!(found(query), json!(["NORTHERN TERN"]), "{query}");
    }
    assert_eq!(found("brown sk"), json!(["GREY SKUA"]));
    for (query, field) in [("rey sk", "1"), ("rown sk", "21"), ("ow", "21")] {
        let found = folder
            .run(&format!("register find mars.db {query:?} --format json"))
            .json();
        assert_eq!(
            column(&found["stations"], "matched_by"),
            json!([field]),
            "{query}"
        );
    }
    for query in [
        "424410113",
        "orth-ern-ern",
        "Quay 4",
        "+31105550177",
        "tern\" OR \"skua",
        "x%' OR 1=1 --",
    ] {
        assert_eq!(found(query), json!([]), "{query}");
    }
    folder
        .run("register find mars.db tern --restricted")
        .says("+31105550177");
}

#[test]
fn an_export_reads_as_the_list_does() {
    let folder = Folder::with_register();
    assert!(
        folder
            .run("register export mars.db")
            .output
            .lines()
            .map(|line| line.split(';').nth(1).unwrap())
            .take(3)
            .eq(["$V SISTERS", "$IX WINDS", "AVOCET"])
    );
    folder
        .run("register export mars.db --format html")
        .says("<td>SANDPIPER PE2402</td>")
        .says("<td>V SISTERS</td>")
        .says("<td>CURLEW</td>");
}

#[test]
fn publishing_does_not_copy_the_list() {
    let folder = Folder::with_register();
    folder
        .write("list.txt", fleet(0, 3000))
        .run("register load mars.db list.txt --date 2025-04-01 --force")
        .expect(0);
    let size = || folder.path("mars.db").metadata().unwrap().len();
    let before = size();
    folder
        .run("register publish mars.db --date 2025-05-01")
        .expect(0);
    assert!(size() <= before + 8192);
}

#[test]
fn a_newer_or_foreign_file_is_refused_untouched() {
    let folder = Folder::with_register();
    let mut newer = std::fs::read(folder.path("mars.db")).unwrap();
    let mut foreign = newer.clone();
    newer[63] = 99;
    foreign[68] = 0;
    for (bytes, cause) in [
        (newer, "use a newer listv"),
        (foreign, "not a listv register"),
        (b"A;TERN".to_vec(), "not a listv register"),
        (Vec::new(), "not a listv register"),
    ] {
        folder
            .write("other.db", &bytes)
            .run("register publish other.db")
            .expect(2)
            .says(cause);
        assert!(
            std::fs::read(folder.path("other.db")).unwrap() == bytes
                && !folder.path("other.db-wal").exists()
        );
    }
}

#[test]
fn verify_finds_damage() {
    let folder = Folder::with_register();
    folder
        .run("register ingest mars.db samples/submission.txt")
        .expect(0);
    for (index, (damage, cause)) in [
        ("DELETE FROM version WHERE id = 3", "and the log says"),
        (
            "UPDATE version SET mmsi = '1' WHERE id = 3",
            "version 3 cannot be found",
        ),
        (
            "UPDATE submission_part SET bytes = x'00'",
            "does not have its hash",
        ),
    ]
    .into_iter()
    .enumerate()
    {
        folder
            .run(&format!("register backup mars.db {index}.db"))
            .expect(0);
        rusqlite::Connection::open(folder.path(&format!("{index}.db")))
            .unwrap()
            .execute(damage, [])
            .unwrap();
        folder
            .run(&format!("register verify {index}.db"))
            .expect(1)
            .says(cause);
    }
}

/// The fixture is never regenerated: every later version must open it as it is.
#[test]
fn a_register_of_format_1_opens_whole() {
    let folder = Folder::new();
    std::fs::copy(
        format!("{ROOT}/tests/fixtures/register-format-1.db"),
        folder.path("mars.db"),
    )
    .unwrap();
    folder.run("register verify mars.db").expect(0);
    assert_eq!(
        outcomes(&folder),
        json!([
            "published",
            "published",
            "rejected",
            "undone",
            "applied",
            "applied",
            "published"
        ])
    );
    folder
        .write(
            "loaded.txt",
            folder
                .run("register export mars.db --edition 2025-03-31")
                .output,
        )
        .run("diff loaded.txt samples/editions/list-2025-03-31.txt")
        .expect(0);
    folder
        .run("register history mars.db curlew")
        .says("GREAT CURLEW");
    assert!(
        Register::open(folder.path("mars.db"))
            .unwrap()
            .authenticate("hol-office", "fixture password")
            .unwrap()
            .is_some()
    );
    folder
        .write("a.txt", fleet(0, 1))
        .run("register ingest mars.db a.txt")
        .expect(0);
}

/// It is never regenerated either, and so also holds the keys of sounds and the form of receipts.
#[test]
fn a_register_of_format_3_opens_whole() {
    let folder = Folder::new();
    folder.write(
        "mars.db",
        include_bytes!("../fixtures/register-format-3.db"),
    );
    let run = |arguments: &str| folder.run(&format!("register {arguments}"));
    run("verify mars.db").expect(0);
    assert_eq!(
        outcomes(&folder),
        json!(["published", "published", "applied", "applied", "applied"])
    );
    run("log mars.db")
        .says("partly-applied")
        .says("Letter 3")
        .says("21 stations");
    run("receipt mars.db 4 --language fr")
        .expect(1)
        .says("le MID 244")
        .says("LUNDE");
    run("reservations mars.db")
        .says("244500000")
        .says("File 12")
        .hides("244501000");
    run("stats mars.db --as-of 2027-01-01").says("50.0 %");
    run("find mars.db gillemott").says("the name sounds alike");
    run("find mars.db 244101000 --restricted")
        .says("Tern Shipping BV")
        .hides("Duty officer");
    run("inbox mars.db samples/inbox --replies out --partial")
        .expect(0)
        .says("2 skipped");
    assert!(
        Register::open(folder.path("mars.db"))
            .unwrap()
            .authenticate("hol-office", "fixture password")
            .unwrap()
            .is_some()
    );
}

#[cfg(unix)]
#[test]
fn a_register_and_its_backup_are_for_their_owner_only() {
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::with_register();
    folder.run("register backup mars.db copy.db").expect(0);
    folder
        .run("register backup mars.db copy.db")
        .expect(2)
        .says("never overwritten");
    assert_eq!(
        ["mars.db", "copy.db"].map(|name| folder
            .path(name)
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777),
        [0o600; 2]
    );
}

#[test]
fn a_file_sent_again_is_a_repeat_only_if_it_was_applied_whole() {
    let folder = Folder::with_register();
    let skua = "A;SKUA;PH3345;;;;;HOL;…";
    let missing = "S;AUK;PH4345;;;;;HOL;…";
    folder
        .write("none.txt", file(&[missing]))
        .write("some.txt", file(&[skua, missing]));
    for _ in 0..2 {
        folder
            .run("register ingest mars.db none.txt --partial")
            .expect(1)
            .says("station-not-found");
    }
    folder
        .run("register ingest mars.db some.txt --partial")
        .expect(1);
    folder
        .run("register ingest mars.db some.txt --partial")
        .expect(1)
        .says("as entry 4")
        .hides("identity-in-use");
    folder
        .write("all.txt", fleet(0, 1))
        .run("register ingest mars.db all.txt --allow lower-case")
        .expect(0);
    folder
        .run("register ingest mars.db all.txt --allow lower-case")
        .expect(0)
        .says("already applied");
    folder.run("register ingest mars.db all.txt").expect(1);
    folder.run("register log mars.db").says("lower-case");
}
