//! Shrinking, on caches that are played in this process.

use engine::in_process::{InProcess, answering};
use engine::run::{Job, Outcome};
use engine::shrink::{Care, shrink_with_rivals};
use engine::{Rng, Script, Value};
use models::cache::{Op, Ops, single};

fn answers(exercise: &str, script: &Script) -> Vec<Value> {
    crate::named(exercise)
        .unwrap()
        .case(script)
        .unwrap()
        .answers
}

fn shrunk(exercise: &str, script: &Script, behave: impl Fn(&Job<'_>) -> Outcome) -> Option<Script> {
    let exercise = crate::named(exercise).unwrap();
    let (spec, plan) = (&exercise.spec, exercise.plan(1));
    let failure = spec.check(&spec.legal_part(script), &behave(&Job::new(script)), false)?;
    let (rivals, runner) = (
        (&*plan.suite, plan.short_cases()),
        &mut InProcess { behave, calls: 0 },
    );
    let shrunk = shrink_with_rivals(spec, failure, rivals, Care::Quick, runner);
    Some(shrunk.unwrap().script)
}

#[test]
fn any_long_failure_of_a_plain_bug_comes_out_in_five_calls_with_plain_numbers() {
    let fifo = |job: &Job<'_>| answering(answers("fifo", job.script));
    let cases = crate::named("lru")
        .unwrap()
        .suite
        .family(1, &mut Rng::new(3, "random scripts"));
    let scripts: Vec<_> = (cases.iter().rev().take(12))
        .filter_map(|case| shrunk("lru", &case.script, fifo))
        .collect();
    assert!(scripts.len() >= 6);
    for script in scripts {
        assert_eq!(script.calls.len(), 1 + 5, "{script:?}");
        assert_eq!(script.ops().filter_map(Op::key).max(), Some(3));
    }
}

#[test]
fn a_number_that_matters_is_lowered_to_where_the_fault_begins() {
    let narrow = |job: &Job<'_>| {
        let answers = answers("lfu", job.script).into_iter();
        answering(
            answers
                .map(|it| it.as_int().map_or(it, |it| Value::Int(it.min(65_535))))
                .collect(),
        )
    };
    let calls = [Op::Put(7, 5), Op::Put(900, 123_456), Op::Get(900)];
    let script = single(9, calls);
    let smallest = single(1, [Op::Put(1, 65_536), Op::Get(1)]);
    assert_eq!(shrunk("lfu", &script, narrow), Some(smallest));
}

#[test]
fn a_long_run_is_cut_to_the_length_that_the_fault_needs() {
    let tires = |job: &Job<'_>| {
        let mut answers = answers("lfu", job.script);
        if let [_, .., last] = answers.get_mut(500..).unwrap_or_default() {
            *last = Value::Int(7);
        }
        answering(answers)
    };
    let script = single(2, vec![Op::Get(1); 20_000]);
    assert_eq!(shrunk("lfu", &script, tires).unwrap().calls.len(), 502);
}
