//! Check, Compare, Identify and a report.

use serde_json::json;

use super::driver::{Browser, ENTER};
use super::engine::Engine;
use crate::support::{Folder, file, fleet};

#[test]
#[ignore = "needs a browser"]
fn check_with_columns_adjusted() {
    for browser in Browser::each() {
        browser
            .folder
            .write("ships.csv", "Schiff,IRCS,Flag\n<Script>,PD 2345,NLD\n");
        browser
            .open("/check")
            .choose(&["ships.csv"])
            .click("button.primary")
            .shows("no column holds the ships' names")
            .inspect("check-columns");
        browser
            .click("#columns select option[value='1']")
            .click("#columns button")
            .shows("1 record: 0 accepted")
            .click(".group summary")
            .shows("<Script>")
            .inspect("check");
        assert_eq!(
            browser.download("repaired", "submission.txt"),
            file(&["A;<SCRIPT>;PD2345;;;;;HOL;…"])
        );
        assert!(
            browser
                .download("html", "report.html")
                .contains("&lt;Script&gt;")
        );
        browser.folder.write(
            "a.txt",
            fleet(0, 2) + &file(&["A;TERN;;;636101000;;;HOL;…"]),
        );
        browser
            .choose(&["a.txt"])
            .click("button.primary")
            .shows("1 rejected");
        let workbook = browser
            .click("button[value=xlsx]")
            .downloaded("report.xlsx");
        assert_eq!(crate::support::check(&workbook).summary.errors, 1);
    }
}

#[test]
#[ignore = "needs a browser"]
fn compare_and_identify() {
    for browser in Browser::each() {
        browser.folder.write(
            "latest.txt",
            browser
                .folder
                .read("samples/editions/list-2025-03-31.txt")
                .replace("GREBE", "<SCRIPT>"),
        );
        browser
            .open("/compare")
            .choose(&["samples/editions/list-2024-03-31.txt", "latest.txt"])
            .click("button.primary")
            .shows("latest.txt: its name gives it no date");
        browser.script("document.querySelector('[name=date-1]').value = '2025-03-31'");
        browser
            .click("button.primary")
            .shows("2 added, 2 suppressed, 4 modified")
            .click(".group summary")
            .shows("<SCRIPT>")
            .click(".group + .group summary")
            .shows("BROWN SKUA → GREY SKUA")
            .shows("1 reused prematurely")
            .shows("2 MIDs")
            .inspect("compare");
        assert!(
            browser
                .download("submission.txt", "submission.txt")
                .contains("M;GREY SKUA;")
        );
        browser
            .click("button[data-forgets]")
            .has("#result:empty")
            .choose(&["samples/editions/list-2025-03-31.txt"]);
        browser.script("document.querySelector('[name=mid]').value = '244'; document.querySelector('details').open = true");
        browser
            .choose_in("[name=taken]", "samples/numbers/assigned.txt")
            .choose_in("[name=heard]", "samples/numbers/ais-2025-06-01.csv")
            .keys("[name=mmsi]", &format!("244000002, 244101000{ENTER}"))
            .shows("It was heard on the air on 2025-06-01")
            .shows("NORTHERN TERN (PD2345, HOL) holds it")
            .has("td svg")
            .inspect("compare-numbers");
        assert_eq!(
            browser.script("return document.querySelector('.free li').textContent"),
            "244000003"
        );
        let choose = || browser.choose_in("[name=taken]", "live.txt");
        let show = || browser.click("#compare button.primary");
        browser.folder.write("live.txt", "244000003\n");
        choose();
        show().shows("This rests on live.txt");
        browser.folder.write("live.txt", "244000003\n244000002\n");
        show().shows("live.txt has changed since you chose it");
        browser.script("document.querySelector('[name=taken]').value = ''");
        choose();
        show().shows("It is among the numbers that are assigned");
        browser
            .open("/identify")
            .keys("#q", &format!("002442000{ENTER}"))
            .shows("MID of Netherlands (HOL)")
            .inspect("identify");
    }
}

#[test]
#[ignore = "needs a browser"]
fn a_report_of_100_000_findings_is_filtered() {
    let browser = Browser::start(Folder::new(), "");
    browser
        .folder
        .write("a.txt", fleet(0, 100_000).replace("SHIP", "</script>"))
        .run("check a.txt -o report.html")
        .expect(1);
    browser.call(
        "/url",
        json!({"url": format!("file://{}", browser.folder.path("report.html").display())}),
    );
    browser
        .click(".group summary")
        .shows("100 of 100,000 rows are shown")
        .click(".more button")
        .shows("1,100 of 100,000");
    browser
        .keys(".filter input", "99987")
        .shows("</script> 99987")
        .inspect("report");
    assert_eq!(
        browser.script("return document.querySelector('tbody').rows.length"),
        2
    );
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn check_finds_an_mmsi_lists_the_notes_and_gives_a_file_without_repairs() {
    for browser in Browser::each() {
        let faulty = fleet(0, 30).replace("SHIP", "Ship")
            + &file(&[
                "A;TERN;PD2345;;244101000;;;HOL;… 24=9074728 25=big",
                "A;V KINGS;PD3345;;;;;HOL;…",
            ]);
        browser.folder.write("a.txt", &faulty);
        let notes = browser
            .folder
            .run("check a.txt --level note --format json")
            .json()["summary"]["notes"]
            .clone();
        assert_ne!(notes, 0);
        browser
            .open("/check")
            .choose(&["a.txt"])
            .click("button.primary")
            .is_on(".verdict")
            .shows(" note");
        assert_eq!(browser.download("as-it-is", "submission.txt"), faulty);
        browser
            .keys(".filter input", "244101000")
            .shows("TERN")
            .keys(".filter input", "x")
            .shows("no row has");
        browser
            .click(".languages [lang=es]")
            .shows("32 fichas")
            .history("/refresh")
            .shows("32 fichas");
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn compare_filters_every_row_and_outlasts_a_change_of_language() {
    for browser in Browser::each() {
        browser
            .folder
            .write("list-2024.txt", fleet(0, 1))
            .write("list-2025.txt", fleet(0, 3000));
        browser
            .open("/compare")
            .choose(&["list-2024.txt", "list-2025.txt"])
            .click("button.primary")
            .shows("2,999 added");
        browser
            .keys(".filter input", "ship 2987")
            .shows("SHIP 2987")
            .shows("Filtered: only the rows with “ship 2987” are shown (2).");
        if Engine::chosen() == Engine::Chromium {
            let media = |media| {
                browser.call(
                    "/goog/cdp/execute",
                    json!({"cmd": "Emulation.setEmulatedMedia", "params": {"media": media}}),
                )
            };
            media("print");
            assert!(browser.text().contains("Filtered: only"));
            media("");
        }
        browser
            .click(".languages [lang=fr]")
            .has("html[lang=fr] #result .verdict")
            .shows("2024-12-31")
            .inspect("compare-fr");
        assert_eq!(
            browser
                .download("submission.txt", "submission.txt")
                .lines()
                .count(),
            2999
        );
        browser
            .click("nav a[href$=identify]")
            .has("#q")
            .history("/back")
            .has("#result .verdict");
    }
}

#[test]
#[ignore = "needs a browser and the HTML file"]
fn no_other_local_page_can_read_what_the_html_file_keeps() {
    let browser = Browser::each().last().unwrap();
    browser
        .folder
        .write(
            "ships.csv",
            "Name,Call sign,Flag,Contact\nSECRET,PD2345,HOL,SECRET\n",
        )
        .write("other.html", "<!doctype html><main>");
    browser
        .open("/form")
        .keys("#field-26", "SECRET")
        .shows("error");
    browser
        .open("/")
        .choose_in("#export", "ships.csv")
        .on_to("columns")
        .history("/refresh")
        .shows("SECRET");
    browser.call(
        "/url",
        json!({"url": format!("file://{}", browser.folder.path("other.html").display())}),
    );
    let found = browser.script("return (async () => {
        const done = request => new Promise(resolve => request.onsuccess = () => resolve(request.result));
        const found = [JSON.stringify([{...localStorage}, {...sessionStorage}, history.state, window.name, document.cookie])];
        for (const {name} of await indexedDB.databases()) {
            const base = await done(indexedDB.open(name));
            for (const store of base.objectStoreNames)
                for (const record of await done(base.transaction(store).objectStore(store).getAll()))
                    found.push(JSON.stringify(record) + await new Blob([record.bytes]).text());
        }
        return found })()");
    assert!(found.as_array().unwrap().len() > 2 || Engine::chosen() != Engine::Chromium);
    assert!(
        !["SECRET", "secret", "ships.csv"]
            .iter()
            .any(|word| found.to_string().contains(word))
    );
}
