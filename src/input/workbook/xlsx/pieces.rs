//! Inflates a part on one thread, and has its pieces parsed on all.

use std::io::Read;

use super::super::xml::Xml;
use super::super::zip_guard::{damaged, expands_past};
use crate::input::limits::PART_IN_MEMORY_BYTES;
use crate::input::parallel::in_order;
use crate::message::Message;

const PIECE_BYTES: u64 = 256 << 10;

/// Where the last element of this name starts, with or without a prefix.
fn last_start(bytes: &[u8], name: &str) -> Option<usize> {
    memchr::memrchr_iter(b'<', bytes).find(|&at| {
        let tag = &bytes[at + 1..bytes.len().min(at + 64)];
        let end = tag
            .iter()
            .position(|byte| byte.is_ascii_whitespace() || b"/>".contains(byte));
        end.and_then(|end| tag[..end].rsplit(|&byte| byte == b':').next()) == Some(name.as_bytes())
    })
}

/// Cuts `part` before elements called `name`. Unless it is `to_the_end`, it stops once `merge` returns false.
pub(super) fn in_pieces<T: Send>(
    mut part: impl Read,
    name: &str,
    to_the_end: bool,
    parse: impl Fn(Xml) -> Result<T, Message> + Sync,
    mut merge: impl FnMut(T) -> Result<bool, Message>,
) -> Result<(), Message> {
    let mut rest = Some(Vec::new());
    let mut next = || {
        let Some(mut piece) = rest.take() else {
            return Ok(None);
        };
        loop {
            let known = piece.len();
            piece.reserve(PIECE_BYTES as usize);
            if part
                .by_ref()
                .take(PIECE_BYTES)
                .read_to_end(&mut piece)
                .map_err(damaged)?
                == 0
            {
                return Ok(Some(piece));
            }
            if let Some(at) = last_start(&piece[known..], name) {
                rest = Some(piece.split_off(known + at));
                return Ok(Some(piece));
            }
            if piece.len() as u64 > PART_IN_MEMORY_BYTES {
                return Err(expands_past(PART_IN_MEMORY_BYTES));
            }
        }
    };
    let parse = |piece: Vec<u8>| parse(Xml::new(&piece)?);
    if to_the_end {
        let produce = |hand_on: &mut dyn FnMut(Vec<u8>) -> Result<(), Message>| {
            while let Some(piece) = next()? {
                hand_on(piece)?;
            }
            Ok(())
        };
        return in_order(produce, parse, |parsed| merge(parsed?).map(drop));
    }
    while let Some(piece) = next()?
        && merge(parse(piece)?)?
    {}
    Ok(())
}
