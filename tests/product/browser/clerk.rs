//! The five steps, served and from the one HTML file.

use super::driver::{Browser, ENTER};
use crate::support::{Folder, ROOT, SYSTEM_IN_FEBRUARY, SYSTEM_IN_JANUARY, file, workbook};

const FAULTY: &str = "Name;Call sign;MMSI;Status;Ship type;Gross tonnage
Northern Tern;PD2345;244101000;Active;Vrachtschip;4722
Red Knot;PD9345;636109080;Active;Sleper;310
Little Auk;PD8345;244108070;Active;Sleper;big
Dunlin;PD7345;244107060;Active;Sleper;big
Sanderling;PD6345;244106050;Active;Sleper;12ish
Old Fulmar;PD5345;244105040;Cancelled;Sleper;44
";

impl Browser {
    pub fn at(&self, step: &str) -> &Self {
        self.has(&format!("[name=from][value={step}]"))
    }

    pub fn on_to(&self, step: &str) -> &Self {
        self.click("#next").at(step)
    }

    pub fn submission(&self) -> String {
        String::from_utf8(self.on_to("done").downloaded("submission.txt")).unwrap()
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn corrections_outlast_going_back_and_reloading() {
    for browser in Browser::each() {
        browser.folder.write("ships.csv", FAULTY);
        browser
            .open("/")
            .choose_in("#export", "ships.csv")
            .on_to("columns")
            .has("#administration option[value=HOL]:checked")
            .shows("Are these ship types?")
            .click("#column-4 option[value='12']")
            .click("#next");
        browser
            .click("[name=code] option[value=TUG]")
            .click(".question label + label [name=code] option[value='']")
            .on_to("mend")
            .shows("4 rows need you");
        browser
            .click("[id^=group-mmsi] summary")
            .retype("[name^='fix 3 4']", &format!("24410908{ENTER}"))
            .shows("Row 3 is still held back");
        browser
            .click("[id^=group-mmsi] summary")
            .retype("[name^='fix 3 4']", &format!("244109080{ENTER}"))
            .shows("Row 3 is right now");
        browser
            .click("[id$=':25'] summary")
            .retype(".shared input", "6")
            .click(".shared button")
            .shows("1 row needs you");
        browser
            .click("button[value^=omit]")
            .shows("Nothing needs you")
            .on_to("review");
        browser
            .history("/back")
            .at("mend")
            .history("/back")
            .at("columns")
            .history("/refresh")
            .at("columns")
            .has("[name=code] option[value=TUG]:checked");
        browser
            .click(".steps button")
            .at("file")
            .history("/refresh")
            .at("file")
            .on_to("columns")
            .on_to("mend")
            .history("/refresh")
            .at("mend")
            .shows("5 ships are in order");
        let expected = crate::support::file(&[
            "A;DUNLIN;PD7345;;244107060;;;HOL;… 12=TUG 25=6",
            "A;LITTLE AUK;PD8345;;244108070;;;HOL;… 12=TUG 25=6",
            "A;NORTHERN TERN;PD2345;;244101000;;;HOL;… 25=4722",
            "A;RED KNOT;PD9345;;244109080;;;HOL;… 12=TUG 25=310",
            "A;SANDERLING;PD6345;;244106050;;;HOL;… 12=TUG",
        ]);
        assert_eq!(browser.on_to("review").submission(), expected);
        // A correction is by row, so it must not reach another file.
        browser
            .folder
            .write("other.csv", FAULTY.replace("Red Knot", "Turnstone"));
        browser
            .click(".steps button")
            .at("file")
            .choose_in("#export", "other.csv")
            .on_to("columns")
            .on_to("mend")
            .shows("4 rows need you");
        browser.asked_only_if_served();
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn two_months_in_each_language() {
    for (browser, language) in ["en", "fr", "es"]
        .into_iter()
        .flat_map(|language| Browser::each().zip([language; 2]))
    {
        let look = |step: &str| {
            if browser.is_served() {
                browser.inspect(&format!("{language}-{step}"))
            } else {
                &browser
            }
        };
        browser
            .open(&format!("/?language={language}"))
            .choose_in("#export", "samples/licences/january.csv")
            .on_to("columns");
        look("2").on_to("mend").on_to("review");
        let first = browser.submission();
        browser
            .folder
            .write("first.txt", &first)
            .write("hol.toml", browser.download("profile", "profile.toml"));
        browser
            .click("button[data-forgets]")
            .at("file")
            .choose_in("#export", "samples/licences/february.csv")
            .choose_in("#profile", "hol.toml")
            .choose_in("#list", "first.txt");
        look("1").on_to("mend").click(".group summary");
        look("3")
            .on_to("review")
            .click("#next")
            .has("[role=alert]")
            .click(".report:not(.confirm) .group + .group summary");
        look("4").click("[name=confirmed]");
        let second = browser.submission();
        look("5");
        assert_eq!(
            browser.script("return document.documentElement.lang"),
            language
        );
        assert!(
            browser
                .click("button[value=held-back]")
                .downloaded("held-back.xlsx")
                .starts_with(b"PK")
        );
        browser.folder.run("prepare samples/licences/february.csv --profile hol.toml --against first.txt -o second.txt").expect(1);
        assert_eq!(second, browser.folder.read("second.txt"));
    }
}

#[test]
#[ignore = "needs a browser"]
fn the_encoding_and_the_sheet_are_asked_when_in_doubt() {
    let browser = Browser::start(Folder::new(), "");
    browser.folder.write(
        "dos.csv",
        b"Name;Call sign;Flag\nK\x99LN;DABC2;D\nM\x9aRITZ;DABC3;D\n",
    );
    browser
        .open("/")
        .choose_in("#export", "dos.csv")
        .on_to("columns")
        .shows("KÖLN · MÜRITZ")
        .inspect("encoding")
        .click("[name=reading][value*='850']");
    assert!(
        browser
            .on_to("mend")
            .on_to("review")
            .submission()
            .contains("A;KOLN;")
    );
    let sheets = [
        ("North", vec!["Name,Call sign,Flag", "TERN,PD2345,HOL"]),
        ("South", vec!["Name,Call sign,Flag", "SKUA,PD3345,HOL"]),
    ];
    browser
        .folder
        .write("two.xlsx", crate::support::workbook(&sheets));
    browser
        .click(".steps button")
        .at("file")
        .choose_in("#export", "two.xlsx")
        .on_to("columns")
        .inspect("sheets")
        .click("[name=sheet]:not(:checked)");
    browser
        .click("#next")
        .has("[name=sheet][value=South][checked]")
        .on_to("mend")
        .shows("2 ships are in order");
}

const TABLES: [&str; 4] = ["contacts", "equipment", "licences", "ships"];

impl Browser {
    fn choose_tables(&self, folder: &str) -> &Self {
        let paths = TABLES.map(|table| format!("{folder}/{table}.csv"));
        self.choose(&paths.each_ref().map(String::as_str))
    }

    fn on_day(&self, day: &str) -> &Self {
        self.script(&format!("document.querySelector('#date').value = '{day}'"));
        self
    }

    /// What headings cannot say about the four tables. The key, the dates and the order are proposed.
    fn describe_tables(&self) -> &Self {
        self.click("#table-1-conditions summary")
            .click("[name=table-1-where-field] option[value='5']")
            .click("[name=table-1-where-source] option[value='2']")
            .click("[name=table-1-where-column] option[value='1']")
            .keys("[name=table-1-where-value]", "Inmarsat")
            .click("#options summary")
            .keys("[name=country_code]", "31")
    }

    /// From step 3 or 4, with every tick.
    pub fn confirmed_submission(&self) -> String {
        self.on_to("review").script("document.querySelectorAll('input[type=checkbox]:not(:checked)').forEach(tick => tick.click())");
        self.submission()
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn four_tables_give_what_the_command_gives_and_the_next_month_asks_nothing() {
    for browser in Browser::each() {
        let folder = &browser.folder;
        // The second month skips step 2 and so uses today's date, on which no licence may have expired.
        let path = "samples/system/february/licences.csv";
        let years = ["/2027", "/2028", "/2030", "/2031"];
        folder.write(
            path,
            years
                .iter()
                .fold(folder.read(path), |text, year| text.replace(year, "/9999")),
        );
        folder.run(SYSTEM_IN_JANUARY).expect(0);
        browser
            .open("/")
            .choose_tables("samples/system/january")
            .on_to("columns");
        if browser.is_served() {
            browser.inspect("tables-2");
        }
        browser.on_day("2026-01-31").describe_tables().on_to("mend");
        assert_eq!(browser.confirmed_submission(), folder.read("january.txt"));
        for (button, name) in [("links", "links.txt"), ("new-list", "list.txt")] {
            assert_eq!(browser.download(button, name), folder.read(name));
        }
        folder.write("page.toml", browser.download("profile", "profile.toml"));
        browser
            .click("button[data-forgets]")
            .at("file")
            .choose_tables("samples/system/february")
            .choose_in("#profile", "page.toml")
            .choose_in("#links", "links.txt")
            .choose_in("#list", "list.txt")
            .on_to("mend")
            .history("/refresh")
            .at("mend");
        let february = browser.confirmed_submission();
        folder.run(SYSTEM_IN_FEBRUARY).expect(0);
        assert_eq!(february, folder.read("february.txt"));
        assert_eq!(
            browser.download("links", "links.txt"),
            folder.read("links.txt")
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn each_sheet_is_shown_with_its_own_columns_and_status() {
    for browser in Browser::each() {
        let sheets = [
            (
                "North",
                vec![
                    "Name,Call sign,Status,Owner",
                    "TERN,PD2345,active,Ann",
                    "AUK,PD4345,cancelled,Bo",
                ],
            ),
            (
                "South",
                vec![
                    "Afloat,Name,Owner,Call sign",
                    "yes,SKUA,cancelled,PD3345",
                    "no,KNOT,Cy,PD5345",
                ],
            ),
        ];
        browser.folder.write("all.xlsx", workbook(&sheets));
        browser
            .open("/")
            .choose_in("#export", "all.xlsx")
            .on_to("columns")
            .click("[name=sheet][value=South]")
            .click("#next")
            .click("#table-1-column-0 option[value=status]")
            .click("#next")
            .has("[name=table-1-current-0][value=yes]:checked")
            .on_to("mend");
        assert_eq!(
            browser.confirmed_submission(),
            file(&[
                "A;SKUA;PD3345;;;;;HOL;… 20=cancelled",
                "A;TERN;PD2345;;;;;HOL;… 20=Ann"
            ])
        );
    }
}

#[test]
#[ignore = "needs a browser, the HTML file and ../shared"]
fn shared_data_of_the_office_gives_the_bytes_of_the_command() {
    let office = Folder::new();
    let made = std::process::Command::new("python3")
        .arg(format!("{ROOT}/../shared/office.py"))
        .args([env!("CARGO_BIN_EXE_listv"), "tables", "--keep"])
        .arg(office.path(""))
        .status();
    assert!(made.unwrap().success());
    for browser in Browser::each() {
        let folder = &browser.folder;
        for name in TABLES.map(|table| format!("tables/{table}.csv")) {
            folder.write(&name, office.read(&name));
        }
        let command = SYSTEM_IN_JANUARY.replace("samples/system/january", "tables");
        folder.write("first.txt", office.read("tables/list.txt"));
        folder.run(&format!(
            "{command} --map '24=Official number' --against first.txt"
        ));
        browser
            .open("/")
            .choose_tables("tables")
            .choose_in("#list", "first.txt")
            .on_to("columns");
        browser.on_day("2026-01-31").describe_tables().on_to("mend");
        assert!(browser.confirmed_submission() == folder.read("january.txt"));
        assert!(browser.download("links", "links.txt") == folder.read("links.txt"));
    }
}

#[test]
#[ignore = "needs a browser, the HTML file and ../shared"]
fn shared_data_goes_from_each_table_to_an_accepted_submission() {
    for browser in Browser::each() {
        // Each with the options that say what step 2 proposes.
        for (name, options) in [
            (
                "sprfmo.csv",
                "--keep 'Currently Authorised=Yes' --valid-until 'Vessel Authorisation End Date' --date 2025-06-30",
            ),
            (
                "neafc.csv",
                "--keep AUTHORISED=Yes --valid-from STARTS --valid-until ENDS --date 2025-06-30",
            ),
            ("iattc.xlsx", "--keep 'Register Status='"),
            ("listv-2015.csv", ""),
            ("eu-fleet-sweden.csv", ""),
        ] {
            let folder = &browser.folder;
            folder.write(
                name,
                std::fs::read(format!("{ROOT}/../shared/data/{name}")).unwrap(),
            );
            let look = |step: &str| {
                if browser.is_served() {
                    browser.inspect(&format!("{name}-{step}"))
                } else {
                    &browser
                }
            };
            // Five clicks.
            browser
                .open("/")
                .choose_in("#export", name)
                .on_to("columns");
            if let Some((_, day)) = options.split_once("--date ") {
                browser.on_day(day);
            }
            look("2").on_to("mend");
            look("3").on_to("review");
            folder
                .write("first.txt", browser.submission())
                .write("profile.toml", browser.download("profile", "profile.toml"));
            folder.run(&format!("prepare {name} {options} -o command.txt"));
            assert!(
                folder.read("first.txt") == folder.read("command.txt"),
                "{name}"
            );
            folder.run(&format!("register init {name}.db")).expect(0);
            folder
                .run(&format!("register ingest {name}.db first.txt"))
                .expect(0);
            browser.click("button[data-forgets]").at("file");
        }
        let january = browser.folder.read("eu-fleet-sweden.csv");
        let february: Vec<&str> = january.lines().take(900).collect();
        browser.folder.write("february.csv", february.join("\n"));
        // Eight clicks.
        browser
            .choose_in("#export", "february.csv")
            .choose_in("#profile", "profile.toml")
            .choose_in("#list", "first.txt")
            .click("[name=whole_fleet]");
        let second = browser
            .on_to("mend")
            .on_to("review")
            .click("[name=confirmed]")
            .submission();
        browser.folder.run("prepare february.csv --profile profile.toml --against first.txt --whole-fleet -o second.txt");
        assert!(second.starts_with("S;") && second == browser.folder.read("second.txt"));
        browser.asked_only_if_served();
    }
}

#[test]
#[ignore = "needs a browser"]
fn no_decision_of_the_clerk_does_more_than_it_says() {
    let browser = Browser::start(Folder::new(), "");
    let export = "Name,Call sign,MMSI,Flag,Contact phone,Spare,IMO\n\
        TERN,PD2345,244101000,HOL,+3110555017700000,+31600000001,9074728\n\
        TERN,PD2345,244101000,HOL,+3110555017700000,+31600000001,9074728\n\
        SKUA,PD3345,244102000,HOL,+31105550102,+31600000002,\n\
        AUK,PD4345,244102000,HOL,+31105550103,+31600000003,\n";
    browser.folder.write("a.csv", export).write(
        "list.txt",
        crate::support::file(&["A;AUK;PD4345;;244103000;;;HOL;…"]),
    );
    browser
        .open("/")
        .choose_in("#export", "a.csv")
        .choose_in("#list", "list.txt")
        .on_to("columns")
        .on_to("mend");
    browser
        .click("[id^=group-mmsi] summary")
        .click("button[value^=drop][value$=' 5']")
        .shows("1 row needs you");
    // The correction reaches the repeated row, and goes with its column.
    browser
        .click("[id$=':27'] summary")
        .retype("[name^='fix 2 27']", &format!("+31105550177{ENTER}"))
        .shows("Nothing needs you")
        .shows("Warnings");
    browser
        .click(".steps li + li button")
        .at("columns")
        .click("#column-4 option[value='']")
        .click("#column-5 option[value='27']");
    let expected = [
        "A;SKUA;PD3345;;244102000;;;HOL;… 27=+31600000002",
        "A;TERN;PD2345;;244101000;;;HOL;… 24=9074728 27=+31600000001",
    ];
    assert_eq!(
        browser.on_to("mend").on_to("review").submission(),
        crate::support::file(&expected)
    );

    browser
        .folder
        .write("hol.toml", browser.download("profile", "profile.toml"));
    browser.folder.write("b.csv", "Name,Call sign,MMSI,Flag,Contact phone,Spare,IMO,Balise\nTERN,PD2345,244101000,HOL,,+3160000000100000,,x\n");
    browser
        .click("button[data-forgets]")
        .at("file")
        .choose_in("#export", "b.csv")
        .choose_in("#profile", "hol.toml");
    browser
        .on_to("columns")
        .shows("does not know these columns")
        .on_to("mend")
        .click(".group summary")
        .click("button[value^=omit]")
        .shows("Faulty values left out");
    browser
        .on_to("review")
        .click("#next")
        .has("[role=alert]")
        .shows("without the faulty contact data");
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn step_three_asks_which_ship_a_contested_row_is() {
    for browser in Browser::each() {
        let listed = [
            "A;TERN;PD2345;;;;;HOL;… 26=Quay 4",
            "A;SKUA;PD3345;;;;;HOL;… 26=Pier 9",
            "A;AUK;PD4345;;;;;HOL;… 26=Dock 1",
        ];
        browser.folder.write("list.txt", file(&listed)).write(
            "ships.csv",
            "Name,Call sign,Flag\nTERN,PD3345,HOL\nSKUA,PD2345,HOL\nLOON,PD5345,HOL\n",
        );
        browser
            .open("/")
            .choose_in("#export", "ships.csv")
            .choose_in("#list", "list.txt")
            .on_to("columns")
            .on_to("mend")
            .shows("2 rows need you")
            .inspect("same-ship")
            .click("button[value='new PD3345']")
            .click("#decisions summary")
            .click("button[value='undo ship PD3345']")
            .click("button[value='same PD3345=PD2345']")
            .click("button[value='same PD2345=PD3345']")
            .shows("Nothing needs you")
            .click("#group-join summary")
            .keys("[name=join-new]", "PD5345")
            .keys("[name=join-listed]", "PD9999")
            .click("button[value='join ']")
            .shows("none of your stations has")
            .keys("[name=join-new]", "PD5345")
            .keys("[name=join-listed]", &format!("PD4345{ENTER}"))
            .shows("Your decisions 3")
            .on_to("review");
        let submission = browser.submission();
        for record in [
            "A;TERN;PD3345;;;;;HOL;… 22=PD2345 26=Quay 4",
            "A;SKUA;PD2345;;;;;HOL;… 22=PD3345 26=Pier 9",
            "M;LOON;PD5345;;;;;HOL;… 21=AUK 22=PD4345 26=Dock 1",
        ] {
            assert!(submission.contains(&file(&[record])), "{submission}");
        }
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn step_two_offers_the_country_code_the_spelling_and_the_very_column() {
    for browser in Browser::each() {
        browser.folder.write(
            "ships.csv",
            "Name,Call sign,Flag,Contact phone,Remark,REMARK,REMARK\nΕΙΡΗΝΗ,SV2345,GRC,210 555 0101,one,two,three\nCancelled licences,,,,,,\nAUK,SV3345,GRC,,,,\n",
        );
        browser
            .open("/")
            .choose_in("#export", "ships.csv")
            .on_to("columns")
            .has("[name=proposed_code][value='30']")
            .shows("ΕΙΡΗΝΗ → EIRINI")
            .inspect("values")
            .click("[name=gives_code]")
            .click("[name=transliterate][value=el]")
            .click("[name=current_title]")
            .click("#column-6 option[value='20']")
            .on_to("mend")
            .on_to("review");
        assert_eq!(
            browser.submission(),
            file(&[
                "A;AUK;SV3345;;;;;GRC;…",
                "A;EIRINI;SV2345;;;;;GRC;… 20=three 27=+302105550101"
            ])
        );
        browser
            .open("/identify")
            .keys(
                "#q",
                &format!("MMSI 244 101 000, +870 773 555 010; PD2345 PD3345{ENTER}"),
            )
            .shows("an Inmarsat number")
            .shows("PD3345");
    }
}
