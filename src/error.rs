//! Why a job could not be done. Faults in the data are findings, not errors.

use std::fmt::Display;
use std::io;

use crate::message::Message;
use crate::say;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A job could not be done. The message names the cause and the place.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input, a layout or a reference table cannot be read.
    #[error("{name}: {cause}")]
    #[non_exhaustive]
    Input {
        /// The name that the input was given.
        name: String,
        /// What is wrong with it.
        cause: String,
        /// The same as a value, with its line.
        #[source]
        detail: Box<Cause>,
    },
    /// A result cannot be written.
    #[error("{}", say!(cannot_write, error = .0))]
    Output(#[from] io::Error),
    /// The request is wrong in itself, or not allowed in the present state.
    #[error("{0}")]
    Refused(String),
    /// The register cannot be read or written, for a cause that has no variant of its own.
    #[error("{0}")]
    Storage(String),
    /// Another writer holds the register. Nothing was changed, and a later try may succeed.
    #[error("{0}")]
    Busy(#[source] Box<Cause>),
    /// The register's disk is full. Nothing was changed.
    #[error("{0}")]
    Full(#[source] Box<Cause>),
    /// The register is damaged.
    #[error("{0}")]
    Damaged(#[source] Box<Cause>),
    /// The register or its folder cannot be written to.
    #[error("{0}")]
    ReadOnly(#[source] Box<Cause>),
}

/// What lies behind an [`Error`]. Its own source is the failure of the system or library, if there was one.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Cause {
    message: Message,
    line: Option<u32>,
    source: Option<Box<dyn std::error::Error + Send + Sync>>,
}

impl std::str::FromStr for crate::voice::Language {
    type Err = Error;

    fn from_str(code: &str) -> Result<Self> {
        Self::named(code).ok_or_else(|| crate::message::no_such_language().into())
    }
}

impl Cause {
    pub(crate) fn at_line(self, line: u32) -> Self {
        Self {
            line: Some(line),
            ..self
        }
    }
}

impl From<Message> for Cause {
    fn from(message: Message) -> Self {
        Self {
            message,
            line: None,
            source: None,
        }
    }
}

/// A reader that refuses its input passes its [`Cause`] through `io::Error`.
impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        error
            .downcast()
            .unwrap_or_else(|error| say!(verbatim, text = error).caused_by(error))
    }
}

impl Message {
    pub(crate) fn caused_by(self, source: impl std::error::Error + Send + Sync + 'static) -> Cause {
        Cause {
            source: Some(Box::new(source)),
            ..self.into()
        }
    }

    pub(crate) fn at_line(self, line: u32) -> Cause {
        Cause::from(self).at_line(line)
    }

    /// For a reader, which can only fail with an `io::Error`.
    pub(crate) fn into_io(self) -> io::Error {
        io::Error::other(Cause::from(self))
    }
}

/// [`Error::Refused`].
impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self::Refused(message.into())
    }
}

impl Error {
    /// An error about the input called `name`, in the caller's own words.
    pub fn input(name: impl Display, cause: impl Display) -> Self {
        Self::about(name, say!(verbatim, text = cause.to_string()))
    }

    /// An error about the input called `name`.
    #[doc(hidden)]
    pub fn about(name: impl Display, cause: impl Into<Cause>) -> Self {
        let detail = Box::new(cause.into());
        Self::Input {
            name: name.to_string(),
            cause: detail.to_string(),
            detail,
        }
    }

    /// What it says, as a value.
    pub fn message(&self) -> Message {
        match self {
            Self::Input { name, detail, .. } => say!(about, name, cause = detail.message),
            Self::Output(error) => say!(cannot_write, error),
            Self::Refused(text) | Self::Storage(text) => say!(verbatim, text),
            Self::Busy(cause)
            | Self::Full(cause)
            | Self::Damaged(cause)
            | Self::ReadOnly(cause) => cause.message.clone(),
        }
    }

    /// The line or row of the input at fault, from 1, if one is.
    pub fn line(&self) -> Option<u32> {
        match self {
            Self::Input { detail, .. } => detail.line,
            _ => None,
        }
    }
}

/// Returns a message as the error.
macro_rules! refuse {
    ($($argument:tt)*) => {
        return Err($crate::say!($($argument)*).into())
    };
}
pub(crate) use refuse;
