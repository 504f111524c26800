//! Reads a policy's side of a probe, and says why it reads so.

use std::any::Any;

use cache_kata::policy::Policy;

use super::op::Op;

/// The code for one probe. An exercise has them in the order of its exercise.yaml.
#[derive(Debug, Clone, Copy)]
pub struct Reader {
    /// Appends the model's reading.
    pub read: fn(&dyn Policy, &mut Vec<f64>),
    /// What a call did that settles the reading, as in "inserted a key".
    pub cause: fn(&Transition<'_>) -> String,
}

/// The model on both sides of one call.
pub struct Transition<'a> {
    pub op: Op,
    pub before: &'a dyn Policy,
    pub after: &'a dyn Policy,
    /// The key that it evicted.
    pub victim: Option<i32>,
}

impl Transition<'_> {
    /// Whether the call found its key in the cache.
    pub fn is_access(&self) -> bool {
        (self.op.key()).is_some_and(|key| self.before.contains(key.cast_unsigned()))
    }

    /// What the call did, in words that suit any policy.
    pub fn plainly(&self) -> String {
        match (self.op, self.victim) {
            (Op::New(_), _) => "made an empty cache".to_owned(),
            (Op::Get(key) | Op::Put(key, _), _) if self.is_access() => {
                format!("used key {key}, which was in the cache")
            }
            (Op::Get(_), _) => "missed, which changes nothing".to_owned(),
            (Op::Put(..), None) => "inserted a key".to_owned(),
            (Op::Put(..), Some(victim)) => format!("evicted key {victim} and inserted a key"),
        }
    }
}

/// What a put's key was to the model before the call, as in "brought back a ghost".
pub fn arrival(step: &Transition<'_>) -> &'static str {
    let key = step.op.key().map(i32::cast_unsigned);
    let mut cells = step
        .before
        .view()
        .rows
        .into_iter()
        .flat_map(|row| row.cells);
    if cells.any(|cell| cell.ghost && cell.key == key) {
        "brought back a ghost"
    } else {
        "inserted a key that was no ghost"
    }
}

pub fn counts(reading: &mut Vec<f64>, counts: &[usize]) {
    reading.extend(counts.iter().map(|&count| count as f64));
}

/// The model behind a `dyn Policy`.
///
/// # Panics
///
/// If an exercise names one model and reads another.
pub fn concrete<M: Policy>(policy: &dyn Policy) -> &M {
    let model = (policy as &dyn Any).downcast_ref();
    model.expect("an exercise reads only its own model")
}
