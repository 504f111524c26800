//! Experiments for triggers that only a cache has.

use std::collections::HashMap;
use std::slice::from_ref;

use engine::{Fault, Rng, Script};
use models::cache::{Op, Ops, single};

use super::fresh::{self, keys_of, values_of, with_values};
use super::long;
use super::tester::Tester;
use crate::cache::cases::Source;
use crate::diagnosis::experiment::{Blamed, FAILURES, TRIALS, blames};
use crate::diagnosis::{LAST_PLAIN_KEY, LAST_PLAIN_VALUE, plain_value};

pub(super) fn values_for_keys(tester: &mut Tester<'_>) -> Blamed {
    // With one value for each key, a fault in overwriting cannot be what shows.
    blames(
        tester,
        |script, _| with_values(script, |key, _| key + LAST_PLAIN_KEY),
        |script| with_values(script, |key, _| key),
    )
}

pub(super) fn same_value(tester: &mut Tester<'_>) -> Blamed {
    blames(
        tester,
        |script, _| with_values(script, |key, _| key + LAST_PLAIN_KEY),
        |script| {
            let mut last = HashMap::new();
            with_values(script, |key, value| {
                let changed = value ^ i32::from(last.get(&key) == Some(&value));
                last.insert(key, changed);
                changed
            })
        },
    )
}

pub(super) fn only_key(tester: &mut Tester<'_>) -> Blamed {
    // Two more keys from the start, and room for them: the cache never holds one key alone.
    let crowded = |script: &Script| {
        let capacity = script.capacities().sum::<i32>() + 2;
        let others = [1, 2].map(|nth| Op::Put(LAST_PLAIN_KEY + nth, LAST_PLAIN_VALUE));
        single(capacity, others.into_iter().chain(script.ops().skip(1)))
    };
    if tester.capacity() > 2 || !tester.passes(&[crowded(&tester.failure.script)])? {
        return Ok(false);
    }
    let control = |trial: i32| {
        let capacity = 3 + trial % 3;
        let others = [1, 2].map(|key| Op::Put(key, LAST_PLAIN_VALUE));
        let script = fresh::at_capacity(&mut tester.rng, capacity);
        single(capacity, others.into_iter().chain(script.ops().skip(1)))
    };
    // Any fault shows soonest at capacity 1, so it takes many controls to rule the others out.
    let controls: Vec<_> = (0..6 * TRIALS as i32).map(control).collect();
    let lonely: Vec<_> = (0..TRIALS)
        .map(|_| fresh::at_capacity(&mut tester.rng, 1))
        .collect();
    Ok(tester.passes(&controls)? && tester.fails(FAILURES, &lonely)?)
}

pub(super) fn large_capacity(tester: &mut Tester<'_>) -> Blamed {
    if tester.capacity() <= LAST_PLAIN_KEY || !tester.passes_controls()? {
        return Ok(false);
    }
    let mut rng = Rng::new(0, "diagnosis");
    let mut source = Source::new(tester.rules, &mut rng);
    let mut churn = |capacity, calls: i32| {
        let mut cache = source.recorder_with_keys(capacity, 2 * tester.capacity());
        cache.fill();
        cache.repeat(calls as usize, |cache| {
            cache.touch_any();
            cache.insert_new();
        });
        cache.read_back();
        with_values(&cache.finish().script, |key, _| key % LAST_PLAIN_VALUE + 1)
    };
    // The small cache meets as many calls and keys as the large one, so that neither is to blame.
    let mut small = vec![churn(8, 4 * tester.capacity())];
    small.extend(long::controls(tester.failure.script.calls.len()));
    let large = [(); FAILURES].map(|()| churn(tester.capacity(), tester.capacity()));
    Ok(tester.passes(&small)? && tester.fails(FAILURES, &large)?)
}

pub(super) fn long_run(tester: &mut Tester<'_>) -> Blamed {
    const ENDING: usize = 60;
    let script = &tester.failure.script;
    let (calls, capacity) = (script.calls.len(), tester.capacity());
    if calls < 2 * ENDING || capacity > LAST_PLAIN_KEY || script.has_several_objects() {
        return Ok(false);
    }
    let first_keys = keys_of(script).into_iter().take(capacity as usize);
    let filling = first_keys.map(|key| Op::Put(key, 1));
    let ending = single(capacity, filling.chain(script.ops().skip(calls - ENDING)));
    // A wrap shows at one exact call, so the fresh scripts keep the shape and change the numbers.
    let again = [2, 3].map(|first| {
        with_values(&fresh::renumbered(script, first), |_, _| {
            plain_value(&mut tester.rng)
        })
    });
    // A clock also wraps where no key waits and nothing piles up, unlike an age or a backlog.
    // It may tick on every use, or on puts alone.
    let rounds = values_of(script).count().max(calls / 2) + ENDING;
    Ok(tester.passes_controls()?
        && tester.passes(&[ending])?
        && tester.fails(1, &[long::churn(capacity.max(2), rounds)])?
        && tester.fails(FAILURES, &again)?)
}

pub(super) fn probes_interfere(tester: &mut Tester<'_>) -> Blamed {
    let was_probed = std::mem::replace(&mut tester.probed, false);
    let finding = only_with_probes(tester);
    tester.probed = was_probed;
    finding
}

fn only_with_probes(tester: &mut Tester<'_>) -> Blamed {
    // A probe that merely returns the wrong number also "fails only with probes".
    if !tester.failure.probed || matches!(tester.failure.fault, Fault::BrokenProbe { .. }) {
        return Ok(false);
    }
    let scripts = tester.fresh_scripts(TRIALS);
    if !tester.passes(from_ref(&tester.failure.script))? || !tester.passes(&scripts)? {
        return Ok(false);
    }
    tester.probed = true;
    tester.fails(FAILURES, &scripts)
}
