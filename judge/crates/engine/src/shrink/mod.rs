//! Makes a failing script small and plain, by trying edits and keeping those that still fail.

mod attempt;
mod cut;
mod rename;

use std::ops::RangeInclusive;

use calls::run::{Halt, Interruption, Runner};
use calls::{Case, Failure, Rng, Spec};

use crate::search::search;
use crate::suite::Suite;
pub use attempt::Care;
use attempt::Shrinker;

/// No smaller script is sought elsewhere for a result with this many calls, constructor included.
const SMALL_ENOUGH: usize = 6;
/// How many failures of other scripts are shrunk in the hope of a shorter result.
const RIVALS: usize = 5;
/// Shorter results are as short as the shortest cases, and longer ones are beyond the reach of chance.
const WORTH_MORE_RIVALS: RangeInclusive<usize> = 8..=24;

/// Shrinks a failure until no edit helps or the runner's time is up.
pub fn shrink(
    spec: &Spec,
    failure: Failure,
    care: Care,
    runner: &mut dyn Runner,
) -> Result<Failure, Halt> {
    if spec.oracle.is_recorded() {
        return Ok(failure);
    }
    let mut shrinker = Shrinker {
        spec,
        runner,
        care,
        stays_inside: spec.interface.contains(&failure.script),
        best: failure,
    };
    Interruption::excuse(shrinker.apply_edits())?;
    Ok(shrinker.best)
}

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
    /// Runs a failure again, starting in a new process.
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

impl Shrinker<'_> {
    fn apply_edits(&mut self) -> Result<(), Interruption> {
        // Plain numbers come first too, since a long script may use up all the time.
        self.rename_all()?;
        loop {
            let mut kept = self.drop_objects()?;
            kept |= self.shorten_runs()?;
            kept |= self.drop_keys()?;
            kept |= self.lower_capacities()?;
            kept |= self.drop_calls()?;
            if !(kept || self.drop_pairs()? || self.merge_keys()? || self.simplify_calls()?) {
                break;
            }
        }
        self.rename_all()?;
        self.rename_each()
    }
}
