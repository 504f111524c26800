//! A reader's place in a list, and the padding it skips: commas, comments, margins and ceremony.

use std::borrow::Cow;

use engine::Value;
use scanning::paste::fault::Fault;
use scanning::paste::token::{Kind, Token, Tokens};

use crate::paste::arrays::list::Memory;

/// What languages write around entries: `vec![1]`, `List.of(1)`, `"get".to_string()`.
#[rustfmt::skip]
const DECORATIONS: &[&str] = &[
    "vec", "new", "int", "Integer", "Object", "List", "of", "Arrays", "asList", "listOf", "arrayOf",
    "intArrayOf", "String", "to_string", "to_owned", "into",
];

pub struct Reader<'a, 'm> {
    pub tokens: Tokens<'a>,
    pub memory: &'m mut Memory<'a>,
    /// Whether the list began in a line comment, so that each of its lines starts with a marker.
    pub in_comment: bool,
    /// Whether commas separate its entries, so that a bare line break does not.
    pub has_commas: bool,
    /// Whether it may be for an interface with strings or bools.
    pub may_hold_strings: bool,
    /// Whether a group may hold strings. One that starts a list is more likely to hold names.
    pub strings_in_groups: bool,
    /// Whether some call has no arguments, which may be written `[null]`.
    pub groups_may_be_empty: bool,
    /// Whether the list has a label for answers or began with a bare null, so that its
    /// words are strings and bools.
    pub holds_answers: bool,
}

impl<'a> Reader<'a, '_> {
    /// Takes the next token that is no padding.
    pub fn significant(&mut self) -> Token<'a> {
        loop {
            let token = self.tokens.take();
            match token.kind {
                Kind::Mark(',') => self.has_commas = true,
                Kind::Mark('+') => {}
                Kind::Newline => self.skip_margin(),
                Kind::Comment => self.tokens.skip_line(),
                Kind::CommentStart => self.tokens.skip_comment(),
                Kind::Mark('&') if self.tokens.peek().kind != Kind::Word => {}
                Kind::Mark('*') if !self.is_alias(self.tokens) => {}
                Kind::Mark('.' | '!') if self.tokens.peek().kind != Kind::Number => {}
                Kind::Word if DECORATIONS.contains(&token.text) => self.skip_decoration(),
                _ => return token,
            }
        }
    }

    /// Takes the `[]` of `new int[]{1}`, the `()` of `.into()` or the `::` of `String::from`.
    fn skip_decoration(&mut self) {
        for ending in ["[]", "()", "::"] {
            self.tokens.eat_text(ending);
        }
    }

    /// Takes what comments and quotations put at the start of each line.
    pub fn skip_margin(&mut self) {
        loop {
            let mut ahead = self.tokens;
            match ahead.take().kind {
                Kind::Comment if self.in_comment => {}
                Kind::Mark('*') if !self.is_alias(ahead) => {}
                Kind::Mark('-') if ahead.eat_text("-") => {}
                Kind::Mark('>' | '!' | ';' | '%' | '|' | '│') => {}
                _ => return,
            }
            self.tokens = ahead;
        }
    }

    /// The whole of a word or a number that a narrow window may have broken across two lines.
    pub fn unwrapped(&mut self, token: Token<'a>) -> Cow<'a, str> {
        let start = self.tokens;
        if self.has_commas && self.tokens.eat_text("\n") {
            self.skip_margin();
            let rest = self.tokens.take();
            let is_word = token.kind == Kind::Word;
            let continues = match rest.kind {
                Kind::Word => is_word,
                Kind::Number => !is_word && !rest.text.starts_with('-'),
                _ => false,
            };
            if continues {
                return [token.text, rest.text].concat().into();
            }
        }
        self.tokens = start;
        token.text.into()
    }

    /// Likewise the whole of a string.
    pub fn string(&mut self, open: Token<'a>) -> Result<Value, Fault> {
        let mut tokens = self.tokens;
        let string = tokens.wrapped_string(open, |next_line| {
            self.tokens = *next_line;
            self.skip_margin();
            *next_line = self.tokens;
            self.has_commas
        });
        self.tokens = tokens;
        string
    }

    fn is_alias(&self, mut after_star: Tokens<'a>) -> bool {
        self.memory.has_anchor(after_star.take_label().text)
    }
}
