//! Small scripts from outside the bounds. Capacities past them are tried while growth is measured.

use engine::{Case, Script};
use models::cache::Op::{Get, Put};
use models::cache::single;

use super::Source;
use super::edges::among;

pub(super) fn capacity_zero() -> Script {
    single(
        0,
        [Put(1, 10), Get(1), Put(1, 11), Put(2, 20), Get(1), Get(2)],
    )
}

/// Keys and values from the whole range of `i32`.
pub(super) fn any_numbers(source: &mut Source) -> Vec<Case> {
    let (past_keys, plain) = (source.bounds.max_key + 1, [1, 2, 3]);
    let odd = [
        -1,
        -2,
        past_keys,
        1 << 20,
        (1 << 24) + 1,
        i32::MAX,
        i32::MIN,
    ];
    let mut cases = Vec::new();
    for number in odd.repeat(3) {
        cases.push(among(
            source,
            &[number, 0, 1, 2, number.wrapping_neg()],
            &plain,
        ));
        cases.push(among(source, &[0, 1, 2, 3], &[number, 5]));
    }
    // A stored -1 looks like a miss, which shows only if an overwrite or an eviction depends on it.
    cases.extend((0..16).map(|_| among(source, &[0, 1, 2, 3], &[-1, 5])));
    cases
}
