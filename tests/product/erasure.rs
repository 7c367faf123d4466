//! Erasing a person leaves no byte of them, and changes nothing else.

use std::io::Read;

use crate::server::Server;
use crate::support::{Folder, file, workbook, zipped};

pub const ERASE: &str = "register erase mars.db 'zoe zorgvliet' --reason 'Request 7'";
const TRACES: [&str; 4] = ["orgvliet", "ORGVLIET", "5550155", "Lijnbaan"];

/// The files of the register that have a trace of the person. Receipts are unpacked.
pub fn traces(folder: &Folder) -> Vec<String> {
    let mut places: Vec<(String, Vec<u8>)> = Vec::new();
    for entry in std::fs::read_dir(folder.path(""))
        .unwrap()
        .map(Result::unwrap)
    {
        let name = entry.file_name().into_string().unwrap();
        places.extend(
            name.starts_with("mars.db")
                .then(|| (name, std::fs::read(entry.path()).unwrap())),
        );
    }
    for (name, bytes) in places.clone() {
        for start in (0..bytes.len()).filter(|&at| bytes[at..].starts_with(b"\x1f\x8b\x08")) {
            let mut unpacked = Vec::new();
            _ = flate2::read::GzDecoder::new(&bytes[start..]).read_to_end(&mut unpacked);
            places.push((format!("{name}, unpacked"), unpacked));
        }
    }
    places.retain(|(_, bytes)| {
        TRACES
            .iter()
            .any(|trace| memchr::memmem::find(bytes, trace.as_bytes()).is_some())
    });
    places.into_iter().map(|(name, _)| name).collect()
}

/// The person is in versions, an undone entry, an unreadable line, and the files and receipts of entries 3 and 5 to 10.
pub fn with_person() -> Folder {
    let folder = Folder::with_register();
    let contact = "20=ZOE ZORGVLIET 26=Zoe Zorgvliet, Lijnbaan 4 27=0105550155";
    let list = folder.run("register export mars.db").output
        + &file(&[
            &format!("A;PUFFIN;PH7345;;245000011;;;HOL;… {contact}"),
            "A;CUT;PH6345;;245000021;;;HOL;;Zoe Zorgvliet;0105550155",
        ]);
    folder
        .write("l.txt", list)
        .run("register load mars.db l.txt --date 2025-06-01")
        .expect(0);
    folder
        .write(
            "a.txt",
            file(&[&format!("A;AUK;PH8345;;;;;HOL;… {contact}")]),
        )
        .run("register ingest mars.db a.txt")
        .expect(0);
    folder.run("register undo mars.db").expect(0);
    let table = "Name,Call sign,Owner,Remark\nGULL,PH9345,Zoë Zorgvliet,\n";
    for bytes in [
        file(&[
            &format!("A;SKUA;PH5345;;244101000;;;HOL;… {contact}"),
            "A;SHORT;Zoe Zorgvliet, Lijnbaan 4",
        ])
        .into_bytes(),
        encoding_rs::WINDOWS_1252.encode(table).0.into(),
        "Name,Call sign,Remark\nDIVER II,PH4345,ask Zoe Zorgvliet\n"
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
        workbook(&[
            ("Ships", vec!["Name,Call sign", "TEAL,PH3345"]),
            ("Notes", vec!["Zoe,Zorgvliet"]),
        ]),
        zipped(&[(
            "a.json",
            br#"[{"Name": "SMEW", "Call sign": "PH2345", "Remark": "Zo\u00eb Zorgvliet"}]"#,
            1,
        )]),
        file(&[&format!(
            "M;PUFFIN;PH7345;;245000011;;;HOL;… 30=4 {contact}"
        )])
        .into_bytes(),
        file(&["A;EIDER;PH2346;;;;;HOL;… 26=Zoe Zorg 27=+31105550199"]).into_bytes(),
    ] {
        let run = folder
            .write("sent", bytes)
            .run("register ingest mars.db sent --administration HOL --fix --restricted");
        assert!(run.status < 2, "{}", run.messages);
    }
    folder
}

#[test]
fn no_byte_of_a_person_stays_and_nothing_else_changes() {
    let folder = with_person();
    let server = Server::start(&folder, "--register mars.db");
    server.get("/api/stations?q=puffin", None);
    let numbers = || {
        ["reuse", "capacity"].map(|command| {
            folder
                .run(&format!("{command} --register mars.db --skip-unreadable"))
                .output
                .replace("[erased]", "")
        })
    };
    let export = || folder.run("register export mars.db").output;
    let (before, listed) = (numbers(), export());
    folder
        .run(ERASE)
        .expect(0)
        .says("Nothing is erased yet")
        .says("PUFFIN");
    folder
        .run("register erase mars.db zorgvliet --reason 'Ms Zorgvliet asked' --force")
        .expect(2);
    assert!(!traces(&folder).is_empty());
    let erased = folder
        .run(&format!("{ERASE} --force --format json"))
        .expect(0)
        .says("backups")
        .json();
    assert_eq!(traces(&folder), [""; 0]);
    assert_eq!(erased["files"], serde_json::json!([3, 5, 6, 7, 8, 9, 10]));
    assert_eq!(erased["without_contact"][0]["name"], "PUFFIN");
    folder.run("register verify mars.db").expect(0);
    let verdicts = |reports: [String; 2]| {
        reports.map(|report| {
            report
                .lines()
                .filter(|line| !line.contains("fields"))
                .collect::<String>()
        })
    };
    assert_eq!(verdicts(numbers()), verdicts(before));
    folder
        .run("reuse --register mars.db --skip-unreadable --mmsi 245000021")
        .says("in-use");
    let after = export();
    let changed: Vec<&str> = after
        .lines()
        .filter(|line| !listed.contains(line))
        .filter_map(|line| line.split(';').nth(1))
        .collect();
    assert_eq!(changed, ["GULL", "PUFFIN", "CUT"]);
    for entry in [3, 5, 6, 7, 8, 9, 10] {
        let receipt = folder.run(&format!(
            "register receipt mars.db {entry} --all --rejected again.txt"
        ));
        assert!(
            receipt.status < 2
                && TRACES.iter().all(
                    |trace| !(receipt.output.clone() + &folder.read("again.txt")).contains(trace)
                ),
            "{}",
            receipt.output
        );
    }
    folder
        .run("register log mars.db --submission 5")
        .expect(2)
        .says("erased");
    folder
        .run("register log mars.db --submission 11")
        .says("Zoe Zorg;");
    folder.run("register log mars.db").says("Request 7");
}

#[test]
fn one_ship_can_be_meant_and_other_places_are_named() {
    let folder = with_person();
    folder
        .write("a.txt", file(&["A;ZOE ZORGVLIET;PH2347;;;;;HOL;…"]))
        .run("register ingest mars.db a.txt")
        .expect(0);
    folder
        .run(&format!("{ERASE} --ship PH7345 --force"))
        .expect(0)
        .says("field 1 (ship name) of ZOE ZORGVLIET")
        .says("of GULL");
    folder
        .run("register history mars.db puffin --restricted --format json")
        .hides("orgvliet")
        .hides("5550155");
    folder.run("register find mars.db gull").says("Zorgvliet");
    folder.run("register log mars.db --submission 10").expect(2);
    folder.run("register log mars.db --submission 6").expect(0);
}
