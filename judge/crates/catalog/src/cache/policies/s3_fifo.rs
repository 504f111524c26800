//! S3-FIFO. Its own cases raise many counters at once, and bring ghosts back.

use cache_kata::policy::S3Fifo;
use engine::{Case, Dimension, Sizing, Window};

use super::aims::{BRING_BACK, INSERT, if_full};
use super::{
    Aims, Comparison, Definition, Reader, Recorder, Source, Transition, arrival, concrete, counts,
    mistakes,
};
use crate::cache::cases::lists::{self, ListCases, get_shuffled, scan_and_revive};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| counts(reading, &concrete::<S3Fifo>(model).list_sizes()),
        cause: which_rule,
    }],
    aims: &AIMS,
    families: &[
        lists::small::<S3Fifo>("counters and ghosts"),
        lists::large::<S3Fifo>("counters and ghosts, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
    ],
    workloads: &[(Dimension::CAPACITY, ghosts_and_rounds)],
    mistakes: mistakes::s3_fifo::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[
        Comparison {
            on: INSERT,
            sides: small_against_its_share,
        },
        Comparison {
            on: BRING_BACK,
            sides: small_against_its_share,
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, sizes(it)[2] + 1, it.capacity() * 9 / 10),
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, it.model::<S3Fifo>().oldest_counts()[0]?, 2),
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, it.model::<S3Fifo>().oldest_counts()[1]?, 1),
        },
    ],
    sizes: &[|it| sizes(it)[0], |it| sizes(it)[1], |it| sizes(it)[2]],
    ..Aims::NONE
};

/// In a full cache, main is over its share exactly when small is under the rest.
fn small_against_its_share(cache: &Recorder) -> Option<[f64; 2]> {
    if_full(cache, sizes(cache)[0], (cache.capacity() / 10).max(1))
}

fn sizes(cache: &Recorder) -> [usize; 3] {
    cache.model::<S3Fifo>().list_sizes()
}

impl ListCases for S3Fifo {
    const CAPACITIES: &[i32] = &[19, 20, 21, 30, 109, 290, 1111];
    const USES: &[usize] = &[1, 2, 2, 3, 4, 6];
}

fn which_rule(step: &Transition<'_>) -> String {
    let [small, main, _] = concrete::<S3Fifo>(step.before).list_sizes();
    let Some(victim) = step.victim else {
        return step.plainly();
    };
    let what = arrival(step);
    format!("{what} and evicted key {victim}, with {small} in small and {main} in main")
}

fn ghosts_and_rounds(source: &mut Source, sizing: Sizing) -> Case {
    static GHOSTS: Window = Window {
        calls: "puts of keys that are ghosts",
        suspects: "searching or shifting an array or a queue of ghosts. A ghost leaves from the \
            middle, so the ghosts need a map from each key to its node, or stamps that mark a \
            record as stale",
    };
    static ROUNDS: Window = Window {
        calls: "rounds that raise every counter and then evict",
        suspects: "a shift of an array, or a search, for each key that is promoted or queued \
            again. Each such step should be O(1), which an access has paid for",
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    cache.warm_and_measure(&GHOSTS, 2 * sizing.calls, |cache| {
        scan_and_revive::<S3Fifo>(cache, "ghosts", sizing.size / 2);
    });
    cache.measure(&ROUNDS, 2 * sizing.calls, |cache| {
        let mut residents = cache.residents().to_vec();
        get_shuffled(cache, &mut residents);
        get_shuffled(cache, &mut residents);
        cache.insert_new();
    });
    cache.finish()
}
