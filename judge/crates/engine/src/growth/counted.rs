//! Counts the cost of one workload at each size, and looks again where the first look leaves doubt.

use std::sync::Arc;

use calls::run::{Halt, Job, Runner};
use calls::{Class, Meter, Rng, Role, Spec, Type};

use super::look::{Look, SizedCases};
use super::rule::{DOUBT, Fit};
use crate::finding::Finding;
use crate::search::rerun;
use crate::series::{Basis, Growth, Series};
use crate::suite::{Dimension, Sizing, Suite};

/// Small sizes are repeated on fresh objects until they have made this many calls.
const CALLS_PER_SIZE: usize = 10_000;
/// How many times longer the windows of the last look are. Upkeep that is amortised O(1) may miss
/// the short windows at small sizes, and so seem to grow.
pub const LONG_WINDOWS: usize = 4;
/// A cost that has levelled off is constant. After a rise of this many steps, it is in doubt too.
const HIGH_LEVEL: f64 = 1_000.0;
/// A scan takes at least a step for so many slots, even when it compares several at once.
const SLOTS_PER_STEP: f64 = 4.0;
/// How many times dearer than the cheapest calls those with a scan are. A large constant is in all.
const SCAN_RATIO: f64 = 50.0;

/// The cases of one workload.
pub struct Counted {
    spec: Arc<Spec>,
    suite: Arc<dyn Suite>,
    /// The workload's place in the suite.
    place: usize,
    dimension: Dimension,
    seed: u64,
    first: Vec<SizedCases>,
}

impl Counted {
    /// Writes the cases for a first look.
    pub fn new(spec: Arc<Spec>, suite: Arc<dyn Suite>, place: usize, seed: u64) -> Self {
        let (dimension, first) = (suite.workloads()[place], Vec::new());
        let mut counted = Self {
            spec,
            suite,
            place,
            dimension,
            seed,
            first,
        };
        counted.first = counted.cases(dimension.sizes, 1, 0);
        counted
    }

    /// Each `look` has scripts of its own.
    fn cases(&self, sizes: [usize; 5], effort: usize, look: u64) -> Vec<SizedCases> {
        let rng = &mut Rng::new(self.seed.wrapping_add(look), self.dimension.unit);
        let at_size = |size| {
            let (mut cases, mut made, calls) = (Vec::new(), 0, size * effort);
            while made < CALLS_PER_SIZE * effort {
                let case = (self.suite).workload(
                    self.place,
                    Sizing {
                        size,
                        effort,
                        calls,
                    },
                    rng,
                );
                made += case.answers.len();
                cases.push(case);
            }
            (size, cases)
        };
        sizes.map(at_size).into()
    }

    fn look(&self, cases: &[SizedCases], runner: &mut dyn Runner) -> Result<Look, Halt> {
        Look::take(&self.spec, self.dimension, cases, runner)
    }

    /// The sizes for a submission that cannot run past the bounds.
    fn sizes_inside(&self) -> [usize; 5] {
        let mut inside = self.dimension;
        if let Some(capacity) = self.spec.interface.with_role(Role::Capacity)
            && inside.unit == Dimension::CAPACITY.unit
        {
            inside.shrink_to(capacity.max);
        }
        inside.sizes
    }

    /// Measures a submission, and checks its answers on the way.
    pub fn measure(&self, runner: &mut dyn Runner) -> Result<Finding, Halt> {
        let mut sizes = self.dimension.sizes;
        let mut look = self.look(&self.first, runner)?;
        if let Some(beyond) = look.finding.beyond_bounds.take() {
            sizes = self.sizes_inside();
            look = self.look(&self.cases(sizes, 1, 0), runner)?;
            look.finding.beyond_bounds = Some(beyond);
        }
        if look.finding.failure.is_none() {
            let mut judged = self.judge(&look, sizes, runner)?;
            if judged.iter().all(|it| it.class < Class::Linear) {
                judged.extend(self.table_scan(&look, runner)?);
            }
            // Steps are the easiest meter to picture, so another is shown only where they saw nothing.
            look.finding.growth = judged.into_iter().max_by_key(
                |Growth {
                     class,
                     basis,
                     series,
                 }| {
                    let ratio = (series.ratio() * 1e3) as u64;
                    (
                        *class,
                        *basis,
                        series.meter == Meter::Steps,
                        series.points.len(),
                        ratio,
                    )
                },
            );
        }
        Ok(look.finding)
    }

    /// A class for each series that has one.
    fn judge(
        &self,
        first: &Look,
        sizes: [usize; 5],
        runner: &mut dyn Runner,
    ) -> Result<Vec<Growth>, Halt> {
        let growth = |class, basis, series: &Series| Growth {
            class,
            basis,
            series: series.clone(),
        };
        let mut judged = Vec::from_iter(
            first
                .runaways()
                .map(|it| growth(Class::Linear, Basis::Shape, it)),
        );
        if !judged.is_empty() {
            return Ok(judged);
        }
        let (allowed, mut second, mut long) = (self.spec.cost, None, None);
        // Where the toolchain counts no steps, there is nothing to judge.
        for series in first.series.iter().filter(|it| it.ratio() > 0.0) {
            let floor = if series.meter == Meter::Steps {
                runner.meters().noise.max(self.dimension.noise)
            } else {
                0.0
            };
            let Some(fit) = Fit::of(series, floor) else {
                continue;
            };
            if fit.class <= allowed || !fit.reaches(DOUBT) {
                let is_high = fit.class == Class::Constant
                    && series.meter == Meter::Steps
                    && fit.rise >= HIGH_LEVEL;
                let class = if fit.reaches(1.0) {
                    fit.class
                } else {
                    Class::Constant
                };
                judged.push(growth(
                    class,
                    if is_high { Basis::Doubt } else { Basis::Shape },
                    series,
                ));
                continue;
            }
            if second.is_none() {
                second = Some(self.look(&self.cases(sizes, 1, 1), runner)?);
            }
            let (mean, noise) = second
                .as_ref()
                .map_or((series.clone(), 0.0), |it| it.averaged_with(series));
            let fit = Fit::of(&mean, noise.max(floor)).unwrap_or(fit);
            if fit.needs_longer_windows(allowed) && long.is_none() {
                long = Some(self.look(&self.cases(sizes, LONG_WINDOWS, 2), runner)?);
            }
            let again = long.as_ref().and_then(|it| Fit::of(it.like(series)?, 0.0));
            let looks = [Some(first), second.as_ref(), long.as_ref()].into_iter();
            let measured = Vec::from_iter(looks.filter_map(|it| it?.like(series)));
            let (class, basis) = fit.conclusion(again, &measured, allowed);
            judged.push(growth(class, basis, &mean));
        }
        Ok(judged)
    }

    /// A scan of a table with a slot for each legal key costs the same at every capacity, but only
    /// because it is always as slow as the largest. It shows as calls that cost about as much as
    /// there are keys, beside cheap ones, in code that has no slot for a larger key.
    fn table_scan(&self, look: &Look, runner: &mut dyn Runner) -> Result<Option<Growth>, Halt> {
        let steps = || look.series.iter().filter(|it| it.meter == Meter::Steps);
        let cost = |series: &Series| series.points[0].cost;
        let least = steps().map(cost).fold(f64::INFINITY, f64::min);
        let keys = self.spec.interface.with_role(Role::Key);
        let slots = keys
            .filter(|it| it.kind == Type::Int)
            .map_or(f64::INFINITY, |it| it.max.into());
        let dearest = steps().max_by(|a, b| cost(a).total_cmp(&cost(b)));
        let Some(series) =
            dearest.filter(|it| cost(it) >= (slots / SLOTS_PER_STEP).max(SCAN_RATIO * least))
        else {
            return Ok(None);
        };
        let far = self.spec.each_method(i32::MAX - 1).script;
        Ok(rerun(&self.spec, Job::new(&far), runner)?.map(|_| Growth {
            class: Class::Linear,
            basis: Basis::TableScan,
            series: series.clone(),
        }))
    }
}
