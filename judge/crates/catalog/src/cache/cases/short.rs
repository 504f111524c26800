//! Short scripts on tiny caches.

use engine::Case;
use models::cache::{Op, single};

use super::Source;

/// Every one, up to the renaming of keys.
pub(super) fn every_script(source: &mut Source) -> Vec<Case> {
    let smallest = source.bounds.min_capacity;
    let mut cases = Vec::new();
    for capacity in smallest..=smallest.max(2) + 1 {
        // From capacity 3, a short script would end before its first eviction, so it starts full.
        let (filled, length) = match capacity {
            1 => (0, 4),
            2 => (0, 5),
            _ => (capacity, 3),
        };
        let mut calls: Vec<Op> = (1..=filled).map(|key| Op::Put(key, 10 * key)).collect();
        extend(&mut calls, filled, length, &mut |calls, keys| {
            let read_back = (1..=keys).map(Op::Get);
            let script = single(capacity, calls.iter().copied().chain(read_back));
            cases.push(source.case(script));
        });
    }
    // Should time run out, what did run is then a fair sample.
    source.rng.shuffle(&mut cases);
    cases
}

/// Visits each way to add `more` calls, each on one of the `keys` used so far or on the next.
fn extend(calls: &mut Vec<Op>, keys: i32, more: usize, visit: &mut impl FnMut(&[Op], i32)) {
    if more == 0 {
        return visit(calls, keys);
    }
    for key in 1..=keys + 1 {
        let unused_value = 100 + calls.len() as i32;
        for call in [Op::Get(key), Op::Put(key, unused_value)] {
            calls.push(call);
            extend(calls, keys.max(key), more - 1, visit);
            calls.pop();
        }
    }
}

/// Each fills a tiny cache, makes random calls, and reads every key. Only the first of those reads
/// need be kept, so the script shrinks to fewer than `calls`.
pub(super) fn shorter_than(source: &mut Source, calls: usize) -> Vec<Case> {
    let one = |_| {
        let capacity = source.bounds.min_capacity + source.rng.pick(&[0, 1, 1, 1, 2, 2]);
        let keys = capacity + source.rng.between(1, 3);
        let mut script: Vec<Op> = (1..=capacity).map(|key| Op::Put(key, 10 * key)).collect();
        while script.len() < calls - 2 {
            let (key, unused_value) = (source.rng.between(1, keys), 100 + script.len() as i32);
            let put = Op::Put(key, unused_value);
            script.push(source.rng.pick(&[Op::Get(key), put, put]));
        }
        script.extend((1..=keys).map(Op::Get));
        source.case(single(capacity, script))
    };
    (0..2_000).map(one).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_count_is_a_bell_number_times_the_choices_of_get_or_put() {
        let mut count = 0;
        extend(&mut Vec::new(), 0, 5, &mut |_, _| count += 1);
        assert_eq!(count, 52 * 32);
    }
}
