//! Opens xlsx, xls and ods, and gives a sheet's rows.

use std::ops::Range;

use super::cells::{Sheet, Strings};
use super::ods;
use super::sheet_rows::SheetRows;
use super::xls::Xls;
use super::xlsx::Xlsx;
use super::zip_guard::{self, Zipped, senseless};
use crate::error::Error;
use crate::input::limits::{Quota, SHEET_AREA};
use crate::input::sniff;
use crate::input::table::row::{NextRow, Row, Rows};
use crate::message::Message;
use crate::text::quoted;
use crate::{Result, say};

pub(super) enum Workbook<'a> {
    Xlsx(Box<Xlsx<'a>>),
    Xls(Xls<'a>),
    Ods(Vec<(String, bool, Sheet)>),
}

/// How much of a sheet is going to be read.
#[derive(Clone, Copy)]
pub(super) enum Extent {
    /// This many rows, perhaps without their merges.
    Start(usize),
    Whole,
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8], quota: Quota) -> Result<Self, Message> {
        if !bytes.starts_with(sniff::ZIP) {
            return Xls::open(bytes).map(Self::Xls);
        }
        Ok(match zip_guard::measure(bytes, quota)? {
            (Zipped::Xlsx, archive) => Self::Xlsx(Box::new(Xlsx::open(archive)?)),
            (Zipped::Ods, archive) => Self::Ods(ods::read(archive)?),
        })
    }

    /// Each worksheet's name, and whether it is visible.
    pub fn sheets(&self) -> Vec<(String, bool)> {
        match self {
            Self::Xlsx(xlsx) => xlsx.sheets(),
            Self::Xls(xls) => xls.sheets(),
            Self::Ods(sheets) => sheets
                .iter()
                .map(|(name, is_visible, _)| (name.clone(), *is_visible))
                .collect(),
        }
    }

    /// Calls `read` with the rows and the hidden columns of a sheet of the input `file`.
    pub fn with_rows<T>(
        &mut self,
        name: &str,
        extent: Extent,
        file: &str,
        read: impl FnOnce(NextRow, &[Range<u32>]) -> Result<T>,
    ) -> Result<T> {
        let fault =
            |cause: Message| Error::about(file, say!(in_sheet, sheet = quoted(name), cause));
        let none = Strings::default();
        let loaded;
        let (sheet, strings) = match self {
            Self::Xlsx(xlsx) => {
                let rows = if let Extent::Start(rows) = extent {
                    rows
                } else {
                    usize::MAX
                };
                loaded = xlsx.sheet(name, rows).map_err(fault)?;
                (&loaded, &xlsx.shared.strings)
            }
            Self::Xls(xls) => {
                loaded = xls.sheet(name).map_err(fault)?;
                (&loaded, &none)
            }
            Self::Ods(sheets) => (
                &sheets
                    .iter()
                    .find(|sheet| sheet.0 == name)
                    .ok_or_else(|| fault(senseless()))?
                    .2,
                &none,
            ),
        };
        if matches!(extent, Extent::Whole) && sheet.area() > SHEET_AREA {
            return Err(fault(say!(sheet_too_wide, most = SHEET_AREA)));
        }
        let mut rows = SheetRows::new(sheet, strings);
        read(
            &mut |row| rows.next(row).map_err(fault),
            &sheet.hidden_columns,
        )
    }
}

/// The sheets that are not empty, each with the text of its first rows. None of a workbook that cannot be opened.
pub(in crate::input) fn sheet_heads(bytes: &[u8], quota: Quota) -> Vec<(String, String)> {
    const ROWS: usize = 20;
    let Ok(mut workbook) = Workbook::open(bytes, quota) else {
        return Vec::new();
    };
    let head = |next: NextRow, _: &[Range<u32>]| {
        Ok(Rows::new(next)
            .sample(ROWS)?
            .iter()
            .flat_map(Row::filled)
            .collect::<Vec<_>>()
            .join(" "))
    };
    let sheets = workbook.sheets().into_iter();
    let heads = sheets.map(|(name, _)| {
        (
            workbook
                .with_rows(&name, Extent::Start(ROWS), "", head)
                .unwrap_or_default(),
            name,
        )
    });
    heads
        .filter(|(head, _)| !head.is_empty())
        .map(|(head, name)| (name, head))
        .collect()
}

/// Calls `read` with the name and the rows of every sheet of the input `file`, hidden or not.
pub(in crate::input) fn each_sheet(
    bytes: &[u8],
    file: &str,
    quota: Quota,
    mut read: impl FnMut(&str, NextRow) -> Result<()>,
) -> Result<()> {
    let mut workbook = Workbook::open(bytes, quota).map_err(|cause| Error::about(file, cause))?;
    workbook.sheets().iter().try_for_each(|(sheet, _)| {
        workbook.with_rows(sheet, Extent::Whole, file, |next, _| read(sheet, next))
    })
}
