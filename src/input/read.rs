//! An input, and the reader that its content calls for.

use std::io::Read;
use std::sync::Arc;

use super::block::{Block, RawBlock};
use super::container::File;
use super::options::ReadOptions;
use super::reading::Context;
use super::source::Source;
use super::tables::{Emit, read_tables};
use super::{limits, parallel};
use crate::error::{Error, Result};

/// Records to be read, in any form. The content decides the form, not the name.
///
/// ```
/// use listv::{Input, ReadOptions, Settings};
///
/// let table = "Vessel,IRCS\nNORTHERN TERN,PD2345\n";
/// let options = ReadOptions::default().set(listv::Field::ADMINISTRATION, "HOL");
/// let input = Input::new("fleet.csv", table.as_bytes()).with_options(options);
/// assert_eq!(listv::check(input, &Settings::default())?.summary.accepted, 1);
/// # Ok::<(), listv::Error>(())
/// ```
pub struct Input<'a> {
    pub(crate) name: Arc<str>,
    pub(crate) reader: Box<dyn Read + 'a>,
    pub(crate) options: ReadOptions,
    pub(crate) size: Option<u64>,
    /// Its other files.
    pub(crate) further: Vec<Self>,
}

impl<'a> Input<'a> {
    /// `name` stands for the input in findings and errors.
    pub fn new(name: &str, reader: impl Read + 'a) -> Self {
        Self {
            name: name.into(),
            reader: Box::new(reader),
            options: ReadOptions::default(),
            size: None,
            further: Vec::new(),
        }
    }

    /// Sets the encoding, the sheet or the columns.
    #[must_use]
    pub fn with_options(self, options: ReadOptions) -> Self {
        Self { options, ..self }
    }

    /// Gives the size in bytes, so that an input past the limit is refused before it is read.
    #[must_use]
    pub fn with_size(self, bytes: u64) -> Self {
        Self {
            size: Some(bytes),
            ..self
        }
    }

    /// Adds another file of the same export. The options of this input hold for both.
    #[must_use]
    pub fn and(mut self, mut other: Self) -> Self {
        let rest = std::mem::take(&mut other.further);
        self.further.extend([other].into_iter().chain(rest));
        self
    }

    /// Reads it whole, for a job that goes through it more than once.
    pub(crate) fn into_memory(self) -> Result<HeldInput> {
        let mut bytes = Vec::new();
        if self
            .size
            .is_none_or(|size| size <= limits::SUBMISSION_BYTES)
        {
            self.reader
                .take(limits::SUBMISSION_BYTES + 1)
                .read_to_end(&mut bytes)
                .map_err(|error| Error::about(&self.name, error))?;
        }
        if self.size.unwrap_or(0).max(bytes.len() as u64) > limits::SUBMISSION_BYTES {
            return Err(Error::about(
                &self.name,
                limits::too_large(limits::SUBMISSION_BYTES),
            ));
        }
        Ok(HeldInput {
            name: self.name,
            bytes,
            options: self.options,
            further: self
                .further
                .into_iter()
                .map(Self::into_memory)
                .collect::<Result<_>>()?,
        })
    }

    /// Runs `work` on blocks of lines on every core, and hands each result to `merge` in file order.
    pub(crate) fn process<T: Send>(
        self,
        context: Context,
        work: impl Fn(&Block) -> T + Sync,
        mut merge: impl FnMut(Block, T) -> Result<()>,
    ) -> Result<Source> {
        let Self {
            name,
            reader,
            options,
            size,
            further,
        } = self;
        let mut names = name.to_string();
        let mut files = File::open(&name, reader, size, context.quota)?;
        for input in further {
            names += &format!(", {}", input.name);
            files.extend(File::open(
                &input.name,
                input.reader,
                input.size,
                context.quota,
            )?);
        }
        let mut lines_so_far = 0u32;
        let mut bytes_so_far = 0;
        let mut pump = |read: &mut dyn FnMut(Emit) -> Result<()>| {
            let outcome = parallel::in_order(
                read,
                |raw: RawBlock| {
                    let block = raw.into_block();
                    let result = work(&block);
                    (block, result)
                },
                |(mut block, result)| {
                    lines_so_far = block.number_lines(lines_so_far);
                    bytes_so_far += block.text.len() as u64;
                    context.quota.allow_input(lines_so_far, bytes_so_far)?;
                    merge(block, result)
                },
            );
            (lines_so_far, outcome)
        };
        read_tables(names, files, &options, context, &mut pump)
    }
}

#[derive(Debug)]
pub(crate) struct HeldInput {
    pub name: Arc<str>,
    pub bytes: Vec<u8>,
    pub options: ReadOptions,
    pub further: Vec<Self>,
}

impl HeldInput {
    pub fn input(&self) -> Input<'_> {
        let first = Input::new(&self.name, &self.bytes[..]).with_options(self.options.clone());
        self.further.iter().map(Self::input).fold(first, Input::and)
    }
}
