//! What only the clock can see. It reads the child's samples, and no clock of its own.

use calls::run::{Halt, Job, Runner, Sample, Stop};
use calls::{Call, Case, Class, Meter, Rng, Spec, sort};

use crate::finding::Finding;
use crate::series::{Basis, Growth, Point, Series};
use crate::suite::{Sizing, Suite};

/// The last is just past what 16 bits can index.
const SIZES: [usize; 3] = [64, 2_048, 70_000];
/// Calls are timed in chunks. The median chunk has no rehash in it, and was not interrupted.
const CHUNK: usize = 32;
/// How many calls of each window are timed.
const TIMED_CALLS: usize = 512;
/// Processor caches slow constant code by up to 12 times over these sizes; a `memmove` by 160.
const RATIO_THRESHOLD: f64 = 30.0;
/// A call that is faster than this has not moved 70,000 of anything.
const NANOS_THRESHOLD: f64 = 1_500.0;

/// The same calls on a small object and on a very large one.
pub struct Timed {
    unit: &'static str,
    sizes: [usize; 3],
    cases: Vec<Case>,
}

fn each_kind_of_call(suite: &dyn Suite, size: usize, calls: usize, rng: &mut Rng) -> Case {
    suite.workload(
        0,
        Sizing {
            size,
            effort: 1,
            calls,
        },
        rng,
    )
}

impl Timed {
    pub fn new(suite: &dyn Suite, seed: u64) -> Self {
        let rng = &mut Rng::new(seed, "clock");
        let sizes = SIZES.map(|size| size.min(suite.largest_size()));
        Self {
            unit: suite.workloads()[0].unit,
            sizes,
            cases: sizes
                .map(|size| each_kind_of_call(suite, size, TIMED_CALLS, rng))
                .into(),
        }
    }

    /// Convicts only if the fastest of three runs is still far too slow at the largest size.
    pub fn measure(&self, spec: &Spec, runner: &mut dyn Runner) -> Result<Finding, Halt> {
        let windows = &self.cases[0].windows;
        let mut fastest = vec![[f64::INFINITY; SIZES.len()]; windows.len()];
        let mut worst = None;
        for _ in 0..3 {
            for (place, case) in self.cases.iter().enumerate() {
                let marks = chunk_ends(case);
                let outcome = runner.run_one(Job {
                    marks: &marks,
                    ..Job::new(&case.script)
                })?;
                if let Some(failure) = spec.check(case, &outcome, false) {
                    return Ok(Finding::of(&spec.interface, failure));
                }
                for (costs, (_, calls)) in fastest.iter_mut().zip(&case.windows) {
                    let inside = |pair: &&[Sample]| {
                        calls.start as u64 <= pair[0].calls && pair[1].calls <= calls.end as u64
                    };
                    let nanos = median_nanos(outcome.samples.windows(2).filter(inside));
                    costs[place] = costs[place].min(nanos.unwrap_or(f64::INFINITY));
                }
            }
            let series = windows
                .iter()
                .zip(&fastest)
                .map(|(&(window, _), costs)| Series {
                    window,
                    unit: self.unit,
                    meter: Meter::Clock,
                    points: (self.sizes.into_iter().zip(*costs))
                        .map(|(size, cost)| Point { size, cost })
                        .collect(),
                });
            let timed =
                series.filter(|series| series.points.iter().all(|point| point.cost.is_finite()));
            worst = timed.max_by_key(|series| (is_guilty(series), series.ratio() as u64));
            if !worst.as_ref().is_some_and(is_guilty) {
                break;
            }
        }
        let growth = worst.map(|series| {
            let (class, basis) = match (is_guilty(&series), runner.meters().has_runtime) {
                (true, false) => (Class::Linear, Basis::Shape),
                (true, true) => (Class::Constant, Basis::Doubt),
                (false, _) => (Class::Constant, Basis::Shape),
            };
            Growth {
                class,
                basis,
                series,
            }
        });
        Ok(Finding {
            growth,
            ..Finding::default()
        })
    }
}

fn is_guilty(series: &Series) -> bool {
    series.ratio() >= RATIO_THRESHOLD && series.points[SIZES.len() - 1].cost >= NANOS_THRESHOLD
}

fn chunk_ends(case: &Case) -> Vec<u32> {
    let ends = case.windows.iter().flat_map(|(_, calls)| {
        (calls.start.max(calls.end.saturating_sub(TIMED_CALLS))..=calls.end).step_by(CHUNK)
    });
    ends.map(|end| end as u32).collect()
}

/// The median time of a call, over pairs of samples.
fn median_nanos<'a>(pairs: impl Iterator<Item = &'a [Sample]>) -> Option<f64> {
    let per_call = |pair: &[Sample]| {
        let calls = pair[1]
            .calls
            .checked_sub(pair[0].calls)
            .filter(|&calls| calls > 0)?;
        Some(pair[1].nanos.saturating_sub(pair[0].nanos) as f64 / calls as f64)
    };
    let mut nanos: Vec<f64> = pairs.filter_map(per_call).collect();
    sort::by(&mut nanos, f64::total_cmp);
    nanos.get(nanos.len() / 2).copied()
}

/// A call that takes very long even in a tiny object, as one that sleeps does.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SlowCall {
    pub call: Call,
    /// About how long it took.
    pub nanos: f64,
}

impl SlowCall {
    /// At this pace, a script of 200,000 calls takes 20 seconds.
    const LEAST_NANOS: f64 = 100_000.0;
    const MOST_WHEN_COLD_NANOS: f64 = 10_000_000.0;
    const PATIENCE_MILLIS: u32 = 200;

    /// Times each kind of call in a tiny object, and returns the slowest if it is that slow.
    pub fn measure(suite: &dyn Suite, runner: &mut dyn Runner) -> Result<Option<Self>, Halt> {
        // A runtime may compile or specialise a function during its first calls.
        for _ in 0..2 {
            match Self::measure_once(suite, runner)? {
                Some(slow) if slow.nanos < Self::MOST_WHEN_COLD_NANOS => {}
                settled => return Ok(settled),
            }
        }
        Self::measure_once(suite, runner)
    }

    fn measure_once(suite: &dyn Suite, runner: &mut dyn Runner) -> Result<Option<Self>, Halt> {
        let case = each_kind_of_call(suite, 4, 6, &mut Rng::new(0, "pace"));
        let marks: Vec<u32> = (0..=case.answers.len() as u32).collect();
        let outcome = runner.run_one(Job {
            marks: &marks,
            call_millis: Self::PATIENCE_MILLIS,
            ..Job::new(&case.script)
        })?;
        let call_at = |at: usize| case.script.calls.get(at).copied();
        if outcome.stop == Some(Stop::Timeout) {
            let nanos = f64::from(Self::PATIENCE_MILLIS) * 1e6;
            return Ok(call_at(outcome.answers.len()).map(|call| Self { call, nanos }));
        }
        let calls = case.windows.iter().filter_map(|(_, calls)| {
            let pairs = outcome.samples.windows(2).take(calls.end).skip(calls.start);
            Some(Self {
                call: call_at(calls.start)?,
                nanos: median_nanos(pairs)?,
            })
        });
        let slowest = calls.max_by(|one, other| one.nanos.total_cmp(&other.nanos));
        Ok(slowest.filter(|call| call.nanos >= Self::LEAST_NANOS))
    }
}
