//! What browsers and proxies send, and the manual's nginx block.

use std::io::Write;
use std::net::{TcpListener, TcpStream};
use std::process::Command;

use crate::server::{Reply, Server, folder_with_accounts};
use crate::support::{Folder, ROOT, fleet};

#[test]
fn another_sites_cookie_signs_nobody_out() {
    let folder = folder_with_accounts();
    let server = Server::start(&folder, "--register mars.db");
    let (ours, _) = server.sign_in("hol");
    let beside = ours.replace("Cookie: ", "Cookie: ville=Genève; ");
    assert_eq!(server.get("/log", Some(&beside)).status, 200);
    assert_eq!(
        server
            .send("GET", "/log", &["Cookie: ville=Genève", &ours], "")
            .status,
        200
    );
}

#[test]
fn the_usual_port_may_stand_in_the_public_address() {
    let folder = Folder::new();
    let server = Server::start(&folder, "--public-url https://mars.example.org:443");
    let origins = [
        "https://mars.example.org",
        "https://mars.example.org:443",
        "https://mars.example.org:444",
        "http://mars.example.org",
        "null",
    ];
    let status = |origin| {
        server
            .send(
                "POST",
                "/api/check",
                &[&format!("Origin: {origin}")],
                &fleet(0, 1),
            )
            .status
    };
    assert_eq!(origins.map(status), [200, 200, 403, 403, 403]);
}

#[test]
fn the_openapi_document_has_the_statuses_of_the_guards() {
    let folder = folder_with_accounts();
    let [server, bare] = ["--register mars.db", ""].map(|options| Server::start(&folder, options));
    let document = server.get("/api/openapi.json", None).json();
    let (wrong, rescue) = (
        crate::server::basic("hol", "wrong"),
        server.sign_in("rescue").0,
    );
    let mut seen = std::collections::BTreeSet::new();
    for (path, methods) in document["paths"].as_object().unwrap() {
        for (method, operation) in methods.as_object().unwrap() {
            for (server, query, header) in [
                (&server, "", "Accept: */*"),
                (&server, "?language=xx", "Accept: */*"),
                (&server, "", "Authorization: Bearer x"),
                (&server, "", &wrong),
                (&server, "", &rescue),
                (&server, "", "Origin: https://example.org"),
                (&bare, "?q=tern", "Accept: */*"),
            ] {
                let target = path.replace("{entry}", "1") + query;
                let status = server
                    .send(&method.to_uppercase(), &target, &[header], "")
                    .status;
                assert!(
                    operation["responses"].get(status.to_string()).is_some(),
                    "{method} {target} with {header}: {status}"
                );
                seen.insert(status);
            }
        }
    }
    assert!(
        seen.is_superset(&[200, 400, 401, 403, 404, 429].into()),
        "{seen:?}"
    );
}

#[test]
#[ignore = "needs nginx"]
fn nginx_as_in_the_manual_stores_no_upload_and_logs_no_query() {
    let folder = Folder::new();
    let server = Server::start(&folder, "--public-url https://mars.example.org");
    let address = TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap();
    let place = folder.path("").display().to_string();
    let manual = std::fs::read_to_string(format!("{ROOT}/docs/server.md")).unwrap();
    let block = manual
        .split("```nginx")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let block: Vec<&str> = block
        .lines()
        .filter(|line| !line.contains("ssl_"))
        .collect();
    let block = block
        .join("\n")
        .replace("443 ssl", &address.to_string())
        .replace("127.0.0.1:8585", &server.address)
        .replace("/var/log/nginx/", &place);
    let temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
        .map(|kind| format!("{kind}_temp_path {place}{kind};"))
        .concat();
    folder.write("nginx.conf", format!("daemon off; master_process off; pid {place}pid; events {{}} http {{ {temporary} {block} }}"));
    let mut nginx = Command::new("nginx")
        .args(["-e", "stderr", "-c"])
        .arg(folder.path("nginx.conf"))
        .spawn()
        .unwrap();
    crate::browser::wait_until("nginx", || TcpStream::connect(address).is_ok());
    // With its folders gone, a request that needs a temporary file fails.
    for kind in ["client_body", "proxy"] {
        std::fs::remove_dir(folder.path(kind)).unwrap();
    }
    let ask = |body: &str| {
        let mut stream = TcpStream::connect(address).unwrap();
        write!(stream, "POST /api/check?name=SECRET HTTP/1.1\r\nHost: mars.example.org\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}", body.len()).unwrap();
        Reply::read(stream).status
    };
    let while_up = ask(&fleet(0, 20_000).replace("SHIP", "Ship"));
    drop(server);
    let while_down = ask("");
    // The line is written after the answer.
    crate::browser::wait_until("the log", || folder.read("mars.log").contains("502"));
    nginx.kill().unwrap();
    nginx.wait().unwrap();
    assert_eq!([while_up, while_down], [200, 502]);
    let logs = folder.read("mars.log") + &folder.read("mars-error.log");
    assert!(
        logs.contains("/api/check") && !logs.contains("SECRET"),
        "{logs}"
    );
}
