//! Shows on a terminal that a long job is under way, until the command has something to say.

use std::io::{IsTerminal, Read};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A shorter job ends before a bar could be seen.
const PATIENCE: Duration = Duration::from_millis(500);

static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

/// The bar of the job under way, which this starts if there is none. It counts seconds too, for work after the reading.
pub fn start() -> ProgressBar {
    let mut current = BAR.lock().unwrap_or_else(PoisonError::into_inner);
    let started = current.get_or_insert_with(|| {
        let bar = ProgressBar::with_draw_target(Some(0), ProgressDrawTarget::hidden());
        if std::io::stderr().is_terminal() {
            let shown = bar.clone();
            std::thread::spawn(move || show(&shown));
        }
        bar
    });
    started.clone()
}

fn show(bar: &ProgressBar) {
    let style = |template| {
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner())
    };
    std::thread::sleep(PATIENCE);
    loop {
        // Under the lock, so that nothing is drawn after `stop`.
        let current = BAR.lock().unwrap_or_else(PoisonError::into_inner);
        if bar.is_finished() {
            return;
        }
        if bar.is_hidden() {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        bar.set_style(if Some(bar.position()) < bar.length() {
            style("{spinner} {elapsed} {wide_bar} {bytes}/{total_bytes}")
        } else {
            style("{spinner} {elapsed}")
        });
        bar.tick();
        drop(current);
        std::thread::sleep(PATIENCE / 5);
    }
}

/// Counts what is read of a file of `size` bytes.
pub fn reading(file: impl Read, size: u64) -> impl Read {
    let bar = start();
    bar.inc_length(size);
    bar.wrap_read(file)
}

/// Clears the bar away, before anything else is written to the terminal.
pub fn stop() {
    if let Some(bar) = BAR.lock().unwrap_or_else(PoisonError::into_inner).take() {
        bar.finish_and_clear();
    }
}

/// Writes a line while the job goes on.
pub fn pause(write: impl FnOnce()) {
    match &*BAR.lock().unwrap_or_else(PoisonError::into_inner) {
        Some(bar) => bar.suspend(write),
        None => write(),
    }
}
