//! Segmented LRU. Its own cases fill protected to its limit, where keys are demoted.

use cache_kata::policy::Slru;
use engine::{Case, Dimension, Sizing, Window};

use super::aims::{INSERT_AND_USE, whole};
use super::{
    Aims, Comparison, Definition, Reader, Recorder, Source, Transition, concrete, counts, mistakes,
};
use crate::cache::cases::lists::{self, ListCases, get_shuffled, list};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| counts(reading, &concrete::<Slru>(model).list_sizes()),
        cause: which_rule,
    }],
    aims: &AIMS,
    families: &[
        lists::small::<Slru>("promotions and demotions"),
        lists::large::<Slru>("promotions and demotions, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
    ],
    workloads: &[(Dimension::CAPACITY, both_segments)],
    mistakes: mistakes::slru::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[Comparison {
        on: INSERT_AND_USE,
        sides: |it| whole(sizes(it)[1] + 1, it.capacity() * 4 / 5),
    }],
    sizes: &[|it| sizes(it)[0], |it| sizes(it)[1]],
    ..Aims::NONE
};

fn sizes(cache: &Recorder) -> [usize; 2] {
    cache.model::<Slru>().list_sizes()
}

impl ListCases for Slru {
    const CAPACITIES: &[i32] = &[14, 15, 16, 99, 321, 1204];
}

fn which_rule(step: &Transition<'_>) -> String {
    let [_, protected] = concrete::<Slru>(step.before).list_sizes();
    if !step.is_access() {
        return step.plainly();
    }
    let (what, limit) = (step.plainly(), step.before.capacity() * 4 / 5);
    format!("{what}, while protected held {protected} of at most {limit}")
}

fn both_segments(source: &mut Source, sizing: Sizing) -> Case {
    let suspects = "searching or shifting an array or a list, or keeping the order in a sorted \
        tree. Each segment needs what LRU needs: a doubly linked list, and a map from each key to \
        its node";
    let window = |calls| Window { calls, suspects };
    let protected = window("gets of protected keys");
    let probation = window("gets that promote one key and demote another");
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    let mut residents = cache.residents().to_vec();
    get_shuffled(&mut cache, &mut residents);
    for (window, title) in [(&protected, "protected"), (&probation, "probation")] {
        cache.warm_and_measure(window, sizing.calls, |cache| {
            let mut keys = list::<Slru>(cache, title);
            get_shuffled(cache, &mut keys);
        });
    }
    cache.finish()
}
