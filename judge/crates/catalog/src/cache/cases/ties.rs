//! Reaches each comparison in the rules just below, at and just above equality.
//!
//! The search keeps the first script to reach each [`Position`], and goes on from the scripts that
//! it has kept. So a rare state, such as a rounding error, need be found only once.

use std::collections::HashSet;

use engine::Case;
use models::cache::Recorder;

use super::Source;
use super::aims::{Comparison, Move};
use super::random::random_calls;

/// Walks for each comparison and kind of position. More follow while a rounding error is lacking.
const WALKS: usize = 45;
const MOST_WALKS: usize = 100_000;
const CALLS_PER_WALK: usize = 24;
/// A longer script is not gone on from, since its failure would be hard to read.
const LONGEST: usize = 250;
/// Fractions with small denominators are never this close to a whole number, but for rounding.
const ROUNDING_ERROR: f64 = 1e-9;
/// The exponent of one step of an `f64` below 8. Any useful epsilon hides such an error.
const SMALL_ERROR: i8 = -50;

/// How a comparison stands, as coarsely as a fault can tell.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Position {
    /// The number of bits in the left side.
    magnitude: u8,
    /// The difference, rounded. It stops at 2, which stands for "far".
    gap: i8,
    rest: Rest,
}

/// What is left of a difference once it is rounded.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Rest {
    None,
    Fraction {
        twelfths: i8,
    },
    /// Its size decides which epsilons hide it.
    RoundingError {
        negative: bool,
        exponent: i8,
    },
}

impl Position {
    fn of([left, right]: [f64; 2]) -> Self {
        let gap = (left - right).round();
        let rest = left - right - gap;
        Self {
            magnitude: (u32::BITS - (left as u32).leading_zeros()) as u8,
            gap: gap.clamp(-2.0, 2.0) as i8,
            rest: match rest.abs() {
                0.0 => Rest::None,
                ROUNDING_ERROR.. => Rest::Fraction {
                    twelfths: (rest * 12.0).round() as i8,
                },
                error => Rest::RoundingError {
                    negative: rest < 0.0,
                    exponent: error.log2().ceil() as i8,
                },
            },
        }
    }

    /// Whether the least slip would change the outcome.
    fn is_close(self) -> bool {
        self.gap == 0 || (self.gap.abs() == 1 && self.rest == Rest::None)
    }

    /// Each kind gets as many walks as any other, however rare it is.
    fn kind(self) -> usize {
        match self.rest {
            Rest::None => 0,
            // Halves and quarters add up exactly, so they lead to no rounding error.
            Rest::Fraction { twelfths } => usize::from(twelfths % 3 != 0),
            Rest::RoundingError { negative, .. } => 2 + usize::from(negative),
        }
    }
}

/// Walks towards ties, and remembers how the comparisons have stood.
pub(super) struct Search {
    comparisons: Vec<Comparison>,
    moves: Vec<Move>,
    seen: HashSet<(usize, Position)>,
    /// For each comparison that has met a fraction: whether it is yet to miss a tie by the least
    /// of errors, above and below.
    lacking: Vec<Option<[bool; 2]>>,
}

impl Search {
    pub(super) fn new(source: &Source) -> Self {
        let (comparisons, mut moves) = (source.aims.all_comparisons(), source.aims.all_moves());
        // The moves that the rules are about change most, so they are drawn more often.
        moves.extend(comparisons.iter().map(|it| it.on));
        Self {
            lacking: vec![None; comparisons.len()],
            comparisons,
            moves,
            seen: HashSet::new(),
        }
    }

    fn note(&mut self, target: usize, Position { gap, rest, .. }: Position) {
        if rest != Rest::None {
            let lacking = self.lacking[target].get_or_insert([true; 2]);
            if let (
                0,
                Rest::RoundingError {
                    negative,
                    exponent: ..=SMALL_ERROR,
                },
            ) = (gap, rest)
            {
                lacking[usize::from(negative)] = false;
            }
        }
    }

    fn lacking_a_rounding_error(&self) -> Option<usize> {
        (self.lacking.iter()).position(|it| it.is_some_and(|sides| sides.contains(&true)))
    }

    /// Makes moves for about `calls` calls, and repeats each while it brings the sides of one
    /// comparison closer. Tells `found` of each position that is new.
    fn walk(
        &mut self,
        cache: &mut Recorder,
        target: usize,
        calls: usize,
        mut found: impl FnMut(&mut Recorder, Position, Move),
    ) {
        let Comparison { on, sides } = self.comparisons[target];
        let distance = |cache: &Recorder| sides(cache).map_or(f64::MAX, |[a, b]| (a - b).abs());
        let (mut step, mut before) = (cache.rng.pick(&self.moves), distance(cache));
        cache.repeat(calls, |cache| {
            checked(cache, step);
            if let Some(position) = sides(cache).map(Position::of)
                && self.seen.insert((target, position))
            {
                self.note(target, position);
                found(cache, position, on);
            }
            let after = distance(cache);
            if after >= before {
                step = cache.rng.pick(&self.moves);
            }
            before = after;
        });
    }

    /// Goes on from any state, however large, and decides each comparison that it can bring close.
    pub(super) fn visit(&mut self, cache: &mut Recorder, calls: usize) {
        let all = self.comparisons.len();
        for target in 0..all {
            self.walk(cache, target, calls / all, |cache, position, on| {
                if position.is_close() {
                    checked(cache, on);
                }
            });
        }
    }
}

/// Makes a move, and checks its eviction if it had one.
pub(super) fn checked(cache: &mut Recorder, step: Move) {
    let evictions = cache.victims().len();
    step(cache);
    if cache.victims().len() > evictions {
        cache.get_last_victim();
    }
}

pub(super) fn small(source: &mut Source) -> Vec<Case> {
    let (mut search, mut cases) = (Search::new(source), Vec::new());
    let all = search.comparisons.len();
    // The scripts to go on from, each with the comparison that it is about, by kind of position.
    let mut kept: [Vec<(Recorder, usize)>; 4] = Default::default();
    for capacity in (1..=16).chain([20, 31]) {
        let mut cache = source.recorder(capacity);
        for target in 0..all {
            kept[0].push((cache.clone(), target));
            random_calls(&mut cache, capacity as usize);
        }
    }
    for nth in 0..MOST_WALKS {
        let kind = nth % kept.len();
        let is_extra = nth >= kept.len() * WALKS * all;
        let wanted = search.lacking_a_rounding_error().filter(|_| is_extra);
        if is_extra && wanted.is_none() {
            break;
        } else if kept[kind].is_empty() {
            continue;
        }
        let mut any = || &kept[kind][source.rng.below(kept[kind].len())];
        let (start, target) = (&any().0, wanted.unwrap_or(any().1));
        let mut cache = start.fork(source.rng);
        search.walk(&mut cache, target, CALLS_PER_WALK, |cache, position, on| {
            let mut after = cache.fork(source.rng);
            checked(&mut after, on);
            if position.is_close() {
                cases.push(played_out(after.fork(source.rng)));
            }
            if cache.len() < LONGEST {
                kept[position.kind()].extend([(cache.fork(source.rng), target), (after, target)]);
            }
        });
    }
    cases
}

/// Some comparisons only move a key between lists, or forget a ghost. That shows later.
fn played_out(mut cache: Recorder) -> Case {
    let calls = 2 * cache.capacity();
    random_calls(&mut cache, calls);
    cache.scan(cache.capacity());
    cache.finish()
}
