//! Something that looks like a call, with what its line says about it.

use engine::{Symbol, Value};
use scanning::paste::call::Candidates;
use scanning::paste::token::Token;

use super::arguments::Written;
use super::context::Capacity;

#[derive(Debug)]
pub struct Site<'a> {
    pub name: Token<'a>,
    /// `None` for a function that no interface has.
    pub method: Option<Symbol>,
    pub written: Written<'a>,
    /// The variable that it is called on.
    pub receiver: Option<&'a str>,
    /// For a constructor: the struct.
    pub struct_name: Option<&'a str>,
    /// For a constructor: the words that may be its variable, as in `let a: B = ...`.
    pub variables: [Option<&'a str>; 2],
    pub answer: Option<Value>,
    /// How many comments and strings it stands in.
    pub muted: usize,
    /// Whether its line starts with a number, as a table's rows do.
    pub is_numbered: bool,
    /// Whether nothing but punctuation stands between the last call and this.
    pub is_adjacent: bool,
    /// Whether several words lead up to it on its line.
    pub is_in_sentence: bool,
    /// Whether it is the head of a function, as in `fn new()` or `int size() {`.
    pub is_definition: bool,
    /// Whether it has neither brackets nor a sure sign of a call, as `size: 2` in a log.
    pub may_be_prose: bool,
    /// Whether no word but its receiver comes before it in the text.
    pub is_first: bool,
    /// Where a loop started since the last call.
    pub after_loop: Option<usize>,
    /// Where a `...` stands between the last call and this.
    pub after_gap: Option<usize>,
    /// The last `capacity = 2` before it.
    pub capacity: Option<Capacity>,
}

impl Site<'_> {
    pub fn has_arguments(&self) -> bool {
        matches!(self.written, Written::Literals(arguments) if arguments.count > 0)
    }

    /// Whether it is a method with its arguments written out, and not just its name and `()`.
    pub fn is_literal(&self, candidates: Candidates) -> bool {
        let (Some(method), Written::Literals(arguments)) = (self.method, &self.written) else {
            return false;
        };
        arguments.count > 0 || (candidates.takes(method, 0) && !self.is_definition)
    }
}
