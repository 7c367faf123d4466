//! The register when its process is killed, its disk is full, or writers meet.

use std::process::Command;

use crate::support::{Folder, Run, fleet};

const LOADED: usize = 20;

fn stations(folder: &Folder, register: &str) -> usize {
    folder.run(&format!("register verify {register}")).expect(0);
    folder
        .run(&format!("register export {register}"))
        .expect(0)
        .output
        .lines()
        .count()
}

#[test]
fn a_killed_ingest_is_applied_whole_or_not_at_all() {
    let mut cut_short = 0;
    for logged_bytes in [1, 1 << 20, 3 << 20] {
        let folder = Folder::with_register();
        let mut ingest = folder
            .write("a.txt", fleet(0, 20_000))
            .command("register ingest mars.db a.txt -o receipt.txt")
            .spawn()
            .unwrap();
        while folder
            .path("mars.db-wal")
            .metadata()
            .map_or(0, |log| log.len())
            < logged_bytes
            && ingest.try_wait().unwrap().is_none()
        {}
        ingest.kill().unwrap();
        ingest.wait().unwrap();
        let count = stations(&folder, "mars.db");
        assert!([LOADED, LOADED + 20_000].contains(&count), "{count}");
        cut_short += usize::from(count == LOADED);
        folder
            .run("register ingest mars.db samples/submission.txt")
            .expect(0);
    }
    assert!(cut_short > 0, "no kill came before the commit");
}

/// A limit on the size of files makes writes fail as a full disk does, and needs no privilege.
#[test]
fn a_write_that_finds_no_room_changes_nothing() {
    let folder = Folder::with_register();
    folder
        .write("a.txt", fleet(0, 8000))
        .write("out.txt", "kept")
        .run("register init large.db");
    folder
        .run("register load large.db a.txt --date 2026-01-01")
        .expect(0);
    for job in [
        "register ingest mars.db a.txt",
        "register load mars.db a.txt --date 2026-01-01",
        "convert a.txt -o out.txt",
        "register backup large.db copy.db",
    ] {
        let script = format!("trap '' XFSZ; ulimit -f 400; exec \"$0\" {job}");
        let mut shell = Command::new("sh");
        Run::from(
            shell
                .args(["-c", &script, env!("CARGO_BIN_EXE_listv")])
                .current_dir(folder.path(""))
                .output()
                .unwrap(),
        )
        .expect(2);
        assert_eq!(
            (
                stations(&folder, "mars.db"),
                folder.read("out.txt").as_str()
            ),
            (LOADED, "kept"),
            "{job}"
        );
    }
    let names = std::fs::read_dir(folder.path(""))
        .unwrap()
        .map(|entry| entry.unwrap().file_name());
    assert_eq!(
        names
            .filter(|name| name.as_encoded_bytes().starts_with(b".listv") || name == "copy.db")
            .count(),
        0
    );
}

#[test]
fn of_two_ingests_at_once_the_second_sees_the_first() {
    let folder = Folder::with_register();
    folder
        .write("a.txt", fleet(0, 3000))
        .write("b.txt", fleet(2999, 3000));
    let ingests = ["a", "b"].map(|name| {
        folder
            .command(&format!(
                "register ingest mars.db {name}.txt -o {name}.json"
            ))
            .spawn()
            .unwrap()
    });
    let mut statuses = ingests.map(|ingest| Run::from(ingest.wait_with_output().unwrap()).status);
    statuses.sort_unstable();
    assert_eq!(
        (statuses, stations(&folder, "mars.db")),
        ([0, 1], LOADED + 3000)
    );
}

#[test]
fn a_writer_blocks_no_reader_and_no_backup() {
    let folder = Folder::with_register();
    let writer = rusqlite::Connection::open(folder.path("mars.db")).unwrap();
    writer
        .execute_batch("BEGIN EXCLUSIVE; DELETE FROM version")
        .unwrap();
    folder
        .run("register find mars.db tern")
        .expect(0)
        .says("NORTHERN TERN");
    folder
        .run("register ingest mars.db samples/submission.txt --dry-run")
        .expect(0);
    folder.run("register backup mars.db copy.db").expect(0);
    assert_eq!(stations(&folder, "copy.db"), LOADED);
}
