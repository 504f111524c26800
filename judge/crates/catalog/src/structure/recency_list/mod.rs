//! recency-list: the order that every cache is built from, alone.

mod cases;
mod faulty;
mod mistakes;

use super::Definition;
use super::cases::workload::KEYS;

pub static DEFINITION: Definition = Definition {
    model: models::structure::recency_list::new,
    moves: cases::MOVES,
    largest: 100_001,
    families: &[],
    workloads: &[(KEYS, cases::each_kind_of_call)],
    mistakes: mistakes::MISTAKES,
};
