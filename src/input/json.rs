//! Reads `{"records": [{"AC": "A", "1": …}, …]}` as a stream. Nothing may be nested deeper than that.

use std::cell::Cell;
use std::fmt;
use std::io::{self, BufReader, Read};
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::error::Category;

use super::block::{Lines, Origin, RawBlock};
use super::json_record::{JsonLine, UNSPLIT};
use super::limits::{LINE_BYTES, in_mib};
use super::observation::Observation;
use super::reading::Reading;
use super::source::Form;
use crate::error::{Cause, Error, Result};
use crate::input::text::decode::CHUNK_BYTES;
use crate::message::Remedy;
use crate::record::Field;

use crate::say;
use crate::text::quoted;

pub(super) fn read(mut reader: impl Read, reading: &mut Reading) -> Result<()> {
    reading.source.set_form(Form::Json);
    let bytes_in_record = Cell::new(0);
    let mut records = Records {
        origin: Arc::new(reading.origin()),
        reading,
        lines: Lines::default(),
        lines_above: Some(0),
        bytes_in_record: &bytes_in_record,
        failure: None,
    };
    let (start, rest) = records.skim(&mut reader)?;
    let mut parser =
        serde_json::Deserializer::from_reader(BufReader::new(start.chain(RecordLimit {
            reader: rest.as_slice().chain(reader),
            bytes_in_record: &bytes_in_record,
        })));
    match (&mut records)
        .deserialize(&mut parser)
        .and_then(|()| parser.end())
    {
        Ok(()) => records.flush(),
        Err(error) => Err(records
            .failure
            .take()
            .unwrap_or_else(|| records.reading.error(fault(error)))),
    }
}

pub(super) fn fault(error: serde_json::Error) -> Cause {
    let line = error.line() as u32;
    let detail = error.to_string();
    let cause = match error.classify() {
        Category::Io => io::Error::from(error).into(),
        // A string that is not UTF-8 is a fault of syntax too.
        Category::Syntax => say!(json_syntax, detail)
            .with_remedy(Remedy::ChooseEncoding)
            .caused_by(error),
        _ => say!(json_shape, detail).caused_by(error),
    };
    cause.at_line(line)
}

/// Whether JSON that starts so is ours: a list whose first object, if it has one, has a field's number for a key.
pub(super) fn is_own(head: &[u8]) -> bool {
    let text: String = head
        .iter()
        .filter(|byte| byte.is_ascii_graphic())
        .map(|&byte| char::from(byte))
        .collect();
    let Some(list) = text
        .strip_prefix("{\"records\":")
        .or(Some(&*text).filter(|text| text.starts_with('[')))
    else {
        return text == "{}";
    };
    let Some(first) = list.strip_prefix("[{\"") else {
        return true;
    };
    let mut keys = first
        .split('}')
        .next()
        .unwrap_or_default()
        .split("\":")
        .filter_map(|before| before.rsplit('"').next());
    keys.any(|key| key == UNSPLIT || Field::numbered(key).is_some())
}

/// Keeps one endless string from filling the memory.
struct RecordLimit<'a, R> {
    reader: R,
    bytes_in_record: &'a Cell<usize>,
}

impl<R: Read> Read for RecordLimit<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.bytes_in_record.get() > LINE_BYTES {
            return Err(
                say!(record_longer_than_limit, limit = in_mib(LINE_BYTES as u64)).into_io(),
            );
        }
        self.reader
            .read(buffer)
            .inspect(|count| self.bytes_in_record.update(|bytes| bytes + count))
    }
}

struct Records<'a, 'r> {
    reading: &'a mut Reading<'r>,
    origin: Arc<Origin>,
    lines: Lines,
    lines_above: Option<u32>,
    bytes_in_record: &'a Cell<usize>,
    /// An error of the consumer, which serde's error type cannot carry.
    failure: Option<Error>,
}

impl Records<'_, '_> {
    fn add(&mut self, line: &JsonLine) -> Result<()> {
        let start = self.lines.text.len();
        line.write(&mut self.lines.text);
        self.lines.end_line(
            start,
            Vec::from_iter(line.is_unsplit.then_some(Observation::WholeLine)),
        );
        if self.lines.text.len() >= CHUNK_BYTES {
            self.flush()?;
        }
        Ok(())
    }

    /// Takes the sound records that end their lines, since serde parses a text several times as fast as a stream.
    /// Returns the file's start with line ends in their place, and what has been read after them.
    fn skim(&mut self, reader: &mut dyn Read) -> Result<(impl Read + use<>, Vec<u8>)> {
        let mut bytes = Vec::new();
        let name = self.reading.name.clone();
        let mut fill = |bytes: &mut Vec<u8>| {
            bytes.reserve(CHUNK_BYTES);
            (&mut *reader)
                .take(CHUNK_BYTES as u64)
                .read_to_end(bytes)
                .map_err(|error| Error::about(&name, error))
        };
        fill(&mut bytes)?;
        let length = memchr::memchr(b'[', &bytes).map_or(0, |at| at + 1);
        let opening: Vec<u8> = bytes.drain(..length).collect();
        let mut is_sound =
            serde_json::from_slice::<serde_json::Value>(&[&opening[..], b"]}"].concat())
                .is_ok_and(|value| value == serde_json::json!({"records": []}))
                || opening.trim_ascii() == b"[";
        let mut line = JsonLine::new(self.reading.guide.layout);
        let mut line_ends = 0;
        while is_sound {
            let mut taken = 0;
            for end in memchr::memchr_iter(b'\n', &bytes) {
                let Some(record) = bytes[taken..end]
                    .trim_ascii_end()
                    .strip_suffix(b",")
                    .filter(|record| record.ends_with(b"}"))
                else {
                    continue;
                };
                if !bytes[end..].trim_ascii_start().starts_with(b"{") {
                    break;
                }
                is_sound = std::str::from_utf8(record).is_ok_and(|record| {
                    let mut parser = serde_json::Deserializer::from_str(record);
                    (&mut line)
                        .deserialize(&mut parser)
                        .and_then(|()| parser.end())
                        .is_ok()
                });
                if !is_sound {
                    break;
                }
                self.add(&line)?;
                taken = end + 1;
            }
            line_ends += memchr::memchr_iter(b'\n', &bytes[..taken]).count() as u64;
            bytes.drain(..taken);
            is_sound = is_sound && taken > 0 && fill(&mut bytes)? > 0;
        }
        Ok((
            io::Cursor::new(opening).chain(io::repeat(b'\n').take(line_ends)),
            bytes,
        ))
    }

    fn flush(&mut self) -> Result<()> {
        let lines = self.lines.take();
        let lines_above = self.lines_above.take();
        (self.reading.emit)(RawBlock {
            make: Box::new(|| lines),
            origin: self.origin.clone(),
            lines_above,
        })
    }
}

impl<'de> DeserializeSeed<'de> for &mut Records<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Records<'_, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&say!(list_records).to_string())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            if key != "records" {
                return Err(de::Error::custom(say!(
                    key_place_records,
                    key = quoted(&key)
                )));
            }
            map.next_value_seed(&mut *self)?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut records: A) -> Result<(), A::Error> {
        let mut line = JsonLine::new(self.reading.guide.layout);
        while records.next_element_seed(&mut line)?.is_some() {
            self.bytes_in_record.set(0);
            self.failure = self.add(&line).err();
            if self.failure.is_some() {
                return Err(de::Error::custom("stopped"));
            }
        }
        Ok(())
    }
}
