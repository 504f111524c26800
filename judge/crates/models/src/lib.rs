//! The right answers to the built-in exercises, and the recorders that write scripts with them.
//!
//! This code runs for each of a verdict's calls, so it is optimised, and `catalog` need not be.
//! A function that is generic or `#[inline]` is compiled by its caller, and so is not.

pub mod cache;
pub mod structure;
