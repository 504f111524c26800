//! Counts of keys, with any key of the highest or the lowest count as a right answer.

use std::collections::{BTreeSet, HashMap};
use std::hash::BuildHasherDefault;
use std::sync::LazyLock;

use cache_kata::policy::view::{Row, Shape};
use cache_kata::policy::{Key, KeyHasher, List, Lists, Place, View};
use engine::{Call, Model, Symbol, Value, grouped};

use super::model::{Change, Fate, Name, Structure};
use super::words::listed;

pub static INC: Name = Name::new("inc");
pub static DEC: Name = Name::new("dec");
pub static GET_MAX_KEY: Name = Name::new("getMaxKey");
pub static GET_MIN_KEY: Name = Name::new("getMinKey");

pub static NO_KEY: LazyLock<Value> = LazyLock::new(|| Value::string(""));

pub struct AllOne {
    /// The list numbered n holds the keys with count n, each as its place in `words`.
    by_count: Lists,
    /// The last list that there is.
    highest_ever: u32,
    /// The counts that some key has.
    counts: BTreeSet<u32>,
    words: Vec<Value>,
    numbers: HashMap<Symbol, Key, BuildHasherDefault<KeyHasher>>,
    change: Option<(Value, Change)>,
}

pub fn new(_: Call) -> Option<Box<dyn Structure>> {
    Some(Box::new(AllOne {
        by_count: Lists::new(1),
        highest_ever: 0,
        counts: BTreeSet::new(),
        words: Vec::new(),
        numbers: HashMap::default(),
        change: None,
    }))
}

fn symbol(word: Value) -> Option<Symbol> {
    match word {
        Value::String(symbol) => Some(symbol),
        _ => None,
    }
}

impl AllOne {
    pub fn count(&self, word: Value) -> u32 {
        self.locate(word).map_or(0, |(_, list)| list.0)
    }

    /// Whether a key was there once, and is not now.
    pub fn has_left(&self, word: Value) -> bool {
        self.number(word).is_some() && !self.holds(word)
    }

    /// The count that one of the two questions is about, and the keys that have it.
    pub fn extreme(&self, is_max: bool) -> (u32, impl Iterator<Item = Value>) {
        let count = match is_max {
            true => self.counts.last(),
            false => self.counts.first(),
        };
        let count = count.copied().unwrap_or(0);
        let keys = self.by_count.keys(List(count));
        (count, keys.map(|key| self.words[key as usize]))
    }

    fn number(&self, word: Value) -> Option<Key> {
        self.numbers.get(&symbol(word)?).copied()
    }

    fn locate(&self, word: Value) -> Option<(Place, List)> {
        self.by_count.locate(self.number(word)?)
    }

    fn add(&mut self, word: Value, step: i32) -> Option<u32> {
        let key = *self.numbers.entry(symbol(word)?).or_insert_with(|| {
            self.words.push(word);
            self.words.len() as Key - 1
        });
        let old = self.by_count.locate(key);
        let count = old.map_or(0, |it| it.1.0).checked_add_signed(step)?;
        if let Some((place, list)) = old {
            self.by_count.remove(place);
            if self.by_count.len(list) == 0 {
                self.counts.remove(&list.0);
            }
        }
        if count > self.highest_ever {
            self.highest_ever = self.by_count.add_list().0;
        }
        if count > 0 {
            self.by_count.push(List(count), key);
            if self.by_count.len(List(count)) == 1 {
                self.counts.insert(count);
            }
        }
        Some(count)
    }
}

impl Model for AllOne {
    fn call(&mut self, call: Call) -> Option<Value> {
        self.change = None;
        let Some(word) = call.arguments().next() else {
            return Some(
                self.extreme(GET_MAX_KEY.is(call))
                    .1
                    .next()
                    .unwrap_or(*NO_KEY),
            );
        };
        let count = self.add(word, if INC.is(call) { 1 } else { -1 })?;
        self.change = Some((word, Change::Counted(count as usize)));
        Some(Value::Null)
    }

    fn accepts(&self, call: Call, answer: Value) -> bool {
        let has_it = |count| count > 0 && self.count(answer) == count;
        call.arguments().len() == 0
            && !call.is_constructor()
            && has_it(self.extreme(GET_MAX_KEY.is(call)).0)
    }
}

impl Structure for AllOne {
    fn size(&self) -> usize {
        self.by_count.total()
    }

    fn holds(&self, word: Value) -> bool {
        self.locate(word).is_some()
    }

    fn changes(&self) -> &[(Value, Change)] {
        self.change.as_slice()
    }

    fn view(&self) -> View {
        View::of(self.counts.iter().map(|&count| {
            let mut row = Row::queue(&format!("count {count}"), &self.by_count, List(count));
            row.shape = Shape::Set;
            row
        }))
    }

    fn label(&self, key: Key) -> String {
        let quoted = self.words[key as usize].to_string();
        quoted[1..quoted.len() - 1].to_owned()
    }

    fn why(&self, call: Call, _: Fate<'_>) -> String {
        let is_max = GET_MAX_KEY.is(call);
        let (count, keys) = self.extreme(is_max);
        let (count, keys) = (grouped(count.into()), Vec::from_iter(keys));
        let (end, names) = (if is_max { "highest" } else { "lowest" }, listed(&keys));
        match keys.len() {
            _ if call.arguments().len() > 0 => String::new(),
            0 => "There is no key: one whose count falls to 0 is gone.".to_owned(),
            1 => format!("The {end} count is {count}, and only {names} has it."),
            _ => format!("The {end} count is {count}, which {names} share. Any of them is right."),
        }
    }
}
