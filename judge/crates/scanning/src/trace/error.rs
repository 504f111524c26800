//! What is wrong with a trace, and where.

use std::{fmt, io};

use engine::grouped;

use crate::text::from_utf8_or_windows;
use crate::trace::requests::TooLarge;

/// Why a trace cannot be read.
#[derive(Debug)]
pub struct ReadError(pub String);

impl ReadError {
    pub fn at(line: u64, cause: impl fmt::Display) -> Self {
        Self(format!("line {}: {cause}", grouped(line)))
    }

    pub(super) fn too_large(line: u64, why: TooLarge) -> Self {
        Self::at(line, why.advice())
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self(error.to_string())
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ReadError {}

/// The start of some text from the file, in backticks and on one line.
pub fn quoted(text: impl AsRef<[u8]>) -> String {
    const LONGEST: usize = 48;
    let text = from_utf8_or_windows(text.as_ref()).replace(['\n', '\t'], " ");
    let start: String = text.chars().take(LONGEST).collect();
    let cut = if start.len() < text.len() { "…" } else { "" };
    format!("`{start}{cut}`")
}
