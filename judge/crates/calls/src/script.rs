//! Scripts: the calls that a submission is asked to answer.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::text::{grouped, list};
use crate::value::{Symbol, Value};

pub const MAX_ARGUMENTS: usize = 4;

/// Fewer equal calls in a row than this read better one by one.
const SHORTEST_RUN: usize = 4;

/// A method and its arguments. A verdict takes a million of these, so they are packed.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "Unpacked", into = "Unpacked")]
pub struct Call {
    /// Which object it is made on. A `new` on a number in use drops the object that had it.
    pub object: u8,
    pub method: Symbol,
    count: u8,
    /// A bit for each word that is a [`Symbol`].
    strings: u8,
    words: [i32; MAX_ARGUMENTS],
}

impl Call {
    /// A call on object 0.
    ///
    /// # Panics
    ///
    /// If there are more than [`MAX_ARGUMENTS`], or one is neither an integer nor a string.
    #[inline]
    pub fn new(method: Symbol, arguments: &[Value]) -> Self {
        let blank = Self {
            object: 0,
            method,
            count: arguments.len() as u8,
            strings: 0,
            words: [0; MAX_ARGUMENTS],
        };
        let arguments = arguments.iter().enumerate();
        arguments.fold(blank, |call, (place, &value)| call.with(place, value))
    }

    /// The same call with one argument replaced.
    #[inline]
    pub fn with(mut self, place: usize, argument: Value) -> Self {
        self.strings &= !(1 << place);
        self.words[place] = match argument {
            Value::Int(number) => number,
            Value::String(Symbol(number)) => {
                self.strings |= 1 << place;
                number.cast_signed()
            }
            _ => panic!("an argument is an integer or a string"),
        };
        self
    }

    /// The same call on another object.
    pub fn on(self, object: u8) -> Self {
        Self { object, ..self }
    }

    /// The same arguments to another method.
    pub fn to(self, method: Symbol) -> Self {
        Self { method, ..self }
    }

    #[inline]
    pub fn is_constructor(self) -> bool {
        self.method == Symbol::NEW
    }

    #[inline]
    pub fn argument(self, place: usize) -> Value {
        match self.strings >> place & 1 {
            0 => Value::Int(self.words[place]),
            _ => Value::String(Symbol(self.words[place].cast_unsigned())),
        }
    }

    #[inline]
    pub fn arguments(self) -> impl ExactSizeIterator<Item = Value> {
        (0..self.count.into()).map(move |place| self.argument(place))
    }

    /// The arguments and then zeros, if none is a string.
    pub(crate) fn integers(&self) -> Option<&[i32; MAX_ARGUMENTS]> {
        (self.strings == 0).then_some(&self.words)
    }

    /// The call's entry in LeetCode's first array.
    pub fn name(self, class: &str) -> &str {
        if self.is_constructor() {
            class
        } else {
            self.method.as_str()
        }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arguments: Vec<_> = self.arguments().map(|value| value.to_string()).collect();
        write!(f, "{}({})", self.method, arguments.join(", "))
    }
}

impl fmt::Debug for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{self}", self.object)
    }
}

/// A call as it is stored: a symbol's number means nothing to another process.
#[derive(Serialize, Deserialize)]
struct Unpacked(u8, Symbol, Vec<Value>);

impl From<Call> for Unpacked {
    fn from(call: Call) -> Self {
        Self(call.object, call.method, call.arguments().collect())
    }
}

impl From<Unpacked> for Call {
    fn from(Unpacked(object, method, mut arguments): Unpacked) -> Self {
        arguments.retain(|value| matches!(value, Value::Int(_) | Value::String(_)));
        arguments.truncate(MAX_ARGUMENTS);
        Self::new(method, &arguments).on(object)
    }
}

/// Calls in order, constructors included.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Script {
    pub calls: Vec<Call>,
}

impl FromIterator<Call> for Script {
    fn from_iter<I: IntoIterator<Item = Call>>(calls: I) -> Self {
        let calls = calls.into_iter().collect();
        Self { calls }
    }
}

impl Script {
    pub fn constructors(&self) -> impl Iterator<Item = Call> + '_ {
        (self.calls.iter().copied()).filter(|call| call.is_constructor())
    }

    /// Whether it makes more than one object, which LeetCode cannot run.
    pub fn has_several_objects(&self) -> bool {
        self.constructors().nth(1).is_some()
    }

    /// The most calls that one object gets after its constructor.
    pub fn longest_life(&self) -> usize {
        let mut lives = [0; 256];
        let age = |call: &Call| {
            let life = &mut lives[usize::from(call.object)];
            *life = if call.is_constructor() { 0 } else { *life + 1 };
            *life
        };
        self.calls.iter().map(age).max().unwrap_or(0)
    }

    /// Whether there is a call, and every object is made before it is used.
    pub fn is_well_formed(&self) -> bool {
        let mut made = [false; 256];
        !self.calls.is_empty()
            && self.calls.iter().all(|call| {
                let made = &mut made[usize::from(call.object)];
                *made |= call.is_constructor();
                *made
            })
    }

    /// How many of `calls` it starts with.
    pub fn shared_start(&self, calls: &[Call]) -> usize {
        let pairs = self.calls.iter().zip(calls);
        pairs.take_while(|(own, other)| own == other).count()
    }

    /// The script up to and including the call at `last`.
    pub fn through(&self, last: usize) -> Self {
        self.calls.iter().take(last + 1).copied().collect()
    }

    /// Splits it into single calls and runs of one call. The last call always stands alone.
    pub fn runs(&self) -> Vec<Range<usize>> {
        let last = self.calls.len().saturating_sub(1);
        let (mut runs, mut start) = (Vec::new(), 0);
        for equal in self.calls[..last].chunk_by(Call::eq) {
            let end = start + equal.len();
            if equal.len() >= SHORTEST_RUN {
                runs.push(start..end);
            } else {
                runs.extend((start..end).map(|at| at..at + 1));
            }
            start = end;
        }
        runs.push(last..self.calls.len());
        runs
    }

    /// A run as in "get(1) × 300".
    pub fn show_run(&self, run: &Range<usize>) -> String {
        match run.len() {
            1 => self.calls[run.start].to_string(),
            times => format!("{} × {}", self.calls[run.start], grouped(times as u64)),
        }
    }

    /// A call as in "get(1) at call 5".
    pub fn show_numbered(&self, at: usize) -> String {
        format!("{} at call {}", self.calls[at], grouped(at as u64 + 1))
    }

    /// LeetCode's two arrays, a line each, and a `caches:` line if there are several objects.
    pub fn to_arrays(&self, class: &str) -> String {
        let calls = || self.calls.iter();
        let names = list(calls().map(|call| format!("\"{}\"", call.name(class))));
        let arguments = list(calls().map(|call| list(call.arguments())));
        if self.has_several_objects() {
            let objects = list(calls().map(|call| call.object));
            format!("{names}\n{arguments}\ncaches: {objects}")
        } else {
            format!("{names}\n{arguments}")
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_runs_fold_but_short_ones_and_the_last_call_do_not() {
        let inc = |key| Call::new(Symbol::of("inc"), &[Value::string(key)]);
        let script = Script::from_iter([vec![inc("b"); 2], vec![inc("a"); 301]].concat());
        let shown = list(script.runs().iter().map(|run| script.show_run(run)));
        assert_eq!(shown, r#"[inc("b"),inc("b"),inc("a") × 300,inc("a")]"#);
    }
}
