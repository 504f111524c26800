//! Its moves, and its own cases.

use engine::{Case, Value};
use models::structure::lru_weighted::{GET, PUT, REMOVE, WeightedCache};
use models::structure::{Moves, Recorder};

use crate::structure::cases::Source;

/// The largest capacity, and the largest weight.
const MOST: i64 = 1_000_000;

pub const MOVES: Moves = Moves {
    constructor: |size, magnitude| Some((size as i64 * i64::from(magnitude)).min(MOST) as i32),
    add: |cache, key| put(cache, key, share(cache)),
    touch: get,
    churn: |cache| {
        let (kept, removed) = (cache.add_new(), cache.add_new());
        cache.call(&REMOVE, &[removed]);
        cache.add_new();
        get(cache, kept);
    },
    any_call: |cache, key| match cache.rng.below(10) {
        0..3 => get(cache, key),
        3 => _ = cache.call(&REMOVE, &[key]),
        _ => {
            let weight = close_weight(cache, key);
            put(cache, key, weight);
            if cache.checks_now() {
                let oldest = model(cache).in_line().next().map(|it| it.0);
                let both_sides = cache.last_gone().into_iter().chain(oldest);
                both_sides.for_each(|key| get(cache, key));
            }
        }
    },
    read_back,
};

pub fn model(cache: &Recorder) -> &WeightedCache {
    cache.model()
}

pub fn get(cache: &mut Recorder, key: Value) {
    cache.call(&GET, &[key]);
}

/// A weight outside the bounds is brought to their nearer end.
pub fn put(cache: &mut Recorder, key: Value, weight: i64) {
    let (value, weight) = (cache.value(), weight.clamp(1, MOST) as i32);
    cache.call(&PUT, &[key, value, Value::Int(weight)]);
}

/// The weight at which the cache holds as many keys as it was made for.
pub fn share(cache: &Recorder) -> i64 {
    i64::from(model(cache).capacity) / cache.size.max(1) as i64
}

/// The weight of a put of `key` that just fits once so many of the others are evicted.
fn fitting(cache: &Recorder, key: Value, victims: usize) -> i64 {
    let others = model(cache).in_line().filter(|it| it.0 != key);
    let freed: i32 = others.take(victims).map(|it| it.1).sum();
    (model(cache).room + model(cache).weight(key).unwrap_or(0) + freed).into()
}

/// A weight that is close to one with which the rules compare it.
fn close_weight(cache: &mut Recorder, key: Value) -> i64 {
    // A heavy put empties a large cache, which then takes long to be large again.
    let is_drastic = cache.rng.below(cache.size + 4) < 2;
    let (share, capacity) = (share(cache), i64::from(model(cache).capacity));
    let target = match cache.rng.below(6) {
        0 if is_drastic => 2 * capacity,
        _ if is_drastic => capacity,
        0 => model(cache).weight(key).unwrap_or(1).into(),
        1 | 2 => cache.rng.between(1, share.max(1) as i32).into(),
        _ => {
            let victims = cache.rng.pick(&[0, 0, 1, 1, 2, 3]);
            fitting(cache, key, victims)
        }
    };
    cache.near(target)
}

/// Puts a new key that needs the room of so many victims, or one more or less than that room, and
/// asks for the keys on both sides of the last victim.
fn evict(cache: &mut Recorder, victims: usize, excess: i64) {
    let line = model(cache).in_line().skip(victims.saturating_sub(2));
    let watched = Vec::from_iter(line.take(4).map(|it| it.0));
    let key = cache.new_key();
    put(cache, key, fitting(cache, key, victims) + excess);
    watched.into_iter().for_each(|key| get(cache, key));
    get(cache, key);
}

fn read_back(cache: &mut Recorder, rounds: usize) {
    // A get that misses leaves the order alone, so each victim can be checked in turn.
    for _ in 0..cache.rng.below(rounds.min(cache.held()) + 1) {
        let (key, victim) = (cache.new_key(), model(cache).in_line().next());
        put(cache, key, fitting(cache, key, 1));
        victim.into_iter().for_each(|it| get(cache, it.0));
    }
    let line = Vec::from_iter(model(cache).in_line().take(rounds));
    line.into_iter().for_each(|it| get(cache, it.0));
    if cache.held() > 2 {
        evict(cache, cache.held() - 1, 0);
    }
}

/// Many entries of unlike weights, of which a share must go at once.
pub fn heavy_puts(source: &mut Source) -> Vec<Case> {
    let mut cases = Vec::new();
    for size in [5, 12, 40, 300, 1_100] {
        for excess in [-1, 0, 1] {
            let magnitude = source.rng.pick(&[3, 900, 1_000_000]);
            let mut cache = source.wide(size, magnitude, size);
            for victims in [size / 2, size - 2, size] {
                cache.repeat(size, &|cache| {
                    let (key, most) = (cache.new_key(), share(cache) as i32);
                    let weight = cache.rng.between(most / 2, most);
                    put(cache, key, weight.into());
                });
                evict(&mut cache, victims, excess);
            }
            cases.push(cache.finish_after(4));
        }
    }
    cases
}
