//! What looks at each byte of a user's file.
//!
//! A paste or a trace can have millions of lines, so this crate is optimised, and `formats` need not
//! be. Other crates reach it through `formats`.

pub mod paste;
pub mod text;
pub mod trace;
