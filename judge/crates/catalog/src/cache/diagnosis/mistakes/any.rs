//! Mistakes that any policy allows: the exercise's own model, driven wrongly.

use cache_kata::policy::{Fifo, Policy};
use models::cache::Reader;

use super::{Mistake, like};
use crate::cache::diagnosis::faulty::{FaultyCache, Form, Setup, Stuck};

pub(super) const MISTAKES: &[Mistake] = &[
    like(
        "overwrite-keeps-old-value",
        &[&Slip::OldValueKept, &Slip::OverwriteIgnored],
        "A put of a key that is already in the cache keeps the old value. It must store the new one.",
        "Find the branch of put that runs when the key is present. Where does it write the value? \
         A call that inserts only if the key is absent writes nothing here.",
    ),
    like(
        "holds-one-too-few",
        &[
            &Slip::OneTooFew { at_least: 0 },
            &Slip::OneTooFew { at_least: 1 },
            &Slip::OneTooFewOrStuck,
        ],
        "The cache evicts before it is full: it holds one key fewer than its capacity. A put may \
         evict only when the key is new and there is no room for it.",
        "Look at the test for a full cache, and at whether the new key has been counted by then. \
         Before inserting, full is `len == capacity`; after, it is `len > capacity`.",
    ),
    like(
        "holds-one-too-many",
        &[&Slip::OneTooMany],
        "The cache holds one key more than its capacity. A new key must evict as soon as the cache \
         holds as many keys as its capacity.",
        "Look at the test for a full cache, and at whether the new key has been counted by then. \
         Before inserting, full is `len == capacity`; after, it is `len > capacity`.",
    ),
    like(
        "never-evicts",
        &[&Slip::NeverEvicts],
        "No key ever leaves: get still finds each victim. A full cache must forget one key for \
         each new one.",
        "Does put reach its eviction, and does that take the victim out of the map as well as out \
         of the order? To do so, the order must know the victim's key.",
    ),
    like(
        "eviction-never-returns",
        &[&Slip::EvictionStops],
        "The first put that must evict crashes or hangs, whatever calls came before. Everything up \
         to there is right.",
        "Step through one eviction. Does each insertion add its key to the order? Does a loop that \
         evicts lower the size that it tests?",
    ),
    like(
        "full-cache-refuses",
        &[&Slip::RefusesWhenFull],
        "Once the cache is full, no new key is kept. A put always stores its key, and the victim \
         is one of the keys that were there before.",
        "Does put return early when the cache is full? Or does it insert first, and then evict from \
         the end where the new key is?",
    ),
];

pub(super) const GET_IS_NO_ACCESS: Mistake = like(
    "get-is-no-access",
    &[&Slip::GetIsNoAccess],
    "A get that hits returns the value and does nothing else. It is an access, just as a put of a \
     key in the cache is.",
    "Write the rules for an access once, in a method that both get and put call.",
);

pub(super) const OVERWRITE_IS_NO_ACCESS: Mistake = like(
    "overwrite-is-no-access",
    &[&Slip::OverwriteIsNoAccess],
    "A put of a key that is in the cache stores the value and does nothing else. It is an access, \
     just as a get that hits is.",
    "Write the rules for an access once, in a method that both get and put call.",
);

/// The right model, in the form in which the mistaken ones are played.
pub(in crate::cache::diagnosis) const RIGHT: Slip = Slip::None;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::cache::diagnosis) enum Slip {
    None,
    GetIsNoAccess,
    OverwriteIsNoAccess,
    OldValueKept,
    OverwriteIgnored,
    OneTooFew {
        at_least: usize,
    },
    /// At capacity 1, it looks for a victim in an empty cache.
    OneTooFewOrStuck,
    OneTooMany,
    NeverEvicts,
    EvictionStops,
    RefusesWhenFull,
}

impl Form for Slip {
    fn build(&self, setup: Setup) -> Option<Box<dyn FaultyCache>> {
        let (rules, capacity) = (setup.rules, setup.capacity);
        let capacity = match *self {
            Self::OneTooFew { at_least } => (capacity - 1).max(at_least),
            Self::OneTooFewOrStuck => capacity - 1,
            Self::OneTooMany => capacity + 1,
            _ => capacity,
        };
        if (1..rules.bounds.min_capacity).contains(&(capacity as i32)) {
            return None;
        }
        Some(match self {
            Self::NeverEvicts => driven(Box::new(Fifo::new(usize::MAX)), *self, &[]),
            _ => driven(rules.policy(capacity)?, *self, rules.probes),
        })
    }
}

/// A true model as a faulty cache. It must be the model that `probes` read.
pub(super) fn driven(
    policy: Box<dyn Policy>,
    slip: Slip,
    probes: &'static [Reader],
) -> Box<dyn FaultyCache> {
    Box::new(Driven {
        policy,
        slip,
        probes,
    })
}

struct Driven {
    policy: Box<dyn Policy>,
    slip: Slip,
    probes: &'static [Reader],
}

impl FaultyCache for Driven {
    fn holds(&self, key: i32) -> bool {
        self.policy.contains(key.cast_unsigned())
    }

    fn access(&mut self, key: i32) -> Result<(), Stuck> {
        if self.slip != Slip::GetIsNoAccess {
            self.policy.access(key.cast_unsigned());
        }
        Ok(())
    }

    fn insert(&mut self, key: i32) -> Result<(), Stuck> {
        let is_full = self.policy.len() == self.policy.capacity();
        match self.slip {
            Slip::OneTooFewOrStuck if self.policy.capacity() == 0 => return Err(Stuck),
            Slip::EvictionStops if is_full => return Err(Stuck),
            Slip::RefusesWhenFull if is_full => {}
            _ => drop(self.policy.insert(key.cast_unsigned())),
        }
        Ok(())
    }

    fn overwrite(&mut self, key: i32) -> Result<(), Stuck> {
        let slip = self.slip;
        if slip != Slip::OverwriteIsNoAccess && slip != Slip::OverwriteIgnored {
            self.policy.access(key.cast_unsigned());
        }
        Ok(())
    }

    fn keeps_old_values(&self) -> bool {
        matches!(self.slip, Slip::OldValueKept | Slip::OverwriteIgnored)
    }

    fn read(&self, probe: u8) -> Vec<f64> {
        let mut reading = Vec::new();
        if let Some(reader) = self.probes.get(usize::from(probe)) {
            (reader.read)(&*self.policy, &mut reading);
        }
        reading
    }
}
