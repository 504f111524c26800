//! The right answers: a policy, with values.

use cache_kata::policy::{Kind, Policy, Setup};
use engine::{Call, Case, Interface, Model, Oracle, Playback, Role, Script, Value};

use super::contents::Contents;
use super::op::{MISS, Op};
use super::probe::Reader;

/// The largest and smallest numbers that a script may hold. Keys and values start at 0.
#[derive(Debug, Clone, Copy)]
pub struct Bounds {
    /// Below this, and above 0, the policy's rules do not apply.
    pub min_capacity: i32,
    pub max_capacity: i32,
    pub max_key: i32,
    pub max_value: i32,
    /// The most gets and puts in one script.
    pub max_calls: usize,
}

impl Bounds {
    pub fn of(interface: &Interface) -> Result<Self, String> {
        let roles = [Role::Capacity, Role::Key, Role::Value].map(|it| interface.with_role(it));
        let [Some(capacity), Some(key), Some(value)] = roles else {
            return Err("a cache needs a capacity, a key and a value".to_owned());
        };
        Ok(Self {
            min_capacity: capacity.min,
            max_capacity: capacity.max,
            max_key: key.max,
            max_value: value.max,
            max_calls: interface.max_calls,
        })
    }
}

/// All that decides what one exercise's caches do.
#[derive(Clone, Copy)]
pub struct Rules {
    pub bounds: Bounds,
    pub kind: &'static Kind,
    pub probes: &'static [Reader],
}

impl Rules {
    /// An empty policy, if it has rules for the capacity.
    pub fn policy(self, capacity: usize) -> Option<Box<dyn Policy>> {
        self.kind.build(capacity, &Setup::default()).ok()
    }

    /// An empty cache, if there are rules for its capacity.
    pub fn cache(self, capacity: i32) -> Option<Cache> {
        if capacity != 0 && capacity < self.bounds.min_capacity {
            return None;
        }
        Some(Cache {
            policy: self.policy(capacity as usize)?,
            contents: Contents::default(),
            probes: self.probes,
            victim: None,
        })
    }

    fn constructor(self) -> impl Fn(Call) -> Option<Cache> {
        move |new| self.cache(new.argument(0).as_int()?)
    }

    /// Boxed here, so that its loops are compiled in this crate.
    pub fn oracle(self) -> Box<dyn Oracle> {
        Box::new(self.constructor())
    }

    pub fn playback(self) -> Playback<Cache, impl Fn(Call) -> Option<Cache>> {
        Playback::new(self.constructor())
    }

    /// Answers a script that is legal.
    pub fn case(self, script: Script) -> Case {
        let answers = self.oracle().answers(&script).into_iter();
        Case {
            script,
            answers: answers.map(Option::unwrap_or_default).collect(),
            windows: Vec::new(),
        }
    }
}

/// A cache that is right by definition.
pub struct Cache {
    policy: Box<dyn Policy>,
    pub(super) contents: Contents,
    probes: &'static [Reader],
    /// The key that the last call evicted.
    pub victim: Option<i32>,
}

impl Cache {
    pub fn play(&mut self, op: Op) -> Value {
        self.victim = None;
        match op {
            Op::New(_) => {}
            Op::Get(key) => {
                let hits = self.policy.access(key.cast_unsigned());
                let value = hits.then(|| self.contents.value(key));
                return Value::Int(value.flatten().unwrap_or(MISS));
            }
            Op::Put(key, value) => {
                let victim = self.policy.insert(key.cast_unsigned());
                self.victim = victim.map(u32::cast_signed);
                self.contents.put(key, value, self.victim);
            }
        }
        Value::Null
    }

    /// The value of a resident key. Asking is not a use of it.
    pub fn peek(&self, key: i32) -> Option<i32> {
        let value = self.contents.value(key);
        value.filter(|_| self.policy.contains(key.cast_unsigned()))
    }

    pub fn policy(&self) -> &dyn Policy {
        &*self.policy
    }
}

impl Clone for Cache {
    fn clone(&self) -> Self {
        Self {
            policy: self.policy.fork(),
            contents: self.contents.clone(),
            ..*self
        }
    }
}

impl Model for Cache {
    fn call(&mut self, call: Call) -> Option<Value> {
        Some(self.play(Op::of(call)))
    }

    fn read(&self, probe: u8, reading: &mut Vec<f64>) {
        let reader = self.probes.get(usize::from(probe));
        if let Some(reader) = reader.filter(|_| self.policy.capacity() > 0) {
            (reader.read)(self.policy(), reading);
        }
    }
}
