//! A damaged register gives the right answer or none, and can be restored.

#![cfg(unix)]

use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::support::{Folder, ROOT, Run, fleet};

const QUESTIONS: [&str; 5] = [
    "register export r.db",
    "register find r.db 244101000 --restricted",
    "register find r.db tern",
    "reuse --register r.db --as-of 2026-01-01",
    "register log r.db --submission 2",
];

fn register_with_history() -> (Folder, Vec<u8>) {
    let folder = Folder::with_register();
    folder
        .run("register ingest mars.db samples/submission.txt --date 2025-05-02")
        .expect(0);
    let bytes = std::fs::read(folder.path("mars.db")).unwrap();
    (folder, bytes)
}

/// Holds each damaged copy to the answers of the sound one.
fn never_answers_wrongly(folder: &Folder, sound: &[u8], damaged: impl Iterator<Item = Vec<u8>>) {
    let answers = QUESTIONS.map(|question| folder.write("r.db", sound).run(question).output);
    let mut refusals = 0;
    for (index, bytes) in damaged.enumerate() {
        folder.write("r.db", bytes);
        let mut is_refused = false;
        for (question, answer) in QUESTIONS.iter().zip(&answers) {
            let run = folder.run(question);
            assert!(
                run.status == 2 || run.output == *answer,
                "damage {index}, {question}: {run:?}"
            );
            is_refused |= run.status == 2;
        }
        if is_refused {
            refusals += 1;
            folder.run("register backup r.db copy.db").expect(2);
            assert!(!folder.path("copy.db").exists());
        }
    }
    assert!(refusals > 0);
}

#[test]
fn no_zeroed_page_gives_a_wrong_answer() {
    let (folder, sound) = register_with_history();
    let zeroed = |start: usize| [&sound[..start], &[0; 4096], &sound[start + 4096..]].concat();
    never_answers_wrongly(&folder, &sound, (0..sound.len()).step_by(4096).map(zeroed));
}

#[test]
fn no_flipped_digit_gives_a_wrong_answer() {
    let (folder, sound) = register_with_history();
    let places = ["244101000", "2025-05-02", "+3110555"]
        .into_iter()
        .flat_map(|text| memchr::memmem::find_iter(&sound, text).map(|start| start + 3));
    let flipped = |at: usize| [&sound[..at], &[sound[at] ^ 1], &sound[at + 1..]].concat();
    never_answers_wrongly(&folder, &sound, places.map(flipped));
}

#[test]
fn a_backup_is_restored_beside_a_stale_log() {
    let folder = Folder::with_register();
    let before = folder.run("register export mars.db").output;
    folder.run("register backup mars.db copy.db").expect(0);
    let writer = rusqlite::Connection::open(folder.path("mars.db")).unwrap();
    writer
        .execute_batch("DELETE FROM version WHERE id < 9")
        .unwrap();
    folder
        .run("register restore mars.db copy.db")
        .expect(2)
        .says("in use");
    writer
        .set_db_config(
            rusqlite::config::DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE,
            true,
        )
        .unwrap();
    drop(writer);
    assert!(folder.path("mars.db-wal").metadata().unwrap().len() > 0);
    folder
        .run("register restore mars.db copy.db")
        .expect(0)
        .says("mars.db.replaced-1");
    assert_eq!(
        folder.run("register export mars.db").expect(0).output,
        before
    );
    folder
        .run("register verify mars.db.replaced-1")
        .expect(1)
        .says("there are 12 stations");
}

fn with_format_1() -> Folder {
    let folder = Folder::new();
    folder.write(
        "old/r.db",
        std::fs::read(format!("{ROOT}/tests/fixtures/register-format-1.db")).unwrap(),
    );
    folder
}

#[test]
fn a_killed_migration_leaves_the_register_whole() {
    let folder = with_format_1();
    // Enough history that the migration can be caught halfway.
    let old = rusqlite::Connection::open(folder.path("old/r.db")).unwrap();
    let copies = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 40000) INSERT INTO version SELECT NULL, NULL, 1, 1, mmsi, call_sign, former_call_sign, number, epirb, administration, name, former_name, line FROM n, version WHERE id = 1";
    old.execute_batch(copies).unwrap();
    drop(old);
    let mut migration = folder.command("register log old/r.db").spawn().unwrap();
    while folder
        .path("old/r.db-wal")
        .metadata()
        .map_or(0, |log| log.len())
        < 1 << 20
        && migration.try_wait().unwrap().is_none()
    {}
    migration.kill().unwrap();
    assert_eq!(
        migration.wait().unwrap().code(),
        None,
        "the kill came too late"
    );
    let format = || {
        rusqlite::Connection::open(folder.path("old/r.db"))
            .unwrap()
            .pragma_query_value(None, "user_version", |row| row.get::<_, i32>(0))
            .unwrap()
    };
    assert_eq!(format(), 1);
    assert_eq!(
        folder.run("register export old/r.db").expect(0).output,
        with_format_1().run("register export old/r.db").output
    );
    assert_eq!(format(), 3);
}

#[test]
fn registers_and_backups_are_read_on_read_only_media() {
    let folder = with_format_1();
    folder.run("register backup old/r.db old/copy.db").expect(0);
    std::fs::copy(env!("CARGO_BIN_EXE_listv"), folder.path("listv")).unwrap();
    let set_mode = |name: &str, mode| {
        std::fs::set_permissions(folder.path(name), PermissionsExt::from_mode(mode)).unwrap()
    };
    [
        ("", 0o755),
        ("old/r.db", 0o444),
        ("old/copy.db", 0o444),
        ("old", 0o555),
    ]
    .into_iter()
    .for_each(|(name, mode)| set_mode(name, mode));
    let run = |arguments: &[&str]| {
        let mut command = Command::new(folder.path("listv"));
        // Nothing is read-only to root.
        if folder.path("old").metadata().unwrap().uid() == 0 {
            command.uid(65534);
        }
        Run::from(
            command
                .args(arguments)
                .current_dir(folder.path("old"))
                .output()
                .unwrap(),
        )
    };
    for name in ["r.db", "copy.db"] {
        run(&["register", "find", name, "curlew"])
            .expect(0)
            .says("GREAT CURLEW");
        run(&["register", "verify", name]).expect(0);
        run(&["register", "publish", name]).expect(2);
    }
    set_mode("old", 0o755);
}

#[test]
fn an_output_keeps_its_mode_its_link_and_what_it_is_appended_to() {
    let folder = Folder::with_register();
    let mode = |name: &str| folder.path(name).metadata().unwrap().mode() & 0o777;
    std::os::unix::fs::symlink("target.txt", folder.path("link.txt")).unwrap();
    folder
        .write("log", "first\n")
        .run("register export mars.db -o link.txt")
        .expect(0);
    assert!(folder.path("link.txt").is_symlink() && mode("target.txt") == 0o600);
    folder
        .run("register export mars.db --public -o public.txt")
        .expect(0);
    assert_eq!(mode("public.txt"), mode("log"));
    let owner = std::os::unix::fs::chown(folder.path("public.txt"), Some(65534), None)
        .map_or(folder.path("log").metadata().unwrap().uid(), |()| 65534);
    folder
        .run("convert samples/clean.txt -o public.txt")
        .expect(0);
    assert_eq!(folder.path("public.txt").metadata().unwrap().uid(), owner);
    let log = std::fs::OpenOptions::new()
        .append(true)
        .open(folder.path("log"))
        .unwrap();
    folder
        .command("convert samples/clean.txt -o /dev/stderr")
        .stderr(log)
        .status()
        .unwrap();
    assert!(folder.read("log").starts_with("first\nA;"));
    for name in ["mars.db", "mars.db.views"] {
        folder
            .run(&format!("convert samples/clean.txt -o {name}"))
            .expect(2);
    }
}

#[test]
fn an_interrupted_command_leaves_no_draft() {
    let folder = Folder::new();
    let drafts = || {
        std::fs::read_dir(folder.path(""))
            .unwrap()
            .flatten()
            .filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b".listv"))
            .collect::<Vec<_>>()
    };
    let mut child = folder.command("convert - -o out.txt").spawn().unwrap();
    let mut records = child.stdin.take().unwrap();
    std::io::Write::write_all(&mut records, fleet(0, 5000).as_bytes()).unwrap();
    assert_eq!(drafts()[0].metadata().unwrap().mode() & 0o777, 0o600);
    Command::new("sh")
        .args(["-c", &format!("kill {}", child.id())])
        .status()
        .unwrap();
    child.wait().unwrap();
    assert!(drafts().is_empty() && !folder.path("out.txt").exists());
}
