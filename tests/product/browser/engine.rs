//! The driver and the settings of Chromium, or of the browser that `BROWSER_ENGINE` names: `firefox` or `webkit`.

use std::path::Path;

use serde_json::{Value, json};

use crate::support::ROOT;

#[derive(Clone, Copy, PartialEq)]
pub enum Engine {
    Chromium,
    Firefox,
    WebKit,
}

impl Engine {
    pub fn chosen() -> Self {
        match std::env::var("BROWSER_ENGINE").as_deref() {
            Ok("firefox") => Self::Firefox,
            Ok("webkit") => Self::WebKit,
            Ok("chromium") | Err(_) => Self::Chromium,
            Ok(other) => panic!("no such engine: {other}"),
        }
    }

    /// Returns the program and the arguments that start the driver on `port`.
    pub fn get_driver_command(self, port: u16) -> Vec<String> {
        let port = format!("--port={port}");
        match self {
            Self::Chromium => vec!["chromedriver".into(), port],
            Self::Firefox => vec![
                format!("{ROOT}/target/ci-tools/programs/bin/geckodriver"),
                port,
                "--websocket-port=0".into(),
            ],
            Self::WebKit => vec!["WebKitWebDriver".into(), port],
        }
    }

    pub fn capabilities(self, profile: &Path, downloads: &Path) -> Value {
        match self {
            Self::Chromium => {
                let profile = format!("--user-data-dir={}", profile.display());
                let mut arguments = vec![
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--disable-dev-shm-usage",
                    "--window-size=1200,1000",
                    &profile,
                ];
                // Chromium's sandbox does not start for root.
                if std::os::unix::fs::MetadataExt::uid(&downloads.metadata().unwrap()) == 0 {
                    arguments.push("--no-sandbox");
                }
                let prefs = json!({"download.default_directory": downloads, "profile.default_content_setting_values.automatic_downloads": 1});
                json!({"goog:chromeOptions": {"args": arguments, "prefs": prefs}, "goog:loggingPrefs": {"performance": "ALL"}})
            }
            Self::Firefox => {
                let prefs = json!({
                    "browser.download.folderList": 2,
                    "browser.download.dir": downloads,
                    "browser.download.alwaysOpenPanel": false,
                    "network.proxy.type": 0,
                    "network.captive-portal-service.enabled": false,
                    "network.connectivity-service.enabled": false,
                });
                json!({"moz:firefoxOptions": {"args": ["-headless", "--width=1200", "--height=1000"], "prefs": prefs}})
            }
            Self::WebKit => json!({}),
        }
    }
}
