//! Draws arguments, all inside their bounds.

use crate::{Argument, Rng, Type, Value};

/// Where integer types end, and so where a narrow one confuses two numbers.
const TYPE_ENDS: [i32; 6] = [1 << 7, 1 << 8, 1 << 15, 1 << 16, 1 << 24, 1 << 30];

impl Argument {
    /// How many values it has, as far as an `i32` counts.
    pub fn count(self) -> i32 {
        match self.kind {
            Type::String => 26_i32.saturating_pow(self.max.unsigned_abs()),
            _ => self.max.saturating_sub(self.min).saturating_add(1),
        }
    }

    /// Its values from the plainest on: 1, 2, 3 or "a", "b", "c". After the last they start again.
    pub fn nth(self, number: i32) -> Value {
        if self.kind == Type::String {
            return self.plain(1 + number % self.count());
        }
        let (min, max) = (i64::from(self.min), i64::from(self.max));
        let offset = 1.clamp(min, max) - min + i64::from(number);
        Value::Int((min + offset % (max - min + 1)) as i32)
    }

    /// The value that is nearest to a number.
    pub fn near(self, number: i32) -> Value {
        match self.kind {
            Type::String => self.nth(number.max(0)),
            _ => Value::Int(number.clamp(self.min, self.max)),
        }
    }

    /// One of the few values around 0.
    pub fn tiny(self, rng: &mut Rng) -> Value {
        let zero = self.near(0).as_int().unwrap_or(0);
        self.near(zero.saturating_add(rng.between(-1, 3)))
    }

    pub fn any(self, rng: &mut Rng) -> Value {
        let number = rng.between(self.min, self.max);
        match self.kind {
            Type::String => word(number, |_| rng.between(0, 25)),
            _ => Value::Int(number),
        }
    }

    /// A few values that careless code confuses with each other, or cannot hold.
    pub fn unusual(self, rng: &mut Rng) -> Vec<Value> {
        if self.kind == Type::String {
            return self.similar_words(rng);
        }
        let ends = TYPE_ENDS.map(|end| end.min(self.max));
        let (end, small) = (rng.pick(&ends), rng.between(0, 2));
        let (min, max) = (self.min, self.max);
        let numbers = match rng.below(3) {
            0 => [min, min.saturating_add(1), 0, max.saturating_sub(1), max],
            1 => [
                small,
                small + end.min(1 << 30),
                max,
                max.saturating_sub(end),
                min,
            ],
            _ => [
                end.saturating_sub(1),
                end,
                end.saturating_add(1),
                small,
                max / 2,
            ],
        };
        numbers.map(|number| self.near(number)).into()
    }

    /// The longest words that differ in one letter or in their order, and their own beginnings.
    fn similar_words(self, rng: &mut Rng) -> Vec<Value> {
        let letters = Vec::from_iter((0..self.max).map(|_| rng.pick(&[0, 0, 25, 7, 12])));
        let at = |place: i32| letters[place as usize];
        let (longest, last) = (self.max, self.max - 1);
        let changed = |changed| word(longest, |it| (at(it) + i32::from(it == changed)) % 26);
        vec![
            word(longest, at),
            changed(last),
            changed(rng.pick(&[0, last / 2])),
            word(longest, |place| at(last - place)),
            word(last.max(self.min), at),
            word(self.min, at),
        ]
    }
}

fn word(length: i32, letter: impl FnMut(i32) -> i32) -> Value {
    let letters = (0..length).map(letter);
    Value::string(&String::from_iter(
        letters.map(|it| char::from(b'a' + it as u8)),
    ))
}
