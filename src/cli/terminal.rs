//! What every command shares: its verdict, standard error and the clock.

use super::progress;
use std::fmt::Display;
use std::io::Write;

use listv::Result;

/// Whether the data was in order.
pub(super) type Verdict = Result<bool>;

/// A message on standard error, which may itself be closed.
pub(super) fn tell(message: impl Display) {
    let text = message.to_string();
    progress::pause(|| _ = writeln!(std::io::stderr(), "{}", listv::printable(text.trim_end())));
}

pub(super) fn tell_all(label: impl Display, messages: &[String]) {
    messages
        .iter()
        .for_each(|message| tell(format!("{label}: {message}")));
}

pub(super) fn today() -> listv::NaiveDate {
    chrono::Local::now().date_naive()
}
