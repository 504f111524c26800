//! Random scripts. One fixed mix of calls reaches few states, so each phase draws a mix of its own.

use engine::Case;
use models::cache::Recorder;

use super::Source;

#[derive(Clone, Copy)]
enum Move {
    Hit,
    Overwrite,
    /// An overwrite that changes nothing but the key's standing.
    SameValue,
    Insert,
    Miss,
    /// A put of a key that was evicted lately.
    Return,
    /// A miss, and then a put of the same key, as a program that uses a cache makes them.
    MissAndPut,
    /// Several uses of one key.
    Burst,
    /// Another call on the key of the move before.
    Again,
}

const MOVES: [Move; 9] = [
    Move::Hit,
    Move::Overwrite,
    Move::SameValue,
    Move::Insert,
    Move::Miss,
    Move::Return,
    Move::MissAndPut,
    Move::Burst,
    Move::Again,
];

pub(super) fn small(source: &mut Source) -> Vec<Case> {
    let smallest = source.bounds.min_capacity;
    let one = |round: usize| {
        let capacity = smallest + source.rng.pick(&[0, 1, 1, 2, 2, 3, 4, 5, 7, 9]);
        let spare_keys = source.rng.pick(&[1, 2, capacity, 3 * capacity, 1_000]);
        let mut cache = source.recorder_with_keys(capacity, capacity + spare_keys);
        random_calls(&mut cache, 12 + round / 2);
        cache.read_back();
        cache.finish()
    };
    (0..300).map(one).collect()
}

/// Adds `calls` random calls, or up to seven more.
pub(super) fn random_calls(cache: &mut Recorder, calls: usize) {
    let end = cache.len() + calls;
    let mut key = cache.any_resident();
    while cache.len() < end {
        let mut mix = vec![Move::Hit, Move::Insert];
        for kind in MOVES {
            mix.extend(vec![kind; cache.rng.pick(&[0, 0, 1, 2, 8])]);
        }
        let checks_victims = cache.rng.pick(&[0, 30, 100]);
        let length = 4 + cache.rng.below(4 * cache.capacity());
        let phase = length.min(1 + calls / 4).min(end - cache.len());
        cache.repeat(phase, |cache| {
            let (kind, evictions) = (cache.rng.pick(&mix), cache.victims().len());
            key = make(cache, kind, key);
            if cache.victims().len() > evictions && cache.rng.chance(checks_victims) {
                cache.get_last_victim();
            }
        });
    }
}

/// Makes a move, and returns the key that it was about.
fn make(cache: &mut Recorder, kind: Move, last_key: i32) -> i32 {
    let key = match kind {
        Move::Hit | Move::Overwrite | Move::SameValue | Move::Burst => cache.any_resident(),
        Move::Insert | Move::Miss => cache.absent_key(),
        Move::Return | Move::MissAndPut => {
            let depth = cache
                .rng
                .pick(&[1, 1 + cache.capacity() / 2, 2 * cache.capacity()]);
            cache.recent_victim(depth)
        }
        Move::Again => last_key,
    };
    match kind {
        Move::Hit | Move::Miss => cache.get(key),
        Move::Overwrite | Move::Insert | Move::Return => cache.put(key),
        Move::SameValue => cache.put_value(key, cache.value_of(key).unwrap_or(0)),
        Move::MissAndPut => {
            cache.get(key);
            cache.put(key);
        }
        Move::Burst => (0..cache.rng.between(2, 6)).for_each(|_| cache.touch(key)),
        Move::Again => cache.touch(key),
    }
    key
}
