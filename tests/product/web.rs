//! The server over HTTP: who may see and do what, its guards, its limits, and its OpenAPI document.

use std::io::{Read, Write};

use serde_json::Value;

use crate::server::{PASSWORD, Reply, Server, basic, folder_with_accounts};
use crate::support::{Folder, file, fleet};

const TERN_PAGE: &str = "/ships/1";

fn shows_contact(reply: &Reply) -> bool {
    reply.body.contains("+31105550177")
}

#[test]
fn every_route_as_a_stranger_a_rescue_centre_and_another_administration() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let before = folder.run("register export mars.db").output;
    let attempts = [
        file(&["S;NORTHERN TERN;PD2345;;244101000;;;HOL;…"]),
        file(&["M;NORTHERN TERN;LAXY7;;;;;NOR;… 22=PD2345"]),
    ];
    // What each is answered on the page to submit, on a form's file, and on the API's.
    for (name, statuses) in [
        (None, [401, 401, 401]),
        (Some("rescue"), [403, 403, 403]),
        (Some("nor"), [200, 200, 422]),
        (Some("bureau"), [403, 403, 403]),
    ] {
        let (cookie, token) = name.map_or(
            ("Cookie: listv_session=guess".into(), String::new()),
            |name| server.sign_in(name),
        );
        let credentials = name.map_or(cookie.clone(), |name| basic(name, PASSWORD));
        let open = [
            "/",
            "/prepare",
            "/check",
            "/form",
            "/compare",
            "/identify?q=244101000",
            "/search?q=tern",
            "/sign-in",
            "/api/identify?q=244101000",
            "/api/openapi.json",
            "/api/stations?q=31105550177",
            "/assets/site.js",
            "/assets/site.css",
            "/assets/report.js",
            "/assets/report.css",
            "/assets/icon.svg",
        ];
        for path in open {
            let reply = server.get(path, Some(&cookie));
            assert!(
                reply.status == 200
                    && !shows_contact(&reply)
                    && reply
                        .head
                        .contains("content-security-policy: default-src 'none'"),
                "{name:?} {path}"
            );
        }
        for (path, header) in [(TERN_PAGE, &cookie), ("/api/stations?q=tern", &credentials)] {
            let reply = server.get(path, Some(header));
            assert_eq!(
                (
                    reply.status,
                    shows_contact(&reply),
                    reply.head.contains("cache-control: no-store")
                ),
                (200, name.is_some(), true),
                "{name:?} {path}"
            );
        }
        for attempt in &attempts {
            let replies = [
                server.get("/submit", Some(&cookie)),
                server.upload("/submit", &[&cookie], &token, attempt),
                server.send("POST", "/api/submissions", &[&credentials], attempt),
            ];
            assert_eq!(
                replies.each_ref().map(|reply| reply.status),
                statuses,
                "{name:?}"
            );
            let others = ["/check", "/compare", "/form"]
                .map(|path| server.upload(path, &[&cookie], &token, attempt));
            assert!(
                !replies
                    .iter()
                    .chain(&others)
                    .chain([&server.send(
                        "POST",
                        "/api/check?restricted=1",
                        &[&credentials],
                        attempt
                    )])
                    .any(shows_contact)
            );
        }
        assert_eq!(
            server
                .send("POST", "/sign-out", &[&cookie], &format!("token={token}"))
                .status,
            303
        );
        assert!(!shows_contact(&server.get(TERN_PAGE, Some(&cookie))));
    }
    assert_eq!(folder.run("register export mars.db").output, before);
    let views = folder.run("register views mars.db --format json").json();
    assert!(
        views["views"]
            .as_array()
            .unwrap()
            .iter()
            .map(|view| &view["account"])
            .eq(["rescue", "rescue", "nor", "nor", "bureau", "bureau"])
    );
}

#[test]
fn other_sites_and_hosts_are_turned_away() {
    let folder = folder_with_accounts();
    let server = Server::start(
        &folder,
        "--register mars.db --public-url https://mars.example",
    );
    let ship = fleet(0, 1);
    let (cookie, token) = server.sign_in("hol");
    let account = basic("hol", PASSWORD);
    assert_eq!(
        [
            "other.example",
            "localhost.other.example",
            "mars.example",
            "localhost:1"
        ]
        .map(|host| server.get("/", Some(&format!("Host: {host}"))).status),
        [400, 400, 200, 200]
    );
    for foreign in [
        "Origin: https://other.example",
        "Origin: null",
        "Sec-Fetch-Site: cross-site",
    ] {
        assert_eq!(
            [
                server
                    .upload("/submit", &[&cookie, foreign], &token, &ship)
                    .status,
                server
                    .send("POST", "/api/submissions", &[&account, foreign], &ship)
                    .status
            ],
            [403; 2]
        );
    }
    assert_eq!(
        [
            server.upload("/submit", &[&cookie], "guess", &ship).status,
            server
                .send("POST", "/api/submissions", &[&cookie], &ship)
                .status
        ],
        [403; 2]
    );
    assert!(
        server
            .upload(
                "/submit",
                &[&cookie, "Origin: https://mars.example"],
                &token,
                &ship
            )
            .body
            .contains("Applied: 1 added")
    );
    let cookie = server
        .send("POST", "/sign-in", &[], "name=hol&password=a+long+password")
        .cookie
        .unwrap();
    assert!(
        cookie.ends_with("HttpOnly; SameSite=Strict; Secure"),
        "{cookie}"
    );
}

#[test]
fn only_loopback_is_served_unless_asked() {
    Folder::new()
        .run("serve --listen 0.0.0.0:0")
        .expect(2)
        .says("--allow-remote");
}

#[test]
fn failed_sign_ins_are_slowed_and_a_reset_ends_sessions() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let statuses = [(); 6].map(|()| {
        server
            .get("/api/stations?q=tern", Some(&basic("nor", "a wrong guess")))
            .status
    });
    assert!(
        statuses[..3] == [401; 3] && statuses[3..].contains(&429),
        "{statuses:?}"
    );
    for change in ["reset mars.db rescue", "remove mars.db rescue"] {
        let (cookie, _) = server.sign_in("rescue");
        assert!(shows_contact(&server.get(TERN_PAGE, Some(&cookie))));
        folder
            .run_with(&format!("register account {change}"), PASSWORD)
            .expect(0);
        assert!(!shows_contact(&server.get(TERN_PAGE, Some(&cookie))));
    }
    let stored: String = rusqlite::Connection::open(folder.path("mars.db"))
        .unwrap()
        .query_row("SELECT password_hash FROM account", [], |row| row.get(0))
        .unwrap();
    assert!(stored.starts_with("$argon2id$"));
}

/// Starts an upload, and returns once the server has taken it on.
fn accepted_upload(server: &Server, length: usize) -> std::net::TcpStream {
    let mut stream = server.begin("POST", "/api/check", &["Expect: 100-continue"], length);
    stream
        .read_exact(&mut [0; "HTTP/1.1 100 Continue\r\n\r\n".len()])
        .unwrap();
    stream
}

#[test]
fn uploads_past_a_limit_are_refused_and_hold_up_nothing_else() {
    let folder = Folder::with_register();
    let server = Server::start(
        &folder,
        "--register mars.db --max-upload 1 --uploads-at-once 1 --upload-time 3",
    );
    let too_large = server.send("POST", "/api/check", &[], &"X".repeat(2 << 20));
    assert_eq!(
        (too_large.status, &too_large.json()["error"]),
        (413, &"the upload is past the limit of 1 MiB".into())
    );
    let stalled = accepted_upload(&server, 500_000);
    assert_eq!(
        server
            .send("POST", "/api/check", &[], &fleet(0, 2000))
            .status,
        503
    );
    assert_eq!(
        [
            server.get("/api/stations?q=tern", None).status,
            server.send("POST", "/api/check", &[], &fleet(0, 1)).status
        ],
        [200; 2]
    );
    assert_eq!(Reply::read(stalled).status, 408);
    assert_eq!(
        server
            .send("POST", "/api/check", &[], &fleet(0, 2000))
            .status,
        200
    );
}

#[cfg(unix)]
#[test]
fn on_sigterm_it_finishes_what_it_has_accepted() {
    let folder = Folder::new();
    let text = fleet(0, 100);
    let mut server = Server::start(&folder, "");
    let mut upload = accepted_upload(&server, text.len());
    std::process::Command::new("sh")
        .args(["-c", &format!("kill -TERM {}", server.child.id())])
        .status()
        .unwrap();
    while std::net::TcpStream::connect(&server.address).is_ok() {}
    upload.write_all(text.as_bytes()).unwrap();
    assert_eq!(Reply::read(upload).json()["summary"]["records"], 100);
    assert!(server.child.wait().unwrap().success());
}

#[test]
fn searches_are_paged_and_the_json_is_that_of_the_command() {
    let folder = Folder::with_register();
    folder
        .write("upload", fleet(0, 25))
        .run("register ingest mars.db upload --date 2025-04-01")
        .expect(0);
    let server = Server::start(&folder, "--register mars.db");
    let pages = [1, 2].map(|page| {
        server
            .get(&format!("/api/stations?q=ship&page={page}"), None)
            .json()
    });
    let ids: std::collections::BTreeSet<_> = pages
        .iter()
        .flat_map(|page| page["stations"].as_array().unwrap())
        .map(|station| station["id"].as_i64())
        .collect();
    assert_eq!(
        (ids.len(), &pages[0]["has_more"], &pages[1]["has_more"]),
        (25, &true.into(), &false.into())
    );
    let faulty = folder.read("samples/faulty.txt");
    assert_eq!(
        server.send("POST", "/api/check", &[], &faulty).json(),
        folder
            .write("upload", &faulty)
            .run("check upload --format json")
            .json()
    );
}

/// Every key of `value` must be documented, and every documented key present.
fn conforms(value: &Value, schema: &Value, document: &Value) -> bool {
    if let Some(pointer) = schema["$ref"].as_str() {
        return conforms(value, document.pointer(&pointer[1..]).unwrap(), document);
    }
    if let Some(choices) = schema["anyOf"].as_array() {
        return choices
            .iter()
            .any(|choice| conforms(value, choice, document));
    }
    let (kind, parts_conform) = match (value, schema["properties"].as_object()) {
        (Value::Object(object), Some(properties)) => (
            "object",
            object.keys().eq(properties.keys())
                && object
                    .iter()
                    .all(|(key, part)| conforms(part, &properties[key], document)),
        ),
        (Value::Object(_), None) => ("object", true),
        (Value::Array(items), _) => (
            "array",
            items
                .iter()
                .all(|item| conforms(item, &schema["items"], document)),
        ),
        (Value::String(_), _) => ("string", true),
        (Value::Number(_), _) => ("integer", true),
        (Value::Bool(_), _) => ("boolean", true),
        (Value::Null, _) => ("null", true),
    };
    parts_conform && schema["type"].to_string().contains(kind)
}

#[test]
fn answers_are_as_the_openapi_document_says() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let account = basic("hol", PASSWORD);
    let document = server.get("/api/openapi.json", None).json();
    let [table, faulty, submission] = ["fleet.csv", "faulty.txt", "submission.txt"]
        .map(|name| folder.read(&format!("samples/{name}")));
    for (method, target, body, status) in [
        (
            "post",
            "/api/check?map=20%3DHome+port&level=note",
            table.as_str(),
            200,
        ),
        ("post", "/api/check", "%PDF-1.7", 400),
        ("get", "/api/identify?q=002442000&q=12", "", 200),
        ("get", "/api/identify", "", 400),
        ("get", "/api/stations?q=tern", "", 200),
        ("get", "/api/stations?q=tern&page=0", "", 400),
        ("post", "/api/submissions?dry_run=perhaps", &submission, 400),
        ("post", "/api/submissions?dry-run=true", &submission, 400),
        ("get", "/api/stations?q=northren+tern", "", 200),
        ("get", "/healthz", "", 200),
        ("get", "/api/numbers?mmsi=244101000&mmsi=x", "", 200),
        ("get", "/api/numbers", "", 400),
        ("get", "/api/reuse?since=2025-01-01", "", 200),
        ("get", "/api/capacity?next=2", "", 200),
        ("post", "/api/reservations?for=x", "", 200),
        ("get", "/api/reservations", "", 200),
        ("get", "/api/stats", "", 200),
        ("post", "/api/releases?mmsi=244000001", "", 200),
        ("post", "/api/submissions", &faulty, 422),
        ("post", "/api/submissions", &submission, 200),
        ("get", "/api/stations?q=sandpiper", "", 200),
    ] {
        let reply = server.send(&method.to_uppercase(), target, &[&account], body);
        let schema = &document["paths"][target.split('?').next().unwrap()][method]["responses"]
            [status.to_string()]["content"]["application/json"]["schema"];
        assert!(
            reply.status == status && conforms(&reply.json(), schema, &document),
            "{target}: {reply:?}"
        );
    }
}

#[test]
fn each_route_answers_each_role_as_it_should() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let submission = file(&["A;PUFFIN;PH7345;;;;;HOL;… 28=+31105550177"]);
    assert_eq!(
        server
            .send(
                "POST",
                "/api/submissions",
                &[&basic("hol", PASSWORD)],
                &submission
            )
            .status,
        200
    );
    let cookies = ["rescue", "hol", "nor", "bureau"].map(|name| server.sign_in(name).0);
    let askers: Vec<Option<&str>> = [None]
        .into_iter()
        .chain(cookies.iter().map(|cookie| Some(cookie.as_str())))
        .collect();
    // For a stranger, a rescue centre, the ships' administration, another one, and the Bureau.
    let guarded = [
        ("/submit", [401, 403, 200, 200, 403]),
        ("/log", [401, 403, 200, 200, 200]),
        ("/log/{id}", [401, 403, 200, 404, 200]),
        ("/numbers", [401, 403, 200, 200, 200]),
        ("/stats", [401, 403, 200, 200, 200]),
        ("/api/stats", [401, 403, 200, 200, 200]),
        ("/api/submissions/{id}", [401, 403, 200, 404, 200]),
        ("/api/numbers", [401, 403, 400, 400, 400]),
        ("/api/reuse", [401, 403, 400, 400, 400]),
        ("/api/capacity", [401, 403, 400, 400, 400]),
        ("/api/reservations", [401, 403, 200, 200, 200]),
        ("/stations", [401, 403, 200, 200, 403]),
        ("/views", [401, 403, 403, 403, 200]),
        ("/changes", [401, 403, 403, 403, 200]),
    ];
    let tables = [
        "web/api",
        "web/numbers_api",
        "web/pages/routes",
        "pages/routes",
    ]
    .map(|name| std::fs::read_to_string(format!("{}/src/{name}.rs", crate::support::ROOT)).unwrap())
    .concat();
    let routes: Vec<&str> = tables
        .split('"')
        .filter(|text| text.starts_with('/') && !text.contains(' '))
        .collect();
    assert!(guarded.iter().all(|(route, _)| routes.contains(route)));
    for route in routes {
        let path = route
            .replace("/ships/{id}", "/ships/1")
            .replace("{id}", "3")
            + "?q=tern";
        let replies: Vec<Reply> = askers
            .iter()
            .map(|cookie| server.get(&path, *cookie))
            .collect();
        let statuses: Vec<u16> = replies.iter().map(|reply| reply.status).collect();
        match guarded.iter().find(|(own, _)| *own == route) {
            Some((_, expected)) => assert_eq!(statuses, expected, "{route}"),
            None => assert!(
                statuses == [200; 5] || statuses == [405; 5],
                "{route}: {statuses:?}"
            ),
        }
        let expected = match route {
            "/ships/{id}" | "/api/stations" => [false, true, true, true, true],
            "/stations" => [false, false, true, false, false],
            "/changes" => [false, false, false, false, shows_contact(&replies[4])],
            _ => [false; 5],
        };
        assert!(replies.iter().map(shows_contact).eq(expected), "{route}");
    }
}

#[test]
fn former_and_near_give_a_stranger_no_restricted_value() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let account = basic("rescue", PASSWORD);
    let ask = |query: &str, list: &str| {
        let [stranger, officer] = [None, Some(account.as_str())]
            .map(|header| server.get(&format!("/api/stations?q={query}"), header));
        assert!(
            stranger.json()[list][0]
                .to_string()
                .contains("NORTHERN TERN"),
            "{stranger:?}"
        );
        assert!(!shows_contact(&stranger) && shows_contact(&officer));
        assert!(!shows_contact(
            &server.get(&format!("/search?q={query}"), None)
        ));
    };
    ask("northren+tern", "near");
    folder
        .write(
            "s.txt",
            file(&["S;NORTHERN TERN;PD2345;;244101000;;;HOL;…"]),
        )
        .run("register ingest mars.db s.txt --date 2025-05-01")
        .expect(0);
    ask("244101000", "former");
    assert!(!shows_contact(&server.get(TERN_PAGE, None)));
}

/// Each documented parameter is heeded, and the code reads no other.
#[test]
fn parameters_are_as_the_openapi_document_says() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let account = basic("hol", PASSWORD);
    let document = server.get("/api/openapi.json", None).json();
    let table = crate::support::workbook(&[(
        "Ships",
        vec!["Name,Call sign,Flag,Remark", "Tern,PD 2345,HOL,x"],
    )]);
    let mut documented = std::collections::BTreeSet::new();
    for (path, methods) in document["paths"].as_object().unwrap() {
        let (method, operation) = methods.as_object().unwrap().iter().next().unwrap();
        for parameter in operation["parameters"].as_array().into_iter().flatten() {
            let parameter = parameter["$ref"].as_str().map_or(parameter, |pointer| {
                document.pointer(&pointer[1..]).unwrap()
            });
            let name = parameter["name"].as_str().unwrap();
            let required = match (path.as_str(), name) {
                (_, "q" | "mmsi") => "",
                (_, "entry") => continue,
                ("/api/identify" | "/api/stations", _) => "q=tern&",
                ("/api/numbers" | "/api/releases", _) => "mmsi=244101000&",
                _ => "",
            };
            let body: &[u8] = if operation["requestBody"]["required"] == true {
                &table
            } else {
                b""
            };
            let ask = |query: String| {
                let mut stream = server.begin(
                    &method.to_uppercase(),
                    &format!("{path}?{query}"),
                    &[&account],
                    body.len(),
                );
                _ = stream.write_all(body);
                Reply::read(stream).body
            };
            let with_nonsense = ask(format!("{required}{name}=nonsense"));
            assert!(
                with_nonsense != ask(required.into())
                    && !with_nonsense.contains("there is no parameter"),
                "{path} {name}"
            );
            documented.insert(name);
        }
    }
    let code = std::fs::read_to_string(format!("{}/src/web/api.rs", crate::support::ROOT)).unwrap();
    for call in [".filled(\"", ".parsed(\"", ".is_on(\"", ".all(\""] {
        for name in code
            .split(call)
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap())
        {
            assert!(documented.contains(name), "{name}");
        }
    }
}
