//! Which records are one ship, and what a submission does to an edition.

use listv::{Checker, Settings, Terms};

use crate::support::{Folder, edition, file, findings, input};

/// Each change as `change matched_by tags`, and then each reassigned MMSI.
fn outcome(old: &[&str], new: &[&str]) -> Vec<String> {
    let old = edition(&file(old));
    let new = edition(&file(new));
    let diff = listv::diff(&old, &new, &Settings::default()).unwrap();
    let described = |change: &listv::Change| {
        let words = [change.change]
            .into_iter()
            .chain(change.matched_by)
            .chain(change.tags.clone());
        words
            .chain(change.unconfirmed.then_some("unconfirmed"))
            .collect::<Vec<_>>()
            .join(" ")
    };
    diff.changes
        .iter()
        .map(described)
        .chain(diff.reassigned.iter().map(|passed| passed.mmsi.clone()))
        .collect()
}

#[test]
fn a_ship_is_followed_and_told_from_another() {
    let tern = "A;TERN;PD2345;;244101000;;;HOL;…";
    for (old, new, expected) in [
        (
            tern,
            "A;Tern;pd 2345;;244101000.0;;;HOL;…",
            &["modified mmsi-and-call-sign"][..],
        ),
        (
            tern,
            "A;TERN;PD3345;;244101000;;;HOL;…",
            &["modified mmsi new-call-sign"],
        ),
        (
            tern,
            "A;SKUA;;;244101000;;;HOL;…",
            &["modified mmsi renamed unconfirmed"],
        ),
        (
            tern,
            "A;SKUA;LAXY5;;257101000;;;NOR;… 22=PD2345",
            &["modified former-call-sign renamed reflagged new-mmsi new-call-sign"],
        ),
        (
            tern,
            "A;ZEBRA;PD3345;;244101000;;;HOL;…",
            &["suppressed", "added", "244101000"],
        ),
        (
            tern,
            "A;TERN;PD3345;;244202000;;;HOL;…",
            &["suppressed", "added"],
        ),
        (
            "A;TERN;PD2345;;;;;HOL;…",
            "A;TERN;;;244101000;;;HOL;…",
            &["modified name new-mmsi"],
        ),
        (
            "A;TERN;PD2345;;;;;HOL;…",
            "A;SKUA;;;244101000;;;HOL;… 21=TERN",
            &["modified former-name renamed new-mmsi"],
        ),
        (
            &format!("{tern} 24=9074729"),
            &format!("{tern} 24=9990105"),
            &["suppressed", "added", "244101000"],
        ),
        (
            &format!("{tern} 24=NONE"),
            "A;ZEBRA;PD3345;;244101000;;;HOL;… 24=NONE",
            &["suppressed", "added", "244101000"],
        ),
        (
            &format!("{tern} 24=0000000"),
            "A;ZEBRA;PD3345;;244101000;;;HOL;… 24=0000000",
            &["suppressed", "added", "244101000"],
        ),
    ] {
        assert_eq!(outcome(&[old], &[new]), expected, "{new}");
    }
}

#[test]
fn two_ships_that_swap_their_mmsis_are_both_followed_and_reported() {
    let old = [
        "A;AUK;PD2345;;244101000;;;HOL;…",
        "A;TERN;PD3345;;244202000;;;HOL;…",
    ];
    let new = [
        "A;AUK;PD2345;;244202000;;;HOL;…",
        "A;TERN;PD3345;;244101000;;;HOL;…",
    ];
    assert_eq!(
        outcome(&old, &new),
        [
            "modified call-sign new-mmsi",
            "modified call-sign new-mmsi",
            "244101000",
            "244202000"
        ]
    );
}

#[test]
fn duplicates_and_kept_identities_are_listed() {
    let folder = Folder::new();
    let tern = "A;TERN;PD2345;;244101000;;;HOL;…";
    folder
        .write("old.txt", file(&[tern, tern, "A;AUK;PD3345;;;;;HOL;…"]))
        .write("new.txt", file(&[tern, "A;AUK;PD3345;;;;;NOR;…"]));
    let diff = folder
        .run("diff old.txt new.txt --format json")
        .expect(1)
        .json();
    assert_eq!(
        diff["summary"],
        serde_json::json!({"added": 0, "suppressed": 1, "modified": 1, "unchanged": 1})
    );
    assert_eq!(
        diff["duplicates"][0],
        serde_json::json!({"edition": "old", "field": "4", "value": "244101000", "lines": [1, 2]})
    );
    assert_eq!(diff["kept_identities"][0]["value"], "PD3345");
}

fn submitted(
    list: &[&str],
    submission: &[&str],
    settings: &Settings,
) -> (Vec<String>, Option<usize>) {
    let applied = listv::apply(
        &edition(&file(list)),
        [input(&file(submission))],
        Checker::new(settings),
        Terms::default(),
    )
    .unwrap();
    (
        findings(&applied.report),
        applied.edition.map(|edition| edition.records().len()),
    )
}

#[test]
fn a_faulty_record_can_be_suppressed_but_only_by_its_own_administration() {
    let faulty = "A;Bjørn;PD-2345;;;;;HOL;… 11=ZZ";
    let suppression = "S;Bjørn;PD-2345;;;;;HOL;… 11=ZZ";
    assert_eq!(
        submitted(&[faulty], &[suppression], &Settings::default()).1,
        Some(0)
    );
    let belgium = Settings::default().with_administration("BEL").unwrap();
    for attempt in [
        suppression.into(),
        suppression.replace("HOL", "hol"),
        suppression.replace("HOL", "BEL"),
        suppression.replace("HOL", ""),
    ] {
        assert_eq!(
            submitted(&[faulty], &[&attempt], &belgium).1,
            None,
            "{attempt}"
        );
    }
    assert_eq!(
        submitted(
            &[faulty],
            &["S;Skua;PD-2345;;;;;HOL;…"],
            &Settings::default()
        )
        .1,
        None
    );
}

#[test]
fn a_record_with_both_identities_reaches_one_holder_of_a_doubled_mmsi() {
    let list = [
        "A;TERN;PD2345;;244101000;;;HOL;…",
        "A;SKUA;PD3345;;244101000;;;HOL;…",
    ];
    assert_eq!(
        submitted(
            &list,
            &["S;SKUA;PD3345;;244101000;;;HOL;…"],
            &Settings::default()
        ),
        (vec![], Some(1))
    );
    assert_eq!(
        submitted(&list, &["M;SKUA;;;244101000;;;HOL;…"], &Settings::default()).0,
        ["1:4 station-ambiguous"]
    );
}

#[test]
fn an_unreadable_line_keeps_its_place_and_its_number() {
    let folder = Folder::new();
    let list = file(&[
        "A;TERN;PD2345;;;;;HOL;…",
        "A;CUT;;;244101000",
        "A;AUK;PD3345;;;;;HOL;…",
    ]);
    folder.write("list.txt", &list).write(
        "a.txt",
        file(&[
            "A;SKUA;;;244101000;;;HOL;…",
            "A;LOON;PD4345;;;;;HOL;…",
            "S;AUK",
        ]),
    );
    folder
        .run("apply list.txt a.txt -o list.txt --partial --rejected again.txt --allow too-few-fields")
        .expect(1)
        .says("a line of the list that cannot be read");
    assert_eq!(
        folder.read("list.txt"),
        list + &file(&["A;LOON;PD4345;;;;;HOL;…"])
    );
    assert_eq!(
        folder.read("again.txt"),
        file(&["A;SKUA;;;244101000;;;HOL;…", "S;AUK"])
    );
    folder
        .run("diff list.txt samples/circular.txt")
        .expect(2)
        .says("list.txt: line 2 cannot be read")
        .says("--skip-unreadable");
}

#[test]
fn a_ship_that_an_unreadable_line_may_hold_is_not_suppressed() {
    let folder = Folder::new();
    let old = [
        "A;AUK;PD2345;;;;;HOL;…",
        "A;TERN;;;244101000;;;HOL;…",
        "A;SKUA;PD3345;;;;;HOL;…",
    ];
    folder
        .write("old.txt", file(&old))
        .write("new.txt", file(&["A;AUK;pd 2345", "A;TERN;;;244101000"]));
    let run = folder
        .run("diff old.txt new.txt --skip-unreadable --format notifications")
        .expect(1);
    assert_eq!(
        run.says("AUK (PD2345, HOL) is not suppressed").output,
        file(&["S;SKUA;PD3345;;;;;HOL;…"])
    );
}
