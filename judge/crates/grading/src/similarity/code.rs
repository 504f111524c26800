//! A file without its names, comments and layout.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use engine::sort;
use runner::Language;

/// How many tokens in a row make a gram, which is the shortest match.
pub const GRAM: usize = 12;
/// How many tokens in a row that are spelled as in the skeleton are taken to come from it.
const QUOTE: usize = 4;
/// The rest of a file is not compared. The longest reference solution has a fraction of this.
const MAX_TOKENS: usize = 10_000;

/// What every student was given.
pub struct Skeleton<'s> {
    language: &'static dyn Language,
    grams: HashSet<u32>,
    quotes: HashSet<Vec<&'s str>>,
}

pub struct Code {
    /// The hash of the gram that starts at each token.
    pub grams: Vec<u32>,
    /// Each gram with its place, sorted.
    sorted: Vec<(u32, u32)>,
    /// For each token, whether it is the student's and not the skeleton's.
    pub is_own: Vec<bool>,
    pub own_tokens: usize,
}

impl<'s> Skeleton<'s> {
    pub fn new(language: &'static dyn Language, text: &'s str) -> Self {
        let tokens = tokens(language, text);
        Self {
            language,
            grams: HashSet::from_iter(grams(&tokens)),
            quotes: tokens.windows(QUOTE).map(<[_]>::to_vec).collect(),
        }
    }

    pub fn read(&self, text: &str) -> Code {
        let tokens = tokens(self.language, text);
        let (grams, mut is_own) = (grams(&tokens), vec![true; tokens.len()]);
        // Grams find the given code under any names. Quotes find signatures, which are shorter.
        for (at, gram) in grams.iter().enumerate() {
            if self.grams.contains(gram) {
                is_own[at..at + GRAM].fill(false);
            }
        }
        for (at, quote) in tokens.windows(QUOTE).enumerate() {
            if self.quotes.contains(quote) {
                is_own[at..at + QUOTE].fill(false);
            }
        }
        let mut sorted = Vec::from_iter(grams.iter().copied().zip(0..));
        sort::ascending(&mut sorted);
        Code {
            own_tokens: is_own.iter().filter(|&&it| it).count(),
            grams,
            sorted,
            is_own,
        }
    }

    /// Where in `text` each token of its [`Code`] is.
    pub fn spans(&self, text: &str) -> Vec<Range<usize>> {
        let span = |token: &str| {
            let start = token.as_ptr().addr() - text.as_ptr().addr();
            start..start + token.len()
        };
        tokens(self.language, text).into_iter().map(span).collect()
    }
}

impl Code {
    pub fn places_of(&self, gram: u32) -> impl Iterator<Item = usize> {
        let first = self.sorted.partition_point(|it| it.0 < gram);
        let same = self.sorted[first..]
            .iter()
            .take_while(move |it| it.0 == gram);
        same.map(|it| it.1 as usize)
    }

    /// Each once.
    pub fn own_grams(&self) -> impl Iterator<Item = u32> {
        let same = self.sorted.chunk_by(|a, b| a.0 == b.0);
        same.filter(|it| self.is_own[it[0].1 as usize])
            .map(|it| it[0].0)
    }
}

/// Whether it has only what a formatter adds and removes.
pub fn is_layout(text: &str) -> bool {
    (text.bytes()).all(|it| {
        matches!(
            it,
            b',' | b';' | b'{' | b'}' | b'(' | b')' | b' ' | b'\t' | b'\n'
        )
    })
}

fn tokens<'c>(language: &dyn Language, text: &'c str) -> Vec<&'c str> {
    let mut tokens = language.tokens(text);
    tokens.retain(|it| !is_layout(it));
    tokens.truncate(MAX_TOKENS);
    tokens
}

/// What is left of a token.
#[derive(Clone, Copy)]
enum Shape {
    /// A word is known only by how many tokens ago it was last used, or 0. No renaming changes
    /// that, and yet `a.next = b` differs from `a.next = a`. This is Baker's parameterized matching.
    Word(usize),
    Other(u32),
}

fn grams(tokens: &[&str]) -> Vec<u32> {
    let mut last_used = HashMap::new();
    let shape = |(at, token): (usize, &&str)| {
        if token.len() > 1 && token.ends_with(['"', '\'', '`']) {
            return Shape::Other(hash([u32::from(b'"')]));
        }
        let name = token.trim_start_matches('#');
        if !name.starts_with(|c: char| c.is_alphabetic() || matches!(c, '_' | '$')) {
            return Shape::Other(hash(token.bytes().map(u32::from)));
        }
        // In `self.key = key`, either may be renamed without the other.
        let is_member = at > 0 && matches!(tokens[at - 1], "." | "?." | "->");
        let last = last_used.insert((is_member, tokens[at]), at);
        Shape::Word(at - last.unwrap_or(at))
    };
    let shapes = Vec::from_iter(tokens.iter().enumerate().map(shape));
    let gram = |shapes: &[Shape]| {
        hash((0..GRAM).map(|at| match shapes[at] {
            Shape::Word(ago) if ago <= at => ago as u32,
            Shape::Word(_) => 0,
            Shape::Other(hash) => hash,
        }))
    };
    shapes.windows(GRAM).map(gram).collect()
}

/// FNV-1a, by words. An unoptimised build takes far longer over std's hasher.
fn hash(parts: impl IntoIterator<Item = u32>) -> u32 {
    let mix = |hash: u32, part: u32| (hash ^ part).wrapping_mul(0x0100_0193);
    parts.into_iter().fold(0x811c_9dc5, mix)
}
