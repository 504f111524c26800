//! What one task learned about a submission.

use calls::run::Sample;
use calls::{Failure, Interface};

use crate::series::Growth;

/// The result of a task. The default is that all was well.
#[derive(Debug, Default)]
pub struct Finding {
    /// A fault inside the bounds, which decides the verdict.
    pub failure: Option<Failure>,
    /// A fault outside them, which is only a warning.
    pub beyond_bounds: Option<Failure>,
    /// How the cost of a call grew, where that was measured.
    pub growth: Option<Growth>,
    pub flaws: Vec<Flaw>,
    pub footprint: Option<Footprint>,
    /// Whether a budget ran out before work that a verdict needs.
    pub cut_short: bool,
}

/// The bytes that an object held, itself included, with so many entries in it.
#[derive(Debug, Clone, Copy)]
pub struct Footprint {
    pub entries: usize,
    pub bytes: u64,
}

/// What decides no verdict, but is worth a warning. A size is how much the object held.
#[derive(Debug)]
pub enum Flaw {
    FailsWithoutRoom(Failure),
    MemoryGrows {
        size: usize,
        calls: &'static str,
        early: Sample,
        late: Sample,
    },
    Leaks {
        size: usize,
        bytes: u64,
    },
    DropsByRecursion {
        size: usize,
        stack_bytes: u64,
    },
}

impl Finding {
    /// Files a failure on its side of the bounds.
    pub fn of(interface: &Interface, failure: Failure) -> Self {
        let mut finding = Self::default();
        if interface.contains(&failure.script) {
            finding.failure = Some(failure);
        } else {
            finding.beyond_bounds = Some(failure);
        }
        finding
    }
}
