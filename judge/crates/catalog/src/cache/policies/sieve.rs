//! SIEVE. Its own cases mark many keys at once, so that the hand walks far and wraps.

use cache_kata::policy::Sieve;
use engine::{Case, Dimension, Sizing, Window};

use super::{Definition, Reader, Source, Transition, concrete, mistakes};
use crate::cache::cases::lists::{self, ListCases, get_shuffled};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| {
            let hand = concrete::<Sieve>(model).hand();
            reading.push(hand.map_or(0, u32::cast_signed).into());
        },
        cause: why_hand,
    }],
    families: &[
        lists::small::<Sieve>("long walks"),
        lists::large::<Sieve>("long walks, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
    ],
    workloads: &[(Dimension::CAPACITY, walks)],
    mistakes: mistakes::sieve::MISTAKES,
    ..Definition::PLAIN
};

impl ListCases for Sieve {
    const CAPACITIES: &[i32] = &[33, 256, 257, 1200];
}

fn why_hand(step: &Transition<'_>) -> String {
    match (concrete::<Sieve>(step.before).hand(), step.victim) {
        (Some(start), Some(victim)) => format!("walked from key {start} and evicted key {victim}"),
        _ => format!("{}, with no walk", step.plainly()),
    }
}

fn walks(source: &mut Source, sizing: Sizing) -> Case {
    static MIDDLE: Window = Window {
        calls: "puts that evict from the middle of the list",
        suspects: "removing from the middle of an array or a queue, or walking to the hand from \
            one end. Keep a doubly linked list, and let the hand be one of its nodes",
    };
    static RIGHT_ROUND: Window = Window {
        calls: "rounds that mark every key and then evict",
        suspects: "searching for the next key at each step of the hand, or keeping the order in a \
            sorted tree. A step should clear one mark and follow one link",
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    // The hand passes the older half, and then each victim's neighbour slides under it.
    let mut older_half = cache.residents()[..sizing.size / 2].to_vec();
    get_shuffled(&mut cache, &mut older_half);
    cache.warm_and_measure(&MIDDLE, sizing.calls, |cache| {
        cache.insert_new();
    });
    cache.measure(&RIGHT_ROUND, 2 * sizing.calls, |cache| {
        get_shuffled(cache, &mut cache.residents().to_vec());
        cache.insert_new();
    });
    cache.finish()
}
