//! Names the mistake behind a failure, by a mistaken model or else by an experiment.

pub mod common;
pub mod experiment;
mod trial;

use engine::{Call, Rng, Script, Value};
use models::structure::Rules;

use super::cases::{self, Source};
use crate::diagnosis::experiment::Blamed;
use crate::diagnosis::{Interruption, Subject};
use crate::explainer::Diagnosis;

type Text = &'static str;
pub type Tester<'a> = crate::diagnosis::Tester<'a, Rules>;
pub type Forms = &'static [&'static dyn Form];

pub struct Mistake {
    pub diagnosis: Diagnosis,
    pub sign: Sign,
}

/// How a mistake is recognised.
pub enum Sign {
    /// The submission behaves like one of these.
    Like(Forms),
    /// This experiment succeeds. Experiments run in the order of the list, if no model fits.
    Shown(fn(&mut Tester<'_>) -> Blamed),
}

/// One way to make a mistake.
pub trait Form: Sync {
    /// How many designs it is played in, where they differ in what follows from it.
    fn designs(&self) -> u8 {
        1
    }

    /// The mistaken model, for a constructor's call.
    fn build(&self, new: Call, design: u8) -> Box<dyn Faulty>;
}

/// A mistaken model. It may scan, since it plays only short scripts.
pub trait Faulty {
    fn call(&mut self, call: Call) -> Prediction;
}

/// What code with a mistake does at one call. The last two end what can be said of a script.
#[derive(Debug, Clone, PartialEq)]
pub enum Prediction {
    /// It returns one of these.
    Answers(Vec<Value>),
    /// It returns something wrong, or nothing.
    Fails,
    /// That depends on its design.
    Unknown,
}

impl Prediction {
    pub fn of(answer: Value) -> Self {
        Self::Answers(vec![answer])
    }
}

pub const fn like(id: Text, forms: Forms, message: Text, hint: Text) -> Mistake {
    let (diagnosis, sign) = (Diagnosis { id, message, hint }, Sign::Like(forms));
    Mistake { diagnosis, sign }
}

/// Likewise, for a mistake that other exercises have too.
pub const fn alike(diagnosis: Diagnosis, forms: Forms) -> Mistake {
    like(diagnosis.id, forms, diagnosis.message, diagnosis.hint)
}

pub const fn shown(diagnosis: Diagnosis, by: fn(&mut Tester<'_>) -> Blamed) -> Mistake {
    let sign = Sign::Shown(by);
    Mistake { diagnosis, sign }
}

impl Subject for Rules {
    fn plain_script(self, rng: &mut Rng) -> Script {
        cases::common::plain(&mut Source { rules: self, rng }).script
    }
}

pub fn investigate(
    tester: &mut Tester<'_>,
    mistakes: &[Mistake],
) -> Result<Option<Diagnosis>, Interruption> {
    if let [only] = trial::best_fitting(tester, mistakes)?[..] {
        return Ok(Some(only));
    }
    for mistake in mistakes {
        if let Sign::Shown(experiment) = mistake.sign
            && experiment(tester)?
        {
            return Ok(Some(mistake.diagnosis));
        }
    }
    Ok(None)
}

#[cfg(test)]
pub use trial::predict;
