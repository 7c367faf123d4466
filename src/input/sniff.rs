//! Tells from the first bytes what an input is.

use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::message::Message;
use crate::say;

pub(super) const ZIP: &[u8] = b"PK\x03\x04";
pub(super) const GZIP: &[u8] = b"\x1f\x8b";
pub(super) const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";

#[derive(Clone, Copy)]
pub(super) enum Content {
    Json(Decoding),
    Text(Decoding),
}

#[derive(Clone, Copy)]
pub(super) struct Decoding {
    /// None while it is still to be found out.
    pub encoding: Option<&'static Encoding>,
    /// It has a byte-order mark, or is UTF-16.
    pub is_marked: bool,
}

const OTHER_FORMATS: &[Signature] = &[
    (0, b"%PDF-", || say!(a_pdf)),
    (0, b"\x1f\x8b", || say!(an_archive, format = "gzip")),
    (0, b"7z\xbc\xaf", || say!(an_archive, format = "7z")),
    (0, b"Rar!\x1a", || say!(an_archive, format = "RAR")),
    (0, b"\xfd7zXZ", || say!(an_xz_archive)),
    (4, b"1AY&SY", || say!(an_archive, format = "bzip2")),
    (0, b"\x28\xb5\x2f\xfd", || say!(an_archive, format = "zstd")),
    (0, b"PK\x05\x06", || say!(an_empty_zip)),
    (257, b"ustar", || say!(an_archive, format = "tar")),
    (0, b"\x89PNG", || say!(a_picture)),
    (0, b"\xff\xd8\xff", || say!(a_picture)),
    (0, b"{\\rtf", || say!(a_document)),
    (0, b"SQLite format 3", || say!(a_database)),
    (0, b"\xff\xfe\0\0", || say!(utf_32_text)),
    (0, b"\0\0\xfe\xff", || say!(utf_32_text)),
];

pub(super) fn head(reader: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    reader.take(8192).read_to_end(&mut head)?;
    Ok(head)
}

/// The error is one sentence on what the input is instead.
pub(super) fn content(head: &[u8], given: Option<&'static Encoding>) -> Result<Content, Message> {
    let refusal = |what: Message| say!(reads_notifications_csv_xlsx, what);
    let has_magic = |offset: usize, magic| {
        head.get(offset..)
            .is_some_and(|rest| rest.starts_with(magic))
    };
    // A name such as "Mustard" may put `ustar` in place, but no text has the zero before it.
    let found = OTHER_FORMATS
        .iter()
        .find(|(offset, magic, _)| has_magic(*offset, magic) && (*offset < 257 || head[256] == 0));
    if let Some((_, _, what)) = found {
        return Err(refusal(what()));
    }
    let encoding = Encoding::for_bom(head).map(|(encoding, _)| encoding);
    let is_marked = encoding.is_some();
    let encoding = encoding.or(given).or_else(|| unmarked_utf16(head));
    let decoding = Decoding {
        encoding,
        is_marked: is_marked || [Some(UTF_16LE), Some(UTF_16BE)].contains(&encoding),
    };
    let (text, _, _) = encoding.unwrap_or(UTF_8).decode(head);
    if is_binary(&text) {
        return Err(refusal(say!(binary_data)));
    }
    let start: String = text
        .chars()
        .filter(|character| !character.is_whitespace())
        .take(9)
        .collect();
    let starts = |starts: &[&str]| {
        starts
            .iter()
            .any(|known| start.to_ascii_lowercase().starts_with(known))
    };
    if starts(&[
        "<?xml",
        "<!doctype",
        "<html",
        "<table",
        "<meta",
        "<head",
        "<body",
        "<div",
        "<style",
        "<!--",
    ]) {
        return Err(refusal(say!(web_page_xml)));
    }
    let first = text
        .trim_start()
        .lines()
        .next()
        .unwrap_or_default()
        .trim_end();
    if first.starts_with('<') && first.ends_with('>') && text.contains("</") {
        return Err(refusal(say!(web_page_xml)));
    }
    let is_statement = |line: &str| {
        let start = line
            .trim_start()
            .get(..13)
            .unwrap_or_default()
            .to_ascii_uppercase();
        ["INSERT INTO ", "CREATE TABLE ", "DROP TABLE "]
            .iter()
            .any(|words| start.starts_with(words))
            || line.ends_with("FROM stdin;")
    };
    if text.lines().any(is_statement) {
        return Err(refusal(say!(sql_statements)));
    }
    Ok(if starts(&["{\"", "{}", "[{", "[]", "[["]) {
        Content::Json(decoding)
    } else {
        Content::Text(decoding)
    })
}

/// ASCII in UTF-16 has a zero in every other byte.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros = |parity| {
        head.iter()
            .skip(parity)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let even = zeros(0);
    let odd = zeros(1);
    let stands_out = |these: usize, others: usize| these * 4 > head.len() && others * 10 <= these;
    stands_out(odd, even)
        .then_some(UTF_16LE)
        .or(stands_out(even, odd).then_some(UTF_16BE))
}

/// One byte in nine of random data is a control. Records with a few stray ones are still text.
fn is_binary(text: &str) -> bool {
    let controls = text
        .bytes()
        .filter(|byte| matches!(byte, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f))
        .count();
    let delimiters = text.bytes().filter(|&byte| byte == b';').count();
    let length = text.chars().count();
    controls >= 2 && controls * 25 > length && (delimiters < 20 || delimiters * 50 < length)
}

/// An offset, the bytes that stand there, and what they show.
type Signature = (usize, &'static [u8], fn() -> Message);
