//! What a mistaken model does with a script.

use cache_kata::policy::KeyMap;
use engine::{Script, Value};
use models::cache::{MISS, Op, Rules};

use super::faulty::{Choices, FaultyCache, Form, Setup, Stuck};

#[derive(Debug, Default, PartialEq)]
pub(super) struct Prediction {
    /// One for each call that returns.
    pub answers: Vec<Value>,
    /// Likewise, if a probe is watched.
    pub readings: Vec<Vec<f64>>,
    /// Whether the next call does not return.
    pub is_stuck: bool,
    /// Whether it says nothing of the calls after the last answer.
    pub is_partial: bool,
}

impl Prediction {
    /// Ends it with the first call on which it differs from the `right` one. Readings count from
    /// the first put, since some probes are not read before it.
    pub fn through_first_slip(mut self, right: &Self, first_put: usize) -> Self {
        let differs = |&call: &usize| {
            self.answers.get(call) != right.answers.get(call)
                || (call >= first_put && self.readings.get(call) != right.readings.get(call))
        };
        if let Some(slip) = (0..self.answers.len()).find(differs) {
            self.answers.truncate(slip + 1);
            self.readings.truncate(slip + 1);
            (self.is_stuck, self.is_partial) = (false, true);
        }
        self
    }
}

/// Plays a script on caches of this form, unless it declines a capacity.
pub(super) fn predict(
    script: &Script,
    probe: Option<u8>,
    form: &dyn Form,
    rules: Rules,
    choices: Choices,
) -> Option<Prediction> {
    let mut prediction = Prediction::default();
    let mut caches: Vec<(u8, Box<dyn FaultyCache>, KeyMap<i32>)> = Vec::new();
    for &call in &script.calls {
        if let Op::New(capacity) = Op::of(call) {
            let capacity = capacity.try_into().ok()?;
            let cache = form.build(Setup {
                rules,
                capacity,
                choices,
            })?;
            caches.push((call.object, cache, KeyMap::new()));
        }
        let (_, cache, values) = caches.iter_mut().rfind(|made| made.0 == call.object)?;
        let Ok(answer) = play(&mut **cache, values, Op::of(call)) else {
            prediction.is_stuck = true;
            break;
        };
        prediction.answers.push(answer);
        let reading = probe.map(|probe| cache.read(probe));
        prediction.readings.extend(reading);
    }
    Some(prediction)
}

fn play(cache: &mut dyn FaultyCache, values: &mut KeyMap<i32>, op: Op) -> Result<Value, Stuck> {
    match op {
        Op::New(_) => Ok(Value::Null),
        Op::Get(key) => {
            let value = values.get(key.cast_unsigned()).unwrap_or(MISS);
            if cache.holds(key) {
                return cache.access(key).map(|()| Value::Int(value));
            }
            let answer = if cache.answers_for(key) { value } else { MISS };
            cache.miss(key);
            Ok(Value::Int(answer))
        }
        Op::Put(key, value) => {
            let is_new = !cache.holds(key);
            if is_new || !cache.keeps_old_values() {
                values.insert(key.cast_unsigned(), value);
            }
            match is_new {
                true => cache.insert(key)?,
                false => cache.overwrite(key)?,
            }
            Ok(Value::Null)
        }
    }
}
