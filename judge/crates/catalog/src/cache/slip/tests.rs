//! Plays the submission's part in this process.

use std::collections::VecDeque;

use engine::in_process::InProcess;
use engine::run::{Halt, Job, Outcome, Runner, Stop};
use engine::{Script, Value};
use models::cache::Op::{self, Get, New, Put};
use models::cache::{MISS, Ops, single};

use crate::Slip;

type Queue = VecDeque<(i32, i32)>;

/// A right FIFO, but `meddle` sees each call first, and may answer it or stop.
fn fifo(
    mut meddle: impl FnMut(Op, &mut Queue) -> Result<Option<i32>, Stop>,
) -> InProcess<impl FnMut(&Job<'_>) -> Outcome> {
    let behave = move |job: &Job<'_>| {
        let (mut queue, mut outcome) = (Queue::new(), Outcome::default());
        let capacity = job.script.capacities().sum::<i32>() as usize;
        for op in job.script.ops() {
            let place = queue.iter().position(|it| Some(it.0) == op.key());
            let value = place.map_or(MISS, |place| queue[place].1);
            match (op, meddle(op, &mut queue), place) {
                (_, Err(stop), _) => {
                    outcome.stop = Some(stop);
                    break;
                }
                (Get(_), Ok(answer), _) => {
                    outcome.answers.push(Value::Int(answer.unwrap_or(value)));
                    continue;
                }
                (Put(_, value), Ok(None), Some(place)) => queue[place].1 = value,
                (Put(key, value), Ok(None), None) => {
                    queue.push_back((key, value));
                    queue.drain(..queue.len().saturating_sub(capacity));
                }
                _ => {}
            }
            outcome.answers.push(Value::Null);
        }
        outcome
    };
    InProcess { behave, calls: 0 }
}

/// Makes a put of key 3 evict the newest key.
fn swap_before_3(op: Op, queue: &mut Queue) -> Result<Option<i32>, Stop> {
    if matches!(op, Put(3, _)) {
        queue.make_contiguous().reverse();
    }
    Ok(None)
}

fn find(script: &Script, runner: &mut dyn Runner) -> Option<Slip> {
    let fifo = crate::named("fifo").unwrap();
    let failure = engine::search::rerun(&fifo.spec, Job::new(script), runner);
    runner.restart();
    let slip = fifo.explainer.slip(&failure.unwrap().unwrap(), runner);
    slip.unwrap()
}

fn facts(slip: &Slip) -> (usize, [&[i32]; 3]) {
    (slip.call, [&slip.lost, &slip.kept, &slip.changed])
}

fn three_puts() -> Script {
    single(2, [Put(1, 10), Put(2, 20), Put(3, 30), Get(3), Get(1)])
}

#[test]
fn a_short_script_has_both_contents_after_each_call() {
    let slip = find(&three_puts(), &mut fifo(swap_before_3)).unwrap();
    let shown = slip.history.iter().map(|rows| {
        let rows = rows.iter();
        Vec::from_iter(rows.map(|it| format!("{}:{}/{}", it.key, it.expected, it.actual))).join(" ")
    });
    let (before, after) = (["", "1:10/10", "1:10/10 2:20/20"], "1:-/10 2:20/- 3:30/30");
    assert_eq!(Vec::from_iter(shown), [before, [after; 3]].concat());
}

#[test]
fn a_wrong_victim_is_one_key_kept_and_one_lost() {
    let slip = find(&three_puts(), &mut fifo(swap_before_3)).unwrap();
    assert_eq!(facts(&slip), (3, [&[2][..], &[1], &[]]));
    assert_eq!(
        slip.message,
        "After call 4, put(3, 30), you still hold key 1, and have lost key 2."
    );
    let rows = slip.rows.iter();
    let rows: Vec<_> = rows
        .map(|it| (it.key, &*it.expected, &*it.actual))
        .collect();
    assert_eq!(rows, [(1, "-", "10"), (2, "20", "-"), (3, "30", "30")]);
}

#[test]
fn a_value_is_traced_to_its_put() {
    let mut reuses_the_slot = fifo(|op, queue| {
        queue.extend(Some((1, 30)).filter(|_| op == Get(3)));
        Ok((op == Get(1) && queue.iter().any(|it| it.0 == 3)).then_some(30))
    });
    assert_eq!(
        find(&three_puts(), &mut reuses_the_slot).unwrap().message,
        "After call 4, put(3, 30), you still hold key 1. You hold 3 keys in a cache of 2. \
         A get(1) would return 30, which is key 3's value."
    );

    let script = single(1, [Put(1, 10), Put(1, 11), Get(1)]);
    let slip = find(
        &script,
        &mut fifo(|op, _| Ok((op == Put(1, 11)).then_some(0))),
    )
    .unwrap();
    assert_eq!(facts(&slip), (2, [&[][..], &[], &[1]]));
    assert!(
        slip.message
            .ends_with("10, which is an older value of that key.")
    );
}

#[test]
fn an_answer_for_a_key_that_was_never_put_shows_in_a_new_cache() {
    let mut misses_with_0 = fifo(|_, queue| Ok(queue.is_empty().then_some(0)));
    let slip = find(&single(1, [Get(1)]), &mut misses_with_0).unwrap();
    assert_eq!(facts(&slip), (0, [&[][..], &[1], &[]]));
    assert_eq!(
        slip.message,
        "After call 1, new(1), you answer for key 1. A get(1) would return 0, which no put has \
         stored. Key 1 has not been put, so it must miss."
    );
}

#[test]
fn asking_for_one_key_does_not_disturb_the_next() {
    // With 100 keys, they cannot all have a replay of their own.
    for keys in [2, 100] {
        let mut get_empties = fifo(|op, queue| {
            queue.retain(|_| !matches!(op, Get(_)));
            Ok(None)
        });
        let puts = (1..=keys).map(|key| Put(key, 7));
        let slip = find(
            &single(keys, puts.chain([Get(1), Get(2)])),
            &mut get_empties,
        )
        .unwrap();
        assert_eq!(slip.call, keys as usize + 1);
        assert_eq!(slip.lost, Vec::from_iter(1..=keys));
    }
}

#[test]
fn a_difference_that_heals_is_still_the_first() {
    let mut ignores_11 = fifo(|op, _| Ok(matches!(op, Put(_, 11)).then_some(0)));
    let puts = [10, 11, 12, 13, 14, 11].map(|value| Put(1, value));
    let script = single(1, puts.into_iter().chain([Get(1)]));
    assert_eq!(find(&script, &mut ignores_11).unwrap().call, 2);
}

#[test]
fn a_long_script_is_bisected() {
    let mut ops = vec![Put(1, 10), Put(2, 20)];
    ops.extend([[Get(1); 3_000], [Put(3, 30); 3_000]].concat());
    ops.push(Get(1));
    let mut runner = fifo(swap_before_3);
    let slip = find(&single(2, ops), &mut runner).unwrap();
    assert_eq!(facts(&slip), (3_003, [&[2][..], &[1], &[]]));
    assert!(runner.calls < 100 * 6_000, "{}", runner.calls);
}

#[test]
fn a_get_that_stops_shows_nothing_and_one_that_hangs_is_soon_given_up() {
    for stop in [Stop::StackOverflow, Stop::Timeout] {
        let mut stops = 0;
        let mut runner = fifo(|op, queue| {
            stops += usize::from(op == Get(2));
            swap_before_3(op, queue).and_then(|it| (op != Get(2)).then_some(it).ok_or(stop.clone()))
        });
        let slip = find(&three_puts(), &mut runner).unwrap();
        drop(runner);
        assert_eq!(facts(&slip), (3, [&[][..], &[1], &[]]));
        assert_eq!(slip.rows[1].actual, "unknown");
        assert_eq!(stops <= 4, stop == Stop::Timeout);
    }
}

#[test]
fn what_a_static_remembers_is_no_part_of_a_slip() {
    /// After its first job, a process starts each cache with key 3 in it.
    struct Process(bool);
    impl Runner for Process {
        fn run(&mut self, jobs: &[Job<'_>]) -> Result<Vec<Outcome>, Halt> {
            let is_used = std::mem::replace(&mut self.0, true);
            let meddle = |op, queue: &mut Queue| {
                queue.extend(Some((3, 30)).filter(|_| is_used && op == New(2)));
                swap_before_3(op, queue)
            };
            fifo(meddle).run(jobs)
        }

        fn restart(&mut self) {
            self.0 = false;
        }
    }
    let slip = find(&three_puts(), &mut Process(false)).unwrap();
    assert_eq!(facts(&slip), (3, [&[2][..], &[1], &[]]));
}

#[test]
fn there_is_none_without_the_time_to_find_it() {
    let mut jobs = 0;
    let mut runner = fifo(|op, queue| {
        jobs += usize::from(op == New(2));
        swap_before_3(op, queue).and_then(|it| (jobs < 8).then_some(it).ok_or(Stop::CutShort))
    });
    assert_eq!(find(&three_puts(), &mut runner), None);
}

#[test]
fn an_exercise_without_a_model_has_a_slip_if_get_is_all_that_reads() {
    let slip = |name, script: &Script| {
        let (spec, runner) = (&crate::named(name).unwrap().spec, &mut fifo(swap_before_3));
        let fifo = &crate::named("fifo").unwrap().spec;
        let failure = engine::search::rerun(fifo, Job::new(script), runner);
        let finder: &dyn crate::Explainer = &super::SlipFinder(spec.clone());
        finder.slip(&failure.unwrap().unwrap(), runner).unwrap()
    };
    assert_eq!(
        slip("fifo", &three_puts()).unwrap().message,
        "After call 4, put(3, 30), you hold key 1, and lack key 2."
    );
    assert_eq!(slip("lru-weighted", &three_puts()), None);
}

#[test]
fn an_answer_of_another_type_has_a_slip_too() {
    let slip = |mistyped: i32| {
        let behave = |job: &Job<'_>| {
            let mut outcome = fifo(|_, _| Ok(None)).run_one(*job).unwrap();
            for answer in &mut outcome.answers {
                if *answer == Value::Int(mistyped) {
                    let shown = engine::Symbol::of("None");
                    *answer = Value::Mistyped { shown };
                }
            }
            outcome
        };
        find(&three_puts(), &mut InProcess { behave, calls: 0 }).unwrap()
    };
    assert_eq!(facts(&slip(30)), (3, [&[][..], &[], &[3]]));
    assert_eq!(facts(&slip(MISS)), (0, [&[][..], &[1, 2, 3], &[]]));
    assert!(
        slip(30)
            .message
            .ends_with("would return None, which is not an integer.")
    );
}
