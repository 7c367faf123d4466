//! Drives a browser through WebDriver.

use std::time::{Duration, Instant};

use base64::Engine as _;
use serde_json::{Value, json};

use super::engine::Engine;
use super::session::{Session, create_agent};
use crate::server::Server;
use crate::support::{Folder, ROOT};

pub struct Browser {
    /// `None` only while the browser is dropped.
    session: Option<Session>,
    /// None for the one HTML file.
    server: Option<Server>,
    pub folder: Folder,
}

pub fn wait_until(what: &str, mut is_so: impl FnMut() -> bool) {
    let start = Instant::now();
    while !is_so() {
        assert!(
            start.elapsed() < Duration::from_secs(60),
            "never came: {what}"
        );
        std::thread::sleep(Duration::from_millis(50));
    }
}

impl Browser {
    pub fn start(folder: Folder, options: &str) -> Self {
        Self::with(Some(Server::start(&folder, options)), folder)
    }

    /// With the pages from a server, and then from the one HTML file.
    pub fn each() -> impl Iterator<Item = Self> {
        [true, false].into_iter().map(|is_served| {
            if is_served {
                Self::start(Folder::new(), "")
            } else {
                Self::with(None, Folder::new())
            }
        })
    }

    fn with(server: Option<Server>, folder: Folder) -> Self {
        let session = Session::acquire();
        if let Some(server) = &server {
            // Cookies are shared by all ports, and an earlier test's server may have had this port.
            session.post(
                "/url",
                json!({"url": format!("http://{}/assets/site.css", server.address)}),
            );
            session.delete("/cookie");
            let script = "localStorage.clear(); indexedDB.deleteDatabase('listv').onsuccess = () => arguments[0]()";
            session.post("/execute/async", json!({"script": script, "args": []}));
        }
        Self {
            session: Some(session),
            server,
            folder,
        }
    }

    pub fn get_session(&self) -> &Session {
        self.session.as_ref().unwrap()
    }

    #[track_caller]
    pub fn call(&self, path: &str, body: Value) -> Value {
        self.get_session().post(path, body)
    }

    pub fn open(&self, path: &str) -> &Self {
        let url = match &self.server {
            Some(server) => format!("http://{}{path}", server.address),
            None => format!("file://{ROOT}/target/listv.html#{path}"),
        };
        self.call("/url", json!({"url": url}));
        self.has("header")
    }

    /// Waits for an element, and for the answer to whatever was sent.
    pub fn has(&self, selector: &str) -> &Self {
        let script = format!(
            "return !!document.querySelector({selector:?}) && !document.querySelector('[aria-busy]')"
        );
        wait_until(selector, || self.script(&script) == true);
        self
    }

    pub fn is_served(&self) -> bool {
        self.server.is_some()
    }

    /// Makes sure that the HTML file has asked nothing of any server. Only Chromium tells.
    pub fn asked_only_if_served(&self) {
        if Engine::chosen() == Engine::Chromium {
            assert_eq!(self.requests().is_empty(), !self.is_served());
        }
    }

    fn requests(&self) -> Vec<String> {
        let address = |entry: &Value| {
            let event: Value = serde_json::from_str(entry["message"].as_str()?).ok()?;
            event["message"]["params"]["request"]["url"]
                .as_str()
                .map(String::from)
        };
        let log = self.call("/se/log", json!({"type": "performance"}));
        log.as_array()
            .unwrap()
            .iter()
            .filter_map(address)
            .filter(|address| address.starts_with("http"))
            .collect()
    }

    /// A driver would add to the files that are chosen already.
    fn unchoose(&self, control: &str) -> &Self {
        self.has(control)
            .script(&format!("document.querySelector({control:?}).value = ''"));
        self
    }

    pub fn choose_in(&self, control: &str, name: &str) -> &Self {
        self.unchoose(control)
            .keys(control, &self.folder.path(name).display().to_string())
    }

    /// Takes a download out of the folder, so that the next may have its name.
    pub fn downloaded(&self, name: &str) -> Vec<u8> {
        if Engine::chosen() == Engine::WebKit {
            wait_until(name, || {
                self.script(&format!("return !!window.saved?.[{name:?}]")) == true
            });
            let bytes = self.script(&format!("const file = saved[{name:?}]; delete saved[{name:?}]; return file.arrayBuffer().then(bytes => [...new Uint8Array(bytes)])"));
            return serde_json::from_value(bytes).unwrap();
        }
        let path = self.get_session().get_download_directory().join(name);
        wait_until(name, || path.metadata().is_ok_and(|file| file.len() > 0));
        let bytes = std::fs::read(&path).unwrap();
        std::fs::remove_file(path).unwrap();
        bytes
    }

    pub fn act(&self, selector: &str, action: &str, body: Value) -> &Self {
        let element = self.call(
            "/element",
            json!({"using": "css selector", "value": selector}),
        );
        self.call(
            &format!(
                "/element/{}/{action}",
                element
                    .as_object()
                    .unwrap()
                    .values()
                    .next()
                    .unwrap()
                    .as_str()
                    .unwrap()
            ),
            body,
        );
        self
    }

    pub fn click(&self, selector: &str) -> &Self {
        if Engine::chosen() == Engine::WebKit {
            // Its test browser asks where to save a download, so the file is taken from the link.
            self.script("if (!window.saved) { window.saved = {}; let last; URL.createObjectURL = blob => (last = blob, '#'); HTMLAnchorElement.prototype.click = function () { saved[this.download] = last } }");
        }
        // Out from under the bar of buttons.
        self.has(selector).script(&format!(
            "document.querySelector({selector:?}).scrollIntoView({{block: 'center'}})"
        ));
        self.act(selector, "click", json!({}))
    }

    pub fn keys(&self, selector: &str, text: &str) -> &Self {
        self.act(selector, "value", json!({"text": text}))
    }

    pub fn retype(&self, selector: &str, text: &str) -> &Self {
        self.has(selector).script(&format!(
            "const input = document.querySelector({selector:?}); input.focus(); input.select()"
        ));
        self.press(&format!("\u{e003}{text}"))
    }

    pub fn history(&self, action: &str) -> &Self {
        self.call(action, json!({}));
        self
    }

    /// Presses keys, wherever the focus is.
    pub fn press(&self, keys: &str) -> &Self {
        let strokes = keys
            .chars()
            .flat_map(|key| ["keyDown", "keyUp"].map(|kind| json!({"type": kind, "value": key})));
        self.has("main").call(
            "/actions",
            json!({"actions": [{"type": "key", "id": "keys", "actions": Vec::from_iter(strokes)}]}),
        );
        self
    }

    /// Presses Tab until the element has the focus.
    pub fn tab_to(&self, selector: &str) -> &Self {
        let script = format!("return document.activeElement.matches({selector:?})");
        self.has(selector);
        assert!(
            (0..150)
                .any(|_| self.script(&script) == true
                    || self.press("\u{e004}").script(&script) == true),
            "Tab never reaches {selector}"
        );
        self
    }

    /// Clicks `times` at one spot, and holds the button down as long as a person does.
    pub fn click_slowly(&self, selector: &str, times: usize) -> &Self {
        let spot = self.has(selector).script(&format!("const element = document.querySelector({selector:?}); element.scrollIntoView({{block: 'center'}}); const box = element.getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round)"));
        let pause = json!({"type": "pause", "duration": 300 / times / times});
        let click = [
            json!({"type": "pointerDown", "button": 0}),
            pause.clone(),
            json!({"type": "pointerUp", "button": 0}),
            pause,
        ];
        let actions = [json!({"type": "pointerMove", "x": spot[0], "y": spot[1]})]
            .into_iter()
            .chain(click.iter().cycle().take(4 * times).cloned());
        self.call("/actions", json!({"actions": [{"type": "pointer", "id": "mouse", "actions": Vec::from_iter(actions)}]}));
        self
    }

    /// Waits until the element has the focus and is in view.
    pub fn is_on(&self, selector: &str) -> &Self {
        let script = format!(
            "const element = document.activeElement, {{top}} = element.getBoundingClientRect(); return element.matches({selector:?}) && top > -1 && top < innerHeight"
        );
        wait_until(&format!("the focus on {selector}"), || {
            self.script(&script) == true
        });
        self
    }

    pub fn choose(&self, names: &[&str]) -> &Self {
        self.unchoose("input[type=file]").keys(
            "input[type=file]",
            &names
                .iter()
                .map(|name| self.folder.path(name).display().to_string())
                .collect::<Vec<_>>()
                .join("\n"),
        )
    }

    pub fn script(&self, script: &str) -> Value {
        self.call("/execute/sync", json!({"script": script, "args": []}))
    }

    /// Asks again while one page gives way to the next, when Firefox answers with null.
    pub fn text(&self) -> String {
        let mut text = Value::Null;
        wait_until("the text of a page", || {
            text = self.script("return document.body?.innerText");
            text.is_string()
        });
        serde_json::from_value(text).unwrap()
    }

    pub fn shows(&self, text: &str) -> &Self {
        wait_until(text, || self.text().contains(text));
        self
    }

    pub fn download(&self, button: &str, name: &str) -> String {
        String::from_utf8(
            self.click(&format!("button[value='{button}']"))
                .downloaded(name),
        )
        .unwrap()
    }

    /// Makes sure that the page fits a phone, speaks no command line, and has nothing that axe objects to.
    pub fn inspect(&self, name: &str) -> &Self {
        if Engine::chosen() != Engine::Chromium {
            return self;
        }
        let axe = std::fs::read_to_string(format!(
            "{ROOT}/target/ci-tools/node_modules/axe-core/axe.min.js"
        ))
        .expect(".ci/run installs axe");
        let run_axe = format!(
            "{axe}; return axe.run().then(found => found.violations.map(({{id, nodes}}) => id + ' ' + nodes[0].html))"
        );
        // A report that the command wrote has no header, and may name the command.
        let text = self.has("main").script("return document.querySelector('header nav') ? document.querySelector('main').innerText : ''");
        assert!(
            ![" --", "listv fix", "listv check", "`"]
                .iter()
                .any(|option| text.as_str().unwrap().contains(option)),
            "{name}: {text}"
        );
        let shown = self.script(
            "return [...document.querySelectorAll('td, h2, h3')].map(cell => cell.textContent)",
        );
        let is_rule = |text: &&Value| {
            listv::Rule::all().any(|rule| *text == rule.name && rule.name.contains('-'))
        };
        assert_eq!(
            shown.as_array().unwrap().iter().find(is_rule),
            None,
            "{name}"
        );
        for width in [390, 1280] {
            let resize = |height: &Value| {
                let metrics = json!({"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false});
                self.call(
                    "/goog/cdp/execute",
                    json!({"cmd": "Emulation.setDeviceMetricsOverride", "params": metrics}),
                );
            };
            resize(&json!(500));
            resize(&self.script("return Math.min(document.documentElement.scrollHeight, 2000)"));
            if let Ok(folder) = std::env::var("SCREENSHOTS") {
                let picture = self.call(
                    "/goog/cdp/execute",
                    json!({"cmd": "Page.captureScreenshot", "params": {}}),
                );
                let bytes = base64::engine::general_purpose::STANDARD
                    .decode(picture["data"].as_str().unwrap())
                    .unwrap();
                std::fs::write(format!("{folder}/{name}-{width}.png"), bytes).unwrap();
            }
            assert_eq!(
                self.script("return document.documentElement.scrollWidth <= innerWidth && (innerWidth > 400 || [...document.querySelectorAll('.scroll')].every(box => box.scrollWidth <= box.clientWidth))"),
                true,
                "{name} is wider than {width}"
            );
            assert_eq!(self.script(&run_axe), json!([]), "{name} at {width}");
            resize(&json!(900));
        }
        self
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        let session = self.session.take().unwrap();
        if !std::thread::panicking() {
            return session.release();
        }
        let script = "return (document.querySelector('#result:not(:empty)') ?? document.body).innerText.slice(0, 1500)";
        let response = create_agent()
            .post(format!("{}/execute/sync", session.url))
            .send_json(json!({"script": script, "args": []}));
        let text = response.and_then(|mut response| response.body_mut().read_to_string());
        eprintln!("page text: {text:?}");
    }
}

pub const ENTER: &str = "\u{e007}";
