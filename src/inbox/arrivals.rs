//! The files of an inbox, in the order in which they are taken.

use std::fs::DirEntry;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::error::{Error, Result};
use crate::message::Message;
use crate::rules::Settings;
use crate::say;

/// What programs call a file while they write it.
const UNFINISHED: [&str; 6] = [
    ".part",
    ".partial",
    ".filepart",
    ".crdownload",
    ".tmp",
    ".uploading",
];

pub(super) struct Arrival {
    pub path: PathBuf,
    /// From the inbox on, with `/` after each folder.
    pub name: String,
    pub modified: SystemTime,
    /// The administration's symbol, or why the file cannot be taken.
    pub sender: Result<String, Message>,
}

impl Arrival {
    /// Why it is left for a later run, if it is.
    pub fn why_left(&self) -> Option<Message> {
        let name = self.name.to_lowercase();
        if UNFINISHED.iter().any(|end| name.ends_with(end)) {
            Some(say!(file_unfinished))
        } else {
            // rsync names a file so until it is whole.
            name.contains("/.").then(|| say!(file_hidden))
        }
    }
}

/// What a system or an editor leaves beside a file.
fn is_litter(name: &str) -> bool {
    const NAMES: [&str; 6] = [
        "thumbs.db",
        "desktop.ini",
        "__macosx",
        ".ds_store",
        ".gitkeep",
        ".keep",
    ];
    ["._", ".~", "~$"]
        .iter()
        .any(|start| name.starts_with(start))
        || NAMES.contains(&name.to_lowercase().as_str())
}

/// Oldest first, and then by name.
pub(super) fn arrivals(folder: &Path, settings: &Settings) -> Result<Vec<Arrival>> {
    let mut found = Vec::new();
    for entry in entries(folder).map_err(|error| Error::about(folder.display(), error))? {
        let name = entry.file_name().to_string_lossy().into_owned();
        // No sender writes here, so what is hidden is the system's.
        if name.starts_with('.') {
            continue;
        }
        if entry.path().is_dir() {
            let sender = settings
                .administration(&name)
                .map(|id| settings.tables[id].symbol.clone());
            walk(
                &entry.path(),
                &name,
                &sender.map_err(|error| say!(folder_is_no_administration, cause = error.message())),
                &mut found,
            );
        } else {
            found.push(arrival(&entry, name, Err(say!(file_outside_folders))));
        }
    }
    found.sort_by(|one, other| (one.modified, &one.name).cmp(&(other.modified, &other.name)));
    Ok(found)
}

fn entries(folder: &Path) -> std::io::Result<Vec<DirEntry>> {
    let mut entries = std::fs::read_dir(folder)?.collect::<std::io::Result<Vec<_>>>()?;
    entries.retain(|entry| !is_litter(&entry.file_name().to_string_lossy()));
    Ok(entries)
}

fn arrival(entry: &DirEntry, name: String, sender: Result<String, Message>) -> Arrival {
    let modified = entry
        .metadata()
        .and_then(|metadata| metadata.modified())
        .unwrap_or(SystemTime::UNIX_EPOCH);
    Arrival {
        path: entry.path(),
        name,
        modified,
        sender,
    }
}

fn walk(
    folder: &Path,
    folder_name: &str,
    sender: &Result<String, Message>,
    found: &mut Vec<Arrival>,
) {
    let entries = entries(folder).unwrap_or_else(|error| {
        found.push(Arrival {
            path: folder.into(),
            name: folder_name.into(),
            modified: SystemTime::UNIX_EPOCH,
            sender: Err(say!(verbatim, text = error)),
        });
        Vec::new()
    });
    for entry in entries {
        let name = format!("{folder_name}/{}", entry.file_name().to_string_lossy());
        match entry.file_type() {
            Ok(kind) if kind.is_dir() => walk(&entry.path(), &name, sender, found),
            Ok(kind) if kind.is_file() => found.push(arrival(&entry, name, sender.clone())),
            // A sender's link could lead to another's file, and the reply would show it.
            _ => found.push(arrival(&entry, name, Err(say!(not_a_plain_file)))),
        }
    }
}
