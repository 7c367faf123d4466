//! Limits the size of an answer.

use std::io::{self, Write};

use crate::error::Cause;
use crate::input::limits::in_mib;
use crate::say;

pub(crate) const LARGEST_ANSWER: usize = 1 << 30;

/// An answer under construction, which may not outgrow the memory.
pub(crate) struct Bounded {
    pub bytes: Vec<u8>,
    limit: usize,
}

impl Bounded {
    pub fn new(limit: usize) -> Self {
        Self {
            bytes: Vec::new(),
            limit,
        }
    }
}

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes.len() + bytes.len() > self.limit {
            let cause = say!(answer_past_limit_use, limit = in_mib(self.limit as u64));
            return Err(io::Error::new(
                io::ErrorKind::FileTooLarge,
                Cause::from(cause),
            ));
        }
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
