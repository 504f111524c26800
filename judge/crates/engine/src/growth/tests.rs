//! Whole measurements, on submissions whose cost is a formula.

use std::sync::Arc;

use calls::run::{Job, Sample};

use super::*;
use crate::in_process::{InProcess, answering};
use crate::{Argument, Call, Generated, Interface, Model, Role, Spec, Symbol, Type, Value};

struct Idle;

impl Model for Idle {
    fn call(&mut self, _: Call) -> Option<Value> {
        Some(Value::Null)
    }
}

/// The class and the doubt of a right submission whose every call takes `cost(capacity)` steps.
fn judged(cost: impl Fn(f64) -> f64) -> (Class, bool) {
    judged_under(Class::Constant, cost, |_| 0.0)
}

/// Likewise, where the costliest call of each window takes `upkeep(capacity)` steps.
fn judged_under(
    allowed: Class,
    cost: impl Fn(f64) -> f64,
    upkeep: impl Fn(f64) -> f64,
) -> (Class, bool) {
    let (kind, role) = (Type::Int, Role::Capacity);
    let arguments = [(
        "n".to_owned(),
        Argument {
            kind,
            role,
            min: 1,
            max: 10_000,
        },
    )];
    let spec = Arc::new(Spec {
        interface: Interface::new("Idle", &arguments.into(), &["new(n)", "work()"]).unwrap(),
        oracle: Box::new(|_| Some(Idle)),
        cost: allowed,
    });
    let behave = |job: &Job<'_>| {
        let capacity = spec.interface.capacities(job.script).next().unwrap().into();
        let sample = |&mark: &u32| Sample {
            calls: mark.into(),
            steps: (f64::from(mark) * cost(capacity)) as u64,
            costliest: upkeep(capacity) as u64,
            ..Sample::default()
        };
        let mut outcome = answering(vec![Value::Null; job.script.calls.len()]);
        outcome.samples = job.marks.iter().map(sample).collect();
        outcome
    };
    let suite = Generated {
        spec: spec.clone(),
        fill: Symbol::of("work"),
    };
    let counted = Counted::new(spec.clone(), Arc::new(suite), 0, 1);
    let finding = counted.measure(&mut InProcess { behave, calls: 0 });
    let growth = finding.unwrap().growth.unwrap();
    (growth.class, growth.basis == Basis::Doubt)
}

#[test]
fn each_shape_of_cost_gets_its_class() {
    assert_eq!(judged(|_| 900.0), (Class::Constant, false));
    assert_eq!(judged(|n| 50.0 + n.min(256.0)), (Class::Constant, false));
    assert_eq!(
        judged(|n| 900.0 + 2.0 * n.log2()),
        (Class::Logarithmic, false)
    );
    assert_eq!(judged(|n| 30.0 + n.sqrt()), (Class::Linear, false));
    assert_eq!(judged(|n| 200.0 + n / 100.0), (Class::Linear, false));
}

#[test]
fn a_rise_that_is_too_small_to_call_is_doubt_and_no_conviction() {
    assert_eq!(judged(|n| 30.0 + 0.5 * n.log2()), (Class::Constant, true));
    assert_eq!(
        judged(|n| 5.0 + 8.0 * n.min(256.0)),
        (Class::Constant, true)
    );
}

#[test]
fn where_a_logarithm_is_allowed_one_deep_path_is_no_conviction() {
    let judged = |cost: fn(f64) -> f64| judged_under(Class::Logarithmic, cost, |_| 0.0);
    let unlucky = |n: f64| 20.0 + 5.0 * n.log2() + if n > 5_000.0 { 50.0 } else { 0.0 };
    assert_eq!(judged(unlucky), (Class::Logarithmic, true));
    let with_a_scan = |n: f64| 20.0 + 5.0 * n.log2() + n / 64.0;
    assert_eq!(judged(with_a_scan), (Class::Linear, false));
    let half_and_half = |n: f64| 12.0 * (n.log2() - 4.0) + n / 75.0;
    assert_eq!(judged(half_and_half), (Class::Linear, false));
    assert_eq!(judged(|n| 9.0 * n.log2()), (Class::Logarithmic, false));
}

#[test]
fn upkeep_may_pass_over_every_key_but_not_sort_them() {
    let class = |upkeep: fn(f64) -> f64| judged_under(Class::Constant, |_| 20.0, upkeep).0;
    assert_eq!(class(|n| 9.0 * n + 4_000.0), Class::Constant);
    assert_eq!(class(|n| n * (9.0 + n.log2() / 2.0)), Class::Logarithmic);
}
