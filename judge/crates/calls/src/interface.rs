//! What a submission must offer: methods with typed arguments, each with bounds and a role.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;

use crate::script::{Call, MAX_ARGUMENTS, Script};
use crate::text::{grouped, is_name, none_of};
use crate::value::{Symbol, Type, Value};

#[derive(Debug, Clone)]
pub struct Interface {
    /// The type that the learner writes.
    pub class: String,
    /// The constructor comes first.
    pub methods: Vec<Method>,
    /// At most eight.
    pub probes: Vec<Probe>,
    /// The most calls on one object, inside the bounds. Its constructor is not counted.
    pub max_calls: usize,
}

#[derive(Debug, Clone)]
pub struct Method {
    /// As LeetCode spells it: `getMaxKey`.
    pub name: Symbol,
    pub parameters: Vec<Parameter>,
    pub returns: Option<Type>,
}

#[derive(Debug, Clone)]
pub struct Parameter {
    pub name: String,
    pub argument: Argument,
}

/// What a parameter takes. A string's `min` and `max` are lengths, in lowercase letters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Argument {
    #[serde(default, rename = "type")]
    pub kind: Type,
    #[serde(default)]
    pub role: Role,
    pub min: i32,
    pub max: i32,
}

/// What an argument means, which tells how a script may be changed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// How much an object holds.
    Capacity,
    /// It recurs, and only its equality with others matters.
    Key,
    /// It never decreases from call to call.
    Time,
    #[default]
    Value,
}

/// An optional method without arguments, through which the judge checks an invariant.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Probe {
    pub name: String,
    pub returns: Shape,
    /// What the statement calls it, as in "so minFreq must be 1".
    pub label: String,
    /// It is left unread until this method has been called.
    pub after: Option<Symbol>,
}

/// What a probe returns: `int`, `count`, `float` or `count[N]`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub enum Shape {
    Int,
    /// An integer that is never negative.
    Count,
    Float,
    List(usize),
}

impl TryFrom<String> for Shape {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let length = || text.strip_prefix("count[")?.strip_suffix(']')?.parse().ok();
        match (text.as_str(), length()) {
            ("int", _) => Ok(Self::Int),
            ("count", _) => Ok(Self::Count),
            ("float", _) => Ok(Self::Float),
            (_, Some(length @ 1..=8)) => Ok(Self::List(length)),
            _ => Err(format!(
                "`{text}` is not int, count, float, or count[1] to count[8]"
            )),
        }
    }
}

impl Shape {
    /// A reading as the learner's code would write it.
    pub fn show(self, reading: &[f64]) -> String {
        let numbers: Vec<String> = reading.iter().map(f64::to_string).collect();
        match self {
            Self::Int | Self::Count | Self::Float => numbers.concat(),
            Self::List(_) => format!("[{}]", numbers.join(", ")),
        }
    }
}

impl Method {
    /// Reads a signature such as `get(key) -> int`.
    fn parse(signature: &str, arguments: &BTreeMap<String, Argument>) -> Result<Self, String> {
        let parts = || {
            let (name, rest) = signature.split_once('(')?;
            let (names, result) = rest.split_once(')')?;
            let result = match result.trim() {
                "" => None,
                result => Some(result.strip_prefix("->")?.trim()),
            };
            is_name(name.trim()).then_some((name.trim(), names, result))
        };
        let (name, names, result) = parts().ok_or("a call must look like `get(key) -> int`")?;
        let names = Vec::from_iter(names.split(',').map(str::trim).filter(|it| !it.is_empty()));
        if names.len() > MAX_ARGUMENTS {
            return Err(format!(
                "{name} is past the limit of {MAX_ARGUMENTS} arguments"
            ));
        }
        let parameter = |(place, &name): (usize, &&str)| match arguments.get(name) {
            _ if names[..place].contains(&name) => Err(format!("`{name}` is given twice")),
            Some(&argument) => Ok(Parameter {
                name: name.to_owned(),
                argument,
            }),
            None if arguments.is_empty() => Err(format!("`{name}` is not among the `arguments`")),
            None => Err(none_of(
                name,
                &Vec::from_iter(arguments.keys().map(String::as_str)),
            )),
        };
        let parameters = names
            .iter()
            .enumerate()
            .map(parameter)
            .collect::<Result<_, _>>()?;
        let kind = |name| {
            let kind = Type::ALL.into_iter().find(|it| it.name() == name);
            kind.ok_or_else(|| none_of(name, &Type::ALL.map(Type::name)))
        };
        let returns = result.map(kind).transpose()?;
        Ok(Self {
            name: Symbol::of(name),
            parameters,
            returns,
        })
    }

    /// A call of it, with a value for each parameter.
    pub fn call(&self, mut value: impl FnMut(Argument) -> Value) -> Call {
        self.call_with(&mut |parameter| value(parameter.argument))
    }

    /// Likewise by parameter. It is not generic, so that it is compiled in this crate.
    pub fn call_with<'a>(&'a self, value: &mut dyn FnMut(&'a Parameter) -> Value) -> Call {
        let mut arguments = [Value::Null; MAX_ARGUMENTS];
        for (argument, parameter) in arguments.iter_mut().zip(&self.parameters) {
            *argument = value(parameter);
        }
        Call::new(self.name, &arguments[..self.parameters.len()])
    }

    /// The place of the first parameter with this role.
    pub fn place_of(&self, role: Role) -> Option<usize> {
        (self.parameters.iter()).position(|parameter| parameter.argument.role == role)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = Vec::from_iter(self.parameters.iter().map(|it| it.name.as_str()));
        write!(f, "{}({})", self.name, names.join(", "))?;
        (self.returns.iter()).try_for_each(|kind| write!(f, " -> {}", kind.name()))
    }
}

impl Interface {
    /// An interface without probes, from signatures such as `get(key) -> int`. The error is one of
    /// them, and what is wrong with it.
    pub fn new(
        class: &str,
        arguments: &BTreeMap<String, Argument>,
        signatures: &[impl AsRef<str>],
    ) -> Result<Self, (String, String)> {
        let mut methods = Vec::new();
        for text in signatures.iter().map(AsRef::as_ref) {
            let method = Method::parse(text, arguments).and_then(|it| {
                let is_in_place = methods.is_empty() == (it.name == Symbol::NEW);
                is_in_place
                    .then_some(it)
                    .ok_or("the first call, and no other, must be `new`".to_owned())
            });
            methods.push(method.map_err(|why| (text.to_owned(), why))?);
        }
        if methods.is_empty() {
            return Err((String::new(), "there are no calls".to_owned()));
        }
        Ok(Self {
            class: class.to_owned(),
            methods,
            probes: Vec::new(),
            max_calls: 200_000,
        })
    }

    /// The place of a method in the list.
    #[inline]
    pub fn place_of(&self, name: Symbol) -> Option<usize> {
        self.methods.iter().position(|method| method.name == name)
    }

    /// What the first parameter with this role takes, in any method.
    pub fn with_role(&self, role: Role) -> Option<Argument> {
        let parameters = self.methods.iter().flat_map(|method| &method.parameters);
        parameters.map(|it| it.argument).find(|it| it.role == role)
    }

    /// Each argument of a call, with what its parameter takes.
    pub fn arguments(&self, call: Call) -> impl Iterator<Item = (&Parameter, Value)> {
        let method = self.place_of(call.method).map(|at| &self.methods[at]);
        let parameters = method.map_or(&[][..], |method| &method.parameters);
        parameters.iter().zip(call.arguments())
    }

    /// The first argument of a call that has this role.
    pub fn argument(&self, call: Call, role: Role) -> Option<Value> {
        let mut arguments = self.arguments(call);
        Some(arguments.find(|(it, _)| it.argument.role == role)?.1)
    }

    /// The call with each argument that has this role replaced.
    pub fn replace(
        &self,
        call: Call,
        role: Role,
        mut new: impl FnMut(Argument, Value) -> Value,
    ) -> Call {
        let arguments = self.arguments(call).enumerate();
        (arguments.filter(|(_, (it, _))| it.argument.role == role))
            .fold(call, |call, (place, (it, old))| {
                call.with(place, new(it.argument, old))
            })
    }

    /// The capacity of each object that a script makes, if objects have one.
    pub fn capacities(&self, script: &Script) -> impl Iterator<Item = i32> {
        (script.constructors()).filter_map(|new| self.argument(new, Role::Capacity)?.as_int())
    }

    /// For each call of a script, a bit for each probe that is read after it.
    pub fn probes_due(&self, script: &Script) -> impl Iterator<Item = u8> {
        script.calls.iter().scan([0; 256], |due, call| {
            let due = &mut due[usize::from(call.object)];
            *due = if call.is_constructor() { 0 } else { *due };
            for (place, probe) in self.probes.iter().enumerate() {
                *due |= u8::from(probe.after.unwrap_or(Symbol::NEW) == call.method) << place;
            }
            Some(*due)
        })
    }

    /// Whether there is such a method, with such parameters.
    pub fn has(&self, call: Call) -> bool {
        self.place_of(call.method).is_some_and(|place| {
            let parameters = self.methods[place].parameters.iter();
            (parameters.map(|it| Some(it.argument.kind))).eq(call.arguments().map(Value::kind))
        })
    }

    /// Whether the whole script is inside the bounds.
    pub fn contains(&self, script: &Script) -> bool {
        self.breach(script).is_none()
    }

    /// The first thing that is outside the bounds, as in "key -1 is outside 0 to 10,000".
    pub fn breach(&self, script: &Script) -> Option<String> {
        let mut arguments = script.calls.iter().flat_map(|&call| self.arguments(call));
        if let Some((it, value)) = arguments.find(|(it, value)| !it.argument.contains(*value)) {
            let (name, range) = (&it.name, it.argument.range());
            return Some(match value {
                Value::String(_) => format!("{name} {value} is not {range} lowercase letters"),
                _ => format!("{name} {value} is outside {range}"),
            });
        }
        let calls = script.longest_life();
        (calls > self.max_calls).then(|| {
            let [calls, most] = [calls, self.max_calls].map(|count| grouped(count as u64));
            format!("{calls} calls are more than {most}")
        })
    }
}

impl Argument {
    /// As in "0 to 10,000".
    pub fn range(self) -> String {
        let show = |it: i32| u64::try_from(it).map_or_else(|_| it.to_string(), grouped);
        format!("{} to {}", show(self.min), show(self.max))
    }

    pub fn contains(self, value: Value) -> bool {
        let size = match value {
            Value::String(text) if text.as_str().bytes().all(|it| it.is_ascii_lowercase()) => {
                text.as_str().len().try_into().ok()
            }
            _ => value.as_int(),
        };
        size.is_some_and(|size| (self.min..=self.max).contains(&size))
    }

    /// The plain value that is numbered `nth`: the number itself, or "a", "b" and so on from 1.
    pub fn plain(self, nth: i32) -> Value {
        if self.kind == Type::Int {
            return Value::Int(nth);
        }
        let (mut letters, mut rest) = (Vec::new(), (nth - 1).unsigned_abs());
        while letters.is_empty() || rest > 0 || letters.len() < self.min as usize {
            letters.push(char::from(b'a' + (rest % 26) as u8));
            rest /= 26;
        }
        Value::string(&letters.into_iter().rev().collect::<String>())
    }
}

impl Type {
    const ALL: [Self; 3] = [Self::Int, Self::Bool, Self::String];

    /// As in exercise.yaml.
    pub fn name(self) -> &'static str {
        match self {
            Self::Int => "int",
            Self::Bool => "bool",
            Self::String => "string",
        }
    }
}
