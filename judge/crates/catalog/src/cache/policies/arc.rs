//! The adaptive replacement cache. Its own cases aim at the ghost lists, where p moves.

use cache_kata::policy::{Arc, Key};
use engine::{Case, Dimension, Scale, Sizing, Window};
use models::cache::Op;

use super::aims::{INSERT, Move, if_full};
use super::{
    Aims, Comparison, Definition, Family, Reader, Recorder, Source, Transition, concrete, counts,
    mistakes,
};

pub static DEFINITION: Definition = Definition {
    probes: &[
        Reader {
            read: |model, reading| counts(reading, &concrete::<Arc>(model).list_sizes()),
            cause: which_case,
        },
        Reader {
            read: |model, reading| reading.push(concrete::<Arc>(model).target()),
            cause: which_case,
        },
    ],
    aims: &AIMS,
    families: &[
        Family::new("the largest step of p", Scale::Large, largest_steps),
        Family::new("ghosts in a large cache", Scale::Large, large_ghosts),
    ],
    workloads: &[(Dimension::CAPACITY, ghost_hits)],
    mistakes: mistakes::arc::MISTAKES,
    ..Definition::PLAIN
};

static AIMS: Aims = Aims {
    comparisons: &[
        // REPLACE sets |T1| against p, once a ghost has moved p.
        Comparison {
            on: INSERT,
            sides: |it| t1_against(it, target(it)),
        },
        Comparison {
            on: FROM_B1,
            sides: |it| t1_against(it, raised(it)?),
        },
        Comparison {
            on: FROM_B2,
            sides: |it| t1_against(it, lowered(it)?),
        },
        // p stops at c and at 0, and its step is at least 1.
        Comparison {
            on: FROM_B1,
            sides: |it| Some([it.capacity() as f64, raised(it)?.round()]),
        },
        Comparison {
            on: FROM_B2,
            sides: |it| Some([0.0, lowered(it)?.round()]),
        },
        Comparison {
            on: FROM_B1,
            sides: |it| if_full(it, sizes(it)[2], sizes(it)[3]),
        },
        // A new key makes room.
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, sizes(it)[0], it.capacity()),
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, sizes(it)[0] + sizes(it)[2], it.capacity()),
        },
        Comparison {
            on: INSERT,
            sides: |it| if_full(it, sizes(it)[2] + sizes(it)[3], it.capacity()),
        },
    ],
    sizes: &[
        |it| sizes(it)[0],
        |it| sizes(it)[1],
        |it| sizes(it)[2],
        |it| sizes(it)[3],
        |it| target(it) as usize,
    ],
    moves: &[FROM_B1, FROM_B2],
    ..Aims::NONE
};

const FROM_B1: Move = |cache| revive(cache, cache.model::<Arc>().b1_ends());
const FROM_B2: Move = |cache| revive(cache, cache.model::<Arc>().b2_ends());

/// Puts the ghost at either end of a list. If it has none, a new key may make one.
fn revive(cache: &mut Recorder, ends: Option<(Key, Key)>) {
    let key = match ends {
        Some((oldest, newest)) => cache.rng.pick(&[oldest, newest]).cast_signed(),
        None => cache.absent_key(),
    };
    cache.put(key);
}

fn sizes(cache: &Recorder) -> [usize; 4] {
    cache.model::<Arc>().list_sizes()
}

fn target(cache: &Recorder) -> f64 {
    cache.model::<Arc>().target()
}

fn t1_against(cache: &Recorder, p: f64) -> Option<[f64; 2]> {
    let t1 = sizes(cache)[0];
    (cache.is_full() && t1 > 0).then_some([t1 as f64, p])
}

/// Where a ghost from B1 would take p, if p had no limit.
fn raised(cache: &Recorder) -> Option<f64> {
    let [_, _, b1, b2] = sizes(cache).map(|size| size as f64);
    (b1 > 0.0).then(|| target(cache) + (b2 / b1).max(1.0))
}

fn lowered(cache: &Recorder) -> Option<f64> {
    let [_, _, b1, b2] = sizes(cache).map(|size| size as f64);
    (b2 > 0.0).then(|| target(cache) - (b1 / b2).max(1.0))
}

fn which_case(step: &Transition<'_>) -> String {
    let (before, after) = (concrete::<Arc>(step.before), concrete::<Arc>(step.after));
    let Op::Put(key, _) = step.op else {
        return step.plainly();
    };
    let [_, _, b1, b2] = before.list_sizes();
    let (what, old_p, p) = (step.plainly(), before.target(), after.target());
    match before.ghost_list(key.cast_unsigned()) {
        Some(list) => {
            format!("found a ghost in B{list}, with p = {old_p}, |B1| = {b1} and |B2| = {b2}")
        }
        None if step.is_access() => what,
        None => format!("{what} that was no ghost, with p = {p}"),
    }
}

/// Phases that each favour one ghost list, so that p travels its whole range by uneven fractions.
fn swing(source: &mut Source, capacity: i32, calls: usize) -> Case {
    let mut cache = source.recorder(capacity);
    while cache.len() < calls {
        let towards_b1 = source.rng.pick(&[10, 50, 90]);
        let (new, ghost) = source.rng.pick(&[(30, 50), (50, 30), (15, 45), (90, 5)]);
        for _ in 0..=source.rng.below(4 * cache.capacity()) {
            let draw = source.rng.below(100);
            if draw < new {
                cache.insert_new();
            } else if draw >= new + ghost {
                cache.touch_any();
            } else if source.rng.chance(towards_b1) {
                FROM_B1(&mut cache);
            } else {
                FROM_B2(&mut cache);
            }
            // A miss changes nothing, so the victim can be checked without disturbing the run.
            if source.rng.chance(50) {
                cache.get_last_victim();
            }
        }
    }
    cache.read_back();
    cache.finish()
}

fn large_ghosts(source: &mut Source) -> Vec<Case> {
    [(25, 4_000), (70, 6_000), (300, 12_000), (2_000, 30_000)]
        .map(|(capacity, calls)| swing(source, capacity, calls))
        .into()
}

/// With B2 full and one ghost in B1, p leaps across its whole range. A scan shows where it landed.
fn largest_steps(source: &mut Source) -> Vec<Case> {
    let largest = source.bounds.max_capacity;
    let one = |capacity| {
        let mut cache = source.recorder(capacity);
        cache.repeat(4 * cache.capacity(), |cache| {
            let key = cache.insert_new();
            cache.get(key);
        });
        cache.insert_new();
        cache.insert_new();
        FROM_B1(&mut cache);
        cache.scan(cache.capacity());
        cache.finish()
    };
    [30, largest].map(one).into()
}

fn ghost_hits(source: &mut Source, sizing: Sizing) -> Case {
    let suspects = "keeping the ghosts in an array or a list that is searched or shifted. A ghost \
        list needs what T1 needs: a map from each key to its node";
    let window = |calls| Window { calls, suspects };
    let in_b1 = window("puts of keys that are ghosts in B1");
    let in_b2 = window("puts of keys that are ghosts in B2");
    let out_of_b1 = window("puts of new keys that push the oldest ghost out of B1");
    let mut cache = source.growth_recorder(sizing);
    cache.fill();
    let half = sizing.size / 2;
    let used_twice = cache.residents()[..half].to_vec();
    used_twice.into_iter().for_each(|key| cache.get(key));
    // With half of the cache in T2, a scan fills B1; as those ghosts return, T2's keys fill B2.
    for _ in 0..half {
        cache.insert_new();
    }
    cache.measure(&out_of_b1, half, |cache| {
        cache.insert_new();
    });
    for (window, list) in [(&in_b1, 1), (&in_b2, 2)] {
        let model = cache.model::<Arc>();
        let mut ghosts = cache.victims().to_vec();
        ghosts.retain(|key| model.ghost_list(key.cast_unsigned()) == Some(list));
        source.rng.shuffle(&mut ghosts);
        cache.measure_once(window, |cache| {
            ghosts.iter().for_each(|&key| cache.put(key))
        });
    }
    cache.finish()
}
