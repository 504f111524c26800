//! A stable sort that is compiled once.
//!
//! The standard sorts are compiled anew for each type and closure, at about a third of a second
//! each in an optimised crate, and every learner waits for that build. This one is slower by a call
//! through a pointer for each comparison, so it is for the lists that no profile shows.

use std::cmp::Ordering;

/// As [`slice::sort`].
pub fn ascending<T: Ord>(items: &mut [T]) {
    by(items, T::cmp);
}

/// As [`slice::sort_by_key`].
pub fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |one, other| key(one).cmp(&key(other)));
}

/// As [`slice::sort_by`].
pub fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let swaps = swaps(items.len(), &|a, b| compare(&items[a], &items[b]));
    for (place, other) in swaps.into_iter().enumerate() {
        items.swap(place, other);
    }
}

/// For each place in turn, where the item that belongs there is once the earlier places are filled.
#[inline(never)]
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut from = Vec::from_iter(0..length);
    from.sort_by(|&a, &b| compare(a, b));
    for place in 0..length {
        // An item that was in an earlier place has been swapped out of it.
        while from[place] < place {
            from[place] = from[from[place]];
        }
    }
    from
}

#[cfg(test)]
mod tests {
    use crate::Rng;

    #[test]
    fn it_orders_as_the_standard_stable_sort_does() {
        let mut rng = Rng::new(1, "sort");
        for length in 0..200 {
            let mut items = Vec::from_iter((0..length).map(|place| (rng.below(20), place)));
            let mut expected = items.clone();
            expected.sort_by_key(|it| it.0);
            super::by_key(&mut items, |it| it.0);
            assert_eq!(items, expected);
        }
    }
}
