//! The exercises that have an interface of their own. Each is a folder here, with a [`Definition`]:
//! the moves that its scripts are made of, its workloads, its usual mistakes, and a model from `models`.

pub mod all_one;
mod cases;
mod definition;
mod diagnosis;
mod explain;
pub mod freq_stack;
pub mod lru_ttl;
pub mod lru_weighted;
pub mod recency_list;
#[cfg(test)]
mod tests;

pub use definition::Definition;
