//! Finds the scripts that are written as lists.

mod aliases;
mod answers;
mod draft;
mod drafts;
pub mod file;
mod group;
mod label;
mod list;
mod reader;
mod rows;
mod scanner;
mod yaml;

use scanning::paste::fault::Fault;
use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Token, Tokens};
use scanning::paste::words::is_one_of;

use crate::text::one_line;
use aliases::Aliases;
use group::{Arrays, Grouper};
use label::{Label, RecentWords};
use list::Memory;
use scanner::{Line, Scanner};

pub fn scan(text: &str, names: &Names) -> Result<Arrays, Fault> {
    let mut scanner = Scanner {
        tokens: Tokens { text, at: 0 },
        memory: Memory::new(names),
        grouper: Grouper::new(),
        words: RecentWords::default(),
        line: Line::default(),
        spans: Vec::new(),
        reread: 0,
    };
    let mut aliases = Aliases::new();
    while scanner.step(&mut aliases)? {}
    let arrays = scanner.grouper.finish(&scanner.memory)?;
    Ok(Arrays {
        spans: scanner.spans,
        ..arrays
    })
}

impl<'a> Scanner<'a> {
    /// Reads a token and whatever it starts. Is false at the end of the text.
    fn step(&mut self, aliases: &mut Aliases<'a>) -> Result<bool, Fault> {
        let token = self.tokens.take();
        let starts_value = matches!(self.line.last, None | Some(Kind::Mark(':')));
        match token.kind {
            Kind::End => return Ok(false),
            Kind::Newline => {
                self.line = Line {
                    number: self.line.number + 1,
                    start: token.end(),
                    ..Line::default()
                };
                return Ok(true);
            }
            Kind::Quote(_) => return Ok(true),
            Kind::Mark('-') if self.line.last.is_none() => {
                self.grouper.drafts.boundary();
                return Ok(true);
            }
            Kind::Mark('&') if starts_value => aliases.anchor(self)?,
            Kind::Mark('*') if starts_value => aliases.alias(self, token)?,
            Kind::Comment => self.line.commented = true,
            Kind::Word => self.word(token)?,
            Kind::Open(_) => self.open(token)?,
            _ => {}
        }
        self.line.last = Some(token.kind);
        Ok(true)
    }

    fn word(&mut self, word: Token<'a>) -> Result<(), Fault> {
        self.words.push(word.text, self.line.number);
        let mut value = self.tokens;
        value.eat_quotes();
        let separator = value.take().kind;
        let in_braces = matches!(self.line.last, Some(Kind::Open('{') | Kind::Mark(',')));
        let is_key = separator == Kind::Mark(':') && (in_braces || self.line.last.is_none());
        if matches!(separator, Kind::Mark(':' | '=')) && is_one_of(word.text, &["capacity", "cap"])
        {
            let number = value.peek();
            if number.kind == Kind::Number {
                self.grouper.capacity(number);
            }
        } else if is_key && ["name", "about", "message"].contains(&word.text) {
            let margin = &value.text[self.line.start..word.at];
            let indent = (!in_braces).then(|| margin.chars().count());
            let (text, length) = yaml::prose(value.rest(), indent);
            self.tokens.at = value.at + length;
            self.spans.push(value.at..self.tokens.at);
            if word.text == "name" {
                self.grouper.name(one_line(&text));
            }
        } else if is_key
            && Label::of_word(word.text).is_some()
            && let Some(list) = self.reader(value).dashed()
        {
            self.offer(list)?;
        }
        Ok(())
    }

    fn open(&mut self, open: Token<'a>) -> Result<(), Fault> {
        let is_taken = match self.reader(self.tokens).bracketed(open) {
            Some(list) => self.offer(list)?,
            None => false,
        };
        if !is_taken && open.kind == Kind::Open('{') {
            self.grouper.drafts.boundary();
        }
        Ok(())
    }
}
