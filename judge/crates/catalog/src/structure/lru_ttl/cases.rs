//! Its moves, and its own cases.

use engine::{Case, Value, sort};
use models::structure::lru_ttl::{GET, PUT, TtlCache};
use models::structure::{Moves, Recorder};

use crate::structure::cases::Source;

/// The latest time, and the longest time to live.
const MOST: i64 = 1_000_000_000;

pub const MOVES: Moves = Moves {
    constructor: |size, _| Some(size as i32),
    add: |cache, key| {
        let (now, ttl) = (now(cache), lifetime(cache));
        put(cache, key, now + ttl, now);
    },
    touch: |cache, key| get(cache, key, now(cache)),
    churn: |cache| {
        let key = cache.add_new();
        cache.add_new();
        get(cache, key, now(cache));
    },
    any_call: |cache, key| {
        let now = close_time(cache, key);
        if cache.rng.chance(45) {
            get(cache, key, now);
        } else {
            let deadline = close_deadline(cache, key, now);
            put(cache, key, deadline, now);
        }
        if cache.checks_now() {
            let next = model(cache).soonest().map(|it| it.0);
            let at_the_edges = [cache.last_gone(), model(cache).oldest(), next];
            (at_the_edges.into_iter().flatten()).for_each(|key| get(cache, key, now));
        }
    },
    read_back,
};

pub fn model(cache: &Recorder) -> &TtlCache {
    cache.model()
}

pub fn now(cache: &Recorder) -> i64 {
    model(cache).now().into()
}

/// When the next entry expires.
pub fn soonest(cache: &Recorder) -> i64 {
    model(cache).soonest().map_or(now(cache), |it| it.1)
}

/// A time that is past, or outside the bounds, is brought to the nearest that is neither.
pub fn get(cache: &mut Recorder, key: Value, time: i64) {
    let time = time.clamp(now(cache), MOST);
    cache.call(&GET, &[key, Value::Int(time as i32)]);
}

/// Likewise for a deadline.
pub fn put(cache: &mut Recorder, key: Value, deadline: i64, time: i64) {
    let (value, time) = (cache.value(), time.clamp(now(cache), MOST));
    let [ttl, time] = [(deadline - time).clamp(1, MOST), time].map(|it| Value::Int(it as i32));
    cache.call(&PUT, &[key, value, ttl, time]);
}

/// A time to live at which deadlines lie about as far apart as the script's magnitude.
pub fn lifetime(cache: &mut Recorder) -> i64 {
    let longest = (2 * cache.size as i64 + 2) * i64::from(cache.magnitude);
    1 + cache.rng.below(longest.min(2 * MOST) as usize) as i64
}

/// The time of the last call, or one that is close to a deadline.
fn close_time(cache: &mut Recorder, key: Value) -> i64 {
    // A leap empties a large cache, which then takes long to be large again.
    let may_leap = cache.rng.below(cache.size + 2) < 3;
    let time = match (cache.rng.below(8), model(cache).deadline(key)) {
        (0, Some(own)) if may_leap => cache.near(own),
        (1, _) if may_leap => now(cache) + i64::from(cache.rng.between(0, cache.magnitude)),
        (2, _) => cache.near(soonest(cache)),
        (3, _) => now(cache) + 1,
        _ => now(cache),
    };
    time.clamp(now(cache), MOST)
}

/// A deadline that is close to now, to the key's old one, to another's, or to the end of time.
fn close_deadline(cache: &mut Recorder, key: Value, now: i64) -> i64 {
    let other = cache.held_key();
    let target = match cache.rng.below(8) {
        0 => Some(now + 1),
        1 => model(cache).deadline(key),
        2 => model(cache).deadline(other),
        3 if i64::from(cache.magnitude) >= MOST / 4 => Some(cache.rng.pick(&[MOST, now + MOST])),
        _ => None,
    };
    match target {
        Some(target) => cache.near(target),
        None => now + lifetime(cache),
    }
}

/// Checks victims in turn, then what is left, and then each deadline from both sides.
fn read_back(cache: &mut Recorder, rounds: usize) {
    for _ in 0..cache.rng.below(rounds.min(cache.size) + 1) {
        let oldest = model(cache).oldest();
        let is_full = cache.held() == cache.size;
        cache.add_new();
        if let Some(victim) = oldest.filter(|_| is_full) {
            get(cache, victim, 0);
        }
    }
    for _ in 0..rounds.min(cache.held()) {
        let oldest = model(cache).oldest();
        oldest.into_iter().for_each(|key| get(cache, key, 0));
    }
    for _ in 0..cache.rng.below(rounds + 1) {
        if let Some((key, deadline)) = model(cache).soonest().filter(|it| it.1 <= MOST) {
            get(cache, key, deadline - 1);
            get(cache, key, deadline);
        }
    }
    // All but the last to expire go at once.
    let mut left = cache.held_keys();
    sort::by_key(&mut left, |&key| model(cache).deadline(key));
    if let [.., gone, last] = left[..] {
        get(cache, gone, model(cache).deadline(gone).unwrap_or(0));
        get(cache, last, 0);
    }
}

/// A full cache whose entry at each place in line has the deadline that `deadline` gives it.
fn filled(source: &mut Source, size: usize, deadline: &dyn Fn(usize) -> i64) -> Recorder {
    let mut cache = source.wide(size, 100_000, size + 2);
    for place in 0..size {
        let key = cache.new_key();
        put(&mut cache, key, deadline(place), 0);
    }
    cache
}

/// Puts a lasting key, and checks that the oldest is evicted only if the cache was full.
fn put_new(cache: &mut Recorder, time: i64) {
    let (oldest, key) = (model(cache).oldest(), cache.new_key());
    put(cache, key, MOST, time);
    oldest.into_iter().for_each(|key| get(cache, key, time));
}

/// All but the oldest expire, and each leaves room: a clean-up must not stop short.
pub fn mass_expiry(source: &mut Source) -> Vec<Case> {
    let mut cases = Vec::new();
    for size in [4, 20, 140, 1_100] {
        for (spread, starts_with_get) in [(1, true), (1, false), (size, true), (size, false)] {
            let deadline = |place| {
                if place == 0 {
                    MOST
                } else {
                    9 + (place % spread) as i64
                }
            };
            let mut cache = filled(source, size, &deadline);
            let (keys, time) = (cache.held_keys(), 8 + spread as i64);
            if starts_with_get {
                let nth = cache.rng.pick(&[size - 1, size - 1, size / 2]);
                get(&mut cache, keys[nth], time);
            }
            for _ in 1..size {
                let key = cache.new_key();
                put(&mut cache, key, MOST, time);
            }
            get(&mut cache, keys[0], time);
            put_new(&mut cache, time);
            cases.push(cache.finish_after(4));
        }
    }
    cases
}

/// The only room is that of one expired entry, which no look at a few entries is sure to find.
pub fn lone_expiry(source: &mut Source) -> Vec<Case> {
    let one = |size: usize| {
        let places = [size - 1, size / 2, 1 + source.rng.below(size - 1)];
        let turn = |place| places.iter().position(|&it| it == place);
        let mut cache = filled(source, size, &|place| {
            turn(place).map_or(MOST, |turn| 10 * (1 + turn as i64))
        });
        for time in [9, 10, 19, 20, 31, 31] {
            put_new(&mut cache, time);
        }
        cache.finish_after(4)
    };
    [8, 30, 100, 700, 10_000].map(one).into()
}

/// One key's deadline is replaced again and again, and none of the old ones may count. They must
/// not hide a deadline that does, either, nor come back when a version number wraps.
pub fn stale_deadlines(source: &mut Source) -> Vec<Case> {
    let one = |puts: usize| {
        let mut cache = filled(source, 3, &|place| [MOST, 5, 2_000][place]);
        let key = cache.held_keys()[1];
        for nth in 0..puts {
            put(&mut cache, key, 5 + nth as i64 % 1_000, 0);
        }
        put(&mut cache, key, MOST, 0);
        put_new(&mut cache, 2_000);
        get(&mut cache, key, 2_000);
        cache.finish_after(3)
    };
    [2, 20, 300, 5_000, 66_000].map(one).into()
}
