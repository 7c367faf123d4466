//! The encodings that a user can name.
use std::borrow::Cow;

use encoding_rs::Encoding;
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::say;
use crate::text::quoted;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) enum Charset {
    Web(&'static Encoding),
    /// A code page of DOS, which the Encoding Standard leaves out.
    Dos(u16),
}

impl Charset {
    pub fn named(label: &str) -> Option<Self> {
        let closed = label
            .trim()
            .to_ascii_lowercase()
            .replace(['-', '_', ' '], "");
        let number = ["cp", "ibm", "dos", "oem", "windows", "win", "ms", ""]
            .iter()
            .find_map(|prefix| closed.strip_prefix(prefix)?.parse::<u16>().ok());
        let usual = match (closed.as_str(), number) {
            ("macroman", _) => "macintosh".into(),
            ("maccyrillic", _) => "x-mac-cyrillic".into(),
            ("ansi", _) => "windows-1252".into(),
            ("utf8sig" | "utf8bom", _) | (_, Some(65001)) => "utf-8".into(),
            ("utf16", _) => "utf-16".into(),
            (_, Some(866)) => "ibm866".into(),
            (_, Some(932)) => "shift_jis".into(),
            (_, Some(936)) => "gbk".into(),
            (_, Some(949)) => "euc-kr".into(),
            (_, Some(950)) => "big5".into(),
            (_, Some(number)) => format!("windows-{number}"),
            _ => closed.clone(),
        };
        let web = [label, &usual]
            .into_iter()
            .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
        web.map(Self::Web).or(number
            .filter(|number| DECODING_TABLE_CP_MAP.contains_key(number))
            .map(Self::Dos))
    }

    /// As [`Charset::named`] takes it.
    pub fn name(self) -> String {
        match self {
            Self::Web(encoding) => encoding.name().into(),
            Self::Dos(number) => format!("cp{number}"),
        }
    }

    pub fn is_single_byte(self) -> bool {
        match self {
            Self::Web(encoding) => encoding.is_single_byte(),
            Self::Dos(_) => true,
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
        match self {
            Self::Web(encoding) => encoding.decode_without_bom_handling(bytes).0,
            Self::Dos(number) => DECODING_TABLE_CP_MAP[&number]
                .decode_string_lossy(bytes)
                .into(),
        }
    }
}

impl TryFrom<String> for Charset {
    type Error = Error;

    fn try_from(label: String) -> Result<Self, Error> {
        Self::named(&label)
            .ok_or_else(|| say!(not_known_encoding_try, label = quoted(&label)).into())
    }
}

impl From<Charset> for String {
    fn from(charset: Charset) -> Self {
        charset.name()
    }
}
