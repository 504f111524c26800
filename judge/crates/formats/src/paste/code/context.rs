//! What the text before a call says about it: comments, strings, assignments and loops.

use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Token, Tokens};
use scanning::paste::words::{is_one_of, mentions};

#[derive(Default)]
pub struct Line {
    comments: usize,
    /// The quote that opened the string that this place is in.
    string: Option<char>,
    /// Between the braces of `f"{...}"`, which hold code.
    in_placeholder: bool,
    pub is_numbered: bool,
    pub words: usize,
}

#[derive(Default)]
pub struct Statement<'a> {
    pub struct_name: Option<&'a str>,
    /// The words that may be its variable, as in `let a: B = ...`.
    pub variables: [Option<&'a str>; 2],
    pub in_equality: bool,
    /// What an assertion such as `assert not ...` says of its condition.
    pub asserts: Option<bool>,
}

/// A `capacity = 2`.
#[derive(Debug, Clone, Copy)]
pub struct Capacity {
    pub at: usize,
    pub value: i32,
    pub muted: usize,
}

#[derive(Default)]
pub struct Context<'a> {
    /// The tokens before this one, nearest first.
    pub behind: [Token<'a>; 6],
    pub line: Line,
    pub statement: Statement<'a>,
    in_block_comment: bool,
    pub words: usize,
    pub words_since_call: usize,
    /// Where a loop started since the last call.
    pub loop_start: Option<usize>,
    /// Where a `...` has stood for calls since the last one.
    pub gap: Option<usize>,
    pub capacity: Option<Capacity>,
}

impl<'a> Context<'a> {
    /// Takes account of a token; `after` is the place that follows it.
    pub fn follow(&mut self, token: Token<'a>, after: Tokens<'a>, names: &Names) {
        let (line, statement) = (&mut self.line, &mut self.statement);
        let word_before = (self.behind[0].kind == Kind::Word).then_some(self.behind[0].text);
        match token.kind {
            Kind::Newline => {
                // A `\n` leaves its string open.
                let string = line.string.filter(|_| token.text.starts_with('\\'));
                *line = Line {
                    string,
                    ..Line::default()
                };
                let last = self.behind[0].kind;
                let goes_on =
                    statement.in_equality && matches!(last, Kind::Open('(') | Kind::Mark(','));
                if last != Kind::Mark('=') && !goes_on {
                    *statement = Statement::default();
                }
            }
            Kind::Mark(';') => *statement = Statement::default(),
            Kind::Quote(quote) if line.string == Some(quote) => line.string = None,
            Kind::Quote(quote) if line.string.is_none() && opens_string(quote, self.behind[0]) => {
                line.string = Some(quote);
            }
            // A backtick is Markdown's, unless it starts the arguments of a call in JavaScript.
            Kind::Open('(')
                if self.behind[0].end() == token.at && after.rest().starts_with('`') =>
            {
                line.string = Some('`');
            }
            Kind::Open('{') => line.in_placeholder = line.string.is_some(),
            Kind::Close('{') => line.in_placeholder = false,
            // `#[test]` is an attribute, and `#2` a number.
            Kind::Comment if token.text == "#" && after.rest().starts_with(is_no_comment) => {}
            Kind::Comment if line.string.is_none() => line.comments += 1,
            Kind::CommentStart => self.in_block_comment = true,
            Kind::CommentEnd => self.in_block_comment = false,
            // The first `!` of `assert!(!...)` is the macro's.
            Kind::Mark('!') if word_before.is_none() || self.behind[0].end() < token.at => {
                statement.asserts = statement.asserts.map(|claim| !claim);
            }
            Kind::Mark('|') => statement.asserts = None,
            Kind::Mark('=') => statement.variables[0] = word_before,
            Kind::Mark(':')
                if statement.variables[0].is_none() && !after.rest().starts_with(':') =>
            {
                statement.variables[1] = word_before.or(statement.variables[1]);
            }
            Kind::Ellipsis if line.comments == 0 && line.string.is_none() => {
                let is_between_calls = self.words_since_call == 0 || line.words == 0;
                let next = after.peek().kind;
                if is_between_calls
                    && matches!(next, Kind::Number | Kind::Newline | Kind::Mark(','))
                {
                    self.gap = Some(token.at);
                }
            }
            Kind::Number => self.number(token),
            Kind::Word => self.word(token, names),
            _ => {}
        }
        self.behind.copy_within(..5, 1);
        self.behind[0] = token;
    }

    /// How many comments and strings this place is in.
    pub fn muted(&self) -> usize {
        let in_string = self.line.string.is_some() && !self.line.in_placeholder;
        self.line.comments + usize::from(self.in_block_comment) + usize::from(in_string)
    }

    /// Whether the name that was just passed starts a string, and no function is being given it.
    pub fn is_string_in_list(&self) -> bool {
        // A spreadsheet quotes a whole line of code, with its receiver, if it holds a comma.
        let is_whole_line = self.receiver().is_some() && self.line.words == 2;
        let start = if is_whole_line { 3 } else { 1 };
        let (quote, before) = (self.behind[start], self.behind[start + 1]);
        !self.line.in_placeholder
            && self.line.string.map(Kind::Quote) == Some(quote.kind)
            && (is_whole_line || self.words_since_call <= 1)
            && before.kind != Kind::Open('(')
    }

    /// The `c` of `c.get`, `c->get` or `(*c).get`, for the name that was just passed.
    pub fn receiver(&self) -> Option<&'a str> {
        let [name, first, second, third, fourth, _] = self.behind;
        let before = match (first.kind, second.kind) {
            (Kind::Mark('.'), Kind::Close('(')) if fourth.kind == Kind::Mark('*') => third,
            (Kind::Mark('.'), _) if first.end() == name.at => second,
            (Kind::Mark('>'), Kind::Mark('-')) if third.end() == second.at => third,
            _ => return None,
        };
        (before.kind == Kind::Word).then_some(before.text)
    }

    /// The `c` of `c.get`, for a name that comes next.
    pub fn receiver_before(&self, name: Token) -> Option<&'a str> {
        let [dot, variable, ..] = &self.behind;
        let is_joined = variable.end() == dot.at && dot.end() == name.at;
        (is_joined && dot.kind == Kind::Mark('.') && variable.kind == Kind::Word)
            .then_some(variable.text)
    }

    /// Whether the name that was just passed is the `get` of `LRUCache::get`.
    pub fn is_path_of_struct(&self, names: &Names) -> bool {
        let [_, first, second, owner, ..] = self.behind;
        [first.kind, second.kind] == [Kind::Mark(':'); 2] && names.is_struct(owner.text)
    }

    /// The 1 of `cache 1: get`, as the judge's tables have it.
    pub fn cache_number(&self, names: &Names) -> Option<&'a str> {
        let [_, colon, number, word, ..] = self.behind;
        let is_noun = || word.text == "cache" || names.all.with_class(word.text).is_some();
        let is_written = colon.kind == Kind::Mark(':') && number.kind == Kind::Number && is_noun();
        is_written.then_some(number.text)
    }

    fn number(&mut self, number: Token) {
        self.line.is_numbered |= self.line.words == 0;
        let is_filler = |token: &&Token| {
            matches!(token.kind, Kind::Mark(':' | '=') | Kind::Quote(_))
                || ["of", "is", "i32", "usize", "int"].contains(&token.text)
        };
        let word = self.behind.iter().find(|token| !is_filler(token));
        if word.is_some_and(|word| is_capacity(word.text)) {
            let (at, muted) = (number.at, self.muted());
            let value = number.number().ok();
            self.capacity = value.map(|value| Capacity { at, value, muted });
        }
    }

    fn word(&mut self, word: Token<'a>, names: &Names) {
        let Token { text, .. } = word;
        if self.line.words == 0 && self.line.comments == 0 && ["for", "while"].contains(&text) {
            self.loop_start = Some(word.at);
        }
        self.line.words += 1;
        self.words += 1;
        self.words_since_call += 1;
        let statement = &mut self.statement;
        statement.in_equality |= text.len() > 4 && mentions(text, "eq") && !mentions(text, "not");
        statement.asserts = asserted(text, statement.asserts);
        // In `LRUCache myCache(2)`, the second is the variable.
        if names.is_struct(text) && statement.struct_name != Some(self.behind[0].text) {
            statement.struct_name = Some(text);
        }
    }
}

/// What a statement asserts after one more word.
fn asserted(word: &str, so_far: Option<bool>) -> Option<bool> {
    let is_test = || so_far.is_some() || mentions(word, "assert") || word.starts_with("EXPECT_");
    match word {
        "assert" => Some(true),
        "not" => so_far.map(|claim| !claim),
        _ if word.len() > 3 && mentions(word, "true") && is_test() => Some(true),
        _ if word.len() > 4 && mentions(word, "false") && is_test() => Some(false),
        _ => so_far.filter(|_| word != "or" && !mentions(word, "equal")),
    }
}

/// A single quote may also be an apostrophe, or start a lifetime.
fn opens_string(quote: char, before: Token) -> bool {
    quote == '"'
        || before.text == "f"
        || matches!(before.kind, Kind::Open('(') | Kind::Mark(',' | '+'))
}

fn is_no_comment(after_hash: char) -> bool {
    after_hash == '[' || after_hash.is_ascii_digit()
}

pub fn is_capacity(word: &str) -> bool {
    is_one_of(word, &["capacity", "cap", "容量"])
}
