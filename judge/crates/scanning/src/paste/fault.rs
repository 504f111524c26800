//! What is wrong at a byte offset: an error, or a note if reading can go on.

use engine::grouped;

use crate::text::one_line;

/// How many characters of a long line are shown on each side of the caret.
pub const WINDOW: usize = 36;

/// How much a fault says about the text that it is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FaultKind {
    /// The text may well be no script at all.
    Syntax,
    /// A quote is missing, as happens to a list that is edited by hand.
    Quote,
    /// A number is past `i32`.
    Range,
    /// Ends the reading, whatever the text is.
    Limit,
}

#[derive(Debug, Clone)]
pub struct Fault {
    pub at: usize,
    pub cause: String,
    pub kind: FaultKind,
}

impl Fault {
    pub fn new(at: usize, cause: impl Into<String>) -> Self {
        Self {
            at,
            cause: cause.into(),
            kind: FaultKind::Syntax,
        }
    }

    pub fn of(self, kind: FaultKind) -> Self {
        Self { kind, ..self }
    }

    pub fn past_limit(at: usize, limit: usize, things: &str) -> Self {
        let limit = grouped(limit as u64);
        Self::new(at, format!("this is past the limit of {limit} {things}")).of(FaultKind::Limit)
    }

    /// `which` is "opening" or "closing".
    pub fn lacks_quote(at: usize, name: &str, which: &str) -> Self {
        Self::new(at, format!("`{}` lacks its {which} quote", shortened(name))).of(FaultKind::Quote)
    }

    pub fn mixed_constructors(at: usize, first: &str, second: &str) -> Self {
        let (first, second) = (shortened(first), shortened(second));
        let cause = format!("one script cannot make both `{first}` and `{second}`");
        Self::new(at, cause)
    }

    /// The note for a broken piece that stands beside a good script.
    pub fn into_note(self) -> Self {
        Self::new(self.at, format!("left out, because {}", self.cause))
    }
}

/// The start of a piece of input, fit for a message.
pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(WINDOW) {
        Some((cut, _)) => one_line(&text[..cut]) + "...",
        None => one_line(text),
    }
}
