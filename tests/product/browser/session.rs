//! A pool of WebDriver sessions. Starting a browser takes longer than many tests do, so each test borrows a running one.

use std::net::{TcpListener, TcpStream};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::time::Duration;

use serde_json::{Value, json};
use ureq::Body;
use ureq::http::Response;

use super::engine::Engine;

static IDLE_SESSIONS: Mutex<Vec<Session>> = Mutex::new(Vec::new());

/// Runs the driver until it exits or standard input closes, and then ends the process group and removes the directory `$0`.
/// The pool is never dropped, so this is what stops the browsers when the tests end or are killed.
const SUPERVISOR: &str =
    r#"trap 'trap "" TERM; kill 0; sleep 1; rm -rf "$0"' EXIT; ("$@"; kill $$) & read -r _"#;

pub struct Session {
    supervisor: Child,
    /// The session's address at the driver.
    pub url: String,
    /// Holds the browser's profile and its downloads.
    directory: PathBuf,
}

pub fn create_agent() -> ureq::Agent {
    ureq::Agent::config_builder()
        .http_status_as_error(false)
        .proxy(None)
        .build()
        .into()
}

/// Returns the `value` of the driver's `response` to the request for `path`, and panics if that failed.
#[track_caller]
fn read_value(path: &str, response: Result<Response<Body>, ureq::Error>) -> Value {
    let mut response = response.unwrap();
    let value = response.body_mut().read_json::<Value>().unwrap()["value"].take();
    assert!(
        response.status().is_success(),
        "{path}: {}",
        value["message"]
    );
    value
}

impl Session {
    /// Takes an idle session, or starts a browser if there is none.
    pub fn acquire() -> Self {
        let idle = IDLE_SESSIONS.lock().unwrap().pop();
        idle.unwrap_or_else(Self::start)
    }

    /// Returns the session to the pool, with one blank tab and without downloads or logged requests.
    pub fn release(self) {
        let old_handles = self.get("/window/handles");
        let new_window = self.post("/window/new", json!({"type": "tab"}));
        for handle in old_handles.as_array().unwrap() {
            self.post("/window", json!({"handle": handle}));
            self.delete("/window");
        }
        self.post("/window", json!({"handle": new_window["handle"]}));
        if Engine::chosen() == Engine::Chromium {
            self.post("/se/log", json!({"type": "performance"}));
        }
        for download in self.get_download_directory().read_dir().unwrap() {
            std::fs::remove_file(download.unwrap().path()).unwrap();
        }
        IDLE_SESSIONS.lock().unwrap().push(self);
    }

    fn start() -> Self {
        let mut session = (0..5)
            .find_map(|_| Self::start_driver())
            .expect(".ci/run installs the driver");
        let downloads = session.get_download_directory();
        std::fs::create_dir(&downloads).unwrap();
        let mut capabilities =
            Engine::chosen().capabilities(&session.directory.join("profile"), &downloads);
        capabilities["timeouts"] = json!({"implicit": 30_000});
        let created = session.post("", json!({"capabilities": {"alwaysMatch": capabilities}}));
        session.url += &format!("/{}", created["sessionId"].as_str().unwrap());
        session
    }

    /// Returns `None` if the driver exits, as it does when another program has taken its port.
    fn start_driver() -> Option<Self> {
        let port = TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
            .port();
        let directory = tempfile::tempdir().unwrap().keep();
        let supervisor = Command::new("bash")
            .args(["-c", SUPERVISOR])
            .arg(&directory)
            .args(Engine::chosen().get_driver_command(port))
            .env("TMPDIR", &directory)
            .process_group(0)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut session = Self {
            supervisor,
            url: format!("http://127.0.0.1:{port}/session"),
            directory,
        };
        while session.supervisor.try_wait().unwrap().is_none() {
            std::thread::sleep(Duration::from_millis(100));
            if TcpStream::connect(("127.0.0.1", port)).is_ok() {
                return Some(session);
            }
        }
        None
    }

    pub fn get_download_directory(&self) -> PathBuf {
        self.directory.join("downloads")
    }

    /// Every call fails while an alert is open, so an injected script that opens one fails the test.
    #[track_caller]
    pub fn post(&self, path: &str, body: Value) -> Value {
        read_value(
            path,
            create_agent()
                .post(self.url.clone() + path)
                .send_json(&body),
        )
    }

    pub fn get(&self, path: &str) -> Value {
        read_value(path, create_agent().get(self.url.clone() + path).call())
    }

    pub fn delete(&self, path: &str) -> Value {
        read_value(path, create_agent().delete(self.url.clone() + path).call())
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // `wait` closes the supervisor's standard input.
        _ = self.supervisor.wait();
    }
}
