//! Receives bodies within the limits of size, time and number. Uploads stay in memory, so nothing is stored.

use std::sync::Arc;
use std::time::Duration;

use axum::body::{Body, Bytes, HttpBody};
use axum::http::StatusCode;
use http_body_util::BodyExt;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::{Instant, timeout, timeout_at};

use super::visitor::Visitor;
use crate::input::limits::in_mib;
use crate::message::Message;
use crate::pages::failure::{Answer, Failure};
use crate::say;

/// Each line may cost a finding, so size alone does not bound the memory.
const MOST_LINES: usize = 3_000_000;
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// A form, rather than a file. It has turns of its own, so that uploads cannot hold up typing or signing in.
const SMALL_BYTES: u64 = 64 << 10;
const SMALL_AT_ONCE: usize = 256;

#[derive(Debug, Clone, Copy)]
pub(super) struct Limits {
    pub bytes: u64,
    /// The same for a stranger, where that is less.
    pub stranger_bytes: u64,
    pub time: Duration,
    pub at_once: usize,
}

pub(super) struct Gate {
    limits: Limits,
    small: Arc<Semaphore>,
    /// For strangers and for accounts, so that strangers cannot hold up a submission.
    large: [Arc<Semaphore>; 2],
}

/// A body, and its turn, which lasts until it has been worked through.
pub(super) struct Upload {
    pub bytes: Bytes,
    pub turn: OwnedSemaphorePermit,
}

/// Reads on for a moment, since a client that is cut off while sending would never see the refusal.
pub(super) fn discard(mut body: Body) {
    if !body.is_end_stream() {
        tokio::spawn(timeout(Duration::from_secs(5), async move {
            while let Some(Ok(_)) = body.frame().await {}
        }));
    }
}

impl Gate {
    pub fn new(limits: Limits) -> Self {
        Self {
            limits,
            small: Arc::new(Semaphore::new(SMALL_AT_ONCE)),
            large: [(); 2].map(|()| Arc::new(Semaphore::new(limits.at_once))),
        }
    }

    pub async fn receive(&self, mut body: Body, visitor: &Visitor) -> Answer<Upload> {
        let received = self.receive_within_limits(&mut body, visitor).await;
        if received.is_err() {
            discard(body);
        }
        received
    }

    async fn receive_within_limits(&self, body: &mut Body, visitor: &Visitor) -> Answer<Upload> {
        let too_large = |limit: Message| {
            Failure::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                say!(upload_past_limit, limit),
            )
        };
        let declared = body.size_hint().exact();
        let mut limits = self.limits;
        if visitor.is_rationed {
            limits.bytes = limits.bytes.min(limits.stranger_bytes);
        }
        if declared.is_some_and(|size| size > limits.bytes) {
            return Err(too_large(in_mib(limits.bytes)));
        }
        let is_small = declared.is_some_and(|size| size <= SMALL_BYTES);
        let turns = if is_small {
            &self.small
        } else {
            &self.large[usize::from(visitor.account.is_some())]
        };
        let turn = turns.clone().try_acquire_owned().map_err(|_| Failure {
            retry_after: Some(10),
            ..Failure::new(
                StatusCode::SERVICE_UNAVAILABLE,
                say!(server_limit_uploads_once),
            )
        })?;
        let time = if is_small {
            limits.time.min(LONGEST_PAUSE)
        } else {
            limits.time
        };
        let too_slow = |_| {
            Failure::new(
                StatusCode::REQUEST_TIMEOUT,
                say!(upload_stalled_past_limit, seconds = time.as_secs()),
            )
        };
        let deadline = Instant::now() + time;
        let mut bytes = Vec::with_capacity(declared.unwrap_or(0) as usize);
        let mut line_ends = [0; 2];
        while let Some(frame) =
            timeout_at(deadline.min(Instant::now() + LONGEST_PAUSE), body.frame())
                .await
                .map_err(too_slow)?
        {
            let data = frame
                .map_err(|_| Failure::bad_request(say!(upload_broke_off)))?
                .into_data()
                .unwrap_or_default();
            line_ends = [0, 1]
                .map(|kind| line_ends[kind] + memchr::memchr_iter(b"\n\r"[kind], &data).count());
            if (bytes.len() + data.len()) as u64 > limits.bytes {
                return Err(too_large(in_mib(limits.bytes)));
            }
            if line_ends.iter().any(|&count| count > MOST_LINES) {
                return Err(too_large(say!(count_of_lines, lines = MOST_LINES)));
            }
            bytes.extend_from_slice(&data);
        }
        Ok(Upload {
            bytes: bytes.into(),
            turn,
        })
    }
}
