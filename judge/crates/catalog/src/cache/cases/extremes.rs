//! Drives each measure of a cache's state, and each pair of them, as high as it goes.
//!
//! A fault that waits for a threshold shows at any state past it, so the highest states find most.
//! Every [`Route`] is tried on a small cache, and the best for each goal is followed at full size.

use std::collections::HashSet;

use engine::{Case, Rng};
use models::cache::Recorder;

use super::Source;
use super::aims::{HITS, INSERT, INSERTIONS, MISSES, Measure, Move};
use super::ties::{Search, checked};

/// Large enough for a tenth of the cache to be a key.
const TRIAL_CAPACITY: i32 = 12;
/// Nearly as many for each key as the bounds allow in the largest cache.
const TRIAL_CALLS: usize = 160;
/// Enough to fill a cache and then any of its lists, with some left over to check them.
const CALLS_PER_KEY: usize = 6;
/// Past this many calls, a climb is no longer interrupted for an eviction.
const INTERRUPTED_CALLS: usize = 8_000;

/// Two measures, whose product is to be high. They may be the same.
type Goal = [Measure; 2];

/// Fills the cache, makes the first move for nearly as many calls, and then repeats the second.
type Route = [Move; 2];

struct Climber<'a, 'b> {
    source: &'a mut Source<'b>,
    search: Search,
    /// Each route, and the small cache at the end of it.
    trials: Vec<(Route, Recorder)>,
    /// The places in `trials` of the routes that were followed.
    followed: HashSet<usize>,
    cases: Vec<Case>,
}

impl<'a, 'b> Climber<'a, 'b> {
    fn new(source: &'a mut Source<'b>, trial_calls: usize) -> Self {
        // The seed must not decide which states are reached.
        let mut rng = Rng::new(0, "trials");
        let (moves, mut fixed) = (source.aims.all_moves(), source.with_rng(&mut rng));
        let routes = (moves.iter()).flat_map(|&first| moves.iter().map(move |&then| [first, then]));
        let trial = |route: Route| {
            let mut cache = start(fixed.recorder(TRIAL_CAPACITY), route);
            cache.repeat(trial_calls.saturating_sub(cache.len()), route[1]);
            (route, cache)
        };
        Self {
            trials: routes.map(trial).collect(),
            search: Search::new(source),
            source,
            followed: HashSet::new(),
            cases: Vec::new(),
        }
    }

    /// Of the trials that took the goal highest, or nearly, the best at all else.
    fn best_trial(&self, goal: Goal) -> usize {
        let all = self.source.aims.all_measures();
        let of = |measures: &[Measure], place: usize| height(measures, &self.trials[place].1);
        let places = 0..self.trials.len();
        let near = 0.7 * places.clone().map(|it| of(&goal, it)).fold(0.0, f64::max);
        let good = places.filter(|&it| of(&goal, it) >= near);
        let best = good.max_by(|&a, &b| of(&all, a).total_cmp(&of(&all, b)));
        best.expect("the highest is near itself")
    }

    /// Climbs at each of `sizes`, a capacity and a number of calls, unless the route was followed.
    fn reach(&mut self, goal: Goal, sizes: &[(i32, usize)]) {
        let place = self.best_trial(goal);
        if self.followed.insert(place) {
            for &(capacity, calls) in sizes {
                let case = self.climb(self.trials[place].0, goal, capacity, calls);
                self.cases.push(case);
            }
        }
    }

    /// Checks an eviction at the top. From there it visits the comparisons, repeats each move for a
    /// while, and drains the cache, which shows what all this did to its order.
    fn climb(&mut self, route: Route, goal: Goal, capacity: i32, calls: usize) -> Case {
        let mut cache = self.source.recorder(capacity);
        cache.reserve(calls);
        // The longest runs can spare a hundredth of their calls, so that not all keys are alike.
        if calls == self.source.bounds.max_calls {
            for uses in 0..(calls / 50).isqrt() {
                let key = cache.insert_new();
                cache.get_times(key, uses);
            }
        }
        let mut cache = start(cache, route);
        let (mut moves, size) = (self.source.aims.all_moves(), cache.capacity());
        // A new key needs its share of the calls to draw level with the others.
        let visit = 40 + size / 8 + calls / (size + 2);
        let (turn, drain) = (4 + calls / 400, 12 + size + size / 8);
        let top = calls.saturating_sub(visit + turn * moves.len() + drain);
        ascend(&mut cache, route[1], goal, top);
        checked(&mut cache, INSERT);
        self.search.visit(&mut cache, visit);
        cache.rng.shuffle(&mut moves);
        for step in moves {
            cache.repeat(turn, |cache| checked(cache, step));
        }
        cache.scan(size);
        cache.finish_within_bounds()
    }
}

fn start(mut cache: Recorder, [first, _]: Route) -> Recorder {
    cache.fill();
    cache.repeat(cache.capacity() - 1, first);
    cache
}

/// Repeats a move until the script has `top` calls, and checks evictions on the way.
fn ascend(cache: &mut Recorder, step: Move, goal: Goal, top: usize) {
    let (size, mut next_check, mut highest) = (cache.capacity(), 0.0, 0.0);
    let mut next_touch = size;
    let mut advance = |cache: &mut Recorder| {
        if cache.victims().len().is_multiple_of(16) {
            checked(cache, step);
        } else {
            step(cache);
        }
        // Upkeep that reverses the waiting keys twice would otherwise leave no trace.
        if cache.runs().hits > next_touch {
            let key = cache.last_used();
            cache.touch_any();
            // The early calls are shared among keys, and the rest can all go to one.
            if cache.len() > top / 8 {
                cache.get(key);
            }
            next_touch += 1 + next_touch / 8;
        }
    };
    while cache.len() < INTERRUPTED_CALLS.min(top / 2) {
        advance(cache);
        if height(&goal, cache) > next_check {
            next_check = 1.25 * height(&goal, cache);
            checked(cache, INSERT);
        }
    }
    cache.repeat(top.saturating_sub(size + cache.len()), &mut advance);
    // Some measures rise and fall with each round of the keys, so the climb ends on a peak.
    while cache.len() < top || (cache.len() < top + size && height(&goal, cache) < highest) {
        advance(cache);
        highest = height(&goal, cache).max(highest);
    }
}

fn height(measures: &[Measure], cache: &Recorder) -> f64 {
    measures
        .iter()
        .map(|read| 1.0 + read(cache) as f64)
        .product()
}

pub(super) fn small(source: &mut Source) -> Vec<Case> {
    let all = source.aims.all_measures();
    let mut size = |low, high, calls| (source.rng.between(low, high), calls);
    let sizes = [size(2, 4, 250), size(5, 9, 700), size(20, 40, 1_200)];
    let mut climber = Climber::new(source, TRIAL_CALLS);
    for (place, &first) in all.iter().enumerate() {
        (all[place..].iter()).for_each(|&second| climber.reach([first, second], &sizes));
    }
    climber.cases
}

pub(super) fn large(source: &mut Source) -> Vec<Case> {
    let (aims, bounds) = (source.aims, source.bounds);
    let largest = bounds.max_capacity;
    let mut climber = Climber::new(source, TRIAL_CALLS);
    let mut reach = |measures: &[Measure], sizes: &[(i32, usize)]| {
        (measures.iter()).for_each(|&measure| climber.reach([measure; 2], sizes));
    };
    reach(&[HITS, INSERTIONS], &[(largest, bounds.max_calls)]);
    // A count is shared out among the keys, so each capacity reaches states that no other does.
    reach(
        aims.counts,
        &[(5, 8_000), (16, 12_000), (128, 16_000), (1_000, 24_000)],
    );
    reach(&[MISSES], &[(300, bounds.max_calls)]);
    let cases = climber.cases;
    // A route that fills a list slowly would not get there in the largest cache.
    let mut climber = Climber::new(source, (CALLS_PER_KEY - 2) * TRIAL_CAPACITY as usize);
    for &size in aims.sizes {
        climber.reach([size; 2], &[(largest, CALLS_PER_KEY * largest as usize)]);
    }
    cases.into_iter().chain(climber.cases).collect()
}

/// Spends every call that the bounds allow on one measure. No call is left to check an eviction:
/// these find tables that are one short.
pub(super) fn ends(source: &mut Source) -> Vec<Case> {
    let (moves, bounds) = (source.aims.all_moves(), source.bounds);
    let goals = [source.aims.counts, &[INSERTIONS]].concat();
    let mut repeat = |place: usize, capacity, calls| {
        let mut cache = source.recorder(capacity);
        cache.reserve(calls);
        cache.insert_new();
        cache.repeat(calls - 1, moves[place]);
        cache
    };
    // An even number of calls after the first, so that a move of two gains nothing by running over.
    let trial = |place| repeat(place, bounds.max_capacity, 1 + TRIAL_CALLS);
    let trials: Vec<_> = (0..moves.len()).map(trial).collect();
    // Of equals the first, since a plain move is as good as any, and the quickest.
    let best = |goal: &Measure| (0..moves.len()).rev().max_by_key(|&it| goal(&trials[it]));
    let chosen = Vec::from_iter(goals.iter().filter_map(best));
    let places = (0..moves.len()).filter(|place| chosen.contains(place));
    let one = |place| repeat(place, bounds.max_capacity, bounds.max_calls).finish_within_bounds();
    places.map(one).collect()
}
