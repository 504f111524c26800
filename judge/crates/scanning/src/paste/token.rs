//! Words, numbers and marks. Strings are no tokens, since a whole script may stand inside one.

use engine::Value;

use super::fault::{Fault, FaultKind, shortened};
use super::glyph;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// A digit, with its minus and whatever letters cling to it.
    Number,
    /// `"` or `'`
    Quote(char),
    /// `[`, `(` or `{`
    Open(char),
    /// The bracket that is closed: `]` is `Close('[')`.
    Close(char),
    /// `//` or `#`
    Comment,
    /// `/*`
    CommentStart,
    /// `*/`
    CommentEnd,
    /// `...`
    Ellipsis,
    Newline,
    Mark(char),
    #[default]
    End,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Token<'a> {
    pub kind: Kind,
    pub at: usize,
    /// As written.
    pub text: &'a str,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.at + self.text.len()
    }

    pub fn ends_line(&self) -> bool {
        matches!(self.kind, Kind::Newline | Kind::End)
    }

    /// The value of a number, which may be written `1_000`, `7i32` or `7L`.
    pub fn number(&self) -> Result<i32, Fault> {
        if let Ok(number) = self.text.parse() {
            return Ok(number);
        }
        let mut plain = String::new();
        let mut rest = self.text;
        while let Some((c, length)) = glyph::first(rest) {
            plain.extend((c != '_').then_some(c));
            rest = &rest[length..];
        }
        let suffixes = ["i32", "i64", "usize", "L", ".0"];
        let bare = suffixes.iter().find_map(|end| plain.strip_suffix(end));
        let bare = bare.unwrap_or(&plain);
        bare.parse().map_err(|_| {
            let digits = bare.strip_prefix('-').unwrap_or(bare);
            let is_whole = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
            let fault = |cause| Fault::new(self.at, format!("`{}` {cause}", shortened(self.text)));
            if is_whole {
                fault("does not fit in an i32 (-2147483648 to 2147483647)").of(FaultKind::Range)
            } else {
                fault("is not a whole number in decimal digits")
            }
        })
    }

    /// The value of `true` or `False`.
    pub fn truth(&self) -> Option<Value> {
        self.text.to_ascii_lowercase().parse().ok().map(Value::Bool)
    }

    /// The fault of finding this token in the place of `wanted`.
    pub fn unexpected(&self, wanted: &str) -> Fault {
        let found = match self.kind {
            Kind::End => "the end of the input".to_owned(),
            Kind::Newline => "the end of the line".to_owned(),
            Kind::Mark(c) if c.is_control() => format!("the character U+{:04X}", u32::from(c)),
            _ => format!("`{}`", shortened(self.text)),
        };
        Fault::new(self.at, format!("expected {wanted}, but found {found}"))
    }
}

/// A place in the text. Copy it to look ahead.
#[derive(Debug, Clone, Copy)]
pub struct Tokens<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Tokens<'a> {
    pub fn take(&mut self) -> Token<'a> {
        loop {
            let at = self.at;
            let kind = match self.glyph() {
                None => Kind::End,
                Some(' ') => continue,
                Some(first) => self.rest_of_token(first, at),
            };
            let text = &self.text[at..self.at];
            return Token { kind, at, text };
        }
    }

    pub fn peek(&self) -> Token<'a> {
        { *self }.take()
    }

    /// Takes the next token if it is of this kind.
    pub fn eat(&mut self, kind: Kind) -> bool {
        let mut ahead = *self;
        let found = ahead.take().kind == kind;
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes `text` if it stands right here.
    pub fn eat_text(&mut self, text: &str) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// Takes the name of a YAML anchor or alias, which is empty if none stands right here.
    pub fn take_label(&mut self) -> Token<'a> {
        let at = self.at;
        let in_label = |c| in_identifier(c) || c == '-';
        self.at = self.text.len() - self.rest().trim_start_matches(in_label).len();
        let (kind, text) = (Kind::Word, &self.text[at..self.at]);
        Token { kind, at, text }
    }

    /// Takes any quotes, and says whether there were some.
    pub fn eat_quotes(&mut self) -> bool {
        let start = self.at;
        while let Kind::Quote(_) = self.peek().kind {
            self.take();
        }
        self.at > start
    }

    /// Moves to the end of the line, leaving its newline to be taken.
    pub fn skip_line(&mut self) {
        while !self.peek().ends_line() {
            self.take();
        }
    }

    /// Moves past the next `*/`.
    pub fn skip_comment(&mut self) {
        while !matches!(self.take().kind, Kind::CommentEnd | Kind::End) {}
    }

    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn glyph(&mut self) -> Option<char> {
        let (c, length) = glyph::first(self.rest())?;
        self.at += length;
        Some(c)
    }

    fn glyph_if(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        let next = glyph::first(self.rest()).filter(|&(c, _)| wanted(c));
        self.at += next.map_or(0, |(_, length)| length);
        next.is_some()
    }

    fn rest_of_token(&mut self, first: char, start: usize) -> Kind {
        match first {
            '\n' => Kind::Newline,
            '"' | '\'' => Kind::Quote(first),
            '[' | '(' | '{' => Kind::Open(first),
            ']' => Kind::Close('['),
            ')' => Kind::Close('('),
            '}' => Kind::Close('{'),
            '0'..='9' => self.rest_of_number(),
            '-' if self.glyph_if(|c| c.is_ascii_digit()) => self.rest_of_number(),
            '#' => self.run_of(|c| c == '#', Kind::Comment),
            '/' if self.glyph_if(|c| c == '/') => self.run_of(|c| c == '/', Kind::Comment),
            '/' if self.glyph_if(|c| c == '*') => Kind::CommentStart,
            '*' if self.glyph_if(|c| c == '/') => Kind::CommentEnd,
            '.' if self.text[start..].starts_with("...") => {
                self.run_of(|c| c == '.', Kind::Ellipsis)
            }
            '…' => Kind::Ellipsis,
            _ if in_identifier(first) => self.run_of(in_identifier, Kind::Word),
            // Chinese has no spaces, so a change of alphabet ends a word.
            _ if first.is_alphabetic() => {
                self.run_of(|c| !c.is_ascii() && c.is_alphabetic(), Kind::Word)
            }
            _ => Kind::Mark(first),
        }
    }

    fn run_of(&mut self, wanted: impl Fn(char) -> bool, kind: Kind) -> Kind {
        while self.glyph_if(&wanted) {}
        kind
    }

    fn rest_of_number(&mut self) -> Kind {
        loop {
            self.run_of(in_identifier, Kind::Number);
            match self.rest().as_bytes() {
                [b'.', b'0'..=b'9', ..] => self.at += 1,
                _ => return Kind::Number,
            }
        }
    }
}

pub fn in_identifier(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}
