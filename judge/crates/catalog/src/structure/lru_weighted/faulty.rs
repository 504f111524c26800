//! A cache with one mistake.

use engine::{Call, Value};
use models::cache::MISS;
use models::structure::ints;
use models::structure::lru_weighted::{GET, PUT};

use crate::structure::diagnosis::{Faulty, Form, Prediction};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slip {
    GetStays,
    /// An overwrite leaves the entry in its place, where it may be its own victim or is spared.
    OverwriteStays {
        is_spared: bool,
    },
    OverwriteNeverEvicts,
    OldValueKept,
    OldWeightKept,
    OldWeightStillCounts,
    /// The total is right after an overwrite, but the entry has its old weight when it goes.
    NewWeightNotNoted,
    EvictsBeforeForgetting,
    EvictsOnce,
    EvictsNewest,
    EvictsHeaviest,
    /// What the capacity is out by, when room is made.
    Limit(i32),
    /// Room is made only if the cache is full before the new weight is added.
    NewWeightIgnored {
        if_full: bool,
    },
    CountsEntries,
    RefusesWhenFull,
    RefusesCapacity,
    HeavyKeepsOld,
    HeavyKeepsOldWeight,
    HeavyEmpties,
    HeavyIsStored,
    HeavyFails,
    VictimKeepsWeight,
    VictimFreesNewWeight,
    VictimStaysInMap,
    RemovedKeepsWeight,
    RemovedStaysInMap,
    /// Its answers for a key that is absent, and for one that is there.
    RemoveAnswers([bool; 2]),
}
use Slip::*;

#[derive(Clone, Copy)]
struct Entry {
    key: i32,
    value: i32,
    weight: i32,
}

struct Cache {
    slip: Slip,
    design: u8,
    capacity: i32,
    total: i64,
    entries: Vec<Entry>,
    /// Keys that the map has, and the order has not.
    stale: Vec<i32>,
}

impl Form for Slip {
    /// Code that runs out of victims may do anything, stop, or store the entry all the same.
    fn designs(&self) -> u8 {
        3
    }

    fn build(&self, new: Call, design: u8) -> Box<dyn Faulty> {
        Box::new(Cache {
            slip: *self,
            design,
            capacity: ints::<1>(new)[0],
            total: 0,
            entries: Vec::new(),
            stale: Vec::new(),
        })
    }
}

impl Cache {
    fn place(&self, key: i32) -> Option<usize> {
        self.entries.iter().position(|it| it.key == key)
    }

    /// Takes a key out, and its weight too unless the mistake is `leak`.
    fn forget(&mut self, key: i32, leak: Slip) -> Option<Entry> {
        let entry = self.place(key).map(|place| self.entries.remove(place))?;
        self.total -= i64::from(if self.slip == leak { 0 } else { entry.weight });
        Some(entry)
    }

    /// Evicts until `weight` fits.
    fn make_room(&mut self, weight: i32, spared: Option<i32>) -> Option<()> {
        let needed = match self.slip {
            Limit(by) => weight - by,
            NewWeightIgnored { if_full } => if_full.into(),
            _ => weight,
        };
        while self.total + i64::from(needed) > self.capacity.into() {
            let mut line = self.entries.iter().filter(|it| Some(it.key) != spared);
            let victim = match self.slip {
                EvictsNewest => line.next_back(),
                EvictsHeaviest => line.min_by_key(|it| -it.weight),
                _ => line.next(),
            };
            let Some(&victim) = victim else {
                return (self.design == 2).then_some(());
            };
            self.forget(victim.key, VictimKeepsWeight);
            match self.slip {
                EvictsOnce => break,
                VictimFreesNewWeight => self.total += i64::from(victim.weight - weight),
                VictimStaysInMap => self.stale.push(victim.key),
                _ => {}
            }
        }
        (self.total >= 0).then_some(())
    }

    fn put(&mut self, mut new: Entry) -> Option<()> {
        if new.weight > self.capacity - i32::from(self.slip == RefusesCapacity) {
            match self.slip {
                HeavyKeepsOld => {}
                HeavyEmpties => (self.entries, self.total) = (Vec::new(), 0),
                HeavyIsStored => (self.entries, self.total) = (vec![new], new.weight.into()),
                _ => _ = self.forget(new.key, HeavyKeepsOldWeight),
            }
            return Some(());
        }
        match (self.slip, self.place(new.key)) {
            (OverwriteStays { is_spared }, Some(place)) => {
                self.total += i64::from(new.weight - self.entries[place].weight);
                self.entries[place] = new;
                return self.make_room(0, is_spared.then_some(new.key));
            }
            (EvictsBeforeForgetting, _) => self.make_room(new.weight, None)?,
            _ => {}
        }
        let old = self.forget(new.key, OldWeightStillCounts);
        match (self.slip, old) {
            (OldValueKept, Some(old)) => new.value = old.value,
            (OldWeightKept, Some(old)) => new.weight = old.weight,
            (CountsEntries, _) => new.weight = 1,
            _ => {}
        }
        let total = self.total + i64::from(new.weight);
        match (self.slip, old) {
            (RefusesWhenFull, _) if total > self.capacity.into() => return Some(()),
            (OverwriteNeverEvicts, Some(_)) => {}
            _ => self.make_room(new.weight, None)?,
        }
        self.total += i64::from(new.weight);
        let noted = old.filter(|_| self.slip == NewWeightNotNoted);
        new.weight = noted.unwrap_or(new).weight;
        self.entries.push(new);
        Some(())
    }
}

impl Faulty for Cache {
    fn call(&mut self, call: Call) -> Prediction {
        let [key, value, weight] = ints(call);
        if self.stale.contains(&key) {
            return if PUT.is(call) {
                Prediction::Unknown
            } else {
                Prediction::Fails
            };
        }
        Prediction::of(if PUT.is(call) {
            if self.slip == HeavyFails && weight > self.capacity {
                return Prediction::Fails;
            }
            match self.put(Entry { key, value, weight }) {
                Some(()) => Value::Null,
                None if self.design == 1 => return Prediction::Fails,
                None => return Prediction::Unknown,
            }
        } else if GET.is(call) {
            let entry = self.place(key).map(|place| (place, self.entries[place]));
            if let Some((place, _)) = entry.filter(|_| self.slip != GetStays) {
                self.entries[place..].rotate_left(1);
            }
            Value::Int(entry.map_or(MISS, |(_, it)| it.value))
        } else {
            let was_there = self.forget(key, RemovedKeepsWeight).is_some();
            (self.stale).extend((was_there && self.slip == RemovedStaysInMap).then_some(key));
            Value::Bool(match self.slip {
                RemoveAnswers(answers) => answers[usize::from(was_there)],
                _ => was_there,
            })
        })
    }
}
