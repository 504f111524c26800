//! Reads a string where one is due.

use engine::Value;

use super::fault::Fault;
use super::token::{Kind, Token, Tokens, in_identifier};

/// What Rust writes after a literal to make a `String` of it.
pub const CONVERSIONS: [&str; 3] = [".to_string()", ".to_owned()", ".into()"];

impl<'a> Tokens<'a> {
    /// Takes the rest of the string that `open` starts.
    pub fn string(&mut self, open: Token) -> Result<Value, Fault> {
        self.wrapped_string(open, |_| false)
    }

    /// Likewise. At a line break, `goes_on` may take the next line's margin and allow the string.
    pub fn wrapped_string(
        &mut self,
        open: Token,
        goes_on: impl FnOnce(&mut Self) -> bool,
    ) -> Result<Value, Fault> {
        let is_doubled = self.eat_second_quote(open);
        let (first, mut close) = self.up_to_quote();
        let mut content = first.to_owned();
        if close.kind == Kind::Newline && goes_on(self) {
            let rest;
            (rest, close) = self.up_to_quote();
            content += rest.trim_start();
        }
        // A quote that a letter follows opens the next string.
        if close.kind != open.kind || self.rest().starts_with(in_identifier) {
            let word = first.split(|c| !in_identifier(c)).next();
            return Err(Fault::lacks_quote(
                open.at,
                word.unwrap_or(first),
                "closing",
            ));
        }
        if content.contains('\\') {
            return Err(Fault::new(open.at, "a string cannot hold an escape"));
        }
        if is_doubled {
            self.eat(open.kind);
        }
        Ok(Value::string(&content))
    }

    /// A spreadsheet writes `"a"` as `""a""`, and `""` as `""""`.
    fn eat_second_quote(&mut self, open: Token) -> bool {
        let after = self.rest().strip_prefix(open.text).unwrap_or_default();
        let is_empty = after.starts_with(&open.text.repeat(2));
        (is_empty || after.starts_with(in_identifier)) && self.eat(open.kind)
    }

    /// Takes the text up to the next quote or the line's end, and that token.
    fn up_to_quote(&mut self) -> (&'a str, Token<'a>) {
        let start = self.at;
        let mut close = self.take();
        while !(close.ends_line() || matches!(close.kind, Kind::Quote(_))) {
            close = self.take();
        }
        // In a script that itself stands in a string, each quote has a backslash before it.
        (self.text[start..close.at].trim_end_matches('\\'), close)
    }
}
