//! The trait that callers use, and the smaller one that each model writes.

use std::any::Any;

use super::Key;
use super::story::{Label, Observer, Silent, Story};
use super::tuning::Tuner;
use super::view::View;

/// Decides which keys stay in a cache. Values are the caller's to keep.
///
/// A `&dyn Policy` coerces to `&dyn Any`, which leads back to the model and its own accessors.
/// Only this crate's models implement the trait, so that it can gain methods.
pub trait Policy: Any + Send + Sync + sealed::Sealed {
    /// The most keys that can be resident.
    fn capacity(&self) -> usize;

    /// How many keys are resident. Ghosts, which are only remembered, do not count.
    fn len(&self) -> usize;

    /// Whether no key is resident.
    fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether the key is resident. Asking is not a use of it.
    fn contains(&self, key: Key) -> bool;

    /// A `get`: uses the key and returns `true` if it is resident. A miss changes nothing.
    fn access(&mut self, key: Key) -> bool;

    /// A `put`: makes the key resident, and returns the key that had to leave.
    ///
    /// If the key is resident already, this is an access. At capacity 0 nothing is stored.
    fn insert(&mut self, key: Key) -> Option<Key>;

    /// Accesses each key in turn, inserts it on a miss, and returns the number of hits.
    ///
    /// The loop is compiled for each model, so a whole slice costs one dynamic call.
    fn run(&mut self, requests: &[Key]) -> u64;

    /// A copy that goes its own way from here.
    fn fork(&self) -> Box<dyn Policy>;

    /// [`access`](Self::access), with its reasons.
    #[doc(hidden)]
    fn narrate_access(&mut self, key: Key, label: Label<'_>) -> Story;

    /// [`insert`](Self::insert), with its reasons.
    #[doc(hidden)]
    fn narrate_insert(&mut self, key: Key, label: Label<'_>) -> Story;

    /// The state, for drawing. It takes time in proportion to the keys that are remembered.
    #[doc(hidden)]
    fn view(&self) -> View;

    /// Offers its settings for change. The cache must be empty.
    #[doc(hidden)]
    fn tune(&mut self, tuner: &mut Tuner<'_>);
}

/// One policy's rules. What is the same for every policy is in the `impl Policy` below.
pub(crate) trait Rules: Clone + Send + Sync + 'static {
    fn max_residents(&self) -> usize;

    fn residents(&self) -> usize;

    fn is_resident(&self, key: Key) -> bool;

    /// Uses the key if it is resident, and says whether it is.
    fn on_access(&mut self, key: Key, observer: &mut impl Observer) -> bool;

    /// Stores an absent key, and returns the victim. The capacity is at least 1.
    fn on_insert(&mut self, key: Key, observer: &mut impl Observer) -> Option<Key>;

    fn describe(&self) -> View;

    /// The capacity is at least 1.
    fn offer_settings(&mut self, _: &mut Tuner<'_>) {}

    #[inline]
    fn is_full(&self) -> bool {
        self.residents() == self.max_residents()
    }
}

impl<R: Rules> Policy for R {
    fn capacity(&self) -> usize {
        self.max_residents()
    }

    fn len(&self) -> usize {
        self.residents()
    }

    fn contains(&self, key: Key) -> bool {
        self.is_resident(key)
    }

    fn access(&mut self, key: Key) -> bool {
        self.on_access(key, &mut Silent)
    }

    fn insert(&mut self, key: Key) -> Option<Key> {
        if self.max_residents() == 0 || self.on_access(key, &mut Silent) {
            return None;
        }
        self.on_insert(key, &mut Silent)
    }

    fn run(&mut self, requests: &[Key]) -> u64 {
        if self.max_residents() == 0 {
            return 0;
        }
        let mut hits = 0;
        for &key in requests {
            if self.on_access(key, &mut Silent) {
                hits += 1;
            } else {
                self.on_insert(key, &mut Silent);
            }
        }
        hits
    }

    fn fork(&self) -> Box<dyn Policy> {
        Box::new(self.clone())
    }

    fn narrate_access(&mut self, key: Key, label: Label<'_>) -> Story {
        Story::of_access(key, label, &mut |narrator| self.on_access(key, narrator))
    }

    fn narrate_insert(&mut self, key: Key, label: Label<'_>) -> Story {
        if self.is_resident(key) {
            return self.narrate_access(key, label);
        }
        Story::of_insertion(key, label, self.max_residents(), &mut |narrator| {
            self.on_insert(key, narrator)
        })
    }

    fn view(&self) -> View {
        self.describe()
    }

    fn tune(&mut self, tuner: &mut Tuner<'_>) {
        if self.max_residents() > 0 {
            self.offer_settings(tuner);
        }
    }
}

mod sealed {
    pub trait Sealed {}

    impl<R: super::Rules> Sealed for R {}
}
