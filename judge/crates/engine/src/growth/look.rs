//! One run through a workload's sizes, and the costs that it shows.

use calls::run::{Halt, Job, Outcome, Runner, Sample};
use calls::{Case, Class, Meter, Spec, Window};

use super::rule::{Fit, outgrows_a_logarithm};
use crate::finding::Finding;
use crate::series::{Point, Series};
use crate::suite::Dimension;

/// About a second's work.
const STEP_BUDGET: u64 = 600_000_000;
/// A linear rise of this many times the least that convicts needs no larger size and no other look.
const RUNAWAY: f64 = 30.0;

/// A size, and the cases at it.
pub(super) type SizedCases = (usize, Vec<Case>);

#[derive(Default)]
pub(super) struct Look {
    pub series: Vec<Series>,
    pub finding: Finding,
}

impl Look {
    /// Runs size after size, until a failure, runaway growth or the end of a budget.
    pub fn take(
        spec: &Spec,
        dimension: Dimension,
        sized: &[SizedCases],
        runner: &mut dyn Runner,
    ) -> Result<Self, Halt> {
        let mut look = Self::default();
        let costly = STEP_BUDGET / 8 / runner.meters().step_cost;
        for (place, (size, cases)) in sized.iter().enumerate() {
            let marks: Vec<Vec<u32>> = cases.iter().map(window_ends).collect();
            let jobs = cases.iter().zip(&marks).map(|(case, marks)| Job {
                marks,
                step_budget: STEP_BUDGET,
                ..Job::new(&case.script)
            });
            let outcomes = runner.run(&jobs.collect::<Vec<_>>())?;
            let mut runs = cases.iter().zip(&outcomes);
            if let Some(failure) = runs.find_map(|(case, run)| spec.check(case, run, false)) {
                look.finding = Finding::of(&spec.interface, failure);
                break;
            }
            for (nth, &(window, _)) in cases[0].windows.iter().enumerate() {
                let spans: Vec<_> = outcomes
                    .iter()
                    .filter_map(|it| span(it, nth, costly))
                    .collect();
                for (meter, cost) in costs(&spans, *size).into_iter().flatten() {
                    if dimension.meters.contains(&meter) {
                        look.add(window, dimension.unit, meter, Point { size: *size, cost });
                    }
                }
            }
            let was_cut_short = outcomes.last().is_some_and(Outcome::was_cut_short);
            // The rule can do without the largest size.
            look.finding.cut_short = was_cut_short && place + 1 < sized.len();
            if was_cut_short || look.runaways().next().is_some() {
                break;
            }
        }
        Ok(look)
    }

    fn add(&mut self, window: Window, unit: &'static str, meter: Meter, point: Point) {
        let mut all = self.series.iter_mut();
        match all.find(|it| (it.window, it.meter) == (window, meter)) {
            Some(series) => series.points.push(point),
            None => self.series.push(Series {
                window,
                unit,
                meter,
                points: vec![point],
            }),
        }
    }

    /// The series that are linear beyond doubt. One costly call at the last size does not make them so.
    pub fn runaways(&self) -> impl Iterator<Item = &Series> {
        self.series.iter().filter(|series| {
            let rose_before =
                || series.points[series.points.len() - 2].cost > 2.0 * series.points[0].cost;
            Fit::of(series, 0.0).is_some_and(|fit| {
                fit.class == Class::Linear
                    && fit.size >= RUNAWAY
                    && fit.reaches(1.0)
                    && rose_before()
                    && outgrows_a_logarithm(series)
            })
        })
    }

    /// This look's series of the same window and meter.
    pub fn like(&self, other: &Series) -> Option<&Series> {
        let mut all = self.series.iter();
        all.find(|it| (it.window, it.meter) == (other.window, other.meter))
    }

    /// The mean of a series and this look's like it, and the standard error of that mean.
    pub fn averaged_with(&self, other: &Series) -> (Series, f64) {
        let (mut mean, mut squares) = (other.clone(), 0.0);
        let own = self.like(other).map_or(&[][..], |it| &it.points);
        for (point, again) in mean.points.iter_mut().zip(own) {
            squares += ((point.cost - again.cost) / 2.0).powi(2);
            point.cost = point.cost.midpoint(again.cost);
        }
        (mean, (squares / own.len().max(1) as f64).sqrt())
    }
}

fn window_ends(case: &Case) -> Vec<u32> {
    let ends = (case.windows.iter()).flat_map(|(_, calls)| [calls.start, calls.end]);
    ends.map(|end| end as u32).collect()
}

/// The samples on both sides of a window. An unfinished window counts only if it was costly: its
/// first few calls alone might be paying off a lazy structure's debts.
fn span(outcome: &Outcome, window: usize, costly: u64) -> Option<[Sample; 2]> {
    let [start, end] = *outcome.samples.as_chunks().0.get(window)?;
    let unfinished = outcome.was_cut_short() && outcome.samples.len() == 2 * window + 2;
    (!unfinished || end.steps.saturating_sub(start.steps) >= costly).then_some([start, end])
}

/// What each meter makes of one window in all the cases of a size, if it had any calls.
fn costs(spans: &[[Sample; 2]], size: usize) -> Option<[(Meter, f64); 3]> {
    let total = |read: fn(&Sample) -> u64| -> f64 {
        (spans
            .iter()
            .map(|[start, end]| read(end).saturating_sub(read(start)) as f64))
        .sum()
    };
    let calls = Some(total(|it| it.calls)).filter(|&calls| calls > 0.0)?;
    // Upkeep counts only if every case had it. A hash table is rebuilt in some, by chance.
    let costliest = spans.iter().map(|[_, end]| end.costliest).min()?;
    Some([
        (Meter::Steps, total(|it| it.steps) / calls),
        (Meter::Upkeep, costliest as f64 / size as f64),
        (Meter::MovedBytes, total(|it| it.moved_bytes) / calls),
    ])
}
