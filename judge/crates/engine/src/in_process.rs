//! Submissions for tests, which need no process.

use calls::Value;
use calls::run::{Halt, Job, Outcome, Runner};

/// A submission that is a function from a job to its outcome.
pub struct InProcess<F> {
    pub behave: F,
    pub calls: usize,
}

impl<F: FnMut(&Job<'_>) -> Outcome> Runner for InProcess<F> {
    fn run(&mut self, jobs: &[Job<'_>]) -> Result<Vec<Outcome>, Halt> {
        let mut outcomes: Vec<Outcome> = Vec::new();
        for job in jobs {
            if outcomes.last().is_none_or(|last| last.stop.is_none()) {
                self.calls += job.script.calls.len();
                outcomes.push((self.behave)(job));
            }
        }
        Ok(outcomes)
    }

    fn restart(&mut self) {}
}

pub fn answering(answers: Vec<Value>) -> Outcome {
    Outcome {
        answers,
        ..Outcome::default()
    }
}
