//! The cases that an exercise is judged on.

use calls::{Case, Meter, Rng};

/// Writes one exercise's cases. They depend on nothing but the random numbers that it is given.
pub trait Suite: Send + Sync {
    /// The kinds of case that check answers, each named as in "Found by: large caches, filled".
    /// The first is of short scripts, which shrinking falls back on.
    fn families(&self) -> Vec<(&'static str, Scale)>;

    /// The cases of the family at this place in the list. All are inside the bounds.
    fn family(&self, place: usize, rng: &mut Rng) -> Vec<Case>;

    /// What grows in each workload. The first is every kind of call on an object that fills up.
    fn workloads(&self) -> Vec<Dimension>;

    /// The workload at this place in the list, at one size. It has the same windows at each.
    fn workload(&self, place: usize, sizing: Sizing, rng: &mut Rng) -> Case;

    /// The most that the first workload's object can hold.
    fn largest_size(&self) -> usize {
        usize::MAX
    }

    /// Cases that use the numbers in a submission's code, which chance would never come upon.
    fn with_numbers(&self, _numbers: &[i32], _rng: &mut Rng) -> Vec<Case> {
        Vec::new()
    }

    /// Many cases that shrink to fewer than `calls` calls. A fault may show sooner in one of them
    /// than any edit of its own script can make it.
    fn shorter_than(&self, _calls: usize, _rng: &mut Rng) -> Vec<Case> {
        Vec::new()
    }

    /// A case of capacity 0, if the rules say what happens there.
    fn capacity_zero(&self) -> Option<Case> {
        None
    }

    /// Small cases with numbers from outside the bounds.
    fn outside(&self, _rng: &mut Rng) -> Vec<Case> {
        Vec::new()
    }

    fn memory(&self, _rng: &mut Rng) -> Option<MemoryCases> {
        None
    }
}

/// How much work a family is, which decides when it runs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scale {
    /// Short scripts on small objects. They run first, since their failures read best.
    Small,
    /// Large objects or thousands of calls.
    Large,
    /// Up to as many calls as the bounds allow. These alone are not run again with probes.
    Long,
}

/// What grows in a workload. Its sizes may be past the bounds.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Dimension {
    /// What the sizes count.
    pub unit: &'static str,
    pub sizes: [usize; 5],
    /// Those by which its windows are judged.
    pub meters: &'static [Meter],
    /// How far, in steps, its sizes alone may move a constant cost.
    pub noise: f64,
}

impl Dimension {
    pub const CAPACITY: Self = Self::new("capacity", [64, 256, 1_024, 4_096, 16_384]);
    /// For long windows, in which rare upkeep shows. Their means are left alone: over these sizes,
    /// a lazy structure's fixed slack wears off as steadily as a logarithm grows.
    pub const UPKEEP: Self = Self {
        sizes: [256, 512, 1_024, 2_048, 4_096],
        meters: &[Meter::Upkeep],
        ..Self::CAPACITY
    };
    /// How long an object has been in use.
    pub const CALLS: Self = Self::new("number of calls", [256, 1_024, 4_096, 16_384, 65_536]);

    pub const fn new(unit: &'static str, sizes: [usize; 5]) -> Self {
        let meters = &[Meter::Steps, Meter::Upkeep, Meter::MovedBytes];
        Self {
            unit,
            sizes,
            meters,
            noise: 0.0,
        }
    }

    /// For a few things that took many calls to build. The costliest call is not in proportion to
    /// them, and much of a small size is at an end of the order, where a call may do less: right
    /// code has risen by 7 steps as that wore off.
    pub const fn of_few(self) -> Self {
        Self {
            meters: &[Meter::Steps, Meter::MovedBytes],
            noise: 1.5,
            ..self
        }
    }

    /// Halves the sizes until the largest is at most `most`, or the smallest is 1.
    pub fn shrink_to(&mut self, most: i32) {
        while self.sizes[4] > most as usize && self.sizes[0] > 1 {
            self.sizes = self.sizes.map(|size| size / 2);
        }
    }
}

/// One size of a workload.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sizing {
    pub size: usize,
    /// By how much to lengthen the windows: 1, or more for a last look.
    pub effort: usize,
    /// A window's length, where the size is what the object holds. To count steps, it must be in
    /// proportion to the size, or amortised work would look like growth.
    pub calls: usize,
}

/// The cases that show how a submission treats memory.
pub struct MemoryCases {
    /// Leaves an object full, after long use. It is the same for every seed.
    pub used: Case,
    pub used_size: usize,
    /// Long runs that need no more memory as they go on, each with what its calls are.
    pub runs: Vec<(&'static str, Case)>,
    /// How much the object of those runs holds.
    pub small_size: usize,
    /// Fills an object, which is then dropped.
    pub dropped: Case,
    pub dropped_size: usize,
}
