//! Reads files as people save and paste them, and lays text out.

pub mod csv;
pub mod excerpt;
pub mod layout;
pub mod paste;
pub mod picture;
pub mod suggest;

pub use scanning::{text, trace};
pub use schemas::yaml;
