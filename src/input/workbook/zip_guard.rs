//! Measures a zipped workbook before it is opened, so that one which expands without bound is refused.

use std::io::{Cursor, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use zip::ZipArchive;

use crate::input::limits::Quota;
use crate::input::limits::{CELLS_IN_MEMORY, PART_IN_MEMORY_BYTES, STYLES, expanded_limit, in_mib};
use crate::message::Message;
use crate::say;

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) enum Zipped {
    Xlsx,
    Ods,
}

/// Some programs write `\` in the paths, or another case.
fn part_index(archive: &Archive, path: &str) -> Option<usize> {
    let is_wanted = |index: &usize| {
        archive.name_for_index(*index).is_some_and(|name| {
            name.is_ok_and(|name| name.replace('\\', "/").eq_ignore_ascii_case(path))
        })
    };
    archive
        .index_for_name(path)
        .or_else(|| (0..archive.len()).find(is_wanted))
}

/// Whether a zip file is a workbook or another document, and no archive of tables. A damaged one is taken for a workbook.
pub(in crate::input) fn is_office_file(bytes: &[u8]) -> bool {
    let parts = [
        "xl/workbook.xml",
        "xl/workbook.bin",
        "[Content_Types].xml",
        "content.xml",
        "encrypted-package",
    ];
    ZipArchive::new(Cursor::new(bytes)).map_or(true, |archive| {
        parts
            .iter()
            .any(|part| part_index(&archive, part).is_some())
    })
}

/// Whether a member of an archive is a workbook, and no other document or archive.
pub(in crate::input) fn is_workbook(bytes: &[u8]) -> bool {
    match ZipArchive::new(Cursor::new(bytes)) {
        Ok(archive) => {
            part_index(&archive, "xl/workbook.xml").is_some()
                || memchr::memmem::find(&bytes[..bytes.len().min(200)], b"opendocument.spreadsheet")
                    .is_some()
        }
        Err(_) => memchr::memmem::find(bytes, b"W\0o\0r\0k\0b\0o\0o\0k").is_some(),
    }
}

pub(super) fn locked() -> Message {
    say!(workbook_locked_password_save)
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Message {
    say!(workbook_damaged, cause = cause.to_string())
}

pub(super) fn senseless() -> Message {
    damaged(say!(structure_makes_no_sense))
}

pub(super) fn too_many_styles() -> Message {
    say!(workbook_too_many_styles, most = STYLES)
}

pub(super) fn expands_past(limit: u64) -> Message {
    say!(workbook_expands_past_limit_save, limit = in_mib(limit))
}

pub(super) fn too_many_cells() -> Message {
    say!(workbook_too_many_cells, cells_in_memory = CELLS_IN_MEMORY)
}

pub(super) fn measure(bytes: &[u8], quota: Quota) -> Result<(Zipped, Archive<'_>), Message> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let has = |name| part_index(&archive, name).is_some();
    let kind = match () {
        () if has("xl/workbook.xml") => Zipped::Xlsx,
        () if has("encrypted-package") => return Err(locked()),
        () if has("content.xml") => Zipped::Ods,
        () if has("xl/workbook.bin") => return Err(say!(xlsb_workbook_save_xlsx)),
        () => return Err(say!(zip_archive_but_no)),
    };
    let limit = expanded_limit(bytes.len() as u64);
    if archive
        .decompressed_size()
        .is_some_and(|size| size > limit.into())
    {
        return Err(expands_past(limit));
    }
    let mut total = 0;
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        let is_streamed = part.name().is_ok_and(|name| {
            name.replace('\\', "/").starts_with("xl/worksheets/") && name.ends_with(".xml")
        });
        // A part that outgrows its declared size fails when it is read.
        total = part.size().saturating_add(total);
        if total > limit {
            return Err(expands_past(limit));
        }
        if !is_streamed && part.size() > PART_IN_MEMORY_BYTES {
            return Err(expands_past(PART_IN_MEMORY_BYTES));
        }
        quota.allow_input(0, total)?;
    }
    Ok((kind, archive))
}

/// A part as UTF-8, if there is one. A reader that reaches its end tests its checksum.
pub(super) fn open_part<'a>(
    archive: &'a mut Archive,
    path: &str,
) -> Result<Option<impl Read + 'a>, Message> {
    let Some(index) = part_index(archive, path) else {
        return Ok(None);
    };
    let part = archive.by_index(index).map_err(damaged)?;
    Ok(Some(
        DecodeReaderBytesBuilder::new()
            .utf8_passthru(true)
            .strip_bom(true)
            .build(part),
    ))
}

/// Empty if there is none.
pub(super) fn whole_part(archive: &mut Archive, path: &str) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    if let Some(part) = open_part(archive, path)? {
        part.take(PART_IN_MEMORY_BYTES + 1)
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
    }
    if bytes.len() as u64 > PART_IN_MEMORY_BYTES {
        return Err(expands_past(PART_IN_MEMORY_BYTES));
    }
    Ok(bytes)
}
