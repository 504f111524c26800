//! Everything that is tried on a submission, as independent tasks in order of importance.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock};

use calls::run::{Halt, Job, Runner};
use calls::{Case, Failure, Probe, Rng, Spec, sort};

use crate::finding::{Finding, Flaw};
use crate::growth::{Class, Counted, Timed};
use crate::memory;
use crate::search::search;
use crate::suite::{Dimension, MemoryCases, Scale, Suite};

/// How many bytes the constructors of one task may fill: about a third of a second's work.
const CONSTRUCTION_BYTES: u64 = 1 << 30;
/// A step takes about as long as filling this many bytes.
const BYTES_PER_STEP: u64 = 8;
/// No family is thinned to fewer cases than this.
const FEWEST_CASES: u64 = 32;
/// For a call that only asks what kind of submission this is. One that hangs is left to the tasks.
const SURVEY_MILLIS: u32 = 200;
/// A loop that never ends at capacity 0 is common, and must not hold up an accepted verdict.
const OUTSIDE_MILLIS: u32 = 300;

/// Written on first use, by whichever thread gets there first.
type Lazy<T> = LazyLock<T, Box<dyn FnOnce() -> T + Send>>;

/// The cases for one exercise and seed. It depends on no submission, so many can share it.
pub struct Plan {
    pub spec: Arc<Spec>,
    pub suite: Arc<dyn Suite>,
    pub seed: u64,
    families: Vec<(&'static str, Scale, Lazy<Vec<Case>>)>,
    counted: Vec<Lazy<Counted>>,
    timed: Lazy<Timed>,
    memory: Lazy<Option<MemoryCases>>,
}

fn lazy<T>(
    suite: &Arc<dyn Suite>,
    write: impl FnOnce(Arc<dyn Suite>) -> T + Send + 'static,
) -> Lazy<T> {
    let suite = Arc::clone(suite);
    LazyLock::new(Box::new(move || write(suite)))
}

/// What a task is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Right answers.
    Answers,
    /// Right probes, and answers that they do not disturb.
    Invariants,
    /// O(1).
    Growth,
    Warnings,
}

type Work<'a> = Box<dyn Fn(&mut dyn Runner) -> Result<Finding, Halt> + Sync + 'a>;

/// Work for one runner.
pub struct Task<'a> {
    /// What it tries, for progress and for the report.
    pub name: &'a str,
    pub purpose: Purpose,
    work: Work<'a>,
}

impl<'a> Task<'a> {
    fn new(
        name: &'a str,
        purpose: Purpose,
        work: impl Fn(&mut dyn Runner) -> Result<Finding, Halt> + Sync + 'a,
    ) -> Self {
        let work = Box::new(work);
        Self {
            name,
            purpose,
            work,
        }
    }

    /// Checks given cases, with or without probes.
    pub fn of_cases(name: &'a str, spec: &'a Spec, cases: &'a [Case], probed: bool) -> Self {
        Self::of_lazy_cases(name, spec, move || cases.into(), probed)
    }

    fn of_lazy_cases(
        name: &'a str,
        spec: &'a Spec,
        cases: impl Fn() -> Cow<'a, [Case]> + Sync + 'a,
        probed: bool,
    ) -> Self {
        let purpose = if probed {
            Purpose::Invariants
        } else {
            Purpose::Answers
        };
        Self::new(name, purpose, move |runner| {
            let cases = cases();
            let search = search(spec, &cases, probed, runner)?;
            let cut_short = search.cut_short && !probed;
            let best = search.best(spec, &cases, runner)?;
            let finding = best.map(|failure| Finding::of(&spec.interface, failure));
            Ok(Finding {
                cut_short,
                ..finding.unwrap_or_default()
            })
        })
    }

    pub fn run(&self, runner: &mut dyn Runner) -> Result<Finding, Halt> {
        (self.work)(runner)
    }
}

impl Plan {
    /// A plan whose cases are not written yet.
    pub fn new(spec: Arc<Spec>, suite: Arc<dyn Suite>, seed: u64) -> Self {
        let family = |(place, (name, scale))| {
            let write = move |suite: Arc<dyn Suite>| suite.family(place, &mut Rng::new(seed, name));
            (name, scale, lazy(&suite, write))
        };
        let mut families: Vec<_> = suite
            .families()
            .into_iter()
            .enumerate()
            .map(family)
            .collect();
        sort::by_key(&mut families, |&(_, scale, _)| scale);
        let counted = |place| {
            let spec = Arc::clone(&spec);
            lazy(&suite, move |suite| Counted::new(spec, suite, place, seed))
        };
        // At a fixed capacity, only the calls can be to blame, so that finding comes first.
        let mut workloads: Vec<_> = suite.workloads().into_iter().enumerate().collect();
        sort::by_key(&mut workloads, |&(_, dimension)| {
            dimension != Dimension::CALLS
        });
        workloads.retain(|_| spec.cost < Class::Linear);
        Self {
            families,
            counted: workloads.iter().map(|it| counted(it.0)).collect(),
            timed: lazy(&suite, move |suite| Timed::new(&*suite, seed)),
            memory: lazy(&suite, move |suite| {
                suite.memory(&mut Rng::new(seed, "memory"))
            }),
            spec,
            suite,
            seed,
        }
    }

    /// Writes every case now, for instance while the compiler runs.
    pub fn prepare(&self) {
        (self.families.iter()).for_each(|(.., cases)| _ = LazyLock::force(cases));
        self.counted.iter().for_each(|it| _ = LazyLock::force(it));
        LazyLock::force(&self.timed);
        LazyLock::force(&self.memory);
    }

    pub fn short_cases(&self) -> &[Case] {
        &self.families[0].2
    }

    /// The tasks that check answers without probes, at one scale or several.
    pub fn answer_tasks(&self, scales: &[Scale], most_cases: usize) -> Vec<Task<'_>> {
        self.family_tasks(scales, most_cases, false)
    }

    /// The tasks that read the probes.
    pub fn probe_tasks(&self, scale: Scale, most_cases: usize) -> Vec<Task<'_>> {
        self.family_tasks(&[scale], most_cases, true)
    }

    fn family_tasks(&self, scales: &[Scale], most_cases: usize, probed: bool) -> Vec<Task<'_>> {
        let wanted = (self.families.iter()).filter(|(_, scale, _)| scales.contains(scale));
        wanted
            .map(|(name, _, cases)| {
                Task::of_lazy_cases(name, &self.spec, move || thinned(cases, most_cases), probed)
            })
            .collect()
    }

    /// The tasks that count steps.
    pub fn step_tasks(&self) -> Vec<Task<'_>> {
        let all = self.counted.iter();
        (all.map(|it| Task::new("growth", Purpose::Growth, |runner| it.measure(runner)))).collect()
    }

    /// The task that uses the clock.
    pub fn clock_task(&self) -> Task<'_> {
        Task::new("a very large cache", Purpose::Growth, |runner| {
            match self.spec.cost {
                Class::Linear => Ok(Finding::default()),
                _ => self.timed.measure(&self.spec, runner),
            }
        })
    }

    pub fn warning_tasks(&self) -> Vec<Task<'_>> {
        vec![
            Task::new("memory", Purpose::Warnings, |runner| match &*self.memory {
                Some(cases) => memory::measure(&self.spec, cases, runner),
                None => Ok(Finding::default()),
            }),
            Task::new("outside the bounds", Purpose::Warnings, |runner| {
                let capacity_zero =
                    self.fault_outside(self.suite.capacity_zero().as_slice(), runner)?;
                let cases = (self.suite).outside(&mut Rng::new(self.seed, "outside the bounds"));
                Ok(Finding {
                    beyond_bounds: self.fault_outside(&cases, runner)?,
                    flaws: capacity_zero
                        .map(Flaw::FailsWithoutRoom)
                        .into_iter()
                        .collect(),
                    ..Finding::default()
                })
            }),
        ]
    }

    fn fault_outside(
        &self,
        cases: &[Case],
        runner: &mut dyn Runner,
    ) -> Result<Option<Failure>, Halt> {
        let jobs = cases.iter().map(|case| Job {
            call_millis: OUTSIDE_MILLIS,
            ..Job::new(&case.script)
        });
        let outcomes = runner.run(&jobs.collect::<Vec<_>>())?;
        let runs = cases.iter().zip(&outcomes);
        let mut failures = runs.filter_map(|(case, run)| self.spec.check(case, run, false));
        // With so little time, a slow call inside the bounds proves nothing.
        Ok(failures.find(|failure| !self.spec.interface.contains(&failure.script)))
    }

    /// How many cases of one family a submission can be given. A constructor may fill a huge table,
    /// and thousands of those would use up the time that the other checks need.
    pub fn affordable_cases(&self, runner: &mut dyn Runner) -> Result<usize, Halt> {
        let outcome = runner.run_one(Job {
            marks: &[0, 1],
            call_millis: SURVEY_MILLIS,
            ..Job::new(&self.spec.each_method(1).script.through(0))
        })?;
        let [before, after] = outcome.samples[..] else {
            return Ok(usize::MAX);
        };
        let cost = (after.steps.saturating_sub(before.steps))
            .saturating_mul(BYTES_PER_STEP * runner.meters().step_cost)
            .saturating_add(after.moved_bytes.saturating_sub(before.moved_bytes));
        Ok((CONSTRUCTION_BYTES / cost.max(1)).max(FEWEST_CASES) as usize)
    }

    /// The probes that a submission lacks. One that fails is not lacking: a task will report it.
    pub fn absent_probes(&self, runner: &mut dyn Runner) -> Result<Vec<&Probe>, Halt> {
        if self.spec.interface.probes.is_empty() {
            return Ok(Vec::new());
        }
        let outcome = runner.run_one(Job {
            probed: true,
            call_millis: SURVEY_MILLIS,
            ..Job::new(&self.spec.each_method(1).script)
        })?;
        let was_read = |place| {
            outcome
                .readings
                .iter()
                .any(|reading| usize::from(reading.probe) == place)
        };
        let probes = self.spec.interface.probes.iter().enumerate();
        let absent = probes.filter(|&(place, _)| outcome.stop.is_none() && !was_read(place));
        Ok(absent.map(|(_, probe)| probe).collect())
    }
}

/// At most `most` of the cases, evenly spaced.
fn thinned(cases: &[Case], most: usize) -> Cow<'_, [Case]> {
    match cases.len().div_ceil(most) {
        0 | 1 => cases.into(),
        stride => cases.iter().step_by(stride).cloned().collect(),
    }
}
