//! What YAML adds to the grammar: lists of dashes, and values that are prose.
//!
//! This is for YAML that serde does not take: too long, not well formed, or amid other text.

use scanning::paste::arguments::Arguments;
use scanning::paste::fault::Fault;
use scanning::paste::token::{Kind, Token, Tokens};

use super::label::Label;
use super::list::{Entry, Item, List};
use super::reader::Reader;

/// The most words of a value that are kept.
const LONGEST: usize = 30;

impl<'a> Reader<'a, '_> {
    /// Reads a list of dashes, if one starts on a later line.
    pub fn dashed(&mut self) -> Option<List> {
        let (dash, indent, _) = self.next_dash()?;
        Some(self.collect(dash.at, |reader| match reader.next_dash() {
            Some((dash, next_indent, after)) if next_indent == indent && !is_key(after) => {
                reader.tokens = after;
                reader.dashed_entry(dash, indent).map(Some)
            }
            _ => Ok(None),
        }))
    }

    fn dashed_entry(&mut self, dash: Token<'a>, indent: usize) -> Result<Entry, Fault> {
        let anchor = self.tokens.eat(Kind::Mark('&'));
        let anchor = anchor.then(|| self.tokens.take_label());
        let mut arguments = Arguments::default();
        let mut value = Item::Null;
        if self.tokens.eat(Kind::Mark('-')) {
            let token = self.tokens.take();
            arguments.push(self.argument(token)?);
        } else if !self.at_line_end() {
            let token = self.tokens.take();
            value = self.entry(token)?.value;
        }
        while let Some((_, inner, after)) = self.next_dash()
            && inner > indent
        {
            self.tokens = after;
            let token = self.tokens.take();
            arguments.push(self.argument(token)?);
        }
        if !self.at_line_end() {
            return Err(self.tokens.peek().unexpected("the end of the line"));
        }
        if arguments.count > 0 {
            value = self.memory.keep(arguments);
        }
        self.anchor(anchor, value)?;
        Ok(Entry::new(dash.at, value))
    }

    fn at_line_end(&self) -> bool {
        let next = self.tokens.peek();
        next.ends_line() || next.kind == Kind::Comment
    }

    /// The dash that starts the next line with anything on it, its indent, and the place after it.
    fn next_dash(&self) -> Option<(Token<'a>, usize, Tokens<'a>)> {
        let mut ahead = self.tokens;
        let mut line_start = None;
        loop {
            let token = ahead.take();
            match token.kind {
                Kind::Newline => line_start = Some(token.end()),
                Kind::Comment => ahead.skip_line(),
                Kind::Mark('-') if !ahead.rest().starts_with('-') => {
                    return Some((token, token.at - line_start?, ahead));
                }
                _ => return None,
            }
        }
    }
}

/// Whether `name:` or `{` comes next, so that the dash before it starts a mapping.
fn is_key(mut tokens: Tokens) -> bool {
    match tokens.take().kind {
        Kind::Word => tokens.take().kind == Kind::Mark(':'),
        kind => kind == Kind::Open('{'),
    }
}

/// Splits the text after a key's colon into its value and that value's length as written.
/// `indent` is the key's, or `None` for a key that follows `{` or a comma.
pub fn prose(text: &str, indent: Option<usize>) -> (String, usize) {
    let value = text.trim_start_matches(is_space);
    let (content, length) = match value.chars().next() {
        Some(quote @ ('"' | '\'')) => quoted(value, quote),
        _ => {
            // Outside YAML, a script may follow `name:` on its line or indented below it.
            let length = plain_length(value, indent);
            let length = value[..length].find("[\"").unwrap_or(length);
            let lines = value[..length].trim_start_matches(['|', '>', '-']).lines();
            let words = lines.flat_map(|line| {
                let words = line.split_whitespace();
                words.take_while(|word| !word.starts_with('#'))
            });
            (words.take(LONGEST).collect::<Vec<_>>().join(" "), length)
        }
    };
    (first_words(&content), text.len() - value.len() + length)
}

pub fn first_words(text: &str) -> String {
    let words: Vec<_> = text.split_whitespace().take(LONGEST).collect();
    words.join(" ")
}

fn quoted(value: &str, quote: char) -> (String, usize) {
    let mut content = String::new();
    let mut chars = value.char_indices().skip(1).peekable();
    while let Some((at, c)) = chars.next() {
        if c == '\\' && quote == '"' {
            let escape = value.get(at + 1..at + 6);
            let code = escape.and_then(|escape| escape.strip_prefix('u'));
            match code.and_then(|code| u32::from_str_radix(code, 16).ok()) {
                Some(code) => content.extend(chars.nth(4).and(char::from_u32(code))),
                None => content.extend(chars.next().map(|(_, c)| match c {
                    'n' | 't' => ' ',
                    _ => c,
                })),
            }
        } else if c == quote && chars.next_if(|&(_, next)| next == '\'').is_none() {
            return (content, at + 1);
        } else {
            content.push(c);
        }
    }
    (content, value.len())
}

/// A plain value runs on over the lines that are indented further than its key.
fn plain_length(value: &str, indent: Option<usize>) -> usize {
    let Some(indent) = indent else {
        return value.find(['\n', ',', '}']).unwrap_or(value.len());
    };
    let ends_value = |&(at, _): &(usize, &str)| {
        let rest = &value[at + 1..];
        let line = rest.trim_start_matches(is_space);
        let is_outside = rest.chars().take_while(|&c| is_space(c)).count() <= indent;
        (is_outside && !line.starts_with('\n')) || starts_list(line)
    };
    let end = value.match_indices('\n').find(ends_value);
    end.map_or(value.len(), |(at, _)| at)
}

/// Whether a line is `ops: [`, which is no prose however carelessly it is indented.
fn starts_list(line: &str) -> bool {
    let key = line.bytes().take_while(u8::is_ascii_lowercase).count();
    line[key..].starts_with(": [") && Label::of_word(&line[..key]) == Some(Label::Names)
}

fn is_space(c: char) -> bool {
    c != '\n' && c.is_whitespace()
}
