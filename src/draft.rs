//! Files that appear whole or not at all.
use std::fs::{File, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use crate::{platform, say};

/// The drafts that exist now, for a process that is stopped by a signal.
static OPEN: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn open_drafts() -> MutexGuard<'static, Vec<PathBuf>> {
    OPEN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes a termination signal remove every unfinished [`Draft`] before it ends the process.
#[cfg(feature = "cli")]
pub fn remove_drafts_on_termination() {
    platform::handle_termination(|| {
        let drafts = open_drafts();
        for draft in drafts.iter() {
            for suffix in ["", "-wal", "-shm"] {
                _ = std::fs::remove_file(beside(draft, suffix));
            }
        }
        // While this lock is held, no other thread can create a draft.
        drafts
    });
}

/// `path` with `suffix` added to its name.
pub(crate) fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// Makes a new name in the folder of `path` outlast a power cut. Not every file system can.
pub(crate) fn sync_folder(path: &Path) {
    _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
}

/// A file under a passing name, which is removed unless it is finished. On Unix, only its owner can read it meanwhile.
pub struct Draft {
    file: File,
    path: TempPath,
    _entry: Registration,
}

struct Registration(PathBuf);

impl Drop for Registration {
    fn drop(&mut self) {
        open_drafts().retain(|draft| *draft != self.0);
    }
}

impl Draft {
    /// In the folder of `target`. With `is_private`, the finished file is its owner's alone too.
    pub fn beside(target: &Path, is_private: bool) -> io::Result<Self> {
        let mut drafts = open_drafts();
        let (file, path) = tempfile::Builder::new()
            .prefix(".listv-")
            .make_in(folder_of(target), platform::create_private_file)?
            .into_parts();
        if is_private && !platform::remove_inherited_access(&path)? {
            return Err(say!(access_cannot_limited_owner).into_io());
        }
        drafts.push(path.to_path_buf());
        Ok(Self {
            _entry: Registration(path.to_path_buf()),
            file,
            path,
        })
    }

    /// To write to.
    pub fn file(&self) -> &File {
        &self.file
    }

    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// Gives it the mode that a new file gets in its folder.
    pub fn open_up(&self) -> io::Result<()> {
        let _no_signal = open_drafts();
        let probe = tempfile::Builder::new()
            .prefix(".listv-")
            .make_in(folder_of(&self.path), |path| File::create_new(path))?;
        // Some file systems have no modes.
        _ = self
            .file
            .set_permissions(probe.as_file().metadata()?.permissions());
        Ok(())
    }

    /// Gives it the owner and mode of the file that it replaces. Returns false if the owner cannot be kept.
    pub fn take_after(&self, replaced: &Metadata) -> io::Result<bool> {
        let keeps_owner = platform::copy_ownership(&self.file, replaced);
        self.file.set_permissions(replaced.permissions())?;
        Ok(keeps_owner)
    }

    /// Gives it its name. Unless it `replaces`, it fails if a file has that name.
    pub fn finish(self, target: &Path, replaces: bool) -> io::Result<()> {
        self.file.sync_all()?;
        drop(self.file);
        if replaces {
            self.path.persist(target)
        } else {
            self.path.persist_noclobber(target)
        }
        .map_err(|error| error.error)?;
        sync_folder(target);
        Ok(())
    }
}
