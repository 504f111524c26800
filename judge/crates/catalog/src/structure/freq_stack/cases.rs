//! Its moves, and its own cases.

use engine::{Case, Value, sort};
use models::structure::freq_stack::{FreqStack, POP, PUSH};
use models::structure::{Moves, Recorder};

use crate::structure::cases::Source;
use crate::structure::cases::common::random_calls;

pub const MOVES: Moves = Moves {
    constructor: |_, _| None,
    add: push,
    touch: |stack, value| {
        push(stack, value);
        pop(stack);
    },
    churn: |stack| {
        stack.add_new();
        pop(stack);
    },
    any_call: |stack, value| match stack.rng.below(8) {
        0..3 if stack.held() > 0 => pop(stack),
        3 if stack.held() > 0 => stack.read_back(3),
        4 => {
            // To just below, at or just above the highest count, if that is near.
            let model = stack.model::<FreqStack>();
            let gap = model.highest_count() - model.count(value);
            (0..stack.near(gap).clamp(1, 3)).for_each(|_| push(stack, value));
        }
        _ => push(stack, value),
    },
    read_back: |stack, rounds| (0..stack.held().min(2 * rounds)).for_each(|_| pop(stack)),
};

pub fn push(stack: &mut Recorder, value: Value) {
    stack.call(&PUSH, &[value]);
}

pub fn pop(stack: &mut Recorder) {
    stack.call(&POP, &[]);
}

/// Three values climb to about one count, in runs, in turns or at random, and are all popped.
fn rivals(source: &mut Source, count: usize, route: usize) -> Case {
    let mut stack = source.wide(3, 1, 0);
    let values = [(); 3].map(|()| stack.new_key());
    let mut pushes = values.repeat(count - 1);
    match route {
        0 => sort::by_key(&mut pushes, |value| {
            values.iter().position(|it| it == value)
        }),
        1 => stack.rng.shuffle(&mut pushes),
        _ => {}
    }
    pushes.into_iter().for_each(|it| push(&mut stack, it));
    random_calls(&mut stack, 30);
    stack.finish_after(2 * count + 30)
}

pub fn high_counts(source: &mut Source) -> Vec<Case> {
    let mut cases = Vec::new();
    for count in [10, 16, 32, 64, 100, 128, 256, 1_024] {
        cases.extend((0..3).map(|route| rivals(source, count, route)));
    }
    cases
}

/// Values with every count from 1 up, pushed in a random order.
pub fn distinct_counts(source: &mut Source) -> Vec<Case> {
    let one = |counts: usize| {
        let mut stack = source.wide(counts, 1, 0);
        let mut pushes = Vec::from_iter((1..=counts).flat_map(|it| vec![stack.new_key(); it]));
        stack.rng.shuffle(&mut pushes);
        pushes.into_iter().for_each(|it| push(&mut stack, it));
        stack.finish_after(counts * counts)
    };
    [6, 12, 40, 140].map(one).into()
}

pub fn highest_counts(source: &mut Source) -> Vec<Case> {
    let mut cases = vec![rivals(source, 3_300, 1)];
    // A near tie and a tie, at half of all the calls.
    let mut stack = source.wide(2, 1, 0);
    let half = stack.calls_left() / 2 - 4;
    for (value, count) in [(stack.new_key(), half + 1), (stack.new_key(), half)] {
        stack.repeat(count, &|stack| push(stack, value));
    }
    cases.push(stack.finish_after(4));
    // One value takes all the calls, or all but a pop and the push of a rival.
    for spared in [0, 2] {
        let mut stack = source.wide(2, 1, 0);
        let value = stack.new_key();
        stack.repeat(stack.calls_left() - spared, &|stack| push(stack, value));
        stack.add_new();
        cases.push(stack.finish_after(1));
    }
    cases
}
