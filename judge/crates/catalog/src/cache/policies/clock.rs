//! CLOCK. Its own cases set many bits at once, so that the hand sweeps far and wraps.

use cache_kata::policy::Clock;
use engine::{Case, Dimension, Sizing, Window};

use super::aims::{INSERT, if_full};
use super::{Aims, Comparison, Definition, Reader, Source, Transition, concrete, mistakes};
use crate::cache::cases::lists::{self, ListCases, get_shuffled};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| reading.push(concrete::<Clock>(model).hand() as f64),
        cause: why_hand,
    }],
    aims: &AIMS,
    families: &[
        lists::small::<Clock>("long sweeps"),
        lists::large::<Clock>("long sweeps, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
    ],
    workloads: &[(Dimension::CAPACITY, sweeps)],
    mistakes: mistakes::clock::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[Comparison {
        on: INSERT,
        sides: |it| if_full(it, it.model::<Clock>().hand() + 1, it.capacity()),
    }],
    sizes: &[|it| it.model::<Clock>().hand()],
    ..Aims::NONE
};

impl ListCases for Clock {
    const CAPACITIES: &[i32] = &[33, 256, 257, 1200];
}

fn why_hand(step: &Transition<'_>) -> String {
    let start = concrete::<Clock>(step.before).hand();
    match step.victim {
        Some(victim) => {
            format!("swept from slot {start}, evicted key {victim} and moved one past it")
        }
        None => format!("{}, with no sweep", step.plainly()),
    }
}

fn sweeps(source: &mut Source, sizing: Sizing) -> Case {
    static RIGHT_ROUND: Window = Window {
        calls: "rounds that set every bit and then evict",
        suspects: "shifting an array, or searching for a key, at each step of the hand. A step \
            should clear one bit and add 1 to an index",
    };
    static PAST_SOME: Window = Window {
        calls: "puts that evict while some bits are set",
        suspects: "keeping the clear slots in a sorted tree, or looking at slots that the hand has \
            not reached. The sweep itself is amortised O(1)",
    };
    static BEHIND: Window = Window {
        calls: "puts that evict while every slot behind the hand has its bit set",
        suspects: "looking through the slots from slot 0, to see whether any bit is clear. Start \
            at the hand, and stop at the first clear bit",
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    cache.measure(&BEHIND, 2 * sizing.size, |cache| {
        let key = cache.insert_new();
        cache.get(key);
    });
    cache.measure(&RIGHT_ROUND, 2 * sizing.calls, |cache| {
        get_shuffled(cache, &mut cache.residents().to_vec());
        cache.insert_new();
    });
    cache.warm_and_measure(&PAST_SOME, 2 * sizing.calls, |cache| {
        cache.touch_any();
        cache.insert_new();
    });
    cache.finish()
}
