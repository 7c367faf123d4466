//! The Form, as a small office's register.

use serde_json::json;

use super::driver::{Browser, ENTER};
use crate::support::{Folder, file};

const TERN: &str = "A;TERN;PD2345;;244101000;;;HOL;… 26=Quay 4 27=+31105550102";
const SKUA: &str = "A;SKUA;PD3345;;;;;HOL;… 26=Pier 9";
const AUK: &str = "A;AUK;PD4345;;;;;HOL;…";

impl Browser {
    fn with_list(&self) -> &Self {
        self.folder.write("last.txt", file(&[TERN, SKUA, AUK]));
        self.open("/form")
            .choose_in("#list", "last.txt")
            .shows("with 3 ships")
    }

    /// Whether closing the tab would be questioned.
    fn is_unsaved(&self) -> bool {
        self.has("main")
            .script("return !dispatchEvent(new Event('beforeunload', {cancelable: true}))")
            == true
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_month_in_the_form_gives_the_submission_and_the_new_list() {
    for browser in Browser::each() {
        browser.with_list().inspect("form-list");
        browser
            .click("#ships [name=edit][aria-label*=TERN]")
            .is_on("#field-1")
            .retype("#field-1", "Sterne é")
            .shows("This is sent as STERNE E");
        browser
            .retype("#field-27", ENTER)
            .is_on("[role=alert]")
            .inspect("form-question");
        browser
            .keys("#field-27", &format!("+31105550188{ENTER}"))
            .shows("is saved");
        // The open ship is saved on the way.
        browser
            .click("#ships [name=edit][aria-label*=SKUA]")
            .retype("#field-2", "PD5345")
            .click("#ships [name=suppress][aria-label*=AUK]")
            .shows("To be sent: 3 ships");
        browser
            .click("#new")
            .keys("#field-1", "KNOT")
            .keys("#field-4", "244101000")
            .click("#save")
            .is_on("#field-4");
        browser
            .retype("#field-4", &format!("244102000{ENTER}"))
            .shows("To be sent: 4 ships")
            .inspect("form-changes");
        assert_eq!(browser.is_unsaved(), !browser.is_served());
        browser
            .history("/refresh")
            .shows("To be sent: 4 ships")
            .click(".languages [lang=fr]")
            .shows("4 navires");
        let folder = &browser.folder;
        folder
            .write("sent.txt", browser.download("file", "submission.txt"))
            .write("new.txt", browser.download("new-list", "list.txt"));
        assert!(!browser.is_unsaved());
        let expected = file(&[
            "A;STERNE E;PD2345;;244101000;;;HOL;… 21=TERN 26=Quay 4 27=+31105550188",
            "A;SKUA;PD5345;;;;;HOL;… 22=PD3345 26=Pier 9",
            "A;KNOT;;;244102000;;;HOL;…",
        ]);
        assert_eq!(folder.read("new.txt"), expected);
        folder
            .run("apply last.txt sent.txt -o applied.txt")
            .expect(0);
        assert_eq!(folder.read("applied.txt"), expected);
        browser
            .choose_in("#list", "new.txt")
            .shows("À envoyer")
            .shows("0 navire");
    }
}

#[test]
#[ignore = "needs a browser"]
fn the_work_in_the_form_outlasts_its_tab() {
    let browser = Browser::start(Folder::new(), "");
    browser
        .with_list()
        .click("#ships [name=edit]")
        .keys("#field-30", "25")
        .shows("no error");
    let tab = browser.call("/window/new", json!({"type": "tab"}));
    browser.get_session().delete("/window");
    browser.call("/window", json!({"handle": tab["handle"]}));
    browser.open("/form").has("#field-30[value='25']");
    assert_eq!(
        browser.download("file", "submission.txt"),
        file(&[&format!("M{} 30=25", &TERN[1..])])
    );
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn the_form_loses_no_typed_ship_and_asks_before_it_empties_contacts() {
    for browser in Browser::each() {
        browser
            .open("/form")
            .keys("#field-1", "<SCRIPT>")
            .keys("#field-7", "HOL")
            .keys("#field-4", "636101000")
            .shows("MID 636 belongs to Liberia")
            .inspect("form");
        browser
            .history("/refresh")
            .shows("MID 636 belongs to Liberia")
            .retype("#field-4", "244101000");
        let first = "A;<SCRIPT>;;;244101000;;;HOL;…";
        assert_eq!(browser.download("file", "submission.txt"), file(&[first]));
        browser
            .keys("#field-1", "SKUA")
            .keys("#field-2", "PD3345")
            .click("#field-AC option[value=M]");
        browser
            .click("button[value=file]")
            .is_on("[role=alert]")
            .shows("24-hour telephone")
            .click("[name=confirmed]")
            .shows("To be sent: 2 ships");
        assert_eq!(
            browser.download("file", "submission.txt"),
            file(&["M;SKUA;PD3345;;;;;HOL;…", first])
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_double_click_removes_one_ship() {
    for browser in Browser::each() {
        browser.open("/form").keys("#field-7", "HOL");
        for (count, name) in (1..).zip(["TERN", "SKUA", "AUK"]) {
            browser
                .keys("#field-1", name)
                .tab_to("#field-2")
                .press(&format!("PD{}{ENTER}", 2344 + count))
                .shows(&format!("To be sent: {count} ship"))
                .is_on("#field-1");
        }
        browser
            .click_slowly("[name=remove]", 2)
            .shows("Nothing is sent for TERN");
        assert_eq!(
            browser.download("file", "submission.txt").lines().count(),
            2
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_large_list_a_wrong_list_and_a_removal_lose_no_work() {
    for browser in Browser::each() {
        let large =
            file(&[AUK]) + &crate::support::fleet(0, 2000).replace("Duty", &"x".repeat(100));
        browser
            .folder
            .write("large.txt", &large)
            .write("other.txt", file(&["A;LOMVI;LM2345;;;;;NOR;…"]));
        browser
            .open("/form")
            .choose_in("#list", "large.txt")
            .click("#ships [name=suppress]")
            .shows("To be sent: 1 ship");
        browser
            .choose_in("#list", "other.txt")
            .shows("To be sent: 0 ships")
            .choose_in("#list", "large.txt")
            .shows("To be sent: 1 ship");
        browser
            .click("[name=remove]")
            .click("[name=restore]")
            .shows("To be sent: 1 ship")
            .history("/refresh")
            .shows("To be sent: 1 ship");
        assert!(browser.download("new-list", "list.txt") == large.replace(&file(&[AUK]), ""));
    }
}

#[test]
#[ignore = "needs a browser"]
fn two_windows_work_on_one_form() {
    let browser = Browser::start(Folder::new(), "");
    let first = browser.get_session().get("/window");
    let second = browser
        .with_list()
        .call("/window/new", json!({"type": "window"}));
    browser.call("/window", json!({"handle": second["handle"]}));
    browser
        .open("/form")
        .click("#ships [name=suppress]")
        .shows("To be sent: 1 ship");
    browser.call("/window", json!({"handle": first}));
    browser
        .shows("To be sent: 1 ship")
        .click("#ships [name=suppress]")
        .shows("To be sent: 2 ships");
    assert_eq!(browser.download("new-list", "list.txt"), file(&[AUK]));
}
