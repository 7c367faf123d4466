//! A sound listed value is never replaced by one that a rescuer cannot use, and a sound new one always arrives.

use listv::{Field, Input, Preparation, ReadOptions, RecordForm, Settings};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Folder, apply, check, edition, file, findings, seeded, sorted_records};

const PREPARE: &str = "prepare t.csv --administration HOL --against list.txt -o s.txt";
const TERN: &str = "A;ARCTIC TERN;PD2345;;244101000;;;HOL;… 27=+31105550177";
const SKUA: &str = "A;SKUA;PD3345;;244102010;;;HOL;…";

fn office(export: &str) -> Folder {
    let folder = Folder::new();
    folder
        .write("list.txt", file(&[TERN, SKUA]))
        .write("t.csv", export);
    folder
}

/// What an export's cell means.
#[derive(Debug, Clone, Copy)]
enum Meant {
    Value(&'static str),
    Unusable,
}

fn telephones() -> impl Strategy<Value = (&'static str, Meant)> {
    let written = [
        "+31 (0)10 555 0101",
        "0031 10 555 01 01",
        "010 555 0101",
        "'+31105550101",
        "31105550101.0",
        "105550101",
    ];
    let unusable = [
        "3.11056E+10",
        "3,1105550101E+10",
        "-635",
        "0",
        "voir dossier",
        "see the owner's file",
        "?",
        "n/a",
        "0000000000",
    ];
    let all = written
        .map(|cell| (cell, Meant::Value("+31105550101")))
        .into_iter();
    select(
        all.chain(["", "NULL", "\\N"].map(|cell| (cell, Meant::Value(""))))
            .chain(unusable.map(|cell| (cell, Meant::Unusable)))
            .collect::<Vec<_>>(),
    )
}

fn names() -> impl Strategy<Value = (&'static str, Meant)> {
    let avenir = Meant::Value("L'AVENIR");
    select(vec![
        ("L&#39;Avenir", avenir),
        ("L\\'AVENIR_x000D_", avenir),
        ("L'AVENIR", avenir),
        ("Nan", Meant::Value("NAN")),
        ("NO NAME", Meant::Unusable),
    ])
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn the_list_ends_with_the_best_value_that_anyone_has(
        ships in prop::collection::vec((select(vec![None, Some(""), Some("+4722000000")]), names(), telephones()), 1..8),
        omits: bool,
    ) {
        let record = |number: usize, name: &str, telephone: &str| {
            let sign = format!("PD{}", 2345 + number);
            listv::Record::default().with(Field::ACTION, "A").with(Field::NAME, name).with(Field::CALL_SIGN, &sign)
                .with(Field::MMSI, &(244_101_010 + 10 * number).to_string()).with(Field::ADMINISTRATION, "HOL").with(Field::CONTACT_TELEPHONE, telephone).to_string() + "\r\n"
        };
        let mut listed = record(99, "AUK", "");
        let mut truth = listed.clone();
        let mut export = String::from("Name,Call sign,MMSI,Former name,Contact phone\n");
        let mut held = 0;
        for (number, (old, (name, meant_name), (telephone, meant_telephone))) in ships.into_iter().enumerate() {
            let before = old.map(|old| record(number, &format!("TERN {number}"), old));
            listed.extend(before.clone());
            export += &format!("{name},PD{},{},,\"{telephone}\"\n", 2345 + number, 244_101_010 + 10 * number);
            let name = match meant_name {
                Meant::Value(name) => Some(name),
                Meant::Unusable => old.is_none().then_some(name),
            };
            let telephone = match (meant_telephone, old.unwrap_or_default()) {
                (Meant::Value(telephone), _) => Some(telephone),
                (Meant::Unusable, old) => (omits || old.is_empty()).then_some(old),
            };
            let after = name.zip(telephone).map(|(name, telephone)| record(number, name, telephone));
            held += u64::from(after.is_none());
            truth.extend(after.or(before));
        }
        let list = edition(&listed);
        let export = Input::new("t.csv", export.as_bytes()).with_options(ReadOptions::default().country_code(31).unwrap());
        let preparation = if omits { Preparation::default().omit_faulty(Field::CONTACT_TELEPHONE).unwrap() } else { Preparation::default() };
        let prepared = listv::prepare(export, Some(&list), &Settings::default().with_administration("HOL").unwrap(), &preparation).unwrap();
        let mut submission = Vec::new();
        prepared.write_submission(RecordForm::Notifications, &mut submission).unwrap();
        let after = if submission.is_empty() { list } else { apply(&list, &String::from_utf8(submission).unwrap()) };
        prop_assert_eq!(sorted_records(&after), sorted_records(&edition(&truth)));
        prop_assert_eq!(prepared.summary.held_back, held);
    }
}

#[test]
fn no_warning_of_prepare_shows_a_telephone_number() {
    let folder = office(
        "Name,Call sign,Contact phone,Authorised mobile\nSKUA,PD3345,010 555 0188,0612345678\nAUK,PD4345,ask Jan Smit,0612345679\n",
    );
    for format in ["text", "json", "html"] {
        folder
            .run(&format!("{PREPARE} --format {format}"))
            .expect(0)
            .says("--country-code")
            .hides("555 0188")
            .hides("Jan Smit")
            .hides("061234");
    }
}

#[test]
fn a_null_joins_nothing_and_hides_no_fallback() {
    let folder = office(
        "Name,Call sign,IMO,National number,Contact name,Contact address,Inmarsat 1,Inmarsat 2,Owner\nAUK,PD4345,NULL,UK12,Jan,\\N,nan,773555010,None\n",
    );
    folder.run(PREPARE).expect(0);
    assert_eq!(
        folder.read("s.txt"),
        file(&["A;AUK;PD4345;;;773555010;;HOL;… 24=UK12 26=Jan"])
    );
    folder.run("convert t.csv --set 7=HOL").says(";None;");
}

#[test]
fn a_scheme_spells_a_name_and_a_guess_renames_no_listed_ship() {
    let folder = office("Name,Call sign,MMSI,Owner\nΑγία Παρασκευή,PD3345,244102010,Ευάγγελος\n");
    folder.run(PREPARE).expect(1).says("--transliterate el");
    folder
        .run(&format!("{PREPARE} --unsafe"))
        .expect(1)
        .says("only a guess");
    folder
        .run(&format!(
            "{PREPARE} --transliterate el --save-profile p.toml"
        ))
        .expect(0);
    let renamed = file(&["M;AGIA PARASKEVI;PD3345;;244102010;;;HOL;… 20=Evangelos 21=SKUA"]);
    assert_eq!(folder.read("s.txt"), renamed);
    folder
        .run(&format!("{PREPARE} --profile p.toml --unsafe"))
        .expect(0);
    assert_eq!(folder.read("s.txt"), renamed);
}

#[test]
fn a_column_decides_its_thousands_wherever_it_shows_them() {
    let tonnage = |cells: [&str; 3]| {
        let rows: Vec<String> = (4345..)
            .zip(cells)
            .map(|(number, cell)| format!("AUK {number};PD{number};{cell}\n"))
            .collect();
        let folder = office(&format!("Name;Call sign;GT\n{}", rows.concat()));
        let is_in_doubt = folder
            .run(PREPARE)
            .expect(0)
            .output
            .contains("tonnage-mark-unclear");
        (
            folder
                .read("s.txt")
                .lines()
                .nth(1)
                .unwrap()
                .split(';')
                .nth(25)
                .unwrap()
                .to_owned(),
            is_in_doubt,
        )
    };
    assert_eq!(
        tonnage(["1.355,90", "12.480", "7"]),
        ("12480".into(), false)
    );
    assert_eq!(
        tonnage(["7", "12,480", "1,355.90"]),
        ("12480".into(), false)
    );
    assert_eq!(
        tonnage(["7", "12.480", "1,355.90"]),
        ("12.480".into(), false)
    );
    assert_eq!(tonnage(["7", "12.480", "19,5"]), ("12.480".into(), true));
    assert_eq!(
        tonnage(["1.355,90", "12.480", "19.5"]),
        ("12.480".into(), true)
    );
}

#[test]
fn a_file_that_stops_in_a_value_changes_nothing_and_is_no_whole_fleet() {
    for last in [
        "ARCTIC TERN,+3110555",
        "ARCTIC TERN,010 555 01",
        "ARCTIC TERN,",
        "ARCT",
    ] {
        let folder = office(&format!(
            "Call sign,Name,Contact phone\nPD3345,SKUA,\nPD4345,AUK,\nPD2345,{last}"
        ));
        folder.run(PREPARE).expect(1);
        assert_eq!(
            folder.read("s.txt"),
            file(&["A;AUK;PD4345;;;;;HOL;…"]),
            "{last}"
        );
        folder
            .run(&format!("{PREPARE} --whole-fleet --force"))
            .expect(2)
            .says("stops in the middle of row 4");
    }
    office("Call sign,Name,Contact phone\nPD2345,ARCTIC TERN,+31105550188")
        .run(PREPARE)
        .expect(0)
        .says("1 modified");
}

#[test]
fn a_profile_never_learns_by_itself_that_a_near_status_is_withdrawn() {
    let folder = office(
        "Name,Call sign,Status\nARCTIC TERN,PD2345,Active\nSKUA,PD3345,Active (renewed)\nAUK,PD4345,Inactive\n",
    );
    folder
        .run(&format!(
            "{PREPARE} --keep Status=Active --save-profile p.toml"
        ))
        .expect(1)
        .says("status-unclear");
    folder.run(&format!("{PREPARE} --profile p.toml")).expect(1);
    assert_eq!(folder.read("s.txt"), "");
    folder.write(
        "p.toml",
        folder
            .read("p.toml")
            .replace("\"inactive\"", "\"inactive\", \"active (renewed)\""),
    );
    folder.run(&format!("{PREPARE} --profile p.toml")).expect(0);
    assert_eq!(folder.read("s.txt"), file(&[&SKUA.replacen('A', "S", 1)]));
}

#[test]
fn what_may_withdraw_ships_is_asked_about() {
    for export in [
        "Name,Call sign\nSKUA,PD3345\nCancelled licences,\nAUK,PD4345\n",
        "Name,Call sign\nSKUA,PD3345\nSCRAPPED,1\nAUK,PD4345\n",
        "Name,Call sign\nSKUA,PD3345\nNo longer licensed,\nAUK,PD4345\n",
        "Navires radiés\nName,Call sign\nAUK,PD4345\n",
        "Name,Call sign,Status\nSKUA,PD3345,active\nAUK,PD4345,scrapped\n",
    ] {
        let folder = office(export);
        folder
            .run(&format!("{PREPARE} --force"))
            .expect(2)
            .says("--keep");
        folder
            .run(&format!("{PREPARE} --keep-all"))
            .expect(0)
            .says("1 added");
    }
    let rows: String = (0..60)
        .map(|number| format!("AUK {number},PD{},port {number}\n", 4345 + number))
        .collect();
    office(&format!("Name,Call sign,Port\n{rows}"))
        .run(&format!("{PREPARE} --keep Port=Urk"))
        .expect(2)
        .says("every ship would count as withdrawn");
}

#[test]
fn a_wrong_list_and_an_old_export_get_a_warning() {
    let folder = office("Name,Call sign\nA,PD2345\nB,PD3345\nC,PD4345\n");
    folder.write(
        "list.txt",
        file(&[
            "A;X;PD2345;;;;;HOL;… 21=A",
            "A;Y;PD3345;;;;;HOL;… 21=B",
            "A;Z;PD4345;;;;;HOL;… 21=C",
        ]),
    );
    folder.run(PREPARE).says("may be an old one");
    folder
        .write("list.txt", file(&["A;X;OR2345;;;;;BEL;…"]))
        .run(PREPARE)
        .says("may be the wrong file");
}

#[test]
fn a_ship_is_a_record_whatever_its_name() {
    let report = check(
        "Name,Call sign,Flag\nVESSEL,,\nBAIE DE SOMME,,\nTOTAL,PD2345,HOL\nPAGE ONE,,\nTotal: 4 ships,,\n",
    );
    assert_eq!(report.summary.records, 4);
}

#[test]
fn a_cell_of_several_lines_swallows_only_ships() {
    let table = |cell: &str| {
        findings(&check(&format!(
            "Name,Call sign,MMSI,Flag,Note\nTERN,PD2345,244101000,HOL,\"{cell}\"\n"
        )))
    };
    assert_eq!(
        table("Radio\nVHF,GMDS,DSC,AIS,GPS\nS,T,U,V,W\nwas, in 2019, called, PD3345, at Urk"),
        [""; 0]
    );
    assert_eq!(
        table("\nSKUA,PDAB,,HOL,"),
        ["2: stray-quote", "3: stray-quote"]
    );
}

#[test]
fn a_cell_has_the_number_of_its_row_after_stray_quotes() {
    let report = check(
        "Name,Call sign,Flag,Owner\nTERN,PD2345,HOL,\"Jan\nSKUA,PD3345,HOL,\nAUK,PD4345,HOL,Piet\"\nLOON,PD5345,HOL,#N/A\n",
    );
    let last = report.findings.last().unwrap();
    assert_eq!(last.line, Some(5));
    assert!(last.message.contains("D5"), "{}", last.message);
}

#[test]
fn a_shifted_row_stays_an_error_in_every_output() {
    let folder = office(
        "Name,Call sign,Owner,Contact name,Contact phone,Note\nSKUA,PD3345,,,,\nARCTIC TERN,PD2345,Doe,Roe,Jane Doe,,\nAUK,PD4345,,,,\n",
    );
    folder
        .run(&format!(
            "{PREPARE} --omit-faulty 27 --unsafe --held-back held.csv"
        ))
        .expect(1)
        .says("too-many-fields");
    folder.run("prepare held.csv -o s.txt").expect(1);
    folder
        .run("fix t.csv --administration HOL -o fixed.txt")
        .expect(1);
    folder.run("check fixed.txt").expect(1);
}

#[test]
fn a_padded_table_gets_the_warnings_of_a_plain_one() {
    let table = "Name,Call sign,Flag,IMO,National number\nTERN,PD2345,HOL,,NL-1234567890123\n";
    for table in [table.into(), table.replace(',', " , ")] {
        office(&table).run("check t.csv").says("--fallback 24=");
    }
}

#[test]
fn a_form_that_is_not_read_is_named() {
    for (text, form) in [
        ("<ships>\n<ship><name>TERN</name></ship>\n</ships>\n", "XML"),
        (
            "-- dump\nINSERT INTO ships VALUES ('TERN','PD2345',244101000);\n",
            "SQL",
        ),
        (
            "Name        Call sign  MMSI\nTERN        PD2345     244101000\n",
            "fixed widths",
        ),
        (
            "SHIP STATIONS\n\nName: TERN\nCall sign: PD2345\n",
            "printed report",
        ),
        (
            "\"Name,Call sign,Flag\"\n\"TERN,PD2345,HOL\"\n",
            "wrong separator",
        ),
    ] {
        office(text)
            .run("check t.csv")
            .expect(2)
            .says(form)
            .says("CSV or xlsx");
    }
}

#[test]
fn unknown_flags_are_listed_once_with_their_option() {
    let folder = office(
        "Name,Call sign,Flag of fishing vessel,General class\nTERN,PD2345,Batavia,Pleasurecraft\nSKUA,PD3345,Batavia,\n",
    );
    folder
        .run("check t.csv")
        .expect(1)
        .says("--translate \"7:Batavia=SYMBOL\"");
    folder
        .run("convert t.csv --translate 7:Batavia=HOL")
        .expect(0)
        .says(";HOL;;;;PL;");
}

#[test]
fn an_identity_is_known_as_people_type_it() {
    let settings = Settings::default();
    for (value, kind) in [
        ("mmsi: 244-101-000", Some("ship")),
        ("Call sign PD 2345", Some("call-sign")),
        ("IMO 907 4729", Some("imo-number")),
        ("+870 773 555 010", Some("inmarsat")),
        ("773555010", Some("inmarsat")),
        ("Inmarsat 424410110", Some("inmarsat")),
        ("775101000", Some("ship")),
        ("MMSI 773555010", None),
    ] {
        assert_eq!(settings.identify(value).kind, kind, "{value}");
    }
}

#[test]
fn a_telephone_number_in_place_of_a_status_withdraws_no_ship() {
    let folder = office(
        "Name,Call sign,Status,Contact phone\nAUK,PD4345,Active,\nSKUA,PD3345,+31105550101,\n",
    );
    folder
        .run(&format!("{PREPARE} --keep Status=Active"))
        .expect(1)
        .says("status-unclear")
        .hides("5550101");
    assert_eq!(folder.read("s.txt"), file(&["A;AUK;PD4345;;;;;HOL;…"]));
}

#[test]
fn a_country_code_hides_no_wrong_number() {
    office("Name,Call sign,Contact phone\nARCTIC TERN,PD2345,06 9234 5678\n")
        .run(&format!("{PREPARE} --country-code 31"))
        .says("telephone-not-in-plan");
}
