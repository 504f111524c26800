//! Makes a failing script small and plain, by trying edits and keeping those that still fail.

mod attempt;
mod cut;
mod rename;

use crate::run::{Halt, Interruption, Runner};
use crate::{Failure, Spec};
pub use attempt::Care;
use attempt::Shrinker;

/// Shrinks a failure until no edit helps or the runner's time is up.
pub fn shrink(
    spec: &Spec,
    failure: Failure,
    care: Care,
    runner: &mut dyn Runner,
) -> Result<Failure, Halt> {
    if spec.oracle.is_recorded() {
        return Ok(failure);
    }
    let mut shrinker = Shrinker {
        spec,
        runner,
        care,
        stays_inside: spec.interface.contains(&failure.script),
        best: failure,
    };
    Interruption::excuse(shrinker.apply_edits())?;
    Ok(shrinker.best)
}

impl Shrinker<'_> {
    fn apply_edits(&mut self) -> Result<(), Interruption> {
        // Plain numbers come first too, since a long script may use up all the time.
        self.rename_all()?;
        loop {
            let mut kept = self.drop_objects()?;
            kept |= self.shorten_runs()?;
            kept |= self.drop_keys()?;
            kept |= self.lower_capacities()?;
            kept |= self.drop_calls()?;
            if !(kept || self.drop_pairs()? || self.merge_keys()? || self.simplify_calls()?) {
                break;
            }
        }
        self.rename_all()?;
        self.rename_each()
    }
}
