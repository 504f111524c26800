//! The cases that come from an exercise's interface, joined with those that come from its rules.

pub mod common;
mod memory;
mod source;
pub mod workload;

use std::sync::Arc;

use engine::{Case, Dimension, MemoryCases, Rng, Scale, Sizing, Spec, Suite};
use models::structure::Rules;

pub use source::{Family, Source, Workload};

pub struct StructureSuite {
    pub spec: Arc<Spec>,
    pub rules: Rules,
    pub families: &'static [Family],
    pub workloads: &'static [Workload],
    /// What any exercise with this interface gets.
    pub generated: Arc<dyn Suite>,
}

impl StructureSuite {
    fn source<'a>(&'a self, rng: &'a mut Rng) -> Source<'a> {
        let rules = self.rules;
        Source { rules, rng }
    }

    /// The generated families and their places, but for the longest, which the moves do better.
    fn generated_families(&self) -> Vec<(usize, (&'static str, Scale))> {
        let all = self.generated.families().into_iter().enumerate();
        all.filter(|(_, (_, scale))| *scale < Scale::Long).collect()
    }

    fn own_families(&self) -> Vec<Family> {
        [common::FAMILIES, self.families].concat()
    }

    fn own_workloads(&self) -> Vec<Workload> {
        [self.workloads, workload::COMMON].concat()
    }
}

impl Suite for StructureSuite {
    fn families(&self) -> Vec<(&'static str, Scale)> {
        let mut all = Vec::from_iter(self.generated_families().into_iter().map(|it| it.1));
        all.extend(self.own_families().iter().map(|it| (it.0, it.1)));
        all
    }

    fn family(&self, place: usize, rng: &mut Rng) -> Vec<Case> {
        let generated = self.generated_families();
        match place.checked_sub(generated.len()) {
            Some(own) => self.own_families()[own].2(&mut self.source(rng)),
            None => self.generated.family(generated[place].0, rng),
        }
    }

    fn workloads(&self) -> Vec<Dimension> {
        self.own_workloads().iter().map(|it| it.0).collect()
    }

    fn workload(&self, place: usize, sizing: Sizing, rng: &mut Rng) -> Case {
        self.own_workloads()[place].1(&mut self.source(rng), sizing)
    }

    /// Where the bounds allow few calls, the clock makes do with a size that takes less to fill.
    fn largest_size(&self) -> usize {
        (self.spec.interface.max_calls / 2).max(1 << 15)
    }

    fn with_numbers(&self, numbers: &[i32], rng: &mut Rng) -> Vec<Case> {
        let mut cases = self.generated.with_numbers(numbers, rng);
        cases.extend(common::with_numbers(&mut self.source(rng), numbers));
        cases
    }

    fn shorter_than(&self, calls: usize, rng: &mut Rng) -> Vec<Case> {
        let mut cases = common::short(&mut self.source(rng));
        cases.extend(self.generated.shorter_than(calls, rng));
        cases
    }

    fn capacity_zero(&self) -> Option<Case> {
        common::capacity_zero(&mut self.source(&mut Rng::new(0, "capacity 0")))
    }

    fn outside(&self, rng: &mut Rng) -> Vec<Case> {
        common::outside(&mut self.source(rng))
    }

    fn memory(&self, rng: &mut Rng) -> Option<MemoryCases> {
        Some(memory::cases(&mut self.source(rng)))
    }
}
