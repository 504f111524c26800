//! A list with one mistake.

use engine::{Call, Value};
use models::cache::MISS;
use models::structure::ints;
use models::structure::recency_list::{POP_OLDEST, REMOVE, TOUCH};

use crate::structure::diagnosis::{Faulty, Form, Prediction};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slip {
    TouchStays,
    TouchAddsAgain,
    TouchUnlinks,
    /// A touch adds a record, and a pop takes any record whose key is in the map.
    StaleRecordTrusted,
    PopsNewest,
    PopsSmallest,
    PopKeeps,
    EmptyPopFails,
    PoppedStaysInMap,
    RemovedStaysInMap,
    RemovedStaysInOrder,
    /// Its record stays, and counts again when the key returns.
    RemovedKeepsPlace,
    RemoveKeeps,
    RemoveSwaps,
    /// Its answers for a key that is absent, and for one that is there.
    RemoveAnswers([bool; 2]),
    SizeCountsTouches,
    SizeKeptByPop,
    SizeKeptByRemove,
    SizeLoweredByMiss,
}
use Slip::*;

struct List {
    slip: Slip,
    /// Whether the size is that of the order, where the map's differs.
    counts_order: bool,
    order: Vec<i32>,
    map: Vec<i32>,
    /// What a counter of its own is out by.
    miscount: i32,
}

impl Form for Slip {
    fn designs(&self) -> u8 {
        2
    }

    fn build(&self, _: Call, design: u8) -> Box<dyn Faulty> {
        Box::new(List {
            slip: *self,
            counts_order: design == 1 && !matches!(self, StaleRecordTrusted | RemovedKeepsPlace),
            order: Vec::new(),
            map: Vec::new(),
            miscount: 0,
        })
    }
}

impl List {
    fn touch(&mut self, key: i32) -> Prediction {
        let (is_mapped, is_ordered) = (self.map.contains(&key), self.order.contains(&key));
        match self.slip {
            TouchStays if is_mapped => {}
            RemovedKeepsPlace if is_ordered && !is_mapped => {}
            TouchAddsAgain | StaleRecordTrusted => self.order.push(key),
            _ if is_mapped != is_ordered => return Prediction::Unknown,
            TouchUnlinks if is_mapped => self.order.retain(|&it| it != key),
            _ => {
                self.order.retain(|&it| it != key);
                self.order.push(key);
            }
        }
        self.miscount += i32::from(is_mapped && self.slip == SizeCountsTouches);
        self.map.extend((!is_mapped).then_some(key));
        Prediction::of(Value::Null)
    }

    fn remove(&mut self, key: i32) -> Prediction {
        let (is_mapped, place) = (
            self.map.contains(&key),
            self.order.iter().rposition(|&it| it == key),
        );
        match (self.slip, place) {
            (TouchUnlinks, None) if is_mapped => return Prediction::Unknown,
            (_, None) if is_mapped => return Prediction::Fails,
            (RemovedStaysInOrder | RemovedKeepsPlace | StaleRecordTrusted | RemoveKeeps, _) => {}
            (RemoveSwaps, Some(place)) => _ = self.order.swap_remove(place),
            (_, Some(place)) if is_mapped => _ = self.order.remove(place),
            _ => {}
        }
        if !matches!(self.slip, RemovedStaysInMap | RemoveKeeps) {
            self.map.retain(|&it| it != key);
        }
        self.miscount += i32::from(is_mapped && self.slip == SizeKeptByRemove);
        self.miscount -= i32::from(!is_mapped && self.slip == SizeLoweredByMiss);
        Prediction::of(Value::Bool(match self.slip {
            RemoveAnswers(answers) => answers[usize::from(is_mapped)],
            _ => is_mapped,
        }))
    }

    fn pop(&mut self) -> Prediction {
        if matches!(self.slip, StaleRecordTrusted | RemovedKeepsPlace) {
            let stale = self.order.iter().take_while(|it| !self.map.contains(it));
            self.order.drain(..stale.count());
        }
        let mut places = 0..self.order.len();
        let place = match self.slip {
            // A design that asks its size whether it is empty is misled here.
            _ if places.is_empty() != (self.size() == 0) => return Prediction::Unknown,
            EmptyPopFails if places.is_empty() => return Prediction::Fails,
            PopsNewest => places.last(),
            PopsSmallest => places.min_by_key(|&place| self.order[place]),
            _ => places.next(),
        };
        let Some(key) = place.map(|place| self.order[place]) else {
            return Prediction::of(Value::Int(MISS));
        };
        if let Some(place) = place.filter(|_| self.slip != PopKeeps) {
            self.order.remove(place);
            self.map
                .retain(|&it| it != key || self.slip == PoppedStaysInMap);
        }
        self.miscount += i32::from(self.slip == SizeKeptByPop);
        Prediction::of(Value::Int(key))
    }

    fn size(&self) -> i32 {
        let counted = if self.counts_order {
            &self.order
        } else {
            &self.map
        };
        counted.len() as i32 + self.miscount
    }
}

impl Faulty for List {
    fn call(&mut self, call: Call) -> Prediction {
        let [key] = ints(call);
        let prediction = match () {
            () if TOUCH.is(call) => self.touch(key),
            () if REMOVE.is(call) => self.remove(key),
            () if POP_OLDEST.is(call) => self.pop(),
            () => Prediction::of(Value::Int(self.size())),
        };
        match self.size() {
            ..0 => Prediction::Unknown,
            _ => prediction,
        }
    }
}
