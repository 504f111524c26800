//! A map from keys that is an array wherever the keys allow it.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use crate::policy::Key;

/// The array grows by this many slots to follow keys that are numbered in order of appearance.
const STRIDE: usize = 256;

/// It also grows to reach any key, once every key so far would fit in this many slots an entry.
const SLOTS_PER_ENTRY: usize = 32;

/// Low keys index an array, and the rest are hashed.
#[derive(Debug, Clone)]
pub struct KeyMap<V> {
    low: Vec<Option<V>>,
    /// Holds only keys past the end of `low`.
    high: HashMap<Key, V, BuildHasherDefault<KeyHasher>>,
    /// The largest key that was ever past the end of `low`.
    largest: Key,
    len: usize,
}

impl<V> Default for KeyMap<V> {
    fn default() -> Self {
        Self {
            low: Vec::new(),
            high: HashMap::default(),
            largest: 0,
            len: 0,
        }
    }
}

impl<V: Copy> KeyMap<V> {
    pub fn new() -> Self {
        Self::default()
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub fn get(&self, key: Key) -> Option<V> {
        match self.low.get(key as usize) {
            Some(slot) => *slot,
            None => self.get_high(key),
        }
    }

    /// Returns the value that the key had before.
    #[inline]
    pub fn insert(&mut self, key: Key, value: V) -> Option<V> {
        let old = match self.low.get_mut(key as usize) {
            Some(slot) => slot.replace(value),
            None => self.insert_high(key, value),
        };
        self.len += usize::from(old.is_none());
        old
    }

    #[inline]
    pub fn remove(&mut self, key: Key) -> Option<V> {
        let old = match self.low.get_mut(key as usize) {
            Some(slot) => slot.take(),
            None => self.remove_high(key),
        };
        self.len -= usize::from(old.is_some());
        old
    }

    /// Changes every value, and removes those that become `None`. It walks the whole array.
    pub(crate) fn update_all(&mut self, change: impl Fn(V) -> Option<V>) {
        for slot in &mut self.low {
            *slot = slot.and_then(&change);
        }
        self.high
            .retain(|_, value| change(*value).map(|new| *value = new).is_some());
        self.len = self.low.iter().flatten().count() + self.high.len();
    }

    /// Every entry, in no useful order. It walks the whole array, so it is for drawing only.
    pub(crate) fn entries(&self) -> Vec<(Key, V)> {
        let low = (0..)
            .zip(&self.low)
            .filter_map(|(key, slot)| Some((key, (*slot)?)));
        let high = self.high.iter().map(|(&key, &value)| (key, value));
        low.chain(high).collect()
    }

    // Hashing stays out of line, which keeps the array's paths small enough to be inlined.
    #[inline(never)]
    fn get_high(&self, key: Key) -> Option<V> {
        self.high.get(&key).copied()
    }

    #[inline(never)]
    fn remove_high(&mut self, key: Key) -> Option<V> {
        self.high.remove(&key)
    }

    #[inline(never)]
    fn insert_high(&mut self, key: Key, value: V) -> Option<V> {
        let index = key as usize;
        self.largest = self.largest.max(key);
        let scattered = self.largest as usize / SLOTS_PER_ENTRY >= self.len;
        if scattered && index >= self.low.len() + STRIDE {
            return self.high.insert(key, value);
        }
        let (start, end) = (self.low.len(), (index + 1).next_multiple_of(STRIDE));
        self.low.resize(end, None);
        // Whichever is shorter is walked: the hash table, or the new part of the array.
        if self.high.capacity() < end - start {
            for (moved, value) in self.high.extract_if(|&key, _| (key as usize) < end) {
                self.low[moved as usize] = Some(value);
            }
        } else if !self.high.is_empty() {
            for moved in start..end {
                self.low[moved] = self.high.remove(&(moved as Key));
            }
        }
        self.low[index].replace(value)
    }
}

/// One multiplication, folded so that every bit of the key reaches both ends of the hash.
#[derive(Default)]
pub struct KeyHasher(u64);

impl Hasher for KeyHasher {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u32(byte.into()));
    }

    #[inline]
    fn write_u32(&mut self, key: u32) {
        /// 2^64 divided by the golden ratio.
        const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
        let product = (self.0 ^ u64::from(key)).wrapping_mul(MULTIPLIER);
        self.0 = product ^ (product >> 32);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rng::Rng;

    #[test]
    fn it_answers_as_a_hash_map_does_while_keys_move_into_the_array() {
        let mut rng = Rng::new(1, "key map");
        let (mut map, mut plain) = (KeyMap::new(), HashMap::new());
        for value in 0..100_000 {
            let bound = rng.pick(&[8, 3_000, 100_000, u32::MAX as usize]);
            let key = rng.below(bound) as Key;
            match rng.below(4) {
                0 => assert_eq!(map.remove(key), plain.remove(&key)),
                1 => assert_eq!(map.get(key), plain.get(&key).copied()),
                _ => assert_eq!(map.insert(key, value), plain.insert(key, value)),
            }
            assert_eq!(map.len(), plain.len());
        }
    }

    #[test]
    fn hashed_keys_keep_their_values_when_the_array_leaps_over_them() {
        let keys = (1..=1_000).rev().map(|nth| nth * 20);
        let mut map = KeyMap::new();
        keys.clone().for_each(|key| _ = map.insert(key, key));
        assert!(!map.low.is_empty() && !map.high.is_empty());
        assert!(keys.clone().all(|key| map.get(key) == Some(key)));
        assert_eq!(map.entries().len(), keys.count());
    }

    #[test]
    fn a_few_large_keys_take_no_array() {
        let mut map = KeyMap::new();
        for key in [100_000, u32::MAX, 1 << 31] {
            map.insert(key, ());
        }
        assert_eq!(map.low.capacity(), 0);
    }

    #[test]
    fn many_scattered_keys_take_no_large_array() {
        let (mut map, mut rng) = (KeyMap::new(), Rng::new(1, "scattered keys"));
        for _ in 0..20_000 {
            map.insert(rng.below(1 << 24) as Key, ());
        }
        assert!(map.low.len() < map.len(), "{}", map.low.len());
    }

    #[test]
    fn keys_in_order_of_appearance_are_never_hashed() {
        let mut map = KeyMap::new();
        for key in 0..10_000 {
            map.insert(key, ());
            map.remove(key);
        }
        assert_eq!(map.high.capacity(), 0);
    }
}
