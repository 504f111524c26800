//! Writes one script while its model follows, so that each call can be aimed by the state.

use std::any::Any;

use engine::{Argument, Call, Case, Rng, Symbol, Value, Window};

use super::model::{Change, Constructor, Name, Structure};

const MAX_VALUE: i32 = 1_000_000_000;

fn any_value(rng: &mut Rng) -> i32 {
    let any = rng.between(0, MAX_VALUE);
    rng.pick(&[0, MAX_VALUE, any, any, any, any])
}

/// An exercise's code, and the bounds that its scripts keep to.
#[derive(Clone, Copy)]
pub struct Rules {
    pub model: Constructor,
    pub moves: &'static Moves,
    pub largest: usize,
    pub key: Argument,
    pub max_calls: usize,
    pub has_capacity: bool,
}

/// The few things that every exercise's scripts do, each in its own calls. The families, the
/// workloads and the memory cases that they all share are written in these.
pub struct Moves {
    /// The arguments that make an object for so many keys, among numbers of this magnitude.
    pub constructor: fn(usize, i32) -> Option<i32>,
    /// Stores a key.
    pub add: fn(&mut Recorder, Value),
    /// Uses a key that is there, and leaves the size as it is.
    pub touch: fn(&mut Recorder, Value),
    /// Lets new keys come and as many go, in an object that is full.
    pub churn: fn(&mut Recorder),
    /// Makes any legal call, on this key if it takes one. Its numbers are drawn to land just below,
    /// at and just above each comparison in the rules.
    pub any_call: fn(&mut Recorder, Value),
    /// Brings the state out in answers, in about so many rounds at most.
    pub read_back: fn(&mut Recorder, usize),
}

pub struct Recorder {
    pub rng: Rng,
    /// How many keys the object was made for.
    pub size: usize,
    /// About how large a weight or a span of time is, unless it is aimed at something.
    pub magnitude: i32,
    pub moves: &'static Moves,
    rules: Rules,
    model: Box<dyn Structure>,
    case: Case,
    keys: Vec<Value>,
    /// Where the search for a new key goes on.
    turn: usize,
    values: fn(&mut Rng) -> i32,
}

impl Recorder {
    pub fn new(rules: Rules, size: usize, magnitude: i32, keys: Vec<Value>, rng: Rng) -> Self {
        let moves = rules.moves;
        let capacity = (moves.constructor)(size, magnitude).map(Value::Int);
        let new = Call::new(Symbol::NEW, capacity.as_slice());
        Self {
            rng,
            size,
            magnitude,
            moves,
            rules,
            model: (rules.model)(new).expect("a size is never negative"),
            case: Case {
                script: [new].into_iter().collect(),
                answers: vec![Value::Null],
                windows: Vec::new(),
            },
            keys,
            turn: 0,
            values: any_value,
        }
    }

    /// The same, with its values drawn in another way.
    pub fn with_values(self, values: fn(&mut Rng) -> i32) -> Self {
        Self { values, ..self }
    }

    /// The model, as the exercise's own type.
    pub fn model<S: Structure>(&self) -> &S {
        let model: &dyn Any = &*self.model;
        (model.downcast_ref()).expect("an exercise's moves get its own model")
    }

    /// How many keys the object holds now.
    pub fn held(&self) -> usize {
        self.model.size()
    }

    /// Makes a call, which must be legal, and returns its answer.
    pub fn call(&mut self, method: &Name, arguments: &[Value]) -> Value {
        let call = Call::new(method.symbol(), arguments);
        let answer = self.model.call(call).expect("moves make only legal calls");
        self.case.script.calls.push(call);
        self.case.answers.push(answer);
        answer
    }

    /// The last key that the last call evicted, or found expired.
    pub fn last_gone(&self) -> Option<Value> {
        let is_gone = |it: &&(Value, Change)| matches!(it.1, Change::Evicted | Change::Expired(_));
        Some(self.model.changes().iter().rfind(is_gone)?.0)
    }

    /// Whether to check at once what a call did. The larger the object, the less likely that a
    /// random call would, before later ones cover the slip.
    pub fn checks_now(&mut self) -> bool {
        self.rng.below(self.size + 4) >= 5
    }

    /// How many more calls the bounds allow.
    pub fn calls_left(&self) -> usize {
        (self.rules.max_calls + 1).saturating_sub(self.case.answers.len())
    }

    pub fn value(&mut self) -> Value {
        Value::Int((self.values)(&mut self.rng))
    }

    /// One less than a number, the number, or one more.
    pub fn near(&mut self, number: impl Into<i64>) -> i64 {
        number.into() + i64::from(self.rng.between(-1, 1))
    }

    pub fn any_key(&mut self) -> Value {
        self.rng.pick(&self.keys)
    }

    /// A key that is there. Where few of the script's keys are, it may be another.
    pub fn held_key(&mut self) -> Value {
        let mut key = self.any_key();
        for _ in 0..100 {
            if self.model.holds(key) {
                break;
            }
            key = self.any_key();
        }
        key
    }

    pub fn held_keys(&self) -> Vec<Value> {
        let keys = self.keys.iter().copied();
        keys.filter(|&key| self.model.holds(key)).collect()
    }

    /// The next key that is absent, or any key if none is.
    pub fn new_key(&mut self) -> Value {
        let (mut key, count) = (Value::Null, self.keys.len());
        for _ in 0..count {
            key = self.keys[self.turn];
            self.turn = if self.turn + 1 < count {
                self.turn + 1
            } else {
                0
            };
            if !self.model.holds(key) {
                break;
            }
        }
        key
    }

    pub fn add_new(&mut self) -> Value {
        let key = self.new_key();
        (self.moves.add)(self, key);
        key
    }

    pub fn add_held(&mut self) {
        let key = self.held_key();
        (self.moves.add)(self, key);
    }

    pub fn touch_held(&mut self) {
        let key = self.held_key();
        (self.moves.touch)(self, key);
    }

    /// Adds new keys, as many as the object lacks.
    pub fn fill(&mut self) {
        (self.held()..self.size).for_each(|_| _ = self.add_new());
    }

    pub fn read_back(&mut self, rounds: usize) {
        (self.moves.read_back)(self, rounds);
    }

    /// Repeats `round`, which must make a call, until it has made `calls` of them.
    pub fn repeat(&mut self, calls: usize, round: &dyn Fn(&mut Self)) {
        let end = self.case.answers.len() + calls;
        while self.case.answers.len() < end {
            round(self);
        }
    }

    /// Measures `calls` calls of `round`. `suspects` are what usually makes their cost grow.
    pub fn measure(
        &mut self,
        [name, suspects]: [&'static str; 2],
        calls: usize,
        round: &dyn Fn(&mut Self),
    ) {
        let start = self.case.answers.len();
        self.repeat(calls, round);
        let window = Window {
            calls: name,
            suspects,
        };
        (self.case.windows).push((window, start..self.case.answers.len()));
    }

    /// Ends the script. Only a workload may have more calls than the bounds allow.
    pub fn finish(mut self) -> Case {
        if self.case.windows.is_empty() {
            self.case.script.calls.truncate(self.rules.max_calls + 1);
            self.case.answers.truncate(self.rules.max_calls + 1);
        }
        self.case
    }

    /// Ends the script, after so many rounds of reading back.
    pub fn finish_after(mut self, rounds: usize) -> Case {
        self.read_back(rounds);
        self.finish()
    }
}
