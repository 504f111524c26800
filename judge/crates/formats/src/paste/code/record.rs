//! A call that is written as data: `{"op": "put", "key": 1, "value": 10}`, or `- get: 1`.

use engine::Value;
use scanning::paste::arguments::Arguments;
use scanning::paste::fault::Fault;
use scanning::paste::names::Names;
use scanning::paste::token::{Kind, Token, Tokens};
use scanning::paste::words::is_one_of;

/// No record is longer, in tokens, so looking ahead costs a bounded time.
const LONGEST: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Field {
    Name,
    /// One argument, or all of them.
    Arguments,
    Answer,
}

const NAME_KEYS: &[&str] = &["op", "operation", "method", "type", "call", "action", "cmd"];
const ARGUMENT_KEYS: &[&str] = &["args", "arguments", "params"];
const ANSWER_KEYS: &[&str] = &["expected", "expect", "want", "returns", "result", "output"];

pub struct Record<'a> {
    pub name: Token<'a>,
    /// As in `get: 1`.
    pub is_named_by_key: bool,
    pub arguments: Result<Arguments, Fault>,
    pub answer: Option<Value>,
}

/// Reads the record after a `{`, or after the dash of a YAML item. Takes nothing if there is none.
pub fn read<'a>(tokens: &mut Tokens<'a>, in_braces: bool, names: &Names) -> Option<Record<'a>> {
    let mut ahead = *tokens;
    let (mut name, mut field, mut answer) = (None::<Token>, None, None);
    let (mut key, mut arguments, mut last) = ("", Vec::new(), Kind::End);
    for _ in 0..LONGEST {
        let before = ahead;
        let token = ahead.take();
        let ends = match token.kind {
            Kind::Close('{') => in_braces,
            Kind::End => !in_braces,
            Kind::Newline => !in_braces && field_key(ahead, names).is_none(),
            _ => false,
        };
        if ends {
            let record = finish(name?, arguments, answer, before, names)?;
            *tokens = before;
            return Some(record);
        }
        match (token.kind, field) {
            (Kind::Word, _) if is_key(ahead) => {
                let is_call = names.method(token.text).is_some() || names.is_struct(token.text);
                name = name.or(is_call.then_some(token));
                key = token.text;
                field = Some(field_key(before, names).or(is_call.then_some(Field::Arguments))?);
            }
            (Kind::Word, Some(Field::Name)) if name.is_none() => name = Some(token),
            (Kind::Word, _) if is_one_of(token.text, &["null", "None"]) => {}
            (Kind::Number, Some(Field::Arguments)) => {
                arguments.push((key, token.number().map(Value::Int)));
            }
            (Kind::Number, Some(Field::Answer)) => answer = token.number().ok().map(Value::Int),
            (Kind::Word, Some(Field::Arguments)) => {
                arguments.push((key, Ok(Value::string(token.text))))
            }
            (Kind::Quote(_), Some(Field::Answer))
                if last == Kind::Mark(':') && ahead.peek().kind == token.kind =>
            {
                answer = Some(Value::string(""));
            }
            (Kind::Word, Some(Field::Answer)) if names.has_strings_or_bools => {
                answer = token.truth().or_else(|| Some(Value::string(token.text)));
            }
            (Kind::Comment, _) => ahead.skip_line(),
            (Kind::Quote(_) | Kind::Newline | Kind::Mark(':' | ','), _) => {}
            (Kind::Open('[') | Kind::Close('['), Some(Field::Arguments)) => {}
            _ => return None,
        }
        last = token.kind;
    }
    None
}

/// The record, unless it has a word where its call takes none.
fn finish<'a>(
    name: Token<'a>,
    written: Vec<(&str, Result<Value, Fault>)>,
    answer: Option<Value>,
    tokens: Tokens,
    names: &Names,
) -> Option<Record<'a>> {
    let method = names.method(name.text);
    let has_word = written
        .iter()
        .any(|it| matches!(it.1, Ok(Value::String(_))));
    if has_word && !names.all.takes_string(method?) {
        return None;
    }
    let keys = Vec::from_iter(written.iter().map(|it| parameter(it.0, names)));
    let arguments: Result<_, _> = written.into_iter().map(|it| it.1).collect();
    Some(Record {
        name,
        is_named_by_key: is_key(Tokens {
            at: name.end(),
            ..tokens
        }),
        arguments: arguments.map(|given| names.all.arranged(method, given, &keys)),
        answer,
    })
}

/// The parameter that a key stands for.
fn parameter<'a>(key: &'a str, names: &Names) -> Option<&'a str> {
    match key {
        _ if is_one_of(key, &["key", "k"]) => Some("key"),
        _ if is_one_of(key, &["value", "val", "v"]) => Some("value"),
        _ if is_one_of(key, &["capacity"]) => Some("capacity"),
        _ => names.is_parameter(key).then_some(key),
    }
}

/// Whether a colon follows the word that was just taken.
fn is_key(mut tokens: Tokens) -> bool {
    tokens.eat_quotes();
    tokens.eat(Kind::Mark(':'))
}

/// The field whose key comes next.
fn field_key(mut tokens: Tokens, names: &Names) -> Option<Field> {
    let field = match tokens.take().text {
        word if is_one_of(word, NAME_KEYS) => Field::Name,
        word if is_one_of(word, ARGUMENT_KEYS) => Field::Arguments,
        word if parameter(word, names).is_some() => Field::Arguments,
        word if is_one_of(word, ANSWER_KEYS) => Field::Answer,
        _ => return None,
    };
    is_key(tokens).then_some(field)
}
