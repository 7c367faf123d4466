//! What must hold for any bytes. The fuzz targets and the ordinary tests both run these.

use listv::register::Register;
use listv::{
    CheckReport, Edition, Field, Format, Input, Layout, Profile, Record, RecordForm, Repair,
    Report, Settings, Severity,
};

pub type Check = fn(&[u8]);

pub const TARGETS: [(&str, Check); 9] = [
    ("records", records),
    ("identities", identities),
    ("tables", tables),
    ("workbooks", workbooks),
    ("repairs", repairs),
    ("layouts", layouts),
    ("profiles", profiles),
    ("blocks", blocks),
    ("searches", searches),
];

fn check(bytes: &[u8]) -> listv::Result<CheckReport> {
    listv::check(
        Input::new("input", bytes),
        &Settings::default().with_level(Severity::Note),
    )
}

/// Behind a first record, any text is read as notifications.
fn notifications(bytes: &[u8]) -> String {
    format!(
        "A;TERN;PD2345;;244101000;;;HOL{}\r\n{}",
        ";".repeat(24),
        String::from_utf8_lossy(bytes)
    )
}

fn assert_safe_to_show(report: &impl Report) {
    let mut text = Vec::new();
    report.write(Format::Text, &mut text).unwrap();
    assert!(
        !String::from_utf8(text)
            .unwrap()
            .contains(|character: char| character.is_control() && character != '\n')
    );
}

/// A record is written as it was read, and any line can be judged and reported.
fn records(bytes: &[u8]) {
    for record in String::from_utf8_lossy(bytes)
        .split(['\r', '\n'])
        .filter_map(Record::parse)
    {
        assert_eq!(Record::parse(&record.to_string()).as_ref(), Some(&record));
    }
    if let Ok(report) = check(notifications(bytes).as_bytes()) {
        assert_eq!(
            report.summary.records,
            report.summary.accepted + report.summary.rejected
        );
        assert!(
            report
                .findings
                .iter()
                .all(|finding| !finding.message.is_empty())
        );
        assert_safe_to_show(&report);
    }
}

/// Any value can be identified, and judged in each field that holds an identity.
fn identities(bytes: &[u8]) {
    let value = String::from_utf8_lossy(bytes).replace([';', '\r', '\n'], "");
    let found = Settings::default().identify(&value);
    assert_eq!(found.valid, found.kind.is_some());
    assert_safe_to_show(&vec![found]);
    records(
        format!(
            "A;{value};{value};{value};{value};{value};;HOL;;;;;;;;;;;;;;;{value};{value};{value};;;;;;;"
        )
        .as_bytes(),
    );
}

/// Whatever is taken for records converts to CSV and JSON without losing one.
fn tables(bytes: &[u8]) {
    let Ok(report) = check(bytes) else { return };
    assert_safe_to_show(&report);
    // A wrapped record counts once in a check, and each of its lines is copied as it is.
    let wrapped = report
        .findings
        .iter()
        .filter(|finding| finding.rule.name == "line-wrapped")
        .count() as u64;
    for form in [RecordForm::Csv, RecordForm::Json] {
        let written = listv::convert(
            Input::new("input", bytes),
            &Settings::default(),
            form,
            &mut Vec::new(),
        )
        .unwrap();
        let count = written.records + written.left_out;
        if wrapped == 0 {
            assert_eq!(count, report.summary.records);
        } else {
            assert!(count >= report.summary.records + wrapped);
        }
    }
}

fn stored(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    let options =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in parts {
        archive.start_file(*name, options).unwrap();
        std::io::Write::write_all(&mut archive, bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A workbook whose sheet, strings and styles are all this XML. Each reader takes its own elements from it.
pub fn xlsx(xml: &[u8]) -> Vec<u8> {
    stored(&[
        (
            "xl/workbook.xml",
            &[b"<sheet name='A' id='1'/>", xml].concat(),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            b"<Relationship Id='1' Type='worksheet' Target='worksheets/a.xml'/>",
        ),
        ("xl/worksheets/a.xml", xml),
        ("xl/sharedStrings.xml", xml),
        ("xl/styles.xml", xml),
    ])
}

pub fn ods(xml: &[u8]) -> Vec<u8> {
    stored(&[("content.xml", xml)])
}

/// The bytes are a workbook's XML, since no change to a zip file passes its checksums.
fn workbooks(xml: &[u8]) {
    tables(&xlsx(xml));
    tables(&ods(xml));
}

/// Repairs settle, drop no record, and the safe ones spoil none.
fn repairs(bytes: &[u8]) {
    let fixed = |text: &[u8], level| {
        let mut out = Vec::new();
        listv::fix(
            Input::new("input", text),
            &Settings::default(),
            level,
            RecordForm::Notifications,
            &mut out,
        )
        .map(|report| (out, report))
    };
    let text = notifications(
        bytes
            .split(|byte| b"\r\n".contains(byte))
            .next()
            .unwrap_or_default(),
    );
    let Ok(before) = check(text.as_bytes()) else {
        return;
    };
    for level in [Repair::Safe, Repair::Unsafe] {
        let (once, report) = fixed(text.as_bytes(), level).unwrap();
        assert_eq!(report.written.records, before.summary.records);
        assert!(
            before.has_errors()
                || !report.remaining.has_errors()
                || report.remaining.by_rule[0].rule.name.ends_with("duplicate")
        );
        if let Ok((twice, _)) = fixed(&once, level) {
            assert_eq!(
                String::from_utf8_lossy(&twice),
                String::from_utf8_lossy(&once)
            );
        }
    }
}

/// A layout is written as it was read, and takes any record.
fn layouts(bytes: &[u8]) {
    let Ok(layout) = Layout::read("layout", bytes) else {
        return;
    };
    let written = |layout: &Layout| {
        let mut text = Vec::new();
        layout.write(&mut text).unwrap();
        text
    };
    assert_eq!(
        written(&Layout::read("layout", &written(&layout)).unwrap()),
        written(&layout)
    );
    let line = vec!["A"; layout.fields().len()].join(";");
    let settings = Settings::default().with_layout(layout);
    if let Ok(report) = listv::check(Input::new("input", line.as_bytes()), &settings) {
        assert_safe_to_show(&report);
    }
}

/// A profile is written as it was read, and can be used or is refused.
fn profiles(bytes: &[u8]) {
    let Ok(profile) = Profile::read("profile", bytes) else {
        return;
    };
    let written = |profile: &Profile| {
        let mut text = Vec::new();
        profile.write(&mut text).unwrap();
        text
    };
    assert_eq!(
        written(&Profile::read("profile", &written(&profile)).unwrap()),
        written(&profile)
    );
    let table = &include_bytes!("../../samples/licences/january.csv")[..];
    let input = Input::new("input", table).with_options(profile.options().clone());
    if let Ok(report) = profile
        .apply_to(Settings::default())
        .and_then(|settings| listv::check(input, &settings))
    {
        assert_safe_to_show(&report);
    }
}

/// Each byte is a row of a table: a heading, a title, a total or a ship. No ship is lost while all is said to be well.
fn blocks(bytes: &[u8]) {
    const OTHERS: [&str; 12] = [
        "Name,Call sign,MMSI,Flag",
        "MMSI,Flag,Ship name,IRCS",
        "Name,Call sign",
        "Vessel,Radio,,",
        "Owner,Name,Call sign,MMSI,Flag",
        "Register of ships",
        "Total,3,,",
        "",
        ",,,",
        "Page 2 of 3",
        "Fishing vessels,,,",
        "(text),(7),(9 digits),",
    ];
    let mut ships = Vec::new();
    let mut table = String::new();
    for (number, &byte) in bytes.iter().take(100).enumerate() {
        let [name, call_sign, mmsi] = [
            format!("SHIP {number}"),
            format!("PD{}", 2000 + number),
            format!("2441{number:04}0"),
        ];
        table += &match byte % 20 {
            12 => format!("{mmsi},HOL,{name},{call_sign}"),
            13 => format!("{name},{call_sign}"),
            14 => format!("Total {name},{call_sign},{mmsi},HOL"),
            15 => format!(",{name},{call_sign},{mmsi},HOL"),
            16.. => format!("{name},{call_sign},{mmsi},HOL"),
            other => OTHERS[usize::from(other)].into(),
        };
        table.push('\n');
        ships.extend((byte % 20 >= 12).then_some(call_sign));
    }
    let mut out = Vec::new();
    let input = Input::new("input", table.as_bytes());
    let Ok(report) = listv::fix(
        input,
        &Settings::default(),
        Repair::Safe,
        RecordForm::Notifications,
        &mut out,
    ) else {
        return;
    };
    let out = String::from_utf8(out).unwrap();
    assert!(
        report.remaining.has_errors() || ships.iter().all(|call_sign| out.contains(call_sign)),
        "{table}"
    );
}

/// Any query is answered or refused, and shows a stranger no contact.
fn searches(bytes: &[u8]) {
    fn sample_register() -> (Register, tempfile::TempDir) {
        let folder = tempfile::tempdir().unwrap();
        let register = Register::create(folder.path().join("mars.db")).unwrap();
        let list = &include_bytes!("../../samples/editions/list-2025-03-31.txt")[..];
        let edition = Edition::read(Input::new("list", list), &Settings::default()).unwrap();
        register
            .load(
                &edition,
                "2025-03-31".parse().unwrap(),
                false,
                &Settings::default(),
            )
            .unwrap();
        (register, folder)
    }
    thread_local!(static REGISTER: (Register, tempfile::TempDir) = sample_register());
    let query = String::from_utf8_lossy(bytes);
    match REGISTER.with(|(register, _)| register.find(&query, 0..20, &Settings::default())) {
        Ok(found) => {
            let stations = found.stations.iter().chain(
                found
                    .near
                    .iter()
                    .chain(&found.similar)
                    .map(|near| &near.station),
            );
            assert!(
                stations
                    .map(|station| station.fields.get(Field::CONTACT))
                    .all(str::is_empty)
            );
            assert_safe_to_show(&found);
        }
        Err(error) => std::assert_matches!(error, listv::Error::Refused(_)),
    }
}
