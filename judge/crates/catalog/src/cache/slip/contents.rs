//! Learns what a submission holds in the only way there is: by calling `get`.
//!
//! A get may change a wrong cache's contents, so where it can, each key has a replay of its own.

use std::collections::HashMap;

use engine::run::{Interruption, Job, Runner, Stop};
use engine::{Call, Failure, Role, Script, Spec, Value, sort};
use models::cache::{MISS, Op};

/// A get that takes longer is taken to hang.
const CALL_MILLIS: u32 = 150;
/// After this many hangs, a key that has hung is not asked for again.
const MAX_HANGS: usize = 4;
/// The replays for one look at the contents make about this many calls: some 10 ms of them.
const CALLS_PER_LOOK: usize = 100_000;
/// However short they are, each costs a constructor, and perhaps a process.
const MAX_REPLAYS: usize = 32;

/// What `get` returns for one key.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Entry {
    pub key: i32,
    pub expected: i32,
    /// `None` if the submission gave no answer, which shows nothing either way.
    pub actual: Option<Value>,
}

impl Entry {
    pub fn differs(&self) -> bool {
        self.actual
            .is_some_and(|actual| actual != Value::Int(self.expected))
    }

    pub fn is_held(&self) -> bool {
        self.actual.is_some_and(|actual| actual != Value::Int(MISS))
    }
}

/// Every key of the script, from the lowest, after one of its calls.
pub struct Contents {
    pub call: usize,
    pub entries: Vec<Entry>,
}

/// What it takes for two replays to tell of the same cache.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Replays {
    InOneProcess,
    /// A `static` remembers earlier caches.
    InNewProcesses,
    /// Chance has a hand in it, so all keys must be asked of one replay.
    NeverAlike,
}

pub struct Inspector<'a> {
    spec: &'a Spec,
    failure: &'a Failure,
    runner: &'a mut dyn Runner,
    /// The key with the wrong answer comes first, where no other get can disturb it.
    keys: Vec<i32>,
    /// The key of each get that has hung.
    hanging: Vec<i32>,
    replays: Replays,
    seen: HashMap<usize, Vec<Entry>>,
}

impl<'a> Inspector<'a> {
    /// `failure` is a wrong answer to a get, on one cache.
    pub fn new(
        spec: &'a Spec,
        failure: &'a Failure,
        runner: &'a mut dyn Runner,
    ) -> Result<Self, Interruption> {
        let key = |&call: &Call| spec.interface.argument(call, Role::Key)?.as_int();
        let asked = key(&failure.last_call());
        let mut others = Vec::from_iter(failure.script.calls.iter().filter_map(key));
        sort::ascending(&mut others);
        others.dedup();
        others.retain(|&key| Some(key) != asked);
        let mut inspector = Self {
            spec,
            failure,
            runner,
            keys: asked.into_iter().chain(others).collect(),
            hanging: Vec::new(),
            seen: HashMap::new(),
            replays: Replays::InOneProcess,
        };
        for fallback in [Replays::InNewProcesses, Replays::NeverAlike] {
            if inspector.first_and_last()? == inspector.first_and_last()? {
                break;
            }
            inspector.replays = fallback;
        }
        Ok(inspector)
    }

    pub fn keys(&self) -> usize {
        self.keys.len()
    }

    /// The contents after a call, if they differ from the right ones.
    pub fn slip_after(&mut self, call: usize) -> Result<Option<Contents>, Interruption> {
        let entries = self.entries_after(call)?.to_vec();
        let differs = entries.iter().any(Entry::differs);
        Ok(differs.then_some(Contents { call, entries }))
    }

    /// Every key of the script, from the lowest. Each call is looked after only once.
    pub fn entries_after(&mut self, call: usize) -> Result<&[Entry], Interruption> {
        if !self.seen.contains_key(&call) {
            let mut entries = self.look(call)?;
            sort::by_key(&mut entries, |entry| entry.key);
            self.seen.insert(call, entries);
        }
        Ok(&self.seen[&call])
    }

    fn look(&mut self, call: usize) -> Result<Vec<Entry>, Interruption> {
        let affordable = (CALLS_PER_LOOK / (call + 1)).clamp(2, MAX_REPLAYS);
        let are_alike = self.replays != Replays::NeverAlike;
        let keys = self.keys.clone();
        if are_alike && keys.len() <= affordable {
            return keys
                .iter()
                .map(|&key| Ok(self.ask(call, &[key])?[0]))
                .collect();
        }
        let mut entries = self.ask(call, &keys)?;
        // The gets before it may be why an answer is wrong. A sample of such keys is asked alone,
        // and the rest are believed only if that changes nothing.
        let is_doubtful =
            |entry: &&mut Entry| are_alike && entry.actual != Some(Value::Int(entry.expected));
        let mut doubtful = entries[1..].iter_mut().filter(is_doubtful);
        let mut was_disturbed = false;
        for entry in doubtful.by_ref().take(affordable) {
            let alone = self.ask(call, &[entry.key])?[0];
            was_disturbed |= alone != *entry;
            *entry = alone;
        }
        if was_disturbed {
            doubtful.for_each(|entry| entry.actual = None);
        }
        Ok(entries)
    }

    /// The answers of a new cache, and of one that is about to fail.
    fn first_and_last(&mut self) -> Result<[Vec<Entry>; 2], Interruption> {
        let (keys, last) = (self.keys.clone(), self.failure.at() - 1);
        Ok([self.ask(0, &keys)?, self.ask(last, &keys)?])
    }

    /// Replays the script through `call`, and then gets each of `keys` in turn.
    fn ask(&mut self, call: usize, keys: &[i32]) -> Result<Vec<Entry>, Interruption> {
        // The first key is always asked for: without it, there might be no difference to find.
        let is_given_up = |key: &i32| {
            self.hanging.len() >= MAX_HANGS && self.hanging.contains(key) && *key != self.keys[0]
        };
        let mut whole = self.failure.script.through(call);
        let object = whole.calls[0].object;
        (whole.calls).extend(keys.iter().map(|&key| Op::Get(key).call().on(object)));
        let right = self.spec.oracle.answers(&whole).split_off(call + 1);
        let is_asked = |(key, right): &(&i32, &Option<Value>)| right.is_some() && !is_given_up(key);
        let script = whole.through(call + keys.iter().zip(&right).take_while(is_asked).count());
        let (mut answers, mut hung) = self.run(&script, CALL_MILLIS)?;
        // These calls have returned before, so they are only slow, or the machine is busy.
        if hung && answers.len() <= call {
            (answers, hung) = self.run(&script, Job::CALL_MILLIS)?;
        }
        let answers = answers.split_off(answers.len().min(call + 1));
        (self.hanging).extend(keys.get(answers.len()).filter(|_| hung));
        let entry = |(nth, &key): (usize, &i32)| Entry {
            key,
            expected: (right.get(nth).and_then(|&it| it?.as_int())).unwrap_or(MISS),
            actual: answers.get(nth).copied(),
        };
        Ok(keys.iter().enumerate().map(entry).collect())
    }

    /// The answers, and whether the call after them hung.
    fn run(
        &mut self,
        script: &Script,
        call_millis: u32,
    ) -> Result<(Vec<Value>, bool), Interruption> {
        if self.replays == Replays::InNewProcesses {
            self.runner.restart();
        }
        let job = Job {
            script,
            call_millis,
            ..self.failure.job()
        };
        let outcome = self.runner.run_one(job)?;
        if outcome.was_cut_short() {
            return Err(Interruption::OutOfTime);
        }
        let hung = matches!(outcome.stop, Some(Stop::Timeout | Stop::MemoryLimit));
        Ok((outcome.answers, hung))
    }
}
