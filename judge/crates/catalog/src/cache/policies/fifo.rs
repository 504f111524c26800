//! First in, first out.

use super::{Definition, mistakes};

pub static DEFINITION: Definition = Definition {
    mistakes: mistakes::queue::FIFO_MISTAKES,
    ..Definition::PLAIN
};
