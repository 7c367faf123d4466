//! Starts `listv serve` on a free loopback port, and talks to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use base64::Engine;
use serde_json::Value;

use crate::support::{Folder, file};

pub const PASSWORD: &str = "a long password";

pub struct Server {
    pub child: Child,
    pub address: String,
}

#[derive(Debug)]
pub struct Reply {
    pub status: u16,
    /// In lower case.
    pub head: String,
    pub cookie: Option<String>,
    pub body: String,
}

/// A register with a ship named `<SCRIPT>`, and the accounts `hol`, `nor`, `rescue` and `bureau`.
pub fn folder_with_accounts() -> Folder {
    let folder = Folder::with_register();
    folder.write(
        "script.txt",
        file(&["A;<SCRIPT>;PH9345;;244999010;;;HOL;… 20=<img src=x onerror=alert(1)>"]),
    );
    folder
        .run("register ingest mars.db script.txt --date 2025-04-01")
        .expect(0);
    for options in [
        "hol --administration HOL",
        "nor --administration NOR",
        "rescue --administration HOL --rescue-centre",
        "bureau --bureau",
    ] {
        folder
            .run_with(&format!("register account add mars.db {options}"), PASSWORD)
            .expect(0);
    }
    folder
}

pub fn basic(name: &str, password: &str) -> String {
    format!(
        "Authorization: Basic {}",
        base64::engine::general_purpose::STANDARD.encode(format!("{name}:{password}"))
    )
}

impl Server {
    pub fn start(folder: &Folder, options: &str) -> Self {
        let mut child = folder
            .command(&format!("serve --listen 127.0.0.1:0 {options}"))
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut line)
            .unwrap();
        Self {
            child,
            address: line
                .trim()
                .split_once("http://")
                .expect("the server prints its address")
                .1
                .into(),
        }
    }

    /// Sends the head of a request. `headers` may replace the host.
    pub fn begin(&self, method: &str, path: &str, headers: &[&str], length: usize) -> TcpStream {
        let host = format!("Host: {}", self.address);
        let own_host =
            (!headers.iter().any(|header| header.starts_with("Host:"))).then_some(host.as_str());
        let headers: String = own_host
            .iter()
            .chain(headers)
            .map(|header| format!("{header}\r\n"))
            .collect();
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.write_all(format!("{method} {path} HTTP/1.1\r\n{headers}Content-Length: {length}\r\nConnection: close\r\n\r\n").as_bytes()).unwrap();
        stream
    }

    pub fn send(&self, method: &str, path: &str, headers: &[&str], body: &str) -> Reply {
        let mut stream = self.begin(method, path, headers, body.len());
        _ = stream.write_all(body.as_bytes());
        Reply::read(stream)
    }

    pub fn get(&self, path: &str, header: Option<&str>) -> Reply {
        self.send("GET", path, header.as_slice(), "")
    }

    /// Posts a file as a page's form does.
    pub fn upload(&self, path: &str, headers: &[&str], token: &str, text: &str) -> Reply {
        let part = |name: &str, value: &str| {
            format!("--cut\r\nContent-Disposition: form-data; name={name}\r\n\r\n{value}\r\n")
        };
        let body =
            part("\"token\"", token) + &part("\"file\"; filename=\"a.txt\"", text) + "--cut--\r\n";
        self.send(
            "POST",
            path,
            &[
                headers,
                &["Content-Type: multipart/form-data; boundary=cut"],
            ]
            .concat(),
            &body,
        )
    }

    /// Returns the cookie header and the token of the session's forms.
    pub fn sign_in(&self, name: &str) -> (String, String) {
        let cookie = self
            .send(
                "POST",
                "/sign-in",
                &[],
                &format!("name={name}&password={}", PASSWORD.replace(' ', "+")),
            )
            .cookie
            .unwrap();
        let header = format!("Cookie: {}", cookie.split(';').next().unwrap());
        let token = self
            .get("/", Some(&header))
            .body
            .split("name=\"token\" value=\"")
            .nth(1)
            .unwrap()
            .split('"')
            .next()
            .unwrap()
            .into();
        (header, token)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

impl Reply {
    pub fn read(mut stream: TcpStream) -> Self {
        let mut bytes = Vec::new();
        _ = stream.read_to_end(&mut bytes);
        let text = String::from_utf8_lossy(&bytes);
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        let cookie = head
            .lines()
            .find_map(|line| line.strip_prefix("set-cookie: "))
            .map(Into::into);
        Self {
            status: head[9..12].parse().unwrap(),
            head: head.to_lowercase(),
            cookie,
            body: body.into(),
        }
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }
}
