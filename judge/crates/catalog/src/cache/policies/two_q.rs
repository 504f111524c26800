//! 2Q. Its own cases bring ghosts back, since no other key reaches Am.

use cache_kata::policy::TwoQ;
use engine::{Case, Dimension, Sizing, Window};

use super::aims::{BRING_BACK, INSERT, if_full};
use super::{
    Aims, Comparison, Definition, Reader, Recorder, Source, Transition, arrival, concrete, counts,
    mistakes,
};
use crate::cache::cases::lists::{self, ListCases, get_shuffled, list, scan_and_revive};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| counts(reading, &concrete::<TwoQ>(model).list_sizes()),
        cause: which_rule,
    }],
    aims: &AIMS,
    families: &[
        lists::small::<TwoQ>("ghosts that come back"),
        lists::large::<TwoQ>("ghosts that come back, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
    ],
    workloads: &[(Dimension::CAPACITY, ghosts_and_am)],
    mistakes: mistakes::two_q::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, sizes(it)[0], it.capacity() / 4),
        },
        Comparison {
            on: BRING_BACK,
            sides: |it| if_full(it, sizes(it)[0], it.capacity() / 4),
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, sizes(it)[2] + 1, it.capacity() / 2),
        },
    ],
    sizes: &[|it| sizes(it)[0], |it| sizes(it)[1], |it| sizes(it)[2]],
    ..Aims::NONE
};

fn sizes(cache: &Recorder) -> [usize; 3] {
    cache.model::<TwoQ>().list_sizes()
}

impl ListCases for TwoQ {
    const CAPACITIES: &[i32] = &[15, 16, 17, 102, 259, 1201];
}

fn which_rule(step: &Transition<'_>) -> String {
    let [a1in, _, _] = concrete::<TwoQ>(step.before).list_sizes();
    let Some(victim) = step.victim else {
        return step.plainly();
    };
    let (capacity, what) = (step.before.capacity(), arrival(step));
    let shares = format!("c / 4 = {} and c / 2 = {}", capacity / 4, capacity / 2);
    format!("{what} and evicted key {victim}, with {a1in} in A1in, {shares}")
}

fn ghosts_and_am(source: &mut Source, sizing: Sizing) -> Case {
    static GHOSTS: Window = Window {
        calls: "puts of keys that are ghosts in A1out",
        suspects: "searching or shifting an array or a queue of ghosts. A ghost leaves from the \
            middle, so A1out needs a map from each key to its node. These puts also evict from Am, \
            so a search of Am for its oldest key shows here too",
    };
    static IN_AM: Window = Window {
        calls: "gets of keys in Am",
        suspects: "searching or shifting an array or a queue, or keeping the order in a sorted \
            tree. Am is an LRU list, and needs a map from each key to its node",
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    cache.warm_and_measure(&GHOSTS, 2 * sizing.calls, |cache| {
        scan_and_revive::<TwoQ>(cache, "A1out", sizing.size / 2);
    });
    let mut am = list::<TwoQ>(&cache, "Am");
    cache.warm_and_measure(&IN_AM, sizing.calls, |cache| get_shuffled(cache, &mut am));
    cache.finish()
}
