//! Finds the mistaken models that a submission cannot be told from.

use engine::run::{Outcome, Reading};
use engine::{Failure, Fault, Script, TOLERANCE};
use models::cache::{Op, Ops, Rules};

use super::faulty::{Choices, Form};
use super::fresh;
use super::mistake::{Mistake, Sign};
use super::mistakes::{RIGHT, with_common};
use super::prediction::{Prediction, predict};
use super::tester::Tester;
use crate::diagnosis::Interruption;
use crate::explainer::Diagnosis;

/// A candidate must match the submission on this many fresh scripts, whatever they show,
const ORDINARY: usize = 20;
/// and on this many that tell it from the right model.
const TELLING: usize = 3;
/// A script that is followed only to its first slip says less, so it takes this many.
const TELLING_SLIPS: usize = 16;
/// How many random scripts, and then variations, the models play in search of telling ones.
const DRAWS: usize = 100;

/// Calls times capacity. Every mistaken model shows in less, and scanning more would be slow.
const MAX_SIZE: usize = 10_000;

/// How much of a script a model must predict.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Whole,
    /// Up to where it first goes wrong. What broken code does from there depends on its design.
    FirstSlip,
}

#[derive(Clone, Copy)]
struct Candidate {
    diagnosis: Diagnosis,
    form: &'static dyn Form,
    choices: Choices,
    /// Whether it has passed a trial of its own. One that fails any trial is dropped.
    is_confirmed: bool,
}

struct Candidates {
    rules: Rules,
    /// Watched only where answers settle nothing, since designs differ most in what probes read.
    probe: Option<u8>,
    reach: Reach,
    left: Vec<Candidate>,
}

/// The mistakes that fit the counterexample and fresh scripts, and that nothing tells apart.
pub(super) fn identify(
    own: &'static [Mistake],
    tester: &mut Tester<'_>,
    reach: Reach,
) -> Result<Vec<Diagnosis>, Interruption> {
    if tester.failure.script.calls.len() * tester.capacity() as usize > MAX_SIZE {
        return Ok(Vec::new());
    }
    let mut candidates = Candidates::of(own, tester.rules, tester.failure);
    candidates.reach = reach;
    // A probe shows a slip as it is made, before the design has any say.
    if reach == Reach::FirstSlip && candidates.probe.is_none() && tester.has_probe(0)? {
        (candidates.probe, tester.probed) = (Some(0), true);
    }
    let by_answers = candidates.narrow(tester)?;
    if by_answers.len() < 2 || candidates.probe.is_some() || tester.rules.probes.is_empty() {
        return Ok(by_answers);
    }
    (candidates.probe, tester.probed) = (Some(0), true);
    let by_probe = candidates.narrow(tester)?;
    if by_probe.is_empty() {
        return Ok(by_answers);
    }
    Ok(by_probe)
}

impl Candidates {
    /// Drops candidates until the first is confirmed, and each other is its twin or of its kind.
    fn narrow(&mut self, tester: &mut Tester<'_>) -> Result<Vec<Diagnosis>, Interruption> {
        let mut fitting: Vec<Diagnosis> = Vec::new();
        while let Some(&first) = self.left.first() {
            if !first.is_confirmed {
                fitting.clear();
                let right = Candidate {
                    form: &RIGHT,
                    ..first
                };
                self.left[0].is_confirmed = true;
                let telling = match self.reach {
                    Reach::Whole => TELLING,
                    Reach::FirstSlip => TELLING_SLIPS,
                };
                match self.trial(tester, first, right, ORDINARY, telling) {
                    Some(scripts) => self.test(tester, &scripts)?,
                    // Choices show only after a slip, so its other choices would fare no better.
                    None if self.reach == Reach::FirstSlip => {
                        (self.left).retain(|other| !std::ptr::eq(other.form, first.form));
                    }
                    None => drop(self.left.remove(0)),
                }
                continue;
            }
            fitting.retain(|kept| self.left.iter().any(|other| other.diagnosis == *kept));
            let is_rival = |other: &&Candidate| {
                other.diagnosis != first.diagnosis && !fitting.contains(&other.diagnosis)
            };
            let Some(&rival) = self.left.iter().find(is_rival) else {
                fitting.insert(0, first.diagnosis);
                return Ok(fitting);
            };
            let before = self.left.len();
            if let Some(scripts) = self.trial(tester, first, rival, 0, 1) {
                self.test(tester, &scripts)?;
            }
            if self.left.len() == before {
                fitting.push(rival.diagnosis);
            }
        }
        Ok(Vec::new())
    }

    /// Every form of every mistake that fails the counterexample as the submission did.
    fn of(own: &'static [Mistake], rules: Rules, failure: &Failure) -> Self {
        let probe = match failure.fault {
            Fault::BrokenProbe { probe, .. } => Some(probe),
            _ => None,
        };
        let mut candidates = Self {
            rules,
            probe,
            reach: Reach::Whole,
            left: Vec::new(),
        };
        for mistake in with_common(own) {
            let Sign::Like(forms) = mistake.sign else {
                continue;
            };
            for &form in forms {
                for choices in Choices::all().take(form.choices()) {
                    let candidate = Candidate {
                        diagnosis: mistake.diagnosis,
                        form,
                        choices,
                        is_confirmed: false,
                    };
                    let prediction = candidates.predict(candidate, &failure.script);
                    if prediction.is_some_and(|prediction| explains(&prediction, failure)) {
                        candidates.left.push(candidate);
                    }
                }
            }
        }
        candidates
    }

    fn predict(&self, candidate: Candidate, script: &Script) -> Option<Prediction> {
        let by = |form| predict(script, self.probe, form, self.rules, candidate.choices);
        let whole = by(candidate.form)?;
        Some(match self.reach {
            Reach::Whole => whole,
            Reach::FirstSlip => whole.through_first_slip(&by(&RIGHT)?, first_put(script)),
        })
    }

    /// Draws `ordinary` scripts, and more until `telling` of them tell the two apart.
    fn trial(
        &self,
        tester: &mut Tester<'_>,
        candidate: Candidate,
        rival: Candidate,
        ordinary: usize,
        telling: usize,
    ) -> Option<Vec<Script>> {
        let (mut scripts, mut stopping, mut missing) = (Vec::new(), Vec::new(), telling as f64);
        for draw in 0..2 * DRAWS {
            // A variation shares much with the counterexample, so it is half the evidence.
            let (script, weight) = if draw == 0 {
                (fresh::plainest(self.rules.bounds.min_capacity + 1), 1.0)
            } else if draw < DRAWS {
                (tester.fresh_script(), 1.0)
            } else {
                let original = &tester.failure.script;
                (fresh::variation(&mut tester.rng, original), 0.5)
            };
            let predictions = [candidate, rival].map(|it| self.predict(it, &script));
            let [Some(ours), Some(theirs)] = predictions else {
                continue;
            };
            // Code that is wrong from its first put would match any model that is.
            let is_hasty = ours.is_partial && ours.answers.len() <= first_put(&script) + 1;
            let tells = missing > 0.0 && ours != theirs && !is_hasty;
            if tells {
                missing -= weight;
            }
            if tells && ours.is_stuck {
                stopping.push(script);
            } else if tells || draw % DRAWS < ordinary {
                // A stop costs a new process or a time-out, so this script ends just short of one.
                scripts.push(script.through(ours.answers.len() - 1));
            }
            if missing <= 0.0 && draw >= ordinary {
                return Some([scripts, stopping].concat());
            }
        }
        None
    }

    /// Runs scripts, and drops the candidates that mispredict one, until the first is dropped.
    fn test(
        &mut self,
        tester: &mut Tester<'_>,
        mut scripts: &[Script],
    ) -> Result<(), Interruption> {
        while !scripts.is_empty() && self.left.first().is_some_and(|first| first.is_confirmed) {
            let outcomes = tester.run(scripts)?;
            let mut left = std::mem::take(&mut self.left);
            left.retain(|&candidate| {
                scripts.iter().zip(&outcomes).all(|(script, outcome)| {
                    let prediction = self.predict(candidate, script);
                    prediction.is_none_or(|prediction| self.matches(&prediction, outcome))
                })
            });
            self.left = left;
            scripts = &scripts[outcomes.len()..];
        }
        Ok(())
    }

    fn matches(&self, prediction: &Prediction, outcome: &Outcome) -> bool {
        let readings = outcome.readings.chunk_by(Reading::is_with);
        let mut watched = readings
            .filter(|reading| Some(reading[0].probe) == self.probe)
            .take_while(|reading| (reading[0].after as usize) < prediction.answers.len());
        let ends_alike = prediction.answers.len() == outcome.answers.len()
            && prediction.is_stuck == outcome.stop.is_some();
        outcome.answers.starts_with(&prediction.answers)
            && (prediction.is_partial || ends_alike)
            && watched.all(|reading| {
                let actual: Vec<f64> = reading.iter().map(|number| number.value).collect();
                let predicted = prediction.readings.get(reading[0].after as usize);
                predicted.is_some_and(|predicted| agree(predicted, &actual))
            })
    }
}

fn first_put(script: &Script) -> usize {
    (script.ops().take_while(|call| !matches!(call, Op::Put(..)))).count()
}

fn explains(prediction: &Prediction, failure: &Failure) -> bool {
    prediction.answers == failure.actual
        && match &failure.fault {
            Fault::WrongAnswer => !prediction.is_stuck,
            Fault::Stopped(..) => prediction.is_stuck,
            Fault::BrokenProbe { actual, .. } => {
                (prediction.readings.last()).is_some_and(|predicted| agree(predicted, actual))
            }
        }
}

fn agree(predicted: &[f64], actual: &[f64]) -> bool {
    let mut pairs = predicted.iter().zip(actual);
    predicted.len() == actual.len() && pairs.all(|(a, b)| a == b || (a - b).abs() <= TOLERANCE)
}
