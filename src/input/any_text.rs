//! Searches all that a file says, whatever its form, also where no field is read from.

use std::io::{Cursor, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use serde_json::Value;

use super::charset::Charset;
use super::container::{Body, File};
use super::limits::Quota;
use super::read::Input;
use super::table::row::Rows;
use super::workbook::open::each_sheet;
use super::workbook::zip_guard::is_workbook;
use crate::error::Result;

/// The register does not keep which of them a file was read in.
const CODE_PAGES: &str = "windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258 \
    windows-874 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-10 iso-8859-13 iso-8859-14 iso-8859-15 \
    iso-8859-16 koi8-r koi8-u ibm866 macintosh x-mac-cyrillic shift_jis euc-jp euc-kr gb18030 big5";
const DOS_CODE_PAGES: [u16; 8] = [437, 737, 775, 850, 852, 857, 860, 865];

type Test<'a> = &'a dyn Fn(&str) -> bool;

impl Input<'_> {
    /// Whether any text in it passes `test`.
    pub(crate) fn has_text(self, test: Test) -> Result<bool> {
        for mut file in File::open(&self.name, self.reader, self.size, Quota::NONE)? {
            let mut bytes = Vec::new();
            file.stream(|reader| Ok(reader.read_to_end(&mut bytes)?))?;
            let is_packed = matches!(file.body, Body::Workbook(_));
            if in_bytes(&bytes, test)
                || (is_packed && in_parts(&bytes, test))
                || (is_packed && is_workbook(&bytes) && in_cells(&bytes, &file.name, test)?)
            {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn in_bytes(bytes: &[u8], test: Test) -> bool {
    let in_encoding =
        |encoding: &'static Encoding, bytes| test(&encoding.decode_without_bom_handling(bytes).0);
    if bytes.contains(&0)
        && (in_encoding(UTF_16LE, bytes)
            || in_encoding(UTF_16BE, bytes)
            || in_encoding(UTF_16LE, &bytes[1..]))
    {
        return true;
    }
    let text = String::from_utf8_lossy(bytes);
    if test(&text) || in_json(text.trim_start_matches('\u{feff}'), test) {
        return true;
    }
    let other_lines = bytes
        .split_inclusive(|&byte| byte == b'\n')
        .filter(|line| std::str::from_utf8(line).is_err());
    let other_lines = other_lines.collect::<Vec<_>>().concat();
    let web = CODE_PAGES
        .split(' ')
        .filter_map(|label| Encoding::for_label(label.as_bytes()))
        .map(Charset::Web);
    web.chain(DOS_CODE_PAGES.map(Charset::Dos))
        .any(|charset| test(&charset.decode(&other_lines)))
}

/// JSON may spell a letter as an escape.
fn in_json(text: &str, test: Test) -> bool {
    fn in_value(value: &Value, test: Test) -> bool {
        match value {
            Value::String(text) => test(text),
            Value::Array(items) => items.iter().any(|item| in_value(item, test)),
            Value::Object(parts) => parts.values().any(|part| in_value(part, test)),
            _ => false,
        }
    }
    text.contains('\\')
        && serde_json::Deserializer::from_str(text)
            .into_iter()
            .map_while(Result::ok)
            .any(|value| in_value(&value, test))
}

/// Comments, properties and strings that no cell uses any longer.
fn in_parts(bytes: &[u8], test: Test) -> bool {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else {
        return false;
    };
    (0..archive.len()).any(|index| {
        let mut part = Vec::new();
        _ = archive.by_index(index).map(|member| {
            member
                .take(super::limits::PART_IN_MEMORY_BYTES)
                .read_to_end(&mut part)
        });
        let part = String::from_utf8_lossy(&part);
        let words: Vec<&str> = part
            .split('<')
            .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
            .collect();
        test(&html_escape::decode_html_entities(&words.join(" ")))
    })
}

fn in_cells(bytes: &[u8], name: &str, test: Test) -> Result<bool> {
    let mut is_found = false;
    each_sheet(bytes, name, Quota::NONE, |_, next| {
        let mut rows = Rows::new(next);
        while !is_found && let [row] = rows.peek(1)? {
            is_found = test(&row.filled().collect::<Vec<_>>().join(" "));
            rows.advance();
        }
        Ok(())
    })?;
    Ok(is_found)
}
