//! Measures the cases on faults that wait for some state: a measure, or two, past a threshold.
//!
//! Nothing here comes from the code that writes the cases. Thresholds are read off random scripts,
//! and a mutant counts only if the script that it was read from shows it to be wrong.

use std::collections::BTreeMap;

use cache_kata::policy::KeyMap;
use engine::{Case, Model, Rng, Script};
use models::cache::{Bounds, Op, Ops, Rules, single};

use crate::built_in::CACHES;

const WITNESSES: usize = 40;
/// For each witness, each fault and each number of conditions.
const DRAWS: usize = 6;
const SEEDS: [u64; 5] = [1, 2, 3, 4, 5];

/// Uses, age and equals are those of the victim, or else of the call's key. The probes follow.
const MEASURES: [&str; 10] = [
    "calls",
    "size",
    "evictions",
    "uses",
    "age",
    "keys used as often",
    "distinct numbers of uses",
    "hits since an insertion",
    "insertions since a hit",
    "misses in a row",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    /// Any call panics, as on a table that is too short.
    Panics,
    /// The victim stays until the next eviction, as if it had changed places with the next in line.
    EvictsLate,
    /// The policy does not hear of a hit.
    IgnoresHit,
}

/// The right model's state just before a call, and what the call did.
struct Step {
    measures: [u32; 16],
    hit: bool,
    victim: Option<i32>,
}

#[derive(Debug)]
struct Mutant {
    fault: Fault,
    /// Measures, each with the least value at which the fault shows.
    thresholds: Vec<(usize, u32)>,
}

struct Trace {
    capacity: i32,
    ops: Vec<Op>,
    steps: Vec<Step>,
    highest: [u32; 16],
}

impl Trace {
    fn of(rules: Rules, script: &Script) -> Self {
        let capacity = script.capacities().next().unwrap();
        let ops: Vec<Op> = script.ops().skip(1).collect();
        let mut cache = rules.cache(capacity).unwrap();
        let (mut held, mut with_uses) = (KeyMap::<(u32, u32)>::new(), vec![0; ops.len() + 2]);
        let [
            mut evictions,
            mut distinct,
            mut hits,
            mut insertions,
            mut misses,
        ] = [0; 5];
        let (mut steps, mut highest, mut readings) = (Vec::new(), [0; 16], Vec::new());
        for (now, &op) in (1..).zip(&ops) {
            readings.clear();
            (0..2).for_each(|probe| cache.read(probe, &mut readings));
            let (key, size) = (op.key().unwrap() as u32, cache.policy().len() as u32);
            let hit = held.get(key).is_some();
            cache.play(op);
            let victim = cache.victim;
            let subject = victim.map_or(key, i32::cast_unsigned);
            let (uses, used) = held.remove(subject).unwrap_or((0, now));
            let (age, equals) = (now - used, with_uses[uses as usize]);
            let mut measures = [0; 16];
            measures[..7].copy_from_slice(&[now, size, evictions, uses, age, equals, distinct]);
            measures[7..10].copy_from_slice(&[hits, insertions, misses]);
            (10..)
                .zip(&readings)
                .for_each(|(at, &it)| measures[at] = it as u32);
            (0..16).for_each(|at| highest[at] = measures[at].max(highest[at]));
            steps.push(Step {
                measures,
                hit,
                victim,
            });
            if uses > 0 {
                with_uses[uses as usize] -= 1;
                distinct -= u32::from(equals == 1);
            }
            if !hit && matches!(op, Op::Get(_)) {
                misses += 1;
                continue;
            }
            let uses = if hit { uses + 1 } else { 1 };
            held.insert(key, (uses, now));
            with_uses[uses as usize] += 1;
            distinct += u32::from(with_uses[uses as usize] == 1);
            evictions += u32::from(victim.is_some());
            (hits, insertions) = if hit {
                (hits + 1, 0)
            } else {
                (0, insertions + 1)
            };
            misses = 0;
        }
        Self {
            capacity,
            ops,
            steps,
            highest,
        }
    }
}

impl Fault {
    fn can_show(self, step: &Step) -> bool {
        match self {
            Self::Panics => true,
            Self::EvictsLate => step.victim.is_some(),
            Self::IgnoresHit => step.hit,
        }
    }
}

impl Mutant {
    fn is_reached(&self, measures: &[u32; 16]) -> bool {
        (self.thresholds.iter()).all(|&(measure, least)| measures[measure] >= least)
    }

    fn goes_wrong(&self, step: &Step) -> bool {
        self.fault.can_show(step) && self.is_reached(&step.measures)
    }

    /// Whether it panics, or some get hits where it should miss or misses where it should hit.
    fn fails(&self, rules: Rules, trace: &Trace) -> bool {
        if !self.is_reached(&trace.highest) || !trace.steps.iter().any(|it| self.goes_wrong(it)) {
            return false;
        }
        let (mut policy, mut late) = (rules.policy(trace.capacity as usize).unwrap(), None);
        (trace.ops.iter().zip(&trace.steps)).any(|(&op, step)| match (self.fault, op) {
            (Fault::Panics, _) => true,
            (Fault::EvictsLate, _) => {
                if step.victim.is_some() {
                    late = step.victim.filter(|_| self.goes_wrong(step));
                }
                late.is_some_and(|key| op == Op::Get(key))
            }
            (_, Op::Get(key)) if self.goes_wrong(step) => !policy.contains(key as u32),
            (_, Op::Get(key)) => policy.access(key as u32) != step.hit,
            (_, Op::Put(key, _)) if !(self.goes_wrong(step) && policy.contains(key as u32)) => {
                policy.insert(key as u32);
                false
            }
            _ => false,
        })
    }
}

/// From 1 to `most`, with each order of magnitude as likely as any other.
fn spread(rng: &mut Rng, most: usize) -> usize {
    (most as f64).powf(rng.below(1_001) as f64 / 1e3).round() as usize
}

/// As many calls as the bounds allow, in phases of any length. Each repeats a few kinds of call.
fn witness(bounds: Bounds, rng: &mut Rng) -> Script {
    let any = spread(rng, bounds.max_capacity as usize) as i32;
    let capacity = rng
        .pick(&[any, any, any, bounds.max_capacity])
        .max(bounds.min_capacity);
    let (mut ops, mut newest) = (Vec::new(), capacity);
    let key = |nth: i32| nth.rem_euclid(bounds.max_key + 1);
    ops.extend((1..=capacity).map(|nth| Op::Put(key(nth), 0)));
    while ops.len() < bounds.max_calls {
        let kinds: Vec<_> = (0..spread(rng, 4)).map(|_| rng.below(7)).collect();
        let length = spread(rng, 1_000) * spread(rng, 1_000);
        for turn in 0..length.min(bounds.max_calls - ops.len()) as i32 {
            let kind = rng.pick(&kinds);
            newest += i32::from(kind < 2);
            ops.push(match kind {
                0 | 1 => Op::Put(key(newest), 0),
                2 => Op::Get(key(newest)),
                3 => Op::Get(key(newest - turn % capacity)),
                4 => Op::Get(key(newest - rng.between(0, 2 * capacity))),
                5 => Op::Put(key(newest - rng.between(0, 2 * capacity)), 0),
                _ => Op::Get(key(newest + 1)),
            });
        }
    }
    single(capacity, ops)
}

/// Mutants that some script inside the bounds is known to tell from the model.
fn mutants(rules: Rules, measures: usize) -> Vec<Mutant> {
    let seed = std::env::var("MUTANT_SEED").map_or(0, |it| it.parse().unwrap());
    let (rng, mut all) = (&mut Rng::new(seed, "mutants"), Vec::new());
    for _ in 0..WITNESSES {
        let trace = Trace::of(rules, &witness(rules.bounds, rng));
        for fault in [Fault::Panics, Fault::EvictsLate, Fault::IgnoresHit] {
            // The last call is left for the get that shows a late eviction.
            let steps = trace.steps[..trace.steps.len() - 1].iter();
            let steps: Vec<_> = steps.filter(|step| fault.can_show(step)).collect();
            for conditions in [1, 2].repeat(if steps.is_empty() { 0 } else { DRAWS }) {
                let places = [spread(rng, steps.len()) - 1, rng.below(steps.len())];
                let values = steps[rng.pick(&places)].measures.into_iter().take(measures);
                let mut thresholds: Vec<_> = values.enumerate().filter(|it| it.1 > 1).collect();
                rng.shuffle(&mut thresholds);
                thresholds.truncate(conditions);
                let mutant = Mutant { fault, thresholds };
                let differs = fault != Fault::IgnoresHit || mutant.fails(rules, &trace);
                all.extend((mutant.thresholds.len() == conditions && differs).then_some(mutant));
            }
        }
    }
    all
}

fn cases(suite: &dyn engine::Suite, seed: u64) -> Vec<Case> {
    let families = suite.families().into_iter().enumerate();
    (families.flat_map(|(place, (name, _))| suite.family(place, &mut Rng::new(seed, name))))
        .collect()
}

#[test]
#[ignore = "a measurement, which takes minutes"]
fn share_of_conditional_mutants_caught() {
    let only = std::env::var("EXERCISES").unwrap_or_default();
    for (&(name, definition), exercise) in CACHES.iter().zip(crate::all()) {
        if !only.is_empty() && !only.split(',').any(|it| it == name) {
            continue;
        }
        let rules = definition.rules(name, exercise.interface()).unwrap();
        // SIEVE's probe is a key, and no measure.
        let mutants = mutants(rules, if name == "sieve" { MEASURES.len() } else { 16 });
        let mut caught = BTreeMap::new();
        for (nth, seed) in SEEDS.into_iter().enumerate() {
            let mut cases = cases(&*exercise.suite, seed);
            cases.retain(|case| case.script.capacities().count() == 1);
            cases.sort_by_key(|case| case.answers.len());
            let mut alive: Vec<_> = mutants.iter().collect();
            for case in cases {
                let trace = Trace::of(rules, &case.script);
                alive.retain(|mutant| !mutant.fails(rules, &trace));
            }
            for conditions in [1, 2] {
                let is_counted = |mutant: &Mutant| mutant.thresholds.len() == conditions;
                let all = mutants.iter().filter(|it| is_counted(it)).count();
                let row = caught.entry((conditions, all)).or_insert([0; 5]);
                row[nth] = all - alive.iter().filter(|it| is_counted(it)).count();
            }
            for Mutant { fault, thresholds } in alive.into_iter().filter(|_| nth == 0) {
                let named = |&(at, least)| (*MEASURES.get::<usize>(at).unwrap_or(&"probe"), least);
                let thresholds: Vec<_> = thresholds.iter().map(named).collect();
                println!("  {name} misses {fault:?} from {thresholds:?}");
            }
        }
        for ((conditions, all), row) in caught {
            println!("{name}, {conditions} condition(s): {row:?} of {all}");
        }
    }
}
