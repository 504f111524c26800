//! Its workloads.

use engine::{Case, Sizing};
use models::structure::Recorder;

use super::cases::{pop, push};
use crate::structure::cases::Source;

const PUSHING: &str = "counting the value's copies by a scan (linear), or keeping the values in a \
    heap or a sorted tree (logarithmic). A hash map has each count, and a push adds to the top of \
    one stack";
const POPPING: &str = "scanning the counts for the highest or the stack for its value, or shifting \
    the stack (all linear), or keeping the values in a heap or a sorted tree (logarithmic). With a \
    stack for each count, the answer is on top of the highest";
const COUNTS: &str = "searching for the highest count, or copying a value's list of places \
    (linear), or keeping the counts in a heap or a sorted tree (logarithmic). A push or a pop \
    moves the highest count by at most 1";

pub fn each_kind_of_call(source: &mut Source, sizing: Sizing) -> Case {
    let (mut stack, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    let few = calls.min(size) / 2;
    for _ in 0..few {
        let value = stack.add_new();
        push(&mut stack, value);
    }
    let window = ["pushes of new values", PUSHING];
    stack.measure(window, size, &|stack| _ = stack.add_new());
    stack.measure(["pops of values that lie deep", POPPING], few, &pop);
    let window = ["pushes of values that are there, each popped", POPPING];
    stack.measure(window, 2 * calls, &Recorder::touch_held);
    let window = ["pushes of new values, each popped", POPPING];
    stack.measure(window, 2 * calls, &stack.moves.churn);
    let window = ["pushes of values that are there", PUSHING];
    stack.measure(window, 2 * few, &Recorder::add_held);
    stack.measure(["pops in a row", POPPING], 4 * few, &pop);
    stack.finish()
}

pub fn highest_count(source: &mut Source, sizing: Sizing) -> Case {
    let (mut stack, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    let [first, second] = [(); 2].map(|()| stack.new_key());
    stack.measure(["pushes of one value", COUNTS], size, &|stack| {
        push(stack, first);
    });
    let window = ["pushes and pops at the highest count", COUNTS];
    stack.measure(window, 2 * calls, &|stack| {
        (stack.moves.touch)(stack, first)
    });
    let window = ["pushes of a value with a lower count", COUNTS];
    stack.measure(window, size / 2, &|stack| push(stack, second));
    let window = ["pushes of new values, beside a high count", COUNTS];
    stack.measure(window, size / 2, &|stack| _ = stack.add_new());
    let window = ["pops that lower the highest count", COUNTS];
    stack.measure(window, size + size / 2 - 2, &pop);
    stack.finish_after(20)
}

pub fn distinct_counts(source: &mut Source, sizing: Sizing) -> Case {
    let (mut stack, calls) = (source.growing(sizing), 1_024 * sizing.effort);
    let values = Vec::from_iter((0..sizing.size).map(|_| stack.new_key()));
    for (count, &value) in (1..).zip(values.iter().rev()) {
        stack.repeat(count, &|stack| push(stack, value));
    }
    let touch_highest = |stack: &mut Recorder| (stack.moves.touch)(stack, values[0]);
    stack.repeat(calls, &touch_highest);
    let window = ["pushes and pops of the most frequent value", COUNTS];
    stack.measure(window, calls, &touch_highest);
    let window = [
        "pushes of each value in turn, when all counts differ",
        COUNTS,
    ];
    stack.measure(window, calls, &|stack| {
        values.iter().for_each(|&value| push(stack, value));
    });
    stack.measure(["pops, when the counts differ", COUNTS], calls, &pop);
    stack.finish()
}
