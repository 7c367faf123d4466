//! Laws that hold for any editions, submissions and repairs.

use std::collections::BTreeSet;

use listv::register::{Register, Submission};
use listv::{
    Checker, Field, History, Record, RecordForm, Repair, Selection, Settings, Severity, Terms,
};
use proptest::prelude::*;

use crate::support::{check, day, edition, input, line, seeded, sorted_records};

/// Few values for each key, so that renames, swaps and reassignments happen by themselves.
fn ship() -> impl Strategy<Value = Record<'static>> {
    (
        0..2usize,
        0..5u32,
        0..9u32,
        0..9u32,
        0..9usize,
        0..12u32,
        0..3u32,
    )
        .prop_map(|(flag, name, call_sign, mmsi, imo, former, persons)| {
            let (symbol, series, mid) = [("HOL", "PD", 244), ("NOR", "LA", 257)][flag];
            let call_sign = if call_sign > 6 && mmsi <= 6 {
                String::new()
            } else {
                format!("{series}{}", 2000 + call_sign)
            };
            let mmsi = if mmsi > 6 {
                String::new()
            } else {
                format!("{mid}10{mmsi}010")
            };
            let former = if former > 6 {
                String::new()
            } else {
                format!("PD{}", 2000 + former)
            };
            let imo = ["9074729", "9990105", "N123"].get(imo).unwrap_or(&"");
            Record::parse(&line(&format!(
                "A;SHIP {name};{call_sign};;{mmsi};;;{symbol};… 22={former} 24={imo} 30={persons}"
            )))
            .unwrap()
            .into_owned()
        })
}

/// The lines of an edition without errors.
fn list() -> impl Strategy<Value = Vec<String>> {
    prop::collection::vec(ship(), 1..12).prop_map(|mut ships| {
        let mut taken = BTreeSet::new();
        let identities =
            |ship: &Record| [Field::MMSI, Field::CALL_SIGN].map(|field| ship.get(field).to_owned());
        ships.retain(|ship| {
            identities(ship)
                .into_iter()
                .all(|identity| identity.is_empty() || taken.insert(identity))
        });
        ships.iter().map(|ship| format!("{ship}\r\n")).collect()
    })
}

fn submission() -> impl Strategy<Value = String> {
    let record = (ship(), prop::sample::select(&["A", "A", "M", "M", "S"]))
        .prop_map(|(ship, action)| format!("{}\r\n", ship.with(Field::ACTION, action)));
    prop::collection::vec(record, 1..10).prop_map(|records| records.concat())
}

/// A record with some of the faults that people make.
fn untidy_line() -> impl Strategy<Value = String> {
    let value = "[ \"]?(Tern|TERN|PD2345|pd-2345|244 101 000|244101000\\.0|n/a|NONE|AZR|hol|IMO 9074729|1,020\\.88|XII |É|’|“|”|#|2|@|;|Я|\t|Ã©){0,3}[ \"]?";
    (
        ship(),
        prop::collection::vec((prop_oneof![0..9usize, 0..32usize], value), 0..4),
    )
        .prop_map(|(ship, faults)| {
            let mut values: Vec<String> =
                Field::all().map(|field| ship.get(field).into()).collect();
            faults
                .into_iter()
                .for_each(|(position, value)| values[position.max(1)] = value);
            values.join(";") + "\r\n"
        })
}

fn fixed(text: &str, level: Repair) -> String {
    let mut out = Vec::new();
    listv::fix(
        input(text),
        &Settings::default(),
        level,
        RecordForm::Notifications,
        &mut out,
    )
    .unwrap();
    String::from_utf8(out).unwrap()
}

fn without_lines(diff: &listv::Diff) -> String {
    let mut json = serde_json::to_value(diff).unwrap();
    for (list, key) in [
        ("changes", "old_line"),
        ("changes", "new_line"),
        ("reassigned", "old_line"),
        ("reassigned", "new_line"),
        ("namesakes", "old_line"),
        ("namesakes", "new_line"),
        ("duplicates", "lines"),
    ] {
        json[list]
            .as_array_mut()
            .unwrap()
            .iter_mut()
            .for_each(|item| drop(item[key].take()));
    }
    json.to_string()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn applying_a_diff_gives_the_new_edition(old in list(), new in list()) {
        let mut changes = Vec::new();
        let settings = Settings::default();
        let new = edition(&new.concat());
        let old = edition(&old.concat());
        let written = listv::diff(&old, &new, &settings)
            .unwrap()
            .write_submission(RecordForm::Notifications, &mut changes)
            .unwrap();
        prop_assume!(written.records > 0);
        let applied = listv::apply(
            &old,
            [input(&changes)],
            Checker::new(&settings),
            Terms::default(),
        )
        .unwrap();
        prop_assert_eq!(
            applied.edition.as_ref().map(sorted_records),
            Some(sorted_records(&new)),
            "{:#?}",
            applied.report.findings
        );
    }

    #[test]
    fn shuffling_changes_nothing_but_line_numbers(
        lists in [(); 2].map(|()| {
            (list(), list())
                .prop_map(|(one, other)| [one, other].concat())
                .prop_flat_map(|lines| (Just(lines.clone()), Just(lines).prop_shuffle()))
        }),
    ) {
        let [(old, old_shuffled), (new, new_shuffled)] =
            lists.map(|(lines, shuffled)| (edition(&lines.concat()), edition(&shuffled.concat())));
        let diff = |old, new| without_lines(&listv::diff(old, new, &Settings::default()).unwrap());
        prop_assert_eq!(diff(&old, &new), diff(&old_shuffled, &new_shuffled));
    }

    #[test]
    fn a_pair_gives_the_diff_of_the_whole_editions(
        lists in [list(), list(), list()],
        spellings in prop::collection::vec(0..9usize, 60),
        final_delimiters in any::<[bool; 2]>(),
    ) {
        let respelt = |(line, spelling): (&String, &usize)| match spelling {
            0 => line.replace('\r', ";\r"),
            1 => line.replacen('A', "\"A\"", 1),
            2 => line.replacen(";;", ";", 1),
            3 => line.repeat(2),
            _ => line.clone(),
        };
        let [old, new] = [0, 1].map(|side| {
            let text: String = lists[side]
                .iter()
                .take(3)
                .chain(&lists[2])
                .zip(&spellings[30 * side..])
                .map(respelt)
                .collect();
            if final_delimiters[side] {
                text.replace('\r', ";\r")
            } else {
                text
            }
        });
        let settings = Settings::default();
        let whole = [&old, &new].map(|text| edition(text).skip_unreadable(true));
        let pair = listv::EditionPair::read(|| Ok(input(&old)), input(&new), &settings)
            .unwrap()
            .skip_unreadable(true);
        let [expected, found] = [
            listv::diff(&whole[0], &whole[1], &settings),
            pair.diff(&settings),
        ]
        .map(|diff| {
            let diff = diff.unwrap();
            let mut submission = Vec::new();
            diff.write_submission(RecordForm::Notifications, &mut submission)
                .unwrap();
            (
                serde_json::to_value(diff).unwrap(),
                String::from_utf8(submission).unwrap(),
            )
        });
        prop_assert_eq!(found, expected);
    }

    #[test]
    fn an_mmsi_is_eligible_exactly_when_both_conditions_hold(
        editions in prop::collection::vec((1..700u64, list()), 1..6),
        wait in 0..900u64,
    ) {
        let mut date = day("2015-01-01");
        let dated: Vec<_> = editions
            .into_iter()
            .map(|(days, lines)| {
                date = date + chrono::Days::new(days);
                (date, lines.concat())
            })
            .collect();
        let as_of = date + chrono::Days::new(wait);
        let mut history = History::as_of(as_of, &Settings::default());
        dated
            .iter()
            .for_each(|(date, text)| history.add(*date, edition(text)).unwrap());
        for released in history.reuse(&Selection::default()).unwrap().identities {
            let without = &dated[dated
                .iter()
                .rposition(|(_, text)| text.contains(&released.mmsi))
                .unwrap()
                + 1..];
            let has_waited = as_of.years_since(without[0].0) >= Some(2);
            prop_assert_eq!(
                released.status == "eligible",
                without.len() >= 2 && has_waited
            );
        }
    }

    #[test]
    fn repairs_settle_and_lose_no_record(
        lines in prop::collection::vec(untidy_line(), 1..5),
        level in prop::sample::select(&[Repair::Safe, Repair::Unsafe]),
    ) {
        let once = fixed(&lines.concat(), level);
        prop_assert_eq!(once.lines().count(), lines.len());
        prop_assert_eq!(fixed(&once, level), once);
    }

    #[test]
    fn a_safe_repair_adds_no_error_and_spares_a_clean_record(text in untidy_line()) {
        let before = check(&text);
        let repaired = fixed(&text, Repair::Safe);
        let errors = |report: &listv::CheckReport| {
            report
                .findings
                .iter()
                .filter(|finding| finding.severity == Severity::Error)
                .map(|finding| finding.field)
                .collect::<BTreeSet<_>>()
        };
        prop_assert!(errors(&check(&repaired)).is_subset(&errors(&before)));
        prop_assert!(
            !before.findings.is_empty()
                || repaired.trim_end().trim_end_matches(';')
                    == text.trim_end().trim_end_matches(';')
        );
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    /// The model is `apply` on editions in memory, which knows no waiting time.
    #[test]
    fn the_register_gives_the_editions_that_apply_gives(
        first in list(),
        steps in prop::collection::vec((submission(), 0..6u8), 1..12),
    ) {
        let folder = tempfile::tempdir().unwrap();
        let settings = Settings::default()
            .with_rule("mmsi-not-eligible", None)
            .unwrap();
        let register = Register::create(folder.path().join("mars.db")).unwrap();
        let mut date = day("2020-01-01");
        let mut model = edition(&first.concat());
        register.load(&model, date, false, &settings).unwrap();
        let mut published = vec![(date, sorted_records(&model))];
        for (text, choice) in steps {
            date = date.succ_opt().unwrap();
            let terms = Terms::default().partial(choice > 0);
            let expected =
                listv::apply(&model, [input(&text)], Checker::new(&settings), terms).unwrap();
            let ingested = register
                .ingest(
                    Submission::read(input(&text), date)
                        .unwrap()
                        .with_terms(terms),
                    Checker::new(&settings),
                )
                .unwrap();
            prop_assert_eq!(
                ingested.report.summary.rejected,
                expected.report.summary.rejected
            );
            match expected.edition {
                Some(_) if choice == 1 && expected.report.summary.accepted > 0 => {
                    drop(register.undo(date).unwrap())
                }
                Some(edition) => model = edition,
                None => {}
            }
            if choice >= 4 {
                published.push((register.publish(date).unwrap().date, sorted_records(&model)));
            }
            prop_assert_eq!(
                sorted_records(&register.edition(None, &settings).unwrap()),
                sorted_records(&model)
            );
        }
        for (date, records) in published {
            prop_assert_eq!(
                sorted_records(&register.edition(Some(date), &settings).unwrap()),
                records
            );
        }
        prop_assert_eq!(register.verify().unwrap().faults, [""; 0]);
    }

    #[test]
    fn reuse_is_the_same_from_files_and_from_the_register_that_loaded_them(
        editions in prop::collection::vec(list(), 1..6),
    ) {
        let folder = tempfile::tempdir().unwrap();
        let settings = Settings::default();
        let register = Register::create(folder.path().join("mars.db")).unwrap();
        let history = || History::as_of(day("2025-01-01"), &settings);
        let mut of_files = history();
        for (year, lines) in (2018..).zip(editions) {
            register
                .load(
                    &edition(&lines.concat()),
                    day(&format!("{year}-06-30")),
                    true,
                    &settings,
                )
                .unwrap();
            of_files
                .add(day(&format!("{year}-06-30")), edition(&lines.concat()))
                .unwrap();
        }
        let [expected, found] =
            [of_files, register.history(history(), false).unwrap()].map(|history| {
                let reuse = history.reuse(&Selection::default()).unwrap();
                let capacity = history.capacity(&Selection::default(), 0).unwrap();
                serde_json::json!([
                    reuse.identities,
                    reuse.premature,
                    reuse.doubtful,
                    reuse.reinstated,
                    capacity.blocks
                ])
            });
        prop_assert_eq!(found, expected);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_record_has_the_same_faults_alone_and_after_others(
        changes in prop::collection::vec(
            prop::collection::vec((0..32usize, "|V|VV|MM|NL01|CP,| 2|zz"), 0..3),
            1..12,
        ),
    ) {
        let changed = |changes: &Vec<(usize, String)>| {
            let record = Record::parse(&line("A;TERN;PD2345;;;;;HOL;… 18=NL01"))
                .unwrap()
                .into_owned();
            let field = |position: usize| Field::all().nth(position.max(1)).unwrap();
            format!(
                "{}\r\n",
                changes
                    .iter()
                    .fold(record, |record, (at, value)| record.with(field(*at), value))
            )
        };
        let lines: Vec<String> = changes.iter().chain(&changes).map(changed).collect();
        let faults = |text: &str| -> Vec<_> {
            let own = check(text)
                .findings
                .into_iter()
                .filter(|finding| !finding.rule.name.ends_with("duplicate"));
            own.map(|finding| (finding.field, finding.message))
                .collect()
        };
        prop_assert_eq!(
            faults(&lines.concat()),
            lines
                .iter()
                .flat_map(|line| faults(line))
                .collect::<Vec<_>>()
        );
    }
}
