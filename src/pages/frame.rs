//! What stands around every page: the menu, the switch of language, and the sign of progress.

use maud::{DOCTYPE, Html, html};

use super::visit::Page;
use crate::{Language, Message, Voice, say};

pub(crate) const STYLE: &str = include_str!("assets/site.css");
pub(crate) const SCRIPT: &str = concat!(
    "\"use strict\";\n",
    include_str!("assets/send.js"),
    include_str!("assets/keep.js"),
    include_str!("assets/forms.js"),
    include_str!("assets/input.js")
);

/// What the server, or the one HTML file, adds to a page.
#[derive(Default)]
pub(crate) struct Frame {
    /// The path and query that show this page again.
    pub address: String,
    pub head: Html,
    pub further_links: Vec<(&'static str, Message)>,
    pub account: Html,
    pub footer: Html,
}

impl Frame {
    fn in_language(&self, language: Language) -> String {
        let (path, query) = self.address.split_once('?').unwrap_or((&self.address, ""));
        let kept = query
            .split('&')
            .filter(|pair| !pair.is_empty() && !pair.starts_with("language="));
        let kept: String = kept.flat_map(|pair| [pair, "&"]).collect();
        // Two slashes would lead to another site.
        format!(
            "/{}?{kept}language={language}",
            path.trim_start_matches(['/', '\\'])
        )
    }

    pub fn around(&self, page: &Page) -> String {
        let spoken = Voice::current().language;
        let links = [
            ("/prepare", say!(menu_prepare)),
            ("/check", say!(menu_check)),
            ("/form", say!(menu_form)),
            ("/compare", say!(menu_compare)),
            ("/identify", say!(menu_identify)),
        ];
        let link = |(path, label): &(&str, Message)| html! { a href=(path) aria-current=[(*path == page.section).then_some("page")] { (label) } };
        html! {
            (DOCTYPE)
            html lang=(spoken) {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    title { (page.title) " · listv" }
                    (self.head)
                }
                body {
                    header {
                        strong { "listv" }
                        nav aria-label=(say!(menu_label)) {
                            @for item in self.further_links.iter().take(1).chain(&links).chain(self.further_links.iter().skip(1)) { (link(item)) }
                        }
                        div.languages {
                            @for &language in Language::ALL {
                                a href=(self.in_language(language)) lang=(language) aria-current=[(language == spoken).then_some("true")] {
                                    abbr title=(say!(language_name).words(Voice::PAGE.in_language(language))) { (language.name().to_uppercase()) }
                                }
                            }
                        }
                        (self.account)
                    }
                    main {
                        h1 { (page.title) }
                        (page.content)
                        div #progress role="status" hidden
                            data-sending=(say!(progress_sending))
                            data-working=(say!(progress_working))
                            data-failed=(say!(no_answer)) {
                            progress aria-hidden="true" {} span {}
                        }
                    }
                    footer { (say!(not_itu_product)) " " (self.footer) }
                }
            }
        }.into_string()
    }
}
