//! One list, in brackets or in YAML's dashes: names, values and groups of arguments.

use std::borrow::Cow;
use std::collections::HashMap;

use engine::{MAX_ARGUMENTS, Symbol, Value};
use scanning::paste::arguments::Arguments;
use scanning::paste::fault::{Fault, FaultKind};
use scanning::paste::limits::MAX_CALLS;
use scanning::paste::names::Names;
use scanning::paste::words::is_one_of;

pub const NULLS: &[&str] = &["null", "none", "nil", "undefined", "nullptr", "void"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Item {
    Method(Symbol),
    /// Any other name, as an index into [`Memory::words`].
    Name(u32),
    Null,
    Number(i32),
    /// A string or a bool.
    Other(Value),
    Group(Group),
}

/// Arguments in [`Memory::arguments`], which keeps entries small.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Group {
    start: u32,
    pub count: u32,
}

impl Item {
    /// Its value, if it can be an argument or an answer.
    pub fn literal(self) -> Option<Value> {
        match self {
            Self::Number(number) => Some(Value::Int(number)),
            Self::Other(value) => Some(value),
            _ => None,
        }
    }
}

impl From<Value> for Item {
    fn from(value: Value) -> Self {
        match value {
            Value::Null => Self::Null,
            Value::Int(number) => Self::Number(number),
            _ => Self::Other(value),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Entry {
    /// Narrow, as there may be millions. The input's limit keeps it in range.
    offset: u32,
    pub value: Item,
}

impl Entry {
    pub fn new(at: usize, value: Item) -> Self {
        let offset = at as u32;
        Self { offset, value }
    }

    pub fn at(self) -> usize {
        self.offset as usize
    }

    pub fn is_name(self) -> bool {
        matches!(self.value, Item::Method(_) | Item::Name(_))
    }
}

#[derive(Debug, Clone, Default)]
pub struct List {
    pub at: usize,
    pub end: usize,
    /// The entries, up to the fault if there is one.
    pub entries: Vec<Entry>,
    pub fault: Option<Fault>,
    /// Whether its brackets are a function's, as in `print("cache", 2)`.
    pub is_call: bool,
    /// Whether its entries are written as calls, as in `[put(1, 10), get(1)]`.
    pub holds_calls: bool,
}

impl List {
    pub fn new(at: usize) -> Self {
        Self {
            at,
            ..Self::default()
        }
    }
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn items(&self) -> impl Iterator<Item = Item> + '_ {
        self.entries.iter().map(|entry| entry.value)
    }

    pub fn first(&self) -> Option<Item> {
        self.items().next()
    }

    pub fn first_method(&self) -> Option<Symbol> {
        match self.first()? {
            Item::Method(method) => Some(method),
            _ => None,
        }
    }

    pub fn is_flat(&self) -> bool {
        !self.items().any(|value| matches!(value, Item::Group(_)))
    }

    pub fn has_method(&self) -> bool {
        self.items().any(|value| matches!(value, Item::Method(_)))
    }

    /// Its fault, if that is of this kind.
    pub fn fault_of(&self, kind: FaultKind) -> Option<&Fault> {
        self.fault.as_ref().filter(|fault| fault.kind == kind)
    }

    pub fn intact(self) -> Result<Self, Fault> {
        self.fault.clone().map_or(Ok(self), Err)
    }
}

/// What outlasts a list.
#[derive(Debug)]
pub struct Memory<'a> {
    pub names: &'a Names<'a>,
    pub words: Vec<Cow<'a, str>>,
    arguments: Vec<Value>,
    /// YAML's anchors on whole lists, and on single entries.
    pub anchored_lists: HashMap<&'a str, List>,
    pub anchored_values: HashMap<&'a str, Item>,
}

impl<'a> Memory<'a> {
    pub fn new(names: &'a Names<'a>) -> Self {
        Self {
            names,
            words: Vec::new(),
            arguments: Vec::new(),
            anchored_lists: HashMap::new(),
            anchored_values: HashMap::new(),
        }
    }

    pub fn name(&mut self, at: usize, name: Cow<'a, str>) -> Result<Item, Fault> {
        if let Some(method) = self.names.method(&name) {
            return Ok(Item::Method(method));
        }
        if name.is_empty() || is_one_of(&name, NULLS) {
            return Ok(Item::Null);
        }
        if self.words.len() == MAX_CALLS {
            return Err(Fault::past_limit(at, MAX_CALLS, "names"));
        }
        if self.words.last() != Some(&name) {
            self.words.push(name);
        }
        Ok(Item::Name(self.words.len() as u32 - 1))
    }

    pub fn keep(&mut self, arguments: Arguments) -> Item {
        let (start, count) = (self.arguments.len() as u32, arguments.count);
        self.arguments.extend(arguments.kept());
        Item::Group(Group { start, count })
    }

    pub fn recall(&self, Group { start, count }: Group) -> Arguments {
        let kept = self.arguments[start as usize..].iter().copied();
        let mut arguments: Arguments = kept.take(MAX_ARGUMENTS.min(count as usize)).collect();
        arguments.count = count;
        arguments
    }

    /// The list's first entry, if that is a name but no method's.
    pub fn constructor(&self, list: &List) -> Option<&str> {
        match list.first()? {
            Item::Name(index) => Some(&self.words[index as usize]),
            _ => None,
        }
    }

    pub fn has_anchor(&self, name: &str) -> bool {
        self.anchored_values.contains_key(name) || self.anchored_lists.contains_key(name)
    }
}
