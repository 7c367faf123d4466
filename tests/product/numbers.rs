//! Reuse and capacity. No doubt may make a number look free.

use listv::{Edition, History, Recommendation, Selection, Settings};

use crate::support::{Folder, day, edition, file};

const TERN: &str = "A;TERN;PD2345;;244000001;;;HOL;…";
const AUK: &str = "A;AUK;PD3345;;244202010;;;HOL;…";

fn history(editions: &[(&str, &[&str])], as_of: &str, settings: &Settings) -> History {
    let mut history = History::as_of(day(as_of), settings);
    editions.iter().for_each(|(date, lines)| {
        history
            .add(day(date), edition(&file(lines)).skip_unreadable(true))
            .unwrap()
    });
    history
}

#[test]
fn the_later_of_the_years_and_the_second_edition_counts() {
    for (second, recommendation, eligible_on) in [
        ("2021-01-01", Recommendation::M585_10, "2022-03-01"),
        ("2023-05-05", Recommendation::M585_9, "2023-05-05"),
        ("2021-01-01", Recommendation::M585_3, "2025-03-01"),
    ] {
        let editions = [
            ("2019-01-01", &[TERN, AUK][..]),
            ("2020-02-29", &[AUK]),
            (second, &[AUK]),
        ];
        let settings = Settings::default().with_recommendation(recommendation);
        let status = |as_of: &str| {
            history(&editions, as_of, &settings)
                .reuse(&Selection::default())
                .unwrap()
                .identities[0]
                .status
        };
        assert_eq!(
            [
                status(&day(eligible_on).pred_opt().unwrap().to_string()),
                status(eligible_on)
            ],
            ["waiting", "eligible"]
        );
    }
}

#[test]
fn a_damaged_record_or_line_keeps_its_number_in_use() {
    let shifted = crate::support::line("A;TE;RN;PD2345;;244000001;;;HOL;…") + ";";
    for damaged in [
        "A;TERN;PD2345;;2.44E+08;;;HOL;…",
        "A;OTHER;;;2440000010;;;HOL;…",
        "A;TERN;PD2345;;244 000 001",
        &shifted,
    ] {
        let editions = [
            ("2015-01-01", &[TERN, AUK][..]),
            ("2016-01-01", &[AUK, damaged]),
            ("2017-01-01", &[AUK, damaged]),
        ];
        let history = history(&editions, "2025-01-01", &Settings::default());
        assert!(
            history
                .reuse(&Selection::default())
                .unwrap()
                .identities
                .is_empty(),
            "{damaged}"
        );
        assert_eq!(
            history
                .capacity(&Selection::default().mid(244), 1)
                .unwrap()
                .next,
            ["244000002"],
            "{damaged}"
        );
    }
}

#[test]
fn no_number_is_proposed_that_a_later_edition_holds() {
    let history = history(
        &[("2020-01-01", &[AUK]), ("2030-01-01", &[AUK, TERN])],
        "2025-01-01",
        &Settings::default(),
    );
    let capacity = history.capacity(&Selection::default().mid(244), 9).unwrap();
    assert_eq!(
        (
            capacity.next[0].as_str(),
            capacity.next[8].as_str(),
            capacity.ignored.len()
        ),
        ("244000002", "244000011", 1)
    );
}

#[test]
fn a_block_is_flagged_past_80_percent_and_projected_to_90() {
    let list = |count: u32| {
        (1..=count)
            .map(|number| format!("A;SHIP;;;244{number:03}000;;;HOL;…"))
            .collect::<Vec<_>>()
    };
    let block = |count| {
        let old = list(700);
        let new = list(count);
        let [old, new] =
            [&old, &new].map(|lines| lines.iter().map(String::as_str).collect::<Vec<_>>());
        let history = history(
            &[("2021-01-01", &old), ("2022-01-01", &new)],
            "2022-06-01",
            &Settings::default(),
        );
        history
            .capacity(&Selection::default().trailing_zeros(3), 0)
            .unwrap()
            .blocks
            .remove(0)
    };
    assert_eq!(
        (block(800).over_80_percent, block(800).reaches_90_percent),
        (false, Some(day("2023-01-01")))
    );
    assert!(block(801).over_80_percent);
    assert_eq!(
        (
            block(690).in_use,
            block(690).waiting,
            block(690).free,
            block(690).reaches_90_percent
        ),
        (690, 10, 300, None)
    );
}

#[test]
fn a_doubtful_edition_gets_a_message_with_its_name() {
    let folder = Folder::new();
    folder
        .write("both.txt", file(&[TERN, AUK]))
        .write("one.txt", file(&[AUK]))
        .write("none.txt", "")
        .write("signs.txt", file(&["A;AUK;PD3345;;;;;HOL;…"]))
        .write("sent.txt", file(&[TERN, "S;AUK;PD3345;;;;;HOL;…"]));
    for (editions, status, message) in [
        (
            "2020-01-01=signs.txt",
            0,
            "signs.txt: no record has an MMSI",
        ),
        (
            "2020-01-01=both.txt one.txt",
            2,
            "one.txt: its name gives it no date",
        ),
        (
            "2020-01-01=both.txt 2020-01-01=one.txt",
            2,
            "both.txt and one.txt have the same date",
        ),
        (
            "2020-01-01=both.txt 2020-02-30=one.txt",
            2,
            "one.txt: `2020-02-30` is not a date",
        ),
        (
            "2020-01-01=both.txt 9999-01-01=one.txt",
            2,
            "one.txt: it is dated 9999-01-01, which is after today",
        ),
        (
            "2020-01-01=both.txt 2021-01-01=none.txt",
            2,
            "none.txt: the edition holds no record",
        ),
        (
            "2020-01-01=both.txt 2021-01-01=sent.txt",
            2,
            "sent.txt: line 2 is an M or S record",
        ),
        (
            "2020-01-01=both.txt 2021-01-01=one.txt --as-of 2025-06-30",
            0,
            "one.txt: the stations of HOL fall from 2 in both.txt to 1",
        ),
    ] {
        folder
            .run(&format!("reuse {editions}"))
            .expect(status)
            .says(message);
    }
}

#[test]
fn a_date_in_a_name_is_read_or_left_alone() {
    let date = |name| Edition::date_in_name(name).map(|date| date.to_string());
    assert_eq!(
        ["l-2024-03-31.txt", "20240331.csv", "2024_3_31"].map(date),
        [(); 3].map(|()| Some("2024-03-31".into()))
    );
    assert_eq!(
        [
            "list.txt",
            "list-2024-03.txt",
            "31-03-2024.txt",
            "2023-2024.txt"
        ]
        .map(date),
        [None, None, None, None]
    );
}
