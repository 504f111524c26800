//! A cache's keys and values, side by side so that a script can draw a resident at random.

use std::num::NonZeroU32;

use cache_kata::policy::KeyMap;

#[derive(Clone, Default)]
pub struct Contents {
    keys: Vec<i32>,
    values: Vec<i32>,
    /// Where each key is, counted from 1. That halves the map, whose cache misses are much of the
    /// time that it takes to write a script.
    places: KeyMap<NonZeroU32>,
}

impl Contents {
    pub fn keys(&self) -> &[i32] {
        &self.keys
    }

    /// Where a key is in [`Self::keys`].
    pub fn place(&self, key: i32) -> Option<usize> {
        self.places.get(key.cast_unsigned()).map(from_zero)
    }

    pub fn value(&self, key: i32) -> Option<i32> {
        Some(self.values[self.place(key)?])
    }

    /// A new key takes the place of its victim.
    pub fn put(&mut self, key: i32, value: i32, victim: Option<i32>) {
        let place = match victim {
            Some(victim) => self.places.remove(victim.cast_unsigned()),
            None => self.places.get(key.cast_unsigned()),
        };
        let place = place.unwrap_or_else(|| self.add_place());
        self.places.insert(key.cast_unsigned(), place);
        self.keys[from_zero(place)] = key;
        self.values[from_zero(place)] = value;
    }

    fn add_place(&mut self) -> NonZeroU32 {
        let place = NonZeroU32::MIN.saturating_add(self.keys.len() as u32);
        self.keys.push(0);
        self.values.push(0);
        place
    }
}

fn from_zero(place: NonZeroU32) -> usize {
    place.get() as usize - 1
}
