//! Ordinary slips at the Bureau and on the radio. None may pass without a word.

use crate::support::{Folder, Run, file};

const TERN: &str = "NORTHERN TERN;PD2345;;244101000;;;HOL;…";

fn ingest(folder: &Folder, date: &str, records: &[&str]) -> Run {
    folder
        .write("in.txt", file(records))
        .run(&format!("register ingest mars.db in.txt --date {date}"))
}

#[test]
fn an_s_and_an_a_that_drop_a_contact_are_warned_of() {
    ingest(
        &Folder::with_register(),
        "2025-04-01",
        &[&format!("S;{TERN}"), &format!("A;{TERN}")],
    )
    .expect(0)
    .says("modification-empties-fields")
    .says("field 26");
}

#[test]
fn an_s_with_a_sister_ship_s_mmsi_is_warned_of_and_names_the_ship_removed() {
    let folder = Folder::with_register();
    ingest(
        &folder,
        "2025-04-01",
        &["S;SANDPIPER;PE2402;;244303010;;;HOL;…"],
    )
    .expect(0);
    ingest(
        &folder,
        "2025-05-01",
        &["S;SANDPIPER;PE2402;;244304010;;;HOL;…"],
    )
    .says("suppression-call-sign-differs")
    .says("SANDPIPER  PE2403");
}

#[test]
fn a_waiting_mmsi_comes_back_only_with_its_ship() {
    let folder = Folder::with_register();
    let erika = "ERIKA;PH7345;;244777010;;;HOL;… 24=W21365";
    ingest(&folder, "2025-04-01", &[&format!("A;{erika}")]).expect(0);
    ingest(&folder, "2025-05-01", &[&format!("S;{erika}")]).expect(0);
    let attempt = |record: &str| {
        folder
            .write("a.txt", file(&[record]))
            .run("check a.txt --register mars.db --date 2025-06-01")
    };
    attempt("A;ERIKA;PH8345;;244777010;;;HOL;… 24=N99999")
        .expect(1)
        .says("mmsi-not-eligible");
    attempt("A;HELGA;PH7345;;244777010;;;HOL;…")
        .expect(0)
        .says("mmsi-doubtfully-free");
    attempt("A;ERIKA;;;244777010;;;HOL;…")
        .expect(0)
        .says("0 warnings");
    ingest(
        &folder,
        "2025-05-02",
        &["A;ERIKA;PH8345;;244777020;;;HOL;… 22=PH7345"],
    )
    .expect(0);
    attempt("A;ERIKA;;;244777010;;;HOL;…")
        .expect(1)
        .says("mmsi-not-eligible");
    attempt("A;HELGA;PH7345;;244777010;;;HOL;…")
        .expect(1)
        .says("mmsi-not-eligible");
}

#[test]
fn an_older_file_that_is_sent_again_is_recognised() {
    let folder = Folder::with_register();
    let [april, may] =
        ["+31105550111", "+31105550222"].map(|number| format!("M;{TERN} 29={number}"));
    ingest(&folder, "2025-04-10", &[&april]).hides("applied-before");
    ingest(&folder, "2025-05-10", &[&may]).hides("applied-before");
    ingest(&folder, "2025-06-10", &[&april]).says("was applied on 2025-04-10 as entry 2");
}

#[test]
fn a_telephone_that_has_slid_into_the_tonnage_is_not_public() {
    let folder = Folder::with_register();
    folder.write(
        "list.txt",
        file(&[
            &format!("A;{TERN} 25=+31600000029 29=12 30=VHF 31=Quay 26=+31600000027"),
            "A;SKUA;PD3345;;;;;HOL;…",
        ]),
    );
    folder
        .run("register load mars.db list.txt --date 2025-07-01 --force")
        .expect(0);
    folder
        .run("register export mars.db --public")
        .says("NORTHERN TERN")
        .hides("316000");
}

#[test]
fn a_restore_says_which_entries_it_takes_away() {
    let folder = Folder::with_register();
    folder.run("register backup mars.db copy.db").expect(0);
    ingest(&folder, "2025-04-01", &[&format!("S;{TERN}")]).expect(0);
    folder
        .run("register restore mars.db copy.db")
        .expect(0)
        .says("ends at entry 1, and the replaced register at entry 2");
    folder.write(
        "cut.db",
        &std::fs::read(folder.path("copy.db")).unwrap()[..20_000],
    );
    folder
        .run("register restore mars.db cut.db")
        .expect(2)
        .says("this backup is damaged");
}

#[test]
fn a_list_for_reading_is_not_loaded_without_a_word() {
    let folder = Folder::with_register();
    folder.run("register export mars.db -o read.xlsx").expect(0);
    folder
        .run("register load mars.db read.xlsx --date 2025-06-01 --dry-run")
        .says("a list for reading");
    folder
        .run("register export mars.db --to xlsx -o records.xlsx")
        .expect(0);
    folder
        .run("diff samples/editions/list-2025-03-31.txt records.xlsx")
        .expect(0);
}

#[test]
fn what_is_misheard_still_leads_to_the_ship() {
    let folder = Folder::with_register();
    ingest(&folder, "2025-04-01", &["A;SALT & PEPPER;PH7345;;;;;HOL;…"]).expect(0);
    for query in [
        "PB2345",
        "PD2354",
        "MMSI 244101000",
        "244101",
        "42441011?",
        "4244101*",
    ] {
        folder
            .run(&format!("register find mars.db '{query}'"))
            .says("NORTHERN TERN");
    }
    folder
        .run("register find mars.db 'salt and pepper'")
        .says("SALT & PEPPER");
    folder
        .run("register find mars.db eidr")
        .says("EIDER")
        .hides("Ask the administration");
    ingest(&folder, "2025-05-01", &[&format!("S;{TERN}")]).expect(0);
    folder
        .run("register find mars.db 244101000 --restricted")
        .says("Quay 4");
    folder
        .run("register find mars.db 244101000")
        .hides("Quay 4");
}

#[test]
fn a_workbook_to_correct_erases_nothing_that_its_table_had_no_column_for() {
    let folder = Folder::with_register();
    folder.write(
        "a.csv",
        "Name,Call sign,MMSI,Flag,GT\nNorthern Tern,PD2345,244101000,HOL,4800\n",
    );
    folder.run("check a.csv -o a.xlsx").expect(1);
    folder
        .run("prepare a.xlsx --register mars.db -o s.txt")
        .expect(0)
        .hides("may hold ships");
    assert!(
        ["4800", "Quay 4", "STUV"]
            .iter()
            .all(|value| folder.read("s.txt").contains(value))
    );
}

#[test]
fn a_telephone_number_loses_its_spaces_only_if_it_must() {
    let folder = Folder::new();
    folder.write(
        "a.txt",
        file(&[&format!(
            "A;{TERN} 27=+33 2 98 55 01 01 28=+31 10 5550177 29=+33 2 98 55 01 01 55 01 02"
        )]),
    );
    let fixed = folder.run("fix a.txt").expect(1).output;
    assert!(
        [
            ";+33298550101;",
            ";+31 10 5550177",
            ";+33 2 98 55 01 01 55 01 02;"
        ]
        .iter()
        .all(|number| fixed.contains(number)),
        "{fixed}"
    );
}
