//! Its moves, and its workload.

use engine::{Case, Sizing, Value};
use models::structure::recency_list::{POP_OLDEST, REMOVE, SIZE, TOUCH};
use models::structure::{Moves, Recorder};

use crate::structure::cases::Source;

pub const MOVES: Moves = Moves {
    constructor: |_, _| None,
    add: touch,
    touch,
    churn: |list| {
        let first = list.add_new();
        list.add_new();
        list.call(&REMOVE, &[first]);
        list.call(&POP_OLDEST, &[]);
    },
    any_call: |list, key| {
        match list.rng.below(8) {
            0..3 => list.call(&TOUCH, &[key]),
            3..5 => list.call(&REMOVE, &[key]),
            5..7 => list.call(&POP_OLDEST, &[]),
            _ => list.call(&SIZE, &[]),
        };
    },
    read_back: |list, rounds| {
        list.call(&SIZE, &[]);
        for _ in 0..rounds.min(list.held() + 1) {
            list.call(&POP_OLDEST, &[]);
        }
        list.call(&SIZE, &[]);
    },
};

fn touch(list: &mut Recorder, key: Value) {
    list.call(&TOUCH, &[key]);
}

const FINDING: &str = "looking for the key in an array or a list, or keeping the keys in a sorted \
    tree. A hash map finds a key in O(1)";
const UNLINKING: &str = "searching or shifting an array or a list to take the key out (linear), or \
    keeping the order in a sorted tree or a heap (logarithmic). A map from each key to its node in \
    a doubly linked list does it in O(1)";
const POPPING: &str = "scanning for the oldest key, or taking it from the front of an array (both \
    linear), or keeping the order in a sorted tree or a heap (logarithmic). The oldest key should \
    be waiting at one end of a list";
const COUNTING: &str = "counting the keys one by one. The map knows how many it has";

pub fn each_kind_of_call(source: &mut Source, sizing: Sizing) -> Case {
    let (mut list, Sizing { size, calls, .. }) = (source.growing(sizing), sizing);
    list.measure(["touches of new keys", FINDING], size, &Recorder::fill);
    let window = ["pops, each followed by a touch of a new key", POPPING];
    list.measure(window, 2 * calls, &|list| {
        list.call(&POP_OLDEST, &[]);
        list.add_new();
    });
    let window = ["touches of keys anywhere in the order", UNLINKING];
    list.measure(window, 2 * calls, &Recorder::touch_held);
    list.measure(["calls of size", COUNTING], calls / 2, &|list| {
        list.call(&SIZE, &[]);
    });
    list.measure(["removes of absent keys", FINDING], calls / 2, &|list| {
        let key = list.new_key();
        list.call(&REMOVE, &[key]);
    });
    let remove = |list: &mut Recorder| {
        let key = list.held_key();
        list.call(&REMOVE, &[key]);
        list.add_new();
    };
    let window = ["removes, each followed by a touch of a new key", UNLINKING];
    list.measure(window, 2 * calls, &remove);
    list.measure(["a mix of all the calls", UNLINKING], 2 * calls, &|list| {
        list.touch_held();
        remove(list);
        list.call(&SIZE, &[]);
        list.call(&POP_OLDEST, &[]);
        list.add_new();
    });
    list.measure(["pops in a row", POPPING], calls.min(size), &|list| {
        list.call(&POP_OLDEST, &[]);
    });
    list.finish()
}
