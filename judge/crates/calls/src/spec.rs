//! An interface and its oracle: all that it takes to tell a right submission from a wrong one.

use std::collections::HashSet;

use crate::case::Case;
use crate::cost::Class;
use crate::failure::{Failure, Fault, Place};
use crate::interface::{Interface, Method, Role};
use crate::oracle::Oracle;
use crate::run::{Outcome, Stop};
use crate::script::Script;
use crate::text::{grouped, in_words};
use crate::value::{Type, Value};

/// The most right answers that a sentence lists.
const MAX_LISTED: usize = 6;

pub struct Spec {
    pub interface: Interface,
    pub oracle: Box<dyn Oracle>,
    /// The fastest that the cost of a call may grow.
    pub cost: Class,
}

impl Spec {
    /// A script with its answers, or else the place of its first call that is not allowed.
    pub fn case(&self, script: Script) -> Result<Case, usize> {
        let answers = self.oracle.answers(&script);
        let refused = answers.iter().position(Option::is_none);
        if let Some(at) = refused.into_iter().chain(self.time_reversal(&script)).min() {
            return Err(at);
        }
        Ok(Case {
            script,
            answers: answers.into_iter().map(Option::unwrap_or_default).collect(),
            windows: Vec::new(),
        })
    }

    /// The first call whose time is before that of an earlier call on its object.
    pub fn time_reversal(&self, script: &Script) -> Option<usize> {
        self.interface.with_role(Role::Time)?;
        let mut latest = [None; 256];
        script.calls.iter().position(|&call| {
            let latest = &mut latest[usize::from(call.object)];
            let before = latest.filter(|_| !call.is_constructor());
            let now = self.interface.argument(call, Role::Time);
            *latest = now.and_then(Value::as_int).or(before);
            *latest < before
        })
    }

    /// The case that is left of a script without the calls that the oracle does not allow.
    pub fn legal_part(&self, script: &Script) -> Case {
        Case::of_answered(script, self.oracle.answers(script))
    }

    /// Makes a small object, and calls each method twice with the key that is numbered `key`.
    pub fn each_method(&self, key: i32) -> Case {
        let call = |method: &Method| {
            method.call(|it| match (it.role, it.kind) {
                (Role::Key, _) => it.plain(key),
                (_, Type::Int) => Value::Int(it.min.max(2).min(it.max)),
                _ => it.plain(1),
            })
        };
        let methods = &self.interface.methods;
        self.legal_part(&methods.iter().chain(&methods[1..]).map(call).collect())
    }

    /// Words the right answers to a script's last call, of which `own` is the oracle's. Others are
    /// looked for among the script's arguments.
    pub fn say_right_answers(&self, script: &Script, own: Value) -> String {
        let mut seen = HashSet::from([own]);
        let arguments = script.calls.iter().flat_map(|call| call.arguments());
        let candidates = arguments.filter(|&it| it.kind() == own.kind() && seen.insert(it));
        let others = self.oracle.also_right(script, &Vec::from_iter(candidates));
        let mut listed = Vec::from_iter([own].iter().chain(&others).map(Value::to_string));
        if listed.len() > MAX_LISTED {
            let more = listed.split_off(MAX_LISTED - 1).len();
            listed.push(format!("one of {} others", grouped(more as u64)));
        }
        let article = if listed.len() > 1 { "a" } else { "the" };
        format!("{article} right answer is {}", in_words(&listed, "or"))
    }

    /// The gravest fault in an outcome: a wrong answer, or else a stop, or else a broken probe.
    pub fn check(&self, case: &Case, outcome: &Outcome, probed: bool) -> Option<Failure> {
        let (oracle, script, given) = (&self.oracle, &case.script, &outcome.answers);
        let differs = !case.answers.starts_with(given);
        let (at, fault) = (differs
            .then(|| oracle.wrong(script, given).first().copied())
            .flatten())
        .map(|at| (at, Fault::WrongAnswer))
        .or_else(|| stop_in(outcome, case.answers.len()))
        .or_else(|| oracle.first_misread(script, &outcome.readings))?;
        Some(Failure {
            script: script.through(at),
            probed,
            expected: [&given[..at], &case.answers[at..=at]].concat(),
            actual: given.iter().take(at + 1).copied().collect(),
            fault,
        })
    }
}

fn stop_in(outcome: &Outcome, calls: usize) -> Option<(usize, Fault)> {
    let stop = (outcome.stop.clone()).filter(|stop| *stop != Stop::CutShort)?;
    let returned = outcome.answers.len().min(calls);
    let (at, place) = match outcome.open_probe {
        Some(probe) => (returned.saturating_sub(1), Place::Probe(probe)),
        None if returned == calls => (returned - 1, Place::Drop),
        None => (returned, Place::Call),
    };
    Some((at, Fault::Stopped(stop, place)))
}
