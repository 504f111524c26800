//! Cases that aim at a policy's own lists, which they learn from the model's picture of itself.
//!
//! Random calls seldom use every key of one list, or just its oldest, or bring back a run of
//! ghosts. Those are the moments at which a hand wraps, a list runs out or a share is met exactly.

use cache_kata::policy::Policy;
use cache_kata::policy::view::Cell;
use engine::{Case, Scale};
use models::cache::Recorder;

use super::{Family, Source};

/// What such cases must know of a policy.
pub trait ListCases: Policy {
    /// Where the large scripts run. Capacities on either side of a step in a share find most.
    const CAPACITIES: &[i32];
    /// How often a chosen key may be used in a row, to reach each threshold of the policy's counters.
    const USES: &[usize] = &[1, 1, 2];
}

/// The keys of the list with this title, oldest first. It takes time in proportion to the cache.
///
/// # Panics
///
/// If the model has no such list.
pub fn list<M: Policy>(cache: &Recorder, title: &str) -> Vec<i32> {
    let rows = cache.model::<M>().view().rows;
    let row = rows.into_iter().find(|row| row.title == title);
    keys(&row.expect("an exercise names its model's lists").cells)
}

fn keys(cells: &[Cell]) -> Vec<i32> {
    cells
        .iter()
        .filter_map(|cell| Some(cell.key?.cast_signed()))
        .collect()
}

/// Gets each of `keys` once, in a random order.
pub fn get_shuffled(cache: &mut Recorder, keys: &mut [i32]) {
    cache.rng.shuffle(keys);
    keys.iter().for_each(|&key| cache.get(key));
}

/// Inserts `length` new keys, and then puts half as many ghosts from the list `title`, at random.
pub fn scan_and_revive<M: Policy>(cache: &mut Recorder, title: &str, length: usize) {
    for _ in 0..length {
        cache.insert_new();
    }
    let mut ghosts = list::<M>(cache, title);
    cache.rng.shuffle(&mut ghosts);
    ghosts
        .iter()
        .take(length / 2)
        .for_each(|&key| cache.put(key));
}

/// Short scripts at small capacities, up to where a tenth of the cache is several keys.
pub const fn small<M: ListCases>(name: &'static str) -> Family {
    Family::new(name, Scale::Small, |source| {
        let smallest = source.bounds.min_capacity;
        let capacities = (smallest..smallest + 12).cycle().take(84).chain(20..32);
        let one = |(round, capacity)| case::<M>(source, capacity, 30 + 2 * round);
        capacities.enumerate().map(one).collect()
    })
}

pub const fn large<M: ListCases>(name: &'static str) -> Family {
    Family::new(name, Scale::Large, |source| {
        let one = |&capacity: &i32| case::<M>(source, capacity, 1_000 + 14 * capacity as usize);
        M::CAPACITIES.iter().map(one).collect()
    })
}

pub const EQUAL_USE: Family = Family::new(
    "every key used equally",
    Scale::Long,
    super::large::equal_use,
);

pub const LONG_RUNS: Family = Family::new("a life after one long run", Scale::Long, |source| {
    Vec::from([0.0, 1.0].map(|share| super::large::varied_life(source, share)))
});

fn case<M: ListCases>(source: &mut Source, capacity: i32, calls: usize) -> Case {
    let mut cache = source.recorder(capacity);
    // Some rules hold only while there is room, so not every script fills its cache first.
    let first = cache.rng.pick(&[capacity, capacity, capacity / 2]);
    cache.scan(first as usize + 1);
    cache.repeat(calls, |cache| {
        if cache.rng.chance(60) {
            use_part_of_a_list::<M>(cache);
        } else {
            let length = some_of(cache, cache.capacity());
            cache.scan(length);
        }
    });
    cache.read_back();
    cache.finish()
}

fn use_part_of_a_list<M: ListCases>(cache: &mut Recorder) {
    let mut rows = cache.model::<M>().view().rows;
    rows.retain(|row| !row.cells.is_empty());
    let mut chosen = keys(&rows[cache.rng.below(rows.len())].cells);
    match cache.rng.below(3) {
        0 => chosen.reverse(),
        1 => cache.rng.shuffle(&mut chosen),
        _ => {}
    }
    chosen.truncate(some_of(cache, chosen.len()));
    // One step must not use up a large script.
    let most = if chosen.len() > 16 { 4 } else { usize::MAX };
    let uses = cache.rng.pick(M::USES).min(most);
    for key in chosen {
        if cache.value_of(key).is_some() {
            (0..uses).for_each(|_| cache.touch(key));
        } else {
            cache.put(key);
            cache.get_last_victim();
        }
    }
}

/// A number from 1 to `all`, and often one at either end.
fn some_of(cache: &mut Recorder, all: usize) -> usize {
    let any = 1 + cache.rng.below(all);
    cache
        .rng
        .pick(&[1, 2, any / 8, any / 2, any, all - 1, all])
        .clamp(1, all)
}
