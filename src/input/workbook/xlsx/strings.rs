//! The text of an xlsx cell, and the strings that cells share.

use super::super::cells::Strings;
use super::super::xml::{Xml, is_true};
use super::super::zip_guard::{Archive, expands_past, open_part};
use super::pieces::in_pieces;
use super::plain;
use crate::input::limits::PART_IN_MEMORY_BYTES;
use crate::message::Message;
use crate::text::without_office_escapes;

/// Reads to the end of the font that is open, and returns whether it strikes through.
pub(super) fn is_struck(xml: &mut Xml) -> Result<bool, Message> {
    let mut is_struck = false;
    while let Some(property) = xml.child()? {
        is_struck |=
            property.name() == "strike" && property.get("val").is_none_or(|value| is_true(&value));
        xml.skip()?;
    }
    Ok(is_struck)
}

/// Adds the string that is open to `text`, without its phonetic hints. Returns whether a part is struck through.
pub(super) fn read_string(xml: &mut Xml, text: &mut String) -> Result<bool, Message> {
    let start = text.len();
    let mut has_struck = false;
    while let Some(child) = xml.child()? {
        match child.name() {
            "t" => xml.content(|piece| *text += piece)?,
            "r" => {
                let mut is_run_struck = false;
                while let Some(part) = xml.child()? {
                    match part.name() {
                        "t" => xml.content(|piece| {
                            has_struck |= is_run_struck && !piece.trim().is_empty();
                            *text += piece;
                        })?,
                        _ => is_run_struck |= is_struck(xml)?,
                    }
                }
            }
            _ => xml.skip()?,
        }
    }
    if let Some(decoded) = without_office_escapes(&text[start..]) {
        text.replace_range(start.., &decoded);
    }
    Ok(has_struck)
}

pub(super) fn read(archive: &mut Archive, path: &str) -> Result<Strings, Message> {
    let mut all = Strings::default();
    let Some(part) = open_part(archive, path)? else {
        return Ok(all);
    };
    let parse = |mut xml: Xml| {
        let mut strings = Strings::default();
        while let Some(element) = xml.element()? {
            if element.name() == "si" {
                let is_struck = read_string(&mut xml, &mut strings.text)?;
                strings.ends.push((strings.text.len() as u32, is_struck));
                while let Some(text) = xml.take(plain::shared_string) {
                    strings.text += text;
                    strings.ends.push((strings.text.len() as u32, false));
                }
            }
        }
        Ok(strings)
    };
    in_pieces(part, "si", true, parse, |strings| {
        let before = all.text.len() as u32;
        all.text += &strings.text;
        all.ends.extend(
            strings
                .ends
                .iter()
                .map(|&(end, is_struck)| (before + end, is_struck)),
        );
        if (all.text.len() + size_of_val(&all.ends[..])) as u64 > PART_IN_MEMORY_BYTES {
            return Err(expands_past(PART_IN_MEMORY_BYTES));
        }
        Ok(true)
    })?;
    Ok(all)
}
