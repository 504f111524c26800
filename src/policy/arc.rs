use std::cmp::Ordering;

use super::Key;
use super::parts::{List, Lists};
use super::rules::Rules;
use super::story::{Observer, tell};
use super::view::{Row, View};

const T1: List = List(0);
const T2: List = List(1);
const B1: List = List(2);
const B2: List = List(3);

/// The adaptive replacement cache (Megiddo and Modha, FAST 2003, Figure 4).
///
/// T1 holds keys that were used once, and T2 keys that were used again. B1 and B2 remember the
/// ghosts of each. When a ghost comes back, its side was too small, so p, the target size of T1,
/// moves in its favour. p is a float, as in the paper.
///
/// ```
/// use cache_kata::policy::{Arc, Policy};
///
/// let mut cache = Arc::new(2);
/// cache.run(&[1, 1, 2, 3]); // 2 is now a ghost in B1.
/// assert_eq!((cache.list_sizes(), cache.target()), ([1, 1, 1, 0], 0.0));
/// assert_eq!(cache.insert(2), Some(1));
/// assert_eq!(cache.target(), 1.0);
/// ```
#[derive(Debug, Clone)]
pub struct Arc {
    capacity: usize,
    lists: Lists,
    p: f64,
}

impl Arc {
    /// An empty cache.
    pub fn new(capacity: usize) -> Self {
        Self {
            capacity,
            lists: Lists::new(4),
            p: 0.0,
        }
    }

    /// The lengths of T1, T2, B1 and B2.
    pub fn list_sizes(&self) -> [usize; 4] {
        [T1, T2, B1, B2].map(|list| self.lists.len(list))
    }

    /// p, the size that T1 is steered towards.
    pub fn target(&self) -> f64 {
        self.p
    }

    /// The oldest and the newest ghost of B1, unless it is empty.
    #[doc(hidden)]
    pub fn b1_ends(&self) -> Option<(Key, Key)> {
        self.lists.end_keys(B1)
    }

    /// The oldest and the newest ghost of B2, unless it is empty.
    #[doc(hidden)]
    pub fn b2_ends(&self) -> Option<(Key, Key)> {
        self.lists.end_keys(B2)
    }

    /// 1 if the key is a ghost in B1, and 2 if it is one in B2.
    #[doc(hidden)]
    pub fn ghost_list(&self, key: Key) -> Option<u8> {
        match self.lists.locate(key)? {
            (_, B1) => Some(1),
            (_, B2) => Some(2),
            _ => None,
        }
    }

    /// Moves p in favour of the side whose ghost came back.
    fn adapt(&mut self, key: Key, ghosts: List, observer: &mut impl Observer) {
        let (b1, b2) = (self.lists.len(B1) as f64, self.lists.len(B2) as f64);
        let before = self.p;
        let (name, wanted) = if ghosts == B1 {
            self.p = (self.p + (b2 / b1).max(1.0)).min(self.capacity as f64);
            ("B1", "recency")
        } else {
            self.p = (self.p - (b1 / b2).max(1.0)).max(0.0);
            ("B2", "frequency")
        };
        tell!(
            observer,
            [key],
            "{key} is a ghost in {name}, so {wanted} deserved more room: {}.",
            {
                let (from, to) = (rounded(before), rounded(self.p));
                match self.p.total_cmp(&before) {
                    Ordering::Greater => format!("p rises from {from} to {to}"),
                    Ordering::Less => format!("p falls from {from} to {to}"),
                    Ordering::Equal => format!("p is already at its limit, {to}"),
                }
            }
        );
    }

    /// The paper's REPLACE: turns the oldest key of T1 or of T2 into a ghost.
    #[inline(always)]
    fn replace(&mut self, from_b2: bool, observer: &mut impl Observer) -> Option<Key> {
        let t1 = self.lists.len(T1);
        let (over, tied) = (t1 as f64 > self.p, t1 as f64 == self.p);
        let (from, to, other, names) = if t1 > 0 && (over || (tied && from_b2)) {
            (T1, B1, T2, ("T1", "B1"))
        } else {
            (T2, B2, T1, ("T2", "B2"))
        };
        let victim = self.lists.move_oldest(from, to)?;
        observer.watch(|narrator| {
            narrator.story.spared.extend(self.lists.keys(other).take(1));
            let p = rounded(self.p);
            let reason = match (t1, over, tied && from_b2) {
                (0, ..) => "T1 is empty".to_owned(),
                (_, true, _) => format!("T1 holds {t1}, more than p = {p}"),
                (_, _, true) => format!("T1 holds exactly p = {p} and the key came from B2"),
                _ => format!("T1 holds {t1}, no more than p = {p}"),
            };
            let (from, to) = names;
            tell!(
                narrator,
                [victim],
                "{reason}, so {from}'s oldest, {victim}, leaves. Its ghost joins {to}."
            );
        });
        Some(victim)
    }

    /// Makes room for a key that is in none of the four lists.
    #[inline(always)]
    fn make_room(&mut self, observer: &mut impl Observer) -> Option<Key> {
        let (c, t1, total) = (self.capacity, self.lists.len(T1), self.lists.total());
        if t1 == c {
            let victim = self.lists.remove_oldest(T1)?;
            tell!(
                observer,
                [victim],
                "T1 fills the whole cache, so its oldest, {victim}, leaves with no ghost."
            );
            return Some(victim);
        }
        if t1 + self.lists.len(B1) == c {
            let ghost = self.lists.remove_oldest(B1)?;
            tell!(
                observer,
                [ghost],
                "T1 and B1 are at their limit of {c}, so B1 forgets {ghost}."
            );
        } else if total < c {
            return None;
        } else if total - c == c {
            let ghost = self.lists.remove_oldest(B2)?;
            tell!(
                observer,
                [ghost],
                "The four lists are at their limit of {total}, so B2 forgets {ghost}."
            );
        }
        self.replace(false, observer)
    }
}

impl Rules for Arc {
    fn max_residents(&self) -> usize {
        self.capacity
    }

    fn residents(&self) -> usize {
        self.lists.len(T1) + self.lists.len(T2)
    }

    fn is_resident(&self, key: Key) -> bool {
        matches!(self.lists.locate(key), Some((_, T1 | T2)))
    }

    #[inline]
    fn on_access(&mut self, key: Key, observer: &mut impl Observer) -> bool {
        let Some((place, list @ (T1 | T2))) = self.lists.locate(key) else {
            return false;
        };
        self.lists.move_to(place, T2);
        match list {
            T1 => tell!(
                observer,
                [key],
                "{key} has now been used twice, so it moves from T1 to T2."
            ),
            _ => tell!(observer, [key], "{key} is now T2's newest."),
        }
        true
    }

    // Left to itself, the compiler keeps a miss out of `run`'s loop, which slows the lab.
    #[inline(always)]
    fn on_insert(&mut self, key: Key, observer: &mut impl Observer) -> Option<Key> {
        if let Some((place, ghosts)) = self.lists.locate(key) {
            self.adapt(key, ghosts, observer);
            let victim = self.replace(ghosts == B2, observer);
            self.lists.move_to(place, T2);
            tell!(observer, [key], "{key} comes back as T2's newest.");
            victim
        } else {
            let victim = self.make_room(observer);
            self.lists.push(T1, key);
            tell!(observer, [key], "{key} is in no list, so it joins T1.");
            victim
        }
    }

    fn describe(&self) -> View {
        View::of([
            Row::queue("T1", &self.lists, T1).caption("used once"),
            Row::queue("T2", &self.lists, T2).caption("used again"),
            Row::queue("B1", &self.lists, B1)
                .caption("ghosts of T1")
                .ghosts(),
            Row::queue("B2", &self.lists, B2)
                .caption("ghosts of T2")
                .ghosts(),
        ])
        .gauge("p", rounded(self.p))
    }
}

/// To two decimals, without trailing zeros.
fn rounded(p: f64) -> f64 {
    (p * 100.0).round() / 100.0
}
