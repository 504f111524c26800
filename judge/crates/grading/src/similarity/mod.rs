//! Finds files that are alike but for their names, comments, layout and the order of their parts.
//!
//! Short honest solutions look alike too. So two files match only if they share most of the shorter
//! one, that is a fair amount of code, and some of it is not what the rest of the class wrote too.
//! docs/figures.md tells how the thresholds were set.

mod code;
mod index;
#[cfg(test)]
mod tests;
mod tiling;

use std::collections::BTreeSet;
use std::ops::Range;

pub use code::{Code, Skeleton};
use engine::sort;
use index::Index;
use tiling::Tiling;

/// How much of the shorter file must be shared.
const LEAST_PERCENT: usize = 80;
/// How many tokens must be. An LRU on a library's ordered map has about 100.
pub const LEAST_TOKENS: usize = 120;
/// How many of the shared grams must not be common.
const LEAST_UNCOMMON: usize = 40;
/// A gram is common if this many groups of files hold it, and also one group in so many.
const COMMON_GROUPS: usize = 4;
const COMMON_ONE_IN: usize = 5;

#[derive(Debug, Clone, Copy)]
pub struct Match {
    /// By their places, the lower first.
    pub files: [usize; 2],
    /// How much of the shorter one is shared.
    pub percent: usize,
    /// How many files are joined to these through matches, with these two.
    pub group_size: usize,
}

/// The matches among files for one exercise in one language. Of many copies of one file, each is in
/// some match, but not with every other. All are compared with the one at `reference`.
pub fn matches(files: &[Code], reference: Option<usize>) -> Vec<Match> {
    let index = Index::of(files);
    let mut pairs = BTreeSet::new();
    for (file, code) in files.iter().enumerate() {
        let others = index.candidates(file, code).into_iter().chain(reference);
        let others = others.filter(|&other| other != file);
        pairs.extend(others.map(|other| [file.min(other), file.max(other)]));
    }
    let tiled = (pairs.into_iter()).map(|[a, b]| ([a, b], Tiling::of(&files[a], &files[b])));
    let is_alike = |it: &Tiling| it.percent >= LEAST_PERCENT && it.tokens >= LEAST_TOKENS;
    let mut alike = Vec::from_iter(tiled.filter(|(_, it)| is_alike(it)));

    // Files that are alike count once, or else enough copies would make their code common.
    let groups = groups(files.len(), alike.iter().map(|(pair, _)| *pair));
    let mut sizes = vec![0; files.len()];
    groups.iter().for_each(|&group| sizes[group] += 1);
    let least = COMMON_GROUPS.max(sizes.iter().filter(|&&it| it > 0).count() / COMMON_ONE_IN);
    let common = index.held_by(least, &groups);
    alike.retain(|([a, b], tiling)| {
        let grams = (tiling.tiles.iter()).flat_map(|it| it.own_grams(&files[*a], &files[*b]));
        grams
            .filter(|it| !common.contains(it))
            .nth(LEAST_UNCOMMON - 1)
            .is_some()
    });
    let found = alike.into_iter().map(|(files, tiling)| Match {
        files,
        percent: tiling.percent,
        group_size: sizes[groups[files[0]]],
    });
    found.collect()
}

/// For each of `count` files, one file that stands for all that the pairs join it to.
fn groups(count: usize, pairs: impl Iterator<Item = [usize; 2]>) -> Vec<usize> {
    fn root(parents: &mut [usize], mut file: usize) -> usize {
        while parents[file] != file {
            parents[file] = parents[parents[file]];
            file = parents[file];
        }
        file
    }
    let mut parents = Vec::from_iter(0..count);
    for pair in pairs {
        let [a, b] = pair.map(|file| root(&mut parents, file));
        parents[b] = a;
    }
    (0..count).map(|file| root(&mut parents, file)).collect()
}

/// A stretch of a text that the other text has too.
#[derive(Debug, Clone)]
pub struct Shared {
    pub bytes: Range<usize>,
    /// The same in both texts. Comments and the skeleton split a part into several stretches.
    pub part: usize,
}

/// What each of two texts shares with the other, in its own order.
pub fn shared(skeleton: &Skeleton<'_>, texts: [&str; 2]) -> [Vec<Shared>; 2] {
    let [a, b] = texts.map(|text| skeleton.read(text));
    let tiles = Tiling::of(&a, &b).tiles;
    [0, 1].map(|side| {
        let (text, spans) = (texts[side], skeleton.spans(texts[side]));
        let mut stretches: Vec<Shared> = Vec::new();
        for (part, tile) in tiles.iter().enumerate() {
            for bytes in tile.own_tokens(&a, &b).map(|it| spans[it[side]].clone()) {
                match stretches.last_mut() {
                    Some(last)
                        if last.part == part
                            && code::is_layout(&text[last.bytes.end..bytes.start]) =>
                    {
                        last.bytes.end = bytes.end;
                    }
                    _ => stretches.push(Shared { bytes, part }),
                }
            }
        }
        sort::by_key(&mut stretches, |it| it.bytes.start);
        stretches
    })
}
