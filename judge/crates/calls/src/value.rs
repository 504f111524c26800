//! What calls take and return.

use std::collections::HashMap;
use std::fmt;
use std::sync::{LazyLock, PoisonError, RwLock};

use serde::{Deserialize, Serialize};

/// An interned string, so that a call is `Copy`. It has no order: numbers go by arrival, which
/// depends on how threads are timed.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "String", into = "&str")]
pub struct Symbol(pub(crate) u32);

struct Interner {
    numbers: HashMap<&'static str, u32>,
    texts: Vec<&'static str>,
}

static INTERNER: LazyLock<RwLock<Interner>> = LazyLock::new(|| {
    let (numbers, texts) = ([("new", 0)].into(), vec!["new"]);
    RwLock::new(Interner { numbers, texts })
});

impl Symbol {
    /// The name of every constructor.
    pub const NEW: Self = Self(0);

    pub fn of(text: &str) -> Self {
        // Nearly every string is known already, and readers need not wait for each other.
        let known = INTERNER
            .read()
            .ok()
            .and_then(|it| it.numbers.get(text).copied());
        known.map_or_else(|| Self::add(text), Self)
    }

    fn add(text: &str) -> Self {
        let mut interner = INTERNER.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(&number) = interner.numbers.get(text) {
            return Self(number);
        }
        let (text, number): (&str, _) = (text.to_owned().leak(), interner.texts.len() as u32);
        interner.numbers.insert(text, number);
        interner.texts.push(text);
        Self(number)
    }

    pub fn as_str(self) -> &'static str {
        let interner = INTERNER.read().unwrap_or_else(PoisonError::into_inner);
        interner.texts[self.0 as usize]
    }
}

impl From<String> for Symbol {
    fn from(text: String) -> Self {
        Self::of(&text)
    }
}

impl From<Symbol> for &str {
    fn from(symbol: Symbol) -> Self {
        symbol.as_str()
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Type {
    #[default]
    Int,
    /// For results only.
    Bool,
    String,
}

/// An argument or an answer. It is shown and serialised as LeetCode writes it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    /// The answer of a call that returns nothing.
    #[default]
    Null,
    Int(i32),
    Bool(bool),
    String(Symbol),
    /// An answer of another type than the method's, as its language shows it: `None`, `1.0`.
    Mistyped {
        shown: Symbol,
    },
}

impl Value {
    pub fn string(text: &str) -> Self {
        Self::String(Symbol::of(text))
    }

    #[inline]
    pub fn as_int(self) -> Option<i32> {
        match self {
            Self::Int(number) => Some(number),
            _ => None,
        }
    }

    pub fn kind(self) -> Option<Type> {
        match self {
            Self::Null | Self::Mistyped { .. } => None,
            Self::Int(_) => Some(Type::Int),
            Self::Bool(_) => Some(Type::Bool),
            Self::String(_) => Some(Type::String),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => f.write_str("null"),
            Self::Int(number) => write!(f, "{number}"),
            Self::Bool(truth) => write!(f, "{truth}"),
            Self::String(text) => write!(f, "{text:?}"),
            Self::Mistyped { shown } => write!(f, "{shown}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{grouped, list};

    #[test]
    fn values_and_numbers_are_shown_as_people_write_them() {
        let values = [Value::Null, Value::Int(-1), Value::string("a\"")];
        assert_eq!(list(values), r#"[null,-1,"a\""]"#);
        assert_eq!(list([999, 1_000_067].map(grouped)), "[999,1,000,067]");
    }
}
