//! Turns bytes into chunks of text that end at a line end.

use std::io::{self, Read};
use std::sync::{Arc, OnceLock};

use encoding_rs_io::DecodeReaderBytesBuilder;
use memchr::{memchr2, memrchr2};

use crate::input::code_page::CodePage;
use crate::input::limits::{LINE_BYTES, SKIPPED_LINE_BYTES, in_mib};
use crate::input::sniff::Decoding;
use crate::say;

/// Small enough to stay in a core's cache from reading to checking.
pub(crate) const CHUNK_BYTES: usize = 256 * 1024;

/// Passes bytes through unchanged while the encoding is unknown.
pub(crate) fn as_utf8<'a>(reader: impl Read + 'a, decoding: Decoding) -> Box<dyn Read + 'a> {
    let mut builder = DecodeReaderBytesBuilder::new();
    match decoding.encoding {
        None => Box::new(reader),
        encoding => Box::new(
            builder
                .encoding(encoding)
                .bom_override(true)
                .strip_bom(true)
                .build(reader),
        ),
    }
}

/// Whole lines.
#[derive(Debug, Default)]
pub(crate) struct Chunk {
    pub text: String,
    /// Where each line starts that was past the limit. Only its first bytes are kept.
    pub too_long: Vec<usize>,
}

impl Chunk {
    pub fn append(&mut self, next: Self) {
        self.too_long
            .extend(next.too_long.iter().map(|start| start + self.text.len()));
        self.text += &next.text;
    }

    /// What follows the first `bytes`.
    pub fn after(mut self, bytes: usize) -> Self {
        Self {
            text: self.text.split_off(bytes),
            too_long: self
                .too_long
                .iter()
                .filter_map(|start| start.checked_sub(bytes))
                .collect(),
        }
    }
}

pub(in crate::input) struct Chunks<'a, R> {
    reader: R,
    /// The start of a line that has not ended yet.
    rest: Vec<u8>,
    ended_with_cr: bool,
    most_skipped: u64,
    /// Chosen once, at the first line that is not UTF-8.
    code_page: Arc<OnceLock<CodePage>>,
    guess: &'a dyn Fn(&[u8]) -> CodePage,
}

impl<'a, R: Read> Chunks<'a, R> {
    pub fn new(
        reader: R,
        code_page: Arc<OnceLock<CodePage>>,
        guess: &'a dyn Fn(&[u8]) -> CodePage,
    ) -> Self {
        Self {
            reader,
            rest: Vec::new(),
            ended_with_cr: false,
            most_skipped: SKIPPED_LINE_BYTES,
            code_page,
            guess,
        }
    }

    pub fn next(&mut self) -> io::Result<Option<Chunk>> {
        let mut bytes = Vec::with_capacity(CHUNK_BYTES);
        bytes.append(&mut self.rest);
        loop {
            let at_end = self.read_more(&mut bytes)? == 0;
            if std::mem::take(&mut self.ended_with_cr) && bytes.starts_with(b"\n") {
                bytes.remove(0);
            }
            if memchr2(b'\n', b'\r', &bytes).unwrap_or(bytes.len()) > LINE_BYTES {
                return Ok(Some(Chunk {
                    text: self.cut_line(bytes)?,
                    too_long: vec![0],
                }));
            }
            if let Some(end) = memrchr2(b'\n', b'\r', &bytes) {
                self.end_chunk(&mut bytes, end);
                return Ok(Some(Chunk {
                    text: self.decode(bytes),
                    too_long: Vec::new(),
                }));
            }
            if at_end {
                bytes.pop_if(|last| *last == 0x1a);
                return Ok((!bytes.is_empty()).then(|| Chunk {
                    text: self.decode(bytes),
                    too_long: Vec::new(),
                }));
            }
        }
    }

    fn read_more(&mut self, bytes: &mut Vec<u8>) -> io::Result<usize> {
        // Chunks of one round size waste none of the allocator's memory when an edition keeps them.
        let room = (bytes.len() + 1).next_multiple_of(CHUNK_BYTES) - bytes.len();
        bytes.reserve_exact(room);
        self.reader.by_ref().take(room as u64).read_to_end(bytes)
    }

    fn end_chunk(&mut self, bytes: &mut Vec<u8>, line_end: usize) {
        self.ended_with_cr = bytes[line_end] == b'\r';
        self.rest = bytes.split_off(line_end + 1);
    }

    fn cut_line(&mut self, mut bytes: Vec<u8>) -> io::Result<String> {
        let start = String::from_utf8_lossy(&bytes[..80]).into_owned();
        let mut skipped = 0;
        loop {
            if let Some(end) = memchr2(b'\n', b'\r', &bytes) {
                self.end_chunk(&mut bytes, end);
                break;
            }
            skipped += bytes.len() as u64;
            if skipped > self.most_skipped {
                let length = in_mib(self.most_skipped);
                let limit = in_mib(LINE_BYTES as u64);
                return Err(say!(line_no_end_within, length, limit).into_io());
            }
            bytes.clear();
            if self.read_more(&mut bytes)? == 0 {
                break;
            }
        }
        Ok(start + "\n")
    }

    /// Line by line, because files are pasted together from sources in different encodings.
    fn decode(&mut self, bytes: Vec<u8>) -> String {
        String::from_utf8(bytes).unwrap_or_else(|error| {
            let lines = || {
                error
                    .as_bytes()
                    .split_inclusive(|byte| matches!(byte, b'\n' | b'\r'))
            };
            let legacy_lines = || {
                lines()
                    .filter(|line| !is_mostly_utf8(line))
                    .collect::<Vec<_>>()
                    .concat()
            };
            let code_page = self
                .code_page
                .get_or_init(|| (self.guess)(&legacy_lines()))
                .taken;
            let legacy = |bytes| code_page.decode(bytes);
            let mut text = String::with_capacity(error.as_bytes().len() * 9 / 8);
            for line in lines() {
                match std::str::from_utf8(line) {
                    Ok(line) => text += line,
                    Err(_) if code_page.is_single_byte() && is_mostly_utf8(line) => line
                        .utf8_chunks()
                        .for_each(|run| text.extend([run.valid(), &legacy(run.invalid())])),
                    Err(_) => text += &legacy(line),
                }
            }
            text
        })
    }
}

/// A stray byte must not garble the rest of its line. Other encodings form UTF-8 only now and then, by chance.
fn is_mostly_utf8(line: &[u8]) -> bool {
    let (characters, stray_bytes) =
        line.utf8_chunks()
            .fold((0, 0), |(characters, stray_bytes), run| {
                (
                    characters + run.valid().bytes().filter(|&byte| byte >= 0xc0).count(),
                    stray_bytes + run.invalid().len(),
                )
            });
    stray_bytes == 0 || (stray_bytes == 1 && characters >= 2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_without_end_is_given_up() {
        let guess = |_: &[u8]| CodePage::given(crate::input::charset::Charset::Dos(850));
        let mut chunks = Chunks {
            most_skipped: 2 << 20,
            ..Chunks::new(io::repeat(b'A'), Arc::default(), &guess)
        };
        assert_eq!(
            chunks.next().unwrap_err().to_string(),
            "a line has no end within 2 MiB, and the limit is 1 MiB"
        );
    }
}
