//! Reads the entries of a list.

mod cursor;

pub use cursor::Reader;

use std::borrow::Cow;

use engine::Value;
use scanning::paste::arguments::Arguments;
use scanning::paste::fault::{Fault, shortened};
use scanning::paste::limits::{MAX_CALLS, MAX_CASES};
use scanning::paste::token::{Kind, Token};
use scanning::paste::words::is_one_of;

use super::list::{Entry, Item, List, NULLS};

/// Functions that stand around one entry: `Some(1)`, `String::from("get")`.
const WRAPPERS: &[&str] = &["Some", "from"];
/// A Python dump gives an anchor to every list that it meets twice, so there may be many.
pub const MAX_ANCHORS: usize = 2 * MAX_CASES;

impl<'a> Reader<'a, '_> {
    /// Reads a list whose opening bracket has been taken, unless the bracket holds code.
    pub fn bracketed(&mut self, open: Token<'a>) -> Option<List> {
        let start = self.tokens;
        let first = self.significant();
        let is_bare = first.kind == Kind::Word && !is_one_of(first.text, NULLS);
        let is_round = open.kind == Kind::Open('(');
        if (is_bare && open.kind != Kind::Open('[')) || (is_round && first.kind == Kind::Number) {
            return None;
        }
        let holds_calls = is_bare && self.tokens.peek().kind == Kind::Open('(');
        self.tokens = start;
        let list = self.collect(open.at, |reader| {
            let token = reader.inside(open)?;
            token.map(|token| reader.entry(token)).transpose()
        });
        let is_call = is_round && start.text[..open.at].ends_with(char::is_alphanumeric);
        Some(List {
            is_call,
            holds_calls,
            ..list
        })
    }

    pub fn collect(
        &mut self,
        at: usize,
        mut next: impl FnMut(&mut Self) -> Result<Option<Entry>, Fault>,
    ) -> List {
        let mut list = List::new(at);
        list.fault = loop {
            match next(self) {
                // A call may take two entries: its name, and its arguments.
                Ok(Some(entry)) if list.len() > 2 * MAX_CALLS => {
                    break Some(Fault::past_limit(entry.at(), MAX_CALLS, "calls"));
                }
                Ok(Some(entry)) => {
                    if list.entries.is_empty() && self.may_hold_strings {
                        let is_quoted = self.tokens.text[entry.at()..].starts_with('"');
                        self.holds_answers |= entry.value == Item::Null && !is_quoted;
                        self.strings_in_groups = true;
                    }
                    list.entries.push(entry);
                }
                Ok(None) => break None,
                Err(fault) => break Some(fault),
            }
        };
        list.end = self.tokens.at;
        list
    }

    /// Reads the entry that starts with `token`.
    pub fn entry(&mut self, mut token: Token<'a>) -> Result<Entry, Fault> {
        let anchor = (token.kind == Kind::Mark('&')).then(|| self.tokens.take_label());
        if anchor.is_some() {
            token = self.significant();
        }
        let value = match token.kind {
            Kind::Open(_) => self.group(token)?,
            _ => self.scalar(token, self.holds_answers)?,
        };
        self.anchor(anchor, value)?;
        Ok(Entry::new(token.at, value))
    }

    pub fn anchor(&mut self, name: Option<Token<'a>>, value: Item) -> Result<(), Fault> {
        let Some(name) = name else { return Ok(()) };
        self.memory.anchored_values.insert(name.text, value);
        if self.memory.anchored_values.len() > MAX_ANCHORS {
            return Err(Fault::past_limit(name.at, MAX_ANCHORS, "YAML anchors"));
        }
        Ok(())
    }

    pub fn argument(&mut self, token: Token<'a>) -> Result<Value, Fault> {
        if let Kind::Open(_) = token.kind {
            return Err(token.unexpected("a number or a closing bracket"));
        }
        let value = self.scalar(token, self.strings_in_groups)?.literal();
        value.ok_or_else(|| match self.strings_in_groups {
            true => Fault::new(token.at, "an argument must be a whole number or a string"),
            false => Fault::new(token.at, "an argument must be a whole number"),
        })
    }

    /// The next token that matters, or `None` at the bracket that closes `open`.
    fn inside(&mut self, open: Token) -> Result<Option<Token<'a>>, Fault> {
        let token = self.significant();
        let bracket = || shortened(open.text);
        match token.kind {
            Kind::Close(closed) if open.kind == Kind::Open(closed) => Ok(None),
            Kind::Close(_) => Err(token.unexpected(&format!("the end of the `{}`", bracket()))),
            Kind::End => {
                let cause = format!("this `{}` is never closed", bracket());
                Err(Fault::new(open.at, cause))
            }
            _ => Ok(Some(token)),
        }
    }

    fn group(&mut self, open: Token<'a>) -> Result<Item, Fault> {
        let mut arguments = Arguments::default();
        while let Some(token) = self.inside(open)? {
            let is_empty = self.groups_may_be_empty
                && arguments.count == 0
                && ["null", "None"].contains(&token.text)
                && matches!(self.tokens.peek().kind, Kind::Close(_));
            if !is_empty {
                arguments.push(self.argument(token)?);
            }
        }
        Ok(self.memory.keep(arguments))
    }

    /// With `is_value`, quotes and words make strings and bools rather than names.
    fn scalar(&mut self, token: Token<'a>, is_value: bool) -> Result<Item, Fault> {
        match token.kind {
            Kind::Number | Kind::Mark('-') => {
                let text = &self.unwrapped(token);
                Token { text, ..token }.number().map(Item::Number)
            }
            Kind::Quote(_) if is_value => self.string(token).map(Item::Other),
            Kind::Quote(_) => self.quoted(token),
            Kind::Word if WRAPPERS.contains(&token.text) => self.wrapped(is_value),
            Kind::Word => {
                let word = self.unwrapped(token);
                match self.tokens.peek().kind {
                    Kind::Quote(_) => Err(Fault::lacks_quote(token.at, &word, "opening")),
                    Kind::Mark('.') => Err(token.unexpected("an entry of the list")),
                    _ if is_value && !is_one_of(&word, NULLS) => Ok(Item::Other(
                        token.truth().unwrap_or_else(|| Value::string(&word)),
                    )),
                    _ => self.memory.name(token.at, word),
                }
            }
            Kind::Mark('~') => Ok(Item::Null),
            Kind::Mark('<') if self.tokens.eat_text("nil>") => Ok(Item::Null),
            Kind::Mark('*') => {
                let name = self.tokens.take_label();
                let value = self.memory.anchored_values.get(name.text).copied();
                value.ok_or_else(|| name.unexpected("an alias of one entry"))
            }
            Kind::Ellipsis => Err(Fault::new(token.at, "the list is cut short here")),
            _ => Err(token.unexpected("an entry of the list")),
        }
    }

    fn wrapped(&mut self, is_value: bool) -> Result<Item, Fault> {
        self.tokens.eat(Kind::Open('('));
        let token = self.tokens.take();
        let value = match token.kind {
            Kind::Number => Item::Number(token.number()?),
            Kind::Quote(_) => self.scalar(token, is_value)?,
            _ => return Err(token.unexpected("a number or a name")),
        };
        self.tokens.eat(Kind::Close('('));
        Ok(value)
    }

    /// A name in quotes, which a spreadsheet doubles and a narrow window may break across lines.
    fn quoted(&mut self, open: Token<'a>) -> Result<Item, Fault> {
        self.tokens.eat_quotes();
        let mut name = Cow::Borrowed("");
        loop {
            let token = self.tokens.take();
            match token.kind {
                Kind::Quote(_) => break,
                Kind::Number if name.is_empty() && self.tokens.eat_quotes() => {
                    return token.number().map(Item::Number);
                }
                Kind::Word if name.is_empty() => name = token.text.into(),
                Kind::Word | Kind::Number | Kind::Mark('-' | '.') => name += token.text,
                Kind::Newline => self.skip_margin(),
                _ => return Err(Fault::lacks_quote(open.at, &name, "closing")),
            }
        }
        // More quotes are this name's only if no other name follows them at once.
        let mut ahead = self.tokens;
        if ahead.eat_quotes() && ahead.peek().kind != Kind::Word {
            self.tokens = ahead;
        }
        self.memory.name(open.at, name)
    }
}
