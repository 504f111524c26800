//! LFU with aging. Its own cases line counts up for a halving, and watch hot keys fade.

use cache_kata::policy::LfuAging;
use engine::{Case, Dimension, Scale, Sizing, Window};

use super::aims::{INSERT, USE_AGAIN, if_full};
use super::lfu::{against_rival, in_line};
use super::{
    Aims, Comparison, Definition, Family, Reader, Recorder, Source, Transition, concrete, mistakes,
};
use crate::cache::cases::lists::{self, ListCases};

pub static DEFINITION: Definition = Definition {
    probes: &[Reader {
        read: |model, reading| reading.push(concrete::<LfuAging>(model).min_freq() as f64),
        cause: why_min_freq,
    }],
    aims: &AIMS,
    families: &[
        lists::small::<LfuAging>("buckets that merge"),
        lists::large::<LfuAging>("buckets that merge, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
        Family::new("a hot key that fades", Scale::Large, fading),
        Family::new("two hot keys that fade", Scale::Large, fading_rivals),
        Family::new("one key alone", Scale::Large, alone),
        Family::new("the highest count", Scale::Long, highest_count),
    ],
    workloads: &[
        (Dimension::CAPACITY, halvings),
        (
            Dimension::new("distinct counts", [1, 4, 16, 64, 256]),
            distinct_counts,
        ),
    ],
    mistakes: mistakes::lfu_aging::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[
        Comparison {
            on: INSERT,
            sides: |it| against_rival(it, model(it).lfu()),
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, model(it).uses_until_halving(), 2),
        },
        Comparison {
            on: USE_AGAIN,
            sides: |it| if_full(it, model(it).uses_until_halving(), 2),
        },
    ],
    // Halving holds every count below a multiple of the capacity.
    sizes: &[
        |it| model(it).min_freq(),
        |it| model(it).lfu().shape()[0],
        |it| model(it).lfu().shape()[1],
        |it| model(it).lfu().shape()[2],
    ],
    moves: &[
        |it| it.touch(in_line(model(it).lfu(), 0)),
        |it| it.touch(in_line(model(it).lfu(), 1)),
    ],
    ..Aims::NONE
};

fn model(cache: &Recorder) -> &LfuAging {
    cache.model()
}

impl ListCases for LfuAging {
    const CAPACITIES: &[i32] = &[20, 64, 300];
    const USES: &[usize] = &[1, 1, 2, 3, 5];
}

fn why_min_freq(step: &Transition<'_>) -> String {
    let [before, after] = [step.before, step.after].map(concrete::<LfuAging>);
    let lowest = before.min_freq();
    if after.uses_until_halving() > before.uses_until_halving() {
        let tally = after.uses_until_halving();
        format!("brought the tally to {tally}, which halves every count")
    } else if !step.is_access() {
        step.plainly()
    } else if after.min_freq() > lowest {
        format!("used the last key with count {lowest}")
    } else {
        format!("left another key with count {lowest}")
    }
}

/// A count shows in how many halvings its key outlasts, so a cap on counts shows there too.
fn fading(source: &mut Source) -> Vec<Case> {
    let one = |capacity| {
        let mut cache = source.recorder(capacity);
        let hot = cache.insert_new();
        cache.get_times(hot, 12 * cache.capacity());
        while cache.value_of(hot).is_some() {
            cache.insert_new();
            cache.get_last_victim();
        }
        cache.finish()
    };
    [2, 3, 5, 9, 20, 50, 150].map(one).into()
}

/// Halvings keep the order of keys. So a key that had the highest count possible must outlast a
/// rival that stopped just short of what was left of it, and a cap anywhere below reverses that.
fn fading_rivals(source: &mut Source) -> Vec<Case> {
    let one = |capacity| {
        let mut cache = source.recorder(capacity);
        let hot = cache.insert_new();
        let period = cache.model::<LfuAging>().uses_until_halving() + 1;
        cache.get_times(hot, 6 * period - 1);
        let left = cache.model::<LfuAging>().count(hot.cast_unsigned());
        let rival = cache.insert_new();
        cache.get_times(rival, left.unwrap_or(0).saturating_sub(2));
        while cache.value_of(rival).is_some() && cache.room() > 2 {
            cache.insert_new();
        }
        cache.get(rival);
        cache.get(hot);
        cache.finish()
    };
    [3, 9, 50, 2_200].map(one).into()
}

/// With one key, the probe shows its count all the way up.
fn alone(source: &mut Source) -> Vec<Case> {
    let mut cache = source.recorder(source.bounds.max_capacity);
    let hot = cache.insert_new();
    cache.get_times(hot, 16 * cache.capacity());
    vec![cache.finish()]
}

/// The largest cache goes through halvings, while one count passes 8 and 16 bits.
fn highest_count(source: &mut Source) -> Vec<Case> {
    let mut cache = source.recorder(source.bounds.max_capacity);
    cache.fill();
    let hot = cache.any_resident();
    // Newcomers evict each other up to the first halving, and from that very call the old keys.
    (cache.residents().to_vec().into_iter()).for_each(|key| cache.get(key));
    cache.get_times(hot, cache.model::<LfuAging>().uses_until_halving() - 4);
    cache.scan(8);
    for wrap in [1 << 8, 1 << 15, 1 << 16] {
        while cache.model::<LfuAging>().count(hot.cast_unsigned()) < Some(wrap) {
            cache.get(hot);
        }
        cache.insert_new();
        cache.get_last_victim();
    }
    cache.read_back();
    vec![cache.finish()]
}

fn halvings(source: &mut Source, sizing: Sizing) -> Case {
    static HALVING: Window = Window {
        calls: "uses, with the halvings that they bring",
        suspects: "sorting the keys, or rebuilding a sorted tree or a heap, when the counts are \
            halved. Go through the buckets from the lowest count, and join them end to end",
    };
    static AROUND: Window = Window {
        calls: "as many uses as there are keys, with one halving among them",
        suspects: HALVING.suspects,
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    // One period, so that each size pays for the same number of halvings.
    cache.warm_and_measure(&HALVING, 4 * sizing.calls, Recorder::touch_any);
    // Spread over a whole period, the logarithm of a sort is too thin to show.
    while cache.model::<LfuAging>().uses_until_halving() != sizing.size / 2 {
        cache.touch_any();
    }
    cache.measure(&AROUND, sizing.size, Recorder::touch_any);
    cache.finish()
}

fn distinct_counts(source: &mut Source, sizing: Sizing) -> Case {
    static EVERY: Window = Window {
        calls: "gets of each key in turn, when all their counts differ",
        suspects: "keeping the counts in a sorted tree or a sorted array, or searching the buckets \
            for the lowest count. Between halvings, minFreq moves as it does in LFU",
    };
    // The largest capacity puts the first halving past the end of the script, whatever the sizing.
    let mut cache = source.recorder(source.bounds.max_capacity);
    let mut keys = Vec::new();
    for uses in (1..=sizing.size).rev() {
        let key = cache.insert_new();
        cache.get_times(key, uses);
        keys.push(key);
    }
    cache.warm_and_measure(&EVERY, 3_072, |cache| {
        keys.iter().for_each(|&key| cache.get(key))
    });
    cache.finish()
}
