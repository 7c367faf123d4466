//! Opens the files of an input, and the archives among them, down to what can hold tables.

use std::cell::Cell;
use std::io::{self, Cursor, Read};
use std::rc::Rc;
use std::sync::Arc;

use flate2::read::MultiGzDecoder;
use zip::ZipArchive;

use super::limits::{
    self, FILE_BYTES, PART_IN_MEMORY_BYTES, Quota, WORKBOOK_BYTES, expanded_limit, in_mib,
};
use super::sniff::{self, COMPOUND_FILE, GZIP, ZIP};
use super::workbook::zip_guard::is_office_file;
use crate::error::{Cause, Error, Result, refuse};
use crate::say;

/// More members than this are no export.
const MOST_MEMBERS: usize = 1000;

pub(super) struct File<'a> {
    pub name: Arc<str>,
    /// Its name without folder and extension.
    pub stem: String,
    /// Its first bytes, once unpacked.
    pub head: Vec<u8>,
    pub body: Body<'a>,
    /// It stands in an archive, so nobody has said that it is a table.
    pub is_member: bool,
}

pub(super) enum Body<'a> {
    /// What follows the head.
    Rest(Box<dyn Read + 'a>),
    Workbook(Vec<u8>),
    Member(ZipArchive<Cursor<Rc<[u8]>>>, usize),
}

/// Fails as soon as more has come through than `limit` gives.
struct Limited<R, L> {
    reader: R,
    count: Rc<Cell<u64>>,
    limit: L,
    is_expanded: bool,
}

impl<R: Read, L: Fn() -> u64> Read for Limited<R, L> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self
            .reader
            .read(buffer)
            .map_err(|error| match error.kind() {
                io::ErrorKind::InvalidInput
                | io::ErrorKind::InvalidData
                | io::ErrorKind::UnexpectedEof
                    if self.is_expanded =>
                {
                    damaged(error).into_io()
                }
                _ => error,
            })?;
        self.count.update(|count| count + length as u64);
        match (self.limit)() {
            limit if self.count.get() <= limit => Ok(length),
            limit if self.is_expanded => {
                Err(say!(archive_expands_past, limit = in_mib(limit)).into_io())
            }
            limit => Err(limits::too_large(limit).into_io()),
        }
    }
}

fn damaged(cause: impl ToString) -> crate::Message {
    say!(archive_damaged, cause = cause.to_string())
}

fn stem_of(name: &str) -> String {
    let name = name.rsplit(['/', '\\']).next().unwrap_or(name);
    let name = name.strip_suffix(".gz").unwrap_or(name);
    name.rsplit_once('.')
        .filter(|(stem, _)| !stem.is_empty())
        .map_or(name, |(stem, _)| stem)
        .into()
}

fn whole(mut bytes: Vec<u8>, rest: impl Read) -> Result<Vec<u8>, Cause> {
    rest.take(WORKBOOK_BYTES).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > WORKBOOK_BYTES {
        return Err(limits::too_large(WORKBOOK_BYTES).into());
    }
    Ok(bytes)
}

impl<'a> File<'a> {
    /// One file, or the members of a zip archive.
    pub fn open(
        name: &Arc<str>,
        reader: Box<dyn Read + 'a>,
        size: Option<u64>,
        quota: Quota,
    ) -> Result<Vec<Self>> {
        Self::unpack(name, reader, size, quota).map_err(|cause| Error::about(name, cause))
    }

    fn unpack(
        name: &Arc<str>,
        mut reader: Box<dyn Read + 'a>,
        size: Option<u64>,
        quota: Quota,
    ) -> Result<Vec<Self>, Cause> {
        let mut head = sniff::head(&mut reader)?;
        let is_packed = [ZIP, GZIP, COMPOUND_FILE]
            .iter()
            .any(|start| head.starts_with(start));
        let limit = if is_packed {
            WORKBOOK_BYTES
        } else {
            FILE_BYTES
        };
        if size.is_some_and(|size| size > limit) {
            return Err(limits::too_large(limit).into());
        }
        let count = Rc::new(Cell::new(head.len() as u64));
        // A file of known size reads straight into memory that need not be cleared first.
        if size.is_none_or(|size| size == 0) || is_packed {
            reader = Box::new(Limited {
                reader,
                count: count.clone(),
                limit: move || limit,
                is_expanded: false,
            });
        }
        if head.starts_with(GZIP) {
            reader = Box::new(Limited {
                reader: MultiGzDecoder::new(Cursor::new(head).chain(reader)),
                count: Rc::default(),
                limit: move || expanded_limit(count.get()).min(quota.bytes),
                is_expanded: true,
            });
            head = sniff::head(&mut reader)?;
        }
        let file = |head, body| Self {
            name: name.clone(),
            stem: stem_of(name),
            head,
            body,
            is_member: false,
        };
        if !head.starts_with(ZIP) && !head.starts_with(COMPOUND_FILE) {
            return Ok(vec![file(head, Body::Rest(reader))]);
        }
        let bytes = whole(head, reader)?;
        if bytes.starts_with(ZIP) && !is_office_file(&bytes) {
            return Self::members(name, bytes.into(), quota);
        }
        Ok(vec![file(Vec::new(), Body::Workbook(bytes))])
    }

    fn members(name: &str, bytes: Rc<[u8]>, quota: Quota) -> Result<Vec<Self>, Cause> {
        let limit = expanded_limit(bytes.len() as u64);
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if archive.len() > MOST_MEMBERS {
            refuse!(archive_has_too_many, most = MOST_MEMBERS);
        }
        // A member that outgrows its declared size fails when it is read.
        let mut total = 0u64;
        for index in 0..archive.len() {
            let member = archive.by_index_raw(index).map_err(damaged)?;
            if member.encrypted() {
                refuse!(archive_locked);
            }
            total = total.saturating_add(member.size());
        }
        if total > limit {
            refuse!(archive_expands_past, limit = in_mib(limit));
        }
        quota.allow_input(0, total)?;
        let mut files = Vec::new();
        let mut in_memory = 0;
        let template = archive.clone();
        for index in 0..archive.len() {
            let mut member = archive.by_index(index).map_err(damaged)?;
            let path = member.name().map_err(damaged)?.to_string();
            let stem = stem_of(&path);
            if member.is_dir() || path.starts_with("__MACOSX") || stem.starts_with('.') {
                continue;
            }
            let head = sniff::head(&mut member).map_err(damaged)?;
            let mut body = Body::Member(template.clone(), index);
            if head.starts_with(ZIP) || head.starts_with(COMPOUND_FILE) {
                in_memory += member.size();
                if in_memory > PART_IN_MEMORY_BYTES {
                    refuse!(archive_expands_past, limit = in_mib(PART_IN_MEMORY_BYTES));
                }
                body = Body::Workbook(whole(head.clone(), member)?);
            }
            let name = format!("{name}/{}", crate::text::printable(&path)).into();
            files.push(Self {
                name,
                stem,
                head,
                body,
                is_member: true,
            });
        }
        Ok(files)
    }

    /// Calls `read` with all its bytes.
    pub fn stream<T>(&mut self, read: impl FnOnce(&mut dyn Read) -> Result<T>) -> Result<T> {
        match &mut self.body {
            Body::Rest(rest) => read(&mut self.head.as_slice().chain(rest)),
            Body::Workbook(bytes) => read(&mut bytes.as_slice()),
            Body::Member(archive, index) => {
                let reader = archive
                    .by_index(*index)
                    .map_err(|error| Error::about(&self.name, damaged(error)))?;
                read(&mut Limited {
                    reader,
                    count: Rc::default(),
                    limit: || FILE_BYTES,
                    is_expanded: true,
                })
            }
        }
    }
}
