//! The answer that a test or a comment states for a call.

use engine::{Type, Value};
use scanning::paste::call::as_type;
use scanning::paste::string::CONVERSIONS;
use scanning::paste::token::{Kind, Token, Tokens};
use scanning::paste::words::is_one_of;

use super::context::Context;
use super::literal::{LONGEST, starts_string, string};

/// Words that announce a call's answer.
#[rustfmt::skip]
pub const CUES: &[&str] = &[
    "return", "returns", "expected", "expect", "output", "prints", "be", "toBe", "toEqual",
    "isEqualTo", "返回", "输出",
];

/// `tokens` are those after the call.
pub fn stated(kind: Type, context: &Context, tokens: Tokens) -> Option<Value> {
    let statement = &context.statement;
    let before = before(context, tokens.text).filter(|value| value.kind() == Some(kind));
    let asserted = || {
        statement
            .asserts
            .filter(|_| kind == Type::Bool && ends_condition(tokens))
    };
    before
        .or_else(|| as_type(after(tokens, statement.in_equality)?, kind))
        .or_else(|| asserted().map(Value::Bool))
}

/// Whether nothing more belongs to the condition of an assertion.
fn ends_condition(mut tokens: Tokens) -> bool {
    tokens.eat(Kind::Close('('));
    let next = tokens.peek();
    next.ends_line() || matches!(next.kind, Kind::Mark(',' | ';') | Kind::Comment)
}

/// The 10 of `assertEquals(10, c.get(1))`.
fn before(context: &Context, text: &str) -> Option<Value> {
    let is_comma = |token: &Token| token.kind == Kind::Mark(',');
    let comma = context.behind.iter().position(is_comma);
    let comma = comma.filter(|_| context.statement.in_equality)?;
    let last = context.behind.get(comma + 1)?;
    let quoted = |text: &str, quote| Some(Value::string(text.rsplit_once(quote)?.1));
    match last.kind {
        Kind::Number => last.number().ok().map(Value::Int),
        Kind::Quote(_) => quoted(&text[..last.at], last.text),
        _ => last.truth().or_else(|| {
            let written = &text[..context.behind[comma].at];
            let literal = CONVERSIONS.iter().find_map(|it| written.strip_suffix(it))?;
            quoted(literal.strip_suffix('"')?, "\"")
        }),
    }
}

/// The answer after a call: `== 10`, `-> 10`, `// returns 10`, or `, 10)` in an assertion.
fn after(mut tokens: Tokens, in_equality: bool) -> Option<Value> {
    let (mut is_cued, mut in_comment, mut has_ended) = (false, false, false);
    for index in 0..LONGEST {
        let token = tokens.take();
        let is_comparison = tokens.rest().starts_with('=');
        let literal = match token.kind {
            Kind::Number => Some(Value::Int(token.number().ok()?)),
            _ if starts_string(token, tokens) => Some(string(token, &mut tokens).ok()?),
            Kind::Word => token.truth(),
            _ => None,
        };
        match token.kind {
            _ if literal.is_some() => {
                let next = tokens.peek();
                let stands_alone = in_comment && (next.ends_line() || next.kind == Kind::Open('('));
                return literal.filter(|_| is_cued || stands_alone);
            }
            Kind::Comment => (in_comment, has_ended) = (true, false),
            _ if has_ended => return None,
            Kind::Mark(';') => has_ended = true,
            Kind::Mark(',') if in_equality && index == 0 => {
                is_cued = true;
                tokens.eat(Kind::Newline);
            }
            Kind::Mark(':') if index == 0 => is_cued = true,
            Kind::Mark('=' | '→') => is_cued = true,
            Kind::Mark('-') => is_cued |= tokens.eat_text(">"),
            Kind::Word if is_one_of(token.text, CUES) => is_cued = true,
            Kind::Word if token.text == "is" && tokens.peek().truth().is_some() => is_cued = true,
            Kind::Word if is_one_of(token.text, &["endl", "std", "should", "to"]) => {}
            Kind::Mark(':' | '.') | Kind::Close('(') => {}
            Kind::Mark('<' | '>') if !is_comparison => {}
            Kind::Open('(') if is_cued => {}
            _ => return None,
        }
    }
    None
}
