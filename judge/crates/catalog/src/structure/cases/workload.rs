//! The workloads that every exercise gets from its moves.

use engine::{Case, Dimension, Sizing};
use models::structure::Recorder;

use super::{Source, Workload};

pub(super) const COMMON: &[Workload] = &[(UPKEEP, only_uses), (Dimension::CALLS, long_life)];

/// How many keys an object holds.
pub const KEYS: Dimension = Dimension::new("number of keys", Dimension::CAPACITY.sizes);
pub const HIGHEST_COUNT: Dimension = Dimension::new("highest count", SMALLER_SIZES);
/// For a workload that has one path to show, and need not go as far as the first.
pub const SMALLER_SIZES: [usize; 5] = [16, 64, 256, 1_024, 4_096];
const UPKEEP: Dimension = Dimension {
    unit: KEYS.unit,
    ..Dimension::UPKEEP
};

/// Long enough for a lazy structure to pile up nine stale records for each key, and to be cleaned.
fn only_uses(source: &mut Source, sizing: Sizing) -> Case {
    let suspects = "a clean-up that sorts, or that searches once for each record. One that \
        passes over the records once is amortised O(1)";
    let mut script = source.growing(sizing);
    script.fill();
    let window = ["a long run of uses of keys that are there", suspects];
    script.measure(window, 10 * sizing.calls, &Recorder::touch_held);
    script.finish_after(20)
}

/// More and more calls on an object that stays small.
pub fn long_life(source: &mut Source, Sizing { size, .. }: Sizing) -> Case {
    let suspects = "a search through something that gains a record with each call, or a hash table \
        that never clears its deleted slots. What is dead must be dropped, or never looked at";
    let mut script = source.wide(32, 1_000, size / 4);
    script.fill();
    let churn = script.moves.churn;
    let window = ["calls as new keys come and go, among 32", suspects];
    script.measure(window, size / 4 * 3, &churn);
    let keys = script.held_keys();
    let window = ["uses of the same 32 keys, again and again", suspects];
    script.measure(window, size / 4, &|script| {
        let key = script.rng.pick(&keys);
        (script.moves.touch)(script, key);
    });
    script.finish_after(32)
}
