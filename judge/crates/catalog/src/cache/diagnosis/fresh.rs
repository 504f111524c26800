//! Fresh scripts with nothing unusual in them, so that a second fault does not cloud the first.

use engine::{Call, Rng, Script, sort};
use models::cache::{Op, Ops, single};

use crate::diagnosis::{LAST_PLAIN_KEY, plain_value};

/// A script at a small capacity, of at least `smallest`.
pub(super) fn script(rng: &mut Rng, smallest: i32) -> Script {
    let capacity = smallest + rng.pick(&[0, 1, 1, 2, 2, 3, 4, 5, 7, 9]);
    at_capacity(rng, capacity)
}

/// One eviction and no other event, which random calls almost never leave at that.
pub(super) fn plainest(capacity: i32) -> Script {
    let keys = 1..=capacity + 1;
    let puts = keys.clone().map(|key| Op::Put(key, LAST_PLAIN_KEY + key));
    single(capacity, puts.chain(keys.map(Op::Get)))
}

/// Phases of random calls, each with its own mix, and then a get of every key.
pub(super) fn at_capacity(rng: &mut Rng, capacity: i32) -> Script {
    let keys = (capacity + rng.pick(&[1, 2, capacity, 2 * capacity])).min(LAST_PLAIN_KEY);
    let (mut calls, mut key) = (Vec::new(), 1);
    for _ in 0..4 {
        let (puts, repeats) = (rng.pick(&[30, 60, 90]), rng.pick(&[0, 20, 50]));
        let in_play = rng.pick(&[capacity.min(keys), keys, keys]);
        for _ in 0..6 + 4 * capacity {
            if !rng.chance(repeats) {
                key = rng.between(1, in_play);
            }
            let put = Op::Put(key, plain_value(rng));
            calls.push(if rng.chance(puts) { put } else { Op::Get(key) });
        }
    }
    single(capacity, calls.into_iter().chain((1..=keys).map(Op::Get)))
}

/// A script near `original`, for a mistake that random calls seldom reach: a few calls are slipped
/// in, and many follow. It makes one cache.
pub(super) fn variation(rng: &mut Rng, original: &Script) -> Script {
    let mut keys = keys_of(original);
    keys.extend([(); 2].map(|()| rng.between(1, LAST_PLAIN_KEY)));
    let any_call = |rng: &mut Rng| {
        let (key, value) = (rng.pick(&keys), plain_value(rng));
        rng.pick(&[Op::Get(key), Op::Put(key, value)])
    };
    let mut calls: Vec<Op> = original.ops().filter(|call| call.key().is_some()).collect();
    for _ in 0..rng.between(1, 4) {
        calls.insert(rng.below(calls.len() + 1), any_call(rng));
    }
    calls.extend((0..4 * keys.len()).map(|_| any_call(rng)));
    calls.extend(keys.iter().copied().map(Op::Get));
    single(original.capacities().max().unwrap_or(0), calls)
}

/// The script with each call replaced.
pub(super) fn edited(script: &Script, mut edit: impl FnMut(Op) -> Op) -> Script {
    let edited = |call: &Call| edit(Op::of(*call)).call().on(call.object);
    script.calls.iter().map(edited).collect()
}

pub(super) fn with_keys(script: &Script, rename: impl Fn(i32) -> i32) -> Script {
    edited(script, |call| match call {
        Op::New(_) => call,
        Op::Get(key) => Op::Get(rename(key)),
        Op::Put(key, value) => Op::Put(rename(key), value),
    })
}

/// `replace` gets each put's key and value.
pub(super) fn with_values(script: &Script, mut replace: impl FnMut(i32, i32) -> i32) -> Script {
    edited(script, |call| match call {
        Op::Put(key, value) => Op::Put(key, replace(key, value)),
        _ => call,
    })
}

/// The script's keys, each once, from the lowest.
pub(super) fn keys_of(script: &Script) -> Vec<i32> {
    let mut keys: Vec<i32> = script.ops().filter_map(Op::key).collect();
    sort::by(&mut keys, Ord::cmp);
    keys.dedup();
    keys
}

pub(super) fn values_of(script: &Script) -> impl Iterator<Item = i32> {
    script.ops().filter_map(|call| match call {
        Op::Put(_, value) => Some(value),
        _ => None,
    })
}

/// The script with its keys numbered from `first`, in their order.
pub(super) fn renumbered(script: &Script, first: i32) -> Script {
    let keys = keys_of(script);
    with_keys(script, |key| {
        first + keys.partition_point(|&other| other < key) as i32
    })
}
