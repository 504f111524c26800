//! LRU, with entries that expire.

use std::collections::BTreeSet;

use cache_kata::policy::view::Row;
use cache_kata::policy::{Key, Lists, View};
use engine::{Call, Model, Value};

use super::model::{Change, Fate, Name, ORDER, Structure, ints, key_of, value_of};
use super::words::whereabouts;
use crate::cache::MISS;

pub static GET: Name = Name::new("get");
pub static PUT: Name = Name::new("put");

#[derive(Default, Clone, Copy)]
struct Entry {
    value: i32,
    deadline: i64,
}

/// It holds only what was live at the last call.
pub struct TtlCache {
    capacity: usize,
    /// The time of the last call, if there was one.
    now: Option<i32>,
    entries: Lists<Entry>,
    deadlines: BTreeSet<(i64, Key)>,
    changes: Vec<(Value, Change)>,
}

pub fn new(call: Call) -> Option<Box<dyn Structure>> {
    Some(Box::new(TtlCache {
        capacity: ints::<1>(call)[0].try_into().ok()?,
        now: None,
        entries: Lists::new(1),
        deadlines: BTreeSet::new(),
        changes: Vec::new(),
    }))
}

/// The time is the last argument of both calls.
pub fn time_of(call: Call) -> i32 {
    ints::<4>(call)[call.arguments().len() - 1]
}

impl TtlCache {
    pub fn now(&self) -> i32 {
        self.now.unwrap_or(0)
    }

    pub fn oldest(&self) -> Option<Value> {
        self.entries.keys(ORDER).next().map(value_of)
    }

    /// The key that expires next, and when.
    pub fn soonest(&self) -> Option<(Value, i64)> {
        let &(deadline, key) = self.deadlines.first()?;
        Some((value_of(key), deadline))
    }

    pub fn deadline(&self, key: Value) -> Option<i64> {
        Some(self.entries[self.entries.find(key_of(key))?].deadline)
    }

    fn forget(&mut self, key: Value) -> Option<Key> {
        let place = self.entries.find(key_of(key))?;
        (self.deadlines).remove(&(self.entries[place].deadline, key_of(key)));
        Some(self.entries.remove(place))
    }

    fn get(&mut self, key: Value) -> i32 {
        let Some(place) = self.entries.find(key_of(key)) else {
            return MISS;
        };
        self.entries.move_to(place, ORDER);
        self.changes.push((key, Change::Moved));
        self.entries[place].value
    }

    fn put(&mut self, key: Value, entry: Entry) {
        let change = self.forget(key).map_or(Change::Added, |_| Change::Replaced);
        self.changes.push((key, change));
        if let Some(victim) = self.oldest().filter(|_| self.size() == self.capacity) {
            self.forget(victim);
            self.changes.push((victim, Change::Evicted));
        }
        let place = self.entries.push(ORDER, key_of(key));
        self.entries[place] = entry;
        self.deadlines.insert((entry.deadline, key_of(key)));
    }
}

impl Model for TtlCache {
    fn call(&mut self, call: Call) -> Option<Value> {
        let (key, [_, value, ttl], now) = (call.argument(0), ints(call), time_of(call));
        if Some(now) < self.now || (PUT.is(call) && ttl < 1) {
            return None;
        }
        self.now = Some(now);
        self.changes.clear();
        while let Some((expired, deadline)) = self.soonest().filter(|it| it.1 <= now.into()) {
            self.forget(expired);
            self.changes.push((expired, Change::Expired(deadline)));
        }
        if GET.is(call) {
            return Some(Value::Int(self.get(key)));
        }
        if self.capacity > 0 {
            let deadline = i64::from(now) + i64::from(ttl);
            self.put(key, Entry { value, deadline });
        }
        Some(Value::Null)
    }
}

impl Structure for TtlCache {
    fn size(&self) -> usize {
        self.entries.total()
    }

    fn holds(&self, key: Value) -> bool {
        self.deadline(key).is_some()
    }

    fn changes(&self) -> &[(Value, Change)] {
        &self.changes
    }

    fn view(&self) -> View {
        let row = Row::marked("live", &self.entries, ORDER, &|cell, place| {
            cell.badge(self.entries[place].deadline)
        });
        View::of([row.caption("key:deadline")]).gauge("now", self.now())
    }

    fn why(&self, call: Call, fate: Fate<'_>) -> String {
        let (key, now) = (call.argument(0), time_of(call));
        match self.deadline(key) {
            _ if PUT.is(call) => String::new(),
            _ if self.capacity == 0 => "At capacity 0 nothing is stored.".to_owned(),
            Some(deadline) if deadline <= now.into() => format!(
                "Key {key} expired at time {deadline}. An entry is live only while `now` is less \
                 than its last put's `now + ttl`."
            ),
            Some(deadline) => format!(
                "{} It is live before time {deadline}. A put evicts only if the cache is full of \
                 live entries, and then the least recently used.",
                whereabouts(key, fate)
            ),
            None => whereabouts(key, fate),
        }
    }
}
