//! Which numbers are free, what the list does not know, and reservations.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

use listv::register::Register;
use listv::{Caution, History, Input, NaiveDate, Selection, Settings, Status};
use proptest::prelude::*;
use serde_json::json;

use crate::server::{PASSWORD, Server, basic, folder_with_accounts};
use crate::support::{Folder, ROOT, day, edition, file, fleet, input, seeded, workbook, zipped};

const YEARS: i32 = 6;

/// What happens to one number.
#[derive(Debug, Clone)]
struct Life {
    listed: std::ops::Range<i32>,
    is_taken: bool,
    heard_in: Option<i32>,
}

fn edition_date(year: i32) -> NaiveDate {
    day(&format!("{}-03-31", 2019 + year))
}

impl Life {
    fn truth(&self) -> (Status, bool) {
        let status = match self.listed.end {
            _ if self.listed.is_empty() => Status::NeverListed,
            YEARS => Status::InUse,
            gone if gone + 2 < YEARS => Status::Eligible,
            _ => Status::Waiting,
        };
        let is_on_air = self
            .heard_in
            .is_some_and(|year| self.listed.is_empty() || year >= self.listed.end);
        (
            status,
            matches!(status, Status::NeverListed | Status::Eligible)
                && !self.is_taken
                && !is_on_air,
        )
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn files_and_the_register_give_each_number_its_true_answer(
        lives in prop::collection::vec((0..YEARS, 0..=YEARS, prop::bool::weighted(0.2), prop::option::weighted(0.3, 0..YEARS)), 30)
    ) {
        let numbers = (1..).filter(|serial| serial % 10 != 0).map(|serial| (244_000_000 + serial).to_string());
        let lives: BTreeMap<String, Life> = numbers.zip(lives).map(|(mmsi, (from, until, is_taken, heard_in))| (mmsi, Life { listed: from..until, is_taken, heard_in })).collect();
        let those = |test: &dyn Fn(&Life) -> bool| -> Vec<&str> { lives.iter().filter(|(_, life)| test(life)).map(|(mmsi, _)| mmsi.as_str()).collect() };
        let settings = Settings::default();
        let known = || {
            let mut history = History::as_of(day("2024-06-30"), &settings);
            history.add_taken(input(&format!("MMSI\n{}", those(&|life| life.is_taken).join("\n")))).unwrap();
            for year in 0..YEARS {
                let rows: String = those(&|life| life.heard_in == Some(year)).iter().map(|mmsi| format!("52.1,{mmsi}\n52.2,{mmsi}\n0,0\n")).collect();
                history.add_heard(edition_date(year), input(&format!("lat,mmsi\n{rows}"))).unwrap();
            }
            history
        };
        let folder = Folder::new();
        let register = Register::create(folder.path("r.db")).unwrap();
        let mut from_files = known();
        for year in 0..YEARS {
            let ships: String = those(&|life| life.listed.contains(&year)).iter().map(|mmsi| file(&[&format!("A;BOAT {mmsi};;;{mmsi};;;HOL;…")])).collect();
            let list = ships + &fleet(0, 150);
            register.load(&edition(&list), edition_date(year), true, &settings).unwrap();
            from_files.add(edition_date(year), edition(&list)).unwrap();
        }
        let selection = Selection::default().mid(244).trailing_zeros(0);
        let never_used = those(&|life| life.truth() == (Status::NeverListed, true));
        for history in [from_files, register.history(known(), false).unwrap()] {
            for (answer, life) in history.answers(lives.keys()).unwrap().answers.iter().zip(lives.values()) {
                prop_assert_eq!((answer.status, answer.free), life.truth(), "{}", answer.text);
                prop_assert_eq!(answer.holder.as_ref().map(|holder| holder.name.to_string()), (!life.listed.is_empty()).then(|| format!("BOAT {}", answer.mmsi)));
            }
            let capacity = history.capacity(&selection, never_used.len()).unwrap();
            prop_assert_eq!(&capacity.next, &never_used);
            prop_assert_eq!(900_000 - capacity.blocks[0].free as usize, those(&|life| !life.truth().1).len());
            prop_assert_eq!(&capacity.blocks[0].by_edition, &(0..YEARS).map(|year| those(&|life| life.listed.contains(&year)).len() as u32).collect::<Vec<_>>());
            let new = history.reuse(&selection.clone().since(edition_date(3))).unwrap();
            let changed = those(&|life| !life.listed.is_empty() && (2..YEARS).contains(&life.listed.end));
            prop_assert_eq!(new.identities.iter().map(|released| released.mmsi.as_str()).collect::<Vec<_>>(), changed);
        }
        if !never_used.is_empty() {
            prop_assert_eq!(register.reserve(known(), &selection, never_used.len(), "clerk", "a test").unwrap().reserved, never_used);
        }
    }
}

/// Which of 244000001 to 244000005 a file makes taken, and the warnings.
fn taken_by(name: &str, bytes: &[u8]) -> listv::Result<(String, String)> {
    let mut history = History::as_of(day("2025-01-01"), &Settings::default());
    history.add_taken(Input::new(name, bytes))?;
    history.add(day("2024-01-01"), edition(&fleet(0, 1)))?;
    let found = history.answers((1..=5).map(|serial| format!("24400000{serial}")))?;
    let taken = found
        .answers
        .iter()
        .filter(|answer| answer.cautions == [Caution::Taken]);
    Ok((
        taken.map(|answer| &answer.mmsi[8..]).collect(),
        found.warnings.concat(),
    ))
}

#[test]
fn numbers_are_read_from_any_shape_of_file() {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed
        .write_all(b"MMSI,LAT\n244000001,1\n244000003,1\n")
        .unwrap();
    let texts = [
        "244000001\r\n244000003",
        "\u{feff}Assigned numbers\n\n244 000 001\n'244000003\n",
        "244000001, 244000003",
        "244000001  TERN\n244000003  AUK\n",
        "# Timestamp,Type of mobile,MMSI,Latitude,Name\n01/06/2025 00:00:00,Class A,244000001,52.1,TERN\n01/06/2025 00:00:00,Class A,244000003,52.1,\n",
        "MMSI list of 2024\nid;Numéro MMSI;Breite\n2;244000001;52,1\n4;244000003.0;52,2\n",
        "\"note\",\"ssvid\"\n\"two\nlines\",\"244000001\"\n\"\",\"244000003\"\n",
        "name,mmsi\nTERN,244000001\nAUK,244000003\nname,mmsi\nNONE,\nSART,970010001\n",
        "when\twho\n20250601\t244000001\n20250601\t2440000030\n",
        "{\"entries\": [{\"self\": [{\"ssvid\": \"244000001\", \"id\": 244000002}]}, {\"properties\": {\"mmsi\": [244000003], \"x\": null}}]}",
        "Old MMSI|New MMSI\n244000001|244000003\n",
        "{\"mmsi\": 244000001}\n{\"mmsi\": \"244000003\"}\n",
        "{\"records\": [{\"AC\": \"A\", \"4\": \"244000001\"}, {\"AC\": \"A\", \"4\": \"244000003\"}]}",
        &file(&[
            "A;TERN;;;244000001;244000002;;HOL;…",
            "A;AUK;;;244000003;;;HOL;…",
        ]),
    ];
    let others = [
        packed.finish().unwrap(),
        workbook(&[
            ("One", vec!["Ship,MMSI", "TERN,244000001"]),
            ("Empty", vec![]),
            ("Two", vec!["<HIDDEN>244000003"]),
        ]),
        zipped(&[
            ("a.csv", b"mmsi\n244000001\n", 1),
            ("b.csv", b"244000003\n", 1),
        ]),
        "MMSI\r\n244000001\r\n244000003\r\n"
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect(),
    ];
    for bytes in texts
        .iter()
        .map(|text| text.as_bytes())
        .chain(others.iter().map(Vec::as_slice))
    {
        assert_eq!(
            taken_by("k", bytes).unwrap(),
            ("13".into(), String::new()),
            "{}",
            String::from_utf8_lossy(bytes)
        );
    }
    for text in [
        "Navy 244000002 - 244000004\n",
        "244000002, 003, 004\n",
        "MMSI\n244000002/3\n245000001\n244000004,9\n",
        "From;To\n244000002;4\n",
        "MMSI from;MMSI to\n245000001;245000009\n244000002;004\n",
        "MMSI from,MMSI to,Holder\n244000002,244000004,Navy\n",
        "Ship,Number,Old MMSI\nA,244000002,\nB,244000003,244000004\n",
        "Ship,MMSI,Note\nA,244000002,its tender has 244000003\nB, THE,244000004,\n",
    ] {
        assert_eq!(taken_by("k", text.as_bytes()).unwrap().0, "234", "{text}");
    }
    let wide = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    let (first, more) = ("244000002\r\n", "244000003\r\n244000004\r\n");
    for bytes in [
        [wide(&format!("\u{feff}{first}")), more.into()].concat(),
        [first.repeat(1000).into(), wide(more)].concat(),
    ] {
        assert_eq!(taken_by("k", &bytes).unwrap().0, "234");
    }
    let (_, warnings) = taken_by("k", b"244000004-244000002\n").unwrap();
    assert!(warnings.contains("may mean more numbers"), "{warnings}");
    let folder = Folder::new();
    folder.write(
        "h-2025.csv",
        "MMSI,Name,X\n244000001,\"BIG,1\n244000002,FOO,1\n244000003,BAR\",1\n",
    );
    folder
        .run("reuse samples/editions/* --heard h-2025.csv --as-of 2025-12-31 --mmsi 244000001,244000002,244000003")
        .says("0 free");
}

#[test]
fn what_is_no_number_is_counted_and_named_with_its_row() {
    let rows = "x,245000001\n".repeat(100_000);
    let (taken, warnings) = taken_by(
        "k.csv",
        format!("Title\nt,mmsi\nx,0\n{rows}x,2.44E+08\nx,2440001\nx,244000005").as_bytes(),
    )
    .unwrap();
    assert_eq!(taken, "5");
    assert!(
        warnings.contains("k.csv: 2 values are no MMSIs")
            && warnings.contains("`0` in row 3, `2.44E+08` in row 100004"),
        "{warnings}"
    );
    assert!(
        warnings.contains("zeros were put in front: `2440001` in row 100005"),
        "{warnings}"
    );
    for (bytes, cause) in [
        ("", "no column holds MMSIs"),
        ("Name,Port\nTERN,Urk\n", "no column holds MMSIs"),
        ("MMSI\n2.44E+08\n", "no MMSI can be read"),
        ("%PDF-1.4", "PDF"),
    ] {
        let error = taken_by("k", bytes.as_bytes()).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_name_is_another_only_if_the_station_never_had_it() {
    let folder = Folder::new();
    let long = "A;THE VERY LONG NAMED SHIP;;;244000002;;;HOL;…";
    folder
        .write(
            "l-2020.txt",
            file(&["A;TERN;PD2345;;244000001;;;HOL;…", long]),
        )
        .write(
            "l-2021.txt",
            file(&["A;AUK;PD2345;;244000001;;;HOL;…", long]),
        );
    folder.write("h-2022.csv", "MMSI,VesselName\n244000001,Tern@@@\n244000001,A U K\n244000001,SKUA\n244000001,\n244000002,THE VERY LONG NAMED \n244000002,Unknown\n");
    for command in [
        "register init r.db",
        "register load r.db l-2020.txt",
        "register load r.db l-2021.txt",
    ] {
        folder.run(command).expect(0);
    }
    for source in ["l-2020.txt l-2021.txt", "--register r.db"] {
        let heard = &folder
            .run(&format!(
                "reuse {source} --heard h-2022.csv --as-of 2025-06-30 --format json"
            ))
            .json()["heard"];
        assert_eq!(
            json!([
                heard.as_array().unwrap().len(),
                heard[0]["why"],
                heard[0]["names"],
                heard[0]["holder"]["name"]
            ]),
            json!([1, "other-name", ["SKUA"], "AUK"])
        );
    }
}

#[test]
fn every_kind_is_proposed_from_its_start() {
    let folder = Folder::with_register();
    for (options, next) in [
        ("--mid 244 --kind coast", "002440001"),
        ("--mid 244 --kind sar-aircraft", "111244001"),
        ("--mid 244 --kind sar-aircraft --trailing-zeros 3", ""),
        ("--mid 244 --kind handheld-vhf", "824400001"),
        ("--mid 244 --kind ship-group", "024400001"),
        ("--mid 244 --kind associated-craft", "982440001"),
        ("--from 992446000", "992446001"),
        ("--administration HOL --from 244999999", "245000001"),
        ("--mid 244 --from 244101000 --trailing-zeros 3", "244102000"),
    ] {
        let found = folder
            .run(&format!(
                "capacity --register mars.db --next 1 --format json {options}"
            ))
            .expect(0)
            .json();
        assert_eq!(
            found["next"][0].as_str().unwrap_or_default(),
            next,
            "{options}"
        );
    }
    let cautions = |options| {
        folder
            .run(&format!("reuse --register mars.db --format json {options}"))
            .json()["answers"][0]["cautions"]
            .clone()
    };
    assert_eq!(cautions("--mmsi 002440001"), json!(["unlisted-kind"]));
    assert_eq!(
        cautions("--mmsi 002440000 --taken samples/numbers/assigned.txt"),
        json!(["group"])
    );
}

#[test]
fn answers_read_as_a_letter() {
    let asked =
        "244101000,244113030,244114040,244000001,244000002,002440001,970010001,217000001,24410100";
    let files = "--taken samples/numbers/assigned.txt --heard samples/numbers/ais-2025-06-01.csv";
    insta::assert_snapshot!(
        Folder::new()
            .run(&format!(
                "reuse samples/editions/* --as-of 2025-06-30 {files} --mmsi {asked}"
            ))
            .expect(1)
            .output
    );
}

#[test]
fn a_reservation_lasts_until_its_number_is_notified_or_given_back() {
    let folder = Folder::with_register();
    let open = || {
        let found = folder
            .run("register reservations mars.db --format json")
            .json();
        Vec::from_iter(
            found["reservations"]
                .as_array()
                .unwrap()
                .iter()
                .map(|open| open["mmsi"].as_str().unwrap()[8..].to_owned()),
        )
        .concat()
    };
    folder
        .run("register reserve mars.db --mid 244 --for Early")
        .expect(0);
    folder.run("register backup mars.db copy.db").expect(0);
    folder
        .run("register reserve mars.db --mid 244 --count 2 --for 'File 12' --by Desk")
        .expect(0);
    for (options, cause) in [
        ("--mid 244 --taken gone.txt", "gone.txt"),
        (
            "--mid 244 --taken samples/layout.csv",
            "no MMSI can be read",
        ),
        (
            "--mid 244 --heard 2025-02-30=samples/numbers/assigned.txt",
            "2025-02-30",
        ),
        (
            "--mid 244 --heard 2999-01-01=samples/numbers/assigned.txt",
            "after today",
        ),
        ("--mid 244 --from 24400", "nine digits"),
        ("--mid 244 --from 245000001", "245000001 is not of"),
        ("--mid 244 --administration NOR", "does not belong"),
        ("--mid 244 --count 0", "from 1 to"),
        (
            "--mid 244 --kind sar-aircraft --count 1000",
            "nothing was reserved: only",
        ),
        ("--mid 244 -o gone/report.txt", "gone"),
        ("--mmsi 244000009,244101000", "NORTHERN TERN"),
        ("", "add --mid"),
    ] {
        folder
            .run(&format!("register reserve mars.db --for x {options}"))
            .expect(2)
            .says(cause);
    }
    folder
        .run("register release mars.db 244000001 244000009")
        .expect(2);
    assert_eq!(open(), "123");
    folder
        .run("reuse --register mars.db --mmsi 244000002")
        .expect(1)
        .says("by Desk")
        .says("File 12");
    folder
        .write("a.txt", file(&["A;AUK;;;244000002;;;HOL;…"]))
        .run("register ingest mars.db a.txt")
        .expect(0);
    assert_eq!(open(), "13");
    folder.run("register undo mars.db").expect(0);
    assert_eq!(open(), "123");
    folder.run("register release mars.db 244000002").expect(0);
    assert_eq!(
        folder
            .run("reuse --register mars.db --mmsi 244000002 --format json")
            .json()["answers"][0]["cautions"],
        json!(["undone"])
    );
    folder
        .run("register restore mars.db copy.db")
        .expect(0)
        .says("reservation of 244000003 is lost")
        .hides("244000001");
    rusqlite::Connection::open(folder.path("mars.db"))
        .unwrap()
        .execute("UPDATE reservation SET mmsi = '244000008'", [])
        .unwrap();
    folder
        .run("register reserve mars.db --mid 244 --for x")
        .expect(2)
        .says("damaged");
    folder.run("register verify mars.db").expect(1);
}

/// The first of them also migrates the register.
#[test]
fn processes_that_reserve_at_once_never_get_the_same_number() {
    for format in [1, 2] {
        let folder = Folder::new();
        folder.write(
            "r.db",
            std::fs::read(format!("{ROOT}/tests/fixtures/register-format-{format}.db")).unwrap(),
        );
        let clerks: Vec<_> = (0..8)
            .map(|_| {
                folder
                    .command("register reserve r.db --mid 244 --count 5 --for x --format json")
                    .spawn()
                    .unwrap()
            })
            .collect();
        let mut numbers = BTreeSet::new();
        for clerk in clerks {
            let run = crate::support::Run::from(clerk.wait_with_output().unwrap()).expect(0);
            numbers.extend(
                run.json()["reserved"]
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(ToString::to_string),
            );
        }
        assert_eq!(numbers.len(), 40);
        folder
            .run("register reservations r.db")
            .says("40 reservations");
        folder.run("register verify r.db").expect(0);
    }
}

#[test]
fn an_administration_has_only_its_own_numbers() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let ask =
        |name: &str, method, path: &str| server.send(method, path, &[&basic(name, PASSWORD)], "");
    assert_eq!(
        ask("hol", "POST", "/api/reservations?for=File+12").json()["reserved"],
        json!(["244000001"])
    );
    assert_eq!(
        ask("hol", "GET", "/api/numbers?mmsi=244000001").json()["answers"][0]["cautions"],
        json!(["reserved"])
    );
    for (name, method, path, status) in [
        ("nor", "POST", "/api/reservations?for=x&mid=244", 400),
        ("nor", "POST", "/api/reservations?for=x&from=244000005", 400),
        ("hol", "POST", "/api/reservations?for=x&cuont=3", 400),
        (
            "hol",
            "POST",
            "/api/numbers?mmsi=244000005&taken=244000005",
            400,
        ),
        ("nor", "POST", "/api/reservations?for=x&mmsi=244000005", 403),
        ("nor", "POST", "/api/releases?mmsi=244000001", 403),
        ("nor", "GET", "/api/numbers?mmsi=244000001", 403),
        ("rescue", "POST", "/api/reservations?for=x&mid=244", 403),
        ("hol", "GET", "/api/releases?mmsi=244000001", 405),
    ] {
        assert_eq!(ask(name, method, path).status, status, "{name} {path}");
    }
    let (cookie, _) = server.sign_in("hol");
    assert_eq!(
        server
            .send("POST", "/numbers", &[&cookie], "release=244000001")
            .status,
        403
    );
    server.get("/numbers?reserve=on&for=x&release=244000001", Some(&cookie));
    let count = |name| {
        ask(name, "GET", "/api/reservations").json()["reservations"]
            .as_array()
            .unwrap()
            .len()
    };
    assert_eq!(["hol", "nor", "bureau"].map(count), [1, 0, 1]);
    assert_eq!(
        ask("bureau", "POST", "/api/releases?mmsi=244000001").status,
        200
    );
    assert_eq!(count("hol"), 0);
}
