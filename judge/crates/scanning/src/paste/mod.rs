//! The tokens, names and calls of a paste, from which the grammar in `formats` builds scripts.
//!
//! `glyph` and `token` see through the wrapping (HTML, Markdown, escapes, typographic quotes). Only
//! `names` and `call` know the interfaces.

pub mod arguments;
pub mod call;
pub mod fault;
pub mod glyph;
pub mod limits;
pub mod lines;
pub mod names;
pub mod string;
pub mod token;
pub mod words;
