//! A trace in memory: four bytes a request, whatever its keys looked like in the file.

use std::collections::HashMap;
use std::fmt;
use std::hash::{BuildHasher, Hasher, RandomState};

use cache_kata::policy::Key;
use engine::grouped;

/// The most requests in a trace: 4 GB of them, and as much again for opt.
pub const MAX_REQUESTS: usize = 1_000_000_000;
/// The most distinct keys in a trace. Numbering them takes about 7 GB.
pub const MAX_KEYS: usize = 200_000_000;

/// Requests whose keys are numbered from 0, in the order in which they first appear.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Trace {
    requests: Vec<Key>,
    distinct: usize,
}

impl Trace {
    /// The key of each request.
    pub fn requests(&self) -> &[Key] {
        &self.requests
    }

    /// How many different keys are requested.
    pub fn distinct(&self) -> usize {
        self.distinct
    }

    /// Whether the key of the first request is requested again.
    pub fn repeats_first_key(&self) -> bool {
        (self.requests.split_first()).is_some_and(|(first, later)| later.contains(first))
    }

    #[inline]
    fn push(&mut self, key: Key) -> Result<(), TooLarge> {
        let Self { requests, distinct } = self;
        *distinct = (*distinct).max(key as usize + 1);
        if *distinct > MAX_KEYS {
            return Err(TooLarge::Keys);
        }
        if requests.len() == MAX_REQUESTS {
            return Err(TooLarge::Requests);
        }
        requests.try_reserve(1).or(Err(TooLarge::Memory))?;
        requests.push(key);
        Ok(())
    }
}

/// Why a trace cannot be held.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TooLarge {
    Requests,
    Keys,
    Memory,
}

impl TooLarge {
    /// The cause, and the way out for the reader of a file.
    pub fn advice(self) -> String {
        format!("{self}. `--requests N` reads the first N")
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (limit, things) = match self {
            Self::Requests => (MAX_REQUESTS, "requests"),
            Self::Keys => (MAX_KEYS, "distinct keys"),
            Self::Memory => return f.write_str("the trace does not fit in memory"),
        };
        let limit = grouped(limit as u64);
        write!(f, "the trace passes the limit of {limit} {things}")
    }
}

impl std::error::Error for TooLarge {}

/// Builds a [`Trace`], giving each new key the next number. No policy ever hashes a key's text.
#[derive(Debug, Default)]
pub struct Interner {
    trace: Trace,
    numbers: HashMap<u64, Key, NumberHasher>,
    texts: HashMap<Box<[u8]>, Key>,
    /// Numbers are looked up many at a time, so that their waits for memory overlap.
    waiting: Vec<u64>,
}

impl Interner {
    /// Numbers keys that are all at hand.
    pub fn number(keys: &[Key]) -> Result<Trace, TooLarge> {
        let mut interner = Self::default();
        for &key in keys {
            interner.push_number(key.into())?;
        }
        interner.finish()
    }

    const BATCH: usize = 1024;

    pub fn requests(&self) -> usize {
        self.trace.requests.len() + self.waiting.len()
    }

    /// The distinct keys that are not numbers, in no order.
    pub(super) fn texts(&self) -> Vec<&[u8]> {
        self.texts.keys().map(|text| &**text).collect()
    }

    pub fn push_number(&mut self, number: u64) -> Result<(), TooLarge> {
        self.waiting.push(number);
        if self.waiting.len() == Self::BATCH {
            self.look_up_numbers()?;
        }
        Ok(())
    }

    pub fn push_text(&mut self, text: &[u8]) -> Result<(), TooLarge> {
        self.look_up_numbers()?;
        if let Some(&key) = self.texts.get(text) {
            return self.trace.push(key);
        }
        self.texts.try_reserve(1).or(Err(TooLarge::Memory))?;
        let unused = self.trace.distinct as Key;
        self.texts.insert(text.into(), unused);
        self.trace.push(unused)
    }

    fn look_up_numbers(&mut self) -> Result<(), TooLarge> {
        let room = self.numbers.try_reserve(self.waiting.len());
        room.or(Err(TooLarge::Memory))?;
        for number in self.waiting.drain(..) {
            let unused = self.trace.distinct as Key;
            self.trace
                .push(*self.numbers.entry(number).or_insert(unused))?;
        }
        Ok(())
    }

    /// Drops the keys' original spellings, which no simulation needs.
    pub fn finish(mut self) -> Result<Trace, TooLarge> {
        self.look_up_numbers()?;
        self.trace.requests.shrink_to_fit();
        Ok(self.trace)
    }
}

/// Hashes a number with one wide multiplication, from a random start so that no file collides on
/// purpose.
#[derive(Debug, Clone, Copy)]
struct NumberHasher(u64);

impl Default for NumberHasher {
    fn default() -> Self {
        Self(RandomState::new().hash_one(0))
    }
}

impl BuildHasher for NumberHasher {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for NumberHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u64(&mut self, number: u64) {
        /// 2^64 divided by the golden ratio.
        const SPREAD: u128 = 0x9e37_79b9_7f4a_7c15;
        let product = u128::from(self.0 ^ number) * SPREAD;
        self.0 = (product >> 64) as u64 ^ product as u64;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_are_numbered_in_the_order_of_their_first_request() {
        let mut interner = Interner::default();
        interner.push_number(u64::MAX).unwrap();
        interner.push_text(b"home").unwrap();
        interner.push_number(0).unwrap();
        interner.push_text(b"home").unwrap();
        interner.push_number(u64::MAX).unwrap();
        let trace = interner.finish().unwrap();
        assert_eq!(trace.requests(), [0, 1, 2, 1, 0]);
        assert_eq!(trace.distinct(), 3);
    }
}
