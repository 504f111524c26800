//! Its moves, and its own cases.

use engine::{Case, Value};
use models::structure::all_one::{AllOne, DEC, GET_MAX_KEY, GET_MIN_KEY, INC};
use models::structure::{Moves, Recorder};

use crate::structure::cases::Source;
use crate::structure::cases::common::random_calls;

pub const MOVES: Moves = Moves {
    constructor: |_, _| None,
    add: inc,
    touch,
    churn: |counts| {
        let key = counts.add_new();
        dec(counts, key);
        ask_both(counts);
    },
    any_call: |counts, key| {
        // Only a change to a key at either end can move that end.
        let is_max = counts.rng.chance(50);
        let at_end = end(counts, is_max).filter(|_| counts.rng.chance(30));
        let key = at_end.unwrap_or(key);
        match counts.model::<AllOne>().count(key) > 0 && counts.rng.chance(55) {
            true => dec(counts, key),
            false => inc(counts, key),
        }
        // A question may repair a lazy structure, so it must not always come.
        match counts.rng.below(5) {
            0 | 1 => ask(counts, is_max),
            2 => ask_both(counts),
            _ => {}
        }
    },
    read_back: |counts, rounds| {
        let is_max = counts.rng.chance(50);
        ask_both(counts);
        for _ in 0..rounds {
            let Some(key) = end(counts, is_max) else {
                break;
            };
            dec(counts, key);
            ask_both(counts);
        }
    },
};

pub fn inc(counts: &mut Recorder, key: Value) {
    counts.call(&INC, &[key]);
}

pub fn dec(counts: &mut Recorder, key: Value) {
    counts.call(&DEC, &[key]);
}

pub fn touch(counts: &mut Recorder, key: Value) {
    inc(counts, key);
    dec(counts, key);
}

pub fn ask(counts: &mut Recorder, is_max: bool) {
    counts.call(if is_max { &GET_MAX_KEY } else { &GET_MIN_KEY }, &[]);
}

pub fn ask_both(counts: &mut Recorder) {
    ask(counts, true);
    ask(counts, false);
}

/// A key with the highest count, or with the lowest.
fn end(counts: &Recorder, is_max: bool) -> Option<Value> {
    counts.model::<AllOne>().extreme(is_max).1.next()
}

/// Gives new keys these counts, each in one run or all in a random order.
fn raise(counts: &mut Recorder, targets: &[usize], is_shuffled: bool) {
    let mut incs = Vec::from_iter(targets.iter().flat_map(|&it| vec![counts.new_key(); it]));
    if is_shuffled {
        counts.rng.shuffle(&mut incs);
    }
    incs.into_iter().for_each(|key| inc(counts, key));
}

/// When the lowest key goes, the next count may be far off.
pub fn gaps(source: &mut Source) -> Vec<Case> {
    let one = |round: usize| {
        let mut counts = source.plain(2 + round % 4);
        let targets = (0..counts.size).map(|_| source.rng.pick(&[1, 1, 2, 3, 3, 5, 6, 9, 12]));
        raise(
            &mut counts,
            &Vec::from_iter(targets),
            round.is_multiple_of(3),
        );
        random_calls(&mut counts, round % 5 * 6);
        counts.finish_after(12)
    };
    (0..120).map(one).collect()
}

pub fn high_counts(source: &mut Source) -> Vec<Case> {
    let mut cases = Vec::new();
    for count in [10, 16, 32, 64, 100, 128, 256, 1_024] {
        for is_shuffled in [false, true] {
            let mut counts = source.wide(3, 1, 0);
            let mut targets = [count - 1, count, count + 1];
            counts.rng.shuffle(&mut targets);
            raise(&mut counts, &targets, is_shuffled);
            ask_both(&mut counts);
            random_calls(&mut counts, 60);
            cases.push(counts.finish_after(count.min(300) + 4));
        }
    }
    cases
}

pub fn distinct_counts(source: &mut Source) -> Vec<Case> {
    let one = |distinct: usize| {
        let mut counts = source.wide(distinct, 1, 2);
        raise(&mut counts, &Vec::from_iter(1..=distinct), true);
        random_calls(&mut counts, 6 * distinct);
        counts.finish_after(4 * distinct)
    };
    [12, 40, 270].map(one).into()
}

pub fn highest_counts(source: &mut Source) -> Vec<Case> {
    // A near tie at half of all the calls. Then a lower key comes and goes, across the widest gap.
    let mut tie = source.wide(2, 1, 1);
    let half = tie.calls_left() / 2 - 20;
    raise(&mut tie, &[half, half - 1], false);
    ask_both(&mut tie);
    (tie.moves.churn)(&mut tie);
    // A count that wraps or is reset falls below a rival's 2 for a while. It takes every call.
    let mut climb = source.wide(2, 1, 0);
    raise(&mut climb, &[2], false);
    let climber = climb.new_key();
    for count in 1..=climb.calls_left() {
        inc(&mut climb, climber);
        if count.is_power_of_two() || count % 5_000 == 0 || climb.calls_left() == 2 {
            ask_both(&mut climb);
        }
    }
    // A table of counts that is one short fails only if no call is spared for a question.
    let mut alone = source.wide(1, 1, 0);
    let all = alone.calls_left();
    raise(&mut alone, &[all], false);
    vec![tie.finish_after(8), climb.finish(), alone.finish()]
}
