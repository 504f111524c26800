//! Counts with one mistake.

use engine::{Call, Value, sort};
use models::structure::all_one::{GET_MAX_KEY, INC, NO_KEY};

use crate::structure::diagnosis::{Faulty, Form, Prediction};

#[derive(Clone, Copy)]
pub enum Slip {
    ZeroStays,
    EmptyFails,
    /// Whether getMinKey, and getMaxKey, answers with the highest count.
    Asks([bool; 2]),
    ByAlphabet,
    DecRemoves,
    DecIgnored,
    IncSetsOne,
    /// A step of this kind goes to the next count that some key has.
    SkipsGap(fn(Step) -> bool),
    /// After a step of this kind, the key has its old count as well.
    StaysBehind(fn(Step) -> bool),
    /// One key is remembered as the highest, and only an inc replaces it: on a tie, or not.
    RemembersKey(bool),
    /// Whether a step leaves getMinKey wrong, and getMaxKey. What the next step does is unknown.
    Misleads(fn(Step) -> [bool; 2]),
}
use Slip::*;

/// An inc or a dec.
#[derive(Clone, Copy)]
pub struct Step {
    pub from: u32,
    pub to: u32,
    /// The lowest and the highest count of the other keys, if there are any.
    pub others: Option<(u32, u32)>,
}

struct Counts {
    slip: Slip,
    counts: Vec<(Value, u32)>,
    /// Counts that keys have left, and are still filed under.
    left: Vec<(Value, u32)>,
    remembered: Option<Value>,
    misled: [bool; 2],
}

impl Form for Slip {
    fn build(&self, _: Call, _: u8) -> Box<dyn Faulty> {
        Box::new(Counts {
            slip: *self,
            counts: Vec::new(),
            left: Vec::new(),
            remembered: None,
            misled: [false; 2],
        })
    }
}

impl Counts {
    fn count(&self, key: Value) -> u32 {
        (self.counts.iter().find(|it| it.0 == key)).map_or(0, |it| it.1)
    }

    /// Moves a key, unless what that does depends on the design.
    fn step(&mut self, key: Value, by: i32) -> Option<()> {
        let from = self.count(key);
        let mut to = from.checked_add_signed(by)?;
        // After a new key, a lowest count that was not reset would pass for one that was left.
        let is_unclear = self.left.contains(&(key, to)) || (from == 0 && !self.left.is_empty());
        if self.misled != [false; 2] || is_unclear || (to == 0 && self.remembered == Some(key)) {
            return None;
        }
        self.counts.retain(|it| it.0 != key);
        let counts = self.counts.iter().map(|it| it.1);
        let others = counts.clone().min().zip(counts.clone().max());
        let step = Step { from, to, others };
        match self.slip {
            DecRemoves if by < 0 => to = 0,
            DecIgnored if by < 0 => to = from,
            IncSetsOne => to = to.min(1),
            SkipsGap(when) if when(step) && to > 0 => {
                let beyond = counts.filter(|&it| it.cmp(&from) == to.cmp(&from));
                to = beyond.min_by_key(|it| it.abs_diff(from)).unwrap_or(to);
            }
            StaysBehind(when) if when(step) && from > 0 => self.left.push((key, from)),
            RemembersKey(on_tie) if by > 0 => {
                let best = self.remembered.map_or(0, |it| self.count(it));
                if to + u32::from(on_tie) > best {
                    self.remembered = Some(key);
                }
            }
            Misleads(ends) => self.misled = ends(step),
            _ => {}
        }
        if to > 0 || matches!(self.slip, ZeroStays) {
            self.counts.push((key, to));
        }
        Some(())
    }

    fn answer(&self, is_max: bool) -> Prediction {
        let mut filed = [&self.counts[..], &self.left].concat();
        match self.slip {
            Misleads(_) if filed.is_empty() && self.misled != [false; 2] => {
                return Prediction::Unknown;
            }
            _ if self.misled[usize::from(is_max)] => return Prediction::Fails,
            EmptyFails if filed.is_empty() => return Prediction::Fails,
            RemembersKey(_) if is_max => filed.retain(|it| Some(it.0) == self.remembered),
            ByAlphabet => {
                sort::by_key(&mut filed, |it| it.0.to_string());
                (1..).zip(&mut filed).for_each(|(nth, it)| it.1 = nth);
            }
            _ => {}
        }
        let is_max = if let Asks(ends) = self.slip {
            ends[usize::from(is_max)]
        } else {
            is_max
        };
        let counts = filed.iter().map(|it| it.1);
        let count = if is_max { counts.max() } else { counts.min() }.unwrap_or(0);
        let mut keys = Vec::from_iter(filed.iter().filter(|it| it.1 == count).map(|it| it.0));
        // A search for the highest count may start from 0, and so find none.
        keys.extend((keys.is_empty() || (is_max && count == 0)).then_some(*NO_KEY));
        Prediction::Answers(keys)
    }
}

impl Faulty for Counts {
    fn call(&mut self, call: Call) -> Prediction {
        match call.arguments().next() {
            None => self.answer(GET_MAX_KEY.is(call)),
            Some(key) => match self.step(key, if INC.is(call) { 1 } else { -1 }) {
                Some(()) => Prediction::of(Value::Null),
                None => Prediction::Unknown,
            },
        }
    }
}

impl Step {
    pub fn is_inc(self) -> bool {
        self.to > self.from
    }

    /// Whether the count that it leaves is empty, and below every key's.
    pub fn empties_lowest(self) -> bool {
        let is_below = self.others.is_none_or(|(lowest, _)| self.from < lowest);
        self.from > 0 && is_below && (self.is_inc() || self.to == 0)
    }

    /// Likewise above.
    pub fn empties_highest(self) -> bool {
        !self.is_inc() && self.others.is_none_or(|(_, highest)| self.from > highest)
    }

    /// The lowest count of the other keys, or 0.
    pub fn lowest(self) -> u32 {
        self.others.map_or(0, |it| it.0)
    }

    pub fn highest(self) -> u32 {
        self.others.map_or(0, |it| it.1)
    }
}
