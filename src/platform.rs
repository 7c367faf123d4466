//! The calls that differ between Unix and Windows: file permissions and termination signals.
//!
//! This module imports nothing from the crate and needs only Rust 1.96, because `tests/windows` lints it alone for Windows.

use std::fs::{DirBuilder, File, Metadata, OpenOptions};
use std::io;
use std::path::Path;

/// Creates an empty file, and fails if `path` exists. On Unix its mode is 0600.
pub fn create_private_file(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.write(true).create_new(true).open(path)
}

/// Creates the directory `path` and its missing parents. On Unix their mode is 0700.
pub fn create_private_directory(path: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// Replaces the access control list of `path` by one that admits only the owner, and returns whether that succeeded.
/// On Unix it does nothing, because [`create_private_file`] has set the mode.
pub fn remove_inherited_access(path: &Path) -> io::Result<bool> {
    if !cfg!(windows) {
        return Ok(true);
    }
    let output = std::process::Command::new("icacls")
        .arg(path)
        .args(["/inheritance:r", "/grant:r", "*S-1-3-4:F"])
        .output()?;
    Ok(output.status.success())
}

/// Gives `file` the owner and group in `original`, and returns false if the owner cannot be set. On Windows it does nothing.
#[cfg_attr(windows, expect(unused_variables))]
pub fn copy_ownership(file: &File, original: &Metadata) -> bool {
    cfg_select! {
        unix => {
            use std::os::unix::fs::{MetadataExt, fchown};
            _ = fchown(file, None, Some(original.gid()));
            fchown(file, Some(original.uid()), None).is_ok()
        }
        windows => true,
    }
}

/// Returns a future that completes when the server is asked to stop.
/// The signal handlers are installed before this returns, so an early signal is not missed.
#[cfg(feature = "web")]
pub fn listen_for_shutdown() -> io::Result<impl Future<Output = ()>> {
    cfg_select! {
        unix => {
            use tokio::signal::unix::{SignalKind, signal};
            let mut interrupt = signal(SignalKind::interrupt())?;
            let mut terminate = signal(SignalKind::terminate())?;
        }
        windows => {
            let mut interrupt = tokio::signal::windows::ctrl_c()?;
            let mut terminate = tokio::signal::windows::ctrl_shutdown()?;
        }
    }
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

/// On SIGHUP, SIGINT or SIGTERM, calls `clean_up` and ends the process by that signal.
/// The guard that `clean_up` returns is held until the process has ended. On Windows it does nothing.
#[cfg(feature = "cli")]
#[cfg_attr(windows, expect(unused_variables))]
pub fn handle_termination<Guard: 'static>(clean_up: fn() -> Guard) {
    #[cfg(unix)]
    {
        use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
        // A signal that the caller ignores, as `nohup` does, must stay ignored. Only Linux reports that mask.
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let ignored_mask = status
            .lines()
            .find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok())
            .unwrap_or(1 << (SIGHUP - 1));
        let handled = [SIGHUP, SIGINT, SIGTERM]
            .into_iter()
            .filter(|signal| ignored_mask >> (signal - 1) & 1 == 0);
        if let Ok(mut signals) = signal_hook::iterator::Signals::new(handled) {
            std::thread::spawn(move || {
                if let Some(signal) = signals.forever().next() {
                    let _guard = clean_up();
                    _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            });
        }
    }
}
