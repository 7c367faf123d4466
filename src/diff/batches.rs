//! Parallel work on records that lie far apart in memory.

use rayon::prelude::*;

use crate::index::BATCH;

/// Maps `items` on every core, in their order. `prefetch` sees each batch of them first.
pub(crate) fn map_in_batches<T: Sync, U: Send>(
    items: &[T],
    prefetch: impl Fn(&[T]) + Sync,
    map: impl Fn(&T) -> U + Sync,
) -> Vec<U> {
    let each = |(index, item)| {
        if index % BATCH == 0 {
            prefetch(&items[index..items.len().min(index + BATCH)]);
        }
        map(item)
    };
    items.par_iter().enumerate().map(each).collect()
}
