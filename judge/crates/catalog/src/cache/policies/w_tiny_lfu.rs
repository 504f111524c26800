//! W-TinyLFU. Its own cases stage close contests for admission, around halvings and at the cap.

use cache_kata::policy::{Policy, WTinyLfu};
use engine::{Case, Dimension, Scale, Sizing, Window};

use super::aims::{INSERT, if_full, whole};
use super::{
    Aims, Comparison, Definition, Family, Reader, Recorder, Source, Transition, concrete, counts,
    mistakes,
};
use crate::cache::cases::lists::{self, ListCases, list};

pub static DEFINITION: Definition = Definition {
    probes: &[
        Reader {
            read: |model, reading| counts(reading, &concrete::<WTinyLfu>(model).list_sizes()),
            cause: |step| step.plainly(),
        },
        Reader {
            read: |model, reading| reading.push(tally(model) as f64),
            cause: why_tally,
        },
    ],
    aims: &AIMS,
    families: &[
        lists::small::<WTinyLfu>("contests for admission"),
        lists::large::<WTinyLfu>("contests for admission, at scale"),
        lists::EQUAL_USE,
        lists::LONG_RUNS,
        Family::new("counts at the cap", Scale::Small, at_the_cap),
        Family::new(
            "a halving in the largest cache",
            Scale::Long,
            largest_halving,
        ),
    ],
    workloads: &[(Dimension::CAPACITY, window_and_contests)],
    mistakes: mistakes::w_tiny_lfu::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[
        Comparison {
            on: INSERT,
            sides: |it| {
                let [candidate, incumbent] = model(it).oldest_counts();
                if_full(it, candidate?, incumbent?)
            },
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, model(it).uses_until_halving(), 2),
        },
        Comparison {
            on: Recorder::touch_any,
            sides: |it| {
                whole(
                    model(it).list_sizes()[2] + 1,
                    it.capacity() * 99 / 100 * 4 / 5,
                )
            },
        },
    ],
    sizes: &[
        |it| model(it).list_sizes()[1],
        |it| model(it).list_sizes()[2],
        |it| model(it).oldest_counts()[1].unwrap_or(0),
    ],
    ..Aims::NONE
};

fn model(cache: &Recorder) -> &WTinyLfu {
    cache.model()
}

impl ListCases for WTinyLfu {
    const CAPACITIES: &[i32] = &[50, 100, 101, 200, 201, 1001];
    const USES: &[usize] = &[1, 1, 2, 3, 7, 17];
}

fn tally(model: &dyn Policy) -> usize {
    10 * model.capacity() - concrete::<WTinyLfu>(model).uses_until_halving()
}

fn why_tally(step: &Transition<'_>) -> String {
    match (tally(step.before), tally(step.after)) {
        (before, after) if after < before => {
            format!("brought the tally to {}, which halves it", before + 1)
        }
        _ => step.plainly(),
    }
}

/// Main's keys and a candidate all have counts near 15, so that the cap decides the contest.
fn at_the_cap(source: &mut Source) -> Vec<Case> {
    let one = |(incumbent, candidate): (usize, usize)| {
        let mut cache = source.recorder(8);
        // Only the victim-to-be need be popular, and it earns its count in the window.
        let oldest = cache.insert_new();
        cache.get_times(oldest, incumbent - 1);
        cache.fill();
        let newest = cache.residents()[7];
        cache.get_times(newest, candidate - 1);
        cache.insert_new();
        cache.read_back();
        cache.finish()
    };
    let counts = [3, 7, 8, 13, 14, 15, 16, 17];
    let pairs = counts
        .into_iter()
        .flat_map(|count| [(count, count + 1), (count + 1, count)]);
    pairs.map(one).collect()
}

/// The largest cache goes through a halving, with contests on either side of it.
fn largest_halving(source: &mut Source) -> Vec<Case> {
    let mut cache = source.recorder(source.bounds.max_capacity);
    cache.fill();
    cache.repeat(cache.room() - 8, |cache| {
        contest(cache);
        cache.get_last_victim();
    });
    vec![cache.finish()]
}

/// A key is put, and used up to three times more while it is in the window.
fn contest(cache: &mut Recorder) {
    let (key, uses) = (cache.insert_new(), cache.rng.below(4));
    cache.get_times(key, uses);
}

fn window_and_contests(source: &mut Source, sizing: Sizing) -> Case {
    static IN_WINDOW: Window = Window {
        calls: "gets of keys in the window",
        suspects: "searching or shifting an array or a queue that holds the window. It is a \
            hundredth of the cache, and that is still linear",
    };
    static CONTESTS: Window = Window {
        calls: "puts whose candidates may win, with the halving that they bring",
        suspects: "halving, copying or scanning the sketch more often than the tally says, or \
            shifting an array that holds probation",
    };
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    let window = list::<WTinyLfu>(&cache, "window");
    cache.measure(&IN_WINDOW, sizing.calls, |cache| {
        let key = cache.rng.pick(&window);
        cache.get(key);
    });
    cache.repeat(4 * sizing.size, contest);
    // From the first halving on, they come every five uses for each key.
    cache.measure(&CONTESTS, 5 * sizing.calls, contest);
    cache.finish()
}
