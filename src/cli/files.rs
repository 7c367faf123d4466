//! Opens the files that the user names.

use super::progress;
use std::fs::File;
use std::io::Read;
use std::io::{self, ErrorKind, IsTerminal};
use std::path::{Path, PathBuf};

use listv::{Error, Input, Result, say};

pub fn is_dash(path: &Path) -> bool {
    path == Path::new("-")
}

/// With the files that each `*` stands for, since the shells of Windows leave that to the program.
pub fn expanded(paths: &[PathBuf]) -> Vec<PathBuf> {
    let matches = |path: &Path| {
        let pattern = path
            .to_str()
            .filter(|text| text.contains('*') && !path.exists())?;
        let pattern: Vec<String> = pattern.split('*').map(glob::Pattern::escape).collect();
        let options = glob::MatchOptions {
            case_sensitive: !cfg!(windows),
            require_literal_leading_dot: true,
            ..Default::default()
        };
        let found: Result<Vec<PathBuf>, _> =
            glob::glob_with(&pattern.join("*"), options).ok()?.collect();
        found.ok().filter(|found| !found.is_empty())
    };
    paths
        .iter()
        .flat_map(|path| matches(path).unwrap_or_else(|| vec![path.clone()]))
        .collect()
}

/// In lower case, and `htm` as `html`.
pub fn extension(path: &Path) -> String {
    let extension = path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    if extension == "htm" {
        "html".into()
    } else {
        extension
    }
}

pub fn unreadable(path: &Path, error: &io::Error) -> Error {
    match error.kind() {
        ErrorKind::NotFound => Error::about(path.display(), say!(no_such_file)),
        ErrorKind::PermissionDenied => Error::about(path.display(), say!(you_no_permission_read)),
        _ => Error::input(path.display(), error),
    }
}

/// A file of settings, which is read whole.
pub fn read_small(path: &Path) -> Result<Vec<u8>> {
    const LIMIT: u64 = 4 << 20;
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LIMIT + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() as u64 > LIMIT {
        return Err(Error::about(path.display(), say!(settings_too_large)));
    }
    Ok(bytes)
}

pub fn open(path: &Path) -> Result<Input<'static>> {
    if is_dash(path) {
        return Ok(Input::new("standard input", io::stdin()));
    }
    if path.is_dir() {
        return Err(Error::about(path.display(), say!(directory_not_file)));
    }
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    let name = path.display().to_string();
    let size = file.metadata().map_or(0, |metadata| metadata.len());
    // Without the bar, the file reads straight into memory that need not be cleared first.
    if !io::stderr().is_terminal() {
        return Ok(Input::new(&name, file).with_size(size));
    }
    Ok(Input::new(&name, progress::reading(file, size)).with_size(size))
}
