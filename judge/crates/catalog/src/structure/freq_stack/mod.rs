//! freq-stack: a stack that pops the value that it holds most often.

mod cases;
mod faulty;
mod growth;
mod mistakes;

use engine::{Dimension, Scale};

use super::Definition;
use super::cases::workload::{HIGHEST_COUNT, KEYS};

const VALUES: Dimension = Dimension::new("number of values", KEYS.sizes);
/// The largest takes most of the calls that the bounds allow.
const DISTINCT_COUNTS: Dimension = Dimension::new("distinct counts", [2, 6, 18, 54, 162]);

pub static DEFINITION: Definition = Definition {
    model: models::structure::freq_stack::new,
    moves: cases::MOVES,
    largest: 18_000,
    families: &[
        ("ties at high counts", Scale::Large, cases::high_counts),
        ("many distinct counts", Scale::Large, cases::distinct_counts),
        ("the highest counts", Scale::Long, cases::highest_counts),
    ],
    workloads: &[
        (VALUES, growth::each_kind_of_call),
        (HIGHEST_COUNT, growth::highest_count),
        (DISTINCT_COUNTS, growth::distinct_counts),
    ],
    mistakes: mistakes::MISTAKES,
};
