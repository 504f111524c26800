//! What an exercise's model must tell, beyond its answers.

use std::any::Any;
use std::sync::OnceLock;

use cache_kata::policy::{Key, List, View};
use engine::{Call, Model, Oracle, Symbol, Value};

/// The list of a model that keeps only one.
pub const ORDER: List = List(0);

/// Makes a model, unless the rules do not allow this constructor's call.
pub type Constructor = fn(Call) -> Option<Box<dyn Structure>>;

/// Boxed here, so that its loops are compiled in this crate.
pub fn oracle(model: Constructor) -> Box<dyn Oracle> {
    Box::new(model)
}

/// One object that is right by definition. Cases are aimed by its state, and failures explained.
pub trait Structure: Model + Any {
    /// How many keys it holds, or copies of keys.
    fn size(&self) -> usize;

    fn holds(&self, key: Value) -> bool;

    /// What the last call did, key by key.
    fn changes(&self) -> &[(Value, Change)];

    fn view(&self) -> View;

    /// How a key of the view is written.
    fn label(&self, key: Key) -> String {
        key.cast_signed().to_string()
    }

    /// Why a call that is yet to be made returns what it does, in whole sentences.
    fn why(&self, call: Call, fate: Fate<'_>) -> String;
}

/// What last happened to a key, and at which call, as in "get(1) at call 5".
pub type Fate<'a> = &'a dyn Fn(Value) -> Option<(Change, String)>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Added,
    /// It was there, and is now the newest.
    Moved,
    /// It was there, and has a new entry.
    Replaced,
    /// A call asked for it to go, and its answer says so.
    Removed,
    Evicted,
    /// Its deadline came.
    Expired(i64),
    /// It is too heavy to be stored.
    Refused,
    /// Likewise, and its old entry is gone.
    Forgotten,
    /// It has this count now.
    Counted(usize),
}

impl Model for Box<dyn Structure> {
    fn call(&mut self, call: Call) -> Option<Value> {
        (**self).call(call)
    }

    fn accepts(&self, call: Call, answer: Value) -> bool {
        (**self).accepts(call, answer)
    }
}

/// A method's name, which is interned once.
pub struct Name(&'static str, OnceLock<Symbol>);

impl Name {
    pub const fn new(name: &'static str) -> Self {
        Self(name, OnceLock::new())
    }

    pub fn symbol(&self) -> Symbol {
        *self.1.get_or_init(|| Symbol::of(self.0))
    }

    pub fn is(&self, call: Call) -> bool {
        call.method == self.symbol()
    }
}

/// A call's integer arguments, and 0 for each that it lacks.
pub fn ints<const N: usize>(call: Call) -> [i32; N] {
    std::array::from_fn(|place| call.argument(place).as_int().unwrap_or_default())
}

/// A key as lists and views hold it.
pub fn key_of(value: Value) -> Key {
    value.as_int().unwrap_or_default().cast_unsigned()
}

pub fn value_of(key: Key) -> Value {
    Value::Int(key.cast_signed())
}
