//! Writes outputs whole or not at all.

use std::fs::{File, Metadata, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use anstream::{AutoStream, ColorChoice};
use listv::{Draft, Error, Result, say};

use super::files::{is_dash, read_small};
use super::progress;
use super::terminal::tell;

/// Refuses to let a report or a by-product replace a file that the command needs.
pub fn require_distinct(output: Option<&Path>, others: &[&Path]) -> Result<()> {
    let resolved = |path: &Path| {
        path.canonicalize()
            .or_else(|_| std::path::absolute(path))
            .ok()
    };
    match output.filter(|output| {
        !is_dash(output)
            && others
                .iter()
                .any(|other| resolved(other) == resolved(output))
    }) {
        Some(path) => Err(Error::about(
            path.display(),
            say!(command_uses_file_something),
        )),
        None => Ok(()),
    }
}

enum Sink {
    /// Once the reader has gone, the rest is dropped, so that the job and its exit status are not cut short.
    Stdout {
        is_closed: bool,
        is_terminal: bool,
    },
    /// A device, a pipe or an open descriptor, which cannot be replaced.
    Special(File),
    Draft(Draft, PathBuf),
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout {
                is_closed: true, ..
            } => Ok(bytes.len()),
            Self::Stdout {
                is_closed,
                is_terminal,
            } => {
                if *is_terminal {
                    progress::stop();
                }
                let mut stdout = io::stdout().lock();
                match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
                    Err(error) if error.kind() == ErrorKind::BrokenPipe => *is_closed = true,
                    other => other?,
                }
                Ok(bytes.len())
            }
            Self::Special(file) => file.write(bytes),
            Self::Draft(draft, path) => draft
                .file()
                .write(bytes)
                .map_err(|error| naming(path, &error)),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn naming(path: &Path, error: &io::Error) -> io::Error {
    let cause = if error.kind() == ErrorKind::NotFound {
        say!(folder_does_not_exist).into()
    } else {
        error.kind().to_string()
    };
    io::Error::new(error.kind(), format!("{}: {cause}", path.display()))
}

/// Standard output, or a file that appears only on [`Output::commit`].
pub struct Output {
    writer: BufWriter<Sink>,
    /// Records may hold control characters, which a terminal must not be sent.
    held_for_terminal: Option<Vec<u8>>,
}

impl Output {
    pub fn create(path: Option<&Path>) -> Result<Self> {
        let settings_files = SETTINGS_FILES
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .clone();
        require_distinct(
            path,
            &settings_files
                .iter()
                .map(PathBuf::as_path)
                .collect::<Vec<_>>(),
        )?;
        Self::for_settings(path)
    }

    /// Unlike other outputs, settings may replace the file that they were read from.
    pub fn for_settings(path: Option<&Path>) -> Result<Self> {
        let sink = match path.filter(|path| {
            !is_dash(path)
                && !["/dev/stdout", "/dev/fd/1"]
                    .iter()
                    .any(|name| *path == Path::new(name))
        }) {
            None => Sink::Stdout {
                is_closed: false,
                is_terminal: io::stdout().is_terminal(),
            },
            Some(path) if is_part_of_register(path) => {
                return Err(Error::about(path.display(), say!(output_is_register)));
            }
            Some(path) => Self::sink_for(path).map_err(|error| naming(path, &error))?,
        };
        Ok(Self {
            writer: BufWriter::with_capacity(1 << 17, sink),
            held_for_terminal: None,
        })
    }

    /// For records, which are written as they are everywhere but on a terminal.
    pub fn for_records(path: Option<&Path>) -> Result<Self> {
        let output = Self::create(path)?;
        let is_terminal = matches!(
            output.writer.get_ref(),
            Sink::Stdout {
                is_terminal: true,
                ..
            }
        );
        Ok(Self {
            held_for_terminal: is_terminal.then(Vec::new),
            ..output
        })
    }

    fn sink_for(path: &Path) -> io::Result<Sink> {
        let existing = path.metadata().ok();
        let (Some(path), true) = (
            link_target(path),
            existing.as_ref().is_none_or(Metadata::is_file),
        ) else {
            return OpenOptions::new()
                .append(true)
                .open(path)
                .map(Sink::Special);
        };
        if existing.is_some_and(|metadata| metadata.permissions().readonly()) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        Ok(Sink::Draft(
            Draft::beside(&path, ARE_PRIVATE.load(Ordering::Relaxed))?,
            path,
        ))
    }

    pub fn is_stdout(&self) -> bool {
        matches!(self.writer.get_ref(), Sink::Stdout { .. })
    }

    /// Follows the terminal and `NO_COLOR`. On Windows, asking also switches the console to ANSI.
    pub fn takes_colour(&self) -> bool {
        self.is_stdout()
            && matches!(
                AutoStream::auto(io::stdout()).current_choice(),
                ColorChoice::Always | ColorChoice::AlwaysAnsi
            )
    }

    pub fn commit(self) -> Result<()> {
        Self::commit_all([self])
    }

    /// Gives no file its name before all are on the disk. If one then cannot have its name, the error says which do.
    pub fn commit_all(outputs: impl IntoIterator<Item = Self>) -> Result<()> {
        let drafts = outputs
            .into_iter()
            .map(Self::complete)
            .collect::<Result<Vec<_>>>()?;
        let mut written: Vec<String> = Vec::new();
        for (draft, path) in drafts.into_iter().flatten() {
            match draft
                .finish(&path, true)
                .map_err(|error| naming(&path, &error))
            {
                Ok(()) => written.push(path.display().to_string()),
                Err(cause) if written.is_empty() => return Err(cause.into()),
                Err(cause) => {
                    return Err(say!(
                        only_some_written,
                        cause = cause.to_string(),
                        files = written.join(", ")
                    )
                    .into());
                }
            }
        }
        Ok(())
    }

    /// Writes all that is left. A file then lacks only its name.
    fn complete(mut self) -> Result<Option<(Draft, PathBuf)>> {
        for line in
            String::from_utf8_lossy(&self.held_for_terminal.take().unwrap_or_default()).lines()
        {
            writeln!(self.writer, "{}", listv::printable(line))?;
        }
        let Sink::Draft(draft, path) = self
            .writer
            .into_inner()
            .map_err(io::IntoInnerError::into_error)?
        else {
            return Ok(None);
        };
        settle_access(&draft, &path)
            .and_then(|()| draft.file().sync_all())
            .map_err(|error| naming(&path, &error))?;
        Ok(Some((draft, path)))
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.held_for_terminal {
            Some(held) => held.write(bytes),
            None => self.writer.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

/// The files that this run took its settings from. No output may replace one.
static SETTINGS_FILES: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Reads a layout or a profile, and keeps every output off it.
pub fn read_settings(path: &Path) -> Result<Vec<u8>> {
    SETTINGS_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .push(path.into());
    read_small(path)
}

static ARE_PRIVATE: AtomicBool = AtomicBool::new(false);

/// From now on a new file is its owner's alone, since it may hold a register's restricted values.
pub fn keep_outputs_private() {
    ARE_PRIVATE.store(true, Ordering::Relaxed);
}

fn settle_access(draft: &Draft, path: &Path) -> io::Result<()> {
    match path.metadata() {
        Ok(replaced) if !draft.take_after(&replaced)? => {
            tell(say!(owner_not_kept, path = path.display()))
        }
        Err(_) if !ARE_PRIVATE.load(Ordering::Relaxed) => draft.open_up()?,
        _ => {}
    }
    Ok(())
}

/// Where the links lead, whether a file is there yet or not. None for an open descriptor, or links without end.
fn link_target(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..40 {
        if path.starts_with("/dev/fd")
            || (path.starts_with("/proc") && path.parent()?.ends_with("fd"))
        {
            return None;
        }
        let Ok(target) = path.read_link() else {
            return Some(path);
        };
        path = path.parent()?.join(target);
    }
    None
}

/// A register, its log of views, or a file that SQLite keeps beside one of them.
fn is_part_of_register(path: &Path) -> bool {
    let is_database = |path: &str| {
        let mut start = [0; 15];
        Path::new(path).is_file()
            && File::open(path)
                .and_then(|mut file| file.read_exact(&mut start))
                .is_ok()
            && start == *b"SQLite format 3"
    };
    link_target(path).is_some_and(|path| {
        ["", ".views", "-wal", "-shm", "-journal"]
            .iter()
            .any(|suffix| {
                path.to_string_lossy()
                    .strip_suffix(suffix)
                    .is_some_and(is_database)
            })
    })
}
