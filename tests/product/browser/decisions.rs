//! What the clerk decides in steps 2 and 3 reaches the ships that it is about, and no others.

use super::driver::{Browser, ENTER};
use crate::support::file;

impl Browser {
    fn mending(&self, export: &str, listed: &[&str]) -> &Self {
        self.folder
            .write("ships.csv", export)
            .write("list.txt", file(listed));
        self.open("/").choose_in("#export", "ships.csv");
        if !listed.is_empty() {
            self.choose_in("#list", "list.txt");
        }
        self.on_to("columns").on_to("mend")
    }

    /// Presses a button of the group of this field.
    fn settle(&self, field: &str, action: &str) -> &Self {
        let group = format!("details[id$=':{field}']");
        self.has(&group)
            .script(&format!("document.querySelector({group:?}).open = true"));
        self.click(&format!("{group} button[value^={action}]"))
            .is_on(".outcome")
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_decision_holds_for_its_ships_and_its_month_unless_it_is_to_last() {
    for browser in Browser::each() {
        let export = "Name,Call sign,Flag,Official number,GT\nTern,PD2345,HOL,AB12345678,10\nSKUA,PD3345,HOL,1,big\n";
        browser
            .mending(export, &[])
            .settle("24", "relax")
            .shows("this month only")
            .settle("25", "omit")
            .inspect("decided");
        assert_eq!(
            browser.confirmed_submission(),
            file(&[
                "A;SKUA;PD3345;;;;;HOL;… 24=1",
                "A;TERN;PD2345;;;;;HOL;… 24=AB12345678 25=10"
            ])
        );
        let held_next_month = || {
            browser
                .folder
                .write("hol.toml", browser.download("profile", "profile.toml"));
            browser
                .folder
                .run("prepare ships.csv --profile hol.toml -o next.txt --format json")
                .json()["summary"]["held_back"]
                .clone()
        };
        assert_eq!(held_next_month(), 2);
        browser
            .click(".steps li:nth-child(3) button")
            .at("mend")
            .click("#decisions summary");
        browser
            .click("#decisions button[value^=last]")
            .shows("the profile remembers it")
            .click("#decisions button[value^=last]")
            .confirmed_submission();
        assert_eq!(held_next_month(), 0);
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn ships_that_are_held_back_stay_back_until_that_is_undone() {
    for browser in Browser::each() {
        let export = "Name,Call sign,Flag,GT,Persons on board\nTERN,PD2345,HOL,big,many\nSKUA,PD3345,HOL,10,many\n";
        browser
            .mending(export, &[])
            .settle("25", "hold")
            .settle("30", "omit")
            .click(".outcome button[value^=last]")
            .shows("You hold 1 row back. Nothing needs you");
        assert_eq!(
            browser.confirmed_submission(),
            file(&["A;SKUA;PD3345;;;;;HOL;… 25=10"])
        );
        browser
            .click(".steps li:nth-child(3) button")
            .at("mend")
            .click("#decisions summary")
            .click("#decisions button[value^=undo]")
            .shows("1 row needs you");
        assert_eq!(
            browser
                .settle("25", "omit")
                .confirmed_submission()
                .lines()
                .count(),
            2
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn an_action_that_is_corrected_to_s_suppresses_the_ship() {
    for browser in Browser::each() {
        browser.mending(
            "AC,Name,Call sign,Flag\nX,TERN,PD2345,HOL\n",
            &["A;TERN;PD2345;;;;;HOL;…"],
        );
        browser
            .click(".group summary")
            .retype("[name^='fix 2 AC']", &format!("S{ENTER}"))
            .shows("takes its ship off the list");
        assert_eq!(
            browser.confirmed_submission(),
            file(&["S;TERN;PD2345;;;;;HOL;…"])
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn rows_alike_are_mended_at_once_and_a_sound_listed_value_can_stay() {
    for browser in Browser::each() {
        let rows: String = (0..362)
            .map(|number| format!("SHIP {number},PD{},12345,HOL,about ten\n", 3000 + number))
            .collect();
        let export = format!("Name,Call sign,MMSI,Flag,GT\nTERN,PD2345,24410100,HOL,big\n{rows}");
        browser.mending(&export, &["A;TERN;PD2345;;244101000;;;HOL;… 25=47"]);
        browser
            .click("[id$=':25'] summary")
            .retype("[id$=':25'] .shared input", "109")
            .inspect("alike")
            .press(ENTER)
            .shows("For 362 rows");
        browser
            .settle("25", "keep")
            .settle("4", "all")
            .settle("4", "keep")
            .shows("363 ships are in order");
        let submission = browser.confirmed_submission();
        assert_eq!(
            (
                submission.lines().count(),
                submission.matches(";109;").count()
            ),
            (362, 362)
        );
        assert!(!submission.contains("TERN") && !submission.contains("12345"));
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn the_question_on_ship_types_is_in_view_and_names_the_chosen_field() {
    for browser in Browser::each() {
        let spare: String = (0..30).map(|number| format!(",Note {number}")).collect();
        browser.folder.write(
            "ships.csv",
            format!(
                "Name,Call sign,Flag{spare},Ship type\nTERN,PD2345,HOL{},Visserij\n",
                ",x".repeat(30)
            ),
        );
        browser
            .open("/")
            .choose_in("#export", "ships.csv")
            .on_to("columns")
            .inspect("types");
        browser
            .click(".question #column-33 option[value='11']")
            .click("#next")
            .is_on(".question:has([name=code])")
            .shows("General class: which ITU code");
        browser.click("[name=code] option[value=FV]").on_to("mend");
        assert_eq!(
            browser.confirmed_submission(),
            file(&["A;TERN;PD2345;;;;;HOL;… 11=FV"])
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn a_click_on_continue_is_not_lost_after_a_correction() {
    for browser in Browser::each() {
        browser.mending("Name,Call sign,Flag,GT\nTERN,PD2345,HOL,big\n", &[]);
        // As on Apple's systems, where a button takes no focus.
        browser.script("addEventListener('mousedown', event => { if (event.target.closest('button')) { event.preventDefault(); document.activeElement.blur() } })");
        browser
            .click(".group summary")
            .retype("[data-judged]", "47")
            .click_slowly("#next", 1)
            .at("review");
        assert_eq!(
            browser.submission(),
            file(&["A;TERN;PD2345;;;;;HOL;… 25=47"])
        );
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn the_steps_need_only_a_keyboard() {
    for browser in Browser::each() {
        browser.folder.write(
            "ships.csv",
            "Name,Call sign,Flag,GT,Persons on board\nTERN,PD2345,HOL,big,many\n",
        );
        browser
            .open("/")
            .tab_to("#export")
            .choose_in("#export", "ships.csv");
        browser
            .tab_to("#next")
            .press(ENTER)
            .at("columns")
            .is_on("#step")
            .tab_to("#next")
            .press(ENTER)
            .at("mend");
        browser
            .tab_to(".group summary")
            .press(ENTER)
            .tab_to("button[value^=omit]")
            .press(ENTER)
            .is_on(".outcome");
        browser
            .tab_to(".group summary")
            .press(ENTER)
            .tab_to("[data-judged]")
            .press(&format!("25{ENTER}"))
            .shows("is right now");
        browser
            .tab_to("#next")
            .press(ENTER)
            .at("review")
            .tab_to("#next");
        assert_eq!(
            browser.submission(),
            file(&["A;TERN;PD2345;;;;;HOL;… 25=25"])
        );
    }
}
