//! Which files hold each gram. It spares comparing every file with every other.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use engine::sort;

use super::code::Code;

// These bound the work for one file, whatever the size of the class.
const RAREST_GRAMS: usize = 128;
const HOLDERS_PER_GRAM: usize = 8;
const CANDIDATES: usize = 4;

pub struct Index {
    /// In ascending order.
    holders: HashMap<u32, Vec<usize>>,
}

impl Index {
    pub fn of(files: &[Code]) -> Self {
        let mut holders: HashMap<_, Vec<_>> = HashMap::new();
        for (file, code) in files.iter().enumerate() {
            for gram in code.own_grams() {
                holders.entry(gram).or_default().push(file);
            }
        }
        Self { holders }
    }

    /// The grams that at least so many groups hold. `groups` has each file's.
    pub fn held_by(&self, least: usize, groups: &[usize]) -> HashSet<u32> {
        let count =
            |files: &[usize]| HashSet::<usize>::from_iter(files.iter().map(|&it| groups[it])).len();
        let held = (self.holders.iter()).filter(|(_, it)| it.len() >= least && count(it) >= least);
        held.map(|(&gram, _)| gram).collect()
    }

    /// The few files that share the most of this one's rarest grams.
    pub fn candidates(&self, file: usize, code: &Code) -> Vec<usize> {
        let lists = code.own_grams().map(|gram| &self.holders[&gram]);
        let mut lists = Vec::from_iter(lists.filter(|it| it.len() > 1));
        sort::by_key(&mut lists, |it| it.len());
        let mut votes = Vec::new();
        for holders in lists.into_iter().take(RAREST_GRAMS) {
            // Each file takes those after it, so that many copies of one file form a chain.
            let (before, rest) = holders.split_at(holders.partition_point(|&it| it < file));
            votes.extend(rest[1..].iter().chain(before).take(HOLDERS_PER_GRAM));
        }
        sort::ascending(&mut votes);
        let mut ranked = Vec::from_iter(votes.chunk_by(usize::eq));
        sort::by_key(&mut ranked, |same| Reverse(same.len()));
        ranked.iter().take(CANDIDATES).map(|same| same[0]).collect()
    }
}
