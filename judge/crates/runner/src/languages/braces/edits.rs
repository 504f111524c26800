//! Changes to source that keep every line where it is, so that errors point into the learner's file.

use std::ops::{Range, RangeInclusive};

use engine::sort;

use super::tokens::Tokens;

pub struct Edits<'t> {
    tokens: &'t Tokens<'t>,
    changes: Vec<(Range<usize>, String)>,
}

impl<'t> Edits<'t> {
    pub fn new(tokens: &'t Tokens<'t>) -> Self {
        let changes = Vec::new();
        Self { tokens, changes }
    }

    pub fn insert_before(&mut self, token: usize, text: &str) {
        let start = self.tokens.span(token).start;
        self.changes.push((start..start, text.to_owned()));
    }

    pub fn insert_after(&mut self, token: usize, text: &str) {
        let end = self.tokens.span(token).end;
        self.changes.push((end..end, text.to_owned()));
    }

    /// `text` must be one line.
    pub fn replace(&mut self, tokens: RangeInclusive<usize>, text: &str) {
        let span = self.tokens.span(*tokens.start()).start..self.tokens.span(*tokens.end()).end;
        let line_ends = self.tokens.code[span.clone()].matches('\n');
        let text = text.to_owned() + &String::from_iter(line_ends);
        self.changes.push((span, text));
    }

    /// A change inside what another replaces is dropped.
    pub fn apply(mut self) -> String {
        sort::by_key(&mut self.changes, |(span, _)| (span.start, span.end));
        let (code, mut edited, mut done) = (self.tokens.code, String::new(), 0);
        for (span, text) in &self.changes {
            if span.start >= done {
                edited.extend([&code[done..span.start], text]);
                done = span.end;
            }
        }
        edited + &code[done..]
    }
}
