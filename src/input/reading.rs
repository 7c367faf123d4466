//! What the reader of each form works with.

use std::sync::{Arc, OnceLock};

use super::block::{Origin, RawBlock};
use super::code_page::CodePage;
use super::limits::Quota;
use super::observation::DoubtKind;
use super::options::ReadOptions;
use super::source::Source;
use super::unit::Part;
use crate::Result;
use crate::error::{Cause, Error};
use crate::message::Message;
use crate::record::Layout;
use crate::tables::Tables;

/// What the caller's settings say about every input.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub tables: &'a Tables,
    pub layout: &'a Layout,
    /// Fills field 7 where no column does.
    pub sender: Option<&'a str>,
    pub purpose: Purpose,
    pub quota: Quota,
    /// The cells that become no field are wanted too.
    pub keeps_other_cells: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Each current row is a record.
    Records,
    /// The rows that are not current are handed on too, marked as such, and rows have keys.
    Export,
    /// As an export, but a table that cannot be read becomes a question.
    Survey,
    /// As a survey of every visible sheet, but no further than the columns.
    Glance,
}

impl Purpose {
    pub fn is_survey(self) -> bool {
        matches!(self, Self::Survey | Self::Glance)
    }
}

impl<'a> Context<'a> {
    pub(super) fn guide(self, options: &'a ReadOptions) -> Guide<'a> {
        Guide {
            options,
            tables: self.tables,
            layout: self.layout,
            sender: self.sender,
            keeps_other_cells: self.keeps_other_cells,
        }
    }
}

/// All that is known before a byte is read.
#[derive(Clone, Copy)]
pub(crate) struct Guide<'a> {
    pub options: &'a ReadOptions,
    pub tables: &'a Tables,
    pub layout: &'a Layout,
    pub sender: Option<&'a str>,
    pub keeps_other_cells: bool,
}

/// What the reader of one table works with.
pub(crate) struct Reading<'a> {
    pub name: Arc<str>,
    pub guide: Guide<'a>,
    pub purpose: Purpose,
    /// Of this table alone.
    pub source: &'a mut Source,
    /// Set at the first line that is not UTF-8.
    pub code_page: Arc<OnceLock<CodePage>>,
    /// The tables so far, this one too.
    pub parts: Vec<Part>,
    /// How many lines those before it have.
    pub lines: u32,
    /// How many those are.
    pub number: usize,
    pub is_among_several: bool,
    /// Nobody has said that it is a table.
    pub may_be_unread: bool,
    pub emit: &'a mut dyn FnMut(RawBlock) -> Result<()>,
}

impl Reading<'_> {
    pub fn error(&self, cause: impl Into<Cause>) -> Error {
        Error::about(&self.name, cause)
    }

    pub fn notice(&mut self, notice: Message) {
        self.source.notice(notice);
    }

    pub fn doubt(&mut self, kind: DoubtKind, message: Message) {
        self.source.doubt(kind, message);
    }

    /// For lines that are made from cells or values.
    pub fn origin(&self) -> Origin {
        Origin {
            file: self.name.clone(),
            layout: self.guide.layout.clone(),
            has_our_quotes: true,
            code_page: self.code_page.clone(),
            sheet: self.source.sheet.as_deref().map(Into::into),
            parts: self.parts.clone(),
            table: self.number,
            country_code: self.guide.options.country_code,
            covered: self.guide.layout.present(),
            ..Origin::default()
        }
    }
}
