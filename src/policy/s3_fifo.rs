use super::Key;
use super::parts::{List, Lists, share, sorted};
use super::rules::Rules;
use super::story::{Observer, tell};
use super::tuning::Tuner;
use super::view::{Row, View};

const SMALL: List = List(0);
const MAIN: List = List(1);
const GHOSTS: List = List(2);

/// The most that two bits can hold.
const MAX_COUNTER: u8 = 3;

/// The hits that take a key from small to main.
const PROMOTION: u8 = 2;

/// S3-FIFO (Yang, Zhang, Qiu, Yue and Rashmi, SOSP 2023, as in libCacheSim of October 2024): three
/// FIFO queues that turn one-hit wonders out early.
///
/// New keys enter the small queue, whose share is a tenth. One that has had two hits when it
/// reaches the end moves to main; any other leaves a ghost, and enters main if it comes back.
/// In main, each hit buys one more round, up to three.
///
/// ```
/// use cache_kata::policy::{Policy, S3Fifo};
///
/// let mut cache = S3Fifo::new(3);
/// cache.run(&[1, 1, 1, 2, 3]);
/// assert_eq!(cache.insert(4), Some(2));
/// assert_eq!(cache.list_sizes(), [2, 1, 1]);
/// ```
#[derive(Debug, Clone)]
pub struct S3Fifo {
    capacity: usize,
    main_share: usize,
    ghost_limit: usize,
    counters: Lists<u8>,
}

impl S3Fifo {
    /// An empty cache.
    pub fn new(capacity: usize) -> Self {
        Self {
            capacity,
            main_share: capacity.saturating_sub((capacity / 10).max(1)),
            ghost_limit: share(capacity, 9, 10),
            counters: Lists::new(3),
        }
    }

    /// The lengths of small, main and the ghosts.
    pub fn list_sizes(&self) -> [usize; 3] {
        [SMALL, MAIN, GHOSTS].map(|list| self.counters.len(list))
    }

    /// The oldest and the newest ghost, unless there is none.
    #[doc(hidden)]
    pub fn ghost_ends(&self) -> Option<(Key, Key)> {
        self.counters.end_keys(GHOSTS)
    }

    /// The counters of the oldest keys of small and of main.
    #[doc(hidden)]
    pub fn oldest_counts(&self) -> [Option<usize>; 2] {
        [SMALL, MAIN].map(|list| Some(self.counters[self.counters.oldest(list)?].into()))
    }

    #[inline]
    fn evict(&mut self, observer: &mut impl Observer) -> Option<Key> {
        if self.counters.len(MAIN) > self.main_share {
            tell!(
                observer,
                [],
                "Main holds more than its share of {}, so it must give up a key.",
                self.main_share
            );
            return self.evict_from_main(observer);
        }
        self.evict_from_small(observer).or_else(|| {
            tell!(observer, [], "Small is empty, so main must give up a key.");
            self.evict_from_main(observer)
        })
    }

    /// Finds no victim if every key in small has earned a place in main.
    #[inline]
    fn evict_from_small(&mut self, observer: &mut impl Observer) -> Option<Key> {
        while let Some(place) = self
            .counters
            .oldest(SMALL)
            .filter(|&place| self.counters[place] >= PROMOTION)
        {
            self.counters[place] = 0;
            self.counters.move_to(place, MAIN);
            observer.spare(self.counters.key(place));
        }
        observer.watch(|narrator| {
            if let Some(spared) = narrator.spared() {
                narrator.say(format!(
                    "Two hits or more take {spared} from small to main."
                ));
            }
        });
        let victim = self.counters.move_oldest(SMALL, GHOSTS)?;
        tell!(
            observer,
            [victim],
            "{victim} leaves: it reached the end of small with fewer than two hits. Its ghost stays."
        );
        if self.counters.len(GHOSTS) > self.ghost_limit {
            let ghost = self.counters.remove_oldest(GHOSTS)?;
            tell!(
                observer,
                [ghost],
                "The ghosts overflow, and {ghost} is forgotten."
            );
        }
        Some(victim)
    }

    #[inline]
    fn evict_from_main(&mut self, observer: &mut impl Observer) -> Option<Key> {
        let mut rounds = 0;
        while let Some(place) = self
            .counters
            .oldest(MAIN)
            .filter(|&place| self.counters[place] > 0)
        {
            self.counters[place] -= 1;
            self.counters.move_to(place, MAIN);
            observer.spare(self.counters.key(place));
            rounds += 1;
        }
        if rounds > 0 {
            observer.watch(|narrator| {
                let spared = &narrator.story.spared;
                let mut requeued = sorted(spared[spared.len() - rounds..].to_vec());
                requeued.dedup();
                let names = narrator.names(&requeued);
                narrator.say(format!(
                    "Main sends {names} round again, at a cost of one hit a round."
                ));
            });
        }
        let victim = self.counters.remove_oldest(MAIN)?;
        tell!(
            observer,
            [victim],
            "{victim} leaves, with no ghost: it reached the end of main with no hits left."
        );
        Some(victim)
    }
}

impl Rules for S3Fifo {
    fn max_residents(&self) -> usize {
        self.capacity
    }

    fn residents(&self) -> usize {
        self.counters.len(SMALL) + self.counters.len(MAIN)
    }

    fn is_resident(&self, key: Key) -> bool {
        matches!(self.counters.locate(key), Some((_, SMALL | MAIN)))
    }

    #[inline]
    fn on_access(&mut self, key: Key, observer: &mut impl Observer) -> bool {
        let Some((place, SMALL | MAIN)) = self.counters.locate(key) else {
            return false;
        };
        let counter = (self.counters[place] + 1).min(MAX_COUNTER);
        self.counters[place] = counter;
        tell!(
            observer,
            [key],
            "{key} has its counter at {counter}, out of {MAX_COUNTER}. Nothing moves."
        );
        true
    }

    #[inline]
    fn on_insert(&mut self, key: Key, observer: &mut impl Observer) -> Option<Key> {
        let ghost = self
            .counters
            .find(key)
            .map(|place| self.counters.remove(place));
        let victim = if self.is_full() {
            self.evict(observer)
        } else {
            None
        };
        if ghost.is_some() {
            self.counters.push(MAIN, key);
            tell!(
                observer,
                [key],
                "{key} was a ghost, so it goes straight to main."
            );
        } else {
            self.counters.push(SMALL, key);
            tell!(observer, [key], "{key} is in no queue, so it joins small.");
        }
        victim
    }

    fn offer_settings(&mut self, tuner: &mut Tuner<'_>) {
        let (share, ghosts) = (("main", "main's share"), ("ghosts", "ghosts"));
        tuner.offer(share, 0..=self.capacity - 1, &mut self.main_share);
        tuner.offer(
            ghosts,
            0..=self.capacity.saturating_mul(2),
            &mut self.ghost_limit,
        );
    }

    fn describe(&self) -> View {
        let counted = |title, list| {
            Row::marked(title, &self.counters, list, &|cell, place| {
                cell.badge(self.counters[place])
            })
        };
        let ghosts = Row::queue("ghosts", &self.counters, GHOSTS).ghosts();
        View::of([
            counted("small", SMALL).caption("newcomers, with their hits"),
            counted("main", MAIN).caption("proven keys, with their hits"),
            ghosts.caption("left from small").limit(self.ghost_limit),
        ])
        .gauge("main's share", self.main_share)
    }
}
