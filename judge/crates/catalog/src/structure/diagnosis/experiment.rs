//! Experiments that are written in an exercise's moves, or that ask its model.

use std::collections::HashSet;

use engine::{Call, Parameter, Role, Script, Sizing, Value};
use models::structure::Structure;

use super::Tester;
use crate::diagnosis::experiment::{Blamed, FAILURES, TRIALS, arguments};
use crate::diagnosis::{LAST_PLAIN_KEY, LAST_PLAIN_VALUE, plain_value};
use crate::structure::cases::Source;
use crate::structure::cases::common::{filled_twice, random_calls};
use crate::structure::cases::workload::long_life;

/// Fewer calls than this in a row are nothing unusual.
const LONG_RUN: usize = 24;

/// Whether the submission is right wherever the calls that `is_trigger` picks out are left out, and
/// often wrong where they are not. It is asked of the model before the call.
pub fn only_with(tester: &mut Tester<'_>, is_trigger: fn(&dyn Structure, Call) -> bool) -> Blamed {
    let new_model = tester.rules.model;
    let cure = |script: &Script| -> Script {
        let mut model = new_model(script.calls[0]).expect("it is legal");
        let is_kept = |&call: &Call| {
            call.is_constructor() || (!is_trigger(&*model, call) && model.call(call).is_some())
        };
        script.calls.iter().copied().filter(is_kept).collect()
    };
    let (failure, script) = (tester.failure, &tester.failure.script);
    if script.has_several_objects() || cure(script) == *script {
        return Ok(false);
    }
    // Leaving calls out makes any fault rarer, so it takes far more to pass than to fail.
    let scripts = tester.fresh_scripts(600);
    let cured = Vec::from_iter([script].into_iter().chain(&scripts).map(cure));
    let failures = if failure.fault.ends_the_process() {
        3
    } else {
        6
    };
    Ok(tester.passes(&cured)? && tester.fails(failures, &scripts[..150])?)
}

/// Whether plain scripts pass and `controls` do too, while those that `write` makes fail.
fn fails_only(
    tester: &mut Tester<'_>,
    controls: usize,
    trials: usize,
    write: &dyn Fn(&mut Source, usize) -> Script,
) -> Blamed {
    let mut plain = tester.fresh_scripts(100);
    let (rules, rng) = (tester.rules, &mut tester.rng);
    let source = &mut Source { rules, rng };
    plain.extend((controls > 0).then(|| small_and_long(source, controls)));
    let provoked = Vec::from_iter((0..trials).map(|trial| write(source, trial)));
    Ok(tester.passes(&plain)? && tester.fails(FAILURES, &provoked)?)
}

/// So many calls, in which the object stays small and its counts low.
fn small_and_long(source: &mut Source, size: usize) -> Script {
    let (size, effort, calls) = (size.min(source.rules.max_calls - 200), 1, 0);
    long_life(
        source,
        Sizing {
            size,
            effort,
            calls,
        },
    )
    .script
}

/// Weights, capacities and times.
pub fn large_numbers(tester: &mut Tester<'_>) -> Blamed {
    let is_measure = |it: &Parameter| it.argument.role != Role::Key && it.name != "value";
    let numbers = arguments(&tester.spec.interface, &tester.failure.script, is_measure);
    let largest = numbers.into_iter().filter_map(Value::as_int).max();
    let Some(largest) = largest.filter(|&it| it > LAST_PLAIN_VALUE) else {
        return Ok(false);
    };
    fails_only(tester, 0, 6 * TRIALS, &|source, trial| {
        let keys = (1..=4).map(Value::Int).collect();
        let mut script = (source.recorder(1 + trial % 3, largest, keys)).with_values(plain_value);
        random_calls(&mut script, 30);
        script.finish_after(4).script
    })
}

pub fn high_counts(tester: &mut Tester<'_>) -> Blamed {
    let calls = &tester.failure.script.calls;
    let with_keys = calls.iter().filter(|call| call.arguments().len() > 0);
    let times = |call| calls.iter().filter(|&it| it == call).count();
    let highest = with_keys.take(LONG_RUN).map(times).max().unwrap_or(0);
    if highest < LONG_RUN {
        return Ok(false);
    }
    fails_only(tester, 2 * highest + 100, 6, &|source, trial| {
        // One key goes past that count, beside a rival that is close behind or far below.
        let mut script = source.plain(2);
        for count in [highest + trial / 2, [2, highest - 1][trial % 2]] {
            let key = script.new_key();
            script.repeat(count, &|script| (script.moves.add)(script, key));
        }
        script.finish_after(8).script
    })
}

fn distinct_keys(tester: &Tester<'_>) -> usize {
    let is_key = |it: &Parameter| it.argument.role == Role::Key;
    let keys = arguments(&tester.spec.interface, &tester.failure.script, is_key);
    HashSet::<Value>::from_iter(keys).len()
}

pub fn many_keys(tester: &mut Tester<'_>) -> Blamed {
    let (keys, largest) = (distinct_keys(tester), tester.rules.largest);
    if keys <= LAST_PLAIN_KEY as usize {
        return Ok(false);
    }
    // The small object meets as many calls and keys, so that neither is to blame.
    let calls = tester.failure.at().max(6 * keys);
    fails_only(tester, calls, 3, &|source, trial| {
        filled_twice(source, (keys + 8 * trial).min(largest), 2).script
    })
}

pub fn long_run(tester: &mut Tester<'_>) -> Blamed {
    let calls = tester.failure.at();
    if calls < 5 * LONG_RUN || distinct_keys(tester) > LAST_PLAIN_KEY as usize {
        return Ok(false);
    }
    fails_only(tester, 0, 3, &|source, _| small_and_long(source, 4 * calls))
}
