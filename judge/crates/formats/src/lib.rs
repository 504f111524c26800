//! Reads files as people save and paste them, and lays text out.

pub mod csv;
pub mod excerpt;
pub mod layout;
pub mod manifest;
pub mod paste;
pub mod picture;
mod scripts;
pub mod suggest;
pub mod trace;
pub mod yaml;

pub use scanning::text;
