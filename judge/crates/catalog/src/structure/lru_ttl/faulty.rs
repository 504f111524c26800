//! A cache with one mistake.

use engine::{Call, Value, sort};
use models::cache::MISS;
use models::structure::ints;
use models::structure::lru_ttl::{GET, time_of};

use crate::structure::diagnosis::{Faulty, Form, Prediction};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Slip {
    /// By how much a deadline is taken to be later: in the purge, and in a get's own test.
    Late([i32; 2]),
    TtlIsDeadline,
    NeverExpires,
    GetIgnoresExpiry,
    NoPurge,
    PurgesFromOldest,
    PurgesOne,
    /// The next timer is taken to be the one that was set first, or else the latest.
    Unsorted {
        is_a_queue: bool,
    },
    EvictsBeforePurge,
    OnlyGetPurges,
    /// Whether a timer outlives an overwrite, and an eviction, and is then trusted.
    StaleTimers([bool; 2]),
    /// Every timer stays, and is taken to have an entry. Whether it is trusted too.
    OrphanFails(bool),
    OneTimerPerDeadline,
    OverwriteSetsNoTimer,
    HitRenews,
    OldDeadlineKept,
    LaterDeadlineKept,
    DeadlineExtended,
    GetStays,
    OverwriteStays,
    OldValueKept,
    OverwriteEvicts,
    EvictsSoonest,
    EvictsNewest,
    VictimStaysInMap,
    /// What the capacity is out by.
    Capacity(i32),
}
use Slip::*;

#[derive(Clone, Copy)]
struct Entry {
    key: i32,
    value: i32,
    ttl: i32,
    deadline: i32,
}

struct Cache {
    slip: Slip,
    capacity: i32,
    /// Whether a get purges as a put does, tests its own entry, and drops that if it has expired.
    purges: bool,
    tests: bool,
    drops: bool,
    entries: Vec<Entry>,
    /// Each a deadline and a key.
    timers: Vec<(i32, i32)>,
    /// Keys that the map has, and the order has not.
    stale: Vec<Entry>,
    has_failed: bool,
}

impl Form for Slip {
    /// Where a get tests its own entry, two of the purges are as good as none.
    fn designs(&self) -> u8 {
        match self {
            PurgesFromOldest | Unsorted { is_a_queue: false } => 1,
            _ => 4,
        }
    }

    fn build(&self, new: Call, design: u8) -> Box<dyn Faulty> {
        let is_watchful = !matches!(self, GetIgnoresExpiry | NeverExpires);
        Box::new(Cache {
            slip: *self,
            capacity: ints::<1>(new)[0] + if let Capacity(by) = self { *by } else { 0 },
            purges: is_watchful && design < 2,
            tests: is_watchful && (design > 0 || matches!(self, NoPurge | OnlyGetPurges)),
            drops: design < 3,
            entries: Vec::new(),
            timers: Vec::new(),
            stale: Vec::new(),
            has_failed: false,
        })
    }
}

impl Cache {
    fn place(&self, key: i32) -> Option<usize> {
        self.entries.iter().position(|it| it.key == key)
    }

    /// Takes an entry out, and its timer unless that is left.
    fn forget(&mut self, place: usize, leaves_timer: bool) -> Entry {
        let entry = self.entries.remove(place);
        let leaves_timer = leaves_timer || matches!(self.slip, OrphanFails(_));
        (self.timers).retain(|&it| leaves_timer || it != (entry.deadline, entry.key));
        entry
    }

    fn purge(&mut self, now: i32) {
        let now = now - if let Late([by, _]) = self.slip { by } else { 0 };
        match self.slip {
            Unsorted { is_a_queue: true } => {}
            Unsorted { .. } => sort::by_key(&mut self.timers, |it| -it.0),
            _ => sort::by_key(&mut self.timers, |it| it.0),
        }
        let due = self.timers.iter().take_while(|it| it.0 <= now).count();
        let due = match self.slip {
            NoPurge | NeverExpires => 0,
            PurgesOne => due.min(1),
            PurgesFromOldest => {
                while self.entries.first().is_some_and(|it| it.deadline <= now) {
                    self.forget(0, false);
                }
                0
            }
            _ => due,
        };
        for (deadline, key) in self.timers.drain(..due) {
            let is_there = self.entries.iter().any(|it| it.key == key);
            self.has_failed |= !is_there && matches!(self.slip, OrphanFails(_));
            let is_spared = |it: &Entry| self.slip == OrphanFails(false) && it.deadline != deadline;
            self.entries.retain(|it| it.key != key || is_spared(it));
        }
    }

    fn get(&mut self, key: i32, now: i32) -> i32 {
        if self.purges {
            self.purge(now);
        }
        let Some(place) = self.place(key) else {
            return MISS;
        };
        let mut entry = self.entries[place];
        let late = if let Late([_, by]) = self.slip { by } else { 0 };
        if self.tests && entry.deadline + late <= now {
            self.drops
                .then(|| self.forget(place, self.slip == StaleTimers([true; 2])));
            return MISS;
        }
        if self.slip == HitRenews {
            self.forget(place, false);
            entry.deadline = now + entry.ttl;
            self.store(entry, self.entries.len());
        } else if self.slip != GetStays {
            self.entries[place..].rotate_left(1);
        }
        entry.value
    }

    fn store(&mut self, entry: Entry, place: usize) {
        (self.timers).retain(|it| self.slip != OneTimerPerDeadline || it.0 != entry.deadline);
        self.timers.push((entry.deadline, entry.key));
        self.entries.insert(place, entry);
    }

    /// Evicts if the cache is full. What code does with no victim, or with a tie, is unknown.
    fn make_room(&mut self) -> Option<()> {
        let mut places = 0..self.entries.len();
        let victim = match self.slip {
            _ if (places.len() as i32) < self.capacity => return Some(()),
            EvictsSoonest => {
                let soonest = self.entries.iter().map(|it| it.deadline).min();
                let mut tied = places.filter(|&it| Some(self.entries[it].deadline) == soonest);
                tied.next().filter(|_| tied.next().is_none())
            }
            EvictsNewest => places.last(),
            _ => places.next(),
        };
        let victim = self.forget(victim?, matches!(self.slip, StaleTimers([_, true])));
        self.stale
            .extend((self.slip == VictimStaysInMap).then_some(victim));
        Some(())
    }

    fn put(&mut self, mut new: Entry, now: i32) -> Option<()> {
        if self.slip == EvictsBeforePurge && self.place(new.key).is_none() {
            self.make_room()?;
        }
        if self.slip != OnlyGetPurges {
            self.purge(now);
        }
        if self.slip == OverwriteEvicts || self.place(new.key).is_none() {
            self.make_room()?;
        }
        let Some(place) = self.place(new.key) else {
            self.store(new, self.entries.len());
            return Some(());
        };
        let old = self.forget(place, matches!(self.slip, StaleTimers([true, _])));
        match self.slip {
            OldDeadlineKept => new.deadline = old.deadline,
            LaterDeadlineKept => new.deadline = old.deadline.max(new.deadline),
            DeadlineExtended => new.deadline = old.deadline.checked_add(new.ttl)?,
            OldValueKept => new.value = old.value,
            _ => {}
        }
        let end = self.entries.len();
        self.store(
            new,
            if self.slip == OverwriteStays {
                place
            } else {
                end
            },
        );
        (self.slip == OverwriteSetsNoTimer).then(|| self.timers.pop());
        Some(())
    }
}

impl Faulty for Cache {
    fn call(&mut self, call: Call) -> Prediction {
        let ([key, value, ttl], now) = (ints(call), time_of(call));
        // A victim that is still in the map may upset the purge, once its deadline has come.
        // Timers that pile up may be swept.
        let may_sweep = self.timers.len() as i32 > self.capacity + 2;
        if may_sweep || self.stale.iter().any(|it| it.deadline <= now) {
            return Prediction::Unknown;
        }
        let deadline = ttl + if self.slip == TtlIsDeadline { 0 } else { now };
        let new = Entry {
            key,
            value,
            ttl,
            deadline,
        };
        let prediction = match (self.stale.iter().any(|it| it.key == key), GET.is(call)) {
            (true, true) => Prediction::Fails,
            (false, true) => Prediction::of(Value::Int(self.get(key, now))),
            (false, false) if self.put(new, now).is_some() => Prediction::of(Value::Null),
            (_, false) => Prediction::Unknown,
        };
        if self.has_failed {
            Prediction::Fails
        } else {
            prediction
        }
    }
}
