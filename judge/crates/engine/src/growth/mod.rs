//! Tells O(1) from O(log n) and O(n), by how the cost of a call changes with the object's size.
//!
//! Counted steps do most of the work, since load on the machine does not move them. Counted bytes
//! and the clock see what they cannot: the inside of `memmove`, and of precompiled code.

mod counted;
mod look;
mod rule;
#[cfg(test)]
mod tests;
mod timed;

pub use counted::{Counted, LONG_WINDOWS};
pub use timed::{SlowCall, Timed};

pub use crate::series::{Basis, Growth, Point, Series};
pub use calls::{Class, Meter, Meters};
