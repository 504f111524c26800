//! The JSON of `replay`. Programs rely on it: fields may be added, but never renamed or removed.

use engine::{Value, sort};
use judging::{Diagnosis, Verdict, Warning};
use serde::Serialize;

use super::answers::right_beside;
use super::replayed::Replayed;
use crate::render::json::{Arrays, Example, Slip};

const SCHEMA: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    schema: u32,
    cases: Vec<Case<'a>>,
}

#[derive(Serialize)]
struct Case<'a> {
    #[serde(skip)]
    number: usize,
    #[serde(flatten)]
    arrays: Arrays<'a>,
    /// Of several right answers, the one that the file gave.
    expected: Vec<Value>,
    /// As long as `expected`: a call that did not return has a null.
    actual: Vec<Value>,
    verdict: Verdict,
    /// How many calls returned.
    returned: usize,
    exercise: &'a str,
    file: &'a str,
    line: usize,
    name: Option<&'a str>,
    warnings: Vec<Warning>,
    notes: &'a [String],
    /// These are for the first script of each exercise that is not accepted.
    message: Option<&'a str>,
    counterexample: Option<Example<'a>>,
    slip: Option<Slip<'a>>,
    diagnosis: Option<&'a Diagnosis>,
    compiler_errors: Vec<&'a str>,
}

pub fn document(all: &[Replayed]) -> serde_json::Result<String> {
    let mut cases = Vec::new();
    for replayed in all {
        let reported = replayed.first_failed();
        let places = 0..replayed.results.len();
        cases.extend(places.map(|place| case(replayed, place, reported == Some(place))));
    }
    sort::by_key(&mut cases, |case| case.number);
    let document = Document {
        schema: SCHEMA,
        cases,
    };
    serde_json::to_string(&document).map(|json| json + "\n")
}

fn case(replayed: &Replayed, place: usize, is_reported: bool) -> Case<'_> {
    let (session, judged) = (&replayed.session, &replayed.judged);
    let (case, label) = (&session.cases[place], &session.labels[place]);
    let result = &replayed.results[place];
    let on_file = judged.report.warnings.iter().cloned();
    let mut actual = result.answers.clone().unwrap_or_default();
    let returned = actual.len();
    let expected = right_beside(&session.exercise, case, actual.iter().copied().map(Some));
    actual.resize(case.answers.len(), Value::Null);
    let report = is_reported.then_some(&judged.report);
    let example = report.and_then(|report| report.counterexample.as_ref());
    let errors = report.iter().flat_map(|report| &report.compiler_errors);
    Case {
        number: label.number,
        arrays: Arrays::new(session.exercise.class(), &case.script),
        expected,
        actual,
        verdict: result.verdict,
        returned,
        exercise: &session.exercise.name,
        file: &judged.report.file,
        line: label.line,
        name: label.name.as_deref(),
        warnings: replayed.warnings(place).chain(on_file).collect(),
        notes: &label.notes,
        message: report.map(|report| report.summary.as_str()),
        counterexample: example.map(|example| Example::new(session.exercise.class(), example)),
        slip: report.and_then(|report| report.slip.as_ref().map(Slip::new)),
        diagnosis: report.and_then(|report| report.diagnosis.as_ref()),
        compiler_errors: errors.map(|error| error.text.as_str()).collect(),
    }
}
