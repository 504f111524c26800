//! The exercises that are a cache with `get` and `put`, and differ only in their eviction policy.

mod cases;
mod definition;
mod diagnosis;
mod explain;
mod history;
#[cfg(test)]
mod mutation_tests;
pub(crate) mod policies;
#[cfg(test)]
mod shrink_tests;
mod slip;

pub(crate) use definition::Definition;
pub use history::{Fate, History};
pub use models::cache::{MISS, Op, Ops, requests, single};
pub use slip::SlipFinder;
