//! What is asked of a submission, and what comes back. Processes are the [`Runner`]'s business.

use std::fmt;

use crate::cost::Meters;
use crate::script::Script;
use crate::value::{Symbol, Value};

/// One script to run, on fresh objects.
#[derive(Debug, Clone, Copy)]
pub struct Job<'a> {
    pub script: &'a Script,
    /// Whether to read the probes after each call.
    pub probed: bool,
    /// The calls before which to read the meters, in order. The script's length means its end.
    pub marks: &'a [u32],
    /// After this many steps, the job is cut short between two calls.
    pub step_budget: u64,
    /// How long one call may take.
    pub call_millis: u32,
    /// The most that its objects may hold at once.
    pub memory_bytes: u64,
    /// Whether the objects live on, for the next job to go on with.
    pub keeps_objects: bool,
    /// Whether its samples must have `peak_bytes`, which some languages measure at great cost.
    pub weighed: bool,
    /// The methods whose calls are made only after an answer of -1 or true: a put after a miss, or
    /// a call after asking whether it is allowed.
    pub conditional: &'a [Symbol],
}

impl<'a> Job<'a> {
    /// Long enough for any call that returns, on a busy machine.
    pub const CALL_MILLIS: u32 = 2_000;
    /// Low enough to trip before the time limit does, on a busy machine.
    pub const MEMORY_BYTES: u64 = 128 << 20;

    /// Answers only, within budgets that right code never meets.
    pub fn new(script: &'a Script) -> Self {
        Self {
            script,
            probed: false,
            marks: &[],
            step_budget: 1_500_000_000,
            call_millis: Self::CALL_MILLIS,
            memory_bytes: Self::MEMORY_BYTES,
            keeps_objects: false,
            weighed: false,
            conditional: &[],
        }
    }
}

/// The meters at one moment. All but the last two only ever rise.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Sample {
    /// Calls made so far in this job.
    pub calls: u64,
    /// Basic blocks entered; always 0 where the compiler cannot count them.
    pub steps: u64,
    /// Bytes copied, filled or compared in bulk, which steps do not see.
    pub moved_bytes: u64,
    pub nanos: u64,
    /// The most bytes that the job held at once since the sample before.
    pub peak_bytes: u64,
    /// The most steps that one call took since the sample before.
    pub costliest: u64,
}

/// Why a job did not reach its end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Stop {
    /// A budget ran out between two calls. This alone is no fault.
    CutShort,
    /// A panic, or an exception that was not caught.
    Panic {
        cause: Cause,
        message: String,
        /// Its `file:line:column`.
        location: String,
    },
    /// The process ended, as in "was killed by SIGSEGV".
    Crash(String),
    StackOverflow,
    /// One call did not return.
    Timeout,
    /// Too much memory was held at once.
    MemoryLimit,
}

/// What the driver makes of a panic.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    /// A build that lets numbers wrap would not have had it.
    Overflow,
    /// The call reached what the skeleton has in place of code.
    Unwritten,
    Other,
}

/// What dropping the objects showed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Remains {
    /// Bytes that the job allocated and never freed.
    pub leaked_bytes: u64,
    /// How deep the stack was, in bytes, at the deepest `free`.
    pub drop_depth: u64,
}

/// What a submission did with one job.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Outcome {
    /// One for each call that returned.
    pub answers: Vec<Value>,
    /// What the probes returned, in order.
    pub readings: Vec<Reading>,
    /// Likewise for fields that have a probe's name. They prove nothing: one may be a mere bound.
    pub fields: Vec<Reading>,
    /// A use of a built-in that was counted as O(1), as an interviewer would, but is not. It is told
    /// in whole sentences, and a process need tell it only once.
    pub hidden_cost: Option<String>,
    /// The `file:line` at which it ran out of time, memory or stack, if the driver can tell.
    pub location: Option<String>,
    /// The probe that was being read when the job stopped.
    pub open_probe: Option<u8>,
    /// One for each mark that was reached, and a last one if the job was cut short.
    pub samples: Vec<Sample>,
    /// Why it ended early.
    pub stop: Option<Stop>,
    /// Whether the driver said that it can run no more jobs, as after a memory error.
    pub ends_process: bool,
    /// Known once the objects are dropped.
    pub remains: Remains,
}

/// One number from a probe. A list gives several in a row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Reading {
    /// The call after which it was read.
    pub after: u32,
    /// The probe's place in the interface.
    pub probe: u8,
    pub value: f64,
}

impl Reading {
    /// Whether the two are numbers of one reading.
    pub fn is_with(&self, other: &Self) -> bool {
        (self.after, self.probe) == (other.after, other.probe)
    }
}

impl Outcome {
    pub fn was_cut_short(&self) -> bool {
        self.stop == Some(Stop::CutShort)
    }
}

/// Why a runner cannot go on. Neither is the submission's fault.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Halt {
    /// Nobody wants the result any more.
    Cancelled,
    /// The machine let the judge down.
    Broken(String),
}

impl fmt::Display for Halt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cancelled => f.write_str("the run was cancelled"),
            Self::Broken(cause) => f.write_str(cause),
        }
    }
}

impl std::error::Error for Halt {}

/// Why the study of a failure ends early. What it has found by then still holds.
pub enum Interruption {
    OutOfTime,
    Halted(Halt),
}

impl From<Halt> for Interruption {
    fn from(halt: Halt) -> Self {
        Self::Halted(halt)
    }
}

impl Interruption {
    /// Running out of time is no error: it only leaves a study without its result.
    pub fn excuse<T>(result: Result<T, Self>) -> Result<Option<T>, Halt> {
        match result {
            Ok(found) => Ok(Some(found)),
            Err(Self::OutOfTime) => Ok(None),
            Err(Self::Halted(halt)) => Err(halt),
        }
    }
}

/// Runs a submission. It has a time budget of its own, past which every job is cut short.
pub trait Runner {
    /// Runs jobs in order. The outcomes end with the first job that stops, if one does.
    fn run(&mut self, jobs: &[Job<'_>]) -> Result<Vec<Outcome>, Halt>;

    /// Gives the next job a clean start, as in a new process: no `static` remembers earlier jobs.
    fn restart(&mut self);

    fn meters(&self) -> Meters {
        Meters::COMPILED
    }

    fn run_one(&mut self, job: Job<'_>) -> Result<Outcome, Halt> {
        let outcome = self.run(&[job])?.pop();
        outcome.ok_or_else(|| Halt::Broken("a job had no outcome".to_owned()))
    }
}
