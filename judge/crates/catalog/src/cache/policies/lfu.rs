//! Least frequently used. Its own cases set high counts against each other.

use cache_kata::policy::Lfu;
use engine::{Case, Dimension, Scale, Sizing, Window};
use models::cache::Op;

use super::aims::{INSERT, if_full};
use super::{
    Aims, Comparison, Definition, Family, Reader, Recorder, Source, Transition, concrete, mistakes,
};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| reading.push(concrete::<Lfu>(model).min_freq() as f64),
        cause: why_min_freq,
    }],
    aims: &AIMS,
    families: &[
        Family::new("counts with gaps and ties", Scale::Small, gaps_and_ties),
        Family::new("every key at a high count", Scale::Large, high_counts),
        Family::new("a key tested at every count", Scale::Long, climb),
        Family::new("the highest counts", Scale::Long, highest_counts),
    ],
    workloads: &[
        (DISTINCT_COUNTS, distinct_counts),
        (HIGHEST_COUNT, wide_gap),
    ],
    mistakes: mistakes::lfu::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[Comparison {
        on: INSERT,
        sides: |it| against_rival(it, it.model()),
    }],
    sizes: &[|it| it.model::<Lfu>().shape()[2]],
    counts: &[
        |it| it.model::<Lfu>().min_freq(),
        |it| it.model::<Lfu>().shape()[0],
        |it| it.model::<Lfu>().shape()[1],
    ],
    moves: &[
        |it| it.touch(in_line(it.model(), 0)),
        |it| it.touch(in_line(it.model(), 1)),
        // Repeated, this gives each new key a count of its own.
        |it| {
            let ([_, distinct, _], key) = (it.model::<Lfu>().shape(), it.insert_new());
            it.get_times(key, distinct);
        },
    ],
};

/// The count of the key that was used last, and the lowest of the others.
pub(super) fn against_rival(cache: &Recorder, model: &Lfu) -> Option<[f64; 2]> {
    let last = cache.last_used().cast_unsigned();
    let rival = model.in_line().find(|&key| key != last)?;
    if_full(cache, model.count(last)?, model.count(rival)?)
}

/// The key that has so many before it in line for eviction, or else any key.
pub(super) fn in_line(model: &Lfu, before: usize) -> i32 {
    model
        .in_line()
        .take(before + 1)
        .last()
        .map_or(0, u32::cast_signed)
}

const DISTINCT_COUNTS: Dimension = Dimension::new("distinct counts", [2, 8, 32, 128, 512]);
const HIGHEST_COUNT: Dimension = Dimension::new("highest count", [16, 64, 256, 1_024, 4_096]);

fn why_min_freq(step: &Transition<'_>) -> String {
    let (before, after) = (concrete::<Lfu>(step.before), concrete::<Lfu>(step.after));
    let lowest = before.min_freq();
    let count = (step.op.key()).and_then(|key| before.count(key.cast_unsigned()));
    match (step.op, count) {
        (Op::Put(..), None) => "inserted a key".to_owned(),
        (_, None) => step.plainly(),
        _ if after.min_freq() > lowest => format!("used the last key with count {lowest}"),
        _ => format!("left another key with count {lowest}"),
    }
}

/// Evicts the residents one by one, lifting each newcomer over them so that it is not the victim.
fn evict_in_order(cache: &mut Recorder, above: usize) {
    for _ in 0..cache.capacity() {
        let newcomer = cache.insert_new();
        cache.get_last_victim();
        cache.get_times(newcomer, above);
    }
    cache.read_back();
}

fn gaps_and_ties(source: &mut Source) -> Vec<Case> {
    let one = |_| {
        let capacity = source.rng.between(2, 7);
        let mut cache = source.recorder(capacity);
        cache.fill();
        let mut uses = Vec::new();
        for key in cache.residents().to_vec() {
            uses.extend(vec![key; source.rng.pick(&[0, 1, 1, 2, 2, 3, 6, 7])]);
        }
        if source.rng.chance(70) {
            source.rng.shuffle(&mut uses);
        }
        for key in uses {
            cache.touch(key);
        }
        evict_in_order(&mut cache, 8);
        cache.finish()
    };
    (0..120).map(one).collect()
}

/// Two keys, of which the one with the lower count is the more recent or the less. A cap on counts
/// makes them tie, and a small number that stands for infinity leaves no victim at all.
fn two_counts(source: &mut Source, first: usize, second: usize) -> Case {
    let mut cache = source.recorder(2);
    for uses in [first, second] {
        let key = cache.insert_new();
        cache.get_times(key, uses);
    }
    cache.insert_new();
    cache.read_back();
    cache.finish()
}

/// A tie and a near tie between a count that was reached in one run and a count that was reached in
/// turns with another key. A fault that waits for a long run then cannot touch both alike.
fn two_routes(source: &mut Source, uses: usize) -> [Case; 2] {
    [uses, uses - 1].map(|in_one_run| {
        let mut cache = source.recorder(3);
        let in_turns = [cache.insert_new(), cache.insert_new()];
        (in_turns.repeat(uses).into_iter()).for_each(|key| cache.get(key));
        let runner = cache.insert_new();
        cache.get_times(runner, in_one_run);
        cache.insert_new();
        cache.read_back();
        cache.finish()
    })
}

fn high_counts(source: &mut Source) -> Vec<Case> {
    let mut cases = Vec::new();
    for count in [12, 40, 130, 300, 1_100] {
        cases.push(two_counts(source, count, count - 1));
        cases.push(two_counts(source, count - 1, count));
        cases.push(two_counts(source, count, count * 2 / 3));
        cases.extend(two_routes(source, count));
    }
    cases.push(two_counts(source, 5_000, 4_999));
    cases
}

/// A count that wraps or resets anywhere up to 15 bits loses to a rival with count 2.
fn climb(source: &mut Source) -> Vec<Case> {
    let mut cache = source.recorder(2);
    let climber = cache.insert_new();
    cache.get(climber);
    for _ in 0..1 << 15 {
        cache.get(climber);
        let rival = cache.insert_new();
        cache.get(rival);
    }
    vec![cache.finish()]
}

fn highest_counts(source: &mut Source) -> Vec<Case> {
    let most = source.bounds.max_calls - 10;
    let mut cases = vec![two_counts(source, most / 2, most / 2 - 1)];
    cases.extend(two_routes(source, 11_000));
    cases
}

fn distinct_counts(source: &mut Source, sizing: Sizing) -> Case {
    let suspects = "searching the keys or the buckets for the lowest count, or keeping the counts \
        in a sorted tree, a heap or a sorted array. After an insertion the lowest is 1, and after \
        a use it rises by at most 1";
    let window = |calls| Window { calls, suspects };
    let lowest = window("puts and gets that empty the lowest bucket again and again");
    let every = window("gets of each key in turn, when all their counts differ");
    let highest = window("gets of the key with the highest count");
    let mut cache = source.recorder(sizing.size as i32 + 1);
    let mut keys = Vec::new();
    for uses in (2..sizing.size + 2).rev() {
        let key = cache.insert_new();
        cache.get_times(key, uses);
        keys.push(key);
    }
    let calls = 2_048 * sizing.effort;
    cache.warm_and_measure(&lowest, calls, |cache| {
        let newcomer = cache.insert_new();
        cache.get(newcomer);
    });
    cache.warm_and_measure(&every, calls, |cache| {
        keys.iter().for_each(|&key| cache.get(key));
    });
    cache.warm_and_measure(&highest, calls, |cache| cache.get(keys[0]));
    cache.finish()
}

fn wide_gap(source: &mut Source, sizing: Sizing) -> Case {
    static ACROSS: Window = Window {
        calls: "puts that evict the only key below a wide gap in the counts",
        suspects: "walking up through the counts to find the next bucket that holds a key. After \
            an insertion the lowest count is 1, so there is nothing to find",
    };
    static ABOVE: Window = Window {
        calls: "gets when every key has a high count",
        suspects: "walking up from count 1 to find the lowest count. After a use it rises by at \
            most 1",
    };
    let calls = sizing.calls;
    let mut cache = source.recorder(2);
    let hot = cache.insert_new();
    cache.get_times(hot, sizing.size);
    cache.warm_and_measure(&ACROSS, calls, |cache| {
        cache.insert_new();
    });
    let other = cache.insert_new();
    cache.get_times(other, sizing.size);
    cache.warm_and_measure(&ABOVE, calls, |cache| {
        cache.get(hot);
        cache.get(other);
    });
    cache.finish()
}
