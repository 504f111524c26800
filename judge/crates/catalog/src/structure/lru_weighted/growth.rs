//! Its workloads.

use engine::{Case, Sizing};
use models::structure::Recorder;
use models::structure::lru_weighted::REMOVE;

use super::cases::{get, model, put, share};
use crate::structure::cases::Source;

const FINDING: &str = "looking for the key in an array or a list, or keeping the keys in a sorted \
    tree. A hash map finds a key in O(1)";
const FILLING: &str = "adding up the weights on each put, looking for the key by a scan, or \
    keeping the keys in a sorted tree. Keep a running total, and a hash map";
const MOVING: &str = "searching or shifting an array or a list to move the key, or adding up the \
    weights (linear), or keeping the order in a sorted tree or a heap (logarithmic). A map from \
    each key to its node in a doubly linked list, and a running total, do it in O(1)";
const EVICTING: &str = "scanning for each victim, taking it from the front of an array, or adding \
    up the weights (all linear), or sorting, or keeping the order in a tree or a heap \
    (logarithmic). The victims should be waiting at one end of a list, beside a running total";

pub fn each_kind_of_call(source: &mut Source, sizing: Sizing) -> Case {
    let (mut cache, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    let window = ["puts that fill an empty cache", FILLING];
    cache.measure(window, size, &Recorder::fill);
    let window = ["puts that evict one entry", EVICTING];
    cache.measure(window, 2 * calls, &|cache| _ = cache.add_new());
    let window = ["gets that hit, anywhere in the order", MOVING];
    cache.measure(window, 2 * calls, &Recorder::touch_held);
    cache.measure(["puts that overwrite", MOVING], calls, &Recorder::add_held);
    let window = ["gets and removes of absent keys", FINDING];
    cache.measure(window, calls / 2, &|cache| {
        let key = cache.new_key();
        get(cache, key);
        cache.call(&REMOVE, &[key]);
    });
    let window = ["removes, each followed by a put of a new key", MOVING];
    cache.measure(window, calls, &|cache| {
        let key = cache.held_key();
        cache.call(&REMOVE, &[key]);
        cache.add_new();
    });
    let window = [
        "overwrites that are too heavy, each followed by a put",
        MOVING,
    ];
    cache.measure(window, calls, &|cache| {
        let key = cache.held_key();
        put(cache, key, i64::from(model(cache).capacity) + 1);
        cache.add_new();
    });
    let window = [
        "a mix of hits, and puts that evict several entries",
        EVICTING,
    ];
    cache.measure(window, 2 * calls, &|cache| {
        cache.touch_held();
        for key in [cache.held_key(), cache.new_key()] {
            put(cache, key, 3 * share(cache));
            put(cache, key, share(cache));
            cache.add_new();
            cache.add_new();
        }
    });
    cache.finish_after(20)
}

/// Each window holds the light puts that pay for its heavy ones, as amortising needs.
pub fn heavy_puts(source: &mut Source, sizing: Sizing) -> Case {
    let size = sizing.size + sizing.size / 4;
    let mut cache = source.growing(Sizing { size, ..sizing });
    cache.fill();
    let window = ["one put that evicts many, and those that refill", EVICTING];
    cache.measure(window, 2 * sizing.calls, &|cache| {
        let key = cache.new_key();
        put(cache, key, sizing.size as i64 * share(cache));
        cache.call(&REMOVE, &[key]);
        cache.fill();
    });
    cache.finish_after(20)
}

/// As many entries at every size, each of which weighs the size.
pub fn heavy_entries(source: &mut Source, Sizing { size, .. }: Sizing) -> Case {
    let suspects = "a loop, or a table, with a turn or a place for each unit of weight. A weight \
        need only be added to a total, and taken from it";
    let mut cache = source.wide(16, size as i32, 1_000);
    cache.fill();
    let window = ["puts that evict one entry, among 16", suspects];
    cache.measure(window, 1_000, &|cache| _ = cache.add_new());
    cache.finish_after(16)
}
