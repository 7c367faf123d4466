//! The pages in one HTML file, where they run as WebAssembly. `offline.js` calls this as a browser would a server.

use maud::{Html, html};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::pages::bounded::LARGEST_ANSWER;
use crate::pages::failure::{Answer, Failure};
use crate::pages::frame::Frame;
use crate::pages::language::preferred;
use crate::pages::parameters::{File, Parameters, plain_name};
use crate::pages::parts::failure_page;
use crate::pages::routes::PAGES;
use crate::pages::visit::{Reply, Visit};
use crate::{Settings, Voice, say};

/// One request to a page.
#[wasm_bindgen]
pub struct Exchange {
    address: String,
    form: Parameters,
    is_sent: bool,
    file_name: Option<String>,
}

#[wasm_bindgen]
impl Exchange {
    /// `address` is a path with its query.
    #[wasm_bindgen(constructor)]
    pub fn new(address: String) -> Self {
        Self {
            form: Parameters::of_query(address.split_once('?').map(|(_, query)| query)),
            address,
            is_sent: false,
            file_name: None,
        }
    }

    /// Adds a field of a form.
    pub fn add_value(&mut self, name: String, value: String) {
        self.is_sent = true;
        self.form.values.push((name, value));
    }

    /// Adds a file of a form.
    pub fn add_file(&mut self, control: String, name: &str, bytes: Vec<u8>) {
        self.is_sent = true;
        self.form.files.push(File {
            control,
            name: plain_name(name),
            bytes: bytes.into(),
        });
    }

    /// The page or the file. `languages` are those that the user reads, and `today` is as `2026-03-31`.
    pub fn answer(&mut self, languages: &str, today: &str) -> Vec<u8> {
        Voice::PAGE.in_language(preferred(languages)).speak(|| {
            let page = match self.reply(today) {
                Ok(Reply::File(name, bytes)) => {
                    self.file_name = Some(name);
                    return bytes;
                }
                Ok(Reply::Page(page)) => page,
                #[cfg(feature = "web")]
                Ok(Reply::Redirect(_) | Reply::Json(_)) => failure_page(&no_such_page(), html! {}),
                Err(failure) => failure_page(&failure, html! {}),
            };
            let footer = html! { (say!(offline_footer, version = env!("CARGO_PKG_VERSION"))) };
            Frame {
                address: self.address.clone(),
                footer,
                ..Frame::default()
            }
            .around(&page)
            .into_bytes()
        })
    }

    /// Set if the answer is a file to save.
    pub fn file_name(&self) -> Option<String> {
        self.file_name.clone()
    }

    fn reply(&self, today: &str) -> Answer<Reply> {
        let path = self.address.split('?').next();
        let (_, handler) = PAGES
            .into_iter()
            .find(|(known, _)| Some(*known) == path)
            .ok_or_else(no_such_page)?;
        handler(&Visit {
            settings: Settings::default(),
            form: &self.form,
            is_sent: self.is_sent,
            has_register: false,
            today: today.parse().unwrap_or_default(),
            largest_download: LARGEST_ANSWER,
            desk: None,
        })
    }
}

fn no_such_page() -> Failure {
    Failure::new(http::StatusCode::NOT_FOUND, say!(no_such_page))
}

/// The HTML file, around the worker's script and this program, which is compressed and in base64.
#[wasm_bindgen]
pub fn whole_file(worker: String, program: String) -> String {
    use crate::{pages::frame, report::html as report};
    let policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; img-src data:; form-action 'none'; base-uri 'none'";
    html! {
        (maud::DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta http-equiv="Content-Security-Policy" content=(policy);
                title { "listv" }
                link rel="icon" href="data:,";
                style { (Html::from_already_escaped_const(report::STYLE)) (Html::from_already_escaped_const(frame::STYLE)) }
                script #worker type="text/plain" { (Html::from_already_escaped(worker)) }
                script #program type="text/plain" { (Html::from_already_escaped(program)) }
            }
            body {
                main {
                    @for &language in crate::Language::ALL {
                        p lang=(language) { (say!(offline_starting).words(Voice::PAGE.in_language(language))) }
                    }
                }
                script { (Html::from_already_escaped_const(report::SCRIPT)) (Html::from_already_escaped_const(frame::SCRIPT)) (Html::from_already_escaped_const(include_str!("offline.js"))) }
            }
        }
    }.into_string()
}
