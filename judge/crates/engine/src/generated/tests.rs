use std::collections::BTreeMap;

use calls::{Argument, Call, Model, Role, Type, Value};

use super::*;

/// Allows a `take` only while it holds something.
struct Pile(i32);

impl Model for Pile {
    fn call(&mut self, call: Call) -> Option<Value> {
        let change = if call.method.as_str() == "take" {
            -1
        } else {
            1
        };
        self.0 = Some(self.0 + change).filter(|&held| held >= 0)?;
        Some(Value::Int(self.0))
    }
}

fn suite(bounds: [(i32, i32); 4], key_kind: Type, max_calls: usize) -> Generated {
    let roles = [
        ("n", Role::Capacity),
        ("key", Role::Key),
        ("x", Role::Value),
        ("now", Role::Time),
    ];
    let argument = |((name, role), (min, max)): ((&str, _), _)| {
        let kind = if role == Role::Key {
            key_kind
        } else {
            Type::Int
        };
        (
            name.to_owned(),
            Argument {
                kind,
                role,
                min,
                max,
            },
        )
    };
    let arguments = BTreeMap::from_iter(roles.into_iter().zip(bounds).map(argument));
    let calls = ["new(n)", "add(key, x, now) -> int", "take(now) -> int"];
    let interface = Interface {
        max_calls,
        ..Interface::new("Pile", &arguments, &calls).unwrap()
    };
    let (oracle, cost) = (Box::new(|_| Some(Pile(0))), Class::Constant);
    Generated {
        spec: Arc::new(Spec {
            interface,
            oracle,
            cost,
        }),
        fill: Symbol::of("add"),
    }
}

#[test]
fn whatever_the_bounds_every_case_is_legal_and_inside_them() {
    let widest = (i32::MIN, i32::MAX);
    for suite in [
        suite([(1, i32::MAX), widest, widest, widest], Type::Int, 3_000),
        suite([(0, 1), (7, 7), (-9, -9), (5, 5)], Type::Int, 200),
        suite(
            [(50, 60), (-3, 3), (100, 900), (-20, -10)],
            Type::Int,
            1_000,
        ),
        suite(
            [(2, 999), (0, 1), (0, 1), (1_000, 1_050)],
            Type::String,
            2_000,
        ),
        suite([(1, 99), (8, 64), (1, 5), (0, 99)], Type::String, 500),
    ] {
        let rng = &mut Rng::new(1, "");
        let mut cases = suite.with_numbers(&[5, 99, i32::MAX], rng);
        (0..FAMILIES.len()).for_each(|place| cases.extend(suite.family(place, rng)));
        for (place, dimension) in suite.workloads().into_iter().enumerate() {
            let (size, effort) = (dimension.sizes[4], 4);
            cases.push(suite.workload(
                place,
                Sizing {
                    size,
                    effort,
                    calls: size * effort,
                },
                rng,
            ));
        }
        for case in cases {
            assert_eq!(suite.spec.interface.breach(&case.script), None);
            assert!(suite.spec.case(case.script).unwrap().answers == case.answers);
        }
    }
}

#[test]
fn each_bound_is_reached_at_both_ends() {
    let suite = suite(
        [(1, 3_000), (0, 10_000), (-5, 100_000), (0, 1 << 30)],
        Type::Int,
        1_000,
    );
    let cases = (0..FAMILIES.len()).flat_map(|place| suite.family(place, &mut Rng::new(2, "")));
    let mut seen = BTreeMap::<&str, (i32, i32)>::new();
    for call in cases.flat_map(|case| case.script.calls) {
        for (parameter, value) in suite.spec.interface.arguments(call) {
            let number = value.as_int().unwrap();
            let (least, most) = seen.entry(&parameter.name).or_insert((number, number));
            (*least, *most) = (number.min(*least), number.max(*most));
        }
    }
    let ends = [
        ("key", (0, 10_000)),
        ("n", (1, 3_000)),
        ("now", (0, 1 << 30)),
        ("x", (-5, 100_000)),
    ];
    assert_eq!(seen, ends.into());
}
