//! Its workloads. A logarithm is allowed, so they look for what is linear.

use engine::{Case, Sizing};
use models::structure::Recorder;

use super::cases::{get, lifetime, model, now, put, soonest};
use crate::structure::cases::Source;

const EXPIRING: &str = "passing over all the entries to find those that have expired, or shifting \
    a sorted array of deadlines. A heap or a sorted tree of deadlines gives up the next in O(log n)";
const FILING: &str = "walking or shifting a sorted list to file the new deadline or to find the \
    old one, or passing over all the entries on each call. A heap or a balanced tree takes O(log n)";
const MOVING: &str = "searching or shifting an array or a list to move the key, or passing over \
    all the entries on each call. A map from each key to its node in a doubly linked list moves \
    it in O(1)";
const EVICTING: &str = "scanning for an expired entry or for the least recently used one, or \
    searching the deadlines for the victim's. A heap tells whether any has expired, and a list \
    which is the oldest";
const TIED: &str = "searching a list of the keys that share a deadline, taking keys from the \
    front of an array, or rebuilding something for each entry that goes. Order the deadlines by \
    the pair of deadline and key";

/// Deadlines are in no relation to the order of use. Time passes only where the window says so.
pub fn each_kind_of_call(source: &mut Source, sizing: Sizing) -> Case {
    let (mut cache, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    // Far enough apart that few entries share a deadline.
    cache.magnitude = 64;
    let window = ["puts that fill an empty cache", FILING];
    cache.measure(window, size, &Recorder::fill);
    let expire_one = |cache: &Recorder| match cache.held() == size {
        true => soonest(cache),
        false => now(cache),
    };
    let window = ["puts that take the room of an expired entry", EXPIRING];
    cache.measure(window, 2 * calls, &|cache| {
        let (key, time, ttl) = (cache.new_key(), expire_one(cache), lifetime(cache));
        put(cache, key, time + ttl, time);
    });
    let window = [
        "gets of an entry as it expires, each followed by a put",
        EXPIRING,
    ];
    cache.measure(window, calls, &|cache| {
        let key = model(cache).soonest().map_or(cache.any_key(), |it| it.0);
        get(cache, key, expire_one(cache));
        cache.add_new();
    });
    let window = ["puts that evict, when nothing has expired", EVICTING];
    cache.measure(window, calls, &|cache| _ = cache.add_new());
    let window = ["gets that hit, anywhere in the order", MOVING];
    cache.measure(window, calls, &Recorder::touch_held);
    let window = ["puts that replace a deadline", FILING];
    cache.measure(window, 2 * calls, &Recorder::add_held);
    cache.measure(["gets that miss", MOVING], calls / 2, &|cache| {
        let key = cache.new_key();
        get(cache, key, now(cache));
    });
    let window = [
        "a mix of hits, overwrites and new keys as time passes",
        EXPIRING,
    ];
    cache.measure(window, 2 * calls, &|cache| {
        let key = cache.held_key();
        get(cache, key, now(cache) + 64);
        cache.add_held();
        cache.add_new();
        cache.add_new();
    });
    cache.finish_after(20)
}

/// Deadlines that are all equal, that rise, and that fall.
pub fn regular_deadlines(source: &mut Source, sizing: Sizing) -> Case {
    let (mut cache, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    let refill = |cache: &mut Recorder| {
        let time = soonest(cache);
        for _ in 0..size {
            let key = cache.new_key();
            put(cache, key, time + 10, time);
        }
    };
    refill(&mut cache);
    let window = ["puts that refill the cache after all expired at once", TIED];
    cache.measure(window, 2 * calls, &refill);
    let window = ["overwrites and evictions, all with one deadline", TIED];
    cache.measure(window, 2 * calls, &|cache| {
        for key in [cache.held_key(), cache.new_key()] {
            put(cache, key, soonest(cache), 0);
        }
    });
    let later = now(&cache) + 100 * calls as i64;
    let window = ["puts whose deadline is the latest so far", FILING];
    cache.measure(window, 2 * calls, &|cache| {
        let (key, time) = (cache.new_key(), now(cache) + 1);
        put(cache, key, time + later, time);
    });
    let window = ["puts whose deadline is the earliest so far", FILING];
    cache.measure(window, 2 * calls, &|cache| {
        let key = cache.new_key();
        put(cache, key, soonest(cache) - 1, 0);
    });
    cache.finish_after(20)
}
