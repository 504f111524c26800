//! Merges what the tasks found, and gives the verdict.

use std::time::Duration;

use engine::finding::{Flaw, Footprint};
use engine::growth::{Basis, Class, Growth, Meter, SlowCall};
use engine::plan::{Purpose, Task};
use engine::run::Halt;
use engine::search::search;
use engine::{Dimension, Failure, Fault, Interface, Probe, grouped, sort};
use runner::Program;
use runner::language::Trouble;

use super::context::{Found, Request};
use super::schedule::Done;
use crate::report::{Chart, Memory, Report, Verdict};
use crate::warning::{self, Reason, WarningKind};

/// From this capacity, a slow enough call may outlast the time limit and still be on its way back.
const LARGE_CAPACITY: i32 = 256;

/// The findings of all tasks, merged.
#[derive(Default)]
pub(super) struct Evidence<'a> {
    gravest: Option<Found>,
    beyond_bounds: Option<Failure>,
    growth: Option<Growth>,
    /// What a clock that cannot convict saw.
    clocked: Option<Growth>,
    flaws: Vec<Flaw>,
    footprint: Option<Footprint>,
    warnings: Vec<Reason>,
    /// The tasks that a verdict needs, and that ran out of time.
    unfinished: Vec<String>,
    examples_passed: bool,
    calls: u64,
    slow_call: Option<SlowCall>,
    absent_probes: Vec<&'a Probe>,
}

impl<'a> Evidence<'a> {
    pub fn merge(
        interface: &Interface,
        tasks: &[Task<'_>],
        results: Vec<Option<Done>>,
        examples_task: usize,
        slow_call: Option<SlowCall>,
        absent_probes: Vec<&'a Probe>,
    ) -> Self {
        let examples = results[examples_task].as_ref();
        let mut evidence = Self {
            examples_passed: examples.is_some_and(|done| done.finding.failure.is_none()),
            slow_call,
            absent_probes,
            ..Self::default()
        };
        for (task, done) in tasks.iter().zip(results) {
            if let Some(done) = done {
                evidence.add(interface, task, done);
            }
        }
        evidence
    }

    fn add(
        &mut self,
        interface: &Interface,
        task: &Task<'_>,
        Done {
            mut finding, calls, ..
        }: Done,
    ) {
        self.calls += calls;
        self.flaws.extend(finding.flaws);
        self.footprint = self.footprint.or(finding.footprint);
        let is_clocked =
            |it: &mut Growth| (it.series.meter, it.basis) == (Meter::Clock, Basis::Doubt);
        self.clocked = self.clocked.take().or(finding.growth.take_if(is_clocked));
        self.growth = [self.growth.take(), finding.growth]
            .into_iter()
            .flatten()
            .reduce(Growth::worst);
        let outside = [self.beyond_bounds.take(), finding.beyond_bounds];
        self.beyond_bounds = outside.into_iter().flatten().min_by_key(Failure::at);
        if finding.cut_short && task.purpose != Purpose::Warnings {
            self.unfinished.push(task.name.to_owned());
        }
        let Some(failure) = finding
            .failure
            .filter(|failure| !self.is_merely_slow(interface, failure))
        else {
            return;
        };
        let outranks = |first: &Found| {
            let is_shorter =
                failure.fault == Fault::WrongAnswer && failure.at() < first.failure.at();
            (first.failure.fault.is_broken_probe() && !failure.fault.is_broken_probe())
                || (first.failure.is_long() && is_shorter)
        };
        if self.gravest.as_ref().is_none_or(outranks) {
            let by = task.name.to_owned();
            self.gravest = Some(Found { by, failure });
        }
    }

    fn is_merely_slow(&self, interface: &Interface, failure: &Failure) -> bool {
        failure.fault.is_timeout()
            && interface
                .capacities(&failure.script)
                .any(|it| it >= LARGE_CAPACITY)
            && self
                .growth
                .as_ref()
                .is_some_and(|growth| growth.class == Class::Linear)
    }

    /// The gravest failure, if it is one that wrapping arithmetic might not have.
    pub fn overflow(&self) -> Option<&Failure> {
        let failure = &self.gravest.as_ref()?.failure;
        failure.fault.is_overflow().then_some(failure)
    }

    /// Why O(1) is not certain, if it is not.
    fn doubt(&self, program: &Program) -> Option<Reason> {
        let counts_steps = program.executable.meters.counts_steps;
        let unsure = |evidence: &str| Some((WarningKind::GrowthUnsure, evidence.to_owned()));
        match &self.growth {
            Some(growth) if growth.basis == Basis::Doubt => Some(warning::unclear(&growth.series)),
            _ if !self.unfinished.is_empty() => unsure(&format!(
                "Time ran out before these checks were done: {}. Either each call is costly, or \
                 the machine is very busy.",
                self.unfinished.join("; ")
            )),
            // A hidden cost is what the clock saw, and has a warning of its own.
            Some(growth) if growth.series.meter == Meter::Steps && counts_steps => {
                let clocked = self
                    .clocked
                    .as_ref()
                    .filter(|_| program.hidden_cost().is_none());
                clocked.map(|it| warning::unclear(&it.series))
            }
            _ => unsure(
                "This toolchain does not count steps, so growth was judged by the clock, which \
                 cannot see a logarithm.",
            ),
        }
    }
}

impl Request<'_> {
    pub(super) fn conclude(
        &self,
        program: &Program,
        mut evidence: Evidence<'_>,
    ) -> Result<Report, Halt> {
        // A fault that was found outside the bounds may need none of what put it there.
        if evidence.gravest.is_none()
            && let Some(outside) = evidence.beyond_bounds.take()
        {
            let failure = self.shrink_briefly(program, outside.clone())?;
            let is_inside = self.exercise.interface().contains(&failure.script);
            if is_inside && !failure.fault.is_overflow() && !failure.fault.ends_the_process() {
                let by = "a script past the bounds".to_owned();
                evidence.gravest = Some(Found { by, failure });
            } else {
                let shown = if is_inside { &outside } else { &failure };
                evidence
                    .warnings
                    .push(warning::outside(self.words(), shown));
            }
        }
        let mut report = match &evidence.gravest {
            Some(found) => self.explain(program, found)?,
            None => self.judge_speed(program, &mut evidence)?,
        };
        if evidence
            .gravest
            .as_ref()
            .is_none_or(|found| found.failure.fault.is_broken_probe())
        {
            report.growth = evidence.growth.as_ref().map(Chart::from);
        }
        Ok(Report {
            examples_passed: evidence.examples_passed
                && (evidence.gravest.is_none() || self.always_passes_examples(program)?),
            calls: evidence.calls,
            memory: (evidence.footprint)
                .filter(|it| it.bytes > 0 && report.verdict == Verdict::Accepted)
                .map(|it| self.memory(it)),
            ..report
        })
    }

    fn memory(&self, Footprint { entries, bytes }: Footprint) -> Memory {
        let language = self.submission.language.vocabulary().name;
        let reference = self.exercise.reference_bytes.get(language).copied();
        Memory {
            entries,
            bytes_per_entry: (bytes as f64 / entries as f64).round() as u64,
            // With narrower pointers, the figure would flatter every file.
            reference_bytes_per_entry: reference.filter(|_| cfg!(target_pointer_width = "64")),
        }
    }

    /// Code that leans on a hash table's order passes the examples by luck, and a mark must not.
    fn always_passes_examples(&self, program: &Program) -> Result<bool, Halt> {
        const ROUNDS: usize = 64;
        let examples = self.examples()?.cases;
        let rounds = vec![examples; ROUNDS].concat();
        let child = &mut self.child(program, Duration::from_millis(250));
        let found = search(&self.exercise.spec, &rounds, false, child)?;
        Ok(found.failures.is_empty())
    }

    /// The report on a file whose answers and probes are right.
    fn judge_speed(&self, program: &Program, evidence: &mut Evidence<'_>) -> Result<Report, Halt> {
        let allowed = self.exercise.spec.cost;
        let grows = evidence
            .growth
            .as_ref()
            .filter(|growth| growth.class > allowed);
        let slow_call = evidence
            .slow_call
            .filter(|_| !evidence.unfinished.is_empty());
        let mut report = if let Some(growth) = grows {
            self.blank(Verdict::TooSlow, &how_it_grows(growth))
        } else if let Some(SlowCall { call, nanos }) = slow_call {
            evidence.growth = None;
            let summary = format!(
                "{call} takes {:.1?} or more in a cache of four keys: too slow for the checks to \
                 finish. No answer so far was wrong. Look for a sleep, or a very long loop.",
                Duration::from_nanos(nanos as u64)
            );
            self.blank(Verdict::TooSlow, &summary)
        } else {
            let doubt = evidence.doubt(program).filter(|_| allowed < Class::Linear);
            let probes = if evidence.absent_probes.len() < self.exercise.interface().probes.len() {
                ", the probes agree"
            } else {
                ""
            };
            let speed = match allowed {
                _ if doubt.is_some() => "no growth was proved",
                Class::Constant => "every call is O(1)",
                Class::Logarithmic => "every call is O(log n) or better",
                Class::Linear => "any cost is allowed",
            };
            evidence.warnings.extend(doubt);
            let summary = format!(
                "All {} calls were right{probes}, and {speed}.",
                grouped(evidence.calls)
            );
            self.blank(Verdict::Accepted, &summary)
        };
        let mut warnings = std::mem::take(&mut evidence.warnings);
        warnings.extend(
            evidence
                .flaws
                .iter()
                .map(|it| warning::on_flaw(self.words(), it)),
        );
        warnings.extend(self.on_absent_probes(program, &evidence.absent_probes)?);
        let hidden_cost = program
            .hidden_cost()
            .filter(|_| allowed < Class::Linear && report.verdict == Verdict::Accepted);
        warnings.extend(hidden_cost.map(|it| (WarningKind::HiddenCost, it)));
        sort::by_key(&mut warnings, |(kind, _)| *kind);
        warnings.dedup_by_key(|(kind, _)| *kind);
        report.warnings = warnings.into_iter().map(Into::into).collect();
        report.advice = self.advice(match report.verdict {
            Verdict::TooSlow => Trouble::Slowness,
            _ => Trouble::Accepted,
        });
        Ok(report)
    }
}

fn how_it_grows(
    Growth {
        class,
        basis,
        series,
    }: &Growth,
) -> String {
    let (unit, notation) = (series.unit, class.notation());
    let trend = match (basis, series.meter, class) {
        (Basis::TableScan, ..) => {
            "is that of scanning a table of every possible key, however few are in use: O(n)"
                .to_owned()
        }
        (_, Meter::Upkeep, _) => format!(
            "includes a clean-up that runs now and then, and whose cost for each key rises with each \
             doubling of the {unit}: {notation}, even amortised"
        ),
        (.., Class::Logarithmic) => format!("rises with each doubling of the {unit}: {notation}"),
        _ => format!("grows in step with the {unit}: {notation}"),
    };
    let aside = match unit == Dimension::CALLS.unit && *basis == Basis::Shape {
        true => " The capacity stayed the same.",
        false => "",
    };
    format!(
        "Every answer was right, so only speed remains. The cost of a call {trend}.{aside} Measured on: {}.",
        series.window.calls
    )
}
