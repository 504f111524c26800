//! What is wrong with a paste, and where.

use std::fmt;

use scanning::paste::fault::{Fault, WINDOW, shortened};
use scanning::paste::lines::Lines;

use crate::layout::columns;
use crate::text::one_line;

/// Why no script could be read.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    /// Counted from 1.
    pub line: usize,
    /// In characters, counted from 1.
    pub column: usize,
    /// What is wrong there, safe to print.
    pub cause: String,
    before: String,
    after: String,
    no_script: bool,
}

impl Error {
    /// Whether the input holds nothing like a script, as opposed to a broken one.
    pub fn is_no_script(&self) -> bool {
        self.no_script
    }

    pub(super) fn broken(text: &str, fault: Fault) -> Self {
        let (head, tail) = text.split_at_checked(fault.at).unwrap_or((text, ""));
        let before = head.rsplit('\n').next().unwrap_or_default();
        let after = tail.split('\n').next().unwrap_or_default();
        let column = before.chars().count() + 1;
        let before = match before.char_indices().nth_back(WINDOW) {
            Some((cut, _)) => format!("...{}", &before[cut..]),
            None => before.to_owned(),
        };
        Self {
            line: Lines::new(text).number_at(head.len()),
            column,
            cause: fault.cause,
            before: one_line(&before),
            after: shortened(after),
            no_script: false,
        }
    }

    pub(super) fn no_script(text: &str) -> Self {
        let (at, cause) = match text.find(|c: char| !c.is_whitespace()) {
            None => (0, "the input is empty"),
            Some(at) if text.contains('\0') => (at, "this is binary data, not a script"),
            Some(at) => (at, "found no script here"),
        };
        let example = r#"["LRUCache","put","get"] [[2],[1,10],[1]]"#;
        let cause = format!(
            "{cause}. A script is two arrays, as in {example}, \
             or calls, as in LRUCache(2), put(1, 10), get(1)"
        );
        Self {
            no_script: true,
            ..Self::broken(text, Fault::new(at, cause))
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { before, after, .. } = self;
        let line = self.line.to_string();
        write!(f, "line {line}, column {}: {}", self.column, self.cause)?;
        if before.is_empty() && after.is_empty() {
            return Ok(());
        }
        let gutter = " ".repeat(line.len());
        let indent = " ".repeat(columns(before));
        write!(f, "\n  {line} | {before}{after}\n  {gutter} | {indent}^")
    }
}

impl std::error::Error for Error {}
