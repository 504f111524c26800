//! What the models are built from.

mod buckets;
mod counts;
mod key_map;
mod lists;
mod sampler;
mod slots;

use std::collections::BinaryHeap;

pub(crate) use buckets::Buckets;
pub(crate) use counts::Counts;
pub use counts::Sketch;
#[cfg(feature = "internals")]
pub use key_map::KeyHasher;
pub use key_map::KeyMap;
pub use lists::{List, Lists, Place};
pub(crate) use sampler::Sampler;
pub(crate) use slots::Slots;

/// `capacity * numerator / denominator`, rounded down, for any capacity however large.
pub(crate) fn share(capacity: usize, numerator: u8, denominator: u8) -> usize {
    (capacity as u128 * u128::from(numerator) / u128::from(denominator)) as usize
}

/// A heapsort, for what is only told or drawn. It is a fraction of the code of `sort_unstable`, which
/// every first build would compile for each type.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}
