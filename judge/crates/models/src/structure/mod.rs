//! The exercises that have an interface of their own, with a model for each.

pub mod all_one;
pub mod freq_stack;
pub mod keys;
pub mod lru_ttl;
pub mod lru_weighted;
mod model;
pub mod recency_list;
mod recorder;
mod words;

pub use model::{Change, Constructor, Fate, Name, Structure, ints, key_of, oracle, value_of};
pub use recorder::{Moves, Recorder, Rules};
pub use words::listed;
