//! Cases that show how an object treats memory.

use engine::{Case, MemoryCases, Rng};
use models::structure::Recorder;

use super::Source;

const SMALL: usize = 8;
/// The keys in the object that is dropped.
const DROPPED: usize = 2_000;
/// The size at which the bytes for each entry are measured.
const USED: usize = 1_000;
/// The length of a run, which is inside any of the bounds.
const CALLS: usize = 18_000;

pub(super) fn cases(source: &mut Source) -> MemoryCases {
    let (rules, moves) = (source.rules, source.rules.moves);
    let mut small = |spare, round: &dyn Fn(&mut Recorder)| {
        let mut script = source.wide(SMALL, 1_000, spare);
        script.fill();
        script.repeat(CALLS, round);
        script.finish()
    };
    let mut runs = vec![
        ("uses of the same few keys", small(0, &Recorder::touch_held)),
        ("calls on ever new keys", small(CALLS, &moves.churn)),
    ];
    if rules.has_capacity {
        runs.push(("puts of the same few keys", small(0, &Recorder::add_held)));
    }
    let rng = &mut Rng::new(0, "used");
    MemoryCases {
        used: used(&mut Source { rules, rng }, USED, 5 * USED),
        used_size: USED,
        runs,
        small_size: SMALL,
        dropped: used(source, DROPPED, 100),
        dropped_size: DROPPED,
    }
}

/// Leaves an object full, after so many rounds of use.
fn used(source: &mut Source, size: usize, rounds: usize) -> Case {
    let mut script = source.wide(size, 2, 3 * size);
    script.fill();
    script.repeat(3 * rounds, &|script| {
        script.touch_held();
        (script.moves.churn)(script);
    });
    script.finish()
}
