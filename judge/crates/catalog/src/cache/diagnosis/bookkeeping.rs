//! Experiments for a map and an order that fall out of step, in FIFO, LRU and LFU.
//!
//! What follows such a mistake depends on the design, so each looks only at its first effects.

use engine::{Script, Value};
use models::cache::Op::{self, Get, Put};
use models::cache::{MISS, Ops, Rules, single};

use super::fresh;
use super::tester::Tester;
use crate::diagnosis::LAST_PLAIN_KEY;
use crate::diagnosis::experiment::{Blamed, blames};

const CAPACITIES: [i32; 2] = [2, 5];

/// Puts the keys from 1 to `last`. Each of the three policies then evicts key 1 first.
fn filled(capacity: i32, last: i32, ending: impl IntoIterator<Item = Op>) -> Script {
    let puts = (1..=last).map(|key| Put(key, LAST_PLAIN_KEY + key));
    single(capacity, puts.chain(ending))
}

pub(super) fn victim_stays(tester: &mut Tester<'_>) -> Blamed {
    let failure = tester.failure;
    if failure.expected.last() != Some(&Value::Int(MISS)) || failure.script.has_several_objects() {
        return Ok(false);
    }
    // Every other key is right, and one that was never put misses.
    let others = CAPACITIES.map(|it| filled(it, it + 1, (2..=it + 2).map(Get)));
    // A cache that is merely too large would forget the victim in the end.
    let victim = CAPACITIES.map(|it| [it + 1, 16 * it].map(|last| filled(it, last, [Get(1)])));
    let victim = victim.as_flattened();
    Ok(tester.passes(&others)? && tester.fails(victim.len(), victim)?)
}

pub(super) fn overwrite_inserts(tester: &mut Tester<'_>) -> Blamed {
    let rules = tester.rules;
    let evicting = CAPACITIES.map(|it| filled(it, it, [Put(it, 1), Get(1)]));
    // With room, there is no eviction to blame. The gets make up for an overwrite that is merely
    // no use, so what is left to go wrong is a second entry, or a count that starts again.
    let mut with_room = Vec::new();
    for overwrite in [
        &[Get(2), Get(2), Put(2, 1)][..],
        &[Get(1), Get(1), Put(1, 1), Get(1)],
    ] {
        let mut ops = [&[Put(1, 50), Get(1), Put(2, 60), Get(2)], overwrite].concat();
        let opening = ops.len();
        for key in [3, 4, 1, 5, 6, 7] {
            ops.extend([Put(key, 70), Get(key)]);
            let script = single(3, ops.iter().copied().chain((1..=7).map(Get)));
            with_room.push(without_overwrites(rules, &script, opening));
        }
    }
    let cure = |script: &Script| without_overwrites(rules, script, 0);
    Ok(!tester.failure.script.has_several_objects()
        && tester.fails(evicting.len(), &evicting)?
        && blames(tester, |script, _| script.clone(), cure)?
        && tester.fails(1, &with_room)?)
}

/// The script with a get in place of each overwrite that comes after the call at `last_kept`.
fn without_overwrites(rules: Rules, script: &Script, last_kept: usize) -> Script {
    let cache = rules.cache(script.capacities().sum());
    let (mut cache, mut at) = (cache.expect("a legal script makes its cache"), 0);
    fresh::edited(script, |op| {
        let op = match op {
            Put(key, _) if at > last_kept && cache.peek(key).is_some() => Get(key),
            _ => op,
        };
        cache.play(op);
        at += 1;
        op
    })
}
