//! Builds records in short, and runs the command in a folder of its own.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use listv::{CheckReport, Checker, Edition, Field, Input, NaiveDate, Record, Settings, Terms};
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Expands the short form of the rules' examples: `A;TERN;PD2345;;;;;HOL;… 24=9074729`.
pub fn line(short: &str) -> String {
    let Some((start, settings)) = short.split_once('…') else {
        return short.into();
    };
    let mut values: Vec<String> = start.split(';').map(Into::into).collect();
    values.resize(32, String::new());
    let mut position = 0;
    for word in settings.split(' ').skip(1) {
        match word
            .split_once('=')
            .and_then(|(number, value)| Some((number.parse::<Field>().ok()?, value)))
        {
            Some((field, value)) => {
                position = Field::all().position(|other| other == field).unwrap();
                values[position] = value.into();
            }
            None => values[position] += &format!(" {word}"),
        }
    }
    values.join(";")
}

pub fn file(lines: &[&str]) -> String {
    lines.iter().map(|short| line(short) + "\r\n").collect()
}

/// `count` valid ships, numbered from `first`.
pub fn fleet(first: usize, count: usize) -> String {
    let ship = |number: usize| {
        format!(
            "A;SHIP {number};;;{};;;HOL;… 26=Duty officer, Quay {number}",
            245_000_001 + number
        )
    };
    (first..first + count)
        .map(|number| line(&ship(number)) + "\r\n")
        .collect()
}

pub fn input(bytes: &(impl AsRef<[u8]> + ?Sized)) -> Input<'_> {
    Input::new("a.txt", bytes.as_ref())
}

pub fn check(bytes: &(impl AsRef<[u8]> + ?Sized)) -> CheckReport {
    listv::check(input(bytes), &Settings::default()).unwrap()
}

/// Each finding as `line:field rule`.
pub fn findings(report: &CheckReport) -> Vec<String> {
    let shown = |finding: &listv::Finding| {
        format!(
            "{}:{} {}",
            finding.line.unwrap_or(0),
            finding.field.map_or("", Field::number),
            finding.rule.name
        )
    };
    report.findings.iter().map(shown).collect()
}

pub fn edition(text: &str) -> Edition {
    Edition::read(input(text), &Settings::default()).unwrap()
}

pub fn sorted_records(edition: &Edition) -> Vec<String> {
    let mut records: Vec<String> = edition
        .records()
        .map(|record: Record| record.to_string())
        .collect();
    records.sort();
    records
}

pub fn day(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(585),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A temporary folder with a copy of `samples`.
pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub output: String,
    pub messages: String,
}

pub fn copy_tree(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.path() {
            folder if folder.is_dir() => copy_tree(&folder, &to.join(entry.file_name())),
            file => {
                let copy = to.join(entry.file_name());
                std::fs::copy(file, &copy).unwrap();
                // An inbox takes its files in the order of their times.
                _ = std::fs::File::open(copy)
                    .unwrap()
                    .set_modified(entry.metadata().unwrap().modified().unwrap());
            }
        }
    }
}

impl Folder {
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        copy_tree(&Path::new(ROOT).join("samples"), &folder.path("samples"));
        folder
    }

    pub fn copy(&self) -> Self {
        let copy = Self(tempfile::tempdir().unwrap());
        copy_tree(self.0.path(), copy.0.path());
        copy
    }

    /// With `mars.db`, which holds the last sample edition.
    pub fn with_register() -> Self {
        let folder = Self::new();
        folder.run("register init mars.db").expect(0);
        folder
            .run("register load mars.db samples/editions/list-2025-03-31.txt")
            .expect(0);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// The files that `folder/*.csv` stands for in a shell. Any other word stands for itself.
    fn expand(&self, word: String) -> Vec<String> {
        let Some((folder, end)) = word.split_once("/*") else {
            return vec![word];
        };
        let entries = std::fs::read_dir(self.path(folder)).unwrap();
        let paths =
            entries.map(|entry| format!("{folder}/{}", entry.unwrap().file_name().display()));
        let mut paths: Vec<String> = paths.filter(|path| path.ends_with(end)).collect();
        paths.sort();
        paths
    }

    pub fn command(&self, arguments: &str) -> Command {
        // Another build, such as an installed one, can be put through the same tests.
        let mut command = Command::new(
            std::env::var("LISTV_BINARY").unwrap_or(env!("CARGO_BIN_EXE_listv").into()),
        );
        command
            .args(
                shlex::split(arguments)
                    .unwrap()
                    .into_iter()
                    .flat_map(|word| self.expand(word)),
            )
            .current_dir(self.0.path())
            .env_remove("CLICOLOR_FORCE");
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.run_with(arguments, "")
    }

    pub fn run_with(&self, arguments: &str, standard_input: &str) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        _ = child
            .stdin
            .take()
            .unwrap()
            .write_all(standard_input.as_bytes());
        child.wait_with_output().unwrap().into()
    }
}

impl From<std::process::Output> for Run {
    fn from(output: std::process::Output) -> Self {
        let [text, messages] = [output.stdout, output.stderr].map(String::from_utf8_lossy_owned);
        Self {
            status: output.status.code().unwrap_or(-1),
            output: text,
            messages,
        }
    }
}

impl Run {
    #[track_caller]
    pub fn expect(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.output, self.messages);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(
            self.output.contains(text) || self.messages.contains(text),
            "no {text:?} in {}{}",
            self.output,
            self.messages
        );
        self
    }

    #[track_caller]
    pub fn hides(self, text: &str) -> Self {
        assert!(
            !self.output.contains(text) && !self.messages.contains(text),
            "{text:?} in {}{}",
            self.output,
            self.messages
        );
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.output).unwrap()
    }
}

/// The Rust files of a module or a folder.
pub fn sources(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| sources(&entry.unwrap().path()))
            .collect(),
        Err(_) => Some(path.with_extension("rs"))
            .into_iter()
            .filter(|path| path.exists())
            .collect(),
    }
}

/// A workbook from sheets of comma-separated rows. A row that starts with `<HIDDEN>` is hidden.
pub fn workbook(sheets: &[(&str, Vec<&str>)]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, rows) in sheets {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        for (row, text) in (0..).zip(rows) {
            if text.starts_with("<HIDDEN>") {
                sheet.set_row_hidden(row).unwrap();
            }
            for (column, cell) in (0..).zip(text.trim_start_matches("<HIDDEN>").split(',')) {
                sheet.write_string(row, column, cell).unwrap();
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

/// An archive whose members each have their bytes so many times.
pub fn zipped(parts: &[(&str, &[u8], usize)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_level(Some(1));
    for (name, bytes, times) in parts {
        archive.start_file(*name, options).unwrap();
        (0..*times).for_each(|_| archive.write_all(bytes).unwrap());
    }
    archive.finish().unwrap().into_inner()
}

/// The list after a submission that it must accept whole.
pub fn apply(list: &Edition, submission: &str) -> Edition {
    let settings = Settings::default();
    let applied = listv::apply(
        list,
        [input(submission)],
        Checker::new(&settings),
        Terms::default(),
    )
    .unwrap();
    applied
        .edition
        .unwrap_or_else(|| panic!("{:?}\n{submission}", findings(&applied.report)))
}

pub const SYSTEM_IN_JANUARY: &str = "prepare samples/system/january/*.csv --administration HOL --key 'Ship ID' \
    --valid-from 'Valid from' --valid-until 'Valid to' --date 2026-01-31 --order Priority --map 5=equipment:Serial \
    --where 5:Kind=Inmarsat --country-code 31 --links links.txt --new-list list.txt --save-profile system.toml -o january.txt";
pub const SYSTEM_IN_FEBRUARY: &str = "prepare samples/system/february/*.csv --profile system.toml --date 2026-02-28 \
    --links links.txt --against list.txt -o february.txt";
