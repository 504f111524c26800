//! A test case: a script with its right answers.

use std::ops::Range;

use crate::script::Script;
use crate::value::Value;

#[derive(Debug, Clone, Default)]
pub struct Case {
    pub script: Script,
    /// The oracle's own answer to each call.
    pub answers: Vec<Value>,
    /// The stretches of calls whose cost is measured.
    pub windows: Vec<(Window, Range<usize>)>,
}

/// A stretch of like calls whose cost is measured apart from the rest.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Window {
    /// What the calls are, as in "the cost of gets that hit grows".
    pub calls: &'static str,
    /// What usually makes them grow, as in "The usual cause: scanning for the victim".
    pub suspects: &'static str,
}

impl Case {
    /// What is left of a script without the calls that have no answer, as they are not allowed.
    pub fn of_answered(script: &Script, answers: Vec<Option<Value>>) -> Self {
        let answered = script.calls.iter().zip(answers);
        let (calls, answers) = answered.filter_map(|(&call, it)| Some((call, it?))).unzip();
        Self {
            script: Script { calls },
            answers,
            windows: Vec::new(),
        }
    }
}
