//! The families that every exercise gets from its moves.

use std::cell::Cell;

use engine::{Case, Scale, Type, Value};
use models::structure::{Recorder, keys};

use super::{Family, Source};
use crate::diagnosis::plain_value;

pub(super) const FAMILIES: &[Family] = &[
    ("short scripts, read back", Scale::Small, short),
    ("close comparisons", Scale::Small, |source| {
        (0..300).map(|_| plain(source)).collect()
    }),
    (
        "close comparisons of unusual numbers",
        Scale::Small,
        unusual,
    ),
    ("many sizes, filled twice", Scale::Large, many_sizes),
    ("the largest size", Scale::Long, largest),
    ("a counter's full circle", Scale::Long, full_circles),
    ("a long life", Scale::Long, long_life),
];

/// Past 8 bits, 16 bits and an `f32`'s 24, and at the ends of the bounds.
const MAGNITUDES: [i32; 6] = [2, 300, 70_000, 20_000_000, 300_000_000, 1_000_000_000];
const MOST_RANDOM_CALLS: usize = 3_000;

/// Calls in phases, each with its own mix, since one fixed mix reaches few states.
pub fn random_calls(script: &mut Recorder, calls: usize) {
    let key = Cell::new(script.any_key());
    for _ in 0..3 {
        let [adds, touches, repeats] = [(); 3].map(|()| script.rng.pick(&[0, 15, 45]));
        script.repeat(calls.div_ceil(3), &|script| {
            if script.rng.chance(adds) {
                key.set(script.add_new());
            } else if script.rng.chance(touches) {
                script.touch_held();
            } else {
                if !script.rng.chance(repeats) {
                    key.set(script.any_key());
                }
                (script.moves.any_call)(script, key.get());
            }
        });
    }
}

pub fn short(source: &mut Source) -> Vec<Case> {
    let one = |round: usize| {
        let mut script = source.plain(1 + round % 3);
        (0..round / 3 % 3).for_each(|_| _ = script.add_new());
        random_calls(&mut script, 3);
        script.finish_after(3)
    };
    (0..900).map(one).collect()
}

/// A random script with nothing unusual in it, so that a second fault does not cloud the first.
pub fn plain(source: &mut Source) -> Case {
    let (size, calls) = (source.rng.between(1, 5), source.rng.pick(&[6, 15, 45]));
    let mut script = source.plain(size as usize);
    random_calls(&mut script, calls);
    script.finish_after(12)
}

fn unusual(source: &mut Source) -> Vec<Case> {
    let one = |round: usize| {
        let size = source.rng.between(1, 4) as usize;
        let keys = keys::alike(source.rules.key, size + 3, source.rng);
        let mut script = source.recorder(size, MAGNITUDES[round % MAGNITUDES.len()], keys);
        random_calls(&mut script, 30);
        script.finish_after(8)
    };
    (0..300).map(one).collect()
}

/// Fills an object, stirs it and reads it back; and again, to meet the slots that were freed.
pub fn filled_twice(source: &mut Source, size: usize, magnitude: i32) -> Case {
    let mut script = source.wide(size, magnitude, size / 2 + 4);
    for is_stirred in [false, true] {
        script.fill();
        script.repeat(size / 4, &Recorder::touch_held);
        if is_stirred {
            // Where nearly all keys are held, each new one takes a long search.
            random_calls(&mut script, size.clamp(100, MOST_RANDOM_CALLS));
        }
        script.read_back(size.min(300));
    }
    script.finish()
}

fn many_sizes(source: &mut Source) -> Vec<Case> {
    let mut sizes = Vec::from_iter(6..20);
    sizes.extend([31, 32, 33, 63, 64, 65, 127, 128, 129, 255, 256, 257, 1_025]);
    sizes.extend([100, 500, 3_000].map(|most| source.rng.between(most / 2, most) as usize));
    let one = |size| {
        let magnitude = source.rng.pick(&MAGNITUDES[..3]);
        filled_twice(source, size, magnitude)
    };
    sizes.into_iter().map(one).collect()
}

fn largest(source: &mut Source) -> Vec<Case> {
    let mut script = source.wide(source.rules.largest, 10, 1_000);
    script.fill();
    script.repeat(500, &Recorder::touch_held);
    random_calls(&mut script, 600);
    script.fill();
    vec![script.finish_after(1_000)]
}

/// One key is used `before` times, two others come, and the first goes on until it has had `uses`.
/// A stamp or a version that wraps has by then come round to a number from before the other two.
fn circle(source: &mut Source, [before, uses]: [usize; 2], by: fn(&mut Recorder, Value)) -> Case {
    let mut script = source.wide(3, 300, 4);
    let key = script.add_new();
    script.repeat(before, &|script| by(script, key));
    script.add_new();
    script.add_new();
    script.repeat(uses - before, &|script| by(script, key));
    script.finish_after(3)
}

fn full_circles(source: &mut Source) -> Vec<Case> {
    let (moves, most) = (source.rules.moves, source.rules.max_calls);
    let mut cases = Vec::new();
    for by in [moves.touch, moves.add].repeat(4) {
        cases.push(circle(source, [100, 256 + 50], by));
    }
    if most > 1 << 16 {
        cases.push(circle(source, [100, (1 << 16) + 50], moves.touch));
    }
    cases
}

/// A small object lives through all the calls, most of which store a key.
fn long_life(source: &mut Source) -> Vec<Case> {
    // Its numbers are large enough that a sum of all that ever came passes 32 bits.
    let mut script = source.wide(5, 100_000, 300);
    script.fill();
    // Those with few calls count keys, and spend them all on that in cases of their own.
    let mut calls = script.calls_left() / 4;
    if script.calls_left() > 1 << 17 {
        let key = script.held_keys()[0];
        let add = |script: &mut Recorder| (script.moves.add)(script, key);
        script.repeat(100, &add);
        script.add_new();
        script.repeat((1 << 16) - 50, &add);
        script.read_back(5);
        calls = script.calls_left() - 20;
    }
    script.repeat(calls, &|script| {
        script.fill();
        script.repeat(100, &script.moves.churn);
        script.add_new();
        random_calls(script, 6);
        script.read_back(5);
    });
    random_calls(&mut script, 20);
    vec![script.finish()]
}

/// Tries the numbers in a submission as sizes, as lengths of runs, and as magnitudes.
pub(super) fn with_numbers(source: &mut Source, numbers: &[i32]) -> Vec<Case> {
    let moves = source.rules.moves;
    let (mut cases, mut budget) = (Vec::new(), 6_000);
    for &number in numbers.iter().filter(|&&number| number >= 5).take(32) {
        for size in 1..=3 {
            let mut script = source.wide(size, number, 2);
            random_calls(&mut script, 30);
            cases.push(script.finish_after(4));
        }
        let past = number as usize + 4;
        if past <= budget {
            budget -= past;
            cases.push(filled_twice(source, past, 2));
            for by in [moves.touch, moves.add] {
                cases.push(circle(source, [2, past], by));
            }
        }
    }
    cases
}

/// Keys from outside the bounds, and values too.
pub(super) fn outside(source: &mut Source) -> Vec<Case> {
    let key = source.rules.key;
    let numbers = [-1, -2, key.max + 1, 1 << 30, i32::MAX, i32::MIN].map(Value::Int);
    let words = [
        "A",
        "a1",
        "a b",
        "constructor",
        "abcdefghijklmnopqrstuvwxyz",
    ]
    .map(Value::string);
    let odd = if key.kind == Type::Int {
        &numbers[..]
    } else {
        &words
    };
    let mut cases = Vec::new();
    for (round, &odd) in odd.repeat(4).iter().enumerate() {
        let keys = vec![odd, key.plain(1), key.plain(2), key.plain(3)];
        let script = source.recorder(1 + round % 3, 2, keys);
        let mut script = script.with_values(|rng| rng.pick(&[-1, -5, i32::MIN, i32::MAX, 7, 8]));
        random_calls(&mut script, 40);
        cases.push(script.finish_after(4));
    }
    cases
}

pub(super) fn capacity_zero(source: &mut Source) -> Option<Case> {
    let keys = vec![source.rules.key.plain(1), source.rules.key.plain(2)];
    let mut script = source.recorder(0, 1, keys).with_values(plain_value);
    for _ in 0..3 {
        let key = script.add_new();
        (script.moves.touch)(&mut script, key);
    }
    source.rules.has_capacity.then(|| script.finish())
}
