//! A reference solution as an oracle. For a method `pop` it may also have `allowsPop`, which says
//! whether a call is legal, and `acceptsPop`, which says whether another answer is right too.

use std::collections::HashMap;
use std::sync::OnceLock;

use calls::run::{Outcome, Reading, Stop};
use calls::{
    Argument, Call, Fault, Interface, MAX_ARGUMENTS, Method, Oracle, Parameter, Role, Script,
    Symbol, Type, Value, first_difference,
};

/// Where a reference runs.
pub trait Host: Send + Sync {
    /// Runs scripts, up to the first that stops. The calls of `conditional` methods depend on the
    /// answer before them, as in a [`calls::run::Job`].
    fn run(
        &self,
        scripts: Vec<Script>,
        conditional: &[Symbol],
        probed: bool,
    ) -> Result<Vec<Outcome>, String>;

    /// Tells the author what the last call of a script did.
    fn describe(&self, script: &Script, defect: &Defect) -> String;
}

pub enum Defect {
    Stopped(Stop),
    /// It returned this, which is not of the method's type.
    Mistyped(Value),
    /// It returned these in two runs.
    Unrepeatable([Value; 2]),
}

/// The optional methods that one reference has.
pub struct Questions {
    /// The exercise's, with those methods added.
    pub interface: Interface,
    allows: HashMap<Symbol, Symbol>,
    accepts: HashMap<Symbol, Symbol>,
}

impl Questions {
    pub fn find(exercise: &Interface, has: impl Fn(&Method) -> bool) -> Result<Self, String> {
        let mut interface = exercise.clone();
        let (mut allows, mut accepts) = (HashMap::new(), HashMap::new());
        for method in &exercise.methods[1..] {
            let accepting = method
                .returns
                .map(|kind| (question("accepts", method, Some(kind)), &mut accepts));
            let allowing = (question("allows", method, None), &mut allows);
            for (question, found) in accepting
                .into_iter()
                .chain([allowing])
                .filter(|it| has(&it.0))
            {
                if question.parameters.len() > MAX_ARGUMENTS {
                    let name = question.name;
                    return Err(format!(
                        "with its answer, {name} is past the limit of {MAX_ARGUMENTS} arguments"
                    ));
                }
                found.insert(method.name, question.name);
                interface.methods.push(question);
            }
        }
        Ok(Self {
            interface,
            allows,
            accepts,
        })
    }

    /// One of its `accepts` methods, if it has any.
    pub fn accepting(&self) -> Option<Symbol> {
        let mut names = self.interface.methods.iter().map(|it| it.name);
        names.find_map(|name| self.accepts.get(&name).copied())
    }
}

/// As in `allowsPop`.
pub fn named(verb: &str, method: Symbol) -> Symbol {
    let (first, rest) = method.as_str().split_at(1);
    Symbol::of(&format!("{verb}{}{rest}", first.to_uppercase()))
}

fn question(verb: &str, method: &Method, answer: Option<Type>) -> Method {
    let answer = answer.map(|kind| Parameter {
        name: "answer".to_owned(),
        argument: Argument {
            kind,
            role: Role::Value,
            min: i32::MIN,
            max: i32::MAX,
        },
    });
    Method {
        name: named(verb, method.name),
        parameters: method.parameters.iter().cloned().chain(answer).collect(),
        returns: Some(Type::Bool),
    }
}

pub struct Reference {
    interface: Interface,
    questions: Questions,
    host: Box<dyn Host>,
    fault: OnceLock<String>,
}

impl Reference {
    pub fn new(interface: Interface, questions: Questions, host: Box<dyn Host>) -> Self {
        let fault = OnceLock::new();
        Self {
            interface,
            questions,
            host,
            fault,
        }
    }

    fn run(&self, scripts: &[Script], conditional: &[Symbol], probed: bool) -> Vec<Outcome> {
        if self.fault.get().is_some() {
            return Vec::new();
        }
        let outcomes = self.host.run(scripts.to_vec(), conditional, probed);
        outcomes
            .map_err(|why| self.fault.set(why))
            .unwrap_or_default()
    }

    /// Outside the bounds a reference owes nothing.
    fn blame(&self, script: &Script, defect: &Defect) {
        if self.interface.contains(script) {
            self.fault
                .get_or_init(|| self.host.describe(script, defect));
        }
    }

    /// The answers to a script's own calls, out of those to the script with its `allows` calls.
    fn sift(&self, asked: &Script, outcome: Outcome) -> Vec<Option<Value>> {
        let (methods, mut answers) = (&self.questions.interface.methods, Vec::new());
        let (mut is_allowed, mut made) = (true, Vec::new());
        for (&call, &answer) in asked.calls.iter().zip(&outcome.answers) {
            let place = self.questions.interface.place_of(call.method).unwrap_or(0);
            if is_allowed
                && methods[place]
                    .returns
                    .is_some_and(|kind| answer.kind() != Some(kind))
            {
                made.push(call);
                self.blame(&Script { calls: made }, &Defect::Mistyped(answer));
                return answers;
            }
            if place >= self.interface.methods.len() {
                is_allowed = answer == Value::Bool(true);
            } else {
                answers.push(is_allowed.then_some(answer));
                made.extend(is_allowed.then_some(call));
                is_allowed = true;
            }
        }
        if let Some(stop) = outcome.stop {
            made.extend(asked.calls.get(outcome.answers.len()));
            self.blame(&Script { calls: made }, &Defect::Stopped(stop));
        }
        answers
    }

    /// The call that asks whether an answer is right, if the reference has one for it.
    fn asking(&self, call: Call, answer: Value) -> Option<Call> {
        let name = *self.questions.accepts.get(&call.method)?;
        let method = &self.interface.methods[self.interface.place_of(call.method)?];
        let answer = match Some(answer).filter(|it| it.kind() == method.returns)? {
            Value::Bool(truth) => Value::Int(truth.into()),
            other => other,
        };
        let arguments = Vec::from_iter(call.arguments().chain([answer]));
        Some(Call::new(name, &arguments).on(call.object))
    }

    /// Its own answers, and the places of the wrong ones among those given.
    fn hold_against(&self, script: &Script, given: &[Value]) -> (Vec<Value>, Vec<usize>) {
        let pairs = || script.calls.iter().copied().zip(given.iter().copied());
        let asked = pairs().flat_map(|(call, answer)| [self.asking(call, answer), Some(call)]);
        let outcome = self.run(&[asked.flatten().collect()], &[], false).pop();
        let mut answers = outcome.unwrap_or_default().answers.into_iter();
        let (mut own, mut wrong) = (Vec::new(), Vec::new());
        for (at, (call, answer)) in pairs().enumerate() {
            let is_accepted = match self.asking(call, answer).map(|_| answers.next()) {
                // An answer so wild that it broke the question is the learner's fault.
                Some(None) if self.fault.get().is_none() => {
                    return (own, [wrong, vec![at]].concat());
                }
                verdict => verdict == Some(Some(Value::Bool(true))),
            };
            let Some(right) = answers.next() else { break };
            own.push(right);
            wrong.extend((right != answer && !is_accepted).then_some(at));
        }
        (own, wrong)
    }
}

impl Oracle for Reference {
    fn answers(&self, script: &Script) -> Vec<Option<Value>> {
        self.answers_to_each(std::slice::from_ref(script)).remove(0)
    }

    fn answers_to_each(&self, scripts: &[Script]) -> Vec<Vec<Option<Value>>> {
        let allows = &self.questions.allows;
        let with_question = |&call: &Call| {
            let question = allows.get(&call.method).map(|&name| call.to(name));
            question.into_iter().chain([call])
        };
        let ask = |script: &Script| match allows.is_empty() {
            true => script.clone(),
            false => script.calls.iter().flat_map(with_question).collect(),
        };
        let asked: Vec<Script> = scripts.iter().map(ask).collect();
        let mut outcomes = self
            .run(&asked, &Vec::from_iter(allows.keys().copied()), false)
            .into_iter();
        let answer = |(script, asked): (&Script, _)| {
            let mut answers = self.sift(asked, outcomes.next().unwrap_or_default());
            // After a fault any answer will do, and keeps the script whole.
            answers.resize(script.calls.len(), self.fault.get().map(|_| Value::Null));
            answers
        };
        scripts.iter().zip(&asked).map(answer).collect()
    }

    fn wrong(&self, script: &Script, answers: &[Value]) -> Vec<usize> {
        let (own, wrong) = self.hold_against(script, answers);
        // Before a learner is blamed, the reference must agree with itself.
        if let Some(&first) = wrong.first() {
            let (again, wrong) = self.hold_against(script, &own[..own.len().min(first + 1)]);
            if let Some((at, &second)) = wrong.first().and_then(|&at| Some((at, again.get(at)?))) {
                self.blame(
                    &script.through(at),
                    &Defect::Unrepeatable([own[at], second]),
                );
            }
        }
        wrong
    }

    fn also_right(&self, script: &Script, candidates: &[Value]) -> Vec<Value> {
        let Some((&last, before)) = script.calls.split_last() else {
            return Vec::new();
        };
        let questions = candidates.iter().filter_map(|&it| self.asking(last, it));
        let asked = before.iter().copied().chain(questions).collect();
        let outcome = self.run(&[asked], &[], false).pop().unwrap_or_default();
        let verdicts = candidates
            .iter()
            .zip(outcome.answers.into_iter().skip(before.len()));
        verdicts
            .filter(|it| it.1 == Value::Bool(true))
            .map(|it| *it.0)
            .collect()
    }

    fn readings(&self, script: &Script) -> Vec<Reading> {
        let outcome = self.run(std::slice::from_ref(script), &[], true).pop();
        outcome.unwrap_or_default().readings
    }

    fn first_misread(&self, script: &Script, readings: &[Reading]) -> Option<(usize, Fault)> {
        let last = readings.last()?.after as usize;
        first_difference(&self.readings(&script.through(last)), readings)
    }

    fn fault(&self) -> Option<String> {
        self.fault.get().cloned()
    }
}
