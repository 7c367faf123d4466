//! Kills a command at the calls that write, rename or remove. A kill by the clock would miss short windows.

use std::process::Command;

use crate::bureau::arrive;
use crate::erasure::{ERASE, traces, with_person};
use crate::support::{Folder, Run, file};

const CALLS: [&str; 8] = [
    "pwrite64",
    "write",
    "fsync",
    "ftruncate",
    "?rename,?renameat",
    "renameat2",
    "?unlink,?unlinkat",
    "copy_file_range",
];

/// Runs `command` on copies of `start`, killed at every such call in turn, or at some forty of a kind that has more.
fn each_kill(start: &Folder, command: &str, check: impl Fn(&Folder)) {
    let traced = |folder: &Folder, options: &[String]| {
        let plain = folder.command(command);
        let mut strace = Command::new("strace");
        strace
            .args(["-f", "-o", "calls.log"])
            .args(options)
            .arg(plain.get_program())
            .args(plain.get_args());
        Run::from(
            strace
                .current_dir(folder.path(""))
                .output()
                .expect("strace is installed"),
        )
    };
    let mut kills = 0;
    for calls in CALLS {
        let folder = start.copy();
        traced(&folder, &[format!("--trace={calls}")]);
        let count = folder
            .read("calls.log")
            .lines()
            .filter(|line| line.contains('('))
            .count();
        for number in (1..=count).step_by(count / 40 + 1) {
            let folder = start.copy();
            if traced(
                &folder,
                &[
                    format!("--trace={calls}"),
                    format!("--inject={calls}:signal=KILL:when={number}"),
                ],
            )
            .status
                == -1
            {
                println!("killed at {calls} {number} of {count}");
                kills += 1;
                check(&folder);
            }
        }
    }
    assert!(kills > 10, "{kills}");
}

fn export(folder: &Folder) -> String {
    folder.run("register export mars.db").expect(0).output
}

#[test]
#[ignore = "needs strace"]
fn a_killed_inbox_applies_and_answers_each_file_once() {
    let start = Folder::with_register();
    arrive(
        &start,
        "HOL/1.txt",
        1,
        file(&["A;AUK;PH7345;;;;;HOL;…", "A;SKUA;PD2345;;;;;HOL;…"]),
    );
    arrive(
        &start,
        "HOL/2.txt",
        2,
        file(&["M;AUK;PH7345;;;;;HOL;… 30=4"]),
    );
    arrive(&start, "NOR/3.pdf", 3, "%PDF-1.4");
    let command = "register inbox mars.db in --replies out --partial";
    let finished = |folder: &Folder| {
        folder.run(command);
        assert!(folder.path("out/HOL/1.txt.xlsx").exists());
        [
            export(folder),
            folder.run("register log mars.db").output,
            folder.read("out/HOL/1.txt.html"),
            folder.read("out/HOL/2.txt.html"),
            folder.read("out/NOR/3.pdf.html"),
        ]
    };
    let whole = finished(&start.copy());
    each_kill(&start, command, |folder| {
        assert_eq!(finished(folder), whole)
    });
}

#[test]
#[ignore = "needs strace"]
fn a_killed_erasure_is_whole_or_not_at_all() {
    let start = with_person();
    let before = export(&start);
    each_kill(&start, &format!("{ERASE} --force"), |folder| {
        folder.run("register verify mars.db").expect(0);
        if folder
            .run("register log mars.db")
            .output
            .contains("Request 7")
        {
            assert_eq!(traces(folder), [""; 0]);
        } else {
            assert_eq!(export(folder), before);
        }
    });
}

#[test]
#[ignore = "needs strace"]
fn a_killed_migration_leaves_one_layout() {
    let start = Folder::with_register();
    let command = "register migrate mars.db --layout samples/layout.csv";
    let done = start.copy();
    done.run(command).expect(0);
    let state = |folder: &Folder| [export(folder), folder.run("register log mars.db").output];
    let states = [state(&start), state(&done)];
    each_kill(&start, command, |folder| {
        assert!(states.contains(&state(folder)))
    });
}

#[test]
#[ignore = "needs strace"]
fn a_killed_restore_leaves_the_old_register_or_the_new() {
    let start = Folder::with_register();
    start.run("register backup mars.db copy.db").expect(0);
    let new = export(&start);
    // The last change stays in the write-ahead log of a server that is killed.
    let server = crate::server::Server::start(&start, "--register mars.db");
    start
        .write("a.txt", file(&["A;AUK;PH7345;;;;;HOL;…"]))
        .run("register ingest mars.db a.txt")
        .expect(0);
    drop(server);
    assert!(start.path("mars.db-wal").metadata().unwrap().len() > 0);
    let old = export(&start.copy());
    each_kill(&start, "register restore mars.db copy.db", |folder| {
        folder.run("register verify mars.db").expect(0);
        if export(folder) != old {
            assert_eq!(
                [
                    export(folder),
                    folder.run("register export mars.db.replaced-1").output
                ],
                [new.as_str(), &old]
            );
        }
    });
}
