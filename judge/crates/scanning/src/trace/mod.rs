//! The passes over a trace. The file streams through: its text is never held whole.
//!
//! bytes -> `unpack` -> `lines` -> `rows` -> `keys` or `blocks` -> `requests`. A binary trace goes
//! from `unpack` to `records`. `formats::trace` chooses the passes, from a `sample`.

pub mod blocks;
pub mod collector;
pub mod column;
pub mod error;
pub mod keys;
mod lines;
pub mod records;
pub mod requests;
pub mod rival;
pub mod rows;
pub mod sample;
pub mod separator;
pub mod synthetic;
pub mod unpack;
mod zstd;
