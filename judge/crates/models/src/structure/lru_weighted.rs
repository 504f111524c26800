//! LRU, with a limit on the sum of the weights.

use cache_kata::policy::view::Row;
use cache_kata::policy::{Key, Lists, Place, View};
use engine::{Call, Model, Value};

use super::model::{Change, Fate, Name, ORDER, Structure, ints, key_of, value_of};
use super::words::whereabouts;
use crate::cache::MISS;

pub static GET: Name = Name::new("get");
pub static PUT: Name = Name::new("put");
pub static REMOVE: Name = Name::new("remove");

#[derive(Default)]
struct Entry {
    value: i32,
    weight: i32,
}

pub struct WeightedCache {
    pub capacity: i32,
    /// The capacity, less the weights of the entries.
    pub room: i32,
    entries: Lists<Entry>,
    changes: Vec<(Value, Change)>,
}

pub fn new(call: Call) -> Option<Box<dyn Structure>> {
    let [capacity @ (0..)] = ints(call) else {
        return None;
    };
    Some(Box::new(WeightedCache {
        capacity,
        room: capacity,
        entries: Lists::new(1),
        changes: Vec::new(),
    }))
}

impl WeightedCache {
    /// Each key with its weight, from the least recently used.
    pub fn in_line(&self) -> impl Iterator<Item = (Value, i32)> {
        let entries = &self.entries;
        (entries.places(ORDER)).map(|place| (value_of(entries.key(place)), entries[place].weight))
    }

    pub fn weight(&self, key: Value) -> Option<i32> {
        Some(self.entries[self.entries.find(key_of(key))?].weight)
    }

    fn forget(&mut self, place: Place) -> Key {
        self.room += self.entries[place].weight;
        self.entries.remove(place)
    }

    fn put(&mut self, key: Value, entry: Entry) {
        let old = self.entries.find(key_of(key)).map(|it| self.forget(it));
        if entry.weight > self.capacity {
            let change = old.map_or(Change::Refused, |_| Change::Forgotten);
            return self.changes.push((key, change));
        }
        let change = old.map_or(Change::Added, |_| Change::Replaced);
        self.changes.push((key, change));
        while let Some(oldest) = self.entries.oldest(ORDER)
            && self.room < entry.weight
        {
            let victim = value_of(self.forget(oldest));
            self.changes.push((victim, Change::Evicted));
        }
        self.room -= entry.weight;
        let place = self.entries.push(ORDER, key_of(key));
        self.entries[place] = entry;
    }
}

impl Model for WeightedCache {
    fn call(&mut self, call: Call) -> Option<Value> {
        let (key, [_, value, weight]) = (call.argument(0), ints(call));
        self.changes.clear();
        if PUT.is(call) {
            (weight > 0).then(|| self.put(key, Entry { value, weight }))?;
            return Some(Value::Null);
        }
        Some(match (self.entries.find(key_of(key)), GET.is(call)) {
            (Some(place), true) => {
                self.entries.move_to(place, ORDER);
                self.changes.push((key, Change::Moved));
                Value::Int(self.entries[place].value)
            }
            (Some(place), false) => {
                self.forget(place);
                self.changes.push((key, Change::Removed));
                Value::Bool(true)
            }
            (None, true) => Value::Int(MISS),
            (None, false) => Value::Bool(false),
        })
    }
}

impl Structure for WeightedCache {
    fn size(&self) -> usize {
        self.entries.total()
    }

    fn holds(&self, key: Value) -> bool {
        self.weight(key).is_some()
    }

    fn changes(&self) -> &[(Value, Change)] {
        &self.changes
    }

    fn view(&self) -> View {
        let row = Row::marked("entries", &self.entries, ORDER, &|cell, place| {
            cell.badge(self.entries[place].weight)
        });
        let weight = format!("{} of {}", self.capacity - self.room, self.capacity);
        View::of([row.caption("key:weight")]).gauge("weight", weight)
    }

    fn why(&self, call: Call, fate: Fate<'_>) -> String {
        let rule =
            "A put evicts the least recently used entries until the new one fits, and no more.";
        let key = call.argument(0);
        match fate(key) {
            _ if PUT.is(call) => String::new(),
            Some((change, _)) if change == Change::Evicted || self.holds(key) => {
                format!("{} {rule}", whereabouts(key, fate))
            }
            _ => whereabouts(key, fate),
        }
    }
}
