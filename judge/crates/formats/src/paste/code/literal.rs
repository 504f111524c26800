//! Values as code writes them.

use engine::Value;
use scanning::paste::fault::Fault;
use scanning::paste::string::CONVERSIONS;
use scanning::paste::token::{Kind, Token, Tokens};

/// No call is longer, in tokens, so looking ahead costs a bounded time.
pub const LONGEST: usize = 40;

/// `after` is the place that follows the token.
pub fn starts_string(token: Token, after: Tokens) -> bool {
    matches!(token.kind, Kind::Quote(_))
        || (token.text == "String" && after.rest().starts_with("::"))
}

/// Takes the rest of `"a"`, `"a".to_string()`, `String::from("a")` or `String::new()`.
pub fn string(first: Token, tokens: &mut Tokens) -> Result<Value, Fault> {
    if tokens.eat_text("::new()") {
        return Ok(Value::string(""));
    }
    let is_wrapped = tokens.eat_text("::from(");
    let open = if is_wrapped { tokens.take() } else { first };
    if !matches!(open.kind, Kind::Quote(_)) {
        return Err(open.unexpected("a string"));
    }
    let text = tokens.string(open)?;
    for ending in CONVERSIONS {
        tokens.eat_text(ending);
    }
    if is_wrapped {
        tokens.eat(Kind::Close('('));
    }
    Ok(text)
}

/// `i32::MAX`, `Integer.MIN_VALUE` and the like.
pub fn named_limit<'a>(mut word: Token<'a>, tokens: &mut Tokens<'a>) -> Option<i32> {
    let mut ahead = *tokens;
    if ["i32", "Integer"].contains(&word.text) {
        while ahead.eat(Kind::Mark(':')) || ahead.eat(Kind::Mark('.')) {}
        word = ahead.take();
    } else if !word.text.starts_with("INT_") {
        return None;
    }
    let number = match word.text {
        "MAX" | "MAX_VALUE" | "INT_MAX" => i32::MAX,
        "MIN" | "MIN_VALUE" | "INT_MIN" => i32::MIN,
        _ => return None,
    };
    *tokens = ahead;
    Some(number)
}
