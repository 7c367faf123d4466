//! Pins the names that other programs depend on. Most are derived from Rust names, so a rename would change them silently.
//!
//! A name may be added to the snapshot. One that is removed or changed breaks users, and needs a step in `CHANGELOG.md`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use listv::{Profile, Rule};
use serde_json::Value;

use crate::server::{PASSWORD, Server, basic};
use crate::support::{Folder, ROOT, file};

/// The names in each group, such as the keys of one JSON object.
#[derive(Default)]
pub struct Names(BTreeMap<String, BTreeSet<String>>);

impl Names {
    fn add(&mut self, group: &str, name: &str) {
        self.0.entry(group.into()).or_default().insert(name.into());
    }

    /// Adds the keys of each object in `value`, grouped by its path. Keys that are data, such as field numbers, become `N`.
    pub fn add_keys(&mut self, path: &str, value: &Value) {
        match value {
            Value::Array(items) => {
                for item in items {
                    self.add_keys(&format!("{path}[]"), item);
                }
            }
            Value::Object(members) => {
                for (key, member) in members {
                    let key = key.parse::<u8>().map_or(key.as_str(), |_| "N");
                    self.add(path, key);
                    self.add_keys(&format!("{path}.{key}"), member);
                }
            }
            _ => {}
        }
    }

    /// Adds the header row of `csv`, in its order, and the values of its column `section`.
    fn add_columns(&mut self, job: &str, csv: &str) {
        let mut reader = csv::Reader::from_reader(csv.as_bytes());
        let header = Vec::from_iter(reader.headers().unwrap()).join(",");
        self.add(&format!("csv {job}"), &header);
        if header.starts_with("section,") {
            for row in reader.records() {
                self.add(&format!("csv {job} section"), &row.unwrap()[0]);
            }
        }
    }

    /// Adds the options that `listv COMMAND -h` lists, and those of its subcommands.
    fn add_options(&mut self, directory: &Folder, command: &str) {
        let help = directory.run(&format!("{command} -h")).expect(0).output;
        let mut heading = "";
        for line in help.lines() {
            let indent = line.len() - line.trim_start().len();
            let words = line.split([' ', ',']).filter(|word| !word.is_empty());
            match (indent, words.clone().next()) {
                (0, Some(word)) => heading = word,
                (2, Some(name)) if heading == "Commands:" && name != "help" => {
                    self.add_options(directory, &format!("{command} {name}"));
                }
                (2 | 6, _) => words
                    .take_while(|word| word.starts_with('-'))
                    .for_each(|option| self.add(&format!("option listv{command}"), option)),
                _ => {}
            }
        }
    }

    pub fn format_lines(&self) -> String {
        let mut lines = String::new();
        for (group, names) in &self.0 {
            let names = Vec::from_iter(names.iter().map(String::as_str));
            writeln!(lines, "{group}: {}", names.join(" ")).unwrap();
        }
        lines
    }
}

/// Inputs that give every list in every report at least one item.
fn write_inputs(directory: &Folder) {
    let old_edition = [
        "A;TERN;PD2345;;244101000;;;HOL;… 26=Duty officer 27=+31105550101",
        "A;SKUA;PD3345;;244102000;;;HOL;… 26=Harbour office",
        "A;GANNET;PD4345;;244103000;;;HOL;…",
        "A;PETREL;PD5345;;244104000;;;HOL;… 24=9074729",
        "A;KNOT;PD6345;;244105000;;;HOL;… 25=12",
        "A;RUFF;PD7345;;244106000;;;HOL;…",
        "A;CUT;PD9945",
    ];
    let new_edition = [
        "A;TERN;PD2345;;244101000;;;HOL;… 26=Duty officer 25=9",
        "A;AUK;PD8345;;244102000;;;HOL;…",
        "A;GANNET;PD9345;;244109000;;;HOL;…",
        "A;PETREL;LA5345;;244104000;;;NOR;… 24=9074729",
        "A;STINT;PD6345;;244105000;;;HOL;… 25=900",
        "A;DUNLIN;PD8345;;244110000;;;HOL;…",
        "A;CUT;PD9945",
    ];
    let export = "Status,Name,Call sign,MMSI,Gross tonnage,IMO number,Emergency contact,Contact phone,Owner\n\
        active,Tern,PD2345,244101000,9,,Duty officer,,\n\
        active,Tern,PD2345,244101000,9,,Duty officer,,\n\
        cancelled,SKUA,PD3345,244102000,,,,,\n\
        active,GANNET,PD9345,244109000,,,,,\n\
        active,PETREL,PD5345,244104000,many,9074729,,,\n\
        active,STINT,PD6345,244105000,12,,,,\n\
        active,KNOT,PD6445,244105010,12,,,,\n\
        active,AUK,PD8345,636108000,,,,,\n\
        active,NO NAME,PD8445,244111000,,,,,\n";
    let heard = "MMSI,VesselName\n244101000,OTHER NAME\n244000002,STINT\n244105000,OLD FULMAR\n";
    directory
        .write("2020-01-01.txt", file(&old_edition))
        .write("2021-01-01.txt", file(&new_edition))
        .write("2022-01-01.txt", file(&old_edition))
        .write("list.txt", file(&old_edition[..6]))
        .write("export.csv", export)
        .write("heard.csv", heard)
        .write(
            "blocks.csv",
            "Name,Call sign,Flag\nTERN,PD2345,HOL\n\nMMSI,Name,Flag\n244102000,SKUA,HOL\n",
        )
        .write("ships.csv", "Id,Name,Call sign\n1,TERN,PD2345\n")
        .write(
            "contacts.csv",
            "Id,Emergency contact,Rank\n1,Ann,1\n1,Bob,2\n1,Cas,3\n",
        )
        .write(
            "repairable.txt",
            file(&[
                "A;Romain;PH9345;;244999010;;;HOL;… 26=Duty officer 21=DUTY OFFICER",
                "A;ROMANCE;PH9445;;244999020;;;HOL;…",
            ]),
        )
        .write("undone.txt", file(&["S;ROMANCE;PH9445;;244999020;;;HOL;…"]));
    let codes = std::fs::read_to_string(format!("{ROOT}/grammar/tables/codes.csv")).unwrap();
    directory.write(
        "tables/codes.csv",
        codes.replace("Fishing industry", "Fishing"),
    );
}

/// Each report's name and command, in the order in which they run.
#[rustfmt::skip]
const REPORTS: &[(&str, &str)] = &[
    ("check", "check samples/faulty.txt samples/fleet.csv blocks.csv"),
    ("apply", "apply samples/editions/list-2025-03-31.txt samples/submission.txt -o new.txt"),
    ("explain", "explain"),
    ("explain FIELD", "explain 11"),
    ("explain RULE", "explain value-too-long"),
    ("identify", "identify 244101000"),
    ("fix", "fix samples/fleet.csv -o fixed.txt"),
    ("prepare", "prepare export.csv --administration HOL --keep Status=active --omit-faulty 25 --against list.txt --all -o sent.txt"),
    ("prepare", "prepare ships.csv contacts.csv --administration HOL --key Id --order Rank -o sent.txt"),
    ("diff", "diff 2020-01-01.txt 2021-01-01.txt --skip-unreadable"),
    ("reuse", "reuse 2020-01-01.txt 2021-01-01.txt 2022-01-01.txt --skip-unreadable --as-of 2025-06-30"),
    ("reuse", "reuse samples/editions/*.txt --heard 2025-06-01=heard.csv --as-of 2025-06-30"),
    ("reuse --mmsi", "reuse 2020-01-01.txt --skip-unreadable --mmsi 244101000 --as-of 2025-06-30"),
    ("capacity", "capacity 2020-01-01.txt --skip-unreadable --administration HOL --next 1 --as-of 2025-06-30"),
    ("register load", "register load mars.db samples/editions/list-2025-03-31.txt"),
    ("register ingest", "register ingest mars.db repairable.txt --fix --date 2025-05-01"),
    ("register receipt", "register receipt mars.db 3"),
    ("register ingest", "register ingest mars.db undone.txt --date 2025-05-01"),
    ("register undo", "register undo mars.db"),
    ("register history", "register history mars.db romance"),
    ("register publish", "register publish mars.db --date 2025-05-02"),
    ("register inbox", "register inbox mars.db samples/inbox --replies replies --partial"),
    ("register find", "register find mars.db roman"),
    ("register find", "register find mars.db 244306010"),
    ("register find", "register find mars.db 244999999"),
    ("register find", "register find mars.db 'northurn tern'"),
    ("register history", "register history mars.db 244305010"),
    ("register stats", "register stats mars.db --as-of 2025-06-30"),
    ("register reserve", "register reserve mars.db --mid 244 --for 'File 12'"),
    ("register reservations", "register reservations mars.db"),
    ("register erase", "register erase mars.db 'Duty officer' --reason 'Request 7'"),
    ("register log", "register log mars.db"),
    ("register verify", "register verify mars.db"),
    ("register account list", "register account list mars.db"),
    ("register export", "register export mars.db"),
    ("register tables", "register tables mars.db tables"),
    ("register migrate", "register migrate mars.db --layout samples/layout.csv"),
];

fn add_report(names: &mut Names, directory: &Folder, job: &str, command: &str) {
    // The command may change the register, so one format runs on a copy.
    let csv = directory.copy().run(&format!("{command} --format csv"));
    let json = directory.run(&format!("{command} --format json"));
    assert!(
        json.status < 2 && csv.status == json.status,
        "{command}: {}",
        json.messages
    );
    names.add_keys(&format!("json {job} $"), &json.json());
    names.add_columns(job, &csv.output);
}

/// Adds the routes and their parameters, and the responses that no command has.
fn add_http_interface(names: &mut Names, directory: &Folder) {
    let server = Server::start(directory, "--register mars.db");
    let description = server.get("/api/openapi.json", None).json();
    for (path, methods) in description["paths"].as_object().unwrap() {
        for (method, operation) in methods.as_object().unwrap() {
            let route = format!("route {path}");
            names.add(&route, &method.to_uppercase());
            for parameter in operation["parameters"].as_array().into_iter().flatten() {
                let target = parameter["$ref"]
                    .as_str()
                    .and_then(|target| description.pointer(&target[1..]));
                names.add(
                    &route,
                    target.unwrap_or(parameter)["name"].as_str().unwrap(),
                );
            }
        }
    }
    for path in ["/healthz", "/api/identify"] {
        names.add_keys(
            &format!("json GET {path} $"),
            &server.get(path, None).json(),
        );
    }
    let search = server.get("/api/stations?q=244101000", Some(&basic("hol", PASSWORD)));
    assert_eq!(search.status, 200);
    add_report(names, directory, "register views", "register views mars.db");
}

/// Adds the keys of a profile that has every key, as they are written after it is read.
fn add_profile_keys(names: &mut Names) {
    let path = format!("{ROOT}/tests/fixtures/release-1.2/profile.toml");
    let mut written = Vec::new();
    let profile = Profile::read("profile.toml", &std::fs::read(path).unwrap()).unwrap();
    profile.write(&mut written).unwrap();
    names.add_keys("profile $", &toml::from_slice(&written).unwrap());
}

#[test]
fn exposed_names_are_unchanged() {
    let directory = Folder::new();
    write_inputs(&directory);
    for command in [
        "register init mars.db",
        "register load mars.db samples/editions/list-2024-03-31.txt",
        "register account add mars.db hol --administration HOL",
    ] {
        directory.run_with(command, PASSWORD).expect(0);
    }
    let mut names = Names::default();
    for (job, command) in REPORTS {
        add_report(&mut names, &directory, job, command);
    }
    add_http_interface(&mut names, &directory);
    add_profile_keys(&mut names);
    names.add_options(&directory, "");
    names.add_columns("layout", &directory.run("layout").output);
    for rule in Rule::all() {
        names.add(&format!("rule {}", rule.name), &rule.severity.to_string());
    }
    insta::assert_snapshot!(names.format_lines());
}
