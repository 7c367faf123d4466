//! The pages of a rescue centre, an administration and the Bureau.

use super::driver::{Browser, ENTER};
use crate::server::{PASSWORD, folder_with_accounts};
use crate::support::file;

fn signed_in(name: &str) -> Browser {
    let browser = Browser::start(folder_with_accounts(), "--register mars.db");
    sign_in(&browser, name);
    browser
}

fn sign_in(browser: &Browser, name: &str) {
    browser
        .open("/sign-in")
        .keys("[name=name]", name)
        .keys("[name=password]", &format!("{PASSWORD}{ENTER}"))
        .shows("Sign out");
}

#[test]
#[ignore = "needs a browser"]
fn a_watch_officer_finds_a_ship_from_what_was_half_heard() {
    let browser = Browser::start(folder_with_accounts(), "--register mars.db");
    let search = |query: &str| {
        browser
            .open("/search")
            .keys("#q", &format!("{query}{ENTER}"))
    };
    search("er").shows("SANDPIPER").inspect("search");
    search("<script>")
        .click("#stations a")
        .shows("<img src=x onerror=alert(1)>");
    search("PD2?45").has("#stations").shows("NORTHERN TERN");
    search("244110000")
        .shows("No listed station matches")
        .shows("Ask the administration HOL")
        .has("#near")
        .inspect("search-near");
    browser
        .folder
        .write("s.txt", file(&["S;<SCRIPT>;PH9345;;244999010;;;HOL;…"]))
        .run("register ingest mars.db s.txt --date 2025-05-01")
        .expect(0);
    search("244999010")
        .has("#former")
        .shows("It left the list on 2025-05-01")
        .inspect("search-former")
        .click("#former a")
        .shows("left the list on 2025-05-01");
    browser
        .open("/identify?q=244101000")
        .click("#result a")
        .shows("Merchant")
        .inspect("ship-stranger");
    assert!(!browser.text().contains("Quay 4"));
    browser
        .click("#contact a")
        .shows("User name")
        .inspect("sign-in")
        .keys("[name=name]", "rescue")
        .keys("[name=password]", &format!("{PASSWORD}{ENTER}"));
    browser
        .shows("Duty officer, Quay 4")
        .has("#contact a[href='tel:+31105550177']")
        .inspect("ship");
    browser.call("/goog/cdp/execute", serde_json::json!({"cmd": "Emulation.setDeviceMetricsOverride", "params": {"width": 390, "height": 700, "deviceScaleFactor": 1, "mobile": true}}));
    assert_eq!(
        browser.script(
            "return document.querySelector('#contact').getBoundingClientRect().bottom < 700"
        ),
        true
    );
    browser.click(".account button").shows("Sign in");
}

#[test]
#[ignore = "needs a browser"]
fn an_administration_submits_and_the_bureau_follows() {
    let browser = signed_in("hol");
    browser
        .folder
        .write(
            "bare.txt",
            file(&["M;NORTHERN TERN;PD2345;;244101000;;;HOL;…"]),
        )
        .write("again.txt", file(&["A;OTHER;PD2345;;;;;HOL;…"]));
    browser
        .open("/check")
        .choose(&["again.txt"])
        .click("button.primary")
        .shows("identity-in-use");
    browser
        .open("/submit")
        .choose(&["samples/submission.txt"])
        .click("[name=dry_run]")
        .shows("It would be applied");
    browser
        .click("#send")
        .shows("Applied: 1 added, 1 modified, 1 suppressed")
        .inspect("submit");
    browser
        .choose(&["bare.txt"])
        .click("#send")
        .shows("Nothing is applied yet")
        .inspect("submit-confirm")
        .click("#confirm")
        .has("[name=confirmed]");
    assert!(
        browser
            .folder
            .run("register export mars.db")
            .output
            .contains("Quay 4")
    );
    browser
        .click("[name=confirmed]")
        .click("#confirm")
        .shows("Applied: 0 added, 1 modified");
    browser
        .open("/log")
        .inspect("receipts")
        .click("tbody tr + tr a")
        .click(".group summary")
        .shows("GREAT CURLEW")
        .inspect("receipt");
    let stations = browser
        .open("/log")
        .click("a[href='/stations']")
        .downloaded("stations.txt");
    assert_eq!(
        stations,
        browser
            .folder
            .run("register export mars.db --administration HOL")
            .output
            .as_bytes()
    );
    browser
        .open("/numbers?mid=245")
        .has(".free li")
        .keys("[name=for]", "File 12");
    browser.script(
        "const button = document.getElementById('reserve'); button.click(); button.click()",
    );
    browser
        .shows("1 number is reserved")
        .shows("1 reservation")
        .inspect("own-numbers");
    browser
        .folder
        .run("register reservations mars.db")
        .says("245000001")
        .says("1 reservation");
    browser
        .click("[name=release]")
        .shows("245000001 is no longer reserved");
    sign_in(&browser, "bureau");
    browser.shows("The register holds").inspect("log");
    browser
        .open("/changes")
        .click(".group + .group summary")
        .shows("CURLEW → GREAT CURLEW")
        .inspect("changes");
    browser.open("/numbers").shows("waiting").inspect("numbers");
    browser
        .open("/stats")
        .click("th + th button.sort")
        .has("th[aria-sort=ascending]")
        .inspect("statistics");
    assert_eq!(
        browser.script("return document.querySelector('tbody td').textContent"),
        "NOR"
    );
    browser
        .open("/views")
        .shows("the stations of HOL")
        .inspect("views");
}

#[test]
#[ignore = "needs a browser"]
fn an_account_prepares_against_the_register_and_keeps_the_receipt() {
    let browser = signed_in("hol");
    browser.folder.write(
        "new.csv",
        "Name,Call sign,GT\nNorthern Tern,PD2345,4800\nPuffin,PH7345,12\n",
    );
    browser
        .choose_in("#export", "new.csv")
        .click("#next")
        .has(".columns")
        .click("#next")
        .shows("Nothing needs you")
        .click("#next");
    browser
        .shows("1 added and 1 modified")
        .click("#next")
        .click("#send")
        .shows("Applied: 1 added, 1 modified")
        .inspect("prepare-receipt");
    browser.call("/refresh", serde_json::json!({}));
    browser
        .shows("The register keeps this receipt")
        .click("main a")
        .click(".group summary")
        .shows("PUFFIN");
    browser
        .folder
        .run("register find mars.db PD2345 --restricted")
        .says("4800")
        .says("Quay 4");
}
