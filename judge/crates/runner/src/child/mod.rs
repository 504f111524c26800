//! Runs jobs in the program that was built from a submission.

mod limits;

use std::io::Write;
use std::time::Duration;

use engine::growth::Meters;
use engine::run::{Halt, Job, Outcome, Runner, Stop};
use engine::wire;

use crate::cancel::Cancel;
use crate::live::Live;
use crate::platform;
use crate::prints::Prints;
use crate::program::Program;
use limits::Limits;

/// Jobs are sent this many at a time, so that a process that leaks can be replaced between them.
const JOBS_PER_BATCH: usize = 256;
/// A batch takes no more jobs once it has so many calls. Memory for a larger one would be new to
/// both processes, and the system takes longer to provide it than they do to fill it.
const CALLS_PER_BATCH: usize = 20_000;
const MAX_LEAKED_BYTES: u64 = 64 << 20;
/// How long past its own limits a child may stay silent before it is taken to be stuck for good.
const GRACE: Duration = Duration::from_secs(2);

/// A [`Runner`] that starts the program when it is needed, and again after each accident.
pub struct Child<'a> {
    program: &'a Program,
    cancel: Cancel,
    limits: Limits,
    /// Whether load stretches its budget. It always stretches the time that a call may take.
    patient: bool,
    /// A careful child reports each call at once, and its prints are kept.
    careful: bool,
    live: Option<Live>,
    printed: String,
    /// How many calls have returned.
    pub calls: u64,
}

impl<'a> Child<'a> {
    /// Past the `budget`, every job is cut short.
    pub fn new(program: &'a Program, budget: Duration, cancel: &Cancel) -> Self {
        Self {
            program,
            cancel: cancel.clone(),
            limits: Limits::new(budget),
            patient: false,
            careful: false,
            live: None,
            printed: String::new(),
            calls: 0,
        }
    }

    /// Gives each call so many times as long as its job does.
    pub fn slowed(mut self, slowdown: u32) -> Self {
        self.limits.slowdown = slowdown;
        self
    }

    /// For work that has no second try: on a busy machine, it gets as far as on a quiet one.
    pub fn patient(mut self) -> Self {
        self.patient = true;
        self
    }

    pub fn is_out_of_time(&self) -> bool {
        self.limits.time_left().is_zero()
    }

    /// Runs one job in a new process, and also returns what it printed.
    pub fn run_with_prints(&mut self, job: Job<'_>) -> Result<(Outcome, String), Halt> {
        self.restart();
        self.careful = true;
        let outcome = self.run_one(job)?;
        self.restart();
        Ok((
            outcome,
            self.program.localise(&std::mem::take(&mut self.printed)),
        ))
    }

    /// Whether a job met a time limit on a busy machine, and now has longer.
    fn gets_longer(&mut self, job: &Job<'_>, stop: &Stop) -> bool {
        let met_a_limit = match stop {
            Stop::Timeout => true,
            Stop::CutShort => self.patient && self.is_out_of_time(),
            _ => false,
        };
        met_a_limit && !job.keeps_objects && self.limits.stretch_to_load()
    }

    fn run_batch(&mut self, jobs: &[Job<'_>]) -> Result<Vec<Outcome>, Halt> {
        let (outcomes, killed) = self.exchange(jobs)?;
        if self.careful || jobs[0].keeps_objects || !has_crash(&outcomes, killed) {
            return Ok(outcomes);
        }
        // The crash took the last answers with it. A careful run finds the call, however late it is.
        self.careful = true;
        self.limits.leave_at_least(GRACE);
        let (again, _) = self.exchange(jobs)?;
        let failed_again = again.last().is_some_and(|last| last.stop.is_some());
        Ok(if failed_again || killed {
            again
        } else {
            outcomes
        })
    }

    /// Also tells whether the process was killed from outside, which need not be its own fault.
    fn exchange(&mut self, jobs: &[Job<'_>]) -> Result<(Vec<Outcome>, bool), Halt> {
        if self.cancel.is_cancelled() {
            return Err(Halt::Cancelled);
        }
        let time_left = self.limits.time_left();
        if time_left.is_zero() {
            let stop = Some(Stop::CutShort);
            return Ok((
                vec![Outcome {
                    stop,
                    ..Outcome::default()
                }],
                false,
            ));
        }
        // A job that keeps its objects cannot be run again to hear why it crashed.
        let keep_prints = self.careful || jobs[0].keeps_objects;
        let mut live = self.process(keep_prints)?;
        let call_millis = jobs.iter().map(|job| job.call_millis).max().unwrap_or(0);
        live.process
            .allow(time_left + Duration::from_millis(call_millis.into()) + GRACE);
        let millis = u32::try_from(time_left.as_millis()).unwrap_or(u32::MAX);
        if let Some(requests) = &mut live.process.stdin {
            // If the child is gone, reading will show it.
            let _ = requests.write_all(&wire::encode(
                &self.program.interface,
                jobs,
                millis,
                self.careful,
                std::mem::take(&mut live.is_stale),
            ));
        }
        let mut outcomes = Vec::new();
        for job in jobs {
            let mut outcome = match live.replies.next(job) {
                Ok(outcome) => outcome,
                Err(partial) => return self.end_with_cause(live, outcomes, *partial),
            };
            if let Some(Stop::Panic {
                message, location, ..
            }) = &mut outcome.stop
            {
                *message = self.program.place(message);
                *location = self.program.place(location);
            }
            outcome.location = outcome.location.map(|it| self.program.place(&it));
            if let Some(text) = &outcome.hidden_cost {
                self.program.note_hidden_cost(text);
            }
            self.calls += outcome.answers.len() as u64;
            live.leaked_bytes = live.leaked_bytes.saturating_add(match outcome.stop {
                _ if outcome.ends_process => u64::MAX,
                None => outcome.remains.leaked_bytes,
                // The child abandons its objects, whose size is a guess.
                Some(Stop::Panic { .. } | Stop::CutShort) => {
                    (1 << 20) + 64 * outcome.answers.len() as u64
                }
                Some(_) => u64::MAX,
            });
            let stopped = outcome.stop.is_some() || outcome.ends_process;
            outcomes.push(outcome);
            if stopped {
                break;
            }
        }
        live.process.allow(Duration::MAX);
        let worn_out = live.leaked_bytes > MAX_LEAKED_BYTES;
        self.live = Some(live);
        if worn_out {
            self.restart();
        }
        Ok((outcomes, false))
    }

    /// The process at work, or else an idle one, or else a new one.
    fn process(&mut self, keep_prints: bool) -> Result<Live, Halt> {
        let (program, cancel) = (self.program, &self.cancel);
        let idle = || (!keep_prints).then(|| program.idle.take(cancel)).flatten();
        let replies_on_stdout = program.executable.replies_on_stdout;
        let start = || Live::start(program.command(), replies_on_stdout, keep_prints, cancel);
        self.live.take().or_else(idle).map_or_else(start, Ok)
    }

    /// Finds out why a child's replies broke off.
    fn end_with_cause(
        &mut self,
        mut live: Live,
        mut outcomes: Vec<Outcome>,
        mut last: Outcome,
    ) -> Result<(Vec<Outcome>, bool), Halt> {
        let status = (live.process.finish(Duration::from_millis(200)))
            .map_err(|error| Halt::Broken(format!("cannot wait for the built program: {error}")))?;
        if self.cancel.is_cancelled() {
            return Err(Halt::Cancelled);
        }
        self.printed = live.prints.map(Prints::finish).unwrap_or_default();
        last.stop = Some(if live.process.is_overdue() {
            Stop::Timeout
        } else if live.process.was_too_large() {
            Stop::MemoryLimit
        } else {
            let told = self.program.language.take_crash(&mut self.printed);
            told.unwrap_or_else(|| Stop::Crash(platform::describe_end(status)))
        });
        outcomes.push(last);
        Ok((outcomes, platform::was_killed(status)))
    }
}

fn first_batch<'a, 'b>(jobs: &'a [Job<'b>]) -> impl Iterator<Item = &'a Job<'b>> {
    let mut calls = 0;
    jobs.iter().take(JOBS_PER_BATCH).take_while(move |job| {
        let has_room = calls < CALLS_PER_BATCH;
        calls += job.script.calls.len();
        has_room
    })
}

/// Being killed for its size is one too.
fn has_crash(outcomes: &[Outcome], killed: bool) -> bool {
    match outcomes.last().and_then(|last| last.stop.as_ref()) {
        Some(Stop::Crash(_)) => true,
        stop => killed && stop == Some(&Stop::MemoryLimit),
    }
}

impl Runner for Child<'_> {
    fn run(&mut self, jobs: &[Job<'_>]) -> Result<Vec<Outcome>, Halt> {
        let mut outcomes = Vec::new();
        while outcomes.len() < jobs.len() {
            let batch = first_batch(&jobs[outcomes.len()..]);
            let batch = Vec::from_iter(batch.map(|&job| Job {
                step_budget: job.step_budget / self.meters().step_cost,
                ..self.limits.slowed(job)
            }));
            outcomes.append(&mut self.run_batch(&batch)?);
            if let Some(stop) = outcomes.last().and_then(|last| last.stop.as_ref()) {
                if !self.gets_longer(&jobs[outcomes.len() - 1], stop) {
                    break;
                }
                let undone = outcomes.pop().map_or(0, |last| last.answers.len());
                self.calls = self.calls.saturating_sub(undone as u64);
            }
        }
        Ok(outcomes)
    }

    fn meters(&self) -> Meters {
        self.program.executable.meters
    }

    fn restart(&mut self) {
        let Some(live) = self.live.take() else {
            return;
        };
        let is_sound = live.prints.is_none() && live.leaked_bytes <= MAX_LEAKED_BYTES;
        if is_sound && self.program.executable.reloads {
            return self.program.idle.put(live);
        }
        drop(live.process);
        self.printed = live.prints.map(Prints::finish).unwrap_or_default();
    }
}

impl Drop for Child<'_> {
    fn drop(&mut self) {
        self.restart();
    }
}
