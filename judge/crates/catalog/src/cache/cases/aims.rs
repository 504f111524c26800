//! What a policy declares of its rules, for the searches in `ties` and `extremes` to aim at.

use models::cache::Recorder;

/// One call or a few. The searches put scripts together from these.
pub type Move = fn(&mut Recorder);

/// A number that describes the cache's state. Reading it must take constant time.
pub type Measure = fn(&Recorder) -> usize;

/// Two quantities that a rule compares.
#[derive(Clone, Copy)]
pub struct Comparison {
    /// The move that the rule is about.
    pub on: Move,
    /// What that move would compare if it were made now. `None` if the rule would not apply.
    pub sides: fn(&Recorder) -> Option<[f64; 2]>,
}

/// Beside what every cache has.
pub struct Aims {
    pub comparisons: &'static [Comparison],
    /// Measures that the capacity limits, such as the length of a list.
    pub sizes: &'static [Measure],
    /// Measures that only the number of calls limits.
    pub counts: &'static [Measure],
    /// Moves that choose their key by the model's state.
    pub moves: &'static [Move],
}

impl Aims {
    pub const NONE: Self = Self {
        comparisons: &[],
        sizes: &[],
        counts: &[],
        moves: &[],
    };

    pub(super) fn all_comparisons(&self) -> Vec<Comparison> {
        let is_full = Comparison {
            on: INSERT,
            sides: |cache| whole(cache.residents().len(), cache.capacity()),
        };
        [&[is_full], self.comparisons].concat()
    }

    pub(super) fn all_measures(&self) -> Vec<Measure> {
        [self.counts, self.sizes, MEASURES].concat()
    }

    pub(super) fn all_moves(&self) -> Vec<Move> {
        [MOVES, self.moves].concat()
    }
}

/// The sides of a comparison between integers.
pub fn whole(left: usize, right: usize) -> Option<[f64; 2]> {
    Some([left as f64, right as f64])
}

/// Likewise, for a rule that only an eviction applies.
pub fn if_full(cache: &Recorder, left: usize, right: usize) -> Option<[f64; 2]> {
    whole(left, right).filter(|_| cache.is_full())
}

pub(super) const HITS: Measure = |cache| cache.runs().hits;
pub(super) const INSERTIONS: Measure = |cache| cache.runs().insertions;
pub(super) const MISSES: Measure = |cache| cache.runs().misses;
const MEASURES: &[Measure] = &[
    HITS,
    INSERTIONS,
    MISSES,
    |cache| cache.runs().repeats,
    |cache| cache.victims().len(),
];

pub const INSERT: Move = |cache| _ = cache.insert_new();
pub const USE_AGAIN: Move = |cache| cache.get(cache.last_used());
pub const INSERT_AND_USE: Move = |cache| {
    INSERT(cache);
    USE_AGAIN(cache);
};
pub const BRING_BACK: Move = |cache| {
    let key = cache.recent_victim(cache.capacity().div_ceil(4));
    cache.put(key);
};

const MOVES: &[Move] = &[
    INSERT,
    INSERT_AND_USE,
    USE_AGAIN,
    BRING_BACK,
    Recorder::touch_any,
    Recorder::touch_next,
    |cache| {
        INSERT(cache);
        BRING_BACK(cache);
    },
    |cache| {
        let key = cache.absent_key();
        cache.get(key);
    },
];
