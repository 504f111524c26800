//! Plays the submission's part in this process.

use std::sync::Arc;

use engine::in_process::{InProcess, answering};
use engine::run::{Job, Outcome, Reading, Stop};
use engine::{Failure, Rng, Scale, Script, Value};
use models::cache::{Bounds, Op, Ops, Rules, single};

use super::faulty::{Choices, Form};
use super::prediction::predict;
use super::*;
use crate::built_in::CACHES;
use crate::cache::cases::{CLOSE_COMPARISONS, Source};
use crate::{Exercise, Track};

fn exercise(name: &str) -> Arc<Exercise> {
    crate::named(name).unwrap()
}

fn acting(
    exercise: &Exercise,
    rules: Rules,
    form: &'static dyn Form,
    choices: Choices,
) -> impl Fn(&Job<'_>) -> Outcome {
    move |job| {
        let predict = |probe| predict(job.script, probe, form, rules, choices);
        let Some(prediction) = predict(None) else {
            return answering(exercise.spec.legal_part(job.script).answers);
        };
        let mut outcome = answering(prediction.answers);
        outcome.stop = prediction.is_stuck.then(|| Stop::Crash("stuck".to_owned()));
        for probe in (0..rules.probes.len() as u8).filter(|_| job.probed) {
            let readings = predict(Some(probe)).unwrap().readings;
            let due = (0..).zip(exercise.interface().probes_due(job.script));
            for ((after, due), reading) in due.zip(readings) {
                let numbers = reading.into_iter().filter(|_| due >> probe & 1 != 0);
                (outcome.readings).extend(numbers.map(|value| Reading {
                    after,
                    probe,
                    value,
                }));
            }
        }
        outcome.readings.sort_by_key(|reading| reading.after);
        outcome
    }
}

fn first_failure(
    exercise: &Exercise,
    scripts: &[Script],
    probed: bool,
    behave: &mut impl FnMut(&Job<'_>) -> Outcome,
) -> Option<Failure> {
    scripts.iter().find_map(|script| {
        let outcome = behave(&Job {
            probed,
            ..Job::new(script)
        });
        let case = exercise.spec.legal_part(script);
        exercise.spec.check(&case, &outcome, probed)
    })
}

fn random_scripts(exercise: &Exercise, count: usize) -> Vec<Script> {
    let mut rng = Rng::new(1, "tests");
    (0..count)
        .map(|_| {
            fresh::script(
                &mut rng,
                Bounds::of(exercise.interface()).unwrap().min_capacity,
            )
        })
        .collect()
}

/// The diagnosis of the first failure on `scripts`, which must have one.
#[track_caller]
fn named(
    exercise: &Exercise,
    scripts: &[Script],
    mut behave: impl FnMut(&Job<'_>) -> Outcome,
) -> Option<&'static str> {
    let failure = first_failure(exercise, scripts, false, &mut behave).unwrap();
    let mut submission = InProcess { behave, calls: 0 };
    let diagnosis = exercise.explainer.diagnose(&failure, &mut submission);
    diagnosis.unwrap().map(|diagnosis| diagnosis.id)
}

/// A right cache that sees each script through `distort`.
fn seeing(
    exercise: &Exercise,
    distort: impl Fn(&Script) -> Script,
) -> impl Fn(&Job<'_>) -> Outcome {
    move |job| answering(exercise.spec.legal_part(&distort(job.script)).answers)
}

fn covers(own: &'static [Mistake], wide: &str, narrow: &str) -> bool {
    let mut mistakes = with_common(own).filter(|mistake| mistake.diagnosis.id == wide);
    mistakes.any(|mistake| matches!(mistake.sign, Sign::OneOf(ids) if ids.contains(&narrow)))
}

#[test]
fn every_mistaken_model_is_named_as_itself_and_none_as_another() {
    let mut complaints = Vec::new();
    for (exercise, (_, definition)) in crate::all().iter().zip(CACHES) {
        let own = definition.mistakes;
        let rules = definition
            .rules(&exercise.name, exercise.interface())
            .unwrap();
        let mut scripts = random_scripts(exercise, 60);
        let families = definition.families.iter().chain([&CLOSE_COMPARISONS]);
        for family in families.filter(|it| it.scale == Scale::Small) {
            let mut rng = Rng::new(1, family.name);
            let cases = (family.write)(&mut Source::new(rules, &mut rng).aimed_at(definition.aims));
            scripts.extend(cases.into_iter().map(|case| case.script));
        }

        // The common mistakes are the same code for every policy, so the first four stand for all.
        let tested = match exercise.track {
            Track::Core => usize::MAX,
            _ => own.len(),
        };
        for mistake in with_common(own).take(tested) {
            let (Sign::Like(models), id) = (mistake.sign, mistake.diagnosis.id) else {
                continue;
            };
            if id.strip_prefix("is-") == Some(&exercise.name) {
                continue;
            }
            for (form, &model) in models.iter().enumerate() {
                let mut is_named = false;
                // Every fifth has each reaction, and each other choice both ways.
                let choices = Choices::all().take(model.choices()).step_by(5);
                for choices in choices {
                    let mut behave = acting(exercise, rules, model, choices);
                    let failure = first_failure(exercise, &scripts, false, &mut behave)
                        .or_else(|| first_failure(exercise, &scripts, true, &mut behave));
                    let Some(failure) = failure else { continue };
                    let mut submission = InProcess { behave, calls: 0 };
                    let found = exercise.explainer.diagnose(&failure, &mut submission);
                    let (found, calls) = (found.unwrap(), submission.calls);
                    let is_true = |found: &Diagnosis| found.id == id || covers(own, found.id, id);
                    is_named |= found.is_some_and(|found| is_true(&found));
                    if let Some(Diagnosis { id: other, .. }) = found.filter(|it| !is_true(it)) {
                        complaints.push(format!("{exercise:?} {id} {form} {choices:?}: {other}"));
                    }
                    assert!(calls < 20_000, "{exercise:?} {id}: {calls}");
                }
                if !is_named {
                    complaints.push(format!("{exercise:?} {id} {form}: never named"));
                }
            }
        }
    }
    assert!(complaints.is_empty(), "{complaints:#?}");
}

#[test]
fn ids_are_distinct_and_lead_back_to_their_texts() {
    for (exercise, (_, definition)) in crate::all().iter().zip(CACHES) {
        let own = definition.mistakes;
        for Mistake { diagnosis, .. } in with_common(own) {
            assert_eq!(exercise.explainer.mistake(diagnosis.id), Some(*diagnosis));
            assert!(diagnosis.message.ends_with('.') && diagnosis.hint.ends_with(['.', '?']));
        }
        assert_eq!(exercise.explainer.mistake("no-such-mistake"), None);
    }
}

#[test]
fn fitting_the_counterexample_alone_is_not_enough() {
    let (lru, fifo) = (&exercise("lru"), &exercise("fifo"));
    let calls = [
        Op::Put(1, 10),
        Op::Put(2, 20),
        Op::Get(1),
        Op::Put(3, 30),
        Op::Get(1),
    ];
    let scripts = [single(2, calls)];
    let fifo_at = |wanted: fn(i32) -> bool| {
        move |job: &Job<'_>| {
            let is_fifo = job.script.capacities().all(wanted);
            let policy = if is_fifo { fifo } else { lru };
            answering(policy.spec.legal_part(job.script).answers)
        }
    };
    assert_eq!(named(lru, &scripts, fifo_at(|_| true)), Some("is-fifo"));
    let fifo_if_even = fifo_at(|capacity| capacity % 2 == 0);
    assert_eq!(named(lru, &scripts, fifo_if_even), None);
}

#[test]
fn a_trigger_is_found_whatever_it_does_to_the_cache() {
    let lfu = &exercise("lfu");
    let stored = |key, value| [single(2, [Op::Put(key, value), Op::Get(key), Op::Get(44)])];
    let check = |key, value, id, distort: &dyn Fn(Op) -> Op| {
        let behave = seeing(lfu, |script| fresh::edited(script, distort));
        assert_eq!(named(lfu, &stored(key, value), behave), Some(id));
    };
    check(1, 0, "zero-means-absent", &|call| match call {
        Op::Put(key, 0) => Op::Put(key, -1),
        _ => call,
    });
    check(1, 70_000, "large-values-fail", &|call| match call {
        Op::Put(key, value) => Op::Put(key, value & 0xffff),
        _ => call,
    });
    check(300, 50, "large-keys-fail", &|call| match call {
        Op::New(_) => call,
        Op::Get(key) => Op::Get(key & 0xff),
        Op::Put(key, value) => Op::Put(key & 0xff, value),
    });
    for (lost, id) in [(0, "key-zero-is-special"), (100_000, "largest-key-fails")] {
        check(lost, 50, id, &|call| match call {
            Op::Get(key) if key == lost => Op::Get(-1),
            _ => call,
        });
    }
}

/// An LFU whose victim has the lowest `rank` of its count and the hits before its last use.
fn ranking(rank: fn(usize, usize) -> usize) -> impl Fn(&Job<'_>) -> Outcome {
    move |job| {
        let capacity = job.script.capacities().sum::<i32>() as usize;
        let (mut held, mut hits) = (Vec::<(i32, i32, usize, usize)>::new(), 0);
        let play = |op: Op| {
            let place = held.iter().position(|it| Some(it.0) == op.key());
            let old = place.map(|place| held.remove(place));
            hits += usize::from(old.is_some());
            held.extend(old.map(|(key, value, count, _)| (key, value, count + 1, hits)));
            match op {
                Op::New(_) => {}
                Op::Get(_) => return Value::Int(old.map_or(-1, |it| it.1)),
                Op::Put(_, value) if old.is_some() => held.last_mut().unwrap().1 = value,
                Op::Put(key, value) => {
                    if held.len() == capacity {
                        let victim = (0..capacity).min_by_key(|&at| rank(held[at].2, held[at].3));
                        held.remove(victim.unwrap());
                    }
                    held.push((key, value, 1, hits));
                }
            }
            Value::Null
        };
        answering(job.script.ops().map(play).collect())
    }
}

#[test]
fn an_age_that_outweighs_a_count_is_neither_a_cap_nor_a_clock() {
    let both = long::uses(1, 302).chain(long::uses(2, 301));
    let scripts = [single(2, both.chain([Op::Put(3, 50), Op::Get(1)]))];
    let named = |rank| named(&exercise("lfu"), &scripts, ranking(rank));
    assert_eq!(named(|count, _| count.min(300)), Some("count-is-capped"));
    assert_eq!(named(|count, time| count * 300 + time), None);
}

#[test]
fn a_runner_that_is_out_of_time_gives_no_diagnosis() {
    let (lru, mut jobs) = (&exercise("lru"), 0);
    let fifo = exercise("fifo");
    let fifo = seeing(&fifo, Script::clone);
    let scripts = random_scripts(lru, 20);
    let failure = first_failure(lru, &scripts, false, &mut &fifo).unwrap();
    let behave = |job: &Job<'_>| {
        jobs += 1;
        Outcome {
            stop: (jobs > 5).then_some(Stop::CutShort),
            ..fifo(job)
        }
    };
    let mut submission = InProcess { behave, calls: 0 };
    assert_eq!(lru.explainer.diagnose(&failure, &mut submission), Ok(None));
}
