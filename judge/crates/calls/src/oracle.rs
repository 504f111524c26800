//! Who knows the right answers.

use crate::failure::Fault;
use crate::run::Reading;
use crate::script::{Call, Script};
use crate::value::Value;

/// Floats that are summed in another order may differ in their last bits.
pub const TOLERANCE: f64 = 1e-9;

/// It is asked about whole scripts, so that it may live in another process. Any function from a
/// constructor's call to a [`Model`] is one.
pub trait Oracle: Send + Sync {
    /// A right answer to each call, or `None` for a call that is not allowed and so is not made.
    fn answers(&self, script: &Script) -> Vec<Option<Value>>;

    /// Likewise for many, which may save a round trip for each.
    fn answers_to_each(&self, scripts: &[Script]) -> Vec<Vec<Option<Value>>> {
        scripts.iter().map(|script| self.answers(script)).collect()
    }

    /// The places of the wrong ones among the answers to the start of a legal script.
    fn wrong(&self, script: &Script, answers: &[Value]) -> Vec<usize>;

    /// The first wrong reading of a probe, and the call after which it was read.
    fn first_misread(&self, script: &Script, readings: &[Reading]) -> Option<(usize, Fault)>;

    /// The candidates that are right for the last call of a legal script, where its own answer is
    /// not the only one.
    fn also_right(&self, script: &Script, candidates: &[Value]) -> Vec<Value>;

    /// What the probes read during a legal script, for a recording. A model is never recorded.
    fn readings(&self, _script: &Script) -> Vec<Reading> {
        Vec::new()
    }

    /// Whether it knows only the scripts that were recorded, and their beginnings.
    fn is_recorded(&self) -> bool {
        false
    }

    /// What its author must mend, once it has failed. From then on its answers mean nothing.
    fn fault(&self) -> Option<String> {
        None
    }
}

/// One object that is right by definition.
pub trait Model {
    /// Makes a call, unless it is not allowed now.
    fn call(&mut self, call: Call) -> Option<Value>;

    /// Whether another answer than its own would be right too. This is asked before the call.
    fn accepts(&self, _call: Call, _answer: Value) -> bool {
        false
    }

    /// Appends the reading of the probe at this place in the interface, if it has a right one now.
    fn read(&self, _probe: u8, _reading: &mut Vec<f64>) {}
}

/// Plays a script, with a model for each of its objects.
pub struct Playback<M, F> {
    construct: F,
    models: Vec<Option<M>>,
}

impl<M: Model, F: Fn(Call) -> Option<M>> Playback<M, F> {
    /// `construct` gives no model for a constructor's call that is not allowed.
    pub fn new(construct: F) -> Self {
        let models = Vec::new();
        Self { construct, models }
    }

    #[inline]
    pub fn play(&mut self, call: Call) -> Option<Value> {
        let object = usize::from(call.object);
        if call.is_constructor() {
            (self.models).resize_with(self.models.len().max(object + 1), || None);
            self.models[object] = (self.construct)(call);
            return self.models[object].as_ref().map(|_| Value::Null);
        }
        self.models.get_mut(object)?.as_mut()?.call(call)
    }

    pub fn play_all(&mut self, calls: &[Call]) {
        calls.iter().for_each(|&call| _ = self.play(call));
    }

    /// The model of the object that a call is made on.
    pub fn model(&self, call: Call) -> Option<&M> {
        self.models.get(usize::from(call.object))?.as_ref()
    }

    pub fn into_model(self, call: Call) -> Option<M> {
        self.models.into_iter().nth(usize::from(call.object))?
    }
}

impl<M: Model, F: Fn(Call) -> Option<M> + Send + Sync> Oracle for F {
    fn answers(&self, script: &Script) -> Vec<Option<Value>> {
        let mut playback = Playback::new(self);
        (script.calls.iter().map(|&call| playback.play(call))).collect()
    }

    fn wrong(&self, script: &Script, answers: &[Value]) -> Vec<usize> {
        let mut playback = Playback::new(self);
        let is_wrong = |&at: &usize| {
            let (call, given) = (script.calls[at], answers[at]);
            let is_accepted = (playback.model(call)).is_some_and(|it| it.accepts(call, given));
            playback.play(call) != Some(given) && !is_accepted
        };
        (0..answers.len().min(script.calls.len()))
            .filter(is_wrong)
            .collect()
    }

    fn also_right(&self, script: &Script, candidates: &[Value]) -> Vec<Value> {
        let Some((&last, before)) = script.calls.split_last() else {
            return Vec::new();
        };
        let mut playback = Playback::new(self);
        playback.play_all(before);
        let is_right = |&answer: &Value| {
            playback
                .model(last)
                .is_some_and(|it| it.accepts(last, answer))
        };
        candidates.iter().copied().filter(is_right).collect()
    }

    fn first_misread(&self, script: &Script, readings: &[Reading]) -> Option<(usize, Fault)> {
        let (mut playback, mut played, mut expected) = (Playback::new(self), 0, Vec::new());
        for reading in readings.chunk_by(Reading::is_with) {
            let (at, probe) = (reading[0].after as usize, reading[0].probe);
            playback.play_all(script.calls.get(played..=at)?);
            played = at + 1;
            expected.clear();
            playback.model(script.calls[at])?.read(probe, &mut expected);
            if let Some(fault) = misreading(&expected, reading) {
                return Some((at, fault));
            }
        }
        None
    }
}

/// The first of the `actual` readings that differs from the one expected there, if one is.
pub fn first_difference(expected: &[Reading], actual: &[Reading]) -> Option<(usize, Fault)> {
    let place = |reading: &Reading| (reading.after, reading.probe);
    actual.chunk_by(Reading::is_with).find_map(|reading| {
        let from = &expected[expected.partition_point(|it| place(it) < place(&reading[0]))..];
        let numbers = from.iter().take_while(|it| it.is_with(&reading[0]));
        let fault = misreading(&Vec::from_iter(numbers.map(|it| it.value)), reading)?;
        Some((reading[0].after as usize, fault))
    })
}

fn misreading(expected: &[f64], reading: &[Reading]) -> Option<Fault> {
    let actual = reading.iter().map(|number| number.value);
    let mut pairs = actual.clone().zip(expected);
    let agrees = pairs.all(|(actual, expected)| (actual - expected).abs() <= TOLERANCE);
    (!agrees).then(|| Fault::BrokenProbe {
        probe: reading[0].probe,
        expected: expected.to_vec(),
        actual: actual.collect(),
    })
}
