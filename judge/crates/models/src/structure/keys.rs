//! The keys that one script draws on. Each list is in a random order.

use engine::{Argument, Rng, Type, Value};

/// So many letters tell more words apart than a script has calls.
const LETTERS: u32 = 4;

fn letter(number: usize) -> char {
    char::from(b'a' + (number % 26) as u8)
}

fn word(mut prefix: String, number: usize) -> Value {
    prefix.extend((0..LETTERS).map(|place| letter(number / 26_usize.pow(place))));
    Value::string(&prefix)
}

/// The lowest keys, with some to spare beyond `size`. Words have one length, and so one cost.
pub fn dense(key: Argument, size: usize, rng: &mut Rng) -> Vec<Value> {
    let mut keys: Vec<Value> = match key.kind {
        Type::Int => (0..=key.max).take(4 * size).map(Value::Int).collect(),
        _ => Vec::from_iter((0..size + size / 8 + 8).map(|nth| word("key".to_owned(), nth))),
    };
    rng.shuffle(&mut keys);
    keys
}

/// `count` keys from the whole range, if it has so many. A table that is indexed by key may grow to
/// the largest, so that one comes first.
pub fn spread(key: Argument, count: usize, rng: &mut Rng) -> Vec<Value> {
    let mut keys = Vec::new();
    if key.kind == Type::Int {
        let stride = (key.max / count as i32).max(1);
        let tops = (0..=key.max).rev().step_by(stride as usize).take(count);
        let slack = |top| if top == key.max { 0 } else { stride - 1 };
        keys.extend(tops.map(|top| Value::Int(rng.between((top - slack(top)).max(0), top))));
    } else {
        for nth in 0..count {
            let length = rng.between(0, key.max - LETTERS as i32);
            let prefix = (0..length).map(|_| letter(rng.below(26))).collect();
            keys.push(word(prefix, nth));
        }
    }
    rng.shuffle(&mut keys[1..]);
    keys
}

/// A few keys that careless code takes for one another, or for a marker.
pub fn alike(key: Argument, count: usize, rng: &mut Rng) -> Vec<Value> {
    if key.kind == Type::Int {
        let distance = 1 << rng.between(7, key.max.ilog2() as i32);
        let base = rng.between(0, key.max - distance);
        let all = [0, 1, distance, base, base + distance, key.max - 1, key.max];
        return (0..count).map(|_| Value::Int(rng.pick(&all))).collect();
    }
    let length = rng.between(1, 2 * key.max).min(key.max) as usize;
    let alphabet = rng.pick(&["a", "z", "ab", "az", "abcdefghijklmnopqrstuvwxyz"]);
    let base = Vec::from_iter((0..length).map(|_| rng.pick(alphabet.as_bytes())));
    let variant = |nth| {
        let (mut letters, place) = (base.clone(), rng.below(length));
        match rng.below(6) {
            _ if nth == 0 => {}
            0 if length > 1 => letters.truncate(length - 1),
            1 if length > 1 => drop(letters.remove(0)),
            2 if length < key.max as usize => letters.insert(rng.pick(&[0, length]), b'a'),
            3 => letters.swap(place, rng.below(length)),
            // The same low four bits, or the next letter.
            _ => {
                let changed = &mut letters[rng.pick(&[0, place, length - 1])];
                *changed = letter(usize::from(*changed - b'a') + rng.pick(&[1, 16])) as u8;
            }
        }
        Value::string(&String::from_utf8_lossy(&letters))
    };
    (0..count).map(variant).collect()
}
