//! Holds the search to the rarest positions that it must find: ARC's rounding errors.

use cache_kata::policy::{Arc, Policy};
use engine::{Case, Rng};
use models::cache::{Op, Ops};

use super::Source;
use super::ties::small;
use crate::cache::policies::arc::DEFINITION;

/// Whether REPLACE takes from T1, given |T1|, p, p as an `f32` and whether the key is in B2.
type Replace = fn(f64, f64, f64, bool) -> bool;

const RIGHT: Replace = |t1, p, _, b2| t1 > p || (b2 && t1 == p);
const NEARLY_RIGHT: [Replace; 7] = [
    |t1, p, _, b2| t1 > p || (b2 && (t1 - p).abs() < 1e-15),
    |t1, p, _, b2| t1 > p + 1e-15 || (b2 && t1 >= p),
    |t1, p, _, b2| t1 > p && !b2 || (b2 && (t1 == p || t1 > p + 1e-14)),
    |t1, p, _, b2| t1 > p || (b2 && t1 == p) || (t1 < p && t1 > p - 1e-14 && !b2),
    |t1, p, _, b2| t1 > p || (b2 && t1 == p.floor()),
    |t1, p, _, b2| RIGHT(t1, f64::from(p as f32), 0.0, b2),
    |t1, _, narrow, b2| RIGHT(t1, narrow, 0.0, b2),
];

/// Whether the script gets a victim that `replace` would have kept.
fn refutes(case: &Case, replace: Replace) -> bool {
    let capacity = case.script.capacities().next().unwrap();
    let (mut arc, mut narrow, mut kept) = (Arc::new(capacity as usize), 0.0_f32, None);
    case.script.ops().skip(1).any(|op| {
        let key = op.key().unwrap().cast_unsigned();
        if let Op::Get(_) = op {
            arc.access(key);
            return kept.take() == Some(key);
        }
        let ([t1, t2, b1, b2], ghost) = (arc.list_sizes().map(|it| it as f32), arc.ghost_list(key));
        narrow = match ghost {
            Some(1) => (narrow + (b2 / b1).max(1.0)).min(capacity as f32),
            Some(_) => (narrow - (b1 / b2).max(1.0)).max(0.0),
            None => narrow,
        };
        let victim = arc.insert(key);
        let choice = |it: Replace| it(t1.into(), arc.target(), narrow.into(), ghost == Some(2));
        kept = victim.filter(|_| t1 * t2 > 0.0 && choice(replace) != choice(RIGHT));
        false
    })
}

#[test]
fn an_arc_that_is_off_by_a_rounding_error_is_refuted_under_any_seed() {
    let rules = DEFINITION
        .rules("arc", crate::named("arc").unwrap().interface())
        .unwrap();
    let mut missed = Vec::new();
    for seed in 0..20 {
        let mut rng = Rng::new(seed, "ties");
        let cases = small(&mut Source::new(rules, &mut rng).aimed_at(DEFINITION.aims));
        for (place, replace) in NEARLY_RIGHT.into_iter().enumerate() {
            if !cases.iter().any(|case| refutes(case, replace)) {
                missed.push((seed, place));
            }
        }
    }
    assert_eq!(missed, []);
}
