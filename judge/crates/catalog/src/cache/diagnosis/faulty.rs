//! Mistaken models. They meet only tiny caches, so they scan `Vec`s and stay short.

use models::cache::Rules;

/// Real code would panic here, or never return.
#[derive(Debug, Clone, Copy)]
pub(super) struct Stuck;

/// What real code does when the list that should hold the victim does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum NoVictim {
    /// It unwraps a `None`, or loops.
    Stop,
    /// It tries the next place.
    SearchOn,
    /// It stores the new key all the same.
    EvictNothing,
    /// It returns early.
    StoreNothing,
}

/// Choices that make no difference in right code, but decide how a mistake shows.
#[derive(Debug, Clone, Copy)]
pub(super) struct Choices {
    pub no_victim: NoVictim,
    /// Whether a limit is tested with `==`, which an overfull cache passes for ever.
    pub tests_equality: bool,
    /// Where a step is commonly written in two ways, whether it is the second.
    pub second_way: bool,
    /// Whether a put stores its key, and only then looks whether the cache is too full.
    pub inserts_first: bool,
}

impl Choices {
    /// How many of [`Self::all`] come before the first that inserts first.
    pub const EVICTING_FIRST: usize = 16;

    pub fn all() -> impl Iterator<Item = Self> {
        use NoVictim::{EvictNothing, SearchOn, Stop, StoreNothing};
        let reactions = [SearchOn, Stop, EvictNothing, StoreNothing];
        (0..2 * Self::EVICTING_FIRST).map(move |bits| Self {
            tests_equality: bits & 1 != 0,
            second_way: bits & 2 != 0,
            no_victim: reactions[bits >> 2 & 3],
            inserts_first: bits & 16 != 0,
        })
    }

    /// Takes a victim from `first`, or meets an empty list in its own way.
    pub fn take(self, first: &mut Queue, next: &mut Queue) -> Result<Option<i32>, Stuck> {
        match (first.pop(), self.no_victim) {
            (Ok(victim), _) => Ok(Some(victim)),
            (Err(Stuck), NoVictim::SearchOn) => next.pop().map(Some),
            (Err(Stuck), NoVictim::EvictNothing) => Ok(None),
            (Err(Stuck), NoVictim::Stop | NoVictim::StoreNothing) => Err(Stuck),
        }
    }

    pub fn has_reached(self, size: usize, limit: usize) -> bool {
        size == limit || (size > limit && !self.tests_equality)
    }
}

/// What a faulty cache is made from.
#[derive(Clone, Copy)]
pub(super) struct Setup {
    pub rules: Rules,
    pub capacity: usize,
    pub choices: Choices,
}

/// One form of a mistake.
pub(super) trait Form: Sync {
    /// An empty cache, unless the policy has no rules for the capacity.
    fn build(&self, setup: Setup) -> Option<Box<dyn FaultyCache>>;

    /// How many of [`Choices::all`] it can be made with, and tell apart.
    fn choices(&self) -> usize {
        1
    }
}

/// Declares a cache that makes the mistakes of type `$slip`, and makes each of them a [`Form`].
///
/// Beside its own fields, the cache gets `slip`, `capacity` and `choices`. A field starts as its
/// default, unless it is given a function of the slip and the [`Setup`]. A method that follows
/// the struct overrides that of [`Form`].
macro_rules! faulty_cache {
    (
        struct $name:ident for $slip:ty {
            $($(#[$doc:meta])* $field:ident: $type:ty $(= $start:path)?,)*
        }
        $($method:item)*
    ) => {
        #[allow(dead_code, reason = "not every cache needs its capacity and its choices")]
        struct $name {
            slip: $slip,
            capacity: usize,
            choices: $crate::cache::diagnosis::faulty::Choices,
            $($(#[$doc])* $field: $type,)*
        }

        impl $crate::cache::diagnosis::faulty::Form for $slip {
            fn build(
                &self,
                setup: $crate::cache::diagnosis::faulty::Setup,
            ) -> Option<Box<dyn $crate::cache::diagnosis::faulty::FaultyCache>> {
                let cache = $name {
                    slip: *self,
                    capacity: setup.capacity,
                    choices: setup.choices,
                    $($field: faulty_cache!(@start *self, setup $(, $start)?),)*
                };
                Some(cache.boxed(setup))
            }

            $($method)*
        }
    };
    (@start $slip:expr, $setup:expr) => { Default::default() };
    (@start $slip:expr, $setup:expr, $start:path) => { $start($slip, $setup) };
}

pub(super) use faulty_cache;

/// A cache with a mistake. It holds keys alone: a hit returns the value that was last stored.
pub(super) trait FaultyCache {
    fn holds(&self, key: i32) -> bool;

    fn access(&mut self, key: i32) -> Result<(), Stuck>;

    fn insert(&mut self, key: i32) -> Result<(), Stuck>;

    fn overwrite(&mut self, key: i32) -> Result<(), Stuck> {
        self.access(key)
    }

    fn miss(&mut self, _key: i32) {}

    /// Whether a get of an absent key returns the value that it last had.
    fn answers_for(&self, _absent_key: i32) -> bool {
        false
    }

    /// Whether an overwrite drops its value.
    fn keeps_old_values(&self) -> bool {
        false
    }

    /// The reading of the probe at this place in the exercise's list.
    fn read(&self, probe: u8) -> Vec<f64>;

    fn boxed(self, _: Setup) -> Box<dyn FaultyCache>
    where
        Self: Sized + 'static,
    {
        Box::new(self)
    }
}

/// Keys from oldest to newest.
#[derive(Debug, Clone, Default)]
pub(super) struct Queue(pub Vec<i32>);

impl Queue {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn holds(&self, key: i32) -> bool {
        self.0.contains(&key)
    }

    pub fn push(&mut self, key: i32) {
        self.0.push(key);
    }

    /// Takes out the oldest key.
    pub fn pop(&mut self) -> Result<i32, Stuck> {
        (!self.is_empty()).then(|| self.0.remove(0)).ok_or(Stuck)
    }

    /// Takes out a key, and says whether it was there.
    pub fn remove(&mut self, key: i32) -> bool {
        let place = self.0.iter().position(|&other| other == key);
        place.map(|place| self.0.remove(place)).is_some()
    }

    /// Makes a key the newest, whether it was there or not.
    pub fn refresh(&mut self, key: i32) {
        self.remove(key);
        self.push(key);
    }

    /// Forgets the oldest keys until `limit` are left.
    pub fn trim(&mut self, limit: usize) {
        self.0.drain(..self.len().saturating_sub(limit));
    }
}

/// The reading of a `list_sizes` probe.
pub(super) fn sizes(lists: &[&Queue]) -> Vec<f64> {
    lists.iter().map(|list| list.len() as f64).collect()
}
