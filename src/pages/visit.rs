//! What a page is asked, and what it answers.

use std::io::Write;

use chrono::NaiveDate;
use http::StatusCode;
use maud::Html;

use super::bounded::Bounded;
use super::failure::Answer;
use super::parameters::Parameters;
use crate::{
    CheckReport, Checker, Format, Input, Message, Preparation, Prepared, Report, Settings, Terms,
};

pub(crate) struct Visit<'a> {
    pub settings: Settings,
    /// The query, or what a form has sent.
    pub form: &'a Parameters,
    pub is_sent: bool,
    pub has_register: bool,
    pub today: NaiveDate,
    /// In bytes.
    pub largest_download: usize,
    /// For someone who is signed in.
    pub desk: Option<&'a dyn Desk>,
}

/// What an account may ask of the register.
pub(crate) trait Desk {
    /// Whose stations it submits, if it submits.
    fn administration(&self) -> Option<&str>;
    /// Stands in each of its forms.
    fn token(&self) -> &str;
    fn prepare(
        &self,
        export: Input,
        settings: &Settings,
        preparation: &Preparation,
    ) -> Answer<Prepared>;
    fn ingest(&self, submission: Input, terms: Terms, checker: Checker) -> Answer<CheckReport>;
    /// Logs that it is shown restricted fields of its own stations.
    fn log_own_view(&self) -> Answer<()>;
}

pub(crate) enum Reply {
    Page(Page),
    /// Its name is our own text, never the user's.
    File(String, Vec<u8>),
    #[cfg(feature = "web")]
    Redirect(String),
    #[cfg(feature = "web")]
    Json(Vec<u8>),
}

pub(crate) struct Page {
    #[cfg_attr(not(feature = "web"), expect(dead_code))]
    pub status: StatusCode,
    pub title: String,
    /// The link of the menu that it belongs to.
    pub section: &'static str,
    pub content: Html,
}

impl Page {
    pub fn new(title: Message, section: &'static str, content: Html) -> Self {
        Self {
            status: StatusCode::OK,
            title: title.into(),
            section,
            content,
        }
    }

    pub fn with_status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }
}

impl From<Page> for Answer<Reply> {
    fn from(page: Page) -> Self {
        Ok(Reply::Page(page))
    }
}

impl Visit<'_> {
    pub fn administration(&self) -> Option<&str> {
        self.desk?.administration()
    }

    pub fn download<T>(
        &self,
        name: &str,
        write: impl FnOnce(&mut dyn Write) -> crate::Result<T>,
    ) -> Answer<Reply> {
        let mut out = Bounded::new(self.largest_download);
        write(&mut out)?;
        Ok(Reply::File(name.into(), out.bytes))
    }

    pub fn download_report(
        &self,
        stem: &str,
        extension: &str,
        report: &impl Report,
    ) -> Answer<Reply> {
        let (format, extension) = if extension == "xlsx" {
            (Format::Xlsx, "xlsx")
        } else {
            (Format::Html, "html")
        };
        self.download(&format!("{stem}.{extension}"), |out| {
            report.write(format, out)
        })
    }
}
