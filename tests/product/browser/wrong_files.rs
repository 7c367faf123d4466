//! Step 1 with a wrong list, a wrong profile, or files in each other's place.

use super::driver::Browser;
use crate::support::{file, fleet};

const EXPORT: &str = "Name,Call sign,Flag,Home port\nTERN,PD2345,HOL,Urk\nSKUA,PD3345,HOL,Urk\n";

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_wrong_list_is_named_at_once_and_needs_a_tick() {
    for browser in Browser::each() {
        let own = file(&["A;TERN;PD2345;;;;;HOL;…"]);
        browser
            .folder
            .write("ships.csv", EXPORT)
            .write("empty.txt", "")
            .write("list-2020-01-31.txt", &own)
            .write("own.txt", &own)
            .write("foreign.txt", file(&["A;LOMVI;LM2345;;;;;NOR;…"]))
            .write("sent.txt", own.clone() + &file(&["S;AUK;PD4345;;;;;HOL;…"]));
        browser
            .open("/")
            .choose_in("#export", "ships.csv")
            .choose_in("#list", "sent.txt")
            .click("#next")
            .shows("this is a submission")
            .has("#without");
        for (export, list, warning) in [
            ("ships.csv", "empty.txt", "has no ships"),
            ("ships.csv", "foreign.txt", "foreign.txt"),
            ("own.txt", "ships.csv", "may have changed places"),
            (
                "ships.csv",
                "ships.csv",
                "both as the export and as the list",
            ),
            ("ships.csv", "list-2020-01-31.txt", "is of 2020-01-31"),
        ] {
            browser
                .choose_in("#export", export)
                .choose_in("#list", list)
                .on_to("columns")
                .has("#doubts")
                .shows(warning);
            browser
                .on_to("mend")
                .has("#doubts")
                .on_to("review")
                .click("#next")
                .is_on("[role=alert]")
                .at("review");
            browser.click("#doubts button").at("file");
        }
        browser
            .on_to("columns")
            .on_to("mend")
            .on_to("review")
            .shows("the list list-2020-01-31.txt, of 2020-01-31, which has 1 ship")
            .inspect("wrong-list")
            .click("[name=confirmed]");
        assert_eq!(browser.submission(), file(&["A;SKUA;PD3345;;;;;HOL;…"]));
        browser
            .click(".steps button")
            .at("file")
            .choose_in("#list", "own.txt")
            .on_to("columns")
            .on_to("mend")
            .on_to("review");
        assert!(!browser.text().contains("right files"));
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_wrong_profile_gets_one_sentence_and_a_way_on() {
    for browser in Browser::each() {
        let folder = &browser.folder;
        folder
            .write("ships.csv", "Name,Call sign\nTERN,PD2345\n")
            .write("list.txt", fleet(0, 3))
            .write("same.csv", "Name,Call sign\nLOMVI,LM2345\n")
            .write("other.csv", "Navire,Indicatif,Pavillon\nSTERNE,FA2345,F\n");
        folder
            .run("prepare same.csv --administration NOR -o a.txt --save-profile nor.toml")
            .expect(0);
        folder
            .run("prepare other.csv --map 1=Navire -o b.txt --save-profile f.toml")
            .expect(0);
        browser.open("/").choose_in("#export", "ships.csv");
        for (profile, sentence) in [
            (
                "list.txt",
                "list.txt is not a profile that step 5 has saved.",
            ),
            (
                "f.toml",
                "The profile f.toml was made for an export with other columns.",
            ),
            (
                "nor.toml",
                "The profile nor.toml is for the administration NOR, and these ships are another's.",
            ),
        ] {
            browser
                .choose_in("#profile", profile)
                .click("#next")
                .is_on("[role=alert]");
            assert_eq!(
                browser.script("return document.querySelector('[role=alert]').textContent"),
                sentence
            );
            browser
                .inspect("wrong-profile")
                .click("#without")
                .at("columns")
                .on_to("mend")
                .shows("1 ship is in order");
            browser.click(".steps button").at("file");
        }
    }
}
