//! Tries one edited script, and keeps it if it still fails.

use crate::run::{Interruption, Job, Runner, Stop};
use crate::{Failure, Fault, Script, Spec};

/// An edit may start an endless loop. This is all the patience that one attempt gets.
const CALL_MILLIS: u32 = 100;

/// How each attempt is run.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Care {
    /// Once, in a process that earlier attempts have used.
    Quick,
    /// Each from a clean start, and several times over: for state in a `static`, and for chance.
    Isolated,
}

pub struct Shrinker<'a> {
    pub spec: &'a Spec,
    pub runner: &'a mut dyn Runner,
    pub care: Care,
    pub best: Failure,
    /// A failure inside the bounds must stay there.
    pub stays_inside: bool,
}

/// Whether an edit was kept.
pub type Attempt = Result<bool, Interruption>;

impl Shrinker<'_> {
    pub fn script(&self) -> &Script {
        &self.best.script
    }

    /// Keeps a script if it fails as the best one does. Calls that an edit made illegal go too.
    pub fn attempt(&mut self, script: Script) -> Attempt {
        if !script.is_well_formed()
            || script == self.best.script
            || self.spec.time_reversal(&script).is_some()
            || (self.stays_inside && !self.spec.interface.contains(&script))
        {
            return Ok(false);
        }
        let case = self.spec.legal_part(&script);
        if !case.script.is_well_formed() {
            return Ok(false);
        }
        // Filling the heap or the stack takes much of the short limit even on a quiet machine.
        let filling_memory = matches!(
            self.best.fault,
            Fault::Stopped(Stop::MemoryLimit | Stop::StackOverflow, _)
        );
        let job = Job {
            probed: self.best.probed,
            call_millis: if filling_memory {
                Job::CALL_MILLIS
            } else {
                CALL_MILLIS
            },
            ..Job::new(&case.script)
        };
        for _ in 0..if self.care == Care::Isolated { 3 } else { 1 } {
            if self.care == Care::Isolated {
                self.runner.restart();
            }
            let outcome = self.runner.run_one(job)?;
            let failure = self.spec.check(&case, &outcome, job.probed);
            if let Some(failure) = failure.filter(|new| new.fault.is_like(&self.best.fault)) {
                self.best = failure;
                return Ok(true);
            }
            if outcome.was_cut_short() {
                return Err(Interruption::OutOfTime);
            }
        }
        Ok(false)
    }
}
