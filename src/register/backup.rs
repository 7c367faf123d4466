//! Backups, and putting one in the register's place.
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::config::DbConfig;

use super::basis::store_setting;
use super::connection::{build, connect, connect_anywhere, copy, require_free};
use super::file::Register;
use super::log::FIRST_FREE_VERSION;
use super::views::{require_sound_views, views_path};
use crate::draft::{Draft, beside, sync_folder};
use crate::error::Error;
use crate::{Result, say};

impl Register {
    /// A copy beside `target`, which has been verified. Its new versions start at `first_version` or later.
    fn verified_copy(
        &self,
        target: &Path,
        journal: &str,
        first_version: Option<i64>,
    ) -> Result<Draft> {
        let draft = build(target, journal, |to| {
            copy(&self.connection, to)?;
            first_version.iter().try_for_each(|id| {
                store_setting(to, "first_version", Some(id.to_string().as_bytes()))
            })
        })?;
        match Self::open_read_only(draft.path())?.own_faults()?.first() {
            Some(fault) => Err(Error::Damaged(Box::new(
                say!(not_copied_since_damaged, name = self.name.display(), fault).into(),
            ))),
            None => Ok(draft),
        }
    }

    fn copy_of_views(&self, target: &Path, journal: &str) -> Result<Option<Draft>> {
        self.verify_views()
            .map_err(|error| Error::about(views_path(&self.path).display(), error.message()))?;
        self.open_views()?
            .map(|log| build(target, journal, |to| copy(&log, to)))
            .transpose()
    }

    /// Copies the register as it stands, and its log of views, while others use it. The copy is verified, and never overwrites a file.
    pub fn backup(&self, to: impl AsRef<Path>) -> Result<()> {
        let to = to.as_ref();
        require_free(to)?;
        require_free(&views_path(to))?;
        let register = self.verified_copy(to, "DELETE", None)?;
        if let Some(views) = self.copy_of_views(to, "DELETE")? {
            views.finish(&views_path(to), false)?;
        }
        Ok(register.finish(to, false)?)
    }

    /// Puts a verified copy of `backup` at `path`, whatever a crash has left there. Returns where the file that it replaces is kept.
    /// A sound log of views stays, since those views did take place.
    pub fn restore(path: impl AsRef<Path>, backup: impl AsRef<Path>) -> Result<Option<PathBuf>> {
        let name = backup.as_ref().display().to_string();
        let of_backup = |error| match error {
            Error::Damaged(_) => Error::Damaged(Box::new(
                say!(about, name, cause = say!(backup_is_damaged)).into(),
            )),
            other => other,
        };
        let backup = Self::open_read_only(backup).map_err(of_backup)?;
        let path = &path
            .as_ref()
            .canonicalize()
            .unwrap_or_else(|_| path.as_ref().into());
        if *path == backup.path || path.is_dir() {
            return Err(Error::about(path.display(), say!(restore_onto_itself)));
        }
        let first_version = first_free_version(path).max(backup.first_free_version().ok());
        let draft = backup.verified_copy(path, "WAL", first_version)?;
        let views = views_path(path);
        let keeps_views = views.exists()
            && connect_anywhere(&views)
                .and_then(|log| require_sound_views(&log))
                .is_ok();
        let views_draft = if keeps_views {
            None
        } else {
            backup.copy_of_views(path, "WAL")?
        };
        require_unused(path)?;
        let replaced = path.metadata().ok();
        let is_free = |kept: &PathBuf| {
            ["", "-wal", ".views"]
                .iter()
                .all(|suffix| !beside(kept, suffix).exists())
        };
        let kept = (1..)
            .map(|number| beside(path, &format!(".replaced-{number}")))
            .find(is_free)
            .unwrap_or_default();
        // The old register stays whole in its place until one rename replaces it.
        for suffix in ["-wal", "-journal", ""] {
            keep_copy(&beside(path, suffix), &beside(&kept, suffix))?;
        }
        if !keeps_views {
            set_aside(&views, &views_path(&kept))?;
        }
        for (draft, target) in views_draft
            .map(|draft| (draft, &views))
            .into_iter()
            .chain([(draft, path)])
        {
            replaced
                .as_ref()
                .map(|replaced| draft.take_after(replaced))
                .transpose()?;
            if target == path {
                fold_log_in(path)?;
            }
            draft.finish(target, target == path)?;
        }
        Ok(replaced.map(|_| kept))
    }
}

/// A server would go on writing to the file that is set aside. A file that is too damaged to lock has no user.
fn require_unused(path: &Path) -> Result<()> {
    let Ok(connection) = connect(path) else {
        return Ok(());
    };
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)?;
    connection.busy_timeout(Duration::from_secs(2))?;
    match connection
        .execute_batch("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK")
        .map_err(Error::from)
    {
        Err(Error::Busy(_)) => Err(Error::Busy(Box::new(
            say!(register_in_use, path = path.display()).into(),
        ))),
        _ => Ok(()),
    }
}

/// Of the register that is replaced, as far as it can be read. It is not changed.
fn first_free_version(path: &Path) -> Option<i64> {
    let connection = connect_anywhere(path).ok()?;
    connection
        .set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)
        .ok()?;
    connection
        .query_row(FIRST_FREE_VERSION, [], |row| row.get(0))
        .ok()
}

fn keep_copy(from: &Path, to: &Path) -> Result<()> {
    let mut file = match std::fs::File::open(from) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => return Ok(()),
        file => file?,
    };
    let metadata = file.metadata()?;
    if metadata.len() > 0 || !from.to_string_lossy().ends_with("-wal") {
        let draft = Draft::beside(to, true)?;
        std::io::copy(&mut file, &mut draft.file())?;
        draft.take_after(&metadata)?;
        draft.finish(to, true)?;
    }
    Ok(())
}

/// Leaves the register as one file, so that its log cannot be replayed into the next. A damaged one just loses its log.
fn fold_log_in(path: &Path) -> Result<()> {
    _ = connect(path).and_then(|connection| {
        Ok(connection.query_row("PRAGMA wal_checkpoint(TRUNCATE)", [], |_| Ok(()))?)
    });
    for suffix in ["-wal", "-shm", "-journal"] {
        match std::fs::remove_file(beside(path, suffix)) {
            Err(error) if error.kind() != std::io::ErrorKind::NotFound => return Err(error.into()),
            _ => {}
        }
    }
    sync_folder(path);
    Ok(())
}

fn set_aside(path: &Path, kept: &Path) -> Result<()> {
    for suffix in ["", "-wal", "-shm", "-journal"] {
        match std::fs::rename(beside(path, suffix), beside(kept, suffix)) {
            Err(error) if error.kind() != std::io::ErrorKind::NotFound => return Err(error.into()),
            _ => {}
        }
    }
    sync_folder(path);
    Ok(())
}
