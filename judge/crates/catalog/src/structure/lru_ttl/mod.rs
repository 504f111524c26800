//! lru-ttl: LRU, with entries that expire.

mod cases;
mod faulty;
mod growth;
mod mistakes;

use engine::{Dimension, Scale};

use super::Definition;
use super::cases::workload::SMALLER_SIZES;

const DEADLINES: Dimension = Dimension::new("deadlines at once", SMALLER_SIZES);

pub static DEFINITION: Definition = Definition {
    model: models::structure::lru_ttl::new,
    moves: cases::MOVES,
    largest: 10_000,
    families: &[
        (
            "many entries that expire at once",
            Scale::Large,
            cases::mass_expiry,
        ),
        (
            "one entry that expires among many",
            Scale::Large,
            cases::lone_expiry,
        ),
        (
            "deadlines that were replaced",
            Scale::Long,
            cases::stale_deadlines,
        ),
    ],
    workloads: &[
        (Dimension::CAPACITY, growth::each_kind_of_call),
        (DEADLINES, growth::regular_deadlines),
    ],
    mistakes: mistakes::MISTAKES,
};
