//! Ordered lists of keys, on which every step that a policy takes is O(1).

use std::iter::successors;
use std::num::NonZeroU32;
use std::ops::{Index, IndexMut};

use super::KeyMap;
use crate::policy::Key;

/// Names one list of a [`Lists`], counting from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct List(pub u32);

/// Where a key is stored. It stays valid, across moves, until the key is removed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Place(NonZeroU32);

impl Place {
    /// Places count from 1, which makes an `Option<Place>` four bytes.
    #[inline]
    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

#[derive(Debug, Clone)]
struct Node<T> {
    key: Key,
    list: List,
    older: Option<Place>,
    newer: Option<Place>,
    mark: T,
}

#[derive(Debug, Clone, Copy, Default)]
struct Ends {
    oldest: Option<Place>,
    newest: Option<Place>,
    len: usize,
}

/// Doubly linked lists, each running from oldest to newest, that share one `Vec` of nodes and one
/// map. A key stands in at most one of them, with a mark of type `T`: `lists[place]`.
#[derive(Debug, Clone)]
pub struct Lists<T = ()> {
    nodes: Vec<Node<T>>,
    ends: Vec<Ends>,
    places: KeyMap<Place>,
    /// The last node to be freed. Free nodes are chained through `newer`.
    free: Option<Place>,
}

impl<T: Default> Lists<T> {
    pub fn new(lists: usize) -> Self {
        Self {
            nodes: Vec::new(),
            ends: vec![Ends::default(); lists],
            places: KeyMap::new(),
            free: None,
        }
    }

    pub fn add_list(&mut self) -> List {
        self.ends.push(Ends::default());
        List(self.ends.len() as u32 - 1)
    }

    /// How many keys all the lists hold together.
    #[inline]
    pub fn total(&self) -> usize {
        self.places.len()
    }

    #[inline]
    pub fn len(&self, list: List) -> usize {
        self.ends[list.0 as usize].len
    }

    #[inline]
    pub fn find(&self, key: Key) -> Option<Place> {
        self.places.get(key)
    }

    /// Where the key is, and in which list.
    #[inline]
    pub fn locate(&self, key: Key) -> Option<(Place, List)> {
        self.find(key)
            .map(|place| (place, self.nodes[place.index()].list))
    }

    #[inline]
    pub fn key(&self, place: Place) -> Key {
        self.nodes[place.index()].key
    }

    #[inline]
    pub fn oldest(&self, list: List) -> Option<Place> {
        self.ends[list.0 as usize].oldest
    }

    /// A list's oldest and newest key.
    #[inline]
    pub fn end_keys(&self, list: List) -> Option<(Key, Key)> {
        let Ends { oldest, newest, .. } = self.ends[list.0 as usize];
        Some((self.key(oldest?), self.key(newest?)))
    }

    #[inline]
    pub fn newer(&self, place: Place) -> Option<Place> {
        self.nodes[place.index()].newer
    }

    /// A list's places, oldest first.
    pub fn places(&self, list: List) -> impl Iterator<Item = Place> {
        successors(self.oldest(list), |&place| self.newer(place))
    }

    /// A list's keys, oldest first.
    pub fn keys(&self, list: List) -> impl Iterator<Item = Key> {
        self.places(list).map(|place| self.key(place))
    }

    /// Makes a key that is in no list the newest of `list`, with the default mark.
    #[inline(always)]
    pub fn push(&mut self, list: List, key: Key) -> Place {
        let node = Node {
            key,
            list,
            older: None,
            newer: None,
            mark: T::default(),
        };
        let place = if let Some(place) = self.free {
            self.free = std::mem::replace(&mut self.nodes[place.index()], node).newer;
            place
        } else {
            self.nodes.push(node);
            Place(NonZeroU32::new(self.nodes.len() as u32).expect("fewer than 2^32 keys"))
        };
        self.places.insert(key, place);
        self.link(place, list);
        place
    }

    /// Makes a key the newest of `list`, whichever list it is in now.
    #[inline]
    pub fn move_to(&mut self, place: Place, list: List) {
        if self.ends[list.0 as usize].newest != Some(place) {
            self.unlink(place);
            self.link(place, list);
        }
    }

    /// Makes the oldest key of `from` the newest of `to`.
    #[inline]
    pub fn move_oldest(&mut self, from: List, to: List) -> Option<Key> {
        let place = self.unlink_oldest(from)?;
        self.link(place, to);
        Some(self.key(place))
    }

    #[inline]
    pub fn remove(&mut self, place: Place) -> Key {
        self.unlink(place);
        self.release(place)
    }

    #[inline]
    pub fn remove_oldest(&mut self, list: List) -> Option<Key> {
        self.unlink_oldest(list).map(|place| self.release(place))
    }

    /// Gives a key's place to one that is in no list, with the default mark, and returns the key
    /// that was there. This is quicker than to remove one and push the other.
    #[inline]
    pub(crate) fn replace(&mut self, place: Place, key: Key) -> Key {
        let node = &mut self.nodes[place.index()];
        node.mark = T::default();
        let old = std::mem::replace(&mut node.key, key);
        self.places.remove(old);
        self.places.insert(key, place);
        old
    }

    #[inline]
    fn link(&mut self, place: Place, list: List) {
        let ends = &mut self.ends[list.0 as usize];
        let older = ends.newest.replace(place);
        match older {
            Some(older) => self.nodes[older.index()].newer = Some(place),
            None => ends.oldest = Some(place),
        }
        ends.len += 1;
        let node = &mut self.nodes[place.index()];
        (node.list, node.older, node.newer) = (list, older, None);
    }

    #[inline]
    fn unlink(&mut self, place: Place) {
        let Node {
            list, older, newer, ..
        } = self.nodes[place.index()];
        let ends = &mut self.ends[list.0 as usize];
        match older {
            Some(older) => self.nodes[older.index()].newer = newer,
            None => ends.oldest = newer,
        }
        match newer {
            Some(newer) => self.nodes[newer.index()].older = older,
            None => ends.newest = older,
        }
        ends.len -= 1;
    }

    /// Quicker than `unlink`, which must read the node before it knows which list to change.
    #[inline]
    fn unlink_oldest(&mut self, list: List) -> Option<Place> {
        let ends = &mut self.ends[list.0 as usize];
        let place = ends.oldest?;
        ends.oldest = self.nodes[place.index()].newer;
        match ends.oldest {
            Some(newer) => self.nodes[newer.index()].older = None,
            None => ends.newest = None,
        }
        ends.len -= 1;
        Some(place)
    }

    /// Frees the place of a key that has been unlinked.
    #[inline]
    fn release(&mut self, place: Place) -> Key {
        let node = &mut self.nodes[place.index()];
        node.newer = self.free.replace(place);
        self.places.remove(node.key);
        node.key
    }
}

impl<T> Index<Place> for Lists<T> {
    type Output = T;

    #[inline]
    fn index(&self, place: Place) -> &T {
        &self.nodes[place.index()].mark
    }
}

impl<T> IndexMut<Place> for Lists<T> {
    #[inline]
    fn index_mut(&mut self, place: Place) -> &mut T {
        &mut self.nodes[place.index()].mark
    }
}
