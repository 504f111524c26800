//! A stack that pops the value that it holds most often.

use std::collections::BinaryHeap;

use cache_kata::policy::view::{Cell, Row, Shape};
use cache_kata::policy::{Key, KeyMap, View};
use engine::{Call, Model, Value, grouped, sort};

use super::model::{Change, Fate, Name, Structure, key_of, value_of};
use super::words::listed;

pub static PUSH: Name = Name::new("push");
pub static POP: Name = Name::new("pop");

/// One push. The greatest is the next to be popped.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Pushed {
    /// Which copy of its value it is, from 1 at the bottom.
    nth: u32,
    height: u32,
    value: Key,
}

#[derive(Default)]
pub struct FreqStack {
    copies: BinaryHeap<Pushed>,
    counts: KeyMap<u32>,
    pushes: u32,
    change: Option<(Value, Change)>,
}

pub fn new(_: Call) -> Option<Box<dyn Structure>> {
    Some(Box::<FreqStack>::default())
}

impl FreqStack {
    pub fn count(&self, value: Value) -> u32 {
        self.counts.get(key_of(value)).unwrap_or(0)
    }

    pub fn highest_count(&self) -> u32 {
        self.copies.peek().map_or(0, |it| it.nth)
    }

    fn bottom_up(&self) -> Vec<Pushed> {
        let mut copies = self.copies.as_slice().to_vec();
        sort::by_key(&mut copies, |it| it.height);
        copies
    }
}

impl Model for FreqStack {
    fn call(&mut self, call: Call) -> Option<Value> {
        let (value, count, answer) = if PUSH.is(call) {
            let (value, nth) = (key_of(call.argument(0)), self.count(call.argument(0)) + 1);
            self.pushes += 1;
            let height = self.pushes;
            self.copies.push(Pushed { nth, height, value });
            (value, nth, Value::Null)
        } else {
            let Pushed { nth, value, .. } = self.copies.pop()?;
            (value, nth - 1, value_of(value))
        };
        self.counts.insert(value, count);
        self.change = Some((value_of(value), Change::Counted(count as usize)));
        Some(answer)
    }
}

impl Structure for FreqStack {
    fn size(&self) -> usize {
        self.copies.len()
    }

    fn holds(&self, value: Value) -> bool {
        self.count(value) > 0
    }

    fn changes(&self) -> &[(Value, Change)] {
        self.change.as_slice()
    }

    fn view(&self) -> View {
        let (mut stack, mut counts) = (Vec::new(), Vec::new());
        for Pushed { nth, value, .. } in self.bottom_up() {
            stack.push(Cell::of(value));
            let is_topmost = Some(nth) == self.counts.get(value);
            counts.extend(is_topmost.then(|| Cell::of(value).badge(nth)));
        }
        View::of([
            Row::new("stack", Shape::Queue, stack).caption("top on the right"),
            Row::new("counts", Shape::Set, counts).caption("value:count"),
        ])
    }

    fn why(&self, call: Call, _: Fate<'_>) -> String {
        let Some(next) = self.copies.peek().filter(|_| POP.is(call)) else {
            return String::new();
        };
        let tied = self.bottom_up().into_iter().filter(|it| it.nth == next.nth);
        let tied = Vec::from_iter(tied.map(|it| value_of(it.value)));
        let (value, count) = (value_of(next.value), grouped(next.nth.into()));
        match tied.len() {
            1 => format!("The highest count is {count}, and only {value} has it."),
            _ => format!(
                "The highest count is {count}, which {} share. Of these, {value} has the copy \
                 nearest the top.",
                listed(&tied)
            ),
        }
    }
}
