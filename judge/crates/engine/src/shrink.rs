//! Looks beyond a shrunk script for a shorter one, and finds whether it always fails.

use std::ops::RangeInclusive;

use calls::run::{Halt, Runner};
pub use calls::shrink::{Care, shrink};
use calls::{Case, Failure, Rng, Spec};

use crate::search::search;
use crate::suite::Suite;

/// No smaller script is sought elsewhere for a result with this many calls, constructor included.
const SMALL_ENOUGH: usize = 6;
/// How many failures of other scripts are shrunk in the hope of a shorter result.
const RIVALS: usize = 5;
/// Shorter results are as short as the shortest cases, and longer ones are beyond the reach of chance.
const WORTH_MORE_RIVALS: RangeInclusive<usize> = 8..=24;

/// Shrinking can end in a dead end, so here a result that is still long competes with failures
/// among the `short` cases, and then among others from the suite.
pub fn shrink_with_rivals(
    spec: &Spec,
    failure: Failure,
    (suite, short): (&dyn Suite, &[Case]),
    care: Care,
    runner: &mut dyn Runner,
) -> Result<Failure, Halt> {
    let mut best = shrink(spec, failure, care, runner)?;
    if best.fault.ends_the_process() {
        return Ok(best);
    }
    if best.script.calls.len() > SMALL_ENOUGH {
        best = compete(spec, best, short, care, runner)?;
    }
    if WORTH_MORE_RIVALS.contains(&best.at()) {
        let rivals = suite.shorter_than(best.at(), &mut Rng::new(0, "rivals"));
        best = compete(spec, best, &rivals, care, runner)?;
    }
    Ok(best)
}

/// The shortest of `best` and the like failures among `cases`, once those are shrunk too.
fn compete(
    spec: &Spec,
    mut best: Failure,
    cases: &[Case],
    care: Care,
    runner: &mut dyn Runner,
) -> Result<Failure, Halt> {
    let mut rivals = search(spec, cases, best.probed, runner)?.failures;
    rivals.retain(|(_, rival)| rival.fault.is_like(&best.fault));
    for (_, rival) in rivals.into_iter().take(RIVALS) {
        let rival = shrink(spec, rival, care, runner)?;
        if rival.at() < best.at() {
            best = rival;
        }
    }
    Ok(best)
}

/// How often a script failed when it was run again.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Repeats {
    pub failed: usize,
    pub runs: usize,
}

impl Repeats {
    /// Runs a failure again, from a clean start.
    pub fn count(spec: &Spec, failure: &Failure, runner: &mut dyn Runner) -> Result<Self, Halt> {
        let costly = failure.fault.ends_the_process() || failure.at() > 10_000;
        let case = spec.legal_part(&failure.script);
        let mut tally = |runs: usize, isolated: bool| -> Result<Self, Halt> {
            let mut tally = Self { failed: 0, runs: 0 };
            // Chance may be far from even: Go starts a small map at the same key 7 times in 8.
            let most = if !costly && failure.at() < 100 {
                100
            } else {
                runs
            };
            for run in 0..most {
                if run >= runs && !tally.always() {
                    break;
                }
                if isolated || run == 0 {
                    runner.restart();
                }
                let outcome = runner.run_one(failure.job())?;
                let failed = spec.check(&case, &outcome, failure.probed).is_some();
                tally.failed += usize::from(failed);
                tally.runs += usize::from(failed || !outcome.was_cut_short());
            }
            Ok(tally)
        };
        match tally(if costly { 1 } else { 10 }, false)? {
            quick if quick.always() => Ok(quick),
            _ => tally(if costly { 3 } else { 20 }, true),
        }
    }

    pub fn always(self) -> bool {
        self.failed == self.runs
    }
}
