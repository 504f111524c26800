//! Runs cases in search of a failure.

use calls::run::{Halt, Job, Outcome, Runner};
use calls::{Case, Failure, Script, Spec, sort};

/// A probe may scan the whole cache, so a run with probes gives up long before one without.
const PROBED_STEP_BUDGET: u64 = 40_000_000;

/// What a set of cases showed.
#[derive(Debug, Default)]
pub struct Search {
    /// Each failure, with its case's place in the set. The best to report comes first.
    pub failures: Vec<(usize, Failure)>,
    /// Whether a budget ran out before the last call.
    pub cut_short: bool,
}

/// Runs the cases in one process, up to the first that does not return.
pub fn search(
    spec: &Spec,
    cases: &[Case],
    probed: bool,
    runner: &mut dyn Runner,
) -> Result<Search, Halt> {
    let job = |case| {
        let job = Job::new(case);
        let step_budget = if probed {
            PROBED_STEP_BUDGET
        } else {
            job.step_budget
        };
        Job {
            probed,
            step_budget,
            ..job
        }
    };
    let jobs: Vec<Job<'_>> = cases.iter().map(|case| job(&case.script)).collect();
    let outcomes = runner.run(&jobs)?;
    let checked = cases.iter().zip(&outcomes).enumerate();
    let mut failures: Vec<_> = checked
        .filter_map(|(place, (case, outcome))| Some((place, spec.check(case, outcome, probed)?)))
        .collect();
    sort::by_key(&mut failures, |(_, failure)| {
        (failure.fault.is_broken_probe(), failure.at())
    });
    Ok(Search {
        failures,
        cut_short: outcomes.last().is_some_and(Outcome::was_cut_short),
    })
}

impl Search {
    /// The best failure, as a script that fails from a clean start. If it fails only after the
    /// cases before it, through state in a `static`, those become part of the script.
    pub fn best(
        mut self,
        spec: &Spec,
        cases: &[Case],
        runner: &mut dyn Runner,
    ) -> Result<Option<Failure>, Halt> {
        if self.failures.is_empty() {
            return Ok(None);
        }
        let (place, failure) = self.failures.remove(0);
        if place == 0 || failure.fault.is_timeout() {
            return Ok(Some(failure));
        }
        // Several tries, so that a failure that depends on chance is not blamed on a `static`.
        for _ in 0..6 {
            runner.restart();
            if let Some(again) = rerun(spec, failure.job(), runner)? {
                return Ok(Some(again));
            }
        }
        let calls = cases[..=place].iter().flat_map(|case| &case.script.calls);
        let history: Script = calls.copied().collect();
        runner.restart();
        let job = Job {
            script: &history,
            ..failure.job()
        };
        let after_history = rerun(spec, job, runner)?;
        Ok(Some(after_history.unwrap_or(failure)))
    }
}

/// Runs one legal job, and checks it.
pub fn rerun(spec: &Spec, job: Job<'_>, runner: &mut dyn Runner) -> Result<Option<Failure>, Halt> {
    let outcome = runner.run_one(job)?;
    Ok(spec.check(&spec.legal_part(job.script), &outcome, job.probed))
}
