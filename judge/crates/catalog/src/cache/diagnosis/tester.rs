//! What a diagnosis asks about a cache in particular.

use engine::{Rng, Script};
use models::cache::{Op, Ops, Rules, single};

use super::fresh;
use crate::diagnosis::{self, Interruption, Subject};

pub(super) type Tester<'a> = diagnosis::Tester<'a, Rules>;

impl Subject for Rules {
    fn plain_script(self, rng: &mut Rng) -> Script {
        fresh::script(rng, self.bounds.min_capacity)
    }
}

impl Tester<'_> {
    /// The largest capacity in the counterexample.
    pub(super) fn capacity(&self) -> i32 {
        self.failure.script.capacities().max().unwrap_or(0)
    }

    /// Whether the submission has the probe at this place in the exercise's list.
    pub(super) fn has_probe(&mut self, probe: u8) -> Result<bool, Interruption> {
        let script = single(self.rules.bounds.min_capacity, [Op::Put(1, 1)]);
        let was_probed = std::mem::replace(&mut self.probed, true);
        let outcomes = self.run(&[script]);
        self.probed = was_probed;
        Ok((outcomes?[0].readings.iter()).any(|reading| reading.probe == probe))
    }
}
