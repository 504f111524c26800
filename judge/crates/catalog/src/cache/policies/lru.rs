//! Least recently used.

use super::{Definition, mistakes};

pub static DEFINITION: Definition = Definition {
    mistakes: mistakes::queue::LRU_MISTAKES,
    ..Definition::PLAIN
};
