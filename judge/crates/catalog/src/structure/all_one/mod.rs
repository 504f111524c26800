//! all-one: counts of keys, with a key of the highest count and one of the lowest at hand.

mod cases;
mod faulty;
mod growth;
mod mistakes;

use engine::{Dimension, Scale};

use super::Definition;
use super::cases::workload::{HIGHEST_COUNT, KEYS};

const DISTINCT_COUNTS: Dimension = Dimension::new("distinct counts", [1, 4, 16, 64, 256]);

pub static DEFINITION: Definition = Definition {
    model: models::structure::all_one::new,
    moves: cases::MOVES,
    largest: 46_000,
    families: &[
        ("gaps and ties between counts", Scale::Small, cases::gaps),
        ("ties at high counts", Scale::Large, cases::high_counts),
        ("many distinct counts", Scale::Large, cases::distinct_counts),
        ("the highest counts", Scale::Long, cases::highest_counts),
    ],
    workloads: &[
        (KEYS, growth::each_kind_of_call),
        (DISTINCT_COUNTS, growth::distinct_counts),
        (HIGHEST_COUNT, growth::wide_gap),
    ],
    mistakes: mistakes::MISTAKES,
};
