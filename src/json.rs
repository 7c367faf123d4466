//! Writes JSON that is as safe on a terminal as the text reports are.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use crate::error::Result;
use crate::text::is_invisible;

/// JSON itself escapes only the ASCII controls.
struct VisibleText;

impl Formatter for VisibleText {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        if fragment
            .bytes()
            .fold(true, |is_plain, byte| is_plain & (byte < 0x7f))
        {
            return out.write_all(fragment.as_bytes());
        }
        fragment
            .chars()
            .try_for_each(|character| match is_invisible(character) {
                true => write!(out, "\\u{:04x}", character as u32),
                false => out.write_all(character.encode_utf8(&mut [0; 4]).as_bytes()),
            })
    }
}

pub(crate) fn write(out: impl Write, value: &impl Serialize) -> io::Result<()> {
    Ok(value.serialize(&mut serde_json::Serializer::with_formatter(
        out,
        VisibleText,
    ))?)
}

/// [`write()`] with a line end.
pub(crate) fn write_json(value: &impl Serialize, out: &mut dyn Write) -> Result<()> {
    write(&mut *out, value)?;
    Ok(out.write_all(b"\n")?)
}
