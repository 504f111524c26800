//! Cases that go to the far edges of the bounds.

use engine::Case;

use super::Source;
use super::aims::INSERT;
use super::random::random_calls;
use super::ties::checked;

/// Fills a cache, stirs it, evicts from it and reads it back.
pub(super) fn fill_and_churn(source: &mut Source, capacity: i32) -> Case {
    let mut cache = source.recorder(capacity);
    cache.fill();
    let size = cache.capacity();
    cache.repeat(size / 2, |cache| cache.touch_any());
    cache.repeat(size / 2 + 2, |cache| {
        cache.insert_new();
        cache.get_last_victim();
    });
    random_calls(&mut cache, size + 200);
    cache.read_back();
    cache.finish()
}

pub(super) fn many_capacities(source: &mut Source) -> Vec<Case> {
    let around_powers = (6..=9).flat_map(|bits| [-1, 0, 1].map(|off| (1 << bits) + off));
    let round = [50, 99, 100, 101, 200, 1_024, source.rng.between(600, 2_000)];
    let capacities = (1..=40).chain(around_powers).chain(round);
    let mut largest = source.recorder(source.bounds.max_capacity);
    largest.fill();
    largest.scan(8);
    random_calls(&mut largest, 200);
    let churned = capacities.map(|capacity| fill_and_churn(source, capacity));
    churned.chain([largest.finish()]).collect()
}

/// Swaps keys that stand close together, and then checks every eviction. An order that is only
/// nearly right evicts the right keys sooner or later, so nothing less would show it.
pub(super) fn drained(source: &mut Source) -> Vec<Case> {
    let largest = source.bounds.max_capacity;
    let one = |capacity| {
        let mut cache = source.recorder(capacity);
        while cache.residents().len() < cache.capacity() {
            cache.insert_new();
            let back = cache.rng.pick(&[1, 1, 2, 3, 30]);
            let earlier = cache.residents().iter().rev().nth(back).copied();
            if let Some(key) = earlier.filter(|_| cache.rng.chance(20)) {
                cache.touch(key);
            }
        }
        cache.repeat(2 * cache.capacity(), |cache| {
            cache.insert_new();
            cache.get_last_victim();
        });
        cache.finish()
    };
    [300, largest].map(one).into()
}

/// Phases in which every key does the same. Only then does a list, a sweep or a memory of evicted
/// keys reach its full length, where a limit that is just below it shows.
pub(super) fn equal_use(source: &mut Source) -> Vec<Case> {
    let largest = source.bounds.max_capacity;
    let one = |capacity| {
        let mut cache = source.recorder(capacity);
        let size = cache.capacity();
        cache.fill();
        for rounds in [1, 2, 3] {
            let keys = cache.residents().repeat(rounds);
            keys.into_iter().for_each(|key| cache.get(key));
            cache.scan(3);
        }
        cache.scan(size);
        let mut evicted = cache.victims()[cache.victims().len() - size..].to_vec();
        cache.rng.shuffle(&mut evicted);
        evicted[..size / 4].iter().for_each(|&key| cache.put(key));
        cache.scan(size);
        cache.read_back();
        cache.finish()
    };
    [200, largest].map(one).into()
}

/// A counter of 8 or 16 bits comes back to where it was. Here one key is used exactly that often,
/// while others are used again after every interval near that length, and then all are evicted.
pub(super) fn full_circle(source: &mut Source) -> Vec<Case> {
    const MARKED: usize = 16;
    let one = |(period, uses): (usize, usize)| {
        let mut cache = source.recorder(MARKED as i32 + 8);
        let hot = cache.insert_new();
        let mut mark = |_| {
            let key = cache.insert_new();
            cache.get(key);
            cache.get(hot);
            key
        };
        let marked: Vec<i32> = (0..MARKED).map(&mut mark).collect();
        let _left_cold = mark(0);
        let between = period - 2 * MARKED;
        cache.get_times(hot, between);
        marked.into_iter().for_each(|key| cache.get(key));
        cache.get_times(hot, uses - between - MARKED - 1);
        cache.scan(MARKED);
        cache.repeat(6 * cache.capacity(), |cache| {
            let key = cache.insert_new();
            cache.get_last_victim();
            cache.get(key);
        });
        cache.finish()
    };
    let (byte, short) = (1 << 8, 1 << 16);
    [
        (byte, byte - 1),
        (byte, byte),
        (byte, byte + 1),
        (short, short),
    ]
    .map(one)
    .into()
}

/// Likewise a count of insertions. As it comes round, keys that were last seen a whole circle ago
/// are asked for after every one.
pub(super) fn long_absence(source: &mut Source) -> Vec<Case> {
    const CAPACITY: usize = 5;
    const OTHER_KEYS: i32 = 1_000;
    let absent = OTHER_KEYS..OTHER_KEYS + CAPACITY as i32;
    let one = |period: usize| {
        let mut cache = source.recorder_with_keys(CAPACITY as i32, OTHER_KEYS);
        absent.clone().for_each(|key| cache.put(key));
        cache.repeat(period - 3 * CAPACITY, INSERT);
        for _ in 0..6 * CAPACITY {
            cache.insert_new();
            absent.clone().for_each(|key| cache.get(key));
        }
        cache.finish()
    };
    [1 << 8, 1 << 16].map(one).into()
}

/// Uses one key until a logical clock of up to 15 bits is about to wrap, and makes an eviction
/// depend on two uses that lie on either side of that moment.
pub(super) fn one_key(source: &mut Source) -> Vec<Case> {
    let mut cache = source.recorder(2);
    let hot = cache.insert_new();
    for wrap in [1 << 7, 1 << 8, 1 << 15] {
        cache.get_times(hot, wrap - 8 - cache.len());
        let cold = cache.insert_new();
        cache.get_times(hot, 24);
        cache.insert_new();
        cache.get(cold);
    }
    vec![cache.finish()]
}

/// A cache that has lived through a long scan and then a long run of hits on one key, and is then
/// used as usual. The hot key is kept in use for a while, and then left to be evicted.
pub(super) fn varied_life(source: &mut Source, share_of_scan: f64) -> Case {
    const CAPACITY: usize = 48;
    const LAST_CALLS: usize = 2_000;
    let long = source.bounds.max_calls - 4 * LAST_CALLS;
    let insertions = (long as f64 * share_of_scan) as usize;
    let mut cache = source.recorder(CAPACITY as i32);
    cache.reserve(source.bounds.max_calls);
    cache.fill();
    cache.repeat(insertions, INSERT);
    // Most policies keep a key that comes back, so that its uses add up.
    for uses in 0..CAPACITY {
        let key = cache.recent_victim(CAPACITY / 4);
        cache.put(key);
        cache.get_times(key, uses);
    }
    let hot = cache.last_used();
    cache.get_times(hot, long - insertions);
    cache.repeat(LAST_CALLS, |cache| {
        random_calls(cache, 4);
        cache.get(hot);
    });
    cache.repeat(LAST_CALLS, |cache| checked(cache, |it| random_calls(it, 1)));
    random_calls(&mut cache, LAST_CALLS);
    cache.read_back();
    cache.finish()
}
