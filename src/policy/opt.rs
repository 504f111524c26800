use std::collections::BinaryHeap;
use std::sync;

use super::Key;
use super::parts::{KeyMap, sorted};
use super::rules::Rules;
use super::story::{Observer, tell};
use super::view::{Cell, Row, Shape, View};

/// The time of a request that never comes.
const NEVER: u32 = u32::MAX;

/// What [`Opt`] knows of a trace: for each request, when its key is next requested.
///
/// It takes four bytes a request. Clones share them, so one serves every capacity and thread.
#[derive(Debug, Clone, Default)]
pub struct Future(sync::Arc<Vec<u32>>);

impl Future {
    /// Reads the future off the requests that will be made.
    ///
    /// # Panics
    ///
    /// If there are 2^32 - 1 requests or more.
    pub fn of(requests: &[Key]) -> Self {
        assert!(
            requests.len() < NEVER as usize,
            "too many requests to number in 32 bits"
        );
        let mut next = vec![NEVER; requests.len()];
        let mut latest = KeyMap::new();
        for (time, &key) in (0..).zip(requests) {
            if let Some(previous) = latest.insert(key, time) {
                next[previous as usize] = time;
            }
        }
        Self(sync::Arc::new(next))
    }
}

/// Bélády's optimum (1966): the victim is the key whose next request is furthest away.
///
/// No policy that admits every requested key gets more hits. Each hit and each insertion is taken to
/// be the next request of the [`Future`]. A step costs O(log capacity).
///
/// ```
/// use cache_kata::policy::{Future, Lru, Opt, Policy};
///
/// let requests = [1, 2, 3, 1, 2, 3, 1, 2, 3];
/// assert_eq!(Opt::new(2, Future::of(&requests)).run(&requests), 3);
/// assert_eq!(Lru::new(2).run(&requests), 0);
/// ```
#[derive(Debug, Clone)]
pub struct Opt {
    capacity: usize,
    future: Future,
    now: usize,
    next_use: KeyMap<u32>,
    /// A hit leaves the key's old entry behind, to be skipped or swept out later.
    furthest: BinaryHeap<(u32, Key)>,
}

impl Opt {
    /// An empty cache, before the first request of `future`.
    pub fn new(capacity: usize, future: Future) -> Self {
        Self {
            capacity,
            future,
            now: 0,
            next_use: KeyMap::new(),
            furthest: BinaryHeap::new(),
        }
    }

    /// Lets one request of the future go by: a miss on which nothing is inserted.
    #[doc(hidden)]
    pub fn pass(&mut self) {
        self.now += 1;
    }

    /// Notes when the key is next wanted. A victim's entry, at the top of the heap, is overwritten:
    /// that is far quicker than a pop and a push.
    #[inline]
    fn schedule(&mut self, key: Key, has_victim: bool, observer: &mut impl Observer) {
        let next = self.future.0.get(self.now).copied().unwrap_or(NEVER);
        self.now += 1;
        let before = self.next_use.insert(key, next);
        if has_victim && let Some(mut top) = self.furthest.peek_mut() {
            *top = (next, key);
        } else if before != Some(next) {
            self.furthest.push((next, key));
        }
        if self.furthest.len() > 2 * self.next_use.len() + 64 {
            self.furthest
                .retain(|&(next, key)| self.next_use.get(key) == Some(next));
        }
        tell!(observer, [key], "{key} is {}.", wanted(next));
    }

    #[inline]
    fn evict(&mut self, observer: &mut impl Observer) -> Option<Key> {
        let (next, victim) = loop {
            let &(next, key) = self.furthest.peek()?;
            if self.next_use.get(key) == Some(next) {
                break (next, key);
            }
            self.furthest.pop();
        };
        self.next_use.remove(victim);
        observer.watch(|narrator| {
            tell!(
                narrator,
                [victim],
                "{victim} leaves: it is {}.",
                wanted(next)
            );
            if let Some(&(next, rival)) = self.soonest_first().last() {
                narrator.spare(rival);
                if next == NEVER {
                    tell!(narrator, [rival], "{rival} would have done as well.");
                } else {
                    tell!(
                        narrator,
                        [rival],
                        "Of the others, {rival} waits longest, and is {}.",
                        wanted(next)
                    );
                }
            }
        });
        Some(victim)
    }

    fn soonest_first(&self) -> Vec<(u32, Key)> {
        let entries = self.next_use.entries().into_iter();
        sorted(entries.map(|(key, next)| (next, key)).collect())
    }
}

fn wanted(time: u32) -> String {
    match time {
        NEVER => "never wanted again".to_owned(),
        _ => format!("next wanted at step {}", time + 1),
    }
}

impl Rules for Opt {
    fn max_residents(&self) -> usize {
        self.capacity
    }

    fn residents(&self) -> usize {
        self.next_use.len()
    }

    fn is_resident(&self, key: Key) -> bool {
        self.next_use.get(key).is_some()
    }

    #[inline]
    fn on_access(&mut self, key: Key, observer: &mut impl Observer) -> bool {
        let hit = self.is_resident(key);
        if hit {
            self.schedule(key, false, observer);
        }
        hit
    }

    #[inline]
    fn on_insert(&mut self, key: Key, observer: &mut impl Observer) -> Option<Key> {
        let victim = if self.is_full() {
            self.evict(observer)
        } else {
            None
        };
        self.schedule(key, victim.is_some(), observer);
        victim
    }

    fn describe(&self) -> View {
        let cells = self
            .soonest_first()
            .into_iter()
            .map(|(next, key)| match next {
                NEVER => Cell::of(key).badge("never"),
                _ => Cell::of(key).badge(next + 1),
            });
        let row = Row::new("keys", Shape::Set, cells.collect());
        View::of([row
            .caption("each with the step of its next use")
            .limit(self.capacity)])
    }
}
