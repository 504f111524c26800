//! Writes a script while the model plays it, so that each call can depend on the cache's state.

use cache_kata::policy::Policy;
use engine::{Case, Rng, Value, Window};

use super::model::{Bounds, Cache, Rules};
use super::op::{MISS, Op};
use super::probe::concrete;

/// A script in the making, on one cache.
#[derive(Clone)]
pub struct Recorder {
    /// For the script's own choices.
    pub rng: Rng,
    cache: Cache,
    case: Case,
    bounds: Bounds,
    victims: Vec<i32>,
    keys: KeyCycle,
    last_used: i32,
    runs: Runs,
}

/// How many of the latest calls were of one kind. A miss ends no run of another kind.
#[derive(Clone, Copy, Default)]
pub struct Runs {
    pub hits: usize,
    /// Hits on one key.
    pub repeats: usize,
    pub insertions: usize,
    pub misses: usize,
}

/// Visits every key of `0..count` in a scattered order, again and again.
#[derive(Clone)]
struct KeyCycle {
    last: i64,
    stride: i64,
    count: i64,
}

impl KeyCycle {
    fn new(count: i32, rng: &mut Rng) -> Self {
        fn coprime(a: i64, b: i64) -> bool {
            if b == 0 { a == 1 } else { coprime(b, a % b) }
        }
        let (last, count) = (rng.between(0, count - 1).into(), i64::from(count));
        // Multiples of the golden ratio spread most evenly.
        let stride = (count * 618 / 1000..).find(|&stride| coprime(stride, count));
        let stride = stride.unwrap_or(1) % count;
        Self {
            last,
            stride,
            count,
        }
    }

    fn next(&mut self) -> i32 {
        // A remainder would be the dearest step of writing a call.
        self.last += self.stride;
        self.last -= if self.last < self.count {
            0
        } else {
            self.count
        };
        self.last as i32
    }
}

impl Recorder {
    pub fn new(rules: Rules, capacity: i32, keys: i32, mut rng: Rng) -> Self {
        let mut recorder = Self {
            cache: rules
                .cache(capacity)
                .expect("the capacity is at least the minimum"),
            case: Case::default(),
            bounds: rules.bounds,
            victims: Vec::new(),
            keys: KeyCycle::new(keys, &mut rng),
            last_used: 0,
            runs: Runs::default(),
            rng,
        };
        recorder.record(Op::New(capacity));
        recorder
    }

    /// A copy that goes its own way from here.
    pub fn fork(&self, rng: &mut Rng) -> Self {
        let rng = Rng::new(rng.bits().into(), "fork");
        Self {
            rng,
            ..self.clone()
        }
    }

    pub fn finish(self) -> Case {
        self.case
    }

    /// Leaves out any calls past the most that the bounds allow.
    pub fn finish_within_bounds(mut self) -> Case {
        self.case.script.calls.truncate(self.bounds.max_calls + 1);
        self.case.answers.truncate(self.bounds.max_calls + 1);
        self.case
    }

    /// Allocates for so many more calls.
    pub fn reserve(&mut self, calls: usize) {
        self.case.script.calls.reserve(calls);
        self.case.answers.reserve(calls);
    }

    /// The model, as it stands after the calls so far.
    pub fn model<M: Policy>(&self) -> &M {
        concrete(self.cache.policy())
    }

    pub fn capacity(&self) -> usize {
        self.cache.policy().capacity()
    }

    pub fn is_full(&self) -> bool {
        self.residents().len() == self.capacity()
    }

    /// The key of the last hit or put.
    pub fn last_used(&self) -> i32 {
        self.last_used
    }

    pub fn runs(&self) -> Runs {
        self.runs
    }

    /// How many calls there are, the constructor included.
    #[expect(
        clippy::len_without_is_empty,
        reason = "there is always the constructor"
    )]
    pub fn len(&self) -> usize {
        self.case.answers.len()
    }

    /// How many more calls the bounds allow.
    pub fn room(&self) -> usize {
        (self.bounds.max_calls + 1).saturating_sub(self.len())
    }

    /// The keys in the cache, in no useful order.
    pub fn residents(&self) -> &[i32] {
        self.cache.contents.keys()
    }

    /// The keys that were evicted, earliest first. Some may be back.
    pub fn victims(&self) -> &[i32] {
        &self.victims
    }

    /// A key that is not in the cache, and was offered as long ago as can be.
    pub fn absent_key(&mut self) -> i32 {
        loop {
            let key = self.keys.next();
            if self.cache.contents.place(key).is_none() {
                return key;
            }
        }
    }

    /// A random resident, or any key while there is none.
    pub fn any_resident(&mut self) -> i32 {
        if self.residents().is_empty() {
            return self.absent_key();
        }
        self.rng.pick(self.cache.contents.keys())
    }

    /// One of the last `depth` victims, or any absent key while there is none.
    pub fn recent_victim(&mut self, depth: usize) -> i32 {
        if self.victims.is_empty() {
            return self.absent_key();
        }
        let recent = &self.victims[self.victims.len().saturating_sub(depth)..];
        self.rng.pick(recent)
    }

    pub fn get(&mut self, key: i32) {
        self.record(Op::Get(key));
        if self.case.answers.last() == Some(&Value::Int(MISS)) {
            self.runs.misses += 1;
        } else {
            self.note_use(key, true);
        }
    }

    /// Records a put of a random value.
    pub fn put(&mut self, key: i32) {
        let value = self.rng.between(0, self.bounds.max_value);
        self.put_value(key, value);
    }

    pub fn put_value(&mut self, key: i32, value: i32) {
        let is_hit = self.cache.contents.place(key).is_some();
        self.record(Op::Put(key, value));
        self.note_use(key, is_hit);
        self.victims.extend(self.cache.victim);
    }

    fn note_use(&mut self, key: i32, is_hit: bool) {
        let before = std::mem::take(&mut self.runs);
        if is_hit {
            self.runs.hits = before.hits + 1;
            self.runs.repeats = if key == self.last_used {
                before.repeats + 1
            } else {
                0
            };
        } else {
            self.runs.insertions = before.insertions + 1;
        }
        self.last_used = key;
    }

    fn record(&mut self, op: Op) {
        self.case.script.calls.push(op.call());
        self.case.answers.push(self.cache.play(op));
    }

    /// The value that a resident key has.
    pub fn value_of(&self, key: i32) -> Option<i32> {
        self.cache.peek(key)
    }

    /// Records the same get several times.
    pub fn get_times(&mut self, key: i32, times: usize) {
        (0..times).for_each(|_| self.get(key));
    }

    /// Records a get or, less often, a put.
    pub fn touch(&mut self, key: i32) {
        if self.rng.chance(70) {
            self.get(key);
        } else {
            self.put(key);
        }
    }

    /// Touches a random resident.
    pub fn touch_any(&mut self) {
        let key = self.any_resident();
        self.touch(key);
    }

    /// Touches the next resident, so that repeating it touches each in turn.
    pub fn touch_next(&mut self) {
        let place = self.cache.contents.place(self.last_used);
        let next = place.and_then(|place| self.residents().get(place + 1));
        self.touch(*next.or(self.residents().first()).unwrap_or(&0));
    }

    /// Puts an absent key, and returns it.
    pub fn insert_new(&mut self) -> i32 {
        let key = self.absent_key();
        self.put(key);
        key
    }

    /// Inserts keys until the cache is full.
    pub fn fill(&mut self) {
        while !self.is_full() {
            self.insert_new();
        }
    }

    /// Checks the last eviction. If it was right, this changes nothing.
    pub fn get_last_victim(&mut self) {
        if let Some(&victim) = self.victims.last() {
            self.get(victim);
        }
    }

    /// Inserts `length` new keys, and checks the first, the last and every eighth eviction.
    pub fn scan(&mut self, length: usize) {
        for nth in 0..length {
            self.insert_new();
            if nth < 8 || nth % 8 == 0 || nth + 1 == length {
                self.get_last_victim();
            }
        }
    }

    /// Gets the latest victims and every resident: at most twice the capacity in calls.
    pub fn read_back(&mut self) {
        let recent = self.victims.len().saturating_sub(self.capacity());
        for key in [&self.victims[recent..], self.residents()].concat() {
            self.get(key);
        }
    }

    /// Measures the calls that `record` makes.
    pub fn measure_once(&mut self, window: &Window, record: impl FnOnce(&mut Self)) {
        let start = self.len();
        record(self);
        self.case.windows.push((*window, start..self.len()));
    }

    /// Repeats `round` until it has made `calls` calls, and measures them.
    pub fn measure(&mut self, window: &Window, calls: usize, round: impl FnMut(&mut Self)) {
        self.measure_once(window, |cache| cache.repeat(calls, round));
    }

    /// Measures after as many unmeasured calls, in which a lazy structure pays for the set-up.
    pub fn warm_and_measure(
        &mut self,
        window: &Window,
        calls: usize,
        mut round: impl FnMut(&mut Self),
    ) {
        self.repeat(calls, &mut round);
        self.measure(window, calls, round);
    }

    /// Repeats `round`, which must make a call, until it has made `calls` of them.
    pub fn repeat(&mut self, calls: usize, mut round: impl FnMut(&mut Self)) {
        self.reserve(calls);
        let end = self.len() + calls;
        while self.len() < end {
            round(self);
        }
    }
}
