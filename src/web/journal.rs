//! One line on standard error for each request. It holds no query, password or value of a record.

use std::io::Write;
use std::time::Duration;

use axum::http::{Method, StatusCode};
use tracing_appender::non_blocking::{NonBlocking, NonBlockingBuilder, WorkerGuard};

use super::visitor::Visitor;
use crate::pages::failure::Failure;
use crate::text::{on_one_line, printable, shortened};

pub(super) struct Journal(NonBlocking);

impl Journal {
    /// Lines are dropped while nobody reads them, so that a full pipe cannot stop a rescue centre's search.
    /// The guard writes the last ones when it is dropped.
    pub fn open() -> (Self, WorkerGuard) {
        let (writer, guard) = NonBlockingBuilder::default()
            .buffered_lines_limit(10_000)
            .finish(std::io::stderr());
        (Self(writer), guard)
    }

    pub fn note(
        &self,
        method: &Method,
        path: &str,
        status: StatusCode,
        time: Duration,
        visitor: &Visitor,
        failure: Option<&Failure>,
    ) {
        let cause = match failure {
            None => String::new(),
            Some(failure) if failure.status.is_server_error() => {
                format!(" failed: {}", failure.message)
            }
            // Its words may quote what was sent.
            Some(failure) => format!(" refused: {}", failure.message.kind()),
        };
        let line = format!(
            "{} {} {} {} {} {} {}ms{cause}",
            chrono::Utc::now().format("%FT%TZ"),
            visitor.address,
            visitor
                .account
                .as_ref()
                .map_or("-", |account| &account.name),
            shortened(method.as_str(), 10),
            shortened(path, 100),
            status.as_u16(),
            time.as_millis()
        );
        _ = self
            .0
            .clone()
            .write_all(format!("{}\n", printable(&on_one_line(&line))).as_bytes());
    }
}
