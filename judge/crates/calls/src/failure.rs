//! What a submission got wrong, and the script that shows it.

use std::mem::discriminant;

use crate::run::{Cause, Job, Stop};
use crate::script::{Call, Script};
use crate::value::Value;

/// What was running when a job stopped.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Call,
    /// This probe, after the call.
    Probe(u8),
    /// The drop, after the last call.
    Drop,
}

/// What went wrong.
#[derive(Debug, Clone, PartialEq)]
pub enum Fault {
    WrongAnswer,
    /// A probe disagrees with the oracle.
    BrokenProbe {
        /// Its place in the interface.
        probe: u8,
        expected: Vec<f64>,
        actual: Vec<f64>,
    },
    /// The submission did not return.
    Stopped(Stop, Place),
}

impl Fault {
    /// Whether it is a probe that disagrees, which matters only if no answer is wrong.
    pub fn is_broken_probe(&self) -> bool {
        matches!(self, Self::BrokenProbe { .. })
    }

    /// The cause of a panic.
    pub fn cause(&self) -> Option<Cause> {
        match self {
            Self::Stopped(Stop::Panic { cause, .. }, _) => Some(*cause),
            _ => None,
        }
    }

    pub fn is_overflow(&self) -> bool {
        self.cause() == Some(Cause::Overflow)
    }

    pub fn is_timeout(&self) -> bool {
        matches!(self, Self::Stopped(Stop::Timeout, _))
    }

    /// Whether it costs a process, and perhaps seconds, each time that it is shown.
    pub fn ends_the_process(&self) -> bool {
        matches!(
            self,
            Self::Stopped(
                Stop::Timeout | Stop::MemoryLimit | Stop::Crash(_) | Stop::StackOverflow,
                _
            )
        )
    }

    /// Whether the two lead to the same verdict for the same kind of reason.
    pub fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Stopped(one, _), Self::Stopped(another, _)) => {
                discriminant(one) == discriminant(another)
                    && self.is_overflow() == other.is_overflow()
            }
            _ => discriminant(self) == discriminant(other),
        }
    }
}

/// A script whose last call shows a fault.
#[derive(Debug, Clone, PartialEq)]
pub struct Failure {
    pub script: Script,
    /// Whether the probes were read between them.
    pub probed: bool,
    /// A right answer to each call. Before the last, it is the one that the submission gave.
    pub expected: Vec<Value>,
    /// The submission's answers, with none for a call that did not return.
    pub actual: Vec<Value>,
    pub fault: Fault,
}

impl Failure {
    /// The job that should show it again.
    pub fn job(&self) -> Job<'_> {
        Job {
            probed: self.probed,
            ..Job::new(&self.script)
        }
    }

    /// The last call's place in the script.
    pub fn at(&self) -> usize {
        self.script.calls.len() - 1
    }

    pub fn last_call(&self) -> Call {
        self.script.calls[self.at()]
    }

    /// Whether it is a wrong answer that is too long for shrinking to be sure to finish.
    pub fn is_long(&self) -> bool {
        self.fault == Fault::WrongAnswer && self.at() > 2_000
    }
}
