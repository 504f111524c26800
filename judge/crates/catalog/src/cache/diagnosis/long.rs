//! Long scripts on a small cache, in which counts stay low: time passes, and nothing else happens.

use std::iter::{once, repeat_n};

use engine::Script;
use models::cache::{Op, single};

/// Plain scripts reach this count, so a limit below it is no matter of high counts.
pub(super) const LOW_COUNT: usize = 7;

/// A cache that fails one of these after so many calls has a fault in how it keeps time.
pub(super) fn controls(calls: usize) -> [Script; 2] {
    let mut late_counts = churn(2, calls / 2);
    // Time that is packed with a count can spill into it, and make neighbouring counts tie.
    for count in 3..=LOW_COUNT {
        let key = 10 * count as i32;
        let both = uses(key, count).chain(uses(key + 1, count - 1));
        let ops = both.chain([Op::Put(key + 2, 50), Op::Get(key + 1)]);
        late_counts.calls.extend(ops.map(Op::call));
    }
    [late_counts, idle(calls)]
}

/// Puts a key, and gets it until it has this count.
pub(super) fn uses(key: i32, count: usize) -> impl Iterator<Item = Op> {
    once(Op::Put(key, 50)).chain(repeat_n(Op::Get(key), count - 1))
}

/// No key stays long, and each eviction depends on the order of the latest uses.
pub(super) fn churn(capacity: i32, rounds: usize) -> Script {
    let key = |round: i32| 1 + round % (capacity + 3);
    let round = |round| uses(key(round), 2).chain([Op::Get(key(round + 3))]);
    single(capacity, (0..rounds as i32).flat_map(round))
}

/// One key with count 2 waits through all the calls.
fn idle(calls: usize) -> Script {
    let newcomers = (0..calls).map(|turn| Op::Put(2 + (turn % 3) as i32, 50));
    single(2, uses(1, 2).chain(newcomers).chain([Op::Get(1)]))
}
