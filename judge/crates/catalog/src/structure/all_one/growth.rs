//! Its workloads.
//!
//! The usual answer is the first key of a hash set, which is a scan if the set once held far more
//! than it does now. That is accepted, so no window asks for a key of a count that has thinned out.

use engine::{Case, Sizing, Value};
use models::structure::Recorder;

use super::cases::{ask, ask_both, dec, inc, touch};
use crate::structure::cases::Source;

const MOVING: &str = "searching or shifting a list of the keys that share a count (linear), or \
    keeping the keys in a heap or a sorted tree (logarithmic). Each count needs a hash set or a \
    doubly linked list of its keys";
const ASKING: &str = "scanning or copying the keys to answer, or whenever the highest or lowest \
    key changes (linear), or keeping the keys in a heap or a sorted tree (logarithmic). With the \
    counts in a linked list, the answers wait at its two ends";
const COUNTS: &str = "searching the counts for the highest, the lowest or a neighbour, or shifting \
    an array of them (linear), or keeping them in a heap or a sorted tree (logarithmic). In a \
    linked list of counts, a key only ever moves to the next node or to a new one beside it";
const GAP: &str = "walking through the counts to find the next that a key has. Link each count \
    that is in use to the next, so that no gap is crossed step by step";

/// A new key is the only one with the lowest count, and then it goes.
fn visit(counts: &mut Recorder) {
    let key = counts.add_new();
    ask(counts, false);
    dec(counts, key);
    ask(counts, false);
}

/// A key is raised, which leaves it alone at the top if it was there, and lowered again.
fn lift(counts: &mut Recorder, key: Value) {
    inc(counts, key);
    ask(counts, true);
    dec(counts, key);
    ask(counts, true);
}

/// Every key has the count 2, which leaves room for a lone key above and below.
pub fn each_kind_of_call(source: &mut Source, sizing: Sizing) -> Case {
    let (mut counts, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    let window = ["incs that bring new keys to the count 2", MOVING];
    counts.measure(window, 2 * size, &|counts| {
        let key = counts.add_new();
        inc(counts, key);
    });
    let window = ["incs and decs of keys that share a count", MOVING];
    counts.measure(window, 2 * calls, &Recorder::touch_held);
    let window = ["calls of getMaxKey and getMinKey", ASKING];
    counts.measure(window, calls / 2, &ask_both);
    let window = ["calls of getMaxKey as the highest count changes", ASKING];
    counts.measure(window, calls, &|counts| {
        let key = counts.held_key();
        lift(counts, key);
    });
    let window = [
        "calls of getMinKey as the only lowest key comes and goes",
        ASKING,
    ];
    counts.measure(window, calls, &visit);
    let window = ["calls of getMinKey as keys sink and rise again", ASKING];
    counts.measure(window, calls, &|counts| {
        let key = counts.held_key();
        dec(counts, key);
        ask(counts, false);
        inc(counts, key);
        ask(counts, false);
    });
    let window = ["decs that remove a key, and incs of a new one", MOVING];
    counts.measure(window, 2 * calls, &|counts| {
        let old = counts.held_key();
        dec(counts, old);
        dec(counts, old);
        let new = counts.add_new();
        inc(counts, new);
    });
    counts.finish_after(8)
}

/// Measures after as many unmeasured calls, in which a lazy structure pays for the set-up.
fn warm_and_measure(
    counts: &mut Recorder,
    window: [&'static str; 2],
    calls: usize,
    round: &dyn Fn(&mut Recorder),
) {
    counts.repeat(calls, round);
    counts.measure(window, calls, round);
}

pub fn distinct_counts(source: &mut Source, sizing: Sizing) -> Case {
    let (mut counts, calls) = (source.growing(sizing), 1_024 * sizing.effort);
    let keys = Vec::from_iter((0..sizing.size).map(|_| counts.new_key()));
    for (&key, count) in keys.iter().zip((3..sizing.size + 3).rev()) {
        counts.repeat(count, &|counts| inc(counts, key));
    }
    let window = [
        "calls of getMinKey as the lowest count comes and goes",
        COUNTS,
    ];
    warm_and_measure(&mut counts, window, calls, &visit);
    let window = ["incs and decs of each key, when all counts differ", COUNTS];
    warm_and_measure(&mut counts, window, calls, &|counts| {
        keys.iter().for_each(|&key| touch(counts, key));
    });
    let window = [
        "calls of getMaxKey as the highest count comes and goes",
        COUNTS,
    ];
    warm_and_measure(&mut counts, window, calls, &|counts| lift(counts, keys[0]));
    counts.finish_after(8)
}

pub fn wide_gap(source: &mut Source, sizing: Sizing) -> Case {
    let (mut counts, calls) = (source.growing(sizing), sizing.calls);
    let hot = counts.new_key();
    counts.repeat(sizing.size, &|counts| inc(counts, hot));
    let window = [
        "calls of getMinKey as the only key below a gap comes and goes",
        GAP,
    ];
    warm_and_measure(&mut counts, window, calls, &visit);
    let low = counts.add_new();
    let window = ["incs and decs on both sides of a gap", GAP];
    warm_and_measure(&mut counts, window, calls, &|counts| {
        lift(counts, hot);
        touch(counts, low);
    });
    counts.finish_after(8)
}
