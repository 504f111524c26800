//! A pool of worker threads.

use std::panic::resume_unwind;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{iter, thread};

use calls::sort;

/// How many threads the machine can run at once.
pub fn cores() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

/// Calls `work` with each item and its index, on up to `workers` threads, the caller's among them.
///
/// Items are taken in order, and the results are in that order. A panic in `work` is passed on
/// once the other workers have finished.
pub fn map<T: Sync, R: Send>(
    items: &[T],
    workers: usize,
    work: impl Fn(usize, &T) -> R + Sync,
) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        items.get(index).map(|item| (index, work(index, item)))
    };
    let drain = || iter::from_fn(take).collect::<Vec<_>>();
    let mut results = thread::scope(|scope| {
        let others = 1..workers.min(items.len());
        let others: Vec<_> = others.map(|_| scope.spawn(drain)).collect();
        let mut results = drain();
        for other in others {
            results.extend(other.join().unwrap_or_else(|panic| resume_unwind(panic)));
        }
        results
    });
    sort::by_key(&mut results, |&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn results_keep_their_order_with_any_number_of_workers() {
        for workers in [0, 1, 2, 9] {
            let results = map(&[5, 6, 7], workers, |index, item| index * item);
            assert_eq!(results, [0, 6, 14]);
        }
    }

    #[test]
    #[should_panic(expected = "in another thread")]
    fn a_worker_s_panic_reaches_the_caller() {
        let (caller, both_at_work) = (thread::current().id(), Barrier::new(2));
        map(&[(), ()], 2, |_, ()| {
            both_at_work.wait();
            assert!(thread::current().id() == caller, "in another thread");
        });
    }
}
