//! Makes a call from its name and its arguments, however they were written, if an interface has it.

use engine::{Call, Interface, Method, Parameter, Role, Symbol, Type, Value};

use super::arguments::Arguments;
use super::fault::{Fault, shortened};
use super::words::{is_one_of, mentions};

/// The most methods that a message lists.
const MAX_LISTED: usize = 8;

/// The value as one of this type, if it is one. A number may stand in quotes.
pub fn as_type(value: Value, kind: Type) -> Option<Value> {
    match (value, kind) {
        (Value::String(text), Type::Int) => text.as_str().parse().ok().map(Value::Int),
        _ => (value.kind() == Some(kind)).then_some(value),
    }
}

pub fn type_name(kind: Type) -> &'static str {
    match kind {
        Type::Int => "a number",
        Type::Bool => "a bool",
        Type::String => "a string",
    }
}

/// The interfaces that a script may be for.
#[derive(Debug, Clone, Copy, Default)]
pub struct Candidates<'a> {
    interfaces: &'a [&'a Interface],
    /// How many arguments the constructor was given, once that is known.
    made_with: Option<u32>,
}

impl<'a> Candidates<'a> {
    pub fn new(interfaces: &'a [&'a Interface]) -> Self {
        Self {
            interfaces,
            made_with: None,
        }
    }

    pub fn interfaces(self) -> impl Iterator<Item = &'a Interface> {
        let fits = move |it: &&Interface| {
            let taken = it.methods[0].parameters.len();
            self.made_with.is_none_or(|count| count as usize == taken)
        };
        self.interfaces.iter().copied().filter(fits)
    }

    /// Those that are left by the number of a constructor's arguments, if any are.
    pub fn made_with(self, count: u32) -> Self {
        let made_with = self.takes(Symbol::NEW, count).then_some(count);
        Self { made_with, ..self }
    }

    /// Whether a word holds the name of a class that is made with no arguments: `MyFreqStack`.
    pub fn is_made_bare(self, word: &str) -> bool {
        (self.interfaces())
            .any(|it| it.methods[0].parameters.is_empty() && mentions(word, &it.class))
    }

    /// The constructors of those that have this method.
    fn constructors_for(self, method: Symbol) -> impl Iterator<Item = &'a Method> {
        let owners = self
            .interfaces()
            .filter(move |it| it.place_of(method).is_some());
        owners.map(|owner| &owner.methods[0])
    }

    /// Whether a script that opens with this method may leave its constructor out.
    pub fn needs_no_constructor(self, method: Symbol) -> bool {
        self.has(method)
            && self
                .constructors_for(method)
                .all(|new| new.parameters.is_empty())
    }

    /// The one with this class, if there is one.
    pub fn with_class(self, class: &str) -> Option<Self> {
        let found = (self.interfaces.iter()).find(|it| it.class.eq_ignore_ascii_case(class))?;
        Some(Self::new(std::slice::from_ref(found)))
    }

    /// Those that are left by what a constructor is called.
    pub fn narrowed(self, class: Option<&str>) -> Self {
        let named = class.and_then(|class| self.with_class(class));
        named.unwrap_or(self)
    }

    pub(super) fn methods(self) -> impl Iterator<Item = &'a Method> {
        self.interfaces().flat_map(|interface| &interface.methods)
    }

    /// The first method of each name, constructors aside.
    pub fn distinct_methods(self) -> Vec<&'a Method> {
        let mut distinct: Vec<&Method> = Vec::new();
        for method in self.methods().filter(|method| method.name != Symbol::NEW) {
            if distinct.iter().all(|other| other.name != method.name) {
                distinct.push(method);
            }
        }
        distinct
    }

    pub fn named(self, name: Symbol) -> impl Iterator<Item = &'a Method> {
        self.methods().filter(move |method| method.name == name)
    }

    pub fn has(self, name: Symbol) -> bool {
        self.named(name).next().is_some()
    }

    /// The type of a method's answer, if it has one.
    pub fn answer_type(self, name: Symbol) -> Option<Type> {
        self.named(name).find_map(|method| method.returns)
    }

    /// Whether any method or constructor takes so many arguments.
    pub fn any_takes(self, count: u32) -> bool {
        (self.methods()).any(|method| method.parameters.len() == count as usize)
    }

    fn taking(self, name: Symbol, count: u32) -> Option<&'a Method> {
        (self.named(name)).find(|method| method.parameters.len() == count as usize)
    }

    pub fn takes(self, name: Symbol, count: u32) -> bool {
        self.taking(name, count).is_some()
    }

    /// Arguments that were written with names, as in `ttl=5`, in their method's order.
    pub fn arranged(
        self,
        name: Option<Symbol>,
        given: Arguments,
        names: &[Option<&str>],
    ) -> Arguments {
        let name = name.filter(|_| names.iter().any(Option::is_some));
        let method = name.and_then(|name| self.taking(name, given.count));
        method.map_or(given, |method| given.arranged(names, method))
    }

    pub fn takes_string(self, name: Symbol) -> bool {
        let mut parameters = self.named(name).flat_map(|method| &method.parameters);
        parameters.any(|it| it.argument.kind == Type::String)
    }

    pub fn has_strings_or_bools(self) -> bool {
        self.methods().any(|method| {
            let arguments = method.parameters.iter().map(|it| it.argument.kind);
            (arguments.chain(method.returns)).any(|kind| kind != Type::Int)
        })
    }

    /// The type of a call's answer, if it has one.
    pub fn returns(self, call: Call) -> Option<Type> {
        self.taking(call.method, call.arguments().len() as u32)?
            .returns
    }

    /// The call, or why these arguments make none.
    pub fn call(self, name: Symbol, arguments: Arguments) -> Result<Call, String> {
        let fits = |method: &&Method| method.parameters.len() == arguments.count as usize;
        let mut refusal = None;
        for method in self.named(name).filter(fits) {
            match typed_call(method, arguments) {
                Ok(call) => return Ok(call),
                Err(cause) => refusal = refusal.or(Some(cause)),
            }
        }
        let miscount = || Some(wrong_count(self.named(name).next()?, arguments.count));
        Err((refusal.or_else(miscount)).unwrap_or_else(|| format!("no exercise has `{name}`")))
    }

    /// The methods as in "get or put", if `conjunction` is "or".
    pub fn listed(self, conjunction: &str, show: impl Fn(&Method) -> String) -> String {
        joined(self.distinct_methods().into_iter().map(show), conjunction)
    }

    pub fn unknown_call(self, at: usize, name: &str) -> Fault {
        let stores = |it: &&Method| it.returns.is_none() && it.parameters.len() > 1;
        let advice = match self.distinct_methods().into_iter().find(stores) {
            Some(method) if is_one_of(name, &["set", "insert", "add"]) => {
                format!("write `{}` to store a value", method.name)
            }
            _ if self.distinct_methods().len() > MAX_LISTED => "no exercise has it".to_owned(),
            _ => {
                let methods = self.listed("and", |method| format!("`{}`", method.name));
                format!("after the constructor, a script has only {methods}")
            }
        };
        Fault::new(at, format!("unknown call `{}`: {advice}", shortened(name)))
    }

    pub fn no_constructor(self, at: usize, method: Symbol) -> Fault {
        let mut cause = "this call comes before any constructor".to_owned();
        if (self.constructors_for(method)).any(|new| new.place_of(Role::Capacity).is_some()) {
            cause += ", so the capacity is unknown";
        }
        Fault::new(at, cause)
    }
}

fn typed_call(method: &Method, mut arguments: Arguments) -> Result<Call, String> {
    let values = arguments.kept_mut();
    for (Parameter { name, argument }, value) in method.parameters.iter().zip(values) {
        *value = match as_type(*value, argument.kind) {
            Some(Value::Int(number @ ..0)) if argument.role == Role::Capacity => {
                return Err(format!("a cache cannot have the negative {name} {number}"));
            }
            Some(value) => value,
            None => return Err(format!("the {name} must be {}", type_name(argument.kind))),
        };
    }
    Ok(Call::new(method.name, arguments.kept()))
}

fn wrong_count(method: &Method, count: u32) -> String {
    let (subject, article) = match method.name {
        Symbol::NEW => ("the constructor".to_owned(), "the"),
        name => (format!("`{name}`"), "a"),
    };
    let names = (method.parameters.iter()).map(|it| format!("{article} {}", it.name));
    let wanted = match (names.len(), joined(names, "and")) {
        (0, _) => "no arguments".to_owned(),
        (1, name) => format!("1 argument ({name})"),
        (several, names) => format!("{several} arguments ({names})"),
    };
    format!("{subject} takes {wanted}, but has {count}")
}

fn joined(words: impl Iterator<Item = String>, conjunction: &str) -> String {
    match &words.collect::<Vec<_>>()[..] {
        [most @ .., last] if !most.is_empty() => {
            format!("{} {conjunction} {last}", most.join(", "))
        }
        few => few.concat(),
    }
}
