//! The three calls of a cache, in a form that can be matched on.

use std::sync::LazyLock;

use engine::Value::Int;
use engine::{Call, Script, Symbol};

/// What `get` returns for a key that is absent.
pub const MISS: i32 = -1;

static GET_AND_PUT: LazyLock<[Symbol; 2]> = LazyLock::new(|| ["get", "put"].map(Symbol::of));

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Op {
    /// `new(capacity)`
    New(i32),
    /// `get(key)`
    Get(i32),
    /// `put(key, value)`
    Put(i32, i32),
}

impl Op {
    /// Reads a call that fits the cache interface.
    pub fn of(call: Call) -> Self {
        let int = |place| call.argument(place).as_int().unwrap_or_default();
        match call.arguments().len() {
            _ if call.is_constructor() => Self::New(int(0)),
            1 => Self::Get(int(0)),
            _ => Self::Put(int(0), int(1)),
        }
    }

    pub fn call(self) -> Call {
        let [get, put] = *GET_AND_PUT;
        match self {
            Self::New(capacity) => Call::new(Symbol::NEW, &[Int(capacity)]),
            Self::Get(key) => Call::new(get, &[Int(key)]),
            Self::Put(key, value) => Call::new(put, &[Int(key), Int(value)]),
        }
    }

    pub fn key(self) -> Option<i32> {
        match self {
            Self::New(_) => None,
            Self::Get(key) | Self::Put(key, _) => Some(key),
        }
    }
}

/// A script on one cache, as on LeetCode.
pub fn single(capacity: i32, ops: impl IntoIterator<Item = Op>) -> Script {
    let ops = std::iter::once(Op::New(capacity)).chain(ops);
    ops.map(Op::call).collect()
}

/// A get and a put for each key of a trace.
pub fn requests(keys: &[u32], value_of: fn(u32) -> i32) -> Script {
    let request = |&key: &u32| [Op::Get(key as i32), Op::Put(key as i32, value_of(key))];
    keys.iter().flat_map(request).map(Op::call).collect()
}

/// Reads a script of the cache interface.
pub trait Ops {
    fn ops(&self) -> impl Iterator<Item = Op>;

    fn capacities(&self) -> impl Iterator<Item = i32> {
        self.ops().filter_map(|op| match op {
            Op::New(capacity) => Some(capacity),
            _ => None,
        })
    }
}

impl Ops for Script {
    fn ops(&self) -> impl Iterator<Item = Op> {
        self.calls.iter().copied().map(Op::of)
    }
}
