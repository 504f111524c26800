use super::Key;
use super::parts::{KeyMap, sorted};
use super::rules::Rules;
use super::story::{Observer, tell};
use super::view::{Cell, Row, Shape, View};

/// Nodes are numbered as in a heap: the children of n are 2n and 2n + 1, and the leaves come last.
const ROOT: u32 = 1;

/// A larger tree is described by its keys alone.
const MAX_LEAVES_DRAWN: usize = 16;

/// Tree pseudo-LRU, as in processor caches: `capacity - 1` bits point the way to the victim.
///
/// The slots are the leaves of a binary tree, whose bits are all 0 (left) at first. An access or
/// insertion turns the bits on its path away from its slot. A new key always goes where the bits
/// lead, so it may evict a key while another slot is empty. Each step costs O(log capacity).
///
/// ```
/// use cache_kata::policy::{Plru, Policy};
///
/// let mut cache = Plru::new(4);
/// cache.run(&[1, 2, 3, 4, 2]);
/// assert_eq!(cache.insert(5), Some(1));
/// assert_eq!(cache.insert(6), Some(4)); // LRU would evict 3.
/// ```
#[derive(Debug, Clone)]
pub struct Plru {
    capacity: usize,
    /// By node. Maps leave the untouched parts of a large tree unallocated.
    points_right: KeyMap<bool>,
    /// By leaf.
    keys: KeyMap<Key>,
    /// By key.
    leaves: KeyMap<u32>,
}

impl Plru {
    /// The largest capacity.
    pub const MAX_CAPACITY: usize = 1 << 31;

    /// An empty cache.
    ///
    /// # Panics
    ///
    /// Unless `capacity` is 0, or a power of two up to [`MAX_CAPACITY`](Self::MAX_CAPACITY).
    pub fn new(capacity: usize) -> Self {
        let fits = capacity.is_power_of_two() && capacity <= Self::MAX_CAPACITY;
        assert!(
            capacity == 0 || fits,
            "tree pseudo-LRU needs a power of two, up to 2^31"
        );
        Self {
            capacity,
            points_right: KeyMap::new(),
            keys: KeyMap::new(),
            leaves: KeyMap::new(),
        }
    }

    #[inline]
    fn bit(&self, node: u32) -> bool {
        self.points_right.get(node) == Some(true)
    }

    #[inline]
    fn follow_bits(&self) -> u32 {
        (0..self.capacity.ilog2()).fold(ROOT, |node, _| 2 * node + u32::from(self.bit(node)))
    }

    #[inline]
    fn turn_away_from(&mut self, mut node: u32) {
        while node > ROOT {
            self.points_right.insert(node / 2, node.is_multiple_of(2));
            node /= 2;
        }
    }

    /// The turns from the root to a leaf, which are the leaf's binary digits.
    fn path(leaf: u32) -> String {
        let turn = |digit: u32| {
            if (leaf >> digit) & 1 == 1 {
                "right"
            } else {
                "left"
            }
        };
        let turns: Vec<_> = (0..leaf.ilog2()).rev().map(turn).collect();
        if turns.is_empty() {
            "straight".to_owned()
        } else {
            turns.join(", then ")
        }
    }
}

impl Rules for Plru {
    fn max_residents(&self) -> usize {
        self.capacity
    }

    fn residents(&self) -> usize {
        self.leaves.len()
    }

    fn is_resident(&self, key: Key) -> bool {
        self.leaves.get(key).is_some()
    }

    #[inline]
    fn on_access(&mut self, key: Key, observer: &mut impl Observer) -> bool {
        let Some(leaf) = self.leaves.get(key) else {
            return false;
        };
        self.turn_away_from(leaf);
        tell!(
            observer,
            [key],
            "The bits on the path to {key} now point away from it."
        );
        true
    }

    #[inline]
    fn on_insert(&mut self, key: Key, observer: &mut impl Observer) -> Option<Key> {
        let leaf = self.follow_bits();
        let victim = self.keys.insert(leaf, key);
        if let Some(victim) = victim {
            self.leaves.remove(victim);
            tell!(
                observer,
                [victim],
                "The bits lead {} to {victim}, which leaves.",
                Self::path(leaf)
            );
        } else {
            tell!(
                observer,
                [],
                "The bits lead {} to an empty slot.",
                Self::path(leaf)
            );
        }
        self.leaves.insert(key, leaf);
        self.turn_away_from(leaf);
        tell!(
            observer,
            [key],
            "{key} takes the slot, and the bits on its path turn away."
        );
        victim
    }

    fn describe(&self) -> View {
        let row = if (1..=MAX_LEAVES_DRAWN).contains(&self.capacity) {
            let (first_leaf, next) = (self.capacity as u32, self.follow_bits());
            let bits = (ROOT..first_leaf).map(|node| self.bit(node));
            let cells = (first_leaf..2 * first_leaf).map(|leaf| {
                Cell {
                    key: self.keys.get(leaf),
                    ..Cell::default()
                }
                .pointer_if(leaf == next, "next")
            });
            Row::new("slots", Shape::Tree(bits.collect()), cells.collect())
                .caption("the bits lead to the next victim")
        } else {
            let by_slot = sorted(self.keys.entries());
            let cells = by_slot.into_iter().map(|(_, key)| Cell::of(key));
            Row::new("slots", Shape::Set, cells.collect()).caption("from left to right")
        };
        View::of([row.limit(self.capacity)])
    }
}
