//! Spreads jobs over rayon's threads and gives the results back in order, with few in memory at once.

use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};

use crate::voice::Voice;

/// `produce` and `merge` run on the calling thread, so neither need be `Send`.
pub(super) fn in_order<J: Send, T: Send, R, E>(
    produce: impl FnOnce(&mut dyn FnMut(J) -> Result<(), E>) -> Result<R, E>,
    work: impl Fn(J) -> T + Sync,
    mut merge: impl FnMut(T) -> Result<(), E>,
) -> Result<R, E> {
    let in_flight = 4 * rayon::current_num_threads();
    let voice = Voice::current();
    let work = &|job| voice.speak(|| work(job));
    rayon::in_place_scope(|scope| {
        let mut waiting = VecDeque::new();
        let mut merge_down_to = |waiting: &mut VecDeque<Receiver<T>>, count: usize| {
            let surplus = waiting.len().saturating_sub(count);
            waiting
                .drain(..surplus)
                .filter_map(|oldest| wait_for(&oldest))
                .try_for_each(&mut merge)
        };
        let produced = produce(&mut |job| {
            let (sender, receiver) = sync_channel(1);
            scope.spawn(move |_| drop(sender.send(work(job))));
            waiting.push_back(receiver);
            merge_down_to(&mut waiting, in_flight)
        })?;
        merge_down_to(&mut waiting, 0)?;
        Ok(produced)
    })
}

/// None only if the job panicked, which the scope then passes on.
fn wait_for<T>(receiver: &Receiver<T>) -> Option<T> {
    loop {
        match receiver.try_recv() {
            Ok(result) => return Some(result),
            // A caller inside the pool may be the only thread that can run the job.
            Err(TryRecvError::Empty) if rayon::yield_now() == Some(rayon::Yield::Executed) => {}
            Err(_) => return receiver.recv().ok(),
        }
    }
}
