//! Runs the library off the threads that serve connections.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};

use axum::http::StatusCode;
use tokio::sync::{mpsc, oneshot};

use super::store::locked;
use crate::pages::failure::{Answer, Failure};
use crate::{Voice, say};

fn failed() -> Failure {
    Failure::new(
        StatusCode::INTERNAL_SERVER_ERROR,
        say!(server_failed_request),
    )
}

/// On any thread, at once.
pub(super) async fn blocking<T: Send + 'static>(
    voice: Voice,
    job: impl FnOnce() -> Answer<T> + Send + 'static,
) -> Answer<T> {
    tokio::task::spawn_blocking(move || voice.speak(job))
        .await
        .map_err(|_| failed())?
}

/// A few threads that take jobs in turn. The allocator keeps memory for each thread that has used it, so only a
/// fixed number of threads bounds the memory. A job keeps its thread even if its client hangs up.
pub(super) struct Workers(mpsc::Sender<Box<dyn FnOnce() + Send>>);

impl Workers {
    pub fn new(threads: usize) -> Self {
        let (sender, receiver) = mpsc::channel::<Box<dyn FnOnce() + Send>>(1);
        let receiver = Arc::new(Mutex::new(receiver));
        for _ in 0..threads {
            let receiver = receiver.clone();
            let next = move || locked(&receiver).blocking_recv();
            std::thread::spawn(move || {
                while let Some(job) = next() {
                    _ = catch_unwind(AssertUnwindSafe(job));
                }
            });
        }
        Self(sender)
    }

    pub async fn run<T: Send + 'static>(
        &self,
        voice: Voice,
        job: impl FnOnce() -> Answer<T> + Send + 'static,
    ) -> Answer<T> {
        let (sender, receiver) = oneshot::channel();
        let job = move || {
            if !sender.is_closed() {
                _ = sender.send(voice.speak(job));
            }
        };
        self.0.send(Box::new(job)).await.map_err(|_| failed())?;
        receiver.await.map_err(|_| failed())?
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_whose_client_hangs_up_keeps_its_thread() {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let workers = Arc::new(Workers::new(1));
            let (started, has_started) = oneshot::channel();
            let (release, released) = std::sync::mpsc::channel();
            let first = workers.clone();
            let client = tokio::spawn(async move {
                first
                    .run(Voice::PAGE, move || {
                        started.send(std::thread::current().id()).unwrap();
                        Ok(released.recv() == Ok(()))
                    })
                    .await
            });
            let thread = has_started.await.unwrap();
            client.abort();
            release.send(()).unwrap();
            assert_eq!(
                workers
                    .run(Voice::PAGE, || Ok(std::thread::current().id()))
                    .await
                    .unwrap(),
                thread
            );
        });
    }
}
