//! lru-weighted: LRU, with a limit on the sum of the weights.

mod cases;
mod faulty;
mod growth;
mod mistakes;

use engine::{Dimension, Scale};

use super::Definition;
use super::cases::workload::{KEYS, SMALLER_SIZES};

const VICTIMS: Dimension = Dimension::new("victims of one put", SMALLER_SIZES);
const WEIGHT: Dimension = Dimension::new("weight", SMALLER_SIZES).of_few();

pub static DEFINITION: Definition = Definition {
    model: models::structure::lru_weighted::new,
    moves: cases::MOVES,
    largest: 100_000,
    families: &[("one put that evicts many", Scale::Large, cases::heavy_puts)],
    workloads: &[
        (KEYS, growth::each_kind_of_call),
        (VICTIMS, growth::heavy_puts),
        (WEIGHT, growth::heavy_entries),
    ],
    mistakes: mistakes::MISTAKES,
};
