//! Input that is no list of ships, or is past a limit, gets one sentence that names the cause.

use crate::support::{Folder, ROOT, check, file, findings, zipped};

#[test]
fn other_content_is_refused_in_one_sentence() {
    let fixture = |name| std::fs::read(format!("{ROOT}/tests/fixtures/{name}")).unwrap();
    let noise: Vec<u8> = (0..5000u32)
        .map(|index| (index.wrapping_mul(2_654_435_761) >> 13) as u8)
        .collect();
    let repeated = br#"<office:spreadsheet><table:table><table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="99" office:value-type="float"/>"#;
    let mut declared_large = zipped(&[("xl/workbook.xml", b"<a/>", 1)]);
    let directory = declared_large
        .windows(4)
        .position(|bytes| bytes == b"PK\x01\x02")
        .unwrap();
    declared_large[directory + 24..directory + 28].copy_from_slice(&(3u32 << 30).to_le_bytes());
    let folder = Folder::new();
    for (bytes, cause) in [
        (b"%PDF-1.7\n1 0 obj".to_vec(), "a PDF"),
        (
            b"\x1f\x8b\x08\0".to_vec(),
            "the archive is damaged or cut off",
        ),
        (noise, "binary data"),
        (vec![0; 100_000], "binary data"),
        (b"<!DOCTYPE html><table>".to_vec(), "a web page"),
        (
            zipped(&[("march.txt", b"Dear colleagues", 1)]),
            "no file in it is a table",
        ),
        (fixture("fleet.xlsx")[..3000].into(), "damaged or cut off"),
        (fixture("fleet.xls")[..2000].into(), "damaged"),
        (fixture("locked.xlsx"), "locked with a password"),
        (declared_large, "expands past the limit"),
        (
            zipped(&[("content.xml", repeated, 1)]),
            "expands past the limit",
        ),
        ("[".repeat(100_000).into(), "not listv's JSON"),
        (
            format!("{{\"records\": [{{\"1\": {}", "[".repeat(100_000)).into(),
            "is not text",
        ),
        (
            format!("[{{\"1\": \"{}", "X".repeat(3 << 20)).into(),
            "longer than the limit of 1 MiB",
        ),
        (
            br#"{"records": [{"1": "TERN", "44": "X"}]}"#.to_vec(),
            "`44` is not a field",
        ),
        (
            format!("Name,IRCS,Flag\nTERN,{},HOL\n", "X".repeat(2 << 20)).into(),
            "longer than the limit of 1 MiB",
        ),
    ] {
        let run = folder
            .write("input", bytes)
            .run("check input --format json")
            .expect(2)
            .says("input: ")
            .says(cause);
        assert_eq!(
            (run.output.as_str(), run.messages.lines().count()),
            ("", 1),
            "{cause}"
        );
    }
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let error = listv::check(
        crate::support::input("A;TERN").with_size(5 << 30),
        &listv::Settings::default(),
    )
    .unwrap_err();
    assert_eq!(
        error.to_string(),
        "a.txt: it is larger than the limit of 4,000 MiB"
    );
}

#[test]
fn a_directory_or_a_missing_file_stops_the_command_before_any_finding() {
    let folder = Folder::new();
    folder
        .run("check samples")
        .expect(2)
        .says("it is a directory");
    assert_eq!(
        folder
            .run("check samples/faulty.txt gone.txt --format json")
            .expect(2)
            .says("gone.txt: there is no such file")
            .output,
        ""
    );
}

#[test]
fn one_bad_line_hides_no_other() {
    let long = "A;".repeat(1 << 20);
    let text = file(&[
        "A;TERN;PD2345;;;;;HOL;…",
        &long,
        "A;\"SKUA",
        "A;AUK\0;PD3345;;;;;HOL;…",
        "A;auk;PD4345;;;;;HOL;…",
    ]) + "A;GUIL";
    assert_eq!(
        findings(&check(&text)),
        [
            "2: line-too-long",
            "3: too-few-fields",
            "4:1 control-character",
            "5:1 lower-case",
            "6: too-few-fields"
        ]
    );
}

#[test]
fn a_file_without_records_is_an_error() {
    for text in [
        "",
        "\r\n;;;\r\n\u{1a}",
        "Name,IRCS,Flag\n",
        "{\"records\": []}",
    ] {
        assert_eq!(findings(&check(text)), ["0: no-records"], "{text:?}");
    }
}
