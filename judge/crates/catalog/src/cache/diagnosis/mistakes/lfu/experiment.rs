//! Experiments for the LFU mistakes that have too many forms to model.

use cache_kata::policy::Lfu;
use engine::{Fault, Rng, Script};
use models::cache::{Op, Ops, Recorder, single};

use crate::cache::cases::Source;
use crate::cache::diagnosis::fresh::{self, keys_of};
use crate::cache::diagnosis::long::{self, LOW_COUNT, uses};
use crate::cache::diagnosis::tester::Tester;
use crate::diagnosis::experiment::{Blamed, FAILURES, TRIALS};

pub(super) fn ties(tester: &mut Tester<'_>) -> Blamed {
    let script = &tester.failure.script;
    let is_wrong_answer = tester.failure.fault == Fault::WrongAnswer;
    if !is_wrong_answer || script.has_several_objects() || tester.capacity() > 16 {
        return Ok(false);
    }
    let mut rng = Rng::new(0, "diagnosis");
    let mut source = Source::new(tester.rules, &mut rng);
    let untied = without_ties(&mut source, script);
    if untied == *script || !tester.passes(&[untied])? {
        return Ok(false);
    }
    let tied = tester.fresh_scripts(TRIALS);
    let untied = Vec::from_iter(tied.iter().map(|it| without_ties(&mut source, it)));
    Ok(tester.passes(&untied)? && tester.fails(FAILURES, &tied)?)
}

/// The script with gets added before each eviction, until one key alone has the lowest count.
fn without_ties(source: &mut Source, script: &Script) -> Script {
    let mut cache = source.recorder(script.capacities().sum());
    for call in script.ops() {
        match call {
            Op::New(_) => {}
            Op::Get(key) => cache.get(key),
            Op::Put(key, value) => {
                if cache.value_of(key).is_none() && cache.residents().len() == cache.capacity() {
                    for key in lowest_keys(&cache).into_iter().skip(1) {
                        cache.get(key);
                    }
                }
                cache.put_value(key, value);
            }
        }
    }
    cache.finish().script
}

fn lowest_keys(cache: &Recorder) -> Vec<i32> {
    let model = cache.model::<Lfu>();
    let is_lowest = |key: &i32| model.count(key.cast_unsigned()) == Some(model.min_freq());
    let residents = cache.residents().iter().copied();
    residents.filter(is_lowest).collect()
}

pub(super) fn high_counts(tester: &mut Tester<'_>) -> Blamed {
    let script = &tester.failure.script;
    let mut uses = vec![0; keys_of(script).len()];
    (fresh::renumbered(script, 0).ops().filter_map(Op::key))
        .for_each(|key| uses[key as usize] += 1);
    let high = uses.into_iter().max().unwrap_or(0);
    if high <= LOW_COUNT {
        return Ok(false);
    }
    let mut low = || 2 + tester.rng.below(LOW_COUNT - 2);
    let mut controls: Vec<_> = (0..TRIALS).map(|_| two_counts(low(), low())).collect();
    // As long as the counterexample, so that a fault in keeping time is not taken for a count.
    controls.extend(long::controls(script.calls.len()));
    // A cap makes two high counts tie, and a wrap drops the higher below a low one.
    let provoked = [
        two_counts(high + 2, high + 1),
        two_counts(high + 1, high),
        two_counts(high, 3),
        two_counts(high + 1, 4),
        two_counts(high - 1, 3),
    ];
    Ok(tester.passes(&controls)? && tester.fails(FAILURES, &provoked)?)
}

/// Two keys reach these counts, and a third evicts one of them. The first is used first, but they
/// take turns at the end, so that their ages cannot outweigh their counts.
fn two_counts(first: usize, second: usize) -> Script {
    let both = uses(1, first - 1).chain(uses(2, second - 1));
    let ending = [
        Op::Get(1),
        Op::Get(2),
        Op::Put(3, 50),
        Op::Get(1),
        Op::Get(2),
    ];
    single(2, both.chain(ending))
}
