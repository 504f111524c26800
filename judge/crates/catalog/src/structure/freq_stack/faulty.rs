//! A stack with one mistake.

use std::collections::HashMap;

use engine::{Call, Value, sort};
use models::structure::freq_stack::PUSH;
use models::structure::ints;

use crate::structure::diagnosis::{Faulty, Form, Prediction};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slip {
    /// Of tied values, the first to reach the count wins.
    TieToDeepest,
    /// The order of each value's lowest copy decides: the last of them wins, or the first.
    TieByLowestCopy(bool),
    /// Likewise for each value's first push ever.
    TieByFirstPush(bool),
    TieByValue(bool),
    TieByLastPush,
    PopRenews,
    IgnoresCounts,
    PopKeeps,
    CountKept,
    CountForgotten,
    PopTakesAll,
    PushMovesValue,
    HighestKept,
    HighestAlwaysLowered,
    HighestFollowsPush,
}
use Slip::*;

struct Stack {
    slip: Slip,
    /// Whether a pop looks further down from a level that is empty.
    searches: bool,
    /// The values that have reached each count, in that order.
    levels: Vec<Vec<i32>>,
    highest: usize,
    counts: HashMap<i32, usize>,
    pushes: Vec<i32>,
}

impl Form for Slip {
    fn designs(&self) -> u8 {
        2
    }

    fn build(&self, _: Call, design: u8) -> Box<dyn Faulty> {
        Box::new(Stack {
            slip: *self,
            searches: design == 1,
            levels: vec![Vec::new()],
            highest: 0,
            counts: HashMap::new(),
            pushes: Vec::new(),
        })
    }
}

impl Stack {
    fn push(&mut self, value: i32) {
        let count = self.counts.entry(value).or_default();
        if self.slip == PushMovesValue {
            self.levels[*count].retain(|&it| it != value);
        }
        *count = if self.slip == IgnoresCounts {
            1
        } else {
            *count + 1
        };
        self.levels
            .resize(self.levels.len().max(*count + 1), Vec::new());
        self.levels[*count].push(value);
        self.highest = (*count).max(if self.slip == HighestFollowsPush {
            0
        } else {
            self.highest
        });
        self.pushes.push(value);
    }

    /// Which of the tied values wins: the one with the greatest rank.
    fn rank(&self, place: usize, value: i32) -> i64 {
        let first_in = |list: &[i32]| list.iter().take_while(|&&it| it != value).count() as i64;
        let signed = |is_rising, rank: i64| if is_rising { rank } else { -rank };
        match self.slip {
            TieToDeepest => -(place as i64),
            TieByLowestCopy(last) => signed(last, first_in(&self.levels[1])),
            TieByFirstPush(last) => signed(last, first_in(&self.pushes)),
            TieByValue(largest) => signed(largest, value.into()),
            TieByLastPush => self.pushes.iter().rposition(|&it| it == value).unwrap_or(0) as i64,
            _ => place as i64,
        }
    }

    fn pop(&mut self) -> Option<i32> {
        while self.searches && self.highest > 0 && self.levels[self.highest].is_empty() {
            self.highest -= 1;
        }
        let (level, tied) = (self.highest, self.levels[self.highest].iter().copied());
        let (place, value) = tied.enumerate().max_by_key(|&(at, it)| self.rank(at, it))?;
        if self.slip == PopKeeps {
            return Some(value);
        }
        self.levels[level].remove(place);
        let count = self.counts.entry(value).or_default();
        match self.slip {
            CountKept => {}
            CountForgotten | PopTakesAll => *count = 0,
            _ => *count = count.saturating_sub(1),
        }
        if self.slip == PopTakesAll {
            (self.levels.iter_mut()).for_each(|level| level.retain(|&it| it != value));
        } else if self.slip == PopRenews && level > 1 {
            sort::by_key(&mut self.levels[level - 1], |&it| it == value);
        }
        let is_done = self.levels[level].is_empty() && self.slip != HighestKept;
        self.highest -= usize::from(is_done || self.slip == HighestAlwaysLowered);
        Some(value)
    }
}

impl Faulty for Stack {
    fn call(&mut self, call: Call) -> Prediction {
        if PUSH.is(call) {
            self.push(ints::<1>(call)[0]);
            return Prediction::of(Value::Null);
        }
        (self.pop()).map_or(Prediction::Fails, |value| Prediction::of(Value::Int(value)))
    }
}
