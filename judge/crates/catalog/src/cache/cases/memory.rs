//! Cases that show how a cache treats memory.

use engine::{Case, MemoryCases, Rng};
use models::cache::Recorder;

use super::Source;

const CAPACITY: i32 = 8;
/// The keys in the cache that is dropped.
const DROPPED_KEYS: i32 = 2_000;
/// The capacity at which the bytes for each entry are measured.
const USED_KEYS: i32 = 1_000;

/// Each run keeps the number of distinct counts fixed.
pub(super) fn cases(source: &mut Source, remembers_every_key: bool) -> MemoryCases {
    let mut runs = vec![("uses of the same few keys", hits(source))];
    if !remembers_every_key {
        runs.push(("calls on ever new keys", churn(source)));
    }
    let mut dropped = source.recorder(DROPPED_KEYS);
    dropped.fill();
    dropped.repeat(200, |cache| {
        cache.insert_new();
        cache.touch_any();
    });
    MemoryCases {
        used: used(&mut Source::new(source.rules, &mut Rng::new(0, "used"))),
        used_size: USED_KEYS as usize,
        runs,
        small_size: CAPACITY as usize,
        dropped: dropped.finish(),
        dropped_size: DROPPED_KEYS as usize,
    }
}

/// A table indexed by key may grow to the largest key, so that key comes first.
fn tiny_cache(source: &mut Source) -> Recorder {
    let mut cache = source.recorder(CAPACITY);
    cache.put(source.bounds.max_key);
    cache.fill();
    cache
}

/// Five times the capacity in new keys, between hits, fills every list of ghosts.
fn used(source: &mut Source) -> Case {
    let mut cache = source.recorder(USED_KEYS);
    cache.put(source.bounds.max_key);
    cache.fill();
    for _ in 0..5 * USED_KEYS {
        cache.touch_any();
        cache.insert_new();
    }
    cache.finish()
}

fn hits(source: &mut Source) -> Case {
    let mut cache = tiny_cache(source);
    let keys = cache.residents().to_vec();
    cache.repeat(40_000, |cache| {
        keys.iter().for_each(|&key| cache.touch(key))
    });
    cache.finish()
}

fn churn(source: &mut Source) -> Case {
    let mut cache = tiny_cache(source);
    // Three calls use two keys, so that the keys of even the narrowest bounds last to the end.
    cache.repeat(15_000, |cache| {
        let (new, absent) = (cache.insert_new(), cache.absent_key());
        cache.get(new);
        cache.get(absent);
    });
    cache.finish()
}
