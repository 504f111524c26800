//! What follows a call's name: its arguments.

use engine::{MAX_ARGUMENTS, Symbol, Value};
use scanning::paste::arguments::Arguments;
use scanning::paste::call::Candidates;
use scanning::paste::fault::Fault;
use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Token, Tokens};
use scanning::paste::words::is_one_of;

use super::answer::CUES;
use super::literal::{LONGEST, named_limit, starts_string, string};

#[derive(Debug)]
pub enum Written<'a> {
    Literals(Arguments),
    /// Starts with a variable, as in a method's definition or a loop.
    Variable(Token<'a>),
    /// As in `cache[1]`.
    Subscript,
    /// Starts as a call without brackets, and goes on as prose or as a slip.
    Doubtful(Fault),
    Broken(Fault),
}

impl From<Result<Arguments, Fault>> for Written<'_> {
    fn from(arguments: Result<Arguments, Fault>) -> Self {
        arguments.map_or_else(Self::Broken, Self::Literals)
    }
}

/// Reads up to the bracket that closes `open`. Takes nothing unless it finds only literals.
pub fn bracketed<'a>(
    tokens: &mut Tokens<'a>,
    open: char,
    takes_string: bool,
    method: Option<Symbol>,
    all: Candidates,
) -> Written<'a> {
    let mut ahead = *tokens;
    let mut arguments = Arguments::default();
    let mut keywords = [None; MAX_ARGUMENTS];
    let (mut in_comment, mut wants_argument) = (false, true);
    let mut token = ahead.take();
    for _ in 0..LONGEST {
        let may_be_string = takes_string && wants_argument && !in_comment;
        match token.kind {
            _ if may_be_string && starts_string(token, ahead) => match string(token, &mut ahead) {
                Ok(text) => {
                    arguments.push(text);
                    wants_argument = false;
                }
                Err(fault) => return Written::Broken(fault),
            },
            Kind::CommentStart | Kind::CommentEnd => in_comment = token.kind == Kind::CommentStart,
            _ if in_comment => {}
            Kind::Close(closed) if closed == open => {
                if let Some(sign) = repetition(ahead) {
                    let cause = "a call cannot be repeated by a count: write it out each time";
                    return Written::Broken(Fault::new(sign.at, cause));
                }
                *tokens = ahead;
                return Written::Literals(all.arranged(method, arguments, &keywords));
            }
            Kind::Mark(',') => wants_argument = true,
            Kind::Newline | Kind::Mark('&' | '+') if wants_argument => {}
            Kind::Newline if ahead.peek().kind == Kind::Close(open) => {}
            Kind::Number if wants_argument => match token.number() {
                Ok(number) => {
                    arguments.push(Value::Int(number));
                    wants_argument = false;
                }
                Err(fault) => return Written::Broken(fault),
            },
            Kind::Word if wants_argument => {
                if let Some(number) = named_limit(token, &mut ahead) {
                    arguments.push(Value::Int(number));
                    wants_argument = false;
                } else if is_keyword(&mut ahead, takes_string) {
                    if let Some(keyword) = keywords.get_mut(arguments.count as usize) {
                        *keyword = Some(token.text);
                    }
                } else if arguments.count == 0 {
                    return Written::Variable(token);
                } else {
                    break;
                }
            }
            _ => break,
        }
        token = ahead.take();
    }
    let wanted = match (wants_argument, takes_string) {
        (true, true) => "a string or a number",
        (true, false) => "a number",
        (false, _) => "a comma or a closing bracket",
    };
    Written::Broken(token.unexpected(wanted))
}

/// Reads the arguments of `put 1 10`, `put,1,10` or `put: [1, 10]`.
pub fn unbracketed(
    tokens: &mut Tokens,
    method: Option<Symbol>,
    names: &Names,
) -> Option<Written<'static>> {
    let mut ahead = *tokens;
    let takes_string = method.is_some_and(|method| names.all.takes_string(method));
    let (mut values, mut is_closed) = (Vec::new(), false);
    for _ in 0..LONGEST {
        let before = ahead;
        let token = ahead.take();
        let is_complete = method.is_some_and(|it| names.all.takes(it, values.len() as u32));
        let ends = match token.kind {
            Kind::Number if is_closed => true,
            Kind::Number => {
                values.push(token.number().map(Value::Int));
                false
            }
            Kind::Quote(_) if takes_string && !is_complete => {
                values.push(ahead.string(token));
                false
            }
            // The key of `inc apple`, but not the prose of `inc adds 1`.
            Kind::Word if takes_string && !is_complete && ends_call(ahead.peek()) => {
                values.push(Ok(Value::string(token.text)));
                false
            }
            Kind::Open('(') | Kind::Mark('=') if values.is_empty() => return None,
            Kind::Mark(':' | '|' | ';') | Kind::Open('[') if values.is_empty() => false,
            Kind::Mark(';') if ahead.peek().kind == Kind::Number => false,
            Kind::Mark(',' | '|') | Kind::Close('[') | Kind::Quote(_) => false,
            Kind::Newline | Kind::End | Kind::Comment | Kind::Mark(';' | '-' | '=' | '→') => true,
            Kind::Word if names.method(token.text).is_some() => true,
            // The answer of a row such as `put [1, 10] null` or `get [1] 10`.
            Kind::Word if is_one_of(token.text, &["null", "None"]) => true,
            Kind::Word if is_complete && is_one_of(token.text, CUES) => true,
            Kind::Open('(') if is_complete => true,
            _ if method.is_none() || values.is_empty() => return None,
            _ if is_complete => {
                return Some(Written::Doubtful(token.unexpected("the end of the call")));
            }
            _ => return Some(Written::Doubtful(token.unexpected("a number"))),
        };
        is_closed |= token.kind == Kind::Close('[');
        if ends {
            if values.is_empty() && !is_complete {
                return None;
            }
            // A remark's bracket is taken, or it would read as the call's own.
            let is_remark = token.kind == Kind::Open('(');
            *tokens = if is_remark { ahead } else { before };
            return Some(Result::from_iter(values).into());
        }
    }
    None
}

fn ends_call(token: Token) -> bool {
    token.ends_line() || matches!(token.kind, Kind::Comment | Kind::Mark(',' | ';'))
}

/// The sign in `get(1) × 300` or `get(1) x300`.
fn repetition(mut tokens: Tokens) -> Option<Token> {
    let sign = tokens.take();
    let count = match sign.text.strip_prefix(['×', 'x'])? {
        "" => tokens.take().text,
        joined => joined,
    };
    count.parse::<u64>().is_ok().then_some(sign)
}

/// Takes the rest of `key=` or `key:`, if a literal follows.
fn is_keyword(tokens: &mut Tokens, takes_string: bool) -> bool {
    matches!(tokens.take().kind, Kind::Mark('=' | ':'))
        && match tokens.peek().kind {
            Kind::Quote(_) => takes_string,
            kind => kind == Kind::Number,
        }
}
