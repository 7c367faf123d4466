//! Writes any result in any format.

use std::io::Write;

use super::document::Document;
use super::format::Format;
use super::text::Terminal;
use super::{html, tabular};
use crate::error::Result;
use crate::voice::Voice;

/// A result that can be written in every [`Format`]. Only this crate's results implement it.
///
/// ```
/// use listv::{Format, Report, Settings};
///
/// let mut json = Vec::new();
/// vec![Settings::default().identify("002442000")].write(Format::Json, &mut json)?;
/// assert!(String::from_utf8_lossy(&json).contains(r#""subtype":"port""#));
/// # Ok::<(), listv::Error>(())
/// ```
pub trait Report: Render {
    /// Writes the report. Users' text stays text in every format.
    fn write(&self, format: Format, out: &mut dyn Write) -> Result<()> {
        self.voice().speak(|| match format {
            Format::Text | Format::ColouredText => {
                self.text(&mut Terminal::new(out, format == Format::ColouredText))
            }
            Format::Json => self.json(out),
            Format::Csv => self.csv(out),
            Format::Html => Ok(out.write_all(html::page(&self.page()).into_string().as_bytes())?),
            Format::Xlsx => self.workbook(out),
        })
    }
}

impl<T: Render> Report for T {}

/// Nominally public so that [`Report`](super::Report) can build on it; nobody outside can name it.
pub trait Render {
    fn document(&self) -> Document<'_>;

    fn json(&self, out: &mut dyn Write) -> Result<()>;

    fn voice(&self) -> Voice {
        Voice::current()
    }

    /// The document as a page shows it.
    fn page(&self) -> Document<'_> {
        self.document()
    }

    fn text(&self, terminal: &mut Terminal) -> Result<()> {
        terminal.document(&self.document())
    }

    fn csv(&self, out: &mut dyn Write) -> Result<()> {
        tabular::csv(&self.document(), out)
    }

    fn workbook(&self, out: &mut dyn Write) -> Result<()> {
        tabular::workbook(&self.document(), out)
    }
}

/// Implements [`Render`] for a result whose JSON is its own fields.
#[cfg(feature = "register")]
macro_rules! report {
    ($type:ty, |$this:ident| $document:block) => {
        impl Render for $type {
            fn document(&self) -> Document<'_> {
                let $this = self;
                $document
            }

            fn json(&self, out: &mut dyn Write) -> Result<()> {
                write_json(self, out)
            }
        }
    };
}
#[cfg(feature = "register")]
pub(super) use report;
