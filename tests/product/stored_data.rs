//! Opens what release 1.2 stored, and pins the names in what this release stores.

use std::path::Path;

use serde_json::{Value, json};

use crate::interface::Names;
use crate::support::{Folder, ROOT, copy_tree};

fn copy_fixtures() -> Folder {
    let directory = Folder::new();
    copy_tree(
        &Path::new(ROOT).join("tests/fixtures/release-1.2"),
        &directory.path(""),
    );
    directory
}

/// The commands that wrote the entries from 2 on. Each file but the last has one valid and one invalid record.
fn read_ingest_commands(directory: &Folder) -> Vec<String> {
    let commands = directory.read("commands.txt");
    let ingests = commands
        .lines()
        .filter(|line| line.starts_with("register ingest"));
    let ingests: Vec<String> = ingests
        .map(|line| format!("{line} --format json"))
        .collect();
    assert_eq!(ingests.len(), 7);
    ingests
}

fn assert_resubmissions_are_recognised(directory: &Folder) {
    let commands = read_ingest_commands(directory);
    let (applied, partly_applied) = commands.split_last().unwrap();
    let repeat = directory.run(applied).expect(0).json();
    assert_eq!(
        (&repeat["summary"]["records"], &repeat["receipt"]["entry"]),
        (&json!(0), &json!(8))
    );
    // Under other rules the file is validated again, and its ship is already listed.
    directory
        .run(&format!("{applied} --allow mmsi-foreign-mid"))
        .expect(1);

    for command in partly_applied {
        let count_records =
            |command: &str| directory.run(command).expect(1).json()["summary"]["records"].clone();
        let in_english = command
            .replace("--language fr", "")
            .replace("--language es", "");
        assert_eq!(count_records(command), 1, "{command}");
        assert_eq!(count_records(&in_english), 1, "{in_english}");
        assert_eq!(
            count_records(&format!("{command} --set 13=CP")),
            2,
            "{command}"
        );
    }
}

#[test]
fn a_file_that_release_1_2_applied_is_recognised_when_it_is_sent_again() {
    assert_resubmissions_are_recognised(&copy_fixtures());
}

/// Runs the commands that wrote the fixture, so that the register is one of this release.
fn rebuild_register() -> Folder {
    let directory = copy_fixtures();
    std::fs::remove_file(directory.path("mars.db")).unwrap();
    for command in directory.read("commands.txt").lines().skip(1) {
        assert!(directory.run(command).status < 2, "{command}");
    }
    directory
}

#[test]
fn a_file_that_this_release_applied_is_recognised_when_it_is_sent_again() {
    assert_resubmissions_are_recognised(&rebuild_register());
}

#[test]
fn a_file_that_is_sent_again_with_other_repairs_is_validated_again() {
    let directory = Folder::with_register();
    directory.write("a.csv", "Name,Call sign,Flag\nГРИГОРИЙ,PH9345,HOL\n");
    let ingest = |options: &str| {
        directory.run(&format!(
            "register ingest mars.db a.csv --date 2025-05-02 --format json {options}"
        ))
    };
    ingest("--fix --transliterate ru").expect(0);
    for (options, status, record_count) in [
        ("--fix --transliterate ru", 0, 0),
        ("--fix --transliterate uk", 1, 1),
        ("--transliterate ru", 1, 1),
    ] {
        let report = ingest(options).expect(status).json();
        assert_eq!(report["summary"]["records"], record_count, "{options}");
    }
}

/// Release 1.2 stored no hash for default options. The inbox applied this file in part.
#[test]
fn a_file_that_release_1_2_read_with_default_options_is_recognised() {
    let directory = Folder::new();
    directory.write(
        "mars.db",
        include_bytes!("../fixtures/register-format-3.db"),
    );
    let command = "register ingest mars.db samples/inbox/NOR/may.csv --administration NOR --partial --dry-run --format json";
    let count_records = |options: &str| {
        directory.run(&format!("{command} {options}")).json()["summary"]["records"].clone()
    };
    assert_eq!([count_records(""), count_records("--set 13=CP")], [1, 2]);
}

#[test]
fn the_receipts_and_reservations_of_release_1_2_are_read_whole() {
    let (released, rebuilt) = (copy_fixtures(), rebuild_register());
    released.run("register verify mars.db").expect(0);
    for entry in 2..=8 {
        // A message that has lost its id or an argument would fall back to English.
        let command = format!(
            "register receipt mars.db {entry} --language fr --format json --rejected rejected.txt"
        );
        let [actual, expected] = [&released, &rebuilt].map(|directory| {
            (
                directory.run(&command).json(),
                directory.read("rejected.txt"),
            )
        });
        assert_eq!(actual, expected, "entry {entry}");
    }
    let receipt = released
        .run("register receipt mars.db 2 --format json")
        .expect(1)
        .json();
    assert_eq!(receipt["receipt"]["changes"][0]["name"], "LITTLE TERN");
    assert_eq!(receipt["findings"][0]["rule"], "mmsi-foreign-mid");
    assert_eq!(receipt["sources"][0]["columns"][4]["field"], "20");

    let reservation =
        |mmsi| json!({"mmsi": mmsi, "date": "2025-05-02", "by": "registrar", "for": "File 12"});
    assert_eq!(
        released
            .run("register reservations mars.db --format json")
            .json()["reservations"],
        json!([reservation("244800001"), reservation("244800002")])
    );
}

/// Replaces each stored message by null. Its id and arguments have their own snapshot.
fn remove_message_values(value: &mut Value) {
    match value {
        Value::Object(members) if members.contains_key("english") => members["value"] = Value::Null,
        Value::Object(members) => members.values_mut().for_each(remove_message_values),
        Value::Array(items) => items.iter_mut().for_each(remove_message_values),
        _ => {}
    }
}

/// A changed key makes older receipts unreadable, and a changed hash makes older submissions unrecognisable.
#[test]
fn stored_receipt_keys_and_option_hashes_are_unchanged() {
    let directory = rebuild_register();
    directory
        .write(
            "blocks.csv",
            "Name,Call sign,Flag\nAuk,PH9345,HOL\n\nMMSI,Name,Flag\n244999010,SKUA,HOL\n",
        )
        .run("register ingest mars.db blocks.csv --fix --date 2025-05-02")
        .expect(0);
    let register = rusqlite::Connection::open(directory.path("mars.db")).unwrap();
    let sql = "SELECT file, terms, bytes FROM receipt JOIN entry ON entry = id";
    let mut query = register.prepare(sql).unwrap();
    let rows = query.query_map([], |row| <(String, Option<String>, Vec<u8>)>::try_from(row));
    let mut names = Names::default();
    let mut hashes = String::new();
    for (file, hash, bytes) in rows.unwrap().map(Result::unwrap) {
        let mut receipt: Value =
            serde_json::from_reader(flate2::read::GzDecoder::new(&bytes[..])).unwrap();
        remove_message_values(&mut receipt);
        names.add_keys("receipt $", &receipt);
        hashes += &format!("{file}: {} {}\n", json!(hash), receipt["options"]);
    }
    insta::assert_snapshot!(names.format_lines() + &hashes);
}
