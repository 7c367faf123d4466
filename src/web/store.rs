//! The server's connections to the register.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tokio::sync::Semaphore;

use crate::error::{Error, Result};
use crate::register::{Register, ViewLog};
use crate::say;
use std::sync::Arc;

pub(super) struct Store {
    path: PathBuf,
    idle: Mutex<Vec<Register>>,
    pub(super) readers: Arc<Semaphore>,
    pub(super) views: Mutex<ViewLog>,
}

/// None of the guarded values can be left half changed by a panic.
pub(super) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn reader(path: &Path) -> Result<Register> {
    let register = Register::open(path)?;
    register.keep_more_in_memory()?;
    Ok(register)
}

impl Store {
    pub fn open(path: PathBuf) -> Result<Self> {
        let register = reader(&path)?;
        let readers =
            Semaphore::new(2 * std::thread::available_parallelism().map_or(1, usize::from));
        Ok(Self {
            path,
            views: Mutex::new(register.view_log()?),
            idle: Mutex::new(vec![register]),
            readers: Arc::new(readers),
        })
    }

    pub fn with_register<T>(&self, job: impl FnOnce(&Register) -> Result<T>) -> Result<T> {
        let idle = locked(&self.idle)
            .pop()
            .filter(|register| register.is_current().unwrap_or(true));
        // The cause would name the server's own paths.
        let open =
            || reader(&self.path).map_err(|_| Error::Storage(say!(register_cannot_opened).into()));
        let register = idle.map_or_else(open, Ok)?;
        let result = job(&register);
        locked(&self.idle).push(register);
        result
    }

    /// Opens the file anew, since a connection that is open would not notice that it is gone.
    pub fn require_health(&self) -> Result<()> {
        Register::open(&self.path)?.log().map(drop)
    }
}
