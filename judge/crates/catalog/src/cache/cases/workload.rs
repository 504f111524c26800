//! The workloads that every cache's growth is measured on.

use engine::{Case, Dimension, Sizing, Window};
use models::cache::Recorder;

use super::{Source, Workload};

pub(super) const COMMON: &[Workload] = &[
    (Dimension::CAPACITY, |source, sizing| {
        each_kind_of_call(source.growth_recorder(sizing), sizing.calls)
    }),
    (Dimension::UPKEEP, only_hits),
    (Dimension::CALLS, long_life),
];

const FINDING: &str = "looking for the key in an array or a list, or keeping the keys in a sorted \
    tree. A hash map finds a key in O(1)";
const MOVING: &str = "searching or shifting an array or a list to move the key (linear), or \
    keeping the order in a sorted tree or a heap (logarithmic). A map from each key to its node in \
    a doubly linked list does it in O(1)";
const EVICTING: &str = "scanning for the victim, removing the front of an array, or taking the \
    first key of a hash table that is full of deleted slots (all linear), or keeping the order in \
    a sorted tree or a heap (logarithmic). The victim should be waiting at one end of a list";

static FILLING: Window = Window {
    calls: "puts that fill an empty cache",
    suspects: "looking for the key or a free slot by a scan, inserting at the front of an array, \
        or keeping the keys in a sorted tree",
};
static EVICTIONS: Window = Window {
    calls: "puts that evict",
    suspects: EVICTING,
};
static HITS: Window = Window {
    calls: "gets that hit, anywhere in the order",
    suspects: MOVING,
};
static OVERWRITES: Window = Window {
    calls: "puts that overwrite",
    suspects: MOVING,
};
static MISSES: Window = Window {
    calls: "gets that miss",
    suspects: FINDING,
};
static WARM_EVICTIONS: Window = Window {
    calls: "puts that evict, each followed by a get of the new key",
    suspects: "searching for the victim or for the key that is used (linear), or keeping the order \
        in a sorted tree or a heap (logarithmic). In a doubly linked list the victim is at one \
        end, and a map finds any key's node",
};
static MIX: Window = Window {
    calls: "a mix of hits, new keys and keys that come back",
    suspects: MOVING,
};

fn each_kind_of_call(mut cache: Recorder, calls: usize) -> Case {
    // Growing so long a script would copy it again and again.
    cache.reserve(cache.capacity() + 10 * calls);
    cache.measure_once(&FILLING, Recorder::fill);
    cache.measure(&EVICTIONS, 2 * calls, |cache| {
        cache.insert_new();
    });
    cache.measure(&HITS, 2 * calls, |cache| {
        let key = cache.any_resident();
        cache.get(key);
    });
    cache.measure(&OVERWRITES, calls, |cache| {
        let key = cache.any_resident();
        cache.put(key);
    });
    cache.measure(&MISSES, calls / 2, |cache| {
        let key = cache.absent_key();
        cache.get(key);
    });
    cache.measure(&WARM_EVICTIONS, 2 * calls, |cache| {
        let key = cache.insert_new();
        cache.get(key);
    });
    cache.measure(&MIX, 2 * calls, |cache| {
        cache.touch_any();
        cache.touch_any();
        cache.insert_new();
        let key = cache.recent_victim(cache.capacity());
        cache.put(key);
    });
    cache.finish()
}

/// Long enough for a lazy order to pile up nine stale records for each key, and to be cleaned.
fn only_hits(source: &mut Source, sizing: Sizing) -> Case {
    static LONG_RUN: Window = Window {
        calls: "a long run of gets that hit",
        suspects: MOVING,
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    cache.measure(&LONG_RUN, 10 * sizing.calls, |cache| {
        let key = cache.any_resident();
        cache.get(key);
    });
    cache.finish()
}

/// More and more calls on a cache that stays small.
fn long_life(source: &mut Source, Sizing { size, .. }: Sizing) -> Case {
    static CHURN: Window = Window {
        calls: "puts and gets as keys come and go in a cache of 32",
        suspects: "a hash table that never clears its tombstones, or a search through something \
            that gains a record with each call. What is dead must be dropped, or never looked at",
    };
    static REUSE: Window = Window {
        calls: "gets of the same keys, again and again, in a cache of 32",
        suspects: "a search through something that gains a record with each use, or a walk up \
            through the counts",
    };
    let mut cache = source.recorder(32);
    cache.reserve(2 * size);
    cache.fill();
    // So many that each is gone before its next turn, under most policies.
    let regulars: Vec<i32> = (0..64).map(|_| cache.absent_key()).collect();
    let mut turns = regulars.into_iter().cycle();
    cache.measure(&CHURN, size / 4 * 3, |cache| {
        cache.insert_new();
        let (new, regular) = (cache.insert_new(), turns.next().unwrap_or_default());
        cache.get(new);
        cache.get(regular);
        cache.put(regular);
    });
    let keys = cache.residents().to_vec();
    cache.measure(&REUSE, size / 4, |cache| {
        keys.iter().for_each(|&key| cache.get(key))
    });
    cache.finish()
}
