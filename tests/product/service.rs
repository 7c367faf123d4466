//! What the operator of a server relies on: its log, its health, its statuses and its bounds.

use std::io::{BufRead, BufReader};

use crate::server::{PASSWORD, Server, basic, folder_with_accounts};
use crate::support::{Folder, file, fleet};

#[test]
fn each_request_is_one_line_without_its_query_or_password() {
    let folder = folder_with_accounts();
    let mut server = Server::start(
        &folder,
        "--register mars.db --public-url https://mars.example",
    );
    server.get("/api/stations?q=northern", Some(&basic("rescue", PASSWORD)));
    server.send("POST", "/sign-in", &[], "name=hol&password=northern");
    server.send(
        "GET",
        "/healthz",
        &[
            "X-Forwarded-For: 192.0.2.1",
            "X-Forwarded-For: 192.0.2.2, 192.0.2.3",
        ],
        "",
    );
    let log = BufReader::new(server.child.stderr.take().unwrap());
    let without_times = |line: String| {
        line.split(' ')
            .skip(1)
            .filter(|word| !word.ends_with("ms"))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        log.lines()
            .take(3)
            .map(|line| without_times(line.unwrap()))
            .collect::<Vec<_>>(),
        [
            "127.0.0.1 rescue GET /api/stations 200",
            "127.0.0.1 - POST /sign-in 401 refused: user_name_password_wrong",
            "192.0.2.3 - GET /healthz 200"
        ]
    );
}

#[test]
fn a_misspelt_dry_run_applies_nothing() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let before = folder.run("register export mars.db").output;
    for (query, status) in [
        ("dry-run=true", 400),
        ("dryrun", 400),
        ("dry_run=true", 200),
        ("dry_run", 200),
    ] {
        let reply = server.send(
            "POST",
            &format!("/api/submissions?{query}"),
            &[&basic("hol", PASSWORD)],
            &fleet(0, 1),
        );
        assert_eq!(reply.status, status, "{query}");
        assert_eq!(
            folder.run("register export mars.db").output,
            before,
            "{query}"
        );
    }
}

#[test]
fn a_damaged_register_is_unwell_and_its_failure_is_logged() {
    let folder = Folder::with_register();
    let mut server = Server::start(&folder, "--register mars.db");
    assert_eq!(server.get("/healthz", None).status, 200);
    let mut bytes = std::fs::read(folder.path("mars.db")).unwrap();
    bytes.fill(0);
    std::fs::write(folder.path("mars.db"), bytes).unwrap();
    assert_eq!(server.get("/healthz", None).status, 503);
    let log = BufReader::new(server.child.stderr.take().unwrap());
    assert!(
        log.lines()
            .nth(1)
            .unwrap()
            .unwrap()
            .contains("failed: the register cannot be opened")
    );
}

#[test]
fn a_stranger_has_a_quota_and_an_account_has_none() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db --max-stranger-upload 1");
    let large = fleet(0, 30_000);
    assert_eq!(server.send("POST", "/api/check", &[], &large).status, 413);
    assert_eq!(
        server
            .send("POST", "/api/check", &[&basic("hol", PASSWORD)], &large)
            .status,
        200
    );
    let many_lines = file(&["A;TERN;PD2345;;;;;HOL;…"]).repeat(30) + &"x\n".repeat(250_000);
    let reply = server.upload("/check", &[], "", &many_lines);
    assert!(
        reply.status == 400 && reply.body.contains("250,000"),
        "{}",
        reply.status
    );
}

#[test]
fn the_rule_options_hold_for_every_request() {
    let folder = Folder::new();
    let foreign = file(&["A;TERN;PD2345;;636101000;;;HOL;…"]);
    let rejected = |options| {
        Server::start(&folder, options)
            .send("POST", "/api/check", &[], &foreign)
            .json()["summary"]["rejected"]
            .clone()
    };
    assert_eq!([rejected(""), rejected("--allow mmsi-foreign-mid")], [1, 0]);
}
