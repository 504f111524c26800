//! Keys in the order in which they were last touched.

use cache_kata::policy::view::Row;
use cache_kata::policy::{Lists, View};
use engine::{Call, Model, Value};

use super::model::{Change, Fate, Name, ORDER, Structure, key_of, value_of};
use super::words::whereabouts;
use crate::cache::MISS;

pub static TOUCH: Name = Name::new("touch");
pub static REMOVE: Name = Name::new("remove");
pub static POP_OLDEST: Name = Name::new("popOldest");
pub static SIZE: Name = Name::new("size");

pub struct RecencyList {
    keys: Lists,
    change: Option<(Value, Change)>,
}

pub fn new(_: Call) -> Option<Box<dyn Structure>> {
    let (keys, change) = (Lists::new(1), None);
    Some(Box::new(RecencyList { keys, change }))
}

impl RecencyList {
    /// The oldest key and the newest.
    pub fn ends(&self) -> Option<[Value; 2]> {
        let (oldest, newest) = self.keys.end_keys(ORDER)?;
        Some([oldest, newest].map(value_of))
    }
}

impl Model for RecencyList {
    fn call(&mut self, call: Call) -> Option<Value> {
        let (keys, key) = (&mut self.keys, call.argument(0));
        let (answer, change) = if TOUCH.is(call) {
            let old = keys.find(key_of(key)).map(|place| keys.remove(place));
            keys.push(ORDER, key_of(key));
            let change = old.map_or(Change::Added, |_| Change::Moved);
            (Value::Null, Some((key, change)))
        } else if REMOVE.is(call) {
            let old = keys.find(key_of(key)).map(|place| keys.remove(place));
            let change = old.map(|_| (key, Change::Removed));
            (Value::Bool(old.is_some()), change)
        } else if POP_OLDEST.is(call) {
            let oldest = keys.remove_oldest(ORDER).map(value_of);
            let change = oldest.map(|key| (key, Change::Removed));
            (oldest.unwrap_or(Value::Int(MISS)), change)
        } else {
            (Value::Int(keys.total() as i32), None)
        };
        self.change = change;
        Some(answer)
    }
}

impl Structure for RecencyList {
    fn size(&self) -> usize {
        self.keys.total()
    }

    fn holds(&self, key: Value) -> bool {
        self.keys.find(key_of(key)).is_some()
    }

    fn changes(&self) -> &[(Value, Change)] {
        self.change.as_slice()
    }

    fn view(&self) -> View {
        View::of([Row::queue("keys", &self.keys, ORDER)])
    }

    fn why(&self, call: Call, fate: Fate<'_>) -> String {
        match self.ends() {
            _ if TOUCH.is(call) => String::new(),
            _ if REMOVE.is(call) => whereabouts(call.argument(0), fate),
            None => "The list is empty.".to_owned(),
            Some(_) if SIZE.is(call) => {
                "A key counts once, however often it was touched, until it is taken out.".to_owned()
            }
            Some([oldest, _]) => {
                let story = whereabouts(oldest, fate);
                format!("{story} No key in the list has waited longer.")
            }
        }
    }
}
