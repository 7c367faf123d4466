//! Receipts, the inbox, statistics, and changes of layout and tables.

use std::time::{Duration, SystemTime};

use serde_json::{Value, json};

use crate::server::{PASSWORD, Server, basic, folder_with_accounts};
use crate::support::{Folder, ROOT, file, zipped};

const PUFFIN: &str = "A;PUFFIN;PH7345;;245000011;;;HOL;… 26=Ann Smit 27=+31105550177";
/// NORTHERN TERN has its MMSI.
const CLASH: &str = "A;SKUA;PH8345;;244101000;;;HOL;…";

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array()
        .unwrap()
        .iter()
        .map(|row| row[key].clone())
        .collect()
}

/// Written a second after the file before it.
pub fn arrive(folder: &Folder, name: &str, second: u64, bytes: impl AsRef<[u8]>) {
    let path = format!("in/{name}");
    let opened = std::fs::File::options()
        .write(true)
        .open(folder.write(&path, bytes).path(&path));
    opened
        .unwrap()
        .set_modified(SystemTime::UNIX_EPOCH + Duration::from_secs(1_700_000_000 + second))
        .unwrap();
}

#[test]
fn the_receipt_that_is_kept_is_the_one_that_was_given() {
    for (name, options) in [
        ("faulty.txt", "--partial --level note"),
        ("fleet.csv", "--fix"),
        ("submission.txt", ""),
        ("system/january/ships.csv", "--partial"),
    ] {
        for (format, language) in [
            ("json", "fr"),
            ("text --all", "en"),
            ("html", "es"),
            ("csv", "en"),
        ] {
            let [given, kept] = [language, "es"].map(|spoken| {
                let folder = Folder::with_register();
                let run = folder.run(&format!("register ingest mars.db samples/{name} --administration HOL {options} --format {format} --language {spoken}"));
                (folder, run)
            });
            kept.0.run("register load mars.db samples/editions/list-2021-03-31.txt --force --date 2999-01-01").expect(0);
            let shown = kept
                .0
                .run(&format!(
                    "register receipt mars.db 2 --format {format} --language {language}"
                ))
                .expect(given.1.status);
            assert_eq!(shown.output, given.1.output, "{name} as {format}");
            assert!(!shown.output.contains("`listv"), "{}", shown.output);
        }
    }
    let folder = Folder::new();
    folder.write(
        "r.db",
        std::fs::read(format!("{ROOT}/tests/fixtures/register-format-1.db")).unwrap(),
    );
    folder
        .run("register receipt r.db 3")
        .expect(2)
        .says("before receipts were kept");
}

#[test]
fn of_a_file_that_was_applied_in_part_only_the_rest_is_judged_again() {
    let folder = Folder::with_register();
    folder.write(
        "a.txt",
        file(&[PUFFIN, CLASH, "A;AUK;PH9345;;;;;HOL;… 11=ZZ"]),
    );
    let send = |options: &str| {
        folder.run(&format!(
            "register ingest mars.db a.txt --partial --format json {options}"
        ))
    };
    let counts = |report: Value| {
        json!([
            report["summary"]["records"],
            report["receipt"]["added"],
            report["summary"]["rejected"]
        ])
    };
    assert_eq!(
        counts(send("").expect(1).says("Applied in part").json()),
        json!([3, 1, 2])
    );
    assert_eq!(
        counts(send("").expect(1).says("as entry 2").json()),
        json!([2, 0, 2])
    );
    assert_eq!(
        counts(send("--allow general-class-unknown").expect(1).json()),
        json!([2, 1, 1])
    );
    assert_eq!(
        counts(send("").expect(1).says("as entry 4").json()),
        json!([1, 0, 1])
    );
    let entries = |options: &str| {
        column(
            &folder
                .run(&format!("register log mars.db --format json {options}"))
                .json()["entries"],
            "id",
        )
    };
    assert_eq!(entries("--outcome partly-applied"), json!([2, 4]));
    assert_eq!(entries("--ship PH7345"), json!([2]));
    assert_eq!(entries("--ship auk"), json!([2, 3, 4]));
    assert_eq!(entries("--until 2025-03-31"), json!([1]));
}

#[test]
fn an_inbox_takes_each_file_once_and_in_its_order() {
    let folder = Folder::with_register();
    let modified =
        |persons: u32| file(&[&format!("{} 30={persons}", PUFFIN.replacen('A', "M", 1))]);
    arrive(&folder, "hol/z.txt", 1, file(&[PUFFIN]));
    arrive(
        &folder,
        "hol/2026/m.zip",
        2,
        zipped(&[
            ("m.txt", modified(4).as_bytes(), 1),
            ("letter.pdf", b"%PDF-1.4", 1),
        ]),
    );
    arrive(&folder, "hol/a.txt", 3, modified(5));
    arrive(&folder, "hol/b.txt", 4, modified(5));
    arrive(&folder, "hol/c.txt", 5, modified(6) + &file(&[CLASH]));
    arrive(&folder, "NOR/scan.pdf", 6, "%PDF-1.4");
    arrive(&folder, "NOR/next.txt.part", 7, "A;");
    folder.write("languages.csv", "Symbol;Language\nHOL;Français\n");
    let run = |options: &str| {
        folder.run(&format!("register inbox mars.db in --replies out --partial --languages languages.csv --format json {options}"))
    };
    let outcomes = json!([
        "applied",
        "applied",
        "applied",
        "skipped",
        "partly-applied",
        "unreadable"
    ]);
    assert_eq!(
        column(&run("--dry-run").expect(1).json()["files"], "outcome"),
        outcomes
    );
    assert!(!folder.path("out").exists());
    assert_eq!(
        column(
            &run("").expect(1).says("next.txt.part").json()["files"],
            "outcome"
        ),
        outcomes
    );
    let reply = folder.read("out/hol/c.txt.html");
    assert!(
        reply.contains("Appliqué en partie")
            && folder.read("out/NOR/scan.pdf.html").contains("PDF")
    );
    folder.run("check out/hol/c.txt.xlsx").says("1 record");
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::MetadataExt::mode(
            &folder.path("out/hol/c.txt.html").metadata().unwrap()
        ) & 0o077,
        0
    );

    std::fs::remove_file(folder.path("out/hol/c.txt.html")).unwrap();
    arrive(&folder, "hol/b.txt", 9, modified(5));
    assert_eq!(
        column(
            &run("")
                .expect(0)
                .says("a new name would send it again")
                .json()["files"],
            "outcome"
        ),
        json!(vec!["skipped"; 6])
    );
    assert_eq!(folder.read("out/hol/c.txt.html"), reply);
    folder.run("register export mars.db").says(";6;;Ann Smit");

    arrive(&folder, "hol/c.txt", 10, modified(7));
    run("").expect(0);
    assert!(!folder.path("out/hol/c.txt.xlsx").exists());
    arrive(&folder, "Holland/d.txt", 11, modified(8));
    run("").expect(1).says("its folder must be named");
    folder
        .run("register inbox mars.db in --replies in/out")
        .expect(2);
    folder.run("register verify mars.db").expect(0);
}

#[test]
fn statistics_count_what_each_administration_has_and_sent() {
    let folder = Folder::new();
    let list = [
        "A;TERN;PD2345;;;;;HOL;… 11=PL 24=9074729 25=10",
        "A;AUK;PD3345;;;;;HOL;… 11=ZZ",
        "A;TERN;LAXY5;;;;;NOR;… 24=9074729",
        "A;GULL;LAXY5;;;;;NOR;…",
    ];
    folder
        .write("l-2024.txt", file(&list))
        .write("a.txt", file(&[PUFFIN, list[0]]))
        .write("b.txt", file(&["A;SKUA;LAXY6;;;;;NOR;…"]));
    for command in [
        "init r.db",
        "load r.db l-2024.txt",
        "ingest r.db a.txt --partial --administration HOL --date 2025-02-01",
        "ingest r.db b.txt --date 2025-03-01",
    ] {
        folder.run(&format!("register {command}"));
    }
    let rows = |options: &str| {
        let keys = [
            "administration",
            "stations",
            "last_submission",
            "records_sent",
            "records_rejected",
            "with_errors",
            "imo_under_other_flag",
        ];
        let found = folder
            .run(&format!("register stats r.db --format json {options}"))
            .expect(0)
            .json();
        Value::from_iter(
            found["administrations"]
                .as_array()
                .unwrap()
                .iter()
                .map(|row| Value::from_iter(keys.map(|key| row[key].clone()))),
        )
    };
    assert_eq!(
        rows(""),
        json!([
            ["HOL", 3, "2025-02-01", 2, 1, 1, 1],
            ["NOR", 3, "2025-03-01", 1, 0, 1, 1]
        ])
    );
    assert_eq!(
        rows("--as-of 2025-02-20 --silent-for 19"),
        json!([["NOR", 2, null, 0, 0, 1, 1]])
    );
    assert_eq!(
        rows("--edition 2024-12-31 --administration HOL"),
        json!([["HOL", 2, null, 0, 0, 1, 1]])
    );
    insta::assert_snapshot!(folder.run("register stats r.db --as-of 2025-06-01").output);
}

#[test]
fn a_register_moves_to_another_layout_with_all_that_it_has() {
    let folder = folder_with_accounts();
    let shifted = "A;PUFFIN;PH7345;;;;;HOL;… 30=+31105550177";
    folder
        .write(
            "a.txt",
            file(&["S;NORTHERN TERN;PD2345;;244101000;;;HOL;…"]),
        )
        .run("register ingest mars.db a.txt --date 2025-05-01")
        .expect(0);
    folder
        .write(
            "l.txt",
            folder.run("register export mars.db").output + &file(&[shifted]),
        )
        .run("register load mars.db l.txt --date 2025-06-01 --force")
        .expect(0);
    folder
        .run("register reserve mars.db --mid 244 --for x")
        .expect(0);
    let server = Server::start(&folder, "--register mars.db");
    let state = || {
        [
            "reuse --register mars.db --as-of 2025-07-01",
            "register reservations mars.db",
            "register history mars.db tern --restricted",
            "register account list mars.db",
            "register export mars.db --format json",
            "register export mars.db --public --format json",
            "register receipt mars.db 3",
        ]
        .map(|command| folder.run(command).output)
    };
    let before = state();
    let layout = folder.read("samples/layout.csv");
    folder
        .write(
            "short.csv",
            layout.replace("25,gross tonnage,1,7,no,no\n", ""),
        )
        .run("register migrate mars.db --layout short.csv")
        .expect(2)
        .says("no place for field 25");
    folder
        .run("register migrate mars.db --layout samples/layout.csv")
        .expect(0);
    assert_eq!(state(), before);
    folder
        .write("open.csv", layout.replace("1,60,no,yes", "1,60,no,no"))
        .run("register migrate mars.db --layout open.csv")
        .expect(2)
        .says("public");
    let moved = "30,persons on board,1,4,no,no\n";
    folder
        .write("moved.csv", layout.replace(moved, "") + moved)
        .run("register migrate mars.db --layout moved.csv")
        .expect(0);
    folder
        .run("register export mars.db --public")
        .hides("5550177");
    let added = format!(
        "A;AUK;PH9945;;;;;HOL{}desk@example.org;7\r\n",
        ";".repeat(25)
    );
    assert_eq!(
        server
            .send("POST", "/api/check", &[&basic("hol", PASSWORD)], &added)
            .json()["summary"]["accepted"],
        1
    );

    folder.write(
        "old.txt",
        file(&["A;AUK;PH9945;;;;;HOL;… 30=7 26=Ann Smit", "A;CUT;PH9946"]),
    );
    folder.write("cm10.csv", folder.run("layout").output);
    folder
        .run("register ingest mars.db old.txt --from-layout cm10.csv --partial --date 2025-07-01")
        .expect(1)
        .says("too-few-fields");
    folder
        .run("register export mars.db")
        .says(";Ann Smit;;;;;7\r\n");
    folder.run("register verify mars.db").expect(0);
}

#[test]
fn stored_tables_hold_for_every_command() {
    let folder = Folder::with_register();
    folder.write(
        "l.txt",
        folder.run("register export mars.db").output + &file(&["A;AUK;;;217101000;;;HOL;…"]),
    );
    folder
        .run("register load mars.db l.txt --date 2025-06-01")
        .expect(0);
    folder
        .run("capacity --register mars.db")
        .says("do not know the MID: 217");
    folder.run("tables -o t").expect(0);
    folder
        .write(
            "t/mids.csv",
            folder.read("t/mids.csv") + "217,HOL,HOL,single-source\n",
        )
        .run("tables -o t")
        .expect(2);
    folder.run("register tables mars.db t").expect(0);
    folder
        .run("reuse --register mars.db --mmsi 217101000")
        .says("AUK");
    folder
        .run("register reserve mars.db --mid 217 --for x")
        .says("217000001");
    folder
        .write("a.txt", file(&["A;GULL;;;217000001;;;HOL;…"]))
        .run("register ingest mars.db a.txt --date 2025-07-01")
        .expect(0);
    folder.run("register undo mars.db").says("Entry 4");
    folder.run("tables --register mars.db -o t").expect(0);
}

#[test]
fn a_bookmark_never_shows_another_ship() {
    let folder = Folder::with_register();
    folder.run("register backup mars.db copy.db").expect(0);
    let mut ids = Vec::new();
    for (name, then) in [
        ("AUK", "undo mars.db"),
        ("GULL", "restore mars.db copy.db"),
        ("SKUA", "verify mars.db"),
    ] {
        folder
            .write("a.txt", file(&[&format!("A;{name};PH7345;;;;;HOL;…")]))
            .run("register ingest mars.db a.txt")
            .expect(0);
        ids.push(
            folder
                .run("register find mars.db PH7345 --format json")
                .json()["stations"][0]["id"]
                .clone(),
        );
        folder.run(&format!("register {then}")).expect(0);
    }
    let servers = [(); 4].map(|()| {
        folder
            .command("serve --listen 127.0.0.1:0 --register mars.db")
            .spawn()
            .unwrap()
    });
    let server = Server::start(&folder, "--register mars.db");
    assert_eq!(
        ids.iter()
            .map(|id| server.get(&format!("/ships/{id}"), None).status)
            .collect::<Vec<_>>(),
        [404, 404, 200]
    );
    assert!(
        server
            .get(&format!("/ships/{}", ids[0]), None)
            .body
            .contains("was undone")
    );
    // They all found no log of views, and none may fail for that.
    for mut child in servers {
        let mut line = String::new();
        std::io::BufRead::read_line(
            &mut std::io::BufReader::new(child.stdout.take().unwrap()),
            &mut line,
        )
        .unwrap();
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(line.contains("127.0.0.1"));
    }
}

#[test]
fn only_its_sender_and_the_bureau_get_a_receipt_and_its_file() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let (cookie, token) = server.sign_in("hol");
    let sent = file(&["A;PUFFIN;PH7345;;;;;HOL;… 27=0105550177"]);
    for _ in 0..2 {
        assert!(
            server
                .upload("/submit", &[&cookie], &token, &sent)
                .body
                .contains("0105550177")
        );
    }
    for (name, status) in [("hol", 200), ("bureau", 200), ("nor", 404), ("rescue", 403)] {
        assert_eq!(
            server
                .get("/api/submissions/3", Some(&basic(name, PASSWORD)))
                .status,
            status
        );
        let reply = server.get("/log/3?download=file", Some(&server.sign_in(name).0));
        assert_eq!((reply.status, reply.body == sent), (status, status == 200));
    }
    folder
        .run("register views mars.db --sender bureau")
        .says("2 times");
    assert_eq!(
        column(
            &server
                .get("/api/stats", Some(&basic("nor", PASSWORD)))
                .json()["administrations"],
            "administration"
        ),
        json!(["NOR"])
    );
    let other_ship = file(&["M;SKUA;;;244999010;;;HOL;… 20=x"]);
    assert!(
        server
            .upload("/submit", &[&cookie], &token, &other_ship)
            .body
            .contains("Nothing is applied yet")
    );
}

#[test]
fn a_filter_on_the_views_covers_all_rows() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    server.get(
        "/api/stations?q=244101000",
        Some(&basic("rescue", PASSWORD)),
    );
    let many = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2500) INSERT INTO view SELECT time, 'nor', 2, 'OTHER' FROM n, view";
    rusqlite::Connection::open(folder.path("mars.db.views"))
        .unwrap()
        .execute(many, [])
        .unwrap();
    let (cookie, _) = server.sign_in("bureau");
    assert!(
        server
            .get("/views", Some(&cookie))
            .body
            .contains("2,501 rows")
    );
    for query in ["ship=PD2345", "sender=HOL", "before=1"] {
        assert!(
            server
                .get(&format!("/views?{query}"), Some(&cookie))
                .body
                .contains("NORTHERN TERN"),
            "{query}"
        );
    }
}

#[test]
fn a_restore_names_what_it_lets_back_in() {
    let folder = Folder::with_register();
    let run = |arguments: &str| folder.run(&format!("register {arguments}")).expect(0);
    let slip = |name: &str, ship: &str| {
        folder.write(name, file(&[&PUFFIN.replace("PUFFIN", ship)]));
        run(&format!("ingest mars.db {name}"));
        run("undo mars.db");
    };
    slip("known.txt", "AUK");
    run("backup mars.db early.db");
    slip("slip.txt", "LOON");
    run("erase mars.db 'Ann Smit' --reason 'Letter 12' --force");
    run("backup mars.db whole.db");
    run("restore mars.db whole.db").hides("warning");
    run("restore mars.db early.db")
        .says("(slip.txt) is lost")
        .says("Erase it again. The reason was: Letter 12")
        .hides("known.txt");
}

#[test]
fn the_inbox_names_a_hidden_file_that_it_leaves() {
    let folder = Folder::with_register();
    for name in [".ships.txt", ".DS_Store", "._a.txt", ".~lock.a.csv#"] {
        arrive(&folder, &format!("HOL/{name}"), 1, file(&[PUFFIN]));
    }
    let report = folder
        .run("register inbox mars.db in --replies out --format json")
        .expect(0)
        .json();
    assert_eq!(report["files"], json!([]));
    assert_eq!(
        report["warnings"],
        json!(["HOL/.ships.txt: it is not taken while its name starts with a dot"])
    );
}
